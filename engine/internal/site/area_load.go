package site

import (
	"cmp"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/site/asce7"
	"kingpost/engine/loads"
	"kingpost/engine/units"
	"kingpost/tables"
)

// surface is a roof, a floor or a wall, in psf.
type surface struct {
	use    tables.LiveLoad
	layers []layer
	// own is the weight of an area of the surface itself, where loads has it on plan.
	own   float64
	loads loads.ByCase
	// seismic is what counts in the seismic weight, snow aside.
	seismic float64
	snow    snowCases
}

var (
	deadOnPlan = formula.Customary{
		Label: "Dead load on plan, at a rise F in 12", Def: "D(D_s, F) = D_s * sqrt(1 + (F / 12)^2)", Unit: units.PSF,
	}
	withPartitions = formula.Customary{
		Label: "With movable partitions", Def: "L(L_o) = L_o + 15", Unit: units.PSF, Clause: "ASCE 7 4.3.2",
	}
	seismicLoad = formula.Customary{
		Label: "Seismic weight, with partitions and a quarter of stored goods",
		Def:   "w(D, w_p, L_s) = D + w_p + 0.25 * L_s", Unit: units.PSF, Clause: "ASCE 7 12.7.2",
	}
	wholeWeight = formula.Customary{Label: "Seismic weight of the area", Def: "W(A, w, w_s) = A * (w + w_s)", Unit: units.Pounds}
	wallWeight  = formula.Customary{Label: "Weight along the wall", Def: "w_D(D, h) = D * h", Unit: units.PLF}
)

func runAreaLoad(j *job.Job) error {
	standard, s := readStandard(j), &surface{}
	if err := s.weigh(j); err != nil {
		return err
	}
	s.occupy(j)
	s.readSnow(j)
	s.loads[loads.Wind] = psf(j, "wind")
	s.report(j, standard)
	s.limit(j)
	s.describe(j)
	return nil
}

func (s *surface) weigh(j *job.Job) (err error) {
	if s.layers, err = readLayers(j); err != nil {
		return err
	}
	if other := psf(j, "dead"); other > 0 {
		s.layers = append(s.layers, layer{cmp.Or(job.TextIf(s.layers != nil, "Other dead load"), "Dead load"), "as entered", other})
	}
	if s.layers == nil && !j.Has("dead") {
		return job.Blame("layers", "Give the layers, or the dead load; one of them is needed.")
	}
	table := calc.Table{Columns: []string{"Layer", "Weight", "Source"}, Prose: true}
	for _, l := range s.layers {
		s.own += l.load
		table.Rows = append(table.Rows, calc.Row(l.name, show(j, l.load, units.PSF), l.source))
	}
	w := j.Sheet
	w.Heading("Dead load")
	w.Add(calc.Step{Table: &table})
	s.loads[loads.Dead] = formula.GivenCustomary(w, "All the layers", "D_s", s.own, units.PSF, "")
	if pitch := j.Number("pitch"); pitch > 0 {
		s.loads[loads.Dead] = deadOnPlan.Apply(w, s.own, pitch)
	}
	return nil
}

// findUse returns one with no ID if the table has none.
func findUse(id string) tables.LiveLoad {
	all := tables.LiveLoads()
	if i := slices.IndexFunc(all, func(use tables.LiveLoad) bool { return use.ID == id }); i >= 0 {
		return all[i]
	}
	return tables.LiveLoad{}
}

// occupy finds the live loads, and the weight that an earthquake moves.
func (s *surface) occupy(j *job.Job) {
	w := j.Sheet
	w.Heading("Live load")
	s.use = findUse(j.Choice("use"))
	if s.use.ID != "" {
		of := loads.Live
		if s.use.ID == roofUse {
			of = loads.RoofLive
		}
		s.loads[of] = formula.GivenCustomary(w, s.use.Name, of.String(), s.use.PSF, units.PSF,
			s.use.Source+job.TextIf(s.use.OneSource, ", from one copy"))
	}
	s.override(j, loads.Live, "live")
	s.override(j, loads.RoofLive, "roof_live")
	var partitions, stored float64
	if s.use.Storage {
		stored = s.loads[loads.Live]
	}
	if j.Switch("partitions") {
		partitions = 10
		if s.loads[loads.Live] < 80 {
			s.loads[loads.Live] = withPartitions.Apply(w, s.loads[loads.Live])
		}
	}
	w.Heading("Weight")
	s.seismic = seismicLoad.Apply(w, s.loads[loads.Dead], partitions, stored)
}

func (s *surface) override(j *job.Job, of loads.Case, name string) {
	if !j.Has(name) {
		return
	}
	least := s.loads[of]
	s.loads[of] = formula.GivenCustomary(j.Sheet, "As entered", of.String(), psf(j, name), units.PSF, "")
	if s.loads[of] < least-1e-9 {
		j.Warn("below-code", "The "+strings.ReplaceAll(name, "_", " ")+" load is under the "+show(j, least, units.PSF)+
			" that "+s.use.Source+" gives for this use.")
	}
}

// readSnow takes with a linked snow load the other cases of the roof that it is from.
func (s *surface) readSnow(j *job.Job) {
	uniform := psf(j, "snow")
	s.loads[loads.Snow] = uniform
	s.snow = snowCases{uniform: uniform, flat: uniform, unbalanced: uniform, peak: uniform}
	for _, source := range j.Sources("snow") {
		if pitch := source.Other("pitch").Base; j.Typed("pitch") != "" && pitch > j.Number("pitch")+0.01 {
			j.Warn("snow-pitch", "The snow of "+job.Quote(source.Link.Member)+" is that of a steeper roof, "+pitchName(pitch)+
				", which may hold less. Work out this roof's own.")
		}
		other := func(name string) float64 { return units.PSF.Number(source.Other(name).Base, units.US) }
		s.snow = snowCases{
			uniform: uniform, flat: cmp.Or(other("flat_snow_psf"), uniform),
			unbalanced: max(uniform, other("unbalanced_snow_psf")), peak: max(uniform, other("peak_snow_psf")),
			sliding: other("sliding_psf"), eave: other("eave_snow_psf"), onRidge: other("ridge_snow_psf"),
			drift: asce7.Surcharge{Load: other("drift_psf"), Width: inFeet(source.Other("drift_ft").Base)},
		}
	}
}

func (s *surface) report(j *job.Job, standard asce7.Standard) {
	load := func(of loads.Case, name, label string) {
		j.ReportLoad(of, name, job.TextIf(s.loads[of] != 0, label), units.PSF.Base(s.loads[of]), units.PSF)
	}
	load(loads.Dead, "dead_psf", "Dead load")
	j.ReportLoad(loads.Dead, "surface_dead_psf", job.TextIf(s.own != s.loads[loads.Dead], "Dead load on the slope"), units.PSF.Base(s.own), units.PSF)
	load(loads.Live, "live_psf", "Floor live load")
	j.Values[len(j.Values)-1].Storage = s.use.Storage
	// With no use, a live load that was forgotten would pass down a link as if it were a typed zero.
	unsaid := !j.Has("use") && !j.Has("live") && !j.Has("roof_live")
	if unsaid && !j.Has("snow") {
		doubtLiveLoad(j, loads.Live, "living", "usual_live_psf", "it has no floor live load")
	}
	load(loads.RoofLive, "roof_live_psf", "Roof live load")
	if unsaid && s.snow.uniform < findUse(roofUse).PSF {
		doubtLiveLoad(j, loads.RoofLive, roofUse, "usual_roof_live_psf", "it has no roof live load")
	}
	s.snow.report(j, job.TextIf(s.snow.uniform > 0, "Snow load"))
	j.ReportLoad(loads.Snow, "flat_snow_psf", "", units.PSF.Base(s.snow.flat), units.PSF)
	load(loads.Wind, "wind_psf", "Wind pressure")
	point := 0.0
	if tables.Published(s.use.Concentrated) {
		point = s.use.Concentrated
	}
	j.Report("concentrated_lb", job.TextIf(point > 0, "Or at one point"), point, units.Pounds)
	if point > 0 && !s.use.Confirmed {
		j.Assume("The concentrated load of this use was not found in a copy of " + s.use.Source + ": confirm it.")
	}
	if slices.Contains(outdoorUses, s.use.ID) {
		j.Report(job.OutdoorsValue, "", 1, units.None)
	}
	j.Report("pitch", "", j.Number("pitch"), units.None)
	j.Report("seismic_psf", "", units.PSF.Base(s.seismic), units.PSF)
	if j.Has("area") {
		area := units.SquareFeet.Number(j.Number("area"), units.US)
		weight := wholeWeight.Apply(j.Sheet, area, s.seismic, asce7.SnowWeight(j.Sheet, standard, s.snow.flat))
		j.Report("weight_lb", "Seismic weight", weight, units.Pounds)
		j.Report("area_ft2", "", j.Number("area"), units.SquareFeet)
	}
	if j.Has("height") {
		j.ReportLoad(loads.Dead, "dead_plf", "Along the wall", units.PLF.Base(wallWeight.Apply(j.Sheet, s.own, feet(j, "height"))), units.PLF)
	}
}

// doubtLiveLoad has the members that link to the last value reported try the live load of a use too.
func doubtLiveLoad(j *job.Job, of loads.Case, use, name, unless string) {
	j.Doubt(name, unless)
	j.ReportLoad(of, name, "", units.PSF.Base(findUse(use).PSF), units.PSF)
}

// limit reports the n of each L/n, which is zero where there is no limit.
func (s *surface) limit(j *job.Job) {
	kind, finish := "floor", ""
	switch use := j.Choice("use"); use {
	case "":
		return
	case roofUse, wallUse:
		kind, finish = use, j.Choice("finish")
	}
	limits := tables.DeflectionLimits()
	l := limits[slices.IndexFunc(limits, func(l tables.DeflectionLimit) bool { return l.Surface == kind && l.Finish == finish })]
	if !tables.Published(l.Total) {
		l.Total = 0
	}
	j.Sheet.Heading("Deflection limits, as the n of L/n")
	j.Report("live_limit", "Live load limit, L/", j.Sheet.Given("Under live load, snow or wind", "n", l.Live, units.None, l.Source), units.None)
	if j.Report("total_limit", job.TextIf(l.Total > 0, "Total load limit, L/"), l.Total, units.None); l.Total > 0 {
		j.Sheet.Given("Under dead and live load", "n", l.Total, units.None, l.Source)
	}
}

func (s *surface) describe(j *job.Job) {
	var drawn figure.AreaLoad
	for _, l := range s.layers {
		drawn.Layers = append(drawn.Layers, figure.NamedLoad{Name: l.name, Load: units.PSF.Base(l.load)})
	}
	var others []string
	for of, name := range [...]string{loads.Live: "floor live", loads.RoofLive: "roof live", loads.Snow: "snow", loads.Wind: "wind"} {
		if load := s.loads[of]; name != "" && load != 0 {
			others = append(others, show(j, load, units.PSF)+" "+name)
			drawn.Loads = append(drawn.Loads, figure.NamedLoad{Name: strings.ToUpper(name[:1]) + name[1:], Load: units.PSF.Base(load)})
		}
	}
	j.Answer = calc.Answer{
		Headline: show(j, s.loads[loads.Dead], units.PSF), Value: "dead_psf",
		Subject: "Dead load" + job.TextIf(j.Number("pitch") > 0, " on plan") + job.TextIf(j.Has("use"), ": "+strings.ToLower(j.ChoiceName("use"))),
		Detail:  job.TextIf(others != nil, "With "+strings.Join(others, ", ")),
	}
	j.Draw(drawn)
	offerMaterials(j)
	j.Assume("The weights of materials are guidance: use the maker's where they are known.")
	j.Skip("Reductions of live load for a large area, which belong to each member", "Loads on guards, and the weight of tubs, tanks and machines")
}
