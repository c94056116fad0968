// Package beams has the calculators for straight beams, and the one bending check that any beam goes through.
package beams

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/wood"
)

// form is what the beam calculator asks and the glulam one does not.
type form struct {
	// general is set for the beam calculator.
	general                                 bool
	spans, hinges                           []float64
	leftOverhang, rightOverhang             float64
	flat, pliesAsOne, patterned, unseasoned bool
	// bracing says how the bracing is given, and is empty for the glulam calculator.
	bracing string
	// spacing is that of joists, and zero for a single beam.
	spacing float64
	// rise is the slope, over one of run.
	rise float64
}

func runGlulam(j *job.Job) error {
	return run(j, form{spans: []float64{j.Number("span")}, patterned: true})
}

func runBeam(j *job.Job) error { return run(j, generalForm(j)) }

func generalForm(j *job.Job) form {
	return form{
		general: true, spans: j.List("spans"), hinges: j.List("hinges"),
		leftOverhang: j.Number("overhang_left"), rightOverhang: j.Number("overhang_right"),
		bracing: j.Choice("bracing"),
		flat:    j.Switch("flat"), pliesAsOne: j.Switch("plies_as_one"), patterned: j.Switch("pattern"),
		unseasoned: j.Switch("unseasoned"), spacing: j.Number("spacing"), rise: j.Number("slope") / 12,
	}
}

func readAnalyzed(j *job.Job, given form) (*beam, *wood.Spec, error) {
	spec, basis, err := wood.ReadSpec(j)
	if err != nil {
		return nil, nil, err
	}
	b, err := readBeam(j, given, spec, basis)
	if err != nil {
		return nil, nil, err
	}
	return b, spec, b.analyze()
}

// run serves both the glulam and the beam calculator, so that they cannot disagree.
func run(j *job.Job, given form) error {
	b, spec, err := readAnalyzed(j, given)
	if err != nil {
		return err
	}
	if wood.Is(wood.IJoistID)(j.Form) {
		return runIJoist(j, b, spec)
	}
	return runSolid(j, b, spec)
}

func runSolid(j *job.Job, b *beam, spec *wood.Spec) error {
	sizes, err := sizing.ReadSizes(j, spec)
	if err != nil {
		return err
	}
	s := b.search(spec, sizes)
	m, err := s.Choose(j)
	if err != nil {
		return err
	}
	if j.IsTrial() {
		s.Judge(j, m)
		return nil
	}
	section := b.solid(m)
	f := b.fit(section)
	if j.IsWeighing() {
		s.Judge(j, m)
		return f.handDown(j)
	}
	if err := f.reportSolid(j, section); err != nil {
		return err
	}
	// The members below a deck's joists link to its column, so it is reported even where there is none.
	if j.Declares(irc.LoadField.Name) {
		irc.Report(j, b.deck.load, b.deckLimits(m))
	}
	if j.Failing() && j.Advises() {
		j.Answer.Advice = f.advise(j, s, m)
		irc.Advise(j)
	}
	// The choice of a simple span's size matters more than its diagrams, and so stands before them.
	place := 0
	if b.general {
		place = 1
	}
	j.Views = slices.Insert(j.Views, place, calc.View{ID: "sizes", Title: "Sizes that work", Build: func() calc.Content {
		return calc.Content{Tables: []calc.Table{s.Table(j, m, b.general && !b.flat)}}
	}})
	if b.general && !b.flat {
		b.offerMaterials(j, m)
	}
	if m.Product == wood.Glulam && !b.flat {
		offerGlulamTables(j, f, m)
	}
	return nil
}

func (b *beam) solid(m *wood.Member) *Solid {
	s := NewSolid(m, b.flat, b.pliesAsOne)
	s.byRules = b.bracing == byRules && m.Product == wood.Sawn && !b.flat
	return s
}

func (b *beam) search(spec *wood.Spec, sizes []wood.Size) *sizing.Search {
	s := &sizing.Search{
		Spec: spec, Sizes: sizes,
		Passes: func(m *wood.Member) bool { return b.fit(b.solid(m)).passes() },
		Rate:   func(m *wood.Member) (sizing.Rating, error) { return b.fit(b.solid(m)).rate() },
	}
	if b.deck.load > 0 {
		irc.Restrict(s, b.deckLimits)
	}
	return s
}
