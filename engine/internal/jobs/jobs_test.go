package jobs_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/jobs"
	"kingpost/engine/internal/trial"
)

const (
	window     = "supports=roof&opening=6&building_width=28&ground_snow=30&species=DF-L&grade=no2"
	smallDeck  = "width=16&depth=12&height=6&ground_snow=0"
	smallHouse = "width=26&length=40&story_heights=9&pitch=6&ground_snow=30&speed=115&exposure=b&sds=0.4&sd1=0.2&s1=0.12"
)

func memberOf(t *testing.T, r trial.Outcome, name string) calc.Member {
	t.Helper()
	i := slices.IndexFunc(r.Members, func(m calc.Member) bool { return m.Name == name })
	if i < 0 {
		t.Fatalf("there is no member %s", name)
	}
	return r.Members[i]
}

func provides(r trial.Outcome, field string) bool {
	return slices.ContainsFunc(r.Provisos, func(p calc.Proviso) bool { return p.Field == field })
}

// By hand: 16 ft of roof at 20 psf, and 30 × 16 × (14 + 8) / 28 plf of snow, over 6'-3".
func TestAHeaderCountsItsEave(t *testing.T) {
	r := trial.Run(t, &jobs.Header, window+"&self_weight=no")
	trial.Near(t, "dead", r.Number("dead_plf"), 320, 1e-9)
	trial.Near(t, "snow", r.Number("snow_plf"), 377.14, 0.005)
	trial.Near(t, "reaction", r.Number("reaction_lb"), (320+377.14)*6.25/2, 0.5)
	trial.Near(t, "no eave", trial.Run(t, &jobs.Header, window+"&eave=0").Number("dead_plf"), 280, 1e-9)
}

// The IRC counts jack studs as the reaction over 405 psi, the header's width and 1½ in.
func TestJackStudsAreCountedAsTheIRCCountsThem(t *testing.T) {
	for _, query := range []string{"opening=3&size=2x6&plies=2", "opening=6&size=2x10&plies=2", "opening=9&size=2x12&plies=3", "opening=2&size=2x8"} {
		r := trial.Run(t, &jobs.Header, window+"&"+query)
		breadth := memberOf(t, r, "H1").Result.Reactions[0].Contact.Breadth
		trial.Near(t, query, r.Number("jack_studs"), math.Ceil(r.Number("reaction_lb")/(405*breadth*1.5)), 0)
	}
}

func TestThePlyFactorIsAnOption(t *testing.T) {
	for plies, factor := range map[string]float64{"1": 1, "2": 1.10, "3": 1.15} {
		query := window + "&size=2x10&opening=3&plies=" + plies
		plain, raised := trial.Run(t, &jobs.Header, query), trial.Run(t, &jobs.Header, query+"&ply_factor=yes")
		trial.Near(t, plies+" plies", raised.Check("bending").Capacity/plain.Check("bending").Capacity, factor, 1e-9)
	}
}

func TestAHeaderUnderShortStudsIsUnbraced(t *testing.T) {
	unsaid := trial.Run(t, &jobs.Header, window)
	braced, bare := trial.Run(t, &jobs.Header, window+"&top_edge=braced"), trial.Run(t, &jobs.Header, window+"&top_edge=unbraced")
	if !provides(unsaid, "top_edge") || len(braced.Provisos)+len(bare.Provisos) > 0 || bare.Answer.Headline == braced.Answer.Headline {
		t.Errorf("unsaid %v, braced %s %v, bare %s %v", unsaid.Provisos, braced.Answer.Headline, braced.Provisos, bare.Answer.Headline, bare.Provisos)
	}
}

func TestEachMaterialOfferedForAHeaderPasses(t *testing.T) {
	const garage = window + "&opening=16&wall=2x6"
	r, offered := trial.Run(t, &jobs.Header, garage), 0
	for _, row := range r.Views[0].Build().Tables[0].Rows {
		if row[0].Sets == nil {
			continue
		}
		query := garage
		for name, text := range row[0].Sets {
			query += "&" + name + "=" + text
		}
		offered++
		if picked := trial.Run(t, &jobs.Header, query); picked.Verdict != calc.Passes || !strings.HasPrefix(row[0].Text, picked.Answer.Headline) {
			t.Errorf("%s is offered, and gives %+v", row[0].Text, picked.Answer)
		}
	}
	if r.Verdict != calc.Fails || !strings.Contains(r.Answer.Advice, "LVL") || offered != 2 {
		t.Errorf("%d are offered, with %+v", offered, r.Answer)
	}
}

// By hand: joists that span 10 ft and overhang 2 ft put 7.2 ft of deck on the beam, and 4.8 ft on the ledger.
// IRC Table R507.9.1.3(1) has lag screws at 18 in for that span.
func TestADecksLedger(t *testing.T) {
	r := trial.Run(t, &jobs.Deck, smallDeck)
	trial.Near(t, "dead", r.Number("ledger_dead_lb"), 10*4.8*16, 1e-6)
	trial.Near(t, "with live load on the span alone", r.Number("ledger_plf"), 48+40*5, 1e-6)
	trial.Near(t, "lags", r.Number("lag_spacing_in"), 18, 0)
	trial.Near(t, "lags under 60 psf of snow", trial.Run(t, &jobs.Deck, smallDeck+"&ground_snow=55").Number("lag_spacing_in"), 15, 0)
	if deep := trial.Run(t, &jobs.Deck, smallDeck+"&ground_snow=80"); !provides(deep, "support") {
		t.Errorf("a ledger beyond the table has %v", deep.Provisos)
	}
	if len(r.Provisos) > 0 || !provides(trial.Run(t, &jobs.Deck, smallDeck+"&ground_snow="), "ground_snow") {
		t.Errorf("only snow that is not said is a proviso: %v", r.Provisos)
	}
}

func TestPostsTradeAgainstTheBeam(t *testing.T) {
	weight := func(r trial.Outcome) float64 {
		plf, _ := memberOf(t, r, "B1").Result.Value("weight_plf")
		return plf
	}
	few, many := trial.Run(t, &jobs.Deck, smallDeck+"&posts=3"), trial.Run(t, &jobs.Deck, smallDeck+"&posts=5")
	light, heavy := trial.Run(t, &jobs.Deck, smallDeck+"&beam_size=2-2x6"), trial.Run(t, &jobs.Deck, smallDeck+"&beam_size=3-2x12")
	if weight(many) >= weight(few) || light.Number("posts") <= heavy.Number("posts") || light.Verdict != calc.Passes {
		t.Errorf("beams of %g and %g plf; %g and %g posts", weight(few), weight(many), light.Number("posts"), heavy.Number("posts"))
	}
}

// IRC Table R507.6 stops a 2x8 of the fir group at 11'-1". Douglas Fir that is not incised would go further.
func TestADeckTakesTheSaferOfTheTableAndTheCalculation(t *testing.T) {
	const query = smallDeck + "&species=DF-L&incised=no&depth=11.5&overhang=0&spacing=16"
	given := trial.Run(t, &jobs.Deck, query+"&joist_size=2x8")
	if given.Verdict != calc.Fails || !strings.Contains(given.Answer.Advice, "though the calculation passes") ||
		given.Check("irc-joist-span").Capacity != 133 {
		t.Errorf("got %+v", given.Answer)
	}
	if found := trial.Run(t, &jobs.Deck, query); found.Verdict != calc.Passes || !strings.HasPrefix(found.Answer.Headline, "2x10") {
		t.Errorf("got %+v", found.Answer)
	}
}

func TestAJobThatCannotWorkNamesTheMember(t *testing.T) {
	for _, c := range []struct {
		calculator   *job.Calculator
		query, names string
	}{
		{&jobs.Deck, smallDeck + "&depth=24&bays=1", "J1 (joists)"},
		{&jobs.Deck, smallDeck + "&width=20&posts=2&beam_size=2-2x8", "B1 (beam)"},
		{&jobs.House, smallHouse + "&speed=170&exposure=d&story_heights=9;9&left_openings=20 x 7 at 3", "W7 (left shear wall)"},
	} {
		if r := trial.Run(t, c.calculator, c.query); r.Verdict != calc.Fails || !strings.HasPrefix(r.Answer.Advice, c.names) {
			t.Errorf("%s: %+v", c.query, r.Answer)
		}
	}
}

func TestWhatCannotBeModeledIsRefused(t *testing.T) {
	for query, field := range map[string]string{
		"story_heights=9;9;9": "story_heights", "roof=hip": "roof", "width=12&length=60": "length", "pitch=2&roof_framing=rafters": "pitch",
		"front_openings=6 x 4 at 38": "front_openings", "back_openings=a door": "back_openings",
		"left_openings=3 x 4 at 0": "left_openings", "right_openings=24 x 7 at 1": "right_openings",
	} {
		trial.Refused(t, &jobs.House, smallHouse+"&"+query, field)
	}
	trial.Refused(t, &jobs.Deck, smallDeck+"&overhang=3", "overhang")
	trial.Refused(t, &jobs.Header, window+"&size=2x10&plies=3&wall=2x4", "wall")
	trial.Refused(t, &jobs.Header, window+"&ground_snow=", "ground_snow")
}

// Each gable wall takes half of the wind across the ridge, of its own level and the one above.
func TestAHousesShearWallsTakeAllTheWind(t *testing.T) {
	r := trial.Run(t, &jobs.House, smallHouse+"&story_heights=9;8&sds=0.01&sd1=0.01&s1=0.01")
	wind := memberOf(t, r, "Wind").Result
	for wall, value := range map[string]string{"W3": "across_shear_2_lb", "W1": "along_shear_2_lb", "W8": "across_shear_1_lb", "W6": "along_shear_1_lb"} {
		shear, _ := memberOf(t, r, wall).Result.Value("shear_lb")
		story, _ := wind.Value(value)
		trial.Near(t, wall, shear, 0.6*story/2, 0.01)
	}
}

// By NDS Eq. 3.9-1 under D + L, a 2x6 at 16 in over 17 ft has 0.966 in bending and 538 lb / (8.25 × 747.5) = 0.087 in tension.
func TestCeilingJoistsTakeTheRaftersThrust(t *testing.T) {
	for width, size := range map[string]string{"34": "2x8 at 16 in", "30": "2x6 at 16 in"} {
		r := trial.Run(t, &jobs.House, smallHouse+"&roof_framing=rafters&pitch=4&width="+width)
		if got := memberOf(t, r, "J1").Size; strings.Join(strings.Fields(got), " ") != size {
			t.Errorf("%s ft wide: got %s, want %s", width, got, size)
		}
	}
}

func TestAHeaderWithNoRoomIsWarnedOf(t *testing.T) {
	for openings, cramped := range map[string]bool{"6 x 8.5 at 10": true, "6 x 7 at 10": false} {
		r := trial.Run(t, &jobs.House, smallHouse+"&front_openings="+openings)
		if slices.ContainsFunc(r.Warnings, func(w calc.Warning) bool { return w.ID == "header-room" }) != cramped {
			t.Errorf("%s: %v", openings, r.Warnings)
		}
	}
}

func TestAProjectKeepsWhatItsJobSaidOfTheWhole(t *testing.T) {
	for _, c := range []struct {
		calculator  *job.Calculator
		query, says string
	}{
		{&jobs.House, smallHouse + "&speed=150", "Tie it down all the way to the foundation"},
		{&jobs.House, smallHouse, "reinforced to act as beams"},
		{&jobs.Deck, smallDeck + "&support=free-standing", "needs diagonal braces"},
		{&jobs.Deck, smallDeck + "&ground_snow=150", "provided that the ledger's fasteners"},
		{&jobs.Deck, smallDeck + "&ground_snow=", "provided that no snow lies on it"},
		{&jobs.Deck, smallDeck + "&ground_snow=&joist_size=2x6", "No snow load was given"},
		{&jobs.Deck, smallDeck + "&live=10", "provided that the code allows a live load of 10"},
		{&jobs.House, smallHouse + "&floor_live=30", "provided that the code allows a live load of 30"},
		{&jobs.Header, window + "&supports=roof-1-center&floor_live=20", "provided that the code allows a live load of 20"},
		{&jobs.Deck, smallDeck + "&depth=11.5&species=DF-L&incised=no&overhang=0&spacing=16&joist_size=2x8", "It fails. J1 (joists)"},
	} {
		r := trial.Run(t, c.calculator, c.query)
		if p, _ := scheduleOf(t, &r.Result); !strings.Contains(p.Job.Notes, c.says) {
			t.Errorf("%s: the notes are %q", c.query, p.Job.Notes)
		}
	}
}

// The table's No. 2 of Spruce-Pine-Fir is graded with its No. 1.
func TestTheIRCsTablesHoldEverySpeciesThatTheyList(t *testing.T) {
	for _, species := range []string{"SYP", "DF-L", "HF", "SPF", "redwood", "western-cedars"} {
		if r := trial.Run(t, &jobs.Deck, smallDeck+"&species="+species); r.Warns("beyond-irc") {
			t.Errorf("%s: %v", species, r.Warnings)
		}
	}
}

// IRC Table R507.9.1.3(1) at 10 ft: 18 in under 40 psf, 17 under 50, 15 under 60 and 13 under 70. It goes no further.
func TestALedgerTakesTheColumnOfItsSnow(t *testing.T) {
	for loads, want := range map[string]float64{
		"40": 18, "41": 17, "51": 15, "70": 13, "71": 0, "40&dead=15": 15, "57&loading=asce7-22": 18, "58&loading=asce7-22": 17,
	} {
		r := trial.Run(t, &jobs.Deck, smallDeck+"&ground_snow="+loads)
		if lags, _ := r.Value("lag_spacing_in"); lags != want || provides(r, "support") != (want == 0) {
			t.Errorf("%s: lags at %g in, with %v", loads, lags, r.Provisos)
		}
	}
}

func TestADeckOnTallPostsIsToldToBraceThem(t *testing.T) {
	for _, support := range []string{"attached", "free-standing"} {
		for height, tall := range map[string]bool{"3": false, "5": true, "12": true} {
			if r := trial.Run(t, &jobs.Deck, smallDeck+"&support="+support+"&height="+height); r.Warns("bracing") != tall {
				t.Errorf("%s, %s ft high: %v", support, height, r.Warnings)
			}
		}
	}
}

func TestTheFootingUnderAHeaderWithNoSnowIsGivenAPlainZero(t *testing.T) {
	r := trial.Run(t, &jobs.Header, window+"&ground_snow=0")
	if got := r.Related[0].Inputs["snow"]; got != "0 lb" {
		t.Errorf("the snow is %q", got)
	}
}
