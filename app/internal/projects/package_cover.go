package projects

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"kingpost/app/internal/firm"
	"kingpost/app/internal/h"
	"kingpost/app/internal/report"
	"kingpost/app/internal/site"
	"kingpost/engine/project"
)

// factList is a list of labels and their texts. One without a text is left out.
type factList []h.UI

func (l *factList) add(label, text string) {
	if text != "" {
		*l = append(*l, h.El("div", h.Text("dt", label), h.Text("dd", text)))
	}
}

// grouping gathers the names of members under texts, in the order in which the texts first come.
type grouping struct {
	texts []string
	names map[string][]string
}

func (g *grouping) add(text, name string) {
	if g.names == nil {
		g.names = map[string][]string{}
	}
	names := g.names[text]
	if names == nil {
		g.texts = append(g.texts, text)
	}
	if len(names) == 0 || names[len(names)-1] != name {
		g.names[text] = append(names, name)
	}
}

// members names the first few of those under a text, and counts the rest.
func (g *grouping) members(text string, few int) string {
	names := g.names[text]
	if len(names) <= few {
		return strings.Join(names, ", ")
	}
	return strings.Join(names[:few-1], ", ") + " and " + strconv.Itoa(len(names)-few+1) + " more"
}

func (b *binder) cover() h.UI {
	job := b.project.Job
	var people factList
	people.add("Job number", job.Number)
	people.add("Client", job.Client)
	people.add("Address", job.Address)
	// These keep their lines when empty, to be filled in by hand.
	people.add("Firm", cmp.Or(job.Firm, firm.Current.Name, " "))
	people.add("Prepared by", cmp.Or(job.Designer, " "))
	people.add("Checked by", cmp.Or(job.Checker, " "))
	people.add("Revision", cmp.Or(job.Revision, " "))
	people.add("Date", site.Today())
	return b.paper("Cover", basisLine(b.project), h.El("div.cover",
		h.Text("p.kind", "Structural calculations, wood framing"), h.Text("h2", title(b.project)),
		h.El("div.pair", h.El("dl", people...), h.Text("p.seal", "Signature, date and seal of the responsible designer")),
		h.Text("h3", "Design criteria"), h.El("dl", b.criteria()...),
		h.Text("h3", "Result"), b.outcome(),
		h.If(job.Notes != "", func() h.UI { return h.El("div", h.Text("h3", "Notes"), h.Text("div.job-notes", job.Notes)) }),
		h.Text("p.disclaimer", "Each sheet lists its assumptions and what it does not check. "+site.Disclaimer)))
}

// criteria are the basis, the loads that were worked out, and the area loads and limits that the members were given.
func (b *binder) criteria() (list factList) {
	for _, d := range b.project.Details() {
		if d.Input != "" {
			list.add(d.Label, detailText(d))
		}
	}
	for _, i := range b.order[:b.derived] {
		list.add(nameOf(&b.project.Members[i]), b.siteCriteria(i))
	}
	var labels, given grouping
	for _, i := range b.order[b.derived:] {
		for _, input := range b.record(i).Inputs {
			figure, _, linked := strings.Cut(input.Text, ", from ")
			// The other cases of a linked load are on the page that works it out.
			if !input.Criterion || linked && !report.IsLoad(input) {
				continue
			}
			input.Text = figure
			if !slices.Contains(labels.names[input.Label], input.Text) {
				labels.add(input.Label, input.Text)
			}
			given.add(input.Label+input.Text, nameOf(&b.project.Members[i]))
		}
	}
	// Loads come before limits.
	isLimit := func(label string) int { return strings.Count(labels.names[label][0], "L/") }
	slices.SortStableFunc(labels.texts, func(x, y string) int { return isLimit(x) - isLimit(y) })
	for _, label := range labels.texts {
		var texts []string
		for _, text := range labels.names[label] {
			texts = append(texts, text+" ("+given.members(label+text, 4)+")")
		}
		list.add(label, strings.Join(texts, "; "))
	}
	return list
}

// criterionNames are the inputs that a building code wants stated with the loads of a site.
var criterionNames = []string{
	"ground_snow", "speed", "exposure", "enclosure", "risk_category", "sds", "sd1", "s1", "site_class", "system", "use",
}

func (b *binder) siteCriteria(member int) string {
	r := calculated.Result(member)
	if !r.OK() {
		return "Not calculated"
	}
	text := r.Answer.Headline + " · " + r.Answer.Subject
	for _, input := range b.record(member).Inputs {
		if slices.Contains(criterionNames, input.Name) {
			text += " · " + input.Label + ": " + input.Text
		}
	}
	return text
}

func (b *binder) outcome() h.UI {
	text, troubled := tally(&calculated, b.order)
	var failed, conditional []string
	for _, i := range troubled {
		failed = append(failed, nameOf(&b.project.Members[i]))
	}
	for _, i := range b.order {
		if standingOf(calculated.Result(i)) == provided {
			conditional = append(conditional, nameOf(&b.project.Members[i]))
		}
	}
	var list factList
	list.add("Checked", text)
	list.add("With provisos", strings.Join(conditional, ", "))
	list.add("On another basis", markedWith(project.OwnBasis, b.order))
	list.add("Snow not confirmed", markedWith(project.UnconfirmedSnow, b.order))
	list.add("With loads of their own", markedWith(project.OwnLoad, b.order))
	return h.El("div", h.El("dl", list...), h.If(failed != nil, func() h.UI {
		return h.Text("p.problem", "This design is not complete. These members fail or have errors: "+strings.Join(failed, ", ")+".")
	}))
}
