package wood

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"kingpost/engine/internal/job"
	"kingpost/engine/units"
)

const actual = " actual"

var (
	times       = strings.NewReplacer("by", "x", "*", "x")
	errNotASize = errors.New("enter width × depth, such as 2x10 for lumber or 5-1/8x24 for glulam")
)

// parseSides reads width × depth. A metric unit after the depth holds for both sides.
func parseSides(text string) (Size, error) {
	first, second, found := strings.Cut(times.Replace(strings.TrimSuffix(units.Plain(text), actual)), "x")
	if !found {
		return Size{}, errNotASize
	}
	if strings.Contains(second, "x") {
		return Size{}, errors.New("a third figure may be a length or a count, so give the section alone, " +
			"as in 2x10 or (2) 2x10")
	}
	for _, unit := range [...]string{"mm", "cm"} {
		if _, bare := units.None.Parse(first); bare == nil && strings.HasSuffix(second, unit) {
			first += unit
		}
	}
	b, err := parseSide(first)
	if err != nil {
		return Size{}, err
	}
	d, err := parseSide(second)
	return Size{B: b, D: d}, err
}

func parseSide(text string) (float64, error) {
	inches, err := units.Inches.Parse(text)
	if err != nil && strings.Contains(text, "/") {
		return 0, err
	}
	// Elsewhere 2-2" is feet and inches, but in a size it is two plies.
	figure := strings.TrimRight(text, ` "inches.`)
	_, notOneNumber := units.None.Parse(figure)
	unmarkedFeet := notOneNumber != nil && strings.Trim(figure, "0123456789-./, ") == ""
	if err != nil || unmarkedFeet {
		return 0, errNotASize
	}
	return inches, nil
}

// ParseActual reads the size of glulam or composite lumber.
func ParseActual(text string) (Size, error) {
	size, err := parseSides(text)
	if err != nil {
		return Size{}, errors.New(job.Quote(text) + " cannot be read: " + err.Error() + ".")
	}
	if size.B < 0.75 || size.B > 48 || size.D < 0.75 || size.D > 120 {
		return Size{}, errors.New(job.Quote(text) +
			" is out of range: the width must be from ¾ to 48 in, and the depth " +
			"from ¾ to 120 in. A metric size needs its unit, as in 130x456 mm.")
	}
	return size, nil
}

// isStandard reports a nominal size of Supplement Table 1B, with either side first.
func isStandard(b, d float64) bool {
	standard := func(side float64, most int) bool {
		n := int(side)
		return side == math.Floor(side) && n >= 2 && n <= most && (n <= 6 || n%2 == 0)
	}
	if b < 5 {
		return standard(b, 24) && standard(d, 16)
	}
	return standard(b, 24) && standard(d, 24)
}

// ParseNominal reads a standard size of dimension lumber or timber, by its nominal size.
func ParseNominal(text string) (Size, error) {
	typed, err := ParseActual(text)
	switch {
	case err != nil:
		return Size{}, err
	// A piece that is 4x12 in fact is not the dressed one of that name.
	case !isStandard(typed.B, typed.D), strings.HasSuffix(units.Plain(text), actual):
		return Size{}, errors.New(job.Quote(text) + " is not a standard size of sawn lumber. " +
			"Give the nominal size, such as 2x10, 4x12 or 6x8." + asPlies(typed))
	case typed.B > typed.D:
		return Size{}, errors.New("Give the smaller side first, as in " + Nominal(int(typed.D), int(typed.B)).ID() + ".")
	}
	return Nominal(int(typed.B), int(typed.D)), nil
}

// asPlies offers the built-up member that has an actual size, if there is one.
func asPlies(whole Size) string {
	for plies := 2; plies <= 5; plies++ {
		if ply, found := dressedTo(whole.B/float64(plies), whole.D, 1e-6); found && ply.Thickness == 2 {
			return " Do you mean (" + strconv.Itoa(plies) + ") " + ply.ID() + "?"
		}
	}
	return ""
}

// ParseSawn reads a standard size of sawn lumber by its nominal size or its dressed one: 4x10, 3.5x9.25, 89x235 mm.
// No dressed side is a whole number of inches, so the two cannot be confused.
func ParseSawn(text string) (Size, error) {
	size, err := ParseNominal(text)
	if err == nil {
		return size, nil
	}
	typed, unread := parseSides(text)
	if unread != nil {
		return Size{}, err
	}
	// Metric sizes are rounded to the millimeter, and none is small enough to be taken for inches.
	const millimeter = 1 / 25.4
	if typed.B >= 38 {
		typed.B, typed.D = typed.B*millimeter, typed.D*millimeter
	}
	if size, found := dressedTo(typed.B, typed.D, 0.6*millimeter); found {
		return size, nil
	}
	return Size{}, err
}

func dressedTo(b, d, tolerance float64) (size Size, found bool) {
	thickness, width := math.Ceil(b), math.Ceil(d)
	if !isStandard(thickness, width) || thickness > width {
		return Size{}, false
	}
	size = Nominal(int(thickness), int(width))
	return size, math.Abs(size.B-b) <= tolerance && math.Abs(size.D-d) <= tolerance
}

// understoodSize writes a size for the sheet, saying whether it was taken as nominal or as actual.
func understoodSize(j *job.Job) string {
	text := j.Text("size")
	if size, err := ParseSawn(text); err == nil && material(j.Form) == SawnID {
		return size.ID() + " nominal"
	}
	if depth, err := parseSide(units.Plain(text)); err == nil && material(j.Form) == IJoistID {
		return j.Show(depth, units.Inches)
	}
	size, err := ParseActual(text)
	if err != nil {
		return text
	}
	if j.System() == units.US {
		return size.Name(units.US) + " in" + actual
	}
	return size.Name(units.SI) + actual
}
