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

// weighDoubts follows a doubted load down the building. A member that holds either way shows no proviso, but one
// below it may have less to spare.
func (j *Job) weighDoubts(own []doubt) {
	for _, above := range j.inherited {
		other := j.supposing(above.provided)
		if j.Verdict == calc.Passes && other.Verdict != calc.Passes {
			provided := "for " + above.member + ", " + above.provided
			j.provide(doubt{field: above.field, Reading: Reading{Provided: provided}}, nil)
		}
		j.handOn(above.member, above.provided, other.Reactions)
	}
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

// supposing calculates the member with each link as it would be if a proviso did not hold.
func (j *Job) supposing(provided string) *calc.Result {
	options := j.unrecorded()
	options.Resolve = func(link string) (calc.Reaction, error) {
		reaction, err := j.options.Resolve(link)
		for h := reaction.Heavier; h != nil; h = h.Next {
			if h.Provided != provided {
				continue
			}
			reaction.Spacing = h.Spacing
			for c := range h.Greatest {
				reaction.Least[c] = min(reaction.Least[c], h.Least[c])
				reaction.Greatest[c] = max(reaction.Greatest[c], h.Greatest[c])
			}
		}
		return reaction, err
	}
	if j.IsCarriedAtAll() {
		return j.trial(nil, options, verdictAndReactions)
	}
	return j.trial(nil, options, verdictOnly)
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
