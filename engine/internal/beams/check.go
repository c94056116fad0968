package beams

import (
	"math"
	"slices"

	"kingpost/engine/analysis"
	"kingpost/engine/calc"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// beam is everything about a beam but what it is made of.
type beam struct {
	form
	layout
	applied []loading.Applied
	// unreduced holds the loads before a live load reduction, if there was one.
	unreduced []loading.Applied
	roving    *roving
	// standing is where the concentrated load is, in a beam that stands for one of its positions.
	standing analysis.Load
	patterns *patterns
	solved   *analysis.Analysis
	// sheared holds the analysis at each shear flexibility that has been asked for.
	sheared map[float64]*analysis.Analysis
	basis   loading.Basis
	// Strength is checked under factored, live deflection under service, and total deflection under windless.
	factored, service, windless []loads.Combination
	selfWeight                  bool
	// top and bottom are the distances between braces of each edge, apart from the supports.
	top, bottom float64
	// bracedLoads counts the equal point loads, if the top edge is braced at each.
	bracedLoads int
	// A limit of zero is none. creep multiplies the dead load's deflection, and is zero if it is not asked for.
	liveLimit, totalLimit, creep float64
	// bearings holds a length for each support, or is empty.
	bearings []float64
	plate    *wood.Plate
	notch    notch
	// carried lists the members that stand on it, and seat says how.
	carried []loading.Carried
	seat    seat
	deck    onDeck
	// sideLoaded says that the loads hang from the side or the bottom, so that none passes straight into a support.
	sideLoaded bool
	// withAxialLoad leaves bending to the interaction equations.
	withAxialLoad bool
}

// analyze solves the beam under its loads.
func (b *beam) analyze() error {
	b.patterns = newPatterns(&b.layout, b.onLevel(b.applied), b.patterned)
	if b.roving != nil {
		b.patterns.present[b.roving.of] = true
	}
	present := b.patterns.present
	b.factored, b.service, b.windless = b.basis.Combinations(present), b.basis.Service(present), b.basis.Total(present)
	b.sheared = nil
	var err error
	b.solved, err = b.analyzeWith(b.ShearFlexibility)
	if err != nil {
		return b.blameLayout(err)
	}
	return nil
}

// analyzeWith gives the level beam the shear deflection of the sloped one, which does not grow with the slope.
func (b *beam) analyzeWith(flexibility float64) (*analysis.Analysis, error) {
	level := b.Beam
	level.ShearFlexibility = flexibility / (1 + b.rise*b.rise)
	return level.Analyze(b.patterns.parts)
}

// fitted is a beam made of one section.
type fitted struct {
	*beam
	section
	// ownWeight and ei are those of the level beam that stands for a sloped one.
	ownWeight, ei float64
	// all holds the scenarios, once they have been asked for.
	all []*fitted
	// isTwin marks a scenario whose forces are those with shear deformation.
	isTwin bool
}

func (b *beam) fit(s section) *fitted {
	f := &fitted{beam: b, section: s, ei: s.stiffness(nil) / (1 + b.rise*b.rise)}
	if b.selfWeight {
		f.ownWeight = s.weight(nil) * b.stretch()
	}
	return f
}

// analysisOf returns the analysis that gives a quantity. Shear deformation adds to the deflection alone, so that it
// never lessens the moment over a support.
func (f *fitted) analysisOf(q analysis.Quantity) *analysis.Analysis {
	flexibility := f.shearFlexibility()
	if q != analysis.Deflection || flexibility == 0 {
		return f.solved
	}
	if f.sheared == nil {
		f.sheared = map[float64]*analysis.Analysis{}
	}
	if f.sheared[flexibility] == nil {
		// The same supports and loads have been solved already.
		f.sheared[flexibility], _ = f.analyzeWith(flexibility)
	}
	return f.sheared[flexibility]
}

func (f *fitted) factors(c loads.Combination) analysis.Factors {
	return analysis.Factors{Cases: c.Factors, Weight: c.Factors[loads.Dead] * f.ownWeight}
}

// beamLimit is a limit state of a beam.
type beamLimit uint8

// The limit states, in the order of the page.
const (
	inSagging beamLimit = iota
	inHogging
	inShear
	atNotch
	overNotch
	inBearing
	underLoad
	underLive
	underTotal
	beamLimits
)

var beamStates = [beamLimits]sizing.LimitState{
	inSagging:  sizing.Bending,
	inHogging:  {ID: "bending", Label: "Negative bending", Mark: calc.ByBending, Clause: "NDS 3.3"},
	inShear:    sizing.Shear,
	atNotch:    {ID: "shear", Label: "Shear at the notch", Mark: calc.ByShear, Clause: "NDS 3.4.3.2"},
	overNotch:  {ID: "bending", Label: "Bending at the notch", Mark: calc.ByBending, Clause: "NDS 3.2.3"},
	underLoad:  {ID: "contact", Label: "Crushing under", Clause: "NDS 3.10"},
	inBearing:  {ID: "bearing", Label: "Bearing", Clause: "NDS 3.10"},
	underLive:  sizing.LiveDeflection,
	underTotal: sizing.TotalDeflection,
}

// finding is one limit state at one place under one combination. Without a capacity, there is nothing to check.
type finding struct {
	limit beamLimit
	// in is the scenario that it was found in.
	in *fitted
	// place is a support for bearing and notches, a carried member for crushing under it, and otherwise a bay.
	place            int
	combination      loads.Combination
	x                float64
	demand, capacity float64
	cl, cv           float64
	// atDepth says that a shear is taken at d from the support at x.
	atDepth bool
	upward  bool
	err     error
}

func (f *finding) ratio() float64 {
	switch {
	case f.err != nil:
		return math.Inf(1)
	case f.capacity == 0:
		return 0
	}
	return f.demand / f.capacity
}

// isByBay reports a limit state that is checked in each span and overhang.
func (limit beamLimit) isByBay() bool { return limit < atNotch || limit > underLoad }

func (f *fitted) places(limit beamLimit) int {
	switch {
	case limit == underLoad:
		return len(f.carried)
	case !limit.isByBay():
		return len(f.Supports)
	case limit <= inHogging && f.withAxialLoad:
		return 0
	}
	return len(f.bays)
}

func (f *fitted) combinations(limit beamLimit) []loads.Combination {
	switch limit {
	case underLive:
		return f.service
	case underTotal:
		return f.windless
	}
	return f.factored
}

// measure checks one place. Where the ratio cannot be over floor, it may give a quick bound instead.
func (f *fitted) measure(w *calc.Sheet, limit beamLimit, place int, c loads.Combination, floor float64) finding {
	found := finding{limit: limit, in: f, place: place, combination: c}
	switch limit {
	case inSagging, inHogging:
		f.bending(w, &found, floor)
	case inShear:
		f.shear(w, &found)
	case atNotch:
		f.notched(w, &found)
	case overNotch:
		f.notchedBending(w, &found)
	case underLoad:
		f.crushing(w, &found)
	case inBearing:
		f.bearing(w, &found)
	default:
		f.deflection(w, &found)
	}
	return found
}

// worst returns the worst finding of a limit state over a range of places, under the given combinations.
func (f *fitted) worst(limit beamLimit, from, to int, combinations []loads.Combination) (worst finding) {
	for _, scenario := range f.scenarios() {
		for _, c := range combinations {
			for place := from; place < to; place++ {
				found := scenario.measure(nil, limit, place, c, worst.ratio())
				if found.ratio() > worst.ratio()*(1+1e-12) || worst.capacity == 0 && worst.err == nil {
					worst = found
				}
			}
		}
	}
	return worst
}

// findings returns the worst of each limit state that there is anything to check of.
func (f *fitted) findings() (all []finding, err error) {
	for limit := range beamLimits {
		found := f.worst(limit, 0, f.places(limit), f.combinations(limit))
		if found.err != nil {
			return nil, found.err
		}
		if found.capacity > 0 && (limit < underLive || found.demand > 0) {
			all = append(all, found)
		}
	}
	return all, nil
}

var quickestFirst = [beamLimits]beamLimit{
	inShear, underLive, inSagging, inHogging, underTotal, inBearing, underLoad, atNotch, overNotch,
}

// passes runs the same checks as findings, the quickest first, and stops at the first that fails.
func (f *fitted) passes() bool {
	fails := func(scenario *fitted) bool { return !scenario.passesAsLoaded() }
	return f.passesAsLoaded() && !slices.ContainsFunc(f.scenarios()[1:], fails)
}

func (f *fitted) passesAsLoaded() bool {
	for _, limit := range quickestFirst {
		combinations := f.combinations(limit)
		for i := len(combinations) - 1; i >= 0; i-- {
			for place := range f.places(limit) {
				if found := f.measure(nil, limit, place, combinations[i], 1); !sizing.Works(found.ratio()) {
					return false
				}
			}
		}
	}
	return true
}

// recordPattern says what load a demand was found under, so that it can be found again by hand.
func (f *fitted) recordPattern(w *calc.Sheet, c loads.Combination, acting []bool) {
	if f.isTwin {
		w.Remark("Shear deformation adds to this force, and is counted.", "")
	}
	if f.standing.To > 0 {
		w.Given("The concentrated load starts at", "x", f.standing.From, units.Feet, "")
	}
	if text := f.patterns.describe(&f.layout, c, acting); text != "" {
		w.Add(calc.Step{Label: "Pattern", Result: text})
	}
	if len(f.bays) > 1 || !f.isEvenlyLoaded() {
		return
	}
	load := c.Factors[loads.Dead] * f.ownWeight
	for i, part := range f.patterns.parts {
		for _, l := range part.Loads {
			if acting[i] {
				load += c.Factors[part.Case] * l.Start
			}
		}
	}
	w.Given("Uniform load", "w", load, units.PLF, "")
}

func (f *fitted) rate() (worst sizing.Rating, err error) {
	findings, err := f.findings()
	for i := range findings {
		worst = worst.Worse(sizing.Rating{Ratio: findings[i].ratio(), Governs: beamStates[findings[i].limit].Label})
	}
	return worst, err
}
