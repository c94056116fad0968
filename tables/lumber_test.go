package tables

import (
	"fmt"
	"slices"
	"testing"
)

// The tests read both files whole, with the general reader.
var visualRows, importedRows = load("visual-grades", readVisual), load("imported-grades", readImported)

func TestRowsReadLazilyAreThoseOfTheFiles(t *testing.T) {
	want, got := map[string][]Lumber{}, map[string][]Lumber{}
	for _, row := range slices.Concat(visualRows(), importedRows()) {
		want[row.Species] = append(want[row.Species], row)
	}
	for species, lines := range visualBySpecies() {
		for _, line := range lines {
			got[species] = append(got[species], *line.get())
		}
	}
	// An unpublished figure is NaN, which equals nothing, so the rows are compared as text.
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Error("the rows differ")
	}
}
