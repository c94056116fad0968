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
			s.rest[sections[i]].Steps = slices.DeleteFunc(slices.Clone(steps), func(step calc.Step) bool {
				return step.Result != "" || leadsIn(step)
			})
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
		{"Combination", combination},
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

// combination gives a live deflection's without the dead load, which it leaves out.
func combination(c calc.Check) string {
	if _, live, found := strings.Cut(c.Combination, "D + "); found && c.ID == "live-deflection" {
		return live
	}
	return c.Combination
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
	for i, step := range steps {
		if leadsIn(step) {
			figures = append(figures, h.Rich("span.words", step.Label))
		}
		inRow := step.Unit == c.Unit && c.Unit != units.None && (same(step.Base, c.Demand) || same(step.Base, c.Capacity))
		// Of two capacities, both are shown, so that the lesser is seen to govern.
		rivaled := slices.ContainsFunc(steps, func(other calc.Step) bool { return other.Symbol == step.Symbol && other.Base != step.Base })
		if step.Result != "" && (!inRow || rivaled) && step.Symbol != "ratio" && !slices.Contains(steps[:i], step) {
			figures = append(figures, s.figure(step))
		}
	}
	if c.Note != "" {
		figures = append(figures, h.Rich("span.words", c.Note))
	}
	where := c.Where
	if figures == nil {
		where = joined(" · ", where, c.Clause)
	}
	cells := []h.UI{h.El("th", h.Plain(c.Label), h.Text("small", where))}
	for _, column := range columns {
		cells = append(cells, h.Text("td", column.text(c)))
	}
	spec := "tbody.checked"
	if c.Ratio < slightRatio {
		spec += ".slight"
	}
	return h.El(spec,
		h.El("tr", append(cells, h.El("td", Bar(c)))...),
		h.If(figures != nil, func() h.UI {
			return h.El("tr", h.El("td.run", figures...).Attr("colspan", len(cells)), h.Text("td.clause", c.Clause))
		}),
	)
}

// leadsIn reports a remark that says whose the figures after it are.
func leadsIn(step calc.Step) bool { return step.Result == "" && strings.HasSuffix(step.Label, ":") }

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
