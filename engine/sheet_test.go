package engine

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kingpost/engine/calc"
	"kingpost/engine/internal/formula"
	"kingpost/engine/units"
)

var (
	asDefinition = strings.NewReplacer(",", "", ";", ",", "×", "*", "−", "-", "√", "sqrt", "π", "pi")
	firstFigure  = regexp.MustCompile(`^−?[\d,.]+`)
	anyUnit      = regexp.MustCompile(` (lb-ft|lb|plf|psf|pcf|(ft|in)[²³]?)`)
	loadByInch   = regexp.MustCompile(`(psi|lb/in³?) \(|lb-in( |$)`)
	usUnit       = regexp.MustCompile(`\d (in|lb|psi|psf|plf)\b`)
)

// rework does a step's printed arithmetic, as a checker would, and returns that with its printed result.
func rework(step calc.Step) (worked, printed float64) {
	again := formula.Formula{Def: "y(none) = none + " + asDefinition.Replace(anyUnit.ReplaceAllString(step.Numbers, ""))}
	printed, _ = strconv.ParseFloat(asDefinition.Replace(firstFigure.FindString(step.Result)), 64)
	return again.Apply(nil, 0), printed
}

func equations(c Calculator, system units.System) (steps []calc.Step) {
	for _, preset := range append(c.Presets(), calc.Preset{}) {
		for _, section := range c.Calculate(withPreset(c, preset), calc.Options{Record: true, System: system}).Sheet.Sections {
			for _, step := range section.Steps {
				if step.Numbers != "" {
					steps = append(steps, step)
				}
			}
		}
	}
	return steps
}

// The tolerance allows for the rounding of each operand to five figures, where near figures are subtracted.
func TestEveryStepOfASheetCanBeReworkedFromThePrint(t *testing.T) {
	for _, c := range Calculators() {
		for _, system := range [...]units.System{units.US, units.SI} {
			for _, step := range equations(c, system) {
				if worked, printed := rework(step); !(math.Abs(worked-printed) <= 5e-3*math.Abs(printed)+1e-9) {
					t.Errorf("%s: %s = %s comes to %g, not %s", c.Name, step.Symbol, step.Numbers, worked, step.Result)
				}
			}
		}
	}
}

func TestASheetInSIMarksEachStepThatIsNot(t *testing.T) {
	for _, c := range Calculators() {
		for _, step := range equations(c, units.SI) {
			if usUnit.MatchString(step.Result) && !strings.HasSuffix(step.Label, "(in US units)") {
				t.Errorf("%s: %s gives %s", c.Name, step.Label, step.Result)
			}
		}
	}
}

func TestASheetInUSUnitsGivesLoadsAndMomentsByTheFoot(t *testing.T) {
	for _, c := range Calculators() {
		for _, step := range equations(c, units.US) {
			hasAreaLoad := strings.HasPrefix(step.Formula, "q") && step.Unit == units.PLF && step.Base != 0
			if loadByInch.MatchString(step.Result) || hasAreaLoad && !strings.Contains(step.Numbers, "psf") {
				t.Errorf("%s: %s = %s = %s", c.Name, step.Symbol, step.Numbers, step.Result)
			}
		}
	}
}

func TestAZeroThatTheVerdictRestsOnIsNotIdle(t *testing.T) {
	for _, c := range []struct {
		calculator, input, text string
		idle                    bool
	}{
		{"beam", "unbraced_bottom", "0", false}, {"column", "length_y", "0", false},
		{"beam", "unbraced", "0", false}, {"beam", "unbraced", "", true}, {"beam", "overhang_left", "0", true},
	} {
		calculator, _ := Find(c.calculator)
		inputs := withPreset(calculator, calc.Preset{})
		inputs[c.input] = c.text
		recorded := calculator.Calculate(inputs, calc.Options{Record: true}).Sheet.Inputs
		if i := slices.IndexFunc(recorded, func(input calc.Input) bool { return input.Name == c.input }); i < 0 || recorded[i].Idle != c.idle {
			t.Errorf("%+v: the inputs are %+v", c, recorded)
		}
	}
}
