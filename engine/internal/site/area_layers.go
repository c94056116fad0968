package site

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"sync"

	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/units"
	"kingpost/tables"
)

// layer is one part of a dead load, in psf.
type layer struct {
	name, source string
	load         float64
}

const (
	maxLayers   = 40
	maxAreaLoad = 2000
	// framingDensity, in pcf, is about that of the heavier softwoods when dry.
	framingDensity = 36
)

var framingWeight = formula.Customary{Def: "D(γ, b, d, s) = γ * b * d / (12 * s)"}

func readLayers(j *job.Job) (layers []layer, err error) {
	items := job.Items(j.Text("layers"))
	if len(items) > maxLayers {
		return nil, job.Blame("layers", "There are too many layers; the most is "+strconv.Itoa(maxLayers)+".")
	}
	for i, item := range items {
		l, err := readLayer(item)
		if err == nil && (l.load < 0 || l.load > maxAreaLoad) {
			err = errors.New("its weight must be from 0 to 2,000 psf")
		}
		if err != nil {
			return nil, job.Blame("layers", "Layer "+strconv.Itoa(i+1)+", "+job.Quote(item)+": "+err.Error()+".")
		}
		layers = append(layers, l)
	}
	return layers, nil
}

var errLayer = errors.New("pick a material from the table, or give framing as “2x10 at 16”, or a name and a weight as “Solar panels 3 psf”")

// readLayer reads a weight, a material of the table with its thickness, framing, or any name with a weight.
func readLayer(text string) (layer, error) {
	if load, err := units.PSF.Parse(text); err == nil {
		return layer{"Other", "as entered", units.PSF.Number(load, units.US)}, nil
	}
	if l, found := material(text, ""); found {
		return l, nil
	}
	if l, found := framing(text); found {
		return l, nil
	}
	const longestName = 20
	words := strings.Fields(text)
	for cut := 1; cut < min(len(words), longestName); cut++ {
		before, after := strings.TrimRight(strings.Join(words[:cut], " "), ",:="), strings.Join(words[cut:], " ")
		if l, found := material(before, after); found {
			return l, nil
		}
		if l, found := material(after, before); found {
			return l, nil
		}
		if load, err := units.PSF.Parse(after); err == nil && !isBare(after) {
			return layer{before, "as entered", units.PSF.Number(load, units.US)}, nil
		}
	}
	return layer{}, errLayer
}

func isBare(text string) bool {
	_, err := units.None.Parse(text)
	return err == nil
}

var punctuation = strings.NewReplacer(" ", "", "-", "", ",", "")

func materialKey(name string) string { return punctuation.Replace(units.Plain(name)) }

var materialsByKey = sync.OnceValue(func() map[string]tables.DeadLoad {
	byKey := map[string]tables.DeadLoad{}
	for _, m := range tables.DeadLoads() {
		byKey[materialKey(m.Name)] = m
	}
	for alias, name := range map[string]string{"drywall": "gypsumboard", "gypsum": "gypsumboard", "concrete": "stoneconcrete"} {
		byKey[alias] = byKey[name]
	}
	return byKey
})

// material finds a row of the table. One that goes by thickness needs it, with a unit unless it is a fraction,
// since a bare number could be a weight.
func material(name, thickness string) (layer, bool) {
	m, found := materialsByKey()[materialKey(name)]
	if !found || tables.Published(m.UsualThickness) != (thickness != "") {
		return layer{}, false
	}
	l := layer{m.Name, m.Source + job.TextIf(m.OneSource, ", from one copy"), m.PSF}
	if thickness == "" {
		return l, true
	}
	inches, err := units.Inches.Parse(thickness)
	l.name, l.load = m.Name+" "+units.Fraction(inches)+" in", m.PSF*inches
	l.source = units.Digits(m.PSF, 3) + " psf an inch: " + l.source
	return l, err == nil && (!isBare(thickness) || strings.Contains(units.Plain(thickness), "/"))
}

// framing reads sawn joists, rafters or studs at a spacing: 2x10 at 16.
func framing(text string) (layer, bool) {
	size, spacing, spaced := strings.Cut(strings.Replace(units.Plain(text), "@", " at ", 1), " at ")
	thickness, width, sized := strings.Cut(strings.TrimSpace(size), "x")
	b, errB := strconv.Atoi(thickness)
	d, errD := strconv.Atoi(strings.TrimSuffix(strings.Fields(width + " -")[0], "s"))
	s, errS := units.Inches.Parse(strings.TrimRight(spacing, " .oc"))
	if !spaced || !sized || errors.Join(errB, errD, errS) != nil || b < 2 || b > 12 || d < 3 || d > 24 || s < float64(b) {
		return layer{}, false
	}
	breadth, depth := float64(b)-0.5, float64(d)-0.5
	if b < 5 && d > 6 {
		depth -= 0.25
	}
	name := strconv.Itoa(b) + "x" + strconv.Itoa(d) + " at " + units.Fraction(s) + " in"
	source := units.Fraction(breadth) + " × " + units.Fraction(depth) + " in of wood at " + strconv.Itoa(framingDensity) + " pcf"
	return layer{name, source, framingWeight.Apply(nil, framingDensity, breadth, depth, s)}, true
}

// layerText is how a material is written among the layers.
func layerText(m tables.DeadLoad) string {
	if tables.Published(m.UsualThickness) {
		return m.Name + " " + units.Fraction(m.UsualThickness) + " in"
	}
	return m.Name
}

// offerMaterials lists the table by group, where picking a row adds it to the layers.
func offerMaterials(j *job.Job) {
	given := strings.TrimSuffix(j.AsGiven("layers"), ";")
	add := func(table *calc.Table, text string) {
		l, _ := readLayer(text)
		row := calc.Row(l.name, cell(j, l.load, units.PSF))
		row[0].Sets = calc.Inputs{"layers": strings.TrimPrefix(given+"; "+text, "; ")}
		table.Rows = append(table.Rows, row)
	}
	offer := func(id, title string, groups ...string) {
		j.Tabulate(id, title, func() calc.Table {
			table := calc.Table{Title: title + ": pick one to add it", Columns: []string{"Material", j.Titled("Weight", units.PSF)}}
			for _, m := range tables.DeadLoads() {
				if slices.ContainsFunc(groups, func(group string) bool { return strings.HasPrefix(m.Group, group) }) {
					add(&table, layerText(m))
				}
			}
			if id == "framing" {
				for _, text := range usualFraming {
					add(&table, text)
				}
			}
			return table
		})
	}
	offer("roofing", "Roofing", "Roofing")
	offer("sheathing", "Sheathing and insulation", "Sheathing", "Insulation")
	offer("framing", "Framing")
	offer("floors", "Floors", "Floor", "Joists")
	offer("ceilings", "Ceilings", "Ceilings")
	offer("walls", "Walls", "Walls", "Masonry")
	offer("assemblies", "Whole assemblies", "Whole")
}

var usualFraming = [...]string{
	"2x4 at 16", "2x4 at 24", "2x6 at 16", "2x6 at 24", "2x8 at 16", "2x8 at 24",
	"2x10 at 12", "2x10 at 16", "2x10 at 24", "2x12 at 12", "2x12 at 16", "2x12 at 24",
}
