package loading

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// Options are what a building code allows or a county demands, beyond the combinations themselves.
type Options struct {
	// SnowAsLive allows snow no increase for its duration.
	SnowAsLive bool
	// HalfDead counts half the dead load in the total deflection.
	HalfDead bool
	// WindDeflection is the factor on W for deflection, and zero for that of ASD.
	WindDeflection float64
}

const asdWind = 0.6

// The inputs of the [Options].
var (
	SnowDurationField = job.Field{
		Name: "snow_duration", Label: "Duration factor for snow", Kind: calc.OneOf, Default: "1.15", Fold: wood.BasisFold,
		Help: "Some counties with deep snow allow no increase.", When: job.Is("method", "asd"),
		Choices: job.Options("1.15", "1.15, as the NDS has it", "1", "1.0, with no increase"),
		Worse:   likeTheSnowAbove,
	}
	HalfDeadField = job.Field{
		Name: "half_dead", Label: "Total is 0.5D + L", Kind: calc.Switch, Default: "no", Fold: wood.LimitsFold,
		Strict: true,
		Help:   "The IBC allows this for wood that is installed dry and stays dry.",
		When:   func(form *job.Form) bool { return !form.Switch("wet") },
	}
	WindDeflectionField = job.Field{
		Name: "wind_deflection", Label: "Factor on wind for deflection", Kind: calc.Quantity, Min: 0.42, Max: 1,
		Default: job.AsInput(asdWind), Fold: wood.LimitsFold, Help: "The IBC allows 0.42 with cladding pressures.",
	}
)

// ReadSnowOption reads SnowDurationField alone.
func ReadSnowOption(j *job.Job) Options {
	o := Options{SnowAsLive: j.Choice(SnowDurationField.Name) == "1"}
	if o.SnowAsLive {
		j.Assume("Snow takes no increase for its duration.")
	}
	return o
}

// ReadHalfDead reads HalfDeadField.
func (o *Options) ReadHalfDead(j *job.Job) {
	o.HalfDead = j.Switch(HalfDeadField.Name)
	if o.HalfDead {
		j.Assume("The wood is dry, so total deflection is under half the dead load (IBC Table 1604.3, note d).")
	}
}

// ReadWindDeflection reads WindDeflectionField.
func (o *Options) ReadWindDeflection(j *job.Job) {
	o.WindDeflection = j.Number(WindDeflectionField.Name)
	if o.WindDeflection < asdWind {
		j.Assume("The wind is a cladding pressure, and deflection is under " + job.AsInput(o.WindDeflection) +
			"W (IBC Table 1604.3, note f).")
	}
}

// Lasting returns the duration that a load is taken to have.
func (o Options) Lasting(duration loads.Duration) loads.Duration {
	if o.SnowAsLive && duration == loads.TwoMonths {
		return loads.TenYears
	}
	return duration
}

// ConcentratedField is the code's point live load.
var ConcentratedField = job.Field{
	Name: "concentrated", Label: "Concentrated live load", Kind: calc.Quantity, Unit: units.Pounds, Max: 1e5,
	Blank: "none",
	Help:  "Tried where it is worst, in place of the uniform one: 300 lb on a roof, 2,000 lb in an office.",
	Fold:  MoreFold,
	Worse: func(j *job.Job) []job.Reading {
		if above := j.Under(func(r calc.Reaction) bool { return r.Concentrated > 0 }); above.Member != "" {
			return []job.Reading{{
				Sets: calc.Inputs{"concentrated": job.AsInput(above.Concentrated)}, Heavier: true,
				Provided: "the " + j.Show(above.Concentrated, units.Pounds) + " point load on " + above.Member +
					" never stands over it",
			}}
		}
		for _, s := range j.Sources(Names[loads.Live]) {
			if point := s.Other("concentrated_lb").Base; point > 0 && s.Load == loads.Live.String() && s.Base > 0 {
				return []job.Reading{{
					Sets:     calc.Inputs{"concentrated": job.AsInput(point)},
					Provided: "the " + j.Show(point, units.Pounds) + " point load of " + s.Link.Member + " never stands over it",
				}}
			}
		}
		if ConcentratedCase(j.Acting) != loads.RoofLive || outweighsAWorker(j) {
			return nil
		}
		return []job.Reading{
			{Sets: calc.Inputs{"concentrated": "300"}, Provided: "the IBC's 300 lb roof point load does not apply"},
		}
	},
}

// ConcentratedSpread is the length over which that load acts.
const ConcentratedSpread = 30

// ConcentratedCase is roof live load on a member that carries only a roof, and otherwise floor live load.
func ConcentratedCase(present loads.Present) loads.Case {
	if !present[loads.Live] && (present[loads.RoofLive] || present[loads.Snow]) {
		return loads.RoofLive
	}
	return loads.Live
}

// outweighsAWorker spares a trial where each span has three times that load spread on it already, which bends and
// shears it more. An overhang is always tried.
func outweighsAWorker(j *job.Job) bool {
	if j.Typed("eave") != "" || slices.ContainsFunc(j.Figures, hasOverhang) {
		return false
	}
	total := 0.0
	for _, r := range j.Reactions {
		total += max(r.Greatest[loads.RoofLive], 0.7*r.Greatest[loads.Snow])
	}
	return total >= 3*300*float64(max(1, len(j.Reactions)-1))
}

func hasOverhang(drawn calc.Figure) bool {
	beam, isBeam := drawn.(figure.Beam)
	return isBeam && (beam.Supports[0].X > 0 || beam.Supports[len(beam.Supports)-1].X < beam.Length)
}

func likeTheSnowAbove(j *job.Job) []job.Reading {
	above := j.Under(func(r calc.Reaction) bool { return r.SnowAsLive })
	if above.Member == "" {
		return nil
	}
	return []job.Reading{{
		Sets:     calc.Inputs{"snow_duration": "1"},
		Provided: "its snow is allowed a duration factor of 1.15, unlike that of " + above.Member,
	}}
}
