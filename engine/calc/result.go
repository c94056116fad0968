package calc

import (
	"strings"

	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// Options says how a calculation is reported, and where its linked loads come from.
type Options struct {
	System units.System
	// Record asks for the calculation sheet.
	Record bool
	// Resolve gives the reaction that a link such as B1:2 names. Without it, a link is an error.
	Resolve func(link string) (Reaction, error)
	// Follow gives the value that a link such as Roof:snow_psf names. Without it, such a link is an error.
	Follow func(member, value string) (Linked, error)
	// Material gives the inputs of a product that another member has typed, and nil for a name that none has.
	Material func(name string) (Inputs, error)
	// Carried reports that another member carries a support of this one, counted from one.
	Carried func(support int) bool
}

// Verdict says whether the demands on a member are met.
type Verdict uint8

// The verdicts. NoVerdict is given where there is no demand to check, or an input is in error.
const (
	NoVerdict Verdict = iota
	Passes
	Fails
)

// Result is the outcome of one calculation. When Errors is not empty, nothing else is set.
// Its numbers are finite, and in pounds and inches.
type Result struct {
	Errors   []Error
	Verdict  Verdict
	Answer   Answer
	Values   []Value
	Checks   []Check
	Warnings []Warning
	// Provisos are what a pass rests on. They belong beside the verdict, wherever that is shown.
	Provisos []Proviso
	Figures  []Figure
	Views    []View
	// Basis names the standards and the method, for the head of each printed page.
	Basis      string
	Assumed    []string
	NotChecked []string
	Sheet      *Sheet
	// Reactions are what the member hands down, by support from the left.
	Reactions []Reaction
	// Grounded is what a footing puts on the soil, with its own weight. That of a strip has a Spacing of one foot.
	Grounded *Reaction
	Timber   []Timber
	Related  []Related
	// Chosen is what the calculator's searches found. Laid over the inputs, it gives the same member with no search.
	// An empty text clears an input that only a search uses.
	Chosen Inputs
	// Members are those that a whole job lays out, each after what it carries. Schedule is the same members as a
	// table that package project reads.
	Members  []Member
	Schedule string
}

// Member is one of the members of a whole job.
type Member struct {
	// Name is its mark, such as B1, and Role what it is, such as "Beam".
	Name, Role, Level, Calculator string
	// Size and Material are its entries in a schedule.
	Size, Material string
	// Count is how many of it the job has.
	Count  int
	Result *Result
	// Sheet calculates it again, with its working recorded.
	Sheet func() Result
}

// OK reports that the inputs could be read and calculated.
func (r *Result) OK() bool { return len(r.Errors) == 0 }

// Value returns the named value in the unit that ends its name.
func (r *Result) Value(name string) (number float64, ok bool) {
	for _, v := range r.Values {
		if v.Name == name {
			return v.Unit.Number(v.Base, units.US), true
		}
	}
	return 0, false
}

// Governing returns the check with the greatest ratio.
func (r *Result) Governing() (check Check, ok bool) {
	for _, c := range r.Checks {
		if !ok || c.Ratio > check.Ratio {
			check, ok = c, true
		}
	}
	return check, ok
}

// Error says why an input cannot be used.
type Error struct {
	Field   string `json:"field"`
	Message string `json:"message"`
}

func (e Error) Error() string { return e.Field + ": " + e.Message }

// Warning is something that the user must know, though the result stands.
type Warning struct {
	ID      string `json:"id"`
	Message string `json:"message"`
}

// Proviso is a condition of a pass: under another usual reading of the inputs, the member would fail.
type Proviso struct {
	// Field is the input that would settle it.
	Field string `json:"field"`
	// Message is a clause that follows "provided that": each bearing is at least 5¾ in long.
	Message string `json:"message"`
}

// Provided words the provisos to follow "Passes, ". It is empty if there are none.
func (r *Result) Provided() string {
	text := ""
	for i, p := range r.Provisos {
		switch i {
		case 0:
			text = "provided that " + p.Message
		case len(r.Provisos) - 1:
			text += ", and " + p.Message
		default:
			text += ", " + p.Message
		}
	}
	return text
}

// Answer is the result in words.
type Answer struct {
	// Headline is shown first, in large type. Value names the value that it shows, if it shows one.
	Headline, Value string
	// Caption says what the headline is, such as the lightest size. Without one, the label of Value says it.
	Caption string
	// Subject says what was calculated, and Detail what governs it.
	Subject, Detail string
	// Advice says what would mend a failure.
	Advice string
}

// Value is a named figure. One without a label is reported to programs, and left off the page.
type Value struct {
	Name, Label string
	Base        float64
	Unit        units.Unit
	// Load is the symbol of the load case that the value belongs to, such as S, if it is a load.
	Load string
	// Storage says that a live load is stored goods.
	Storage bool
	// Worse names another value that some members must take in place of this one. Unless says which need not,
	// as a clause that follows "provided that".
	Worse, Unless string
	// Text is the figure as a page shows it, where that is not the unit's own format: a length rounded up to build to.
	Text string
}

// Linked is a value of another member of a project, among all that the member reports.
type Linked struct {
	Value
	Among []Value
}

// Other returns another value of the same member, which is zero if the member has none of that name.
func (l Linked) Other(name string) Value {
	for _, v := range l.Among {
		if v.Name == name {
			return v
		}
	}
	return Value{}
}

// Check compares a demand with a capacity, under the combination that governs it.
type Check struct {
	ID, Label        string
	Demand, Capacity float64
	Unit             units.Unit
	Ratio            float64
	// Where locates the demand. Note adds another reading of it, such as L/279.
	Where, Note string
	Combination string
	// Duration is CD in ASD or λ in LRFD, and zero where neither applies.
	Duration float64
	Clause   string
}

// Passes allows for rounding in the arithmetic, and for nothing more.
func (c Check) Passes() bool { return c.Ratio <= 1+1e-9 }

// Acting words the loads behind the demand: the combination, less the dead load for a live deflection.
func (c Check) Acting() string {
	if _, live, found := strings.Cut(c.Combination, "D + "); found && c.ID == "live-deflection" {
		return live
	}
	return c.Combination
}

// Figure is the data of a drawing; package figure has the kinds.
type Figure interface {
	// Caption describes the drawing to someone who cannot see it.
	Caption() string
}

// Reaction is the unfactored force on one support, by load case, downward positive.
type Reaction struct {
	Least, Greatest loads.ByCase
	// Spacing is the distance between repeated members, such as joists, and zero for a single one.
	// The forces are those of one member.
	Spacing float64
	// Lateral marks a level force, such as that of a diaphragm on a wall.
	Lateral bool
	// StoryAbove is the shear of the stories over a diaphragm, as a multiple of its own force, which leaves them out.
	// It and Quake are zero unless a link brought them.
	StoryAbove float64
	Quake      Quake
	// Overturning marks an end post of a shear wall, whose wind and seismic forces act both up and down.
	Overturning bool
	// AtRidge marks the top of rafters that may be met there by those of another slope.
	AtRidge bool
	// Storage says that the live load is stored goods.
	Storage bool
	// Wet says that the member is out in the weather, as those below it may be.
	Wet bool
	// SnowAsLive says that its snow was allowed no increase for duration, as is then so for the whole building.
	SnowAsLive bool
	// Concentrated is the code's point live load on a row of joists, which is not in the forces.
	Concentrated float64
	// Moment is the greatest that a fixed end puts on the support, under any combination.
	Moment  float64
	Contact Contact
	Heavier *Heavier
}

// Quake is what a seismic force was found with: R, Cd, Ie, ρ and SDS.
type Quake struct{ Response, Amplification, Importance, Redundancy, SDS float64 }

// Heavier is a reaction under another usual reading of an input, of its own member or of one above. A member that
// carries it, and would then fail, has a proviso.
type Heavier struct {
	// Member has that input, and is empty for the one whose reaction this is. Provided is as in a [Proviso].
	Member, Provided string
	Least, Greatest  loads.ByCase
	Spacing          float64
	Next             *Heavier
}

// Contact is the face by which a member rests on the one below. It is zero for a member that hangs.
type Contact struct {
	// Breadth is across the member. Length is along a beam, or zero if it is not known, and is a post's other side.
	Breadth, Length float64
	// Strength is a beam's F′c⊥ in ASD. A post, which bears on its end grain, has none.
	Strength float64
	// Continuous says that a beam runs on past the support, which allows the factor Cb.
	Continuous bool
}

// Timber is an entry of a timber list.
type Timber struct {
	Size, Material string
	Count          int
	Length         float64
	// Volume is that of one piece, by the nominal size where it has one.
	Volume float64
}

// Related leads to another calculator, with inputs carried over.
type Related struct {
	Label, Calculator string
	Inputs            Inputs
}
