package site

import (
	"kingpost/app/internal/h"
	"kingpost/engine"
	"kingpost/engine/units"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Disclaimer is on every page and every sheet.
const Disclaimer = "Kingpost is a design aid. Have a qualified person confirm its results before you build."

// Entry is a page as the navigation lists it.
type Entry struct{ Path, Title string }

// The entries that stand in the bar, before and after the menu of all calculators.
var (
	leading  = []Entry{{"span/", "Spans"}, {"column/", "Columns"}, {"glulam/", "Glulam"}, {"beam/", "Beams"}}
	trailing = []Entry{{"project/", "Project"}}
)

// Group is the calculators for one kind of task.
type Group struct {
	Title       string
	Calculators []engine.Calculator
}

// Groups returns the catalogue by task.
func Groups() []Group {
	var groups []Group
	for _, c := range engine.Calculators() {
		i := 0
		for i < len(groups) && groups[i].Title != c.Group {
			i++
		}
		if i == len(groups) {
			groups = append(groups, Group{Title: c.Group})
		}
		groups[i].Calculators = append(groups[i].Calculators, c)
	}
	return groups
}

// Frame sets a page's content between the site's header and footer. path is the page's own, such as "span/".
func Frame(path string, content ...h.UI) h.UI {
	return h.El("div.frame",
		h.If(!Embedded(), func() h.UI { return &header{Path: path, System: System()} }),
		h.El("main", content...).Attr("id", "main").Attr("tabindex", "-1"),
		h.El("footer.site-footer", h.Text("p", Disclaimer), h.El("p", h.If(!Embedded(), func() h.UI { return h.Link("a.verify", Href("verify/"), "Verification") }), h.Plain("Kingpost "+engine.Version))),
	)
}

type header struct {
	goapp.Compo
	Path   string
	System units.System
}

func (c *header) Render() h.UI {
	link := func(e Entry) h.UI {
		a := h.Link("a", Href(e.Path), e.Title)
		if e.Path == c.Path {
			a.Attr("aria-current", "page")
		}
		return a
	}
	menu := h.Each(Groups(), func(g Group) h.UI {
		items := h.Each(g.Calculators, func(calculator engine.Calculator) h.UI {
			return h.El("li", link(Entry{calculator.Name + "/", calculator.Title}))
		})
		return h.El("div", h.Text("p", g.Title), h.El("ul", items...))
	})
	more := h.El("details.more", h.Text("summary", "More"), h.Still(h.El("div.menu", menu...))).On("click", closeMenu).On("keydown", closeMenu).On("focusout", closeMenu)
	bar := append(append(h.Each(leading, link), more), h.Each(trailing, link)...)
	return h.El("header.site-header",
		h.Button("button.skip", "Skip to content", skipToContent, ""),
		h.El("a.brand", mark(), h.Plain("Kingpost")).Attr("href", Href("")),
		h.El("nav", bar...).Attr("aria-label", "Site"),
		h.El("div.units", c.unitButton("US", units.US), c.unitButton("SI", units.SI)).Attr("role", "group").Attr("aria-label", "Units"),
	)
}

func (c *header) unitButton(name string, s units.System) h.UI {
	return h.Button("button", name, func(h.Context, h.Event) { SetSystem(s) }, name).Attr("aria-pressed", c.System == s)
}

func skipToContent(h.Context, h.Event) { goapp.Window().GetElementByID("main").Call("focus") }

// closeMenu shuts the menu when a link in it is followed, on Escape, and when the focus moves elsewhere.
func closeMenu(ctx h.Context, e h.Event) {
	menu := ctx.JSSrc()
	switch next := e.Get("relatedTarget"); e.Get("type").String() {
	case "click":
		if e.Get("target").Get("tagName").String() == "A" {
			menu.Set("open", false)
		}
	case "keydown":
		if e.Get("key").String() == "Escape" {
			menu.Set("open", false)
			menu.Get("firstElementChild").Call("focus")
		}
	default:
		if next.Truthy() && !menu.Call("contains", next).Bool() {
			menu.Set("open", false)
		}
	}
}

// mark is a king post truss.
func mark() h.UI {
	return h.SVG("svg", h.SVG("path").Attr("d", "M2 19h28L16 3zM16 3v16M16 19l-7-8M16 19l7-8")).Attr("viewBox", "0 0 32 22").Attr("aria-hidden", true)
}
