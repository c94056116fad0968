package project

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kingpost/engine/calc"
	"kingpost/engine/internal/trial"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// sited builds a project from lines of "name|calculator|query", after a site and a roof.
func sited(lines ...string) *Project {
	p := &Project{}
	for _, line := range append([]string{
		"Site|snow|ground_snow=40&ce=1&ct=1&pitch=6&eave_to_ridge=14&framing=rafters",
		"Roof|area-load|use=roof&dead=15&snow=Site:snow_psf",
	}, lines...) {
		parts := strings.Split(line, "|")
		p.Members = append(p.Members, Member{Name: parts[0], Calculator: parts[1], Inputs: trial.Inputs(parts[2])})
	}
	return p
}

const (
	timberBeam = "|beam|species=DF-L&grade=no1&size=6x12&spans=14&tributary=8&self_weight=no&unbraced=0&bearing=6&"
	fromRoof   = "dead=Roof:dead_psf&snow=Roof:snow_psf&"
	windOnBox  = "Wind|wind|speed=115&exposure=c&width=40&length=40&story_heights=15"
	quakeOnBox = "Quake|seismic|sds=1&sd1=0.6&s1=0.5&story_heights=15&level_loads=Roof:seismic_psf&areas=1600"
	panelWall  = "|shear-wall|species=DF-L&length=20&height=9&"
)

func lastOf(t *testing.T, p *Project) *calc.Result {
	t.Helper()
	r := NewSchedule(p, units.US, nil).Result(len(p.Members) - 1)
	if !r.OK() {
		t.Fatal(r.Errors)
	}
	return r
}

func warnsOf(r *calc.Result, id string) bool {
	return slices.ContainsFunc(r.Warnings, func(w calc.Warning) bool { return w.ID == id })
}

func TestALinkedValueGivesWhatItsFigureWould(t *testing.T) {
	for linked, typed := range map[string]string{
		fromRoof + "live_limit=Roof:live_limit":                              "dead=15 psf&snow=28 psf&live_limit=240",
		"loads=D roof:DEAD_psf from 0 to 6; Roof:snow_psf":                   "loads=D 15 psf from 0 to 6; S 28 psf",
		"roof_live=Roof:roof_live_psf&reduce_roof_live=yes&pitch=Site:pitch": "roof_live=20 psf&reduce_roof_live=yes&pitch=6",
		"loads=S Roof:snow_psf..0; D 100":                                    "loads=S 28..0 psf; D 100",
	} {
		got, want := lastOf(t, sited("B1"+timberBeam+linked)), lastOf(t, sited("B1"+timberBeam+typed))
		for i, check := range want.Checks {
			trial.Near(t, linked+": "+check.ID, got.Checks[i].Ratio, check.Ratio, 1e-9)
		}
	}
}

func TestOneChangeReachesTheSoil(t *testing.T) {
	p := sited("F1|footing|carries=B1:1&width=24&thickness=12", "B1"+timberBeam+fromRoof)
	s := NewSchedule(p, units.US, nil)
	trial.Near(t, "snow", s.Foundations()[0].Greatest[loads.Snow], 28*56, 1e-6)
	trial.Near(t, "dead, with the footing", s.Foundations()[0].Greatest[loads.Dead], 15*56+600, 1e-6)
	if left := s.Uncarried(); len(left) != 1 || left[0].Member != 3 || left[0].Support != 2 {
		t.Errorf("uncarried: %v", left)
	}
	if below := s.Below(0); !slices.Equal(below, []int{1, 3, 2}) || len(s.Carries(3)) != 0 {
		t.Errorf("below the site: %v", below)
	}
	deeper := &Project{Members: slices.Clone(p.Members)}
	deeper.Members[0].Inputs = trial.Inputs("ground_snow=60&ce=1&ct=1")
	trial.Near(t, "more snow", NewSchedule(deeper, units.US, s).Foundations()[0].Greatest[loads.Snow], 42*56, 1e-6)
}

func TestRenamingFollowsLinkedValues(t *testing.T) {
	p := sited("B1" + timberBeam + fromRoof + "loads=S Roof:drift_psf..0 from 0 to Roof:drift_ft")
	if err := p.Rename(1, "Live roof at porch"); err != nil {
		t.Fatal(err)
	}
	if got := p.Members[2].Inputs["loads"]; strings.Count(got, "Live roof at porch:") != 2 {
		t.Errorf("loads = %q", got)
	}
	lastOf(t, p)
	rows := NewSchedule(p, units.US, nil).Sheet(2).Sheet.Sections[0].Steps[0].Table.Rows
	if want := "28 psf, from Live roof at porch:snow_psf"; !slices.ContainsFunc(rows, func(row []calc.Cell) bool { return row[1].Text == want }) {
		t.Errorf("the sheet does not say %q: %v", want, rows)
	}
}

func TestABadLinkedValueIsAnErrorOnItsField(t *testing.T) {
	for _, c := range []struct{ member, field, says string }{
		{"B" + timberBeam + "snow=Attic:snow_psf", "snow", "not a member"},
		{"B" + timberBeam + "snow=Roof:snow", "snow", "snow_psf"},
		{"B" + timberBeam + "snow=Site:cs", "snow", "kind of quantity"},
		{"B" + timberBeam + "dead=10&spans=Roof:dead_psf", "spans", "kind of quantity"},
		{"B" + timberBeam + "loads=S Site:cs", "loads", "kind of quantity"},
		{"B" + timberBeam + "dead=10&tributary=Site:drift_ft", "tributary", "Site:drift_ft"},
		{"B" + timberBeam + "snow=B:snow_psf", "snow", "B takes a value from B"},
		{"B" + timberBeam + fromRoof + "loading=asce7-22", "snow", "load standard"},
		{"B" + timberBeam + "loads=E Wind:roof_1_psf", "loads", "wind load"},
		{"W" + panelWall + "load=seismic&shear=Wind:across_1_lb", "shear", "wind load"},
		{"W" + panelWall + "load=wind&shear=Lines:line_1_lb", "shear", "seismic load"},
		{"F|footing|wind=Quake:force_1_lb", "wind", "seismic load"},
		{"L|wall-lines|force=Wind:across_1_lb&length=40&lines=0;40&above=Lines:line_1_lb;0", "above", "another kind"},
	} {
		p := sited(windOnBox, quakeOnBox, "Lines|wall-lines|force=Quake:force_1_lb&length=40&lines=0;40", c.member)
		r := NewSchedule(p, units.US, nil).Result(len(p.Members) - 1)
		if r.OK() || r.Errors[0].Field != c.field || !strings.Contains(r.Errors[0].Message, c.says) {
			t.Errorf("%s: got %v, want %q on %s", c.member, r.Errors, c.says, c.field)
		}
	}
}

func TestAMemberThatFailsUnbalancedPassesOnlyWithAProviso(t *testing.T) {
	provided := func(query string) bool {
		r := lastOf(t, sited("B1"+timberBeam+"live_limit=none&total_limit=none&"+fromRoof+query))
		if r.Verdict != calc.Passes {
			t.Fatalf("%s fails", query)
		}
		return slices.ContainsFunc(r.Provisos, func(p calc.Proviso) bool { return p.Field == "snow" })
	}
	// The 6x12 carries 640 plf, which lies between 13 ft of 15 + 28 psf and of 15 + 40 psf.
	if provided("tributary=8") || !provided("tributary=13") || provided("tributary=13&snow=Roof:balanced_snow_psf") {
		t.Error("the proviso must stand on the balanced load alone, where the unbalanced one would fail")
	}
}

func TestALinkedDriftIsCutOffAtTheMembersEnd(t *testing.T) {
	p := sited("B1" + timberBeam + "spans=6&loads=S Roof:drift_psf..0 from 0 to Roof:drift_ft")
	p.Members[0].Inputs = trial.Inputs("ground_snow=30&ce=1&ct=1&step=10&upper_length=100&lower_length=30")
	r := lastOf(t, p)
	// The drift is 63.0 psf at the wall and 14.08 ft wide.
	total := r.Reactions[0].Greatest[loads.Snow] + r.Reactions[1].Greatest[loads.Snow]
	trial.Near(t, "the snow on it", total, 63*(1-3/14.08)*6*8, 2)
}

func TestATypedLoadThatDiffersFromTheJobsIsMarked(t *testing.T) {
	for query, want := range map[string]bool{
		fromRoof: false, "dead=15 psf&snow=28 psf": false, "dead=15 psf&snow=40 psf": false, "dead=10 psf&live=40 psf": false,
		"dead=15 psf&snow=20 psf": true, "dead=10 psf&snow=Roof:snow_psf": true, "loads=S 0..300": true, "roof_live=12 psf": true,
	} {
		p := sited("B1" + timberBeam + query)
		sheet := NewSchedule(p, units.US, nil).Sheet(2)
		if warnsOf(lastOf(t, p), OwnLoad) != want || warnsOf(&sheet, OwnLoad) != want {
			t.Errorf("%s: want the mark to be %v", query, want)
		}
	}
}

func TestWhatDiffersFromTheSiteIsMarked(t *testing.T) {
	const joists = "J1|span|species=DF-L&grade=no2&size=2x10&spacing=16&span=10&dead=A:dead_psf&"
	const deck, roof = "A|area-load|use=deck&dead=10&snow=Site:snow_psf", "A|area-load|use=roof&dead=10&wind=-30&snow=Site:snow_psf"
	suction, _ := lastOf(t, sited(windOnBox)).Value("wall_4_psf")
	studs := fmt.Sprintf("S1|beam-column|species=DF-L&grade=no2&size=2x6&length=9&tributary=16 in&loads_x=W %.1f", suction)
	for _, c := range [][]string{
		{"wind load is typed, and will not follow Wind", windOnBox, "W1" + panelWall + "stud_spacing=16&load=wind&shear=3000"},
		{"wind load is typed", windOnBox, "W1" + panelWall + "stud_spacing=16&wind=3000&seismic=1000"},
		{"wind load is typed", windOnBox, "C1|column|species=DF-L&grade=no2&size=6x6&length=9&dead=900&wind=-500"},
		{"wind load is typed", windOnBox, studs + " plf"},
		{"", windOnBox, studs + " psf"},
		{"", windOnBox, "W1" + panelWall + "stud_spacing=16&load=seismic&shear=3000"},
		{"", windOnBox, "W1" + panelWall + "stud_spacing=16&load=wind&shear=Wind:across_1_lb"},
		{"seismic load is typed", quakeOnBox, "L1|wall-lines|load=E&force=100&length=40&lines=0;40"},
		{"SDS is 0.4, where Quake has 1", quakeOnBox, "F1|footing|dead=3000&seismic=Quake:force_1_lb&sds=0.4"},
		{"", quakeOnBox, "F1|footing|dead=3000&seismic=Quake:force_1_lb&sds=1.2"},
		{"where Site has 40", "Porch|snow|ground_snow=30"},
		{"", "Porch|snow|ground_snow=Site:ground_snow_psf"},
		{"soil pressure is 1,500 psf, where F1 has 1,000", "F1|footing|dead=3000&soil=1000", "F2|footing|dead=3000"},
		{"", "F1|footing|dead=3000&soil=2000", "F2|footing|dead=3000"},
		{"", "F1|footing|dead=3000&soil=1000", "F2|footing|dead=3000&soil=F1:soil_psf"},
		{"dead load of A, but not its snow", deck, joists + "member=floor&live=A:live_psf"},
		{"dead load of A, but not its live load", deck, joists + "member=rafter&live=A:roof_live_psf&snow=A:peak_snow_psf"},
		{"", deck, joists + "member=deck&live=A:live_psf&snow=A:peak_snow_psf"},
		{"", roof, joists + "member=rafter&snow=A:peak_snow_psf"},
		{"but not its wind load", roof, "B1" + timberBeam + "dead=A:dead_psf&snow=A:peak_snow_psf"},
		{"", roof, "B1" + timberBeam + "dead=A:dead_psf&snow=A:peak_snow_psf&loads=W A:wind_psf"},
	} {
		marks := fmt.Sprint(NewSchedule(sited(c[1:]...), units.US, nil).Marks(len(c)))
		if lastOf(t, sited(c[1:]...)); !strings.Contains(marks, c[0]) || c[0] == "" && marks != "[]" {
			t.Errorf("%q has the marks %s", c, marks)
		}
	}
}

func TestAChangeOfStandardMarksTypedSnowUntilItIsConfirmed(t *testing.T) {
	under := func(before *Project, loading string) *Project {
		p := *before
		p.Basis.Loading = loading
		p.MarkSnow(before)
		return &p
	}
	marked := func(p *Project) (names string) {
		s := NewSchedule(p, units.US, nil)
		for i, m := range p.Members {
			if warnsOf(s.Result(i), UnconfirmedSnow) {
				names += m.Name + " "
			}
		}
		return names
	}
	old := sited("Linked"+timberBeam+fromRoof, "Typed"+timberBeam+"loads=S 900 lb at 3", "Own"+timberBeam+"snow=200&loading=asce7-16")
	p := under(old, "asce7-22")
	file, err := ReadFile(p.File())
	if err != nil {
		t.Fatal(err)
	}
	for form, q := range map[string]*Project{"edited": p, "file": file, "table": ReadTable(p.CSV()).Project} {
		if got := marked(q); got != "Site Typed " {
			t.Errorf("%s: marked %q", form, got)
		}
	}
	if got := marked(old) + marked(under(p, "asce7-16")); got != "" {
		t.Errorf("before the change, or after changing back: marked %q", got)
	}
	p.Members[0].ConfirmSnow()
	if got := marked(p); got != "Typed " {
		t.Errorf("after confirming the site: marked %q", got)
	}
}

// Each bay is rafters, a header, a post and a footing, under the one roof.
func BenchmarkLinkedFromSiteToSoil(b *testing.B) {
	var lines []string
	for bay := range 125 {
		for _, line := range [...]string{
			"R#|span|member=rafter&species=hem-fir&grade=no2&size=2x10&spacing=16&span=10.#&" + fromRoof,
			"H#|beam|species=douglas-fir-larch&grade=no1&size=4x12&spans=8&loads=R#:1",
			"P#|column|species=douglas-fir-larch&grade=no1&size=6x6&length=9&carries=H#:1",
			"F#|footing|carries=P#:1",
		} {
			lines = append(lines, strings.ReplaceAll(line, "#", fmt.Sprint(bay)))
		}
	}
	p := sited(lines...)
	for calculateAll(b, p, nil); b.Loop(); {
		calculateAll(b, p, nil)
	}
}
