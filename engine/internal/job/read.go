package job

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/nds"
	"kingpost/engine/units"
)

const (
	yes, no = "yes", "no"
	// maxText leaves room for the longest list of loads, and keeps a refusal quick.
	maxText  = 40000
	maxItems = 200
)

// value is the reading of one field's text.
type value struct {
	set, inAlso bool
	number      float64
	list        []float64
	text, name  string
}

// equal takes a zero, or "no", as equal to no value, since neither is lost by being passed over.
func (v value) equal(other value) bool {
	return v.number == other.number && slices.Equal(v.list, other.list) &&
		(v.text == other.text || v.text == no && !other.set)
}

// read returns the value of a field's text, or a sentence saying why it has none.
func read(field *Field, text string, form *Form) (v value, problem string) {
	if len(text) > maxText {
		return value{}, "This is too long to read."
	}
	switch field.reads() {
	case calc.Quantity, calc.Count:
		v, problem = readQuantity(field, text)
	case calc.Limit:
		v, problem = readLimit(field, text)
	case calc.List:
		v.list, problem = readList(field, text)
	case calc.Switch:
		v.text, problem = readSwitch(field.Name, text)
	case calc.OneOf:
		choice, found := matchField(field, text)
		if v.text, v.name = choice.ID, choice.Name; !found {
			problem = unknownChoice(field, text, form)
		}
	case calc.Loads:
		v.text = SeparateLoads(text)
	default:
		v.text = text
	}
	v.set = problem == ""
	return v, problem
}

// reads returns the kind of reader that the field's text goes to.
func (f *Field) reads() calc.Kind {
	if f.Pitch {
		return calc.Quantity
	}
	return f.Kind
}

func required(field *Field) string {
	if field.Kind == calc.OneOf {
		return "Choose one; this is needed."
	}
	return "Fill this in; it is needed."
}

// Quote sets a user's text in quotation marks for a message, shortened if it is long.
func Quote(text string) string {
	if runes := []rune(text); len(runes) > 40 {
		text = string(runes[:40]) + "…"
	}
	return "“" + strings.ToValidUTF8(text, "?") + "”"
}

// parse reads a number in the field's own notation, with no regard to its range.
func (f *Field) parse(text string) (base float64, inAlso bool, err error) {
	switch {
	case f.Pitch:
		base, err = parsePitch(text)
		return base, false, err
	case f.Kind == calc.Count, f.Kind == calc.Limit:
		base, err = parseCount(text)
		return base, false, err
	}
	if base, err = f.parseMeasure(text); err == nil {
		return base, false, nil
	}
	if f.Also != units.None {
		if other, otherErr := f.Also.Parse(text); otherErr == nil {
			return other, true, nil
		}
	}
	if top, bottom := WorkedWidth(text); top > 0 && f.Name == "tributary" {
		return units.Feet.Base(top / bottom), false, nil
	}
	if thickness, ok := f.dressedThickness(text); ok {
		return thickness, false, nil
	}
	return 0, false, err
}

// WorkedWidth reads a width in feet that is left as its arithmetic: half a span, as 24/2, or inches, as 16/12.
// It gives zeros for any other text, such as 121/2, which is 12½ without its space.
func WorkedWidth(text string) (top, bottom float64) {
	over, under, _ := strings.Cut(strings.TrimRight(units.Plain(text), " ft'"), "/")
	number, err := strconv.Atoi(over)
	switch {
	case err != nil || number < 1 || number > 99:
	case under == "2":
		return float64(number), 2
	case under == "12":
		return float64(number), 12
	}
	return 0, 0
}

var countWords = [...]string{
	"one single", "two double doubled dbl", "three triple tripled tpl trpl", "four quad quadruple", "five", "six",
}

// Counted reads a count that is given as a word: two, double.
func Counted(word string) (count int, ok bool) {
	i := slices.IndexFunc(countWords[:], func(words string) bool { return hasWord(words, word) })
	return i + 1, i >= 0
}

// parseCount reads a number that is no fraction. A drawing puts a count in brackets: (2).
func parseCount(text string) (float64, error) {
	plain := units.Plain(text)
	if strings.HasPrefix(plain, "(") && strings.HasSuffix(plain, ")") {
		plain = plain[1 : len(plain)-1]
	}
	if strings.Contains(plain, "/") {
		return 0, errors.New("enter a whole number")
	}
	number, err := units.None.Parse(plain)
	if err == nil {
		return number, nil
	}
	if count, ok := Counted(plain); ok {
		return float64(count), nil
	}
	return 0, err
}

// dressedThickness reads a 2x as 1½ in, where the field is a thickness. From 8x on it depends on the grading rules.
func (f *Field) dressedThickness(text string) (inches float64, ok bool) {
	nominal, ok := strings.CutSuffix(units.Plain(text), "x")
	isThickness := f.Unit == units.Inches && (strings.HasSuffix(f.Name, "thickness") || f.Name == "bearing")
	if !ok || !isThickness || len(nominal) != 1 || nominal < "1" || nominal > "6" {
		return 0, false
	}
	return nds.DressedLumber(int(nominal[0] - '0')), true
}

func readQuantity(field *Field, text string) (v value, problem string) {
	base, inAlso, err := field.parse(text)
	if err != nil {
		if figure, labelled := field.withoutLabel(text); labelled {
			base, inAlso, err = field.parse(figure)
		}
		if figure, labelled := field.cutLabel(text); labelled && field.lacksUnit(figure) {
			err = errors.New("beside a word, a figure needs its unit. Add the unit, or give the figure alone")
		}
	}
	v.inAlso = inAlso
	if err != nil {
		return v, Quote(text) + " cannot be read: " + err.Error() + "."
	}
	unit := field.Unit
	if v.inAlso {
		unit = field.Also
	}
	number := unit.Number(base, units.US)
	slack := 1e-9 * math.Abs(number)
	switch {
	case number == 0 && (field.OrZero || field.Min <= 0 && field.Max >= 0):
		base = 0
	case number < field.Min-slack || number > field.Max+slack:
		span := field.extent(unit, units.US)
		if field.OrZero {
			span = "0, or " + span
		}
		return v, Quote(text) + " is out of range: it must be " + span + "."
	case field.Kind == calc.Count && number != math.Floor(number):
		return v, "Enter a whole number."
	}
	v.number = base
	return v, ""
}

// extent words the field's range, in the unit that was typed or its SI counterpart.
func (f *Field) extent(unit units.Unit, system units.System) string {
	figures := [...]int{units.US: 6, units.SI: 4}[system]
	bound := func(number float64) string { return units.Digits(unit.Number(unit.Base(number), system), figures) }
	return strings.TrimSpace("from " + bound(f.Min) + " to " + bound(f.Max) + " " + unit.Symbol(system))
}

// inSystem rewords a problem's range in the user's units, which the reading of a field does not know.
func (f *Field) inSystem(problem string, system units.System) string {
	for _, unit := range [...]units.Unit{f.Unit, f.Also} {
		problem = strings.Replace(problem, f.extent(unit, units.US)+".", f.extent(unit, system)+".", 1)
	}
	return problem
}

func readLimit(field *Field, text string) (value, string) {
	plain := units.Plain(text)
	if plain == "none" || plain == "no limit" {
		return value{}, ""
	}
	if span, n, divided := strings.Cut(plain, "/"); divided &&
		hasWord("l span 1 h", cmp.Or(strings.Trim(span, "≤<= "), "l")) {
		plain = n
	}
	v, problem := readQuantity(field, plain)
	if problem != "" {
		problem = "Enter the n of L/n, from " + units.Digits(field.Min, 6) + " to " + units.Digits(field.Max, 6) +
			", or “none”."
	}
	return v, problem
}

// readSwitch takes the switch's own name as a yes, as in "blocked", and "unblocked" as a no.
func readSwitch(name, text string) (state, problem string) {
	plain := strings.TrimSuffix(units.Plain(text), ".")
	switch plain {
	case yes, "true", "1", "y", "t", "on", "x", "✓", "✔", "☑", "checked":
		return yes, ""
	case no, "false", "0", "n", "f", "off", "☐", "unchecked":
		return no, ""
	}
	own := fold(name)
	switch word := fold(plain); {
	case word == own, name == "wet" && word == "wetservice":
		return yes, ""
	case word == "not"+own, word == "non"+own, word == "un"+own, word == "no"+own:
		return no, ""
	case name == "wet" && (word == "dry" || word == "dryservice"):
		return no, ""
	}
	return "", Quote(text) + " cannot be read: enter yes or no."
}
