package jobs

import (
	"encoding/csv"
	"math"
	"slices"
	"strconv"
	"strings"

	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// handOver gives the job its schedule, whose notes quote its provisos.
func (f *frame) handOver(j *job.Job, title string) {
	j.Lastly(func() { j.Schedule = f.schedule(title, caveats(j)) })
}

// schedule writes the members as the table that a project reads, under its name, notes and design basis.
func (f *frame) schedule(title, notes string) string {
	columns := []string{"name", "calculator", "level", "count", "notes"}
	own := len(columns)
	var seen []*job.Calculator
	for _, m := range f.members {
		if slices.Contains(seen, m.calculator) {
			continue
		}
		seen = append(seen, m.calculator)
		for i := range m.calculator.Fields {
			name := m.calculator.Fields[i].Name
			given := slices.ContainsFunc(f.members, func(other *member) bool { return other.inputs[name] != "" })
			if given && !slices.Contains(columns, name) {
				columns = append(columns, name)
			}
		}
	}
	rows := [][]string{
		{"Project", title}, {"Notes", notes}, {wood.EditionField.Label, f.edition}, {wood.LoadingField.Label, f.loading}, columns,
	}
	for _, m := range f.members {
		row := []string{m.name, m.calculator.Name, m.level, job.TextIf(m.count > 1, strconv.Itoa(m.count)), m.role}
		for _, name := range columns[own:] {
			row = append(row, m.inputs[name])
		}
		rows = append(rows, row)
	}
	var text strings.Builder
	// Writing to memory cannot fail.
	_ = csv.NewWriter(&text).WriteAll(rows)
	return text.String()
}

// caveats gathers what a job says of the whole. No member's sheet has it, so it would be lost on the way to a project.
func caveats(j *job.Job) string {
	sentences := []string{"As first laid out:"}
	if j.Failing() && j.Answer.Advice != "" {
		sentences = append(sentences, "It fails. "+j.Answer.Advice)
	}
	for _, p := range j.Provisos {
		sentences = append(sentences, "It passes provided that "+p.Message+".")
	}
	for _, w := range j.Warnings {
		sentences = append(sentences, w.Message)
	}
	sentences = append(sentences, j.Assumed...)
	for _, subject := range j.NotChecked {
		sentences = append(sentences, "Not checked: "+subject+".")
	}
	return strings.Join(sentences, " ")
}

// typed writes a quantity as an input, with its unit.
func typed(base float64, unit units.Unit) string {
	return job.AsInput(unit.Number(base, units.US)) + " " + unit.Symbol(units.US)
}

// typedLoad is typed to a hundredth, rounded up so that no load shrinks.
func typedLoad(base float64, unit units.Unit) string {
	hundredths := int64(math.Ceil(100*unit.Number(base, units.US) - 1e-6)) // An integer has no −0.
	return typed(unit.Base(float64(hundredths)/100), unit)
}

func inches(length float64) string { return typed(length, units.Inches) }

// feet writes a length as a drawing would, where that loses nothing.
func feet(length float64) string {
	text := units.Feet.Format(length, units.US)
	if again, err := units.Feet.Parse(text); err == nil && math.Abs(again-length) < 1e-9 {
		return text
	}
	return inches(length)
}

func list(items ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(items), func(item string) bool { return item == "" }), "; ")
}

// lumberOf returns the size of a sawn member.
func lumberOf(m *member) wood.Size {
	size, _ := wood.ParseNominal(m.inputs["size"])
	return size
}

func lumberName(j *job.Job, m *member) string { return lumberOf(m).Name(j.System()) }
