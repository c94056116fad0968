package beams

import (
	"math"
	"slices"

	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
)

func readBeam(j *job.Job, given form, spec *wood.Spec, basis loads.Basis) (*beam, error) {
	l, err := readLayout(j, given)
	if err != nil {
		return nil, err
	}
	b := &beam{
		form: given, layout: l, basis: loading.Basis{Basis: basis, SDS: j.Number("sds"), Options: readOptions(j)},
		seat:       seat{across: j.Choice("post_way") == "across", base: j.Number("base_length")},
		selfWeight: j.Switch("self_weight"), sideLoaded: j.Switch("side_loaded"),
		top: j.Number("unbraced"), bottom: j.NumberOr("unbraced_bottom", math.Inf(1)),
		liveLimit: j.Number("live_limit"), totalLimit: j.Number("total_limit"), creep: readCreep(j, given),
	}
	b.notch, err = readNotch(j, &l)
	if err != nil {
		return nil, err
	}
	b.bearings, err = readBearings(j, &l)
	if err != nil {
		return nil, err
	}
	b.plate, err = wood.ReadPlate(j, spec)
	if err != nil {
		return nil, err
	}
	if err := b.readLoads(j); err != nil {
		return nil, err
	}
	if err := b.readBracing(j, spec); err != nil {
		return nil, err
	}
	b.doubtSharing(j, spec)
	return b, spec.RefuseLone(b.widthCarried(j))
}

// widthCarried is the width whose load comes to this member, so far as the inputs tell. Joists bring more than any
// joist carries.
func (b *beam) widthCarried(j *job.Job) float64 {
	if b.spacing == 0 && slices.ContainsFunc(b.carried,
		func(c loading.Carried) bool { return c.Spacing > 0 && !c.IsPost() }) {
		return math.Inf(1)
	}
	return max(b.spacing, j.Number("tributary"))
}

func readOptions(j *job.Job) loading.Options {
	options := loading.ReadSnowOption(j)
	options.ReadHalfDead(j)
	options.ReadWindDeflection(j)
	return options
}

// readCreep returns Kcr of NDS 3.5.2, or zero if creep is not asked for.
func readCreep(j *job.Job, given form) float64 {
	switch {
	case !j.Switch("creep"):
		return 0
	case j.Switch("wet") || given.unseasoned:
		return 2
	}
	return 1.5
}

func (b *beam) readLoads(j *job.Job) error {
	line := loading.Along(j, b.Length)
	even, err := line.Uniform()
	if err != nil {
		return err
	}
	listed, err := line.List("loads")
	if err != nil {
		return err
	}
	b.applied, b.carried = slices.Concat(line.Spread(even), listed), line.Carried
	if len(b.applied) == 0 && !b.selfWeight {
		return job.Blame("dead", "Enter a load: there is nothing to check.")
	}
	if len(b.applied) == 0 {
		j.Warn("no-loads", "The beam carries only its own weight.")
	}
	if err := b.reduce(j, line, even, listed); err != nil {
		return err
	}
	b.readDeck(j, even)
	b.readConcentrated(j)
	line.WarnOfUnits()
	return nil
}

// reduce lowers the uniform live loads for the area that the shortest span or piece carries, where that is asked for.
func (b *beam) reduce(j *job.Job, line *loading.Line, even loads.ByCase, listed []loading.Applied) (err error) {
	full := even
	if loading.ReducesRoofLive(j.Form) {
		even[loads.RoofLive], err = line.ReduceRoofLive(even[loads.RoofLive], b.shortestPiece())
	}
	if err == nil && j.Switch(loading.ReduceLiveField.Name) {
		kll := loading.OnBeam
		if slices.ContainsFunc(b.bays, bay.overhangs) {
			kll = loading.OnCantilever
		}
		even[loads.Live], err = line.ReduceLive(even[loads.Live], b.shortestPiece(), float64(kll))
	}
	if even != full {
		b.unreduced, b.applied = b.applied, slices.Concat(line.Spread(even), listed)
	}
	return err
}
