package e2e

import (
	"os"
	"strings"
	"testing"

	"kingpost/app"
	"kingpost/engine"
	"kingpost/engine/calc"
	"kingpost/web/internal/browser"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func visitWithAxe(t *testing.T, path string) *browser.Tab {
	t.Helper()
	axe, err := os.ReadFile("node_modules/axe-core/axe.min.js")
	if err != nil {
		t.Fatalf("%v: `make test` or `sh web/test-tools.sh` fetches it", err)
	}
	tab := visit(t, path)
	browser.Eval[bool](tab, string(axe)+"\n;true")
	return tab
}

// violations lists what breaks WCAG 2.2 AA in a color scheme. The dark one changes colors alone, so it gets only their rules.
func violations(tab *browser.Tab, scheme string) []string {
	browser.Call(tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	})
	rules := "wcag2a wcag2aa wcag21a wcag21aa wcag22aa"
	if scheme == "dark" {
		rules = "color-contrast link-in-text-block"
	}
	return browser.Eval[[]string](tab, `axe.run({runOnly: %s.split(' '), resultTypes: ['violations'], preload: false})
		.then(r => r.violations.map(v => v.id + ': ' + v.nodes[0].html.slice(0, 200) + '\n' + v.nodes[0].failureSummary))`, rules)
}

func audit(t *testing.T, tab *browser.Tab, what string) {
	t.Helper()
	for _, scheme := range []string{"light", "dark"} {
		for _, fault := range violations(tab, scheme) {
			t.Errorf("%s, %s: %s", what, scheme, fault)
		}
	}
}

func TestEveryPageMeetsWCAG(t *testing.T) {
	tab := visitWithAxe(t, "")
	for _, p := range app.Pages() {
		tab.Click("a[href='/"+p.Path+"']", "")
		tab.Await("document.title === %s", p.Title)
		if c, found := engine.Find(strings.TrimSuffix(p.Path, "/")); found {
			tab.Shows("h1", c.Title)
			tab.Click(".actions button", "Calculation sheet")
			tab.Shows(".sheet h3", "Not checked")
		}
		switch p.Path {
		case "project/":
			tab.Click("button", "Open an example")
			tab.Await("document.querySelector('.schedule .used') && document.querySelector('.project svg[role]')")
		case "verify/":
			tab.Await("document.querySelector('[data-value=cells_agree]')")
		}
		tab.Await("(document.querySelectorAll('main details').forEach(fold => fold.open = true), true)")
		audit(t, tab, "/"+p.Path)
	}
}

func TestFailuresErrorsAndTheMenuMeetWCAG(t *testing.T) {
	tab := visitWithAxe(t, "glulam/")
	tab.Type("#input-size", "3-1/8x6")
	tab.Shows(".verdict", "Fails")
	audit(t, tab, "a beam that fails")
	tab.Type("#input-span", "far")
	tab.Shows(".headline", "No answer yet")
	audit(t, tab, "bad input")
	tab.Click(".more summary", "")
	audit(t, tab, "the menu")
}

func TestTheAuditFindsFaintText(t *testing.T) {
	tab := visitWithAxe(t, "")
	tab.Await("document.querySelector('h1').style.color = '#222'")
	if light, dark := violations(tab, "light"), violations(tab, "dark"); len(light) != 0 || len(dark) != 1 {
		t.Errorf("a black heading: %q in light, %q in dark", light, dark)
	}
}

func press(tab *browser.Tab, keys string) { browser.Run(tab, chromedp.KeyEvent(keys)) }

// tabTo presses Tab until the focus is on an element that a selector finds and that holds a text.
// Each stop on the way must show that it has the focus.
func tabTo(t *testing.T, tab *browser.Tab, selector, text string) {
	t.Helper()
	// Past the last control the focus goes to the browser's own bar, and the page would learn late that it has it back.
	browser.Call(tab, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	tab.Shows(selector, text)
	for range 200 {
		press(tab, kb.Tab)
		switch stop := browser.Eval[string](tab, `(e => e !== document.body && [e, e.parentElement].every(ring => (s => s.outlineStyle === 'none' || s.outlineWidth === '0px')(getComputedStyle(ring)))
			? e.outerHTML : e.matches(%s) && e.textContent.includes(%s) ? 'there' : '')(document.activeElement)`, selector, text); stop {
		case "there":
			return
		case "":
		default:
			t.Fatalf("the focus does not show on %.200s", stop)
		}
	}
	t.Fatalf("Tab never reaches %s %q", selector, text)
}

// activate presses Enter on a control.
func activate(t *testing.T, tab *browser.Tab, selector, text string) {
	t.Helper()
	tabTo(t, tab, selector, text)
	press(tab, kb.Enter)
}

func TestACalculatorWorksByKeyboard(t *testing.T) {
	tab := visit(t, "")
	activate(t, tab, ".skip", "")
	activate(t, tab, ".questions a[href='/span/']", "")
	tabTo(t, tab, "#input-size", "")
	before := tab.Text(".headline")
	press(tab, kb.ArrowDown)
	tab.Await("document.querySelector('.headline').textContent !== %s", before)
	tabTo(t, tab, "#input-live", "")
	press(tab, "55")
	activate(t, tab, ".fold > summary", "Service")
	tabTo(t, tab, "#input-wet", "")
	press(tab, " ")
	tab.Await("location.search.includes('live=55') && location.search.includes('wet=yes')")

	activate(t, tab, ".table td button[aria-pressed=false]", "")
	tab.Await("document.activeElement.matches('.table button[aria-pressed=true]')")
	inputs := browser.Eval[calc.Inputs](tab, "Object.fromEntries(new URLSearchParams(location.search))")
	tab.Shows(".headline", engine.Calculate("span", inputs, calc.Options{}).Answer.Headline)
	activate(t, tab, ".actions button", "Calculation sheet")
	tab.Shows(".sheet h3", "Not checked")

	activate(t, tab, ".more > summary", "")
	tabTo(t, tab, ".menu a", "")
	press(tab, kb.Escape)
	tab.Await("document.activeElement.matches('.more:not([open]) > summary')")
}

func TestAProjectWorksByKeyboard(t *testing.T) {
	tab := visit(t, "project/")
	activate(t, tab, ".toolbar button", "Add member")
	tabTo(t, tab, "#input-live", "")
	press(tab, "55")
	tab.Await("location.search.includes('live=55')")
	activate(t, tab, ".site-header a", "Project")
	tab.Await("document.querySelectorAll('.project .schedule .name').length === 1")

	activate(t, tab, ".job > summary", "")
	tabTo(t, tab, ".job input", "")
	press(tab, "Shed")
	tab.Shows("h1", "Shed")
	activate(t, tab, ".schedule .more button", "")
	activate(t, tab, ".arrange button", "Delete")
	tab.Lacks(".project .schedule .name")
	activate(t, tab, "#undo", "")
	activate(t, tab, ".project .schedule .name", "")
	tab.Await("document.querySelector('#input-live')?.value === '55'")
}
