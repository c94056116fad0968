package job

import (
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/loads"
)

// received is what came with the links, besides their figures.
type received struct {
	// storedOn is a link whose live load is storage.
	storedOn  string
	above     []Above
	inherited []inherited
}

// Above is the reaction of a member that this one carries.
type Above struct {
	calc.Reaction
	Member string
}

// MemberOf returns the name in a link to a reaction.
func MemberOf(link string) string {
	return strings.TrimSpace(link[:max(0, strings.LastIndex(link, ":"))])
}

// Under returns the first reaction carried that meets a test. Its Member is empty if there is none.
func (j *Job) Under(test func(calc.Reaction) bool) Above {
	for _, above := range j.above {
		if test(above.Reaction) {
			return above
		}
	}
	return Above{}
}

// OutdoorsValue is reported by an area load whose use is in the open, such as a deck.
const OutdoorsValue = "outdoors"

// UnderWet names a member in the weather from which this one takes a reaction or an area load, if there is one.
func (j *Job) UnderWet() string {
	for _, s := range j.sources {
		if s.Load == loads.Live.String() && s.Other(OutdoorsValue).Base > 0 {
			return s.Link.Member
		}
	}
	return j.Under(func(r calc.Reaction) bool { return r.Wet }).Member
}

// Linked returns the reaction of another member of the project. The field is blamed if there is none.
func (j *Job) Linked(field, link string) (calc.Reaction, error) {
	if j.options.Resolve == nil {
		return calc.Reaction{}, Blame(field, Quote(link)+" names another member, which works only inside a project.")
	}
	reaction, err := j.options.Resolve(link)
	if err != nil {
		return calc.Reaction{}, Blame(field, err.Error())
	}
	if reaction.Storage && (reaction.Least[loads.Live] != 0 || reaction.Greatest[loads.Live] != 0) {
		j.storedOn = link
	}
	j.above = append(j.above, Above{reaction, MemberOf(link)})
	j.inherit(field, link, reaction)
	j.recordCarried(link, reaction)
	return reaction, nil
}

// IsCarried reports that another member of the project carries a support, counted from one.
func (j *Job) IsCarried(support int) bool {
	return j.options.Carried != nil && j.options.Carried(support)
}

// storage is the switch by which a calculator takes its live load to be stored goods.
const storage = "storage"

// inheritStorage runs the member again with that switch on, if a link brought stored goods to it.
func (j *Job) inheritStorage() *Job {
	if j.storedOn == "" || !j.Declares(storage) || !j.named(storage).applies || j.Switch(storage) {
		return j
	}
	again := j.calculator.newJob(overlay(j.inputs, j.linked, calc.Inputs{storage: yes}), j.options)
	again.run()
	if again.OK() {
		again.Assume("The live load is storage, as it is on " + j.storedOn + ".")
	}
	return again
}

// IsStorage reports that the live load is stored goods, as typed or as linked, in either design method.
func (j *Job) IsStorage() bool {
	said, _ := readSwitch(storage, j.Typed(storage))
	return said == yes || j.storedOn != ""
}

// markReactions hands on the conditions of the member, even through one for which they make no difference.
func (j *Job) markReactions() {
	const wet, snowDuration, concentrated = "wet", "snow_duration", "concentrated"
	saidWet, _ := readSwitch(wet, j.Typed(wet))
	underWet := j.UnderWet() != ""
	snowAsLive := j.Under(func(r calc.Reaction) bool { return r.SnowAsLive }).Member != ""
	if j.Typed(snowDuration) != "" && j.Declares(snowDuration) {
		snowAsLive = j.Choice(snowDuration) == "1"
	}
	for i := range j.Reactions {
		r := &j.Reactions[i]
		r.Storage, r.SnowAsLive = j.IsStorage(), snowAsLive
		r.Wet = saidWet == yes || j.Typed(wet) == "" && (r.Wet || underWet)
		if r.Spacing > 0 && j.Declares(concentrated) {
			r.Concentrated = j.Number(concentrated)
		}
	}
}
