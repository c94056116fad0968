package loading

import (
	"math"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

const (
	// heaviestUsual is the greatest bare number that might be a load in psf.
	heaviestUsual = 100
	// CloseSpacing is the greatest at which a row of members is taken to bear evenly.
	CloseSpacing = 24
)

// PerLength lets a uniform load be given per area as well. Beside a tributary width, a bare number may be meant so.
func PerLength(field job.Field) job.Field {
	field.Also, field.Ambiguous = units.PSF, true
	field.Worse = func(j *job.Job) []job.Reading {
		typed := j.Typed(field.Name)
		if typed == "" && field.Name == Names[loads.Dead] {
			return usualDeadLoad(j)
		}
		if !mayBePerArea(j, typed, [2]float64{0, heaviestUsual}) {
			return nil
		}
		name := "the " + strings.ReplaceAll(field.Name, "_", " ") + " load"
		return []job.Reading{asPerArea(name, typed, calc.Inputs{field.Name: typed + " psf"})}
	}
	return field
}

func mayBePerArea(j *job.Job, size string, usual [2]float64) bool {
	number, err := units.None.Parse(size)
	return err == nil && number != 0 && number >= usual[0] && number <= usual[1] && j.Number(TributaryField.Name) > 12
}

// usualPerArea bounds an entry among loads that might be in psf. A heavier dead load is more likely a wall.
var usualPerArea = [...][2]float64{
	loads.Dead: {0, 30}, loads.Live: {0, heaviestUsual}, loads.RoofLive: {0, 20}, loads.Snow: {0, heaviestUsual},
	loads.Wind: {-heaviestUsual, heaviestUsual}, loads.Seismic: {},
}

func asPerArea(name, size string, sets calc.Inputs) job.Reading {
	return job.Reading{Sets: sets, Provided: name + " is " + size + " plf, not " + size + " psf", Heavier: true}
}

// twoSpansCarried doubts a width of 16/12, which is taken as inches over twelve.
func twoSpansCarried(j *job.Job) []job.Reading {
	text := j.Typed("tributary")
	if !strings.Contains(text, "/12") {
		return nil
	}
	top, bottom := job.WorkedWidth(text)
	if bottom != 12 {
		return nil
	}
	return []job.Reading{{
		Sets: calc.Inputs{"tributary": job.AsInput((top + bottom) / 2)}, Heavier: true,
		Provided: job.Quote(text) + " is a width of " + job.AsInput(top) + " in, not two spans",
	}}
}

// usualDeadLoad gives a weight to a floor or roof that has only a live load or snow.
func usualDeadLoad(j *job.Job) []job.Reading {
	perArea := func(name string) bool { return j.Declares(name) && j.InAlso(name) }
	if j.Typed("loads") != "" || !slices.ContainsFunc(Names[loads.Live:loads.Wind], perArea) {
		return nil
	}
	return []job.Reading{{
		Sets: calc.Inputs{"dead": "10 psf"}, Provided: "what it carries has no dead load", Heavier: true,
	}}
}

// WholeSpacing doubts a joist or a stud that carries less than the width between it and the next.
func WholeSpacing(j *job.Job) []job.Reading {
	spacing, width := j.Number("spacing"), j.Number(TributaryField.Name)
	if width == 0 || width > spacing-0.01 {
		return nil
	}
	return []job.Reading{{
		Sets: calc.Inputs{TributaryField.Name: job.AsInput(spacing) + " in"}, Field: TributaryField.Name, Heavier: true,
		Provided: "each carries a width of only " + j.Show(width, units.Inches) + ", though they are " +
			j.Show(spacing, units.Inches) + " apart",
	}}
}

// doubt tries one entry of a list of loads in its other usual meaning.
func (l *Line) doubt(field string, items []string, i int, read []Applied) {
	if len(read) == 0 || l.j.IsTrial() {
		return
	}
	instead := func(entries ...string) calc.Inputs {
		return calc.Inputs{field: strings.Join(slices.Concat(items[:i], entries, items[i+1:]), "; ")}
	}
	e, _ := loads.ParseEntry(items[i])
	if symbol, size, _ := strings.Cut(items[i], "-"); read[0].Case < loads.Wind && strings.EqualFold(symbol, e.Case) {
		l.j.Suspect(field, job.Reading{
			Sets: instead(symbol + " " + size), Heavier: true, Provided: job.Quote(items[i]) + " acts upward",
		})
	}
	switch {
	case e.Point:
	case e.Link != "":
		l.doubtRow(field, read[0], instead)
	case !e.Varying && mayBePerArea(l.j, e.Size, usualPerArea[read[0].Case]):
		entry := e.Case + " " + e.Size + " psf from " + inches(read[0].From) + " to " + inches(read[0].To)
		l.j.Suspect(field, asPerArea("its "+e.Case+" load", e.Size, instead(entry)))
	}
}

// doubtRow sets members that are far apart one by one: first with one in the middle, and then with one near the start.
func (l *Line) doubtRow(field string, along Applied, instead func(...string) calc.Inputs) {
	const pastTheSupport = 18
	row := l.Carried[len(l.Carried)-1]
	if row.Spacing <= CloseSpacing || (along.To-along.From)/row.Spacing > MaxLoads/4 {
		return
	}
	for _, first := range [...]float64{math.Mod(row.At-along.From, row.Spacing), pastTheSupport} {
		var points []string
		for x := along.From + first; x <= along.To; x += row.Spacing {
			points = append(points, row.Link+" at "+inches(x))
		}
		if points == nil {
			continue
		}
		l.j.Suspect(field, job.Reading{
			Sets: instead(points...),
			Provided: row.Member() + " bears evenly along it, though its members are " +
				l.j.Show(row.Spacing, units.Feet) + " apart (place each, as in " + job.Quote(row.Link+" at 6") + ")",
		})
	}
}

func inches(length float64) string { return job.AsInput(length) + " in" }

// OverstrengthField is for a member that may stand under the end of a shear wall.
var OverstrengthField = job.Field{
	Name: "overstrength", Label: "Overstrength under a shear wall", Kind: calc.Quantity, Min: 1, Max: 3, Blank: "1",
	Fold: MoreFold,
	When: func(form *job.Form) bool { return strings.Contains(form.Typed("loads")+form.Typed("carries"), ":") },
	Help: "Multiplies the seismic force from the end of a wall that stops here. 2.5 is usual for wood panels.",
}

// withOverstrength raises the overturning of a wall that does not go on to the ground (ASCE 7 12.3.3.3). The usual
// factor is an Ω0 of 3, less the half that a flexible diaphragm allows.
func withOverstrength(j *job.Job, reaction calc.Reaction) calc.Reaction {
	name := OverstrengthField.Name
	if !reaction.Overturning || reaction.Greatest[loads.Seismic] == 0 || !j.Declares(name) {
		return reaction
	}
	if !j.Has(name) {
		j.Suspect(name, job.Reading{
			Sets: calc.Inputs{name: "2.5"}, Heavier: true,
			Provided: "the shear wall on it needs no overstrength factor (ASCE 7 12.3.3.3)",
		})
		return reaction
	}
	reaction.Least[loads.Seismic] *= j.Number(name)
	reaction.Greatest[loads.Seismic] *= j.Number(name)
	return reaction
}
