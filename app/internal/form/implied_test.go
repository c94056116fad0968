package form

import (
	"slices"
	"testing"

	"kingpost/engine"
	"kingpost/engine/calc"
)

// linkedBeam is a form opened from a link, which has every default written out.
func linkedBeam() *State {
	beam, _ := engine.Find("beam")
	return New(beam, beam.Complete(calc.Inputs{
		"spans": "8", "live": "200", "species": "DF", "grade": "no2", "size": "4x10",
	}))
}

func requireSize(t *testing.T, s *State, want string) {
	t.Helper()
	for _, inputs := range []calc.Inputs{s.Inputs, s.Calculator.Complete(s.Inputs)} {
		if r := s.Calculator.Calculate(inputs, calc.Options{}); r.Answer.Headline != want {
			t.Errorf("%v: got %q, %v; want %s", inputs, r.Answer.Headline, r.Errors, want)
		}
	}
}

func TestPliesFollowASizeAsItIsTyped(t *testing.T) {
	s := linkedBeam()
	for _, size := range []string{"(2) 2x10", "(3) 2x10", "4x10"} {
		s.Set("size", size)
		requireSize(t, s, size)
	}
}

func TestPliesTypedLaterWin(t *testing.T) {
	s := linkedBeam()
	s.Set("size", "(2) 2x10")
	s.Set("plies", "3")
	requireSize(t, s, "(3) 2x10")
}

func TestAPickedSizeKeepsThePlies(t *testing.T) {
	s := linkedBeam()
	s.Set("size", "(2) 2x10")
	s.Apply(calc.Inputs{"size": "2x12"})
	requireSize(t, s, "(2) 2x12")
}

func TestPliesStillFollowTheSizeAfterAReload(t *testing.T) {
	s := linkedBeam()
	s.Set("size", "(2) 2x10")
	s = New(s.Calculator, s.Calculator.Complete(s.Inputs))
	s.Set("size", "4x10")
	requireSize(t, s, "4x10")
}

func TestAChoiceMeansTheSameOnAReopenedPage(t *testing.T) {
	for _, c := range engine.Calculators() {
		for _, field := range c.Fields(c.Example()) {
			if field.Kind != calc.OneOf || !field.Applies {
				continue
			}
			for _, choice := range field.Choices {
				fresh, reopened := New(c, c.Example()), New(c, c.Complete(c.Example()))
				fresh.Set(field.Name, choice.ID)
				reopened.Set(field.Name, choice.ID)
				got := c.Complete(reopened.Inputs)
				for name, want := range c.Complete(fresh.Inputs) {
					if got[name] != want {
						t.Errorf("%s with %s=%s: %s is %q, and %q on a new page", c.Name, field.Name, choice.ID, name, got[name], want)
					}
				}
			}
		}
	}
}

func TestAnInputThatWasChangedDoesNotFollowItsDefault(t *testing.T) {
	deck, _ := engine.Find("deck")
	s := New(deck, deck.Complete(deck.Example()))
	s.Set("incised", "yes")
	s.Set("species", "redwood")
	if s.Inputs["incised"] != "yes" {
		t.Errorf("got %v", s.Inputs)
	}
}

// offered lists the first few choices of each list that a form shows, as a name and a value.
func offered(s *State) (picks [][2]string) {
	for _, field := range s.Fields {
		if field.Kind == calc.OneOf && field.Applies {
			for _, choice := range field.Choices[:min(4, len(field.Choices))] {
				picks = append(picks, [2]string{field.Name, choice.ID})
			}
		}
	}
	return picks
}

func TestAChoiceThatAnotherBringsUpDoesNotUndoIt(t *testing.T) {
	for _, c := range engine.Calculators() {
		atFirst := offered(New(c, c.Example()))
		for _, first := range atFirst {
			picked := func() *State {
				s := New(c, c.Complete(c.Example()))
				s.Set(first[0], first[1])
				return s
			}
			for _, second := range offered(picked()) {
				if slices.ContainsFunc(atFirst, func(pick [2]string) bool { return pick[0] == second[0] }) {
					continue
				}
				s := picked()
				if s.Set(second[0], second[1]); s.chosen(first[0]) != first[1] {
					t.Errorf("%s: %v and then %v leaves %q", c.Name, first, second, s.chosen(first[0]))
				}
			}
		}
	}
}
