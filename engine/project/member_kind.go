package project

import (
	"cmp"
	"slices"
	"strings"

	"kingpost/engine"
	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// readKind settles the member's calculator, and returns what else the words for its kind say.
func (m *memberReader) readKind() (named kind) {
	var unread []cell
	for _, c := range m.cells {
		column := m.columnOf(c)
		if !column.trade {
			continue
		}
		if joined, ok := named.with(m.kindOf(c.text)); ok && !m.isMemberInput(column) {
			named = joined
		} else {
			unread = append(unread, c)
		}
	}
	if !m.has(calculatorColumn) || named.calculator == "" && unread == nil {
		named, _ = named.with(m.assumed)
	}
	if named.calculator == "" && named.material == wood.GlulamID && unread == nil {
		named.calculator = glulamCalculator
	}
	if m.member.Calculator = named.calculator; named.calculator == headerCalculator && !m.hasHeaderInputs() {
		m.member.Calculator = beamCalculator
	}
	for _, c := range unread {
		m.keepUnread(c, &named)
	}
	return named
}

// isMemberInput reports the column “member” of a table that has “calculator” too.
func (m *memberReader) isMemberInput(column *Column) bool {
	return column.Input == "member" && m.header.strength == byNames
}

// keepUnread keeps a word for a member's kind as an input, which is an error unless the calculator knows it.
func (m *memberReader) keepUnread(c cell, named *kind) {
	column := m.columnOf(c)
	declared := findField(declaredFields(m.member.Calculator), column.Input) != nil
	joined, agrees := named.with(m.kindOf(c.text))
	switch {
	case declared && (column.Input != "member" || m.isMemberInput(column)):
		m.member.Inputs[column.Input] = c.text
	case m.member.Calculator == "" && (column.Input == calculatorColumn || !m.has(calculatorColumn)):
		m.member.Calculator = c.text
	case agrees && m.kindOf(c.text).use == "":
		*named = joined
	case column.Input == "member":
		m.member.Inputs[column.Input] = c.text
	default:
		name := cmp.Or(column.Heading, column.Letters)
		if m.member.own(readHeading(name).Input) != nil {
			name = column.unreadName()
		}
		m.member.Inputs[name], m.columns[name] = c.text, column.place
	}
}

// hasHeaderInputs tells a row for the calculator of headers from one for a beam that is called a header.
func (m *memberReader) hasHeaderInputs() bool {
	own := false
	for _, c := range m.cells {
		input := m.columnOf(c).Input
		if input == "span" || input == "spans" {
			return false
		}
		own = own || findField(declaredFields(headerCalculator), input) != nil &&
			findField(declaredFields(beamCalculator), input) == nil
	}
	return own
}

func (m *memberReader) isRafter() bool {
	use, _ := job.Match(findField(m.fields, "member").Choices, units.None, cmp.Or(m.member.Inputs["member"], m.named.use))
	return use.ID == "rafter"
}

// applyKind fills in the inputs that the member's kind implies and its row does not give.
func (m *memberReader) applyKind(named kind) {
	inputs := m.member.Inputs
	if m.member.Calculator == spanCalculator && inputs["member"] == "" && (named.use != "" || !m.namesSpan()) {
		// Of all joists, a floor's has the strictest limit and the longest load.
		inputs["member"] = cmp.Or(named.use, "floor")
	}
	if named.use == "deck" && inputs["wet"] == "" && findField(m.fields, "wet") != nil {
		m.notice(m.row, noColumn, "Deck members are calculated as dry and not incised, unless a column says otherwise.")
	}
	implied := m.member.Calculator == glulamCalculator && named.material == wood.GlulamID ||
		m.member.Calculator == spanCalculator && named.material == wood.SawnID
	if named.material != "" && inputs["material"] == "" && !implied {
		inputs["material"] = named.material
	}
}

// namesSpan reports a row that asks for the calculator by its own name, and so must say what the member is.
func (m *memberReader) namesSpan() bool {
	return slices.ContainsFunc(m.cells, func(c cell) bool {
		if m.columnOf(c).Input != calculatorColumn {
			return false
		}
		_, found := job.Match(index().calculators, units.None, c.text)
		return found
	})
}

// sortMaterial moves what offices write under Material and Grade to the inputs that take it.
func (m *memberReader) sortMaterial() {
	inputs := m.member.Inputs
	offers := func(name, text string) bool {
		return slices.ContainsFunc(index().fields[name], func(f *calc.Field) bool {
			_, found := job.Match(f.Choices, units.None, text)
			return found && findField(m.fields, name) != nil
		})
	}
	move := func(from, to, text string) {
		delete(inputs, from)
		inputs[to] = text
		if _, placed := m.columns[to]; !placed {
			m.columns[to] = m.columns[from]
		}
	}
	m.sortProduct()
	if text := inputs["material"]; text != "" && m.fields != nil && !offers("material", text) {
		first, _, _ := strings.Cut(text, " ")
		switch k := m.kindOf(text); {
		case k.material != "" && k.use == "":
			delete(inputs, "material")
			m.applyKind(kind{material: k.material})
		case inputs["combination"] == "" && offers("combination", text):
			move("material", "combination", text)
		case inputs["species"] == "" && (offers("species", text) || offers("species", first)):
			move("material", "species", text)
		}
	}
	// A glulam's layup is written as its grade, with the species of its laminations beside it.
	if inputs["combination"] != "" || findField(m.fields, "combination") == nil {
		return
	}
	switch grade, species := inputs["grade"], inputs["species"]; {
	case isLayup(grade):
		move("grade", "combination", trim(grade+" "+species))
		delete(inputs, "species")
	case grade == "" && isLayup(species):
		move("species", "combination", species)
	}
}

func isLayup(text string) bool {
	return strings.Index(strings.ToUpper(text), "F-") == 2 && startsWithNumber(text)
}

// sortProduct joins the parts of a maker's product that stand under Material, Species and Grade.
func (m *memberReader) sortProduct() {
	inputs := m.member.Inputs
	if inputs["product"] != "" || findField(m.fields, "product") == nil {
		return
	}
	var from, parts []string
	for _, name := range [...]string{"material", "species", "grade"} {
		switch text := inputs[name]; {
		case wood.CouldNameProduct(text):
			from, parts = append(from, name), append(parts, text)
		case text != "" && m.kindOf(text).material == "":
			return
		}
	}
	if !strings.ContainsAny(strings.Join(parts, ""), digits) {
		return
	}
	// A grade such as 2.2E is that of the kind which the size names.
	for _, word := range words(inputs["size"]) {
		if vocabulary("lvl psl lsl").has(word) && !slices.Contains(words(strings.Join(parts, " ")), word) {
			parts = append(parts, strings.ToUpper(word))
		}
	}
	for _, name := range from {
		delete(inputs, name)
	}
	inputs["product"] = strings.Join(parts, " ")
	if _, placed := m.columns["product"]; !placed {
		m.columns["product"] = m.columns[from[len(from)-1]]
	}
}

// applies reports that an input has a meaning for a member, given its others.
func applies(m *Member, name string) bool {
	calculator, found := engine.Find(m.Calculator)
	if !found {
		return false
	}
	field := findField(calculator.Fields(m.Inputs), name)
	return field != nil && field.Applies
}
