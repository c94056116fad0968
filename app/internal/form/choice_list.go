package form

import (
	"kingpost/app/internal/h"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

// choiceList is a component so that go-app passes over it while its exported fields are as before.
// A keystroke elsewhere then does not redraw a list of a hundred grades.
type choiceList struct {
	goapp.Compo
	Scope, Name, Chosen string
	Invalid             bool
	// First stands before the choices, for a value that is blank or not among them.
	First h.Option
	// Digest changes when the choices do.
	Digest uint32
	Form   *State
}

func (c *choiceList) Render() h.UI {
	var options []h.Option
	chosen := c.Chosen
	if c.First.Name != "" {
		if options = append(options, c.First); chosen == "" {
			chosen = c.First.ID
		}
	}
	for _, field := range c.Form.Fields {
		if field.Name == c.Name {
			choices := c.Form.choices(field)
			catalogued := len(choices) == len(field.Choices)
			for _, choice := range choices {
				options = append(options, h.Option{ID: choice.ID, Name: choice.Name, Group: choice.Group, Catalogued: catalogued})
			}
		}
	}
	id := controlID(c.Name)
	return h.Select(c.Scope, options, chosen, c.Form.setter(c.Name)).
		Attr("id", id).Attr("name", c.Name).Attr("aria-describedby", id+"-note").Attr("aria-invalid", c.Invalid)
}
