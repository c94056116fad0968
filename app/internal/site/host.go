package site

import (
	"encoding/json"
	"iter"
	"strings"

	"kingpost/app/internal/firm"
	"kingpost/engine/calc"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

// bridge is the object shared with the page's script. web/scripts/shared/program.js lists its members.
func bridge() goapp.Value { return goapp.Window().Get("kingpostBridge") }

// Embedded reports that the page was opened with embed=1, and so goes without the site's header.
func Embedded() bool { return goapp.IsClient && bridge().Get("embedded").Bool() }

// Guest reports that the page is embedded or inside any frame, where saved projects must be out of reach.
func Guest() bool { return Embedded() || goapp.IsClient && bridge().Get("framed").Bool() }

// Starting reports that the program has not yet handed control back to the browser, so no user has acted on it.
func Starting() bool { return goapp.IsClient && bridge().Get("starting").Bool() }

// ExampleShown reports that the program is starting on a prerendered page that still shows its example's results.
func ExampleShown() bool { return Starting() && bridge().Get("exampleShown").Bool() }

// AfterStart dispatches a handler once the browser has had time to show the page. It goes by the browser's timer,
// since one of Go's could run out before the start is over.
func AfterStart(ctx goapp.Context, handler func(goapp.Context)) {
	const frameMilliseconds = 17
	var listener goapp.Func
	listener = goapp.FuncOf(func(goapp.Value, []goapp.Value) any {
		listener.Release()
		ctx.Dispatch(handler)
		return nil
	})
	goapp.Window().Call("setTimeout", listener, frameMilliseconds)
}

// Configure puts config.json into effect, or reports why it cannot be.
func Configure() {
	config, err := firm.Parse(bridge().Get("config").String())
	if err != nil {
		bridge().Call("misconfigured", err.Error())
		return
	}
	if firm.Current = config; config.Logo != "" {
		bridge().Call("loadLogo", config.Logo)
	}
}

var arrived bool

// Arrive is called as each page opens. After the first, it does what the browser would on loading a page.
func Arrive(title string) {
	goapp.Window().Get("document").Set("title", title)
	if arrived {
		bridge().Set("typed", "")
		bridge().Call("navigated")
	}
	arrived = true
}

// TypedAhead yields the name and text of each input that was changed on the prerendered page, in order.
func TypedAhead() iter.Seq2[string, string] {
	return func(yield func(name, text string) bool) {
		if goapp.IsServer {
			return
		}
		for pair := range strings.SplitSeq(bridge().Get("typed").String(), "&") {
			if name, text, found := strings.Cut(pair, "="); found && !yield(unescape(name), unescape(text)) {
				return
			}
		}
	}
}

// TellInputs passes a calculator's inputs to the page that embeds it, if there is one.
func TellInputs(calculator string, inputs calc.Inputs) {
	if bridge().Get("changed").Truthy() {
		// A map of strings can always be written.
		text, _ := json.Marshal(inputs)
		bridge().Call("changed", calculator, string(text))
	}
}

// OnInputs calls receive with the inputs that the embedding page sends, and returns what ends that.
func OnInputs(ctx goapp.Context, receive func(ctx goapp.Context, inputs calc.Inputs, replace bool)) (release func()) {
	listener := goapp.FuncOf(func(_ goapp.Value, args []goapp.Value) any {
		inputs, replace := calc.Inputs{}, args[1].Bool()
		if json.Unmarshal([]byte(args[0].String()), &inputs) == nil {
			ctx.Dispatch(func(ctx goapp.Context) { receive(ctx, inputs, replace) })
		}
		return nil
	})
	bridge().Set("setInputs", listener)
	return func() {
		bridge().Delete("setInputs")
		listener.Release()
	}
}
