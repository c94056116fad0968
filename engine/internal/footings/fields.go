// Package footings sizes and checks a spread footing under a post, a beam or a wall. Its concrete clauses are in
// package aci318.
package footings

import (
	"maps"
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
	"kingpost/tables"
)

const (
	square, round, strip = "square", "round", "strip"

	concreteFold = "Concrete and bars"
	groundFold   = "Depth, pier and plate"

	widest, thickest = 240, 60
)

// Calculator is the calculator for footings.
var Calculator = job.Calculator{
	Name: "footing", Title: "Footing", Question: "How big a footing does this post or wall need?", Group: job.SiteAndSoil,
	Fields:  slices.Concat(sizeFields, loadFields, concreteFields, groundFields, deckFields, []job.Field{wood.LoadingField}),
	Example: calc.Inputs{"shape": square, "post": "5.5", "dead": "3000", "live": "4000", "snow": "2500", "soil": "1500"},
	Presets: []calc.Preset{
		preset("Post in a house", calc.Inputs{"shape": square, "post": "5.5", "dead": "3000", "live": "4000", "snow": "2500"}),
		preset("Deck post", calc.Inputs{"shape": round, "post": "5.5", "dead": "700", "live": "2800"}),
		preset("Bearing wall", calc.Inputs{"shape": strip, "post": "8", "stem": "30", "dead": "600", "live": "560", "snow": "450"}),
		preset("Heavy post, with bars", calc.Inputs{"shape": square, "post": "7.5", "dead": "12000", "live": "18000", "bars": "6 #5"}),
		preset("Porch post in wind", calc.Inputs{"shape": square, "post": "5.5", "dead": "600", "snow": "1500", "wind": "-1600", "depth": "36"}),
	},
	Run: run,
}

func preset(name string, sets calc.Inputs) calc.Preset {
	all := calc.Inputs{}
	for _, input := range append(loading.Names[:], "width", "thickness", "bars", "stem", "depth", "plate") {
		all[input] = ""
	}
	maps.Copy(all, sets)
	return calc.Preset{Name: name, Sets: all}
}

var isStrip = job.Is("shape", strip)

func inches(name, label string, least, most float64, blank, help string) job.Field {
	return job.Field{Name: name, Label: label, Kind: calc.Quantity, Unit: units.Inches, Min: least, Max: most, Blank: blank, Help: help}
}

var sizeFields = []job.Field{
	{
		Name: "shape", Label: "Shape", Kind: calc.OneOf, Default: square, Help: "A strip runs under a wall, and is checked by the foot.",
		Choices: []calc.Choice{
			{ID: square, Name: "Square", Aliases: []string{"pad"}}, {ID: round, Name: "Round", Aliases: []string{"circular"}},
			{ID: strip, Name: "Strip", Aliases: []string{"continuous", "wall"}},
		},
	},
	{
		Name: "width", Label: "Width", Kind: calc.Quantity, Unit: units.Inches, Min: 6, Max: widest, Says: sizeSays,
		Blank: "Smallest that works", Help: "The side, the diameter, or across a strip.",
	},
	inches("thickness", "Thickness", 4, thickest, "Thinnest that works", "Of the concrete, from its base."),
	{
		Name: "post", Label: "Post or pier", Kind: calc.Quantity, Unit: units.Inches, Min: 1, Max: 120,
		Blank: "as the post carried, or 3.5",
		Help:  "Its narrower side, as it stands on the footing: 5.5 for a 6x6.", Says: postSays,
		Vary: func(f job.Field, form *job.Form) job.Field {
			if isStrip(form) {
				f.Label, f.Help = "Wall thickness", "As it stands on the footing. For masonry, enter half of it."
				f.Blank = "3.5"
			}
			return f
		},
	},
	{
		Name: "soil", Label: "Allowable soil pressure", Kind: calc.Quantity, Unit: units.PSF, Min: 200, Max: 30000, Default: "1500",
		Help: "From the soil report. Without one, codes presume 1,500 psf for clay and 2,000 for sand.",
		Vary: func(f job.Field, _ *job.Form) job.Field {
			for _, soil := range tables.Soils() {
				f.Choices = append(f.Choices, calc.Choice{ID: job.AsInput(soil.PSF), Name: soil.Name})
			}
			return f
		},
	},
}

var loadFields = []job.Field{
	onFooting(loading.DeadForce, "Without the footing's own weight, which is added."),
	onFooting(loading.LiveForce, ""),
	onFooting(loading.SnowForce, ""),
	loading.CarriesField,
	onFooting(loading.RoofLiveForce, "").In(loading.MoreFold),
	onFooting(loading.WindForce, "At strength level. Uplift is negative.").In(loading.MoreFold),
	onFooting(loading.SeismicForce, "At strength level. It acts both up and down.").In(loading.MoreFold),
	loading.SDSField,
	{
		Name: "spread", Label: "One post or stud spreads over", Kind: calc.Quantity, Unit: units.Inches, Min: 6, Max: 1440,
		Default: "12", Fold: loading.MoreFold, When: isStrip,
		Help: "The length of strip that takes each single member carried: for studs, their spacing.",
	},
}

// onFooting makes a column's load a load per length on a strip.
func onFooting(field job.Field, help string) job.Field {
	if help != "" {
		field.Help = help
	}
	own := field.Vary
	field.Vary = func(f job.Field, form *job.Form) job.Field {
		if own != nil {
			f = own(f, form)
		}
		if isStrip(form) {
			f.Unit = units.PLF
		}
		return f
	}
	return field
}

func hasBars(form *job.Form) bool { return !isPlain(form.Text("bars")) }

var concreteFields = []job.Field{
	{
		Name: "concrete", Label: "Concrete strength, f′c", Kind: calc.Quantity, Unit: units.PSI, Min: 2000, Max: 10000,
		Default: "2500", Fold: concreteFold, Help: "2,500 psi is the least that codes allow.",
	},
	{
		Name: "bars", Label: "Bars", Kind: calc.Text, Blank: "none: plain", Fold: concreteFold,
		Help: "At the bottom, each way: 3 #5, or #4 at 12. In a strip, those across it.",
	},
	{
		Name: "steel", Label: "Yield strength, fy", Kind: calc.Quantity, Unit: units.PSI, Min: 30000, Max: 61000,
		Default: "60000", Fold: concreteFold, When: hasBars, Help: "60,000 psi for Grade 60.", Says: steelSays,
	},
	{
		Name: "cover", Label: "Cover", Kind: calc.Quantity, Unit: units.Inches, Min: 3, Max: 12, Default: "3",
		Fold: concreteFold, When: hasBars, Help: "Under the bars and beyond their ends. 3 in is the least against soil.",
	},
	inches("effective_depth", "Effective depth, d", 1, thickest, "from the cover", "To take one depth for both layers.").
		In(concreteFold).Only(hasBars),
	{
		Name: "hooked", Label: "Bars are hooked", Kind: calc.Switch, Default: "no", Fold: concreteFold, When: hasBars,
		Help: "Straight bars need a length to grip, which a small footing lacks.",
	},
	{
		Name: "density", Label: "Weight of concrete", Kind: calc.Quantity, Unit: units.PCF, Min: 135, Max: 160, Default: "150",
		Fold: concreteFold, Help: "Of normal weight. Lightweight concrete is not covered.",
	},
}

var groundFields = []job.Field{
	inches("depth", "Base below the ground", 4, 240, "no soil on top", "The soil on the footing then adds to its weight.").In(groundFold),
	{
		Name: "soil_weight", Label: "Weight of that soil", Kind: calc.Quantity, Unit: units.PCF, Min: 40, Max: 160, Default: "110",
		Fold: groundFold, When: job.Given("depth"), Help: "Use its buoyant weight below the water table.",
	},
	stemField(),
	inches("plate", "Steel base plate", 1, 120, "none", "Its side, if it is larger than the post and stiff enough to spread the load.").
		In(groundFold).Only(func(form *job.Form) bool { return !isStrip(form) }),
}

var deckFields = []job.Field{irc.LoadField.Only(func(form *job.Form) bool { return !isStrip(form) }), irc.AreaField}

// stemField doubts a strip under framing alone, which usually stands on a foundation wall.
func stemField() job.Field {
	field := inches("stem", "Concrete pier or wall, height", 1, 240, "none",
		"Its weight is added. It is as thick as the post or wall above.").In(groundFold)
	field.OrZero = true
	field.Worse = func(j *job.Job) []job.Reading {
		if !isStrip(j.Form) || !j.Has("carries") || j.Number("dead") != 0 {
			return nil
		}
		return []job.Reading{{
			Sets:     calc.Inputs{"stem": "24", "post": job.AsInput(j.NumberOr("post", 8))},
			Provided: "no foundation wall stands on it",
		}}
	}
	return field
}
