package formula

import (
	"math"
	"slices"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/working"
	"kingpost/engine/units"
)

// A sheet shows an equation in feet, or in newtons and millimeters, only where the dimensions of its terms balance. One whose
// constants assume inches and pounds, such as (12 / d)^(1 / 9), cannot balance, and stays in those units.

// stems lists the letters of the symbols that stand for each dimension. A letter's usual meaning comes first.
var stems = [...]struct {
	of      working.Dimension
	letters string
}{
	{working.Pure, "C G K FSP MC ΔMC c i k m n r u α β ε θ λ ρ φ Ω limit"},
	{working.Length, "B D L SW W a b d e h l p s t x y z δ Δ Δh"},
	{working.Stress, "E F f q"},
	{working.Force, "EA H P R T V Z"},
	{working.LineLoad, "Gt v w"},
	{working.Area, "A"}, {working.Volume, "Q S"}, {working.Inertia, "I"},
	{working.Moment, "M"}, {working.Rigidity, "EI"}, {working.Density, "γ"},

	{working.Force, "D E F W"},
	{working.Pure, "F I M R S a e s"},
	{working.Length, "C E R T c n w"},
	{working.LineLoad, "F G W γ"},
	{working.Stress, "D L S p"},
}

// candidates returns the dimensions that a symbol may have by convention, the likeliest first.
func candidates(symbol string) (found []working.Dimension) {
	stem, _, _ := strings.Cut(strings.TrimPrefix(symbol, "Σ"), "_")
	stem = strings.TrimRight(stem, "′*⁺⁻")
	for _, s := range stems {
		if slices.Contains(strings.Fields(s.letters), stem) {
			found = append(found, s.of)
		}
	}
	return found
}

// recorded returns the unit in which the sheet has already given a term: under its symbol or, with anySymbol, anywhere
// in the last section.
func recorded(w *calc.Sheet, term Term, anySymbol bool) (units.Unit, bool) {
	for i, section := range slices.Backward(w.Sections) {
		for _, step := range slices.Backward(section.Steps) {
			named := step.Symbol == term.Symbol || anySymbol && i == len(w.Sections)-1
			if named && term.Value != 0 && math.Abs(step.Base-term.Value) <= 1e-5*math.Abs(term.Value) {
				return step.Unit, true
			}
		}
	}
	return units.None, false
}

// dimensions finds those of the terms, if any balance.
func (e equation) dimensions(w *calc.Sheet) ([]working.Dimension, bool) {
	choices, strange := make([][]working.Dimension, len(e.terms)), e.strange
	for i, term := range e.terms {
		choices[i] = candidates(term.Symbol)
		if unit, found := recorded(w, term, choices[i] == nil); found {
			d := working.Of(unit).Dimension
			choices[i], strange = []working.Dimension{d}, append(strange, d)
		}
	}
	for i := range choices {
		if choices[i] == nil {
			choices[i] = strange
		}
	}
	picked := make([]working.Dimension, len(e.terms))
	for doubt := range maxDoubt + 1 {
		if pick(choices, picked, doubt, func() bool { return e.balances(picked) }) {
			return picked, true
		}
	}
	return nil, false
}

// maxDoubt is how many places down their lists the choices of one equation may lie, in all.
const maxDoubt = 6

// pick tries every way to choose whose places add up to doubt.
func pick(choices [][]working.Dimension, picked []working.Dimension, doubt int, holds func() bool) bool {
	if len(choices) == 0 {
		return doubt == 0 && holds()
	}
	for place, d := range choices[0][:min(len(choices[0]), doubt+1)] {
		if picked[0] = d; pick(choices[1:], picked[1:], doubt-place, holds) {
			return true
		}
	}
	return false
}

// quantity is a value on the stack of a check of dimensions. A written zero fits any dimension.
type quantity struct {
	working.Dimension
	value float64
	zero  bool
}

func alike(a, b working.Dimension) bool {
	return math.Abs(a.Force-b.Force) < 1e-9 && math.Abs(a.Length-b.Length) < 1e-9
}

func power(d working.Dimension, exponent float64) working.Dimension {
	return working.Dimension{Force: d.Force * exponent, Length: d.Length * exponent}
}

func times(a, b working.Dimension) working.Dimension {
	return working.Dimension{Force: a.Force + b.Force, Length: a.Length + b.Length}
}

// balances reports that the program is sound in its dimensions, and gives a result of the one wanted.
func (p *program) balances(args []float64, of []working.Dimension, want working.Dimension) bool {
	var stack []quantity
	for _, in := range p.code {
		top, sound := len(stack)-1, true
		switch in.op {
		case opConstant:
			stack = append(stack, quantity{value: in.constant, zero: in.constant == 0})
		case opArgument:
			stack = append(stack, quantity{Dimension: of[in.index], value: args[in.index]})
		case opNegate:
			stack[top].value = -stack[top].value
		case opFunction:
			stack[top], sound = stack[top].through(in.index)
		default:
			stack[top-1], sound = stack[top-1].with(in.op, stack[top])
			stack = stack[:top]
		}
		if !sound {
			return false
		}
	}
	return alike(stack[0].Dimension, want)
}

func (q quantity) through(function int) (result quantity, sound bool) {
	q.value = functions[function].of(q.value)
	switch functions[function].name {
	case "sqrt":
		q.Dimension = power(q.Dimension, 0.5)
		return q, true
	case "abs":
		return q, true
	}
	return q, alike(q.Dimension, working.Pure)
}

func (q quantity) with(op opcode, other quantity) (result quantity, sound bool) {
	result = quantity{Dimension: q.Dimension, value: binary(op, q.value, other.value)}
	switch {
	case op == opMultiply:
		result.Dimension = times(q.Dimension, other.Dimension)
	case op == opDivide:
		result.Dimension = times(q.Dimension, power(other.Dimension, -1))
	case op == opPower:
		result.Dimension = power(q.Dimension, other.value)
		return result, alike(other.Dimension, working.Pure)
	case q.zero:
		result.Dimension = other.Dimension
	default:
		return result, other.zero || alike(q.Dimension, other.Dimension)
	}
	return result, true
}
