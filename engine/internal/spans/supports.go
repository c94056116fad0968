package spans

import (
	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/uniform"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

var (
	tiedReaction = formula.Formula{
		Label: "Reaction on the wall: a ridge board takes none", Def: "R(w, L, a) = w * (L + a)", Unit: units.Pounds,
	}
	eaveReaction = formula.Formula{
		Label: "Reaction on the wall, with an eave a", Def: "R(w, L, a) = w * (L + a)^2 / (2 * L)", Unit: units.Pounds,
	}
)

// onWall returns the reaction of a line load at the lower end.
func (s *joists) onWall(w *calc.Sheet, load, span float64) float64 {
	switch {
	case s.tied:
		return tiedReaction.Apply(w, load, span, s.eave)
	case s.eave > 0:
		return eaveReaction.Apply(w, load, span, s.eave)
	}
	return uniform.Reaction.Apply(w, load, span)
}

func (j joist) reaction(w *calc.Sheet, c loads.Combination, span float64) float64 {
	onWall := j.onWall(w, j.load(w, sizing.Bending, c), span)
	if j.tied {
		return j.withPoint(w, &wholePoint, onWall, c, span)
	}
	return j.withPoint(w, &pointReaction, onWall, c, span)
}

// bearing returns the length of bearing that a span needs, under the heaviest combination.
func (j joist) bearing(w *calc.Sheet, span float64) (float64, loads.Combination) {
	var heaviest loads.Combination
	under := j
	for _, c := range j.combinations(sizing.Bending) {
		for _, loaded := range j.loadings(c) {
			if loaded.reaction(nil, c, span) > under.reaction(nil, heaviest, span) {
				heaviest, under = c, loaded
			}
		}
	}
	w.Heading("Bearing, " + heaviest.String())
	reaction := under.reaction(w, heaviest, span)
	fcPerp := j.Adjusted(w, wood.FcPerpX, heaviest.Duration)
	return sizing.BearingNeeded(w, reaction, fcPerp, j.Breadth(), j.plate), heaviest
}

func handDown(j *job.Job, chosen joist, span float64) {
	j.Reactions = chosen.reactions(span)
	for i := range j.Reactions {
		j.Reactions[i].Wet = j.Choice("member") == "deck"
	}
	j.Reactions[1].AtRidge = isRafter(j.Form) && !chosen.tied && j.Choice("ridge") != "shed"
}

// reactions are those of one member under its uniform loads, at the wall and then at the ridge.
func (j joist) reactions(span float64) []calc.Reaction {
	wall := calc.Reaction{Spacing: j.spacing, Contact: j.contact()}
	ridge := wall
	for c, steady := range loading.SteadyShare {
		load := j.area[c] * j.spacing
		wall.Greatest[c] = j.onWall(nil, load, span)
		wall.Least[c] = steady * wall.Greatest[c]
		// The eave lifts the ridge, and may be loaded without the span or the span without it.
		ofSpan := uniform.Reaction.Apply(nil, load, span)
		ofEave := load*(span+j.eave) - wall.Greatest[c] - ofSpan
		ridge.Least[c], ridge.Greatest[c] = steady*ofSpan+ofEave, ofSpan+steady*ofEave
	}
	if j.tied {
		ridge = calc.Reaction{Spacing: j.spacing}
	}
	return []calc.Reaction{wall, ridge}
}
