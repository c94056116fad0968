package site

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/site/asce7"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
	"kingpost/tables"
)

// hazardTool says where a site's figures are found, since Kingpost holds no maps.
const hazardTool = "From the building department, or the ASCE Hazard Tool."

const maxStories = 8

var (
	riskField = job.Field{
		Name: "risk_category", Label: "Risk category", Kind: calc.OneOf, Default: "ii", Fold: wood.BasisFold,
		Help: "Houses and most other buildings are II.",
		Choices: []calc.Choice{
			{ID: "i", Name: "I: barns and minor storage", Aliases: []string{"1"}},
			{ID: "ii", Name: "II: most buildings", Aliases: []string{"2"}},
			{ID: "iii", Name: "III: schools and assembly", Aliases: []string{"3"}},
			{ID: "iv", Name: "IV: essential facilities", Aliases: []string{"4"}},
		},
	}
	exposures = job.Options("b", "B: suburbs or woods", "c", "C: open country", "d", "D: open water or flats")

	pitchField = job.Field{
		Name: "pitch", Label: "Roof pitch", Kind: calc.Quantity, Pitch: true, Max: 100, Default: "0",
		Help: "Rise in 12, such as 6:12, or an angle such as 41 deg.",
	}
	storiesField = job.Field{
		Name: "story_heights", Label: "Story heights", Kind: calc.List, Unit: units.Feet, Min: 1, Max: 100, Required: true,
		Item: "Story", Help: "From the ground up, floor to floor, and last to the eave.",
	}
)

// standardField stands among the main inputs, since a site's figures belong to one edition.
func standardField(help string) job.Field {
	field := wood.LoadingField.In("")
	field.Help = help
	return field
}

func lengthField(name, label, blank, help string) job.Field {
	return job.Field{
		Name: name, Label: label, Kind: calc.Quantity, Unit: units.Feet, Min: 0.1, Max: 2000,
		Required: blank == "", Blank: blank, Help: help,
	}
}

// heightField is the height of something that a building may lack.
func heightField(name, label, help string) job.Field {
	return job.Field{Name: name, Label: label, Kind: calc.Quantity, Unit: units.Feet, Max: 100, Default: "0", Help: help}
}

func areaLoadField(name, label, blank, help string) job.Field {
	return job.Field{Name: name, Label: label, Kind: calc.Quantity, Unit: units.PSF, Max: 2000, Blank: blank, Help: help}
}

func positive(name string) func(*job.Form) bool {
	return func(form *job.Form) bool { return form.Number(name) > 0 }
}

func omitted(name string) func(*job.Form) bool {
	return func(form *job.Form) bool { return !form.Has(name) }
}

// preset sets some inputs, and empties the others that are named.
func preset(name string, cleared []string, sets calc.Inputs) calc.Preset {
	all := calc.Inputs{}
	for _, input := range cleared {
		all[input] = ""
	}
	maps.Copy(all, sets)
	return calc.Preset{Name: name, Sets: all}
}

func inFeet(base float64) float64 { return units.Feet.Number(base, units.US) }

func feet(j *job.Job, name string) float64 { return inFeet(j.Number(name)) }

func psf(j *job.Job, name string) float64 { return units.PSF.Number(j.Number(name), units.US) }

// show writes a number of a US unit in the user's system.
func show(j *job.Job, number float64, unit units.Unit) string { return j.Show(unit.Base(number), unit) }

// cell is show without the unit, for a table.
func cell(j *job.Job, number float64, unit units.Unit) string {
	return j.Figure(unit.Base(number), unit)
}

// numbered names the value of a level or a line: force_2_lb.
func numbered(stem string, number int, unit string) string {
	return stem + "_" + strconv.Itoa(number) + "_" + unit
}

func readStandard(j *job.Job) asce7.Standard {
	j.Basis = j.ChoiceName("loading")
	return asce7.Standard(j.Choice("loading"))
}

func readRisk(j *job.Job) tables.RiskCategory {
	id := j.Choice("risk_category")
	j.Basis += " · Risk category " + strings.ToUpper(id)
	categories := tables.RiskCategories()
	return categories[slices.IndexFunc(categories, func(c tables.RiskCategory) bool { return c.ID == id })]
}

// readStories returns the height of each story.
func readStories(j *job.Job) ([]float64, error) {
	var heights []float64
	for _, height := range j.List("story_heights") {
		heights = append(heights, inFeet(height))
	}
	if len(heights) == 0 || len(heights) > maxStories {
		return nil, job.Blame("story_heights", "Enter from 1 to 8 stories. A taller building is outside this method.")
	}
	return heights, nil
}

func sum(numbers []float64) (total float64) {
	for _, number := range numbers {
		total += number
	}
	return total
}

// wallAt returns the height of wall that loads a level: half the story below it, and half the one above.
// Level 0 is the ground.
func wallAt(stories []float64, level int) (below, above float64) {
	if level > 0 {
		below = stories[level-1] / 2
	}
	if level < len(stories) {
		above = stories[level] / 2
	}
	return below, above
}

func levelName(level, stories int) string {
	switch level {
	case 0:
		return "Ground"
	case stories:
		return "Level " + strconv.Itoa(level) + ", roof"
	}
	return "Level " + strconv.Itoa(level)
}

func pitchName(pitch float64) string {
	if pitch == 0 {
		return "flat"
	}
	return units.Digits(pitch, 3) + ":12"
}

const notInHand = "The rules of ASCE 7 were taken from secondary sources: confirm them against the standard."

// roundUp shortens a load to a tenth for another calculator's box, and never lessens it.
func roundUp(number float64) float64 { return math.Ceil(number*10-1e-6) / 10 }
