package spans

import (
	"math"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/uniform"
	"kingpost/engine/internal/wood"
	"kingpost/engine/nds"
	"kingpost/engine/units"
)

// StiffestLumber is the E at which the tables by Fb stop crediting strength.
const StiffestLumber = 2.6e6

// Universal is the loading of a span table that holds for any lumber. Loads are in psi, at service level.
type Universal struct {
	Spacing, Total, Live float64
	// Limit is the n of L/n under Live.
	Limit float64
}

// ByE returns the span that deflection allows, and the adjusted Fb that this span needs, whatever the size.
func (u Universal) ByE(size wood.Size, e float64) (span, fb float64) {
	span = uniform.DeflectionSpan.Apply(nil, e, nds.Inertia(nil, size.B, size.D), u.Live*u.Spacing, u.Limit)
	return span, uniform.Moment.Apply(nil, u.Total*u.Spacing, span) / nds.SectionModulus(nil, size.B, size.D)
}

// ByFb returns the span that an adjusted Fb allows, and the E that this span needs, whatever the size.
// Neither goes past what [StiffestLumber] allows.
func (u Universal) ByFb(size wood.Size, fb float64) (span, e float64) {
	span = uniform.BendingSpan.Apply(nil, nds.MomentCapacity(nil, fb, nds.SectionModulus(nil, size.B, size.D)),
		u.Total*u.Spacing)
	stiffest, _ := u.ByE(size, StiffestLumber)
	span = min(span, stiffest)
	return span, StiffestLumber * math.Pow(span/stiffest, 3)
}

func universalTables(j *job.Job, chosen joist) calc.Content {
	u := Universal{Limit: chosen.liveLimit}
	for _, c := range chosen.basis.Service(chosen.area.Present()) {
		u.Total, u.Live = max(u.Total, c.Of(chosen.area)), max(u.Live, c.Transient().Of(chosen.area))
	}
	if u.Total*chosen.totalLimit > u.Live*u.Limit {
		u.Live, u.Limit = u.Total, chosen.totalLimit
	}
	note := conditions(j, chosen) + " ASD, one ply. Compare with fully adjusted values, load duration included, " +
		"and check any combination" +
		" of longer duration as well. Shear, a tie's tension and the rafter factors are not applied."
	stress, modulus := func(v float64) string { return j.Figure(v, units.PSI) },
		func(v float64) string { return j.Figure(v/1000, units.PSI) }
	thousands := " (1,000 " + units.PSI.Symbol(j.System()) + ")"
	byE := universalTable{"Spans by E′" + thousands, j.Titled("F′_b needed", units.PSI), modulus, stress, Universal.ByE}
	byFb := universalTable{j.Titled("Spans by F′_b", units.PSI), "E′ needed" + thousands, stress, modulus, Universal.ByFb}
	var content calc.Content
	if u.Live*u.Limit > 0 {
		content.Tables = append(content.Tables, byE.build(j, u, 0.8e6, 2.4e6, 1e5, note))
	}
	content.Tables = append(content.Tables, byFb.build(j, u, 300, 1600, 100, note),
		byFb.build(j, u, 1700, 3000, 100, note))
	return content
}

// universalTable lays out one of the two ways of reading a span from a design value.
type universalTable struct {
	title, neededTitle    string
	showGiven, showNeeded func(float64) string
	span                  func(Universal, wood.Size, float64) (span, needed float64)
}

func (t universalTable) build(j *job.Job, u Universal, from, to, step float64, note string) calc.Table {
	table := calc.Table{Title: t.title, Columns: []string{"Size, spacing"}, Note: note}
	for given := from; given <= to; given += step {
		table.Columns = append(table.Columns, t.showGiven(given))
	}
	for _, u.Spacing = range usualSpacings {
		at := " at " + j.Show(u.Spacing, units.Inches)
		neededRow := calc.Row(t.neededTitle + at)
		for i, width := range joistWidths {
			size := wood.Nominal(2, width)
			row := calc.Row(size.ID() + at)
			for given := from; given <= to; given += step {
				span, needed := t.span(u, size, given)
				row = append(row, calc.Cell{Text: j.Figure(span, units.FeetInches)})
				if i == 0 {
					neededRow = append(neededRow, calc.Cell{Text: t.showNeeded(needed)})
				}
			}
			table.Rows = append(table.Rows, row)
		}
		table.Rows = append(table.Rows, neededRow)
	}
	return table
}
