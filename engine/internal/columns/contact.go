package columns

import (
	"math"
	"slices"

	"kingpost/engine/analysis"
	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/nds"
	"kingpost/engine/units"
)

// top is how the beams that a post carries rest on it.
type top struct {
	// across turns the post's wider face across the beams. stacked stands any post above on them.
	across, stacked bool
	// cap is the length of a steel seat, or zero.
	cap float64
}

// isBeam reports a single member that lies on the post. Joists lie on a wall's plate.
func isBeam(c loading.Carried) bool { return c.Contact.Strength > 0 && c.Spacing == 0 }

func (c *column) carriesBeams() bool { return slices.ContainsFunc(c.axial.Carried, isBeam) }

var seatCapacity = formula.Formula{
	Label: "What the seat takes", Def: "R'(R, l, l_b) = R * l / l_b", Unit: units.Pounds, Clause: "NDS 3.10",
}

// seat shares the top of the post among the beams on it, by the length of bearing that each needs.
func (c *column) seat(w *calc.Sheet, m *wood.Member, combination loads.Combination) (demand, capacity float64) {
	length, across := beams.Footprint(m.Breadth(), m.D, c.top.across)
	if c.top.cap > 0 {
		length, across = c.top.cap, math.Inf(1)
	}
	w.Given("Length of the seat, along the beam", "l", length, units.Inches, "")
	through, needed, softest := c.loadFromAbove(w, combination), 0.0, math.Inf(1)
	for _, beam := range c.axial.Carried {
		if !isBeam(beam) {
			continue
		}
		force := w.Given("Reaction of "+beam.Link, "R", max(0, beam.Under(combination)+through), units.Pounds, "")
		fcPerp := m.ContactStrength(beam.Contact) * beams.ContactFactor(w, beam.Contact, length)
		w.Given("Its bearing value, with C_b", "F′_c⊥", fcPerp, units.PSI, "NDS 3.10")
		needed += nds.BearingLength(w, force, fcPerp, min(across, beam.Contact.Breadth))
		demand, through, softest = demand+force, 0, min(softest, fcPerp)
	}
	if needed == 0 {
		return 0, 0
	}
	return demand, seatCapacity.ApplyAt(w, softest, demand, length, needed)
}

// loadFromAbove is that of the posts which stand on the beams.
func (c *column) loadFromAbove(w *calc.Sheet, combination loads.Combination) (force float64) {
	for _, post := range c.axial.Carried {
		if c.top.stacked && post.IsPost() && post.Spacing == 0 {
			force += w.Given("Passing through the beam, from "+post.Link, "P", post.Under(combination), units.Pounds, "")
		}
	}
	return force
}

func (c *column) handDown(j *job.Job, m *wood.Member) {
	reaction := c.unreduced.Reaction()
	reaction.Contact = calc.Contact{Breadth: m.Breadth(), Length: m.D}
	isStud := j.Has("spacing") || c.joistSpacing > 0 || c.width <= wood.RepetitiveSpacing && m.Thickness == 2
	if isStud {
		reaction.Spacing = c.width
	}
	if reaction.Spacing > 0 {
		// A wall stands on its plate.
		reaction.Contact = calc.Contact{}
	}
	for axis, side := range c.sides {
		if side == nil || !side.Cantilever {
			continue
		}
		for _, each := range c.combinations {
			reaction.Moment = max(reaction.Moment, c.moment(axis, each, analysis.Greatest),
				c.moment(axis, each, analysis.Least))
		}
	}
	j.Reactions = []calc.Reaction{reaction}
}
