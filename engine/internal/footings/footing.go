package footings

import (
	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// site is all that is known of a footing but its size. Forces on a strip are those on one foot of it.
type site struct {
	shape string
	// post is the side of what stands on the footing, and plate that of what bears on it.
	post, plate, stem       float64
	soil, soilWeight, depth float64
	fc, density             float64
	bars                    *bars
	forces                  loading.Forces
	// service holds the combinations for the soil. factored and lifted are the worst for the concrete, down and up.
	service          []combined
	factored, lifted combined
	// lifts are the service combinations under which a load pulls up.
	lifts []lift
	// deck holds a footing to the IRC's table, under an area of deck. Its Load is zero where that is not asked for.
	deck     irc.Tables
	deckArea float64
}

// combined is the force of one combination.
type combined struct {
	loads.Combination
	force float64
}

// lift is a combination's upward force, and the dead load that holds it down.
type lift struct {
	loads.Combination
	up, dead float64
}

var stemWeight = formula.Formula{Label: "Weight of the pier or wall", Def: "D_s(γ_c, A_1, h_s) = γ_c * A_1 * h_s", Unit: units.Pounds}

func run(j *job.Job) error {
	s, err := read(j)
	if err != nil {
		return err
	}
	given := block{s.shape, j.Number("width"), j.Number("thickness")}
	if given.width > 0 && given.width < s.leastWidth()-1e-9 {
		return job.Blame("width", "The footing is too narrow for what stands on it: it must be at least "+
			j.Show(s.leastWidth(), units.Inches)+" wide.")
	}
	if s.bars != nil && given.thickness > 0 && s.bars.depth > given.thickness-s.bars.cover {
		return job.Blame("effective_depth", "This leaves the bars less than their cover. It is at most the thickness less the cover.")
	}
	b, works := s.search(given)
	j.Settle(calc.Inputs{"width": job.AsInput(b.width), "thickness": job.AsInput(b.thickness)})
	g := s.bear(j.Sheet, b)
	c := s.concrete(j.Sheet, b)
	for _, check := range append(g.checks, c.checks()...) {
		j.Check(check)
	}
	if s.deck.Load > 0 {
		irc.Report(j, s.deck.Load, s.deckLimits(b))
	}
	if j.IsTrial() {
		return nil
	}
	s.report(j, b, g, c)
	s.describe(j, b, g, c)
	if !works {
		j.Answer.Advice = s.advise(j, given)
		irc.Advise(j)
	}
	return nil
}

func read(j *job.Job) (s *site, err error) {
	s = &site{
		shape: j.Choice("shape"), stem: j.Number("stem"),
		soil: j.Number("soil"), soilWeight: j.Number("soil_weight"), depth: j.Number("depth"),
		fc: j.Number("concrete"), density: j.Number("density"),
		deck: irc.Tables{Load: irc.ReadLoad(j)}, deckArea: j.Number(irc.AreaField.Name),
	}
	if s.forces, err = readForces(j); err != nil {
		return nil, err
	}
	s.post = j.NumberOr("post", s.postCarried())
	s.plate = j.NumberOr("plate", s.post)
	if s.plate < s.post || s.plate > s.post && s.stem > 0 {
		return nil, job.Blame("plate", "The plate must be at least as wide as the post, and stand on the footing itself, with no pier.")
	}
	if s.bars, err = readBars(j); err != nil {
		return nil, err
	}
	if s.forces.Present() == (loads.Present{}) && !j.Has("carries") {
		return nil, job.Blame("dead", "Enter a load, or a member that it carries; one of them is needed.")
	}
	j.Sheet.Heading("Loads" + job.TextIf(s.shape == strip, " on one foot of the strip"))
	if s.stem > 0 {
		weight := stemWeight.Apply(j.Sheet, s.density, block{shape: s.shape}.under(s.post), s.stem)
		s.forces.Least[loads.Dead] += weight
		s.forces.Greatest[loads.Dead] += weight
	}
	basis := loading.Basis{SDS: j.Number("sds")}
	if j.Choice("loading") == "asce7-22" {
		basis.Standard = loads.ASCE722
	}
	j.Basis = "ACI 318-19 · " + j.ChoiceName("loading")
	s.combine(j, basis)
	return s, nil
}

func (s *site) deckLimits(b block) []calc.Check {
	return s.deck.Footing(s.deckArea, s.soil, s.shape == round, b.width, b.thickness)
}

// postCarried is the narrower side of the one post that stands on a pad, and otherwise that of a 4x4 or a 2x4 wall.
func (s *site) postCarried() float64 {
	const usual = 3.5
	if s.shape == strip || len(s.forces.Carried) != 1 || !s.forces.Carried[0].IsPost() {
		return usual
	}
	foot := s.forces.Carried[0].Contact
	return min(foot.Breadth, foot.Length)
}

// readForces returns the load on a pad, or on one foot of a strip.
func readForces(j *job.Job) (loading.Forces, error) {
	if !isStrip(j.Form) {
		return loading.ReadForces(j, loads.Seismic, func(link string, spacing float64) (float64, error) {
			if spacing > loading.CloseSpacing {
				j.Assume("It carries one of the members of " + link + ".")
				return 1, nil
			}
			return 0, job.Blame("carries", job.Quote(link)+" is a row of members, which needs a strip footing, or a beam to gather it.")
		})
	}
	// The loads are gathered on the length that a single member spreads over, and then scaled to a foot.
	spread := j.Number("spread")
	f, err := loading.ReadForces(j, loads.Seismic, func(_ string, spacing float64) (float64, error) {
		if spacing > loading.CloseSpacing {
			return max(1, spread/spacing), nil
		}
		return spread / spacing, nil
	})
	var own loading.Forces
	typed := loading.Typed(j.Form, loads.Seismic)
	own.Add(typed, typed, 1)
	for c := range typed {
		f.Least[c] = own.Least[c]*foot + (f.Least[c]-own.Least[c])*foot/spread
		f.Greatest[c] = own.Greatest[c]*foot + (f.Greatest[c]-own.Greatest[c])*foot/spread
	}
	return f, err
}

// combine finds the force of each combination, which does not depend on the footing's size.
func (s *site) combine(j *job.Job, basis loading.Basis) {
	forces := s.forces.Unsteady()
	table := calc.Table{
		Columns: []string{"Combination", "For", j.Titled("Load", units.Pounds)},
		Note:    "From " + j.ShowLoads(s.forces.Greatest, units.Pounds) + ", without the footing's weight.",
	}
	each := func(method loads.Method, purpose string, take func(c loads.Combination, least, greatest float64)) {
		basis.Method = method
		for _, c := range basis.Combinations(forces.Present()) {
			// The forces already run both ways, so a reversed combination would only repeat another.
			if c.Factors[loads.Seismic] < 0 {
				continue
			}
			least, greatest := forces.Under(c)
			if take(c, least, max(0, greatest)); j.Sheet != nil {
				table.Rows = append(table.Rows, calc.Row(c.String(), purpose, loading.ShowRange(j, least, greatest)))
			}
		}
	}
	dead := max(0, forces.Least[loads.Dead])
	each(loads.ASD, "Soil", func(c loads.Combination, least, greatest float64) {
		s.service = append(s.service, combined{c, greatest})
		if up := loading.Denoise(c.Factors[loads.Dead]*dead - least); up > 0 {
			s.lifts = append(s.lifts, lift{c, up, dead})
		}
	})
	each(loads.LRFD, "Concrete", func(c loads.Combination, least, greatest float64) {
		if greatest > s.factored.force || s.factored == (combined{}) {
			s.factored = combined{c, greatest}
		}
		if -least > s.lifted.force {
			s.lifted = combined{c, -least}
		}
	})
	basis.Note(j, forces.Present())
	j.Sheet.Add(calc.Step{Table: &table})
}

// compared makes a check with its ratio.
func compared(id, label string, demand, capacity float64, unit units.Unit, c loads.Combination, clause string) calc.Check {
	return calc.Check{
		ID: id, Label: label, Demand: demand, Capacity: capacity, Ratio: demand / capacity, Unit: unit,
		Combination: c.String(), Clause: clause,
	}
}
