package irc

import (
	"math"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

const fold = "The IRC's deck tables"

// LoadValue is the value in which a member reports the column that it was held to, if it has the input. It is zero for none.
const LoadValue = "deck_load_psf"

// The inputs that hold a member to the tables, beside its calculation.
var (
	LoadField = job.Field{
		Name: "deck_load", Label: "Load of the deck tables", Kind: calc.Quantity, Unit: units.PSF, Min: livePSF, Max: 1e5,
		OrZero: true, Blank: "not applied", Fold: fold,
		Help: "To meet IRC R507 as well: 40 psf live, or 50 to 70 of ground snow. A joist's own loads raise it. 0 leaves it out.",
	}
	WidthField = job.Field{
		Name: "deck_width", Label: "Width of deck carried", Kind: calc.Quantity, Unit: units.Feet, Min: 0.1, Max: 60,
		Blank: "a joist, at its spacing", Fold: fold, When: job.Given(LoadField.Name),
		Help: "Half of each joist span on a beam, and more under an overhang.",
		Vary: func(f job.Field, form *job.Form) job.Field {
			f.Required = form.Typed("spacing") == ""
			return f
		},
	}
	AreaField = job.Field{
		Name: "deck_area", Label: "Area of deck carried", Kind: calc.Quantity, Unit: units.SquareFeet, Min: 0.1, Max: 1e4,
		Required: true, Fold: fold, When: job.Given(LoadField.Name), Help: "Halfway to each next support, with any overhang.",
	}
)

// Outdoors offers the tables to a member of wet lumber, and keeps them on one that has them already.
func Outdoors(form *job.Form) bool {
	return wood.Is(wood.SawnID)(form) && (form.Switch("wet") || form.Typed(LoadField.Name) != "")
}

// ReadLoad returns the column that is asked for, and zero if none is.
func ReadLoad(j *job.Job) Load {
	if !j.Declares(LoadField.Name) {
		return 0
	}
	return Load(10 * math.Ceil(units.PSF.Number(j.Number(LoadField.Name), units.US)/10-1e-9))
}

// Broken returns the limits that are not met.
func Broken(limits []calc.Check) []calc.Check {
	return slices.DeleteFunc(slices.Clone(limits), calc.Check.Passes)
}

// Restrict keeps a search from the sizes that the tables refuse.
func Restrict(s *sizing.Search, limits func(*wood.Member) []calc.Check) {
	rate, passes := s.Rate, s.Passes
	s.Rate = func(m *wood.Member) (sizing.Rating, error) {
		used, err := rate(m)
		for _, broken := range Broken(limits(m)) {
			used = used.Worse(sizing.Rating{Ratio: broken.Ratio, Governs: broken.Clause})
		}
		return used, err
	}
	if passes != nil {
		s.Passes = func(m *wood.Member) bool { return len(Broken(limits(m))) == 0 && passes(m) }
	}
}

// Report puts a member's limits on its sheet. Only one that is broken becomes a check, since a length's share of a
// table says nothing of how much strength is used.
func Report(j *job.Job, load Load, limits []calc.Check) {
	if !j.Applies(LoadField.Name) && j.Typed(LoadField.Name) == "" {
		return
	}
	j.Report(LoadValue, "", load.transient(), units.PSF)
	if load == 0 {
		return
	}
	if limits == nil {
		j.Warn("beyond-irc", "The IRC's deck tables do not cover this lumber, this size or these loads, so it rests on the "+
			"calculation alone. The building department may ask for an engineer's seal.")
		return
	}
	j.Checks = append(j.Checks, Broken(limits)...)
	if j.Sheet == nil {
		return
	}
	table := calc.Table{
		Columns: []string{"Limit", "Needed", "Allowed or given", "Table"},
		Note:    "A post's height is looked up. The rest is recomputed from the tables' basis, to within an inch.",
	}
	for _, l := range limits {
		row := calc.Row(l.Label, j.Show(l.Demand, l.Unit), j.Show(l.Capacity, l.Unit), l.Clause)
		if !l.Passes() {
			row[1].Mark = calc.Failing
		}
		table.Rows = append(table.Rows, row)
	}
	j.Sheet.Heading(fold + ", at " + j.Show(load.transient(), units.PSF))
	j.Sheet.Add(calc.Step{Table: &table})
}

// Objection words a failure that is the tables' alone, and is empty for any other.
func Objection(checks []calc.Check) string {
	broken := Broken(checks)
	if len(broken) == 0 || slices.ContainsFunc(broken, func(c calc.Check) bool { return !strings.HasPrefix(c.ID, "irc-") }) {
		return ""
	}
	return "The " + strings.ToLower(broken[0].Label) + " does not meet " + broken[0].Clause + ", though the calculation passes."
}

// Advise adds to the advice of a member that only the tables fail.
func Advise(j *job.Job) {
	objection := Objection(j.Checks)
	if objection == "" {
		return
	}
	j.Answer.Detail = j.Governs()
	j.Answer.Advice = objection + " " + j.Answer.Advice + " For an engineered design, set " + job.Quote(LoadField.Label) + " to 0."
}
