package jobs_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/jobs"
	"kingpost/engine/internal/trial"
	"kingpost/engine/project"
	"kingpost/engine/units"
)

// opened returns a member of a job that was opened as a project and changed. A change is written as "J1?size=2x6".
func opened(t *testing.T, c *job.Calculator, query, member string, changes ...string) *calc.Result {
	t.Helper()
	r := trial.Run(t, c, query)
	p, _ := scheduleOf(t, &r.Result)
	place := func(name string) int {
		return slices.IndexFunc(p.Members, func(m project.Member) bool { return m.Name == name })
	}
	for _, change := range changes {
		name, sets, _ := strings.Cut(change, "?")
		maps.Copy(p.Members[place(name)].Inputs, trial.Inputs(sets))
	}
	result := project.NewSchedule(p, units.US, nil).Result(place(member))
	if !result.OK() {
		t.Fatalf("%s with %v: %v", member, changes, result.Errors)
	}
	return result
}

func checkOf(r *calc.Result, id string) calc.Check {
	if i := slices.IndexFunc(r.Checks, func(c calc.Check) bool { return c.ID == id }); i >= 0 {
		return r.Checks[i]
	}
	return calc.Check{}
}

// failsOnlyIn requires that one check is broken, and no other.
func failsOnlyIn(t *testing.T, r *calc.Result, id string) {
	t.Helper()
	broken := slices.DeleteFunc(slices.Clone(r.Checks), calc.Check.Passes)
	if r.Verdict != calc.Fails || len(broken) != 1 || broken[0].ID != id {
		t.Errorf("want %s alone to fail, got %+v", id, broken)
	}
}

const tiedHouse = smallHouse + "&roof_framing=rafters&pitch=4&width=34"

func TestACeilingJoistInAProjectStillTakesTheThrust(t *testing.T) {
	failsOnlyIn(t, opened(t, &jobs.House, tiedHouse+"&ground_snow=10&width=32&ceiling_dead=9", "J1", "J1?size=2x6"), "interaction")
	used := func(changes ...string) float64 {
		return checkOf(opened(t, &jobs.House, tiedHouse, "J2", changes...), "interaction").Ratio
	}
	for _, change := range []string{"Snow?ground_snow=120", "R2?pitch=3", "Roof?dead=25"} {
		if used(change) <= used() {
			t.Errorf("%s leaves the tie at %g, from %g", change, used(change), used())
		}
	}
}

// With next to no load of its own, a tie shows its tension alone.
func TestATieTakesEveryRafterOfItsWidthAndAtLeastOne(t *testing.T) {
	used := func(spacing string) float64 {
		r := opened(t, &jobs.House, tiedHouse, "J1", "R1?spacing=16", "J1?dead=0.01&live=0&spacing="+spacing)
		return checkOf(r, "interaction").Ratio
	}
	trial.Near(t, "further apart", used("24")/used("16"), 1.5, 1e-3)
	trial.Near(t, "closer", used("12")/used("16"), 1, 1e-3)
}

func TestAShearWallFollowsTheSpacingOfItsStuds(t *testing.T) {
	capacity := func(spacing string) float64 {
		wall := opened(t, &jobs.House, smallHouse, "W1", "S1?spacing="+spacing, "W1?edge_spacing=6")
		return checkOf(wall, "shear").Capacity
	}
	if capacity("24") >= capacity("16") {
		t.Errorf("it takes %g with studs at 24 in, and %g at 16 in", capacity("24"), capacity("16"))
	}
}
