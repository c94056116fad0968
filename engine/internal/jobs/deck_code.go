package jobs

import (
	"cmp"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// The members hold themselves to the IRC's tables. The job asks the tables first only to spare itself trials.

func (d *deck) allowsJoists(size wood.Size, spacing float64) bool {
	return len(irc.Broken(d.code.Joist(size, spacing, d.joistSpan(), d.overhang))) == 0
}

func (d *deck) beamLimits(section builtUp, line *deckLine) []calc.Check {
	return d.code.Beam(section.size(), section.plies, line.carried, line.longestSpan())
}

// underCode holds a member to the joists' column of the tables, so that it follows their loads.
func (b *builtDeck) underCode(carried job.Field, size float64) calc.Inputs {
	return calc.Inputs{irc.LoadField.Name: b.joists[0].value(irc.LoadValue), carried.Name: typed(size, carried.Unit)}
}

// area is that of the deck which one of its posts carries.
func (l *deckLine) area(post int) float64 { return l.share(post) * l.carried }

func (l *deckLine) greatestArea() (greatest float64) {
	for post := range l.at {
		greatest = max(greatest, l.area(post))
	}
	return greatest
}

// codeLimits holds the deck's lengths against the tables'.
func (b *builtDeck) codeLimits() []calc.Check {
	limits := b.code.Joist(b.joistSize, b.joistSpacing, b.joistSpan(), b.overhang)
	add := func(label string, more []calc.Check) {
		for _, limit := range more {
			limit.Label = label
			limits = append(limits, limit)
		}
	}
	for _, line := range b.lines {
		name := line.pieces[0].name
		if line.section != (builtUp{}) {
			add("Span of "+name, b.beamLimits(line.section, &line))
		}
		if line.posts != nil && line.posts[0].figure("width_in") == irc.PostSide {
			add("Posts under "+name, b.code.Post(line.greatestArea(), line.postLength))
		}
	}
	return limits
}

func (b *builtDeck) codeTable(j *job.Job) calc.Table {
	table := calc.Table{
		Title: "Beside the IRC's tables", Columns: []string{"Item", "This deck", "IRC", "Table"},
		Note: "Each size must meet both the calculation and the table, so the safer governs. The calculation adds snow to live load, " +
			"and counts the weight of beams and concrete. The tables do neither. Their 4x4 and 4x6 posts are sometimes taller than " +
			"the NDS allows, so none under 6x6 is used. Spans and footings are recomputed from the tables' basis, to within an inch: " +
			"confirm them in the adopted code.",
	}
	add := func(label, own, allowed string, limit calc.Check) {
		row := calc.Row(label, own, allowed, strings.TrimPrefix(limit.Clause, "IRC Table "))
		if !limit.Passes() {
			row[1].Mark = calc.Failing
		}
		table.Rows = append(table.Rows, row)
	}
	for _, limit := range b.codeLimits() {
		add(limit.Label, j.Show(limit.Demand, limit.Unit), "≤ "+j.Show(limit.Capacity, limit.Unit), limit)
	}
	for _, line := range b.lines {
		pad := widest(line.footings)
		width := b.code.Footing(line.greatestArea(), b.soil, b.round, pad.figure("width_in"), pad.figure("thickness_in"))[0]
		add("Largest footing under "+line.pieces[0].name, j.Show(width.Capacity, units.Inches), "≥ "+j.Show(width.Demand, units.Inches), width)
	}
	return table
}

func widest(footings []*member) *member {
	return slices.MaxFunc(footings, func(a, b *member) int { return cmp.Compare(a.figure("width_in"), b.figure("width_in")) })
}
