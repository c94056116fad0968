package projects

import (
	"slices"
	"strconv"
	"strings"

	"kingpost/app/internal/h"
	"kingpost/engine/project"
)

// extras are what a project's package holds on request. They stay in the browser, and are no part of its file.
type extras struct {
	// working is the id of one of workingOptions, and chosen holds members' ids.
	working          string
	chosen           []string
	loadPath, timber bool
}

const extrasKey = "package:"

// The stored form is a line for each of working, loadPath and timber, and then one for each member.
func (x *extras) text() string {
	return strings.Join(append([]string{x.working, strconv.FormatBool(x.loadPath), strconv.FormatBool(x.timber)}, x.chosen...), "\n")
}

func readExtras(text string) extras {
	lines := strings.Split(text, "\n")
	if len(lines) < 3 {
		return extras{}
	}
	return extras{working: lines[0], loadPath: lines[1] == "true", timber: lines[2] == "true", chosen: lines[3:]}
}

// extras returns those of the open project.
func (p *Page) extras() *extras {
	e := p.shelf.open()
	if e.extras == nil {
		text, _ := local.get(extrasKey + e.id)
		read := readExtras(text)
		e.extras = &read
	}
	return e.extras
}

func (p *Page) changeExtras(change func(*extras)) {
	change(p.extras())
	local.set(extrasKey+p.shelf.open().id, p.extras().text())
	p.binder = binder{}
}

const workingForAll, workingForChosen = "all", "chosen"

var workingOptions = []h.Option{
	{Name: "no member"}, {ID: workingForChosen, Name: "chosen members"}, {ID: workingForAll, Name: "every member"},
}

func (x *extras) works(m *project.Member) bool {
	return x.working == workingForAll || x.working == workingForChosen && slices.Contains(x.chosen, m.ID)
}

func (x *extras) choose(id string, on bool) {
	x.chosen = slices.DeleteFunc(x.chosen, func(other string) bool { return other == id })
	if on {
		x.chosen = append(x.chosen, id)
	}
}

func (p *Page) packageOptions() h.UI {
	x := p.extras()
	box := func(scope, label string, checked bool, set func(*extras, bool)) h.UI {
		return h.El("label", h.Checkbox(scope, checked, func(_ h.Context, on bool) {
			p.changeExtras(func(x *extras) { set(x, on) })
		}), h.Plain(label))
	}
	pick := func(_ h.Context, id string) { p.changeExtras(func(x *extras) { x.working = id }) }
	length := "One page a member"
	if x.working != "" {
		length += ", and the working of " + map[string]string{workingForAll: "all", workingForChosen: "some"}[x.working]
	}
	return h.El("details.extras",
		h.El("summary", h.Text("b", "What the package holds"), h.Text("span", length)),
		h.El("div.tools",
			h.El("label", h.Plain("Full working for"), h.Select("", workingOptions, x.working, pick).Attr("id", "working")),
			box("", "Load path", x.loadPath, func(x *extras, on bool) { x.loadPath = on }),
			box("", "Timber list", x.timber, func(x *extras, on bool) { x.timber = on })),
		h.If(x.working == workingForChosen, func() h.UI {
			return h.El("div.tools", h.Each(p.shelf.open().project.Members, func(m project.Member) h.UI {
				return box(m.ID, nameOf(&m), x.works(&m), func(x *extras, on bool) { x.choose(m.ID, on) })
			})...).Attr("role", "group").Attr("aria-label", "Members whose working is printed")
		}),
	)
}
