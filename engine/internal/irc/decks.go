// Package irc has the prescriptive rules for decks of the 2021 International Residential Code, section R507.
//
// The code prints spans and sizes without their basis. The functions here were worked back from the printed cells,
// and package verify compares them with those. They serve only to keep a calculated deck within the tables.
package irc

import (
	"math"
	"slices"

	"kingpost/engine/internal/uniform"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
	"kingpost/tables"
)

// The rules that need no calculation.
const (
	// GuardedAbove is the drop past which a guard is needed (R312.1.1), and GuardHeight its least (R312.1.2).
	GuardedAbove, GuardHeight = 30, 36
	// LeastFootingDepth is below undisturbed ground (R507.3.2).
	LeastFootingDepth = 12
	// LateralTie is the ASD force of each of two ties to the house, and TieFromEnd how near to an end each is (R507.9.2).
	LateralTie, TieFromEnd = 1500, 24
	// LeastLedgerWidth is nominal (R507.9.1.1).
	LeastLedgerWidth = 8
	// TallestPost and LongestJoist are where the tables stop.
	TallestPost, LongestJoist = 14 * 12, 18 * 12
)

// Group is a row of species, whose weakest sets the figure.
type Group struct {
	ID string
	// named are the species that the row lists, and valued those whose No. 2 values it is worked from.
	named, valued []string
	incised       bool
	// apparentFv is a shear strength, in psi, that explains where the printed beams are shorter than the NDS allows.
	apparentFv float64
}

// Groups lists the rows of the tables.
var Groups = [...]Group{
	{"southern-pine", []string{"southern-pine"}, []string{"southern-pine"}, false, math.Inf(1)},
	{"firs", firs, firs, true, 76},
	{
		"cedars", []string{"redwood", "western-cedars", "ponderosa-pine", "red-pine"},
		[]string{"redwood", "western-cedars", "northern-species"}, false, 77.5,
	},
}

var firs = []string{"douglas-fir-larch", "hem-fir", "spruce-pine-fir"}

// GroupOf returns the row of a species, if the tables list it.
func GroupOf(species string) (Group, bool) {
	for _, g := range Groups {
		if slices.Contains(g.named, species) {
			return g, true
		}
	}
	return Group{}, false
}

// Load is a column of the tables, in psf: a live load of 40, or a ground snow load of 50, 60 or 70.
type Load float64

const (
	livePSF, deadPSF, heaviestPSF = 40, 10, 70
	snowDuration                  = 1.15
	deflectionLimit               = 360
)

// LoadFor returns the lightest column that covers a deck's loads, which may be past the last. The tables take snow at
// service level, and do not add it to live load.
func LoadFor(area loads.ByCase, standard loads.Standard) Load {
	psf := func(of loads.Case) float64 { return units.PSF.Number(area[of], units.US) }
	snow := psf(loads.Snow)
	if standard == loads.ASCE722 {
		snow *= 0.7
	}
	extra := max(0, psf(loads.Dead)-deadPSF)
	people, fallen := psf(loads.Live)+extra, snow+extra
	if max(people, fallen) <= livePSF+1e-9 {
		return livePSF
	}
	// A snow column counts on the short duration of snow, which a live load does not have.
	asSnow := max(fallen, (people+deadPSF)*snowDuration-deadPSF)
	return Load(10 * math.Ceil(asSnow/10-1e-9))
}

// IsTabulated reports that the tables have the column.
func (l Load) IsTabulated() bool { return l >= livePSF && l <= heaviestPSF }

func (l Load) transient() float64 { return units.PSF.Base(float64(l)) }
func (l Load) total() float64     { return units.PSF.Base(float64(l) + deadPSF) }

func (l Load) duration() loads.Duration {
	if l > livePSF {
		return loads.TwoMonths
	}
	return loads.TenYears
}

// least returns the least of a figure over the group's species, wet and No. 2.
func (g Group) least(size wood.Size, plies int, service wood.Service, figure func(*wood.Member) float64) float64 {
	service.Wet, service.Incised, service.Temperature = true, g.incised, 100
	least := math.Inf(1)
	for _, species := range g.valued {
		spec := wood.Spec{Edition: tables.NDS2018, Species: species, Grade: "no2", Plies: plies, Service: service}
		m, err := spec.Member(size)
		if err != nil {
			return 0
		}
		least = min(least, figure(m))
	}
	return least
}

func stiffness(m *wood.Member) float64 {
	return m.Adjusted(nil, wood.Ex, loads.TenYears) * m.Breadth() * m.D * m.D * m.D / 12
}

// simpleSpan is the least that bending, deflection and a shear stress allow.
func (l Load) simpleSpan(m *wood.Member, width, fv float64) float64 {
	moment := m.Adjusted(nil, wood.Fbx, l.duration()) * m.Breadth() * m.D * m.D / 6
	return min(uniform.BendingSpan.Apply(nil, moment, l.total()*width),
		uniform.ShearSpan.Apply(nil, fv*m.Area()*2/3, l.total()*width, m.D),
		uniform.DeflectionSpan.Apply(nil, stiffness(m), 1, l.transient()*width, deflectionLimit))
}

// JoistSpan is that of Table R507.6.
func (g Group) JoistSpan(l Load, size wood.Size, spacing float64) float64 {
	return min(LongestJoist, g.least(size, 1, wood.Service{Repetitive: true}, func(m *wood.Member) float64 {
		return l.simpleSpan(m, spacing, m.Adjusted(nil, wood.Fvx, l.duration()))
	}))
}

// Overhang is the cantilever of Table R507.6.
func (g Group) Overhang(l Load, size wood.Size, backSpan float64) float64 {
	const tipLoad, tipLimit, widest = 220, 180, 24
	if backSpan > g.JoistSpan(l, size, 12) {
		return 0
	}
	ei := g.least(size, 1, wood.Service{}, stiffness)
	// The tip of an overhang a sinks by P a² (L + a) / 3EI.
	underPoint := (math.Sqrt(backSpan*backSpan+12*ei/(tipLoad*tipLimit)) - backSpan) / 2
	// This is only a curve that fits the print.
	underUniform := math.Cbrt(24 * ei / (19 * deflectionLimit * l.transient() * widest))
	return min(backSpan/4, underPoint, underUniform)
}

// CarriedShare is the width that a beam carries, as a share of the joist span by which Table R507.5 is entered.
// It allows for joists that overhang by a quarter.
const CarriedShare = 0.78125

// BeamSpan is that of Table R507.5, for the width of deck that is carried.
func (g Group) BeamSpan(l Load, size wood.Size, plies int, width float64) float64 {
	return g.least(size, plies, wood.Service{PlyFactor: true}, func(m *wood.Member) float64 {
		fv := min(m.Adjusted(nil, wood.Fvx, l.duration()), g.apparentFv*l.duration().Factor(loads.ASD))
		return l.simpleSpan(m, width, fv)
	})
}

// PostHeight looks up a 6x6 in Table R507.4. It is zero where the table does not permit one, or stops short.
func (g Group) PostHeight(l Load, area float64) float64 {
	column := int(max(0, math.Ceil((units.SquareFeet.Number(area, units.US)-80)/20-1e-9)))
	for _, row := range tables.DeckPostRows() {
		if row.Group == g.ID && row.PSF == float64(l) && column < len(row.Heights) {
			return row.Heights[column]
		}
	}
	return 0
}

// Footing is a size of Table R507.3.1.
type Footing struct{ Side, Diameter, Thickness float64 }

// Footing returns that for an area of deck. The table leaves out the footing's own weight, and stops at 3,000 psf.
func (l Load) Footing(area, soil float64) Footing {
	const leastSide, leastDiameter, leastThickness = 7, 8, 6
	base := area * l.total() / min(soil, units.PSF.Base(3000))
	side := max(leastSide, math.Sqrt(base))
	return Footing{side, max(leastDiameter, math.Sqrt(4*base/math.Pi)), max(leastThickness, math.Ceil((side-leastSide)/2))}
}

// Ledger looks up the fasteners of Table R507.9.1.3(1), at the next longer span. Their strength comes from tests, and
// is more than the NDS would give them.
func (l Load) Ledger(joistSpan float64) (tables.LedgerRow, bool) {
	for _, row := range tables.LedgerRows() {
		if row.PSF == float64(l) && joistSpan <= units.Feet.Base(row.JoistSpanFeet)+1e-9 {
			return row, true
		}
	}
	return tables.LedgerRow{}, false
}
