package jobs

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/lateral"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// report gives the job the verdict, provisos, warnings and timber of its members.
func (f *frame) report(j *job.Job) {
	for _, m := range f.members {
		j.Members = append(j.Members, calc.Member{
			Name: m.name, Role: m.role, Level: m.level, Calculator: m.calculator.Name, Count: max(1, m.count),
			Size: m.size(j), Material: m.material(), Result: &m.result, Sheet: func() calc.Result { return f.recorded(m) },
		})
		if m.result.Verdict == calc.Fails {
			j.Verdict = calc.Fails
		}
		for _, piece := range m.result.Timber {
			piece.Count *= max(1, m.count)
			j.Timber = append(j.Timber, piece)
		}
		if j.Basis == "" && len(m.result.Timber) > 0 {
			j.Basis = m.result.Basis
		}
	}
	f.gatherWarnings(j)
	if j.Verdict != calc.Fails && !j.Failing() {
		f.gatherProvisos(j)
	}
}

// size is what a schedule says of a member: its answer, with the spacing of a run of lumber.
func (m *member) size(j *job.Job) string {
	if len(m.result.Timber) == 0 || m.firstReaction().Spacing == 0 {
		return m.result.Answer.Headline
	}
	return sizeOf(j, m) + " at " + j.Show(m.firstReaction().Spacing, units.Inches)
}

func (m *member) material() string {
	switch {
	case m.calculator == &lateral.Diaphragm:
		return m.inputs["thickness"] + " in panels"
	case m.calculator == &lateral.ShearWall:
		return "OSB" + job.TextIf(m.inputs["faces"] == "2", " on both faces") + ", blocked"
	case len(m.result.Timber) > 0:
		return m.result.Timber[0].Material
	}
	return ""
}

func (f *frame) recorded(m *member) calc.Result {
	options := f.options
	options.Record = true
	return m.calculator.Calculate(f.based(m), options)
}

// remark is something that several members say alike.
type remark struct {
	id, message string
	names       []string
}

func addRemark(remarks []remark, id, message, name string) []remark {
	i := slices.IndexFunc(remarks, func(r remark) bool { return r.id == id && r.message == message })
	if i < 0 {
		return append(remarks, remark{id, message, []string{name}})
	}
	remarks[i].names = append(remarks[i].names, name)
	return remarks
}

// listed writes a few names, and counts the rest.
func listed(names []string) string {
	const most = 4
	if len(names) > most {
		return strings.Join(names[:most-1], ", ") + " and " + strconv.Itoa(len(names)-most+1) + " more"
	}
	return strings.Join(names, ", ")
}

func (f *frame) gatherWarnings(j *job.Job) {
	var remarks []remark
	for _, m := range f.members {
		for _, w := range m.result.Warnings {
			remarks = addRemark(remarks, w.ID, w.Message, m.name)
		}
	}
	for _, r := range remarks {
		j.Warn(r.id, listed(r.names)+": "+r.message)
	}
}

func (f *frame) gatherProvisos(j *job.Job) {
	var remarks []remark
	for _, m := range f.members {
		for _, p := range m.result.Provisos {
			if slices.Contains(m.passedOn, p.Field) {
				j.Provisos = append(j.Provisos, p)
				continue
			}
			remarks = addRemark(remarks, m.lever, p.Message, m.name)
		}
	}
	for _, r := range remarks {
		j.Provisos = append(j.Provisos, calc.Proviso{Field: r.id, Message: r.message + " (" + listed(r.names) + ")"})
	}
}

// checkEach gives the job the governing check of each member.
func checkEach(j *job.Job, members []*member) {
	for _, m := range members {
		if check, checked := m.result.Governing(); checked {
			check.Label = m.name + " " + m.role + ": " + strings.ToLower(check.Label[:1]) + check.Label[1:]
			j.Check(check)
		}
	}
}

// advice names the first member that fails and what to change, and then the others that fail.
func (f *frame) advice() string {
	var failing []*member
	var others []string
	for _, m := range f.members {
		if m.result.Verdict == calc.Fails {
			failing, others = append(failing, m), append(others, m.name)
		}
	}
	if failing == nil {
		return ""
	}
	first := failing[0]
	text := first.name + " (" + strings.ToLower(first.role) + ") does not work. "
	text += strings.TrimSpace(irc.Objection(first.result.Checks) + " " + cmp.Or(first.cure, first.result.Answer.Advice))
	return text + job.TextIf(len(others) > 1, " Also failing: "+listed(others[1:])+".")
}

func standardOf(j *job.Job) (standard loads.Standard) {
	if j.Choice("loading") == "asce7-22" {
		return loads.ASCE722
	}
	return standard
}

// heaviest returns the greatest force that a reaction puts on its support, under the ASD combinations.
func heaviest(j *job.Job, r calc.Reaction) (force float64) {
	basis := loads.Basis{Standard: standardOf(j)}
	for _, c := range basis.Combinations(r.Greatest.Present()) {
		force = max(force, c.Of(r.Greatest))
	}
	return force
}

// record adds to the sheet what a checker needs of some members: inputs, design values, checks and reactions.
func (f *frame) record(j *job.Job, members ...*member) {
	if j.Sheet == nil {
		return
	}
	for _, m := range members {
		r := f.recorded(m)
		j.Sheet.Heading(m.title() + ": " + r.Answer.Headline)
		j.Sheet.Remark(givenInputs(m, r.Sheet), "")
		if values := designValues(r.Sheet); values != "" {
			j.Sheet.Remark(values, "")
		}
		if len(r.Checks) > 0 {
			j.Sheet.Add(calc.Step{Table: checkTable(j, &r)})
		}
		if len(r.Reactions) > 0 {
			j.Sheet.Remark(handedDown(j, r.Reactions), "")
		}
		if len(r.Checks)+len(r.Reactions) == 0 {
			j.Sheet.Remark(shownValues(j, r.Values), "")
		}
	}
}

// title gives a member's mark and its role. A load has a word for a name, which would run into the role.
func (m *member) title() string {
	if strings.ContainsAny(m.name, "0123456789") {
		return m.name + " " + m.role
	}
	return m.name + ", " + strings.ToLower(m.role)
}

// givenInputs lists the inputs that the job gave a member, as its own sheet understood them.
func givenInputs(m *member, sheet *calc.Sheet) string {
	var parts []string
	understood := sheet.Sections[0].Steps[0].Table.Rows
	for _, field := range job.NewForm(m.calculator, m.calculator.StandIn(m.inputs)).Fields() {
		i := slices.IndexFunc(understood, func(row []calc.Cell) bool { return row[0].Text == field.Label })
		if i >= 0 && m.inputs[field.Name] != "" {
			text, _, _ := strings.Cut(understood[i][1].Text, ", from ")
			parts = append(parts, field.Label+": "+text)
		}
	}
	return strings.Join(parts, " · ")
}

// designValues lists the first working of each adjusted value on a sheet.
func designValues(sheet *calc.Sheet) string {
	var symbols, parts []string
	for _, section := range sheet.Sections {
		for _, step := range section.Steps {
			adjusted := slices.Contains([]string{"F_b*", "F′_v", "F′_c⊥", "F_c*", "E′", "E′_min"}, step.Symbol)
			if adjusted && step.Numbers != "" && !slices.Contains(symbols, step.Symbol) {
				symbols = append(symbols, step.Symbol)
				parts = append(parts, step.Symbol+" = "+step.Formula+" = "+step.Numbers+" = "+step.Result)
			}
		}
	}
	return strings.Join(parts, "; ")
}

func checkTable(j *job.Job, r *calc.Result) *calc.Table {
	table := &calc.Table{Columns: []string{"Check", "Under", "Demand", "Capacity", "Stress, f / F′", "Used"}}
	for _, c := range r.Checks {
		row := calc.Row(strings.TrimSpace(c.Label+" "+c.Where), c.Acting(), j.Show(c.Demand, c.Unit), j.Show(c.Capacity, c.Unit),
			r.Sheet.Stress(c), j.Show(c.Ratio, units.Percent))
		if !c.Passes() {
			row[5].Mark = calc.Failing
		}
		table.Rows = append(table.Rows, row)
	}
	if !slices.ContainsFunc(table.Rows, func(row []calc.Cell) bool { return row[4].Text != "" }) {
		table.Columns[4] = ""
	}
	return table
}

func handedDown(j *job.Job, reactions []calc.Reaction) string {
	parts := make([]string, len(reactions))
	for i, r := range reactions {
		parts[i] = "(" + strconv.Itoa(i+1) + ") " + cmp.Or(j.ShowLoads(r.Greatest, units.Pounds), "none")
	}
	return "Greatest reactions, unfactored: " + strings.Join(parts, "; ")
}

func shownValues(j *job.Job, values []calc.Value) string {
	var parts []string
	for _, v := range values {
		if v.Label != "" {
			parts = append(parts, v.Label+job.TextIf(!strings.HasSuffix(v.Label, "/"), ": ")+j.Show(v.Base, v.Unit))
		}
	}
	return strings.Join(parts, " · ")
}
