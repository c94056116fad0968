package site

import (
	"strings"

	"kingpost/engine/internal/job"
	"kingpost/engine/units"
)

var asStoryShear = strings.NewReplacer("across_", "across_shear_", "along_", "along_shear_", "force_", "shear_", "diaphragm_", "shear_")

// missingStories is the story's shear over what the lines carry, where the force is linked and some of what is above
// is left out. Otherwise it is 1.
func missingStories(j *job.Job, lines []wallLine) float64 {
	const rounding = 1.01
	carried := 0.0
	for _, l := range lines {
		carried += l.force
	}
	for _, s := range j.Sources("force") {
		shear := s.Other(asStoryShear.Replace(s.Name)).Base
		if carried <= 0 || shear <= rounding*carried {
			continue
		}
		j.Warn("story-above", "The story above is left out"+job.TextIf(j.Has("above"), " in part")+". With it, these lines carry "+
			j.Show(shear, units.Pounds)+" in all. Give all its forces too.")
		return shear / carried
	}
	return 1
}

// leverage is what an end line gains if it and the next hold the moment of the cantilever beyond it.
func leverage(lines []wallLine, i int, load float64) float64 {
	var cantilever, backSpan float64
	switch l := lines[i]; i {
	case 0:
		cantilever, backSpan = l.at, lines[1].at-l.at
	case len(lines) - 1:
		cantilever, backSpan = l.to-l.at, l.at-lines[i-1].at
	}
	if cantilever <= onLine {
		return 0
	}
	return load * cantilever * cantilever / 2 / backSpan
}

// doubtedLine is a line's force under the worse readings, with the stem of its value's name and the clause under which
// a wall need not take it. That is empty if there is no doubt.
type doubtedLine struct {
	force        float64
	stem, unless string
}

func worseLine(force, stacking, leverage float64) doubtedLine {
	const noStory, crossWalls = "no story above bears on its wall line", "the cross walls take the moment of the diaphragm's cantilever"
	worse := stacking * (force + leverage)
	switch {
	case stacking > 1 && leverage > 0:
		return doubtedLine{worse, "stacked", noStory + ", and " + crossWalls}
	case stacking > 1:
		return doubtedLine{worse, "stacked", noStory}
	case leverage > 0:
		return doubtedLine{worse, "levered", crossWalls}
	}
	return doubtedLine{}
}
