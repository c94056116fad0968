package project

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/workbook"
)

// Ignored is the Input of a column that the user has chosen to leave out.
const Ignored = "ignored"

// maxUnknown bounds the unknown columns that are kept on the members as errors. More refuse the table.
const maxUnknown = 24

// Meaning is what a column holds.
type Meaning struct {
	// Input is an input's name, “name”, “calculator”, “level”, “count”, “notes” or [Ignored]. It is empty if unknown.
	Input string
	// Unit is that of the column's bare numbers. With none, they are in the input's own.
	Unit string
}

// Column is how one column of a table was understood.
type Column struct {
	Letters, Heading string
	// Sample is the first text that a member has in it.
	Sample string
	Meaning

	place int
	// title and exact are those of the heading. Neither is set if the user gave the meaning.
	title string
	exact bool
	of    kind
	// trade is set where the cells name kinds of member in the trade's words.
	trade bool
	// point is the load case of a column of point loads, or pointPosition.
	point string
}

// unreadName is for cells that are kept as errors, where the heading would pass for a known one, now or after an export.
func (c *Column) unreadName() string { return "unread " + c.Heading + " of column " + c.Letters }

func (r *tableReader) readColumns() {
	r.places = map[int]int{}
	stacks := r.header.stacks()
	for _, s := range stacks {
		h, conflict := s.read()
		if h.Input == "" {
			h.Unit = s.unit()
		}
		c := r.addColumn(s.column, s.text(h.Input != ""), h)
		if conflict != "" && c.title != "" {
			r.refuse(r.header.lastRow(), s.column, "This column has two units, "+job.Quote(conflict)+" and "+
				job.Quote(h.Unit)+". Keep one of them.")
		}
	}
	r.settlePoints(stacks)
	r.settleNames()
	for i := range r.Columns {
		r.settleByCells(&r.Columns[i])
	}
	r.nameAt = r.header.lines[0].cells[0].column
	for i := range r.Columns {
		r.register(&r.Columns[i])
	}
}

func (r *tableReader) addColumn(place int, text string, h heading) *Column {
	c := Column{Letters: workbook.ColumnName(place), Heading: text, Meaning: h.Meaning, place: place}
	if chosen, found := r.chosen.Columns[c.Letters]; found {
		c.Meaning = chosen
		c.trade = chosen.Input == calculatorColumn
	} else if h.Input != "" {
		c.title, c.exact, c.of = cmp.Or(h.title, text), h.exact, h.of
	}
	r.places[place], r.Columns = len(r.Columns), append(r.Columns, c)
	return &r.Columns[len(r.Columns)-1]
}

// register notes where an input stands, and refuses a second column for it.
func (r *tableReader) register(c *Column) {
	key := cmp.Or(c.Input, c.Heading)
	earlier, repeated := r.columns[key]
	switch {
	case c.Input == Ignored:
	case !repeated:
		r.columns[key] = c.place
	case c.Input == notesColumn, c.point != "", c.trade, r.Columns[r.places[earlier]].trade:
	// A table of joists and posts may have DL (psf) beside DL (lb). Each row is then checked by itself.
	case index().fields[c.Input] != nil && squeeze(c.Heading) != squeeze(r.Columns[r.places[earlier]].Heading):
	default:
		r.refuse(r.header.row(), c.place, job.Quote(key)+" also heads column "+workbook.ColumnName(earlier)+". Keep one of them.")
	}
	if c.Input == nameColumn {
		r.nameAt = c.place
	}
	if c.title == "clearspan" {
		r.notice(r.header.row(), c.place, "The clear span is taken as the span. A beam's span runs between the centers of its bearings.")
	}
}

// has reports a column for an input.
func (r *tableReader) has(input string) bool {
	return slices.ContainsFunc(r.Columns, func(c Column) bool { return c.Input == input })
}

// settleNames keeps the best of the columns that could name the members, as Mark beside No., and notes the rest.
func (r *tableReader) settleNames() {
	rank := func(c *Column) int {
		switch {
		case c.exact, c.title == "":
			return 3
		case strings.Contains(c.title, "mark"):
			return 2
		case vocabulary("# no nr number item itemno ref").has(c.title):
			return 0
		}
		return 1
	}
	var best *Column
	for i := range r.Columns {
		c := &r.Columns[i]
		switch {
		case c.Input != nameColumn:
		case best == nil:
			best = c
		case rank(c) > rank(best):
			best.Input, best = notesColumn, c
		case rank(c) < 3:
			c.Input = notesColumn
		}
	}
	// Beside a mere numbering, Beam or Member may hold the marks.
	for i := range r.Columns {
		c := &r.Columns[i]
		isKinds := c.Input == kindColumn || c.exact && (c.Input == "member" || c.of.calculator != "")
		if !isKinds || best != nil && rank(best) > 0 {
			continue
		}
		if r.most(c, isMark) || best == nil && i == 0 && !r.most(c, namesKind) && !r.most(c, startsWithNumber) && !r.most(c, isSize) {
			if best != nil {
				best.Input = notesColumn
			}
			c.Input = nameColumn
			return
		}
	}
}

// most reports that more than half of a column's first cells pass a test. Rows of one cell are titles.
func (r *tableReader) most(c *Column, test func(string) bool) bool {
	balance := 0
	for _, l := range r.header.below {
		switch text := l.at(c.place); {
		case len(l.cells) < 2, isDash(text):
		case test(text):
			balance++
		default:
			balance--
		}
	}
	return balance > 0
}

// some reports that any of a column's first cells passes a test.
func (r *tableReader) some(c *Column, test func(string) bool) bool {
	return slices.ContainsFunc(r.header.below, func(l line) bool { return len(l.cells) > 1 && test(l.at(c.place)) })
}

// settleByCells decides the headings that offices use for more than one thing.
func (r *tableReader) settleByCells(c *Column) {
	isLoadFigure := func(text string) bool {
		number, err := strconv.ParseFloat(text, 64)
		return err == nil && number >= 10 || startsWithNumber(text) && isLoadUnit(strings.TrimLeft(text, digits+". "))
	}
	switch member := c.Input == "member" && c.exact; {
	case c.Input == calculatorColumn:
		c.trade = true
	case c.Input == levelColumn && c.title == "floor" && r.some(c, isLoadFigure):
		c.Input = ""
	case c.Input == "use" && c.exact && r.header.strength < byNames && r.some(c, namesCalculator):
		c.Input, c.trade = calculatorColumn, true
	case c.Input != kindColumn && !member:
	case member && r.header.strength == byNames:
		c.trade = true
	case !r.has("size") && r.most(c, isSize):
		c.Input = "size"
	case r.some(c, namesCalculator):
		c.Input, c.trade = calculatorColumn, true
	case r.some(c, func(text string) bool { return readKind(text).material != "" }):
		c.Input, c.trade = "material", true
	case r.some(c, namesKind):
		c.Input, c.trade = "member", true
	case member:
		c.Input, c.Heading = "", c.unreadName()
	default:
		c.Input = index().labels[c.title]
	}
}

// column returns the column of a cell. One without a heading refuses the table, until the user says what it is.
func (r *tableReader) column(row int, c cell) *Column {
	if i, found := r.places[c.column]; found {
		return &r.Columns[i]
	}
	added := r.addColumn(c.column, "", heading{})
	if added.Input != "" {
		r.register(added)
		return added
	}
	r.refuse(row, c.column, job.Quote(c.text)+" stands under no heading. "+
		"A cell that holds the separator, such as 1,250 or a list, needs quotation marks around it.")
	return added
}

// Inputs lists what a column of the table could hold besides its own columns: the inputs of the calculators that
// its members use, or of the commonest while those are not known, and whatever its columns hold now.
func (t *Table) Inputs() (fields []calc.Field) {
	listed := map[string]bool{}
	add := func(f calc.Field) {
		if listed[f.Name] {
			return
		}
		// A column serves every calculator, so it is a Span, and not the Span you need of one of them.
		for _, other := range index().fields[f.Name] {
			if strings.Contains(strings.ToLower(f.Label), strings.ToLower(other.Label)) {
				f.Label = other.Label
			}
		}
		listed[f.Name], fields = true, append(fields, f)
	}
	calculators := t.calculators
	if calculators == nil {
		calculators = []string{beamCalculator, spanCalculator, columnCalculator}
	}
	for _, calculator := range calculators {
		for _, f := range declaredFields(calculator) {
			add(f)
		}
	}
	for _, c := range t.Columns {
		if declared := index().fields[c.Input]; declared != nil {
			add(*declared[0])
		}
	}
	return fields
}
