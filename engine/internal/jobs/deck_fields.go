package jobs

import (
	"slices"
	"strconv"

	"kingpost/engine/calc"
	"kingpost/engine/internal/footings"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
	"kingpost/tables"
)

const framingFold = "Framing"

// lumberFields are the species and grade of a job's dimension lumber.
func lumberFields(species string) []job.Field {
	kind, grade := usually(wood.SpeciesField, species), usually(wood.GradeField, "no2")
	kind.Vary = func(f job.Field, form *job.Form) job.Field {
		f.Choices = wood.SpeciesChoices(wood.ReadEdition(form), tables.Dimension)
		return f
	}
	grade.Vary = func(f job.Field, form *job.Form) job.Field {
		f.Choices = wood.GradeChoices(wood.ReadEdition(form), form.Choice("species"), tables.Dimension)
		return f
	}
	return []job.Field{kind, grade}
}

func readLumber(j *job.Job) calc.Inputs {
	return calc.Inputs{"species": j.Choice("species"), "grade": j.Choice("grade")}
}

func deckSnowField() job.Field {
	field := groundSnowField
	field.Required, field.Blank, field.Worse = false, "not said", job.Or(nil, "no snow lies on it")
	return field
}

func deckBeamChoices() (choices []calc.Choice) {
	for _, b := range builtUps {
		name := "(" + strconv.Itoa(b.plies) + ") " + b.size().ID()
		choices = append(choices, calc.Choice{ID: b.id(), Name: name})
	}
	return choices
}

var deckFields = slices.Concat(
	[]job.Field{
		lengthField("width", "Width", "Along the house.", 4, 60),
		lengthField("depth", "Depth", "Out from the house.", 3, 40),
		lengthField("height", "Height", "From the ground to the top of the boards, where that is greatest.", 0.5, 15),
		{
			Name: "support", Label: "The deck is", Kind: calc.OneOf, Default: "attached",
			Choices: job.Options("attached", "On a ledger", "free-standing", "Free-standing"),
			Help:    "A ledger cannot hang on brick veneer, or on a floor that overhangs.",
		},
		deckSnowField(),
	},
	borrow(&footings.Calculator, "soil"),
	[]job.Field{{
		Name: "frost_depth", Label: "Frost depth", Kind: calc.Quantity, Unit: units.Inches, Max: 120, Default: "36",
		Help: "From the building department. No footing is less than " + strconv.Itoa(irc.LeastFootingDepth) + " in deep.",
	}},
	lumberFields("southern-pine"),
	[]job.Field{
		{
			Name: "posts", Label: "Posts under each beam", Kind: calc.Count, Min: 2, Max: 16, Blank: "as usual", Fold: framingFold,
			Help: "More posts allow a smaller beam and smaller footings.",
		},
		{
			Name: "beam_size", Label: "Beam", Kind: calc.OneOf, Choices: deckBeamChoices(), Blank: "Lightest that works",
			Fold: framingFold, Help: "Choose one, and leave the posts blank to get the fewest.",
		},
		{
			Name: "joist_size", Label: "Joists", Kind: calc.OneOf, Blank: "Lightest that works", Fold: framingFold, Obvious: true,
			Choices: job.Options("2x6", "2x6", "2x8", "2x8", "2x10", "2x10", "2x12", "2x12"), Help: "Nominal size.",
		},
		{
			Name: "spacing", Label: "Joist spacing", Kind: calc.Quantity, Unit: units.Inches, Min: 8, Max: 24, Fold: framingFold,
			Blank: "16, or 12 if needed", Help: "Many composite boards need 12 in.",
		},
		{
			Name: "overhang", Label: "Joist overhang", Kind: calc.Quantity, Unit: units.Feet, Min: 0.1, Max: 5, OrZero: true,
			Blank: "as usual", Fold: framingFold, Help: "Past the middle of the beam.",
		},
		{
			Name: "bays", Label: "Joist spans", Kind: calc.Count, Min: 1, Max: 6, Blank: "as usual", Fold: framingFold,
			Help: "Each one more adds a beam, and shortens the joists.",
		},
		{
			Name: "footing_shape", Label: "Footings", Kind: calc.OneOf, Default: "round", Fold: framingFold, Obvious: true,
			Choices: job.Options("round", "Round", "square", "Square"), Help: "In plan.",
		},
		{
			Name: "incised", Label: "Incised", Kind: calc.Switch, Fold: framingFold,
			Help: "Treated firs and spruces have rows of small slits, which weaken them.",
			Vary: func(f job.Field, form *job.Form) job.Field {
				f.Default = no
				if wood.IsHardToTreat(form.Choice("species")) {
					f.Default = yes
				}
				return f
			},
		},
		areaLoadField("dead", "Dead load", "The boards, the joists and the guards. Pavers or tile weigh much more.", "10", 1),
		floorLiveField("live", "Live load", "People and furniture. Some codes ask for 60 psf, and a hot tub needs an engineer.", 0),
	},
	basisFields,
)

// Deck is the calculator for a whole deck.
var Deck = job.Calculator{
	Name: "deck", Title: "Deck", Group: job.WholeJobs, Question: "What joists, beam, posts and footings does my deck need?",
	Fields:  deckFields,
	Example: calc.Inputs{"width": "16", "depth": "12", "height": "6", "ground_snow": "25"},
	Run:     runDeck,
}
