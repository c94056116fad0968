package jobs

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/lateral"
	"kingpost/engine/internal/site"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// side is one of the four outside walls.
type side struct {
	name  string
	gable bool
}

const (
	front = iota
	back
	left
	right
)

var sides = [...]side{front: {"Front", false}, back: {"Back", false}, left: {"Left", true}, right: {"Right", true}}

func (s side) input() string { return strings.ToLower(s.name) + "_openings" }

// house is a rectangular gable house, as the inputs describe it.
type house struct {
	width, length, pitch, eave, foundationHeight float64
	// stories holds their heights, from the ground up.
	stories                  []float64
	rafters, framedFloor     bool
	wallWeight, insideWeight float64
	ceilingWeight, soil      float64
	stud                     wood.Size
	lumber                   calc.Inputs
	// softPlate is the species that jack studs are taken to stand on.
	softPlate string
	posts     int
	// openings are those of each side, the same in both stories.
	openings [len(sides)][]figure.Opening
}

// builtHouse is a house with its members.
type builtHouse struct {
	*house
	*frame
	snow, wind, quake, roofLoad, floorLoad, atticLoad *member
	// levels run from the roof down, with a story under each but the last.
	levels []*level
	girder *beamLine
	// strips are the footings of the four walls, and middleStrip that of a middle wall on a slab.
	strips      [len(sides)]*member
	middleStrip *member
	// grounded is the dead load that reaches the foundation.
	grounded float64
}

// level is a roof or a floor, with the story that stands under it.
type level struct {
	name string
	// trusses, or else rafters and joists, the front bay first.
	trusses         *member
	rafters, joists []*member
	diaphragms      []*member
	// story is counted from one, and is zero under the ground floor.
	story  int
	walls  [len(sides)]wall
	middle *member
}

// wall is one side of one story.
type wall struct {
	studs, shear *member
	// headers has one for each width of opening.
	headers []framed
}

func (h *house) sideLength(s int) float64 {
	if sides[s].gable {
		return h.width
	}
	return h.length
}

func (h *house) rise() float64 { return h.width / 2 * h.pitch / 12 }

// slenderest is the greatest ratio of a diaphragm's sides, when it is blocked.
const slenderest = 4

func readHouse(j *job.Job) (*house, error) {
	h := &house{
		width: j.Number("width"), length: j.Number("length"), pitch: j.Number("pitch"), eave: j.Number("eave"),
		foundationHeight: j.Number("foundation_height"), stories: j.List("story_heights"), lumber: readLumber(j),
		rafters: j.Choice("roof_framing") == "rafters", framedFloor: j.Choice("ground_floor") == "framed",
		wallWeight: j.Number("wall_dead"), insideWeight: j.Number("inside_wall_dead"), ceilingWeight: j.Number("ceiling_dead"),
		soil: j.Number("soil"), posts: j.Count("posts"),
	}
	h.softPlate = wood.SofterPlate(wood.ReadEdition(j.Form), h.lumber["species"])
	h.stud, _ = wood.ParseNominal(j.Choice("wall"))
	switch {
	case len(h.stories) > 2:
		return nil, job.Blame("story_heights", "Only one or two stories are covered. Build a taller house as a project, member by member.")
	case j.Choice("roof") != "gable":
		return nil, job.Blame("roof", "Only a gable roof is covered. Build this house as a project, member by member.")
	case max(h.length/h.width, h.width/h.length) > slenderest:
		return nil, job.Blame("length", "A house more than four times as long as it is wide needs shear walls inside, which are not covered.")
	case h.rafters && h.pitch < 3:
		return nil, job.Blame("pitch", "Rafters under 3:12 need a ridge beam, which is not covered. Choose trusses.")
	case h.posts > 0 && h.length/float64(h.posts) < 2*foot:
		return nil, job.Blame("posts", "So many posts would be less than "+j.Show(2*foot, units.Feet)+" apart.")
	}
	for s := range sides {
		if err := h.readOpenings(j, s); err != nil {
			return nil, err
		}
	}
	return h, nil
}

func (h *house) readOpenings(j *job.Job, s int) error {
	const narrowestPier = 9
	text, length := j.Text(sides[s].input()), h.sideLength(s)
	if text == "" {
		h.openings[s] = usualOpenings(length)
		return nil
	}
	if units.Plain(text) == "none" {
		return nil
	}
	found, err := lateral.ReadOpenings(text, length, slices.Min(h.stories))
	if err != nil {
		return job.Blame(sides[s].input(), strings.TrimPrefix(err.Error(), "openings: "))
	}
	from := 0.0
	for _, o := range append(slices.Clip(found), figure.Opening{From: length, To: length + foot}) {
		if o.From-from < narrowestPier || o.To-o.From < foot {
			return job.Blame(sides[s].input(), "Each opening must be at least "+j.Show(foot, units.Inches)+" wide, with "+
				j.Show(narrowestPier, units.Inches)+" of wall on each side for its studs. Enter two that are closer as one.")
		}
		from = o.To
	}
	h.openings[s] = found
	return nil
}

func usualOpenings(length float64) (openings []figure.Opening) {
	const width, height, apart = 3 * foot, 4 * foot, 12 * foot
	count := math.Floor(length / apart)
	for i := 0.0; i < count; i++ {
		from := math.Round((i+0.5)*length/count - width/2)
		openings = append(openings, figure.Opening{From: from, To: from + width, Height: height})
	}
	return openings
}

// gap is the openings of one width in a wall.
type gap struct {
	width float64
	count int
}

func (h *house) gaps(s int) (gaps []gap) {
	for _, o := range h.openings[s] {
		i := gapOf(gaps, o)
		if i < 0 {
			i, gaps = len(gaps), append(gaps, gap{width: math.Round(1e6*(o.To-o.From)) / 1e6})
		}
		gaps[i].count++
	}
	return gaps
}

func gapOf(gaps []gap, o figure.Opening) int {
	return slices.IndexFunc(gaps, func(g gap) bool { return math.Abs(g.width-(o.To-o.From)) < 1e-5 })
}

// solid is the length of a wall that has studs.
func (h *house) solid(s int) float64 {
	length := h.sideLength(s)
	for _, o := range h.openings[s] {
		length -= o.To - o.From
	}
	return length
}

// build lays the house out from the roof down. It stops at the first level that has an error.
func (h *house) build(j *job.Job) (*builtHouse, error) {
	b := &builtHouse{house: h, frame: newFrame(j)}
	b.layLoads(j)
	for story := len(h.stories); story >= 0; story-- {
		if err := b.refusal(); err != nil {
			return nil, err
		}
		l := &level{name: [...]string{"Ground floor", "Upper floor", "Roof"}[story], story: story}
		b.levels = append(b.levels, l)
		switch {
		case story == len(h.stories):
			l.name = "Roof"
			b.layRoof(l)
		case story > 0 || h.framedFloor:
			b.layFloor(l)
		}
		if story > 0 {
			b.layDiaphragms(l)
			b.layStory(l)
		}
	}
	if err := b.refusal(); err != nil {
		return nil, err
	}
	b.layFoundation()
	return b, b.refusal()
}

func (b *builtHouse) layLoads(j *job.Job) {
	add := func(name, role string, calculator *job.Calculator, lever string, inputs calc.Inputs) *member {
		return b.put(&member{name: name, role: role, level: "Loads", calculator: calculator, lever: lever, inputs: over(inputs)})
	}
	psf := func(name string) string { return typed(j.Number(name), units.PSF) }
	var heights []string
	for _, height := range b.stories {
		heights = append(heights, feet(height))
	}
	pitch, lowest := job.AsInput(b.pitch), slices.Min(b.stories)
	b.snow = add("Snow", "Even load on the roof", &site.Snow, "ground_snow", calc.Inputs{
		"ground_snow": psf("ground_snow"), "pitch": pitch, "eave_to_ridge": feet(b.width/2 + b.eave), "framing": j.Choice("roof_framing"),
		"exposure": j.Choice("exposure"), "winter_wind": job.TextIf(b.loading == "asce7-22", job.AsInput(j.Number("winter_wind"))),
	})
	b.wind = add("Wind", "Force across the ridge", &site.Wind, "speed", calc.Inputs{
		"speed": typed(j.Number("speed"), units.MPH), "exposure": j.Choice("exposure"), "width": feet(b.width), "length": feet(b.length),
		"story_heights": list(heights...), "pitch": pitch, "overhang": feet(b.eave),
		"area": job.AsInput(math.Floor(units.SquareFeet.Number(lowest*lowest/3, units.US))),
	})
	b.roofLoad = add("Roof", "Dead load, on plan", &site.AreaLoad, "roof_dead", calc.Inputs{
		"use": "roof", "dead": psf("roof_dead"), "pitch": pitch, "snow": b.snow.value("snow_psf"),
	})
	if b.rafters {
		b.atticLoad = add("Attic", "Dead load", &site.AreaLoad, "ceiling_dead", calc.Inputs{"use": "attic", "dead": psf("ceiling_dead")})
	}
	if b.framedFloor || len(b.stories) > 1 {
		b.floorLoad = add("Floor", "Dead load", &site.AreaLoad, "floor_dead", calc.Inputs{
			"use": "living", "dead": psf("floor_dead"), "live": psf("floor_live"),
		})
	}
	b.quake = add("Quake", "Base shear", &site.Seismic, "sds", over(b.seismicWeights(), calc.Inputs{
		"sds": job.AsInput(j.Number("sds")), "sd1": job.AsInput(j.Number("sd1")), "s1": job.AsInput(j.Number("s1")),
		"story_heights": list(heights...), "flat_snow": b.snow.value("flat_snow_psf"), "roof_rise": inches(math.Round(b.rise())),
	}))
}

// seismicWeights gives each level its area loads and, as a lump, what those and the outside walls leave out.
func (b *builtHouse) seismicWeights() calc.Inputs {
	var areaLoads, areas, lumps []string
	for i := range b.stories {
		load, width, lump := b.floorLoad, b.width, 0.0
		for story := i; story <= i+1; story++ {
			if b.hasMiddleWall(story + 1) {
				lump += b.insideWeight * b.length * b.stories[story] / 2
			}
		}
		if i == len(b.stories)-1 {
			load, width = b.roofLoad, b.width+2*b.eave
			lump += b.wallWeight * b.width * b.rise()
			if b.rafters {
				lump += b.ceilingWeight * b.width * b.length
			}
		}
		areaLoads, areas = append(areaLoads, load.value("seismic_psf")), append(areas, job.AsInput(math.Ceil(width*b.length/(foot*foot))))
		lumps = append(lumps, strconv.Itoa(int(math.Ceil(lump)))+" lb")
	}
	return calc.Inputs{
		"level_loads": list(areaLoads...), "areas": list(areas...), "weights": list(lumps...),
		"wall_load": typed(b.wallWeight, units.PSF), "wall_length": feet(2 * (b.width + b.length)),
	}
}

// hasMiddleWall reports that joists meet over a story, counted from one.
func (h *house) hasMiddleWall(story int) bool {
	return story < len(h.stories) || story == len(h.stories) && h.rafters
}
