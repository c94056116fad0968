package spans

import (
	"math"

	"kingpost/engine/internal/formula"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/loading"
	"kingpost/engine/internal/wood"
	"kingpost/engine/loads"
	"kingpost/engine/units"
	"kingpost/tables"
)

var (
	slopedLength = formula.Formula{
		Label: "Length along the slope", Def: "L_s(L, F) = L * sqrt(1 + (F / 12)^2)", Unit: units.FeetInches,
	}
	deadOnPlan = formula.Formula{
		Label: "Dead load on the level", Def: "D(D_s, F) = D_s * sqrt(1 + (F / 12)^2)", Unit: units.PSF,
	}
)

// readRafter applies what is particular to a rafter: its slope, a raised tie, and the old wind adjustment.
func readRafter(j *job.Job, s *joists) (pitch float64, err error) {
	pitch = j.Number("pitch")
	s.tied = isTied(j)
	doubtSteeperSnow(j)
	sloped := j.Switch("slope_adjustment") || j.Switch("dead_on_slope") || j.Has("wind_speed")
	if sloped && !j.Has("pitch") {
		return 0, job.Blame("pitch", "The slope and wind options need the pitch.")
	}
	if sloped || j.Choice("tie_height") != "0" {
		j.Sheet.Heading("Rafter adjustments")
	}
	if j.Switch("dead_on_slope") {
		s.area[loads.Dead] = deadOnPlan.Apply(j.Sheet, s.area[loads.Dead], pitch)
	}
	if j.Switch("slope_adjustment") {
		share, err := loading.ReduceRoofLive(j.Sheet, "slope_adjustment", s.area[loads.RoofLive], 0, pitch)
		if err != nil {
			return 0, err
		}
		s.area[loads.RoofLive] *= share
	}
	for _, tie := range tables.RafterTies() {
		if tie.HeightRatio == j.Choice("tie_height") {
			s.factor = j.Sheet.Given("Span factor for ties at "+j.ChoiceName("tie_height"), "k_tie", tie.Factor,
				units.None, "ASD Manual 2001 Table 7.12")
		}
	}
	if s.factor < 0.7 {
		j.Warn("raised-tie", "With ties this high, the rafters may spread more than ¾ in at the walls.")
	}
	if j.Has("wind_speed") {
		wind, err := rafterWind(j, pitch)
		s.factor *= wind
		return pitch, err
	}
	return pitch, nil
}

// rafterWind takes the lesser of the two printed pitches that lie either side, since the table jumps.
func rafterWind(j *job.Job, pitch float64) (float64, error) {
	below, _ := tables.RafterWind(int(math.Floor(pitch)), j.Choice("wind_speed"))
	above, listed := tables.RafterWind(int(math.Ceil(pitch)), j.Choice("wind_speed"))
	if !listed {
		return 0, job.Blame("pitch", "The wind adjustment is tabulated only up to 12:12.")
	}
	factor := min(below, above)
	if j.Choice("exposure") == "c" {
		factor *= 0.8
	}
	j.Assume("The wind adjustment is for a gable roof, and was tabulated for 20 psf of roof live load.")
	return j.Sheet.Given("Span factor for wind, times 0.8 in Exposure C, and at most 1", "k_wind", min(1, factor),
		units.None, "ASD Manual 2001 Table 7.12"), nil
}

// isTied reads the ridge. Unless it is said, rafters have a ridge beam only if a member of the project carries them.
func isTied(j *job.Job) bool {
	if j.Has("ridge") {
		return j.Choice("ridge") == "board"
	}
	return j.Choice("tie_height") != "0" || !j.IsCarried(2) && !wood.Is(wood.IJoistID)(j.Form)
}
