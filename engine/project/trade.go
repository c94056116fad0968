package project

import (
	"cmp"
	"slices"
	"strings"

	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// The calculators that the trade has its own words for.
const (
	spanCalculator   = "span"
	beamCalculator   = "beam"
	columnCalculator = "column"
	glulamCalculator = "glulam"
	headerCalculator = "header"
)

// The words of a kind of member. Any other, such as steel, hip, cantilever or treated, may change the design, so a
// kind that has one is not understood.
var (
	nouns = glossary{
		{beamCalculator, "beam beams bm girder girders purlin purlins"},
		{headerCalculator, "header headers hdr lintel lintels"},
		{spanCalculator, "joist joists jst rafter rafters"},
		{columnCalculator, "post posts column columns col"},
		{"beam-column", "stud studs"},
	}
	materials = glossary{
		{wood.SawnID, "sawn solid dimension dimensional lumber timber"},
		{wood.GlulamID, "glulam glb gl"},
		{wood.CompositeID, "composite lvl psl lsl scl microllam parallam"},
		{wood.IJoistID, "ijoist tji"},
	}
	uses                  = glossary{{"floor", "floor flr"}, {"ceiling", "ceiling clg"}, {"rafter", "rafter rafters roof"}, {"deck", "deck"}}
	adjectives vocabulary = "wood main ridge drop dropped flush door window garage interior int wall built up builtup " +
		"simple common typical typ"
)

// kind is what the trade's name for a member says about it.
type kind struct{ calculator, use, material string }

// readKind reads Floor joist, Header, LVL beam or Sawn, and the names and titles of the calculators.
func readKind(text string) (k kind) {
	if text == "" || len(text) > maxName {
		return k
	}
	if choice, found := job.Match(index().calculators, units.None, text); found {
		if k.calculator = choice.ID; choice.ID == glulamCalculator {
			k.material = wood.GlulamID
		}
		k.use = uses.term(choice.ID)
		return k
	}
	for _, word := range words(strings.NewReplacer("i-joist", "ijoist", "i joist", "ijoist").Replace(strings.ToLower(text))) {
		noun, use, material := nouns.term(word), uses.term(word), materials.term(word)
		if noun+use+material == "" && !adjectives.has(word) || noun != "" && k.calculator != "" && noun != k.calculator {
			return kind{}
		}
		// A roof deck is a deck.
		k = kind{cmp.Or(noun, k.calculator), cmp.Or(use, k.use), cmp.Or(material, k.material)}
	}
	return k
}

// kindOf is readKind, once for each text, since a table says the same few things in row after row.
func (r *tableReader) kindOf(text string) kind {
	k, known := r.kinds[text]
	if !known {
		if k = readKind(text); r.kinds == nil {
			r.kinds = map[string]kind{}
		}
		r.kinds[text] = k
	}
	return k
}

func namesKind(text string) bool { return readKind(text) != kind{} }

// namesCalculator is false for Glulam, which in a column by itself is a material.
func namesCalculator(text string) bool {
	k := readKind(text)
	return k.calculator != "" && k.calculator != glulamCalculator
}

// isSize reports a text such as 4x12, (2) 2x10 or 5-1/8 x 15.
func isSize(text string) bool {
	text = strings.ReplaceAll(units.Plain(text[:min(len(text), maxName)]), " ", "")
	before, after, found := strings.Cut(text, "x")
	return found && strings.ContainsAny(before, digits) && startsWithNumber(after)
}

// with joins what two columns say, such as Beam and Glulam, and reports whether they agree.
func (k kind) with(other kind) (kind, bool) {
	isBeam := func(calculator string) bool { return calculator == beamCalculator || calculator == headerCalculator }
	clash := func(a, b string) bool { return a != "" && b != "" && a != b }
	joined := kind{cmp.Or(k.calculator, other.calculator), cmp.Or(k.use, other.use), cmp.Or(k.material, other.material)}
	switch {
	case other == kind{}, clash(k.material, other.material), clash(k.use, other.use):
		return k, false
	case k.calculator == glulamCalculator:
		joined.calculator = cmp.Or(other.calculator, k.calculator)
	case other.calculator == glulamCalculator, isBeam(k.calculator) && isBeam(other.calculator):
	case clash(k.calculator, other.calculator):
		return k, false
	}
	return joined, true
}

// settleCalculator finds the calculator of the rows that name none: the user's choice, or else the one kind of member
// that the headings, the titles and the sheet's name speak of.
func (r *tableReader) settleCalculator() {
	if r.chosen.Calculator != "" {
		r.assumed = readKind(r.chosen.Calculator)
		if r.Calculator = r.assumed.calculator; r.Calculator == "" {
			r.refuse(0, noColumn, job.Quote(r.chosen.Calculator)+" is not a calculator.")
		}
		return
	}
	if r.has(calculatorColumn) || len(r.entries) == 0 {
		return
	}
	if r.assumed = r.spokenKind(); r.assumed.calculator != "" {
		r.Calculator = r.assumed.calculator
		r.notice(0, noColumn, "No column names the calculator. Going by the title or the headings, it is "+job.Quote(r.Calculator)+".")
		return
	}
	namesOne := func(c cell) bool { return r.input(c) == "material" && readKind(c.text).material == wood.GlulamID }
	if !slices.ContainsFunc(r.entries, func(e entry) bool { return !slices.ContainsFunc(e.cells, namesOne) }) {
		return
	}
	r.refuse(r.header.row(), noColumn, "No column says what the members are. "+
		"Choose a calculator, or add a column “calculator” with beam, joist or post in each row.")
}

// spokenKind is empty unless just one kind of member is spoken of.
func (r *tableReader) spokenKind() (spoken kind) {
	texts := []string{r.Sheet}
	for _, l := range r.remarks {
		if !isFootnote(l) || l.row < r.header.row() {
			texts = append(texts, l.text())
		}
	}
	for _, c := range r.Columns {
		if c.of.calculator != "" && (c.Input == nameColumn || c.Input == "size") {
			texts = append(texts, c.Heading)
		}
	}
	for _, text := range texts {
		all := words(text)
		for i, word := range all {
			if nouns.term(word) == "" {
				continue
			}
			k := readKind(word)
			if k.calculator == headerCalculator {
				k.calculator = beamCalculator
			}
			if k.calculator == spanCalculator && k.use == "" {
				k.use = cmp.Or(uses.term(all[max(0, i-1)]), spoken.use, "floor")
			}
			if spoken.calculator != "" && spoken != k {
				return kind{}
			}
			spoken = k
		}
	}
	return spoken
}
