package project

import (
	"math"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

var loadNames = [...]string{"dead load", "live load", "roof live load", "snow", "wind load", "seismic load"}

// siteFigure is an input that holds for the whole site. A calculator sets it, and others may have it too.
type siteFigure struct {
	calculator, input, name string
	// harsh is 1 where more is worse, and −1 where less is.
	harsh float64
}

var siteFigures = [...]siteFigure{
	{"snow", "ground_snow", "ground snow", 1}, {"wind", "speed", "wind speed", 1}, {"seismic", "sds", "SDS", 1},
	{"footing", "soil", "soil pressure", -1},
}

// setting is the worst that is typed for a site figure, and has no member if none is.
type setting struct {
	member string
	base   float64
}

// of reads a member's figure, as typed or by default. A link is neither.
func (f siteFigure) of(m *Member, byDefault bool) (base float64, unit units.Unit, known bool) {
	text := strings.TrimSpace(m.Inputs[f.input])
	if text == "" && !byDefault {
		return 0, unit, false
	}
	field := findField(declaredFields(m.Calculator), f.input)
	if field == nil {
		return 0, unit, false
	}
	if text == "" {
		text = field.Default
	}
	base, err := field.Unit.Parse(text)
	return base, field.Unit, err == nil
}

// noteSite takes from a member what it sets for the site.
func (s *Schedule) noteSite(member int) {
	m := &s.project.Members[member]
	for i, f := range siteFigures {
		if m.Calculator != f.calculator {
			continue
		}
		worst := &s.criteria.site[i]
		if base, _, known := f.of(m, false); known && (worst.member == "" || f.harsh*base > f.harsh*worst.base) {
			*worst = setting{m.Name, base}
		}
	}
	shares := m.Calculator == "wall-lines" && strings.Contains(m.Inputs["force"], ":")
	if m.Calculator != "wind" && m.Calculator != "seismic" && !shares {
		return
	}
	for _, v := range s.unmarked(member).Values {
		of, _, known := loads.ParseCase(v.Load)
		if !known {
			continue
		}
		lateral := &s.criteria.lateral[of]
		lateral.values = append(lateral.values, v)
		if lateral.member == "" && !shares {
			lateral.member = m.Name
		}
	}
}

// milderSite words each figure of the site that is easier on a member than another's.
func (s *Schedule) milderSite(m *Member) (sentences []string) {
	for i, f := range siteFigures {
		worst := s.setByJob().site[i]
		if worst.member == "" || worst.member == m.Name {
			continue
		}
		if base, unit, known := f.of(m, m.Calculator == f.calculator); known && f.harsh*(worst.base-base) > 1e-6*base {
			sentences = append(sentences, "Its "+f.name+" is "+unit.Format(base, s.system)+", where "+worst.member+" has "+
				unit.Format(worst.base, s.system)+".")
		}
	}
	return sentences
}

// lateral is the first member that works out the wind or the earthquake, with every such load in the project.
type lateral struct {
	member string
	values []calc.Value
}

// has allows for a figure that was rounded, and for either sign.
func (l lateral) has(text string, bare units.Unit) bool {
	return slices.ContainsFunc(l.values, func(v calc.Value) bool {
		size, err := v.Unit.Parse(text)
		if _, notBare := units.None.Parse(text); err != nil || notBare == nil && v.Unit != bare {
			return false
		}
		share := math.Abs(size / v.Base)
		return share > 0.995 && share < 1.02
	})
}

// ownLateral words the first typed wind load and seismic load that the project has not worked out.
func (s *Schedule) ownLateral(typed []typedLoad) (sentences []string) {
	var told loads.Present
	for _, l := range typed {
		if theirs := s.setByJob().lateral[l.of]; theirs.member != "" && !told[l.of] && !theirs.has(l.text, l.bare) {
			told[l.of] = true
			sentences = append(sentences, "Its "+loadNames[l.of]+" is typed, and will not follow "+theirs.member+".")
		}
	}
	return sentences
}

// leftOut words the loads of a surface that a member lacks though it takes the surface's dead load, as when the
// snow was put on a deck after its joists were linked.
func (s *Schedule) leftOut(member int, typed []typedLoad) (sentences []string) {
	m, n := &s.project.Members[member], s.parsed(member)
	if len(n.follows) == 0 || m.Calculator == "area-load" || m.Calculator == "seismic" {
		return nil
	}
	var acts loads.Present
	var under []int
	for _, l := range typed {
		acts[l.of] = true
	}
	for _, l := range n.links {
		if l.value == "" {
			continue
		}
		source := s.named[nameKey(l.member)]
		value := calc.Linked{Among: s.unmarked(source).Values}.Other(l.value)
		if of, _, known := loads.ParseCase(value.Load); known && value.Base != 0 {
			acts[of] = true
		}
		if strings.HasSuffix(l.value, "dead_psf") && !slices.Contains(under, source) {
			under = append(under, source)
		}
	}
	for _, source := range under {
		theirs := surfaceLoads(s.unmarked(source))
		// Roof live load is never added to snow, and a calculator of joists has no place for wind.
		if acts[loads.Snow] && theirs[loads.Snow] >= theirs[loads.RoofLive] {
			theirs[loads.RoofLive] = 0
		}
		if theirs[loads.Wind] != 0 && !takesWind(declaredFields(m.Calculator)) {
			theirs[loads.Wind] = 0
		}
		for of := loads.Live; of <= loads.Wind; of++ {
			if theirs[of] != 0 && !acts[of] {
				sentences = append(sentences, "It takes the dead load of "+s.project.Members[source].Name+", but not its "+
					loadNames[of]+" of "+units.PSF.Format(theirs[of], s.system)+".")
			}
		}
	}
	return sentences
}

func takesWind(fields []calc.Field) bool {
	return slices.ContainsFunc(fields, func(f calc.Field) bool { return f.Name == "wind" || f.Kind == calc.Loads })
}
