package wood

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/units"
	"kingpost/tables"
)

// offer is what narrows a list of choices. An empty class stands for any.
type offer struct {
	list    string
	edition tables.Edition
	species string
	class   tables.Class
}

var (
	offersMutex sync.Mutex
	offers      = map[offer][]calc.Choice{}
)

// cached builds each list once, since every keystroke asks for it. One list may be built from others.
func cached(key offer, build func() []calc.Choice) []calc.Choice {
	offersMutex.Lock()
	choices, known := offers[key]
	offersMutex.Unlock()
	if !known {
		choices = build()
		offersMutex.Lock()
		offers[key] = choices
		offersMutex.Unlock()
	}
	return choices
}

// SpeciesChoices lists the species that have values in an edition, for a size class or, if that is empty, any.
func SpeciesChoices(edition tables.Edition, class tables.Class) []calc.Choice {
	return cached(offer{"species", edition, "", class}, func() (choices []calc.Choice) {
		for _, s := range tables.Species() {
			inClass := func(l tables.Lumber) bool { return class == "" || l.Class == class }
			visual, graded := tables.FirstVisualGrade(edition, s.ID, class)
			if graded || slices.ContainsFunc(tables.MachineGrades(edition, s.ID), inClass) {
				choice := SpeciesChoice(s)
				if visual.Source.Table == "4F" {
					choice.Group = "Imported species"
				}
				choices = append(choices, choice)
			}
		}
		return choices
	})
}

// SpeciesChoice is the choice of one species.
func SpeciesChoice(s tables.Name) calc.Choice {
	group := "Other species"
	if s.Common {
		group = "Common species"
	}
	return calc.Choice{ID: s.ID, Name: s.Name, Aliases: s.Abbreviations, Group: group}
}

// GradeChoices lists the grades of a species, likewise. With no species, it lists the grades of any.
func GradeChoices(edition tables.Edition, species string, class tables.Class) []calc.Choice {
	return cached(offer{"grade", edition, species, class}, func() (choices []calc.Choice) {
		if species == "" {
			for _, s := range SpeciesChoices(edition, class) {
				choices = append(choices, GradeChoices(edition, s.ID, class)...)
			}
			slices.SortStableFunc(choices, func(a, b calc.Choice) int {
				return cmp.Or(strings.Compare(b.Group, a.Group), strings.Compare(a.ID, b.ID))
			})
			return slices.CompactFunc(choices, func(a, b calc.Choice) bool { return a.ID == b.ID })
		}
		rows := tables.VisualGrades(edition, species)
		for _, g := range tables.Grades() {
			if slices.ContainsFunc(rows, func(l tables.Lumber) bool {
				return l.Grade == g.ID &&
					(class == "" || l.Class == class)
			}) {
				choices = append(choices, calc.Choice{
					ID: g.ID, Name: g.Name, Aliases: g.Abbreviations, Group: "Visual grades",
				})
			}
		}
		joint := slices.IndexFunc(choices, func(c calc.Choice) bool { return c.ID == "no1-no2" })
		if joint >= 0 && !slices.ContainsFunc(choices, func(c calc.Choice) bool { return c.ID == "no2" }) {
			choices[joint].Aliases = append([]string{"no1", "no2", "1", "2", "Number 1", "Number 2"},
				choices[joint].Aliases...)
		}
		allowBetter(choices)
		if class != "" && class != tables.Dimension {
			return choices
		}
		for _, l := range tables.MachineGrades(edition, species) {
			choices = append(choices, machineChoice(l))
		}
		return choices
	})
}

// allowBetter lets "No. 2 & Btr" name No. 2, since a lot that is sold so is designed as its lowest grade.
// No. 1 & Btr has values of its own in some species. In the rest its id alone, left from one of those, names nothing.
func allowBetter(choices []calc.Choice) {
	ownValues := slices.ContainsFunc(choices, func(c calc.Choice) bool { return c.ID == "no1-btr" })
	for i, choice := range choices {
		if choice.ID == "no1-btr" || choice.ID == "no1" && ownValues {
			continue
		}
		aliases := slices.Clone(choice.Aliases)
		for _, name := range append([]string{choice.ID}, choice.Aliases...) {
			aliases = append(aliases, name+" & Btr", name+" & B")
			if !strings.HasSuffix(name, "1") {
				aliases = append(aliases, name+" Btr")
			}
		}
		choices[i].Aliases = aliases
	}
}

func machineChoice(l tables.Lumber) calc.Choice {
	kind := strings.ToUpper(string(l.Grading))
	choice := calc.Choice{ID: l.Grade, Name: l.GradeName, Group: "Machine grades, " + kind}
	choice.Aliases = []string{kind + " " + l.GradeName, l.GradeName + " " + kind}
	if fb, e, paired := strings.Cut(l.GradeName, "f-"); paired {
		choice.Aliases = append(choice.Aliases, e+" "+fb+"f", e+" "+fb+"f "+kind, kind+" "+fb+" "+e)
	}
	return choice
}

var layupSpecies = map[string][]string{
	"df": {"Douglas Fir", "DF-L"}, "sp": {"Southern Pine", "Southern Yellow Pine", "SYP/SYP"}, "hf": {"Hem-Fir"},
	"ac": {"Alaska Cedar"},
}

// layupAliases spells out the species of a combination, and leaves it off where no other shares the symbol.
// 24F-V4 alone is made in two species, with different values.
func layupAliases(id, stressClass string, all []string) (aliases []string) {
	symbol, species := cutSpecies(id)
	if species == "" {
		return nil
	}
	for _, name := range layupSpecies[species] {
		aliases = append(aliases, symbol+" "+name)
	}
	if _, modulus, found := strings.Cut(stressClass, "-"); found {
		aliases = append(aliases, symbol+" "+modulus, symbol+" "+modulus+" "+species)
	}
	shares := func(other string) bool {
		if other == id || !strings.HasPrefix(other, symbol) {
			return false
		}
		otherSymbol, _ := cutSpecies(other)
		return otherSymbol == symbol
	}
	if !slices.ContainsFunc(all, shares) {
		aliases = append(aliases, symbol)
	}
	return aliases
}

// cutSpecies parts 24f-v5-df-hf into 24f-v5 and df-hf. A stress class has no species.
func cutSpecies(id string) (symbol, species string) {
	end := strings.LastIndexAny(id, "0123456789") + 1
	if species, found := strings.CutPrefix(id[end:], "-"); found {
		return id[:end], species
	}
	return id, ""
}

var layupIDs = sync.OnceValue(func() (ids []string) {
	for _, l := range tables.BendingLayups() {
		ids = append(ids, l.ID)
	}
	for _, l := range tables.AxialLayups() {
		ids = append(ids, l.ID)
	}
	return ids
})

// HardwoodGroup heads the combinations of hardwood among LayupChoices.
const HardwoodGroup = "Hardwood"

// LayupChoices lists the glulam stress classes and combinations of an edition.
func LayupChoices(edition tables.Edition) []calc.Choice {
	return cached(offer{list: "layup", edition: edition}, func() (choices []calc.Choice) {
		var stock, classes, others, hardwood []calc.Choice
		for _, l := range tables.BendingLayups() {
			if !l.Source.In(edition) {
				continue
			}
			choice := calc.Choice{ID: l.ID, Name: l.Name, Aliases: layupAliases(l.ID, l.StressClass, layupIDs())}
			switch {
			case slices.Contains([]string{"24f-v4-df", "24f-v8-df", "24f-v3-sp", "24f-v5-sp", "24f-v8-sp"}, l.ID):
				choice.Group = "Common beams"
				stock = append(stock, choice)
			case l.Source.Table == "5C":
				// Softwood has been made under the same symbols, so a bare one must not find these.
				hardwood = append(hardwood, calc.Choice{ID: l.ID, Name: l.Name, Group: HardwoodGroup})
			case l.IsClass:
				choice.Group = "Stress classes"
				classes = append(classes, choice)
			default:
				choice.Group = "Other bending combinations"
				others = append(others, choice)
			}
		}
		slices.SortStableFunc(stock, func(a, b calc.Choice) int {
			return strings.Compare(a.ID[len(a.ID)-2:], b.ID[len(b.ID)-2:])
		})
		choices = slices.Concat(stock, classes, others)
		for _, l := range tables.AxialLayups() {
			switch {
			case !l.Source.In(edition):
			case l.Source.Table == "5D":
				hardwood = append(hardwood, calc.Choice{ID: l.ID, Name: l.Name, Group: HardwoodGroup})
			default:
				aliases := layupAliases(l.ID, "", layupIDs())
				choices = append(choices, calc.Choice{
					ID: l.ID, Name: l.Name, Aliases: aliases, Group: "Uniform grade, for columns",
				})
			}
		}
		return append(choices, hardwood...)
	})
}

func unknownSpecies(form *job.Form, text string) string {
	for _, s := range tables.Species() {
		if _, found := job.Match([]calc.Choice{SpeciesChoice(s)}, units.None, text); found {
			return s.Name + " has no values for this size in the " + ReadEdition(form).String() +
				" edition. Choose another species, size or edition."
		}
	}
	return job.Quote(text) + " is not a known species."
}
