package columns

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// Column is the calculator for posts and studs.
var Column = job.Calculator{
	Name: "column", Title: "Column", Question: "How much does this post or stud carry?", Group: job.SizeAMember,
	Fields: slices.Concat(
		postFields, []job.Field{
			loading.DeadForce, loading.LiveForce, loading.SnowForce, unloadedDuration,
			loading.WindForce.In(loading.MoreFold),
		},
		moreAxialFields, bracingFields, postFolds, []job.Field{
			wood.RepetitiveField.Only(func(*job.Form) bool { return false }),
			irc.LoadField.Only(irc.Outdoors), irc.AreaField,
		},
	),
	Example: calc.Inputs{"species": "douglas-fir-larch", "grade": "no2", "size": "6x6", "length": "10"},
	Presets: []calc.Preset{
		postPreset("Post", calc.Inputs{"size": "6x6", "length": "10"}),
		postPreset("Deck post", calc.Inputs{
			"size": "6x6", "length": "8", "wet": "yes", "incised": "yes", "dead": "700", "live": "2800",
		}),
		postPreset("Wall stud", calc.Inputs{
			"size": "2x6", "length": "9", "length_y": "0", "plate_species": "douglas-fir-larch",
		}),
		postPreset("Three nailed 2x6s", calc.Inputs{"size": "2x6", "length": "9", "plies": "3"}),
	},
	Run: runColumn,
}

// BeamColumn is the calculator for members with axial load and bending.
var BeamColumn = job.Calculator{
	Name: "beam-column", Title: "Beam-column",
	Question: "Will this stud, post or chord take axial load and bending together?", Group: job.SizeAMember,
	Fields: slices.Concat(
		postFields, []job.Field{
			loading.DeadForce, loading.LiveForce, loading.SnowForce,
			sideLoads("loads_x", "Side loads on the narrow face", "They bend it about its strong axis."),
			loading.TributaryField,
			unloadedDuration, loading.WindForce.In(loading.MoreFold),
		},
		moreAxialFields,
		[]job.Field{
			sideLoads("loads_y", "Side loads on the wide face", "They bend it about its weak axis.").In(loading.MoreFold),
			eccentricityField("x", "Eccentricity across the depth", "strong"),
			eccentricityField("y", "Eccentricity across the width", "weak"),
			{
				Name: "hole_area", Label: "Area lost to holes", Kind: calc.Quantity, Unit: units.SquareInches, Max: 500,
				Default: "0", Fold: loading.MoreFold,
				Help: "Hole diameter times thickness, for all the holes at one section.",
			},
		},
		bracingFields,
		[]job.Field{
			{
				Name: "unbraced", Label: "Loaded edge unbraced", Kind: calc.Quantity, Unit: units.Feet, Min: 0.1,
				Max: 200, OrZero: true, Default: "0",
				Fold: bracingFold, Help: "Between braces against twisting. 0 where sheathing is nailed along it.",
				Worse: bareEdge,
			},
			farEdgeField(),
			{
				Name: "supports", Label: "Side loads are held", Kind: calc.OneOf, Default: "both-ends",
				Fold: bracingFold, Help: "Positions are from the base.", Worse: freeAtTheTop,
				Choices: []calc.Choice{
					{ID: "both-ends", Name: "At both ends"}, {
						ID: "cantilever", Name: "At a fixed base only", Sets: calc.Inputs{"ke": "2.1"},
					},
				},
			},
			beams.PliesAsOneField.In(builtUpFold).Only(job.Is("fastening", nailed, bolted)), wood.LiveLimitField,
			wood.TotalLimitField,
			loading.WindDeflectionField, wood.RepetitiveField, studFactorField, wood.UnbondedField,
		},
		postFolds,
	),
	Example: calc.Inputs{
		"species": "douglas-fir-larch", "grade": "no2", "size": "2x6", "length": "10", "dead": "600", "snow": "900",
		"loads_x":   "W 30 psf",
		"tributary": "16 in", "length_y": "0", "repetitive": "yes", "live_limit": "240",
	},
	Presets: []calc.Preset{
		postPreset("Stud wall under wind", bendingNone, calc.Inputs{
			"size": "2x6", "length": "10", "dead": "600", "snow": "900", "loads_x": "W 30 psf", "tributary": "16 in",
			"length_y": "0", "repetitive": "yes",
			"live_limit": "240",
		}),
		postPreset("Post with a load off center", bendingNone, calc.Inputs{
			"size": "6x6", "length": "10", "dead": "2000", "live": "4000", "eccentricity_x": "1.5",
		}),
		postPreset("Bottom chord in tension", bendingNone, calc.Inputs{
			"size": "2x8", "length": "12", "dead": "-1200", "snow": "-1800", "loads_x": "D 20", "unbraced": "12",
			"hole_area": "0.85",
		}),
	},
	Run: runBeamColumn,
}

var bendingNone = calc.Inputs{
	"loads_x": "", "loads_y": "", "tributary": "", "eccentricity_x": "", "eccentricity_y": "", "unbraced": "",
	"hole_area": "", "repetitive": "",
	"unbraced_bottom": "", "live_limit": "", "supports": "",
}

func postPreset(name string, sets ...calc.Inputs) calc.Preset {
	cleared := []string{"length_x", "length_y", "ke", "plies", "wet", "incised", "plate_species"}
	return job.Preset(name, append(cleared, loading.Names[:]...), append([]calc.Inputs{wood.CommonLumber}, sets...)...)
}
