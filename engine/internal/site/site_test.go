package site

import (
	"fmt"
	"math"
	"testing"

	"kingpost/engine/internal/job"
	"kingpost/engine/internal/trial"
)

// figures are values worked by hand from the clause, each to four figures.
type figures map[string]float64

func expect(t *testing.T, c *job.Calculator, query string, want figures) trial.Outcome {
	t.Helper()
	o := trial.Run(t, c, query)
	for name, number := range want {
		trial.Near(t, query+": "+name, o.Number(name), number, 1e-3*math.Abs(number)+1e-9)
	}
	return o
}

func TestUniformSnowIsTheGreatestOfItsCases(t *testing.T) {
	const warm = "ce=1&ct=1&"
	for query, want := range map[string]figures{
		"ground_snow=25":                                {"sloped_snow_psf": 17.5, "snow_psf": 20},
		"ground_snow=25&pitch=4":                        {"snow_psf": 17.5, "minimum_snow_psf": 0},
		"ground_snow=10":                                {"rain_on_snow_psf": 5, "snow_psf": 12},
		"ground_snow=10&pitch=1":                        {"rain_on_snow_psf": 0, "snow_psf": 10},
		"ground_snow=10&pitch=0.25":                     {"snow_psf": 12},
		"ground_snow=20&risk_category=iv":               {"snow_psf": 24},
		"ground_snow=20&loading=asce7-22":               {"rain_on_snow_psf": 8, "snow_psf": 22},
		"ground_snow=40&loading=asce7-22":               {"snow_psf": 30},
		"ground_snow=25&local_minimum=30":               {"snow_psf": 30, "eave_snow_psf": 35},
		"ground_snow=0&pitch=4":                         {"snow_psf": 0, "peak_snow_psf": 0},
		"ground_snow=40&pitch=50 deg":                   {"cs": 0.5},
		"ground_snow=40&pitch=12&slippery=y":            {"cs": 0.625},
		"ground_snow=40&pitch=12&slippery=y&r_value=30": {"cs": 25.0 / 65},
		"ground_snow=10&pitch=0.25&eave_to_ridge=30":    {"snow_psf": 10},
	} {
		expect(t, &Snow, warm+query, want)
	}
}

func TestUnbalancedSnow(t *testing.T) {
	const roof = "ground_snow=30&ce=1&ct=1&"
	for query, want := range map[string]figures{
		"pitch=7:12&eave_to_ridge=14&framing=rafters": {"unbalanced_snow_psf": 30, "unbalanced_surcharge_psf": 0},
		"pitch=7.1&eave_to_ridge=14":                  {"unbalanced_snow_psf": 21 * (70 - 30.61) / 40},
		"pitch=4&roof=monoslope":                      {"unbalanced_snow_psf": 21},
		// hd = 0.43 × 30^⅓ × 40^¼ − 1.5 = 1.860 ft, γ = 17.9 pcf and S = 3.
		"pitch=4&eave_to_ridge=30": {
			"unbalanced_surcharge_psf": 19.22, "unbalanced_length_ft": 8.592, "windward_slope_psf": 6.3, "peak_snow_psf": 40.22,
		},
		// The fetch is taken as 20 ft, where hd = 1.435 ft, and the surcharge stops at the eave.
		"pitch=1&eave_to_ridge=10&framing=trusses": {"unbalanced_surcharge_psf": 7.417, "unbalanced_length_ft": 10},
	} {
		expect(t, &Snow, roof+query, want)
	}
	if !trial.Run(t, &Snow, roof+"pitch=4").Warns("unbalanced-width") {
		t.Error("a roof of unknown width is taken as narrow without a word")
	}
}

func TestDriftsAndSlidingSnow(t *testing.T) {
	// ps = 21 psf, γ = 17.9 pcf and hb = 1.173 ft. From 100 ft of roof hd is 3.519 ft.
	const roof = "ground_snow=30&ce=1&ct=1&lower_length=100&"
	for query, want := range map[string]figures{
		"step=10&upper_length=100":  {"leeward_drift_psf": 63.0, "leeward_drift_ft": 14.08, "windward_drift_psf": 47.25, "peak_snow_psf": 84},
		"step=4&upper_length=100":   {"leeward_drift_psf": 50.6, "leeward_drift_ft": 17.53},
		"step=2&upper_length=100":   {"leeward_drift_psf": 14.8, "leeward_drift_ft": 6.615},
		"step=1.3&upper_length=100": {"leeward_drift_psf": 0, "drift_ft": 0},
		"step=10&upper_length=3":    {"leeward_drift_psf": 20.07},
		"parapet=5":                 {"parapet_drift_psf": 47.25, "parapet_drift_ft": 10.56},
		"step=10&upper_length=40&upper_eave_to_ridge=20&upper_pitch=3": {"sliding_psf": 11.2},
		"step=10&upper_length=40&upper_eave_to_ridge=20&upper_pitch=2": {"sliding_psf": 0},
	} {
		expect(t, &Snow, roof+query, want)
	}
}

const house = "speed=115&exposure=c&width=28&length=44&story_heights=10;9&pitch=6&"

func TestWind(t *testing.T) {
	// A flat roof 15 ft high in Exposure C has Kz = 0.8489, and at 115 mph qh = 24.43 psf.
	const box = "speed=115&exposure=c&width=40&length=40&story_heights=15&"
	for query, want := range map[string]figures{
		"":                  {"across_1_lb": 8098, "across_0_lb": 8098, "roof_1p_psf": -26.38, "roof_3_psf": -82.57, "roof_positive_psf": 16},
		"enclosure=partial": {"wall_4_psf": -37.62, "across_1_lb": 8098},
		"elevation=5000":    {"ke": 0.8344, "qh_kd_psf": 20.38},
		"speed=80":          {"across_total_lb": 16 * 40 * 15, "wall_4_psf": -16},
		// 2.5 × q at 18 ft, which is 25.38 psf, on 3 × 40 ft.
		"parapet=3": {"across_1_lb": 8098 + 7615},
		// Cp is −0.9, −0.5 and −0.3 over 15, 15 and 10 ft.
		"area=10": {"uplift_lb": -24.43 * 40 * (0.85*(13.5+7.5+3) + 0.18*40), "roof_uplift_psf": -23.09},
		// K1 = 0.85 × 0.4, K2 = 1 − 50/800 and K3 = e^(−2.5 × 15/200).
		"topography=escarpment&hill_height=80&hill_length=200&crest_distance=50": {"kzt": 1.598},
		// Lh is taken as 2H: K1 = 1.05 × 0.5, K2 = 1 − 100/300 and K3 = e^(−4 × 15/200).
		"topography=hill&hill_height=100&hill_length=100&crest_distance=-100": {"kzt": 1.586},
		"topography=hill&hill_height=30&hill_length=200&crest_distance=0":     {"kzt": 1},
	} {
		expect(t, &Wind, box+query, want)
	}
	gable := trial.Run(t, &Wind, house)
	if gable.Number("roof_3e_psf") != gable.Number("roof_3r_psf") || gable.Number("roof_2_psf") != gable.Number("roof_2n_psf") {
		t.Error("the corners from 20° to 27°, and a divided zone as a whole, take the worse line")
	}
}

// The formula of Table 26.10-1 against the figures that the table prints, which are rounded to 0.01.
func TestKzFollowsThePrintedTable(t *testing.T) {
	for height, printed := range map[int][3]float64{15: {0.57, 0.85, 1.03}, 30: {0.70, 0.98, 1.16}, 60: {0.85, 1.13, 1.31}} {
		for i, exposure := range "bcd" {
			o := trial.Run(t, &Wind, fmt.Sprintf("%spitch=0&story_heights=%d&exposure=%c", house, height, exposure))
			trial.Near(t, fmt.Sprint("Kz at ", height), o.Number("kz"), printed[i], 0.007)
		}
	}
}

const quake = "sds=1&sd1=0.6&s1=0.5&story_heights=10;9&weights=40000;28000&"

func TestSeismic(t *testing.T) {
	const byArea = "weights=&level_loads=20;15&areas=1000&wall_load=10&wall_length=130&"
	for query, want := range map[string]figures{
		"":                                       {"cs": 1 / 6.5, "rho": 1.3, "ev": 0.2, "shear_1_lb": 68000 / 6.5, "drift_limit_1_in": 2.4},
		"sds=0.4&sd1=0.15&s1=0.1":                {"rho": 1},
		"sds=0.3&sd1=0.2&s1=0.1":                 {"rho": 1.3},
		"system=other-panels":                    {"cs": 0.5},
		"sd1=0.1":                                {"cs": 0.08453},
		"sd1=0.1&site_class=d":                   {"cs": 0.1268},
		"sd1=0.01":                               {"cs": 0.044},
		"sd1=0.01&s1=0.7":                        {"cs": 0.35 / 6.5},
		byArea:                                   {"weight_1_lb": 32350, "weight_2_lb": 20850},
		byArea + "flat_snow=30":                  {"weight_2_lb": 20850},
		byArea + "flat_snow=50":                  {"weight_1_lb": 32350, "weight_2_lb": 30850},
		byArea + "flat_snow=50&loading=asce7-22": {"weight_2_lb": 28350},
	} {
		expect(t, &Seismic, quake+query, want)
	}
	for query, want := range map[string]string{
		"sds=0.1&sd1=0.05&s1=0.04": "A", "sds=0.2&sd1=0.05&s1=0.04": "B", "sds=0.2&sd1=0.05&s1=0.04&risk_category=iv": "C",
		"s1=0.75": "E", "s1=0.75&risk_category=iv": "F",
	} {
		if subject := trial.Run(t, &Seismic, quake+query).Answer.Subject; subject[len(subject)-1:] != want {
			t.Errorf("%s: %s, want %s", query, subject, want)
		}
	}
}

// The sheet says that the limits are reported. They are 0.02 of 9 ft and of 10 ft.
func TestTheDriftLimitsStandBesideTheSeismicForces(t *testing.T) {
	table := trial.Run(t, &Seismic, quake).Views[0].Build().Tables[0]
	last := len(table.Columns) - 1
	if table.Columns[last] != "Drift limit (in)" || table.Rows[0][last].Text != "2.16" || table.Rows[1][last].Text != "2.4" {
		t.Errorf("the table is %+v", table)
	}
}

func TestWallLinesTakeTheStoryAbove(t *testing.T) {
	const level = "force=4000&length=40&lines=0;10;40&"
	expect(t, &WallLines, level+"above=100;200;300", figures{"line_1_lb": 600, "line_2_lb": 2200, "line_3_lb": 1800})
	offset := expect(t, &WallLines, level+"above=900;600&above_lines=0;20", figures{"line_1_lb": 1400, "line_2_lb": 2400, "line_3_lb": 1700})
	if !offset.Warns("offset-line") || !trial.Run(t, &WallLines, level+"lines=0;30").Warns("cantilever") {
		t.Error("an offset line and a cantilever must each be warned of")
	}
}

func TestAreaLoads(t *testing.T) {
	for query, want := range map[string]figures{
		"dead=15&snow=30":                                    {"dead_psf": 15, "live_psf": 0, "roof_live_psf": 0, "snow_psf": 30},
		"use=roof&dead=12&pitch=9":                           {"dead_psf": 15, "roof_live_psf": 20, "live_limit": 240, "total_limit": 180},
		"use=roof&dead=12&finish=none":                       {"live_limit": 180, "concentrated_lb": 300},
		"use=sleeping&layers=2; Tile 6 psf; 0.1 kPa":         {"dead_psf": 10.089, "live_psf": 30, "live_limit": 360},
		`layers=5/8" drywall; plywood 3/4; asphalt-shingles`: {"dead_psf": 2.75 + 2.4 + 2},
		`layers=2x10 @ 16" o.c.; 2x6 rafters at 24`:          {"dead_psf": 2.602 + 1.031},
		"use=office&dead=20&partitions=yes&area=100":         {"live_psf": 65, "weight_lb": 3000},
		"use=storage&dead=20":                                {"seismic_psf": 51.25},
		"use=wall&dead=12&height=9&finish=plaster":           {"dead_plf": 108, "live_limit": 360, "total_limit": 0},
	} {
		expect(t, &AreaLoad, query, want)
	}
	if !trial.Run(t, &AreaLoad, "use=living&dead=10&live=30").Warns("below-code") {
		t.Error("a live load under the code's passes without a word")
	}
}

func TestWhatIsOutsideAMethodIsRefusedByName(t *testing.T) {
	const roof, lines = "ground_snow=30&", "force=1000&length=80&lines=0;80&"
	for c, refusals := range map[*job.Calculator]map[string]string{
		&Snow: {
			roof + "roof=dome": "roof", roof + "exposure=alaska&roof_exposure=sheltered": "roof_exposure",
			roof + "step=4&lower_length=20": "upper_length", roof + "pitch=4&framing=trusses": "eave_to_ridge",
			roof + "loading=asce7-22&parapet=4&lower_length=20": "winter_wind", "ground_snow=-1": "ground_snow",
		},
		&Wind: {
			house + "roof=hip": "roof", house + "roof=monoslope": "roof", house + "enclosure=open": "enclosure",
			house + "pitch=13": "pitch", house + "story_heights=30;28": "story_heights", house + "parapet=2": "parapet",
			house + "width=4": "width", house + "topography=hill": "hill_height",
		},
		&Seismic: {
			quake + "weights=40000": "weights", quake + "weights=40000;0": "weights", quake + "weights=": "weights",
			quake + "site_class=f": "site_class", quake + "story_heights=40;30": "story_heights",
			quake + "system=other-panels&s1=0.8": "system", quake + "system=other-panels&r=6.5": "r",
		},
		&WallLines: {
			lines + "lines=40": "lines", lines + "lines=40;0": "lines", lines + "lines=0;90": "lines", lines + "lines=0;40": "lines",
			lines + "above=500": "above", lines + "lines=5;80&above=500&above_lines=0": "above_lines",
		},
		&AreaLoad: {
			"use=roof": "layers", "layers=thatch": "layers", "layers=plywood": "layers", "layers=plywood 2": "layers", "layers=-3": "layers",
		},
	} {
		for query, field := range refusals {
			trial.Refused(t, c, query, field)
		}
	}
}
