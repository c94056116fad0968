package spans

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

func withWorse(field job.Field, worse func(*job.Job) []job.Reading) job.Field {
	field.Worse = worse
	return field
}

// usualLiveLoad is the least of ASCE 7 Table 4.3-1 that such a member is usually given.
func usualLiveLoad(j *job.Job) []job.Reading {
	psf := map[string]string{"floor": "40", "deck": "40", "ceiling": "10", "rafter": "20"}[j.Choice("member")]
	return []job.Reading{{Sets: calc.Inputs{"live": psf}, Provided: "it has no live load", Heavier: true}}
}

// isDeck includes a floor joist that takes the loads of a deck.
func isDeck(j *job.Job) bool { return j.Choice("member") == "deck" || j.UnderWet() != "" }

func wetDeck(j *job.Job) []job.Reading {
	if !isDeck(j) {
		return nil
	}
	return []job.Reading{{Sets: calc.Inputs{"wet": "yes"}, Provided: "the deck is kept from the weather"}}
}

func incisedDeck(j *job.Job) []job.Reading {
	if !isDeck(j) && !j.Switch("wet") {
		return nil
	}
	return wood.AsTreated(j)
}

func deadAlongTheSlope(j *job.Job) []job.Reading {
	onPlan := slices.ContainsFunc(j.Sources("dead"), func(s job.Source) bool {
		return s.Base > s.Other("surface_dead_psf").Base && s.Other("surface_dead_psf").Base > 0
	})
	if !j.Has("pitch") || onPlan {
		return nil
	}
	return []job.Reading{{
		Sets: calc.Inputs{"dead_on_slope": "yes"}, Heavier: true,
		Provided: "the dead load is per area of plan, and not of the sloping roof",
	}}
}

// doubtSteeperSnow tries the flat roof's snow on a rafter whose linked snow was lessened for a steeper slope.
func doubtSteeperSnow(j *job.Job) {
	for _, s := range j.Sources("snow") {
		flat := s.Other("flat_snow_psf")
		if !j.Has("pitch") || s.Other("pitch").Base <= j.Number("pitch")+0.01 || flat.Base <= s.Base {
			continue
		}
		j.Suspect("snow", job.Reading{
			Sets: calc.Inputs{"snow": job.AsInput(flat.Unit.Number(flat.Base, units.US))}, Heavier: true,
			Provided: "it sheds as much snow as the steeper roof of " + s.Link.Member,
		})
	}
}
