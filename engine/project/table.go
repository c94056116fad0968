package project

import (
	"iter"

	"kingpost/engine/calc"
	"kingpost/engine/internal/workbook"
)

// The columns that are not inputs.
const (
	nameColumn       = "name"
	calculatorColumn = "calculator"
	levelColumn      = "level"
	countColumn      = "count"
	notesColumn      = "notes"
)

var ownColumns = []string{nameColumn, calculatorColumn, levelColumn, countColumn, notesColumn}

const (
	// maxPreamble bounds the filled rows above the header, and maxProblems the faults that are listed.
	maxPreamble = 200
	maxProblems = 100
	noColumn    = -1
)

// Table is a schedule as it was read from a spreadsheet.
type Table struct {
	// Project is nil if the table could not be read. Problems then says why.
	Project  *Project
	Problems []Problem
	// Guessed reports that the file is not Unicode, and was taken to be Windows-1252.
	Guessed bool

	// Sheets names the sheets of a workbook, and Sheet is the one that was read.
	Sheets []string
	Sheet  string
	// Columns says how each column was understood. It is empty if no header was found.
	Columns []Column
	// Calculator is that of the members whose rows name none.
	Calculator string
	// Unknown lists, once each, the headings that mean nothing here. A member that fills such a column has an error.
	Unknown []Problem
	// Notices lists what was assumed or passed over, which the user should see.
	Notices []Problem

	rows []int
	// columns holds the place of each input.
	columns map[string]int
	// calculators lists those that the members use.
	calculators []string
	// certain holds the inputs that a workbook gave as numbers.
	certain map[rowInput]bool
}

type rowInput struct {
	row  int
	name string
}

// Reading overrides what [ReadTable] would work out by itself.
type Reading struct {
	// Sheet names the sheet of a workbook.
	Sheet string
	// Calculator is that of the members whose rows name none.
	Calculator string
	// Columns holds the meanings of columns, by their letters.
	Columns map[string]Meaning
}

// Problem is a fault at a place in a table.
type Problem struct {
	// Row counts from one, and Column is a spreadsheet's letters. Either is empty where it does not apply.
	Row     int    `json:"row"`
	Column  string `json:"column,omitempty"`
	Message string `json:"message"`
}

func problemAt(row, column int, message string) Problem {
	if column == noColumn {
		return Problem{Row: row, Message: message}
	}
	return Problem{row, workbook.ColumnName(column), message}
}

// Row returns the row of a member.
func (t *Table) Row(member int) int { return t.rows[member] }

// Locate places an error of a member's result in the table.
func (t *Table) Locate(member int, e calc.Error) Problem {
	column, found := t.columns[e.Field]
	if !found {
		column = noColumn
	}
	return problemAt(t.rows[member], column, e.Error())
}

func (t *Table) refuse(row, column int, message string) {
	if len(t.Problems) < maxProblems {
		t.Problems = append(t.Problems, problemAt(row, column, message))
	}
}

// notice says a thing once, at the first place where it holds, and keeps the notices in the order of their rows.
func (t *Table) notice(row, column int, message string) {
	at := 0
	for i, other := range t.Notices {
		if other.Message == message {
			return
		}
		if other.Row <= row {
			at = i + 1
		}
	}
	if len(t.Notices) < maxProblems {
		t.Notices = append(t.Notices, Problem{})
		copy(t.Notices[at+1:], t.Notices[at:])
		t.Notices[at] = problemAt(row, column, message)
	}
}

// ReadTable reads a schedule from an .xlsx workbook, or from delimited text as spreadsheets save or copy it.
// A member with bad input is kept as it is, and has the error in its result.
func ReadTable(data []byte) *Table { return Reading{}.Table(data) }

// Table is [ReadTable], with the user's choices.
func (r Reading) Table(data []byte) *Table {
	t := &Table{Project: &Project{}, columns: map[string]int{}, certain: map[rowInput]bool{}}
	switch {
	case len(data) > MaxBytes:
		t.refuse(0, noColumn, tooLarge)
	case workbook.Is(data):
		t.readWorkbook(data, r)
	default:
		t.readText(data, r)
	}
	if t.Problems != nil {
		t.Project = nil
	}
	return t
}

func (t *Table) readText(data []byte, chosen Reading) {
	text, guessed, err := decode(data)
	if t.Guessed = guessed; err != nil {
		t.refuse(0, noColumn, err.Error())
		return
	}
	var best header
	var delimiter byte
	for _, candidate := range []byte(",;\t|") {
		if h := findHeader(delimited(text, candidate)); h.beats(best) {
			best, delimiter = h, candidate
		}
		// The details above an export's header may hold any text, even a header with other separators.
		if best.lines != nil && delimiter == ',' && best.isExported() {
			break
		}
	}
	t.read(delimited(text, delimiter), best, chosen)
	if delimiter != ',' {
		t.settleDecimals(delimiter)
	}
}

func (t *Table) read(lines iter.Seq[line], h header, chosen Reading) {
	if h.lines == nil {
		t.refuse(1, noColumn, "No header was found. One row must name the columns, "+
			"such as “name” and “calculator”, or Mark, Size and Span.")
		return
	}
	r := &tableReader{Table: t, header: h, chosen: chosen}
	r.readColumns()
	r.readAbove()
	for l := range lines {
		if l.row > h.lastRow() && !r.readLine(l) {
			return
		}
	}
	r.finish()
}

// tableReader holds what is needed only while a table is read.
type tableReader struct {
	*Table
	header header
	chosen Reading
	// places finds a column among Columns, and nameAt is where the names stand.
	places map[int]int
	nameAt int
	// entries are the rows of members, and remarks the titles and footnotes around them.
	entries []entry
	remarks []line
	level   string
	// common holds the inputs that stand above the header, for every member.
	common calc.Inputs
	// assumed is the kind of the members whose rows name none.
	assumed kind
	kinds   map[string]kind
}

// finish makes members of the rows, once the footnotes that may bear on them are known.
func (r *tableReader) finish() {
	r.readRemarks()
	r.settleCalculator()
	if r.Problems != nil {
		return
	}
	for _, e := range r.entries {
		r.Project.Members, r.rows = append(r.Project.Members, r.readMember(e)), append(r.rows, e.row)
	}
}
