package report

import (
	"slices"
	"strings"

	"kingpost/app/internal/h"
	"kingpost/engine/calc"
)

// materials sets the tabulated values of each material, and the factors that follow them on the sheet. One that
// only repeats another is left out.
func (s *summary) materials(gathered bool) (lines []h.UI) {
	var earlier [][]string
	for i := range s.rest {
		name, isMaterial := Material(s.rest[i])
		if !isMaterial {
			continue
		}
		steps, table := s.rest[i].Steps, s.takeFactors(i+1)
		s.rest[i].Steps = nil
		facts := materialFacts(name, steps, table)
		if slices.ContainsFunc(earlier, func(other []string) bool { return isSubset(facts, other) }) {
			continue
		}
		earlier = append(earlier, facts)
		lines = append(lines, s.material(name, steps, table, gathered)...)
	}
	return lines
}

// takeFactors takes from a section the table of factors that opens it, if one does.
func (s *summary) takeFactors(section int) *calc.Table {
	if section == len(s.rest) || len(s.rest[section].Steps) == 0 || !isTableOf(s.rest[section].Steps[0], "Factor") {
		return nil
	}
	steps := s.rest[section].Steps
	s.rest[section].Steps = steps[1:]
	return steps[0].Table
}

func materialFacts(name string, steps []calc.Step, factors *calc.Table) []string {
	facts := []string{name}
	for _, step := range steps {
		facts = append(facts, step.Symbol+step.Result+step.Clause)
	}
	if factors != nil {
		for _, row := range factors.Rows {
			facts = append(facts, factorText(factors, row))
		}
	}
	return facts
}

func isSubset(some, all []string) bool {
	return !slices.ContainsFunc(some, func(text string) bool { return !slices.Contains(all, text) })
}

// Material returns the name of the material whose tabulated values a section gives, if it gives any.
func Material(section calc.Section) (name string, found bool) {
	_, name, _ = strings.Cut(section.Title, ": ")
	return name, strings.HasPrefix(section.Title, calc.ReferenceSection)
}

func (s *summary) material(name string, steps []calc.Step, adjusting *calc.Table, gathered bool) []h.UI {
	var figures, notes []h.UI
	var sources []string
	doubted := slices.ContainsFunc(steps, func(step calc.Step) bool { return step.Doubted })
	// A note that asks for confirmation, and singles out no value, concerns them all.
	if !doubted && slices.ContainsFunc(steps, func(step calc.Step) bool { return strings.Contains(step.Label, "confirm") }) {
		doubted, name = true, name+" †"
	}
	for _, step := range steps {
		if step.Clause != "" && !slices.Contains(sources, step.Clause) {
			sources = append(sources, step.Clause)
		}
		switch {
		case step.Table != nil:
			notes = append(notes, Table(*step.Table, nil))
		case step.Result != "":
			figures = append(figures, s.figure(step))
		case !gathered:
			notes = append(notes, h.Rich("p.note", step.Label))
		}
	}
	if gathered && doubted {
		notes = append(notes, h.Text("p.note", "† See the note under Sources, at the end of the package."))
	}
	heading := h.El("p.material", h.Text("b", name), h.Text("small", strings.Join(sources, "; ")))
	lines := []h.UI{heading, h.El("p.run", figures...), h.If(adjusting != nil, func() h.UI { return factors(adjusting) })}
	return append(lines, notes...)
}

func isTableOf(step calc.Step, headings ...string) bool {
	return step.Table != nil && slices.Contains(headings, step.Table.Columns[0])
}

// factors runs in a table of factors.
func factors(table *calc.Table) h.UI {
	return h.El("p.run", h.Each(table.Rows, func(row []calc.Cell) h.UI {
		symbol := row[0].Text
		return h.El("span.figure", h.Rich("i", symbol), h.Rich("span", strings.TrimPrefix(factorText(table, row), symbol)))
	})...)
}

// factorText gives a factor and its value, with what it applies to unless it is one.
func factorText(table *calc.Table, row []calc.Cell) string {
	text := row[0].Text + " " + row[1].Text
	if table.Columns[1] == "Value" && table.Columns[2] == "On" && row[1].Text != "1" {
		text += " on " + row[2].Text
	}
	return text
}
