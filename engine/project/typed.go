package project

import (
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// typedLoad is a load that a member gives as a figure, and not by a link.
type typedLoad struct {
	of   loads.Case
	text string
	// bare is the unit of a number that has none.
	bare units.Unit
	// perArea is its size if it is a load per area, and zero if it is a force or a load per length.
	perArea float64
}

// otherSnow lists the inputs, besides snow itself, that are at the level of the load standard.
var otherSnow = [...]string{"ground_snow", "local_minimum", "upper_flat_snow", "flat_snow"}

// forceInputs has the force of each calculator whose input "load" says if that is wind or seismic.
var forceInputs = map[string]string{"wall-lines": "force", "shear-wall": "shear", "diaphragm": "line_load"}

// typedLoads returns those of a member's own fields, and of its entries among loads.
func (m *Member) typedLoads() (typed []typedLoad) {
	add := func(of loads.Case, text string, bare units.Unit) {
		if l, ok := readTyped(of, strings.TrimSpace(text), bare); ok {
			typed = append(typed, l)
		}
	}
	fields := declaredFields(m.Calculator)
	addField := func(of loads.Case, name string) {
		if m.Inputs[name] == "" {
			return
		}
		if field := findField(fields, name); field != nil {
			add(of, m.Inputs[name], field.Unit)
		}
	}
	for of, name := range loading.Names {
		addField(m.caseOf(loads.Case(of)), name)
	}
	if name, lateral := forceInputs[m.Calculator]; lateral {
		kind, _ := job.Match(findField(fields, "load").Choices, units.None, strings.TrimSpace(m.Inputs["load"]))
		if of := slices.Index(loading.Names[:], kind.ID); of >= 0 {
			addField(loads.Case(of), name)
		}
	}
	for i := range fields {
		if fields[i].Kind != calc.Loads {
			continue
		}
		for _, item := range job.Items(job.SeparateLoads(m.Inputs[fields[i].Name])) {
			e, err := loads.ParseEntry(item)
			if of, _, known := loads.ParseCase(e.Case); err == nil && known {
				start, end := e.Sizes()
				add(of, start, units.PLF)
				add(of, end, units.PLF)
			}
		}
	}
	return typed
}

// caseOf returns the case of the input that is named for one. A rafter's live load is that of a roof.
func (m *Member) caseOf(input loads.Case) loads.Case {
	if input == loads.Live && m.Calculator == "span" && strings.EqualFold(strings.TrimSpace(m.Inputs["member"]), "rafter") {
		return loads.RoofLive
	}
	return input
}

func readTyped(of loads.Case, text string, bare units.Unit) (typedLoad, bool) {
	if text == "" || strings.Contains(text, ":") {
		return typedLoad{}, false
	}
	for _, unit := range [...]units.Unit{bare, units.PSF, units.PLF, units.Pounds} {
		size, err := unit.Parse(text)
		if err != nil {
			continue
		}
		l := typedLoad{of: of, text: text, bare: bare}
		if unit == units.PSF {
			l.perArea = size
		}
		return l, size != 0
	}
	// The calculator may read what these units cannot.
	return typedLoad{of: of, text: text}, true
}

// typedSnow joins the text of every snow load that a member has as a figure.
func (m *Member) typedSnow() string {
	var texts []string
	for _, l := range m.typedLoads() {
		if l.of == loads.Snow {
			texts = append(texts, l.text)
		}
	}
	for _, name := range otherSnow {
		if l, ok := readTyped(loads.Snow, strings.TrimSpace(m.Inputs[name]), units.PSF); ok {
			texts = append(texts, l.text)
		}
	}
	return strings.Join(texts, ";")
}
