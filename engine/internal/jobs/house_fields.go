package jobs

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/footings"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/site"
	"kingpost/engine/units"
)

const openingsFold = "Windows and doors"

func openingsField(s side) job.Field {
	from := "the left end"
	if s.gable {
		from = "the back"
	}
	return job.Field{
		Name: s.input(), Label: s.name + " wall", Kind: calc.Text, Fold: openingsFold, Blank: "a 3 ft window in each 12 ft",
		Help: "Width x height at the distance from " + from + " of the plan, in feet: 3 x 4 at 2; 3 x 6'8\" at 8. Or none.",
	}
}

func siteFields() []job.Field {
	fields := slices.Concat([]job.Field{groundSnowField}, borrow(&site.Wind, "speed", "exposure"), borrow(&site.Seismic, "sds", "sd1", "s1"))
	// A shear wall takes no more.
	fields[3].Max = 3
	return fields
}

var houseFields = slices.Concat(
	[]job.Field{
		lengthField("width", "Width", "Across the ridge, from wall to wall.", 10, 44),
		lengthField("length", "Length", "Along the ridge. The front and back walls carry the roof.", 10, 100),
		{
			Name: "story_heights", Label: "Story heights", Kind: calc.List, Item: "Story", Unit: units.Feet, Min: 7, Max: 14,
			Required: true, Help: "One or two, from the ground up: floor to floor, and last to the eave.",
		},
		{
			Name: "pitch", Label: "Roof pitch", Kind: calc.Quantity, Pitch: true, Min: 0.25, Max: 12, Required: true,
			Help: "Rise in 12, such as 6:12, or an angle such as 30 deg.",
		},
		{
			Name: "roof_framing", Label: "Roof framing", Kind: calc.OneOf, Default: "trusses",
			Choices: job.Options("trusses", "Trusses", "rafters", "Rafters and ceiling joists"),
			Help:    "Trusses span the whole width, and are left to their maker.",
		},
		{
			Name: "ground_floor", Label: "Ground floor", Kind: calc.OneOf, Default: "framed",
			Choices: job.Options("framed", "Joists over a crawl space", "slab", "Slab on the ground"),
			Help:    "Joists meet on a girder down the middle.", Obvious: true,
		},
	},
	siteFields(), borrow(&footings.Calculator, "soil"), lumberFields("douglas-fir-larch"),
	[]job.Field{
		openingsField(sides[front]), openingsField(sides[back]), openingsField(sides[left]), openingsField(sides[right]),
		{
			Name: "roof", Label: "Roof shape", Kind: calc.OneOf, Default: "gable", Fold: framingFold,
			Choices: job.Options("gable", "Gable", "hip", "Hip", "monoslope", "Monoslope"), Help: "Only a gable roof is covered.",
		},
		eaveField.In(framingFold),
		{
			Name: "wall", Label: "Outside wall studs", Kind: calc.OneOf, Default: "2x6", Fold: framingFold,
			Choices: job.Options("2x4", "2x4", "2x6", "2x6", "2x8", "2x8"), Help: "Their spacing is found.",
		},
		{
			Name: "posts", Label: "Posts under the girder", Kind: calc.Count, Min: 2, Max: 30, Blank: "as usual", Fold: framingFold,
			When: job.Is("ground_floor", "framed"), Help: "More posts allow a smaller girder and smaller footings.",
		},
		usually(lengthField("foundation_height", "Foundation wall height", "From the footing to the sill.", 1.5, 10), "3").In(framingFold),
		areaLoadField("roof_dead", "Roof weight", "Per area of slope, with its framing. With trusses, the ceiling too.", "15", 1),
		areaLoadField("ceiling_dead", "Ceiling weight", "With its joists and insulation.", "7", 1).Only(job.Is("roof_framing", "rafters")),
		areaLoadField("floor_dead", "Floor weight", "With its joists, the ceiling under it and light partitions.", "15", 1),
		floorLiveField("floor_live", "Live load on each floor", "People and furniture.", 1),
		areaLoadField("wall_dead", "Outside wall weight", "Per area of wall. Stucco needs more, and brick is not covered.", "12", 1),
		areaLoadField("inside_wall_dead", "Middle wall weight", "Per area of wall.", "8", 1),
		{
			Name: "winter_wind", Label: "Winter wind, W2", Kind: calc.Quantity, Min: 0.05, Max: 1, Default: "0.65", Fold: loadsFold,
			When: job.Is("loading", "asce7-22"), Help: "From the ASCE Hazard Tool. 0.65 is about the most that it gives.",
		},
	},
	basisFields,
)

// House is the calculator for a rectangular gable house.
var House = job.Calculator{
	Name: "house", Title: "House", Group: job.WholeJobs, Question: "What does a simple house need, from its roof to its footings?",
	Fields: houseFields,
	Example: calc.Inputs{
		"width": "26", "length": "40", "story_heights": "9", "pitch": "6", "ground_snow": "30", "speed": "115", "exposure": "b",
		"sds": "0.4", "sd1": "0.2", "s1": "0.12",
	},
	Presets: []calc.Preset{
		{Name: "One story", Sets: calc.Inputs{"story_heights": "9"}},
		{Name: "Two stories", Sets: calc.Inputs{"story_heights": "9; 8"}},
	},
	Run: runHouse,
}
