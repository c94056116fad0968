// Package spans has the calculator for how far joists and rafters span.
package spans

import (
	"cmp"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

var (
	rafterSpan = formula.Formula{
		Label: "Span after the rafter adjustments", Def: "L(k, L_0) = k * L_0", Unit: units.FeetInches,
	}
	equivalentSpan = formula.Formula{
		Label: "Span checked, allowing for the rafter adjustments", Def: "L(L_needed, k) = L_needed / k",
		Unit: units.FeetInches,
	}
)

func runSpan(j *job.Job) error {
	spec, basis, err := wood.ReadSpec(j)
	if err != nil {
		return err
	}
	s := &joists{
		basis: loading.Basis{Basis: basis, Options: loading.ReadSnowOption(j)}, eave: j.Number("eave"),
		eaveSnow:  snowOnEave(j),
		liveLimit: j.Number("live_limit"), totalLimit: j.Number("total_limit"), factor: 1,
		shared: spec.Service.Repetitive,
		area:   loads.ByCase{loads.Dead: j.Number("dead"), loads.Live: j.Number("live"), loads.Snow: j.Number("snow")},
	}
	if s.area == (loads.ByCase{}) {
		return job.Blame("dead", "Enter a load: with none, there is no limit to the span.")
	}
	var pitch float64
	if isRafter(j.Form) {
		s.area[loads.RoofLive], s.area[loads.Live] = s.area[loads.Live], 0
		pitch, err = readRafter(j, s)
		if err != nil {
			return err
		}
	}
	if err := s.readTie(j); err != nil {
		return err
	}
	if isMade(j.Form) {
		err = s.readMade(j, spec, pitch)
	}
	if err != nil {
		return err
	}
	s.basis.ReadHalfDead(j)
	j.Acting = s.area.Present()
	s.point[loading.ConcentratedCase(j.Acting)] = j.Number(loading.ConcentratedField.Name)
	s.plate, err = wood.ReadPlate(j, spec)
	if err != nil {
		return err
	}
	chosen, err := chooseJoist(j, s, spec)
	if err != nil {
		return err
	}
	j.Settle(calc.Inputs{"size": chosen.ID()})
	if chosen.Breadth() > chosen.spacing {
		return job.Blame("spacing", "The spacing is less than the thickness of the member.")
	}
	if j.IsTrial() {
		return judge(j, chosen, j.Number("span"))
	}
	if j.IsWeighing() && j.Has("span") {
		handDown(j, chosen, j.Number("span"))
		return judge(j, chosen, j.Number("span"))
	}
	chosen.describe(j)
	span := reportReach(j, chosen)
	if j.Has("span") {
		span = j.Number("span")
		err = checkNeededSpan(j, chosen, span)
	}
	if err != nil {
		return err
	}
	if err := checkBearing(j, chosen, span); err != nil {
		return err
	}
	if j.Failing() && j.Advises() {
		j.Answer.Advice = cmp.Or(bearingCure(j, chosen), shortfall(j, chosen, span)+" "+joistAdvice(j, chosen, span))
		crushes := func(c calc.Check) bool { return c.ID == "bearing" && !c.Passes() }
		if slices.ContainsFunc(j.Checks, crushes) && !sizing.FailsOnlyIn(j, "bearing") {
			j.Answer.Advice += " It needs a longer bearing too."
		}
	}
	reportAtSpan(j, chosen, span, pitch)
	if s.tied {
		reportThrust(j, chosen, span, pitch)
	}
	if j.Switch(cutsField.Name) {
		drawCuts(j, chosen, span)
	}
	addSpanViews(j, chosen)
	noteJoistLimits(j, s)
	return nil
}

// judge gives a trial its checks, without finding the greatest span.
func judge(j *job.Job, chosen joist, span float64) error {
	checks, err := chosen.eaveChecks(nil, span)
	for _, state := range limitStates {
		if chosen.combinations(state) != nil {
			checks = append(checks, chosen.check(nil, state, span/chosen.factor))
		}
	}
	for _, check := range checks {
		j.Check(check)
	}
	if chosen.section != nil {
		return err
	}
	needed, _ := chosen.bearing(nil, span)
	return cmp.Or(err, sizing.CheckEndBearing(j, needed, ""))
}

func checkBearing(j *job.Job, chosen joist, span float64) error {
	if chosen.section != nil {
		reportSeat(j, chosen, span)
		return nil
	}
	needed, heaviest := chosen.bearing(j.Sheet, span)
	return sizing.CheckEndBearing(j, needed, heaviest.String())
}

func bearingCure(j *job.Job, chosen joist) string {
	if chosen.section != nil {
		return beams.SeatCure(j)
	}
	return sizing.BearingCure(j)
}

// chooseJoist returns the size given or, with none, the smallest 2 in size that works or else the deepest.
func chooseJoist(j *job.Job, s *joists, spec *wood.Spec) (joist, error) {
	if s.isMade() {
		return chooseMade(j, s, spec)
	}
	if j.Has("size") {
		size, err := wood.ParseNominal(j.Choice("size"))
		if err != nil {
			return joist{}, job.Blame("size", err.Error())
		}
		return s.joist(*spec, size, j.Number("spacing"))
	}
	chosen, _ := s.smallest(*spec, 2, j.Number("spacing"), j.Number("span"))
	if chosen.Member == nil {
		return chosen, job.Blame("size", "This grade is not made in 2 in joists. Choose a size.")
	}
	return chosen, nil
}

var joistWidths = [...]int{4, 6, 8, 10, 12}

func (s *joists) smallest(spec wood.Spec, thickness int, spacing, span float64) (last joist, works bool) {
	var sizes [len(joistWidths)]wood.Size
	for i, width := range joistWidths {
		sizes[i] = wood.Nominal(thickness, max(width, thickness))
	}
	return s.firstOf(spec, sizes[:], spacing, span)
}

// firstOf returns the first of some sizes that spans so far, or else the last that exists.
func (s *joists) firstOf(spec wood.Spec, sizes []wood.Size, spacing, span float64) (last joist, works bool) {
	for _, size := range sizes {
		if candidate, err := s.joist(spec, size, spacing); err == nil {
			last = candidate
			if candidate.spans(span) {
				return last, true
			}
		}
	}
	return last, false
}

// reportReach gives the span that each limit state allows, and returns the least.
func reportReach(j *job.Job, chosen joist) float64 {
	recordAreaCombinations(j, chosen)
	least := chosen.governing()
	j.Report("span_in", "Greatest span", least.span, units.FeetInches)
	var stiffest reach
	for _, r := range chosen.reaches() {
		j.Sheet.Heading(r.Label + ", " + r.combination.String())
		chosen.under(r).span(j.Sheet, r.LimitState, r.combination)
		if r.Mark != calc.ByDeflection {
			j.Report(r.ID+"_span_in", r.Label+" allows", r.span, units.FeetInches)
		} else if stiffest.span == 0 || r.span < stiffest.span {
			stiffest = r
		}
	}
	if stiffest.span > 0 {
		j.Report("deflection_span_in", "Deflection allows", stiffest.span, units.FeetInches)
	}
	j.Sheet.Heading("Greatest span")
	unadjusted := j.Sheet.Given("The least of the spans above: "+strings.ToLower(least.Label), "L_0",
		least.span/chosen.factor, units.FeetInches, "")
	if chosen.factor != 1 {
		rafterSpan.Apply(j.Sheet, chosen.factor, unadjusted)
	}
	j.Answer = calc.Answer{
		Headline: j.Show(least.span, units.FeetInches), Value: "span_in",
		Detail: least.Label + " governs, " + least.combination.String(),
		Subject: chosen.SizeName(j.System()) + " " + chosen.MaterialName() + " at " +
			j.Show(chosen.spacing, units.Inches) + " on center",
	}
	return least.span
}

func recordAreaCombinations(j *job.Job, chosen joist) {
	if j.Sheet == nil {
		return
	}
	table := calc.Table{
		Columns: []string{
			"Combination", "Load", wood.DurationSymbol(chosen.Method), "Span by bending", "Span by shear",
		},
	}
	for _, c := range chosen.combinations(sizing.Bending) {
		if c.Of(chosen.area) > 0 {
			table.Rows = append(table.Rows, calc.Row(c.String(), j.Show(c.Of(chosen.area), units.PSF),
				units.Digits(c.Duration.Factor(chosen.Method), 3),
				j.Show(chosen.span(nil, sizing.Bending, c), units.FeetInches),
				j.Show(chosen.span(nil, sizing.Shear, c), units.FeetInches)))
		}
	}
	j.Sheet.Heading("Load combinations")
	j.Sheet.Add(calc.Step{Table: &table})
}

func checkNeededSpan(j *job.Job, chosen joist, needed float64) error {
	span := needed
	if chosen.factor != 1 {
		span = equivalentSpan.Apply(j.Sheet, needed, chosen.factor)
	}
	for _, r := range chosen.reaches() {
		j.Check(chosen.check(j.Sheet, r.LimitState, span))
	}
	if j.Has("size") {
		j.AnswerForSpan(chosen.SizeName(j.System()) + " for " + j.Show(needed, units.Feet))
		j.Answer.Subject = chosen.MaterialName() + " at " + j.Show(chosen.spacing, units.Inches) + " on center"
	} else {
		j.CaptionSize()
		j.Answer.Subject = chosen.MaterialName() + " at " + j.Show(chosen.spacing, units.Inches) + " on center, for " +
			j.Show(needed, units.Feet)
		j.Answer.Headline, j.Answer.Value = chosen.SizeName(j.System()), ""
	}
	handDown(j, chosen, needed)
	overhung, err := chosen.eaveChecks(j.Sheet, needed)
	for _, check := range overhung {
		j.Check(check)
	}
	return err
}

// shortfall explains a failure that the span as shown, to the nearest inch, would hide.
func shortfall(j *job.Job, chosen joist, needed float64) string {
	short := needed - chosen.governing().span
	if short <= 0 {
		return "The eave is too long for this size."
	}
	if short == needed {
		return "The thrust alone is too much for this size."
	}
	if short < 0.5 {
		return "This falls short of " + j.Show(needed, units.Feet) + " by less than " + j.Show(0.5, units.Inches) +
			", which a printed table would round away."
	}
	return "This does not reach " + j.Show(needed, units.Feet) + "."
}

func (j joist) smallestLike(spacing, span float64) (last joist, works bool) {
	if j.isMade() {
		return j.firstOf(*j.Spec, j.madeSizes(j.Spec, j.B), spacing, span)
	}
	return j.smallest(*j.Spec, j.Thickness, spacing, span)
}

func joistAdvice(j *job.Job, chosen joist, needed float64) string {
	for _, spacing := range [...]float64{chosen.spacing, min(chosen.spacing, 16), min(chosen.spacing, 12)} {
		if fix, works := chosen.smallestLike(spacing, needed); works {
			return fix.SizeName(j.System()) + " at " + j.Show(spacing, units.Inches) + " does."
		}
	}
	return "Try a higher grade, a thicker size or a beam under the middle."
}

func reportAtSpan(j *job.Job, chosen joist, span, pitch float64) {
	length := span + chosen.eave
	if pitch > 0 {
		j.Sheet.Heading("Sloped length")
		length = slopedLength.Apply(j.Sheet, length, pitch)
		j.Report("sloped_length_in", "Length along the slope", length, units.FeetInches)
	}
	if length > wood.StockLength && !chosen.isMade() {
		j.Warn("availability", "Lumber this long is rarely stocked. Ask the supplier.")
	}
	j.Report("spacing_in", "", chosen.spacing, units.Inches)
	j.Timber = []calc.Timber{chosen.timber(length)}
	tie, _ := units.None.Parse(j.Choice("tie_height"))
	j.Draw(figure.Joists{
		Span: span, Breadth: chosen.Breadth(), Depth: chosen.D, Spacing: chosen.spacing, Slope: pitch / 12, Tie: tie,
		Eave: chosen.eave, IJoist: chosen.section != nil, Centers: chosen.isMade(),
		Rafter: isRafter(j.Form),
		Size:   chosen.SizeName(j.System()), Load: j.ShowLoads(chosen.area, units.PSF),
	})
}
