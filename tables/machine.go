package tables

import (
	"math"
	"slices"
	"strings"
)

var machineRows = load("machine-grades", func(r record) Lumber {
	return Lumber{
		Grade: r.text("grade"), GradeName: r.text("name"), Class: Dimension, Grading: Grading(r.text("grading")),
		MinWidth: 2, MaxWidth: math.Inf(1), Fb: r.number("fb"), Ft: r.number("ft"), Fc: r.number("fc"),
		E: r.modulus("e_ksi"), Emin: r.modulus("emin_ksi"), Source: r.source("4C"),
	}
})

// machineSpecies is a row of the footnote to Table 4C: what a species adds to a machine grade.
type machineSpecies struct {
	species       string
	minE, maxE    float64
	fv, fcPerp, g float64
	source        Source
}

var machineSpeciesRows = load("machine-species", func(r record) machineSpecies {
	return machineSpecies{
		r.text("species"), r.modulus("min_e_ksi"), 1000 * r.bound("max_e_ksi"),
		r.number("fv"), r.number("fc_perp"), r.number("g"), r.source("4C"),
	}
})

// MachineGrades returns the MSR and MEL grades of an edition in a species. Fv, Fc⊥ and G come from the
// footnote to Table 4C or, where that does not list the species and E, from the species' No. 2 visual grade.
func MachineGrades(edition Edition, species string) []Lumber {
	var listed []machineSpecies
	for _, row := range machineSpeciesRows() {
		if row.species == species && row.source.In(edition) {
			listed = append(listed, row)
		}
	}
	var visual *machineSpecies
	for _, line := range visualBySpecies()[species] {
		row := line.get()
		if row.Source.Table == "4F" {
			// The values of imported lumber are not known to hold for its machine grades.
			continue
		}
		if row.Class == Dimension && strings.HasSuffix(row.Grade, "no2") && row.Source.In(edition) {
			visual = &machineSpecies{fv: row.Fv, fcPerp: row.FcPerp, g: row.G, source: row.Source}
		}
	}
	var rows []Lumber
	for _, row := range machineRows() {
		own := visual
		for i := range listed {
			if row.E >= listed[i].minE && row.E <= listed[i].maxE {
				own = &listed[i]
			}
		}
		if own != nil && row.Source.In(edition) {
			row.Species, row.Fv, row.FcPerp, row.G = species, own.fv, own.fcPerp, own.g
			row.Source = row.Source.with(own.source)
			rows = append(rows, row)
		}
	}
	return rows
}

// with returns the source of a row that is put together from two: no surer than the less sure of them.
func (s Source) with(other Source) Source {
	shared := slices.DeleteFunc(strings.Fields(s.editions), func(year string) bool { return !strings.Contains(other.editions, year) })
	s.editions = strings.Join(shared, " ")
	if s.transcriptions == "2" {
		s.transcriptions = other.transcriptions
	}
	for id := range strings.FieldsSeq(other.notes) {
		if !strings.Contains(s.notes, id) {
			s.notes += " " + id
		}
	}
	return s
}
