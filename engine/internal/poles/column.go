package poles

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/nds"
	"kingpost/engine/units"
)

// The 2001 column equation takes these for visually graded round timber.
const bucklingCoefficient, columnCurve = 0.3, 0.85

// steepestTaper is the ratio between the ends of a column past which NDS 3.7.2 overstates the elastic buckling load.
const steepestTaper = 1.7

var (
	taperedColumn = formula.Formula{
		Label: "Representative circumference of the tapered column", Unit: units.Inches, Clause: "NDS 3.7.2",
		Def: "C(C_min, C_max, a) = C_min + (C_max - C_min) * (a - 0.15 * (1 - C_min / C_max))",
	}
	taperedAtThird = formula.Formula{
		Label: "Representative circumference of the tapered column", Unit: units.Inches, Clause: "NDS 3.7.2",
		Def: "C(C_min, C_max) = C_min + (C_max - C_min) / 3",
	}
	crushingCapacity = formula.Formula{
		Label: "Crushing capacity of the critical section",
		Def:   "P_0(F_c*, A) = F_c* * A", Unit: units.Pounds, Clause: supplement + "3.2.2", ByStress: true,
	}
	axialCapacity = formula.Formula{
		Label: "Compression capacity",
		Def:   "P'(F'_c, A, P_0) = min(F'_c * A, P_0)", Unit: units.Pounds, Clause: "NDS 3.7.2", ByStress: true,
	}
)

// endCondition is how the unsupported length is held.
type endCondition struct {
	id, name string
	// ke is the design value of NDS Appendix G, and zero where there is no buckling.
	ke float64
	// poleA and pileA are a of NDS 3.7.2: a pole's base is its large end, and a pile's its small one.
	// Zero stands for the section at a third of the length.
	poleA, pileA float64
	fixed, held  bool
}

// A fixed pole with its top held may take a = 0.7, but buckles as if a were 0.5, which is used.
var endConditions = [...]endCondition{
	{"free", "Fixed base, top free", 2.1, 0.7, 0.3, true, false},
	{"sway", "Fixed base, top sways but cannot turn", 1.2, 0, 0, true, false},
	{"held", "Fixed base, top held", 0.8, 0.5, 0.3, true, true},
	{"pinned", "Pinned base, top held", 1, 0.5, 0.5, false, true},
	{"braced", "Braced all the way up", 0, 0, 0, false, true},
}

func findEndCondition(id string) *endCondition {
	return &endConditions[slices.IndexFunc(endConditions[:], func(e endCondition) bool { return e.id == id })]
}

// stance is how a timber stands.
type stance struct {
	*endCondition
	// height is the unsupported length, and critical the position of the section that may crush.
	height, critical float64
	plates
}

// column is a timber as it stands.
type column struct {
	timber
	stance
}

// at returns the position of the section at a height above the ground.
func (c *column) at(height float64) float64 {
	if c.Pile {
		return c.Length - c.height + height
	}
	return c.height - height
}

func (c *column) buckles() bool { return c.height > 0 && c.ke > 0 }

// validate refuses a stance that does not fit the timber.
func (c *column) validate() error {
	switch {
	case c.height > c.Length+1e-9, c.fixed && c.height > c.Length-1e-9:
		return job.Blame("height", "The height must be less than the length, which includes the part in the ground.")
	case c.critical > c.Length+1e-9, c.height > 0 && c.critical > c.at(0)+1e-9:
		return job.Blame("critical_section", "The critical section must lie between the tip and the ground line.")
	case !c.buckles():
		return nil
	}
	slenderness := c.slenderness(nil, c.representative(nil))
	base, top := c.circumference(nil, c.at(0)), c.circumference(nil, c.at(c.height))
	switch {
	case slenderness > nds.MaxColumnSlenderness:
		return job.Blame("height", "This is too slender for the NDS: l_e/d is "+units.Digits(slenderness, 3)+
			", and may not be over 50. Shorten it, hold its top or choose a larger size.")
	case max(base, top) > steepestTaper*min(base, top):
		return job.Blame("butt_circumference", "This tapers too fast for the column equations: "+
			"one end of the unsupported length is over 1.7 times the other.")
	}
	return nil
}

// representative returns the circumference of the straight column that buckles as the tapered one does.
func (c *column) representative(w *calc.Sheet) float64 {
	base, top, a := c.circumference(nil, c.at(0)), c.circumference(nil, c.at(c.height)), c.poleA
	if c.Pile {
		a = c.pileA
	}
	least := w.Given("Circumference at the small end of the unsupported length", "C_min", min(base, top), units.Inches, "")
	most := w.Given("Circumference at its large end", "C_max", max(base, top), units.Inches, "")
	if a == 0 {
		return taperedAtThird.Apply(w, least, most)
	}
	return taperedColumn.Apply(w, least, most, a)
}

func (c *column) slenderness(w *calc.Sheet, circumference float64) float64 {
	w.Given(c.name, "K_e", c.ke, units.None, "NDS Appendix G")
	return nds.ColumnSlenderness(w, c.ke, c.height, squareSide.Apply(w, circumference))
}

// axial is the strength of a column under one duration.
type axial struct {
	// capacity is the lesser of crushing at the critical section and buckling.
	capacity, crushing, cp float64
	// stress is F′c on the area. Without buckling they are those of the critical section, and fcE is zero.
	stress, area, fcE float64
}

func (c *column) axial(w *calc.Sheet, duration loads.Duration) axial {
	star := c.crushingStress(w, c.critical, duration)
	a := axial{cp: 1, stress: star, area: roundArea.Apply(w, c.circumference(w, c.critical))}
	a.crushing = crushingCapacity.Apply(w, star, a.area)
	a.capacity = a.crushing
	if !c.buckles() {
		return a
	}
	circumference := c.representative(w)
	a.fcE = nds.ColumnBucklingByE(w, bucklingCoefficient, c.modulus(w), c.slenderness(w, circumference))
	a.cp = nds.ColumnStability(w, a.fcE, star, columnCurve)
	a.stress, a.area = wood.StableCompression.Apply(w, star, a.cp), roundArea.Apply(w, circumference)
	a.capacity = axialCapacity.Apply(w, a.stress, a.area, a.crushing)
	return a
}
