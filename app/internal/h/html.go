package h

import (
	"html"
	"slices"
	"strconv"
	"strings"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

// HTML prerenders a component. go-app quotes attributes as Go strings, in map order, writes false ones out,
// and puts a line end between children; this mends all four, so the page is valid and the same each time.
func HTML(ui UI) string {
	source := strings.ReplaceAll(goapp.HTMLString(ui), "\n", "")
	var b strings.Builder
	for {
		text, tag, found := strings.Cut(source, "<")
		if b.WriteString(text); !found {
			return b.String()
		}
		end := strings.IndexAny(tag, " >")
		b.WriteString("<" + tag[:end])
		var attributes []string
		for source = tag[end:]; source[0] == ' '; {
			var attribute string
			attribute, source = cutAttribute(source[1:])
			attributes = append(attributes, attribute)
		}
		slices.Sort(attributes)
		b.WriteString(strings.Join(attributes, ""))
	}
}

// Still has the browser make a large element in one call, where go-app would make several for each of its parts.
// It is for the catalogue's own words, with no handler among them, and never for a user's text.
func Still(ui UI) UI {
	if goapp.IsServer {
		return ui
	}
	return goapp.Raw(HTML(ui))
}

var booleanAttributes = []string{"checked", "selected", "open", "hidden", "disabled", "required", "readonly"}

func cutAttribute(source string) (attribute, rest string) {
	end := strings.IndexAny(source, "= >")
	name, rest := source[:end], source[end:]
	if rest[0] != '=' {
		if strings.HasPrefix(name, "aria-") {
			return " " + name + `="true"`, rest
		}
		return " " + name, rest
	}
	quoted, _ := strconv.QuotedPrefix(rest[1:])
	value, _ := strconv.Unquote(quoted)
	if rest = rest[1+len(quoted):]; value == "false" && slices.Contains(booleanAttributes, name) {
		return "", rest
	}
	return " " + name + `="` + html.EscapeString(value) + `"`, rest
}
