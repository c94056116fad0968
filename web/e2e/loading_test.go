package e2e

import (
	"net/http"
	"strings"
	"testing"

	"kingpost/engine"
	"kingpost/engine/calc"
	"kingpost/web/internal/browser"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

const visible = "document.querySelector(%s)?.checkVisibility({visibilityProperty: true})"

func TestTheExampleShowsWhileLoadingAndWhatIsDoneMeanwhileIsKept(t *testing.T) {
	h, tab := serve(t, dist), chromium.Visitor(t)
	release := h.hold(t)
	browser.Run(tab, chromedp.Navigate(h.home+"span/"))
	span, _ := engine.Find("span")
	tab.Shows(".headline", span.Calculate(span.Example(), calc.Options{}).Answer.Headline)
	tab.Await(visible, ".headline")
	tab.Await(visible, "progress")

	tab.Choose("[name=species]", "hem-fir")
	tab.Lacks(".headline")
	tab.Click("[name=wet]", "")
	tab.Click(".fold:last-of-type summary", "")
	tab.Type("[name=span]", "12 ft ")
	release()
	tab.Ready()
	if !browser.Eval[bool](tab, "document.activeElement.name === 'span' && document.querySelector('.fold:last-of-type').open") {
		t.Error("the focus or the open fold was lost")
	}
	browser.Run(tab, chromedp.KeyEvent("6 in"))
	tab.Await("document.querySelector('[name=span]').value === '12 ft 6 in' && document.querySelector('.fold:last-of-type').open")
	tab.Await("['species=hem-fir', 'wet=yes', 'span=12+ft+6+in'].every(pair => location.search.includes(pair))")
	tab.Await("!"+visible, "progress")

	tab.Click("a.brand", "")
	tab.Click(".questions a[href$='/span/']", "")
	tab.Await("location.search.includes('species=douglas') && !location.search.includes('wet=yes')")
}

// The example's tables are built after the start, and their prerendered copies stand in until then.
func TestThePageReadsTheSameAsItStartsAndOnceItIsBuilt(t *testing.T) {
	const results = "document.querySelector('.results').textContent"
	for _, c := range []struct {
		path, setUp string
		standIns    bool
	}{
		{"glulam/", "", true},
		{"span/", "", true},
		{"glulam/", "localStorage.setItem('kingpost.units', 'si')", false},
		{"glulam/?combination=24f-v4-df&span=31&dead=240", "", false},
	} {
		tab := chromium.Visitor(t)
		tab.Preload(c.setUp + `; addEventListener('DOMContentLoaded', () => kingpost.ready.then(() => {
			window.atStart = ` + results + `; window.standIns = !!document.querySelector('.owed') }))`)
		tab.Open(home + c.path)
		if atStart, built := browser.Eval[string](tab, "atStart"), browser.Eval[string](tab, results); atStart != built {
			t.Errorf("%s started as\n%s\nand became\n%s", c.path, atStart, built)
		}
		if got := browser.Eval[bool](tab, "standIns"); got != c.standIns {
			t.Errorf("%s %s: stand-ins %t", c.path, c.setUp, got)
		}
	}
}

// gateProgram keeps the program from starting until the page's openGate is called.
const gateProgram = `{ const instantiate = WebAssembly.instantiate, gate = new Promise(resolve => window.openGate = resolve);
	WebAssembly.instantiate = (...args) => gate.then(() => instantiate(...args)) }`

func TestAKeptPageWaitsOnlyBrieflyForItsProgram(t *testing.T) {
	const noteWait = `; window.waited = false; new MutationObserver(changes => waited ||= changes.some(c => c.oldValue?.includes('undrawn')))
		.observe(document, {subtree: true, attributeFilter: ['class'], attributeOldValue: true})`
	tab := chromium.Visitor(t)
	tab.Preload(noteWait)
	tab.Open(home + "glulam/")
	awaitOffline(tab)
	tab.Await("!waited")

	tab.Preload(gateProgram)
	browser.Run(tab, chromedp.Navigate(home+"span/"))
	tab.Await(visible, ".headline")
	tab.Await("waited && document.documentElement.matches('.loading')")
	browser.Eval[chromedp.Void](tab, "openGate()")
	tab.Ready()
}

func TestAKeptPageIsReloadedWhereItWasScrolledTo(t *testing.T) {
	for _, path := range []string{"glulam/", "glulam/?combination=24f-v4-df&span=31&dead=240"} {
		tab := visit(t, path)
		awaitOffline(tab)
		browser.Eval[chromedp.Void](tab, "(scrollTo(0, 400), "+settle+")", "100")
		tab.Reload()
		tab.Await("scrollY === 400")
	}
}

func TestALinkNeverShowsTheExamplesAnswer(t *testing.T) {
	h, tab := serve(t, dist), chromium.Visitor(t)
	release := h.hold(t)
	browser.Run(tab, chromedp.Navigate(h.home+floorJoist))
	tab.Await(visible, ".waiting")
	tab.Lacks(".headline, [data-value], .results *")
	release()
	if got := browser.Eval[string](tab, "kingpost.ready.then(() => document.querySelector('.headline').textContent)"); got != `15'-2"` {
		t.Errorf("once ready, the page showed %q", got)
	}
}

func TestWithoutItsScriptAPageSaysThatItIsAnExample(t *testing.T) {
	tab := chromium.Visitor(t)
	browser.Call(tab, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	browser.Run(tab, chromedp.Navigate(home+floorJoist))
	if !browser.Run(tab, chromedp.Evaluate[bool]("document.getElementById('unscripted').checkVisibility()")) {
		t.Error("the example stands as the link's answer")
	}
}

func TestAFailedLoadSaysWhatWentWrong(t *testing.T) {
	for says, fail := range map[string]func(*host, *browser.Tab){
		"answered 404":    func(h *host, _ *browser.Tab) { h.route(programEnding, http.NotFound) },
		"broke off":       func(h *host, _ *browser.Tab) { h.route(programEnding, h.breakOff) },
		"something else":  func(h *host, _ *browser.Tab) { h.put(programEnding, "<html>Please sign in") },
		"WebAssembly":     func(_ *host, tab *browser.Tab) { tab.Preload("delete window.WebAssembly") },
		"browser is too ": func(_ *host, tab *browser.Tab) { tab.Preload("delete window.DecompressionStream") },
	} {
		t.Run(says, func(t *testing.T) {
			h, tab := serve(t, dist), chromium.Visitor(t)
			tab.Expect(programEnding)
			fail(h, tab)
			browser.Run(tab, chromedp.Navigate(h.home+floorJoist))
			tab.Shows("#faults", says)
			tab.Await("kingpost.ready.catch(error => error.message.includes(%s))", says)
			tab.Lacks(".headline")
			tab.Await("!"+visible, "progress")
		})
	}
}

func TestMovingAboutSetsTheTitleAndFocusAndKeepsTheHeadsLinks(t *testing.T) {
	tab := visit(t, "")
	tab.Await("document.activeElement === document.body")
	tab.Click(".questions a[href$='/span/']", "")
	span, _ := engine.Find("span")
	tab.Await("document.title.startsWith(%s) && document.activeElement.id === 'main'", span.Title)
	tab.Await("Promise.all([...document.querySelectorAll('link:not([rel=stylesheet])')].map(link => fetch(link.href))).then(all => all.every(r => r.ok))")
	tab.Type("[name=spacing]", "19.2")
	tab.Await("location.search.includes('spacing=19.2')")
	tab.Click("a.brand", "")
	tab.Await("document.title.startsWith('Kingpost') && document.activeElement.id === 'main'")
	browser.Eval[chromedp.Void](tab, "history.back()")
	tab.Await("document.querySelector('[name=spacing]')?.value === '19.2' && document.title.startsWith(%s)", span.Title)
}

func TestAnyFolderAndAnySpellingOfTheAddress(t *testing.T) {
	h, tab := serve(t, ""), chromium.Visitor(t)
	for folder, address := range map[string]string{"/web/": "web/", "/a b/Holz & Bäume/": "a%20b/Holz%20&%20B%C3%A4ume/"} {
		h.deploy(folder, dist)
		tab.Open(h.home + address + strings.Replace(floorJoist, "?", "index.html?", 1))
		answers(tab)
		awaitOffline(tab)
		tab.Click("a.brand", "")
		tab.Shows("h1", "Wood design")
		tab.Await("location.href === %s", h.home+address)
	}
}

func TestAServerThatLabelsTheGzippedFilesAsEncoded(t *testing.T) {
	h, tab := serve(t, dist), chromium.Visitor(t)
	h.route(".gz", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Encoding", "gzip")
		h.serveFile(w, r)
	})
	tab.Open(h.home + floorJoist)
	answers(tab)
	awaitOffline(tab)
}

func TestPlainHTTP(t *testing.T) {
	tab := chromium.Visitor(t)
	tab.Open(strings.Replace(home, "127.0.0.1", browser.PlainHost, 1) + floorJoist)
	tab.Await("!navigator.serviceWorker && !navigator.clipboard")
	answers(tab)
	tab.Shows("#offline", "needs HTTPS")
	tab.Click(".actions button", "Copy link")
	tab.Await("/Link copied|address bar/.test(document.querySelector('.actions .notice').textContent)")
}

func TestBlockedStorage(t *testing.T) {
	tab := chromium.Visitor(t)
	tab.Preload(`for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches'])
		Object.defineProperty(window, name, {get() { throw new DOMException('Access is denied', 'SecurityError') }})`)
	tab.Open(home + floorJoist)
	answers(tab)
	tab.Shows("#offline", "Not saved")
	tab.Click(".units button", "SI")
	tab.Shows(".headline", " m")
	tab.Click("nav a", "Project")
	tab.Await("document.title.startsWith('Project') && kingpost.describe().length")
}

func TestThePolicyHoldsOnAHostWithNoHeaders(t *testing.T) {
	tab := visit(t, "span/")
	tab.Expect("Content Security Policy")
	tab.Await(`new Promise(resolve => {
		addEventListener('securitypolicyviolation', () => resolve(!window.ran));
		document.head.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'}));
	})`)
}

func TestAKeptPageKeepsItsHostsPolicies(t *testing.T) {
	h, tab := serve(t, dist), chromium.Visitor(t)
	h.route(".gz", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "frame-ancestors 'self'")
		h.serveFile(w, r)
	})
	tab.Open(h.home)
	awaitOffline(tab)
	h.stop()
	tab.Await("fetch('span/').then(r => r.headers.get('Content-Security-Policy') === %s)", "frame-ancestors 'self'")
}

func TestEnterInAFieldSubmitsNothing(t *testing.T) {
	h, tab := serve(t, dist), chromium.Visitor(t)
	release := h.hold(t)
	browser.Run(tab, chromedp.Navigate(h.home+"span/"))
	// Enter submits only some forms, such as one with a single box, so the submission is also asked for outright.
	submit := func(span string) {
		tab.Type("[name=span]", span+"\r")
		tab.Await("(document.querySelector('.form').requestSubmit(), true)")
	}
	tab.Await("window.samePage = true")
	submit("12")
	release()
	tab.Ready()
	linkHas(tab, "span", "12")
	submit("13")
	linkHas(tab, "span", "13")
	tab.Await("window.samePage && location.pathname.endsWith('/span/')")
}
