package projects

import (
	"strings"

	"kingpost/app/internal/firm"
	"kingpost/app/internal/h"
	"kingpost/app/internal/site"
	"kingpost/engine"
	"kingpost/engine/project"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Page is the page at project/.
type Page struct {
	goapp.Compo

	shelf *shelf
	// first is the first row of the schedule that is shown.
	first       int
	onlyTrouble bool
	draft       draft
	cell        cellEdit
	// adding is the calculator of the next member, and naming its name.
	adding, naming  string
	fixing          *fixing
	notice, problem string
	importing       *importer
	binder          binder
	releasePrint    func()
}

// OnMount follows other tabs, long calculations and the browser's printing.
func (p *Page) OnMount(ctx h.Context) {
	p.shelf.onChange, p.shelf.onPromise, calculated.onDone = p.Update, p.Update, p.Update
	p.releasePrint = site.OnPrint(ctx, p.beforePrint)
}

// OnDismount stops following the browser's printing.
func (p *Page) OnDismount() {
	if p.releasePrint != nil {
		p.releasePrint()
	}
}

// Render shows the open project.
func (p *Page) Render() h.UI {
	if goapp.IsServer {
		return site.Frame("project/", h.El("div.project", h.Text("h1", "Project"), h.Text("p.help", "Projects are kept in this browser, and open when the page has loaded.")))
	} else if p.shelf == nil {
		p.shelf, p.adding = openShelf(), engine.Calculators()[0].Name
	}
	current := p.shelf.open().project
	calculated.follow(current)
	filled := len(current.Members) > 0
	return site.Frame("project/",
		h.El("div.project",
			h.El("div.masthead", h.Text("h1", title(current)), p.switcher()),
			p.shelf.alerts(),
			p.details(current),
			h.If(filled, p.packageOptions),
			p.toolbar(filled),
			p.shelf.keeping(),
			h.El("div.messages", h.Text("p.notice", p.notice), h.If(p.problem != "", func() h.UI { return h.Text("p.problem", p.problem) })).Attr("aria-live", "polite"),
			p.binding(),
			h.If(p.importing != nil, p.importPanel),
			h.If(filled, p.schedule),
			h.If(!filled && p.importing == nil, p.welcome),
			h.If(filled && calculated.ready(), func() h.UI { return &part{Page: p, Shows: overview, Serial: calculated.serial} }),
		),
		p.calculationPackage(),
	)
}

// report shows why the last action failed, or clears what was said of the one before.
func (p *Page) report(err error) {
	if p.notice, p.problem = "", ""; err != nil {
		p.problem = err.Error()
	}
}

// turned starts afresh on another project.
func (p *Page) turned(notice string) {
	p.first, p.onlyTrouble, p.draft, p.importing, p.notice, p.problem = 0, false, draft{}, nil, notice, ""
}

func (p *Page) switcher() h.UI {
	var options []h.Option
	for _, e := range p.shelf.projects() {
		options = append(options, h.Option{ID: e.id, Name: title(e.project) + " (" + counted(len(e.project.Members), "member", "members") + ")"})
	}
	pick := func(_ h.Context, id string) {
		if e := p.shelf.find(id); e != nil && e.project != nil {
			p.shelf.choose(e)
			p.turned("")
		}
	}
	create := func(h.Context, h.Event) {
		p.shelf.add("starting a project", blank())
		p.turned("")
	}
	return h.El("div.tools",
		h.If(len(options) > 1, func() h.UI {
			return h.Select("", options, p.shelf.open().id, pick).Attr("aria-label", "Open project").Attr("id", "projects")
		}),
		h.Button("button", "New project", create, ""), p.filePicker("Open a file"),
	)
}

func (p *Page) details(current *project.Project) h.UI {
	var fields []h.UI
	for k, d := range current.Details() {
		set := func(_ h.Context, text string) {
			e := p.shelf.open()
			if text = strings.TrimSpace(text); text != *e.project.Details()[k].Text {
				p.report(p.shelf.edit(e, editing+strings.ToLower(d.Label), func(q *project.Project) error {
					*q.Details()[k].Text = text
					return nil
				}))
				if d.Input == "loading" && p.problem == "" && len(e.project.Members) > 0 {
					p.problem = "The members' snow loads have not been converted. ASCE 7-22 gives snow at strength level and 7-16 at service level: " +
						"each that was typed is marked until you confirm it."
				}
			}
		}
		id := "detail-" + strings.ToLower(strings.ReplaceAll(d.Label, " ", "-"))
		if d.Choices == nil {
			fields = append(fields, h.El("label", h.Plain(d.Label), h.TextInput(d.Label, *d.Text, set).Attr("id", id)))
			continue
		}
		var options []h.Option
		for _, c := range d.Choices {
			options = append(options, h.Option{ID: c.ID, Name: c.Name})
		}
		fields = append(fields, h.El("label", h.Plain(d.Label), h.Select(d.Label, options, *d.Text, set).Attr("id", id).Attr("name", d.Input)))
	}
	return h.El("details.job",
		h.El("summary", h.Text("b", "Job details and design basis"), h.Text("span", basisLine(current))),
		h.El("div", fields...),
		h.Text("p.help", "Every member follows this basis unless it gives its own, and the schedule marks those that do."),
		h.Text("p.help", p.shelf.room()),
		h.El("div.tools",
			h.Button("button", "Duplicate project", p.duplicateProject, ""),
			h.Button("button", "Delete project", p.deleteProject, "")),
	)
}

// detailText gives a choice by its name.
func detailText(d project.Detail) string {
	for _, c := range d.Choices {
		if c.ID == *d.Text || *d.Text == "" && c.ID == d.Default {
			return c.Name
		}
	}
	return *d.Text
}

func (p *Page) duplicateProject(h.Context, h.Event) {
	twin := *p.shelf.open().project
	twin.Name = title(&twin) + " (copy)"
	p.shelf.add("duplicating the project", &twin)
	p.turned("This is the copy.")
}

func (p *Page) deleteProject(h.Context, h.Event) {
	e := p.shelf.open()
	name := title(e.project)
	if goapp.Window().Call("confirm", "Delete “"+name+"” from this browser? It can be undone only until this tab is closed or reloaded.").Truthy() {
		p.shelf.record("deleting "+name, e, nil)
		p.turned("Deleted “" + name + "”.")
	}
}

func (p *Page) toolbar(filled bool) h.UI {
	var options []h.Option
	for _, group := range site.Groups() {
		for _, c := range group.Calculators {
			options = append(options, h.Option{ID: c.Name, Name: c.Title, Group: group.Title})
		}
	}
	last := ""
	if n := len(p.shelf.history); n > 0 {
		last = " " + p.shelf.history[n-1].label
	}
	return h.El("div.toolbar",
		h.El("div.tools",
			h.Select("", options, p.adding, func(_ h.Context, name string) { p.adding = name }).Attr("aria-label", "Kind of member to add").Attr("id", "adding"),
			p.namingBox(),
			h.Button("button", "Add member", p.addMember, ""),
			h.Button("button.undo", "Undo"+last, p.undo, "").Attr("disabled", last == "").Attr("id", "undo")),
		h.El("div.tools",
			h.Button("button", "Import cells", p.toggleImport, "").Attr("aria-expanded", p.importing != nil),
			h.Button("button", "Export Excel", p.exportWorkbook, "").Attr("disabled", !filled),
			h.Button("button", "Export CSV", p.exportTable, "").Attr("disabled", !filled),
			h.Button("button", "Save file", func(h.Context, h.Event) { p.shelf.open().download() }, ""),
			h.Button("button.primary", "Print package", p.print, "").Attr("disabled", !filled)),
	)
}

func (p *Page) namingBox() h.UI {
	enter := func(ctx h.Context, e h.Event) {
		if e.Get("key").String() == "Enter" {
			p.addMember(ctx, e)
		}
	}
	return h.TextInput("", p.naming, func(_ h.Context, text string) { p.naming = text }).On("keydown", enter).
		Attr("id", "naming").Attr("aria-label", "Name of the member to add").
		Attr("placeholder", "Name: "+markFor(p.shelf.open().project, p.adding, nil))
}

// addMember starts from the calculator's example less its loads, which links would add to, and opens it.
func (p *Page) addMember(ctx h.Context, _ h.Event) {
	c, _ := engine.Find(p.adding)
	m, err := p.shelf.addMember(p.naming, c.Name, withoutLoads(c, withoutBasis(firm.Current.Start(c))))
	if p.report(err); err == nil {
		p.naming = ""
		ctx.Navigate(memberHref(p.shelf.open(), &m))
	}
}

func (p *Page) undo(h.Context, h.Event) {
	p.report(nil)
	if label := p.shelf.undo(); label != "" {
		p.draft, p.notice = draft{}, "Undid "+label+"."
	}
}

func (p *Page) exportTable(h.Context, h.Event) {
	current := p.shelf.open().project
	site.Download(fileName(current.Name, ".csv"), csvType, current.CSV())
}

func (p *Page) welcome() h.UI {
	example := func(h.Context, h.Event) {
		p.shelf.add("opening the example", project.ReadTable([]byte(template)).Project)
		p.turned("")
	}
	return h.El("section.welcome",
		h.Text("h2", "A whole building, from the joists down"),
		h.El("ol",
			h.Text("li", "Add members here, or with “Add to project” on any calculator's page."),
			h.Text("li", "Open a beam or a post, and pick the reactions that it carries. A change above flows down at once."),
			h.Text("li", "Print the package: a cover, the schedule and a page for each member.")),
		h.Text("p.help", "Projects are saved in this browser and sent nowhere. Save a file to keep a copy, or to hand one on."),
		h.Button("button", "Open an example", example, ""),
	)
}
