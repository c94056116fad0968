package form

import (
	"maps"
	"slices"

	"kingpost/engine/calc"
)

// A text such as "(2) 2x10" gives other inputs too. The later edit wins, so that the form never sets the two at odds.

// spellOut puts each share of such a text in its own input, before an edit changes one of them and leaves the rest.
func (s *State) spellOut(sets calc.Inputs) {
	for _, field := range s.Fields {
		for name := range field.Says {
			if _, edited := sets[name]; edited {
				maps.Copy(s.Inputs, field.Says)
			}
		}
	}
}

// retype forgets what a text said of other inputs, so that nothing is left behind by a text half typed.
func (s *State) retype(name string) {
	for i := range s.Fields {
		if s.Fields[i].Name == name {
			s.Fields[i].Says = nil
		}
	}
}

// giveWay clears the inputs that a text just set speaks for, so that they follow it.
func (s *State) giveWay(sets calc.Inputs) (moved bool) {
	for _, field := range s.Fields {
		if _, edited := sets[field.Name]; !edited {
			continue
		}
		for name := range field.Says {
			if _, edited := sets[name]; !edited && s.Inputs[name]+s.parked[name] != "" {
				delete(s.Inputs, name)
				delete(s.parked, name)
				moved = true
			}
		}
	}
	return moved
}

// followDefaults lets an input that was at its default move with it, when a choice moves the default. A link and a saved
// member have every default written out, so a deck reopened in pine would otherwise stay unincised in fir.
func (s *State) followDefaults(before []calc.Field, edited string, sets calc.Inputs) {
	place := slices.IndexFunc(before, func(f calc.Field) bool { return f.Name == edited && f.Kind == calc.OneOf })
	if place < 0 {
		return
	}
	moved := false
	for i, now := range s.Fields {
		was := before[i]
		if _, set := sets[now.Name]; set || !was.Applies || was.Changed || now.Default == was.Default || s.Inputs[now.Name] == "" {
			continue
		}
		// What the choice itself rests on stays, as the material does when its values come to be typed.
		without := maps.Clone(s.Inputs)
		if delete(without, now.Name); s.Calculator.Fields(without)[place].Applies {
			delete(s.Inputs, now.Name)
			moved = true
		}
	}
	if moved {
		s.record(nil)
	}
}
