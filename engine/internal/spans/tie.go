package spans

import (
	"cmp"
	"math"

	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/uniform"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/nds"
	"kingpost/engine/units"
	"kingpost/tables"
)

// RoofCases are the loads that make a rafter thrust.
var RoofCases = [...]loads.Case{loads.Dead, loads.RoofLive, loads.Snow}

// ThrustInput names the input by which a joist takes a rafter's thrust of one case.
func ThrustInput(of loads.Case) string { return loading.Names[of] + "_thrust" }

// ThrustValue names the value in which a rafter reports it.
func ThrustValue(of loads.Case) string { return ThrustInput(of) + "_lb" }

func thrustField(of loads.Case, label, help string) job.Field {
	return job.Field{
		Name: ThrustInput(of), Label: label, Help: help, Kind: calc.Quantity, Unit: units.Pounds, Max: 1e5,
		Blank: "none", Fold: "As a tie of rafters", Strict: true,
		When: func(form *job.Form) bool { return job.Is("member", "ceiling", "floor")(form) && form.Has("span") },
	}
}

var thrustFields = []job.Field{
	thrustField(loads.Dead, "Thrust of the roof's dead load", "The pull of the rafters on each joist, unfactored. It needs the span."),
	thrustField(loads.RoofLive, "Thrust of roof live load", "It is not added to snow."),
	thrustField(loads.Snow, "Thrust of snow", "At the level of the load standard's own snow."),
}

// tie is the pull of rafters on a run of joists.
type tie struct {
	// pull is that of one rafter, by case.
	pull loads.ByCase
	// rafterSpacing is zero unless a link brought it.
	rafterSpacing float64
}

func (t *tie) isTie() bool { return t.pull != loads.ByCase{} }

// asTie is Eq. 3.9-1. With the top edge braced, Eq. 3.9-2 is met wherever bending alone is.
var asTie = sizing.LimitState{ID: "interaction", Label: "Tension with bending", Mark: calc.ByBending, Clause: "NDS 3.9.1"}

var (
	sharedThrust = formula.Formula{
		Label: "For joists that are further apart than the rafters", Def: "T(H, s, s_r) = H * s / s_r", Unit: units.Pounds,
	}
	tieStress     = formula.Formula{Label: "Tension stress", Def: "f_t(T, A) = T / A", Unit: units.PSI, Clause: "NDS 3.8.1"}
	bendingStress = formula.Formula{Label: "Bending stress", Def: "f_b(M, S) = M / S", Unit: units.PSI, Clause: "NDS 3.3.2"}
	tieSum        = formula.Formula{
		Label: "Tension with bending", Def: "i(f_t, F'_t, f_b, F'_b) = f_t / F'_t + f_b / F'_b", Clause: "NDS Eq. 3.9-1",
	}
	momentLeft = formula.Formula{
		Label: "Moment capacity that the tension leaves", Def: "M'(M', f_t, F'_t) = M' * max(0, 1 - f_t / F'_t)",
		Unit: units.PoundFeet, Clause: "NDS Eq. 3.9-1",
	}
)

func (s *joists) readTie(j *job.Job) error {
	for _, of := range RoofCases {
		name := ThrustInput(of)
		s.pull[of] = j.Number(name)
		if s.pull[of] > 0 && isMade(j.Form) {
			return job.Blame(name, "A tie is checked here in sawn lumber only. Use the beam-column calculator, with the "+
				"thrust as a negative load.")
		}
		for _, source := range j.Sources(name) {
			if spacing := source.Other("spacing_in").Base; spacing > 0 {
				s.rafterSpacing = min(spacing, cmp.Or(s.rafterSpacing, spacing))
			}
		}
	}
	return nil
}

// refuseAsTie is for lumber whose tension value is not published.
func (s *joists) refuseAsTie(m *wood.Member) error {
	if s.isTie() && !tables.Published(m.Reference[wood.Ft]) {
		return job.Blame("grade", "This grade has no design value in tension, so it cannot tie rafters.")
	}
	return nil
}

func (s *joists) tieCombinations() []loads.Combination {
	if !s.isTie() {
		return nil
	}
	present := s.present()
	for _, of := range RoofCases {
		present[of] = present[of] || s.pull[of] > 0
	}
	return s.basis.Combinations(present)
}

// tension returns the stress and its design value. A joist takes at least a whole rafter, however close the joists are.
func (j joist) tension(w *calc.Sheet, c loads.Combination) (stress, value float64) {
	force := w.Given("Thrust of the rafter", "H", c.Of(j.pull), units.Pounds, "")
	if j.rafterSpacing > 0 && j.spacing > j.rafterSpacing {
		force = sharedThrust.Apply(w, force, j.spacing, j.rafterSpacing)
	}
	return tieStress.Apply(w, force, nds.Area(w, j.Breadth(), j.D)), j.Adjusted(w, wood.Ft, c.Duration)
}

// tieSpan is the greatest under the thrust as it is given, which is zero if that alone is too much.
func (j joist) tieSpan(w *calc.Sheet, c loads.Combination, load float64) float64 {
	stress, value := j.tension(w, c)
	left := momentLeft.Apply(w, j.momentCapacity(w, c), stress, value)
	switch {
	case left == 0:
		return 0
	case load == 0:
		return math.Inf(1)
	}
	return uniform.BendingSpan.Apply(w, left, load)
}

// tieUsed returns the sum that must not pass one.
func (j joist) tieUsed(w *calc.Sheet, c loads.Combination, moment float64) float64 {
	bending := bendingStress.Apply(w, moment, nds.SectionModulus(w, j.Breadth(), j.D))
	fb := j.bracedFb(w, c)
	stress, value := j.tension(w, c)
	return tieSum.Apply(w, stress, value, bending, fb)
}

func noteTie(j *job.Job) {
	j.Assume("It ties a pair of rafters, and takes their thrust on its whole section. The greatest span is under that same thrust.")
	j.Skip("The nails at the heel and at a lap, which the rafter's sheet counts")
}
