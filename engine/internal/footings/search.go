package footings

import (
	"cmp"
	"math"
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/footings/aci318"
	"kingpost/engine/internal/job"
	"kingpost/engine/units"
)

// narrowest is the least width that the building codes allow a footing (IBC 1809.4).
const narrowest = 12

// leastWidth is that which holds the post or its plate.
func (s *site) leastWidth() float64 {
	if s.shape == round {
		return s.plate * math.Sqrt2
	}
	return s.plate
}

func holds(ratio float64) bool { return calc.Check{Ratio: ratio}.Passes() }

// search fills in whichever of the width and the thickness is zero, in whole inches: the narrowest footing that
// works, at its thinnest. If none works, it returns the one that comes nearest.
func (s *site) search(given block) (b block, works bool) {
	first, last := given.width, given.width
	if given.width == 0 {
		first, last = max(narrowest, math.Ceil(s.leastWidth())), widest
	}
	nearest, least := given, math.Inf(1)
	for width := first; width <= last; width++ {
		b, ratio := s.thinnest(block{s.shape, width, given.thickness})
		if holds(ratio) {
			return b, true
		}
		if ratio < least {
			nearest, least = b, ratio
		}
		if s.isPastHelp(b) {
			break
		}
	}
	return nearest, false
}

// isPastHelp reports that the ground holds a footing whose concrete no greater width would save: the post crushes
// it, or it is as thick as can be, and would only bend more.
func (s *site) isPastHelp(b block) bool {
	if s.press(nil, b).ratio(s) > 1 {
		return false
	}
	return b.thickness == thickest || s.isCrushed(b)
}

func (s *site) isCrushed(b block) bool {
	loaded := b.under(s.plate)
	return !holds(s.factored.force / aci318.Bearing(nil, s.bars != nil, s.fc, loaded, 4*loaded))
}

// thinnest returns the first thickness that works at one width, or else the one that comes nearest, with its ratio.
// A footing is not made thicker than it is wide.
func (s *site) thinnest(b block) (best block, least float64) {
	first := cmp.Or(b.thickness, aci318.LeastPlainThickness)
	last := cmp.Or(b.thickness, min(thickest, max(first, b.width)))
	least = math.Inf(1)
	for b.thickness = first; b.thickness <= last; b.thickness++ {
		g := s.press(nil, b)
		ratio := g.ratio(s)
		for _, limit := range s.deckLimits(b) {
			ratio = max(ratio, limit.Ratio)
		}
		// More concrete only adds to the pressure, and the concrete need not be looked at while the ground fails.
		overloaded := !holds(g.pressure / s.soil)
		if holds(ratio) {
			ratio = max(ratio, s.concrete(nil, b).ratio())
		}
		if ratio < least {
			best, least = b, ratio
		}
		if holds(ratio) || overloaded {
			break
		}
	}
	return best, least
}

// advise frees one of the sizes that were given, and then both.
func (s *site) advise(j *job.Job, given block) string {
	if s.isCrushed(given) {
		return "The post crushes the concrete. It needs a steel plate, a wider pier or stronger concrete."
	}
	for _, free := range slices.Compact([]block{given, {s.shape, given.width, 0}, {s.shape, 0, given.thickness}, {shape: s.shape}})[1:] {
		if other, works := s.search(free); works {
			return "A footing " + other.name(j) + " works."
		}
	}
	return "No footing up to " + j.Show(widest, units.Feet) + " wide works. It needs bars, a wider post, better soil or piles."
}

// name writes the size as a drawing would: 24 in square × 10 in thick.
func (b block) name(j *job.Job) string {
	across := map[string]string{square: " square", round: " round", strip: " wide"}[b.shape]
	return j.Show(b.width, units.Inches) + across + " × " + j.Show(b.thickness, units.Inches) + " thick"
}
