package form

import (
	"cmp"
	"slices"

	"kingpost/app/internal/draw"
	"kingpost/app/internal/h"
	"kingpost/engine/calc"
	"kingpost/engine/units"
)

func controlID(name string) string { return "input-" + name }

func (s *State) field(field calc.Field, problem string) h.Elem {
	id, invalid := controlID(field.Name), problem != ""
	spec, label := "div.field."+string(field.Kind), h.Text("label", field.Label).Attr("for", id)
	note := h.Text("p.help", helpIn(s.System, field.Help)).Attr("hidden", field.Obvious)
	if invalid {
		spec, note = spec+".invalid", h.Text("p.problem", problem).Attr("hidden", false)
	}
	note.Attr("id", id+"-note")
	switch {
	case field.Kind == calc.Switch:
		return h.El(spec, s.checkbox(field, invalid), label, s.said(field), note)
	case field.Kind == calc.OneOf && field.Pictured:
		return h.El(spec, label, s.list(field, invalid), s.scenes(field), note)
	case field.Kind == calc.OneOf:
		return h.El(spec, label, s.list(field, invalid), note)
	case field.Kind == calc.Loads, field.Kind == calc.Links, field.Item != "":
		return h.El(spec+".listed", label.Attr("id", id+"-label"), s.rowField(field, invalid), note)
	case field.Pictured:
		return h.El(spec, label, s.textBox(field, invalid), s.pictures(field), note)
	}
	return h.El(spec, label, s.textBox(field, invalid), note)
}

func (s *State) pictures(field calc.Field) h.UI {
	set, typed := s.setter(field.Name), cmp.Or(s.Inputs[field.Name], field.Default)
	return h.El("div.pictures", h.Each(field.Choices, func(c calc.Choice) h.UI {
		pick := func(ctx h.Context, _ h.Event) { set(ctx, c.ID) }
		return h.El("button", draw.Ends(c.Group), h.Plain(c.ID)).Attr("type", "button").Attr("title", c.Name).
			Attr("aria-label", c.ID+": "+c.Name).Attr("aria-pressed", c.ID == typed).On("click", pick, s.scope(field.Name+c.ID))
	})...)
}

func (s *State) setter(name string) func(h.Context, string) {
	return func(ctx h.Context, text string) {
		if typed, given := s.Inputs[name]; !given || typed != text {
			s.Set(name, text)
			s.changed(ctx)
		}
	}
}

func (s *State) checkbox(field calc.Field, invalid bool) h.UI {
	set, id := s.control(field.Name, s.setter(field.Name)), controlID(field.Name)
	onCheck := func(ctx h.Context, checked bool) {
		if checked {
			set(ctx, "yes")
			return
		}
		set(ctx, "no")
	}
	return h.Checkbox(s.scope(field.Name), field.Chosen == "yes", onCheck).
		Attr("id", id).Attr("name", field.Name).Attr("aria-describedby", id+"-note").Attr("aria-invalid", invalid)
}

// said stands beside an open switch, which has a third state: left unsaid, it may bring a proviso.
func (s *State) said(field calc.Field) h.UI {
	return h.If(field.Open, func() h.UI {
		state, action, next := "", "Clear", ""
		if s.Inputs[field.Name] == "" {
			next = cmp.Or(field.Default, "no")
			state, action = "not said", "Say "+next
		}
		set := func(ctx h.Context, _ h.Event) { s.setter(field.Name)(ctx, next) }
		button := h.Button("button", action, set, s.scope(field.Name+next)).Attr("aria-label", action+": "+field.Label)
		return h.El("span.said", h.Text("i", state), button)
	})
}

func (s *State) list(field calc.Field, invalid bool) h.UI {
	s.control(field.Name, s.setter(field.Name))
	list := &choiceList{Scope: s.scope(field.Name), Name: field.Name, Chosen: field.Chosen, Invalid: invalid, Form: s}
	typed, choices := s.Inputs[field.Name], s.choices(field)
	isTyped := func(c calc.Choice) bool { return c.ID == typed }
	switch {
	case field.Chosen == "" && len(choices) > len(field.Choices) && slices.ContainsFunc(choices, isTyped):
		list.Chosen = typed
	case field.Chosen == "" && typed != "":
		list.First = h.Option{ID: typed, Name: typed + " (not available)"}
	case field.Open:
		list.First.Name = cmp.Or(field.Blank, "Not said")
		if typed == "" {
			list.Chosen = ""
		}
	case !field.Required && field.Default == "":
		list.First.Name = field.Blank
	case field.Chosen == "":
		list.First.Name = "Choose…"
	}
	for _, choice := range choices {
		for i := range len(choice.ID) {
			list.Digest = list.Digest*31 + uint32(choice.ID[i])
		}
	}
	return list
}

// keypads names the keyboard that a phone shows. The page's keypad.js adds the marks that a number pad lacks.
var keypads = map[calc.Kind]string{calc.Quantity: "decimal", calc.List: "decimal", calc.Limit: "decimal", calc.Count: "numeric"}

func (s *State) textBox(field calc.Field, invalid bool) h.UI {
	id, n := controlID(field.Name), s.notationOf(field)
	input, unit := s.box(boxSpec{field.Name, field.Label, n, s.Inputs[field.Name], s.setter(field.Name)})
	shown := func(text string) string {
		if text == "0" && field.Unit != units.Fahrenheit {
			return text
		}
		return n.show(text).spelled(s.boxes[field.Name].unit)
	}
	input.Attr("aria-describedby", id+".unit "+id+"-note").Attr("aria-invalid", invalid)
	input.Attr("placeholder", placeholder(field, shown))
	if keypad := keypads[field.Kind]; keypad != "" {
		input.Attr("inputmode", keypad)
	}
	children := []h.UI{input, unit}
	if field.Kind == calc.Limit {
		children = []h.UI{h.Text("span.unit", "L/").Attr("id", id+".unit"), input}
	}
	if len(field.Choices) > 0 && !field.Pictured {
		input.Attr("list", id+"-list")
		options := h.Each(field.Choices, func(c calc.Choice) h.UI { return h.El("option").Attr("value", shown(c.ID)) })
		children = append(children, h.El("datalist", options...).Attr("id", id+"-list"))
	}
	return h.El("div.box", children...)
}

// placeholder says what an empty box means. shown writes a text in the box's own unit.
func placeholder(field calc.Field, shown func(string) string) string {
	switch {
	case field.Open:
		return cmp.Or(field.Blank, "not said")
	case field.Default != "":
		return shown(field.Default)
	case field.Kind == calc.Loads:
		return shown(field.Blank)
	}
	return field.Blank
}
