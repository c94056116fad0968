package lateral

import (
	"cmp"
	"math"
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// carried is what the links of a wall bring it.
type carried struct {
	// shear is that of the diaphragms, unfactored.
	shear loads.ByCase
	// above bounds the forces of the end posts that stand on this wall's, and posts counts them.
	above calc.Reaction
	posts int
	// lowest is by kind of load. quake is what the seismic forces were found with.
	lowest [loads.Seismic + 1]lowest
	quake  calc.Quake
}

// readCarried follows the links. It takes no reaction in part.
func readCarried(j *job.Job, kinds []loads.Case) (c carried, err error) {
	links := job.Items(j.Text("carries"))
	if j.Typed("carries") != "" && len(links) == 0 {
		return c, job.Blame("carries", noLink)
	}
	if len(links) > 0 {
		j.Sheet.Heading("Loads from the project, unfactored")
	}
	for i, link := range links {
		reaction, err := j.Linked("carries", link)
		if err != nil {
			return c, err
		}
		problem := unfit(reaction, kinds)
		if slices.Contains(links[:i], link) {
			problem = " is listed twice."
		}
		if problem != "" {
			return c, job.Blame("carries", job.Quote(link)+problem)
		}
		c.add(j.Sheet, link, reaction)
	}
	return c, nil
}

const noLink = "Name a diaphragm's support, such as D1:2, or clear this."

// swing is the size of a force that acts either way.
func swing(r calc.Reaction, kind loads.Case) float64 {
	return max(math.Abs(r.Least[kind]), math.Abs(r.Greatest[kind]))
}

// unfit says why a wall under these kinds of load cannot carry a reaction, and is empty if it can.
func unfit(r calc.Reaction, kinds []loads.Case) string {
	if !r.Lateral && !r.Overturning {
		return " is a vertical reaction. A shear wall carries diaphragms and the posts of a shear wall here; " +
			"enter weight as its dead load."
	}
	for kind := loads.Dead; kind <= loads.Seismic; kind++ {
		weight := r.Overturning && kind < loads.Wind
		if swing(r, kind) > 0 && !weight && !slices.Contains(kinds, kind) {
			return " has a kind of load that this wall is not checked for. Give the two the same kind, " +
				"or check this wall for both."
		}
	}
	return ""
}

func (c *carried) add(w *calc.Sheet, link string, r calc.Reaction) {
	for kind := loads.Dead; kind <= loads.Seismic; kind++ {
		force := swing(r, kind)
		if force > 0 {
			w.Given("Reaction of "+link, kind.String(), force, units.Pounds, "")
		}
		if r.Lateral {
			c.shear[kind] += force
			c.lowest[kind].add(force, r.StoryAbove)
			continue
		}
		c.above.Greatest[kind] = max(c.above.Greatest[kind], force)
	}
	if r.Lateral {
		c.quake = job.WorseQuake(c.quake, r.Quake)
		return
	}
	if c.posts++; c.posts == 1 || r.Least[loads.Dead] < c.above.Least[loads.Dead] {
		c.above.Least[loads.Dead] = r.Least[loads.Dead]
	}
}

var (
	ownForce = formula.Formula{
		Label: "Seismic force of the wall's own weight", Def: "F_w(C_s, w, H, L) = C_s * w * H * L", Unit: units.Pounds,
		Clause: "ASCE 7 12.8.1",
	}
	shearAtBase = formula.Formula{
		Label: "Shear at the base, unfactored", Def: "E(E_top, F_w) = E_top + F_w", Unit: units.Pounds,
	}
	shearHeight = formula.Formula{
		Label: "Height at which that shear acts", Def: "h_V(E_top, h, F_w, H) = (E_top * h + F_w * H / 2) / (E_top + F_w)", Unit: units.Feet,
	}
)

// under returns the wall under one kind of load.
func (l wall) under(kind loads.Case) *wall {
	l.design = l.design.under(kind)
	l.shear, l.arm, l.redundancy = l.Number("shear")+l.carried.shear[kind], l.height, 1
	limit := "drift_limit"
	if kind == loads.Wind {
		l.shear += l.Number("wind")
		if isBoth(l.Form) {
			limit = "wind_drift_limit"
		}
	} else {
		l.shear += l.Number("seismic")
		l.redundancy = l.Number("redundancy")
		l.addOwnWeight()
	}
	l.doubtStoryAbove()
	if l.chord != nil {
		l.driftLimit = l.Number(limit) * l.height
	}
	return &l
}

// addOwnWeight adds the force of the wall's own mass, which acts at half its height.
func (l *wall) addOwnWeight() {
	if !l.Has("wall_weight") {
		return
	}
	w, top, height, length := l.Sheet, l.shear, l.height+l.Number("parapet"), l.length
	for _, o := range l.openings {
		if o.Height >= l.height-hair {
			length -= o.To - o.From
		}
	}
	w.Heading("The wall's own weight")
	own := ownForce.Apply(w, l.Number("seismic_coefficient"), l.Number("wall_weight"), height, length)
	l.Report("own_seismic_lb", "Seismic force of its own weight", own, units.Pounds)
	l.shear, l.arm = shearAtBase.Apply(w, top, own), shearHeight.Apply(w, top, l.height, own, height)
}

// walls is one wall under each kind of load that acts on it.
type walls []*wall

func readWalls(j *job.Job) (all walls, err error) {
	l := wall{
		closeStuds: j.Number("stud_spacing") <= 16+hair || j.Switch("studs_crossed"),
		back: build{
			panel:   panel{j.Choice("back_sheathing"), j.Choice("back_nail"), chosenInches(j.Form, "back_thickness")},
			spacing: chosenInches(j.Form, "back_edge_spacing"),
		},
	}
	if l.design, err = readDesign(j); err != nil {
		return nil, err
	}
	if l.line, err = readLine(j); err != nil {
		return nil, err
	}
	l.overGypsum, l.rows = l.sheathing.overGypsum, l.sheathing.rows(j.Number("stud_spacing"), l.blocked)
	kinds := []loads.Case{l.load}
	if isBoth(j.Form) {
		kinds = []loads.Case{loads.Seismic, loads.Wind}
	}
	if l.carried, err = readCarried(j, kinds); err != nil {
		return nil, err
	}
	for _, kind := range kinds {
		all = append(all, l.under(kind))
	}
	if wallLoaded(j.Form) {
		all = slices.DeleteFunc(all, func(l *wall) bool { return l.shear == 0 && l.carried.above.Greatest[l.load] == 0 })
	}
	if wallLoaded(j.Form) && (len(all) == 0 || slices.ContainsFunc(all, func(l *wall) bool { return l.shear == 0 })) {
		return nil, job.Blame("carries", "The posts of the wall above bring its overturning, but not its shear. "+
			"Enter the whole shear on this wall.")
	}
	if all[0].load == loads.Seismic {
		quake := job.WorseQuake(l.carried.quake, j.Quake("shear", "seismic", "seismic_coefficient"))
		err = cmp.Or(l.sheathing.limitSeismic(j), l.refuseResponse(quake.Response))
		doubtQuake(j, quake)
	}
	return all, err
}

// try rates a build under the load that asks most of it.
func (all walls) try(b build) (worst option) {
	for i, l := range all {
		if o := l.try(b); i == 0 || o.ratio > worst.ratio {
			worst = o
		}
	}
	return worst
}
