package jobs

import (
	"slices"
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

func runDeck(j *job.Job) error {
	d, err := readDeck(j)
	if err != nil {
		return err
	}
	b := d.design(j)
	if err := b.refusal(); err != nil {
		return err
	}
	b.settle(j)
	checkEach(j, b.members)
	b.report(j)
	b.reportValues(j)
	b.answer(j)
	b.note(j)
	b.handOver(j, "Deck")
	j.Draw(b.plan(j))
	j.Draw(b.section(j))
	j.Pin("build", "To build it", func() calc.Content {
		tables := []calc.Table{b.details(j), b.shoppingList(j)}
		if b.code.Load.IsTabulated() {
			tables = append(tables, b.codeTable(j))
		}
		return calc.Content{Tables: tables}
	})
	j.Tabulate("posts", "Posts or beam", func() calc.Table { return b.trade(j) })
	b.record(j, b.keyMembers()...)
	return nil
}

// settle records the sizes, where one input can give every beam's.
func (b *builtDeck) settle(j *job.Job) {
	first := b.lines[0]
	j.Settle(calc.Inputs{"joist_size": b.joistSize.ID(), "spacing": inches(b.joistSpacing), "posts": strconv.Itoa(len(first.at))})
	differs := func(l deckLine) bool { return l.section != first.section }
	if first.section != (builtUp{}) && !slices.ContainsFunc(b.lines, differs) {
		j.Settle(calc.Inputs{"beam_size": first.section.id()})
	}
}

func (b *builtDeck) allOf(role string) []*member {
	return slices.DeleteFunc(slices.Clone(b.members), func(m *member) bool { return m.role != role })
}

// keyMembers are the joists, the beams, and under each beam the post and the footing that carry most.
// The member that governs the deck is always among them.
func (b *builtDeck) keyMembers() []*member {
	key := slices.Clone(b.joists)
	for _, line := range b.lines {
		for _, p := range line.pieces {
			key = append(key, p.member)
		}
		most := 0
		for i, footing := range line.footings {
			if footing.figure("load_lb") > line.footings[most].figure("load_lb")+1e-6 {
				most = i
			}
		}
		if line.posts != nil {
			key = append(key, line.posts[most])
		}
		key = append(key, line.footings[most])
	}
	if governing := worst(b.members); governing.used() > worst(key).used()+1e-9 {
		key = append(key, governing)
	}
	return key
}

// onLedger is the force of the joists on each inch of it.
func (b *builtDeck) onLedger() (r calc.Reaction) {
	if !b.attached {
		return r
	}
	r = b.joists[0].firstReaction()
	for of := range r.Greatest {
		r.Greatest[of] /= b.joistSpacing
	}
	return r
}

func (b *builtDeck) concrete() (volume float64) {
	for _, m := range b.allOf("Footing") {
		volume += m.figure("volume_ft3")
	}
	return volume
}

func (b *builtDeck) reportValues(j *job.Job) {
	dead := b.onLedger().Greatest[loads.Dead] * b.width
	j.Report("ledger_dead_lb", "", dead, units.Pounds)
	for _, m := range b.allOf("Footing") {
		dead += b.deadOn(m)
	}
	j.ReportLoad(loads.Dead, "foundation_dead_lb", "Weight of the deck", dead, units.Pounds)
	j.Report("ledger_plf", job.TextIf(b.attached, "Load on the ledger"), heaviest(j, b.onLedger()), units.PLF)
	j.Report("concrete_ft3", "Concrete", b.concrete(), units.CubicFeet)
	j.Report("posts", "", float64(len(b.allOf("Footing"))), units.None)
	j.Report("joist_span_ft", "", b.joistSpan(), units.Feet)
	j.Report("overhang_ft", "", b.overhang, units.Feet)
	j.Report("beam_span_ft", "", b.lines[0].longestSpan(), units.Feet)
	if row, found := b.ledgerRow(); found {
		j.Report("lag_spacing_in", "", row.Lag, units.Inches)
		j.Report("bolt_spacing_in", "", row.Bolt, units.Inches)
	}
}

// headlines lists the sizes of some members, each once.
func headlines(members []*member) string {
	var sizes []string
	for _, m := range members {
		if size := m.result.Answer.Headline; !slices.Contains(sizes, size) {
			sizes = append(sizes, size)
		}
	}
	return strings.Join(sizes, " and ")
}

func (b *builtDeck) answer(j *job.Job) {
	footings := b.allOf("Footing")
	standing := strconv.Itoa(len(footings)) + " piers"
	if posts := b.allOf("Post"); len(posts) > 0 {
		standing = strconv.Itoa(len(posts)) + " posts of " + headlines(posts)
	}
	j.Answer = calc.Answer{
		Caption: "Joists and beam", Detail: j.Governs(), Advice: b.advice(),
		Headline: b.joistSize.Name(j.System()) + " on " + headlines(b.allOf("Beam")),
		Subject: b.joists[0].result.Timber[0].Material + " joists at " + j.Show(b.joistSpacing, units.Inches) + ", " + standing +
			", and footings up to " + widest(footings).result.Answer.Headline,
	}
}

func (b *builtDeck) note(j *job.Job) {
	if _, found := b.ledgerRow(); b.attached && !found {
		j.Suspect("support", job.Reading{Provided: "the ledger's fasteners are designed for " +
			j.Show(heaviest(j, b.onLedger()), units.PLF) + ", which is beyond the IRC's table"})
	}
	if bracing := b.bracing(); bracing != "" {
		j.Warn("bracing", bracing)
	}
	lowest := b.height
	for _, line := range b.lines {
		lowest = min(lowest, b.underside(&line))
	}
	if lowest < pierRise {
		j.Warn("low-deck", "The deck is too low for its framing. Dig the ground out by "+j.ShowUp(pierRise-lowest)+
			" under the beams, drain it, and measure the frost depth from there.")
	}
	if slices.ContainsFunc(b.lines, func(l deckLine) bool { return l.postLength > irc.TallestPost }) {
		j.Warn("tall-posts", "The IRC's tables stop at posts of "+j.Show(irc.TallestPost, units.Feet)+".")
	}
	j.Assume("All the lumber is treated or naturally durable, and wet in service. The dead load includes the joists.",
		"Snow lies on the deck at the full ground load, as in the IRC's tables, and is combined with live load as ASCE 7 has it.",
		"The joists rest on top of the beams and are fastened to them. Each beam runs on over its posts, and is spliced only "+
			"where the plan shows.",
		"The posts are held at both ends. The ground is level and undisturbed, and the soil's allowable pressure is net of its own weight.",
		"The concrete is plain, of 2,500 psi.")
	j.Skip("Stairs, guard posts and their fastening, and the deck boards",
		"Hot tubs, roofs, planters, and snow that drifts or slides from the house",
		"Wind and earthquake, beyond the code's ties to the house",
		"Hangers, post caps and bases: take them from the maker's catalogue, for the loads listed")
	if !j.Has("ground_snow") {
		j.Assume("No snow load was given, and none is counted.")
	}
	if b.attached {
		j.Skip("The house's band joist, wall and foundation under the ledger")
	}
}

// trade tries fewer and more posts.
func (b *builtDeck) trade(j *job.Job) calc.Table {
	table := calc.Table{Title: "More posts, or a larger beam", Columns: []string{"Posts", "Span", "Beam", "Footing", "Concrete"}}
	free, now := *b.deck, len(b.lines[0].at)
	free.beam = builtUp{}
	for posts := max(2, now-2); posts <= min(16, now+2) && b.width/float64(posts) >= 2*foot; posts++ {
		other := free.build(j, posts)
		if other.refusal() != nil {
			continue
		}
		row := calc.Row(strconv.Itoa(posts)+" posts", j.Show(other.lines[0].longestSpan(), units.FeetInches), headlines(other.allOf("Beam")),
			j.Show(widest(other.allOf("Footing")).figure("width_in"), units.Inches), j.Show(other.concrete(), units.CubicFeet))
		row[0].Sets, row[0].Current = calc.Inputs{"posts": strconv.Itoa(posts), "beam_size": ""}, posts == now
		if other.advice() != "" {
			row[2].Mark = calc.Failing
		}
		table.Rows = append(table.Rows, row)
	}
	table.Note = job.TextIf(len(b.lines) > 1, "The posts are those under each beam.")
	return table
}
