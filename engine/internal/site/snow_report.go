package site

import (
	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/site/asce7"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// snowCases are the loads that a roof hands to its members, in psf and feet. An area load passes them on.
type snowCases struct {
	uniform, flat, unbalanced, peak, sliding, eave, onRidge float64
	drift                                                   asce7.Surcharge
}

func (c snowCases) report(j *job.Job, label string) {
	load := func(name, label string, psf float64) {
		j.ReportLoad(loads.Snow, name, label, units.PSF.Base(psf), units.PSF)
	}
	load("snow_psf", label, c.uniform)
	j.Doubt("peak_snow_psf", "no drifted or unbalanced snow reaches it")
	load("balanced_snow_psf", "", c.uniform)
	j.Doubt("ridge_snow_psf", "it is no ridge beam, on which the unbalanced snow weighs more")
	load("ridge_snow_psf", "", max(c.uniform, c.onRidge))
	load("unbalanced_snow_psf", job.TextIf(c.unbalanced > c.uniform, "Unbalanced, at most"), c.unbalanced)
	load("peak_snow_psf", job.TextIf(c.peak > c.unbalanced, "Beside the wall, at most"), c.peak)
	load("drift_psf", "", c.drift.Load)
	j.Report("drift_ft", "", units.Feet.Base(c.drift.Width), units.Feet)
	load("sliding_psf", job.TextIf(c.sliding > 0, "Sliding surcharge"), c.sliding)
	load("eave_snow_psf", job.TextIf(c.eave > 0, "On an iced overhang"), c.eave)
}

func (r *snowRoof) report(j *job.Job) {
	const noOtherCase = "no minimum, drifted or unbalanced snow reaches it"
	load := func(name, label string, psf float64) {
		j.ReportLoad(loads.Snow, name, label, units.PSF.Base(psf), units.PSF)
	}
	surcharge := func(name, width, label string, s asce7.Surcharge) {
		load(name, job.TextIf(s.Load > 0, label+" surcharge"), s.Load)
		j.Report(width, job.TextIf(s.Load > 0, label+" width"), units.Feet.Base(s.Width), units.Feet)
	}
	load("ground_snow_psf", "", r.Ground)
	load("flat_snow_psf", "Flat roof, p_f", r.flat)
	j.Doubt("peak_snow_psf", noOtherCase)
	j.Report("cs", "Slope factor, C_s", r.cs, units.None)
	load("sloped_snow_psf", "Balanced, p_s", r.sloped)
	j.Doubt("peak_snow_psf", noOtherCase)
	load("minimum_snow_psf", job.TextIf(r.minimum > 0, "Minimum, p_m"), r.minimum)
	load("rain_on_snow_psf", job.TextIf(r.withRain > r.sloped, "Rain on snow"), r.withRain-r.sloped)
	snowCases{r.uniform, r.flat, r.unbalanced(), r.peak(), r.sliding.Load, r.eave, r.onRidge(j), r.worstDrift()}.report(j, "Uniform snow")
	load("leeward_rafter_psf", "", r.rafters)
	load("windward_slope_psf", "", r.windwardSlope)
	load("leeward_slope_psf", "", r.sloped)
	surcharge("unbalanced_surcharge_psf", "unbalanced_length_ft", "Unbalanced", r.ridge)
	surcharge("leeward_drift_psf", "leeward_drift_ft", "Leeward drift", r.leeward)
	surcharge("windward_drift_psf", "windward_drift_ft", "Windward drift", r.windward)
	surcharge("parapet_drift_psf", "parapet_drift_ft", "Parapet drift", r.parapet)
	j.Report("pitch", "", r.pitch, units.None)
	j.Report("ce", "", r.ce, units.None)
	j.Report("ct", "", r.ct, units.None)
	j.Report("density_pcf", "", units.PCF.Base(r.Density(nil)), units.PCF)
}

func (r *snowRoof) describe(j *job.Job) {
	j.Answer = calc.Answer{
		Headline: show(j, r.uniform, units.PSF), Value: "snow_psf", Detail: r.governs(),
		Subject: "Uniform snow on a " + pitchName(r.pitch) + " roof, from " + show(j, r.Ground, units.PSF) + " on the ground",
	}
	switch peak := show(j, r.peak(), units.PSF); {
	case r.peak() > r.unbalanced():
		j.Answer.Detail += ". Design also for " + peak + " beside the wall"
	case r.peak() > r.uniform:
		j.Answer.Detail += ". Design also for " + peak + " unbalanced"
	}
	j.Draw(figure.Snow{Density: units.PCF.Base(r.Density(nil)), Cases: r.drawnCases(j)})
	j.Tabulate("pitches", "By pitch", func() calc.Table { return snowByPitch(j, r.pitch) })
	level := "The loads are at service level"
	if r.Standard == asce7.Of2022 {
		level = "The ground snow is from the maps of ASCE 7-22, so the loads are at strength level"
	}
	j.Assume(level+", and act on the level projection of the roof.",
		"Each case stands alone: drifts, sliding and unbalanced snow lie on p_s, without the minimum or rain on snow.",
		"A drift that is wider than the roof is cut off at its edge.", notInHand)
	j.Skip("Partial loading of continuous members (7.5), and ponding", "Drifts from a separate building, and drifts that meet in a corner")
	if !hasStep(j.Form) {
		j.Skip("Drifts and sliding snow from a higher roof: none was entered")
	}
	j.Related = append(j.Related, calc.Related{Label: "Size the rafters", Calculator: "span", Inputs: calc.Inputs{
		"member": "rafter", "snow": job.AsInput(roundUp(r.peak())) + " psf", "loading": string(r.Standard),
	}})
}

func (r *snowRoof) governs() string {
	switch {
	case r.uniform > max(r.withRain, r.minimum):
		return "The local minimum governs"
	case r.minimum > r.withRain:
		return "The minimum for a low slope governs"
	case r.withRain > r.sloped:
		return "Balanced snow with rain on it governs"
	}
	return "Balanced snow governs"
}

func snowByPitch(j *job.Job, current float64) calc.Table {
	names := [...]string{"sloped_snow_psf", "snow_psf", "unbalanced_snow_psf"}
	table := calc.Table{Title: "This roof at other pitches", Columns: []string{
		"Pitch", j.Titled("Balanced", units.PSF), j.Titled("Uniform", units.PSF), j.Titled("With unbalanced", units.PSF),
	}}
	for _, pitch := range [...]float64{0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16} {
		sets := calc.Inputs{"pitch": job.AsInput(pitch)}
		other := j.With(sets)
		row := []calc.Cell{{Text: pitchName(pitch), Sets: sets, Current: pitch == current}}
		for _, name := range names {
			row = append(row, valueCell(j, &other, name, units.PSF))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// valueCell shows a value of another run of the calculator, or a dash if that run was refused.
func valueCell(j *job.Job, other *calc.Result, name string, unit units.Unit) calc.Cell {
	number, reported := other.Value(name)
	if !reported {
		return calc.Cell{Text: "—"}
	}
	return calc.Cell{Text: cell(j, number, unit)}
}
