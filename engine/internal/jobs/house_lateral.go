package jobs

import (
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/lateral"
)

// diaphragmNailings run from the lightest.
var diaphragmNailings = []calc.Inputs{
	{"nail": "8d", "blocked": no},
	{"nail": "8d", "blocked": yes, "boundary_spacing": "6"},
	{"nail": "8d", "blocked": yes, "boundary_spacing": "4"},
	{"nail": "10d", "blocked": yes, "boundary_spacing": "4"},
	{"nail": "10d", "blocked": yes, "boundary_spacing": "2.5", "framing_width": "3"},
	{"nail": "10d", "blocked": yes, "boundary_spacing": "2", "framing_width": "3", "chord_plies": "3"},
}

// layDiaphragms checks one sheathing of a level four ways: across the ridge and along it, in wind and in an earthquake.
func (b *builtHouse) layDiaphragms(l *level) {
	number := strconv.Itoa(l.story)
	thickness, spacing := "15/32", inches(trussSpacing)
	if l.trusses == nil {
		spacing = l.joists[0].value("spacing_in")
	}
	if b.above(l) != nil {
		thickness = "23/32"
	}
	// The panels lie across the joists with their end joints staggered, which is case 1 one way and case 3 the other.
	for _, way := range [...]struct {
		name, layout string
		span, width  float64
	}{{"across", "1", b.length, b.width}, {"along", "3", b.width, b.length}} {
		for _, load := range [...][2]string{
			{"wind", b.wind.value(way.name + "_" + number + "_lb")}, {"seismic", b.quake.value("diaphragm_" + number + "_lb")},
		} {
			l.diaphragms = append(l.diaphragms, &member{
				name: b.mark("D"), role: "Sheathing, " + load[0] + " " + way.name, level: l.name, calculator: &lateral.Diaphragm,
				lever: "length", cure: "It needs a shear wall inside the house, or deeper top plates: open the project to add them.",
				inputs: calc.Inputs{
					"load": load[0], "line_load": load[1], "span": feet(way.span), "width": feet(way.width), "load_case": way.layout,
					"sheathing": "sheathing", "thickness": thickness, "joist_spacing": spacing, "species": b.lumber["species"],
					"grade": b.lumber["grade"], "chord_size": b.stud.ID(), "chord_plies": "2",
				},
			})
		}
	}
	b.choose(diaphragmNailings, l.diaphragms...)
}

// wallSheathings run from the lightest. Under each the calculator finds the nail spacing.
var wallSheathings = []calc.Inputs{
	{"thickness": "7/16", "nail": "8d", "chord_plies": "2"},
	{"thickness": "7/16", "nail": "8d", "chord_plies": "3"},
	{"thickness": "15/32", "nail": "10d", "chord_plies": "4"},
	{"thickness": "15/32", "nail": "10d", "chord_plies": "5", "faces": "2"},
	{"thickness": "15/32", "nail": "10d", "chord_plies": "7", "faces": "2"},
}

// layShearWall takes the diaphragms of its own level and of any above, and the end posts of the wall above.
func (b *builtHouse) layShearWall(l *level, s int) {
	var links, openings []string
	for _, each := range b.levels {
		// Load across the ridge goes to the gable walls.
		diaphragms := each.diaphragms[2:]
		if sides[s].gable {
			diaphragms = each.diaphragms[:2]
		}
		for _, d := range diaphragms {
			links = append(links, d.support(1+s%2))
		}
	}
	if above := b.above(l); above != nil {
		links = append(links, above.walls[s].shear.supports()...)
	}
	for _, o := range b.openings[s] {
		openings = append(openings, feet(o.To-o.From)+" x "+feet(o.Height)+" at "+feet(o.From))
	}
	l.walls[s].shear = &member{
		name: b.mark("W"), role: sides[s].name + " shear wall", level: l.storyName(), calculator: &lateral.ShearWall,
		lever: sides[s].input(),
		cure:  "Give the " + strings.ToLower(sides[s].name) + " wall fewer or narrower openings, or longer stretches between them.",
		inputs: over(b.lumber, calc.Inputs{
			"load": "both", "carries": list(links...), "height": feet(b.height(l)), "length": feet(b.sideLength(s)),
			"openings": list(openings...), "sheathing": "sheathing", "construction": "osb", "stud_size": b.stud.ID(),
			"stud_spacing": l.walls[s].studs.value("spacing_in"), "chord_size": b.stud.ID(),
			"collector_grade": job.TextIf(openings != nil, b.lumber["grade"]),
			"plate_species":   b.lumber["species"], "hold_down_inside": yes, "hold_down_offset": "6 in", "anchor_movement": "0.125 in",
			"redundancy": b.quake.value("rho"), "sds": b.quake.value("sds"), "sill_bolt": job.TextIf(l.story == 1, "5/8"),
		}),
	}
	b.choose(wallSheathings, l.walls[s].shear)
}

// supports links all of a member's reactions.
func (m *member) supports() (links []string) {
	for i := range m.result.Reactions {
		links = append(links, m.support(i+1))
	}
	return links
}
