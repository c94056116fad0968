package app

import (
	"iter"
	"maps"
	"time"

	"kingpost/app/internal/firm"
	"kingpost/app/internal/form"
	"kingpost/app/internal/h"
	"kingpost/app/internal/projects"
	"kingpost/app/internal/report"
	"kingpost/app/internal/site"
	"kingpost/engine"
	"kingpost/engine/calc"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

// calculatorPage serves every calculator. When a link leads from one to another, go-app keeps the
// component and copies only its exported fields, so all that belongs to one visit is in Visit.
type calculatorPage struct {
	goapp.Compo
	Visit *visit

	// context is the page's own, which outlasts any control.
	context                     h.Context
	opening                     h.UI
	printing                    bool
	releasePrint, releaseInputs func()
}

type visit struct {
	calculator engine.Calculator
	// form is made at the first render, since go-app makes the page before it changes the address.
	form *form.State
	// page holds the keys of the link that are not inputs.
	page calc.Inputs
	tie  *projects.Tie
	last lastJob

	view                 string
	shown                calc.View
	sheetOpen, printView bool
	length               length
	notice               string
	// viewTook is how long the view shown took to build, and pause runs while it waits to be built again.
	viewTook time.Duration
	pause    *time.Timer
	// viewsOwed says that the page started without its views.
	viewsOwed bool
}

func newCalculatorPage(c engine.Calculator) *calculatorPage {
	return &calculatorPage{Visit: &visit{calculator: c}}
}

func (p *calculatorPage) start() {
	v, link := p.Visit, site.CurrentLink()
	if site.Guest() {
		delete(link.Page, "edit")
	} else {
		v.tie = projects.NewTie(v.calculator, &link)
	}
	if site.Embedded() {
		link.Page["embed"] = "1"
	}
	if len(link.Inputs) == 0 {
		link.Inputs = firm.Current.Start(v.calculator)
	}
	v.page, v.view = link.Page, link.Page["view"]
	p.openForm(link.Inputs, site.TypedAhead())
}

// openForm starts a form. What was typed ahead of the program was typed in the prerendered boxes, which are in US units.
func (p *calculatorPage) openForm(inputs calc.Inputs, typedAhead iter.Seq2[string, string]) {
	v := p.Visit
	v.form = form.New(v.calculator, inputs)
	for name, text := range typedAhead {
		v.form.Enter(name, text)
	}
	v.form.OnChange = p.edited
	v.form.Presets = append(v.form.Presets, firm.Current.Presets(v.calculator)...)
}

// receive takes inputs from the page that embeds this one.
func (p *calculatorPage) receive(ctx h.Context, inputs calc.Inputs, replace bool) {
	if replace {
		p.openForm(inputs, maps.All(calc.Inputs{}))
	} else {
		p.Visit.form.Apply(inputs)
	}
	p.keepAddress(ctx)
}

func (p *calculatorPage) OnMount(ctx h.Context) {
	p.context = ctx
	p.releasePrint = site.OnPrint(ctx, func(printing bool) {
		p.printing, p.Visit.printView = printing, printing && p.Visit.printView
		if !printing {
			p.Visit.length = asShown
		}
	})
	p.releaseInputs = site.OnInputs(ctx, p.receive)
	if p.Visit.viewsOwed {
		site.AfterStart(ctx, h.DrawNow)
	}
}

func (p *calculatorPage) OnNav(ctx h.Context) { p.keepAddress(ctx) }

func (p *calculatorPage) OnDismount() {
	if p.releasePrint != nil {
		p.releasePrint()
		p.releaseInputs()
	}
}

func (v *visit) query() string {
	keys := v.calculator.Complete(v.form.Inputs)
	maps.Copy(keys, v.page)
	return site.Query(keys, v.form.Fields)
}

func (p *calculatorPage) keepAddress(ctx h.Context) {
	p.Visit.notice = ""
	delete(p.Visit.page, "units")
	p.Visit.tie.Changed(ctx, p.Visit.form)
	site.ReplaceQuery(ctx, p.Visit.query())
	site.TellInputs(p.Visit.calculator.Name, p.Visit.form.Inputs)
}

func (p *calculatorPage) pick(ctx h.Context, sets calc.Inputs) {
	p.Visit.form.Apply(sets)
	p.keepAddress(ctx)
	h.DrawNow(ctx)
}

// Render is called again as soon as go-app has mounted the page. At the program's start nothing can have changed
// by then, and the first view serves twice.
func (p *calculatorPage) Render() h.UI {
	if !site.Starting() {
		p.opening = nil
		return p.render()
	}
	if p.opening == nil {
		p.opening = p.render()
	}
	return p.opening
}

func (p *calculatorPage) render() h.UI {
	if p.Visit.form == nil {
		p.start()
	}
	v := p.Visit
	options := calc.Options{System: site.System(), Record: v.sheetOpen || p.printing}
	v.form.System = options.System
	v.tie.Prepare(v.form, &options)
	r, stale := p.calculate(options)
	v.tie.Mark(&r)
	answer, results := p.errors(r.Errors), h.El("div.results")
	if r.OK() {
		answer, results = report.Answer(&r, true), p.results(&r)
	}
	if stale {
		answer = calculating()
		results.Attr("aria-busy", "true")
	}
	spec := "div.calculator"
	if v.printView {
		spec += ".print-view"
	}
	return site.Frame(v.calculator.Name+"/", h.El(spec,
		h.El("div.heading", h.Text("h1", v.calculator.Title), p.actions(&r, stale), v.tie.Banner()),
		h.El("div.answer-slot", answer).Attr("role", "status"),
		v.form.PresetsView(),
		v.form.View(r.Errors),
		results,
	))
}

func (p *calculatorPage) errors(errors []calc.Error) h.Elem {
	items := h.Each(errors, func(e calc.Error) h.UI {
		label, known := p.Visit.form.Label(e.Field)
		if known {
			return h.El("li", report.FieldLink(e.Field, h.Text("strong", label)), h.Plain(": "), h.Plain(e.Message))
		}
		remove := func(ctx h.Context, _ h.Event) {
			p.Visit.form.Remove(e.Field)
			p.keepAddress(ctx)
		}
		return h.El("li", h.Plain(e.Message+" "), h.Button("button", "Remove it from the link", remove, e.Field))
	})
	return h.El("div.answer.unanswered", h.El("div.lead", h.Text("p.headline", "No answer yet")), h.El("ul", items...))
}
