package report

import (
	"math"
	"slices"
	"strings"

	"kingpost/app/internal/h"
	"kingpost/engine/calc"
	"kingpost/engine/units"
)

// checks sets each check over the figures that led to it.
func (s *summary) checks() h.UI {
	if len(s.Checks) == 0 {
		return nil
	}
	columns := s.checkColumns()
	sections, claims := make([]int, len(s.Checks)), map[int]int{}
	for i, c := range s.Checks {
		sections[i] = s.workedIn(c)
		claims[sections[i]]++
	}
	titles := []string{"Check"}
	for _, column := range columns {
		titles = append(titles, column.title)
	}
	rows := []h.UI{h.El("thead", headings(append(titles, "Used")))}
	for i, c := range s.Checks {
		var steps []calc.Step
		// A section that several checks share stays under its own title, where no figure can be taken for another's.
		if sections[i] >= 0 && claims[sections[i]] == 1 {
			steps = s.rest[sections[i]].Steps
			s.rest[sections[i]].Steps = slices.DeleteFunc(slices.Clone(steps), func(step calc.Step) bool { return step.Table == nil })
		}
		rows = append(rows, s.check(c, columns, steps))
	}
	return h.El("table.summed", rows...)
}

// checkColumn is one of those between a check's name and its share.
type checkColumn struct {
	title string
	text  func(calc.Check) string
}

// checkColumns leaves out any that no check fills.
func (s *summary) checkColumns() []checkColumn {
	duration := "C_D"
	if strings.Contains(s.Basis, "LRFD") {
		duration = "λ"
	}
	columns := []checkColumn{
		{"Combination", calc.Check.Acting},
		{duration, durationText},
		{"Demand / capacity", func(c calc.Check) string {
			return c.Unit.Figure(c.Demand, s.system) + " / " + c.Unit.Format(c.Capacity, s.system)
		}},
		{"Stress, f / F′", s.Sheet.Stress},
	}
	return slices.DeleteFunc(columns, func(column checkColumn) bool {
		return !slices.ContainsFunc(s.Checks, func(c calc.Check) bool { return column.text(c) != "" })
	})
}

func durationText(c calc.Check) string {
	if c.Duration == 0 {
		return ""
	}
	return units.Digits(c.Duration, 3)
}

// slightRatio is the share of a capacity below which the most crowded page gives a check without its factors.
const slightRatio = 0.3

func (s *summary) check(c calc.Check, columns []checkColumn, steps []calc.Step) h.UI {
	var figures []h.UI
	// With no figure but those of its row, a check needs its second line only for the arithmetic.
	second := "tr.worked"
	for i, step := range steps {
		inRow := step.Unit == c.Unit && c.Unit != units.None && (same(step.Base, c.Demand) || same(step.Base, c.Capacity))
		// Of two capacities, both are shown, so that the lesser is seen to govern.
		rivaled := slices.ContainsFunc(steps, func(other calc.Step) bool { return other.Symbol == step.Symbol && other.Base != step.Base })
		switch {
		case step.Table != nil, step.Symbol == "ratio", step.Numbers == "" && slices.Contains(steps[:i], step):
		case step.Result == "":
			figures, second = append(figures, h.Rich("span.words", step.Label)), "tr"
		case (!inRow || rivaled) && !slices.Contains(steps[:i], step):
			figures, second = append(figures, s.figure(step)), "tr"
		case step.Numbers != "":
			figures = append(figures, worked(step))
		}
	}
	if c.Note != "" {
		figures, second = append(figures, h.Rich("span.words", c.Note)), "tr"
	}
	where, clause := c.Where, c.Clause
	if second != "tr" {
		where, clause = joined(" · ", where, clause), ""
	}
	cells := []h.UI{h.El("th", h.Plain(c.Label), h.Text("small", where))}
	for _, column := range columns {
		cells = append(cells, h.Text("td", column.text(c)))
	}
	spec := "tbody.checked"
	if governing, _ := s.Governing(); c == governing {
		spec += ".governing"
	} else if c.Ratio < slightRatio {
		spec += ".slight"
	}
	return h.El(spec,
		h.El("tr", append(cells, h.El("td", Bar(c)))...),
		h.If(figures != nil, func() h.UI {
			return h.El(second, h.El("td.run", figures...).Attr("colspan", len(cells)), h.Text("td.clause", clause))
		}),
	)
}

func same(a, b float64) bool { return a != 0 && math.Abs(a-b) <= 1e-9*math.Abs(b) }

// workedIn finds the section in which a check was worked, by its figures and its title. It is −1 if none is sure.
func (s *summary) workedIn(c calc.Check) int {
	best, bestScore := -1, 2
	for i, section := range s.rest {
		holds := func(figure float64) bool {
			return slices.ContainsFunc(section.Steps, func(step calc.Step) bool { return same(step.Base, figure) })
		}
		score := weigh(holds(c.Capacity), 2) + weigh(holds(c.Demand) || holds(c.Ratio), 2)
		if score == 0 {
			continue
		}
		score += weigh(strings.HasPrefix(section.Title, c.Label), 2) + weigh(strings.HasSuffix(section.Title, c.Combination), 1)
		if score > bestScore {
			best, bestScore = i, score
		}
	}
	return best
}

func weigh(holds bool, weight int) int {
	if holds {
		return weight
	}
	return 0
}
