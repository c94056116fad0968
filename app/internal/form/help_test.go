package form

import (
	"testing"

	"kingpost/engine/units"
)

func TestHelpGivesItsLoadsInSIToo(t *testing.T) {
	for help, want := range map[string]string{
		"40 psf in a home.":                "40 psf (1.92 kPa) in a home.",
		"10 to 15 psf, or up to 2,000 lb.": "10 to 15 psf (0.479 to 0.718 kPa), or up to 2,000 lb (8.9 kN).",
		"In psf or plf, on a 2x6.":         "In psf or plf, on a 2x6.",
	} {
		if got := helpIn(units.SI, help); got != want || helpIn(units.US, help) != help {
			t.Errorf("%q became %q", help, got)
		}
	}
}
