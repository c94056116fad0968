package site

import (
	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/site/asce7"
	"kingpost/engine/units"
)

// blow is the wind on the main system from one direction.
type blow struct {
	*building
	across      bool
	name, title string
	// depth is along the wind, and breadth across it.
	depth, breadth float64
	leeward        float64
	// forces are by level, from the ground. byMinimum marks those that the minimum load governs.
	forces    []float64
	byMinimum []bool
	// uplift is the whole force on the roof, and suction the greatest net pressure on it. Both are negative.
	uplift, suction float64
}

var (
	wallForce  = formula.Customary{Label: "Force on a band of wall h_w high", Def: "F_w(p, B, h_w) = p * B * h_w", Unit: units.Pounds}
	roofForce  = formula.Customary{Label: "Force on the roof", Def: "F_r(p_r, B, r) = p_r * B * r", Unit: units.Pounds}
	gableForce = formula.Customary{Label: "Force on the gables", Def: "F_r(p, B, r) = p * B * r / 2", Unit: units.Pounds}
	crownForce = formula.Customary{Label: "Force on the parapets", Def: "F_p(p_p, B, h_p) = p_p * B * h_p", Unit: units.Pounds}
	floorForce = formula.Customary{Label: "Force at this level", Def: "F(F_w, F_min) = max(F_w, F_min)", Unit: units.Pounds}
	topForce   = formula.Customary{
		Label: "Force at this level", Def: "F(F_w, F_r, F_p, F_min) = max(F_w + F_r + F_p, F_min)", Unit: units.Pounds,
	}
)

func (b *building) blow(j *job.Job, across bool) *blow {
	d := &blow{building: b, across: true, name: "across", title: "Across the ridge", depth: b.width, breadth: b.length}
	if !across {
		d = &blow{building: b, name: "along", title: "Along the ridge", depth: b.length, breadth: b.width}
	}
	w := j.Sheet
	w.Heading(d.title)
	d.leeward = asce7.LeewardWall(w, d.depth, d.breadth)
	for level := range len(b.stories) + 1 {
		w.Heading(d.title + ": " + levelName(level, len(b.stories)))
		d.load(w, level)
	}
	d.lift(j)
	return d
}

func (d *blow) load(w *calc.Sheet, level int) {
	below, above := wallAt(d.stories, level)
	band := below + above
	qz := d.At(w, sum(d.stories[:level])-below+band/2).Q
	wall := wallForce.Apply(w, asce7.WallPressure(w, qz, d.top.Q, d.leeward), d.breadth, band)
	var force, minimum float64
	if level < len(d.stories) {
		minimum = asce7.MinimumForce(w, d.breadth*band, 0)
		force = floorForce.Apply(w, wall, minimum)
	} else {
		roof, parapet := d.onRoof(w), d.onParapet(w)
		minimum = d.topMinimum(w, band)
		force = topForce.Apply(w, wall, roof, parapet, minimum)
	}
	d.forces, d.byMinimum = append(d.forces, force), append(d.byMinimum, force == minimum)
}

func (d *blow) onRoof(w *calc.Sheet) float64 {
	switch {
	case !d.across && d.rise > 0:
		return gableForce.Apply(w, asce7.WallPressure(w, d.top.Q, d.top.Q, d.leeward), d.breadth, d.rise)
	case d.seesSlopes():
		return roofForce.Apply(w, asce7.RoofDrag(w, d.top.Q, d.slopes()), d.breadth, d.rise)
	}
	// On a low roof the windward half has the greater suction, which pulls against the wind.
	return 0
}

func (d *blow) seesSlopes() bool { return d.across && asce7.HasSlopes(d.angle) }

func (d *blow) slopes() asce7.Slopes { return asce7.RoofSlopes(d.angle, d.height/d.depth) }

func (d *blow) onParapet(w *calc.Sheet) float64 {
	if d.parapet == 0 {
		return 0
	}
	return crownForce.Apply(w, asce7.ParapetPressure(w, d.At(w, d.eave+d.parapet).Q), d.breadth, d.parapet)
}

// topMinimum counts a gable and a parapet as wall.
func (d *blow) topMinimum(w *calc.Sheet, band float64) float64 {
	wall := d.breadth * (band + d.parapet)
	if d.across {
		return asce7.MinimumForce(w, wall, d.breadth*d.rise)
	}
	return asce7.MinimumForce(w, wall+d.breadth*d.rise/2, 0)
}

func (d *blow) total() float64 { return sum(d.forces) }

// lift sums the net pressure on each strip of the roof, in the case with the most suction.
func (d *blow) lift(j *job.Job) {
	w := j.Sheet
	w.Heading(d.title + ": uplift")
	w.Given("Mean height over the depth along the wind", "h/L", d.height/d.depth, units.None, "")
	bands := asce7.RoofBands(d.height, d.depth)
	if d.seesSlopes() {
		s := d.slopes()
		bands = []asce7.Band{{To: d.depth / 2, Cp: s.WindwardLow}, {From: d.depth / 2, To: d.depth, Cp: s.Leeward}}
	}
	table := calc.Table{Title: "Strips of roof, from the windward wall", Note: "C_p is from ASCE 7 Fig. 27.3-1.", Columns: []string{
		"Strip", "C_p", j.Titled("Net pressure", units.PSF), j.Titled("Area in plan", units.SquareFeet), j.Titled("Uplift", units.Pounds),
	}}
	add := func(name string, cp, pressure, area float64) {
		d.uplift += pressure * area
		if w != nil {
			table.Rows = append(table.Rows, calc.Row(name, units.Digits(cp, 3), cell(j, pressure, units.PSF),
				cell(j, area, units.SquareFeet), cell(j, pressure*area, units.Pounds)))
		}
	}
	breadth := d.breadth
	if !d.across {
		breadth += 2 * d.overhang
	}
	for _, band := range bands {
		pressure := asce7.RoofUplift(w, d.top.Q, band.Cp, d.internal)
		d.suction = min(d.suction, pressure)
		add("To "+show(j, band.To, units.Feet), band.Cp, pressure, breadth*(band.To-band.From))
	}
	if first, last := bands[0].Cp, bands[len(bands)-1].Cp; d.across && d.overhang > 0 {
		add("Windward overhang", first, asce7.OverhangUplift(w, d.top.Q, first), breadth*d.overhang)
		add("Leeward overhang", last, asce7.RoofUplift(w, d.top.Q, last, d.internal), breadth*d.overhang)
	}
	w.Add(calc.Step{Table: &table})
	formula.GivenCustomary(w, "Whole uplift on the roof", "U", d.uplift, units.Pounds, "")
}

func (b *building) reportForces(j *job.Job, across, along *blow) {
	var drawn figure.StoryForces
	for _, d := range [...]*blow{across, along} {
		reportWind(j, d.name+"_total_lb", d.title, d.total(), units.Pounds)
		elevation := figure.Elevation{
			Title: d.title, Width: units.Feet.Base(d.depth), Rise: units.Feet.Base(max(b.rise, b.parapet)),
			Gable: d.across && b.rise > b.parapet,
		}
		for level, force := range d.forces {
			reportWind(j, numbered(d.name, level, "lb"), "", force, units.Pounds)
			if level == 0 {
				continue
			}
			reportWind(j, numbered(d.name, level, "plf"), "", force/d.breadth, units.PLF)
			reportWind(j, numbered(d.name+"_shear", level, "lb"), "", sum(d.forces[level:]), units.Pounds)
			elevation.Levels = append(elevation.Levels, figure.Level{Height: units.Feet.Base(sum(b.stories[:level])), Force: force})
		}
		reportWind(j, d.name+"_uplift_lb", "", d.uplift, units.Pounds)
		drawn.Elevations = append(drawn.Elevations, elevation)
	}
	reportWind(j, "uplift_lb", "Whole roof uplift", min(across.uplift, along.uplift), units.Pounds)
	reportWind(j, "roof_uplift_psf", "Main system's roof suction", min(across.suction, along.suction), units.PSF)
	j.Draw(drawn)
	j.Pin("levels", "Forces by level", func() calc.Content {
		return calc.Content{Tables: []calc.Table{b.forceTable(j, across, along)}}
	})
}

func (b *building) forceTable(j *job.Job, directions ...*blow) calc.Table {
	table := calc.Table{
		Title: "Forces by level", Columns: []string{"Level"},
		Note: "The lowest half story goes straight to the ground. A story's shear is the sum of the forces above it.",
	}
	whole, marked := calc.Row("Whole"), false
	for _, d := range directions {
		table.Columns = append(table.Columns, j.Titled(d.title, units.Pounds), j.Titled("Story shear", units.Pounds))
		whole = append(whole, calc.Row(cell(j, d.total(), units.Pounds), "")...)
	}
	for level := len(b.stories); level >= 0; level-- {
		row := calc.Row(levelName(level, len(b.stories)))
		for _, d := range directions {
			marked = marked || d.byMinimum[level]
			row = append(row, calc.Row(cell(j, d.forces[level], units.Pounds)+job.TextIf(d.byMinimum[level], "†"),
				job.TextIf(level > 0, cell(j, sum(d.forces[level:]), units.Pounds)))...)
		}
		table.Rows = append(table.Rows, row)
	}
	table.Rows = append(table.Rows, whole)
	table.Note += job.TextIf(marked, " † The minimum load governs.")
	return table
}
