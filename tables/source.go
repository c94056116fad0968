package tables

import (
	"slices"
	"strconv"
	"strings"
)

// Edition is the year of an NDS Supplement.
type Edition int

// The editions.
const (
	NDS1991 Edition = 1991
	NDS2001 Edition = 2001
	NDS2018 Edition = 2018
	NDS2024 Edition = 2024
)

func (e Edition) String() string { return strconv.Itoa(int(e)) }

// Source says where a row is from, and how sure it is.
type Source struct {
	// Table is the number of the table in the NDS Supplement.
	Table string

	editions, transcriptions, notes string
}

func (r record) source(table string) Source {
	return Source{table, r.text("editions"), r.text("transcriptions"), r.text("notes")}
}

// In reports that the row belongs to an edition.
func (s Source) In(edition Edition) bool {
	year := 0
	for _, c := range []byte(s.editions) {
		if c != ' ' {
			year = 10*year + int(c-'0')
		} else if year == int(edition) {
			return true
		} else {
			year = 0
		}
	}
	return year == int(edition)
}

// doubt is an entry of the column "transcriptions" or "notes": an id and then, if it does not concern the
// whole row, the symbols of the values that it does concern, as in scan-differs:F_t|F_c.
type doubt struct {
	id      string
	symbols []string
}

func parseDoubt(text string) doubt {
	id, symbols, _ := strings.Cut(text, ":")
	return doubt{id, strings.FieldsFunc(symbols, func(c rune) bool { return c == '|' })}
}

// narrow returns an entry as it bears on some values, and is empty if it concerns none of them.
func narrow(text string, used []string) string {
	d := parseDoubt(text)
	if len(d.symbols) == 0 {
		return text
	}
	kept := slices.DeleteFunc(d.symbols, func(symbol string) bool { return !slices.Contains(used, symbol) })
	if len(kept) == 0 {
		return ""
	}
	return d.id + ":" + strings.Join(kept, "|")
}

// Of returns the source of some of the row's values, without the doubts that concern only the others.
// The symbols are those of a sheet: F_b or E_min of sawn lumber, F_bx⁺ or E_ymin of glulam.
func (s Source) Of(symbols ...string) Source {
	var kept []string
	for note := range strings.FieldsSeq(s.notes) {
		kept = append(kept, narrow(note, symbols))
	}
	s.notes = strings.Join(kept, " ")
	if s.transcriptions != "" && narrow(s.transcriptions, symbols) == "" {
		s.transcriptions = confirmedInPart
		return s
	}
	s.transcriptions = narrow(s.transcriptions, symbols)
	return s
}

// confirmedInPart stands for the transcriptions of a row whose doubtful values are not in use.
const confirmedInPart = "used"

// Confirmed reports that two or more transcriptions agree.
func (s Source) Confirmed() bool {
	return s.transcriptions == "2" || s.transcriptions == confirmedInPart
}

// Basis says how the row was confirmed.
func (s Source) Basis() string {
	d := parseDoubt(s.transcriptions)
	switch {
	case d.id == "2":
		return "Two or more transcriptions of this row agree."
	case d.id == confirmedInPart:
		return "Two or more transcriptions of these values agree."
	case len(d.symbols) > 0:
		return "Only one source gives " + strings.Join(d.symbols, ", ") + ": confirm against the printed table."
	case d.id == "1":
		return "This row rests on one source: confirm it against the printed table."
	}
	return "This row is derived from printed capacity tables: confirm it against the printed design values."
}

// Note is a remark on a row. One that warns must be shown beside the result.
type Note struct {
	ID, Text string
	Warns    bool
}

var notes = load("notes", func(r record) Note { return Note{r.text("id"), r.text("text"), r.flag("warns")} })

// Notes returns the remarks on the row. One that concerns only some of its values starts with their symbols.
func (s Source) Notes() []Note {
	var found []Note
	for text := range strings.FieldsSeq(s.notes) {
		d := parseDoubt(text)
		note := notes()[slices.IndexFunc(notes(), func(n Note) bool { return n.ID == d.id })]
		if len(d.symbols) > 0 {
			note.Text = strings.Join(d.symbols, ", ") + ": " + note.Text
		}
		found = append(found, note)
	}
	return found
}
