// Package loading is the one place where typed loads and links to other members become load cases: along a member,
// on its end, over an area, or on a joint. It also declares the inputs that hold them.
package loading

import (
	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// Names are the inputs of the load cases. The gravity loads are those before wind.
var Names = [...]string{
	loads.Dead: "dead", loads.Live: "live", loads.RoofLive: "roof_live", loads.Snow: "snow",
	loads.Wind: "wind", loads.Seismic: "seismic",
}

// MoreFold holds the loads that most members lack.
const MoreFold = "More loads"

// The inputs of a load over a beam's whole length.
var (
	DeadLine     = lineField(loads.Dead, "Dead load", "What it carries: 10 to 15 psf for a wood floor or roof.")
	LiveLine     = lineField(loads.Live, "Floor live load", "40 psf in a home or on a deck.")
	SnowLine     = lineField(loads.Snow, "Snow load", "")
	RoofLiveLine = lineField(loads.RoofLive, "Roof live load",
		"Workers and materials, usually 20 psf. It is not added to snow.")
	TributaryField = job.Field{
		Name: "tributary", Label: "Tributary width", Kind: calc.Quantity, Unit: units.Feet, Min: 0.01, Max: 200,
		Blank: "for loads in psf", Ambiguous: true, Worse: twoSpansCarried,
		Help: "The width that it carries: halfway to the next support on each side, plus any overhang.",
	}
)

// The inputs of a load on a member's end.
var (
	DeadForce     = forceField(loads.Dead, "Dead load", "Along the member. A negative load pulls on it.")
	LiveForce     = forceField(loads.Live, "Floor live load", "People and furniture.")
	RoofLiveForce = forceField(loads.RoofLive, "Roof live load", "Workers and materials. It is not added to snow.")
	SnowForce     = forceField(loads.Snow, "Snow load", "")
	WindForce     = forceField(loads.Wind, "Wind load", "Along the member, at strength level. Uplift is negative.")
	SeismicForce  = forceField(loads.Seismic, "Seismic load", "Along the member, at strength level. It acts both ways.")
	CarriesField  = job.Field{
		Name: "carries", Label: "Carries", Kind: calc.Links, Blank: "B1:2; B2:1",
		Help: "The reactions of other members of the project.",
	}
)

// Field is the input of one load case, in a unit. The caller gives it a range.
func Field(c loads.Case, label, help string, unit units.Unit) job.Field {
	field := job.Field{Name: Names[c], Label: label, Help: help, Kind: calc.Quantity, Unit: unit, Default: "0"}
	if c == loads.Snow {
		field.Vary = SnowLevel
	}
	return field
}

func lineField(c loads.Case, label, help string) job.Field {
	field := Field(c, label, help, units.PLF)
	field.Min, field.Max = -1e5, 1e5
	return PerLength(field)
}

func forceField(c loads.Case, label, help string) job.Field {
	field := Field(c, label, help, units.Pounds)
	field.Min, field.Max = -1e7, 1e7
	return field
}

// AreaField is the input of a load that bears down on a floor or roof, of at most so many psf.
func AreaField(c loads.Case, label, help string, most float64) job.Field {
	field := Field(c, label, help, units.PSF)
	field.Min, field.Max, field.OrZero = 0.01, most, true
	return field
}

// SnowLevel is the Vary of a snow field: it says which level of snow load the standard in use expects.
func SnowLevel(field job.Field, form *job.Form) job.Field {
	field.Help = "Roof snow at service level, as ASCE 7-16 gives it."
	if form.Choice("loading") == "asce7-22" {
		field.Help = "Roof snow at strength level, as ASCE 7-22 gives it."
	}
	return field
}

// Typed reads the input of each load case up to the last that the calculator has, be it a force or a load per area.
func Typed(form *job.Form, last loads.Case) (typed loads.ByCase) {
	for c, name := range Names[:last+1] {
		typed[c] = form.Number(name)
	}
	return typed
}
