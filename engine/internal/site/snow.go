package site

import (
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/site/asce7"
	"kingpost/engine/units"
	"kingpost/tables"
)

// snowRoof is a roof and its snow, in feet and psf.
type snowRoof struct {
	asce7.Snow
	pitch, angle float64
	// eaveToRidge is zero if it is not known.
	eaveToRidge float64
	ridged      bool

	ce, ct, cs                            float64
	flat, sloped, withRain, minimum, eave float64
	// uniform is the greatest of the cases that cover the roof evenly.
	uniform float64

	// rafters is the whole leeward load of short rafters. windwardSlope and ridge are the unbalanced case of others.
	rafters, windwardSlope float64
	ridge                  asce7.Surcharge

	leeward, windward, parapet, sliding asce7.Surcharge
}

var designSnow = formula.Customary{
	Label: "Uniform load to design for: the balanced load, the minimum, or the local one",
	Def:   "S(p_s, p_m, p_local) = max(p_s, p_m, p_local)", Unit: units.PSF,
}

// steepestUsual is the rise in 12 beyond which a bare number is more likely an angle.
const steepestUsual = 18

func runSnow(j *job.Job) error {
	r := &snowRoof{pitch: j.Number("pitch"), eaveToRidge: feet(j, "eave_to_ridge"), ridged: j.Choice("roof") != "monoslope"}
	r.Snow = asce7.Snow{
		Standard: readStandard(j), Risk: readRisk(j), Ground: psf(j, "ground_snow"), WinterWind: j.Number("winter_wind"),
	}
	for _, step := range [...]func(*job.Job) error{r.balance, r.unbalance, r.drift} {
		if err := step(j); err != nil {
			return err
		}
	}
	if text := j.Typed("pitch"); r.pitch > steepestUsual && isBare(text) {
		j.Warn("steep-pitch", "The pitch is taken as "+text+" in 12, which sheds most of the snow. If it is an angle, "+
			"type “"+text+" deg”.")
	}
	r.slide(j)
	r.report(j)
	r.describe(j)
	return nil
}

func (r *snowRoof) balance(j *job.Job) (err error) {
	w := j.Sheet
	w.Heading("Balanced snow")
	if r.ce, err = exposureFactor(j); err != nil {
		return err
	}
	r.ct = r.thermalFactor(j)
	r.flat = r.Flat(w, r.ce, r.ct)
	r.angle = asce7.RoofAngle(w, r.pitch)
	r.cs = r.SlopeFactor(w, r.angle, r.ct, r.sheds(j))
	r.sloped = asce7.Sloped(w, r.cs, r.flat)
	r.withRain = r.WithRain(w, r.sloped, r.angle, r.drainedWidth())
	r.minimum = r.Minimum(w, r.angle)
	r.uniform = designSnow.Apply(w, r.withRain, r.minimum, psf(j, "local_minimum"))
	r.eave = asce7.EaveIce(w, r.flat)
	return nil
}

// drainedWidth is W for rain on snow. A roof of unknown width is taken as wide enough to hold rain up to ½:12.
func (r *snowRoof) drainedWidth() float64 {
	const wideRoof = 120
	if r.eaveToRidge == 0 {
		return wideRoof
	}
	return r.eaveToRidge
}

func exposureFactor(j *job.Job) (float64, error) {
	ce, source := j.Number("ce"), "as entered"
	if !j.Has("ce") {
		var tabulated bool
		if ce, tabulated = tables.SnowExposure(j.Choice("exposure"), j.Choice("roof_exposure")); !tabulated {
			return 0, job.Blame("roof_exposure", "No roof is sheltered in this terrain. Choose partly exposed, or another terrain.")
		}
		source = "ASCE 7 Table 7.3-1"
	}
	return j.Sheet.Given("Exposure factor", "C_e", ce, units.None, source), nil
}

func (r *snowRoof) thermalFactor(j *job.Job) float64 {
	const label = "Thermal factor"
	if j.Has("ct") {
		return j.Sheet.Given(label, "C_t", j.Number("ct"), units.None, "as entered")
	}
	if ct, tabulated := tables.SnowThermal(string(r.Standard), j.Choice("thermal")); tabulated {
		return j.Sheet.Given(label, "C_t", ct, units.None, "ASCE 7 Table 7.3-2")
	}
	if j.Has("r_value") {
		return r.HeatedRoof(j.Sheet, j.Number("r_value"))
	}
	return j.Sheet.Given(label+", the greatest of any R-value", "C_t", asce7.ColdRoof, units.None, "ASCE 7-22 Table 7.3-3")
}

// sheds reports that the roof may take the slippery line. A warm roof with little insulation forms ice dams.
func (r *snowRoof) sheds(j *job.Job) bool {
	const insulated = 30
	if !j.Switch("slippery") {
		return false
	}
	if r.Standard == asce7.Of2016 && r.IsWarm(r.ct) && j.Number("r_value") < insulated {
		j.Warn("ice-dams", "A warm roof counts as slippery only with an R-value of 30 or more, so this one was not taken as slippery.")
		return false
	}
	return true
}

func (r *snowRoof) needsWinterWind(purpose string) error {
	if r.Standard == asce7.Of2022 && r.WinterWind == 0 {
		return job.Blame("winter_wind", "ASCE 7-22 needs this for "+purpose+". It is on the ASCE Hazard Tool.")
	}
	return nil
}

func (r *snowRoof) unbalance(j *job.Job) error {
	if !r.ridged || !asce7.IsUnbalanced(r.pitch) || r.Ground == 0 {
		return nil
	}
	j.Sheet.Heading("Unbalanced snow")
	framing, short := j.Choice("framing"), r.eaveToRidge <= asce7.ShortFetch+1e-9
	if short && framing != "trusses" {
		r.rafters = r.LeewardRafters(j.Sheet)
	}
	switch {
	case r.eaveToRidge == 0 && framing == "trusses":
		return job.Blame("eave_to_ridge", "The unbalanced snow on trusses needs this.")
	case r.eaveToRidge == 0:
		j.Warn("unbalanced-width", "The unbalanced snow is that of rafters with at most "+show(j, asce7.ShortFetch, units.Feet)+
			" from eave to ridge. Enter that distance for a wider roof, or for trusses.")
		return nil
	case short && framing == "rafters":
		return nil
	}
	if err := r.needsWinterWind("the unbalanced snow"); err != nil {
		return err
	}
	r.windwardSlope, r.ridge = r.Unbalanced(j.Sheet, r.sloped, r.pitch, r.eaveToRidge)
	return nil
}

func (r *snowRoof) drift(j *job.Job) error {
	step, parapet, length := feet(j, "step"), feet(j, "parapet"), feet(j, "lower_length")
	if step == 0 && parapet == 0 {
		return nil
	}
	if err := r.needsWinterWind("drifts"); err != nil {
		return err
	}
	w := j.Sheet
	if clear, drifts := r.roomBeside(j, "Snow at the step", step); drifts {
		w.Heading("Leeward drift, off the higher roof")
		r.leeward = r.Leeward(w, feet(j, "upper_length"), length, clear)
		w.Heading("Windward drift, along this roof")
		r.windward = r.Windward(w, length, clear)
	}
	if clear, drifts := r.roomBeside(j, "Drift at the parapet", parapet); drifts {
		r.parapet = r.Windward(w, length, clear)
	}
	return nil
}

// roomBeside returns the clear height at a wall, and whether snow drifts there.
func (r *snowRoof) roomBeside(j *job.Job, heading string, wall float64) (clear float64, drifts bool) {
	if wall == 0 {
		return 0, false
	}
	j.Sheet.Heading(heading)
	if clear, drifts = r.ClearHeight(j.Sheet, r.sloped, wall); !drifts {
		j.Sheet.Remark("There is no drift: it needs snow, and a clear height of a fifth of its depth.", "ASCE 7 7.7.1")
	}
	return clear, drifts
}

func (r *snowRoof) slide(j *job.Job) {
	if !j.Has("upper_eave_to_ridge") {
		return
	}
	j.Sheet.Heading("Sliding snow")
	if !asce7.Slides(j.Number("upper_pitch"), j.Switch("upper_slippery")) {
		j.Sheet.Remark("The higher roof is too flat for its snow to slide.", "ASCE 7 7.9")
		return
	}
	flat := r.flat
	if j.Has("upper_flat_snow") {
		flat = psf(j, "upper_flat_snow")
	}
	r.sliding = asce7.Surcharge{Load: asce7.Sliding(j.Sheet, flat, feet(j, "upper_eave_to_ridge")), Width: asce7.SlidingWidth}
}

// unbalanced is the uniform load that covers every case away from a drift.
func (r *snowRoof) unbalanced() float64 { return max(r.uniform, r.rafters, r.sloped+r.ridge.Load) }

// onRidge is the even load that would weigh on a ridge beam as the unbalanced snow does. Trusses have no such beam.
func (r *snowRoof) onRidge(j *job.Job) float64 {
	if r.ridge.Load == 0 || j.Choice("framing") == "trusses" {
		return r.rafters / 2
	}
	share := min(1, r.ridge.Width/r.eaveToRidge)
	return max(r.rafters/2, (r.windwardSlope+r.sloped)/2+r.ridge.Load*share*(1-share/2))
}

// worstDrift is a triangle that covers every drift.
func (r *snowRoof) worstDrift() asce7.Surcharge {
	return asce7.Surcharge{
		Load:  max(r.leeward.Load, r.windward.Load, r.parapet.Load),
		Width: max(r.leeward.Width, r.windward.Width, r.parapet.Width),
	}
}

// peak is the greatest load anywhere on the roof, but for its overhangs.
func (r *snowRoof) peak() float64 {
	return max(r.unbalanced(), r.sloped+r.worstDrift().Load, r.sloped+r.sliding.Load)
}
