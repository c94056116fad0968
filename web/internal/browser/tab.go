package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience bounds a wait, so that a fault ends a test. It is not a measure of speed.
const patience = 2 * time.Minute

// Tab is one tab, tied to a test. The test fails on a console error, or on a request that leaves the loopback.
type Tab struct {
	tb testing.TB
	// Context is for the chromedp calls that Tab does not wrap.
	Context context.Context
	driver  driver

	mutex    sync.Mutex
	faults   []string
	expected []string
}

// driver is what a tab needs of a browser.
type driver interface {
	evaluate(ctx context.Context, expression string) (json.RawMessage, error)
	navigate(ctx context.Context, address string) error
	reload(ctx context.Context) error
	press(ctx context.Context, keys string) error
}

// do runs a command of the driver that must succeed.
func (t *Tab) do(command func(context.Context) error) {
	t.tb.Helper()
	ctx, cancel := context.WithTimeout(t.Context, patience)
	defer cancel()
	if err := command(ctx); err != nil {
		t.tb.Fatal(err)
	}
}

// Visitor opens a tab with storage and caches of its own.
func (b *Browser) Visitor(tb testing.TB) *Tab {
	tb.Helper()
	return newTab(b.ctx, tb, chromedp.WithNewBrowserContext())
}

// Tab opens a tab on the browser's profile.
func (b *Browser) Tab(tb testing.TB) *Tab {
	tb.Helper()
	return newTab(b.ctx, tb)
}

// Another opens a second tab of the same visitor.
func (t *Tab) Another() *Tab {
	t.tb.Helper()
	return newTab(t.Context, t.tb)
}

func newTab(parent context.Context, tb testing.TB, options ...chromedp.ContextOption) *Tab {
	tb.Helper()
	ctx, cancel := chromedp.NewContext(parent, options...)
	t := &Tab{tb: tb, Context: ctx, driver: devTools{}}
	tb.Cleanup(func() {
		cancel()
		t.report()
	})
	if err := chromedp.Listen(ctx, t.watch); err != nil {
		tb.Fatal(err)
	}
	return t
}

func (t *Tab) watch(event any) {
	var fault string
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		fault = "exception: " + e.ExceptionDetails.Text
		if e.ExceptionDetails.Exception != nil {
			fault += " " + e.ExceptionDetails.Exception.Description
		}
	case *runtime.EventConsoleAPICalled:
		for _, arg := range e.Args {
			if text := string(arg.Value) + arg.Description; e.Type == "error" || strings.Contains(text, "panic") {
				fault += "console: " + text
			}
		}
	case *log.EventEntryAdded:
		if e.Entry.Level == "error" {
			fault = "log: " + e.Entry.Text + " " + e.Entry.URL
		}
	case *network.EventRequestWillBeSent:
		if address, err := url.Parse(e.Request.URL); err != nil || strings.HasPrefix(address.Scheme, "http") && address.Hostname() != "127.0.0.1" && address.Hostname() != PlainHost {
			fault = "request to another host: " + e.Request.URL
		}
	}
	if fault != "" {
		t.mutex.Lock()
		defer t.mutex.Unlock()
		t.faults = append(t.faults, fault)
	}
}

// Expect allows the faults that hold a text, for a test that provokes them.
func (t *Tab) Expect(text string) { t.expected = append(t.expected, text) }

func (t *Tab) report() {
	t.mutex.Lock()
	defer t.mutex.Unlock()
next:
	for _, fault := range t.faults {
		for _, text := range t.expected {
			if strings.Contains(fault, text) {
				continue next
			}
		}
		t.tb.Error(fault)
	}
}

// Run runs a chromedp action that must succeed.
func Run[T any](t *Tab, action chromedp.Action[T]) T {
	t.tb.Helper()
	ctx, cancel := context.WithTimeout(t.Context, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	if err != nil {
		t.tb.Fatal(err)
	}
	return result
}

// script puts the arguments into JavaScript as JSON, one for each %s.
func script(format string, args []string) string {
	quoted := make([]any, len(args))
	for i, arg := range args {
		text, _ := json.Marshal(arg)
		quoted[i] = string(text)
	}
	if len(args) == 0 {
		return format
	}
	return fmt.Sprintf(format, quoted...)
}

// Eval returns the value of a JavaScript expression, awaited. Each %s in it stands for an argument, as a string.
func Eval[T any](t *Tab, expression string, args ...string) (result T) {
	t.tb.Helper()
	t.do(func(ctx context.Context) error {
		value, err := t.driver.evaluate(ctx, script(expression, args))
		if _, ignored := any(result).(chromedp.Void); err != nil || ignored {
			return err
		}
		return json.Unmarshal(value, &result)
	})
	return result
}

// Await waits until a JavaScript expression, written as for [Eval], is truthy. It outlasts a navigation.
func (t *Tab) Await(expression string, args ...string) {
	t.tb.Helper()
	ctx, cancel := context.WithTimeout(t.Context, patience)
	defer cancel()
	test := "(async () => !!(await (" + script(expression, args) + ")))()"
	for {
		holds, err := t.driver.evaluate(ctx, test)
		if string(holds) == "true" {
			return
		} else if ctx.Err() != nil {
			t.tb.Fatalf("never true: %s (%v); the page says:\n%.1500s", script(expression, args), err, Eval[string](t, "document.body.innerText"))
		}
		time.Sleep(25 * time.Millisecond)
	}
}

// Open goes to an address, and waits for the program to take the page over.
func (t *Tab) Open(address string) {
	t.tb.Helper()
	t.Go(address)
	t.Ready()
}

// Go goes to an address.
func (t *Tab) Go(address string) {
	t.tb.Helper()
	t.do(func(ctx context.Context) error { return t.driver.navigate(ctx, address) })
}

// Reload loads the page again, and waits likewise.
func (t *Tab) Reload() {
	t.tb.Helper()
	t.do(t.driver.reload)
	t.Ready()
}

// Ready waits for the program to take the page over.
func (t *Tab) Ready() {
	t.tb.Helper()
	t.Await("window.kingpost?.ready.then(() => !document.querySelector('.owed'))")
}

// Type replaces the text of the first control that a selector finds, key by key.
func (t *Tab) Type(selector, text string) {
	t.tb.Helper()
	t.Await("(box => box && (box.closest('details')?.setAttribute('open', ''), box.focus(), box.select(), true))(document.querySelector(%s))", selector)
	if text == "" {
		text = "\b"
	}
	t.Press(text)
}

// Press types keys wherever the focus is.
func (t *Tab) Press(keys string) {
	t.tb.Helper()
	t.do(func(ctx context.Context) error { return t.driver.press(ctx, keys) })
}

// Choose picks an option of a list by its value.
func (t *Tab) Choose(selector, value string) {
	t.tb.Helper()
	t.Await(`((list, value) => list && (list.value = value, list.value === value) && list.dispatchEvent(new Event('change', {bubbles: true})))
		(document.querySelector(%s), %s)`, selector, value)
}

// Click clicks the first element that a selector finds and whose text holds the given one.
func (t *Tab) Click(selector, text string) {
	t.tb.Helper()
	t.Await("(e => e && (e.click(), true))([...document.querySelectorAll(%s)].find(e => e.textContent.includes(%s)))", selector, text)
}

// Shows waits until an element that a selector finds holds a text.
func (t *Tab) Shows(selector, text string) {
	t.tb.Helper()
	t.Await("[...document.querySelectorAll(%s)].some(e => e.textContent.includes(%s))", selector, text)
}

// Lacks waits until a selector finds nothing.
func (t *Tab) Lacks(selector string) {
	t.tb.Helper()
	t.Await("!document.querySelector(%s)", selector)
}

// Text returns that of the first element that a selector finds.
func (t *Tab) Text(selector string) string {
	t.tb.Helper()
	t.Await("document.querySelector(%s)", selector)
	return Eval[string](t, "document.querySelector(%s).textContent", selector)
}
