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

const firDeck = smallDeck + "&species=DF-L&incised=no&depth=11.5&overhang=0&spacing=16"

func TestADecksMembersKeepToTheIRCsTablesInAProject(t *testing.T) {
	for _, c := range []struct{ query, member, sets, id, blank, fix string }{
		{firDeck, "J1", "size=2x8", "irc-joist-span", "size=&width=1.5", "2x10"},
		{firDeck + "&posts=3", "B1", "size=2x8&plies=2&spans=7.5;5.5", "irc-beam-span", "size=&width=1.5", "(2) 2x10"},
		{firDeck + "&height=15&posts=2&width=18&ground_snow=70", "P1", "size=6x6&length=14.5", "irc-post-height", "size=", "8x8"},
		{smallDeck + "&posts=2&ground_snow=70&footing_shape=square", "F2", "thickness=6&concrete=5000", "irc-footing-thickness", "thickness=", ""},
	} {
		change := c.member + "?" + c.sets
		broken := opened(t, &jobs.Deck, c.query, c.member, change)
		failsOnlyIn(t, broken, c.id)
		if !strings.Contains(broken.Answer.Advice, "though the calculation passes") {
			t.Errorf("%s: the advice is %q", change, broken.Answer.Advice)
		}
		engineered := opened(t, &jobs.Deck, c.query, c.member, change+"&deck_load=0")
		searched := opened(t, &jobs.Deck, c.query, c.member, change+"&"+c.blank)
		if engineered.Verdict != calc.Passes || searched.Verdict != calc.Passes || !strings.HasPrefix(searched.Answer.Headline, c.fix) {
			t.Errorf("%s: %+v without the tables, and %+v searched", change, engineered.Answer, searched.Answer)
		}
	}
}

func TestMoreSnowOnTheJoistsTakesEveryMemberToAHeavierColumn(t *testing.T) {
	for _, member := range []string{"J1", "B1", "P2", "F2"} {
		for snow, want := range map[string]float64{"40": 40, "41": 50, "55": 60, "80": 80} {
			r := opened(t, &jobs.Deck, smallDeck, member, "J1?snow="+snow+" psf")
			column, _ := r.Value("deck_load_psf")
			trial.Near(t, member+" under "+snow, column, want, 1e-9)
			if slices.ContainsFunc(r.Warnings, func(w calc.Warning) bool { return w.ID == "beyond-irc" }) != (want > 70) {
				t.Errorf("%s under %s psf has %v", member, snow, r.Warnings)
			}
		}
	}
}

func TestJoistsThatLeaveTheTablesTakeTheRestWithThem(t *testing.T) {
	for _, member := range []string{"B1", "P2", "F2"} {
		r := opened(t, &jobs.Deck, smallDeck, member, "J1?deck_load=")
		if column, _ := r.Value("deck_load_psf"); column != 0 || r.Verdict != calc.Passes || len(r.Warnings) > 0 {
			t.Errorf("%s is at %g psf, with %v", member, column, r.Warnings)
		}
	}
}

func TestAPostUnderASixBySixDoesNotPassOutright(t *testing.T) {
	r := opened(t, &jobs.Deck, smallDeck, "P1", "P1?size=4x4")
	if r.Verdict != calc.Passes || !strings.Contains(r.Provided(), "R507.4") {
		t.Errorf("got %v, %s", r.Verdict, r.Provided())
	}
}

// Finnish spruce takes 220 psi across the grain, and Hem-Fir 405.
func TestJackStudsStandOnPlatesOfTheHousesOwnSofterSpecies(t *testing.T) {
	for species, psi := range map[string]float64{"norway-spruce-finland": 220, "DF-L": 405} {
		jack := opened(t, &jobs.House, smallHouse+"&edition=2024&front_openings=6 x 4 at 5&species="+species, "H1a")
		face := jack.Reactions[0].Contact
		trial.Near(t, species, checkOf(jack, "bearing").Capacity/(face.Breadth*face.Length), psi, 1e-6)
	}
}
