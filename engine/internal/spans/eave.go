package spans

import (
	"kingpost/engine/analysis"
	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/uniform"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/nds"
	"kingpost/engine/units"
)

var (
	eaveMoment = formula.Formula{Label: "Moment over the wall", Def: "M(w, a) = w * a^2 / 2", Unit: units.PoundFeet}
	eavePoint  = formula.Formula{
		Label: "With the concentrated load at the tip, spread over s", Def: "M(M, P, a, s) = M + P * (a - s / 2)",
		Unit: units.PoundFeet,
	}
	eaveDeflection = formula.Formula{
		Label: "Deflection of the tip, with the span behind it unloaded", Unit: units.Inches,
		Def: "Δ(w, a, L, E', I) = w * a^3 * (3 * a + 4 * L) / (24 * E' * I)",
	}
	tailDepth = formula.Formula{
		Label: "Depth left over a birdsmouth of the deepest cut", Def: "d_n(d) = 0.75 * d", Unit: units.Inches,
		Clause: "IRC R802.7.1",
	}
)

var icedEaveField = job.Field{
	Name: "iced_eave", Label: "Ice builds up on the eave", Kind: calc.Switch, Default: "no", Fold: rafterFold,
	Help:  "A warm roof with little insulation has twice its snow there (ASCE 7 7.4.5).",
	When:  func(form *job.Form) bool { return form.Number("eave") > 0 && form.Number("snow") > 0 },
	Worse: job.Or(calc.Inputs{"iced_eave": "yes"}, "the roof is cold enough that no ice builds up on the eave"),
}

// snowOnEave is a multiple of the rafter's own. Ice is twice the flat roof's snow however much a slope sheds, which
// only a linked roof can tell.
func snowOnEave(j *job.Job) float64 {
	if !j.Switch(icedEaveField.Name) {
		return 1
	}
	times := 2.0
	for _, s := range j.Sources("snow") {
		if s.Base > 0 {
			times = max(times, s.Other("eave_snow_psf").Base/s.Base)
		}
	}
	return times
}

// eaveChecks returns those of the overhang, which has its bottom edge bare and a birdsmouth over the wall. The relief
// that it gives the span is not counted.
func (j joist) eaveChecks(w *calc.Sheet, span float64) ([]calc.Check, error) {
	if j.eave == 0 {
		return nil, nil
	}
	var bending calc.Check
	var worst loads.Combination
	under := j
	for _, c := range j.combinations(sizing.Bending) {
		for _, loaded := range j.loadings(c) {
			check, err := loaded.eaveBending(nil, c)
			if err != nil {
				return nil, err
			}
			if check.Ratio > bending.Ratio {
				bending, worst, under = check, c, loaded
			}
		}
	}
	w.Heading("Bending of the eave, " + worst.String())
	_, err := under.eaveBending(w, worst)
	if j.liveLimit == 0 {
		return []calc.Check{bending}, err
	}
	return []calc.Check{bending, j.eaveSag(w, span)}, err
}

func (j joist) eaveBending(w *calc.Sheet, c loads.Combination) (calc.Check, error) {
	c.Factors[loads.Snow] *= j.eaveSnow
	moment := eaveMoment.Apply(w, j.load(w, sizing.Bending, c), j.eave)
	if j.pointed {
		moment = eavePoint.Apply(w, moment, c.Of(j.point), j.eave, min(loading.ConcentratedSpread, j.eave))
	}
	hogging := beams.Flexure{
		Sign: analysis.Least, Duration: c.Duration, Unbraced: j.eave, Field: "eave", Loading: nds.Unlisted,
	}
	bent, err := beams.NewSolid(j.Member, false, false).Bend(w, hogging, j.eave)
	capacity := nds.MomentCapacity(w, bent.Fb, nds.SectionModulus(w, j.Breadth(), tailDepth.Apply(w, j.D)))
	return calc.Check{
		ID: "bending", Label: "Bending of the eave", Demand: moment, Capacity: capacity, Ratio: moment / capacity,
		Unit:  units.PoundFeet,
		Where: "over the wall", Combination: c.String(), Duration: c.Duration.Factor(j.Method), Clause: "NDS 3.3",
	}, err
}

func (j joist) eaveSag(w *calc.Sheet, span float64) calc.Check {
	transient := j.area
	transient[loads.Dead] = 0
	c := loading.Heaviest(j.basis.InASD(), transient)
	w.Heading("Deflection of the eave, " + c.String())
	load := j.load(w, sizing.LiveDeflection, c)
	sag := eaveDeflection.Apply(w, load, j.eave, span, j.Adjusted(w, wood.Ex, c.Duration),
		nds.Inertia(w, j.Breadth(), j.D))
	return calc.Check{
		ID: "live-deflection", Label: "Deflection of the eave", Demand: sag,
		Capacity: uniform.OverhangLimit.Apply(w, j.eave, j.liveLimit),
		Unit:     units.Inches, Where: "at the tip", Combination: c.String(), Clause: "NDS 3.5",
	}
}

// spans reports that the member spans so far, with its eave.
func (j joist) spans(span float64) bool {
	checks, err := j.eaveChecks(nil, span)
	return j.governing().span >= span && err == nil && sizing.Works(sizing.RateChecks(checks).Ratio)
}
