package job

import (
	"cmp"
	"maps"

	"kingpost/engine/calc"
)

// Adopt runs another calculator on inputs worked out from this one's, and takes its result as this one's. own gives
// this calculator's name for each input of the other that has a different one. Provisos are still this one's to declare.
func (j *Job) Adopt(c *Calculator, inputs calc.Inputs, own map[string]string) error {
	other := c.newJob(inputs, j.options)
	other.wanted = j.wanted
	other.run()
	if !other.OK() {
		blamed := other.Errors[0]
		return Blame(cmp.Or(own[blamed.Field], blamed.Field), blamed.Message)
	}
	if j.Sheet != nil {
		// The first section is that of the inputs, which are this calculator's.
		other.Sheet.Sections = append(j.Sheet.Sections, other.Sheet.Sections[1:]...)
		other.Sheet.Inputs = j.Sheet.Inputs
	}
	other.Warnings = append(j.Warnings, other.Warnings...)
	other.Assumed = append(j.Assumed, other.Assumed...)
	other.storedOn = cmp.Or(j.storedOn, other.storedOn)
	j.Result, j.Acting, j.received = other.Result, other.Acting, other.received
	maps.DeleteFunc(other.settled, func(name, _ string) bool { return !j.Declares(name) })
	j.Settle(other.settled)
	for _, d := range other.suspected {
		// Links mean the same to both. Other inputs of one name do so only if own says it.
		if j.Declares(d.field) && (j.named(d.field).field.Kind == calc.Links || own[d.field] == d.field) {
			j.suspected = append(j.suspected, d)
		}
	}
	return nil
}
