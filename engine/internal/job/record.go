package job

import (
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// recordInputs opens the sheet with every input that applies, as it was understood.
func (j *Job) recordInputs() {
	table := calc.Table{Columns: []string{"Input", "Value"}, Prose: true}
	for i := range j.fields {
		e := j.entry(i)
		if !e.applies || !e.value.set || j.isEmptyLoad(e) {
			continue
		}
		zero := e.field.Kind == calc.Quantity && e.value.number == 0
		input := calc.Input{
			Name: e.field.Name, Label: e.field.Label, Text: j.understood(e) + j.origin(e.field.Name),
			Usual:     !e.changed,
			Idle:      !e.changed && !e.isStated() && (zero || e.field.Kind == calc.Switch && e.value.text == no),
			Criterion: e.value.number != 0 && (e.field.Kind == calc.Limit || e.unit() == units.PSF),
		}
		j.Sheet.Inputs = append(j.Sheet.Inputs, input)
		table.Rows = append(table.Rows, calc.Row(input.Label, input.Text))
	}
	j.Sheet.Heading(calc.InputsSection)
	j.Sheet.Add(calc.Step{Table: &table})
}

// isStated reports an input that was given where a blank would have meant something else, or been doubted. Even at
// zero or off the verdict may rest on it, as on an edge that is braced throughout.
func (e *entry) isStated() bool {
	return e.given && (e.field.Default == "" && e.field.Blank != "" || e.field.Worse != nil)
}

// isEmptyLoad reports a load of zero beside a list of loads or links. "Snow load 0 plf" would deny the snow in the list.
func (j *Job) isEmptyLoad(e *entry) bool {
	isForce := e.unit() == units.PLF || e.unit() == units.PSF || e.unit() == units.Pounds
	if e.field.Kind != calc.Quantity || !isForce || e.value.number != 0 || e.changed {
		return false
	}
	for i := range j.fields {
		list := j.entry(i)
		if list.applies && list.value.set && (list.field.Kind == calc.Loads || list.field.Kind == calc.Links) {
			return true
		}
	}
	return false
}

// unit is the one in which a quantity was typed.
func (e *entry) unit() units.Unit {
	if e.value.inAlso {
		return e.field.Also
	}
	return e.field.Unit
}

// recordCarried keeps for the sheet the reaction that a link brought.
func (j *Job) recordCarried(link string, reaction calc.Reaction) {
	if carried := (calc.Carried{Link: link, Reaction: reaction}); j.Sheet != nil && !slices.Contains(j.Sheet.Carried, carried) {
		j.Sheet.Carried = append(j.Sheet.Carried, carried)
	}
}

func (j *Job) understood(e *entry) string {
	unit := e.unit()
	switch {
	case e.field.Understood != nil:
		return e.field.Understood(j)
	case e.field.Pitch:
		return units.Digits(e.value.number, 4) + ":12"
	}
	switch e.field.Kind {
	case calc.Quantity, calc.Count:
		return j.exact(e.value.number, unit)
	case calc.Limit:
		if e.value.number == 0 {
			return "none"
		}
		return "L/" + units.Digits(e.value.number, 6)
	case calc.List:
		items := make([]string, len(e.value.list))
		for i, item := range e.value.list {
			items[i] = j.exact(item, unit)
		}
		return strings.Join(items, "; ")
	case calc.Loads:
		items := Items(e.value.text)
		for i, item := range items {
			items[i] = j.understoodLoad(item)
		}
		return strings.Join(items, "; ")
	case calc.OneOf:
		return e.value.name
	}
	return e.value.text
}

// understoodLoad writes a load with the symbol of its case, and a unit on each figure.
func (j *Job) understoodLoad(text string) string {
	e, err := loads.ParseEntry(text)
	if err != nil {
		return text
	}
	sizeUnits := []units.Unit{units.PLF, units.PSF}
	if e.Point {
		sizeUnits = []units.Unit{units.Pounds}
	}
	e.Size, e.EndSize = e.Sizes()
	for _, size := range [...]*string{&e.Size, &e.EndSize} {
		*size = j.rewritten(*size, sizeUnits...)
	}
	for _, place := range [...]*string{&e.At, &e.From, &e.To} {
		*place = j.rewritten(*place, units.Feet)
	}
	return strings.Replace(e.String(), " .. ", " to ", 1)
}

// rewritten shows a quantity in the first of the units that reads it.
func (j *Job) rewritten(text string, in ...units.Unit) string {
	for _, unit := range in {
		if base, err := unit.Parse(text); err == nil {
			return j.exact(base, unit)
		}
	}
	return text
}

// exact keeps more of an input's figures than a result would be given.
func (j *Job) exact(base float64, unit units.Unit) string {
	number := unit.Number(base, j.System())
	text := units.Digits(number, 5)
	// A load with more figures than anyone types was worked out elsewhere.
	worked := slices.Contains([]units.Unit{units.Pounds, units.PLF, units.PSF}, unit) && text != units.Digits(number, 9)
	switch {
	case j.System() == units.US && (unit == units.Feet || worked):
		return j.Show(base, unit)
	case unit == units.Degrees, unit == units.Percent:
		return text + unit.Symbol(j.System())
	}
	return strings.TrimSpace(text + " " + unit.Symbol(j.System()))
}
