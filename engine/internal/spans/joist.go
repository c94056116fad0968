package spans

import (
	"math"

	"kingpost/engine/analysis"
	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/uniform"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/nds"
	"kingpost/engine/units"
)

// joists is how a run of joists or rafters is loaded and limited, whatever they are made of.
type joists struct {
	basis loading.Basis
	// area holds the loads on the horizontal, in psi.
	area loads.ByCase
	// A limit of zero is none.
	liveLimit, totalLimit float64
	// factor shortens a rafter's span for a raised tie or for wind.
	factor float64
	// shared says that the sheathing shares load, where the spacing allows it.
	shared bool
	// tied says that a rafter leans on a ridge board, so that all its load goes to the wall.
	tied  bool
	plate *wood.Plate
	// point is the concentrated live load, by its case. eave is the level overhang of a rafter.
	point loads.ByCase
	eave  float64
	// eaveSnow multiplies the snow on it.
	eaveSnow float64
	// made is zero for sawn lumber.
	made
	tie
}

// joist is one member at one spacing.
type joist struct {
	*joists
	*wood.Member
	spacing float64
	// pointed puts the concentrated load in place of the uniform one.
	pointed bool
	// section is nil but for an I-joist.
	section *beams.IJoist
}

var limitStates = [...]sizing.LimitState{sizing.Bending, sizing.Shear, sizing.LiveDeflection,
	sizing.TotalDeflection, endReaction, asTie}

// reach is the span that one limit state allows under one combination.
type reach struct {
	sizing.LimitState
	combination loads.Combination
	span        float64
	pointed     bool
}

func (s *joists) joist(spec wood.Spec, size wood.Size, spacing float64) (joist, error) {
	if s.series != nil {
		return s.iJoist(&spec, size.D, spacing)
	}
	spec.Service.Repetitive = s.shared && spacing <= wood.RepetitiveSpacing
	member, err := spec.Member(size)
	if err != nil {
		return joist{}, err
	}
	return joist{joists: s, Member: member, spacing: spacing}, s.refuseAsTie(member)
}

func (s *joists) limit(state sizing.LimitState) float64 {
	if state == sizing.LiveDeflection {
		return s.liveLimit
	}
	return s.totalLimit
}

// combinations returns those that a limit state is checked under.
func (s *joists) combinations(state sizing.LimitState) []loads.Combination {
	present := s.present()
	switch {
	case state == endReaction && s.series == nil:
		return nil
	case state == asTie:
		return s.tieCombinations()
	case state.Mark != calc.ByDeflection:
		return s.basis.Combinations(present)
	case s.limit(state) == 0:
		return nil
	case state == sizing.TotalDeflection:
		return s.basis.Total(present)
	}
	return s.basis.Service(present)
}

func (s *joists) present() (present loads.Present) {
	for c := range present {
		present[c] = s.area[c] != 0 || s.point[c] != 0
	}
	return present
}

// reaches returns, for each limit state that applies, the combination that allows the least span.
func (j joist) reaches() []reach {
	found := make([]reach, 0, 4)
	for _, state := range limitStates {
		least := reach{LimitState: state, span: math.Inf(1)}
		for _, c := range j.combinations(state) {
			for _, loaded := range j.loadings(c) {
				if span := loaded.span(nil, state, c); span < least.span {
					least.combination, least.span, least.pointed = c, span, loaded.pointed
				}
			}
		}
		if !math.IsInf(least.span, 1) {
			found = append(found, least)
		}
	}
	return found
}

// governing returns the least reach, with the rafter factor applied.
func (j joist) governing() reach {
	least := reach{span: math.Inf(1)}
	for _, r := range j.reaches() {
		if r.span < least.span {
			least = r
		}
	}
	least.span *= j.factor
	return least
}

func (j joist) load(w *calc.Sheet, state sizing.LimitState, c loads.Combination) float64 {
	label := "Area load"
	if state == sizing.LiveDeflection {
		c, label = c.Transient(), "Area load, without the dead load"
	}
	return uniform.Load.Apply(w, w.Given(label, "q", c.Of(j.uniformLoads()), units.PSF, ""), j.spacing)
}

// span is infinite where the combination puts no load on the limit state.
func (j joist) span(w *calc.Sheet, state sizing.LimitState, c loads.Combination) float64 {
	if j.pointed || state == endReaction || j.isMade() && state.Mark == calc.ByDeflection {
		return j.spanByTrial(w, state, c)
	}
	load := j.load(w, state, c)
	switch state {
	case sizing.Bending:
		return uniform.BendingSpan.Apply(w, j.momentCapacity(w, c), load)
	case sizing.Shear:
		return uniform.ShearSpan.Apply(w, j.shearCapacity(w, c), load, j.relieved())
	case asTie:
		return j.tieSpan(w, c, load)
	}
	return uniform.DeflectionSpan.Apply(w, j.Adjusted(w, wood.Ex, c.Duration), nds.Inertia(w, j.Breadth(), j.D), load,
		j.limit(state))
}

func (j joist) momentCapacity(w *calc.Sheet, c loads.Combination) float64 {
	if j.section != nil {
		return j.section.Moment(w, c.Duration)
	}
	if j.Product == wood.Composite {
		// With the top edge braced, nothing is refused.
		braced := beams.Flexure{Sign: analysis.Greatest, Duration: c.Duration}
		bent, _ := beams.NewSolid(j.Member, false, false).Bend(w, braced, 0)
		return nds.MomentCapacity(w, bent.Fb, nds.SectionModulus(w, j.Breadth(), j.D))
	}
	return nds.MomentCapacity(w, j.bracedFb(w, c), nds.SectionModulus(w, j.Breadth(), j.D))
}

// bracedFb is that of sawn lumber.
func (j joist) bracedFb(w *calc.Sheet, c loads.Combination) float64 {
	return w.Given("With the top edge braced by sheathing, C_L is 1", "F′_b", j.Adjusted(w, wood.Fbx, c.Duration),
		units.PSI, "NDS 3.3.3.3")
}

func (j joist) moment(w *calc.Sheet, c loads.Combination, load, span float64) float64 {
	return j.withPoint(w, &pointMoment, uniform.Moment.Apply(w, load, span), c, span)
}

func (j joist) shearCapacity(w *calc.Sheet, c loads.Combination) float64 {
	if j.section != nil {
		return j.section.Shear(w, c.Duration)
	}
	return nds.ShearCapacity(w, j.Adjusted(w, wood.Fvx, c.Duration), nds.Area(w, j.Breadth(), j.D))
}

// check compares a span with a limit state, under the combination that is worst at that span.
func (j joist) check(w *calc.Sheet, state sizing.LimitState, span float64) calc.Check {
	var worst loads.Combination
	ratio, under := -1.0, j
	for _, c := range j.combinations(state) {
		for _, loaded := range j.loadings(c) {
			if check := loaded.checkUnder(nil, state, c, span); check.Demand/check.Capacity > ratio {
				worst, under, ratio = c, loaded, check.Demand/check.Capacity
			}
		}
	}
	w.Heading(state.Label + " at the span needed, " + worst.String())
	check := under.checkUnder(w, state, worst, span)
	check.Combination = worst.String()
	if state.Mark == calc.ByDeflection {
		check.Note = uniform.Ratio(span*max(1, j.stretch), check.Demand) + ", limit " + uniform.Ratio(j.limit(state), 1)
	}
	return check
}

func (j joist) checkUnder(w *calc.Sheet, state sizing.LimitState, c loads.Combination, span float64) calc.Check {
	check := calc.Check{
		ID: state.ID, Label: state.Label, Clause: state.Clause, Where: "at midspan",
		Duration: c.Duration.Factor(j.Method),
	}
	if state == endReaction {
		check.Unit, check.Where, check.Demand = units.Pounds, "at a support", j.reaction(w, c, span)
		check.Capacity = j.section.ReactionOn(w, j.mostSeat(), c.Duration)
		check.Duration = beams.ReactionDuration(c.Duration).Factor(j.Method)
		return check
	}
	load := j.load(w, state, c)
	switch state {
	case sizing.Bending:
		check.Unit, check.Demand = units.PoundFeet, j.moment(w, c, load, span)
		check.Capacity = j.momentCapacity(w, c)
	case asTie:
		check.Demand, check.Capacity = j.tieUsed(w, c, j.moment(w, c, load, span)), 1
	case sizing.Shear:
		d := j.relieved()
		check.Unit, check.Where = units.Pounds, "at "+job.TextIf(d > 0, "d from ")+"a support"
		check.Demand = j.withPoint(w, &pointShear, uniform.Shear.Apply(w, load, span, d), c, span, d)
		check.Capacity = j.shearCapacity(w, c)
	default:
		length := span * max(1, j.stretch)
		check.Unit, check.Demand = units.Inches, j.sag(w, state, c, load, span)
		check.Capacity, check.Duration = uniform.Limit.Apply(w, length, j.limit(state)), 0
	}
	return check
}

func (j joist) sag(w *calc.Sheet, state sizing.LimitState, c loads.Combination, load, span float64) float64 {
	if j.isMade() {
		return j.madeSag(w, state, c, load, span)
	}
	e, inertia := j.Adjusted(w, wood.Ex, c.Duration), nds.Inertia(w, j.Breadth(), j.D)
	return j.withPoint(w, &pointDeflection, uniform.Deflection.Apply(w, load, span, e, inertia), c, span, e*inertia)
}
