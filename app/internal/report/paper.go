package report

import (
	"cmp"

	"kingpost/app/internal/firm"
	"kingpost/app/internal/h"
	"kingpost/app/internal/site"
	"kingpost/engine"
	"kingpost/engine/calc"
	"kingpost/engine/units"
)

// TitleBlock is what heads each printed page.
type TitleBlock struct {
	// Title says what the page is, and Basis to what it was calculated.
	Title, Basis string
	// Job names the project, and Credits who prepared and checked it. Firm stands in for the name in config.json.
	Job, Credits, Firm string
}

// Paper sets content under a title block, for a calculation that is no part of a package.
func Paper(title, basis string, content ...h.UI) h.UI {
	return TitleBlock{Title: title, Basis: basis}.Paper(content...)
}

// Paper sets content between the title block and the foot. For printing, the page's script copies the three onto as
// many pages as the content needs, and numbers them.
func (t TitleBlock) Paper(content ...h.UI) h.Elem {
	block := h.El("div.title-block",
		Letterhead(t.Firm),
		h.El("div.names", h.Text("strong", t.Title), h.Text("span", t.Job)),
		h.El("div.issue", h.Text("b.folio", ""), h.Text("span", joined(" · ", t.Credits, site.Today()))),
	)
	foot := h.El("div.foot",
		h.Text("span", joined(" · ", t.Basis, "Kingpost "+engine.Version)),
		h.Text("span", "A design aid, to be confirmed by a qualified person."))
	return h.El("div.paper", block, h.El("div.matter", content...), foot).Attr("data-title", cmp.Or(t.Job, t.Title))
}

// Working sets the full working of a recorded result. That of a whole job is a summary and a sheet for each member.
func (t TitleBlock) Working(r *calc.Result, system units.System) h.UI {
	if len(r.Members) == 0 {
		t.Title += ": working"
		return t.Paper(h.El("div.print-only.restated", Answer(r, false)), Sheet(r, system))
	}
	return h.El("div", h.Each(r.Members, func(m calc.Member) h.UI {
		recorded, block := m.Sheet(), t
		block.Title, block.Basis = t.Title+": "+m.Name+" "+m.Role, recorded.Basis
		if !recorded.OK() {
			return block.Paper(h.Text("p.problem", "Not calculated. "+recorded.Errors[0].Message))
		}
		return h.El("div", block.Paper(Summary(&recorded, system, false)), block.Working(&recorded, system))
	})...)
}

// Letterhead shows the name of a firm or, without one, the name and logo that config.json gives.
func Letterhead(name string) h.UI {
	logo := firm.Current.Logo
	if name = cmp.Or(name, firm.Current.Name); firm.Current.Name != "" && name != firm.Current.Name {
		logo = ""
	}
	return h.If(name != "" || logo != "", func() h.UI {
		return h.El("div.firm", h.If(logo != "", func() h.UI { return h.Image(site.Href(logo), "") }), h.Plain(name))
	})
}

// joined leaves out the parts that are empty.
func joined(separator string, parts ...string) (text string) {
	for _, part := range parts {
		if text != "" && part != "" {
			text += separator
		}
		text += part
	}
	return text
}
