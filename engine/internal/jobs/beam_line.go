package jobs

import (
	"math"
	"slices"
	"strconv"

	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/columns"
	"kingpost/engine/internal/footings"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
)

const (
	// longestLumber is the longest piece that yards usually stock.
	longestLumber = 20 * foot
	// postSeat is the side of a 6x6, the least post that is used.
	postSeat = 5.5
)

// beamLine is a beam on a row of posts, each on its footing.
type beamLine struct {
	length float64
	// at holds the places of the posts.
	at     []float64
	pieces []piece
	// posts is empty where the beam rests on the footings themselves.
	posts, footings []*member
}

// piece is a length of the beam, between two places along it and over the posts from first to last.
type piece struct {
	*member
	from, to    float64
	first, last int
}

// newBeamLine spaces posts evenly to the inch, and lets the beam overhang them by up to a quarter of a span.
func newBeamLine(length float64, posts int, longestOverhang float64) *beamLine {
	spans := float64(posts - 1)
	overhang := min(longestOverhang, math.Floor(length/(4*spans+2)))
	l := &beamLine{length: length}
	for i := 0.0; i < spans; i++ {
		l.at = append(l.at, overhang+math.Round((length-2*overhang)*i/spans))
	}
	l.at = append(l.at, length-overhang)
	for count := 1; ; count++ {
		l.split(count)
		tooLong := slices.ContainsFunc(l.pieces, func(p piece) bool { return p.to-p.from > longestLumber })
		if !tooLong || count == posts-1 {
			return l
		}
	}
}

// postsFor returns how many keep the spans within a length.
func postsFor(length, longestSpan, overhang float64) int {
	return 1 + int(max(1, math.Ceil((length-2*overhang)/longestSpan-1e-9)))
}

// split splices the beam over posts.
func (l *beamLine) split(count int) {
	spans := len(l.at) - 1
	l.pieces = make([]piece, count)
	for i := range l.pieces {
		first, last := i*spans/count, (i+1)*spans/count
		l.pieces[i] = piece{from: l.at[first], to: l.at[last], first: first, last: last}
	}
	l.pieces[0].from, l.pieces[count-1].to = 0, l.length
}

func (l *beamLine) longestSpan() (longest float64) {
	for i := range l.at[1:] {
		longest = max(longest, l.at[i+1]-l.at[i])
	}
	return longest
}

// share is the length of the beam that is nearest to a post.
func (l *beamLine) share(post int) float64 {
	from, to := 0.0, l.length
	if post > 0 {
		from = (l.at[post-1] + l.at[post]) / 2
	}
	if post+1 < len(l.at) {
		to = (l.at[post] + l.at[post+1]) / 2
	}
	return to - from
}

// bearings gives each piece half of the seat at a splice.
func (l *beamLine) bearings(p piece, seat float64) string {
	var lengths []string
	for post := p.first; post <= p.last; post++ {
		spliced := post == p.first && post > 0 || post == p.last && post < len(l.at)-1
		lengths = append(lengths, inches(map[bool]float64{false: seat, true: seat / 2}[spliced]))
	}
	return list(lengths...)
}

// layBeams names the pieces, and gives each the inputs of a pattern besides its own spans.
func (l *beamLine) layBeams(f *frame, letters string, pattern member) (members []*member) {
	pattern.calculator = &beams.Beam
	for i := range l.pieces {
		p := &l.pieces[i]
		var spans []string
		for post := p.first; post < p.last; post++ {
			spans = append(spans, feet(l.at[post+1]-l.at[post]))
		}
		p.member = pattern.with(calc.Inputs{
			"spans": list(spans...), "plate_species": wood.NoPlate, "side_loaded": no, "self_weight": yes,
			"bearing": l.bearings(*p, postSeat),
		})
		if i == 0 {
			p.inputs["overhang_left"] = feet(l.at[0])
		}
		if i == len(l.pieces)-1 {
			p.inputs["overhang_right"] = feet(l.length - l.at[p.last])
		}
		p.name, members = f.mark(letters), append(members, p.member)
	}
	return members
}

// on links the reactions of the beam over a post.
func (l *beamLine) on(post int) string {
	var links []string
	for _, p := range l.pieces {
		if p.first <= post && post <= p.last {
			links = append(links, p.support(post-p.first+1))
		}
	}
	return list(links...)
}

// placePosts names the posts, and gives each the inputs of a pattern besides what it carries. They have no size yet.
func (l *beamLine) placePosts(f *frame, pattern member) {
	pattern.calculator = &columns.Column
	for i := range l.at {
		post := pattern.with(calc.Inputs{"carries": l.on(i), "self_weight": yes, "plate_species": wood.NoPlate, "stacked": no})
		post.name, l.posts = f.mark("P"), append(l.posts, post)
	}
}

// timberPosts lists square posts in the job's lumber, and then in one that is always made so large.
func timberPosts(own, fallback string) (options []calc.Inputs) {
	for _, species := range [...]string{own, fallback} {
		for _, size := range [...]string{"6x6", "8x8"} {
			options = append(options, calc.Inputs{"species": species, "grade": "no2", "size": size})
		}
	}
	return options
}

// pourFooting adds the next post's.
func (l *beamLine) pourFooting(f *frame, pattern member) {
	post := len(l.footings)
	pad := pattern.with(calc.Inputs{"carries": l.on(post)})
	if l.posts != nil {
		pad.inputs["carries"] = l.posts[post].support(1)
	}
	l.footings = append(l.footings, pour(f, pad, 0, 0))
}

// pour adds a footing in even inches of width, as forms and augers come, and no smaller than a width and a thickness.
func pour(f *frame, m *member, width, thickness float64) *member {
	m.name, m.calculator = f.mark("F"), &footings.Calculator
	m.lever, m.cure = "soil", "No plain footing carries it on this soil. It needs more posts, a reinforced footing or piles."
	smallest := f.try(m.with())
	if !smallest.passes() {
		return f.put(m)
	}
	width = 2 * math.Ceil(max(width, smallest.figure("width_in"))/2-1e-9)
	thickness = max(thickness, smallest.figure("thickness_in"))
	// A wider footing bends more, and a thicker one weighs more. The last resort is the size that was found.
	var sizes []calc.Inputs
	for _, more := range [...][2]float64{{0, 0}, {0, 1}, {2, 1}, {2, 2}, {4, 3}, {6, 4}} {
		sizes = append(sizes, calc.Inputs{"width": inches(width + more[0]), "thickness": inches(thickness + more[1])})
	}
	f.choose(append(sizes, calc.Inputs{}), m)
	return m
}

// builtUp is a beam of 2 in lumber.
type builtUp struct{ plies, width int }

// builtUps are in order of weight.
var builtUps = []builtUp{{2, 6}, {2, 8}, {2, 10}, {3, 8}, {2, 12}, {3, 10}, {3, 12}}

func (b builtUp) size() wood.Size { return wood.Nominal(2, b.width) }
func (b builtUp) id() string      { return strconv.Itoa(b.plies) + "-" + b.size().ID() }
func (b builtUp) inputs() calc.Inputs {
	return calc.Inputs{"size": b.size().ID(), "plies": strconv.Itoa(b.plies)}
}

// deadOn adds up the dead load of the single members that one carries.
func (f *frame) deadOn(m *member) (dead float64) {
	for _, link := range job.Items(m.inputs["carries"]) {
		reaction, _ := f.options.Resolve(link)
		dead += reaction.Greatest[loads.Dead]
	}
	return dead
}
