package jobs

import (
	"slices"
	"strconv"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

func runHouse(j *job.Job) error {
	h, err := readHouse(j)
	if err != nil {
		return err
	}
	b, err := h.build(j)
	if err != nil {
		return err
	}
	checkEach(j, b.members)
	b.report(j)
	b.reportValues(j)
	j.Answer = calc.Answer{
		Caption: "A start for a qualified person", Headline: strconv.Itoa(len(b.members)) + " members", Detail: j.Governs(),
		Subject: [...]string{"One story, ", "Two stories, "}[len(b.stories)-1] + j.Show(b.width, units.Feet) + " by " +
			j.Show(b.length, units.Feet) + ", in " + j.ChoiceName("species") + " " + j.ChoiceName("grade"),
		Advice: b.advice(),
	}
	b.note(j)
	b.handOver(j, "House")
	j.Draw(b.section(j))
	for _, l := range b.levels {
		j.Draw(b.plan(j, l))
	}
	j.Pin("walls", "Shear walls", func() calc.Content { return calc.Content{Tables: []calc.Table{b.wallTable(j)}} })
	if j.Sheet != nil {
		b.record(j, b.keyMembers()...)
	}
	return nil
}

// keyMembers are the loads and, of each kind on each level, the member that is used most.
func (b *builtHouse) keyMembers() (key []*member) {
	for _, m := range b.members {
		alike := slices.DeleteFunc(slices.Clone(b.members), func(other *member) bool {
			return other.level != m.level || other.calculator != m.calculator || other.name[0] != m.name[0] ||
				other.inputs["shape"] != m.inputs["shape"]
		})
		if worst(alike) == m {
			key = append(key, m)
		}
	}
	return key
}

func (b *builtHouse) shearWalls() (walls []*member) {
	for _, l := range b.levels[:len(b.stories)] {
		for _, w := range l.walls {
			walls = append(walls, w.shear)
		}
	}
	return walls
}

func (b *builtHouse) reportValues(j *job.Job) {
	j.ReportLoad(loads.Dead, "foundation_dead_lb", "Weight on the foundation", b.grounded, units.Pounds)
	j.Report("snow_psf", "Roof snow", b.snow.figure("snow_psf"), units.PSF)
	j.Report("across_total_lb", "Wind across the ridge", b.wind.figure("across_total_lb"), units.Pounds)
	j.Report("along_total_lb", "Wind along the ridge", b.wind.figure("along_total_lb"), units.Pounds)
	j.Report("base_shear_lb", "Seismic base shear", b.quake.figure("base_shear_lb"), units.Pounds)
	holdDown := 0.0
	for _, m := range b.shearWalls() {
		holdDown = max(holdDown, m.figure("hold_down_lb"))
	}
	j.Report("hold_down_lb", "Greatest hold-down force", holdDown, units.Pounds)
	if rafters := b.levels[0].rafters; rafters != nil {
		j.Report("heel_nails", "16d nails at each rafter's heel", rafters[0].figure("heel_nails"), units.None)
	}
}

func (b *builtHouse) wallTable(j *job.Job) calc.Table {
	table := calc.Table{
		Title: "Shear walls", Columns: []string{"Wall", "End posts", "Hold-down", "Sill bolts"},
		Note: "Every full-height segment that counts has a post and a hold-down at each end. The forces are for ASD, and no dead load " +
			"is taken off them.",
	}
	for _, m := range b.shearWalls() {
		bolts := "—"
		if spacing := m.figure("sill_bolt_spacing_in"); spacing > 0 {
			bolts = "⅝ in at " + j.Show(spacing, units.Inches)
		}
		table.Rows = append(table.Rows, calc.Row(m.name+" "+m.role+", "+m.level, "("+m.inputs["chord_plies"]+") "+b.stud.Name(j.System()),
			j.Show(m.figure("hold_down_lb"), units.Pounds), bolts))
	}
	return table
}

func (b *builtHouse) note(j *job.Job) {
	if suction := -b.wind.figure("roof_uplift_psf"); suction > b.roofLoad.figure("dead_psf") {
		j.Warn("uplift", "The wind lifts the roof by up to "+j.Show(suction, units.PSF)+", and it weighs "+
			j.Show(b.roofLoad.figure("dead_psf"), units.PSF)+". Tie it down all the way to the foundation. That path is not designed here.")
	}
	if slices.ContainsFunc(b.levels, (*level).hasPosts) {
		j.Warn("post-base", "Some headers stand on posts, which could crush a wood plate. Carry them down on end grain, steel or concrete.")
	}
	if cramped := b.crampedHeaders(); cramped != nil {
		j.Warn("header-room", listed(cramped)+": The header does not fit between its opening and the top plates. "+
			"Lower the opening, raise the story, or open the project and choose a shallower one.")
	}
	j.Assume("The house is enclosed, of risk category II, on flat ground at sea level. Its roof is vented, and not slippery.",
		"The front and back walls carry the roof. Joists span from them to the middle, where they lap over a wall or a girder.",
		"Both stories have the same openings, one over the other. An opening weighs as much as the wall, all of it on the header. "+
			"The weight of a gable is spread evenly along it.",
		"The four outside walls are the shear walls, on flexible diaphragms. Each takes the diaphragms' own seismic forces, "+
			"which are no less than the story shear.",
		"Sheathing lies across the joists with its end joints staggered. The double top plates are the chords and collectors.",
		"The studs have blocked panels outside and gypsum board inside. They take the wall stud factor, and deflect under 0.42W.",
		"The foundation walls are "+j.Show(foundationWall, units.Inches)+" of concrete, reinforced to act as beams. They spread the "+
			"forces of a shear wall's posts along that wall and "+j.Show(cornerReturn, units.Feet)+" round each corner.",
		"Where a pad meets a strip, the two are poured as one with the area of both. The soil's allowable pressure is net of its own weight.",
		"Live loads are not reduced. An attic under rafters has no storage.")
	j.Skip("Wings, porches, dormers, stairs, chimneys, openings in floors or in the middle wall, and anything heavy",
		"Wind uplift on the roof, its framing and its ties, and wind on headers, king studs and gable ends",
		"Snow drifts from other roofs, and ice on the eaves",
		"Sheathing under gravity loads, hangers, straps and hold-down hardware, and the nailing between floors and walls",
		"The room for each header above its opening, and crushing of floors between walls",
		"The foundation walls, their earth pressure and their steel, the slab, frost depth, and the anchors in the concrete")
	if !b.rafters {
		j.Skip("The trusses, which their maker designs")
		return
	}
	j.Assume("The ceiling joists tie the rafters, and take that tension with their bending. Their lap takes as many nails as a heel.")
	j.Skip("Room for the nails at the rafters' heels, and the rafters' compression along their length")
}

// crampedHeaders names those that are deeper than the wall between their tallest opening and the top plates.
func (b *builtHouse) crampedHeaders() (names []string) {
	const topPlates = 2 * studThickness
	for _, l := range b.levels[:len(b.stories)] {
		for s, w := range l.walls {
			for _, o := range b.openings[s] {
				header := w.headers[gapOf(b.gaps(s), o)].header
				if header.figure("depth_in") > b.height(l)-topPlates-o.Height+1e-9 && !slices.Contains(names, header.name) {
					names = append(names, header.name)
				}
			}
		}
	}
	return names
}

func (l *level) hasPosts() bool {
	return slices.ContainsFunc(l.walls[:], func(w wall) bool {
		return slices.ContainsFunc(w.headers, func(h framed) bool { return h.studs == 0 })
	})
}
