package loading

import (
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
)

// A link brings one slope of a roof, and a ridge has two.

// doubtRidge tries a second slope wherever the tops of rafters are the only roof on the member.
func (l *Line) doubtRidge(field string, items []string, entries [][]Applied) {
	if len(l.Carried) == 0 || l.j.IsTrial() || hasTypedRoof(l.j) {
		return
	}
	var alone []string
	var first Carried
	for i, entry := range entries {
		if len(entry) == 0 || entry[0].From == entry[0].To {
			continue
		}
		row := slices.IndexFunc(l.Carried, func(c Carried) bool { return c.Link == entry[0].Link && c.AtRidge })
		if row < 0 || hasOtherRoof(entries, i) {
			continue
		}
		if alone == nil {
			first = l.Carried[row]
		}
		alone = append(alone, items[i])
	}
	if alone != nil {
		tryOtherSlope(l.j, field, slices.Concat(items, alone), &first)
	}
}

// DoubtRidge does the same for a stud.
func (f *Forces) DoubtRidge(j *job.Job) {
	var roofs []*Carried
	for i := range f.Carried {
		if c := &f.Carried[i]; c.AtRidge || c.Spacing > 0 && c.Greatest[loads.Snow]+c.Greatest[loads.RoofLive] > 0 {
			roofs = append(roofs, c)
		}
	}
	if len(roofs) == 1 && roofs[0].AtRidge && !j.IsTrial() && !hasTypedRoof(j) {
		tryOtherSlope(j, CarriesField.Name, append(job.Items(j.Text(CarriesField.Name)), roofs[0].Link), roofs[0])
	}
}

func tryOtherSlope(j *job.Job, field string, bothSlopes []string, rafters *Carried) {
	j.Suspect(field, job.Reading{
		Sets: calc.Inputs{field: strings.Join(bothSlopes, "; ")}, Heavier: true,
		Provided: "rafters rest on it from one side only (under a ridge, add " + job.Quote(rafters.Link) +
			" again; for a shed roof, say so on " + rafters.Member() + ")",
	})
}

func hasTypedRoof(j *job.Job) bool {
	typed := func(name string) bool { return j.Declares(name) && j.Number(name) > 0 }
	return typed(Names[loads.Snow]) || typed(Names[loads.RoofLive])
}

// hasOtherRoof reports that another entry spreads snow or roof live load over the middle of this one.
func hasOtherRoof(entries [][]Applied, this int) bool {
	middle := (entries[this][0].From + entries[this][0].To) / 2
	isRoof := func(a Applied) bool {
		return (a.Case == loads.Snow || a.Case == loads.RoofLive) && a.From < a.To && a.From <= middle && middle <= a.To
	}
	for i, entry := range entries {
		if i != this && slices.ContainsFunc(entry, isRoof) {
			return true
		}
	}
	return false
}
