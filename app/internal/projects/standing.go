package projects

import (
	"cmp"
	"slices"
	"strings"

	"kingpost/app/internal/h"
	"kingpost/app/internal/report"
	"kingpost/engine"
	"kingpost/engine/calc"
	"kingpost/engine/project"
	"kingpost/engine/units"
)

// standing is how a member fares, from the best to the worst.
type standing int

const (
	// setting is that of a member that works out loads for others, and has nothing to pass.
	setting standing = iota
	passing
	provided
	unchecked
	failing
	invalid
)

// standingWords says each standing of one member, and of several.
var standingWords = [...][2]string{
	setting:   {"sets loads", "set loads"},
	passing:   {"passes", "pass"},
	provided:  {"passes with a proviso", "pass with provisos"},
	unchecked: {"has no demand to check", "have no demand to check"},
	failing:   {"fails", "fail"},
	invalid:   {"has an error", "have errors"},
}

func standingOf(r *calc.Result) standing {
	switch {
	case !r.OK():
		return invalid
	case r.Verdict == calc.Fails:
		return failing
	case r.Verdict == calc.Passes && len(r.Provisos) > 0:
		return provided
	case r.Verdict == calc.Passes:
		return passing
	case slices.ContainsFunc(r.Values, func(v calc.Value) bool { return v.Load != "" }):
		return setting
	}
	return unchecked
}

// governing returns the check that decides the verdict, if one does.
func governing(r *calc.Result) (calc.Check, bool) {
	check, ok := r.Governing()
	return check, ok && check.Passes() == (r.Verdict == calc.Passes)
}

// brief words a result in a few characters: 88%, ⚠ 88% with a proviso, ✕ 104%, ✕ error.
func brief(r *calc.Result) string {
	s := standingOf(r)
	if check, ok := governing(r); ok {
		return [...]string{provided: "⚠ ", failing: "✕ "}[s] + units.Percent.Format(check.Ratio, units.US)
	}
	return [...]string{"loads", "✓ passes", "⚠ passes", "not checked", "✕ fails", "✕ error"}[s]
}

// standingClass ends the spec of an element that takes the color of a result.
func standingClass(r *calc.Result) string {
	return [...]string{provided: ".provided", failing: ".fails", invalid: ".fails"}[standingOf(r)]
}

func counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return units.Digits(float64(n), 1) + " " + many
}

// tally words the results of some members, the worst first, and returns those that fail or are in error.
func tally(r *runner, members []int) (text string, troubled []int) {
	var counts [invalid + 1]int
	for _, i := range members {
		s := standingOf(r.Result(i))
		if counts[s]++; s >= failing {
			troubled = append(troubled, i)
		}
	}
	var parts []string
	for s := invalid; s >= setting; s-- {
		words := standingWords[s]
		if counts[s] > 0 {
			parts = append(parts, counted(counts[s], words[0], words[1]))
		}
	}
	return counted(len(members), "member", "members") + ": " + strings.Join(parts, ", "), troubled
}

// errorText puts the label of its field before an error.
func errorText(m *project.Member, e calc.Error) string {
	if c, found := engine.Find(m.Calculator); found {
		for _, field := range c.Fields(m.Inputs) {
			if field.Name == e.Field {
				return field.Label + ": " + e.Message
			}
		}
	}
	return e.Message
}

// resultCells are a member's size, governing check and utilization, as three cells of a row that is only to be read.
func resultCells(m *project.Member, r *calc.Result, tags ...h.UI) []h.UI {
	if !r.OK() {
		return []h.UI{h.El("td.size", h.Plain(errorText(m, r.Errors[0]))).Attr("colspan", 2), useCell(r)}
	}
	size, subject := sizeOf(r)
	return []h.UI{
		h.El("td.size", h.El("div.named", append([]h.UI{h.Text("b", size)}, tags...)...),
			h.Text("small", subject), report.Provisos("p.rests-on", r, nil), warningWords(r)),
		checkCell(r), useCell(r),
	}
}

// sizeOf returns a member's size, or its answer if it has no one size, and the rest of what it is.
func sizeOf(r *calc.Result) (size, subject string) {
	size, subject = r.Answer.Headline, r.Answer.Subject
	if len(r.Timber) != 1 || r.Verdict == calc.NoVerdict {
		return size, subject
	}
	if strings.Contains(size, r.Timber[0].Size) {
		// A joist's headline goes on to its span, which is no part of its size.
		size, _, _ = strings.Cut(size, " for ")
		return size, subject
	}
	size = r.Timber[0].Size
	return size, strings.TrimLeft(strings.TrimPrefix(subject, size), " ,")
}

// spelledWarnings are those whose ids do not read as words.
var spelledWarnings = map[string]string{"beyond-irc": "beyond the IRC's tables", "braced-ke": "braced Ke"}

func warningWords(r *calc.Result) h.UI {
	var warnings []string
	for _, w := range r.Warnings {
		words := cmp.Or(spelledWarnings[w.ID], strings.ReplaceAll(w.ID, "-", " "))
		if w.ID == project.OwnBasis {
			words = "own basis: " + r.Basis
		}
		if !slices.Contains(warnings, words) {
			warnings = append(warnings, words)
		}
	}
	return h.If(warnings != nil, func() h.UI { return h.Text("small.caution", strings.Join(warnings, " · ")) })
}

func checkCell(r *calc.Result) h.UI {
	check, checked := governing(r)
	return h.El("td.check", h.If(checked, func() h.UI {
		return h.El("span", h.Plain(check.Label), h.Text("small", check.Combination))
	}))
}

func useCell(r *calc.Result) h.UI {
	if check, checked := governing(r); checked {
		return h.El("td.use"+standingClass(r), report.Bar(check))
	}
	return h.El("td.use", h.Text("b", brief(r)))
}

func rowSpec(r *calc.Result) string {
	if standingOf(r) >= failing {
		return "tr.trouble"
	}
	return "tr"
}

func headRow(columns ...string) h.UI {
	return h.El("thead", h.El("tr", h.Each(columns, func(column string) h.UI { return h.Text("th", column).Attr("scope", "col") })...))
}

// about is the small print under a member's name: its calculator, its count, what it carries and its notes.
func about(r *runner, member int) string {
	m := &r.project.Members[member]
	text := kindOf(m)
	if m.Count != "" && m.Count != "1" {
		text += " · qty\u00a0" + m.Count
	}
	var names []string
	for _, c := range r.Carries(member) {
		if name := r.project.Members[c.Member].Name; len(names) == 0 || names[len(names)-1] != name {
			names = append(names, name)
		}
	}
	if len(names) > maxBelow {
		names = append(names[:maxBelow], "…")
	}
	if names != nil {
		text += " · carries " + strings.Join(names, ", ")
	}
	if sources := r.Follows(member); sources != nil {
		text += " · from " + r.project.Members[sources[0]].Name
		for _, source := range sources[1:min(len(sources), maxBelow)] {
			text += ", " + r.project.Members[source].Name
		}
	}
	if m.Notes != "" {
		text += " · " + m.Notes
	}
	return text
}
