package connections

import (
	"cmp"
	"math"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/nds"
	"kingpost/engine/units"
	"kingpost/tables"
)

// washer is what spreads the pull of a lag screw's head over a wood side member. It is zero if it was not given.
type washer struct {
	// length and width are equal for a round one.
	length, width float64
	round         bool
	// cut washers are those that go with the size of the screw.
	cut bool
	// under has the bearing value of the side member.
	under *wood.Member
}

const (
	cutWasher = "cut"
	// usualPlate is the side of a plate washer whose size is not given, and largestWasher that of the largest taken.
	usualPlate, largestWasher = 3, 8
	// clearOfEnd is how far a bearing must be from the end to earn Cb (NDS 3.10.4).
	clearOfEnd = 3
)

func parseWasher(text string) (washer, error) {
	plain := strings.TrimSpace(strings.TrimSuffix(units.Plain(text), "washer"))
	switch plain {
	case cutWasher, "standard", "standard cut":
		return washer{round: true, cut: true}, nil
	case "plate":
		return washer{length: usualPlate, width: usualPlate}, nil
	}
	plain = strings.TrimSpace(strings.TrimSuffix(plain, "plate"))
	first, second, plate := strings.Cut(plain, "x")
	length, errLength := units.Inches.Parse(first)
	width, errWidth := units.Inches.Parse(cmp.Or(second, first))
	if errLength != nil || errWidth != nil || min(length, width) < 0.5 || max(length, width) > largestWasher {
		return washer{}, job.Blame("washer", job.Quote(text)+
			" cannot be used: enter “cut”, a plate such as 3x3, or a diameter, from ½ to 8 in.")
	}
	return washer{length: max(length, width), width: min(length, width), round: !plate}, nil
}

func (jt *joint) readWasher(form *job.Form, spec wood.Spec) (err error) {
	if !form.Has("washer") {
		return nil
	}
	if jt.washer, err = parseWasher(form.Text("washer")); err != nil {
		return err
	}
	if jt.washer.under = jt.side.graded; jt.side.knows(wood.FcPerpY) {
		return nil
	}
	// Grades differ little across the grain, so No. 2 stands for one that is not given.
	spec.Grade = "no2"
	for _, species := range [...]string{form.Choice("side_species"), speciesLike(jt.side.gravity)} {
		spec.Species = species
		if jt.washer.under, err = spec.Member(wood.Nominal(2, 6)); err == nil {
			break
		}
	}
	return err
}

// fitted returns the washer's size on a screw of diameter d, and its hole.
func (ws washer) fitted(d float64) (length, width, hole float64) {
	sizes := tables.Washers()
	standard := sizes[len(sizes)-1]
	standard.Inside = d + 0.125
	for _, size := range sizes {
		if sameFigure(size.Size, d) {
			standard = size
		}
	}
	if ws.cut {
		return standard.Outside, standard.Outside, standard.Inside
	}
	return ws.length, ws.width, standard.Inside
}

// washerRoom is the distance that the washers need between their centers.
func (jt *joint) washerRoom() float64 {
	if jt.washer.under == nil {
		return 0
	}
	length, _, _ := jt.washer.fitted(jt.d)
	return length
}

// washersFit refuses washers that overlap, or that overhang the side member.
func (jt *joint) washersFit(l *layout, system units.System) error {
	room := jt.washerRoom()
	if room == 0 {
		return nil
	}
	_, width, hole := jt.washer.fitted(jt.d)
	side := l.faces[0]
	switch {
	case width <= hole+0.125:
		return job.Blame("washer", "This is hardly larger than its hole. Give the outside size.")
	case l.perRow > 1 && l.spacing < room-slack, l.rows > 1 && l.rowSpacing < room-slack:
		return job.Blame("washer", "These washers would overlap. Set the screws at least "+dimension(room, system)+
			" apart.")
	case min(side.nearEdge, side.farEdge, side.endDistance) < width/2-slack:
		return noRoom{
			job.Blame("washer", "These washers would overhang the side member. Use smaller ones, or a wider member."),
		}
	}
	return nil
}

var (
	roundWasherArea = formula.Formula{
		Label: "Area under a round washer", Def: "A_w(D_o, D_i) = pi * (D_o^2 - D_i^2) / 4", Unit: units.SquareInches,
	}
	plateWasherArea = formula.Formula{
		Label: "Area under a plate washer", Def: "A_w(a, b, D_i) = a * b - pi * D_i^2 / 4", Unit: units.SquareInches,
	}
	washerBearing = formula.Formula{
		Label: "Pull that the wood under all the washers takes", Def: "R'(n, F'_c⊥, C_b, A_w) = n * F'_c⊥ * C_b * A_w",
		Unit: units.Pounds, Clause: "NDS 3.10.2", ByStress: true,
	}
)

func (jt *joint) washerLimit(w *calc.Sheet, g *group) limit {
	length, width, hole := jt.washer.fitted(jt.d)
	w.Heading("Bearing under the washers, on " + jt.washer.under.MaterialName())
	var area float64
	if jt.washer.round {
		area = roundWasherArea.Apply(w, length, hole)
	} else {
		area = plateWasherArea.Apply(w, length, width, hole)
	}
	fcPerp := jt.washer.under.Adjusted(w, wood.FcPerpY, loads.TenYears)
	cb := nds.BearingArea(w, length, g.faces[0].endDistance-length/2+slack)
	capacity := washerBearing.Apply(w, float64(g.count()), fcPerp, cb, area)
	return limit{
		"washer", "Bearing under the washers", "side member", "NDS 3.10.2", capacity,
		math.Sin(g.demand.pull * math.Pi / 180),
	}
}

// plateSides lists the square plate washers that are tried, from the smallest.
var plateSides = [...]float64{1.5, 2, 2.5, 3, 3.5, 4, 5, 6}

func plateWasherName(side float64, system units.System) string {
	return "a plate washer at least " + dimension(side, system) + " square"
}
