package site_test

import (
	"slices"
	"strings"
	"testing"

	"kingpost/engine/calc"
	"kingpost/engine/internal/trial"
	"kingpost/engine/project"
	"kingpost/engine/units"
)

// last calculates members written as "Name calculator query", and returns the result of the last.
func last(members ...string) *calc.Result {
	p := &project.Project{}
	for _, line := range members {
		parts := strings.SplitN(line, " ", 3)
		p.Members = append(p.Members, project.Member{Name: parts[0], Calculator: parts[1], Inputs: trial.Inputs(parts[2])})
	}
	return project.NewSchedule(p, units.US, nil).Result(len(members) - 1)
}

// provided requires a pass, which rests on the words given or, with none, on nothing.
func provided(t *testing.T, words string, members ...string) {
	t.Helper()
	r := last(members...)
	if r.Verdict != calc.Passes || !strings.Contains(r.Provided(), words) || words == "" && len(r.Provisos) > 0 {
		t.Errorf("%s\nwant %q, got %v %v %q, %s", strings.Join(members, "\n"), words, r.Errors, r.Verdict, r.Provided(), r.Answer.Advice)
	}
}

const (
	wind  = "Wind wind speed=115&exposure=c&width=28&length=44&story_heights=10;9&pitch=6"
	quake = "Quake seismic sds=0.3&sd1=0.1&s1=0.08&story_heights=10;9&weights=40000;28000"
	wall  = "W1 shear-wall species=DF-L&height=9&stud_spacing=16&sheathing=sheathing&thickness=7/16&nail=8d&edge_spacing=6&" +
		"chord_size=2x6&chord_plies=4&hold_down_offset=6&hold_down_inside=yes&plate_species=DF-L&redundancy=1&sds=0.3&" +
		"anchor_movement=0.05&construction=osb&"
	floor = " diaphragm span=44&width=28&thickness=23/32&species=DF-L&load_case=1&"
	joist = "J1 span species=DF-L&grade=no2&spacing=16&bearing=3&plate_species=DF-L&"
)

func TestAWallUnderALowerDiaphragmIsTriedWithTheStoryAbove(t *testing.T) {
	const words = "the story above adds no more"
	lower, upper := "D1"+floor+"load=wind&line_load=Wind:across_1_plf", "D2"+floor+"load=wind&line_load=Wind:across_2_lb"
	provided(t, words, wind, lower, wall+"load=wind&length=11&carries=D1:1")
	provided(t, words, wind, lower, wall+"load=wind&length=11&carries=D1:1;D1:2&edge_spacing=3&chord_plies=6")
	provided(t, "", wind, lower, wall+"load=wind&length=28&carries=D1:1")
	provided(t, "", wind, upper, wall+"load=wind&length=11&carries=D2:1")
	provided(t, "", wind, lower, upper, wall+"load=wind&length=20&carries=D1:1;D2:1")
	provided(t, words, quake, "D1"+floor+"load=seismic&line_load=Quake:diaphragm_1_lb", wall+"load=both&length=5&carries=D1:1")
}

func TestWallLinesThatLackPartOfTheStoryAboveAreDoubted(t *testing.T) {
	const lines = "L1 wall-lines force=Wind:across_1_lb&length=44&lines=0;44&above="
	provided(t, "no story above", wind, lines+"500;500", wall+"load=wind&length=11&shear=L1:line_1_lb")
	upper := "L2 wall-lines force=Wind:across_2_lb&length=44&lines=0;44"
	provided(t, "", wind, upper, lines+"L2:line_1_lb;L2:line_2_lb", wall+"load=wind&length=20&shear=L1:line_1_lb")
}

// By statics, 8,800 lb whose middle is 22 ft from the first line puts 9,680 lb on one at 20 ft. Its width gives it 6,800.
func TestAWallBesideACantileverIsTriedWithItsMoment(t *testing.T) {
	const lines = "L1 wall-lines force=8800&load=wind&length=44&lines="
	for places, name := range map[string]string{"0;20": "levered_2_lb", "24;44": "levered_1_lb"} {
		levered, _ := last(lines + places).Value(name)
		trial.Near(t, name, levered, 9680, 1e-6)
	}
	for _, link := range []string{"shear=L1:line_2_lb", "carries=L1:2"} {
		provided(t, "the cross walls", lines+"0;20", wall+"load=wind&length=12&"+link)
		provided(t, "", lines+"0;20", wall+"load=wind&length=18&"+link)
	}
}

func TestAWallRefusesASeismicForceFoundForAMoreDuctileSystem(t *testing.T) {
	const gypsum = "W1 shear-wall species=DF-L&height=9&length=28&stud_spacing=16&sheathing=gypsum&thickness=1/2&load=seismic&"
	between := []string{
		"L1 wall-lines force=Quake:force_2_lb&length=44&lines=0;44", "D1" + floor + "load=seismic&line_load=Quake:diaphragm_2_lb",
	}
	for _, link := range []string{"shear=Quake:force_2_lb", "shear=L1:line_1_lb", "carries=L1:1", "carries=D1:1"} {
		for _, c := range []struct {
			system, wall string
			refused      bool
		}{
			{"", gypsum, true}, {"&system=other-panels", gypsum, false}, {"", wall + "length=28&load=seismic&", false},
			{"&r=8", wall + "length=28&load=seismic&", true},
		} {
			r := last(quake+c.system, between[0], between[1], c.wall+link)
			if r.OK() == c.refused || c.refused && !strings.Contains(r.Errors[0].Message, "found with R") {
				t.Errorf("%s, %s%s: %v", c.system, c.wall, link, r.Errors)
			}
		}
	}
}

func TestALiveLoadThatASurfaceLacksIsDoubted(t *testing.T) {
	const (
		onFloor = joist + "member=floor&size=2x8&span=16&dead=A:dead_psf&live=A:live_psf"
		onRoof  = joist + "member=rafter&size=2x6&span=16&dead=A:dead_psf&live=A:roof_live_psf"
		header  = "B1 beam species=DF-L&grade=no2&size=4x8&spans=8&loads=T1:1&unbraced=0&side_loaded=no&bearing=3&plate_species=DF-L"
	)
	provided(t, "no floor live load", "A area-load dead=12", onFloor)
	provided(t, "", "A area-load dead=12&live=0", onFloor)
	provided(t, "no roof live load", "A area-load dead=12", onRoof)
	provided(t, "the roof has no live load", "T1 truss-load span=28&dead=15", header)
	provided(t, "", "T1 truss-load span=28&dead=15&roof_live=0", header)
}

func TestAMemberIsTriedUnderThePointLoadOfItsFloorsUse(t *testing.T) {
	const onFloor = joist + "member=floor&size=2x10&span=12&dead=A:dead_psf&live=A:live_psf"
	provided(t, "point load of A", "A area-load dead=12&use=garage", onFloor)
	provided(t, "", "A area-load dead=12&use=living", onFloor)
}

func TestSnowThatLeavesOutAWorseCaseIsDoubted(t *testing.T) {
	const rafter = joist + "member=rafter&size=2x8&span=13&dead=10&live=20&concentrated=300&dead_on_slope=no&"
	const roof = "Snow snow ground_snow=50&eave_to_ridge=14&framing=rafters&"
	for _, value := range []string{"flat_snow_psf", "sloped_snow_psf"} {
		provided(t, "unbalanced snow", roof+"pitch=6", rafter+"snow=Snow:"+value)
	}
	const steep = roof + "pitch=14&slippery=yes&ground_snow=70"
	provided(t, "steeper roof", steep, rafter+"pitch=3&snow=Snow:peak_snow_psf")
	provided(t, "", steep, rafter+"pitch=14&snow=Snow:peak_snow_psf")
	if r := last(steep, "A area-load dead=12&pitch=3&snow=Snow:snow_psf"); len(r.Warnings) != 1 || r.Warnings[0].ID != "snow-pitch" {
		t.Errorf("a flatter roof has %v", r.Warnings)
	}
}

// The drift is Cd δ / Ie, against 2% of the height in risk category II and 1% in IV: a third more of the limit.
func TestAWallIsTriedWithTheFactorsOfItsSeismicForce(t *testing.T) {
	const (
		site  = "Quake seismic sds=0.6&sd1=0.3&s1=0.2&story_heights=9&weights=30000"
		sound = wall + "load=seismic&length=5&edge_spacing=2&anchor_movement=0.2&redundancy=1.3&sds=0.6&"
	)
	between := []string{
		"L1 wall-lines force=Quake:force_1_lb&length=44&lines=0;44", "D1" + floor + "load=seismic&line_load=Quake:force_1_lb",
	}
	for _, link := range []string{"shear=L1:line_1_lb", "carries=L1:1", "carries=D1:1"} {
		try := func(words, quake, own string) {
			t.Helper()
			provided(t, words, site+quake, between[0], between[1], sound+link+own)
		}
		try("risk category IV", "&risk_category=iv", "&length=4.5")
		try("", "&risk_category=iv", "&length=7&risk_category=iv")
		try("Cd of 4.5", "&system=frame-wood-panels", "&length=4")
		try("ρ of 1.3", "", "&edge_spacing=6&length=4&redundancy=1&drift_limit=5")
		try("SDS of 0.6", "", "&length=8&dead=300&sds=0.1&hold_down_capacity=850")
		try("", "", "&length=8")
	}
}

func TestAMemberUnderADecksLoadsIsTriedInTheWeather(t *testing.T) {
	const onFloor = joist + "member=floor&size=2x8&span=12.5&dead=A:dead_psf&live=A:live_psf"
	provided(t, "kept from the weather", "A area-load dead=10&use=deck", onFloor)
	provided(t, "", "A area-load dead=10&use=deck", onFloor+"&wet=no&incised=no")
	provided(t, "", "A area-load dead=10&use=living", onFloor)
	provided(t, "unlike A", "A area-load dead=10&use=deck", "B1 beam species=DF-L&grade=no1&size=4x10&spans=9.6&tributary=8&incised=no&"+
		"unbraced=0&side_loaded=no&bearing=3&plate_species=DF-L&dead=A:dead_psf&live=A:live_psf")
}

// This roof sheds all but 16 of its 42 psf, and its eave takes 2 × 42: (10 + 84) × 16/12 × 4² / 2 lb-ft.
func TestIceOnAnEaveIsNotLessenedForSlope(t *testing.T) {
	const rafter = joist + "member=rafter&size=2x6&span=8&eave=4&pitch=12&dead=10&live=20&dead_on_slope=no&snow=Snow:peak_snow_psf"
	const roof = "Snow snow ground_snow=60&pitch=12&slippery=yes&thermal=heated&r_value=30"
	eave, _ := last(roof, rafter+"&iced_eave=yes").Governing()
	trial.Near(t, "moment over the wall", eave.Demand/12, 94*16.0/12*8, 1e-6)
	provided(t, "no ice builds up", roof, rafter)
}

// The soil has 2,489 lb to spare. In psf, the beams put 800 and 1,800 lb on it.
func TestReadingsFromAboveAreTriedTogether(t *testing.T) {
	const (
		beam    = " beam species=DF-L&grade=no1&size=6x12&spans=10&tributary=8&self_weight=no&"
		footing = "F1 footing width=16&thickness=8&post=5.5&soil=1500&carries=B1:1;B2:1"
	)
	provided(t, "45 plf, not 45 psf", "B1"+beam+"dead=20", "B2"+beam+"dead=0&live=45", footing)
	provided(t, "", "B1"+beam+"dead=20", "B2"+beam+"dead=0&live=40", footing)
	provided(t, "", "B1"+beam+"dead=20 plf", "B2"+beam+"dead=0&live=45", footing)
}

func TestImportedSpruceIsDoubtedAsOtherSoftLumberIs(t *testing.T) {
	const spruce = "&edition=2024&species=norway-spruce-finland&grade=no2"
	// 2,500 lb on 8.25 in² is 303 psi, which Hem-Fir would take.
	provided(t, "could crush a wood plate", "C1 column size=2x6&length=8&length_y=0&dead=2500&self_weight=no"+spruce)
	provided(t, "not incised", joist+"member=deck&size=2x8&span=10&dead=10&live=40&wet=yes"+spruce)
}

// This roof keeps 21.4 of the ground's 50 psf. Unbalanced, one slope has all 50 and the ridge half of that.
func TestARidgeBeamUnderBalancedSnowIsTriedWithTheUnbalanced(t *testing.T) {
	const (
		roof  = "Snow snow ground_snow=50&pitch=7&eave_to_ridge=14&framing=rafters&thermal=heated&r_value=30&slippery="
		ridge = "B1 beam species=DF-L&grade=no1&size=6x12&spans=16&tributary=14&unbraced=0&side_loaded=no&bearing=5&" +
			"plate_species=DF-L&dead=A:dead_psf&snow=A:balanced_snow_psf"
		surface = "A area-load dead=10&roof_live=0&snow=Snow:snow_psf"
	)
	even, _ := last(roof+"yes", surface).Value("ridge_snow_psf")
	trial.Near(t, "on the ridge", even, 25, 1e-9)
	provided(t, "no ridge beam", roof+"yes", surface, ridge)
	provided(t, "", roof+"no", surface, ridge+"&spans=12")
}

// Each slope puts 7 ft × 50 psf on the ridge. The 6x12 and the post hold under one slope, and not under two.
func TestARidgeBeamUnderOneSlopeIsTriedWithBoth(t *testing.T) {
	const (
		words   = "from one side only"
		rafters = "R1 span member=rafter&species=DF-L&grade=no2&size=2x12&spacing=16&span=14&dead=10&snow=40&pitch=6"
		ridge   = "B1 beam species=DF-L&grade=no1&size=6x12&spans=16&unbraced=0&side_loaded=no&bearing=5&plate_species=DF-L&loads="
		post    = "P1 column species=DF-L&grade=no2&size=4x4&length=12&plate_species=DF-L&carries=B1:1"
	)
	provided(t, words, rafters, ridge+"R1:2")
	provided(t, words, rafters+"&ridge=beam", ridge+"R1:2")
	provided(t, words, rafters, ridge+"R1:2 from 0 to 8;R1:2 from 8 to 16")
	provided(t, words, rafters, ridge+"R1:2&size=6x16", post)
	provided(t, "", rafters, ridge+"R1:2&size=6x16")
	provided(t, "", rafters+"&ridge=shed", ridge+"R1:2")
	provided(t, "", rafters+"&ridge=beam", ridge+"R1:1")
	provided(t, "", rafters, ridge+"R1:2;R1:2&spans=12")
	provided(t, "", rafters, ridge+"R1:2;S 50 plf")
	provided(t, "", rafters, ridge+"R1:2&snow=50 plf")

	const wall = "S1 stud-wall species=SPF&grade=stud&size=2x4&spacing=16&dead=120&wind=0&faces=2&in_line=yes&" +
		"plate_species=SPF&carries=R1:2"
	for height, doubted := range map[string]bool{"8": false, "13": true} {
		r := last(rafters, wall+"&height="+height)
		if r.Verdict != calc.Passes || strings.Contains(r.Provided(), words) != doubted {
			t.Errorf("a wall of %s ft: %v %v %q", height, r.Errors, r.Verdict, r.Provided())
		}
	}
	provided(t, "none on a ridge board", rafters+"&ridge=board", wall+"&height=8")
}

// A rafter 1.5 in thick bears at 625 psi on all of a 6x12's 5.5 in, or on half where another meets it.
func TestRaftersShareTheTopOfARidgeBeam(t *testing.T) {
	for ridge, width := range map[string]float64{"beam": 2.75, "shed": 5.5} {
		r := last("R1 span member=rafter&species=DF-L&grade=no2&size=2x12&spacing=16&span=14&dead=10&snow=40&pitch=6&ridge="+ridge,
			"B1 beam species=DF-L&grade=no1&size=6x12&spans=10&side_loaded=no&loads=R1:2;R1:2")
		contact := slices.IndexFunc(r.Checks, func(c calc.Check) bool { return c.ID == "contact" })
		trial.Near(t, ridge, r.Checks[contact].Capacity, 1.5*width*625, 1e-9)
	}
}

func TestAStudUnderTheEndOfAShearWallIsTriedWithOverstrength(t *testing.T) {
	const (
		above = wall + "load=seismic&length=10&shear="
		stud  = "S1 stud-wall species=DF-L&grade=no2&size=2x4&height=8&spacing=16&dead=120&wind=0&faces=2&plate_species=DF-L&carries=W1:1"
	)
	provided(t, "", above+"1500", stud)
	provided(t, "no overstrength factor", above+"2500", stud)
	provided(t, "", above+"2500", stud+"&overstrength=1")
	if r := last(above+"2500", stud+"&overstrength=2.5"); r.Verdict != calc.Fails {
		t.Errorf("with the factor: %v %v", r.Errors, r.Verdict)
	}
}
