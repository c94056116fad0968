package jobs

import (
	"math"
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

const (
	boardThickness = 1
	// A pier is pierDiameter across, and stands pierRise out of the ground. pierSide is that of a square of its area.
	pierDiameter, pierSide, pierRise = 12, 10.6, 3
	// shortestPost is worth cutting. A lower beam sits on the piers.
	shortestPost = 4
	// The usual layout depends on the deck's size alone, so that more load never takes any off a footing.
	usualJoistSpan, usualBeamSpan, usualPostArea = 14 * foot, 8 * foot, 72 * foot * foot
	beamOverhang                                 = 18
)

// deck is a rectangular deck, as the inputs describe it. Places across it are measured out from the house.
type deck struct {
	width, depth, height, overhang float64
	soil, footingDepth             float64
	attached, round                bool
	area                           loads.ByCase
	// lumber holds the species, the grade and the service.
	lumber calc.Inputs
	// supports holds the places of the ledger, if there is one, and the beams.
	supports []float64
	// posts, beam, joist and spacing are zero where they are left to the job.
	posts   int
	beam    builtUp
	joist   string
	spacing float64
	code    irc.Tables
}

// builtDeck is a deck with its members.
type builtDeck struct {
	*deck
	*frame
	joists []*member
	// joistSize and joistSpacing are those of every bay.
	joistSize    wood.Size
	joistSpacing float64
	lines        []deckLine
}

// deckLine is a beam of the deck, at a place, with the width of deck that it carries.
type deckLine struct {
	*beamLine
	place, carried, postLength float64
	// section is zero for a solid timber.
	section builtUp
}

func readDeck(j *job.Job) (*deck, error) {
	d := &deck{
		width: j.Number("width"), depth: j.Number("depth"), height: j.Number("height"), soil: j.Number("soil"),
		footingDepth: max(irc.LeastFootingDepth, j.Number("frost_depth")), attached: j.Choice("support") == "attached",
		round: j.Choice("footing_shape") == "round", posts: j.Count("posts"), joist: j.Choice("joist_size"), spacing: j.Number("spacing"),
		area:   loads.ByCase{loads.Dead: j.Number("dead"), loads.Live: j.Number("live"), loads.Snow: j.Number("ground_snow")},
		lumber: over(readLumber(j), calc.Inputs{"wet": yes, "incised": job.TextIf(j.Switch("incised"), yes)}),
	}
	if i := slices.IndexFunc(builtUps, func(b builtUp) bool { return b.id() == j.Choice("beam_size") }); i >= 0 {
		d.beam = builtUps[i]
	}
	d.code = irc.TablesFor(irc.LoadFor(d.area, standardOf(j)), j.Choice("species"), j.Choice("grade"))
	if d.posts > 0 && d.width/float64(d.posts) < 2*foot {
		return nil, job.Blame("posts", "So many posts would be less than "+j.Show(2*foot, units.Feet)+" apart.")
	}
	return d, d.layOut(j)
}

func (d *deck) layOut(j *job.Job) error {
	ends := 1.0
	if !d.attached {
		ends = 2
	}
	d.overhang = j.NumberOr("overhang", min(2*foot, 6*math.Floor(d.depth/(ends+5)/6)))
	between := d.depth - ends*d.overhang
	bays := j.NumberOr("bays", max(1, math.Ceil(between/usualJoistSpan-1e-9)))
	if !j.Has("overhang") && 4*d.overhang > between/bays {
		d.overhang = 6 * math.Floor(between/bays/4/6)
		between = d.depth - ends*d.overhang
	}
	switch span := between / bays; {
	case 4*d.overhang > span+1e-9:
		return job.Blame("overhang", "Joists may overhang by a quarter of their span at most. Shorten this.")
	case span < 2*foot:
		return job.Blame("bays", "So many beams would be less than "+j.Show(2*foot, units.Feet)+" apart.")
	}
	first := (ends - 1) * d.overhang
	for i := 0.0; i < bays; i++ {
		d.supports = append(d.supports, first+math.Round(between*i/bays))
	}
	d.supports = append(d.supports, d.depth-d.overhang)
	return nil
}

// bay returns the ends of a run of joists, with their overhangs.
func (d *deck) bay(i int) (from, to float64) {
	from, to = d.supports[i], d.supports[i+1]
	if i == 0 {
		from = 0
	}
	if i+2 == len(d.supports) {
		to = d.depth
	}
	return from, to
}

func (d *deck) joistSpan() (longest float64) {
	for i := range d.supports[1:] {
		longest = max(longest, d.supports[i+1]-d.supports[i])
	}
	return longest
}

// carried is the width of deck that a support takes under an even load.
func (d *deck) carried(support int) (width float64) {
	for bay := max(0, support-1); bay <= min(support, len(d.supports)-2); bay++ {
		from, to := d.bay(bay)
		other := d.supports[2*bay+1-support]
		width += (to - from) * ((from+to)/2 - other) / (d.supports[support] - other)
	}
	return width
}

func (d *deck) firstBeam() int {
	if d.attached {
		return 1
	}
	return 0
}

func (d *deck) usualPosts() int {
	widest := 0.0
	for i := d.firstBeam(); i < len(d.supports); i++ {
		widest = max(widest, d.carried(i))
	}
	return postsFor(d.width, min(usualBeamSpan, usualPostArea/widest), beamOverhang)
}

// build sizes the deck on a number of posts under each beam.
func (d *deck) build(j *job.Job, posts int) *builtDeck {
	b := &builtDeck{deck: d, frame: newFrame(j)}
	b.layJoists()
	for support := d.firstBeam(); support < len(d.supports) && b.refusal() == nil; support++ {
		line := deckLine{beamLine: newBeamLine(d.width, posts, beamOverhang), place: d.supports[support], carried: d.carried(support)}
		b.layBeam(&line, support)
		b.standOnFootings(&line)
		b.lines = append(b.lines, line)
	}
	return b
}

// design takes the posts given or, for a given beam, the fewest that it works on.
func (d *deck) design(j *job.Job) *builtDeck {
	if d.posts > 0 {
		return d.build(j, d.posts)
	}
	if d.beam == (builtUp{}) {
		return d.build(j, d.usualPosts())
	}
	for posts := postsFor(d.width, irc.LongestJoist, beamOverhang); ; posts++ {
		b := d.build(j, posts)
		if b.refusal() != nil || b.beamsWork() || d.width/float64(posts+1) < 3*foot {
			return b
		}
	}
}

func (b *builtDeck) beamsWork() bool {
	return !slices.ContainsFunc(b.lines, func(l deckLine) bool {
		return slices.ContainsFunc(l.pieces, func(p piece) bool { return !p.passes() })
	})
}

func (b *builtDeck) layJoists() {
	for i := range b.supports[1:] {
		from, to := b.bay(i)
		// Joists that meet over a beam have half of two plies each.
		bearing := func(overhang float64) string { return inches(map[bool]float64{false: 1.5, true: 3}[overhang > 0]) }
		left, right := b.supports[i]-from, to-b.supports[i+1]
		inputs := over(b.lumber, calc.Inputs{
			"spans": feet(b.supports[i+1] - b.supports[i]), "overhang_left": job.TextIf(left > 0, feet(left)),
			"overhang_right": job.TextIf(right > 0, feet(right)), "left_end": job.TextIf(i == 0 && b.attached, "hanger"),
			"bearing": list(bearing(left), bearing(right)), "plate_species": wood.NoPlate, "unbraced": "0", "side_loaded": no,
			"dead": typed(b.area[loads.Dead], units.PSF), "live": typed(b.area[loads.Live], units.PSF),
			"snow": job.TextIf(b.area[loads.Snow] > 0, typed(b.area[loads.Snow], units.PSF)), "self_weight": no, "repetitive": yes,
			"total_limit": "none", irc.LoadField.Name: typed(livedOn, units.PSF),
		})
		b.joists = append(b.joists, &member{
			name: b.mark("J"), role: "Joists", level: "Deck", calculator: &beams.Beam, inputs: inputs, lever: "bays",
			passedOn: []string{"species", "grade"}, cure: "Use deeper or closer joists, or add a joist span under Framing.",
		})
	}
	type choice struct {
		size    wood.Size
		spacing float64
	}
	var choices []choice
	spacings := []float64{16, 12}
	if b.spacing > 0 {
		spacings = []float64{b.spacing}
	}
	for _, spacing := range spacings {
		for _, width := range studWidths[1:] {
			if size := wood.Nominal(2, width); b.joist == "" || b.joist == size.ID() {
				choices = append(choices, choice{size, spacing})
			}
		}
	}
	last := choices[len(choices)-1]
	choices = append(slices.DeleteFunc(choices, func(c choice) bool { return c == last || !b.allowsJoists(c.size, c.spacing) }), last)
	options := make([]calc.Inputs, len(choices))
	for i, c := range choices {
		options[i] = calc.Inputs{"size": c.size.ID(), "spacing": inches(c.spacing), "tributary": inches(c.spacing)}
	}
	chosen := choices[b.choose(options, b.joists...)]
	b.joistSize, b.joistSpacing = chosen.size, chosen.spacing
	for _, m := range b.joists {
		m.count = len(joistPlaces(b.width, b.joistSpacing))
	}
}

// joistPlaces has one at each end of a length, and the rest at a spacing from the first.
func joistPlaces(length, spacing float64) (places []float64) {
	for x := 0.0; x < length-studThickness; x += spacing {
		places = append(places, x)
	}
	return append(places, length)
}

func (b *builtDeck) layBeam(line *deckLine, support int) {
	var rows []string
	if support > 0 {
		rows = append(rows, b.joists[support-1].support(2))
	}
	if support < len(b.joists) {
		rows = append(rows, b.joists[support].support(1))
	}
	pieces := line.layBeams(b.frame, "B", member{
		role: "Beam", level: "Deck", lever: "posts", passedOn: []string{"species", "grade"}, cure: "Add a post under Framing.",
		inputs: over(b.lumber, calc.Inputs{"loads": list(rows...), "unbraced": inches(b.joistSpacing), "total_limit": "none"},
			b.underCode(irc.WidthField, line.carried)),
	})
	choices := slices.DeleteFunc(slices.Clone(builtUps), func(s builtUp) bool { return len(irc.Broken(b.beamLimits(s, line))) > 0 })
	if b.beam != (builtUp{}) {
		choices = []builtUp{b.beam}
	}
	var options []calc.Inputs
	for _, s := range choices {
		options = append(options, s.inputs())
	}
	if b.beam == (builtUp{}) {
		// A timber is beyond the IRC's tables, and not every grade has one.
		choices = append(choices, builtUp{}, builtUp{})
		options = append(options, calc.Inputs{"size": "6x12"}, calc.Inputs{"size": "6x14", "species": "southern-pine", "grade": "no1"})
	}
	line.section = choices[b.choose(options, pieces...)]
}

// underside is the height of a beam's, above the ground.
func (b *builtDeck) underside(line *deckLine) float64 {
	return b.height - boardThickness - b.joistSize.D - line.pieces[0].figure("depth_in")
}

func (b *builtDeck) standOnFootings(line *deckLine) {
	underCode := func(post int) calc.Inputs { return b.underCode(irc.AreaField, line.area(post)) }
	if length := b.underside(line) - pierRise; length >= shortestPost {
		line.postLength = length
		line.placePosts(b.frame, member{
			role: "Post", level: "Posts", lever: "posts", cure: "Add a post under Framing.",
			inputs: calc.Inputs{"length": feet(length), "wet": yes},
		})
		for i, post := range line.posts {
			post.inputs = over(post.inputs, underCode(i))
		}
		b.choose(timberPosts(b.lumber["species"], "southern-pine"), line.posts...)
	}
	pad := member{role: "Footing", level: "Footings", inputs: calc.Inputs{
		"shape": map[bool]string{false: "square", true: "round"}[b.round], "post": inches(pierSide), "soil": typed(b.soil, units.PSF),
		"stem": inches(b.pierHeight()),
	}}
	for post := range line.at {
		line.pourFooting(b.frame, *pad.with(underCode(post)))
	}
}

// pierHeight stands on the thinnest footing. A thicker one goes deeper.
func (d *deck) pierHeight() float64 { return d.footingDepth - 8 + pierRise }
