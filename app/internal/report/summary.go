package report

import (
	"slices"
	"strings"

	"kingpost/app/internal/draw"
	"kingpost/app/internal/h"
	"kingpost/engine/calc"
	"kingpost/engine/units"
)

// summary picks from a recorded sheet what a plan checker reads. It knows no calculator, and works nothing out.
type summary struct {
	*calc.Result
	system units.System
	pinned []calc.Table
	// rest holds the sections that have not been set yet, and told the figures that have.
	rest []calc.Section
	told map[string]bool
}

// Summary sets a recorded result on about a page. With gathered, the notes on its sources are left to a page of their own.
func Summary(r *calc.Result, system units.System, gathered bool) h.UI {
	if IsSmallJob(r) {
		r = asOneMember(r)
	}
	if len(r.Members) > 0 {
		// The sheet of a whole job is short already.
		return h.El("div.job-paper", Answer(r, false), Body(r, system, false), Pinned(r, system, nil), Sheet(r, system))
	}
	s := &summary{Result: r, system: system, rest: slices.Clone(r.Sheet.Sections[1:]), told: map[string]bool{}}
	for _, view := range r.Views {
		if view.Pinned {
			s.pinned = append(s.pinned, view.Build().Tables...)
		}
	}
	materials, checks := s.materials(gathered), s.checks()
	return h.El("div.digest",
		Answer(r, false),
		warnings(r),
		h.El("div.pair.opening",
			h.El("div.drawings", h.Each(r.Figures, func(f calc.Figure) h.UI { return draw.Figure(f, system) })...),
			values(r, system, false)),
		s.inputs(),
		s.given(materials),
		checks,
		s.working(),
		h.El("div.tables", s.tables()...),
		sentences("Assumed", r.Assumed, " "),
		sentences("Not checked", r.NotChecked, ". "),
	)
}

// given sets the materials beside the loads and reactions or, with no materials, those two side by side.
func (s *summary) given(materials []h.UI) h.UI {
	if materials == nil {
		return h.El("div.pair", s.loads(), s.reactions())
	}
	heading := []h.UI{h.Text("h3", "Design values and factors")}
	return h.El("div.pair", h.El("div", append(heading, materials...)...), h.El("div", s.loads(), s.reactions()))
}

func sentences(title string, items []string, separator string) h.UI {
	return h.If(len(items) > 0, func() h.UI {
		return h.El("p.sentences", h.Text("b", title+". "), h.Rich("span", strings.TrimSuffix(strings.Join(items, separator), ".")+"."))
	})
}

// basisInputs are named at the foot of the page.
var basisInputs = []string{"edition", "method", "loading"}

// factorInputs need no line while they are as usual, since the page has the factor or the section that each decides.
var factorInputs = []string{"snow_duration", "temperature", "wind_deflection", "sawing", "bracing"}

func (s *summary) inputs() h.UI {
	var items []h.UI
	for _, input := range s.Sheet.Inputs {
		listed := s.isListedLoad(input) || input.Name == "loads" && s.hasLoadTable()
		implied := input.Usual && slices.Contains(factorInputs, input.Name) || s.Basis != "" && slices.Contains(basisInputs, input.Name)
		if !input.Idle && !listed && !implied {
			items = append(items, h.El("div", h.Text("dt", input.Label), h.Text("dd", input.Text)))
		}
	}
	heading := h.El("h3", h.Plain("Inputs"), h.Text("small", "Any other is zero or off, or shows below as a factor."))
	return h.El("div", heading, abreast("dl.inputs", 3, items))
}

// abreast shares items among columns, to be read down.
func abreast(spec string, count int, items []h.UI) h.UI {
	var columns []h.UI
	for i := range count {
		columns = append(columns, h.El(spec, items[(len(items)*i+count-1)/count:(len(items)*(i+1)+count-1)/count]...))
	}
	return h.El("div.abreast", columns...)
}

// usual writes a step's result as engineers report it, and not in the units of the arithmetic.
func (s *summary) usual(step calc.Step) string {
	switch {
	case step.Base == 0:
		return step.Result
	case step.Unit == units.None:
		return units.Digits(step.Base, 4)
	case step.Unit == units.PoundInchesSquared && s.system == units.US:
		return units.Digits(step.Base/1e6, 4) + " × 10⁶ " + step.Unit.Symbol(units.US)
	}
	return step.Unit.Format(step.Base, s.system)
}

// figure sets a step as its symbol and its result, to be run in with others.
func (s *summary) figure(step calc.Step) h.UI {
	text := s.usual(step)
	s.told[step.Symbol+text] = true
	if step.Doubted {
		text += " †"
	}
	symbol := step.Symbol
	if ratio, found := strings.CutPrefix(step.Label, "Slenderness "); found && symbol == "s" {
		symbol = ratio
	}
	if symbol == "" {
		return h.Text("span.words", step.Label+": "+text)
	}
	short := h.El("span.figure", h.Rich("i", symbol), h.Plain(" "+text))
	if step.Numbers == "" {
		return short
	}
	return h.El("span.either", short, worked(step))
}

// worked sets a step's arithmetic, which a page shows in place of the bare figure if it has room.
func worked(step calc.Step) h.UI {
	return h.El("span.worked.equation", equation(step)...)
}
