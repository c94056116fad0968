package spans

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
	"kingpost/tables"
)

const (
	rafterFold = "Slope, ties and wind"
	// heaviest bounds a load, in psf.
	heaviest = 2000
)

// Span is the calculator for joists and rafters.
var Span = job.Calculator{
	Name: "span", Title: "Joist and rafter spans", Question: "How far does this joist or rafter span?",
	Group: job.SizeAMember,
	Fields: slices.Concat([]job.Field{
		{
			Name: "member", Label: "Member", Kind: calc.OneOf, Required: true,
			Help: "Sets the deflection limit and the load duration.",
			Choices: []calc.Choice{
				{ID: "floor", Name: "Floor joist", Sets: ownLimit}, {
					ID: "ceiling", Name: "Ceiling joist", Sets: ownLimit,
				},
				{ID: "rafter", Name: "Rafter", Aliases: []string{"roof rafter"}, Sets: ownLimit},
				{ID: "deck", Name: "Deck joist", Sets: ownLimit},
			},
		},
		{
			Name: "span", Label: "Span you need", Kind: calc.Quantity, Unit: units.Feet, Min: 0.5, Max: 60,
			Blank: "optional",
			Help:  "Between the faces of the supports, measured level. Shows what works.",
			Vary: func(f job.Field, form *job.Form) job.Field {
				if isMade(form) {
					f.Help = "Between the centers of the bearings, measured level. Shows what works."
				}
				return f
			},
		},
		wood.MaterialField(startingAt(wood.SawnChoice, "2x10"), startingAt(wood.CompositeChoice, "1.75x11.875"),
			startingAt(wood.IJoistChoice, "11.875")),
		wood.SpeciesField, wood.GradeField, wood.ProductField,
		{
			Name: "size", Label: "Size", Kind: calc.OneOf, Choices: joistSizes(), Help: "Nominal size.", Obvious: true,
			Says:  wood.MemberCallout.SaysOfChoice,
			Blank: "Smallest that works",
			Vary: func(f job.Field, form *job.Form) job.Field {
				f.Required = form.Typed("span") == ""
				if isMade(form) {
					f.Choices, f.Unit, f.Unknown = wood.ProductSizes(form), units.Inches, unmadeSize
				}
				return f
			},
			Unknown: func(_ *job.Form, text string) string {
				return job.Quote(text) + " is not a standard size of joist. Give a nominal size, such as 2x10."
			},
		},
		{
			Name: "spacing", Label: "Spacing", Kind: calc.Quantity, Unit: units.Inches, Min: 1.5, Max: 240,
			Required: true,
			Help:     "Center to center.", Choices: job.Options("12", "12", "16", "16", "19.2", "19.2", "24", "24"),
		},
		deadAreaLoad(),
		liveAreaLoad(), snowAreaLoad(), loading.ConcentratedField, cutsField,
	}, rafterFields, thrustFields, bearingFields(), []job.Field{
		memberLimit(), loading.HalfDeadField, wood.LimitField("total_limit", "Total load limit", "none",
			"Sag under the whole load; none if it is not limited."),
		withWorse(wood.WetField, wetDeck), withWorse(wood.IncisedField, incisedDeck), sharedLoad(),
		wood.PliesField.In(wood.ServiceFold), wood.TemperatureField,
		wood.SplitField, wood.SawingField,
		wood.EditionField, wood.MethodField, wood.LoadingField, wood.StorageField, loading.SnowDurationField,
	}),
	Example: calc.Inputs{
		"member": "floor", "species": "douglas-fir-larch", "grade": "no2", "size": "2x10", "spacing": "16",
		"dead": "10", "live": "40",
	},
	// The live loads are those of ASCE 7 Table 4.3-1 for dwellings.
	Presets: []calc.Preset{
		spanPreset("Living area", "floor", "10", "40", "", "no"), spanPreset("Bedroom", "floor", "10", "30", "", "no"),
		spanPreset("Attic with storage", "ceiling", "10", "20", "", "no"),
		spanPreset("Attic, no storage", "ceiling", "5", "10", "", "no"),
		spanPreset("Deck", "deck", "10", "40", "", "yes"), spanPreset("Roof, no snow", "rafter", "10", "20", "", "no"),
		spanPreset("Snow roof", "rafter", "10", "20", "30", "no"),
	},
	Run: runSpan,
}

func startingAt(material calc.Choice, size string) calc.Choice {
	material.Sets = calc.Inputs{"size": size}
	return material
}

func unmadeSize(_ *job.Form, text string) string {
	return job.Quote(text) + " is not a size of this product. Choose one from its list; an I-joist's is its depth."
}

var ownLimit = calc.Inputs{"live_limit": ""}

// spanPreset takes lumber that stands outdoors to be wet, and incised for its treatment.
func spanPreset(name, member, dead, live, snow, outdoors string) calc.Preset {
	return calc.Preset{Name: name, Sets: calc.Inputs{
		"member": member, "dead": dead, "live": live, "snow": snow, "wet": outdoors, "incised": outdoors,
		"live_limit": "",
	}}
}

func joistSizes() (choices []calc.Choice) {
	for _, thickness := range [...]int{2, 3, 4, 6, 8} {
		for _, width := range [...]int{2, 3, 4, 5, 6, 8, 10, 12, 14, 16} {
			if id := wood.Nominal(thickness, width).ID(); width >= thickness {
				choices = append(choices, calc.Choice{ID: id, Name: id, Group: id[:1] + " in thick"})
			}
		}
	}
	return choices
}

func deadAreaLoad() job.Field {
	field := loading.AreaField(loads.Dead, "Dead load", "The weight of the construction, with the joists themselves.",
		heaviest)
	return withWorse(field, job.OrHeavier(calc.Inputs{"dead": "10"}, "it has no dead load, not even its own weight"))
}

func bearingFields() []job.Field {
	const fold = "Bearing"
	fields := sizing.BearingFields(fold, "At each end, on the wall or in the hanger.")
	fields[0] = beams.SeatField(fields[0]).Only(func(form *job.Form) bool {
		return form.Has("span") || wood.Is(wood.IJoistID)(form)
	})
	for i := 1; i < len(fields); i++ {
		fields[i] = fields[i].Only(job.Given("span")).Only(wood.HasSizes)
	}
	return append(fields, beams.StiffenersField.In(fold))
}

func liveAreaLoad() job.Field {
	field := loading.AreaField(loads.Live, "Live load", "People and furniture.", heaviest)
	field.Worse = usualLiveLoad
	field.Vary = func(f job.Field, form *job.Form) job.Field {
		if form.Choice("member") == "rafter" {
			f.Label, f.Help = "Roof live load", "Workers and materials. It is not added to snow."
		}
		return f
	}
	return field
}

func snowAreaLoad() job.Field {
	field := loading.AreaField(loads.Snow, "Snow load", "", heaviest)
	field.When = func(form *job.Form) bool {
		typed := form.Typed("snow")
		return job.Is("member", "rafter", "deck")(form) || typed != "" && typed != "0"
	}
	return field
}

func memberLimit() job.Field {
	field := wood.LiveLimitField
	field.Vary = func(f job.Field, form *job.Form) job.Field {
		switch form.Choice("member") {
		case "ceiling":
			f.Default = "240"
		case "rafter":
			f.Default = "180"
		}
		return f
	}
	return field
}

func sharedLoad() job.Field {
	field := wood.RepetitiveField
	field.Default = "yes"
	field.When = func(form *job.Form) bool {
		return form.Number("spacing") <= wood.RepetitiveSpacing && wood.HasSizes(form)
	}
	field.Vary = func(f job.Field, form *job.Form) job.Field {
		if form.Number("spacing") > wood.RepetitiveSpacing {
			f.Default = "no"
		}
		return f
	}
	return field
}

func isRafter(form *job.Form) bool { return form.Choice("member") == "rafter" }

func hasRafterWind(form *job.Form) bool {
	return isRafter(form) && wood.ReadEdition(form) == tables.NDS2001
}

var rafterFields = []job.Field{
	{
		Name: "pitch", Label: "Pitch", Kind: calc.Text, Pitch: true, Max: 24,
		Fold: rafterFold, When: isRafter, Blank: "not given",
		Help: "Inches of rise in 12 of run: 6, or 6:12. Or an angle: 41 deg.", Worse: steeperRoof, Ambiguous: true,
	},
	{
		Name: "slope_adjustment", Label: "Reduce roof live load for slope", Kind: calc.Switch, Default: "no",
		Fold: rafterFold, When: isRafter,
		Help: "For roofs steeper than 4:12. Snow is not reduced.",
	},
	{
		Name: "dead_on_slope", Label: "Dead load is per area of slope", Kind: calc.Switch, Default: "no",
		Fold: rafterFold, When: isRafter,
		Help: "Otherwise it is taken per area of level plan, as span tables do.", Worse: deadAlongTheSlope,
	},
	{
		Name: "eave", Label: "Eave", Kind: calc.Quantity, Unit: units.Feet, Min: 0.05, Max: 8, OrZero: true,
		Blank: "none",
		Fold:  rafterFold, Strict: true, Help: "The overhang past the wall, measured level. It needs the span.",
		When: func(form *job.Form) bool { return isRafter(form) && form.Has("span") },
	},
	icedEaveField,
	{
		Name: "ridge", Label: "At the top", Kind: calc.OneOf, Fold: rafterFold, When: isRafter,
		Blank:   "A board, unless a member carries it",
		Help:    "With a ridge board and ties, the walls take all the load. A ridge beam or a higher wall takes half.",
		Choices: job.Options("board", "A ridge board, with ties", "beam", "A ridge beam or a wall", "shed", "The top of a shed roof"),
	},
	{
		Name: "tie_height", Label: "Height of the ties", Kind: calc.OneOf, Default: "0", Fold: rafterFold,
		When: isRafter, Strict: true,
		Help: "Tie height over ridge height, both above the wall plate. Round up.",
		Vary: func(f job.Field, _ *job.Form) job.Field {
			f.Choices = job.Options("0", "At the plates, or a ridge beam")
			for _, tie := range tables.RafterTies() {
				f.Choices = append(f.Choices, calc.Choice{
					ID: tie.HeightRatio, Name: tie.HeightRatio + " of the ridge height",
				})
			}
			return f
		},
	},
	{
		Name: "wind_speed", Label: "Wind speed", Kind: calc.OneOf, Unit: units.MPH, Fold: rafterFold,
		When: hasRafterWind, Strict: true,
		Blank: "Not considered", Help: "The three-second gust of the 2001 codes, " +
			"which is lower than today's mapped speed.",
		Vary: func(f job.Field, _ *job.Form) job.Field {
			for _, speed := range tables.RafterWindSpeeds() {
				f.Choices = append(f.Choices, calc.Choice{ID: speed, Name: speed + " mph"})
			}
			return f
		},
	},
	{
		Name: "exposure", Label: "Exposure", Kind: calc.OneOf, Default: "b", Fold: rafterFold,
		When: job.Given("wind_speed"),
		Help: "The terrain upwind.", Choices: job.Options("b", "B: town or woods", "c", "C: open country"),
	},
}
