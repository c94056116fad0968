package wood

import (
	"math"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/nds"
	"kingpost/engine/units"
	"kingpost/tables"
)

const shearFree = "shear-free"

var eBasisField = job.Field{
	Name: "e_basis", Label: "That E is", Kind: calc.OneOf, Default: "apparent", When: IsTyped(CompositeID),
	Help: "The E in a grade's name is the true one.",
	Choices: []calc.Choice{
		{ID: "apparent", Name: "Apparent: it allows for shear"},
		{ID: shearFree, Name: "True: add shear deflection", Aliases: []string{"true"}},
	},
	Worse: job.Or(calc.Inputs{"e_basis": shearFree},
		"E is the maker's apparent value, not the true one in the grade's name"),
}

// LengthFactorField is for calculators that put composite lumber in tension. Its worse reading is the steepest of the
// makers' rules that is known, (4 ft/L)^(1/8).
var LengthFactorField = job.Field{
	Name: "length_factor", Label: "Length factor on Ft", Kind: calc.Quantity, Min: 0.3, Max: 1, Blank: "1",
	When: func(form *job.Form) bool { return Is(CompositeID)(form) && (form.Has("ft") || !typesValues(form)) },
	Help: "Makers give Ft for a short length, and a factor that lowers it for a longer one.",
	Worse: func(j *job.Job) []job.Reading {
		c := tables.FindComposite(j.Choice("product"))
		pulled := slices.ContainsFunc(j.Checks, func(check calc.Check) bool { return check.ID == "tension" })
		if !typesValues(j.Form) && (!pulled || tables.Published(c.LengthExponent)) {
			return nil
		}
		factor := min(1, math.Pow(48/j.Number("length"), 1.0/8))
		return []job.Reading{{
			Sets:     calc.Inputs{"length_factor": job.AsInput(factor)},
			Provided: "F_t allows for the maker's length factor already",
		}}
	},
}

// inTheWeather doubts that a member is dry under one that is not, as a deck's beam under its joists.
func inTheWeather(j *job.Job) []job.Reading {
	if j.UnderWet() == "" {
		return nil
	}
	return []job.Reading{{
		Sets: calc.Inputs{"wet": "yes"}, Provided: "it is kept from the weather, unlike " + j.UnderWet(),
	}}
}

func treatedIfWet(j *job.Job) []job.Reading {
	if !j.Switch("wet") && (j.UnderWet() == "" || j.Typed("wet") != "") {
		return nil
	}
	return AsTreated(j)
}

// IsHardToTreat reports a species that is usually incised to take a preservative.
func IsHardToTreat(species string) bool {
	return strings.Contains(species, "fir") || strings.Contains(species, "spruce") || strings.Contains(species, "hemlock")
}

// AsTreated is the reading of lumber that is treated for the weather.
func AsTreated(j *job.Job) []job.Reading {
	if !j.Declares("species") || !IsHardToTreat(j.Choice("species")) {
		return nil
	}
	return []job.Reading{{Sets: calc.Inputs{"incised": "yes"}, Provided: "the lumber is not incised for its treatment"}}
}

// The widths that are sold under a nominal one.
var (
	compositeWidths = map[float64]float64{2: 1.75, 4: 3.5, 6: 5.25, 8: 7}
	glulamWidths    = map[float64]float64{2: 1.5, 4: 3.125, 6: 5.125, 8: 6.75, 10: 8.75, 12: 10.75}
)

// asNominal reads a size such as 4x12 as a yard would, where it has been taken as measured. A decimal point settles it.
func asNominal(j *job.Job) []job.Reading {
	if material(j.Form) == SawnID {
		return nil
	}
	typed, err := ParseActual(j.Text("size"))
	if err == nil && IsListed(CompositeID)(j.Form) {
		return listedReadings(j, typed)
	}
	if err != nil || measured(j.Typed("size")) {
		return nil
	}
	sold := Size{B: compositeWidths[typed.B], D: typed.D}
	switch material(j.Form) {
	case GlulamID:
		sold = Size{B: glulamWidths[typed.B], D: 1.5 * math.Floor(typed.D/1.5)}
	default:
		if typed.D <= 12 && typed.D == math.Floor(typed.D) {
			sold.D = nds.DressedLumber(int(typed.D))
		}
	}
	if sold.B == 0 {
		return nil
	}
	return []job.Reading{{
		Sets: calc.Inputs{"size": sold.ID()},
		Provided: "it measures a full " + typed.Name(j.System()) + " (type " + job.AsInput(typed.B) + ".0x" +
			job.AsInput(typed.D) + " to say so), not " + sold.Name(j.System()),
	}}
}

// measured reports a decimal point before the x of a size.
func measured(size string) bool {
	breadth, _, _ := strings.Cut(units.Plain(size), "x")
	return strings.Contains(breadth, ".0")
}

// RefuseLone refuses the repetitive factor to a member that carries a greater width than such members may be apart.
// Three plies or more are members in contact (NDS 4.3.9).
func (s *Spec) RefuseLone(width float64) error {
	if !s.Service.Repetitive || s.Plies >= 3 || width <= RepetitiveSpacing+1e-9 {
		return nil
	}
	return job.Blame("repetitive", "This is for members at most 24 in apart, which share their load. "+
		"This one carries a greater width alone: turn it off.")
}
