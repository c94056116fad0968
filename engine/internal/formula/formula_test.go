package formula_test

import (
	"io/fs"
	"math"
	"os"
	"regexp"
	"strings"
	"testing"

	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/units"
)

func TestArithmetic(t *testing.T) {
	for def, want := range map[string]float64{
		"y(a, b) = a - b - 1":              -2,
		"y(a, b) = a / b * 6":              4,
		"y(a, b) = -a^2 + b":               -1,
		"y(a, b) = a^b^2":                  512,
		"y(a, b) = min(a, b, 1) + max(a)":  3,
		"y(a*, b') = sqrt(a* * 8) * b'":    12,
		"y(a, b) = sin(a * b * 5) * pi":    math.Pi / 2,
		"y(a, b) = (a + b)^(1/2) * 1e3":    1000 * math.Sqrt(5),
		"y(a, b) = ceil(b / a) - abs(- a)": 0,
	} {
		f := formula.Formula{Def: def}
		if got := f.Apply(nil, 2, 3); !(math.Abs(got-want) < 1e-9) {
			t.Errorf("%s = %v, want %v (%v)", def, got, want, f.Err())
		}
	}
}

func TestAFaultGivesNaN(t *testing.T) {
	for _, def := range []string{"y = a", "y(a) = b", "y(a) = (a", "y(a) = a a", "y(a) = 1", "y(a) = a +", "y(a, b) = a + b"} {
		f := formula.Formula{Def: def}
		if got := f.Apply(nil, 1); !math.IsNaN(got) {
			t.Errorf("%s gave %v", def, got)
		}
	}
}

func TestTheStepShowsWhatWasEvaluated(t *testing.T) {
	f := formula.Formula{Label: "Moment", Def: "M(w, L, M_0) = w * L^2 / 8 - M_0", Unit: units.PoundFeet, Clause: "statics"}
	var w calc.Sheet
	f.Apply(&w, 10, 120, -600)
	want := calc.Step{
		Label: "Moment", Symbol: "M", Formula: "w · L^2 / 8 − M_0", Numbers: "120 plf × (10 ft)^2 / 8 − (−50 lb-ft)",
		Result: "1,550 lb-ft", Clause: "statics", Base: 18600, Unit: units.PoundFeet,
	}
	if got := w.Sections[0].Steps[0]; got != want {
		t.Errorf("got %+v", got)
	}
}

func TestEveryFormulaOfTheEngineCompiles(t *testing.T) {
	engine, definition, count := os.DirFS("../.."), regexp.MustCompile(`\bDef:\s+"([^"]*)"`), 0
	err := fs.WalkDir(engine, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(engine, path)
		for _, match := range definition.FindAllSubmatch(source, -1) {
			count++
			if f := (formula.Formula{Def: string(match[1])}); f.Err() != nil {
				t.Errorf("%s: %v", path, f.Err())
			}
		}
		return err
	})
	if err != nil || count == 0 {
		t.Fatalf("found %d formulas: %v", count, err)
	}
}

// 1 in is 25.4 mm and 1 lb is 4.4482 N.
func TestASheetInSIConvertsOnlyWhatBalances(t *testing.T) {
	for _, c := range []struct {
		def                    string
		unit                   units.Unit
		args                   []float64
		label, numbers, result string
	}{
		{"f_b(M, S) = M / S", units.PSI, []float64{1000, 10}, "", "112,985 / 163,871", "0.68948 MPa"},
		{"V(w, L, d) = w * max(0, L / 2 - d)", units.Pounds, []float64{10, 100, 10}, "", "1.7513 × max(0; 2,540 / 2 − 254)", "1,779.3 N (1.78 kN)"},
		{"F_cE(E, s) = 0.822 * E / s^2", units.PSI, []float64{1e6, 20}, "", "0.822 × 6,894.8 / 20^2", "14.169 MPa"},
		{"C_F(d) = (12 / d)^(1 / 9)", units.None, []float64{24}, " (in US units)", "(12 / 24)^(1 / 9)", "0.92587"},
		{"F_e(G) = 11200 * G", units.PSI, []float64{0.5}, " (in US units)", "11200 × 0.5", "5,600 psi = 38.611 MPa"},
		{"D_h(D) = D + 1 / 16", units.Inches, []float64{0.5}, " (in US units)", "0.5 + 1 / 16", "0.5625 in = 14.288 mm"},
	} {
		w := &calc.Sheet{System: units.SI}
		(&formula.Formula{Def: c.def, Unit: c.unit}).Apply(w, c.args...)
		if got := w.Sections[0].Steps[0]; got.Label != c.label || got.Numbers != c.numbers || got.Result != c.result {
			t.Errorf("%s: got %+v", c.def, got)
		}
	}
}

func TestASheetInUSUnitsWritesOutEachConversion(t *testing.T) {
	for _, c := range []struct {
		def             string
		unit            units.Unit
		args            []float64
		numbers, result string
	}{
		{"w(q, s) = q * s", units.PLF, []float64{30.0 / 144, 16}, "30 psf × (16 in / 12)", "40 plf"},
		{"L(a, b) = a + b", units.Feet, []float64{120, 6}, "10 ft + (6 in / 12)", `10.5 ft (10'-6")`},
		{"M'(F'_b, S) = F'_b * S", units.PoundFeet, []float64{1200, 20}, "1,200 × 20 / 12", "2,000 lb-ft"},
		{"M(F, S, M_0) = F * S + M_0", units.PoundFeet, []float64{1200, 20, 120}, "(1,200 × 20 + (10 lb-ft × 12)) / 12", "2,010 lb-ft"},
		{"f_b(M, S) = M / S", units.PSI, []float64{24000, 20}, "(2,000 lb-ft × 12) / 20", "1,200 psi"},
		{"A(b, d) = b * d", units.SquareInches, []float64{3, 72}, "3 × 72", "216 in²"},
	} {
		var w calc.Sheet
		(&formula.Formula{Def: c.def, Unit: c.unit}).Apply(&w, c.args...)
		if got := w.Sections[0].Steps[0]; got.Numbers != c.numbers || got.Result != c.result {
			t.Errorf("%s: got %+v", c.def, got)
		}
	}
}

// 1,000 lb on 1.5 × 2 in is 333 psi, and 625 psi × 1.25 is 781.
func TestABearingsStressIsAgainstItsValueWithCb(t *testing.T) {
	var w calc.Sheet
	f := formula.Formula{Def: "R'(F'_c⊥, C_b, b, l_b) = F'_c⊥ * C_b * b * l_b", Unit: units.Pounds, ByStress: true}
	check := calc.Check{Demand: 1000, Capacity: f.Apply(&w, 625, 1.25, 2, 1.5), Unit: units.Pounds}
	if got := w.Stress(check); got != "333 / 781 psi" {
		t.Errorf("got %q", got)
	}
}
