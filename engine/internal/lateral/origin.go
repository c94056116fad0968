package lateral

import (
	"math"
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// markOrigin tells the walls under a diaphragm what the wind or seismic member that it is linked to knows.
func markOrigin(j *job.Job, reaction *calc.Reaction) {
	reaction.Quake = j.Quake("line_load")
	for _, s := range j.Sources("line_load") {
		reaction.StoryAbove = storyAbove(s)
	}
}

// storyAbove is the shear of the story over a level, as a multiple of the level's own force, such as across_1_plf.
func storyAbove(s job.Source) float64 {
	stem, rest, _ := strings.Cut(s.Name, "_")
	number, _, _ := strings.Cut(rest, "_")
	level, err := strconv.Atoi(number)
	own := s.Other(stem + "_" + number + "_lb").Base
	if err != nil || own <= 0 {
		return 0
	}
	shear := "shear_" + strconv.Itoa(level+1) + "_lb"
	if s.Load == loads.Wind.String() {
		shear = stem + "_" + shear
	}
	return s.Other(shear).Base / own
}

// lowest gathers, of one kind of load, the diaphragms that have most above them.
type lowest struct{ force, storyAbove float64 }

func (l *lowest) add(force, storyAbove float64) {
	switch {
	case force == 0:
	case math.Abs(storyAbove-l.storyAbove) < 1e-9:
		l.force += force
	case storyAbove > l.storyAbove:
		*l = lowest{force, storyAbove}
	}
}

// doubtStoryAbove tries a wall under a lower diaphragm with its share of the stories above, if it has been given less.
func (l *wall) doubtStoryAbove() {
	const rounding = 1.01
	under := l.carried.lowest[l.load]
	needed := under.force * (1 + under.storyAbove)
	if needed <= rounding*l.shear {
		return
	}
	field := "shear"
	if isBoth(l.Form) {
		field = l.loadName()
	}
	l.Suspect("carries", job.Reading{
		Sets: calc.Inputs{field: job.AsInput(l.Number(field) + needed - l.shear)}, Heavier: true,
		Provided: "the story above adds no more shear to its wall line than it has been given",
	})
}

// The greatest R of any system with each kind of sheathing, which is that of a building frame (ASCE 7 Table 12.2-1).
const woodPanelResponse, brittleResponse = 7, 2.5

// refuseResponse keeps a wall from a linked seismic force that was lessened for more ductility than it has.
func (l *wall) refuseResponse(response float64) error {
	most := float64(woodPanelResponse)
	if l.sheathing.brittle() {
		most = brittleResponse
	}
	if response <= most {
		return nil
	}
	return job.Blame("sheathing", "The seismic force was found with R = "+units.Digits(response, 3)+", and this sheathing's is at most "+
		job.AsInput(most)+". Choose its resisting system where the force is found"+
		job.TextIf(l.sheathing.brittle(), ", or use OSB or plywood")+".")
}

// doubtQuake tries a wall with the factors that its linked seismic force was found with, where its own are milder.
// A blank ρ or SDS is mostly left to that input's own reading.
func doubtQuake(j *job.Job, of calc.Quake) {
	doubt := func(field, text, name string, heavier bool) {
		j.Suspect(field, job.Reading{
			Sets: calc.Inputs{field: text}, Heavier: heavier,
			Provided: "it need not take the " + name + " that its seismic force was found with",
		})
	}
	lifts := func(field, symbol string, factor float64, heavier bool) {
		if factor > j.Number(field)+1e-9 {
			doubt(field, job.AsInput(factor), symbol+" of "+units.Digits(factor, 3), heavier)
		}
	}
	if j.Typed("redundancy") != "" || littleRedundancy(j) == nil {
		lifts("redundancy", "ρ", of.Redundancy, true)
	}
	if j.Has("sds") || of.SDS > usualSDS(j) {
		lifts("sds", "SDS", of.SDS, false)
	}
	if !hasChords(j.Form) {
		return
	}
	lifts("cd", "Cd", of.Amplification, false)
	if importance, _ := risk(j.Form); of.Importance > importance {
		category := "III"
		if of.Importance > 1.25 {
			category = "IV"
		}
		doubt("risk_category", category, "drift limit of the risk category "+category, false)
	}
}
