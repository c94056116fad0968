package h

import (
	"html"
	"slices"
	"strings"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Control is an input element.
type Control = goapp.HTMLElemSelfClosing

// TextInput makes a text box that reports each change. What onText captures must be fixed by scope.
func TextInput(scope, text string, onText func(Context, string)) Control {
	changed := func(ctx Context, _ Event) {
		box := ctx.JSSrc()
		typed := box.Get("value").String()
		// The page's typing.js keeps go-app from writing this back over what is typed next.
		box.Set("echo", strings.TrimSpace(typed))
		onText(ctx, typed)
	}
	return goapp.ElemSelfClosing("input").Attr("type", "text").Attr("value", text).
		Attr("autocomplete", "off").Attr("autocapitalize", "off").Attr("spellcheck", "false").
		On("input", changed, scope).On("change", changed, scope)
}

// Checkbox makes a check box that reports each change.
func Checkbox(scope string, checked bool, onCheck func(Context, bool)) Control {
	changed := func(ctx Context, _ Event) { onCheck(ctx, ctx.JSSrc().Get("checked").Bool()) }
	return goapp.ElemSelfClosing("input").Attr("type", "checkbox").Attr("checked", checked).On("change", changed, scope)
}

// Option is one entry of a list. Neighbours of the same Group are listed under it.
type Option struct {
	ID, Name, Group string
	// Catalogued marks one whose words are the engine's own, and never a user's.
	Catalogued bool
}

// group lists options under their title. go-app makes several calls to the browser for each element, so a run of the
// catalogue's goes as one piece of markup, unless the choice is among them.
func group(title string, options []Option, chosen string) []UI {
	needsElement := func(o Option) bool { return !o.Catalogued || o.ID == chosen || strings.ContainsAny(o.ID+title, `"&<\`) }
	if title == "" || slices.ContainsFunc(options, needsElement) {
		members := Each(options, func(o Option) UI { return Text("option", o.Name).Attr("value", o.ID).Attr("selected", o.ID == chosen) })
		if title == "" {
			return members
		}
		return []UI{El("optgroup", members...).Attr("label", title)}
	}
	var markup strings.Builder
	markup.WriteString(`<optgroup label="` + title + `">`)
	for _, o := range options {
		markup.WriteString(`<option value="` + o.ID + `">` + html.EscapeString(o.Name) + "</option>")
	}
	return []UI{goapp.Raw(markup.String() + "</optgroup>")}
}

// Select makes a drop-down list that reports each change.
func Select(scope string, options []Option, chosen string, onPick func(Context, string)) Elem {
	var children []UI
	for len(options) > 0 {
		title, count := options[0].Group, 1
		for count < len(options) && options[count].Group == title {
			count++
		}
		children, options = append(children, group(title, options[:count], chosen)...), options[count:]
	}
	changed := func(ctx Context, _ Event) {
		list := ctx.JSSrc()
		onPick(ctx, list.Get("value").String())
		// go-app writes only what differs from its last render, and knows nothing of the user's pick. If the options
		// shift, or the pick is refused, the browser's mark would stay at the place that was picked.
		ctx.Defer(func(Context) { list.Set("value", list.Call("getAttribute", "data-chosen")) })
	}
	return El("select", children...).Attr("data-chosen", chosen).On("input", changed, scope).On("change", changed, scope)
}
