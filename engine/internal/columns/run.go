// Package columns has the calculators for posts and studs, with and without bending.
package columns

import (
	"kingpost/engine/calc"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

func runColumn(j *job.Job) error { return run(j, false) }

func runBeamColumn(j *job.Job) error { return run(j, true) }

// run serves both calculators. The general one has the inputs of bending.
func run(j *job.Job, general bool) error {
	spec, basis, err := wood.ReadSpec(j)
	if err != nil {
		return err
	}
	c, err := readColumn(j, spec, basis, general)
	if err != nil {
		return err
	}
	s := &sizing.Search{Spec: spec, Rate: c.rate}
	deck := readDeck(j)
	if deck.load > 0 {
		irc.Restrict(s, deck.limits)
	}
	s.Sizes, err = sizing.ReadSizes(j, spec)
	if err != nil {
		return err
	}
	if !c.isLoaded() && !j.Has("size") {
		return job.Blame("size", "Give a size to find its capacity, or loads to find a size.")
	}
	m, err := s.Choose(j)
	if err != nil {
		return err
	}
	if j.IsTrial() {
		s.Judge(j, m)
		return nil
	}
	if j.IsWeighing() && c.isLoaded() {
		s.Judge(j, m)
		c.weighed(nil, m).offCenter(nil, m).handDown(j, m)
		return nil
	}
	m.Describe(j, c.offCenter(nil, m).properties()...)
	c = c.weighed(j.Sheet, m).offCenter(j.Sheet, m)
	j.Answer = calc.Answer{
		Subject: m.SizeName(j.System()) + " " + m.MaterialName() + ", " + j.Show(c.length, units.Feet) + " long",
	}
	var duration loads.Duration
	if c.isLoaded() {
		duration, err = c.reportChecks(j, m)
		j.Tabulate("sizes", "Sizes that work", func() calc.Table { return s.Table(j, m, false) })
	} else {
		duration = c.basis.Lasting(wood.ReadDuration(j.Form))
		err = c.reportCapacity(j, m, duration)
	}
	if err != nil {
		return err
	}
	deck.report(j, m)
	if j.Failing() {
		j.Answer.Advice = s.Advise(j, m, c.cure(j))
		irc.Advise(j)
	}
	j.Report("width_in", "", m.B, units.Inches)
	j.Report("depth_in", "", m.D, units.Inches)
	j.Timber = []calc.Timber{m.Timber(c.length)}
	c.handDown(j, m)
	c.addViews(j, m, duration)
	c.note(j, m)
	c.relate(j, m)
	return nil
}

func (c *column) isLoaded() bool { return c.combinations != nil }
