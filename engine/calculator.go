// Package engine is Kingpost's calculators, taking inputs as people type them.
//
// The packages beneath it hold the same calculations as typed functions, in pounds and inches.
package engine

import (
	"maps"
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
)

// Version is the release of the engine, as printed on each sheet.
const Version = "1.1.0"

// Calculator is one entry of the catalogue.
type Calculator struct {
	Name, Title string
	// Question is what a visitor would ask, and Group the task under which it is listed.
	Question, Group string

	declared *job.Calculator
}

// Calculators returns the catalogue.
func Calculators() []Calculator {
	all := make([]Calculator, len(catalogue))
	for i, c := range catalogue {
		all[i] = exported(c)
	}
	return all
}

func exported(c *job.Calculator) Calculator {
	return Calculator{Name: c.Name, Title: c.Title, Question: c.Question, Group: c.Group, declared: c}
}

// Find returns the calculator of a name.
func Find(name string) (Calculator, bool) {
	for _, c := range catalogue {
		if c.Name == name {
			return exported(c), true
		}
	}
	return Calculator{}, false
}

// Calculate runs the calculator of a name. An unknown name is an error on the field "calculator".
func Calculate(name string, inputs calc.Inputs, options calc.Options) calc.Result {
	c, found := Find(name)
	if !found {
		return calc.Result{Errors: []calc.Error{{Field: "calculator", Message: job.Quote(name) + " is not a calculator."}}}
	}
	return c.Calculate(inputs, options)
}

// Calculate runs the calculator. Bad input is reported in the result.
func (c Calculator) Calculate(inputs calc.Inputs, options calc.Options) calc.Result {
	return c.declared.Calculate(inputs, options)
}

// Example returns the inputs of a worked example.
func (c Calculator) Example() calc.Inputs { return maps.Clone(c.declared.Example) }

// Presets returns the sets of inputs that a form offers to fill in.
func (c Calculator) Presets() []calc.Preset { return slices.Clone(c.declared.Presets) }

// Fields describes each field as the given inputs leave it: whether it applies, its choices and its default.
// The choices are shared, and must not be changed.
func (c Calculator) Fields(inputs calc.Inputs) []calc.Field {
	return job.NewForm(c.declared, c.declared.StandIn(inputs)).Fields()
}

// FieldsNamed is [Calculator.Fields] for a few fields, which is much quicker. It leaves out what one field's text says
// of another, and any name that is not a field's.
func (c Calculator) FieldsNamed(inputs calc.Inputs, names ...string) []calc.Field {
	return job.NewForm(c.declared, c.declared.StandIn(inputs)).FieldsNamed(names)
}

// Complete returns the inputs with every default that applies written out and the empty ones dropped,
// so that they keep their meaning in a link or a file even if a default were to change. An open field
// stays empty, since writing its default would settle a proviso that nobody has looked at.
// So does one that another's text gives, as "(2) 2x10" gives the plies.
func (c Calculator) Complete(inputs calc.Inputs) calc.Inputs {
	complete := make(calc.Inputs, len(c.declared.Fields))
	maps.Copy(complete, inputs)
	fields, said := c.Fields(inputs), calc.Inputs{}
	for _, field := range fields {
		maps.Copy(said, field.Says)
	}
	for _, field := range fields {
		switch {
		case complete[field.Name] != "":
		case field.Applies && field.Default != "" && !field.Open && said[field.Name] == "":
			complete[field.Name] = field.Default
		default:
			delete(complete, field.Name)
		}
	}
	return complete
}
