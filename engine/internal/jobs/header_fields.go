package jobs

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// above is what stands over an opening.
type above struct {
	id, name string
	roof     bool
	// floors and walls count those carried. share is the part of the building's width that each floor puts on the header.
	floors, walls, share float64
}

const ceilingOnly = "interior-ceiling"

// The first seven are the rows of IRC Tables R602.7(1) and (2).
var aboves = []above{
	{"roof", "Roof and ceiling", true, 0, 0, 0},
	{"roof-1-center", "Roof, a floor with a middle wall", true, 1, 1, 0.25},
	{"roof-1-clear", "Roof, a clear-span floor", true, 1, 1, 0.5},
	{"roof-2-center", "Roof, two floors with a middle wall", true, 2, 2, 0.25},
	{"roof-2-clear", "Roof, two clear-span floors", true, 2, 2, 0.5},
	{"interior-1", "Inside wall, one floor", false, 1, 0, 0.5},
	{"interior-2", "Inside wall, two floors", false, 2, 1, 0.5},
	{ceilingOnly, "Inside wall, ceiling only", false, 0, 0, 0.5},
}

func readAbove(form *job.Form) above {
	return aboves[max(0, slices.IndexFunc(aboves, func(a above) bool { return a.id == form.Choice("supports") }))]
}

func underRoof(form *job.Form) bool   { return readAbove(form).roof }
func underFloors(form *job.Form) bool { return readAbove(form).floors > 0 }
func underAttic(form *job.Form) bool {
	return form.Choice("supports") == ceilingOnly || form.Switch("attic")
}

func supportsField() job.Field {
	field := job.Field{
		Name: "supports", Label: "What stands above", Kind: calc.OneOf, Required: true, Pictured: true,
		Help: "If a post or a beam from above lands on the header, use the beam calculator.",
	}
	for _, a := range aboves {
		field.Choices = append(field.Choices, calc.Choice{ID: a.id, Name: a.name})
	}
	return field
}

var (
	// materialInputs are those of the beam calculator that the header is given as they are.
	materialInputs = []string{
		"material", "species", "grade", "combination", "values_from", "product", "size", "plies", "fb", "fv", "fc_perp", "e", "e_basis", "emin",
		"depth_exponent", "density",
	}
	serviceInputs = []string{"max_depth", "ply_factor", "self_weight", "live_limit", "total_limit"}
)

func headerMaterialFields() []job.Field {
	fields := borrow(&beams.Beam, materialInputs...)
	for i := range fields {
		switch field := &fields[i]; field.Name {
		case "material":
			*field = wood.MaterialField(wood.SawnChoice, wood.GlulamChoice, wood.CompositeChoice)
		case "size":
			field.When = nil
		case "plies":
			field.Default, field.Blank, field.Help = "", "fewest that work", "Pieces side by side. With a size, 1 if it does not say."
			field.Obvious = false
		}
	}
	for _, field := range borrow(&beams.Beam, serviceInputs...) {
		fields = append(fields, field.In("Sizing"))
	}
	return fields
}

var headerFields = slices.Concat(
	[]job.Field{
		supportsField(),
		{
			Name: "attic", Label: "A ceiling or attic bears on it too", Kind: calc.Switch, Default: no, Strict: true,
			When: job.Is("supports", "interior-1", "interior-2"), Help: "Through a wall on the top floor. Trusses do not.",
		},
		lengthField("opening", "Opening", "The clear width, between the jack studs.", 1, 40),
		lengthField("building_width", "Building width", "From outside wall to outside wall, the way that the joists or trusses run.", 4, 80),
		groundSnowField.Only(underRoof),
		usually(lengthField("wall_height", "Wall height", "Of the wall with the opening, for its jack studs.", 4, 14), "8"),
		{
			Name: "wall", Label: "Wall studs", Kind: calc.OneOf, Blank: "As deep as the header needs",
			Choices: job.Options("2x4", "2x4", "2x6", "2x6", "2x8", "2x8"), Help: "The header must fit within them.",
		},
		{
			Name: "top_edge", Label: "The header sits", Kind: calc.OneOf, Blank: "Not said", Worse: leftToMembers,
			Choices: job.Options("braced", "Tight under the plates or joists", "unbraced", "Under short studs"),
			Help:    "Short studs do not keep a long header from twisting.",
		},
	},
	headerMaterialFields(),
	[]job.Field{
		eaveField.In(loadsFold).Only(underRoof),
		areaLoadField("roof_dead", "Roof and ceiling weight", "On the level. Tile needs more than the IRC's 20 psf.", "20", 1).Only(underRoof),
		areaLoadField("roof_live", "Roof live load", "Workers and materials. It is not added to snow.", "20", 0).Only(underRoof),
		areaLoadField("floor_dead", "Floor weight", "Tile or concrete needs more than the IRC's 10 psf.", "10", 1).Only(underFloors),
		floorLiveField("floor_live", "Live load on each floor", "People and furniture.", 0).Only(underFloors),
		areaLoadField("attic_dead", "Ceiling weight", "With its joists and insulation.", "10", 1).Only(underAttic),
		areaLoadField("attic_live", "Attic live load", "20 psf allows light storage.", "20", 0).Only(underAttic),
		{
			Name: "wall_dead", Label: "Weight of each wall above", Kind: calc.Quantity, Unit: units.PLF, Max: 2000, Default: "121",
			Fold: loadsFold, When: underFloors, Help: "For each story. Brick or stucco needs more.",
		},
	},
	basisFields,
)

var (
	lumberHeader = calc.Inputs{"material": wood.SawnID, "species": "douglas-fir-larch", "grade": "no2"}
	glulamHeader = calc.Inputs{"material": wood.GlulamID, "combination": "24f-v4-df"}
	lvlHeader    = calc.Inputs{"material": wood.CompositeID, "product": wood.UsualLVL}
)

// Header is the calculator for an opening in a bearing wall.
var Header = job.Calculator{
	Name: "header", Title: "Header", Group: job.WholeJobs,
	Question: "What do I need over a window or a garage door, or in place of a bearing wall?",
	Fields:   headerFields,
	Example: calc.Inputs{
		"supports": "roof", "opening": "6", "building_width": "28", "ground_snow": "30", "wall": "2x6",
		"species": "douglas-fir-larch", "grade": "no2",
	},
	Presets: []calc.Preset{
		job.Preset("Window or door", materialInputs, lumberHeader, calc.Inputs{
			"supports": "roof", "opening": "6", "building_width": "28", "wall": "2x6",
		}),
		job.Preset("Garage door", materialInputs, lvlHeader, calc.Inputs{
			"supports": "roof", "opening": "16.25", "building_width": "24", "wall": "2x6",
		}),
		job.Preset("Take out a wall", materialInputs, lvlHeader, calc.Inputs{
			"supports": "interior-1", "opening": "12", "building_width": "28", "wall": "2x4",
		}),
	},
	Run: runHeader,
}
