package columns

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/uniform"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// studFactors are those of SDPWS Table 3.1.1.1. The table falls with depth, so a size whose own figure has no source
// takes that of the next deeper one.
var studFactors = map[string]float64{"2x4": 1.5, "2x6": 1.25, "2x8": 1.25}

const studWallRule = "Under wind the studs take the wall stud factor: they have ½ in gypsum board inside, and ⅜ in or " +
	"thicker panels outside, blocked and nailed as SDPWS 3.1.1.1 requires."

var studFactorField = job.Field{
	Name: "stud_factor", Label: "Wall stud factor", Kind: calc.Switch, Default: "no", Fold: wood.ServiceFold,
	Strict: true,
	Help:   "More bending strength under wind, for a wall with gypsum board inside and blocked panels outside.",
	When:   func(form *job.Form) bool { return wood.Is(wood.SawnID)(form) && form.Switch("repetitive") },
}

func wallLoad(c loads.Case, label, help string) job.Field {
	field := loading.Field(c, label, help, units.PLF)
	field.Min, field.Max, field.OrZero = 0.01, 1e5, true
	return field
}

// StudWall is the beam-column calculator, asked in the terms of a wall.
var StudWall = job.Calculator{
	Name: "stud-wall", Title: "Stud wall", Question: "What studs does this wall need, under its loads and the wind?",
	Group: job.SizeAMember,
	Fields: slices.Concat([]job.Field{
		{
			Name: "height", Label: "Height", Kind: calc.Quantity, Unit: units.Feet, Min: 1, Max: 40, Required: true,
			Help: "Of the studs, between the plates.",
		},
		{
			Name: "spacing", Label: "Spacing", Kind: calc.Quantity, Unit: units.Inches, Min: 4, Max: 24, Required: true,
			Help: "Center to center.", Choices: job.Options("12", "12", "16", "16", "24", "24"),
		},
		wood.SpeciesField, wood.GradeField, wood.SizeField,
		wallDead(),
		wallLoad(loads.Live, "Floor live load", "Per foot of wall."), wallLoad(loads.Snow, "Snow load", ""),
		{
			Name: "wind", Label: "Wind on the wall", Kind: calc.Quantity, Unit: units.PSF, Min: -300, Max: 300,
			Blank: "none",
			Help:  "The cladding pressure at strength level, which acts both ways. 0 for an inside wall.",
			Worse: pushedSideways, Ambiguous: true,
		},
		{
			Name: "faces", Label: "Sheathed on", Kind: calc.OneOf, Default: "2", Help: "Gypsum board counts.",
			Choices: job.Options("2", "Both faces", "1", "One face"),
			Worse:   job.Or(calc.Inputs{"faces": "1"}, "both faces are sheathed"),
		},
		wallLoad(loads.RoofLive, "Roof live load", "Per foot of wall. It is not added to snow.").In(loading.MoreFold),
		loading.CarriesField, inLineField, loading.OverstrengthField, wallPlateField(),
		wood.LimitField("live_limit", "Wind limit", "180",
			"180 suits gypsum board, 240 a brittle finish, and 360 stucco."),
		loading.WindDeflectionField, wallStudFactor(), wood.WetField, wood.IncisedField, wood.SawingField,
	}, wood.BasisFields, []job.Field{loading.SnowDurationField}),
	Example: calc.Inputs{
		"height": "9", "spacing": "16", "species": "douglas-fir-larch", "grade": "no2", "size": "2x6",
		"dead": "450", "live": "280", "snow": "480", "wind": "28", "faces": "2",
	},
	Presets: []calc.Preset{
		wallPreset("Outside wall", calc.Inputs{"height": "9", "dead": "450", "live": "280", "snow": "480", "wind": "28"}),
		wallPreset("Inside bearing wall", calc.Inputs{"height": "8", "dead": "260", "live": "560", "wind": "0"}),
		wallPreset("Tall gable wall", calc.Inputs{"height": "16", "dead": "180", "snow": "60", "wind": "32"}),
	},
	Run: runStudWall,
}

// wallDead is tried, if it is blank, as a wall of 10 psf.
func wallDead() job.Field {
	field := wallLoad(loads.Dead, "Dead load", "Per foot of wall, with the wall's own weight.")
	field.Worse = func(j *job.Job) []job.Reading {
		return []job.Reading{{
			Sets: calc.Inputs{"dead": job.AsInput(10 * j.Number("height") / 12)}, Heavier: true,
			Provided: "the wall's own weight may be left out",
		}}
	}
	return field
}

// pushedSideways gives an inside wall the 5 psf that the IBC asks of one, as wind at strength level.
func pushedSideways(j *job.Job) []job.Reading {
	switch {
	case !j.Has("wind"):
		return []job.Reading{{Sets: calc.Inputs{"wind": "30"}, Provided: "it is an inside wall, with no wind on it"}}
	case j.Number("wind") != 0:
		return nil
	}
	return []job.Reading{{
		Sets:     calc.Inputs{"wind": "8.4"},
		Provided: "the IBC's 5 psf on an inside wall does not apply (it is like a wind of 8.4 psf)",
	}}
}

func wallPreset(name string, sets calc.Inputs) calc.Preset {
	return job.Preset(name, []string{"size", "live", "roof_live", "snow"}, sets)
}

func wallPlateField() job.Field {
	field := wood.PlateField.In(plateFold)
	field.Blank = "As the studs"
	field.Worse = job.Or(calc.Inputs{field.Name: wood.SoftPlate}, "its plates are no softer than its studs")
	return field
}

func wallStudFactor() job.Field {
	field := studFactorField
	field.When = job.Is("faces", "2")
	return field
}

var wallNames = map[string]string{
	"length": "height", "length_x": "height", "loads_x": "wind", "unbraced_bottom": "faces", "stock": "size",
	"tributary": "spacing", "overstrength": "overstrength",
}

func runStudWall(j *job.Job) error {
	spacing := j.Number("spacing")
	inputs := j.GivenInputs("height", "wind", "faces")
	maps.Copy(inputs, calc.Inputs{
		"length": job.AsInput(j.Number("height")) + " in", "length_y": "0", "unbraced": "0", "repetitive": "yes",
		"wind_reverses": "yes", "self_weight": "no", "total_limit": "none", "stock": "2x4; 2x6; 2x8; 2x10; 2x12",
		"live_limit":    cmp.Or(inputs["live_limit"], "180"),
		"plate_species": cmp.Or(inputs["plate_species"], j.Choice("species")),
	})
	if j.Choice("faces") == "2" {
		inputs["unbraced_bottom"] = "0"
	}
	j.Sheet.Heading("Loads on one stud")
	for c, load := range loading.Typed(j.Form, loads.Snow) {
		delete(inputs, loading.Names[c])
		if load > 0 {
			inputs[loading.Names[c]] = job.AsInput(onOneStud(j.Sheet, loads.Case(c), load, spacing))
		}
	}
	if wind := math.Abs(j.Number("wind")); wind > 0 {
		inputs["loads_x"] = "W " + job.AsInput(uniform.Load.Apply(j.Sheet, wind, spacing)) + " lb/in"
	}
	if cmp.Or(inputs["dead"], inputs["live"], inputs["roof_live"], inputs["snow"], inputs["loads_x"],
		inputs["carries"]) == "" {
		return job.Blame("dead", "Enter a load: there is nothing to check.")
	}
	j.Assume("Sheathing braces the studs in the plane of the wall, and the plates pin their ends.")
	err := j.Adopt(&BeamColumn, inputs, wallNames)
	j.Answer.Subject += ", at " + j.Show(spacing, units.Inches) + " on center"
	j.Report("spacing_in", "", spacing, units.Inches)
	j.Related = nil
	j.Skip("King and jack studs at openings, bending of the top plates, uplift, and the wall as a shear wall")
	return err
}

func onOneStud(w *calc.Sheet, c loads.Case, load, spacing float64) float64 {
	return formula.Product(w, "Axial load, "+c.String(), "P", units.Pounds, "",
		formula.Term{Symbol: "w", Value: load}, formula.Term{Symbol: "s", Value: spacing})
}
