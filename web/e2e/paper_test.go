package e2e

import (
	"bytes"
	"compress/zlib"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kingpost/web/internal/browser"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
)

// houseFile has 12 members.
const houseFile = "../internal/release/testdata/1.0.0/house.kingpost.json"

func visitHouse(t *testing.T) *browser.Tab {
	t.Helper()
	tab := visit(t, "project/")
	chooseFile(tab, "house.json", readFile(t, houseFile))
	tab.Shows(".timber", "Total")
	return tab
}

// leaf is a page as it was set.
type leaf struct {
	Title, Folio, Text string
	Fails              bool
}

// setPages does what a browser does before it prints, and returns the pages.
func setPages(tab *browser.Tab) []leaf {
	return browser.Eval[[]leaf](tab, `(dispatchEvent(new Event('beforeprint')), [...document.querySelectorAll('.pages > .paper')].map(leaf => ({
		title: leaf.querySelector('.title-block strong').textContent, folio: leaf.querySelector('.folio').textContent,
		text: leaf.querySelector('.matter').textContent, fails: !!leaf.querySelector('.verdict.fails')})))`)
}

func textUnder(pages []leaf, title string) (text string) {
	for _, p := range pages {
		if p.Title == title {
			text += p.Text
		}
	}
	return text
}

// requireAPageEach fails on a member whose summary runs over. Only the package's own lists may.
func requireAPageEach(t *testing.T, pages []leaf) {
	t.Helper()
	for i := 1; i < len(pages); i++ {
		if title := pages[i].Title; title == pages[i-1].Title && !strings.Contains(title, " and ") && title != "Cover" {
			t.Errorf("%s runs over, on to page %d", title, i+1)
		}
	}
}

func TestAHouseIsSetAPageToAMember(t *testing.T) {
	pages := setPages(visitHouse(t))
	requireAPageEach(t, pages)
	if len(pages) < 12+4 || len(pages) > 20 {
		t.Errorf("%d pages", len(pages))
	}
}

func TestTheMostCrowdedExamplesPrintOnOnePage(t *testing.T) {
	for _, name := range []string{"header", "hip", "wind", "shear-wall", "connection", "formwork"} {
		pages := printBy(visit(t, name+"/"), "Print")
		if len(pages) != 1 || !strings.Contains(pages[0].Text, "Not checked") {
			t.Errorf("%s prints %d pages", name, len(pages))
		}
	}
}

// The example's header takes 20 psf over 28 / 2 + 2 ft. M = 3,436 lb-ft on S = 2 × 21.39 in³, and 2,199 lb bears on
// 3 × 3 in of a Hem-Fir plate.
func TestAHeadersPageHasItsLoadsAndStressesAsEngineersWriteThem(t *testing.T) {
	text := printBy(visit(t, "header/"), "Print")[0].Text
	for _, want := range []string{"20 psf × 16 ft = 320 plf", "964 / 1,139 psi", "244 / 405 psi", "P1, P2"} {
		if !strings.Contains(text, want) {
			t.Errorf("the page lacks %q:\n%s", want, text)
		}
	}
}

var pdfStream, pdfPage = regexp.MustCompile(`(?s)stream\r?\n(.*?)endstream`), regexp.MustCompile(`/Type /Page\s`)

// pagesIn counts those of a PDF, whose objects may be packed in streams.
func pagesIn(pdf []byte) int {
	count := len(pdfPage.FindAll(pdf, -1))
	for _, stream := range pdfStream.FindAllSubmatch(pdf, -1) {
		if packed, err := zlib.NewReader(bytes.NewReader(stream[1])); err == nil {
			objects, _ := io.ReadAll(packed)
			count += len(pdfPage.FindAll(objects, -1))
		}
	}
	return count
}

func TestAHousePrintsThePagesThatWereSetOnLetterAndA4(t *testing.T) {
	tab := visitHouse(t)
	set := len(setPages(tab))
	for name, paper := range map[string]page.PrintToPDFParams{
		"Letter": {PaperWidth: 8.5, PaperHeight: 11}, "A4": {PaperWidth: 8.27, PaperHeight: 11.69},
	} {
		pdf := browser.Call(tab, page.PrintToPDF, paper).Data
		if printed := pagesIn(pdf); printed != set {
			t.Errorf("%d pages were set, and %d came out on %s", set, printed, name)
		}
		if !bytes.Contains(pdf, []byte("/Title (Two-storey house")) {
			t.Errorf("the PDF on %s is not titled with the job", name)
		}
	}
	tab.Lacks(".pages")
	tab.Await("document.title.includes('Kingpost')")
}

// The ridge spans 20 ft under two runs of rafters, each of 14 ft at 30 psf of snow: 30 × 14 / 2 = 210 plf a side.
// With 2 × 117.4 + 18.7 plf of dead load, M = 673.5 × 20² / 8 = 33,674 lb-ft, and S = 5.125 × 15² / 6 = 192.19 in³.
func TestAMembersPageHasItsLinkedLoadsAndStresses(t *testing.T) {
	pages := setPages(visitHouse(t))
	ridge := textUnder(pages, "Ridge")
	for _, want := range []string{"R1 rafter:2", "210 plf", "33,674", "2,103 / 2,712 psi", "Not checked"} {
		if !strings.Contains(ridge, want) {
			t.Errorf("the ridge's page lacks %q:\n%s", want, ridge)
		}
	}
	if strings.Contains(ridge, "Snow load0") {
		t.Error("the ridge's page denies its snow")
	}
	if rafter := textUnder(pages, "R1 rafter"); !strings.Contains(rafter, "16.8 psf") || strings.Contains(rafter, "0.11646") {
		t.Errorf("the rafter's page reads:\n%s", rafter)
	}
}

// shownOn returns the text that the pages under a title show in print, without what they had no room for.
func shownOn(tab *browser.Tab, title string) string {
	setPages(tab)
	browser.Call(tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	return browser.Eval[string](tab, `[...document.querySelectorAll('.pages > .paper')]
		.filter(leaf => leaf.querySelector('.title-block strong').textContent === %s).map(leaf => leaf.innerText).join('')`, title)
}

func TestAPageGivesAsMuchArithmeticAsItHasRoomFor(t *testing.T) {
	tab := visitHouse(t)
	if post := shownOn(tab, "Ridge post"); !strings.Contains(post, "0.822 × 470,000 / 32.727") {
		t.Errorf("a post's page has room for all of it, and reads:\n%s", post)
	}
	if ridge := shownOn(tab, "Ridge"); !strings.Contains(ridge, "2,712.3 × 192.19 / 12") {
		t.Errorf("a beam's page has room for that of bending, and reads:\n%s", ridge)
	}
	header := shownOn(tab, "H2 lower header")
	if !strings.Contains(header, "1,116 × 73.828 / 12") || strings.Contains(header, "180 × 1") || !strings.Contains(header, "207 psi") {
		t.Errorf("an unbraced beam's page has room for that of bending alone, in smaller type, and reads:\n%s", header)
	}
}

func TestThePackageSaysWhatBracingAndBearingAPassRestsOn(t *testing.T) {
	pages := setPages(visitHouse(t))
	for _, want := range [][2]string{
		{"FJ1", "Bottom edge unbraced0"}, {"FJ1", "braces the top flange"}, {"Stud wall", "Unbraced across the width0"},
		{"Schedule and reactions", "at least 1.5 in on wood"},
	} {
		if text := textUnder(pages, want[0]); !strings.Contains(text, want[1]) {
			t.Errorf("%s lacks %q:\n%s", want[0], want[1], text)
		}
	}
}

func TestTheDerivationCountsALinkThatIsTakenTwice(t *testing.T) {
	derivation := textUnder(setPages(visitHouse(t)), "Contents and loads")
	if !strings.Contains(derivation, "R1 rafter:2× 2, each") || strings.Count(derivation, ", each") != 1 {
		t.Errorf("only the ridge takes a link twice:\n%s", derivation)
	}
}

func TestAJobsSummaryWorksTheMemberThatGoverns(t *testing.T) {
	text := textUnder(printBy(visit(t, "deck/"), "Print"), "Deck")
	for _, want := range []string{"F1 Footing: soil pressure governs", "F1 Footing: 18 in round", "F2 Footing: 24 in round"} {
		if !strings.Contains(text, want) {
			t.Errorf("the summary lacks %q:\n%s", want, text)
		}
	}
}

func TestPagesHoldEverythingAndAreNumbered(t *testing.T) {
	tab := visitHouse(t)
	// Notes longer than a page, and the full working, need every kind of break.
	tab.Await(`(box => (box.value = 'All work to the drawings. '.repeat(600), box.dispatchEvent(new Event('input'))))
		(document.querySelector('#detail-notes'))`)
	tab.Choose("#working", "all")
	tab.Shows(".extras summary", "working of all")
	printPackage(tab)
	pages := setPages(tab)
	for i, p := range pages {
		if want := "Page " + strconv.Itoa(i+1) + " of " + strconv.Itoa(len(pages)); p.Folio != want || p.Title == "" || p.Text == "" {
			t.Errorf("%s is %+v", want, p)
		}
	}
	// Only the heads of tables are repeated, and only the page numbers are added.
	tab.Await(`(text => text('.package') === text('.pages'))(root => [...document.querySelectorAll(root + ' .matter')].map(matter => {
		const copy = matter.cloneNode(true);
		copy.querySelectorAll('thead, .folio').forEach(e => e.remove());
		return copy.textContent;
	}).join(''))`)
	type entry struct{ Name, Page string }
	entries := browser.Eval[[]entry](tab, `[...document.querySelectorAll('.pages .contents li:has(small:not(:empty))')]
		.map(li => ({name: li.firstChild.textContent, page: li.lastChild.textContent}))`)
	for _, e := range entries {
		if first := slices.IndexFunc(pages, func(p leaf) bool { return p.Title == e.Name }); strconv.Itoa(first+1) != e.Page {
			t.Errorf("the contents put %s on page %s, and it starts on %d", e.Name, e.Page, first+1)
		}
	}
	if len(entries) != 12 {
		t.Errorf("the contents list %d members", len(entries))
	}
}

func TestThePackageHoldsWhatIsAskedFor(t *testing.T) {
	tab := visitFloor(t)
	tab.Type("#detail-checked-by", "Second engineer")
	tab.Type("#detail-revision", "B")
	printPackage(tab)
	tab.Shows("#sheet-1 .title-block", "Checked Second engineer · Rev. B")
	tab.Lacks(".package :is(.sheet, .timber, .load-path)")

	tab.Choose("#working", "chosen")
	for _, label := range []string{"B1", "Timber list", "Load path"} {
		tab.Click(".extras label", label)
	}
	tab.Reload()
	tab.Shows(".extras summary", "working of some")
	printPackage(tab)
	pages := setPages(tab)
	if textUnder(pages, "B1: working") == "" || textUnder(pages, "J1: working") != "" {
		t.Error("the working is not that of B1 alone")
	}
	tab.Shows(".pages .timber", "Total")
	tab.Shows(".pages .load-path", "B1")
}

// printBy clicks a button that prints, and returns the pages.
func printBy(tab *browser.Tab, button string) []leaf {
	tab.Await("(window.printed = false, window.print = () => { window.printed = true })")
	tab.Click("button", button)
	tab.Await("window.printed")
	defer tab.Await("dispatchEvent(new Event('afterprint'))")
	return setPages(tab)
}

func TestACalculatorPrintsInTwoLengths(t *testing.T) {
	tab := visit(t, "glulam/")
	if full := printBy(tab, "Print in full"); !strings.Contains(textUnder(full, "Glulam beam: working"), "Section modulus") {
		t.Errorf("in full, it prints %+v", full)
	}
	tab.Click(".disclose", "")
	if short := printBy(tab, "Print"); len(short) != 1 || short[0].Folio != "Page 1 of 1" {
		t.Errorf("in short, it prints %+v", short)
	}
}

func TestAWholeJobPrintsEachMemberOnlyInFull(t *testing.T) {
	tab := visit(t, "header/")
	isWorking := func(p leaf) bool { return strings.HasSuffix(p.Title, ": working") }
	if short := printBy(tab, "Print"); slices.ContainsFunc(short, isWorking) || !strings.Contains(short[len(short)-1].Text, "Not checked") {
		t.Errorf("in short, it prints %+v", short)
	}
	if full := printBy(tab, "Print in full"); !slices.ContainsFunc(full, isWorking) {
		t.Errorf("in full, it prints %+v", full)
	}
}

func TestEveryLaterPageOfAFailingJobSaysSo(t *testing.T) {
	for link, button := range map[string]string{
		"deck/?width=16&depth=14&height=6&joist_size=2x6&beam_size=2-2x6&posts=2": "Print",
		"beam/?spans=20&species=hem-fir&grade=no2&size=2x8&dead=100&live=300":     "Print in full",
	} {
		pages := printBy(visit(t, link), button)
		if silent := slices.IndexFunc(pages, func(p leaf) bool { return !p.Fails }); len(pages) < 3 || silent >= 0 {
			t.Errorf("%s: page %d of %d does not say that it fails", link, silent+1, len(pages))
		}
	}
}

func TestATablePrintsByItself(t *testing.T) {
	pages := printBy(visit(t, "span/"), "Print table")
	if len(pages) == 0 || !strings.HasPrefix(pages[0].Title, "Joist and rafter spans: ") || strings.Contains(pages[0].Text, "Not checked") {
		t.Errorf("it prints %+v", pages)
	}
}
