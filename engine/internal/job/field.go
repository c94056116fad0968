// Package job is the machinery behind a calculator's declaration: it reads the inputs that the fields
// describe, runs the calculation, and refuses to let a faulty result out.
package job

import (
	"sync"

	"kingpost/engine/calc"
	"kingpost/engine/units"
)

// Calculator declares one calculator. Its form, link, API, schedule columns and reference all follow.
type Calculator struct {
	Name, Title string
	// Question is what a visitor would ask, and Group the task under which it is listed.
	Question, Group string
	Fields          []Field
	// Example is the worked example that the page opens on. It is not a set of defaults.
	Example calc.Inputs
	Presets []calc.Preset
	// Run is called only when every field could be read. It returns a [Blame] to refuse the inputs.
	Run func(*Job) error

	// places holds the index of each field, and recent how each was last read.
	places map[string]int
	recent []recent
	placed sync.Once
}

// Field declares one input.
type Field struct {
	Name, Label, Help string
	Kind              calc.Kind
	Unit              units.Unit
	// Also is a unit of another kind that may be typed, as psf in a field of plf. See [Form.InAlso].
	Also units.Unit
	// Pitch makes the field's number a rise in 12, which may also be typed as 6:12 or 41 deg.
	Pitch bool
	// Min and Max bound a quantity, count, limit or list item, in Unit. OrZero admits zero as well.
	Min, Max float64
	OrZero   bool
	// Default stands in for an omitted input. Without one, the field is Required or else optional, and
	// Blank says what omitting it means.
	Default  string
	Required bool
	Blank    string
	Fold     string
	Choices  []calc.Choice
	// Obvious keeps the help for the reference, and off the form, where it would teach nothing.
	Obvious bool
	// Item names one entry of a list that a form shows as rows. Pictured choices are picked from sketches.
	Item     string
	Pictured bool

	// When says whether the field has a meaning, given the others. One that has none reads as its default.
	// If it is set all the same, the user is warned; with Strict, for an input that it would be unsafe to
	// pass over, it is an error.
	When   func(*Form) bool
	Strict bool
	// Vary changes the declaration to suit the other inputs: its choices, default, label or help.
	// It returns the changed copy, and may read only fields that do not read this one. Like When, it must depend on
	// nothing but what it asks of the form, since its result is remembered.
	Vary func(Field, *Form) Field
	// Worse lists the usual readings of a blank that could be worse than the one taken. It is asked once the
	// member passes, and may look at the result. With Ambiguous it is asked of a field that is filled in, too.
	Worse     func(*Job) []Reading
	Ambiguous bool
	// Says takes apart a text that gives other inputs too, as "(2) 2x10" gives the plies. It returns nothing for a
	// text that it leaves alone. It runs before any field is read, so it may ask the form only Declares and Typed.
	Says func(text string, form *Form) []Said
	// Borrows lets a name that is none of the choices be that of a material of the project.
	Borrows bool
	// Understood writes, for the sheet, how a text that the calculator reads itself was taken.
	Understood func(*Job) string
	// Unknown words the error for a choice that is not offered, where a list of the choices would not help.
	Unknown func(form *Form, text string) string
}

// In returns the field, moved to a fold.
func (f Field) In(fold string) Field {
	f.Fold = fold
	return f
}

// Only returns the field, applying only when the test holds as well as its own.
func (f Field) Only(when func(*Form) bool) Field {
	own := f.When
	f.When = func(form *Form) bool { return when(form) && (own == nil || own(form)) }
	return f
}

// Strictly returns the field, refused where it has no meaning.
func (f Field) Strictly() Field {
	f.Strict = true
	return f
}

// Preset clears the inputs that would describe another member, and then sets its own.
func Preset(name string, cleared []string, sets ...calc.Inputs) calc.Preset {
	all := calc.Inputs{}
	for _, input := range cleared {
		all[input] = ""
	}
	return calc.Preset{Name: name, Sets: overlay(all, overlay(sets...))}
}

// Is tests that a choice is one of the given ids.
func Is(name string, ids ...string) func(*Form) bool {
	return func(form *Form) bool {
		chosen := form.Choice(name)
		for _, id := range ids {
			if chosen == id {
				return true
			}
		}
		return false
	}
}

// Given tests that an optional field has a value.
func Given(name string) func(*Form) bool {
	return func(form *Form) bool { return form.Has(name) }
}

// Options makes choices from pairs of id and name.
func Options(pairs ...string) []calc.Choice {
	choices := make([]calc.Choice, len(pairs)/2)
	for i := range choices {
		choices[i] = calc.Choice{ID: pairs[2*i], Name: pairs[2*i+1]}
	}
	return choices
}

// Blame is the error that refuses an input. The message is a sentence that says what to do.
func Blame(field, message string) error { return calc.Error{Field: field, Message: message} }

// The tasks under which calculators are listed.
const (
	WholeJobs      = "Whole jobs"
	SizeAMember    = "Size a member"
	SiteAndSoil    = "Loads and footings"
	WindAndQuake   = "Wind, earthquake and fasteners"
	FloorsAndRoofs = "Sheathing, decking and forms"
	SpecialMembers = "Special members"
	LookUp         = "Look up and compare"
)
