package job_test

import (
	"math"
	"testing"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/trial"
	"kingpost/engine/units"
)

// hook checks a load against the square root of a size, so that a negative size breaks its arithmetic.
var hook = job.Calculator{
	Fields: []job.Field{
		{Name: "load", Label: "Load", Kind: calc.Quantity, Unit: units.Pounds, Min: 1, Max: 5000, Required: true},
		{Name: "size", Label: "Size", Kind: calc.Quantity, Min: -1, Max: 1e6, Default: "10000"},
		{Name: "shape", Label: "Shape", Kind: calc.OneOf, Default: "open", Choices: job.Options("open", "Open hook", "1-1/8", "Eye")},
		{Name: "latch", Label: "Latch", Kind: calc.Switch, Default: "no", When: job.Is("shape", "open")},
		{Name: "tip", Label: "Tip load", Kind: calc.Quantity, Max: 100, When: job.Is("shape", "open"), Strict: true},
	},
	Run: func(j *job.Job) error {
		j.Check(calc.Check{ID: "pull", Demand: j.Number("load"), Capacity: math.Sqrt(j.Number("size"))})
		return nil
	},
}

func TestTheVerdictFollowsTheChecks(t *testing.T) {
	for query, want := range map[string]calc.Verdict{"load=100": calc.Passes, "load=100.001": calc.Fails, "load=0.1k&shape=OPEN HOOK&wet=no&method=ASD": calc.Passes} {
		if got := trial.Run(t, &hook, query).Verdict; got != want {
			t.Errorf("%s: verdict %v, want %v", query, got, want)
		}
	}
}

func TestNoInputIsPassedOverInSilence(t *testing.T) {
	for query, field := range map[string]string{
		"": "load", "load=5001": "load", "load=5 ft": "load", "load=5&lode=7": "lode", "load=5&shape=11/8": "shape", "load=5&latch=maybe": "latch",
		"load=5&shape=eye&tip=3": "tip", "load=5&wet=yes": "wet", "load=5&method=lrfd": "method",
	} {
		trial.Refused(t, &hook, query, field)
	}
	if !trial.Run(t, &hook, "load=5&shape=1 1/8&latch=yes").Warns("unused-input") || trial.Run(t, &hook, "load=5&shape=eye&latch=no&tip=0").Warnings != nil {
		t.Error("an input without a meaning must be warned of, unless it is nothing")
	}
}

func TestBrokenArithmeticGivesNoVerdict(t *testing.T) {
	for _, query := range []string{"load=5&size=-1", "load=5&size=0"} {
		if r := hook.Calculate(trial.Inputs(query), calc.Options{}); r.OK() || r.Verdict != calc.NoVerdict || r.Checks != nil {
			t.Errorf("%s: %+v", query, r)
		}
	}
}

func TestFieldsThatWaitOnEachOtherGiveNoVerdict(t *testing.T) {
	circular := job.Calculator{Run: hook.Run, Fields: []job.Field{
		hook.Fields[0].Only(job.Given("size")), hook.Fields[1].Only(job.Given("load")),
	}}
	for range 2 {
		trial.Refused(t, &circular, "load=5", "load")
	}
}
