// Package tables holds the published figures, as embedded CSV with typed look-ups. It knows no formula.
//
// Stresses and moduli are in psi and sizes in inches. A figure that its table does not publish is NaN,
// never zero. Slices that a look-up returns are shared, and must not be changed.
package tables

import (
	"embed"
	"encoding/csv"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"
)

//go:embed data/*.csv
var files embed.FS

// record is one line of a data file.
type record struct {
	header, cells []string
}

// load returns a function that reads a data file on its first call. The files are part of the program, and
// a test reads them all, so a fault in one is a fault of the build and panics.
func load[T any](name string, parse func(record) T) func() []T {
	return sync.OnceValue(func() []T {
		content, err := files.ReadFile("data/" + name + ".csv")
		if err != nil {
			panic(err)
		}
		lines := split(string(content))
		rows := make([]T, len(lines)-1)
		for i, cells := range lines[1:] {
			rows[i] = parse(record{lines[0], cells})
		}
		return rows
	})
}

// split parts a file into lines of cells. The large files have no quotes, and a page waits for them as it starts.
func split(content string) [][]string {
	if strings.ContainsAny(content, "\"\r") {
		lines, err := csv.NewReader(strings.NewReader(content)).ReadAll()
		if err != nil {
			panic(err)
		}
		return lines
	}
	var lines [][]string
	for line := range strings.SplitSeq(strings.TrimSpace(content), "\n") {
		if lines = append(lines, strings.Split(line, ",")); len(lines[0]) != len(lines[len(lines)-1]) {
			panic("wrong number of cells: " + line)
		}
	}
	return lines
}

func (r record) text(column string) string { return r.cells[slices.Index(r.header, column)] }

func (r record) flag(column string) bool { return r.text(column) == "yes" }

func (r record) number(column string) float64 {
	text := r.text(column)
	if text == "" {
		return math.NaN()
	}
	if !strings.Contains(text, ".") {
		if whole, err := strconv.Atoi(text); err == nil {
			return float64(whole)
		}
	}
	number, err := strconv.ParseFloat(text, 64)
	if err != nil {
		panic(err)
	}
	return number
}

// modulus reads a column that is kept in ksi.
func (r record) modulus(column string) float64 { return 1000 * r.number(column) }

// bound reads the upper end of a range, where a blank means that there is none.
func (r record) bound(column string) float64 {
	if r.text(column) == "" {
		return math.Inf(1)
	}
	return r.number(column)
}

func (r record) list(column string) []string {
	return strings.FieldsFunc(r.text(column), func(c rune) bool { return c == '|' })
}

// Published reports that a figure is in its table.
func Published(figure float64) bool { return !math.IsNaN(figure) }
