package projects

import (
	"maps"
	"slices"
	"testing"

	"kingpost/engine"
	"kingpost/engine/calc"
	"kingpost/engine/project"
	"kingpost/engine/units"
)

// calculate makes a project the open one, fully calculated.
func calculate(p *project.Project) {
	calculated = runner{project: p, Schedule: project.NewSchedule(p, units.US, nil), known: map[*calc.Result]*facts{}}
	for calculated.Step() {
	}
}

func calculateOne(calculator string, inputs ...calc.Inputs) *project.Member {
	p := &project.Project{Members: []project.Member{{Name: "M", Calculator: calculator}}}
	for _, sets := range inputs {
		setInputs(&p.Members[0], sets)
	}
	calculate(p)
	return &p.Members[0]
}

func TestEverySearchedSizeCanBeFixedAsItWasFound(t *testing.T) {
	searchers := map[string]bool{}
	for _, c := range engine.Calculators() {
		needed := map[string]calc.Inputs{"span": {"span": "14"}, "column": {"dead": "9000"}}[c.Name]
		for _, preset := range append(c.Presets(), calc.Preset{}) {
			blanks := calc.Inputs{}
			for _, f := range c.Fields(calculateOne(c.Name, c.Example(), preset.Sets, needed).Inputs) {
				if searchable(f) {
					blanks[f.Name] = ""
				}
			}
			m := calculateOne(c.Name, c.Example(), preset.Sets, needed, blanks)
			if !calculated.facts(0).searched {
				continue
			}
			searchers[c.Name] = true
			searched := calculated.Result(0)
			want, _ := sizeOf(searched)
			member, _ := calculated.trial(0)
			calculateOne(c.Name, m.Inputs, member.found().sets)
			if got, _ := sizeOf(calculated.Result(0)); got != want || calculated.facts(0).searched {
				t.Errorf("%s, %s: %s became %s, with %v", c.Name, preset.Name, want, got, member.found())
			}
			if fixed := calculated.Result(0); !slices.Equal(fixed.Checks, searched.Checks) {
				t.Errorf("%s, %s: the checks %v became %v", c.Name, preset.Name, searched.Checks, fixed.Checks)
			}
		}
	}
	for _, name := range []string{"span", "column", "glulam", "beam", "beam-column", "shear-wall", "diaphragm", "footing", "header", "deck"} {
		if !searchers[name] {
			t.Errorf("%s has no searched size; these do: %v", name, slices.Collect(maps.Keys(searchers)))
		}
	}
}

func TestASuggestedSizePasses(t *testing.T) {
	for name, tooWeak := range map[string]calc.Inputs{
		"span":        {"size": "2x6", "span": "15"},
		"column":      {"size": "4x4", "dead": "12000"},
		"glulam":      {"size": "3-1/8x9"},
		"beam":        {"size": "3-1/8x6"},
		"beam-column": {"size": "2x4", "length": "12"},
		"footing":     {"width": "12", "thickness": "6"},
		"shear-wall":  {"shear": "14000"},
		"diaphragm":   {"nail": "6d", "boundary_spacing": "6"},
	} {
		c, _ := engine.Find(name)
		m := calculateOne(name, c.Example(), tooWeak)
		s := calculated.facts(0).suggestion()
		calculateOne(name, m.Inputs, s.sets)
		size, _ := sizeOf(calculated.Result(0))
		if s.sets == nil || size != s.name || calculated.Result(0).Verdict != calc.Passes || calculated.facts(0).searched {
			t.Errorf("%s: %v gives %+v", name, s, calculated.Result(0).Answer)
		}
	}
}

func TestNoSizeIsSuggestedWhereNoneWorks(t *testing.T) {
	c, _ := engine.Find("span")
	calculateOne("span", c.Example(), calc.Inputs{"span": "38"})
	if s := calculated.facts(0).suggestion(); calculated.Result(0).Verdict != calc.Fails || s.sets != nil {
		t.Errorf("got %v for %+v", s, calculated.Result(0).Answer)
	}
}

func TestANewMemberHasNoLoadButItsOwnWeight(t *testing.T) {
	for _, c := range engine.Calculators() {
		inputs := withoutLoads(c, c.Example())
		calculateOne(c.Name, inputs)
		// An area load keeps its layers, which are a load.
		if had := len(inputs) < len(c.Example()) && inputs["layers"] == ""; had != calculated.facts(0).unloaded {
			t.Errorf("%s is marked as unloaded: %v", c.Name, !had)
		}
		for _, reaction := range calculated.Result(0).Reactions {
			if others := reaction.Greatest[1:]; slices.Max(others) != 0 && calculated.facts(0).unloaded {
				t.Errorf("%s hands down %v", c.Name, reaction.Greatest)
			}
		}
		if calculateOne(c.Name, c.Example()); calculated.facts(0).unloaded {
			t.Errorf("the example of %s is marked as unloaded", c.Name)
		}
	}
}

func TestASizeIsSuggestedUnderLinkedValues(t *testing.T) {
	calculate(project.ReadTable([]byte(`name,calculator,dead,live,member,species,grade,size,spacing,span
Floor,area-load,10,40,,,,,,
J1,span,Floor:dead_psf,Floor:live_psf,floor,hem-fir,no2,2x8,16,16`)).Project)
	// IRC Table R502.3.1(2): a 2x10 spans 15'-2", and a 2x12 17'-7".
	if f := calculated.facts(1); f.unloaded || f.suggestion().name != "2x12" {
		t.Errorf("got %v for %+v", f.suggestion(), calculated.Result(1))
	}
}
