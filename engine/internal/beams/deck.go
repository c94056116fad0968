package beams

import (
	"kingpost/engine/calc"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
)

// onDeck holds a joist or a beam to the IRC's deck tables. Its load is zero where that is not asked for.
type onDeck struct {
	load irc.Load
	// carried is the width of deck on a beam, and zero for a joist.
	carried float64
}

// readDeck takes a joist to a heavier column of the tables if its own even loads call for one.
func (b *beam) readDeck(j *job.Job, even loads.ByCase) {
	b.deck.load = irc.ReadLoad(j)
	if b.deck.load == 0 {
		return
	}
	b.deck.carried = j.Number(irc.WidthField.Name)
	if b.deck.carried > 0 {
		return
	}
	for of := range even {
		even[of] /= b.spacing
	}
	b.deck.load = max(b.deck.load, irc.LoadFor(even, b.basis.Standard))
}

func (b *beam) deckLimits(m *wood.Member) []calc.Check {
	if m.Product != wood.Sawn || b.flat {
		return nil
	}
	var span, overhang float64
	for _, each := range b.bays {
		if each.overhangs() {
			overhang = max(overhang, each.length())
			continue
		}
		span = max(span, each.length())
	}
	tables := irc.TablesFor(b.deck.load, m.Species, m.Grade)
	switch {
	case b.deck.carried > 0:
		return tables.Beam(m.Size, m.Plies, b.deck.carried, span)
	case m.Plies > 1:
		return nil
	}
	return tables.Joist(m.Size, b.spacing, span, overhang)
}
