// Package formula lets an equation be written once. The same text is evaluated and printed, so a sheet
// cannot show a formula other than the one that decided the result.
//
// A definition reads "f_b(M, S) = M / S". Arguments are passed in the order of the brackets, in pounds and
// inches. It may use + - * / ^, pi, and sqrt, abs, min, max, floor, ceil, ln, and sin, cos, tan and atan in
// degrees. A name may hold digits, _, ⊥, ∥, ⁺, ⁻, a prime written ', and a * that touches
// it (F_c*), so a multiplication has a space on each side.
package formula

import (
	"math"
	"slices"
	"strings"
	"sync"

	"kingpost/engine/calc"
	"kingpost/engine/internal/working"
	"kingpost/engine/units"
)

// Formula is one equation with its source.
type Formula struct {
	Label  string
	Def    string
	Unit   units.Unit
	Clause string
	// ByStress says that the result is a capacity in proportion to one adjusted stress, the first F among the arguments.
	ByStress bool

	once    sync.Once
	program program
	err     error
}

// Err reports a definition that cannot be read.
func (f *Formula) Err() error {
	f.once.Do(func() { f.program, f.err = compile(f.Def) })
	return f.err
}

// Apply evaluates the formula, and records it if w is not nil. A faulty definition or a wrong count of
// arguments gives NaN, which no result lets through.
func (f *Formula) Apply(w *calc.Sheet, args ...float64) float64 {
	if f.Err() != nil || len(args) != len(f.program.params) {
		return math.NaN()
	}
	value := f.program.run(args)
	if w != nil {
		f.record(w, value, slices.Clone(args))
	}
	return value
}

// ApplyAt is Apply for a capacity that is reached at a stress which is not among the arguments.
func (f *Formula) ApplyAt(w *calc.Sheet, strength float64, args ...float64) float64 {
	value := f.Apply(w, args...)
	if w != nil && !math.IsNaN(value) {
		steps := w.Sections[len(w.Sections)-1].Steps
		steps[len(steps)-1].Strength = strength
	}
	return value
}

func (f *Formula) record(w *calc.Sheet, value float64, args []float64) {
	p := &f.program
	e := equation{unit: f.Unit, terms: make([]Term, len(args))}
	for i, arg := range args {
		e.terms[i] = Term{p.params[i], arg}
	}
	e.balances = func(of []working.Dimension) bool { return p.balances(args, of, working.Of(f.Unit).Dimension) }
	step := calc.Step{Label: f.Label, Symbol: p.symbol, Clause: f.Clause, Base: value, Unit: f.Unit}
	if f.ByStress {
		step.Strength = strength(e.terms)
	}
	operands, conversion := e.set(w, &step)
	step.Formula = p.write(" · ", func(i int) string { return p.params[i] })
	step.Numbers = p.write(" × ", func(i int) string { return operands[i] })
	if last := p.code[len(p.code)-1].op; conversion != "" && (last == opAdd || last == opSubtract) {
		step.Numbers = "(" + step.Numbers + ")"
	}
	step.Numbers += conversion
	w.Add(step)
}

// strength is the adjusted stress among some terms. A bearing's takes its C_b, which the formulas keep apart.
func strength(terms []Term) float64 {
	stress := terms[slices.IndexFunc(terms, func(t Term) bool { return strings.HasPrefix(t.Symbol, "F") })].Value
	for _, term := range terms {
		if term.Symbol == "C_b" {
			stress *= term.Value
		}
	}
	return stress
}

// equation is a formula with its figures, about to be set in the units of a sheet.
type equation struct {
	terms []Term
	unit  units.Unit
	// balances reports that it is sound if its terms have these dimensions.
	balances func([]working.Dimension) bool
	// strange are the dimensions that a term may have if nothing is known of it.
	strange []working.Dimension
}

// set writes a step's result. It returns the operands, and any conversion that must follow their arithmetic.
func (e equation) set(w *calc.Sheet, step *calc.Step) (operands []string, conversion string) {
	step.Result = w.Show(step.Base, e.unit)
	if w.System == units.US {
		return e.inUS(w)
	}
	dimensions, balanced := e.dimensions(w)
	if !balanced {
		markAsUS(step)
	}
	for i, term := range e.terms {
		if balanced {
			term.Value = dimensions[i].Metric(term.Value)
		}
		operands = append(operands, operand(term.Value))
	}
	return operands, ""
}

// usMarks follow the label of a step that is worked in US units.
var usMarks = [...]string{units.US: "", units.SI: " (in US units)"}

// markAsUS says that a step of a sheet in SI is worked in pounds and inches, and converts its result.
func markAsUS(step *calc.Step) {
	step.Label += usMarks[units.SI]
	if kind := working.Of(step.Unit); kind.Dimension != working.Pure {
		step.Result = kind.Figure(step.Base, units.US) + " = " + step.Result
	}
}

// Term is a named figure.
type Term struct {
	Symbol string
	Value  float64
}

// Product multiplies a value by its factors, for the equations whose terms vary with the material.
func Product(w *calc.Sheet, label, symbol string, unit units.Unit, clause string, terms ...Term) float64 {
	value := 1.0
	for _, term := range terms {
		value *= term.Value
	}
	if w != nil {
		step := calc.Step{Label: label, Symbol: symbol, Clause: clause, Base: value, Unit: unit}
		recordProduct(w, step, slices.Clone(terms))
	}
	return value
}

func recordProduct(w *calc.Sheet, step calc.Step, terms []Term) {
	want := working.Of(step.Unit).Dimension
	e := equation{terms: terms, unit: step.Unit, strange: []working.Dimension{working.Pure, want}}
	e.balances = func(of []working.Dimension) bool {
		product := working.Pure
		for _, d := range of {
			product = times(product, d)
		}
		return alike(product, want)
	}
	symbols := make([]string, len(terms))
	for i, term := range terms {
		symbols[i] = term.Symbol
	}
	operands, conversion := e.set(w, &step)
	step.Formula, step.Numbers = strings.Join(symbols, " · "), strings.Join(operands, " × ")+conversion
	w.Add(step)
}

func operand(value float64) string { return signed(units.Digits(value, 5)) }

// signed puts a negative figure in brackets.
func signed(text string) string {
	if strings.HasPrefix(text, "−") {
		return "(" + text + ")"
	}
	return text
}
