package projects

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"kingpost/app/internal/h"
	"kingpost/app/internal/report"
	"kingpost/app/internal/site"
	"kingpost/engine/calc"
	"kingpost/engine/project"
	"kingpost/engine/units"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

// atOnce is the most sheets that are set while the browser waits to print. More need the page's own button,
// which sets them one by one.
const atOnce = 100

// binder is the calculation package, which is built only for printing, and kept until the project changes.
type binder struct {
	project *project.Project
	system  units.System
	// order holds the members' places, with the first derived of them those that work out loads. The first sheets are set.
	order           []int
	derived, sheets int
	// recorded keeps the sheets by member, for the pages that gather from them all.
	recorded map[int]*calc.Sheet
	extras   extras
	// wanted is set from the click until the print dialog opens.
	wanted bool
}

type partKind int

const (
	overview partKind = iota
	frontMatter
	schedulePart
	sourcesPart
	memberSheet
)

// part is a component so that go-app passes over it while its fields are as before.
type part struct {
	goapp.Compo
	Page          *Page
	Shows         partKind
	Serial, Sheet int
}

func (c *part) Render() h.UI {
	b := &c.Page.binder
	switch {
	case c.Serial != calculated.serial, c.Shows != overview && b.project == nil:
		return h.El("div")
	case c.Shows == frontMatter:
		return b.front()
	case c.Shows == schedulePart:
		return b.schedule()
	case c.Shows == sourcesPart:
		return b.sources()
	case c.Shows == memberSheet:
		return b.sheet(c.Sheet)
	}
	return h.El("div", loadPath(), ground(pageRows, h.El("div.tools", h.Button("button", "Download these loads", downloadGround, ""))),
		timberList(pageRows, h.El("div.tools", h.Button("button", "Download the timber list", downloadTimber, ""))))
}

func (p *Page) bind() {
	if current := p.shelf.open().project; p.binder.project != current {
		p.binder = binder{project: current, system: site.System(), recorded: map[int]*calc.Sheet{}, extras: *p.extras()}
		var members []int
		for _, i := range listed(current) {
			if slices.Contains(loadCalculators, current.Members[i].Calculator) {
				p.binder.order = append(p.binder.order, i)
			} else {
				members = append(members, i)
			}
		}
		p.binder.derived, p.binder.order = len(p.binder.order), append(p.binder.order, members...)
	}
}

// loadCalculators work out the loads that the members take, so their sheets come before the schedule.
var loadCalculators = []string{"area-load", "snow", "wind", "seismic", "wall-lines"}

func (p *Page) print(ctx h.Context, _ h.Event) {
	if p.bind(); !p.binder.wanted {
		p.binder.wanted = true
		p.setSheet(ctx.Dispatcher().Context())
	}
}

// setSheet adds a sheet in each frame, so that the page goes on answering, and prints after the last.
func (p *Page) setSheet(ctx h.Context) {
	b := &p.binder
	if !b.wanted || !p.Mounted() {
		return
	}
	p.Update()
	if b.sheets == len(b.order) {
		b.wanted = false
		site.Print(ctx)
		return
	}
	if calculated.ready() {
		b.sheets++
	}
	ctx.Defer(func(ctx h.Context) { later(func() { p.setSheet(ctx) }) })
}

// beforePrint serves the browser's own Print command.
func (p *Page) beforePrint(printing bool) {
	if current := p.shelf.open().project; printing && len(current.Members) > 0 && len(current.Members) <= atOnce {
		p.bind()
		p.binder.sheets = len(p.binder.order)
	}
}

// binding shows the progress of the package, and lets go of one that is out of date.
func (p *Page) binding() h.UI {
	b := &p.binder
	if b.project != p.shelf.open().project || b.system != site.System() {
		*b = binder{}
	}
	return h.If(b.wanted, func() h.UI {
		return h.El("div.tools", progress("binding", "Setting the sheets", b.sheets, len(b.order)),
			h.Button("button", "Cancel", func(h.Context, h.Event) { p.binder = binder{} }, ""))
	})
}

func (p *Page) calculationPackage() h.UI {
	b := &p.binder
	if b.sheets == 0 {
		return h.Text("p.print-only", "This is not the calculation package. For that, use the “Print package” button.")
	}
	// What gathers from every sheet waits for the last of them.
	whole := b.sheets == len(b.order)
	gathering := func(kind partKind) h.UI {
		return h.If(whole, func() h.UI { return &part{Page: p, Shows: kind, Serial: calculated.serial} })
	}
	parts := []h.UI{gathering(frontMatter)}
	for sheet := range b.sheets {
		if sheet == b.derived {
			parts = append(parts, gathering(schedulePart))
		}
		parts = append(parts, &part{Page: p, Shows: memberSheet, Serial: calculated.serial, Sheet: sheet})
	}
	if !whole {
		return h.El("div.package", parts...)
	}
	if b.derived == len(b.order) {
		parts = append(parts, gathering(schedulePart))
	}
	return h.El("div.package.whole", append(parts, gathering(sourcesPart))...)
}

// paper sets a part of the package under the job's title block.
func (b *binder) paper(subject, basis string, content ...h.UI) h.Elem {
	return b.titleBlock(subject, basis).Paper(content...)
}

func (b *binder) titleBlock(subject, basis string) report.TitleBlock {
	job := b.project.Job
	block := report.TitleBlock{Title: subject, Basis: basis, Job: title(b.project), Firm: job.Firm}
	if job.Number != "" {
		block.Job += " (" + job.Number + ")"
	}
	var credits []string
	for _, credit := range [...][2]string{{"By ", job.Designer}, {"Checked ", job.Checker}, {"Rev. ", job.Revision}} {
		if credit[1] != "" {
			credits = append(credits, credit[0]+credit[1])
		}
	}
	block.Credits = strings.Join(credits, " · ")
	return block
}

func sheetID(sheet int) string { return "sheet-" + strconv.Itoa(sheet+1) }

// pageOf is filled in with the number of a target's page, once the pages are set.
func pageOf(id string) h.UI { return h.El("td.page", h.Link("a.folio", "#"+id, "")) }

// basisLine words the project's basis as the sheets word theirs.
func basisLine(p *project.Project) string {
	line := "NDS"
	for _, d := range p.Details() {
		switch d.Input {
		case "edition":
			line += " " + detailText(d)
		case "method":
			line += " · " + strings.ToUpper(*d.Text)
		case "loading":
			line += " · " + detailText(d)
		}
	}
	return line
}

// record returns a member's sheet, which is empty if the member has an error.
func (b *binder) record(member int) *calc.Sheet {
	if b.recorded[member] == nil {
		b.recorded[member] = cmp.Or(calculated.Sheet(member).Sheet, &calc.Sheet{})
	}
	return b.recorded[member]
}

func (b *binder) sheet(sheet int) h.UI {
	member := b.order[sheet]
	m, r := &b.project.Members[member], calculated.Sheet(member)
	b.recorded[member] = r.Sheet
	caption := about(&calculated, member)
	if m.Level != "" {
		caption = m.Level + " · " + caption
	}
	var body h.UI
	if r.OK() {
		body = report.Summary(&r, b.system, true)
	} else {
		body = h.El("div.answer.failing", h.Text("p.headline", "Not calculated"),
			h.El("ul", h.Each(r.Errors, func(e calc.Error) h.UI { return h.Text("li", errorText(m, e)) })...))
	}
	basis := cmp.Or(r.Basis, kindOf(m))
	return h.El("div",
		b.paper(nameOf(m), basis, h.Text("p.about", caption), body).Attr("id", sheetID(sheet)),
		h.If(r.OK() && b.extras.works(m), func() h.UI { return b.titleBlock(nameOf(m), basis).Working(&r, b.system) }))
}
