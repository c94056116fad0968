package columns

import (
	"math"

	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

func readColumn(j *job.Job, spec *wood.Spec, basis loads.Basis, general bool) (*column, error) {
	p, err := readPost(j, spec)
	if err != nil {
		return nil, err
	}
	c := &column{
		post: p, general: general, selfWeight: j.Switch("self_weight"),
		basis: loading.Basis{Basis: basis, SDS: j.Number("sds"), WindReverses: j.Switch("wind_reverses")},
		top:   top{across: j.Choice("post_way") == "across", stacked: j.Switch("stacked"), cap: j.Number("cap_length")},
	}
	c.basis.Options = loading.ReadSnowOption(j)
	if err := c.readAxial(j); err != nil {
		return nil, err
	}
	if err := c.readSides(j); err != nil {
		return nil, err
	}
	if c.sides[axisY] != nil || c.eccentricity[axisY] > 0 {
		if err := spec.Needs(wood.Fby); err != nil {
			return nil, err
		}
	}
	present := c.present()
	c.basis.Note(j, present)
	switch {
	case present != loads.Present{}:
		c.combinations = c.basis.Combinations(present)
	case c.bends() || c.lost > 0:
		return nil, job.Blame("dead", "Enter an axial or a side load: there is nothing to check.")
	}
	if err := spec.RefuseLone(c.width); err != nil {
		return nil, err
	}
	c.plate, err = wood.ReadPlate(j, spec)
	return c, err
}

func (c *column) present() loads.Present {
	present := c.axial.Present()
	for _, side := range c.sides {
		for of := range present {
			present[of] = present[of] || side != nil && side.Present()[of]
		}
	}
	return present
}

func (c *column) readAxial(j *job.Job) (err error) {
	c.width = j.Number("spacing")
	if c.general {
		c.width = max(c.width, j.Number("tributary"))
	}
	c.axial, err = loading.ReadForces(j, loads.Seismic, func(link string, spacing float64) (float64, error) {
		return c.joistsOnOne(j, link, spacing), nil
	})
	c.axial.DoubtRidge(j)
	if c.basis.WindReverses {
		gust := max(c.axial.Greatest[loads.Wind], -c.axial.Least[loads.Wind])
		c.axial.Least[loads.Wind], c.axial.Greatest[loads.Wind] = -gust, gust
	}
	c.unreduced = c.axial
	if err == nil && j.Switch(loading.ReduceLiveField.Name) {
		err = c.reduceLive(j)
	}
	if err != nil || !loading.ReducesRoofLive(j.Form) {
		return err
	}
	return c.axial.ReduceRoofLive(j)
}

func (c *column) reduceLive(j *job.Job) error {
	area := j.Number("floor_area")
	share, err := loading.ReduceLive(j, c.axial.Greatest[loads.Live]/area, area, loading.OnColumn)
	c.axial.Greatest[loads.Live] *= share
	return err
}

// joistsOnOne is how many of a run of joists a stud takes: those of its own width.
func (c *column) joistsOnOne(j *job.Job, link string, spacing float64) float64 {
	c.joistSpacing = max(c.joistSpacing, spacing)
	if c.width == 0 {
		j.Warn("one-joist", "Only one joist of "+job.Quote(link)+" is counted. For a stud, give its spacing.")
		return 1
	}
	count := c.width / spacing
	if j.Switch("in_line") {
		count = math.Ceil(count - 1e-9)
	}
	share := job.TextIf(count != 1, units.Digits(count, 3)+" times ")
	j.Assume("Each takes " + share + "the reaction of " + link + ", by the two spacings.")
	return count
}

// readSides reads what bends a beam-column.
func (c *column) readSides(j *job.Job) error {
	if !c.general {
		return nil
	}
	c.lost, c.pliesAsOne = j.Number("hole_area"), j.Switch("plies_as_one")
	c.edge, c.farEdge = j.Number("unbraced"), j.NumberOr("unbraced_bottom", c.length)
	c.basis.ReadWindDeflection(j)
	c.inWall = j.Switch("stud_factor")
	if c.inWall {
		j.Assume(studWallRule)
	}
	cantilever := j.Choice("supports") == "cantilever"
	if cantilever && c.ke < 2 {
		return job.Blame("ke", "A member that is free at its top buckles as if twice as long: Ke is 2.1.")
	}
	line := loading.Along(j, c.length)
	for axis, suffix := range [...]string{"_x", "_y"} {
		c.eccentricity[axis] = math.Abs(j.Number("eccentricity" + suffix))
		applied, err := line.List("loads" + suffix)
		if err != nil {
			return err
		}
		if len(applied) == 0 {
			continue
		}
		if c.unbraced[axis] == 0 {
			return job.Blame("length"+suffix, "A member that spans under a side load is not braced in that direction. "+
				"Clear this, or clear the side load if something else takes it.")
		}
		c.sides[axis] = &beams.Side{
			Loads: applied, Basis: c.basis, Length: c.length, Cantilever: cantilever, Edge: c.edge, FarEdge: c.farEdge,
			LiveLimit: j.Number("live_limit"), TotalLimit: j.Number("total_limit"),
		}
		if err := c.sides[axis].Analyze(); err != nil {
			return err
		}
	}
	for _, reading := range loading.WholeSpacing(j) {
		j.Suspect("tributary", reading)
	}
	if c.joistSpacing == 0 {
		line.WarnOfUnits()
	}
	return nil
}
