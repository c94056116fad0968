package spans

import (
	"testing"

	"kingpost/engine/calc"
	"kingpost/engine/internal/columns"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/trial"
)

const tiedJoist = "member=ceiling&species=DF-L&grade=no2&size=2x6&spacing=16&span=15&dead=7&live=10&" +
	"dead_thrust=540&roof_live_thrust=680&snow_thrust=1500"

// By hand, w L / (2 × slope) is 2 ft × 12 ft / (2 × 4/12) = 36 lb for each psf.
func TestARafterReportsTheThrustOfEachLoad(t *testing.T) {
	r := trial.Run(t, &Span, rafter+"span=12&pitch=4&snow=30&eave=2")
	for name, psf := range map[string]float64{"dead_thrust_lb": 10, "roof_live_thrust_lb": 20, "snow_thrust_lb": 30, "thrust_lb": 40} {
		trial.Near(t, name, r.Number(name), 36*psf, 1e-6)
	}
}

// By hand under D + L: 540 lb / 8.25 in² on 747.5 psi, and 7,650 lb-in / 7.5625 in³ on 1,345.5 psi.
// With twice the snow, under D + 0.75L + 0.75S: 2,790 lb on 859.6 psi, and 6,525 lb-in on 1,547.3 psi.
func TestATieTakesTensionWithItsBending(t *testing.T) {
	for snow, want := range map[string]float64{"1500": 0.0876 + 0.7518, "3000": 0.3934 + 0.5576} {
		trial.Near(t, snow, trial.Run(t, &Span, tiedJoist+"&snow_thrust="+snow).Check("interaction").Ratio, want, 1e-4)
	}
}

func TestATieAgreesWithTheBeamColumn(t *testing.T) {
	const chord = "species=DF-L&grade=no2&size=2x6&length=15&length_y=0&unbraced=0&repetitive=yes&tributary=16 in&" +
		"loads_x=D 7 psf; L 10 psf&dead=-540&roof_live=-680&snow=-1500"
	for _, basis := range []string{"", "&method=lrfd", "&loading=asce7-22", "&snow_duration=1", "&wet=yes", "&size=2x10"} {
		want := trial.Run(t, &columns.BeamColumn, chord+basis).Check("interaction").Ratio
		trial.Near(t, basis, trial.Run(t, &Span, tiedJoist+basis).Check("interaction").Ratio, want, 1e-6)
	}
}

func TestATiesGreatestSpanAndSmallestSizeAllowForTheThrust(t *testing.T) {
	for _, more := range []string{"", "&concentrated=200"} {
		query := tiedJoist + "&live_limit=none&snow_thrust=5000" + more
		r := trial.Run(t, &Span, query)
		atMost := trial.Run(t, &Span, query+"&span="+job.AsInput(r.Number("span_in"))+" in")
		trial.Near(t, "at the greatest span", atMost.Check("interaction").Ratio, 1, 1e-4)
		if found := trial.Run(t, &Span, query+"&size="); r.Verdict != calc.Fails || found.Answer.Headline != "2x8" {
			t.Errorf("a 2x6 gives %+v, and the search %+v", r.Answer, found.Answer)
		}
	}
}

func TestATieThatTheThrustAloneBreaksHasNoSpan(t *testing.T) {
	for _, loads := range []string{"", "&dead=0", "&concentrated=200"} {
		r := trial.Run(t, &Span, tiedJoist+"&dead_thrust=9000"+loads)
		if r.Verdict != calc.Fails || r.Number("span_in") != 0 {
			t.Errorf("%s: %+v", loads, r.Answer)
		}
		for _, view := range r.Views {
			view.Build()
		}
	}
}

func TestAThrustIsNeverPassedOver(t *testing.T) {
	for _, other := range []string{"span=", "member=rafter", "species=&grade=&product=tji-110&size=11.875"} {
		trial.Refused(t, &Span, tiedJoist+"&"+other, "dead_thrust")
	}
}
