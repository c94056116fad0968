package formula

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/working"
	"kingpost/engine/units"
)

// A sheet in US units gives loads, moments and spans by the foot, as engineers do, and stresses and sections by the
// inch. An equation of the first kind alone is set in feet. Any other is set in inches. Either way, each conversion
// is written out, so that the printed arithmetic gives the printed result.

// inUS writes the operands of an equation, and what turns their arithmetic into the unit of its result.
func (e equation) inUS(w *calc.Sheet) (operands []string, conversion string) {
	dimensions, balanced := e.dimensions(w)
	of := make([]units.Unit, len(e.terms))
	for i, term := range e.terms {
		if of[i], _ = recorded(w, term, false); balanced {
			of[i] = e.usualUnit(w, term, dimensions[i])
		}
	}
	all := append(slices.Clone(of), e.unit)
	feet := balanced && !slices.ContainsFunc(all, isByTheInch) && e.unit != units.Inches &&
		(working.ByTheFoot(e.unit) || slices.ContainsFunc(of, isLoad))
	for i, term := range e.terms {
		if feet {
			operands = append(operands, inFeet(term.Value, of[i]))
		} else {
			operands = append(operands, inInches(term.Value, of[i]))
		}
	}
	if !feet && working.ByTheFoot(e.unit) {
		conversion = byTwelves(-working.Of(e.unit).Length)
	}
	return operands, conversion
}

// isLoad reports the unit of a load or a moment that is given by the foot.
func isLoad(unit units.Unit) bool { return working.ByTheFoot(unit) && working.Of(unit).Force != 0 }

// isByTheInch reports a unit that nobody would turn into feet.
func isByTheInch(unit units.Unit) bool {
	plain := []units.Unit{units.None, units.Pounds, units.Inches, units.SquareInches, units.CubicInches}
	return !working.ByTheFoot(unit) && !slices.Contains(plain, unit) && working.Of(unit).Dimension != working.Pure
}

// usualUnits are those of a term that the sheet has not given.
var usualUnits = map[working.Dimension]units.Unit{
	working.Length: units.Inches, working.Area: units.SquareInches, working.Volume: units.CubicInches,
	working.Inertia: units.InchesFourth, working.Force: units.Pounds, working.LineLoad: units.PLF,
	working.Stress: units.PSI, working.Density: units.PCF, working.Moment: units.PoundFeet,
	working.Rigidity: units.PoundInchesSquared,
}

// usualUnit returns the unit in which an engineer would give a term.
func (e equation) usualUnit(w *calc.Sheet, term Term, d working.Dimension) units.Unit {
	for _, anySymbol := range [...]bool{false, true} {
		if unit, found := recorded(w, term, anySymbol); found && working.Of(unit).Dimension == d {
			return unit
		}
	}
	switch {
	case d == working.LineLoad && e.unit == units.PoundsPerInch:
		return e.unit
	case d == working.Stress && !strings.ContainsAny(term.Symbol[:1], "EFf"):
		return units.PSF
	}
	return usualUnits[d]
}

// longestInInches is the longest length that is taken for a section's or a spacing, and not for a span.
const longestInInches = 60

func inFeet(base float64, unit units.Unit) string {
	kind := working.Of(unit)
	switch {
	case kind.Dimension == working.Pure || base == 0:
		return operand(base)
	case working.ByTheFoot(unit):
		return signed(working.InFeet(base, unit))
	case unit == units.Inches && (base > longestInInches || math.Mod(base, 12) == 0):
		return signed(working.InFeet(base, units.Feet))
	case kind.Dimension == working.Force:
		return signed(kind.Figure(base, units.US))
	}
	return "(" + kind.Figure(base, units.US) + byTwelves(-kind.Length) + ")"
}

func inInches(base float64, unit units.Unit) string {
	switch {
	case !working.ByTheFoot(unit) || base == 0:
		return operand(base)
	case isLoad(unit):
		return "(" + working.InFeet(base, unit) + byTwelves(working.Of(unit).Length) + ")"
	}
	return signed(working.Of(unit).Figure(base, units.US))
}

// byTwelves writes a multiplication by a power of 12, which may be negative.
func byTwelves(power float64) string {
	sign, factor := " × ", 1
	if power < 0 {
		sign, power = " / ", -power
	}
	for range int(power) {
		factor *= 12
	}
	return sign + strconv.Itoa(factor)
}
