package jobs

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

const (
	foundationLevel = "Foundation"
	// foundationWall is the thickness of the concrete.
	foundationWall = 8
	leastStrip     = 16
	cornerReturn   = 8 * foot
)

// deadAlong is the dead load that some runs of members put on a length of their support.
func (b *builtHouse) deadAlong(rows []string, length float64) (dead float64) {
	for _, link := range rows {
		reaction, _ := b.options.Resolve(link)
		dead += reaction.Greatest[loads.Dead] / reaction.Spacing * length
	}
	return dead
}

func (b *builtHouse) strip(role string, spread float64, links []string) *member {
	return &member{role: role, level: foundationLevel, inputs: calc.Inputs{
		"shape": "strip", "post": inches(foundationWall), "stem": inches(b.foundationHeight), "soil": typed(b.soil, units.PSF),
		"carries": list(links...), "spread": inches(spread),
	}}
}

func (b *builtHouse) layFoundation() {
	floor := b.levels[len(b.levels)-1]
	if b.framedFloor {
		b.layGirder(floor)
	}
	for s := range sides {
		b.layStrip(floor, s)
	}
	if rows := b.onMiddle(floor); !b.framedFloor && rows != nil {
		b.middleStrip = b.strip("Middle wall footing", foot, rows)
		b.middleStrip.inputs["post"] = "3.5 in"
		delete(b.middleStrip.inputs, "stem")
		pour(b.frame, b.middleStrip, leastStrip, 0)
		b.grounded += b.deadAlong(rows, b.length)
	}
	if !b.framedFloor {
		return
	}
	for _, post := range b.girder.posts {
		b.girder.pourFooting(b.frame, member{role: "Footing of " + post.name, level: foundationLevel, inputs: calc.Inputs{
			"shape": "square", "post": inches(max(postSeat, post.figure("width_in"))), "soil": typed(b.soil, units.PSF),
		}})
		b.grounded += post.firstReaction().Greatest[loads.Dead]
	}
}

// layStrip gives a wall one footing for its studs and its overturning, and then widens it under each opening if it must.
func (b *builtHouse) layStrip(floor *level, s int) {
	w, length := b.above(floor).walls[s], b.sideLength(s)
	joists, studs := floor.onSide(s), []string{w.studs.support(1)}
	// The foundation spreads the forces of all the end posts, taken as acting one way, along the wall and round its corners.
	spread := length + 2*min(cornerReturn, (b.width+b.length-length)/2)
	strip := b.strip(sides[s].name+" wall footing", spread, slices.Concat(studs, joists, w.shear.supports()))
	strip.inputs["sds"] = b.quake.value("sds")
	b.strips[s] = pour(b.frame, strip, leastStrip, 0)
	b.grounded += b.deadAlong(studs, b.solid(s)) + b.deadAlong(joists, length)
	for i, g := range b.gaps(s) {
		h := w.headers[i]
		// Each jack spreads at 45° under the opening, where there are no studs.
		under := b.strip("Footing under "+h.header.name, min(g.width, 2*(b.foundationHeight+foundationWall)),
			slices.Concat(h.jacks[0].supports(), h.jacks[1].supports(), joists))
		under.count = g.count
		w.headers[i].footing = pour(b.frame, under, strip.figure("width_in"), strip.figure("thickness_in"))
		b.grounded += float64(g.count) * (h.jacks[0].firstReaction().Greatest[loads.Dead] + h.jacks[1].firstReaction().Greatest[loads.Dead])
	}
}
