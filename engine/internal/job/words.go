package job

import (
	"math"
	"strconv"
	"strings"

	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// ShowLoads writes the loads that are present: D 10 psf, L 40 psf.
func (j *Job) ShowLoads(byCase loads.ByCase, unit units.Unit) string {
	var parts []string
	for c, load := range byCase {
		if load != 0 {
			parts = append(parts, loads.Case(c).String()+" "+j.Show(load, unit))
		}
	}
	return strings.Join(parts, ", ")
}

// Published is [Job.Figure] for a quantity that may not be known, which it writes as a dash.
func (j *Job) Published(base float64, unit units.Unit) string {
	if math.IsNaN(base) {
		return "—"
	}
	return j.Figure(base, unit)
}

// AsInput writes a number as it would be typed, without the noise of a conversion.
func AsInput(number float64) string { return strconv.FormatFloat(number, 'g', 12, 64) }

// TextIf returns the text where the test holds, and otherwise nothing.
// As a label it keeps a value off the page, while a link to that value still holds.
func TextIf(holds bool, text string) string {
	if holds {
		return text
	}
	return ""
}

// Under adds a combination, where there is one, to the heading of a check.
func Under(label, combination string) string { return strings.TrimSuffix(label+", "+combination, ", ") }

// ShowUp writes a length that must be provided, rounded up to a quarter of an inch or to 5 mm.
func (j *Job) ShowUp(inches float64) string {
	if j.System() == units.SI {
		return units.Digits(5*math.Ceil(units.Inches.Number(inches, units.SI)/5-1e-9), 4) + " mm"
	}
	return units.Fraction(math.Ceil(4*inches-1e-9)/4) + " in"
}
