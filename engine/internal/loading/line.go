package loading

import (
	"strings"

	"kingpost/engine/analysis"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/uniform"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

// Applied is one load along a member.
type Applied struct {
	analysis.Load
	Case loads.Case
	// A load from a link is anything from Least to Greatest times Load, which is then of unit size.
	Link            string
	Least, Greatest float64
}

// Lifts reports a load that is upward on the whole.
func (a Applied) Lifts() bool { return a.Start+a.End < 0 || a.Greatest < 0 }

// Line reads the loads along one member.
type Line struct {
	// Carried lists the links read so far.
	Carried []Carried

	j      *job.Job
	length float64
	// usedTributary records that a load was given per area.
	usedTributary bool
	// bare names a uniform load that was given with no unit.
	bare string
}

// Along prepares to read the loads on a member of a length.
func Along(j *job.Job, length float64) *Line { return &Line{j: j, length: length} }

// Tributary returns the width that a load per area acts on.
func (l *Line) Tributary() (float64, error) {
	l.usedTributary = true
	if !l.j.Has(TributaryField.Name) {
		return 0, job.Blame(TributaryField.Name, "A load in psf needs the width of floor, roof or wall that it acts on.")
	}
	return l.j.Number(TributaryField.Name), nil
}

// Uniform reads the gravity loads over the whole length, each as a load per length.
func (l *Line) Uniform() (loads.ByCase, error) {
	j := l.j
	line := Typed(j.Form, loads.Snow)
	for c, load := range line {
		if load == 0 {
			continue
		}
		if !j.InAlso(Names[c]) {
			l.noteIfBare(Names[c])
			continue
		}
		if !l.usedTributary {
			j.Sheet.Heading("Line loads")
		}
		width, err := l.Tributary()
		if err != nil {
			return line, err
		}
		j.Sheet.Given("Area load, "+loads.Case(c).String(), "q", load, units.PSF, "")
		line[c] = uniform.Load.Apply(j.Sheet, load, width)
	}
	return line, nil
}

func (l *Line) noteIfBare(name string) {
	if _, err := units.None.Parse(l.j.Typed(name)); err == nil {
		l.bare = strings.ReplaceAll(name, "_", " ")
	}
}

// Spread lays uniform loads over the whole length.
func (l *Line) Spread(line loads.ByCase) (applied []Applied) {
	for c, load := range line {
		if load != 0 {
			applied = append(applied, Applied{
				Load: analysis.Load{To: l.length, Start: load, End: load}, Case: loads.Case(c),
			})
		}
	}
	return applied
}

// WarnOfUnits catches the user who meant psf and typed a bare number.
func (l *Line) WarnOfUnits() {
	switch {
	case l.usedTributary && l.bare != "":
		l.j.Warn("mixed-units", "The "+l.bare+" load has no unit, so it is read in plf while others are in psf. "+
			"If it is per area, type psf after it.")
	case l.j.Has(TributaryField.Name) && !l.usedTributary:
		l.j.Warn("unused-input", "The tributary width was not used, since no load is in psf. "+
			"Clear it, or type the load with its unit, as in 40 psf.")
	}
}
