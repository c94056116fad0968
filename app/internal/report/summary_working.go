package report

import (
	"slices"
	"strings"

	"kingpost/app/internal/h"
	"kingpost/engine/calc"
	"kingpost/engine/units"
)

// mostLabeled is the most steps that a page sets one to a line.
const mostLabeled = 48

// working sets the sections that belong to no check. Where nothing is checked they are the substance, and each step
// has its label if there is room. Otherwise they are cut to the figures that a checker would look up or carry on.
func (s *summary) working() h.UI {
	steps := 0
	for _, section := range s.rest {
		steps += len(section.Steps)
	}
	labeled := len(s.Checks) == 0 && steps <= mostLabeled
	var parts []h.UI
	for _, section := range s.rest {
		items, arithmetic := s.workingOf(section.Steps, labeled)
		if items == nil {
			continue
		}
		spec := "div.kept"
		if arithmetic == len(items) {
			spec += ".worked"
		} else if s.isMinor(section) {
			spec += ".minor"
		}
		parts = append(parts, h.El(spec, append([]h.UI{h.Rich("b", section.Title)}, items...)...))
	}
	if parts == nil {
		return nil
	}
	heading := h.El("h3", h.Plain("Working"), h.Text("small", "The chief results. The full sheet has every step and formula."))
	if labeled {
		return h.El("div.working", heading, h.El("div.stepwise", parts...))
	}
	return h.El("div.working", heading, abreast("div.run", 2, parts))
}

// workingOf also counts the items that only a page with room shows.
func (s *summary) workingOf(steps []calc.Step, labeled bool) (items []h.UI, arithmetic int) {
	for i, step := range steps {
		isLast := i == len(steps)-1
		switch {
		case isTableOf(step, "Factor"):
			items = append(items, factors(step.Table))
		case step.Table != nil:
		case step.Result == "":
			items = append(items, h.Rich("span.words", step.Label))
		case labeled:
			items = append(items, h.El("div", h.Rich("span", step.Label), s.figure(step), h.Text("small.worked", step.Clause)))
		case len(s.Checks) == 0:
			if !isListed(step, steps) {
				items = append(items, s.figure(step))
			}
		case spreadsAreaLoad(step):
			items = append(items, h.El("span.figure", h.Rich("i", step.Symbol), h.Rich("span", " = "+step.Numbers+" = "+s.usual(step))))
		case !isLast && step.Formula == "" && step.Unit == units.PSF && spreadsAreaLoad(steps[i+1]):
		case !isLast && steps[i+1].Symbol == step.Symbol && strings.HasPrefix(steps[i+1].Label, "The same"):
		case !s.told[step.Symbol+s.usual(step)] && (isKey(step) || isLast):
			items = append(items, s.figure(step))
		case step.Numbers != "":
			items, arithmetic = append(items, worked(step)), arithmetic+1
		}
	}
	return items, arithmetic
}

// spreadsAreaLoad reports a step that turns an area load into a line load, whose arithmetic a checker wants to see.
func spreadsAreaLoad(step calc.Step) bool {
	return step.Unit == units.PLF && strings.Contains(step.Formula, "q") && step.Base != 0
}

// isListed reports one of a long run of like steps, which only their labels or a table could tell apart.
func isListed(step calc.Step, steps []calc.Step) bool {
	like := 0
	for _, other := range steps {
		if other.Symbol == step.Symbol {
			like++
		}
	}
	return like > 3
}

// isMinor reports a section that a crowded page may leave to the full sheet: one that has neither a check's capacity,
// nor factors, nor the making of a load, nor anything to say.
func (s *summary) isMinor(section calc.Section) bool {
	return len(s.Checks) > 0 && !slices.ContainsFunc(section.Steps, func(step calc.Step) bool {
		isCapacity := func(c calc.Check) bool { return same(step.Base, c.Capacity) }
		isRemark := step.Result == "" && step.Table == nil
		return isRemark || spreadsAreaLoad(step) || isTableOf(step, "Factor") || slices.ContainsFunc(s.Checks, isCapacity)
	})
}

// isKey reports a figure that was given, a load, a factor, a slenderness, a stress or an adjusted value.
func isKey(step calc.Step) bool {
	return step.Formula == "" || strings.Contains(step.Symbol, "′") || strings.HasPrefix(step.Symbol, "C_") ||
		strings.HasPrefix(step.Label, "Slenderness") || slices.Contains([]units.Unit{units.PSI, units.PSF, units.PLF}, step.Unit)
}

// tables sets those of the sheet and of the pinned views, less what the checks sum up and what is set elsewhere.
func (s *summary) tables() (tables []h.UI) {
	for _, section := range s.rest {
		for _, step := range section.Steps {
			summed := len(s.Checks) > 0 && isTableOf(step, "Combination", "Bay", "At")
			if step.Table != nil && !summed && !isTableOf(step, "Factor", "Case") {
				table := *step.Table
				table.Title = joined(": ", section.Title, table.Title)
				tables = append(tables, Table(table, nil))
			}
		}
	}
	return append(tables, h.Each(s.pinned, func(table calc.Table) h.UI { return Table(table, nil) })...)
}
