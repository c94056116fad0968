package report

import (
	"kingpost/app/internal/h"
	"kingpost/app/internal/site"
	"kingpost/engine/calc"
	"kingpost/engine/units"
)

var workingUnits = [...]string{
	units.US: "A figure with no unit is in pounds and inches. ",
	units.SI: "The working is in newtons and millimeters. A step marked “in US units” keeps those of its " +
		"standard, whose constants assume them: 1 in = 25.4 mm, 1 lb = 4.4482 N, 1 MPa = 145.04 psi. ",
}

// Sheet shows the working of a recorded result in full. The curves that open it are only printed, since the page has them.
func Sheet(r *calc.Result, system units.System) h.UI {
	children := []h.UI{h.El("div.print-only", pinnedCharts(r, system)...)}
	for _, section := range r.Sheet.Sections {
		if len(section.Steps) > 0 {
			children = append(children, sheetSection(section))
		}
	}
	return h.El("div.sheet", append(children,
		list("Assumptions", r.Assumed),
		h.El("div.kept", list("Not checked", r.NotChecked), h.Text("p.disclaimer", workedIn(r.Sheet, system)+site.Disclaimer)),
	)...)
}

func pinnedCharts(r *calc.Result, system units.System) (charts []h.UI) {
	for _, view := range r.Views {
		if view.Pinned {
			charts = append(charts, Content(calc.Content{Charts: view.Build().Charts}, system, nil, nil))
		}
	}
	return charts
}

func workedIn(sheet *calc.Sheet, system units.System) string {
	if sheet.Customary {
		return "The working is in feet, pounds and psf, as ASCE 7 writes it. "
	}
	return workingUnits[system]
}

func sheetSection(section calc.Section) h.UI {
	if section.Title == calc.InputsSection {
		items := h.Each(section.Steps[0].Table.Rows, func(row []calc.Cell) h.UI {
			return h.El("div", h.Text("dt", row[0].Text), h.Text("dd", row[1].Text))
		})
		return h.El("div.section", h.Text("h3", section.Title), h.El("dl.inputs", items...))
	}
	return h.El("div.section", append([]h.UI{h.Rich("h3", section.Title)}, h.Each(section.Steps, step)...)...)
}

func step(s calc.Step) h.UI {
	switch {
	case s.Table != nil:
		return Table(*s.Table, nil)
	case s.Result == "" && s.Clause == "":
		return h.El("div.step.remark.across", h.Rich("span.what", s.Label))
	case s.Result == "":
		return h.El("div.step.remark", h.Rich("span.what", s.Label), h.Text("span.clause", s.Clause))
	}
	return h.El("div.step", h.Rich("span.what", s.Label), h.El("span.equation", equation(s)...), h.Text("span.clause", s.Clause))
}

func equation(s calc.Step) (sides []h.UI) {
	for _, side := range [...]string{s.Symbol, s.Formula, s.Numbers} {
		if side != "" {
			sides = append(sides, h.Rich("span", side), h.Plain(" = "))
		}
	}
	return append(sides, h.Text("b", s.Result))
}

func list(title string, items []string) h.UI {
	return h.If(len(items) > 0, func() h.UI {
		return h.El("div.section.kept", h.Text("h3", title), h.El("ul", h.Each(items, func(item string) h.UI { return h.Rich("li", item) })...))
	})
}
