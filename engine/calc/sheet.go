package calc

import (
	"math"
	"slices"
	"strings"

	"kingpost/engine/internal/working"
	"kingpost/engine/units"
)

// Sheet is the recorded working of a calculation. Its methods do nothing on a nil Sheet, which is how
// the same code runs with recording off.
type Sheet struct {
	System units.System `json:"-"`
	// Customary says that the working is in feet, pounds and psf, whatever the system.
	Customary bool      `json:"-"`
	Sections  []Section `json:"sections"`
	// Inputs are those that apply, and Carried the reactions that links brought, each once.
	Inputs  []Input   `json:"-"`
	Carried []Carried `json:"-"`
}

// Input is an input as it was understood.
type Input struct {
	Name, Label, Text string
	// Usual marks one that was left at its default, and Idle one that was so left at zero or off, and settles no doubt.
	// Criterion marks an area load or a deflection limit.
	Usual, Idle, Criterion bool
}

// Carried is the reaction that a link such as B1:2 names.
type Carried struct {
	Link string
	Reaction
}

// Section is a headed run of steps.
type Section struct {
	Title string `json:"title"`
	Steps []Step `json:"steps"`
}

// Step is one line of working: a given figure, a formula, a remark or a table.
type Step struct {
	Label  string `json:"label,omitempty"`
	Symbol string `json:"symbol,omitempty"`
	// Formula is in symbols, and Numbers is the same formula with the figures that were used.
	Formula string `json:"formula,omitempty"`
	Numbers string `json:"numbers,omitempty"`
	Result  string `json:"result,omitempty"`
	Clause  string `json:"clause,omitempty"`
	Table   *Table `json:"table,omitempty"`
	// Base is the result in pounds and inches, to be reported in Unit. It is zero where there is only the text.
	Base float64    `json:"-"`
	Unit units.Unit `json:"-"`
	// Strength is the adjusted stress at which a capacity is reached, where the two are in proportion.
	Strength float64 `json:"-"`
	// Doubted marks a design value whose source carries a note.
	Doubted bool `json:"-"`
}

// Heading starts a section.
func (s *Sheet) Heading(title string) {
	if s != nil {
		s.Sections = append(s.Sections, Section{Title: title})
	}
}

// Add appends a step to the last section.
func (s *Sheet) Add(step Step) {
	if s == nil {
		return
	}
	if len(s.Sections) == 0 {
		s.Heading("Working")
	}
	last := &s.Sections[len(s.Sections)-1]
	last.Steps = append(last.Steps, step)
}

// Given records a figure that is looked up or taken from an analysis, and returns it.
func (s *Sheet) Given(label, symbol string, base float64, unit units.Unit, source string) float64 {
	if s != nil {
		s.Add(Step{Label: label, Symbol: symbol, Result: s.Show(base, unit), Clause: source, Base: base, Unit: unit})
	}
	return base
}

// Remark records a sentence.
func (s *Sheet) Remark(text, clause string) { s.Add(Step{Label: text, Clause: clause}) }

// Show writes a figure to the five figures with which later steps will use it. A span in feet and inches follows, as
// does the usual unit in SI, where the working is in newtons and millimeters.
func (s *Sheet) Show(base float64, unit units.Unit) string {
	if s.System == units.US && working.ByTheFoot(unit) {
		text, usual := working.InFeet(base, unit), unit.Format(base, units.US)
		if strings.HasSuffix(usual, `"`) && !strings.HasSuffix(usual, `-0"`) {
			text += " (" + usual + ")"
		}
		return text
	}
	kind := working.Of(unit)
	text := kind.Figure(base, s.System)
	if kind.Dimension == working.Pure {
		text = units.Digits(base, 5)
	}
	switch {
	case unit == units.None:
		return text
	case kind.Dimension == working.Pure && unit != units.Percent:
		text += " " + unit.Symbol(units.US)
	}
	if unit != units.FeetInches && strings.HasSuffix(text, " "+unit.Symbol(s.System)) {
		return text
	}
	return text + " (" + unit.Format(base, s.System) + ")"
}

// Stress writes the stress of a check beside the adjusted value that it may reach. It is empty if the sheet worked
// the check's capacity from no single stress.
func (s *Sheet) Stress(c Check) string {
	strength := 0.0
	for _, section := range s.Sections {
		// Two capacities may be equal by chance, so a section that has the demand too is the surer.
		hasDemand := slices.ContainsFunc(section.Steps, func(step Step) bool { return step.gives(c.Demand, c.Unit) })
		if found := section.strengthAt(c); found > 0 && (strength == 0 || hasDemand) {
			strength = found
		}
	}
	if strength == 0 {
		return ""
	}
	return units.PSI.Figure(strength*c.Demand/c.Capacity, s.System) + " / " + units.PSI.Format(strength, s.System)
}

// strengthAt returns the stress at which a section reaches a check's capacity, or zero.
func (s Section) strengthAt(c Check) (strength float64) {
	for _, step := range s.Steps {
		// An allowed area load is worked from the capacity before it.
		if step.Unit != units.PSF {
			strength = step.Strength
		}
		if strength > 0 && step.gives(c.Capacity, c.Unit) {
			return strength
		}
	}
	return 0
}

func (s Step) gives(base float64, unit units.Unit) bool {
	return s.Unit == unit && base > 0 && math.Abs(s.Base-base) <= 1e-9*base
}

// InputsSection is the title of a sheet's first section, which is one table of the inputs.
const InputsSection = "Inputs"

// ReferenceSection starts the title of each section that gives a material's tabulated values and their source.
const ReferenceSection = "Reference "
