package jobs

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

const (
	foot      = 12
	loadsFold = "Other loads"
	yes, no   = "yes", "no"
)

// leftToMembers is the Worse of a field whose provisos are found by the members that it is passed on to.
func leftToMembers(*job.Job) []job.Reading { return nil }

// borrow takes another calculator's fields, in the order named.
func borrow(from *job.Calculator, names ...string) (fields []job.Field) {
	for _, name := range names {
		field := from.Fields[slices.IndexFunc(from.Fields, func(f job.Field) bool { return f.Name == name })]
		if field.Worse != nil {
			field.Worse = leftToMembers
		}
		fields = append(fields, field)
	}
	return fields
}

func lengthField(name, label, help string, least, most float64) job.Field {
	return job.Field{
		Name: name, Label: label, Help: help, Kind: calc.Quantity, Unit: units.Feet, Min: least, Max: most, Required: true,
	}
}

func areaLoadField(name, label, help, usual string, least float64) job.Field {
	return job.Field{
		Name: name, Label: label, Help: help, Kind: calc.Quantity, Unit: units.PSF, Min: least, Max: 300, Default: usual,
		Fold: loadsFold,
	}
}

// usually gives a field a default.
func usually(field job.Field, text string) job.Field {
	field.Default, field.Required = text, false
	return field
}

var (
	groundSnowField = job.Field{
		Name: "ground_snow", Label: "Ground snow load", Kind: calc.Quantity, Unit: units.PSF, Max: 400, Required: true,
		Help: "From the building department. 0 where it never snows.",
	}
	eaveField = job.Field{
		Name: "eave", Label: "Eave overhang", Kind: calc.Quantity, Unit: units.Feet, Min: 0.1, Max: 6, OrZero: true, Default: "2",
		Help: "How far the roof runs past the wall, on the level.",
	}
	basisFields = []job.Field{currentEditions(), wood.LoadingField}
)

// currentEditions leaves out those that are only for assessing what is already built.
func currentEditions() job.Field {
	field := wood.EditionField
	field.Help, field.Vary = "The one that the building code adopts.", nil
	field.Choices = slices.DeleteFunc(slices.Clone(field.Choices), func(c calc.Choice) bool { return c.ID < "2018" })
	return field
}

// livedOn is the least live load of a deck or a living room, from IRC Table R301.5.
var livedOn = units.PSF.Base(40)

// floorLiveField keeps a job from passing outright on less live load than the code gives the floors of a house. The
// reading is not tried, since the job would only choose larger sizes and pass again.
func floorLiveField(name, label, help string, least float64) job.Field {
	field := areaLoadField(name, label, help, "40", least)
	field.Ambiguous = true
	field.Worse = func(j *job.Job) []job.Reading {
		if j.Number(name) > livedOn-1e-9 {
			return nil
		}
		return []job.Reading{{Provided: "the code allows a live load of " + j.Show(j.Number(name), units.PSF) +
			" here, where the IRC asks for " + j.Show(livedOn, units.PSF)}}
	}
	return field
}
