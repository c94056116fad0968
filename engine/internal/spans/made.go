package spans

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"kingpost/engine/calc"
	"kingpost/engine/internal/beams"
	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/sizing"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/nds"
	"kingpost/engine/units"
	"kingpost/tables"
)

// made is what a run of a maker's product has that one of sawn lumber does not.
type made struct {
	// series is nil for composite lumber.
	series     *tables.JoistSeries
	stiffeners string
	// seat is the length of an I-joist's bearing, or zero for the longest that its maker lists.
	seat float64
	// stretch is the sloped length of a unit of span.
	stretch float64
}

func (m made) isMade() bool { return m.stretch > 0 }

var isMade = wood.Is(wood.CompositeID, wood.IJoistID)

// endReaction limits an I-joist's span as its shear does.
var endReaction = sizing.LimitState{ID: "bearing", Label: "End reaction", Mark: calc.ByShear, Clause: "NDS 7.4.5"}

func (s *joists) readMade(j *job.Job, spec *wood.Spec, pitch float64) error {
	if s.eave > 0 {
		return job.Blame("eave", "An eave is checked here in sawn lumber only. Use the beam calculator, with a slope "+
			"and an overhang.")
	}
	s.made = made{
		series: tables.FindJoistSeries(j.Choice("product")), stiffeners: j.Choice("stiffeners"),
		stretch: math.Hypot(1, pitch/12),
	}
	if s.series == nil {
		return nil
	}
	given := j.List("bearing")
	switch {
	case s.tied:
		return job.Blame("ridge", "I-joist rafters need a ridge beam or a wall, and take no ties.")
	case len(given) > 2:
		return job.Blame("bearing", "Give one length for both supports, or one for each.")
	case len(given) > 0:
		s.seat = slices.Min(given)
		return cmp.Or(beams.RefuseForIJoists(spec), beams.RefuseShortBearing(j, s.series, s.seat, false))
	}
	return beams.RefuseForIJoists(spec)
}

// iJoist returns the joist of the series that has a depth. Its Member holds only its conditions and its size.
func (s *joists) iJoist(spec *wood.Spec, depth, spacing float64) (joist, error) {
	i := slices.IndexFunc(s.series.Joists, func(row tables.IJoist) bool { return row.Depth == depth })
	if i < 0 {
		return joist{}, job.Blame("size", s.series.Name+" is not made in this depth.")
	}
	section := beams.NewIJoist(s.series, &s.series.Joists[i], spec, s.stiffeners)
	member := &wood.Member{Spec: spec, Size: wood.Size{B: section.FlangeWidth(), D: depth}}
	return joist{joists: s, Member: member, spacing: spacing, section: section}, section.RefuseUnstiffened()
}

// madeSizes lists a product's depths, in the width of composite lumber that is given if that is made.
func (s *joists) madeSizes(spec *wood.Spec, width float64) (sizes []wood.Size) {
	if s.series != nil {
		for _, row := range s.series.Joists {
			sizes = append(sizes, wood.Size{D: row.Depth})
		}
		return sizes
	}
	if widths := spec.Maker.Listed.Widths; !slices.Contains(widths, width) {
		width = widths[0]
	}
	return slices.DeleteFunc(spec.Sizes(), func(size wood.Size) bool { return size.B != width })
}

// usualPly is the width of composite lumber that a search tries.
const usualPly = 1.75

func chooseMade(j *job.Job, s *joists, spec *wood.Spec) (joist, error) {
	spacing := j.Number("spacing")
	if !j.Has("size") {
		chosen, _ := s.firstOf(*spec, s.madeSizes(spec, usualPly), spacing, j.Number("span"))
		return chosen, nil
	}
	if s.series != nil {
		row, err := wood.ReadJoistDepth(j.Form, s.series)
		if err != nil {
			return joist{}, err
		}
		return s.joist(*spec, wood.Size{D: row.Depth}, spacing)
	}
	m, err := spec.ReadSize(j.Form)
	if err != nil {
		return joist{}, err
	}
	return s.joist(*spec, m.Size, spacing)
}

// ID writes the size as an input.
func (j joist) ID() string {
	if j.section != nil {
		return job.AsInput(j.D)
	}
	return j.Member.ID()
}

// SizeName writes the size with its plies. That of an I-joist is its depth.
func (j joist) SizeName(system units.System) string {
	if j.section != nil {
		return j.section.SizeName(system)
	}
	return j.Member.SizeName(system)
}

// MaterialName names the species and grade, or the product.
func (j joist) MaterialName() string {
	if j.section != nil {
		return j.series.Name
	}
	return j.Member.MaterialName()
}

func (j joist) describe(to *job.Job) {
	if j.section != nil {
		j.section.Describe(to)
		return
	}
	used := []wood.Property{wood.Fbx, wood.Fvx, wood.FcPerpX, wood.Ex}
	if j.isTie() {
		used = append(used, wood.Ft)
	}
	j.Describe(to, used...)
}

func (j joist) timber(length float64) calc.Timber {
	if j.section != nil {
		return calc.Timber{Size: units.Fraction(j.D) + " in", Material: j.series.Name, Count: j.Plies, Length: length}
	}
	return j.Timber(length)
}

func (j joist) contact() calc.Contact {
	if j.section != nil {
		return calc.Contact{}
	}
	return j.Contact(wood.FcPerpX, j.Breadth())
}

// relieved is the distance from a support at which shear is taken.
func (j joist) relieved() float64 {
	if j.section != nil {
		return 0
	}
	return j.D
}

var (
	shearStiffness = formula.Formula{
		Label: "Shear coefficient, with G = E/16 and a shape factor of 1.2", Def: "K(E', A) = 8 * E' / 16 * A / 1.2",
		Unit: units.Pounds,
	}
	bendingSag = formula.Formula{
		Label: "Deflection from bending", Def: "Δ(w, L, EI) = 5 * w * L^4 / (384 * EI)", Unit: units.Inches,
	}
	slopedSag = formula.Formula{
		Label: "Square to a rafter that is k times as long as its span", Def: "Δ(Δ, k) = Δ * k^2", Unit: units.Inches,
	}
	withShearSag = formula.Formula{
		Label: "With shear deformation", Def: "Δ(Δ, M, K) = Δ + 8 * M / K", Unit: units.Inches,
	}
)

// madeSag returns the deflection with its part from shear, square to a rafter.
func (j joist) madeSag(w *calc.Sheet, state sizing.LimitState, c loads.Combination, load, span float64) float64 {
	var ei, k float64
	if j.section != nil {
		ei, k = j.section.Stiffnesses(w)
	} else {
		e := j.Adjusted(w, wood.Ex, c.Duration)
		ei = wood.BendingStiffness.Apply(w, e, nds.Inertia(w, j.Breadth(), j.D))
		k = shearStiffness.Apply(w, e, nds.Area(w, j.Breadth(), j.D))
	}
	if state == sizing.LiveDeflection {
		c = c.Transient()
	}
	sag := j.withPoint(w, &pointDeflection, bendingSag.Apply(w, load, span, ei), c, span, ei)
	if j.stretch > 1 {
		sag = slopedSag.Apply(w, sag, j.stretch)
	}
	return withShearSag.Apply(w, sag, j.moment(w, c, load, span), k)
}

// mostSeat is the seat that allows the greatest span.
func (j joist) mostSeat() beams.Seat {
	return beams.Seat{Length: j.seat, Stiffened: j.section.Stiffens(func() bool { return true })}
}

// takes reports that a seat takes the reaction of a span, under every load.
func (j joist) takes(seat beams.Seat, span float64) bool {
	for _, c := range j.combinations(endReaction) {
		for _, loaded := range j.loadings(c) {
			if !sizing.Works(loaded.reaction(nil, c, span) / j.section.ReactionOn(nil, seat, c.Duration)) {
				return false
			}
		}
	}
	return true
}

// reportSeat gives the bearing and the stiffeners that an I-joist needs at a span.
func reportSeat(j *job.Job, chosen joist, span float64) {
	seat := beams.Seat{Length: chosen.seat}
	seat.Stiffened = chosen.section.Stiffens(func() bool { return !chosen.takes(seat, span) })
	lengths := chosen.series.Bearings
	needed := job.Least(lengths[0]-0.25, lengths[1], 0.25, func(length float64) bool {
		return chosen.takes(beams.Seat{Length: length, Stiffened: seat.Stiffened}, span)
	})
	j.Report("bearing_in", "Bearing needed", needed, units.Inches)
	for support := 1; support <= 2; support++ {
		beams.ReportStiffeners(j, strconv.Itoa(support), seat.Stiffened)
	}
	if seat.Stiffened && !j.Has("span") {
		j.Answer.Subject += ", with web stiffeners"
	}
}

// steeperRoof is for a rafter whose sag is on its sloped length, and whose pitch is not given.
func steeperRoof(j *job.Job) []job.Reading {
	if !isMade(j.Form) || j.Has("pitch") {
		return nil
	}
	return job.UpTo("pitch", 12, 1, func(greatest float64) string {
		return "the pitch is at most " + job.AsInput(greatest) + ":12"
	})
}
