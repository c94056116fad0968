// Package form shows a calculator's declared fields as a form, and keeps what is typed in it.
package form

import (
	"maps"
	"slices"

	"kingpost/app/internal/h"
	"kingpost/engine"
	"kingpost/engine/calc"
	"kingpost/engine/project"
	"kingpost/engine/units"
)

// State is the text of each input of one calculator, as it was typed.
type State struct {
	// serial comes first, so that go-app tells two forms apart at once when it compares them.
	serial int

	Calculator engine.Calculator
	Inputs     calc.Inputs
	Fields     []calc.Field
	// Presets start as the calculator's own.
	Presets []calc.Preset
	// Links are the reactions of other members, such as B1:2, that a field of loads or links may pick from.
	Links []Link
	// Materials are the products that members of the project have typed, which join those of the list.
	Materials []project.Material
	// System is that of the boxes. The inputs keep their meaning in either.
	System units.System
	// OnChange is called after each edit.
	OnChange func(h.Context)

	// parked holds the inputs that an edit left without a meaning, in case a later edit gives it back.
	parked calc.Inputs
	// opened says which folds are open.
	opened map[string]bool
	// rowSets holds the lists that are shown as rows, by input.
	rowSets map[string]*rowSet
	// boxes holds the text boxes, and controls what each control does with a new value, by the control's name.
	boxes    map[string]*box
	controls map[string]func(h.Context, string)
	// perArea says that an empty box of plf or psf is in psf.
	perArea bool
	// unlinked holds the inputs as the last preset would have set them, where it kept a link in their place.
	unlinked calc.Inputs
	// unbracedFollows says that the last edit was of the span, and moved the unbraced length with it.
	unbracedFollows bool
}

// Link is a reaction on offer. Spread says that it comes from a run of joists, as a line load.
type Link struct {
	h.Option
	Spread bool
}

var forms int

// New starts a form on some inputs.
func New(calculator engine.Calculator, inputs calc.Inputs) *State {
	forms++
	s := &State{
		serial: forms, Calculator: calculator, Inputs: calc.Inputs{}, parked: calc.Inputs{}, opened: map[string]bool{},
		rowSets: map[string]*rowSet{}, boxes: map[string]*box{}, controls: map[string]func(h.Context, string){},
	}
	maps.Copy(s.Inputs, inputs)
	s.Fields, s.Presets = calculator.Fields(s.Inputs), calculator.Presets()
	s.openLoadedFolds()
	return s
}

// Offer sets the reactions that may be picked. A member with no load yet opens the fold that they are picked in.
func (s *State) Offer(links []Link) {
	first := len(s.Links) == 0
	s.Links = links
	if !first || len(links) == 0 || slices.ContainsFunc(s.Fields, isLoad) {
		return
	}
	for _, field := range s.Fields {
		if field.Applies && (field.Kind == calc.Loads || field.Kind == calc.Links) {
			s.opened[field.Fold] = true
			return
		}
	}
}

// control records what a control does now, and returns a handler that stays right through later renders.
func (s *State) control(name string, act func(h.Context, string)) func(h.Context, string) {
	s.controls[name] = act
	return func(ctx h.Context, text string) { s.controls[name](ctx, text) }
}

// Enter gives a control a value, as if the user had. It serves for what was typed before the program started.
func (s *State) Enter(name, text string) {
	s.View(nil)
	if act := s.controls[name]; act != nil {
		act(nil, text)
	}
}

// Set records the text of one input, and fills in whatever its choice brings with it.
func (s *State) Set(name, text string) {
	sets := calc.Inputs{name: text}
	for _, field := range s.Fields {
		for _, choice := range s.choices(field) {
			if field.Name == name && choice.ID == text && field.Chosen != text {
				maps.Copy(sets, choice.Sets)
			}
		}
	}
	follows := s.keepUnbraced(name, sets)
	s.retype(name)
	before := s.Fields
	s.record(sets)
	s.followDefaults(before, name, sets)
	s.unbracedFollows = follows
}

// Apply records several inputs that were not typed, such as those of a preset.
func (s *State) Apply(sets calc.Inputs) {
	s.record(sets)
	s.openLoadedFolds()
	for _, b := range s.boxes {
		b.edited = false
	}
}

// record takes in several inputs. Those that lose their meaning by it are put aside, so that they cannot
// affect the result or the link unseen, and those that regain it come back.
func (s *State) record(sets calc.Inputs) {
	before := s.Fields
	s.unbracedFollows, s.unlinked = false, nil
	s.spellOut(sets)
	maps.Copy(s.Inputs, sets)
	for name := range sets {
		delete(s.parked, name)
	}
	// Putting one input aside can take the meaning from another, so go round until nothing moves.
	for range before {
		s.Fields = s.Calculator.Fields(s.Inputs)
		if !s.giveWay(sets) && !s.park(before) {
			break
		}
	}
}

func (s *State) park(before []calc.Field) (moved bool) {
	for i, field := range s.Fields {
		typed, given := s.Inputs[field.Name]
		kept, isParked := s.parked[field.Name]
		switch {
		case !field.Applies && given && (before[i].Applies || !field.Changed):
			s.parked[field.Name] = typed
			delete(s.Inputs, field.Name)
		case field.Applies && isParked:
			s.Inputs[field.Name] = kept
			delete(s.parked, field.Name)
		default:
			continue
		}
		moved = true
	}
	return moved
}

// Remove drops an input, such as one of a link that the calculator does not know.
func (s *State) Remove(name string) {
	delete(s.Inputs, name)
	s.Fields = s.Calculator.Fields(s.Inputs)
}

// Label returns the label of an input, and whether the calculator has one of that name.
func (s *State) Label(name string) (label string, known bool) {
	for _, field := range s.Fields {
		if field.Name == name {
			return field.Label, true
		}
	}
	return name, false
}
