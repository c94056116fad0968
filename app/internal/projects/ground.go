package projects

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"kingpost/app/internal/h"
	"kingpost/app/internal/report"
	"kingpost/app/internal/site"
	"kingpost/engine/calc"
	"kingpost/engine/loads"
	"kingpost/engine/project"
)

// groundTables are the loads that reach the soil, and the reactions that do not yet.
func groundTables() (tables []calc.Table) {
	if footings := calculated.Foundations(); footings != nil {
		table := landingTable("Foundation loads", "Footing", "Size", footings, func(l project.Landing) string {
			return calculated.Result(l.Member).Answer.Headline
		})
		table.Note = "On the soil, by load case and unfactored, with each footing's own weight. Upward loads are negative."
		tables = append(tables, table)
	}
	if reactions := calculated.Uncarried(); reactions != nil {
		table := landingTable("Reactions that nothing carries yet", "Member", "Support", reactions, func(l project.Landing) string {
			if l.Lateral {
				return strconv.Itoa(l.Support) + ", sideways"
			}
			return strconv.Itoa(l.Support)
		})
		table.Note = "No member of this project takes these further. Each needs a member, a footing, or a foundation designed elsewhere."
		tables = append(tables, table)
	}
	return tables
}

func landingTable(title, first, second string, landings []project.Landing, where func(project.Landing) string) calc.Table {
	table := calc.Table{Title: title, Columns: []string{first, second}}
	var cases []loads.Case
	for c := loads.Dead; c <= loads.Seismic; c++ {
		if slices.ContainsFunc(landings, func(l project.Landing) bool { return l.Least[c] != 0 || l.Greatest[c] != 0 }) {
			cases, table.Columns = append(cases, c), append(table.Columns, c.String())
		}
	}
	for _, l := range landings {
		row := calc.Row(nameOf(&calculated.project.Members[l.Member]), where(l))
		for _, c := range cases {
			row = append(row, calc.Cell{Text: cmp.Or(report.CaseOf(l.Reaction, c, site.System()), "—")})
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// ground shows at most limit rows of each table.
func ground(limit int, tools h.UI) h.UI {
	tables := groundTables()
	sections := h.Each(tables, func(table calc.Table) h.UI {
		if len(table.Rows) > limit {
			table.Note = "The first " + strconv.Itoa(limit) + " of " + strconv.Itoa(len(table.Rows)) + " are shown; the download has all. " + table.Note
			table.Rows = table.Rows[:limit]
		}
		return listSection("ground", table, nil)
	})
	return h.El("div", h.El("div", sections...), h.If(tables != nil && tools != nil, func() h.UI { return tools }))
}

func downloadGround(h.Context, h.Event) {
	site.Download(fileName(calculated.project.Name, "-foundation.csv"), csvType, report.CSV(groundTables()))
}

// markedWith names the members that have a warning, for the cover.
func markedWith(id string, members []int) string {
	var names []string
	for _, i := range members {
		if slices.ContainsFunc(calculated.Result(i).Warnings, func(w calc.Warning) bool { return w.ID == id }) {
			names = append(names, nameOf(&calculated.project.Members[i]))
		}
	}
	return strings.Join(names, ", ")
}
