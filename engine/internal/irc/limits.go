package irc

import (
	"math"

	"kingpost/engine/calc"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// Tables are those of one column, for one kind of lumber. Each method holds a member against them, and returns
// nothing where they do not have it.
type Tables struct {
	// Load is zero where the tables are not asked for.
	Load  Load
	group *Group
}

// TablesFor finds the row of some lumber. Only No. 2 has one.
func TablesFor(load Load, species, grade string) Tables {
	t := Tables{Load: load}
	if group, listed := GroupOf(species); listed && (grade == "no2" || grade == "no1-no2") {
		t.group = &group
	}
	return t
}

func (t Tables) listsLumber() bool { return t.Load.IsTabulated() && t.group != nil }

func (t Tables) lists(size wood.Size) bool {
	return t.listsLumber() && size.Thickness == 2 && size.Width >= 6 && size.Width <= 12
}

// printed allows for the rounding of the tables, which are in whole inches.
func printed(length float64) float64 { return math.Floor(length + 0.5) }

func limit(id, label string, demand, capacity float64, unit units.Unit, table string) calc.Check {
	return calc.Check{
		ID: id, Label: label, Demand: demand, Capacity: capacity, Ratio: demand / max(capacity, 1), Unit: unit,
		Clause: "IRC Table " + table,
	}
}

// Joist limits a span and its overhang.
func (t Tables) Joist(size wood.Size, spacing, span, overhang float64) []calc.Check {
	if !t.lists(size) {
		return nil
	}
	longest := printed(t.group.JoistSpan(t.Load, size, spacing))
	limits := []calc.Check{limit("irc-joist-span", "Joist span", span, longest, units.FeetInches, "R507.6")}
	// The table gives no overhang to a joist that is too long already.
	if overhang == 0 || !limits[0].Passes() {
		return limits
	}
	longest = printed(t.group.Overhang(t.Load, size, span))
	return append(limits, limit("irc-overhang", "Joist overhang", overhang, longest, units.FeetInches, "R507.6"))
}

// Beam limits the span of one that carries a width of deck.
func (t Tables) Beam(size wood.Size, plies int, carried, span float64) []calc.Check {
	if !t.lists(size) || plies > 3 {
		return nil
	}
	longest := printed(t.group.BeamSpan(t.Load, size, plies, carried))
	return []calc.Check{limit("irc-beam-span", "Beam span", span, longest, units.FeetInches, "R507.5")}
}

// PostSide is that of a 6x6, the largest post of the table, and the only one whose rows are held.
const PostSide = 5.5

// Post limits the height of a 6x6 that carries an area of deck.
func (t Tables) Post(area, height float64) []calc.Check {
	if !t.listsLumber() {
		return nil
	}
	tallest := t.group.PostHeight(t.Load, area)
	return []calc.Check{limit("irc-post-height", "Post height", height, tallest, units.FeetInches, "R507.4")}
}

// Footing holds a width and a thickness against the least for an area of deck.
func (t Tables) Footing(area, soil float64, round bool, width, thickness float64) []calc.Check {
	if !t.Load.IsTabulated() {
		return nil
	}
	least := t.Load.Footing(area, soil)
	if round {
		least.Side = least.Diameter
	}
	return []calc.Check{
		limit("irc-footing-width", "Footing width", math.Ceil(least.Side-1e-9), width, units.Inches, "R507.3.1"),
		limit("irc-footing-thickness", "Footing thickness", least.Thickness, thickness, units.Inches, "R507.3.1"),
	}
}
