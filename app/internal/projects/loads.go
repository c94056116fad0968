package projects

import (
	"maps"
	"slices"
	"strings"

	"kingpost/app/internal/report"
	"kingpost/engine"
	"kingpost/engine/calc"
)

// siteFigures belong to a site, and count as loads in the calculators that require them.
var siteFigures = []string{"ground_snow", "speed", "sds", "sd1", "s1"}

func takesLinks(f calc.Field) bool { return f.Kind == calc.Loads || f.Kind == calc.Links }

func isLoad(f calc.Field) bool {
	if f.Name == "weights" || f.Required && slices.Contains(siteFigures, f.Name) {
		return true
	}
	return takesLinks(f) || f.Kind == calc.Quantity && slices.Contains(report.LoadNames, f.Name)
}

// withoutLoads returns the inputs with no load among them, nor the width over which the example's acted.
func withoutLoads(c engine.Calculator, inputs calc.Inputs) calc.Inputs {
	inputs = maps.Clone(inputs)
	for _, f := range c.Fields(inputs) {
		if isLoad(f) || f.Name == "tributary" && !f.Required {
			delete(inputs, f.Name)
		}
	}
	return inputs
}

// unloaded reports that a member has no load, though its calculator is one that needs some.
func unloaded(c engine.Calculator, fields []calc.Field) bool {
	if slices.ContainsFunc(fields, func(f calc.Field) bool { return (isLoad(f) || f.Name == "layers") && f.Changed }) {
		return false
	}
	example := c.Example()
	return slices.ContainsFunc(fields, func(f calc.Field) bool {
		return isLoad(f) && f.Applies && example[f.Name] != "" && (f.Default == "" || f.Default == "0")
	})
}

// leftovers returns the loads of the example, or of a preset, that a member still has although it carries others, which adds the two.
func leftovers(c engine.Calculator, fields []calc.Field, inputs calc.Inputs) (left []calc.Field) {
	linked := func(f calc.Field) bool { return takesLinks(f) && strings.Contains(inputs[f.Name], ":") }
	if !slices.ContainsFunc(fields, linked) {
		return nil
	}
	sharedWith := func(source calc.Inputs) (same []calc.Field, all bool) {
		all = true
		for _, f := range fields {
			if !isLoad(f) || linked(f) || source[f.Name] == "" {
				continue
			}
			if kept := inputs[f.Name] == source[f.Name]; kept && f.Changed {
				same = append(same, f)
			} else if !kept {
				all = false
			}
		}
		return same, all
	}
	left, _ = sharedWith(c.Example())
	// Among so many presets one figure may match by chance, so a preset counts only if all its loads are there.
	for _, preset := range c.Presets() {
		if same, all := sharedWith(preset.Sets); all && len(same) > len(left) {
			left = same
		}
	}
	return left
}
