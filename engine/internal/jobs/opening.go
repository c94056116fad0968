package jobs

import (
	"cmp"
	"slices"
	"strconv"

	"kingpost/engine/calc"
	"kingpost/engine/internal/wood"
)

// opening is a header on its jack studs or posts.
type opening struct {
	// width is the clear one. wall is the depth of the studs, or zero if the wall may be as thick as the header needs.
	width, wall float64
	// header lacks its span and bearing, and jacks, the left and the right, their size. studs is their lumber.
	header *member
	jacks  [2]*member
	studs  calc.Inputs
	// plate is the species of the wall's plates, or the softest that is usual, as in the IRC's tables.
	plate string
	// placed gives the header's inputs that depend on its length of bearing.
	placed func(bearing float64) calc.Inputs
}

// framed is an opening with its sizes.
type framed struct {
	header *member
	jacks  [2]*member
	seat
	// footing is the one under the opening, where the job has one.
	footing *member
}

func (b framed) works() bool { return b.header.passes() && b.jacks[0].passes() && b.jacks[1].passes() }

// seat is what stands under one end of a header.
type seat struct {
	// length is along the header, and wall across it. studs is zero for a post.
	length, wall float64
	studs        int
	inputs       calc.Inputs
}

// crushed is the species that the header and the foot of its support bear on. A post stands on steel or concrete.
func (o *opening) crushed(s seat) string {
	if s.studs == 0 {
		return wood.NoPlate
	}
	return o.plate
}

const (
	studThickness = 1.5
	mostJacks     = 5
)

var studWidths = [...]int{4, 6, 8, 10, 12}

// wallFor returns the thinnest wall that holds a breadth.
func wallFor(breadth float64) wood.Size {
	for _, width := range studWidths {
		if stud := wood.Nominal(2, width); stud.D >= breadth-1e-9 {
			return stud
		}
	}
	return wood.Nominal(2, 12)
}

// seats lists jack studs and then posts, for a wall. The sheathing braces both in its plane.
func (o *opening) seats(stud wood.Size) (seats []seat) {
	for count := 1; count <= mostJacks; count++ {
		length, way := studThickness*float64(count), "along"
		if length < stud.D {
			way = "across"
		}
		inputs := over(o.studs, calc.Inputs{"size": stud.ID(), "plies": strconv.Itoa(count), "length_y": "0", "post_way": way})
		seats = append(seats, seat{length, stud.D, count, inputs})
	}
	for _, width := range studWidths[1:] {
		if post := wood.Nominal(stud.Width, width); width >= stud.Width {
			seats = append(seats, seat{post.D, stud.D, 0, calc.Inputs{
				"species": "douglas-fir-larch", "grade": "no1", "size": post.ID(), "length_x": "0", "post_way": "along",
			}})
		}
	}
	return seats
}

// section is a breadth of header to look for a depth in.
type section struct {
	width float64
	plies int
}

var sections = map[string][]section{
	wood.SawnID:      {{1.5, 2}, {1.5, 3}, {1.5, 4}},
	wood.CompositeID: {{1.75, 2}, {3.5, 1}, {1.75, 3}, {5.25, 1}, {1.75, 4}, {7, 1}},
	wood.GlulamID:    {{3.125, 1}, {3, 1}, {5.125, 1}, {5, 1}, {6.75, 1}},
}

// usualWall is the thickest that is assumed where none is given.
const usualWall = 5.5

// search looks in each breadth that fits the wall, the narrowest first. If none works, the widest is left in the frame.
func (o *opening) search(f *frame, material string, inputs calc.Inputs) framed {
	built, nearest := o.lightest(f, material, inputs)
	if nearest == nil {
		return built
	}
	return o.fit(f, nearest, o.onOneStud(f, nearest))
}

// lightest frames the opening if it can, and otherwise returns the inputs that come nearest.
func (o *opening) lightest(f *frame, material string, inputs calc.Inputs) (built framed, nearest calc.Inputs) {
	if inputs["size"] != "" {
		return framed{}, inputs
	}
	for _, s := range sections[material] {
		plies := cmp.Or(inputs["plies"], strconv.Itoa(s.plies))
		if inputs["plies"] == "" && s.width*float64(s.plies) > cmp.Or(o.wall, usualWall) {
			continue
		}
		option := over(inputs, calc.Inputs{"width": inches(s.width), "plies": plies})
		first := o.onOneStud(f, option)
		if first.result.OK() && (o.wall == 0 || first.firstReaction().Contact.Breadth <= o.wall) || nearest == nil {
			nearest = option
		}
		if !first.passes() {
			continue
		}
		if built = o.fit(f, option, first); built.works() {
			return built, nil
		}
	}
	return framed{}, nearest
}

// onOneStud tries the header at its shortest, whatever bearing it may need.
func (o *opening) onOneStud(f *frame, inputs calc.Inputs) *member {
	return f.try(o.spanning(inputs, seat{length: studThickness, studs: 1}))
}

// spanning returns the header between the middles of two seats.
func (o *opening) spanning(inputs calc.Inputs, s seat) *member {
	return o.header.with(inputs, o.placed(s.length), calc.Inputs{"spans": feet(o.width + s.length), "plate_species": o.crushed(s)})
}

// fit puts a header on the least seat that carries it. The span grows with the seat, and a size that is not given with it.
func (o *opening) fit(f *frame, inputs calc.Inputs, sized *member) (built framed) {
	if !sized.result.OK() {
		return framed{header: f.put(sized), jacks: o.jacks}
	}
	seats := o.seats(wallFor(max(o.wall, sized.firstReaction().Contact.Breadth)))
	for i, s := range seats {
		last := i == len(seats)-1
		if s.studs > 0 && s.length < sized.figure("bearing_in")-1e-9 {
			continue
		}
		if i > 0 {
			sized = f.try(o.spanning(inputs, s))
		}
		if s.length < sized.figure("bearing_in")-1e-9 && !last {
			continue
		}
		built = o.build(f, sized, s)
		if !slices.ContainsFunc(built.jacks[:], func(m *member) bool { return !m.passes() }) {
			break
		}
	}
	return built
}

func (o *opening) build(f *frame, sized *member, s seat) framed {
	header := sized.with(calc.Inputs{"bearing": inches(s.length)})
	if header.inputs["size"] == "" && sized.result.OK() {
		header.inputs["size"] = sized.result.Timber[0].Size
		delete(header.inputs, "width")
		delete(header.inputs, "stock")
		delete(header.inputs, "max_depth")
	}
	built := framed{header: f.put(header), seat: s}
	for side, jack := range o.jacks {
		built.jacks[side] = f.put(jack.with(s.inputs, calc.Inputs{"plate_species": o.crushed(s)}))
	}
	return built
}

// supports words the seat: "2 jack studs", "a 4x6 post".
func (s seat) supports() string {
	switch s.studs {
	case 0:
		return "a " + s.inputs["size"] + " post"
	case 1:
		return "1 jack stud"
	}
	return strconv.Itoa(s.studs) + " jack studs"
}
