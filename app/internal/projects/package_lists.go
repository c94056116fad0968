package projects

import (
	"cmp"
	"slices"
	"strings"

	"kingpost/app/internal/h"
	"kingpost/app/internal/report"
	"kingpost/engine/calc"
	"kingpost/engine/project"
	"kingpost/engine/units"
)

// everyRow is more rows than any table of a project has.
const everyRow = project.MaxMembers * 100

// front is the cover, the contents and the load derivation.
func (b *binder) front() h.UI {
	return h.El("div", b.cover(), b.paper("Contents and loads", basisLine(b.project),
		h.Text("h2", "Contents"), b.contents(),
		h.Text("h2", "Load derivation").Attr("id", "derivation"), b.derivation()))
}

func (b *binder) contents() h.UI {
	var entries []h.UI
	entry := func(id, name, kind string) {
		entries = append(entries, h.El("li", h.Text("span", name), h.Text("small", kind), h.Link("a.folio", "#"+id, "")))
	}
	sheets := func(from, to int) {
		for sheet := from; sheet < to; sheet++ {
			m := &b.project.Members[b.order[sheet]]
			entry(sheetID(sheet), nameOf(m), strings.TrimPrefix(m.Level+" · "+kindOf(m), " · "))
		}
	}
	entry("derivation", "Load derivation", "")
	sheets(0, b.derived)
	entry("members", "Schedule", "")
	for _, list := range b.lists() {
		entry(list.id, list.title, "")
	}
	sheets(b.derived, len(b.order))
	entry("sources", "Sources", "")
	return h.El("ul.contents", entries...)
}

// givesLoad reports a load, a list of loads or links, or the width over which area loads act.
func givesLoad(input calc.Input) bool {
	first, _, _ := strings.Cut(input.Name, "_")
	return report.IsLoad(input) || !input.Idle && slices.Contains([]string{"loads", "carries", "tributary"}, first)
}

// derivation traces each member's loads to an area load or to the member above.
func (b *binder) derivation() h.UI {
	var rows []h.UI
	for sheet, i := range b.order {
		var entered []h.UI
		if r := calculated.Result(i); sheet < b.derived {
			entered = append(entered, h.Text("span.words", r.Answer.Headline), h.Text("span.words", r.Answer.Subject))
		}
		for _, input := range b.record(i).Inputs {
			if sheet >= b.derived && givesLoad(input) {
				entered = append(entered, h.El("span.words", h.Text("small", input.Label+" "), h.Plain(input.Text)))
			}
		}
		rows = append(rows, h.El("tr", h.Text("th", nameOf(&b.project.Members[i])), h.El("td.run", entered...),
			h.El("td", report.LoadList(report.Carried(b.record(i)))), pageOf(sheetID(sheet))))
	}
	return h.El("div",
		h.El("table.listing.derivation", headRow("Member", "Loads as entered", "What each link brings", "Page"), h.El("tbody", rows...)),
		h.Text("p.note", "A link such as B1:2 names a member and its support, counted from the left. Loads are unfactored: "+
			"D dead, L live, Lr roof live, S snow, W wind, E seismic. A member's own weight is on its page."))
}

// listing is one of the lists that follow the schedule.
type listing struct {
	id, title string
	build     func() h.UI
}

func (b *binder) lists() (all []listing) {
	if tables := groundTables(); tables != nil {
		all = append(all, listing{"foundation", tables[0].Title, func() h.UI { return ground(everyRow, nil) }})
	}
	if b.extras.loadPath && networks() != nil {
		all = append(all, listing{"path", "Load path", loadPath})
	}
	if b.extras.timber && calculated.Timber() != nil {
		all = append(all, listing{"timber", "Timber list", func() h.UI { return timberList(everyRow, nil) }})
	}
	return all
}

// leastBearing is in inches (IRC R502.6 and R802.6).
const leastBearing = 1.5

func (b *binder) schedule() h.UI {
	columns := []string{"Member", "Size or answer", "Span, spacing", "Bearing", "Reactions, by support", "Governs", "Page"}
	var rows []h.UI
	level := ""
	for sheet := b.derived; sheet < len(b.order); sheet++ {
		if m := &b.project.Members[b.order[sheet]]; m.Level != level {
			level, rows = m.Level, append(rows, levelRow(m.Level, len(columns)))
		}
		rows = append(rows, b.scheduleRow(sheet))
	}
	content := []h.UI{h.Text("h2", "Schedule").Attr("id", "members"), h.El("table.listing.members", headRow(columns...), h.El("tbody", rows...)),
		h.Text("p.note", "⚠ passes only as provided, and ✕ fails. Reactions are unfactored, and upward is negative. A bearing “needed” "+
			"is that against crushing alone: building codes ask for at least "+units.Inches.Format(leastBearing, b.system)+" on wood.")}
	for _, list := range b.lists() {
		content = append(content, h.El("div", list.build()).Attr("id", list.id))
	}
	return b.paper("Schedule and reactions", basisLine(b.project), content...)
}

func (b *binder) scheduleRow(sheet int) h.UI {
	member := b.order[sheet]
	m, r := &b.project.Members[member], calculated.Result(member)
	given := func(names ...string) string {
		for _, input := range b.record(member).Inputs {
			if slices.Contains(names, input.Name) {
				return input.Text
			}
		}
		return ""
	}
	kind := kindOf(m)
	if m.Count != "" && m.Count != "1" {
		kind += " · qty\u00a0" + m.Count
	}
	cells := []h.UI{h.El("th", h.Plain(nameOf(m)), h.Text("small", kind)), resultCells(m, r, tag(calculated.facts(member)))[0]}
	if !r.OK() {
		cells[1] = h.Text("td", errorText(m, r.Errors[0]))
	}
	needed := ""
	for _, v := range r.Values {
		if v.Name == "bearing_in" {
			needed = cmp.Or(v.Text, v.Unit.Format(v.Base, b.system))
		}
	}
	spacing := given("spacing", "stud_spacing")
	if spacing == "" && len(r.Reactions) > 0 && r.Reactions[0].Spacing > 0 {
		spacing = units.Inches.Format(r.Reactions[0].Spacing, b.system)
	}
	check, _ := governing(r)
	return h.El(rowSpec(r), append(cells,
		h.El("td", h.Plain(cmp.Or(given(spanNames...), given("height"))), affixed("run ", given("run"), ""), affixed("at ", spacing, "")),
		h.El("td", h.Plain(given("bearing")), affixed("", needed, " needed")),
		h.El("td", report.LoadList(report.Reactions(r, b.system))),
		h.El("td", h.Text("b", brief(r)), h.Text("small", check.Label)),
		pageOf(sheetID(sheet)))...)
}

func affixed(before, text, after string) h.UI {
	return h.If(text != "", func() h.UI { return h.Text("small", before+text+after) })
}

// sources gathers the standards, and each material's table with what is known of its figures.
func (b *binder) sources() h.UI {
	var bases, materials grouping
	for _, i := range b.order {
		name := nameOf(&b.project.Members[i])
		bases.add(cmp.Or(calculated.Result(i).Basis, "No standard, or not calculated"), name)
		for _, section := range b.record(i).Sections {
			if material, found := report.Material(section); found {
				materials.add(sourceText(material, section.Steps), name)
			}
		}
	}
	table := func(g *grouping, columns ...string) h.UI {
		return h.El("table.listing.cited", headRow(append(columns, "Members")...), h.El("tbody", h.Each(g.texts, func(text string) h.UI {
			cells := h.Each(strings.SplitN(text, "\n", len(columns)), func(cell string) h.UI { return h.Rich("td", cell) })
			return h.El("tr", append(cells, h.Text("td", g.members(text, 20)))...)
		})...))
	}
	return b.paper("Sources", basisLine(b.project),
		h.Text("h2", "Standards"), table(&bases, "Calculated to"),
		h.Text("h2", "Design values"), table(&materials, "Material", "From", "Notes"),
		h.Text("p.note", "A † on a member's page marks a value that a note here concerns. Tables that name no publication are "+
			"those of the NDS Supplement. Kingpost holds transcriptions of them, and the printed tables govern."),
	).Attr("id", "sources")
}

// sourceText gives a material, its table and its notes, a line each.
func sourceText(material string, steps []calc.Step) string {
	material, _, _ = strings.Cut(material, " (side member")
	material, _, _ = strings.Cut(material, " (main member")
	source, notes := "", ""
	for _, step := range steps {
		if source = cmp.Or(source, step.Clause); step.Result == "" {
			notes += step.Label + " "
		}
	}
	return material + "\n" + source + "\n" + notes
}
