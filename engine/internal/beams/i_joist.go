package beams

import (
	"cmp"
	"slices"
	"strconv"

	"kingpost/engine/analysis"
	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/nds"
	"kingpost/engine/units"
	"kingpost/tables"
)

// IJoist is one or more prefabricated I-joists side by side, by their maker's values for one.
type IJoist struct {
	height, plf, moment, shear, endReaction, innerReaction, ei, k float64
	plies, temperature                                            float64
	// A joist from the list has its series and its row, from which its reactions are found, and a choice of stiffeners.
	series     *tables.JoistSeries
	listed     *tables.IJoist
	stiffeners string
}

const iJoistTable = "NDS Table 7.3.1"

func joistField(name, label string, unit units.Unit, lowest, highest float64, help string) job.Field {
	return job.Field{
		Name: "joist_" + name, Label: label, Kind: calc.List, Unit: unit, Min: lowest, Max: highest, Help: help,
		Required: name != "interior_reaction", When: wood.IsTyped(wood.IJoistID), Strict: true,
	}
}

// joistWeightField is asked beside a listed joist too, where the list has no weight.
func joistWeightField() job.Field {
	field := joistField("weight", "Weight", units.PLF, 0.5, 30, "Of one joist.")
	field.When = func(form *job.Form) bool {
		if !isListedJoist(form) {
			return wood.Is(wood.IJoistID)(form)
		}
		series := tables.FindJoistSeries(form.Choice("product"))
		return form.Typed(field.Name) != "" || series != nil && !tables.Published(series.Joists[0].Weight)
	}
	field.Vary = func(f job.Field, form *job.Form) job.Field {
		if isListedJoist(form) {
			f.Required, f.Help = false, "Of one joist, from its maker. The figure offered is that of the heaviest listed."
		}
		return f
	}
	return field
}

var iJoistFields = []job.Field{
	joistField("depth", "Depth", units.Inches, 5, 48,
		"To find the lightest of several joists, list each value for each, with semicolons."),
	joistWeightField(),
	joistField("moment", "Moment, M", units.PoundFeet, 100, 1e5, "The maker's allowable value, for normal duration."),
	joistField("shear", "Shear, V", units.Pounds, 100, 2e4, "The maker's allowable value, for normal duration."),
	joistField("reaction", "End reaction, R", units.Pounds, 100, 2e4,
		"For the bearing length and web stiffeners that you will use."),
	joistField("interior_reaction", "Interior reaction", units.Pounds, 100, 4e4,
		"Where the joist runs over a support. Left blank, the end value."),
	joistField("ei", "Stiffness, EI", units.PoundInchesSquared, 1e7, 1e11, "In full, such as 395,000,000."),
	joistField("k", "Shear coefficient, K", units.Pounds, 1e5, 1e9, "The K of wL²/K, in full, such as 6,180,000."),
}

// RefuseForIJoists refuses the conditions for which I-joists have no values.
func RefuseForIJoists(spec *wood.Spec) error {
	switch {
	case spec.Method == loads.LRFD:
		return job.Blame("method", "LRFD for I-joists needs conversion factors from their maker. Choose ASD.")
	case spec.Service.Wet:
		return job.Blame("wet", "I-joists are rated for dry service only.")
	}
	return nil
}

// readIJoists returns the joists to choose from, the lightest first.
func (b *beam) readIJoists(j *job.Job, spec *wood.Spec) ([]*IJoist, error) {
	if err := RefuseForIJoists(spec); err != nil {
		return nil, err
	}
	if !isListedJoist(j.Form) {
		return typedIJoists(j, spec)
	}
	joists, err := listedIJoists(j, spec)
	if err != nil {
		return nil, err
	}
	return joists, cmp.Or(weighJoists(j, joists), b.refuseShortBearings(j, joists[0].series))
}

func typedIJoists(j *job.Job, spec *wood.Spec) ([]*IJoist, error) {
	joists := make([]*IJoist, len(j.List("joist_depth")))
	for i := range joists {
		joist := &IJoist{plies: float64(spec.Plies), temperature: spec.Service.Temperature}
		targets := [...]*float64{
			&joist.height, &joist.plf, &joist.moment, &joist.shear, &joist.endReaction, &joist.innerReaction, &joist.ei,
			&joist.k,
		}
		for k, field := range iJoistFields {
			if values := j.List(field.Name); len(values) == len(joists) {
				*targets[k] = values[i]
			} else if field.Required || len(values) > 0 {
				return nil, job.Blame(field.Name,
					"Give one value for each depth listed, "+strconv.Itoa(len(joists))+" in all.")
			}
		}
		joist.innerReaction = cmp.Or(joist.innerReaction, joist.endReaction)
		joists[i] = joist
	}
	if len(joists) == 0 || len(joists) > 20 {
		return nil, job.Blame("joist_depth", "List from 1 to 20 joists.")
	}
	slices.SortStableFunc(joists, func(a, b *IJoist) int { return cmp.Compare(a.plf, b.plf) })
	return joists, nil
}

// adjusted applies Table 7.3.1. CM, CL and Cr are one; stress picks the row of the temperature factor.
func (s *IJoist) adjusted(w *calc.Sheet, label, symbol string, unit units.Unit, value float64, stress nds.Stress, duration loads.Duration) float64 {
	terms := []formula.Term{
		{Symbol: "plies", Value: s.plies}, {Symbol: symbol, Value: value}, {
			Symbol: "C_t", Value: nds.Temperature(stress, s.temperature, false),
		},
		{Symbol: "C_D", Value: duration.Factor(loads.ASD)},
	}
	if stress == nds.E {
		terms = terms[:3]
	}
	return formula.Product(w, label, symbol+"′", unit, iJoistTable, terms...)
}

// Depth is zero: an I-joist's shear is taken at the support (NDS 7.4.7).
func (s *IJoist) Depth() float64 { return 0 }

func (s *IJoist) weight(w *calc.Sheet) float64 {
	source := "as entered"
	if s.listed != nil && s.plf == units.PLF.Base(s.listed.Weight) {
		source = "the maker's"
	}
	return w.Given("Own weight", "w_self", s.plf*s.plies, units.PLF, source)
}

// Stiffnesses returns EI′, and K′ of the shear deflection 8M/K.
func (s *IJoist) Stiffnesses(w *calc.Sheet) (ei, k float64) {
	k = s.adjusted(w, "Shear deflection coefficient", "K", units.Pounds, s.k, nds.E, loads.TenYears)
	return s.adjusted(w, "Stiffness", "EI", units.PoundInchesSquared, s.ei, nds.E, loads.TenYears), k
}

func (s *IJoist) stiffness(w *calc.Sheet) float64 {
	ei, _ := s.Stiffnesses(w)
	return ei
}

// shearFlexibility follows from the deflection wL²/K, which is 8M/K.
func (s *IJoist) shearFlexibility() float64 { return 8 * s.ei / s.k }

func (s *IJoist) volumeFactor(*calc.Sheet, float64) (float64, bool) { return 1, false }

func (s *IJoist) stability(w *calc.Sheet, f Flexure) (float64, error) {
	// A bare bottom flange is left to a proviso.
	if f.Unbraced > 0 && f.Sign != analysis.Least {
		return 0, job.Blame(f.Field, "This flange is in compression, and an I-joist is checked only with it braced "+
			"throughout. If it is, enter 0.")
	}
	return w.Given("Beam stability factor: the compression flange is braced throughout", "C_L", 1, units.None,
		"NDS 7.3.5"), nil
}

// Moment returns M′, with the compression flange braced.
func (s *IJoist) Moment(w *calc.Sheet, duration loads.Duration) float64 {
	return s.adjusted(w, "Moment capacity", "M", units.PoundFeet, s.moment, nds.Fb, duration)
}

// Shear returns V′.
func (s *IJoist) Shear(w *calc.Sheet, duration loads.Duration) float64 {
	return s.adjusted(w, "Shear capacity", "V", units.Pounds, s.shear, nds.Fb, duration)
}

func (s *IJoist) momentCapacity(w *calc.Sheet, f Flexure, _, _ float64) float64 {
	return s.Moment(w, f.Duration)
}

func (s *IJoist) shearCapacity(w *calc.Sheet, duration loads.Duration) float64 {
	return s.Shear(w, duration)
}

var overhungReaction = formula.Formula{
	Label: "Reaction value under an overhang a: the end value up to one depth, the interior value from two",
	Def:   "R(R_end, R_int, a, d) = R_end + (R_int - R_end) * (a / d - 1)", Unit: units.Pounds,
}

// reactionCapacity is that at a support past which the joist runs on by a length.
func (s *IJoist) reactionCapacity(w *calc.Sheet, duration loads.Duration, runsOn float64) float64 {
	label, value := "End reaction capacity", s.endReaction
	switch {
	case runsOn >= 2*s.height:
		label, value = "Interior reaction capacity", s.innerReaction
	case runsOn > s.height:
		label, value = "Reaction capacity", overhungReaction.Apply(w, s.endReaction, s.innerReaction, runsOn, s.height)
	}
	return s.adjusted(w, label, "R", units.Pounds, value, nds.Fb, duration)
}

// SizeName writes the depth, with the plies.
func (s *IJoist) SizeName(system units.System) string {
	depth := units.Fraction(s.height) + " in"
	if system == units.SI {
		depth = units.Inches.Format(s.height, system)
	}
	return job.TextIf(s.plies > 1, "("+job.AsInput(s.plies)+") ") + depth
}

// Name writes the joist as the trade does: 11⅞ in TJI 210.
func (s *IJoist) Name(j *job.Job) string {
	if s.series == nil {
		return s.SizeName(j.System()) + " I-joist"
	}
	return s.SizeName(j.System()) + " " + s.series.Name
}

// FlangeWidth is for drawings. Where it is not known, it is a usual one.
func (s *IJoist) FlangeWidth() float64 {
	if s.series == nil || !tables.Published(s.series.FlangeWidth) {
		return 2.5
	}
	return s.series.FlangeWidth
}

// withTwins adds, for an I-joist that is continuous, each scenario with shear deformation in its forces. That eases
// the moment over a support, which is not counted on, and adds to those in the spans and to the end reactions.
func (f *fitted) withTwins(scenarios []*fitted) []*fitted {
	_, isJoist := f.section.(*IJoist)
	if !isJoist || len(f.Supports) <= 2 && !f.FixedLeft && !f.FixedRight {
		return scenarios
	}
	for _, scenario := range scenarios {
		solved := scenario.analysisOf(analysis.Deflection)
		sheared := *scenario.beam
		sheared.solved = solved
		twin := sheared.fit(f.section)
		twin.isTwin = true
		scenarios = append(scenarios, twin)
	}
	return scenarios
}

func runIJoist(j *job.Job, b *beam, spec *wood.Spec) error {
	joists, err := b.readIJoists(j, spec)
	if err != nil {
		return err
	}
	joist := cmp.Or(b.firstThatWorks(joists), joists[len(joists)-1])
	f, product := b.fit(joist), cmp.Or(j.Text("product"), "I-joist")
	j.Answer = calc.Answer{Headline: joist.Name(j), Subject: product}
	if joist.listed != nil {
		j.Settle(calc.Inputs{"size": job.AsInput(joist.height)})
		product, j.Answer.Subject = joist.series.Name, joist.series.Maker+" I-joist"
		joist.Describe(j)
		f.reportSeats(j, joist)
	} else if len(joists) > 1 {
		j.Tabulate("sizes", "Joists compared", func() calc.Table { return b.typedTable(j, joists) })
	}
	j.Report("depth_in", "", joist.height, units.Inches)
	timber := calc.Timber{Size: units.Fraction(joist.height) + " in", Material: product, Count: spec.Plies}
	drawn := figure.Section{
		Breadth: joist.FlangeWidth(), Depth: joist.height, Plies: spec.Plies, IJoist: true, Name: joist.Name(j),
	}
	if err := f.report(j, drawn, timber); err != nil {
		return err
	}
	j.Assume("Sheathing or decking braces the top flange throughout.",
		"Deflection includes shear deformation, which is not counted on to ease the moment over a support.")
	if joist.listed == nil {
		j.Assume("The joist's values are as entered. C_M and C_r are 1.")
		j.Skip("Web holes and stiffeners, crushing of the flange or the plate, and the maker's other limits")
		j.Answer.Advice = job.TextIf(j.Failing(), "Choose a deeper or stronger joist, or space them more closely.")
		return nil
	}
	j.CaptionSize()
	j.Tabulate("sizes", "Joists that work", func() calc.Table { return b.seriesTable(j, joist, spec) })
	if j.Failing() && j.Advises() {
		j.Answer.Advice = b.adviseJoist(j, joist, spec)
	}
	return nil
}

func (b *beam) typedTable(j *job.Job, joists []*IJoist) calc.Table {
	table := calc.Table{
		Title: "The joists listed", Columns: []string{"Joist", j.Titled("Weight", units.PLF), "Used", "Governs"},
	}
	for _, joist := range joists {
		// What would refuse one has refused them all.
		used, _ := b.fit(joist).rate()
		row := calc.Row(joist.Name(j), j.Figure(joist.weight(nil), units.PLF))
		table.Rows = append(table.Rows, append(row, used.Cells(j)...))
	}
	return table
}
