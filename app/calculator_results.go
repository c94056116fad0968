package app

import (
	"slices"
	"time"

	"kingpost/app/internal/h"
	"kingpost/app/internal/report"
	"kingpost/app/internal/site"
	"kingpost/engine/calc"
)

func (p *calculatorPage) results(r *calc.Result) h.Elem {
	v := p.Visit
	first := p.afterStart(r, func() h.UI { return report.Pinned(r, site.System(), p.pick) })
	second := p.views(r)
	if len(r.Views) > 0 && !r.Views[0].Pinned {
		first, second = second, first
	}
	body := report.Body(r, site.System(), true)
	if report.IsSmallJob(r) {
		// The choice of a material matters more than the checks.
		body, first = first, body
	}
	return h.El("div.results",
		h.Text("h2.unseen", "Results"),
		body, first, second,
		p.further(r),
		h.If(r.Sheet != nil && !v.printView, func() h.UI { return p.papers(r) }),
	)
}

// length is how much of a calculation is printed.
type length int

const (
	// asShown is for the browser's own Print command, which gives the working if the sheet is open.
	asShown length = iota
	onePage
	inFull
)

// papers are the summary, which is only printed, and the working.
func (p *calculatorPage) papers(r *calc.Result) h.UI {
	v := p.Visit
	worked := v.sheetOpen
	if p.printing && v.length != asShown {
		worked = v.length == inFull
	}
	return h.El("div.sheet-slot",
		h.El("div.print-only", report.Paper(v.calculator.Title, r.Basis, report.Summary(r, site.System(), false))),
		h.If(worked, func() h.UI {
			if p.printing {
				return report.TitleBlock{Title: v.calculator.Title, Basis: r.Basis}.Working(r, site.System())
			}
			return report.Paper(v.calculator.Title, r.Basis, report.Sheet(r, site.System()))
		}),
	)
}

func (p *calculatorPage) printButton(label string, wanted length, r *calc.Result) h.UI {
	start := func(ctx h.Context, _ h.Event) {
		p.Visit.length = wanted
		site.Print(ctx)
	}
	return h.Button("button", label, start, label).Attr("disabled", !r.OK())
}

// views shows one of the views that are not pinned, under a row of buttons that picks it.
func (p *calculatorPage) views(r *calc.Result) h.UI {
	views := slices.DeleteFunc(slices.Clone(r.Views), func(view calc.View) bool { return view.Pinned })
	if len(views) == 0 {
		return h.Plain("")
	}
	return p.afterStart(r, func() h.UI {
		shown := views[max(0, slices.IndexFunc(views, func(view calc.View) bool { return view.ID == p.Visit.view }))]
		p.Visit.shown = shown
		tabs := h.Each(views, func(view calc.View) h.UI {
			open := func(ctx h.Context, _ h.Event) {
				p.Visit.view, p.Visit.page["view"] = view.ID, view.ID
				p.keepAddress(ctx)
			}
			return h.Button("button", view.Title, open, view.ID).Attr("aria-pressed", view.ID == shown.ID)
		})
		return h.El("div.views", h.El("div.tabs", tabs...).Attr("role", "group").Attr("aria-label", "Tables"), p.view(r, shown))
	})
}

func (p *calculatorPage) view(r *calc.Result, shown calc.View) h.UI {
	v := p.Visit
	if v.pause != nil && !p.printing {
		return h.Text("p.note", "Updating…")
	}
	start := time.Now()
	content := shown.Build()
	tools := h.If(len(content.Tables) > 0, func() h.UI {
		return h.El("div.tools",
			h.Button("button", "Download CSV", p.downloadView, ""), h.Button("button", "Print table", p.printView, ""))
	})
	body := report.Content(content, site.System(), p.pick, tools)
	v.viewTook = time.Since(start)
	if v.printView {
		return report.Paper(v.calculator.Title+": "+shown.Title, r.Basis, body, h.Text("p.disclaimer", site.Disclaimer))
	}
	return body
}

func (p *calculatorPage) downloadView(h.Context, h.Event) {
	v := p.Visit
	site.Download("kingpost-"+v.calculator.Name+"-"+v.shown.ID+".csv", "text/csv;charset=utf-8", report.CSV(v.shown.Build().Tables))
}

func (p *calculatorPage) printView(h.Context, h.Event) {
	p.Visit.printView = true
	// The button's own context ends when the table is redrawn as a paper.
	site.Print(p.context)
}

// actions stand beside the heading, in sight without scrolling.
func (p *calculatorPage) actions(r *calc.Result, stale bool) h.UI {
	return h.El("div.actions",
		p.printButton("Print", onePage, r),
		h.El("span.roomy", p.printButton("Print in full", inFull, r)),
		h.Button("button", "Copy link", p.copyLink, ""),
		p.Visit.tie.Opener(r, stale),
		p.Visit.tie.Action(p.Visit.form),
		h.Text("span.notice", p.Visit.notice).Attr("aria-live", "polite"),
	)
}

// further leads on from the results: to their working, and to other calculators.
func (p *calculatorPage) further(r *calc.Result) h.UI {
	related := h.Each(r.Related, func(to calc.Related) h.UI {
		return h.Link("a", site.Href(to.Calculator+"/?"+site.Query(to.Inputs, nil)), to.Label)
	})
	return h.El("div.actions.further",
		h.Button("button.disclose", "Calculation sheet", p.toggleSheet, "").Attr("aria-expanded", p.Visit.sheetOpen),
		p.printButton("Print in full", inFull, r),
		h.El("span.related", related...),
	)
}

func (p *calculatorPage) toggleSheet(h.Context, h.Event) { p.Visit.sheetOpen = !p.Visit.sheetOpen }

func (p *calculatorPage) copyLink(ctx h.Context, _ h.Event) {
	p.keepAddress(ctx)
	p.Visit.notice = "Copy the link from the address bar."
	if site.Copy(site.ShareAddress()) {
		p.Visit.notice = "Link copied."
	}
}
