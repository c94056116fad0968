package jobs

import (
	"math"
	"slices"
	"strconv"

	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/columns"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/spans"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

const trussSpacing = 24

var lumberInputs = []string{"species", "grade"}

// repeated lists the sizes of a run of joists from a least width, at each spacing in turn, and last of all doubled.
func repeated(leastWidth int, spacings ...float64) (options []calc.Inputs) {
	for _, spacing := range spacings {
		for _, width := range studWidths {
			if width >= leastWidth {
				options = append(options, calc.Inputs{"size": wood.Nominal(2, width).ID(), "spacing": inches(spacing)})
			}
		}
	}
	return append(options, calc.Inputs{"size": "2x12", "spacing": inches(spacings[len(spacings)-1]), "plies": "2"})
}

// runs returns the front and the back bay. Each has its first support on the outside wall.
func (b *builtHouse) runs(l *level, letters, role, cure string, inputs calc.Inputs) (runs []*member) {
	for _, s := range sides[:left] {
		runs = append(runs, &member{
			name: b.mark(letters), role: s.name + " " + role, level: l.name, calculator: &spans.Span, lever: "width",
			passedOn: lumberInputs, cure: cure,
			inputs: over(b.lumber, calc.Inputs{"span": feet(b.width / 2), "plate_species": b.lumber["species"]}, inputs),
		})
	}
	return runs
}

// sizeRuns makes the two bays alike.
func (b *builtHouse) sizeRuns(runs []*member, options []calc.Inputs) {
	b.choose(options, runs...)
	for _, m := range runs {
		m.count = len(joistPlaces(b.length, spacingOf(m)))
	}
}

// spacingOf is that of a run of members, and a foot for one with an error.
func spacingOf(m *member) float64 { return max(foot, m.firstReaction().Spacing) }

func (b *builtHouse) layRoof(l *level) {
	if !b.rafters {
		l.trusses = b.put(&member{
			name: b.mark("T"), role: "Trusses", level: l.name, calculator: &spans.TrussLoad, lever: "ground_snow",
			count: len(joistPlaces(b.length, trussSpacing)),
			inputs: calc.Inputs{
				"span": feet(b.width), "eave": feet(b.eave), "spacing": inches(trussSpacing), "dead": b.roofLoad.value("dead_psf"),
				"roof_live": b.roofLoad.value("roof_live_psf"), "snow": b.roofLoad.value("balanced_snow_psf"),
				"windward_snow": b.snow.value("windward_slope_psf"), "leeward_snow": b.snow.value("leeward_slope_psf"),
				"surcharge": b.snow.value("unbalanced_surcharge_psf"), "surcharge_length": b.snow.value("unbalanced_length_ft"),
			},
		})
		return
	}
	l.rafters = b.runs(l, "R", "rafters", "Choose trusses, a better grade, a shorter eave or a narrower house.", calc.Inputs{
		"member": "rafter", "ridge": "board", "pitch": job.AsInput(b.pitch), "eave": feet(b.eave), "dead_on_slope": no,
		"dead": b.roofLoad.value("dead_psf"), "live": b.roofLoad.value("roof_live_psf"),
		"snow": b.roofLoad.value("unbalanced_snow_psf"), "concentrated": "300 lb", "bearing": "3.5 in",
	})
	b.sizeRuns(l.rafters, repeated(6, 16, 12))
	// Each pair of rafters is tied by a joist.
	l.joists = b.runs(l, "J", "ceiling joists", "Choose trusses, or a narrower house.", calc.Inputs{
		"member": "ceiling", "dead": b.atticLoad.value("dead_psf"), "live": b.atticLoad.value("live_psf"), "bearing": "3.5 in",
	})
	for s, joists := range l.joists {
		for _, of := range spans.RoofCases {
			joists.inputs[spans.ThrustInput(of)] = l.rafters[s].value(spans.ThrustValue(of))
		}
	}
	b.sizeRuns(l.joists, repeated(6, spacingOf(l.rafters[0])))
}

func (b *builtHouse) layFloor(l *level) {
	l.joists = b.runs(l, "J", "floor joists", "Choose a better grade, or open the project and use I-joists.", calc.Inputs{
		"member": "floor", "dead": b.floorLoad.value("dead_psf"), "live": b.floorLoad.value("live_psf"), "bearing": "2 in",
	})
	b.sizeRuns(l.joists, repeated(8, 16, 12))
}

// onSide links what a level puts on an outside wall.
func (l *level) onSide(s int) (rows []string) {
	if sides[s].gable {
		return nil
	}
	if l.trusses != nil {
		rows = append(rows, l.trusses.support(s+1))
	}
	for _, runs := range [...][]*member{l.rafters, l.joists} {
		if runs != nil {
			rows = append(rows, runs[s].support(1))
		}
	}
	return rows
}

// onMiddle links what stands on the middle line of a level: its joists, and the wall of the story above.
func (b *builtHouse) onMiddle(l *level) (rows []string) {
	for _, m := range l.joists {
		rows = append(rows, m.support(2))
	}
	if above := b.above(l); above != nil && above.middle != nil {
		rows = append(rows, above.middle.support(1))
	}
	return rows
}

func (b *builtHouse) above(l *level) *level {
	if i := slices.Index(b.levels, l); i > 0 {
		return b.levels[i-1]
	}
	return nil
}

func (l *level) storyName() string { return "Story " + strconv.Itoa(l.story) }

func (b *builtHouse) height(l *level) float64 { return b.stories[l.story-1] }

// ownWeight is that of an inch of outside wall, with its share of a gable. Openings weigh as much as the wall.
func (b *builtHouse) ownWeight(l *level, s int) float64 {
	if sides[s].gable && b.above(l) == nil {
		return b.wallWeight * (b.height(l) + b.rise()/2)
	}
	return b.wallWeight * b.height(l)
}

func studOptions(sizes ...string) (options []calc.Inputs) {
	for _, size := range sizes {
		options = append(options, calc.Inputs{"size": size, "spacing": "16 in"}, calc.Inputs{"size": size, "spacing": "12 in"})
	}
	return options
}

func (b *builtHouse) studs(l *level, name string, weight float64, rows []string) *member {
	return &member{
		name: b.mark("S"), role: name + " wall studs", level: l.storyName(), calculator: &columns.StudWall, lever: "wall",
		passedOn: lumberInputs, cure: "Choose deeper studs under Framing, a better grade or a lower story.",
		inputs: over(b.lumber, calc.Inputs{
			"height": feet(b.height(l)), "dead": typedLoad(weight, units.PLF), "carries": list(rows...), "faces": "2",
			"plate_species": b.lumber["species"], "wind": "0",
		}),
	}
}

func (b *builtHouse) layStory(l *level) {
	above := b.above(l)
	var all []*member
	for s := range sides {
		rows := l.onSide(s)
		if above != nil {
			rows = append(rows, above.walls[s].studs.support(1))
		}
		l.walls[s].studs = b.studs(l, sides[s].name, b.ownWeight(l, s), rows).with(calc.Inputs{
			"wind": b.wind.value("wall_5_psf"), "wind_deflection": "0.42",
		})
		all = append(all, l.walls[s].studs)
	}
	b.choose(append(studOptions(b.stud.ID()), calc.Inputs{"size": b.stud.ID(), "spacing": "8 in"}), all...)
	for s, m := range all {
		m.count = len(joistPlaces(b.solid(s), spacingOf(m)))
	}
	if b.hasMiddleWall(l.story) {
		l.middle = b.studs(l, "Middle", b.insideWeight*b.height(l), b.onMiddle(l))
		b.choose(studOptions("2x4", "2x6"), l.middle)
		l.middle.count = len(joistPlaces(b.length, spacingOf(l.middle)))
	}
	for s := range sides {
		for i, g := range b.gaps(s) {
			l.walls[s].headers = append(l.walls[s].headers, b.layHeader(l, s, i, g))
		}
	}
	for s := range sides {
		b.layShearWall(l, s)
	}
}

// layHeader frames the openings of one width. A header takes what lies over the clear opening, and the studs the rest.
func (b *builtHouse) layHeader(l *level, s, index int, g gap) framed {
	beam := &member{
		name: b.mark("H"), level: l.storyName(), count: g.count, calculator: &beams.Beam, lever: sides[s].input(),
		role:   sides[s].name + " header, " + units.Feet.Format(g.width, units.US),
		cure:   "Make the opening narrower, or choose deeper studs under Framing.",
		inputs: calc.Inputs{"self_weight": no, "side_loaded": no},
	}
	o := opening{width: g.width, wall: b.stud.D, header: beam, studs: b.lumber, placed: func(bearing float64) calc.Inputs {
		clear := " from " + inches(bearing/2) + " to " + inches(bearing/2+g.width)
		entries := []string{"D " + typedLoad(b.ownWeight(l, s), units.PLF) + clear}
		for _, row := range l.onSide(s) {
			entries = append(entries, row+clear)
		}
		return calc.Inputs{"loads": list(entries...), "unbraced": feet(g.width + bearing)}
	}}
	o.plate = b.softPlate
	for end, letter := range [...]string{"a", "b"} {
		inputs := calc.Inputs{"length": feet(b.height(l)), "carries": beam.support(end + 1), "self_weight": no}
		if above := b.above(l); above != nil {
			inputs["carries"], inputs["stacked"] = list(inputs["carries"], above.walls[s].headers[index].jacks[end].support(1)), yes
		}
		o.jacks[end] = &member{
			name: beam.name + letter, role: "Support of " + beam.name, level: beam.level, count: g.count, calculator: &columns.Column,
			lever: beam.lever, cure: beam.cure, inputs: inputs,
		}
	}
	for _, material := range [...]calc.Inputs{over(lumberHeader, b.lumber, calc.Inputs{"stock": "2x6; 2x8; 2x10; 2x12"}), lvlHeader} {
		if built, nearest := o.lightest(b.frame, material["material"], material); nearest == nil {
			return built
		}
	}
	return o.search(b.frame, wood.GlulamID, glulamHeader)
}

// girderOptions are in order of weight. The last ones need a steel cap on each post.
func (b *builtHouse) girderOptions() (options []calc.Inputs, caps []float64) {
	for _, s := range builtUps[2:] {
		options, caps = append(options, over(b.lumber, s.inputs())), append(caps, 0)
	}
	for _, g := range [...]struct {
		size string
		cap  float64
	}{{"5-1/8x12", 0}, {"5-1/8x15", 12}, {"6-3/4x18", 16}, {"6-3/4x24", 20}} {
		options, caps = append(options, calc.Inputs{"combination": "24f-v8-df", "size": g.size}), append(caps, g.cap)
	}
	return options, caps
}

const (
	girderOverhang = 24
	// The posts are spaced by the house's size alone, so that more snow never takes any load off a footing.
	usualGirderSpan, usualGirderArea = 8 * foot, 210 * foot * foot
)

func (b *builtHouse) layGirder(l *level) {
	posts := b.posts
	if posts == 0 {
		carried := b.width / 2 * float64(len(b.stories))
		posts = postsFor(b.length, min(usualGirderSpan, usualGirderArea/carried), girderOverhang)
	}
	b.girder = newBeamLine(b.length, posts, girderOverhang)
	const cure = "Add a post under Framing."
	pieces := b.girder.layBeams(b.frame, "G", member{
		role: "Girder", level: l.name, lever: "posts", cure: cure,
		inputs: calc.Inputs{"loads": list(b.onMiddle(l)...), "unbraced": inches(spacingOf(l.joists[0]))},
	})
	options, caps := b.girderOptions()
	chosen := len(options) - 1
	for i, option := range options {
		for _, p := range b.girder.pieces {
			p.inputs["bearing"] = b.girder.bearings(p, max(postSeat, caps[i]))
		}
		if b.allHold(option, pieces) {
			chosen = i
			break
		}
	}
	b.choose(options[chosen:chosen+1], pieces...)
	length := max(foot, math.Ceil(b.foundationHeight-pieces[0].figure("depth_in")))
	b.girder.placePosts(b.frame, member{
		role: "Girder post", level: l.name, lever: "posts", cure: cure,
		inputs: over(calc.Inputs{"length": feet(length), "cap_length": job.TextIf(caps[chosen] > 0, inches(caps[chosen]))}),
	})
	b.choose(timberPosts(b.lumber["species"], "douglas-fir-larch"), b.girder.posts...)
}
