package site

import (
	"sync"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
	"kingpost/tables"
)

const (
	totalsFold = "Weight of the whole"

	roofUse, wallUse = "roof", "wall"
)

// AreaLoad is the calculator for the loads on a roof, a floor or a wall.
var AreaLoad = job.Calculator{
	Name: "area-load", Title: "Area load", Question: "What does this roof, floor or wall weigh and carry?", Group: job.SiteAndSoil,
	Fields: []job.Field{
		{
			Name: "use", Label: "Use", Kind: calc.OneOf, Blank: "Only the loads entered", Vary: offerUses,
			Help: "Sets the live load and the deflection limits.",
		},
		{
			Name: "layers", Label: "Layers", Kind: calc.Text, Item: "Layer", Blank: "Plywood 1/2 in; 2x10 at 16; Solar panels 3 psf",
			Help: "Pick them from the tables, or type a name and a weight.",
		},
		areaLoadField("dead", "Other dead load", "none", "Added to the layers: wiring, insulation and a margin, or the whole weight."),
		areaLoadField("live", "Floor live load", "by use", "To give another than the code's least."),
		snowLoadField(),
		slopeField(),
		{
			Name: "finish", Label: "Finish", Kind: calc.OneOf, When: job.Is("use", roofUse, wallUse), Vary: offerFinishes,
			Help: "A brittle finish needs stiffer framing.",
		},
		areaLoadField("roof_live", "Roof live load", "by use", "Workers and materials. It is not added to snow.").In(loading.MoreFold),
		{
			Name: "wind", Label: "Wind pressure", Kind: calc.Quantity, Unit: units.PSF, Min: -2000, Max: 2000, Blank: "none",
			Fold: loading.MoreFold, Help: "At strength level. Suction is negative.",
		},
		{
			Name: "partitions", Label: "Movable partitions", Kind: calc.Switch, Default: "no", Fold: loading.MoreFold,
			Help: "Adds 15 psf to a live load under 80 psf, as offices need.",
		},
		{
			Name: "area", Label: "Area", Kind: calc.Quantity, Unit: units.SquareFeet, Min: 1, Max: 1e6, Blank: "not given",
			Fold: totalsFold, Help: "In plan, for the seismic weight.",
		},
		lengthField("height", "Height of the wall", "not given", "For its weight per length.").In(totalsFold).Only(job.Is("use", wallUse)),
		wood.LoadingField,
	},
	Example: calc.Inputs{"use": roofUse, "layers": roofLayers, "dead": "3", "snow": "30", "pitch": "6"},
	Presets: []calc.Preset{
		areaPreset("Shingle roof", calc.Inputs{"use": roofUse, "layers": roofLayers, "dead": "3", "snow": "30", "pitch": "6"}),
		areaPreset("Living area floor", calc.Inputs{
			"use": "living", "layers": "Hardwood 7/8 in; Plywood 3/4 in; 2x10 at 16; Gypsum board 1/2 in", "dead": "1",
		}),
		areaPreset("Deck", calc.Inputs{"use": "deck", "layers": "Wood decking 2 in, Douglas fir; 2x10 at 16", "dead": "2"}),
		areaPreset("Outside wall", calc.Inputs{"use": wallUse, "layers": "Exterior 2x6 at 16 in, 5/8 in gypsum, insulated, 3/8 in siding", "height": "9"}),
	},
	Run: runAreaLoad,
}

const roofLayers = "Asphalt shingles; Plywood 1/2 in; 2x10 at 16; Gypsum board 1/2 in"

func areaPreset(name string, sets calc.Inputs) calc.Preset {
	return preset(name, []string{"dead", "live", "roof_live", "snow", "pitch", "finish", "height", "partitions"}, sets)
}

func snowLoadField() job.Field {
	field := areaLoadField("snow", "Snow load", "none", "")
	field.Vary = loading.SnowLevel
	return field
}

func slopeField() job.Field {
	field := pitchField.Only(func(form *job.Form) bool { return form.Choice("use") != wallUse })
	field.Label, field.Help = "Pitch", "The layers lie on the slope, so they weigh more for each area of plan."
	return field
}

var outdoorUses = []string{"deck", "balcony", "terrace", "fire-escape"}

var useAliases = map[string][]string{
	"living": {"floor", "residential", "living room"}, "sleeping": {"bedroom"}, "attic": {"ceiling"},
}

func offerUses(field job.Field, _ *job.Form) job.Field {
	field.Choices = uses()
	return field
}

var uses = sync.OnceValue(func() (choices []calc.Choice) {
	for _, use := range tables.LiveLoads() {
		choices = append(choices, calc.Choice{ID: use.ID, Name: use.Name, Group: use.Group, Aliases: useAliases[use.ID]})
	}
	return append(choices, calc.Choice{ID: wallUse, Name: "Outside wall", Group: "Walls"})
})

func offerFinishes(field job.Field, form *job.Form) job.Field {
	for _, limit := range tables.DeflectionLimits() {
		if limit.Surface == form.Choice("use") {
			field.Choices = append(field.Choices, calc.Choice{ID: limit.Finish, Name: limit.Name})
		}
	}
	if field.Choices == nil {
		field.Choices = job.Options("gypsum", "Gypsum board", "plaster", "Plaster", "brittle", "Brittle", "none", "None")
	}
	field.Default = field.Choices[0].ID
	return field
}
