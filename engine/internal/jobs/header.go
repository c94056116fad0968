package jobs

import (
	"cmp"
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/columns"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

var (
	roofWidth   = formula.Formula{Label: "Roof carried, with its eave", Def: "a(W, e) = W / 2 + e", Unit: units.Feet}
	floorWidth  = formula.Formula{Label: "Floor carried, on all stories", Def: "b(n, k, W) = n * k * W", Unit: units.Feet}
	leewardSnow = formula.Formula{
		Label: "Snow: the full ground load on this slope, as in the IRC's table", Def: "w_S(q_g, a, W) = q_g * a * (W / 2 + a / 2) / W",
		Unit: units.PLF,
	}
)

// header is an opening in a bearing wall, as the inputs describe it.
type header struct {
	above
	width, height, wall float64
	topEdge             string
	line                loads.ByCase
	// service holds the inputs that the header takes in any material.
	service calc.Inputs
}

func readHeader(j *job.Job) *header {
	h := &header{
		above: readAbove(j.Form), width: j.Number("opening"), height: j.Number("wall_height"), topEdge: j.Choice("top_edge"),
		service: j.Carry(serviceInputs...),
	}
	if stud, err := wood.ParseNominal(j.Choice("wall")); err == nil {
		h.wall = stud.D
	}
	h.gatherLoads(j)
	return h
}

func (h *header) gatherLoads(j *job.Job) {
	w, building := j.Sheet, j.Number("building_width")
	w.Heading("Loads on the header")
	add := func(of loads.Case, label, input string, width float64) {
		h.line[of] += formula.Product(w, label, "w", units.PLF, "", formula.Term{Symbol: "q", Value: j.Number(input)},
			formula.Term{Symbol: "b", Value: width})
	}
	if h.roof {
		roof := roofWidth.Apply(w, building, j.Number("eave"))
		add(loads.Dead, "Roof and ceiling", "roof_dead", roof)
		add(loads.RoofLive, "Roof live load", "roof_live", roof)
		h.line[loads.Snow] = leewardSnow.Apply(w, j.Number("ground_snow"), roof, building)
	}
	if h.floors > 0 {
		floor := floorWidth.Apply(w, h.floors, h.share, building)
		add(loads.Dead, "Floors", "floor_dead", floor)
		add(loads.Live, "Floor live load", "floor_live", floor)
	}
	if underAttic(j.Form) {
		add(loads.Dead, "Ceiling", "attic_dead", building/2)
		add(loads.Live, "Attic live load", "attic_live", building/2)
		h.walls = h.floors
	}
	if h.walls > 0 {
		h.line[loads.Dead] += formula.Product(w, "Walls above", "w", units.PLF, "", formula.Term{Symbol: "n", Value: h.walls},
			formula.Term{Symbol: "w_1", Value: j.Number("wall_dead")})
	}
}

// bracing is left unsaid if the user has not said it, so that the header's own proviso stands.
func (h *header) bracing(span float64) calc.Inputs {
	return calc.Inputs{"unbraced": map[string]string{"braced": "0", "unbraced": feet(span)}[h.topEdge]}
}

func (h *header) design(j *job.Job, material string, inputs calc.Inputs) (*frame, framed) {
	beam := &member{
		name: "H1", role: "Header", calculator: &beams.Beam, lever: "opening",
		passedOn: slices.Concat(materialInputs, serviceInputs), inputs: over(h.service, calc.Inputs{"side_loaded": no}),
	}
	if material != wood.SawnID {
		delete(beam.inputs, "ply_factor")
	}
	if inputs["size"] != "" {
		delete(beam.inputs, "max_depth")
	}
	for of, load := range h.line {
		if load > 0 {
			beam.inputs[loading.Names[of]] = typedLoad(load, units.PLF)
		}
	}
	o := opening{
		width: h.width, wall: h.wall, header: beam, studs: calc.Inputs{"species": "spruce-pine-fir", "grade": "stud"},
		plate:  wood.SoftPlate,
		placed: func(bearing float64) calc.Inputs { return h.bracing(h.width + bearing) },
	}
	for side, name := range [...]string{"Left", "Right"} {
		o.jacks[side] = &member{
			name: "P" + job.AsInput(float64(side+1)), role: name + " support", calculator: &columns.Column, lever: "wall_height",
			cure:   "No post that fits this wall carries it. Use a thicker wall, a shorter opening or a steel post.",
			inputs: calc.Inputs{"length": feet(h.height), "carries": beam.support(side + 1), "self_weight": no},
		}
	}
	f := newFrame(j)
	return f, o.search(f, material, inputs)
}

func runHeader(j *job.Job) error {
	h := readHeader(j)
	f, built := h.design(j, j.Choice("material"), j.Carry(materialInputs...))
	if err := f.refusal(); err != nil {
		return err
	}
	if breadth := built.header.firstReaction().Contact.Breadth; breadth > cmp.Or(h.wall, built.wall)+1e-9 {
		return job.Blame("wall", "The header is "+j.Show(breadth, units.Inches)+" wide, which is more than the wall. "+
			"Choose deeper studs, or a narrower header.")
	}
	if !j.Has("size") {
		j.Settle(calc.Inputs{"size": built.header.inputs["size"], "plies": built.header.inputs["plies"], "max_depth": ""})
	}
	j.Checks = slices.Clone(built.header.result.Checks)
	checkEach(j, built.jacks[:1])
	f.report(j)
	h.rewordBracing(j, built)
	h.report(j, f, built)
	h.note(j, built)
	f.handOver(j, "Header")
	j.Draw(h.elevation(j, built))
	j.Pin("materials", "In each material", func() calc.Content { return calc.Content{Tables: []calc.Table{h.materials(j)}} })
	f.record(j, built.header, built.jacks[0])
	return nil
}

// rewordBracing puts the header's proviso on its top edge in a builder's terms.
func (h *header) rewordBracing(j *job.Job, built framed) {
	for _, own := range built.header.result.Provisos {
		i := slices.IndexFunc(j.Provisos, func(p calc.Proviso) bool { return p.Message == own.Message+" (H1)" })
		if own.Field == "unbraced" && i >= 0 {
			j.Provisos[i] = calc.Proviso{Field: "top_edge", Message: "it is nailed tight under the top plates or the joists"}
		}
	}
}

// longestSpan is the greatest at which a header of the size chosen passes, with bearing enough.
func (h *header) longestSpan(f *frame, beam *member) float64 {
	const shortest, longest, step = 6, 100 * foot, 1.0 / 32
	free := beam.with()
	delete(free.inputs, "bearing")
	fails := func(span float64) bool {
		return !f.holds(free.with(h.bracing(span), calc.Inputs{"spans": inches(span)}))
	}
	if fails(shortest) {
		return 0
	}
	return job.Least(shortest, longest, step, fails) - step
}

func (h *header) report(j *job.Job, f *frame, built framed) {
	beam := built.header
	below := built.jacks[0].firstReaction()
	j.Reactions = []calc.Reaction{below, built.jacks[1].firstReaction()}
	j.Report("reaction_lb", "Load under each end", heaviest(j, below), units.Pounds)
	j.Report("length_ft", "Length to cut", h.width+2*built.length, units.Feet)
	j.Report("max_span_in", "Greatest span of this size", h.longestSpan(f, beam), units.FeetInches)
	for of, label := range [...]string{"Dead load", "Live load", "Roof live load", "Snow load"} {
		j.ReportLoad(loads.Case(of), loading.Names[of]+"_plf", job.TextIf(h.line[of] > 0, label), h.line[of], units.PLF)
	}
	j.Report("jack_studs", "", float64(built.studs), units.None)
	j.Report("span_in", "", h.width+built.length, units.Inches)
	j.Report("width_in", "", beam.figure("width_in"), units.Inches)
	j.Report("depth_in", "", beam.figure("depth_in"), units.Inches)
	j.Report("bearing_in", "", beam.figure("bearing_in"), units.Inches)
	j.Answer = calc.Answer{
		Headline: beam.result.Answer.Headline, Detail: j.Governs(),
		Subject: beam.result.Answer.Subject + ", on " + built.supports() + " at each end, in a " + wallFor(built.wall).ID() + " wall",
	}
	j.CaptionSize()
	if !built.works() {
		j.Answer.Advice = h.advise(j, f, built)
	}
}

func (h *header) advise(j *job.Job, f *frame, built framed) string {
	if built.header.passes() {
		return f.advice()
	}
	for _, m := range headerMaterials(j) {
		if _, other := h.design(j, m.inputs["material"], m.inputs); other.works() {
			return "The header does not work. In " + m.name + ", " + other.header.result.Answer.Headline + " does: pick it below."
		}
	}
	return "No header that fits this wall works. Use a thicker wall or a shorter opening, or have a steel beam designed."
}

func (h *header) note(j *job.Job, built framed) {
	j.Assume("The loads are even along the header: no post, beam or girder truss lands on it.",
		"The span is between the middles of the bearings. The plies are nailed or bolted to share the load.")
	if built.studs > 0 {
		j.Assume("The jack studs are Stud grade or better, nailed to a king stud, in a wall that is sheathed or boarded. " +
			"They are counted for crushing of Hem-Fir, the softest usual plate, as the IRC counts them.")
	} else {
		j.Warn("post-base", "Each post is Douglas Fir-Larch No. 1 and stands on concrete or a steel base, "+
			"since it could crush a wood plate.")
	}
	if !h.roof {
		j.Assume("The wall is halfway across the building, and the joists end or lap over it. No roof load bears on it.")
		j.Warn("below", "Each end puts "+j.Show(heaviest(j, j.Reactions[0]), units.Pounds)+" on what is below. "+
			"Carry it to a footing: floor joists alone will not do. Shore both sides before the wall comes out.")
	}
	if j.Switch("ply_factor") {
		j.Assume("Bending takes the IRC's ply factors: 1.10 for two plies, which is not in the NDS, and 1.15 for more.")
	}
	j.Skip("What is below the jack studs: the floor, the foundation and the soil",
		"Wind on the wall and its king studs, uplift, and the bracing that the building loses with the opening",
		"Snow drifts, brick over the opening, and the hangers of a flush beam")
	j.Relate("Size a footing under one end", "footing", calc.Inputs{
		"dead": typedLoad(j.Reactions[0].Greatest[loads.Dead], units.Pounds), "loading": j.Choice("loading"),
		"live":      typedLoad(j.Reactions[0].Greatest[loads.Live], units.Pounds),
		"snow":      typedLoad(j.Reactions[0].Greatest[loads.Snow], units.Pounds),
		"roof_live": typedLoad(j.Reactions[0].Greatest[loads.RoofLive], units.Pounds),
	})
}

type headerMaterial struct {
	name   string
	inputs calc.Inputs
}

// headerMaterials are lumber, LVL and glulam: the user's own of that kind, or else a usual one.
func headerMaterials(j *job.Job) []headerMaterial {
	all := []headerMaterial{{"lumber", lumberHeader}, {"LVL", lvlHeader}, {"glulam", glulamHeader}}
	for i := range all {
		if all[i].inputs["material"] == j.Choice("material") {
			all[i].inputs = over(j.Carry(materialInputs...), calc.Inputs{"material": j.Choice("material"), "size": "", "plies": ""})
		}
	}
	return all
}

func (h *header) materials(j *job.Job) calc.Table {
	table := calc.Table{Title: "The lightest in each material", Columns: []string{"Header", "Each end", "Used"}, Prose: true}
	for _, m := range headerMaterials(j) {
		_, built := h.design(j, m.inputs["material"], m.inputs)
		if !built.works() {
			table.Rows = append(table.Rows, calc.Row("None in "+m.name+" works", "—", "—"))
			continue
		}
		r := &built.header.result
		row := calc.Row(r.Answer.Headline+" "+r.Answer.Subject, built.supports(), j.Show(built.header.used(), units.Percent))
		row[0].Sets = job.Preset("", materialInputs, m.inputs).Sets
		row[0].Current = m.inputs["material"] == j.Choice("material") && r.Answer.Headline == j.Answer.Headline
		if len(r.Provisos) > 0 {
			row[2].Text += "*"
			table.Note = "* With a proviso, which shows when it is picked."
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}
