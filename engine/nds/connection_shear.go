package nds

import (
	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/units"
)

var (
	shearNearEnd = formula.Formula{
		Label: "Shear capacity at a connection within 5d of the end", Unit: units.Pounds, Clause: "NDS Eq. 3.4-6",
		Def: "V'_r(F'_v, b, d_e, d) = 2 / 3 * F'_v * b * d_e * (d_e / d)^2", ByStress: true,
	}
	shearFurtherIn = formula.Formula{
		Label: "Shear capacity at a connection 5d or more from the end", Unit: units.Pounds, Clause: "NDS Eq. 3.4-7",
		Def: "V'_r(F'_v, b, d_e) = 2 / 3 * F'_v * b * d_e", ByStress: true,
	}
)

// ConnectionShear returns the shear capacity of a member at bolts or lag screws that load it across its grain
// (3.4.3.3). de is the depth d less the distance from the unloaded edge to the center of the nearest fastener.
func ConnectionShear(w *calc.Sheet, fv, b, d, de, fromEnd float64) float64 {
	if fromEnd < 5*d-1e-9 {
		return shearNearEnd.Apply(w, fv, b, de, d)
	}
	return shearFurtherIn.Apply(w, fv, b, de)
}
