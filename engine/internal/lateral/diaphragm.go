package lateral

import (
	"cmp"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/sdpws"
	"kingpost/engine/units"
)

// maxSubdiaphragmAspect is that of ASCE 7 12.11.2.2.1.
const maxSubdiaphragmAspect = 2.5

// deck is a diaphragm under its load.
type deck struct {
	*design
	span, width float64
	// lineLoad is unfactored. shear is the design unit shear at the supports, and anchored that of the subdiaphragms.
	lineLoad, shear, anchored float64
	framing                   float64
	// cases names the column of the unblocked table, and is empty where the diaphragm may not go unblocked.
	cases string
}

var (
	deckShear = formula.Formula{
		Label: "Unit shear at the supports", Def: "v(w, L, W) = w * L / (2 * W)", Unit: units.PLF,
	}
	chordForce = formula.Formula{
		Label: "Chord force", Def: "T(w, x, L, W) = w * x * (L - x) / (2 * W)", Unit: units.Pounds,
	}
	spreadLoad   = formula.Formula{Label: "Load along the span, unfactored", Def: "w_0(P, L) = P / L", Unit: units.PLF}
	deckReaction = formula.Formula{
		Label: "Reaction on each wall line, unfactored", Def: "R_0(w_0, L) = w_0 * L / 2", Unit: units.Pounds,
	}
)

func runDiaphragm(j *job.Job) error {
	d, err := readDeck(j)
	if err != nil {
		return err
	}
	nailings := []build{{spacing: 6, unblocked: true}}
	if j.Has("boundary_spacing") {
		nailings = []build{{spacing: chosenInches(j.Form, "boundary_spacing")}}
	} else if isBlocked(j.Form) {
		nailings = deckNailings[1:]
	}
	c := d.catalog()
	chosen, err := c.choose(nailings)
	if err != nil {
		return err
	}
	j.Settle(c.sets(chosen))
	capacity := d.reportCapacity(chosen)
	zones := d.zones(chosen)
	drawing := figure.Diaphragm{Span: d.span, Width: d.width, Sheathing: j.Answer.Subject}
	for i, z := range zones {
		drawing.Zones = append(drawing.Zones, figure.Zone{Name: zoneName(i), To: z.to, Blocked: !z.unblocked})
	}
	if d.lineLoad > 0 {
		chord := d.reportForces(capacity, &drawing)
		d.recordZones(zones)
		if err = cmp.Or(d.checkChords(chord), d.reportCollector(&drawing)); err != nil {
			return err
		}
		d.reportSubdiaphragm(zones, &drawing)
		d.reportDeflection(zones)
		j.Answer.Headline, j.Answer.Value, j.Answer.Detail = chosen.nail+" "+d.nailing(chosen), "", j.Governs()
		j.Answer.Caption = "Nailing"
		j.Report("end_zone_ft", "", zones[0].to, units.Feet)
		const otherwise = "No nailing works. Try 3x framing, a wider diaphragm, or another line of shear wall."
		advice := ""
		if !d.try(chosen).works() && !j.IsTrial() {
			advice = c.advice(chosen, deckNailings, otherwise)
		}
		d.answerFailure(advice)
		j.Tabulate("what-works", "What works", func() calc.Table { return c.whatWorks(chosen, deckNailings, otherwise) })
	}
	j.Draw(drawing)
	j.Pin("zones", "Nailing", func() calc.Content { return d.zoneContent(zones) })
	j.Tabulate("capacities", "Capacity table", func() calc.Table {
		return c.capacities(chosen, deckNailings,
			"By the nail spacing at the boundary and at other panel edges, on "+job.AsInput(d.framing)+"x framing.")
	})
	d.noteDeckLimits()
	return nil
}

func readDeck(j *job.Job) (*deck, error) {
	common, err := readDesign(j)
	if err != nil {
		return nil, err
	}
	d := &deck{
		design: common, span: j.Number("span"), width: j.Number("width"), lineLoad: j.Number("line_load"),
		framing: chosenInches(j.Form, "framing_width"),
	}
	if limit := sdpws.MaxDiaphragmAspect(isBlocked(j.Form)); d.span > limit*d.width+hair {
		return nil, job.Blame("span", "The span may be at most "+j.Show(limit*d.width, units.Feet)+
			": 3 times the width unblocked, and 4 times blocked (SDPWS Table 4.2.2).")
	}
	if j.Has("load_case") && d.span <= sdpws.MaxDiaphragmAspect(false)*d.width+hair {
		if d.cases = "2-6"; j.Choice("load_case") == "1" {
			d.cases = "1"
		}
	}
	if strings.HasSuffix(units.Plain(j.Typed("line_load")), "k") {
		return nil, job.Blame("line_load", "A bare “k” could be either. Write “klf” for a load along the span, "+
			"or “kips” for the total.")
	}
	if j.InAlso("line_load") {
		d.lineLoad = spreadLoad.Apply(nil, d.lineLoad, d.span)
	}
	d.shear = deckShear.Apply(nil, d.factor()*d.lineLoad, d.span, d.width)
	if !j.Has("anchorage") {
		return d, nil
	}
	length, depth := j.Number("tie_spacing"), j.Number("subdiaphragm_depth")
	switch {
	case length > d.span+hair:
		return nil, job.Blame("tie_spacing", "The cross-ties cannot be farther apart than the span.")
	case depth > d.width+hair:
		return nil, job.Blame("subdiaphragm_depth", "The subdiaphragm cannot be deeper than the diaphragm is wide.")
	case length > maxSubdiaphragmAspect*depth+hair:
		return nil, job.Blame("subdiaphragm_depth",
			"The depth must be at least "+j.Show(length/maxSubdiaphragmAspect, units.Feet)+
				": a subdiaphragm spans at most 2.5 times its depth (ASCE 7 12.11.2.2.1).")
	case j.Number("anchor_spacing") > length+hair:
		return nil, job.Blame("anchor_spacing", "The anchors cannot be farther apart than the cross-ties.")
	}
	d.anchored = deckShear.Apply(nil, d.factor()*j.Number("anchorage"), length, depth)
	return d, nil
}

// reportForces returns the chord force.
func (d *deck) reportForces(capacity float64, drawing *figure.Diaphragm) float64 {
	w := d.Sheet
	w.Heading("Shear and chord force, " + d.combination())
	if d.InAlso("line_load") {
		spreadLoad.Apply(w, d.Number("line_load"), d.span)
	}
	unfactored := deckReaction.Apply(w, d.lineLoad, d.span)
	load := formula.Product(w, "Design load", "w", units.PLF, "ASCE 7 chapter 2", term("k", d.factor()),
		term("w_0", d.lineLoad))
	d.checkShear("shear", "Shear", "at the supports", deckShear.Apply(w, load, d.span, d.width), capacity)
	chord := chordForce.Apply(w, load, d.span/2, d.span, d.width)
	d.Report("unit_shear_plf", "Unit shear", d.shear, units.PLF)
	d.Report("chord_force_lb", "Chord force", chord, units.Pounds)
	d.Report("shear_lb", "Design shear at each support", d.shear*d.width, units.Pounds)
	d.Report("reaction_lb", "Reaction, unfactored", unfactored, units.Pounds)
	drawing.Load, drawing.Reaction = d.combination()+" = "+d.Show(load, units.PLF), d.Show(d.shear*d.width, units.Pounds)
	drawing.Chord = "Chord " + d.Show(chord, units.Pounds)

	reaction := calc.Reaction{Lateral: true}
	markOrigin(d.Job, &reaction)
	reaction.Least[d.load], reaction.Greatest[d.load] = unfactored, unfactored
	d.Reactions = []calc.Reaction{reaction, reaction}
	wall := d.Carry("load", "species", "method", "loading", "edition")
	wall["shear"], wall["length"] = units.Digits(unfactored, 6), d.Typed("width")
	d.Related = []calc.Related{{Label: "Design the shear wall under it", Calculator: "shear-wall", Inputs: wall}}
	return chord
}

// reportSubdiaphragm checks the one in the lightest zone.
func (d *deck) reportSubdiaphragm(zones []zone, drawing *figure.Diaphragm) {
	if d.anchored == 0 {
		d.Skip("Anchorage of concrete or masonry walls, and cross-ties")
		return
	}
	w, length, depth := d.Sheet, d.Number("tie_spacing"), d.Number("subdiaphragm_depth")
	drawing.TieSpacing, drawing.TieDepth = length, depth
	w.Heading("Subdiaphragm, " + d.combination())
	w.Given("Span between cross-ties over depth, at most 2.5", "L / W", length/depth, units.None, "ASCE 7 12.11.2.2.1")
	load := formula.Product(w, "Design anchorage force", "w", units.PLF, "ASCE 7 chapter 2", term("k", d.factor()),
		term("F_p", d.Number("anchorage")))
	last := len(zones) - 1
	d.checkShear("subdiaphragm-shear", "Subdiaphragm shear", "at the cross-ties, nailed as zone "+zoneName(last),
		deckShear.Apply(w, load, length, depth), zones[last].capacity)
	d.Report("subdiaphragm_shear_plf", "Subdiaphragm shear", d.anchored, units.PLF)
	d.Report("subdiaphragm_chord_lb", "Subdiaphragm chord force", chordForce.Apply(w, load, length/2, length, depth),
		units.Pounds)
	d.Report("tie_force_lb", "Cross-tie force",
		formula.Product(w, "Force in a cross-tie", "T_tie", units.Pounds, "", term("w", load), term("L", length)),
		units.Pounds)
	if d.Has("anchor_spacing") {
		force := formula.Product(w, "Force on a wall anchor", "T_anchor", units.Pounds, "", term("w", load),
			term("s", d.Number("anchor_spacing")))
		d.Report("anchor_force_lb", "Force on each wall anchor", force, units.Pounds)
	}
	if d.load == loads.Wind {
		d.Warn("anchorage-as-wind", "The anchorage force is taken as wind. That of ASCE 7 12.11.2 is seismic: "+
			"check it with Seismic as the kind of load.")
	}
	d.Assume("The subdiaphragms are nailed as the zones in which they lie, " +
		"with the boundary spacing along their cross-ties and chords. " +
		"Their shear is not added to that of the whole diaphragm.")
	d.Skip("Wall anchors, cross-ties and subdiaphragm chords themselves, " +
		"and the increase on their steel parts (ASCE 7 12.11.2.2.2)")
}

func (d *deck) noteDeckLimits() {
	d.Assume("A flexible, rectangular diaphragm without openings, simply supported under a uniform load, " +
		"and fastened to a wall or a collector along its whole width at each end.")
	d.noteLimits()
	d.Skip("The fastening to the walls", "The load in the other direction, which needs a calculation of its own",
		"The panels under gravity load and wind uplift",
		"Openings, cantilevers, torsion, and high-load diaphragms with several rows of nails")
	if !d.Has("deflection_limit") {
		d.Skip("Deflection against a limit")
	}
}
