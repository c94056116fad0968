package loading

import (
	"math"
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/job"
	"kingpost/engine/units"
)

// size writes how large the load is: 200 plf, 100 to 300 plf, 0 to 2,400 lb.
func (a Applied) size(j *job.Job) string {
	unit, first, second := units.PLF, a.Start, a.End
	if a.IsPoint() {
		unit = units.Pounds
	}
	if a.Link != "" {
		first, second = a.Least, a.Greatest
	}
	if first == second {
		return j.Show(first, unit)
	}
	// "0 to 140 plf" would read as a load that rises along the member.
	if a.Link != "" {
		return j.Show(second, unit) + " (least " + j.Figure(first, unit) + ")"
	}
	return j.Figure(first, unit) + " to " + j.Show(second, unit)
}

// largest takes a link at its largest, as if it had been typed.
func (a Applied) largest() Applied {
	if a.Link == "" {
		return a
	}
	scale := a.Greatest
	if -a.Least > a.Greatest {
		scale = a.Least
	}
	return Applied{Load: a.Times(scale), Case: a.Case}
}

// totals adds up the loads of one case that act the same way in the same place.
func totals(all []Applied) (summed []Applied) {
	for _, each := range all {
		a := each.largest()
		twin := slices.IndexFunc(summed, func(b Applied) bool {
			return a.Case == b.Case && a.From == b.From && a.To == b.To && a.Start*b.Start > 0
		})
		if twin < 0 {
			summed = append(summed, a)
			continue
		}
		summed[twin].Start += a.Start
		summed[twin].End += a.End
	}
	return summed
}

// Figures draws loads of one shape and place as one, with their labels joined.
func Figures(j *job.Job, all []Applied) (drawn []figure.Load) {
	for _, a := range totals(all) {
		scale := max(math.Abs(a.Start), math.Abs(a.End))
		load := figure.Load{From: a.From, To: a.To, Start: a.Start / scale, End: a.End / scale}
		label := a.Case.String() + " " + a.size(j)
		same := slices.IndexFunc(drawn, func(d figure.Load) bool {
			short := len(d.Label)+len(label) < 52
			d.Label = ""
			return d == load && short
		})
		if same >= 0 {
			drawn[same].Label += ", " + label
			continue
		}
		load.Label = label
		drawn = append(drawn, load)
	}
	return drawn
}

// Table lists loads for the sheet, with the member that each is from where there are links.
func Table(j *job.Job, title string, all []Applied) *calc.Table {
	table := &calc.Table{Title: title, Columns: []string{"Case", "Load", "Where", "From"}, Prose: true}
	if !slices.ContainsFunc(all, func(a Applied) bool { return a.Link != "" }) {
		table.Columns = table.Columns[:3]
	}
	for _, a := range all {
		where := "at " + j.Show(a.From, units.Feet)
		if !a.IsPoint() {
			where = j.Show(a.From, units.Feet) + " to " + j.Show(a.To, units.Feet)
		}
		table.Rows = append(table.Rows, calc.Row(a.Case.String(), a.size(j), where, a.Link)[:len(table.Columns)])
	}
	return table
}

// ShowRange writes a force, or the two ends of its range, without the unit.
func ShowRange(j *job.Job, least, greatest float64) string {
	if least == greatest {
		return j.Figure(least, units.Pounds)
	}
	return j.Figure(least, units.Pounds) + " to " + j.Figure(greatest, units.Pounds)
}
