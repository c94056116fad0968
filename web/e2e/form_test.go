package e2e

import (
	"slices"
	"strings"
	"testing"

	"kingpost/web/internal/browser"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// inSight holds when every element that a selector finds is whole within the window.
const inSight = `(all => all.length && all.every(e => (r => r.height && r.top >= 0 && r.bottom <= innerHeight && r.right <= innerWidth)
	(e.getBoundingClientRect())))([...document.querySelectorAll(%s)])`

func visitByDesk(t *testing.T, path string) *browser.Tab {
	t.Helper()
	tab := chromium.Visitor(t)
	browser.Call(tab, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{Width: 1280, Height: 800, DeviceScaleFactor: 1})
	tab.Open(home + path)
	return tab
}

func TestTheActionsAndTheAnswerNeedNoScrolling(t *testing.T) {
	for _, tab := range []*browser.Tab{visitByDesk(t, "beam/"), visitByPhone(t, "beam/")} {
		for _, action := range []string{"Print", "Copy link", "Add to project"} {
			tab.Shows(".heading button", action)
		}
		// A phone has Print in full at the sheet alone.
		tab.Await(inSight, ".heading button:not(.roomy *), .answer")
		tab.Await("document.documentElement.scrollWidth <= innerWidth")
	}
}

func TestTheResultsStayInViewWhileTheFormScrolls(t *testing.T) {
	tab := visitByDesk(t, "beam/")
	tab.Await("(document.querySelectorAll('.fold').forEach(fold => fold.open = true), true)")
	browser.Eval[chromedp.Void](tab, "document.querySelector('[name=loading]').focus()")
	tab.Await(inSight, "[name=loading], .answer, .checks tbody tr:first-child")
}

func TestAListIsShownAsRowsOrAsText(t *testing.T) {
	tab := visit(t, "beam/")
	tab.Await(visible+" && !"+visible, "[name='spans.1']", "[name=spans]")
	tab.Click("#field-spans summary", "")
	tab.Await(visible+" && !"+visible, "[name=spans]", "[name='spans.1']")
}

func TestAnErrorLeadsToItsField(t *testing.T) {
	tab := visitByPhone(t, "glulam/?combination=24f-v4-df&span=20&dead=300&temperature=900")
	tab.Click(".answer a", "temperature")
	tab.Await("document.activeElement.name === 'temperature' && !location.hash")
	tab.Await(inSight, "[name=temperature], .answer")
}

// The page is read as soon as its answer changes. A table may be away for the moment, but none may be an old one.
func TestAKeystrokeLeavesNoOldFigureBesideTheNewVerdict(t *testing.T) {
	const parts = "[...document.querySelectorAll('.answer-slot, .results > .body, .views table')].map(e => e.textContent)"
	const link = "glulam/?combination=24f-v4-df&size=5-1/8x21&dead=240&snow=720&span="
	tab, want := visit(t, link+"24"), browser.Eval[[]string](visit(t, link+"31"), parts)
	linkHas(tab, "plies", "1")
	got := browser.Eval[[]string](tab, `new Promise(resolve => {
		new MutationObserver(() => resolve(`+parts+`)).observe(document.querySelector('.answer-slot'), {subtree: true, characterData: true});
		const box = document.querySelector('[name=span]');
		box.value = '31';
		box.dispatchEvent(new Event('input', {bubbles: true}));
	})`)
	for _, part := range got {
		if !slices.Contains(want, part) {
			t.Errorf("beside the new verdict: %s", part)
		}
	}
	tab.Await(parts+".join() === %s", strings.Join(want, ","))
}

// restsOnBearing needs more than the least bearing, and would buckle with no brace.
const restsOnBearing = "glulam/?combination=24f-v4-df&size=3-1/8x25.5&span=24&dead=240&snow=720"

func TestAProvisoShowsOnAPhoneASheetAndAFrameUntilSettled(t *testing.T) {
	tab := visitByPhone(t, restsOnBearing)
	tab.Shows(".verdict.provided", "Passes")
	tab.Lacks(".verdict.passes")
	tab.Shows("[data-value=bearing_in]", "6 in")
	tab.Click(".provisos a", "each bearing is at least 6 in long")
	tab.Await("document.activeElement.name === 'bearing' && document.activeElement.closest('details').open")
	tab.Await(inSight, "[name=bearing], .provisos")
	tab.Click(".disclose", "")
	tab.Shows(".digest .provisos", "the top edge is braced")

	tab.Type("[name=bearing]", "10")
	tab.Type("[name=unbraced]", "0")
	tab.Shows(".verdict.passes", "Passes")
	tab.Lacks(".provisos")
	linkHas(tab, "unbraced", "0")

	intranet(t, framing(restsOnBearing+"&embed=1", "")).AwaitInFrame("document.querySelector('.provisos')?.offsetHeight")
}

func TestAnOpenSwitchCanBeUnsaidOrSaidOutright(t *testing.T) {
	tab := visit(t, restsOnBearing)
	linkHas(tab, "plies", "1")
	tab.Shows("#field-side_loaded", "not said")
	tab.Await("!location.search.includes('side_loaded')")
	tab.Click("#field-side_loaded button", "Say no")
	linkHas(tab, "side_loaded", "no")
	tab.Reload()
	tab.Click("[name=side_loaded]", "")
	linkHas(tab, "side_loaded", "yes")
	tab.Click("#field-side_loaded button", "Clear")
	tab.Await("!location.search.includes('side_loaded') && !document.querySelector('[name=side_loaded]').checked")
}

func TestAJobsButtonsAndItsProjectsToolsFitAPhone(t *testing.T) {
	tab := visitByPhone(t, "deck/")
	tab.Await(inSight, ".heading button:not(.roomy *), .answer")
	tab.Await("document.querySelector('.heading .primary').offsetTop === document.querySelector('.adder button').offsetTop")
	tab.Click(".actions button", "Open as a project")
	tab.Shows("#undo", "opening a job")
	tab.Await("document.querySelector('#naming').offsetWidth > 120")
}

func TestANewBeamShowsWhereReactionsArePicked(t *testing.T) {
	tab := visitFloor(t)
	tab.Choose("#adding", "glulam")
	tab.Click("button", "Add member")
	tab.Shows(".fold[open] .adders button", "From a member")
}
