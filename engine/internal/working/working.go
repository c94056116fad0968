// Package working gives the units of a calculation sheet's arithmetic: pounds and inches, or newtons and millimeters.
// Within either set, any equation that is sound in its dimensions holds with no factor of conversion.
// A sheet in US units gives loads, moments and spans by the foot.
package working

import (
	"math"
	"slices"

	"kingpost/engine/units"
)

// Dimension is the powers of force and of length in a quantity.
type Dimension struct{ Force, Length float64 }

// The dimensions that a sheet deals in.
var (
	Pure     = Dimension{}
	Length   = Dimension{0, 1}
	Area     = Dimension{0, 2}
	Volume   = Dimension{0, 3}
	Inertia  = Dimension{0, 4}
	Force    = Dimension{1, 0}
	LineLoad = Dimension{1, -1}
	Stress   = Dimension{1, -2}
	Density  = Dimension{1, -3}
	Moment   = Dimension{1, 1}
	Rigidity = Dimension{1, 2}
)

// Both are exact by definition.
const newtonsPerPound, millimetersPerInch = 4.4482216152605, 25.4

// Metric converts a figure from pounds and inches to newtons and millimeters.
func (d Dimension) Metric(base float64) float64 {
	return base * math.Pow(newtonsPerPound, d.Force) * math.Pow(millimetersPerInch, d.Length)
}

// Kind is a dimension with its working unit in each system.
type Kind struct {
	Dimension
	US, SI string
}

// Kinds lists every working unit.
var Kinds = [...]Kind{
	{Length, "in", "mm"}, {Area, "in²", "mm²"}, {Volume, "in³", "mm³"}, {Inertia, "in⁴", "mm⁴"},
	{Force, "lb", "N"}, {LineLoad, "lb/in", "N/mm"}, {Stress, "psi", "MPa"}, {Density, "lb/in³", "N/mm³"},
	{Moment, "lb-in", "N·mm"}, {Rigidity, "lb-in²", "N·mm²"},
}

// Figure writes a quantity to the five figures of the working.
func (k Kind) Figure(base float64, system units.System) string {
	if system == units.SI {
		return units.Digits(k.Metric(base), 5) + " " + k.SI
	}
	return units.Digits(base, 5) + " " + k.US
}

var dimensions = map[units.Unit]Dimension{
	units.Inches: Length, units.Feet: Length, units.FeetInches: Length,
	units.SquareInches: Area, units.SquareFeet: Area, units.SquareInchesPerFootWidth: Area,
	units.CubicInches: Volume, units.CubicFeet: Volume, units.BoardFeet: Volume, units.CubicInchesPerFootWidth: Volume,
	units.InchesFourth: Inertia, units.InchesFourthPerFootWidth: Inertia,
	units.Pounds: Force, units.PoundsPerFootWidth: Force,
	units.PLF: LineLoad, units.PoundsPerInch: LineLoad,
	units.PSF: Stress, units.PSI: Stress, units.PCF: Density,
	units.PoundInches: Moment, units.PoundFeet: Moment, units.PoundInchesPerFootWidth: Moment,
	units.PoundInchesSquared: Rigidity, units.PoundInchesSquaredPerFootWidth: Rigidity,
}

// Of returns the working unit of a unit. Ratios, angles, times, speeds and temperatures have none, and are Pure.
func Of(unit units.Unit) Kind {
	for _, k := range Kinds {
		if k.Dimension != dimensions[unit] {
			continue
		}
		// A figure per foot of width is that of a strip, and the working keeps to that strip in either system.
		if unit >= units.PoundsPerFootWidth && unit <= units.InchesFourthPerFootWidth {
			k.US, k.SI = unit.Symbol(units.US), k.SI+" per 304.8 mm"
		}
		return k
	}
	return Kind{}
}

// ByTheFoot reports a unit that is one of pounds and feet.
func ByTheFoot(unit units.Unit) bool {
	return slices.Contains([]units.Unit{
		units.Feet, units.FeetInches, units.SquareFeet, units.CubicFeet, units.PLF, units.PSF, units.PCF, units.PoundFeet,
	}, unit)
}

// InFeet writes a quantity of such a unit to the five figures of the working.
func InFeet(base float64, unit units.Unit) string {
	if unit == units.FeetInches {
		unit = units.Feet
	}
	return units.Digits(unit.Number(base, units.US), 5) + " " + unit.Symbol(units.US)
}
