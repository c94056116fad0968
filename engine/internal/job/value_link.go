package job

import (
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// ValueLink is a place in a field's text that names a value of another member, as Roof:snow_psf does.
type ValueLink struct {
	Member, Value string
	// Start and End bound the link in the text. Item counts the entries of a list before it.
	Start, End, Item int
	// Case is the symbol that an entry among loads starts with, if it has one.
	Case string
	// opens says that nothing stands before the link in its entry.
	opens bool
}

func (l ValueLink) String() string { return l.Member + ":" + l.Value }

// LinkKind returns the kind as which a field's links are read. Some texts hold quantities: a pitch, and a list
// whose entries have a name, such as the layers of a floor.
func LinkKind(name string, kind calc.Kind, item string) calc.Kind {
	switch {
	case kind == calc.Text && name == "pitch":
		return calc.Quantity
	case kind == calc.Text && item != "":
		return calc.List
	}
	return kind
}

func (f *Field) linkKind() calc.Kind { return LinkKind(f.Name, f.Kind, f.Item) }

// ValueLinks finds the linked values in the text of a field.
func ValueLinks(kind calc.Kind, text string) (links []ValueLink) {
	if kind != calc.Quantity && kind != calc.Count && kind != calc.Limit && kind != calc.List && kind != calc.Loads {
		return nil
	}
	if !strings.Contains(text, ":") || len(text) > maxText {
		return nil
	}
	offset, index := 0, 0
	for entry := range strings.SplitSeq(strings.ReplaceAll(text, "\n", ";"), ";") {
		for _, l := range linksIn(entry, kind == calc.Loads) {
			l.Start, l.End, l.Item = l.Start+offset, l.End+offset, index
			links = append(links, l)
		}
		if offset += len(entry) + 1; strings.TrimSpace(entry) != "" {
			index++
		}
	}
	return links
}

// linksIn reads one entry. After a colon a letter starts the name of a value, and a digit that of a support or
// the run of a pitch.
func linksIn(entry string, isLoad bool) (links []ValueLink) {
	last := strings.LastIndexByte(entry, ':')
	value, end := valueAt(entry, last+1)
	switch {
	case last < 0, value == "":
		return nil
	case isLoad:
		return linksInLoad(entry)
	case strings.TrimSpace(entry[end:]) != "":
		return nil
	}
	return []ValueLink{linkAt(entry, 0, last)}
}

// linksInLoad reads a load such as "S Roof:drift_psf..0 from 0 to Roof:drift_ft".
func linksInLoad(entry string) (links []ValueLink) {
	start, symbol := 0, ""
	trimmed := strings.TrimLeft(entry, " \t\r")
	if c, rest, found := loads.ParseCase(trimmed); found && rest != "" {
		if at := len(entry) - len(rest); strings.ContainsAny(entry[at-1:at], " =") && rest[0] != ':' {
			start, symbol = at, c.String()
		}
	}
	for colon := range len(entry) {
		if entry[colon] != ':' || colon < start {
			continue
		}
		value, end := valueAt(entry, colon+1)
		if before, _, _ := cutPart(entry[end:]); value == "" || strings.TrimSpace(before) != "" {
			continue
		}
		l := linkAt(entry, start+pastFigures(entry[start:colon]), colon)
		l.Case = symbol
		links, start = append(links, l), end
	}
	return links
}

func linkAt(entry string, start, colon int) ValueLink {
	l := ValueLink{Member: strings.TrimSpace(entry[start:colon])}
	l.Start = start + strings.Index(entry[start:], l.Member)
	l.Value, l.End = valueAt(entry, colon+1)
	l.opens = strings.TrimSpace(entry[:l.Start]) == ""
	return l
}

// valueAt returns the name of a value that stands at a place, in lower case, and where it ends.
func valueAt(text string, at int) (name string, end int) {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	rest := strings.TrimLeft(text[at:], " ")
	if rest == "" || !strings.Contains(letters, rest[:1]) {
		return "", at
	}
	after := strings.TrimLeft(rest, letters+"0123456789_")
	return strings.ToLower(rest[:len(rest)-len(after)]), len(text) - len(after)
}

// cutPart cuts a load at the first word or mark that separates its sizes and positions.
func cutPart(text string) (before, after string, found bool) {
	for i := range len(text) {
		for _, mark := range [...]string{"..", "…", "@", " at ", " from ", " to "} {
			if end := i + len(mark); end <= len(text) && strings.EqualFold(text[i:end], mark) {
				return text[:i], text[end:], true
			}
		}
	}
	return text, "", false
}

// pastFigures returns where a member's name starts, after the parts of a load that are typed figures.
func pastFigures(text string) int {
	rest := text
	for {
		part, after, found := cutPart(rest)
		if !found || !isFigure(part) {
			return len(text) - len(rest)
		}
		rest = after
	}
}

func isFigure(text string) bool {
	for _, unit := range [...]units.Unit{units.PLF, units.PSF, units.Pounds, units.Feet} {
		if _, err := unit.Parse(text); err == nil {
			return true
		}
	}
	return strings.TrimSpace(text) == ""
}

// rewrite returns a text with each of its links replaced.
func rewrite(text string, links []ValueLink, with func(i int) string) string {
	var b strings.Builder
	done := 0
	for i, l := range links {
		b.WriteString(text[done:l.Start])
		b.WriteString(with(i))
		done = l.End
	}
	return b.String() + text[done:]
}

// StandIn puts a figure of the right unit in place of each linked value, so that the fields can be described
// without the project.
func (c *Calculator) StandIn(inputs calc.Inputs) calc.Inputs {
	var figures calc.Inputs
	for _, i := range c.withColons(inputs) {
		field := &c.Fields[i]
		links := ValueLinks(field.linkKind(), inputs[field.Name])
		if links == nil || field.Kind == calc.Loads {
			continue
		}
		text := rewrite(inputs[field.Name], links, func(i int) string {
			figure := AsInput((max(field.Min, 0) + field.Max) / 2)
			if also := field.Also.Symbol(units.US); also != "" && strings.HasSuffix(links[i].Value, "_"+also) {
				return figure + " " + also
			}
			return figure
		})
		figures = overlay(figures, calc.Inputs{field.Name: text})
	}
	if figures == nil {
		return inputs
	}
	return overlay(inputs, figures)
}
