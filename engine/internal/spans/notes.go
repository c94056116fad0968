package spans

import (
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
)

// noteDeckService says where a deck differs from what AWC's deck guide, DCA 6, assumes for its species.
func noteDeckService(j *job.Job) {
	species := j.Choice("species")
	switch {
	case !j.Switch("wet"):
		j.Warn("dry-deck", "This deck is taken as dry. One that is open to the weather is in wet service, "+
			"and spans less.")
	case wood.IsHardToTreat(species) && !j.Switch("incised"):
		j.Warn("unincised-deck", "Treated lumber of this species is usually incised, and spans less. "+
			"If its faces have rows of small slits, tick Incised.")
	case species == "southern-pine" && j.Switch("incised"):
		j.Warn("incised-pine", "Treated Southern Pine is seldom incised. If its faces have no rows of small slits, "+
			"untick Incised: it spans further.")
	}
}

func noteJoistLimits(j *job.Job, s *joists) {
	if j.Choice("member") == "deck" && s.isMade() {
		j.Warn("dry-deck", "This product is for dry service only, and cannot be open to the weather.")
	} else if j.Choice("member") == "deck" {
		noteDeckService(j)
	}
	if j.Number("dead") == 0 {
		j.Warn("no-dead-load", "There is no dead load, so not even the weight of the joists is counted.")
	}
	between := "the faces of its supports."
	if s.isMade() {
		between = "the centers of its bearings."
		j.Assume("Deflection includes shear deformation. That of a rafter is on its sloped length, if the pitch is given.")
	}
	j.Assume("A simple span under uniform load, measured level between "+between,
		"The dead load includes the weight of the members.",
		"Sheathing braces the top edge, and the ends are held from twisting.",
		"Spans are shown to the nearest inch, as the code's tables are. "+
			"Building codes ask for at least 1½ in of bearing on wood.")
	j.Skip("Point loads other than the code's, overhangs other than an eave, notches and holes",
		"Connections, hangers and the supports themselves",
		"Vibration, creep and fire")
	if s.isTie() {
		noteTie(j)
	}
	if s.tied {
		j.Assume("The rafters lean on a ridge board and are tied, so each puts all its load on its wall.")
	}
	if isRafter(j.Form) {
		j.Skip("Drifting and unbalanced snow, ponding and wind uplift")
	}
	if isRafter(j.Form) && s.point == (loads.ByCase{}) {
		j.Skip("The 300 lb roof point load, beyond any proviso")
	}
}
