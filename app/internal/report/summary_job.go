package report

import (
	"slices"
	"strings"

	"kingpost/engine/calc"
)

// asOneMember joins a small job to the sheets of its members, so that it is summed up as a member is. The supports'
// checks follow the member's under their own names, and a support that is the twin of another is checked once.
func asOneMember(job *calc.Result) *calc.Result {
	one, sheet := *job, *job.Sheet
	one.Members, one.Views, one.Checks, one.Sheet = nil, nil, nil, &sheet
	sheet.Sections = slices.Clone(sheet.Sections)
	for i, m := range job.Members {
		// The job's own account of a member opens with the inputs that it gave it. The rest is told afresh.
		for s, section := range sheet.Sections {
			if strings.HasPrefix(section.Title, m.Name+" "+m.Role) {
				sheet.Sections[s].Steps = section.Steps[:1]
			}
		}
		isTwin := func(other calc.Member) bool { return slices.Equal(other.Result.Checks, m.Result.Checks) }
		if slices.ContainsFunc(job.Members[:i], isTwin) {
			continue
		}
		recorded := m.Sheet()
		if !recorded.OK() {
			return job
		}
		sheet.Sections = append(sheet.Sections, recorded.Sheet.Sections[1:]...)
		if i == 0 {
			one.Checks, one.Reactions = slices.Clone(recorded.Checks), recorded.Reactions
			continue
		}
		var names []string
		for _, other := range job.Members[i:] {
			if isTwin(other) {
				names = append(names, other.Name)
			}
		}
		for _, c := range recorded.Checks {
			c.Where = joined(", ", append(slices.Clone(names), c.Where)...)
			one.Checks = append(one.Checks, c)
		}
	}
	return &one
}
