package site

import (
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/site/asce7"
	"kingpost/engine/loads"
	"kingpost/engine/units"
	"kingpost/tables"
)

// building is a box with a flat or gable roof in the wind, in feet and psf.
type building struct {
	asce7.Wind
	standard asce7.Standard

	width, length, overhang, parapet float64
	stories                          []float64
	pitch, angle                     float64
	eave, rise, height               float64
	// top is the velocity pressure at the mean height, and internal is GCpi.
	top      asce7.Velocity
	internal float64
}

var (
	roofRise   = formula.Customary{Label: "Rise from eave to ridge", Def: "r(F, b) = F / 12 * b / 2", Unit: units.Feet}
	meanHeight = formula.Customary{Label: "Mean roof height", Def: "h(h_e, r) = h_e + r / 2", Unit: units.Feet, Clause: "ASCE 7 26.2"}
)

func runWind(j *job.Job) error {
	b, err := readBuilding(j)
	if err != nil {
		return err
	}
	b.expose(j)
	across, along := b.blow(j, true), b.blow(j, false)
	j.Report("mean_height_ft", "Mean roof height, h", units.Feet.Base(b.height), units.Feet)
	reportWind(j, "qh_kd_psf", "q_h with K_d", b.top.Q, units.PSF)
	j.Report("width_ft", "", j.Number("width"), units.Feet)
	j.Report("length_ft", "", j.Number("length"), units.Feet)
	j.Report("speed_mph", "", b.Speed, units.MPH)
	j.Report("kz", "", b.top.Kz, units.None)
	j.Report("kzt", job.TextIf(b.top.Kzt > 1, "Topography, K_zt"), b.top.Kzt, units.None)
	j.Report("ke", job.TextIf(b.Ke != 1, "Elevation, K_e"), b.Ke, units.None)
	b.reportForces(j, across, along)
	b.clad(j)
	b.describe(j, across, along)
	return nil
}

func reportWind(j *job.Job, name, label string, number float64, unit units.Unit) {
	j.ReportLoad(loads.Wind, name, label, unit.Base(number), unit)
}

func readBuilding(j *job.Job) (b *building, err error) {
	b = &building{
		standard: readStandard(j), width: feet(j, "width"), length: feet(j, "length"),
		overhang: feet(j, "overhang"), parapet: feet(j, "parapet"), pitch: j.Number("pitch"),
	}
	if b.stories, err = readStories(j); err != nil {
		return nil, err
	}
	w := j.Sheet
	w.Heading("The building")
	b.angle = asce7.RoofAngle(w, b.pitch)
	b.eave = formula.GivenCustomary(w, "Height of the eave", "h_e", sum(b.stories), units.Feet, "")
	b.rise = roofRise.Apply(w, b.pitch, b.width)
	if asce7.IsLowSlope(b.angle) {
		b.height = formula.GivenCustomary(w, "Mean roof height: the eave's, at 10° or less", "h", b.eave, units.Feet, meanHeight.Clause)
	} else {
		b.height = meanHeight.Apply(w, b.eave, b.rise)
	}
	return b, b.refusal(j)
}

func (b *building) refusal(j *job.Job) error {
	const slenderest = 4
	switch {
	case j.Choice("roof") != "gable":
		return job.Blame("roof", "A "+j.Choice("roof")+" roof is outside this method, which covers flat and gable roofs.")
	case j.Choice("enclosure") == "open":
		return job.Blame("enclosure", "An open building, such as a carport, is outside this method, which needs walls.")
	case b.angle > asce7.MaxRoofAngle+1e-9:
		return job.Blame("pitch", "A roof steeper than 12:12 (45°) is outside this method: its cladding figures stop there.")
	case b.height > asce7.MaxMeanHeight+1e-9:
		return job.Blame("story_heights", "The mean roof height is "+show(j, b.height, units.Feet)+". A building over "+
			show(j, asce7.MaxMeanHeight, units.Feet)+" is outside this method.")
	case b.parapet > 0 && !asce7.IsLowSlope(b.angle):
		return job.Blame("parapet", "A parapet on a roof steeper than 10° is outside this method.")
	case b.height > slenderest*min(b.width, b.length):
		narrow := "width"
		if b.length < b.width {
			narrow = "length"
		}
		return job.Blame(narrow, "A tower, over four times as high as it is wide, is outside this method for rigid buildings.")
	}
	return nil
}

// expose finds the wind at the site, and its pressure at the mean roof height.
func (b *building) expose(j *job.Job) {
	w, exposure := j.Sheet, j.Choice("exposure")
	w.Heading("Velocity pressure at the mean roof height")
	b.Speed, b.Kzt, b.Ke = j.Number("speed"), j.Number("kzt"), asce7.ElevationFactor(w, feet(j, "elevation"))
	b.Exposure, _ = tables.FindWindExposure(string(b.standard), exposure)
	if shape, steep := tables.FindWindFeature(j.Choice("topography"), exposure); steep {
		height, halfLength := feet(j, "hill_height"), feet(j, "hill_length")
		if asce7.SpeedsUp(height, halfLength, exposure) {
			b.Feature = asce7.NewFeature(w, shape, height, halfLength, feet(j, "crest_distance"))
		} else {
			j.Warn("gentle-feature", "This "+j.Choice("topography")+" is too low or too gentle to speed up the wind, so Kzt is 1.")
		}
	}
	b.top = b.At(w, b.height)
	w.Given("Gust factor of a rigid building", "G", asce7.Gust, units.None, "ASCE 7 26.11.1")
	b.internal, _ = tables.InternalPressure(j.Choice("enclosure"))
	w.Given("Internal pressure, with either sign", "GC_pi", b.internal, units.None, "ASCE 7 Table 26.13-1")
}

func (b *building) describe(j *job.Job, across, along *blow) {
	risk := readRisk(j)
	j.Answer = calc.Answer{
		Headline: show(j, across.total(), units.Pounds), Value: "across_total_lb",
		Subject: "Whole force across the ridge, at " + j.Show(b.Speed, units.MPH) + " in Exposure " + strings.ToUpper(j.Choice("exposure")),
		Detail:  show(j, along.total(), units.Pounds) + " along the ridge. At strength level: ASD takes 0.6 of each",
	}
	j.Assume("The main system is by the directional procedure of chapter 27, on each axis in turn. Pressures are at strength level.",
		"Each level takes the wall from half the story below to half the story above, with q_z at the middle of that band, "+
			"or the minimum load if that is more.",
		"q includes K_d = "+units.Digits(asce7.Directionality, 2)+". ASCE 7-22 applies it to each pressure instead, to the same end.", notInHand)
	j.Skip("Wind on both axes at once, and torsion (cases 2 to 4 of Fig. 27.3-8)", "Rake overhangs, porches, and the cladding of parapets")
	if b.standard == asce7.Of2022 && (risk.ID == "iii" || risk.ID == "iv") {
		j.Warn("tornado", "In much of the country ASCE 7-22 adds tornado loads for this risk category. They are not worked out here.")
	}
	j.Related = append(j.Related, calc.Related{Label: "Share it among wall lines", Calculator: "wall-lines", Inputs: calc.Inputs{
		"load": "wind", "force": job.AsInput(roundUp(across.forces[len(b.stories)])),
		"length": job.AsInput(b.length) + " ft", "lines": "0 ft; " + job.AsInput(b.length) + " ft",
	}})
}
