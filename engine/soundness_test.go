package engine

import (
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/trial"
	"kingpost/engine/units"
)

// eachSeeded runs a test on every so-many of each calculator's pinned inputs that give a verdict.
func eachSeeded(t *testing.T, every int, test func(t *testing.T, s seeded)) {
	t.Helper()
	for _, c := range Calculators() {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			r, err := readRecord("testdata/results/" + c.Name + ".txt")
			if err != nil {
				t.Fatal(err)
			}
			for i := 0; i < len(r.cases); i += every {
				s := seeded{Calculator: c, inputs: r.inputs(r.cases[i])}
				if s.result = s.with(nil); s.result.Verdict != calc.NoVerdict {
					test(t, s)
				}
			}
		})
	}
}

type seeded struct {
	Calculator
	inputs calc.Inputs
	result calc.Result
}

func (s seeded) with(sets calc.Inputs) calc.Result {
	inputs := maps.Clone(s.inputs)
	maps.Copy(inputs, sets)
	return s.Calculate(inputs, calc.Options{Resolve: pinnedLink})
}

// held keeps the size that a search chose, where the answer is one that can be typed back.
func (s seeded) held() seeded {
	sized := s.with(calc.Inputs{"size": s.result.Answer.Headline})
	if s.inputs["size"] == "" && sized.Answer.Headline == s.result.Answer.Headline {
		s.inputs = maps.Clone(s.inputs)
		s.inputs["size"] = s.result.Answer.Headline
	}
	return s
}

func used(r calc.Result) float64 {
	check, _ := r.Governing()
	return check.Ratio
}

func TestAShortRunGivesTheVerdictAndReactionsOfAWholeOne(t *testing.T) {
	eachSeeded(t, 1, func(t *testing.T, s seeded) {
		options := calc.Options{Resolve: pinnedLink}
		whole, short := s.declared.Try(s.inputs, options), s.declared.Weigh(s.inputs, options)
		if short.Verdict != whole.Verdict || !slices.Equal(short.Reactions, whole.Reactions) {
			t.Errorf("%v %+v, where a whole run gives %v %+v: %s",
				short.Verdict, short.Reactions, whole.Verdict, whole.Reactions, asQuery(s.inputs))
		}
	})
}

func TestInputsAreReadAlikeWhateverWasReadBefore(t *testing.T) {
	eachSeeded(t, 1, func(t *testing.T, s seeded) {
		unused := &job.Calculator{Fields: s.declared.Fields}
		if !reflect.DeepEqual(job.NewForm(s.declared, s.inputs).Fields(), job.NewForm(unused, s.inputs).Fields()) {
			t.Errorf("the fields differ from those of a first reading: %s", asQuery(s.inputs))
		}
	})
}

// usualValues are what a plan checker might write into a blank. They are listed apart from the declarations, which
// they test.
var usualValues = map[string][]string{
	"bearing": {"1.5", "3"}, "plate_species": {"SPF", "hem-fir"}, "unbraced": {"4", "8", "16"}, "unbraced_bottom": {"4", "0"},
	"side_loaded": {"yes"}, "left_end": {"hanger"}, "self_weight": {"yes"}, "e_basis": {"shear-free"}, "sds": {"0.5", "1"},
	"wind_reverses": {"yes"}, "dead_on_slope": {"yes"}, "ridge": {"board", "beam"}, "post_way": {"across"}, "stacked": {"yes"},
	"in_line": {"yes"}, "hold_down_offset": {"6"}, "hold_down_inside": {"yes"}, "construction": {"osb", "3-ply"},
	"main_plies": {"2"}, "side_plies": {"2"}, "fastening": {"nailed", "bolted"}, "pattern": {"yes"},
}

func TestAUsualValueInABlankNeverFailsAPlainPass(t *testing.T) {
	eachSeeded(t, 1, func(t *testing.T, s seeded) {
		if s.result.Verdict != calc.Passes || len(s.result.Provisos) > 0 {
			return
		}
		s = s.held()
		for _, field := range s.Fields(s.inputs) {
			for _, text := range usualValues[field.Name] {
				if !field.Applies || s.inputs[field.Name] != "" || isSheathed(s, field.Name) {
					continue
				}
				if r := s.with(calc.Inputs{field.Name: text}); r.Verdict == calc.Fails {
					t.Errorf("%s=%s fails it, at %.3f: %s", field.Name, text, used(r), asQuery(s.inputs))
				}
			}
		}
	})
}

// isSheathed reports an edge that the other inputs show to be braced, so that no other value is a usual one.
func isSheathed(s seeded, field string) bool {
	if field != "unbraced" {
		return false
	}
	return s.inputs["length_y"] != "" || s.inputs["spacing"] != "" || s.inputs["repetitive"] == "yes"
}

func TestAProvisoNamesAnInputAndStandsOnlyWithAPass(t *testing.T) {
	eachSeeded(t, 2, func(t *testing.T, s seeded) {
		for _, p := range s.result.Provisos {
			named := slices.ContainsFunc(s.Fields(s.inputs), func(f calc.Field) bool { return f.Name == p.Field })
			if !named || p.Message == "" || s.result.Verdict != calc.Passes {
				t.Errorf("%+v: %s", p, asQuery(s.inputs))
			}
		}
	})
}

// Each figure is first moved off its round value, where the code may have a step of its own, such as Cr at 24 in.
func TestATinyChangeMovesARatioLittle(t *testing.T) {
	eachSeeded(t, 4, func(t *testing.T, s seeded) {
		s = s.held()
		for _, field := range s.Fields(s.inputs) {
			number, unit, _ := strings.Cut(s.inputs[field.Name], " ")
			figure, err := units.None.Parse(number)
			if field.Kind != calc.Quantity && field.Kind != calc.List || err != nil || figure == 0 {
				continue
			}
			at := func(share float64) calc.Result {
				return s.with(calc.Inputs{field.Name: job.AsInput(figure*share) + " " + unit})
			}
			requireNear(t, s, field.Name, at(0.99873), at(0.99873+1e-7), 1e-3)
		}
	})
}

// A pound of any load, either way, or a hair of overhang, is next to nothing.
func TestNextToNothingIsNearlyNothing(t *testing.T) {
	slight := map[string][]string{
		"dead": {"0.01", "-0.01"}, "live": {"0.01", "-0.01"}, "roof_live": {"0.01"}, "snow": {"0.01"},
		"overhang_left": {"0.01"}, "overhang_right": {"0.01"}, "eccentricity_x": {"0.0001"}, "hole_area": {"0.0001"},
	}
	eachSeeded(t, 3, func(t *testing.T, s seeded) {
		s = s.held()
		for name, texts := range slight {
			// A whole job's blank is a usual load, and not nothing.
			if s.result.Members != nil {
				break
			}
			for _, text := range texts {
				r := s.with(calc.Inputs{name: text})
				// The first load by case takes the place of a single load, or of a duration, in some calculators.
				if s.inputs[name] == "" && s.inputs["dead"] != "" && r.OK() && used(r) < used(s.result)*0.99-0.005 &&
					r.Answer.Headline == s.result.Answer.Headline {
					t.Errorf("%s=%s lowers it from %.4f to %.4f: %s", name, text, used(s.result), used(r), asQuery(s.inputs))
				}
			}
		}
	})
}

func requireNear(t *testing.T, s seeded, field string, first, second calc.Result, share float64) {
	t.Helper()
	if first.OK() && second.OK() && math.Abs(used(first)-used(second)) > share*max(used(first), 1) {
		t.Errorf("%s moves it from %.4f to %.4f: %s", field, used(first), used(second), asQuery(s.inputs))
	}
}

func TestEveryPresetPassesInSIAsInUS(t *testing.T) {
	for _, c := range Calculators() {
		for _, preset := range append(c.Presets(), calc.Preset{Name: "example"}) {
			us := c.Calculate(withPreset(c, preset), calc.Options{})
			si := c.Calculate(withPreset(c, preset), calc.Options{System: units.SI})
			trial.Near(t, c.Name+", "+preset.Name, used(si), used(us), 0)
			if used(us) > 1+1e-9 || len(si.Provisos) != len(us.Provisos) {
				t.Errorf("%s, %s: %v, and in SI %v", c.Name, preset.Name, us.Provisos, si.Provisos)
			}
		}
	}
}
