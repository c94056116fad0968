package jobs

import (
	"math"
	"slices"
	"strconv"

	"kingpost/engine/calc"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
	"kingpost/tables"
)

func (b *builtDeck) ledgerRow() (tables.LedgerRow, bool) {
	if !b.attached {
		return tables.LedgerRow{}, false
	}
	return b.code.Load.Ledger(b.supports[1])
}

func (b *builtDeck) ledgerSize() wood.Size {
	return wood.Nominal(2, max(irc.LeastLedgerWidth, b.joistSize.Width))
}

func (b *builtDeck) guarded() float64 {
	switch {
	case b.height <= irc.GuardedAbove:
		return 0
	case b.attached:
		return b.width + 2*b.depth
	}
	return 2 * (b.width + b.depth)
}

// bracing says what keeps the deck from swaying, as AWC's deck guide has it. It is empty on short posts.
func (b *builtDeck) bracing() string {
	const tallestUnbraced = 2 * foot
	const inner = " DCA 6 allows none on an inner post. The braces, and the sideways load on them and their posts, are not checked."
	switch {
	case !slices.ContainsFunc(b.lines, func(l deckLine) bool { return l.postLength > tallestUnbraced }):
		return ""
	case b.attached:
		return "The ties hold the deck to the house, but its outer edge can sway. It needs diagonal braces from its corner " +
			"posts to the beam." + inner
	}
	return "A free-standing deck needs diagonal braces at its corner posts, both ways." + inner
}

// details lists what the code asks for besides the members.
func (b *builtDeck) details(j *job.Job) calc.Table {
	table := calc.Table{Title: "Connections and guards", Columns: []string{"Part", "What it needs"}, Prose: true}
	add := func(part, needs string) { table.Rows = append(table.Rows, calc.Row(part, needs)) }
	show := func(length float64) string { return j.Show(length, units.Inches) }
	if b.attached {
		fasteners := "The IRC's table stops short of this deck: have its fasteners designed, or make the deck free-standing."
		if row, found := b.ledgerRow(); found {
			fasteners = "½ in lag screws at " + show(row.Lag) + " or ½ in bolts at " + show(row.Bolt) + " (" + show(row.BoltThroughSheathing) +
				" through more than ½ in of sheathing), in two staggered rows. Looked up in IRC Table R507.9.1.3(1), at " +
				j.Show(units.PSF.Base(row.PSF), units.PSF) + " and " + j.Show(units.Feet.Base(row.JoistSpanFeet), units.Feet) + "." +
				job.TextIf(b.area[loads.Snow] > 0, " The table does not add snow to live load.")
		}
		add("Ledger", b.ledgerSize().Name(j.System())+", No. 2 or better, flashed, on the house's band joist. "+fasteners)
		add("Joist hangers", "Each for "+j.Show(heaviest(j, b.joists[0].firstReaction()), units.Pounds)+".")
		add("Ties to the house", "Two of "+j.Show(irc.LateralTie, units.Pounds)+", each within "+show(irc.TieFromEnd)+
			" of an end, or four of half that (IRC R507.9.2).")
	}
	add("Beams", "Every ply bears on the post, under a cap. Fasten each joist to the beam, and block between the joists over it.")
	if bracing := b.bracing(); bracing != "" {
		add("Bracing", bracing)
	}
	add("Footings", "The base at least "+show(b.footingDepth)+" below the ground. On each, a pier "+show(pierDiameter)+" round and "+
		show(b.pierHeight())+" tall, with an anchored base.")
	guards := "None needed, if the drop beside the deck is nowhere more than " + show(irc.GuardedAbove) + " (IRC R312.1)."
	if b.guarded() > 0 {
		guards = "At least " + show(irc.GuardHeight) + " high on every open side, since the drop is more than " + show(irc.GuardedAbove) +
			" (IRC R312.1)."
	}
	add("Guards", guards)
	return table
}

// stockFor returns the length to buy: an even number of feet, from 8.
func stockFor(length float64) float64 { return max(8*foot, 2*foot*math.Ceil(length/(2*foot)-1e-9)) }

// purchase is so many boards of one size and length.
type purchase struct {
	size, use string
	length    float64
	count     int
}

type purchases []purchase

// cut buys for some pieces, cutting short ones several to a board with a saw's kerf between.
func (p *purchases) cut(size, use string, length float64, pieces int) {
	const kerf = 0.125
	stock := stockFor(length)
	each := int((stock + kerf) / (length + kerf))
	bought := purchase{size, use, stock, (pieces + each - 1) / each}
	i := slices.IndexFunc(*p, func(other purchase) bool { return other.size == size && other.use == use && other.length == stock })
	if i < 0 {
		*p = append(*p, bought)
		return
	}
	(*p)[i].count += bought.count
}

// run buys for rows of boards that may be butted.
func (p *purchases) run(size, use string, length float64, rows int) {
	pieces := math.Ceil(length / longestLumber)
	p.cut(size, use, length/pieces, rows*int(pieces))
}

func (b *builtDeck) lumberList(j *job.Job) (bought purchases) {
	const boardCover = 5.625
	joist := b.joistSize.Name(j.System())
	name := func(m *member) string {
		material := m.result.Timber[0].Material
		return lumberName(j, m) + job.TextIf(material != b.joists[0].result.Timber[0].Material, " "+material)
	}
	for i, m := range b.joists {
		from, to := b.bay(i)
		bought.cut(joist, "Joists", to-from, m.count)
	}
	if b.attached {
		bought.run(b.ledgerSize().Name(j.System()), "Ledger", b.width, 1)
	}
	bought.run(joist, "Rim and blocking", b.width, 2-b.firstBeam()+len(b.lines))
	for _, line := range b.lines {
		for _, p := range line.pieces {
			bought.cut(name(p.member), "Beam", p.to-p.from, p.result.Timber[0].Count)
		}
		if line.posts != nil {
			bought.cut(name(line.posts[0]), "Posts", line.postLength, len(line.posts))
		}
	}
	bought.run("5/4x6", "Deck boards", b.width, int(math.Ceil(b.depth/boardCover)))
	return bought
}

func (b *builtDeck) shoppingList(j *job.Job) calc.Table {
	const bag = 0.6 * foot * foot * foot
	table := calc.Table{
		Title: "Shopping list", Columns: []string{"For", "Buy", "Count"}, Prose: true,
		Note: "Treated " + b.joists[0].result.Timber[0].Material + ", with nothing added for waste. Hardware is hot-dip galvanized " +
			"or stainless. Stairs, nails and screws are not listed.",
	}
	add := func(use, item string, count int) {
		table.Rows = append(table.Rows, calc.Row(use, item, strconv.Itoa(count)))
	}
	for _, p := range b.lumberList(j) {
		add(p.use, p.size+" × "+units.Digits(units.Feet.Number(p.length, j.System()), 3)+" "+units.Feet.Symbol(j.System()), p.count)
	}
	if b.attached {
		add("Joists", "Hangers", b.joists[0].count)
		add("Ties to the house", "Tension ties, "+j.Show(irc.LateralTie, units.Pounds), 2)
	}
	if row, found := b.ledgerRow(); found {
		add("Ledger", "½ in lag screws with washers", 1+int(math.Ceil(b.width/row.Lag)))
	}
	if posts := len(b.allOf("Post")); posts > 0 {
		add("Posts", "Caps", posts)
	}
	add("Piers", "Bases with anchors, and form tubes", len(b.allOf("Footing")))
	add("Concrete", j.Show(b.concrete(), units.CubicFeet)+", in 80 lb bags", int(math.Ceil(b.concrete()/bag)))
	if b.guarded() > 0 {
		table.Rows = append(table.Rows, calc.Row("Guards", "Posts, rails and balusters", j.Show(b.guarded(), units.Feet)))
	}
	return table
}
