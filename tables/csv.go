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
		lines, err := csv.NewReader(strings.NewReader(content(name))).ReadAll()
		if err != nil {
			panic(err)
		}
		rows := make([]T, len(lines)-1)
		for i, cells := range lines[1:] {
			rows[i] = parse(record{lines[0], cells})
		}
		return rows
	})
}

func content(name string) string {
	text, err := files.ReadFile("data/" + name + ".csv")
	if err != nil {
		panic(err)
	}
	return string(text)
}

// lazyRow is a line of a long file, which is parsed when it is first wanted. A page needs few, and waits for them.
type lazyRow[T any] struct {
	line  string
	parse func(line string) T
	once  sync.Once
	row   *T
}

func (l *lazyRow[T]) get() *T {
	l.once.Do(func() { l.row = new(l.parse(l.line)) })
	return l.row
}

// addLazily adds the rows of a file that has no quotes to an index, by their text in a column.
func addLazily[T any](index map[string][]*lazyRow[T], name, column string, parse func(record) T) {
	lines := strings.Split(strings.TrimSpace(content(name)), "\n")
	header := strings.Split(strings.TrimSpace(lines[0]), ",")
	parseLine := func(line string) T {
		cells := strings.Split(strings.TrimSpace(line), ",")
		if len(cells) != len(header) {
			panic("wrong number of cells: " + line)
		}
		return parse(record{header, cells})
	}
	rows, place := make([]lazyRow[T], len(lines)-1), slices.Index(header, column)
	for i, line := range lines[1:] {
		key, rest := "", line
		for range place + 1 {
			key, rest, _ = strings.Cut(rest, ",")
		}
		rows[i].line, rows[i].parse = line, parseLine
		index[key] = append(index[key], &rows[i])
	}
}

func (r record) text(column string) string { return r.cells[slices.Index(r.header, column)] }

func (r record) flag(column string) bool { return r.text(column) == "yes" }

func (r record) number(column string) float64 {
	text := r.text(column)
	if text == "" {
		return math.NaN()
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
