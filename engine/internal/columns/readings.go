package columns

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"sort"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

func onSoftPlate(j *job.Job) []job.Reading {
	return []job.Reading{{
		Sets:     calc.Inputs{wood.PlateField.Name: wood.SofterPlate(wood.ReadEdition(j.Form), j.Choice("species"))},
		Provided: "it bears on steel, concrete or end grain, since it could crush a wood plate",
	}}
}

// withOwnWeight matters only to a member that has next to nothing to spare.
func withOwnWeight(j *job.Job) []job.Reading {
	if check, _ := j.Governing(); check.Ratio < 0.7 {
		return nil
	}
	return []job.Reading{{Sets: calc.Inputs{"self_weight": "yes"}, Provided: "the dead load includes its own weight"}}
}

func loadedEdge(j *job.Job) sizing.Edge {
	return sizing.Edge{Field: "unbraced", Name: "loaded edge", Longest: j.NumberOr("length_y", j.Number("length"))}
}

func farEdge(j *job.Job) sizing.Edge {
	return sizing.Edge{Field: "unbraced_bottom", Name: "far edge", Longest: j.Number("length")}
}

// bareEdge braces the loaded edge only where the member is braced across its width.
func bareEdge(j *job.Job) []job.Reading {
	edge := loadedEdge(j)
	if edge.Longest == 0 {
		return nil
	}
	return []job.Reading{edge.Bare(j)}
}

// windReversed rests the pass on bracing the far edge, where that is all that reversed wind would need.
func windReversed(j *job.Job) []job.Reading {
	if !j.Acting[loads.Wind] {
		return nil
	}
	reversed := calc.Inputs{"wind_reverses": "yes"}
	holds := func(sets calc.Inputs) bool {
		both := maps.Clone(sets)
		maps.Copy(both, reversed)
		return j.Holds(both)
	}
	bentAcross := j.Typed("loads_x") != "" && j.Typed("unbraced_bottom") == ""
	if bentAcross && !j.Holds(reversed) && holds(calc.Inputs{"unbraced_bottom": "0"}) {
		return []job.Reading{
			{Field: "unbraced_bottom", Provided: farEdge(j).Braced(j, holds) + " for wind the other way"},
		}
	}
	return []job.Reading{{Sets: reversed, Field: windInput(j), Provided: "the wind acts only the way that it is entered"}}
}

// windInput is the first of the inputs that can bring wind to have anything in it.
func windInput(j *job.Job) string {
	if j.Number("wind") != 0 {
		return "wind"
	}
	for _, name := range [...]string{"loads_x", "loads_y"} {
		if j.Typed(name) != "" {
			return name
		}
	}
	return "carries"
}

// spanningItsLength doubts braces in the direction of a side load, which the member is taken to span past.
func spanningItsLength(j *job.Job, name string) []job.Reading {
	sideLoads := strings.Replace(name, "length", "loads", 1)
	if j.Typed(sideLoads) == "" || j.NumberOr(name, math.Inf(1)) >= j.Number("length") {
		return nil
	}
	return []job.Reading{{
		Sets:     calc.Inputs{name: ""},
		Provided: "its braces every " + j.Show(j.Number(name), units.Feet) + " hold it in the direction of the side load",
	}}
}

// pinnedAtBraces doubts a Ke under one between braces, which do not usually hold a column from turning.
func pinnedAtBraces(j *job.Job) []job.Reading {
	braced := func(name string) bool { return j.Number(name) > 0 && j.Number(name) < j.Number("length") }
	if j.Number("ke") >= 1 || !braced("length_x") && !braced("length_y") {
		return nil
	}
	return []job.Reading{{Sets: calc.Inputs{"ke": "1"}, Provided: "its braces hold it from turning, as its ends do"}}
}

func freeAtTheTop(j *job.Job) []job.Reading {
	if j.Number("ke") <= 1 || j.Typed("loads_x")+j.Typed("loads_y") == "" {
		return nil
	}
	return []job.Reading{{
		Sets:     calc.Inputs{"supports": "cantilever", "ke": job.AsInput(max(2, j.Number("ke")))},
		Provided: "its top is held against the side loads",
	}}
}

// widelySpaced takes a member under joists, with no spacing of its own, for a stud at 24 in.
func widelySpaced(j *job.Job) []job.Reading {
	if !slices.ContainsFunc(j.Warnings, func(w calc.Warning) bool { return w.ID == "one-joist" }) {
		return nil
	}
	return []job.Reading{{Sets: calc.Inputs{"spacing": "24"}, Provided: "there is one under each joist"}}
}

func underAJoist(j *job.Job) []job.Reading {
	if len(j.Reactions) == 0 || j.Reactions[0].Spacing == 0 {
		return nil
	}
	return []job.Reading{{
		Sets: calc.Inputs{"in_line": "yes"}, Provided: "the top plates spread the joists evenly over the studs",
	}}
}

func throughTheBeam(j *job.Job) []job.Reading {
	if len(job.Items(j.Text("carries"))) < 2 {
		return nil
	}
	return []job.Reading{{
		Sets: calc.Inputs{"stacked": "yes"}, Provided: "the post above bears on this one directly, " +
			"and not through the beam",
	}}
}

// cure says what would mend a failure short of a larger size, and is empty if nothing would.
func (c *column) cure(j *job.Job) string {
	if sizing.FailsOnlyIn(j, "contact") {
		inches := 1 + sort.Search(60, func(i int) bool {
			return j.Holds(calc.Inputs{"cap_length": job.AsInput(float64(i + 1))})
		})
		return job.TextIf(inches <= 60, "The beam crushes on it. It works with a steel cap "+j.ShowUp(float64(inches))+
			" long.")
	}
	if c.plate != nil && sizing.FailsOnlyIn(j, "bearing") {
		return "It crushes the plate. It works on steel or concrete."
	}
	half := c.unbraced[axisY] / 2
	if half > 12 && c.sides[axisY] == nil && j.Holds(calc.Inputs{"length_y": job.AsInput(half) + " in"}) {
		return "It works if it is braced across its width every " + j.Show(half, units.Feet) + "."
	}
	if c.sides[axisX] == nil {
		return ""
	}
	return cmp.Or(farEdge(j).Cure(j), loadedEdge(j).Cure(j))
}
