package spans

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/uniform"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
	"kingpost/tables"
)

var (
	usualSpacings = []float64{12, 16, 19.2, 24}
	usualGrades   = []string{"select-structural", "no1", "no2", "no3"}
)

func addSpanViews(j *job.Job, chosen joist) {
	if chosen.isMade() {
		addMadeViews(j, chosen)
	} else {
		addSawnViews(j, chosen)
	}
	j.Offer("curve", "Chart", func() calc.Content { return calc.Content{Charts: []calc.Chart{spanChart(chosen)}} })
}

func addSawnViews(j *job.Job, chosen joist) {
	if j.Has("span") {
		j.Tabulate("what-works", "What works", func() calc.Table { return whatWorks(j, chosen) })
	}
	j.Tabulate("span-table", "Span table", func() calc.Table { return spanTable(j, chosen) })
	j.Tabulate("species", "Species and grades", func() calc.Table { return speciesTable(j, chosen) })
	j.Offer("universal", "Any lumber", func() calc.Content { return universalTables(j, chosen) })
}

func spacingColumns(j *job.Job, first string, spacings []float64) []string {
	columns := []string{first}
	for _, spacing := range spacings {
		columns = append(columns, j.Show(spacing, units.Inches))
	}
	return columns
}

func conditions(j *job.Job, chosen joist) string {
	text := j.ShowLoads(chosen.area, units.PSF)
	if chosen.isTie() {
		text += ", with the rafters' thrust"
	}
	if chosen.liveLimit > 0 {
		text += ", live load limit " + uniform.Ratio(chosen.liveLimit, 1)
	}
	if chosen.totalLimit > 0 {
		text += ", total load limit " + uniform.Ratio(chosen.totalLimit, 1)
	}
	if chosen.Service.Wet {
		text += ", wet service"
	}
	if chosen.Service.Incised {
		text += ", incised"
	}
	return text + "."
}

func spanCell(j *job.Job, s *joists, spec wood.Spec, size wood.Size, spacing float64, sets calc.Inputs) calc.Cell {
	candidate, err := s.joist(spec, size, spacing)
	if err != nil {
		return calc.Cell{Text: "—"}
	}
	least := candidate.governing()
	cell := calc.Cell{Text: j.Figure(least.span, units.FeetInches), Mark: least.Mark, Sets: sets}
	if least.span < j.Number("span") {
		cell.Mark = calc.Failing
	}
	return cell
}

func spanTable(j *job.Job, chosen joist) calc.Table {
	spacings := sizing.WithValue(usualSpacings, chosen.spacing)
	table := calc.Table{
		Title:   j.Titled("Spans of "+chosen.MaterialName(), units.FeetInches),
		Columns: spacingColumns(j, "Size", spacings),
		Note:    conditions(j, chosen) + " Lumber over 26 ft is rarely stocked.",
	}
	for _, width := range sizing.WithValue(joistWidths[:], chosen.Width) {
		if width < chosen.Thickness {
			continue
		}
		size := wood.Nominal(chosen.Thickness, width)
		row := calc.Row(size.ID())
		for _, spacing := range spacings {
			cell := spanCell(j, chosen.joists, *chosen.Spec, size, spacing,
				calc.Inputs{"size": size.ID(), "spacing": job.AsInput(spacing)})
			cell.Current = size.ID() == chosen.ID() && spacing == chosen.spacing
			row = append(row, cell)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func speciesTable(j *job.Job, chosen joist) calc.Table {
	table := calc.Table{
		Title: j.Titled("Spans of "+chosen.SizeName(j.System())+" at "+j.Show(chosen.spacing, units.Inches),
			units.FeetInches),
		Columns: []string{"Species", "Select Structural", "No. 1", "No. 2", "No. 3"}, Note: conditions(j, chosen),
	}
	for _, species := range wood.SpeciesChoices(chosen.Edition, chosen.Class()) {
		spec, row := *chosen.Spec, calc.Row(species.Name)
		for _, grade := range usualGrades {
			spec.Species, spec.Grade = species.ID, grade
			cell := spanCell(j, chosen.joists, spec, chosen.Size, chosen.spacing,
				calc.Inputs{"species": species.ID, "grade": grade})
			cell.Current = species.ID == chosen.Species &&
				(grade == chosen.Grade || grade == "no2" && chosen.Grade == "no1-no2")
			row = append(row, cell)
		}
		if slices.ContainsFunc(row, func(c calc.Cell) bool { return c.Sets != nil }) {
			table.Rows = append(table.Rows, row)
		}
	}
	return table
}

// whatWorks gives the smallest size that reaches the span, in the chosen lumber and in the commonest.
func whatWorks(j *job.Job, chosen joist) calc.Table {
	spacings := sizing.WithValue(usualSpacings, chosen.spacing)
	table := calc.Table{
		Title:   "Smallest size that spans " + j.Show(j.Number("span"), units.Feet),
		Columns: spacingColumns(j, "Lumber", spacings),
		Note:    conditions(j, chosen) + " A dash means that no size up to 12 in deep works.",
	}
	specs := []wood.Spec{*chosen.Spec}
	for _, species := range tables.Species()[:4] {
		for _, grade := range [...]string{"no2", "no1"} {
			spec := *chosen.Spec
			spec.Species, spec.Grade = species.ID, grade
			specs = append(specs, spec)
		}
	}
	for i, spec := range specs {
		row := calc.Row("")
		for _, spacing := range spacings {
			found, works := chosen.smallest(spec, chosen.Thickness, spacing, j.Number("span"))
			cell := calc.Cell{Text: "—"}
			if works {
				cell = calc.Cell{
					Text:    found.SizeName(j.System()),
					Current: i == 0 && spacing == chosen.spacing && found.Size == chosen.Size,
					Sets: calc.Inputs{
						"species": spec.Species, "grade": spec.Grade, "size": found.ID(),
						"spacing": job.AsInput(spacing),
					},
				}
			}
			row = append(row, cell)
			if found.Member != nil {
				row[0].Text = found.MaterialName()
			}
		}
		if row[0].Text != "" && !slices.ContainsFunc(table.Rows,
			func(r []calc.Cell) bool { return r[0].Text == row[0].Text }) {
			table.Rows = append(table.Rows, row)
		}
	}
	return table
}

func spanChart(chosen joist) calc.Chart {
	least := chosen.governing()
	chart := calc.Chart{
		Title: "Span that each limit allows", X: calc.Axis{Label: "Spacing", Unit: units.Inches},
		Y:     calc.Axis{Label: "Span", Unit: units.FeetInches},
		Peaks: []calc.Peak{{Point: calc.Point{X: chosen.spacing, Y: least.span}}},
	}
	from, to := min(10, chosen.spacing), max(wood.RepetitiveSpacing, chosen.spacing)
	for _, r := range chosen.reaches() {
		if r.span*chosen.factor > 1.6*least.span {
			continue
		}
		series := calc.Series{Label: r.Label}
		for i := range 29 {
			at, _ := chosen.joist(*chosen.Spec, chosen.Size, from+(to-from)*float64(i)/28)
			series.Points = append(series.Points, calc.Point{
				X: at.spacing, Y: at.under(r).span(nil, r.LimitState, r.combination) * chosen.factor,
			})
		}
		chart.Series = append(chart.Series, series)
	}
	return chart
}
