package tables

import (
	"slices"
	"strings"
	"sync"
)

// Class is a size class of sawn lumber.
type Class string

// The size classes.
const (
	Dimension         Class = "dimension"
	BeamsAndStringers Class = "beam"
	PostsAndTimbers   Class = "post"
)

// Grading is how lumber was graded, which sets the scatter of its stiffness.
type Grading string

// The ways of grading.
const (
	Visual Grading = "visual"
	MSR    Grading = "msr"
	MEL    Grading = "mel"
)

// Lumber is the reference design values of a species and grade: a row of Table 4A, 4B, 4C, 4D or 4F.
type Lumber struct {
	Species, Grade, GradeName string
	Class                     Class
	Grading                   Grading
	// MinWidth and MaxWidth are the nominal widths of dimension lumber that the row covers.
	MinWidth, MaxWidth     float64
	Fb, Ft, Fv, FcPerp, Fc float64
	E, Emin, G             float64
	// WetIncluded says that the values already allow for wet service.
	WetIncluded bool
	Source      Source
}

// SpeciesName returns the printed name of the species.
func (l Lumber) SpeciesName() string { return nameOf(species(), l.Species) }

func readVisual(r record) Lumber {
	l := Lumber{
		Species: r.text("species"), Grade: r.text("grade"), Class: Class(r.text("class")), Grading: Visual,
		MinWidth: r.number("min_width"), MaxWidth: r.bound("max_width"),
		Fb: r.number("fb"), Ft: r.number("ft"), Fv: r.number("fv"), FcPerp: r.number("fc_perp"), Fc: r.number("fc"),
		E: r.modulus("e_ksi"), Emin: r.modulus("emin_ksi"), G: r.number("g"),
		WetIncluded: r.flag("wet_included"), Source: r.source("4A"),
	}
	l.GradeName = nameOf(grades(), l.Grade)
	if l.Class != Dimension {
		l.Source.Table, l.MinWidth = "4D", 0
	} else if strings.HasSuffix(l.Species, "southern-pine") {
		l.Source.Table, l.WetIncluded = "4B", strings.HasSuffix(l.Grade, "-green")
	}
	return l
}

// readImported reads Table 4F of 2024, of which one transcription was found.
func readImported(r record) Lumber {
	return Lumber{
		Species: r.text("species"), Grade: r.text("grade"), GradeName: nameOf(grades(), r.text("grade")),
		Class: Dimension, Grading: Visual, MinWidth: 2, MaxWidth: r.bound("max_width"),
		Fb: r.number("fb"), Ft: r.number("ft"), Fv: r.number("fv"), FcPerp: r.number("fc_perp"), Fc: r.number("fc"),
		E: r.modulus("e_ksi"), Emin: r.modulus("emin_ksi"), G: r.number("g"),
		Source: Source{Table: "4F", editions: "2024", transcriptions: "1", notes: r.text("notes")},
	}
}

var visualBySpecies = sync.OnceValue(func() map[string][]*lazyRow[Lumber] {
	index := map[string][]*lazyRow[Lumber]{}
	addLazily(index, "visual-grades", "species", readVisual)
	addLazily(index, "imported-grades", "species", readImported)
	return index
})

// FirstVisualGrade returns the first of [VisualGrades] in a size class or, if that is empty, in any.
func FirstVisualGrade(edition Edition, species string, class Class) (Lumber, bool) {
	for _, line := range visualBySpecies()[species] {
		if row := line.get(); row.Source.In(edition) && (class == "" || row.Class == class) {
			return *row, true
		}
	}
	return Lumber{}, false
}

// VisualGrades returns the visually graded rows of a species in an edition, of every size class.
func VisualGrades(edition Edition, species string) []Lumber {
	var rows []Lumber
	for _, line := range visualBySpecies()[species] {
		if row := line.get(); row.Source.In(edition) {
			rows = append(rows, *row)
		}
	}
	return rows
}

// FindLumber returns the values of a grade in a size class and, for dimension lumber, a nominal width.
// It follows the footnotes: No. 1 and No. 2 find a row printed as No. 1/No. 2, Stud wider than its row takes
// the values of No. 3, and Southern Pine wider than 12 in takes the 12 in row.
func FindLumber(edition Edition, species, grade string, class Class, width float64) (Lumber, bool) {
	for _, line := range visualBySpecies()[species] {
		row := line.get()
		named := row.Grade == grade || row.Grade == "no1-no2" && (grade == "no1" || grade == "no2")
		fits := width >= row.MinWidth && (width <= row.MaxWidth || row.Source.Table == "4B" && row.MaxWidth == 12)
		if named && row.Class == class && fits && row.Source.In(edition) {
			return *row, true
		}
	}
	if class != Dimension {
		return Lumber{}, false
	}
	if grade == "stud" && width > 6 {
		return FindLumber(edition, species, "no3", class, width)
	}
	machine := MachineGrades(edition, species)
	if i := slices.IndexFunc(machine, func(l Lumber) bool { return l.Grade == grade }); i >= 0 {
		return machine[i], true
	}
	return Lumber{}, false
}
