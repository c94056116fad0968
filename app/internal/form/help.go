package form

import (
	"strings"

	"kingpost/engine/units"
)

// helpIn adds SI to the loads and strengths that a help text suggests, since the box beside it then takes SI.
func helpIn(system units.System, help string) string {
	if system != units.SI {
		return help
	}
	words := strings.Split(help, " ")
	for i := 1; i < len(words); i++ {
		symbol := strings.TrimRight(words[i], ".,:")
		for _, unit := range [...]units.Unit{units.PSF, units.PSI, units.Pounds} {
			if symbol != unit.Symbol(units.US) {
				continue
			}
			figure, err := unit.Parse(words[i-1])
			if err != nil {
				continue
			}
			metric := unit.Format(figure, system)
			if i > 2 && words[i-2] == "to" {
				if least, err := unit.Parse(words[i-3]); err == nil {
					metric = unit.Figure(least, system) + " to " + metric
				}
			}
			words[i] = symbol + " (" + metric + ")" + words[i][len(symbol):]
		}
	}
	return strings.Join(words, " ")
}
