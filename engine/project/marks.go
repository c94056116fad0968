package project

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// The ids of the warnings on a member whose typed loads may not be the job's.
const (
	// OwnLoad marks a load or a figure of the site that is not the one that the project sets.
	OwnLoad = "own-load"
	// UnconfirmedSnow marks snow that was typed under another load standard than the member has now.
	UnconfirmedSnow = "unconfirmed-snow"
)

// snowStandard is kept among a member's inputs, so that every saved form holds it, but no calculator sees it.
// It names the load standard for which the member's snow was typed, until that snow is confirmed.
const snowStandard = "snow_standard"

func (p *Project) loadingOf(m *Member) string {
	field := &wood.LoadingField
	choice, _ := job.Match(field.Choices, units.None, cmp.Or(strings.TrimSpace(m.Inputs[field.Name]), p.Basis.Loading, field.Default))
	return choice.ID
}

// MarkSnow is called after an edit, with the project as it was. It marks each member whose load standard has
// changed while its typed snow has not. Members and inputs that change are replaced, not written to.
func (p *Project) MarkSnow(before *Project) {
	copied := false
	for i := range min(len(p.Members), len(before.Members)) {
		now, was := p.Members[i], &before.Members[i]
		unchanged := p.Basis.Loading == before.Basis.Loading && now.Inputs[wood.LoadingField.Name] == was.Inputs[wood.LoadingField.Name]
		if unchanged || now.Name != was.Name || p.loadingOf(&now) == before.loadingOf(was) {
			continue
		}
		if snow := now.typedSnow(); snow == "" || snow != was.typedSnow() {
			continue
		}
		if !copied {
			p.Members, copied = slices.Clone(p.Members), true
		}
		typedFor := cmp.Or(was.Inputs[snowStandard], before.loadingOf(was))
		p.Members[i].ConfirmSnow()
		if typedFor != p.loadingOf(&now) {
			p.Members[i].Inputs[snowStandard] = typedFor
		}
	}
}

// ConfirmSnow takes the mark [UnconfirmedSnow] from a member. Its inputs are replaced, not written to.
func (m *Member) ConfirmSnow() {
	m.Inputs = maps.Clone(m.Inputs)
	delete(m.Inputs, snowStandard)
}

// Marks returns the warnings that a member has from the rest of the project. Its result holds them too.
func (s *Schedule) Marks(member int) (marks []calc.Warning) {
	if !s.unmarked(member).OK() {
		return nil
	}
	m := &s.project.Members[member]
	if text := strings.TrimSpace(m.Inputs[snowStandard]); text != "" && m.typedSnow() != "" {
		if typedFor, _ := job.Match(wood.LoadingField.Choices, units.None, text); typedFor.ID != s.project.loadingOf(m) {
			marks = append(marks, calc.Warning{ID: UnconfirmedSnow, Message: "Its snow was typed for " +
				cmp.Or(typedFor.Name, "another load standard") + ", and has not been confirmed since the load standard changed. " +
				"ASCE 7-22 gives snow at strength level, so it needs a larger figure than 7-16."})
		}
	}
	typed := m.typedLoads()
	if sentences := slices.Concat(s.ownLoads(m, typed), s.ownLateral(typed), s.leftOut(member, typed), s.milderSite(m)); len(sentences) > 0 {
		marks = append(marks, calc.Warning{ID: OwnLoad, Message: strings.Join(sentences, " ")})
	}
	return marks
}

// criteria are the members that set the job's loads.
type criteria struct {
	surfaces []surface
	site     [len(siteFigures)]setting
	lateral  [loads.Seismic + 1]lateral
}

// surface is the loads per area of a snow or area-load member.
type surface struct {
	name, calculator string
	loads            loads.ByCase
	// snows holds every snow load that one of its members may rightly take.
	snows []float64
}

func surfaceLoads(r *calc.Result) (all loads.ByCase) {
	for of, name := range [...]string{"dead_psf", "live_psf", "roof_live_psf", "snow_psf", "wind_psf"} {
		all[of] = calc.Linked{Among: r.Values}.Other(name).Base
	}
	return all
}

func (s *Schedule) setByJob() *criteria {
	if s.criteria != nil {
		return s.criteria
	}
	s.criteria = &criteria{}
	for i, m := range s.project.Members {
		s.noteSite(i)
		if m.Calculator != "snow" && m.Calculator != "area-load" {
			continue
		}
		values := calc.Linked{Among: s.unmarked(i).Values}
		each := surface{name: m.Name, calculator: m.Calculator, loads: surfaceLoads(s.unmarked(i))}
		for _, name := range [...]string{"snow_psf", "unbalanced_snow_psf", "peak_snow_psf", "drift_psf"} {
			each.snows = append(each.snows, values.Other(name).Base)
		}
		s.criteria.surfaces = append(s.criteria.surfaces, each)
	}
	return s.criteria
}

// ownLoads words the first typed gravity load of each case that none of the job's surfaces has.
func (s *Schedule) ownLoads(m *Member, typed []typedLoad) (sentences []string) {
	var acts, told loads.Present
	for of, name := range [...]string{"dead", "live", "roof_live", "snow"} {
		if strings.Contains(m.Inputs[name], ":") {
			acts[m.caseOf(loads.Case(of))] = true
		}
	}
	for _, l := range typed {
		acts[l.of] = true
	}
	for _, l := range typed {
		if sentence := s.difference(m, l, acts); sentence != "" && !told[l.of] {
			told[l.of], sentences = true, append(sentences, sentence)
		}
	}
	return sentences
}

func (s *Schedule) difference(m *Member, l typedLoad, acts loads.Present) string {
	const named = 3
	var theirs []string
	for _, each := range s.setByJob().surfaces {
		if !each.rules(m, l, acts) {
			continue
		}
		if each.has(l) {
			return ""
		}
		if len(theirs) < named {
			theirs = append(theirs, each.name+" has "+units.PSF.Format(each.loads[l.of], s.system))
		}
	}
	name := loadNames[l.of]
	switch {
	case theirs == nil:
		return ""
	case l.perArea == 0:
		return "Its " + name + " is typed, and will not follow the job's: " + strings.Join(theirs, ", ") + "."
	}
	return "Its " + name + " is typed as " + units.PSF.Format(l.perArea, s.system) + ", where " + strings.Join(theirs, " and ") + "."
}

// rules reports that a surface is one that the typed load would be expected to match: a roof for a member under
// a roof's loads, and a floor for one under a floor's. Snow in any unit is the job's concern.
func (f surface) rules(m *Member, l typedLoad, acts loads.Present) bool {
	switch {
	case l.of >= loads.Wind, f.loads[l.of] == 0, m.Calculator == "area-load" && f.calculator == "area-load":
		return false
	case l.of != loads.Dead:
		return l.of == loads.Snow || l.perArea != 0
	}
	roof := (acts[loads.Snow] || acts[loads.RoofLive]) && f.loads[loads.Snow]+f.loads[loads.RoofLive] > 0
	return l.perArea != 0 && (roof || acts[loads.Live] && f.loads[loads.Live] > 0)
}

// has allows for a figure that was rounded: up to the next psf, or down by what a sheet drops.
func (f surface) has(l typedLoad) bool {
	matches := func(load float64) bool {
		over := units.PSF.Number(l.perArea-load, units.US)
		return l.perArea != 0 && load != 0 && over > -0.051 && over < 1-1e-6
	}
	return matches(f.loads[l.of]) || l.of == loads.Snow && slices.ContainsFunc(f.snows, matches)
}
