package wood

import (
	"slices"

	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/nds"
	"kingpost/tables"
)

// NoPlate is the choice of PlateField for a member that rests on something harder.
const NoPlate = "none"

// SoftPlate is the softest of the four species that plates are usually made of.
const SoftPlate = "hem-fir"

// SofterPlate is [SoftPlate], or else a stud's own species if plates of that would crush sooner.
func SofterPlate(edition tables.Edition, species string) string {
	usual, _ := tables.FindLumber(edition, SoftPlate, "no2", tables.Dimension, 6)
	if own, found := tables.FindLumber(edition, species, "no2", tables.Dimension, 6); found && own.FcPerp < usual.FcPerp {
		return species
	}
	return SoftPlate
}

// The inputs of a wood plate beneath a member.
var (
	PlateField = job.Field{
		Name: "plate_species", Label: "Plate beneath", Kind: calc.OneOf, Blank: "Not said",
		Says: StampInSpecies(""),
		Help: "A wall plate or sill is often softer than what stands on it, and crushes first.",
		Vary: func(f job.Field, form *job.Form) job.Field {
			f.Choices = plateChoices(ReadEdition(form))
			return f
		},
	}
	ContinuousPlateField = job.Field{
		Name: "plate_continuous", Label: "Plate runs on past it", Kind: calc.Switch, Default: "no", When: hasPlate,
		Help: "By 3 in or more on both sides, which allows the factor Cb.",
	}
)

func plateChoices(edition tables.Edition) []calc.Choice {
	return cached(offer{list: "plate", edition: edition}, func() []calc.Choice {
		none := calc.Choice{ID: NoPlate, Name: "None: a post, steel or concrete", Aliases: []string{"steel", "concrete"}}
		return slices.Concat([]calc.Choice{none}, SpeciesChoices(edition, tables.Dimension))
	})
}

func hasPlate(form *job.Form) bool {
	return form.Has(PlateField.Name) && form.Choice(PlateField.Name) != NoPlate
}

// Plate is No. 2 lumber, lying flat under a member with its grain along the member's breadth.
type Plate struct {
	*Member
	continuous bool
}

// ReadPlate returns the plate under a member, in the same service. It is nil if there is none.
func ReadPlate(j *job.Job, on *Spec) (*Plate, error) {
	if !hasPlate(j.Form) {
		return nil, nil
	}
	spec := Spec{
		Edition: on.Edition, Method: on.Method, Plies: 1, Species: j.Choice(PlateField.Name), Grade: "no2",
		Service: Service{Wet: on.Service.Wet, Temperature: on.Service.Temperature},
	}
	lumber, err := spec.Member(Nominal(2, 6))
	if err != nil {
		return nil, job.Blame(PlateField.Name, "This species has no No. 2 grade to take a plate's strength from.")
	}
	return &Plate{lumber, j.Switch(ContinuousPlateField.Name)}, nil
}

// Capacity returns what the plate takes under a breadth along its grain and a length across it.
func (p *Plate) Capacity(w *calc.Sheet, breadth, length float64) float64 {
	fromEnd := 0.0
	if p.continuous {
		fromEnd = 3
	}
	fcPerp := p.Adjusted(w, FcPerpX, loads.TenYears)
	return nds.BearingCapacity(w, fcPerp, nds.BearingArea(w, breadth, fromEnd), length, breadth)
}

// Contact describes a face of a member that lies on its side, for the member below to check.
func (m *Member) Contact(face Property, breadth float64) calc.Contact {
	return calc.Contact{Breadth: breadth, Strength: m.Adjusted(nil, face, loads.TenYears) / bearingFormat(m.Method)}
}

// ContactStrength returns F′c⊥ of another member's face, in this one's method.
func (s *Spec) ContactStrength(c calc.Contact) float64 { return c.Strength * bearingFormat(s.Method) }

func bearingFormat(method loads.Method) float64 {
	if method == loads.ASD {
		return 1
	}
	kf, phi := nds.Format(nds.FcPerp)
	return kf * phi
}

// TopBearingValue returns F′c⊥ of the face that the loads stand on. A layup's compression face may be the softer one.
func (m *Member) TopBearingValue(w *calc.Sheet, flat bool) float64 {
	if flat {
		return m.Adjusted(w, FcPerpY, loads.TenYears)
	}
	top := *m
	if m.HasOuterLaminations() {
		bending, _ := m.rows()
		top.Reference[FcPerpX], top.adjusted[FcPerpX] = min(m.Reference[FcPerpX], bending.FcPerpCompression), 0
	}
	return top.Adjusted(w, FcPerpX, loads.TenYears)
}
