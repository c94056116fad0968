package e2e

import (
	"strconv"
	"strings"
	"testing"

	"kingpost/engine/project"
	"kingpost/engine/units"
	"kingpost/web/internal/browser"
	"kingpost/web/internal/release"
)

// saved returns the open project, as its file has it.
func saved(t *testing.T, tab *browser.Tab) *project.Project {
	t.Helper()
	tab.Click("nav a", "Project")
	p, err := project.ReadFile([]byte(downloadBy(tab, "Save file")))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// retypeCell clicks an input of the schedule by the end of its label, such as "span of J1", and types in its box.
func retypeCell(tab *browser.Tab, label, keys string) {
	tab.Click(`.editable[aria-label$="`+label+`: change"]`, "")
	tab.Await("document.activeElement.matches('.schedule input')")
	tab.Press(keys)
	tab.Lacks(".schedule .box")
}

func TestANewMemberIsNamedAndCarriesOnlyWhatIsLinked(t *testing.T) {
	tab := visitFloor(t)
	tab.Choose("#adding", "glulam")
	tab.Type("#naming", "j1\r")
	tab.Shows(".problem", "Another member is named")
	scheduleLists(tab, "J1 B1 C1")
	tab.Type("#naming", "Ridge beam\r")
	tab.Shows(".banner .caution", "no loads yet")
	pickLink(tab, "J1:2")
	tab.Lacks(".banner .caution")
	m := saved(t, tab).Members[3]
	if m.Name != "Ridge beam" || m.Inputs["loads"] != "J1:2" || m.Inputs["dead"]+m.Inputs["snow"]+m.Inputs["tributary"] != "" {
		t.Errorf("got %+v", m)
	}
}

func TestAMemberAddedFromItsPageIsNamedAndWarnedOfTheExamplesLoads(t *testing.T) {
	tab := visitFloor(t)
	tab.Open(home + "glulam/")
	tab.Click("button", "Add to project")
	tab.Await("document.activeElement.id === 'member-name'")
	tab.Press("Ridge\r")
	tab.Click(".added a", "Ridge")
	pickLink(tab, "J1:1")
	tab.Shows(".banner .caution", "still the example's")
	tab.Click(".banner button", "Remove those")
	tab.Lacks(".banner .caution")
	if m := saved(t, tab).Members[3]; m.Inputs["loads"] != "J1:1" || m.Inputs["dead"]+m.Inputs["snow"] != "" {
		t.Errorf("got %+v", m)
	}
}

func TestMembersAreWorkedThroughBesideTheSchedule(t *testing.T) {
	tab := visitFloor(t)
	openMember(tab, "J1")
	tab.Await(visible, ".rail")
	tab.Type("[name=live]", "100")
	tab.Shows(".rail .fails", "C1✕ "+postUse("700", "7000"))
	tab.Click(".stepper a", "Next")
	tab.Shows(".rail [aria-current]", "B1")
	tab.Click(".stepper button", "Duplicate")
	tab.Await("document.activeElement.id === 'member-name' && document.activeElement.value === 'B2'")
	tab.Press("C1\r")
	tab.Shows(".banner .problem", "Another member is named")
	tab.Type("#member-name", "Side beam\r")
	tab.Shows(".rail [aria-current]", "Side beam")
	tab.Type("[name=span]", "11")
	tab.Click(".stepper a", "Previous")
	tab.Await("document.querySelector('[name=span]').value === '20' && document.querySelector('#member-name').value === 'B1'")
	tab.Type("#member-name", "Girder\r")
	tab.Click(".rail a", "C1")
	tab.Await("location.search.includes('carries=Girder')")
	if p := saved(t, tab); len(p.Members) != 4 || p.Members[2].Inputs["span"] != "11" || p.Members[1].Inputs["span"] != "20" {
		t.Errorf("got %+v", p.Members)
	}
}

func TestASizeAndASpanAreChangedInTheSchedule(t *testing.T) {
	tab := visitFloor(t)
	retypeCell(tab, "span of J1", "7\r")
	rowShows(tab, "C1", postUse("350", "1400"))
	tab.Await("document.activeElement.textContent === %s", `7'-0"`)
	retypeCell(tab, "size of J1", "2x77\r")
	rowShows(tab, "J1", "✕ error")
	retypeCell(tab, "size of J1", "2x8\t")
	rowShows(tab, "J1", "2x8")
	tab.Click(".units button", "SI")
	tab.Shows(".span", "2.13 m")
	retypeCell(tab, "span of J1", "\r")
	retypeCell(tab, "span of B1", "6\r")
	if p := saved(t, tab); p.Members[0].Inputs["span"] != "7" || p.Members[1].Inputs["span"] != "6 m" {
		t.Errorf("got %+v", p.Members)
	}
	tab.Click("#undo", "changing B1")
	rowShows(tab, "C1", postUse("350", "1400"))
}

func TestASuggestedSizeIsTakenWithOneClick(t *testing.T) {
	tab := visitFloor(t)
	// IRC Table R502.3.1(2) gives Hem-Fir No. 2 at 16 in 15'-2" as a 2x10, and 17'-7" as a 2x12.
	retypeCell(tab, "span of J1", "16\r")
	tab.Click(".schedule .suggestion", "Use 2x12")
	tab.Lacks(".suggestion[aria-label$=J1]")
	openMember(tab, "J1")
	tab.Choose("[name=size]", "2x6")
	tab.Click(".banner .suggestion", "Use 2x12")
	tab.Shows(".verdict", "Passes")
	if size := saved(t, tab).Members[0].Inputs["size"]; size != "2x12" {
		t.Errorf("got %s", size)
	}
}

func TestSearchedSizesAreMarkedAndFixedTogether(t *testing.T) {
	tab := visit(t, "project/")
	importCells(tab, strings.NewReplacer("2x10", "", "5-1/8x15", "", "4x4", "").Replace(floorSchedule))
	const sizes = "[...document.querySelectorAll('.size .editable')].map(e => e.textContent).join()"
	rowShows(tab, "C1", "searched")
	found := browser.Eval[string](tab, sizes)
	tab.Click("button", "Fix 3 searched sizes")
	tab.Shows(".notice", "Fixed 3 sizes")
	tab.Lacks(".schedule .tag, .fix")
	retypeCell(tab, "span of J1", "20\r")
	rowShows(tab, "J1", "✕")
	tab.Await(sizes+" === %s", found)
	tab.Click("#undo", "changing J1")
	tab.Click("#undo", "fixing the sizes")
	rowShows(tab, "B1", "searched")
}

func TestAProvisoStandsWithTheVerdictAndLeadsToItsInput(t *testing.T) {
	// The bolt holds, but nothing says how wide the wood is that it loads across the grain.
	const table = `name,calculator,fastener,size,side_thickness,side_species,main_thickness,main_species,side_angle,load
CN1,connection,bolt,5/8,1.5,DF-L,3.5,DF-L,90,500`
	r := project.NewSchedule(project.ReadTable([]byte(table)).Project, units.US, nil).Result(0)
	if len(r.Provisos) == 0 {
		t.Fatalf("the member has no proviso: %+v", r)
	}
	tab := visit(t, "project/")
	importCells(tab, table)
	tab.Shows(".summary", "1 passes with a proviso")
	rowShows(tab, "CN1", "Passes, provided that")
	printPackage(tab)
	tab.Shows(".package .members .rests-on", tab.Text(".project .rests-on"))
	tab.Shows(".cover", "With provisosCN1")
	tab.Click(".project .rests-on a", "")
	tab.Await("document.activeElement.name === %s", r.Provisos[0].Field)
	tab.Shows(".rail .provided", "⚠")
}

func TestAPresetLeavesAMembersLinks(t *testing.T) {
	tab := visitFloor(t)
	openMember(tab, "B1")
	tab.Click(".presets button", "")
	tab.Await("!location.search.includes('span=20')")
	tab.Shows(".banner .caution", "still the example's")
	if loads := saved(t, tab).Members[1].Inputs["loads"]; !strings.Contains(loads, "J1:1") {
		t.Errorf("the loads are %q", loads)
	}
}

func TestTheProjectSaysHowSafeItIs(t *testing.T) {
	tab := visit(t, "")
	tab.Await("!navigator.storage || (navigator.storage.persist = async () => false)")
	tab.Click("nav a", "Project")
	importCells(tab, floorSchedule)
	tab.Shows(".keeping.caution", "seven days")
	tab.Shows(".keeping", "Not yet saved to a file")
	downloadBy(tab, "Save file")
	tab.Shows(".keeping:not(.caution)", "Last saved to a file on")
	tab.Reload()
	tab.Shows(".keeping:not(.caution)", "Last saved to a file on")
	retypeCell(tab, "span of J1", "12\r")
	tab.Shows(".keeping", "changed since")
	tab.Click("#undo", "")
	tab.Shows(".keeping:not(.caution)", "Last saved")
	tab.Shows(".job", "5 million characters")
}

func TestPersistentStorageIsNoCauseForAWarning(t *testing.T) {
	tab := visit(t, "project/")
	tab.Await("navigator.storage.persist = async () => true")
	importCells(tab, floorSchedule)
	tab.Shows(".keeping:not(.caution)", "until the site's data is cleared")
}

// houses returns a file of many copies of a house, which share no name and no link.
func houses(t *testing.T, copies int) string {
	p, err := project.ReadFile(release.Saved(t, "1.0.0/house.kingpost.json"))
	if err != nil {
		t.Fatal(err)
	}
	house := p.Members
	p.Name, p.Members = "Häuser ½ × ⅛", nil
	for n := range copies {
		one := project.Project{Members: append([]project.Member(nil), house...)}
		for i, m := range house {
			if one.Members[i].ID = ""; one.Rename(i, m.Name+" "+strconv.Itoa(n)) != nil {
				t.Fatalf("%s was not renamed", m.Name)
			}
		}
		p.Members = append(p.Members, one.Members...)
	}
	return string(p.File())
}

// A small project of unlike members packs worst, since little in it repeats.
func TestStorageHoldsTheMembersThatThePageSays(t *testing.T) {
	const copies, stated = 1, 15_000
	tab := visit(t, "project/")
	chooseFile(tab, "houses.json", houses(t, copies))
	tab.Shows("h1", "Häuser")
	tab.Shows(".job", "15,000 members")
	projects := browser.Eval[int](tab, `(text => {
		for (let n = 1; ; n++) try { localStorage.setItem('filler' + n, text) } catch { return n }
	})(localStorage[`+storedKey+`])`)
	if t.Log(projects*copies*12, "members"); projects*copies*12 < stated {
		t.Error("that is fewer than the page says")
	}
}

func TestFullStorageMakesRoomByPackingWhatTheFirstReleaseStored(t *testing.T) {
	tab := visitFloor(t)
	tab.Await("localStorage['kingpost:/:project:old'] = %s", houses(t, 2))
	tab.Reload()
	tab.Await(fillStorage)
	tab.Type("#detail-notes", "These words need room")
	tab.Await("Object.values(localStorage).some(text => text.includes('These words need room'))")
	tab.Lacks(".alert")
	tab.Reload()
	tab.Choose("#projects", "old")
	tab.Shows(".summary", "24 members")
}

func TestTheScheduleAtWorkAndAMembersPageMeetWCAG(t *testing.T) {
	tab := visitWithAxe(t, "project/")
	importCells(tab, strings.Replace(floorSchedule, "5-1/8x15", "", 1))
	retypeCell(tab, "span of J1", "16\r")
	tab.Shows(".suggestion", "Use")
	tab.Click(".span .editable", "")
	tab.Await("document.querySelector('.schedule .box')")
	audit(t, tab, "the schedule")
	openMember(tab, "J1")
	audit(t, tab, "a member")
}
