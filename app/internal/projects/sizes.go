package projects

import (
	"maps"
	"slices"
	"strings"

	"kingpost/app/internal/site"
	"kingpost/engine"
	"kingpost/engine/calc"
	"kingpost/engine/project"
	"kingpost/engine/units"
)

// searchable reports a field that, left empty, is filled by the search for the lightest size or sheathing.
func searchable(f calc.Field) bool {
	superlative, _, _ := strings.Cut(strings.ToLower(f.Blank), " ")
	return f.Applies && !f.Required && slices.Contains([]string{"lightest", "smallest", "thinnest"}, superlative)
}

// trial is a member with all that it takes to calculate it on other inputs.
type trial struct {
	calculator engine.Calculator
	inputs     calc.Inputs
	fields     []calc.Field
	options    calc.Options
}

// trial returns false for a member whose calculator does not exist.
func (r *runner) trial(member int) (trial, bool) {
	c, found := engine.Find(r.project.Members[member].Calculator)
	if !found {
		return trial{}, false
	}
	inputs := r.project.Inputs(member)
	options := r.Options(member)
	options.System = units.US
	return trial{c, inputs, c.Fields(inputs), options}, true
}

func (t trial) with(sets calc.Inputs) trial {
	t.inputs = maps.Clone(t.inputs)
	maps.Copy(t.inputs, sets)
	t.fields = t.calculator.Fields(t.inputs)
	return t
}

func (t trial) result() calc.Result { return t.calculator.Calculate(t.inputs, t.options) }

// searches reports that the member's size is whatever the search finds, and so moves with its loads.
func (t trial) searches() bool { return slices.ContainsFunc(t.fields, t.leaves) }

func (t trial) leaves(f calc.Field) bool { return searchable(f) && t.inputs[f.Name] == "" }

// sizing is a size, by its name and as the inputs that give it. The inputs are nil if there is none.
type sizing struct {
	name string
	sets calc.Inputs
}

// found returns the size that the member's search finds, if inputs can give all of it.
func (t trial) found() sizing {
	searched := t.result()
	sets := t.unsaid(searched.Chosen)
	fixed := t.with(sets)
	if searched.Verdict != calc.Passes || fixed.searches() {
		return sizing{}
	}
	r := fixed.result()
	if r.Verdict != calc.Passes {
		return sizing{}
	}
	return sizing{fixed.name(&r), sets}
}

// name words the size in the page's units. A trial is run in US units, whose sizes are exact.
func (t trial) name(r *calc.Result) string {
	if t.options.System = site.System(); t.options.System != units.US {
		r = new(t.result())
	}
	size, _ := sizeOf(r)
	return size
}

// unsaid leaves out what the member gives itself.
func (t trial) unsaid(sets calc.Inputs) calc.Inputs {
	sets = maps.Clone(sets)
	maps.DeleteFunc(sets, func(name, text string) bool { return text == "" || t.inputs[name] != "" })
	return sets
}

// suggested returns the lightest size that works, for a member whose own does not.
func (t trial) suggested() sizing {
	blanks := calc.Inputs{}
	for _, f := range t.fields {
		if searchable(f) && t.inputs[f.Name] != "" {
			blanks[f.Name] = ""
		}
	}
	if len(blanks) == 0 {
		return sizing{}
	}
	s := t.with(blanks).found()
	if s.sets != nil {
		maps.Copy(blanks, s.sets)
		s.sets = blanks
	}
	return s
}

// setInputs lays some inputs over a member's. An empty one is dropped.
func setInputs(m *project.Member, sets calc.Inputs) {
	inputs := calc.Inputs{}
	maps.Copy(inputs, m.Inputs)
	maps.Copy(inputs, sets)
	m.Inputs = trimmed(inputs)
}
