package beams

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/nds"
	"kingpost/engine/units"
)

// seat is how the posts that a beam carries stand on it.
type seat struct {
	// across turns a post's wider face across the beam. base is the length of a steel plate under it, or zero.
	across bool
	base   float64
}

// PostWayField says which way a post that is not square is turned against a beam.
var PostWayField = job.Field{
	Name: "post_way", Label: "Post's wider face runs", Kind: calc.OneOf, Default: "along",
	Help:    "A post that is turned across a narrow beam gives it less to bear on.",
	Choices: job.Options("along", "Along the beam", "across", "Across the beam"),
	Worse: func(j *job.Job) []job.Reading {
		if !slices.ContainsFunc(j.Checks, func(c calc.Check) bool { return c.ID == "contact" && c.Ratio > 0.1 }) {
			return nil
		}
		return []job.Reading{
			{Sets: calc.Inputs{"post_way": "across"}, Provided: "the post's wider face runs along the beam"},
		}
	},
}

// Footprint returns the sides of a post along a beam and across it.
func Footprint(first, second float64, turnedAcross bool) (along, across float64) {
	if turnedAcross {
		return min(first, second), max(first, second)
	}
	return max(first, second), min(first, second)
}

func carriesMembers(form *job.Form) bool { return strings.Contains(form.Typed("loads"), ":") }

var seatFields = []job.Field{
	PostWayField.In(supportsFold).Only(carriesMembers),
	{
		Name: "base_length", Label: "Steel base under a post", Kind: calc.Quantity, Unit: units.Inches, Min: 1, Max: 60,
		Blank: "none", Fold: supportsFold, When: carriesMembers,
		Help: "Its length along the beam, where it covers the beam's width and is stiff enough to spread the load.",
	},
}

// crushing checks the wood between the beam and a member that stands on it: a post, a beam, or one of a run of joists.
func (f *fitted) crushing(w *calc.Sheet, found *finding) {
	s, isSolid := f.section.(*Solid)
	above := &f.carried[found.place]
	if !isSolid || f.sideLoaded || above.Contact.Breadth == 0 {
		return
	}
	found.x = above.At
	along, across := f.contactArea(s, above)
	if above.AtRidge {
		w.Remark("Rafters meet over the ridge, and each bears on half its width.", "")
	}
	fcPerp := s.TopBearingValue(w, s.flat)
	cb := nds.BearingArea(w, along, f.runsOn(found.x)-along/2)
	found.capacity = nds.BearingCapacity(w, fcPerp, cb, across, along)
	if !above.IsPost() {
		w.Remark("The underside of "+above.Member()+":", "")
		own := w.Given("Bearing value of "+above.Member(), "F′_c⊥", s.ContactStrength(above.Contact), units.PSI, "")
		found.capacity = min(found.capacity, nds.BearingCapacity(w, own, ContactFactor(w, above.Contact, across), along,
			across))
	}
	found.demand = w.Given("Reaction of "+above.Link, "R", max(0, above.Under(found.combination)), units.Pounds, "")
}

// contactArea returns its sides, along this beam and across it.
func (f *fitted) contactArea(s *Solid, above *loading.Carried) (along, across float64) {
	face, breadth := above.Contact, s.bearingBreadth()
	if above.AtRidge {
		breadth /= 2
	}
	switch {
	case !above.IsPost():
		return face.Breadth, min(breadth, cmp.Or(face.Length, breadth))
	case f.seat.base > 0:
		return f.seat.base, breadth
	}
	along, across = Footprint(face.Breadth, face.Length, f.seat.across)
	return along, min(across, breadth)
}

// ContactFactor returns Cb of another beam's face, over a length along that beam.
func ContactFactor(w *calc.Sheet, face calc.Contact, length float64) float64 {
	if face.Continuous {
		return nds.BearingArea(w, length, math.Inf(1))
	}
	return nds.BearingArea(w, length, 0)
}

// surelyContinuous is how far a beam must run past a support's center for any bearing that takes Cb to be 3 in from
// its end.
const surelyContinuous = 6

// contactAt describes the beam's underside to the member below.
func (f *fitted) contactAt(support int) calc.Contact {
	s, isSolid := f.section.(*Solid)
	if !isSolid || f.hangers[support] {
		return calc.Contact{}
	}
	face := s.Contact(s.fcPerp, s.bearingBreadth())
	face.Continuous = f.runsOn(f.Supports[support]) >= surelyContinuous
	if len(f.bearings) > 0 {
		face.Length = f.bearings[support]
	}
	return face
}
