package beams

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// Glulam is the calculator for a simple span of glulam.
var Glulam = job.Calculator{
	Name: "glulam", Title: "Glulam beam", Question: "What size of glulam beam or header do I need?",
	Group: job.SizeAMember,
	Fields: slices.Concat(
		[]job.Field{
			{
				Name: "span", Label: "Span", Kind: calc.Quantity, Unit: units.Feet, Min: 0.5, Max: 200, Required: true,
				Help: "Between the centers of the bearings.",
			},
			loading.DeadLine, loading.LiveLine, loading.SnowLine, loading.TributaryField, wood.CombinationField,
			wood.SizeField,
		},
		roofLiveFields, []job.Field{
			loadsField.In(loading.MoreFold), selfWeightField, sideLoadedField, loading.SDSField,
			loading.OverstrengthField,
			loading.ConcentratedField, loading.ReduceLiveField,
		},
		sizing.Fields, supportFields(bearingEnd, hangerEnd), notchFields, deflectionFields,
		[]job.Field{
			wood.WetField, wood.IncisedField, wood.RepetitiveField, wood.PliesField.In(wood.ServiceFold),
			wood.TemperatureField,
		},
		wood.LayupFields, wood.BasisFields, []job.Field{loading.SnowDurationField},
	),
	Example: calc.Inputs{
		"span": "24", "dead": "10 psf", "snow": "30 psf", "tributary": "24", "combination": "24f-v4-df",
		"live_limit": "240", "total_limit": "180",
	},
	Presets: glulamPresets,
	Run:     runGlulam,
}

// Beam is the calculator for any beam.
var Beam = job.Calculator{
	Name: "beam", Title: "Beam", Question: "Will this beam work, with overhangs, point loads or several spans?",
	Group: job.SizeAMember,
	Fields: slices.Concat(
		[]job.Field{
			job.OrTwoEntries(job.Field{
				Name: "spans", Label: "Spans", Kind: calc.List, Item: "Span", Unit: units.Feet, Min: 0.5, Max: 200,
				Required: true,
				Help:     "Center to center of the bearings, from the left.",
			}),
			overhangField("left", "Left overhang"), overhangField("right", "Right overhang"), slopeField,
			wood.MaterialField(wood.SawnChoice, wood.GlulamChoice, wood.CompositeChoice, wood.IJoistChoice),
			wood.SpeciesField, wood.GradeField, wood.CombinationField,
		},
		wood.ProductFields, []job.Field{wood.SizeField.Only(hasSize).Strictly(), wood.PliesField},
		wood.CompositeFields, iJoistFields,
		[]job.Field{loading.DeadLine, loading.LiveLine, loading.SnowLine, loading.TributaryField, loadsField},
		roofLiveFields,
		[]job.Field{
			selfWeightField, sideLoadedField, loading.SDSField, loading.OverstrengthField,
			loading.ConcentratedField, loading.ReduceLiveField,
			{
				Name: "pattern", Label: "Pattern the loads", Kind: calc.Switch, Default: "yes", Fold: loading.MoreFold,
				Help:  "Try live load and snow on every choice of spans, as the code requires.",
				Worse: patternedAfterAll, Ambiguous: true,
			},
			{
				Name: "spacing", Label: "Spacing, if a joist", Kind: calc.Quantity, Unit: units.Inches, Min: 1.5,
				Max: 240, Blank: "a single beam", Fold: loading.MoreFold,
				Help: "Only for a project, to hand the reactions down as a line load. " +
					"Loads in psf still act on the tributary width.",
				Worse: oneOfARow, Ambiguous: true,
			},
		},
		sizing.Fields, []job.Field{StiffenersField.In(supportsFold)}, supportFields(bearingEnd, hangerEnd, fixedEnd, freeEnd),
		[]job.Field{
			job.OrTwoEntries(job.Field{
				Name: "hinges", Label: "Hinges", Kind: calc.List, Item: "Hinge", Unit: units.Feet, Min: 0.01, Max: 4400,
				Fold: supportsFold,
				Help: "Joints that carry no moment, measured from the left end of the beam.",
			}),
			bracingField, PliesAsOneField.In(supportsFold),
			{
				Name: "flat", Label: "Laid flat", Kind: calc.Switch, Default: "no", Fold: supportsFold,
				When: wood.Is(wood.SawnID, wood.GlulamID), Strict: true,
				Help: "Bent about its weak axis.",
			},
		},
		notchFields, deflectionFields,
		[]job.Field{
			{
				Name: "unseasoned", Label: "Installed green", Kind: calc.Switch, Default: "no", Fold: wood.LimitsFold,
				Help: "Unseasoned lumber creeps more.",
				When: func(form *job.Form) bool { return form.Switch("creep") && wood.Is(wood.SawnID)(form) },
			},
		},
		serviceFields, []job.Field{wood.UnbondedField.Only(func(form *job.Form) bool { return form.Switch("flat") })},
		[]job.Field{irc.LoadField.Only(irc.Outdoors), irc.WidthField},
		wood.BasisFields, []job.Field{loading.SnowDurationField},
	),
	Example: calc.Inputs{
		"spans": "14; 11", "overhang_right": "3", "dead": "12 psf", "live": "40 psf", "tributary": "12",
		"loads":       "D 600 lb at 6; L 1400 lb at 6",
		"combination": "24f-v8-df", "size": "5-1/8x12", "yard": "yes",
	},
	Presets: beamPresets,
	Run:     runBeam,
}
