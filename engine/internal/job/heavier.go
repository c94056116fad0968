package job

import (
	"cmp"
	"slices"

	"kingpost/engine/calc"
)

// inherited is a reading of a member above, which a link in a field brought.
type inherited struct{ field, member, provided string }

// inherit notes the readings under which a linked reaction would be heavier.
func (j *Job) inherit(field, link string, reaction calc.Reaction) {
	for h := reaction.Heavier; h != nil; h = h.Next {
		member := cmp.Or(h.Member, MemberOf(link))
		if !slices.ContainsFunc(j.inherited, func(known inherited) bool { return known.provided == h.Provided }) {
			j.inherited = append(j.inherited, inherited{field, member, h.Provided})
		}
	}
}

// weighInherited follows each doubted load down the building, and parts those that this member holds under from the
// rest. One that holds either way shows no proviso, but one below it may have less to spare.
func (j *Job) weighInherited() (held, failed []inherited) {
	wanted := verdictOnly
	if j.IsCarriedAtAll() {
		wanted = verdictAndReactions
	}
	for i, above := range j.inherited {
		other := j.trial(nil, j.supposing(j.inherited[i:i+1]), wanted)
		j.handOn(above.member, above.provided, other.Reactions)
		if other.Verdict != calc.Passes {
			failed = append(failed, above)
			continue
		}
		held = append(held, above)
	}
	return held, failed
}

func (j *Job) provideFor(above inherited) {
	j.provide(doubt{field: above.field, Reading: Reading{Provided: "for " + above.member + ", " + above.provided}}, nil)
}

// weighOwn hands down the member's own heavier readings.
func (j *Job) weighOwn(own []doubt) {
	if !j.IsCarriedAtAll() {
		return
	}
	for i := range own {
		if d := &own[i]; d.Heavier {
			j.handOn("", d.Provided, j.weigh(d).Reactions)
		}
	}
}

func (j *Job) weigh(d *doubt) *calc.Result {
	if d.weighed == nil {
		d.weighed = j.trial(d.Sets, j.unrecorded(), verdictAndReactions)
	}
	return d.weighed
}

// IsCarriedAtAll reports that another member of the project carries any of the reactions.
func (j *Job) IsCarriedAtAll() bool {
	for i := range j.Reactions {
		if j.IsCarried(i + 1) {
			return true
		}
	}
	return false
}

// holdsSupposing is [Job.Holds] with each link as it would be if some provisos did not hold.
func (j *Job) holdsSupposing(sets calc.Inputs, readings []inherited) bool {
	return j.trial(sets, j.supposing(readings), verdictOnly).Verdict == calc.Passes
}

// supposing returns the options under which a link brings its reaction with all that some readings add to it.
func (j *Job) supposing(readings []inherited) calc.Options {
	options := j.unrecorded()
	if len(readings) == 0 {
		return options
	}
	options.Resolve = func(link string) (calc.Reaction, error) {
		given, err := j.options.Resolve(link)
		reaction := given
		for h := given.Heavier; h != nil; h = h.Next {
			if !slices.ContainsFunc(readings, func(r inherited) bool { return r.provided == h.Provided }) {
				continue
			}
			if h.Spacing != given.Spacing {
				reaction.Spacing = h.Spacing
			}
			for c := range h.Greatest {
				reaction.Least[c] += min(0, h.Least[c]-given.Least[c])
				reaction.Greatest[c] += max(0, h.Greatest[c]-given.Greatest[c])
			}
		}
		return reaction, err
	}
	return options
}

// handOn sets beside each reaction what it would be under another reading, where that differs.
func (j *Job) handOn(member, provided string, others []calc.Reaction) {
	if len(others) != len(j.Reactions) {
		return
	}
	for i, other := range others {
		r := &j.Reactions[i]
		if other.Least == r.Least && other.Greatest == r.Greatest && other.Spacing == r.Spacing {
			continue
		}
		r.Heavier = &calc.Heavier{
			Member: member, Provided: provided, Least: other.Least, Greatest: other.Greatest, Spacing: other.Spacing,
			Next: r.Heavier,
		}
	}
}
