// Package projects is the project page, and what a calculator's page needs in order to work on a project's member.
package projects

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"kingpost/app/internal/form"
	"kingpost/app/internal/h"
	"kingpost/app/internal/site"
	"kingpost/engine"
	"kingpost/engine/calc"
	"kingpost/engine/loads"
	"kingpost/engine/project"
	"kingpost/engine/units"
)

const editKey = "edit"

// Tie joins one visit to a calculator's page to the saved projects. A nil Tie does nothing.
type Tie struct {
	// schedule is that of the whole job on the page, if it is one.
	schedule string

	serial     int
	calculator engine.Calculator
	page       calc.Inputs
	form       *form.State
	// shelf is nil until a project is needed.
	shelf *shelf
	// entry and id name the member that the page edits, if it edits one.
	entry *entry
	id    string
	// synced is the member's inputs when the form last agreed with them. Only what differs from it is saved,
	// so that two tabs can edit one member.
	synced  calc.Inputs
	watched bool
	// offered is the serial of the results that the form's links and below were taken from.
	offered int
	below   []int

	// stale holds the inputs of a link that no longer matches its member. lost says why no member is edited.
	stale calc.Inputs
	lost  string
	// added is the member that the page's button made, and problem why it could not.
	added   project.Member
	problem string
	// naming is the member's name while it is being typed.
	naming *string
}

var ties int

// NewTie starts a visit. If the link's page key "edit" names a member, it fills in the link's inputs.
func NewTie(calculator engine.Calculator, link *site.Link) *Tie {
	ties++
	t := &Tie{serial: ties, calculator: calculator, page: link.Page}
	if link.Page[editKey] == "" {
		return t
	}
	projectID, id, _ := strings.Cut(link.Page[editKey], "-")
	t.shelf = openShelf()
	t.entry, t.id = t.shelf.find(projectID), id
	member := t.member()
	if member < 0 {
		t.lost = "This link was made for a member of a project that is not in this browser, or that has been deleted. Its inputs are shown here, and are not saved."
		if len(link.Inputs) == 0 {
			t.lost = "The member that this link opens is not in this browser, or has been deleted. This is the calculator's example."
		}
		return t
	}
	t.shelf.choose(t.entry)
	t.synced = t.entry.project.Inputs(member)
	// The saved member wins, since an old link or bookmark must not undo later work.
	if len(link.Inputs) > 0 && !maps.Equal(trimmed(link.Inputs), trimmed(calculator.Complete(t.synced))) {
		t.stale = link.Inputs
	}
	// One empty input keeps a member that has none from opening on the example.
	link.Inputs = calc.Inputs{calculator.Fields(nil)[0].Name: ""}
	maps.Copy(link.Inputs, t.synced)
	return t
}

func trimmed(inputs calc.Inputs) calc.Inputs { return follow(&project.Project{}, inputs) }

// member returns the place of the member that the page edits, or -1. One that is gone is let go for good.
func (t *Tie) member() int {
	if t.entry != nil && t.entry.project != nil {
		if i := place(t.entry.project, t.id); i >= 0 && t.entry.project.Members[i].Calculator == t.calculator.Name {
			return i
		}
	}
	if t.entry != nil {
		t.entry, t.lost = nil, "This member has been deleted from its project. Its inputs are still shown here, and are not saved."
	}
	delete(t.page, editKey)
	return -1
}

// differences returns the inputs that are not as they were, with empty text for those that are gone.
func differences(before, after calc.Inputs) calc.Inputs {
	changed := calc.Inputs{}
	for _, inputs := range [...]calc.Inputs{before, after} {
		for name := range inputs {
			if text := strings.TrimSpace(after[name]); text != strings.TrimSpace(before[name]) {
				changed[name] = text
			}
		}
	}
	return changed
}

// Prepare is called before each calculation, to supply the links that the form offers and their reactions.
func (t *Tie) Prepare(state *form.State, options *calc.Options) {
	if t == nil {
		return
	}
	t.form = state
	member := t.pull()
	if member < 0 {
		state.Links, state.Materials = nil, nil
		return
	}
	calculated.follow(t.entry.project)
	linked := calculated.Options(member)
	options.Resolve, options.Follow, options.Carried = linked.Resolve, linked.Follow, linked.Carried
	options.Material, state.Materials = linked.Material, calculated.Materials()
	if calculated.ready() && t.offered != calculated.serial {
		t.offered, t.below = calculated.serial, calculated.Below(member)
		state.Offer(t.offers(member))
	}
}

// pull brings the form up to date with the member, and returns the member's place.
func (t *Tie) pull() int {
	member := t.member()
	if member < 0 {
		return member
	}
	now := t.entry.project.Inputs(member)
	changed := differences(t.synced, now)
	for name, text := range changed {
		if t.form.Inputs[name] = text; text == "" {
			delete(t.form.Inputs, name)
		}
	}
	if t.synced = now; len(changed) > 0 {
		t.form.Fields = t.calculator.Fields(t.form.Inputs)
	}
	return member
}

// offers lists the reactions that the member could carry without making a loop.
func (t *Tie) offers(member int) (choices []form.Link) {
	if !slices.ContainsFunc(t.form.Fields, takesLinks) {
		return nil
	}
	p := t.entry.project
	barred := make([]bool, len(p.Members))
	for _, i := range append(t.below, member) {
		barred[i] = true
	}
	for _, i := range listed(p) {
		for support, reaction := range calculated.Result(i).Reactions {
			if m := &p.Members[i]; !barred[i] && t.takes(&reaction) {
				number := strconv.Itoa(support + 1)
				option := h.Option{ID: m.Name + ":" + number, Name: m.Name + ", support " + number + ": " + describe(&reaction), Group: m.Level}
				choices = append(choices, form.Link{Option: option, Spread: reaction.Spacing > 0})
			}
		}
	}
	return choices
}

// takes reports that the member can carry a force in the reaction's direction.
func (t *Tie) takes(r *calc.Reaction) bool {
	if t.calculator.Name == "shear-wall" {
		return r.Lateral || r.Overturning
	}
	return t.calculator.Name == "connection" || !r.Lateral
}

// describe gives each load case of a reaction at its largest: D 1,500 lb, L 3,000 lb.
func describe(r *calc.Reaction) string {
	var parts []string
	for c, force := range r.Greatest {
		if -r.Least[c] > force {
			force = r.Least[c]
		}
		if force != 0 && r.Spacing > 0 {
			parts = append(parts, loads.Case(c).String()+" "+units.PLF.Format(force/r.Spacing, site.System()))
		} else if force != 0 {
			parts = append(parts, loads.Case(c).String()+" "+units.Pounds.Format(force, site.System()))
		}
	}
	switch {
	case parts == nil && r.Spacing > 0:
		return "no load while it is a ridge board"
	case parts == nil:
		return "no load"
	case r.Lateral:
		parts = append(parts, "lateral")
	}
	return strings.Join(parts, ", ")
}

// Changed is called when the page opens and after each edit.
func (t *Tie) Changed(ctx h.Context, state *form.State) {
	if t == nil {
		return
	}
	t.form, t.added, t.problem, t.naming = state, project.Member{}, "", nil
	member := t.member()
	if member < 0 {
		return
	}
	if !t.watched {
		t.watch(ctx)
		focusWanted(ctx)
	}
	changed := differences(t.synced, state.Inputs)
	if len(changed) == 0 {
		return
	}
	t.synced = maps.Clone(state.Inputs)
	t.save(editing+t.entry.project.Members[member].Name, func(p *project.Project, own calc.Inputs) calc.Inputs {
		kept, inputs := follow(p, changed), calc.Inputs{}
		maps.Copy(inputs, own)
		for name := range changed {
			if inputs[name] = kept[name]; kept[name] == "" {
				delete(inputs, name)
			}
		}
		return inputs
	})
}

func (t *Tie) save(label string, change func(*project.Project, calc.Inputs) calc.Inputs) {
	// The one failure is that the member is gone, which the next look for it reports.
	_ = t.shelf.editMember(t.entry, t.id, label, func(p *project.Project, i int) error {
		p.Members[i].Inputs = change(p, p.Members[i].Inputs)
		return nil
	})
}

// watch redraws the page when another tab edits the project, or a long calculation ends. ctx is the page's own.
func (t *Tie) watch(ctx h.Context) {
	t.watched = true
	redraw := func() { ctx.Dispatch(func(h.Context) {}) }
	calculated.onDone = redraw
	t.shelf.onChange = func() {
		ctx.Dispatch(func(ctx h.Context) {
			if t.serial == ties && t.entry != nil {
				t.pull()
				t.form.OnChange(ctx)
			}
		})
	}
}
