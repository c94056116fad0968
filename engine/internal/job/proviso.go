package job

import (
	"cmp"
	"maps"
	"slices"

	"kingpost/engine/calc"
)

// Reading is another usual way to take an input. Where the member would fail under it, its pass carries a proviso.
type Reading struct {
	// Sets is laid over the inputs to try it. A reading with none is known to fail.
	Sets calc.Inputs
	// Provided is the proviso, as a clause that follows "provided that".
	Provided string
	// Find words it instead, where its figure has to be found by trying other inputs.
	Find func(holds Trial) string
	// Field names the input that would settle it, if that is not the one that declares it.
	Field string
	// Heavier says that more load would be handed down, so that the members below try it too, under Provided.
	Heavier bool
}

// Trial reports whether the member passes with some inputs laid over its own. A refusal is no pass.
type Trial func(sets calc.Inputs) bool

// Or makes the Worse of a field that has one worse reading, always worded alike.
func Or(sets calc.Inputs, provided string) func(*Job) []Reading {
	return func(*Job) []Reading { return []Reading{{Sets: sets, Provided: provided}} }
}

// OrHeavier is [Or] for a reading that adds to the load handed down.
func OrHeavier(sets calc.Inputs, provided string) func(*Job) []Reading {
	return func(*Job) []Reading { return []Reading{{Sets: sets, Provided: provided, Heavier: true}} }
}

// Suspect adds a reading of a field that only the run can know of, such as one that depends on what a link brings.
func (j *Job) Suspect(field string, reading Reading) {
	j.suspected = append(j.suspected, doubt{field: field, Reading: reading})
}

// Settle records what a search chose, so that other readings are tried on that member and not on a new search.
// An empty text clears an input that only the search used.
func (j *Job) Settle(chosen calc.Inputs) { j.settled = overlay(j.settled, chosen) }

// IsTrial reports that only the verdict is wanted, so that a run may stop once it has its checks.
func (j *Job) IsTrial() bool { return j.wanted == verdictOnly }

// IsWeighing reports that only the verdict and the reactions are wanted.
func (j *Job) IsWeighing() bool { return j.wanted == verdictAndReactions }

// Advises reports that a failure's advice is wanted. It is not in a run that another is only trying.
func (j *Job) Advises() bool { return j.wanted == everything }

// Switching adds to some inputs a blank for each given one that they leave without a meaning.
func (j *Job) Switching(sets calc.Inputs) calc.Inputs {
	sets = maps.Clone(sets)
	other := NewForm(j.calculator, overlay(j.inputs, sets))
	for i := range other.fields {
		if name := other.fields[i].Name; other.Typed(name) != "" && !other.entry(i).applies {
			sets[name] = ""
		}
	}
	return sets
}

// Holds is the [Trial] of this member.
func (j *Job) Holds(sets calc.Inputs) bool {
	return j.trial(sets, j.unrecorded(), verdictOnly).Verdict == calc.Passes
}

// trial runs the member with some inputs laid over its own. The others have been read once without fault, so it reads
// only those that it lays over and those that the calculator asks for. A refusal gives an empty result.
func (j *Job) trial(sets calc.Inputs, options calc.Options, wanted extent) *calc.Result {
	other := j.calculator.newJob(j.over(sets), options)
	other.wanted = wanted
	for name, text := range sets {
		if text != "" {
			other.named(name)
		}
	}
	if !other.OK() || other.disputes() != nil || other.misread() {
		return &calc.Result{}
	}
	if other.calculate(); other.misread() {
		return &calc.Result{}
	}
	return &other.Result
}

// misread reports a fault in any input that has been read so far.
func (f *Form) misread() bool {
	for _, e := range f.entries {
		if e != nil && (e.problem != "" || e.changed && !e.applies && e.field.Strict) {
			return true
		}
	}
	return false
}

// Holds reports whether a member passes, and works out no more than that.
func (c *Calculator) Holds(inputs calc.Inputs, options calc.Options) bool {
	j := c.newJob(inputs, options)
	j.wanted = verdictOnly
	j.run()
	return j.Verdict == calc.Passes
}

// Weigh works out a member's verdict and its reactions, and may leave out the rest.
func (c *Calculator) Weigh(inputs calc.Inputs, options calc.Options) calc.Result {
	j := c.newJob(inputs, options)
	j.wanted = verdictAndReactions
	j.run()
	return j.Result
}

// Try calculates the member with other inputs, short of its provisos.
func (j *Job) Try(sets calc.Inputs) calc.Result {
	return j.calculator.Try(j.over(sets), j.unrecorded())
}

// Try calculates a member, short of its provisos.
func (c *Calculator) Try(inputs calc.Inputs, options calc.Options) calc.Result {
	j := c.newJob(inputs, options)
	j.wanted = withoutAdvice
	j.run()
	return j.Result
}

// With calculates the member with other inputs, provisos and all, as for a row of a table of choices.
func (j *Job) With(sets calc.Inputs) calc.Result {
	return j.calculator.Calculate(j.over(sets), j.unrecorded())
}

func (j *Job) over(sets calc.Inputs) calc.Inputs { return overlay(j.inputs, j.linked, j.settled, sets) }

func (j *Job) unrecorded() calc.Options {
	options := j.options
	options.Record = false
	return options
}

func overlay(layers ...calc.Inputs) calc.Inputs {
	size := 0
	for _, layer := range layers {
		size += len(layer)
	}
	all := make(calc.Inputs, size)
	for _, layer := range layers {
		maps.Copy(all, layer)
	}
	return all
}

// doubt is a reading with the field that declares it.
type doubt struct {
	field string
	Reading
	// weighed is the run under a heavier reading, once there has been one.
	weighed *calc.Result
}

// holdsUnder tries a reading. One run of a heavier one serves this member and those below it.
func (j *Job) holdsUnder(d *doubt) bool {
	if d.Heavier && j.IsCarriedAtAll() {
		return j.weigh(d).Verdict == calc.Passes
	}
	return j.Holds(d.Sets)
}

// findProvisos tries each worse reading alone, its own and those inherited, and then together those that hold alone.
func (j *Job) findProvisos(doubts []doubt) {
	var harmless []doubt
	for i, d := range doubts {
		if d.Sets == nil || !j.holdsUnder(&doubts[i]) {
			j.provide(d, nil)
			continue
		}
		if !slices.ContainsFunc(harmless, func(other doubt) bool { return other.field == d.field }) {
			harmless = append(harmless, d)
		}
	}
	harmless = slices.DeleteFunc(harmless, func(d doubt) bool { return j.provides(d.field) })
	held, failed := j.weighInherited()
	if len(harmless)+len(held) > 1 && !j.holdsSupposing(together(harmless), held) {
		failed = append(failed, j.addInTurn(harmless, held)...)
	}
	for _, above := range failed {
		j.provideFor(above)
	}
}

// addInTurn piles up readings that each hold alone. It gives a proviso to each of the member's own that is then too
// much, and returns such of the inherited ones.
func (j *Job) addInTurn(own []doubt, above []inherited) (failed []inherited) {
	var taken calc.Inputs
	for i, d := range own {
		both := overlay(taken, d.Sets)
		if i > 0 && !j.Holds(both) {
			j.provide(d, taken)
			continue
		}
		taken = both
	}
	var held []inherited
	for _, reading := range above {
		if held = append(held, reading); !j.holdsSupposing(taken, held) {
			held, failed = held[:len(held)-1], append(failed, reading)
		}
	}
	return failed
}

func together(doubts []doubt) (sets calc.Inputs) {
	for _, d := range doubts {
		sets = overlay(sets, d.Sets)
	}
	return sets
}

func (j *Job) doubts() (doubts []doubt) {
	for i := range j.fields {
		e := j.entry(i)
		if e.field.Worse == nil || !e.applies || e.given && !e.field.Ambiguous {
			continue
		}
		for _, reading := range e.field.Worse(j) {
			doubts = append(doubts, doubt{field: e.field.Name, Reading: reading})
		}
	}
	return slices.Concat(doubts, j.suspected, j.linkDoubts())
}

func (j *Job) provides(field string) bool {
	return slices.ContainsFunc(j.Provisos, func(p calc.Proviso) bool { return p.Field == field })
}

// provide adds the proviso of a reading that fails, with its figure found under the readings taken.
func (j *Job) provide(d doubt, taken calc.Inputs) {
	proviso := calc.Proviso{Field: cmp.Or(d.Field, d.field), Message: d.Provided}
	if d.Find != nil {
		proviso.Message = d.Find(func(sets calc.Inputs) bool { return j.Holds(overlay(taken, sets)) })
	}
	if !slices.Contains(j.Provisos, proviso) {
		j.Provisos = append(j.Provisos, proviso)
	}
}
