package job

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// Source is a value that a link brought to a field.
type Source struct {
	Field string
	Link  ValueLink
	calc.Linked
}

// newJob writes each linked value into its field's text, so that from then on it is read as if it had been typed.
func (c *Calculator) newJob(inputs calc.Inputs, options calc.Options) *Job {
	j := &Job{calculator: c, options: options}
	var figures calc.Inputs
	for _, i := range c.withColons(inputs) {
		field := &c.Fields[i]
		text := inputs[field.Name]
		links := ValueLinks(field.linkKind(), text)
		if links == nil {
			continue
		}
		sources, err := j.follow(field.Name, links)
		if err != nil {
			j.Errors = append(j.Errors, calc.Error{Field: field.Name, Message: err.Error()})
			continue
		}
		if figures == nil {
			figures, j.linked = calc.Inputs{}, calc.Inputs{}
		}
		j.sources, j.linked[field.Name] = append(j.sources, sources...), text
		figures[field.Name] = rewrite(text, links, func(i int) string { return sources[i].text(field.Kind) })
	}
	if figures != nil {
		inputs = overlay(inputs, figures)
	}
	j.Form = NewForm(c, inputs)
	j.borrow(inputs)
	return j
}

// withColons returns the places of the fields whose text may hold a link, in order.
func (c *Calculator) withColons(inputs calc.Inputs) (places []int) {
	c.index()
	for name, text := range inputs {
		if !strings.Contains(text, ":") {
			continue
		}
		if i, declared := c.places[name]; declared {
			places = append(places, i)
		}
	}
	slices.Sort(places)
	return places
}

func (j *Job) follow(field string, links []ValueLink) (sources []Source, err error) {
	for _, l := range links {
		if j.options.Follow == nil {
			return nil, errors.New(Quote(l.String()) + " names another member, which works only inside a project.")
		}
		linked, err := j.options.Follow(l.Member, l.Value)
		if err != nil {
			return nil, err
		}
		if linked.Storage && linked.Base != 0 {
			j.storedOn = l.String()
		}
		sources = append(sources, Source{field, l, linked})
	}
	return sources, nil
}

// text writes the value as it would be typed. A load that is only a link takes the value's own case.
func (s Source) text(kind calc.Kind) string {
	number := s.Unit.Number(s.Base, units.US)
	if kind == calc.Limit && number == 0 {
		return "none"
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', 13, 64), 64)
	text := strings.TrimSpace(strconv.FormatFloat(rounded, 'f', -1, 64) + " " + s.Unit.Symbol(units.US))
	if kind == calc.Loads && s.Link.opens {
		return s.Load + " " + text
	}
	return text
}

// Sources lists the values that links brought to a field.
func (j *Job) Sources(field string) (sources []Source) {
	for _, s := range j.sources {
		if s.Field == field {
			sources = append(sources, s)
		}
	}
	return sources
}

// Quake returns the greatest of each seismic factor, among the members that some fields link to.
func (j *Job) Quake(fields ...string) (known calc.Quake) {
	for _, s := range j.sources {
		if slices.Contains(fields, s.Field) {
			known = WorseQuake(known, calc.Quake{
				Response: s.Other("r").Base, Amplification: s.Other("cd").Base, Importance: s.Other("ie").Base,
				Redundancy: s.Other("rho").Base, SDS: s.Other("sds").Base,
			})
		}
	}
	return known
}

// WorseQuake takes the greater of each factor.
func WorseQuake(a, b calc.Quake) calc.Quake {
	return calc.Quake{
		Response: max(a.Response, b.Response), Amplification: max(a.Amplification, b.Amplification),
		Importance: max(a.Importance, b.Importance), Redundancy: max(a.Redundancy, b.Redundancy), SDS: max(a.SDS, b.SDS),
	}
}

// AsGiven returns the text of an input with its links still in it.
func (j *Job) AsGiven(name string) string {
	return cmp.Or(strings.TrimSpace(j.linked[name]), j.Typed(name))
}

// checkSources refuses a value of the wrong kind, and says of any other fault which link brought the figure.
func (j *Job) checkSources() {
	var faults []calc.Error
	for _, s := range j.sources {
		problem := j.mismatch(s)
		if problem != "" && !slices.ContainsFunc(faults, func(e calc.Error) bool { return e.Field == s.Field }) {
			faults = append(faults, calc.Error{Field: s.Field, Message: Quote(s.Link.String()) + problem})
		}
	}
	for _, e := range j.Errors {
		if !slices.ContainsFunc(faults, func(fault calc.Error) bool { return fault.Field == e.Field }) {
			faults = append(faults, calc.Error{Field: e.Field, Message: e.Message + j.provenance(e.Field)})
		}
	}
	j.Errors = faults
}

func (j *Job) provenance(field string) string {
	if sources := j.Sources(field); len(sources) == 1 {
		return " The figure is from " + Quote(sources[0].Link.String()) + "."
	}
	return ""
}

func (j *Job) mismatch(s Source) string {
	field := j.named(s.Field).field
	if !field.takes(s.Unit) {
		return " is " + unitName(s.Unit) + ", which is not the kind of quantity needed here."
	}
	wind, seismic := loads.Wind.String(), loads.Seismic.String()
	switch wanted := j.caseOf(field, s); {
	case s.Load == wind && wanted == seismic:
		return " is a wind load, and this is a seismic one. They take different factors."
	case s.Load == seismic && wanted == wind:
		return " is a seismic load, and this is a wind load. They take different factors."
	}
	return j.outlasts(field, s)
}

// byDuration lists the load cases, from the one that lasts longest.
var byDuration = []struct {
	of          loads.Case
	input, name string
}{
	{loads.Dead, "dead", "dead"}, {loads.Live, "live", "floor live"}, {loads.Snow, "snow", "snow"},
	{loads.RoofLive, "roof_live", "roof live"}, {loads.Wind, "wind", "wind"}, {loads.Seismic, "seismic", "seismic"},
}

// outlasts refuses a load that is put to a case of shorter duration, under which the wood would seem stronger.
func (j *Job) outlasts(field *Field, s Source) string {
	input, given := field.Name, ""
	if input == "live" && j.Declares("member") && j.Choice("member") == "rafter" {
		input = "roof_live"
	}
	for _, c := range byDuration {
		if given != "" && (c.input == input || c.of.String() == s.Link.Case) {
			return " is a " + given + " load, and this is a " + c.name + " load. They take different factors."
		}
		if c.of.String() == s.Load {
			given = c.name
		}
	}
	return ""
}

func unitName(unit units.Unit) string {
	if unit == units.None {
		return "a plain number"
	}
	return "in " + unit.Symbol(units.US)
}

// takes leaves the units of a load or a text to its reader, once it has one.
func (f *Field) takes(unit units.Unit) bool {
	switch {
	case f.Pitch:
		return unit == units.None || unit == units.Degrees
	case f.Kind == calc.Loads, f.Kind == calc.Text:
		return unit != units.None
	case unit == units.None:
		return f.Unit == units.None
	}
	one := "1 " + unit.Symbol(units.US)
	_, notOwn := f.Unit.Parse(one)
	_, notAlso := f.Also.Parse(one)
	return notOwn == nil || notAlso == nil
}

// caseOf returns the symbol of the load case that a linked value is put to, where that is wind or seismic: by its
// entry among loads, by the field's name, or by the calculator's choice of load.
func (j *Job) caseOf(field *Field, s Source) string {
	if field.Kind == calc.Loads {
		return s.Link.Case
	}
	names := strings.Split(field.Name, "_")
	if j.Declares("load") {
		names = append(names, j.Choice("load"))
	}
	for _, name := range names {
		switch name {
		case "wind":
			return loads.Wind.String()
		case "seismic":
			return loads.Seismic.String()
		}
	}
	return ""
}

// origin names, for the sheet, the values that an input came from.
func (j *Job) origin(field string) string {
	var links []string
	for _, s := range j.Sources(field) {
		if link := s.Link.String(); !slices.Contains(links, link) {
			links = append(links, link)
		}
	}
	if links == nil {
		return ""
	}
	return ", from " + strings.Join(links, ", ")
}

// linkDoubts tries each linked value's worse one in its place.
func (j *Job) linkDoubts() (doubts []doubt) {
	for _, s := range j.sources {
		if s.Worse == "" || s.Other(s.Worse).Base <= s.Base*(1+1e-9) {
			continue
		}
		text := j.linked[s.Field]
		worse := text[:s.Link.Start] + s.Link.Member + ":" + s.Worse + text[s.Link.End:]
		other := s.Other(s.Worse)
		provided := s.Unless + " (" + s.Link.Member + " has " + j.Show(other.Base, other.Unit) + " for that)"
		doubts = append(doubts, doubt{field: s.Field, Reading: Reading{
			Sets: calc.Inputs{s.Field: worse}, Provided: provided, Heavier: true,
		}})
	}
	return doubts
}
