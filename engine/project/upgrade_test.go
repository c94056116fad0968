package project

import (
	"strings"
	"testing"

	"kingpost/engine/calc"
	"kingpost/engine/units"
)

// Version 1.0.0 calculated each of these members.
func TestTextOfTheFirstReleaseIsDoubtedOrRefusedOnItsField(t *testing.T) {
	const beam = `"calculator": "beam", "inputs": {"species": "DF-L", "grade": "no2", "size": "4x10", "dead": "10 psf", "unbraced": "0",
		"bearing": "3", "plate_species": "DF-L", "side_loaded": "no", `
	for _, c := range []struct{ member, field, text, proviso string }{
		{beam + `"tributary": "6", "spans": "16/12"`, "spans", "16/12", ""},
		{beam + `"tributary": "6", "spans": "10", "loads": "Live - 200"`, "loads", "Live - 200", ""},
		{`"calculator": "span", "inputs": {"member": "rafter", "species": "DF-L", "grade": "no2", "size": "2x8", "spacing": "16",
			"dead": "10", "live": "20", "dead_on_slope": "yes", "pitch": "1/3"`, "pitch", "1/3", ""},
		{beam + `"tributary": "6", "spans": "10,12"`, "spans", "10,12", "the one figure 10.12"},
		{beam + `"tributary": "6", "spans": "10", "unbraced_bottom": "0", "loads": "L-320"`, "loads", "L-320", "acts upward"},
		{beam + `"spans": "10", "live": "40 psf", "tributary": "16/12"`, "tributary", "16/12", "a width of 16 in"},
	} {
		p, err := ReadFile([]byte(`{"format": "kingpost-project", "version": 1, "members": [{"name": "M1", ` + c.member + `}},
			{"name": "F1", "calculator": "column", "inputs": {"species": "DF-L", "grade": "no2", "length": "8", "dead": "900"}}]}`))
		if err != nil {
			t.Fatal(err)
		}
		s := NewSchedule(p, units.US, nil)
		r := s.Result(0)
		refused := len(r.Errors) == 1 && r.Errors[0].Field == c.field
		doubted := r.Verdict == calc.Passes && len(r.Provisos) == 1 && r.Provisos[0].Field == c.field && strings.Contains(r.Provided(), c.proviso)
		if p.Members[0].Inputs[c.field] != c.text || s.Result(1).Verdict != calc.Passes || refused != (c.proviso == "") || doubted == refused {
			t.Errorf("%s gives %v, %v %q", c.text, r.Errors, r.Verdict, r.Provided())
		}
	}
}
