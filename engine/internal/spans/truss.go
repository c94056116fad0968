package spans

import (
	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

const unbalancedFold = "Unbalanced snow"

// usualRoofLive is that of ASCE 7 Table 4.3-1. The members under trusses that are given none try it too.
var usualRoofLive = units.PSF.Base(20)

func trussLoad(name, label, help, fold string) job.Field {
	return job.Field{Name: name, Label: label, Help: help, Kind: calc.Quantity, Unit: units.PSF, Max: 2000, Default: "0", Fold: fold}
}

// TrussLoad hands the loads of bought trusses down to their walls.
var TrussLoad = job.Calculator{
	Name: "truss-load", Title: "Truss reactions", Question: "What do roof trusses put on the walls?", Group: job.SiteAndSoil,
	Fields: []job.Field{
		{
			Name: "span", Label: "Span", Kind: calc.Quantity, Unit: units.Feet, Min: 4, Max: 120, Required: true,
			Help: "From wall to wall, with the ridge in the middle.",
		},
		{
			Name: "eave", Label: "Eave", Kind: calc.Quantity, Unit: units.Feet, Max: 8, Default: "0",
			Help: "The overhang past each wall, measured level.",
		},
		{
			Name: "spacing", Label: "Spacing", Kind: calc.Quantity, Unit: units.Inches, Min: 12, Max: 240, Default: "24",
			Help: "Center to center.", Obvious: true,
		},
		trussLoad("dead", "Dead load", "Per area of plan: the roof, the ceiling and the trusses.", ""),
		trussLoad("roof_live", "Roof live load", "Workers and materials. It is not added to snow.", ""),
		trussLoad("snow", "Snow load", "Even over the whole roof.", ""),
		trussLoad("windward_snow", "On the windward slope", "In the unbalanced case of the snow calculator.", unbalancedFold),
		trussLoad("leeward_snow", "On the leeward slope", "In the same case, without the surcharge.", unbalancedFold),
		trussLoad("surcharge", "Surcharge by the ridge", "On the leeward slope.", unbalancedFold),
		{
			Name: "surcharge_length", Label: "Length of that surcharge", Kind: calc.Quantity, Unit: units.Feet, Max: 200,
			Default: "0", Fold: unbalancedFold, Help: "From the ridge, measured level.",
		},
		wood.LoadingField,
	},
	Example: calc.Inputs{"span": "28", "eave": "2", "dead": "17", "roof_live": "20", "snow": "25"},
	Run:     runTruss,
}

var (
	halfRoof        = formula.Formula{Label: "From the eave to the ridge", Def: "a(L, e) = L / 2 + e", Unit: units.Feet}
	evenReaction    = formula.Formula{Label: "Reaction", Def: "R(q, s, a) = q * s * a", Unit: units.Pounds}
	leewardReaction = formula.Formula{
		Label: "Reaction on the leeward wall", Unit: units.Pounds,
		Def: "R(q_w, q_l, q_r, l, s, a, L) = s * (q_w * a * (L - a) + q_l * a * (L + a) + q_r * l * (L + l)) / (2 * L)",
	}
)

func runTruss(j *job.Job) error {
	w, span, spacing := j.Sheet, j.Number("span"), j.Number("spacing")
	if j.Number("dead") == 0 {
		return job.Blame("dead", "Enter the weight of the roof; it is needed.")
	}
	if j.Number("surcharge") > 0 && j.Number("surcharge_length") == 0 {
		return job.Blame("surcharge_length", "A surcharge needs its length.")
	}
	w.Heading("Reactions of one truss")
	half := halfRoof.Apply(w, span, j.Number("eave"))
	r := calc.Reaction{Spacing: spacing}
	for _, of := range [...]loads.Case{loads.Dead, loads.RoofLive, loads.Snow} {
		q := w.Given("Area load, "+of.String(), "q", j.Number(loading.Names[of]), units.PSF, "")
		r.Greatest[of] = evenReaction.Apply(w, q, spacing, half)
		r.Least[of] = r.Greatest[of] * loading.SteadyShare[of]
	}
	if j.Number("windward_snow")+j.Number("leeward_snow")+j.Number("surcharge") > 0 {
		w.Heading("Unbalanced snow")
		unbalanced := leewardReaction.Apply(w, j.Number("windward_snow"), j.Number("leeward_snow"), j.Number("surcharge"),
			min(half, j.Number("surcharge_length")), spacing, half, span)
		r.Greatest[loads.Snow] = max(r.Greatest[loads.Snow], unbalanced)
	}
	if j.Typed("roof_live") == "" {
		r.Heavier = &calc.Heavier{Provided: "the roof has no live load", Least: r.Least, Greatest: r.Greatest, Spacing: spacing}
		r.Heavier.Greatest[loads.RoofLive] = evenReaction.Apply(nil, usualRoofLive, spacing, half)
	}
	j.Reactions = []calc.Reaction{r, r}
	j.ReportLoad(loads.Dead, "dead_plf", "Dead load on each wall", r.Greatest[loads.Dead]/spacing, units.PLF)
	j.ReportLoad(loads.RoofLive, "roof_live_plf", "Roof live load", r.Greatest[loads.RoofLive]/spacing, units.PLF)
	j.ReportLoad(loads.Snow, "snow_plf", "Snow load", r.Greatest[loads.Snow]/spacing, units.PLF)
	j.Basis = "Statics · " + j.ChoiceName("loading")
	j.Answer = calc.Answer{
		Caption: "Each end of a truss", Headline: j.ShowLoads(r.Greatest, units.Pounds),
		Subject: "Trusses at " + j.Show(spacing, units.Inches) + " over " + j.Show(span, units.Feet),
	}
	j.Assume("The trusses bear on the two outside walls only. Either may be the leeward one.")
	j.Skip("The trusses themselves and their bracing, which their maker designs", "Wind uplift, storage in the attic, and girder trusses")
	return nil
}
