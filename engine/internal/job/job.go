package job

import (
	"errors"
	"math"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// Job is one run of a calculator: the inputs that it reads and the result that it fills in.
// Its Sheet is nil unless the working is being recorded.
type Job struct {
	*Form
	calc.Result
	// Acting holds the load cases on the member, typed or linked, for the readings that depend on them.
	Acting loads.Present

	calculator *Calculator
	options    calc.Options
	// settled holds what a search chose, as inputs.
	settled calc.Inputs
	wanted  extent
	// sources are the values that links brought, and linked the inputs that hold those links, as they were given.
	sources []Source
	linked  calc.Inputs
	received
	// suspected are the readings that the run itself came upon.
	suspected []doubt
	// last is what is left to do once the provisos are found.
	last func()
}

// extent says how much of a run's result is wanted. All but the first are for runs that another has asked for.
type extent uint8

const (
	everything extent = iota
	withoutAdvice
	verdictAndReactions
	verdictOnly
)

// Calculate reads the inputs and runs the calculator.
func (c *Calculator) Calculate(inputs calc.Inputs, options calc.Options) calc.Result {
	j := c.newJob(inputs, options)
	j.run()
	j = j.inheritStorage()
	j.markReactions()
	if j.Verdict == calc.Passes {
		doubts := j.doubts()
		j.findProvisos(doubts)
		j.weighOwn(doubts)
	} else if j.OK() && j.IsCarriedAtAll() {
		j.weighInherited()
		j.weighOwn(j.linkDoubts())
	}
	if !j.OK() {
		return j.Result
	}
	if j.last != nil {
		j.last()
	}
	j.Chosen = j.settled
	return j.Result
}

// Lastly puts off a part of the result that quotes the provisos, until they are found. A trial goes without it.
func (j *Job) Lastly(finish func()) { j.last = finish }

func (j *Job) run() {
	if j.OK() {
		j.readAll()
		j.checkSources()
	}
	if !j.OK() {
		j.Result = calc.Result{Errors: j.Errors}
		return
	}
	if j.options.Record {
		j.Sheet = &calc.Sheet{System: j.options.System}
		j.recordInputs()
	}
	j.calculate()
}

func (j *Job) calculate() {
	c := j.calculator
	err := c.Run(j)
	if err == nil {
		err = j.audit()
	}
	if err != nil {
		blame := calc.Error{Field: c.Fields[0].Name, Message: err.Error()}
		errors.As(err, &blame)
		j.Result = calc.Result{Errors: []calc.Error{blame}}
		return
	}
	if governing, checked := j.Governing(); checked && !governing.Passes() {
		j.Verdict = calc.Fails
	} else if checked && j.Verdict != calc.Fails {
		j.Verdict = calc.Passes
	}
}

func (j *Job) readAll() {
	for name := range j.inputs {
		if !j.Declares(name) && !isAssumed(name, j.Typed(name)) {
			j.Errors = append(j.Errors, calc.Error{
				Field: name, Message: Quote(name) + " is not an input of this calculator.",
			})
		}
	}
	slices.SortFunc(j.Errors, func(a, b calc.Error) int { return strings.Compare(a.Field, b.Field) })
	j.Errors = append(j.Errors, j.disputes()...)
	for i := range j.fields {
		e := j.entry(i)
		passedOver := e.changed && !e.applies
		switch {
		case e.problem != "":
			j.Errors = append(j.Errors, calc.Error{Field: e.field.Name, Message: e.field.inSystem(e.problem, j.System())})
		case passedOver && e.field.Strict:
			j.Errors = append(j.Errors, calc.Error{
				Field: e.field.Name, Message: "This does not go with the other inputs. Clear it, or change them.",
			})
		case passedOver:
			j.Warn("unused-input", Quote(e.field.Label)+" has no effect with the other inputs, and was not used.")
		}
	}
}

// isAssumed reports a common input that asks for just what a calculator without that input does anyway,
// so that one set of conditions can be given to every member of a building.
func isAssumed(name, text string) bool {
	switch name {
	case "wet", "incised", "repetitive":
		state, _ := readSwitch(name, text)
		return state == no || text == ""
	case "method":
		return strings.EqualFold(text, "asd")
	case "plies":
		return text == "1"
	}
	return false
}

// audit is the last guard against a wrong pass: arithmetic that broke down gives no result at all.
func (j *Job) audit() error {
	if j.misasked != "" {
		return errors.New("the calculator reads an input that it does not declare, or that waits on itself: " + j.misasked)
	}
	sum := 0.0
	for _, v := range j.Values {
		sum += v.Base
	}
	for _, c := range j.Checks {
		if sum += c.Ratio + c.Demand + c.Capacity; c.Ratio < 0 {
			sum = math.NaN()
		}
	}
	if math.IsNaN(sum) || math.IsInf(sum, 0) {
		return errors.New(Breakdown)
	}
	return nil
}

// Breakdown is the message of a calculation whose arithmetic failed, which its input checks should prevent.
const Breakdown = "These inputs are outside what can be calculated."

// System is the family of units in which results are shown.
func (j *Job) System() units.System { return j.options.System }

// Show writes a quantity with its unit, in the user's system.
func (j *Job) Show(base float64, unit units.Unit) string { return unit.Format(base, j.options.System) }

// Figure writes a quantity without its unit, for a table.
func (j *Job) Figure(base float64, unit units.Unit) string {
	return unit.Figure(base, j.options.System)
}

// Titled adds a unit to the heading of a table or a column.
func (j *Job) Titled(title string, unit units.Unit) string {
	if unit == units.FeetInches && j.options.System == units.US {
		return title + " (ft-in)"
	}
	return title + " (" + unit.Symbol(j.options.System) + ")"
}

// Report adds a value. Its name ends in its unit; without a label it is left off the page.
func (j *Job) Report(name, label string, base float64, unit units.Unit) {
	j.Values = append(j.Values, calc.Value{Name: name, Label: label, Base: base, Unit: unit})
}

// Check adds a check, working out its ratio unless that is given. The verdict follows from the checks.
func (j *Job) Check(check calc.Check) {
	if check.Ratio == 0 {
		check.Ratio = check.Demand / check.Capacity
	}
	j.Checks = append(j.Checks, check)
}

// Warn adds a warning, once.
func (j *Job) Warn(id, message string) {
	if warning := (calc.Warning{ID: id, Message: message}); !slices.Contains(j.Warnings, warning) {
		j.Warnings = append(j.Warnings, warning)
	}
}

// Warned reports that a warning of an id has been added.
func (j *Job) Warned(id string) bool {
	return slices.ContainsFunc(j.Warnings, func(w calc.Warning) bool { return w.ID == id })
}

// Assume lists assumptions on the sheet.
func (j *Job) Assume(sentences ...string) { j.Assumed = append(j.Assumed, sentences...) }

// Skip lists what was not checked.
func (j *Job) Skip(subjects ...string) { j.NotChecked = append(j.NotChecked, subjects...) }

// Draw adds a drawing.
func (j *Job) Draw(figure calc.Figure) { j.Figures = append(j.Figures, figure) }

// Offer adds a view among those that the user picks from. It is built only when it is looked at.
func (j *Job) Offer(id, title string, build func() calc.Content) {
	j.Views = append(j.Views, calc.View{ID: id, Title: title, Build: build})
}

// Tabulate offers a view of one table.
func (j *Job) Tabulate(id, title string, build func() calc.Table) {
	j.Offer(id, title, func() calc.Content { return calc.Content{Tables: []calc.Table{build()}} })
}

// Pin adds tables or curves that stay on the page and print with the sheet.
func (j *Job) Pin(id, title string, build func() calc.Content) {
	j.Views = append(j.Views, calc.View{ID: id, Title: title, Pinned: true, Build: build})
}

// Governs words the governing check for the answer: "Bending governs, D + S".
func (j *Job) Governs() string {
	check, ok := j.Governing()
	if !ok {
		return ""
	}
	return Under(check.Label+" governs", check.Combination)
}

// Failing reports that a check added so far does not pass.
func (j *Job) Failing() bool {
	check, ok := j.Governing()
	return ok && !check.Passes()
}
