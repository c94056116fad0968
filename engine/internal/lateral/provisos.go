package lateral

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// small writes a small length as the trade does.
func small(j *job.Job, length float64) string {
	if j.System() == units.SI {
		return j.Show(length, units.Inches)
	}
	return units.Fraction(length) + " in"
}

// warned spares the trial of a reading that the wall has given no warning of, and which so changes nothing.
func warned(j *job.Job, id string) bool {
	return slices.ContainsFunc(j.Warnings, func(w calc.Warning) bool { return w.ID == id })
}

func insideFace(j *job.Job) []job.Reading {
	if !warned(j, "hold-down-face") {
		return nil
	}
	return []job.Reading{
		{Sets: calc.Inputs{"hold_down_inside": "yes"}, Provided: "no hold-down is on the inside face of its post"},
	}
}

// stifferPanels matters where two faces share the shear by their stiffness.
func stifferPanels(j *job.Job) []job.Reading {
	if !hasTwoFaces(j.Form) {
		return nil
	}
	return []job.Reading{{Sets: calc.Inputs{"construction": "osb"}, Provided: "the panels are plywood, not OSB"}}
}

func shorterLeverArm(j *job.Job) []job.Reading {
	readings := job.UpTo("hold_down_offset", 6, 0.25, func(greatest float64) string {
		if greatest == 0 {
			return "the hold-downs and posts lose none of the lever arm"
		}
		return "the hold-downs and posts lose at most " + small(j, greatest) + " of the lever arm"
	})
	readings[0].Heavier, readings[0].Provided = true, "the hold-downs and posts are at the very ends of the wall"
	return readings
}

// lowSeismic reports Seismic Design Categories A to C, where ρ is 1 and SDS is under 0.5.
var lowSeismic = job.Is("seismic_category", "a", "b", "c")

func usualSDS(j *job.Job) float64 {
	if last, _ := readSheathing(j.Form).lastCategory(); lowSeismic(j.Form) || last < "d" {
		return 0.45
	}
	return 1.5
}

func verticalShaking(j *job.Job) []job.Reading {
	if !warned(j, "vertical-seismic") {
		return nil
	}
	return job.UpTo("sds", usualSDS(j), 0.05, func(greatest float64) string {
		return "SDS is at most " + units.Digits(greatest, 3)
	})
}

func littleRedundancy(j *job.Job) []job.Reading {
	if last, _ := readSheathing(j.Form).lastCategory(); lowSeismic(j.Form) || last < "d" {
		return nil
	}
	return []job.Reading{{
		Sets: calc.Inputs{"redundancy": "1.3"}, Heavier: true,
		Provided: "the redundancy factor ρ is 1, or is already in the shear",
	}}
}

func higherCategory(j *job.Job) []job.Reading {
	if !warned(j, "seismic-system") {
		return nil
	}
	_, allowed := readSheathing(j.Form).lastCategory()
	return []job.Reading{{Provided: "the building is in Seismic Design Category " + allowed}}
}

func looserHoldDowns(j *job.Job) []job.Reading {
	if !j.Has("drift_limit") && !j.Has("wind_drift_limit") {
		return nil
	}
	return job.UpTo("anchor_movement", 0.25, 1.0/32, func(greatest float64) string {
		if greatest == 0 {
			return "the hold-downs hardly move, or the wall would drift too far"
		}
		return "each hold-down moves at most " + small(j, greatest)
	})
}

// turnedPost is for a timber that may stand in a wall as thin as its narrow side.
func turnedPost(j *job.Job) []job.Reading {
	size, err := wood.ParseNominal(j.Choice("chord_size"))
	if err != nil || j.Count("chord_plies") > 1 || size.Thickness < 4 || size.Thickness == size.Width {
		return nil
	}
	return []job.Reading{{
		Sets:     calc.Inputs{"stud_size": wood.Nominal(2, size.Thickness).ID()},
		Provided: "the wall is as thick as the wide side of its " + size.ID() + " posts",
	}}
}

// doubled reads a member of no given size as two pieces of the narrowest usual 2x, and names the least that hold.
// The prefix is that of its inputs, and aside keeps other checks out of the trial.
func doubled(j *job.Job, prefix, subject, narrowest string, aside calc.Inputs) job.Reading {
	as := func(size string, plies int) calc.Inputs {
		sets := calc.Inputs{prefix + "_size": size, prefix + "_plies": strconv.Itoa(plies)}
		maps.Copy(sets, aside)
		return sets
	}
	sizes := []string{cmp.Or(narrowest, "2x4")}
	if narrowest == "" {
		sizes = append(sizes, "2x6", "2x8")
	}
	first := 2
	if typed, err := strconv.Atoi(j.Typed(prefix + "_plies")); err == nil && typed >= 1 && typed <= mostPlies {
		first = typed
	}
	return job.Reading{Sets: as(sizes[0], first), Find: func(holds job.Trial) string {
		var options []string
		fewest := mostPlies + 1
		for _, size := range sizes {
			plies := int(job.Least(1, mostPlies+1, 1, func(plies float64) bool { return holds(as(size, int(plies))) }))
			if plies < fewest {
				options, fewest = append(options, "("+strconv.Itoa(plies)+") "+size), plies
			}
			if fewest == 2 || len(options) == 2 {
				break
			}
		}
		if len(options) == 0 {
			return subject + " is stronger than five plies of " + sizes[len(sizes)-1]
		}
		return subject + " is at least " + strings.Join(options, " or ")
	}}
}

// lightPosts tries usual end posts for their strength and then, in an earthquake, stout ones for drift.
func lightPosts(j *job.Job) []job.Reading {
	aside := calc.Inputs{}
	if j.Has("openings") && !j.Has("collector_size") && !j.Has("stud_size") {
		aside = calc.Inputs{"collector_size": "4x12", "collector_plies": "10"}
	}
	if !isSeismic(j.Form) {
		return []job.Reading{doubled(j, "chord", "each end post", j.Choice("stud_size"), aside)}
	}
	loose := calc.Inputs{"drift_limit": "5"}
	maps.Copy(loose, aside)
	readings := []job.Reading{doubled(j, "chord", "each end post", j.Choice("stud_size"), loose)}
	stout := calc.Inputs{"chord_size": cmp.Or(j.Choice("stud_size"), "2x6"), "chord_plies": strconv.Itoa(mostPlies)}
	maps.Copy(stout, loose)
	if !j.Holds(stout) {
		return readings
	}
	stout["drift_limit"], stout["anchor_movement"] = "", cmp.Or(j.Typed("anchor_movement"), "1/8")
	return append(readings, job.Reading{
		Sets: stout, Provided: "the wall is stiffer than plywood on usual hold-downs, which would drift too far",
	})
}

// softerPlate is for a treated sill, which is often Hem-Fir whatever the studs are.
func softerPlate(j *job.Job) []job.Reading {
	if !hasChords(j.Form) && !j.Has("sill_bolt") {
		return nil
	}
	return []job.Reading{
		{
			Sets:     calc.Inputs{"plate_species": "hem-fir"},
			Provided: "the bottom plate is " + j.ChoiceName("species") + " too",
		},
	}
}

func lightChords(j *job.Job) []job.Reading {
	return []job.Reading{doubled(j, "chord", "each chord", "", nil)}
}

func lightCollector(j *job.Job) []job.Reading {
	if j.Declares("stud_size") && (j.Has("stud_size") || hasChords(j.Form)) {
		return nil
	}
	return []job.Reading{doubled(j, "collector", "the collector", "", nil)}
}

// longestLumber is the longest piece that yards usually stock.
const longestLumber = 20 * 12

func splicedChords(j *job.Job) []job.Reading {
	if !j.Has("deflection_limit") || j.Number("span") <= longestLumber {
		return nil
	}
	return []job.Reading{
		{
			Sets:     calc.Inputs{"splice_spacing": "16", "splice_slip": "1/32"},
			Provided: "the splices of the chords do not slip",
		},
	}
}

// diaphragmForce doubts a link to a level's seismic force, which may be less than its diaphragm must take.
func diaphragmForce(j *job.Job) []job.Reading {
	for _, s := range j.Sources("line_load") {
		own := s.Other(strings.Replace(s.Name, "force_", "diaphragm_", 1))
		if own.Base > s.Base*(1+1e-9) {
			link := s.Link.Member + ":" + own.Name
			return []job.Reading{{
				Sets: calc.Inputs{"line_load": link},
				Provided: "it need not take the diaphragm force of ASCE 7 12.10.1.1 (" + link + " is " +
					j.Show(own.Base, own.Unit) + ")",
			}}
		}
	}
	return nil
}
