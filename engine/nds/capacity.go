package nds

import (
	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/units"
)

var (
	momentCapacity = formula.Formula{
		Label: "Moment capacity", Def: "M'(F'_b, S) = F'_b * S", Unit: units.PoundFeet,
		Clause: "NDS 3.3.2", ByStress: true,
	}
	shearCapacity = formula.Formula{
		Label: "Shear capacity", Def: "V'(F'_v, A) = 2 * F'_v * A / 3", Unit: units.Pounds,
		Clause: "NDS 3.4.2", ByStress: true,
	}
	tensionCapacity = formula.Formula{
		Label: "Tension capacity", Def: "T'(F'_t, A_n) = F'_t * A_n", Unit: units.Pounds,
		Clause: "NDS 3.8.1", ByStress: true,
	}
	compressionCapacity = formula.Formula{
		Label: "Compression capacity", Def: "P'(F'_c, A) = F'_c * A", Unit: units.Pounds,
		Clause: "NDS 3.6.3", ByStress: true,
	}
	bearingCapacity = formula.Formula{
		Label: "Bearing capacity", Def: "R'(F'_c⊥, C_b, b, l_b) = F'_c⊥ * C_b * b * l_b", Unit: units.Pounds,
		Clause: "NDS 3.10.2", ByStress: true,
	}
	bearingLength = formula.Formula{
		Label: "Bearing length needed", Def: "l_b(R, F'_c⊥, b) = R / (F'_c⊥ * b)", Unit: units.Inches, Clause: "NDS 3.10.2",
	}
	bearingArea  = formula.Formula{Label: "Bearing area factor", Def: "C_b(l_b) = (l_b + 0.375) / l_b", Clause: "NDS 3.10.4"}
	tensionNotch = formula.Formula{
		Label: "Shear capacity at a notch in the tension face",
		Def:   "V'_r(F'_v, b, d_n, d) = 2 / 3 * F'_v * b * d_n * (d_n / d)^2", Unit: units.Pounds, Clause: "NDS 3.4.3.2(a)",
		ByStress: true,
	}
	compressionNotch = formula.Formula{
		Label: "Shear capacity at a notch in the compression face",
		Def:   "V'_r(F'_v, b, d, d_n, e) = 2 / 3 * F'_v * b * (d - (d - d_n) / d_n * min(e, d_n))", Unit: units.Pounds, Clause: "NDS 3.4.3.2(e)",
		ByStress: true,
	}
)

// MomentCapacity returns M′ from the adjusted bending value and the section modulus.
func MomentCapacity(w *calc.Sheet, fb, s float64) float64 { return momentCapacity.Apply(w, fb, s) }

// ShearCapacity returns V′ of a rectangle.
func ShearCapacity(w *calc.Sheet, fv, area float64) float64 { return shearCapacity.Apply(w, fv, area) }

// TensionCapacity returns T′ of the net area.
func TensionCapacity(w *calc.Sheet, ft, netArea float64) float64 {
	return tensionCapacity.Apply(w, ft, netArea)
}

// CompressionCapacity returns P′ from a compression value that includes CP.
func CompressionCapacity(w *calc.Sheet, fc, area float64) float64 {
	return compressionCapacity.Apply(w, fc, area)
}

// BearingCapacity returns the force that a bearing of width b and the given length takes across the grain.
func BearingCapacity(w *calc.Sheet, fcPerp, cb, b, length float64) float64 {
	return bearingCapacity.Apply(w, fcPerp, cb, b, length)
}

// BearingLength returns the length that a reaction needs, with no credit for Cb.
func BearingLength(w *calc.Sheet, reaction, fcPerp, b float64) float64 {
	return bearingLength.Apply(w, reaction, fcPerp, b)
}

// BearingArea returns Cb (3.10.4) for a bearing whose near edge is at a distance from the member's end.
// It is one for a bearing 6 in or longer, or within 3 in of the end.
func BearingArea(w *calc.Sheet, length, fromEnd float64) float64 {
	if length >= 6 || fromEnd < 3 {
		return w.Given("Bearing area factor: the bearing is 6 in or longer, or within 3 in of an end", "C_b", 1, units.None, "NDS 3.10.4")
	}
	return bearingArea.Apply(w, length)
}

// TensionNotchShear returns the shear capacity where an end notch in the tension face leaves the depth dn.
func TensionNotchShear(w *calc.Sheet, fv, b, d, dn float64) float64 {
	return tensionNotch.Apply(w, fv, b, dn, d)
}

// CompressionNotchShear returns the shear capacity where an end notch in the compression face leaves the
// depth dn and runs the distance e past the inner edge of the support.
func CompressionNotchShear(w *calc.Sheet, fv, b, d, dn, e float64) float64 {
	return compressionNotch.Apply(w, fv, b, d, dn, e)
}
