package report

import (
	"slices"
	"strconv"
	"strings"

	"kingpost/app/internal/h"
	"kingpost/engine/calc"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// Load is what acts at one place, or comes from one member, by load case.
type Load struct {
	// From is the link that brought it, if one did.
	From, Where string
	Cases       []string
}

// loadsOn lists the loads that a sheet records along its member, and then any others that links brought.
func loadsOn(sheet *calc.Sheet) (all []Load) {
	for _, section := range sheet.Sections {
		for _, step := range section.Steps {
			if isTableOf(step, "Case") {
				all = append(all, loadsOf(step.Table)...)
			}
		}
	}
	for _, carried := range Carried(sheet) {
		if !slices.ContainsFunc(all, func(l Load) bool { return l.From == carried.From }) {
			all = append(all, carried)
		}
	}
	return all
}

// Carried lists the reactions that links brought to a member.
func Carried(sheet *calc.Sheet) (all []Load) {
	for _, c := range sheet.Carried {
		load := Load{From: c.Link, Cases: byCase(c.Reaction, sheet.System)}
		if times := timesNamed(sheet, c.Link); times > 1 {
			load.Where = "× " + strconv.Itoa(times) + ", each"
		}
		all = append(all, load)
	}
	return all
}

// timesNamed counts a link among the inputs, as a ridge names its rafters once for each side.
func timesNamed(sheet *calc.Sheet, link string) (times int) {
	for _, input := range sheet.Inputs {
		for item := range strings.SplitSeq(input.Text, "; ") {
			if rest, found := strings.CutPrefix(item, link); found && (rest == "" || rest[0] == ' ' || rest[0] == ',') {
				times++
			}
		}
	}
	return times
}

// loadsOf joins the neighboring rows that share a place and a source, for as long as no case comes twice.
func loadsOf(table *calc.Table) (all []Load) {
	for _, row := range table.Rows {
		load, symbol := Load{Where: joined(", ", table.Title, row[2].Text)}, row[0].Text+" "
		if len(row) > 3 {
			load.From = row[3].Text
		}
		last := len(all) - 1
		if last < 0 || all[last].From != load.From || all[last].Where != load.Where ||
			slices.ContainsFunc(all[last].Cases, func(text string) bool { return strings.HasPrefix(text, symbol) }) {
			all, last = append(all, load), last+1
		}
		size := row[1].Text
		// A link's least value matters here only where it is upward.
		if !strings.Contains(size, "(least −") {
			size, _, _ = strings.Cut(size, " (least ")
		}
		all[last].Cases = append(all[last].Cases, symbol+size)
	}
	return all
}

func byCase(r calc.Reaction, system units.System) (cases []string) {
	for c := loads.Dead; c <= loads.Seismic; c++ {
		if text := CaseOf(r, c, system); text != "" {
			cases = append(cases, c.String()+" "+text)
		}
	}
	return cases
}

// CaseOf words one case of a reaction at its greatest, and from its least where that is upward. That of repeated
// members is given by the foot. It is empty where the case puts no load there.
func CaseOf(r calc.Reaction, c loads.Case, system units.System) string {
	unit, least, greatest := units.Pounds, r.Least[c], r.Greatest[c]
	if r.Spacing > 0 {
		unit, least, greatest = units.PLF, least/r.Spacing, greatest/r.Spacing
	}
	switch up, down := least < -1e-6, greatest > 1e-6; {
	case up && down:
		return unit.Figure(least, system) + " to " + unit.Format(greatest, system)
	case up:
		return unit.Format(least, system)
	case down:
		return unit.Format(greatest, system)
	}
	return ""
}

// Reactions lists what a member hands down. Supports that take the same are listed together.
func Reactions(r *calc.Result, system units.System) (all []Load) {
	if r.Grounded != nil {
		return []Load{{Where: "Soil", Cases: byCase(*r.Grounded, system)}}
	}
	for i, reaction := range r.Reactions {
		load := Load{Where: strconv.Itoa(i + 1), Cases: byCase(reaction, system)}
		if reaction.Lateral {
			load.Cases = append(load.Cases, "sideways")
		}
		if reaction.Moment > 0 {
			load.Cases = append(load.Cases, "moment up to "+units.PoundFeet.Format(reaction.Moment, system))
		}
		if twin := slices.IndexFunc(all, func(l Load) bool { return slices.Equal(l.Cases, load.Cases) }); twin >= 0 {
			all[twin].Where += ", " + load.Where
		} else if load.Cases != nil {
			all = append(all, load)
		}
	}
	return all
}

// LoadList sets loads one to a line, each under its source and its place.
func LoadList(all []Load) h.UI {
	return h.El("dl.cases", h.Each(all, func(l Load) h.UI {
		return h.El("div", h.El("dt", h.Text("b", l.From), h.Plain(l.Where)),
			h.El("dd.run", h.Each(l.Cases, func(text string) h.UI { return h.Text("span.figure", text) })...))
	})...)
}

func loadBlock(title, remark string, all []Load) h.UI {
	return h.If(all != nil, func() h.UI { return h.El("div", h.El("h3", h.Plain(title), h.Text("small", remark)), LoadList(all)) })
}

// LoadNames are the quantities that put a load on a member. A unit would not tell them from capacities.
var LoadNames = []string{
	"dead", "live", "roof_live", "snow", "wind", "seismic", "concentrated", "load", "force", "line_load", "side_load",
	"shear", "moment", "negative_moment", "post_dead", "overturning_above", "anchorage",
}

// IsLoad reports an input that gives a figure for one of them.
func IsLoad(input calc.Input) bool {
	return !input.Idle && slices.Contains(LoadNames, input.Name) && strings.ContainsAny(input.Text, "123456789")
}

// isListedLoad reports an input that is set among the loads. Where the sheet has a table of all the loads along
// the member, it is there already.
func (s *summary) isListedLoad(input calc.Input) bool {
	return IsLoad(input) && !s.hasLoadTable()
}

func (s *summary) hasLoadTable() bool {
	return slices.ContainsFunc(s.Sheet.Sections, func(section calc.Section) bool {
		return slices.ContainsFunc(section.Steps, func(step calc.Step) bool { return isTableOf(step, "Case") && step.Table.Title == "" })
	})
}

func (s *summary) loads() h.UI {
	var all []Load
	for _, input := range s.Sheet.Inputs {
		if s.isListedLoad(input) {
			all = append(all, Load{Where: input.Label, Cases: []string{input.Text}})
		}
	}
	return loadBlock("Loads", "As entered, or as a link brought them.", append(all, loadsOn(s.Sheet)...))
}

// reactions gives way to a calculator's own table of them.
func (s *summary) reactions() h.UI {
	if slices.ContainsFunc(s.pinned, func(table calc.Table) bool { return strings.HasPrefix(table.Title, "Reactions") }) {
		return nil
	}
	return loadBlock("Reactions", "Unfactored, by support. Upward is negative.", Reactions(s.Result, s.system))
}
