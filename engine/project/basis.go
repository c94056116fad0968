package project

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"kingpost/engine"
	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
	"kingpost/engine/units"
)

// OwnBasis is the id of the warning on a member that is not calculated on its project's design basis.
const OwnBasis = "own-basis"

// Basis holds the inputs that every member takes from its project, unless it gives its own.
type Basis struct {
	Edition string `json:"edition,omitempty"`
	Method  string `json:"method,omitempty"`
	Loading string `json:"loading,omitempty"`
}

func (b *Basis) details() []Detail {
	detail := func(field *job.Field, text *string) Detail {
		return Detail{Label: field.Label, Text: text, Input: field.Name, Default: field.Default, Choices: field.Choices}
	}
	return []Detail{detail(&wood.EditionField, &b.Edition), detail(&wood.MethodField, &b.Method), detail(&wood.LoadingField, &b.Loading)}
}

// read sets a detail from a file's text.
func (d Detail) read(text string) error {
	if d.Choices == nil || text == "" {
		*d.Text = text
		return nil
	}
	choice, found := job.Match(d.Choices, units.None, text)
	if !found {
		var ids []string
		for _, c := range d.Choices {
			ids = append(ids, c.ID)
		}
		return errors.New(d.Label + ": " + job.Quote(text) + " is not one of " + strings.Join(ids, ", ") + ".")
	}
	*d.Text = choice.ID
	return nil
}

// Inputs returns what a member is calculated from: its own inputs, and each part of the project's basis that
// it does not give itself and that its calculator offers.
func (p *Project) Inputs(member int) calc.Inputs { return p.Basis.apply(&p.Members[member]).inputs }

// based is a member's inputs under a basis.
type based struct {
	inputs calc.Inputs
	// departures are the labels of the parts of the basis that the member does not follow.
	departures []string
	// loading is the load standard in use, if the calculator has one.
	loading string
}

func (b Basis) apply(m *Member) based {
	out := based{inputs: calc.Inputs{}}
	maps.Copy(out.inputs, m.Inputs)
	delete(out.inputs, snowStandard)
	calculator, found := engine.Find(m.Calculator)
	if !found {
		return out
	}
	details, fields := b.details(), declaredFields(m.Calculator)
	inherits := func(d Detail) bool { return *d.Text != "" && strings.TrimSpace(m.Inputs[d.Input]) == "" }
	for _, d := range details {
		if inherits(d) && findField(fields, d.Input) != nil {
			out.inputs[d.Input] = *d.Text
		}
	}
	varied := calculator.FieldsNamed(out.inputs, details[0].Input, details[1].Input, details[2].Input)
	for _, d := range details {
		want, field := cmp.Or(*d.Text, d.Default), findField(varied, d.Input)
		chosen := d.Default
		if field != nil {
			if chosen = field.Chosen; inherits(d) && (chosen == "" || !field.Applies) {
				delete(out.inputs, d.Input)
				chosen = field.Default
			}
		}
		if d.Input == wood.LoadingField.Name {
			if field == nil && !takesSnow(fields) {
				continue
			}
			out.loading = chosen
		}
		if chosen != want {
			out.departures = append(out.departures, d.Label)
		}
	}
	return out
}

// takesSnow reports that the load standard matters: the standards differ in the level at which they give snow.
func takesSnow(fields []calc.Field) bool {
	return slices.ContainsFunc(fields, func(f calc.Field) bool { return f.Name == "snow" || f.Kind == calc.Loads })
}

func findField(fields []calc.Field, name string) *calc.Field {
	for i := range fields {
		if fields[i].Name == name {
			return &fields[i]
		}
	}
	return nil
}

// calculate runs the member, and says on its result where it leaves the project's basis.
func (b based) calculate(calculator string, options calc.Options) calc.Result {
	r := engine.Calculate(calculator, b.inputs, options)
	if r.OK() && r.Basis != "" && len(b.departures) > 0 {
		message := "Calculated to " + r.Basis + ", which is not the project's basis (" + strings.Join(b.departures, ", ") + ")."
		r.Warnings = append(r.Warnings, calc.Warning{ID: OwnBasis, Message: message})
	}
	return r
}
