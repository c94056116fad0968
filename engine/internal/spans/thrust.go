package spans

import (
	"cmp"
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/loads"
	"kingpost/engine/nds"
	"kingpost/engine/units"
)

var (
	thrust = formula.Formula{
		Label: "Thrust on a tie at a share t of the ridge's height, at a pitch of F in 12", Unit: units.Pounds,
		Def: "H(w, L, F, t) = w * L / (2 * F / 12) / (1 - t)",
	}
	heelNails = formula.Formula{
		Label: "Nails at the heel, at least three", Def: "n(H, Z, C_D) = max(3, ceil(H / (Z * C_D)))",
	}
)

const (
	// heelNail is the diameter of a 16d common nail.
	heelNail = 0.162
	// lightestTie is the specific gravity of Spruce-Pine-Fir, since the tie's species is not known.
	lightestTie = 0.42
	// flattestTied is the pitch under which the IRC asks for a ridge beam (R802.4.4).
	flattestTied = 3
)

// reportThrust gives the force in the tie of each pair of rafters, and the nails that take it.
func reportThrust(j *job.Job, rafter joist, span, pitch float64) {
	if pitch == 0 {
		j.Skip("Thrust on the ties, which needs the pitch")
		return
	}
	if pitch < flattestTied {
		j.Warn("low-pitch", "Under 3:12 the thrust is very large, and building codes ask for a ridge beam.")
	}
	tie, _ := units.None.Parse(j.Choice("tie_height"))
	force := func(w *calc.Sheet, c loads.Combination) float64 {
		return thrust.Apply(w, rafter.load(w, sizing.Bending, c), span, pitch, tie)
	}
	heaviest := loading.Heaviest(rafter.basis, rafter.area)
	j.Sheet.Heading("Thrust, " + heaviest.String())
	j.Report("thrust_lb", "Thrust on each tie", force(j.Sheet, heaviest), units.Pounds)
	j.Sheet.Heading("Thrust of each load, for the tie")
	for _, of := range RoofCases {
		var alone loads.Combination
		alone.Factors[of] = 1
		each := force(nil, alone)
		if each > 0 {
			j.Sheet.Given("By the same equation, unfactored", "H_"+of.String(), each, units.Pounds, "")
		}
		j.ReportLoad(of, ThrustValue(of), "", each, units.Pounds)
	}
	worst := slices.MaxFunc(rafter.basis.InASD().Combinations(rafter.area.Present()), func(a, b loads.Combination) int {
		return cmp.Compare(a.Of(rafter.area)/a.Duration.Factor(loads.ASD), b.Of(rafter.area)/b.Duration.Factor(loads.ASD))
	})
	j.Sheet.Heading("Nails at the heel, in ASD, " + worst.String())
	count := heelNails.Apply(j.Sheet, force(j.Sheet, worst), nailValue(j.Sheet, rafter), worst.Duration.Factor(loads.ASD))
	j.Report("heel_nails", "16d common nails at each heel", count, units.None)
	j.Assume("Every pair of rafters has a 2 in tie, in dry lumber. A lap in the tie takes as many nails as the heel.")
	j.Skip("The tie itself, and room for the nails at the heel")
}

func nailValue(w *calc.Sheet, rafter joist) float64 {
	bearing := nds.DowelBearing(nil, min(rafter.Gravity, lightestTie), heelNail, 0)
	fyb, _ := nds.DowelBendingYield(nds.Nail, heelNail)
	yield := nds.YieldLimits(nil, nds.DowelJoint{
		Nominal: heelNail, Diameter: heelNail, Fyb: fyb, MainLength: 1.5, SideLength: 1.5, MainBearing: bearing,
		SideBearing: bearing,
	})
	return w.Given("One 16d common nail, in Spruce-Pine-Fir or the lighter rafter", "Z", yield.Z(), units.Pounds,
		"NDS 12.3.1")
}
