package loads

import (
	"errors"
	"strings"

	"kingpost/engine/units"
)

// Entry is one load along a member, cut into the texts of its parts. Its written forms are
//
//	L 40 psf
//	S 100..300 plf from 0 to 12
//	Lr 2000 lb at 6'3"
//	B1:2 at 6
type Entry struct {
	// Case is the symbol of a load case. Link, such as B1:2, stands instead of Case and Size.
	Case, Link string
	// Size is the load, or that at From if it varies to EndSize at To.
	Size, EndSize string
	At, From, To  string
	// Point, Partial and Varying say which of the texts above belong to the entry, even while they are empty.
	Point, Partial, Varying bool
}

// caseNames lists each name before any that it starts with.
var caseNames = [...]struct {
	name string
	of   Case
}{
	{"roof live", RoofLive}, {"roof_live", RoofLive}, {"roof-live", RoofLive}, {"live roof", RoofLive},
	{"roof ll", RoofLive}, {"rll", RoofLive}, {"llr", RoofLive}, {"lr", RoofLive},
	{"roof dead", Dead}, {"floor dead", Dead}, {"roof dl", Dead}, {"floor dl", Dead}, {"dead", Dead}, {"dl", Dead},
	{"sdl", Dead}, {"d.l.", Dead}, {"d", Dead},
	{"floor live", Live}, {"floor ll", Live}, {"live", Live}, {"ll", Live}, {"l.l.", Live}, {"l", Live},
	{"roof snow", Snow}, {"snow", Snow}, {"sl", Snow}, {"s.l.", Snow}, {"s", Snow},
	{"wind", Wind}, {"wl", Wind}, {"w.l.", Wind}, {"w", Wind},
	{"seismic", Seismic}, {"earthquake", Seismic}, {"eq", Seismic}, {"el", Seismic}, {"e", Seismic},
}

// ParseCase reads the symbol or the name of a load case at the start of a text, and returns what follows it.
func ParseCase(text string) (c Case, rest string, ok bool) {
	c, rest, ok = cutCase(text)
	if !ok {
		return 0, text, false
	}
	return c, strings.TrimLeft(rest, " ="), true
}

func cutCase(text string) (c Case, rest string, ok bool) {
	for _, known := range caseNames {
		if rest, ok = cutFirstWord(text, known.name); !ok {
			continue
		}
		if after, found := cutFirstWord(rest, " load"); found {
			rest = after
		}
		return known.of, rest, true
	}
	return 0, text, false
}

// cutLastCase reads a case that follows its size, as in 40 psf LL.
func cutLastCase(text string) (c Case, before string, ok bool) {
	for i := range len(text) {
		if text[i] != ' ' {
			continue
		}
		if c, rest, found := cutCase(strings.Trim(text[i:], " ()")); found && rest == "" {
			return c, text[:i], true
		}
	}
	return 0, text, false
}

func cutFirstWord(text, word string) (rest string, found bool) {
	if len(text) < len(word) || !strings.EqualFold(text[:len(word)], word) {
		return text, false
	}
	if rest = text[len(word):]; rest != "" && isLetter(rest[0]) {
		return text, false
	}
	return rest, true
}

func isLetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }

// cutWord splits a text at a word that has no letter on either side, in any case.
func cutWord(text, word string) (before, after string, found bool) {
	for i := 0; i+len(word) <= len(text); i++ {
		end := i + len(word)
		if strings.EqualFold(text[i:end], word) && (i == 0 || !isLetter(text[i-1])) &&
			(end == len(text) || !isLetter(text[end])) {
			return strings.TrimSpace(text[:i]), strings.TrimSpace(text[end:]), true
		}
	}
	return strings.TrimSpace(text), "", false
}

var marks = strings.NewReplacer("@", " at ", "…", "..")

// ParseEntry cuts a load into its parts, without reading their quantities. An entry with a colon is a link.
func ParseEntry(text string) (Entry, error) {
	var e Entry
	colon := strings.LastIndex(text, ":")
	rest, err := e.cutPlace(marks.Replace(strings.Join(strings.Fields(text[colon+1:]), " ")))
	if err != nil {
		return e, err
	}
	if colon >= 0 {
		e.Link = strings.TrimSpace(text[:colon]) + ":" + rest
		return e, nil
	}
	if rest, err = e.cutKind(strings.TrimSuffix(rest, ",")); err != nil {
		return e, err
	}
	return e, e.cutSizes(rest)
}

// cutPlace takes where the load stands, and returns what comes before that.
func (e *Entry) cutPlace(text string) (rest string, err error) {
	text = withoutEnding(text, "from left", "from the left", "from left end", "from the left end")
	if rest, e.At, e.Point = cutWord(text, "at"); e.Point {
		e.At = strings.TrimPrefix(strings.TrimPrefix(e.At, "x="), "x = ")
		return withoutEnding(rest, "point load", "concentrated"), nil
	}
	for _, words := range [...][2]string{{"from", "to"}, {"between", "and"}} {
		var ends bool
		if rest, e.From, e.Partial = cutWord(text, words[0]); !e.Partial {
			continue
		}
		if e.From, e.To, ends = cutWord(e.From, words[1]); !ends {
			return rest, errors.New("say where it ends, as in “from 4 to 10”")
		}
		return rest, nil
	}
	return withoutEnding(rest, "full length", "whole length", "uniform"), nil
}

func withoutEnding(text string, endings ...string) string {
	for _, ending := range endings {
		if before, after, found := cutWord(text, ending); found && after == "" {
			return before
		}
	}
	return text
}

// cutKind takes the load's case, from before its size or after it, and returns the size.
func (e *Entry) cutKind(text string) (size string, err error) {
	c, size, ok := cutCase(text)
	if !ok {
		c, size, ok = cutLastCase(text)
	} else if err := checkDash(c, text, size); err != nil {
		return "", err
	}
	switch {
	case !ok:
		return "", errors.New("start with its kind: D, L, Lr, S, W or E")
	case strings.HasPrefix(text, "w=") || strings.HasPrefix(text, "w ="):
		return "", errors.New("a small w may stand for any uniform load, so start with its kind: D, L, Lr, S, W or E")
	}
	e.Case = c.String()
	return strings.TrimLeft(size, " ="), nil
}

// checkDash refuses a dash after the case that may be punctuation and may be a minus sign: Live - 200, LL-200.
// Wind and seismic loads are often negative, so W-150 stands. So does L-200, which is how a program writes one.
func checkDash(c Case, text, afterCase string) error {
	spaced := strings.TrimLeft(afterCase, " ")
	size := strings.TrimLeft(spaced, "-‐‑‒–—")
	if size == spaced || size == "" {
		return nil
	}
	bySymbol := afterCase[0] == '-' && strings.EqualFold(strings.TrimSuffix(text, afterCase), c.String())
	joined := spaced == afterCase && c != Wind && c != Seismic && !bySymbol
	if !joined && size[0] != ' ' && !strings.HasPrefix(spaced, "—") {
		return nil
	}
	if size = strings.TrimSpace(size); len(size) > 20 {
		size = "200"
	}
	return errors.New("the dash may be a minus sign or not, so write “" + c.String() + " " + size + "”, or “" +
		c.String() + " -" + size + "” for a load the other way")
}

func (e *Entry) cutSizes(text string) error {
	e.Size, e.EndSize, e.Varying = strings.Cut(text, "..")
	if strings.HasPrefix(e.EndSize, ".") {
		return errors.New("put two dots between the sizes, as in 100..300")
	}
	e.Size, e.EndSize = strings.TrimSpace(e.Size), strings.TrimSpace(e.EndSize)
	if e.Varying {
		return nil
	}
	e.Size, e.EndSize, e.Varying = cutWord(text, "to")
	// In "200 plf to 10", the 10 may be a place.
	if e.Varying && !e.Partial && strings.Trim(e.EndSize, "-0123456789.,") == "" {
		return errors.New("write “100 to 300 plf” for a load that varies, or “from 0 to 10” for its place")
	}
	return nil
}

// Sizes returns the load at its start and at its end. A unit after either size holds for both.
func (e Entry) Sizes() (start, end string) {
	if !e.Varying {
		return e.Size, e.Size
	}
	withUnitOf := func(size, other string) string {
		if _, err := units.None.Parse(size); err != nil {
			return size
		}
		return size + " " + strings.TrimLeft(units.Plain(other), "+-0123456789.,/ ")
	}
	return withUnitOf(e.Size, e.EndSize), withUnitOf(e.EndSize, e.Size)
}

// String writes the entry as ParseEntry reads it.
func (e Entry) String() string {
	text := e.Link
	if text == "" {
		if text = e.Case + " " + strings.TrimSpace(e.Size); e.Varying {
			text += " .. " + strings.TrimSpace(e.EndSize)
		}
	}
	switch {
	case e.Point:
		text += " at " + e.At
	case e.Partial:
		text += " from " + strings.TrimSpace(e.From) + " to " + e.To
	}
	return strings.TrimSpace(text)
}
