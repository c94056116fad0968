package site

import (
	"math"
	"slices"
	"strconv"

	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

const aboveFold = "The story above"

// WallLines is the calculator for the share of a level's force that each line of shear wall takes.
var WallLines = job.Calculator{
	Name: "wall-lines", Title: "Wall lines", Question: "How much of a level's force does each wall line take?", Group: job.SiteAndSoil,
	Fields: []job.Field{
		{
			Name: "force", Label: "Force at this level", Kind: calc.Quantity, Unit: units.Pounds, Max: 1e7, Required: true,
			Help: "At strength level, from this level alone. The shear wall adds ρ.",
		},
		{
			Name: "load", Label: "Kind of load", Kind: calc.OneOf, Blank: "As its link says, or not stated",
			Help: "It goes with each line's force to the shear wall.",
			Choices: []calc.Choice{
				{ID: "wind", Name: "Wind", Aliases: []string{"W"}}, {ID: "seismic", Name: "Seismic", Aliases: []string{"E", "earthquake"}},
			},
		},
		lengthField("length", "Length of the level", "", "Square to the force, which is spread evenly along it."),
		{
			Name: "lines", Label: "Wall lines at", Kind: calc.List, Unit: units.Feet, Max: 2000, Required: true, Item: "Line",
			Help: "From the left end, in order. They run with the force.",
		},
		{
			Name: "above", Label: "Forces from the story above", Kind: calc.List, Unit: units.Pounds, Max: 1e7, Item: "Line",
			Blank: "none", Fold: aboveFold, Help: "The whole force in each of its lines, from the left.",
		},
		{
			Name: "above_lines", Label: "Its wall lines at", Kind: calc.List, Unit: units.Feet, Max: 2000, Item: "Line",
			Blank: "over those below", Fold: aboveFold, When: job.Given("above"),
			Help: "A line that stands between two below is shared by them.",
		},
	},
	Example: calc.Inputs{"force": "9000", "load": "wind", "length": "44", "lines": "0; 18; 44"},
	Presets: []calc.Preset{
		linesPreset("Two end walls", calc.Inputs{"length": "44", "lines": "0; 44"}),
		linesPreset("With an inside wall", calc.Inputs{"length": "44", "lines": "0; 18; 44"}),
		linesPreset("Under another story", calc.Inputs{"length": "44", "lines": "0; 18; 44", "above": "3500; 3500", "above_lines": "0; 44"}),
	},
	Run: runWallLines,
}

func linesPreset(name string, sets calc.Inputs) calc.Preset {
	return preset(name, []string{"above", "above_lines"}, sets)
}

const (
	// onLine is how near, in feet, two positions are to count as one.
	onLine = 0.01
	// maxCantilever is that of an open-front diaphragm (SDPWS 2021 4.2.6).
	maxCantilever = 35
)

var (
	spreadForce = formula.Customary{Label: "Load along the level", Def: "w(F, L) = F / L", Unit: units.PLF}
	lineForce   = formula.Customary{
		Label: "Its width of this level, and what the story above brings", Def: "V(w, x_2, x_1, V_a) = w * (x_2 - x_1) + V_a",
		Unit: units.Pounds,
	}
	leverShare = formula.Customary{
		Label: "Share of the line on its right", Def: "V_r(V, x, x_l, x_r) = V * (x - x_l) / (x_r - x_l)", Unit: units.Pounds,
	}
)

// wallLine takes the load between from and to, in feet and pounds.
type wallLine struct{ at, from, to, above, force float64 }

func runWallLines(j *job.Job) error {
	j.Basis = "Flexible diaphragm, ASCE 7 12.3.1"
	length := feet(j, "length")
	lines, err := readLines(j, length)
	if err != nil {
		return err
	}
	kind, err := lateralCase(j)
	if err != nil {
		return err
	}
	if err := addStoryAbove(j, lines); err != nil {
		return err
	}
	j.Sheet.Heading("This level")
	load := spreadForce.Apply(j.Sheet, j.Number("force"), length)
	for i := range lines {
		l := &lines[i]
		j.Sheet.Heading("Line " + strconv.Itoa(i+1) + ", at " + show(j, l.at, units.Feet))
		l.force = lineForce.Apply(j.Sheet, load, l.to, l.from, l.above)
	}
	reportLines(j, lines, kind, load)
	passOn(j)
	describeLines(j, lines, load)
	return nil
}

func readLines(j *job.Job, length float64) ([]wallLine, error) {
	positions := j.List("lines")
	if len(positions) < 2 {
		return nil, job.Blame("lines", "A flexible diaphragm needs two wall lines or more. With one, it is an open front, which is not covered.")
	}
	lines := make([]wallLine, len(positions))
	for i, position := range positions {
		lines[i] = wallLine{at: inFeet(position), to: length}
		if lines[i].at > length+onLine {
			return nil, job.Blame("lines", "Line "+strconv.Itoa(i+1)+" is past the end of the level, which is "+show(j, length, units.Feet)+" long.")
		}
		if i == 0 {
			continue
		}
		if lines[i].at < lines[i-1].at+2*onLine {
			return nil, job.Blame("lines", "Line "+strconv.Itoa(i+1)+" is not beyond the one before. Give each from the left end, in order.")
		}
		lines[i].from = (lines[i-1].at + lines[i].at) / 2
		lines[i-1].to = lines[i].from
	}
	cantilever := max(lines[0].at, length-lines[len(lines)-1].at)
	if cantilever > maxCantilever {
		return nil, job.Blame("lines", "The diaphragm runs "+show(j, cantilever, units.Feet)+" past its last wall line. A cantilever over "+
			show(j, maxCantilever, units.Feet)+" is outside this method.")
	}
	if cantilever > onLine {
		j.Warn("cantilever", "The diaphragm runs "+show(j, cantilever, units.Feet)+" past an end line, which is given that width and no more. "+
			"The cantilever's moment adds to that line, or goes to the cross walls: check it to SDPWS 4.2.6.")
	}
	return lines, nil
}

// lateralCase returns the symbol of the load, as chosen or as its links agree, and nothing if neither says.
func lateralCase(j *job.Job) (string, error) {
	symbols := map[string]string{"wind": loads.Wind.String(), "seismic": loads.Seismic.String()}
	kind := symbols[j.Choice("load")]
	for _, s := range append(j.Sources("force"), j.Sources("above")...) {
		switch {
		case s.Load != symbols["wind"] && s.Load != symbols["seismic"]:
		case kind == "":
			kind = s.Load
		case s.Load != kind:
			return "", job.Blame(s.Field, job.Quote(s.Link.String())+" is of another kind than the rest. Share wind and seismic loads separately.")
		}
	}
	return kind, nil
}

func addStoryAbove(j *job.Job, lines []wallLine) error {
	forces, positions := j.List("above"), j.List("above_lines")
	if positions == nil {
		positions = j.List("lines")
	}
	if forces != nil && len(forces) != len(positions) {
		return job.Blame("above", "There are "+strconv.Itoa(len(forces))+" forces for "+strconv.Itoa(len(positions))+
			" lines. Give one for each, or say where the lines above are.")
	}
	for i, force := range forces {
		at := inFeet(positions[i])
		right := slices.IndexFunc(lines, func(l wallLine) bool { return l.at > at-onLine })
		if right >= 0 && math.Abs(lines[right].at-at) <= onLine {
			lines[right].above += force
			continue
		}
		if right <= 0 {
			return job.Blame("above_lines", "Line "+strconv.Itoa(i+1)+" above stands outside the lines below. A wall on a cantilever is not covered.")
		}
		j.Sheet.Heading("Line " + strconv.Itoa(i+1) + " above, between two below")
		share := leverShare.Apply(j.Sheet, force, at, lines[right-1].at, lines[right].at)
		lines[right].above += share
		lines[right-1].above += force - share
		j.Warn("offset-line", "A wall above stands between the lines below. The diaphragm must carry its force, and the framing "+
			"its overturning: in an earthquake, with overstrength (ASCE 7 12.3.3).")
	}
	return nil
}

// passOn reports what a shear wall needs to know of the earthquake that the force is linked to.
func passOn(j *job.Job) {
	for _, s := range j.Sources("force") {
		for _, name := range [...]string{"rho", "sds", "r", "cd", "ie"} {
			if v := s.Other(name); v.Name != "" {
				j.Report(name, "", v.Base, v.Unit)
			}
		}
	}
}

func reportLines(j *job.Job, lines []wallLine, kind string, load float64) {
	report := func(name, label string, number float64, unit units.Unit) {
		j.Values = append(j.Values, calc.Value{Name: name, Label: label, Base: unit.Base(number), Unit: unit, Load: kind})
	}
	of, _, known := loads.ParseCase(kind)
	var total, greatest float64
	stacking := missingStories(j, lines)
	for i, l := range lines {
		total, greatest = total+l.force, max(greatest, l.force)
		report(numbered("line", i+1, "lb"), "", l.force, units.Pounds)
		worse := worseLine(l.force, stacking, leverage(lines, i, load))
		if worse.unless != "" {
			j.Doubt(numbered(worse.stem, i+1, "lb"), worse.unless)
			report(numbered(worse.stem, i+1, "lb"), "", worse.force, units.Pounds)
		}
		report(numbered("level", i+1, "lb"), "", l.force-l.above, units.Pounds)
		j.Report(numbered("position", i+1, "ft"), "", units.Feet.Base(l.at), units.Feet)
		j.Report(numbered("tributary", i+1, "ft"), "", units.Feet.Base(l.to-l.from), units.Feet)
		if i > 0 {
			j.Report(numbered("span", i, "ft"), "", units.Feet.Base(l.at-lines[i-1].at), units.Feet)
		}
		if known {
			reaction := calc.Reaction{Lateral: true, Quake: j.Quake("force")}
			reaction.Least[of], reaction.Greatest[of] = l.force, l.force
			if worse.unless != "" {
				reaction.Heavier = &calc.Heavier{Provided: worse.unless, Least: reaction.Least}
				reaction.Heavier.Greatest[of] = worse.force
			}
			j.Reactions = append(j.Reactions, reaction)
		}
	}
	report("greatest_lb", "Greatest force in a line", greatest, units.Pounds)
	report("total_lb", "Story shear", total, units.Pounds)
	report("load_plf", "Load on the diaphragm", load, units.PLF)
}

func describeLines(j *job.Job, lines []wallLine, load float64) {
	drawn := figure.WallLines{Length: j.Number("length"), Load: show(j, load, units.PLF)}
	table := calc.Table{Title: "Force in each line", Columns: []string{
		"Line", "At", "Width carried", j.Titled("This level", units.Pounds), j.Titled("From above", units.Pounds), j.Titled("Whole", units.Pounds),
	}}
	worst := 0
	for i, l := range lines {
		if l.force > lines[worst].force {
			worst = i
		}
		drawn.Lines = append(drawn.Lines, figure.WallLine{
			At: units.Feet.Base(l.at), From: units.Feet.Base(l.from), To: units.Feet.Base(l.to), Force: l.force,
		})
		table.Rows = append(table.Rows, calc.Row(strconv.Itoa(i+1), show(j, l.at, units.Feet), show(j, l.to-l.from, units.Feet),
			cell(j, l.force-l.above, units.Pounds), cell(j, l.above, units.Pounds), cell(j, l.force, units.Pounds)))
	}
	j.Answer = calc.Answer{
		Headline: show(j, lines[worst].force, units.Pounds), Value: "greatest_lb",
		Subject: "Greatest force, in line " + strconv.Itoa(worst+1) + " of " + strconv.Itoa(len(lines)),
		Detail:  "By tributary width, at strength level",
	}
	j.Draw(drawn)
	j.Pin("lines", "Lines", func() calc.Content { return calc.Content{Tables: []calc.Table{table}} })
	j.Assume("The diaphragm is flexible, so each line takes the load halfway to the next, whatever its stiffness.")
	j.Skip("That the diaphragm may be taken as flexible, and torsion if it is rigid", "The diaphragm, its collectors and the walls themselves")
}
