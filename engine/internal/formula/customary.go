package formula

import (
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/units"
)

// Customary is a formula that its standard writes in feet, psf and mph, with constants that hold in no other
// units. Its arguments are in those units, and its result is a number of its Unit.
type Customary Formula

// Apply evaluates the formula, and records it if w is not nil.
func (c *Customary) Apply(w *calc.Sheet, args ...float64) float64 {
	f := (*Formula)(c)
	value := f.Apply(nil, args...)
	if w != nil && f.Err() == nil && len(args) == len(f.program.params) {
		w.Customary = true
		w.Add(calc.Step{
			Label: f.Label + usMarks[w.System], Symbol: f.program.symbol, Clause: f.Clause,
			Result: showCustomary(w, value, f.Unit), Base: f.Unit.Base(value), Unit: f.Unit,
			Formula: f.program.write(" · ", func(i int) string { return f.program.params[i] }),
			Numbers: f.program.write(" × ", func(i int) string { return operand(args[i]) }),
		})
	}
	return value
}

// GivenCustomary records a number of a US unit that [Customary] formulas will use, and returns it.
func GivenCustomary(w *calc.Sheet, label, symbol string, number float64, unit units.Unit, source string) float64 {
	if w != nil {
		w.Customary = true
		w.Add(calc.Step{
			Label: label, Symbol: symbol, Result: showCustomary(w, number, unit), Clause: source,
			Base: unit.Base(number), Unit: unit,
		})
	}
	return number
}

func showCustomary(w *calc.Sheet, number float64, unit units.Unit) string {
	symbol := unit.Symbol(units.US)
	if unit != units.Degrees {
		symbol = " " + symbol
	}
	text := strings.TrimSpace(units.Digits(number, 5) + symbol)
	if unit.Symbol(w.System) == unit.Symbol(units.US) {
		return text
	}
	return text + " (" + unit.Format(unit.Base(number), w.System) + ")"
}
