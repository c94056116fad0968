package job

import (
	"slices"
	"strings"

	"kingpost/engine/calc"
)

// Form is a calculator's inputs, each read when it is first asked for. A field that is omitted, in error
// or without a meaning reads as its default, or as zero.
type Form struct {
	fields  []Field
	places  map[string]int
	inputs  calc.Inputs
	entries []*entry
	// recent is the calculator's memory of each field, and asking the entry that is being read.
	recent []recent
	asking *entry
	// claims are what one field's text says of other inputs. The inputs above have them spelled out.
	claims []claim
	// misasked names an input that the calculator asked for without declaring it, or in order to read that same input.
	misasked string
}

// entry is a field as read. It does not change once it is, so forms share it.
type entry struct {
	// field is the declaration as varied by the other inputs.
	field          *Field
	value          value
	applies, given bool
	changed        bool
	problem        string
	// text and asked are all that it depends on.
	text  string
	asked []question
}

// unread stands for an entry that cannot be had.
var unread = &entry{field: &Field{}}

// NewForm prepares to read the inputs of a calculator.
func NewForm(c *Calculator, inputs calc.Inputs) *Form {
	c.index()
	f := &Form{fields: c.Fields, places: c.places, inputs: inputs, entries: make([]*entry, len(c.Fields)), recent: c.recent}
	f.spellOut()
	return f
}

func (c *Calculator) index() {
	c.placed.Do(func() {
		c.places, c.recent = make(map[string]int, len(c.Fields)), make([]recent, len(c.Fields))
		for i := range c.Fields {
			c.places[c.Fields[i].Name] = i
		}
	})
}

func (f *Form) index(name string) int {
	if i, declared := f.places[name]; declared {
		return i
	}
	return -1
}

func (f *Form) named(name string) *entry {
	i := f.index(name)
	if i < 0 {
		f.misasked = name
		return unread
	}
	return f.entry(i)
}

func (f *Form) entry(i int) *entry {
	switch f.entries[i] {
	case nil:
		f.entries[i] = unread
		f.entries[i] = f.recall(i)
	case unread:
		f.misasked = f.fields[i].Name
	}
	if f.asking != nil {
		f.asking.note(question{place: i, entry: f.entries[i]})
	}
	return f.entries[i]
}

// fill reads an entry's text, as its field declares.
func (f *Form) fill(e *entry) {
	e.applies = e.field.When == nil || e.field.When(f)
	if e.field.Vary != nil {
		varied := e.field.Vary(*e.field, f)
		e.field = &varied
	}
	if e.field.Default != "" {
		e.value, e.problem = read(e.field, e.field.Default, f)
	}
	e.given = e.text != ""
	switch {
	case e.given && e.text != e.field.Default:
		typed, problem := read(e.field, e.text, f)
		e.changed = problem != "" || !typed.equal(e.value)
		e.problem = problem
		if e.applies && problem == "" {
			e.value = typed
		}
	case !e.applies:
		e.problem = ""
	case !e.value.set && e.field.Required:
		e.problem = required(e.field)
	}
}

// Declares reports whether the calculator has a field of this name.
func (f *Form) Declares(name string) bool { return f.index(name) >= 0 }

// Applies reports that the calculator has a field of this name, and that the other inputs give it a meaning.
func (f *Form) Applies(name string) bool { return f.Declares(name) && f.named(name).applies }

// Typed returns the text given for an input, in its own box or as part of another's, unread.
func (f *Form) Typed(name string) string {
	text := strings.TrimSpace(f.inputs[name])
	if f.asking != nil {
		f.asking.note(question{name: name, text: text})
	}
	return text
}

// Has reports that a field has a value, given or by default. A limit of none has no value.
func (f *Form) Has(name string) bool {
	e := f.named(name)
	return e.value.set && (e.field.Kind != calc.Limit || e.value.number != 0)
}

// Number returns a quantity in pounds and inches, or a limit.
func (f *Form) Number(name string) float64 { return f.named(name).value.number }

// NumberOr returns a quantity, or the fallback if it is omitted.
func (f *Form) NumberOr(name string, fallback float64) float64 {
	if f.Has(name) {
		return f.Number(name)
	}
	return fallback
}

// InAlso reports that a quantity was typed in the field's other kind of unit.
func (f *Form) InAlso(name string) bool { return f.named(name).value.inAlso }

// Count returns a whole number.
func (f *Form) Count(name string) int { return int(f.Number(name)) }

// Choice returns the id of the option chosen.
func (f *Form) Choice(name string) string { return f.named(name).value.text }

// ChoiceName returns the shown name of the option chosen.
func (f *Form) ChoiceName(name string) string { return f.named(name).value.name }

// Switch returns the state of a switch.
func (f *Form) Switch(name string) bool { return f.named(name).value.text == yes }

// Text returns the text of a field that the calculator reads itself.
func (f *Form) Text(name string) string { return f.named(name).value.text }

// List returns the quantities of a list.
func (f *Form) List(name string) []float64 { return slices.Clone(f.named(name).value.list) }

// Fields describes every field as the inputs leave it.
func (f *Form) Fields() []calc.Field {
	fields := make([]calc.Field, len(f.fields))
	for i := range fields {
		fields[i] = f.describe(i)
	}
	f.describeClaims(fields)
	return fields
}

// FieldsNamed describes those of some fields that are declared.
func (f *Form) FieldsNamed(names []string) (fields []calc.Field) {
	for _, name := range names {
		if i := f.index(name); i >= 0 {
			fields = append(fields, f.describe(i))
		}
	}
	return fields
}

func (f *Form) describe(i int) calc.Field {
	e := f.entry(i)
	d := e.field
	field := calc.Field{
		Name: d.Name, Label: d.Label, Kind: d.Kind, Unit: d.Unit, Choices: d.Choices, Default: d.Default,
		Help: d.Help, Min: d.Min, Max: d.Max, Required: d.Required, Fold: d.Fold, Blank: d.Blank,
		Item: d.Item, Pictured: d.Pictured, Open: d.Worse != nil && !d.Ambiguous, Applies: e.applies,
		Changed: e.changed,
		Also:    d.Also, Obvious: d.Obvious, Pitch: d.Pitch,
	}
	if (d.Kind == calc.OneOf || d.Kind == calc.Switch) && e.problem == "" {
		typed := e.value
		if e.changed && !e.applies {
			typed, _ = read(d, f.Typed(d.Name), f)
		}
		field.Chosen = typed.text
	}
	return field
}

// Carry returns the given inputs among names, to pass on to another calculator.
func (f *Form) Carry(names ...string) calc.Inputs {
	carried := calc.Inputs{}
	for _, name := range names {
		if i := f.index(name); i >= 0 && f.entry(i).given && f.entry(i).applies {
			carried[name] = f.Typed(name)
		}
	}
	return carried
}
