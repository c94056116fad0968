package site

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/site/asce7"
	"kingpost/engine/loads"
	"kingpost/engine/units"
	"kingpost/tables"
)

// shaking is a building in an earthquake, in feet and pounds. Its lists are by level, from the lowest.
type shaking struct {
	asce7.Quake
	standard asce7.Standard
	// system has no ID where only R is known.
	system tables.SeismicSystem

	stories, heights, weights  []float64
	period, cs, baseShear, rho float64
	forces, diaphragms         []float64
}

func runSeismic(j *job.Job) (err error) {
	s := &shaking{standard: readStandard(j)}
	s.Quake = asce7.Quake{SDS: j.Number("sds"), SD1: j.Number("sd1"), S1: j.Number("s1"), Risk: readRisk(j)}
	s.SoftSite = s.needsSiteClass() && j.Choice("site_class") == "d"
	if j.Choice("site_class") == "f" {
		return job.Blame("site_class", "Site Class F is outside this method: it needs a study of the site's own response.")
	}
	if s.stories, err = readStories(j); err != nil {
		return err
	}
	for level := range s.stories {
		s.heights = append(s.heights, sum(s.stories[:level+1]))
	}
	s.heights[len(s.heights)-1] += feet(j, "roof_rise") / 2
	if s.weights, err = readWeights(j, s.standard, s.stories); err != nil {
		return err
	}
	if err := s.readSystem(j); err != nil {
		return err
	}
	s.shake(j)
	s.distribute(j.Sheet)
	s.report(j)
	s.describe(j)
	return nil
}

// needsSiteClass reports that ASCE 7-16 11.4.8 would change the result on soft soil.
func (s *shaking) needsSiteClass() bool { return s.standard == asce7.Of2016 && s.S1 >= 0.2 }

func (s *shaking) height() float64 { return s.heights[len(s.heights)-1] }

func (s *shaking) readSystem(j *job.Job) error {
	systems := tables.SeismicSystems()
	named := slices.IndexFunc(systems, func(system tables.SeismicSystem) bool { return system.ID == j.Choice("system") })
	s.system = systems[max(0, named)]
	r := j.NumberOr("r", s.system.R)
	switch {
	case named < 0 && r != s.system.R:
		s.system = tables.SeismicSystem{Name: "A system", Source: "as entered", R: r}
		j.Warn("unknown-system", "Only R is known, so it was not checked that the system is permitted at this height and category.")
		return nil
	case r > s.system.R:
		return job.Blame("r", "This system's R is at most "+units.Digits(s.system.R, 3)+".")
	}
	s.system.R = r
	category := s.Category()
	if category == "A" {
		return nil
	}
	switch limit := s.system.Limits[category[0]-'B']; {
	case limit == 0:
		return job.Blame("system", s.system.Name+" are not permitted in design category "+category+".")
	case s.height() > limit+1e-9:
		return job.Blame("story_heights", s.system.Name+" may be at most "+show(j, limit, units.Feet)+" high in design category "+
			category+", and this building is "+show(j, s.height(), units.Feet)+".")
	}
	return nil
}

func (s *shaking) shake(j *job.Job) {
	w := j.Sheet
	w.Heading("Base shear")
	w.Remark("Design category "+s.Category()+": the worst that S_DS, S_D1 or S_1 reaches.", "ASCE 7 11.6")
	w.Given("Importance factor", "I_e", s.Risk.SeismicImportance, units.None, "ASCE 7 Table 1.5-2")
	w.Given(s.system.Name, "R", s.system.R, units.None, s.system.Source)
	s.period = asce7.Period(w, s.height())
	var capped bool
	s.cs, capped = s.Response(w, s.system.R, s.period)
	if class := j.Choice("site_class"); capped && s.needsSiteClass() && (class == "" || class > "d") {
		j.Warn("soft-site", "The bound by SD1 lowers this force. With S1 of 0.2 or more, ASCE 7-16 11.4.8 raises that bound "+
			"on Site Class D, and lifts it on E without a site study. Give the site class, or confirm SD1.")
	}
	weight := formula.GivenCustomary(w, "Seismic weight of all levels", "W", sum(s.weights), units.Pounds, "ASCE 7 12.7.2")
	s.baseShear = asce7.BaseShear(w, s.cs, weight)
	s.rho = w.Given("Redundancy factor, which the forces below leave out", "ρ", j.NumberOr("rho", s.Redundancy()), units.None,
		"ASCE 7 12.3.4")
	if s.rho < s.Redundancy() {
		j.Assume("The walls meet the conditions of ASCE 7 12.3.4.2, as the ρ entered implies.")
	}
	s.Vertical(w)
}

func (s *shaking) distribute(w *calc.Sheet) {
	w.Heading("Distribution over the height")
	k, weighted := asce7.Exponent(w, s.period), make([]float64, len(s.weights))
	for i := range weighted {
		weighted[i] = asce7.WeightedHeight(w, s.weights[i], s.heights[i], k)
	}
	s.forces, s.diaphragms = make([]float64, len(weighted)), make([]float64, len(weighted))
	for i := range slices.Backward(weighted) {
		w.Heading(levelName(i+1, len(weighted)))
		s.forces[i] = asce7.LevelForce(w, s.baseShear, weighted[i], sum(weighted))
		s.diaphragms[i] = s.DiaphragmForce(w, sum(s.forces[i:]), sum(s.weights[i:]), s.weights[i], s.forces[i])
	}
}

func (s *shaking) report(j *job.Job) {
	force := func(name, label string, pounds float64) {
		j.ReportLoad(loads.Seismic, name, label, pounds, units.Pounds)
	}
	force("base_shear_lb", "Base shear, V", s.baseShear)
	j.Report("cs", "Coefficient, C_s", s.cs, units.None)
	j.Report("period_s", "Period, T (s)", s.period, units.None)
	j.Report("weight_lb", "Weight, W", sum(s.weights), units.Pounds)
	j.Report("rho", "Redundancy, ρ", s.rho, units.None)
	j.Report("ev", "Vertical effect, E_v / D", s.Vertical(nil), units.None)
	j.Report("sds", "", s.SDS, units.None)
	j.Report("r", "", s.system.R, units.None)
	j.Report("ie", "", s.Risk.SeismicImportance, units.None)
	if s.system.ID != "" {
		j.Report("overstrength", "Overstrength, Ω_0", s.system.Overstrength, units.None)
		j.Report("cd", "Deflection factor, C_d", s.system.Cd, units.None)
	}
	for i := range s.forces {
		force(numbered("force", i+1, "lb"), "", s.forces[i])
		force(numbered("shear", i+1, "lb"), "", sum(s.forces[i:]))
		force(numbered("diaphragm", i+1, "lb"), "", s.diaphragms[i])
		j.Report(numbered("weight", i+1, "lb"), "", s.weights[i], units.Pounds)
		j.Report(numbered("drift_limit", i+1, "in"), "", s.driftLimit(i), units.Inches)
	}
}

func (s *shaking) driftLimit(story int) float64 {
	return s.Risk.DriftRatio * units.Feet.Base(s.stories[story])
}

func (s *shaking) describe(j *job.Job) {
	j.Answer = calc.Answer{
		Headline: j.Show(s.baseShear, units.Pounds), Value: "base_shear_lb",
		Subject: "Base shear, in seismic design category " + s.Category(),
		Detail: units.Digits(s.cs, 3) + " of the weight, at strength level. Shear walls take it times ρ = " +
			units.Digits(s.rho, 3),
	}
	var stick figure.Elevation
	for i, force := range s.forces {
		stick.Levels = append(stick.Levels, figure.Level{Height: units.Feet.Base(s.heights[i]), Force: force, Weight: s.weights[i]})
	}
	j.Draw(figure.StoryForces{Elevations: []figure.Elevation{stick}})
	j.Pin("levels", "Forces by level", func() calc.Content { return calc.Content{Tables: []calc.Table{s.table(j)}} })
	j.Assume("The building is regular, and is analyzed by equivalent lateral forces, which are the same in both directions.",
		"The period is that of a building without moment frames.", notInHand)
	if s.Category() == "A" {
		j.Assume("Category A needs only 1% of each level's weight (ASCE 7 1.4). The greater forces of chapter 12 are given.")
	}
	j.Skip("Irregularities, torsion and P-delta effects", "Story drift: the limits are reported, and a shear wall gives its deflection",
		"Anchorage of heavy walls, and forces on chimneys and other parts")
	j.Related = append(j.Related, calc.Related{Label: "Share it among wall lines", Calculator: "wall-lines", Inputs: calc.Inputs{
		"load": "seismic", "force": job.AsInput(roundUp(s.forces[len(s.forces)-1])),
	}})
}

func (s *shaking) table(j *job.Job) calc.Table {
	table := calc.Table{Title: "Forces by level", Note: "At strength level. A diaphragm takes no ρ.", Columns: []string{"Level"}}
	for _, title := range [...]string{"Weight", "Force, F_x", "With ρ", "Story shear", "Diaphragm, F_px"} {
		table.Columns = append(table.Columns, j.Titled(title, units.Pounds))
	}
	table.Columns = append(table.Columns, j.Titled("Drift limit", units.Inches))
	for i, force := range slices.Backward(s.forces) {
		row := calc.Row(levelName(i+1, len(s.forces)))
		for _, pounds := range [...]float64{s.weights[i], force, s.rho * force, sum(s.forces[i:]), s.diaphragms[i]} {
			row = append(row, calc.Cell{Text: j.Figure(pounds, units.Pounds)})
		}
		table.Rows = append(table.Rows, append(row, calc.Cell{Text: j.Figure(s.driftLimit(i), units.Inches)}))
	}
	return table
}
