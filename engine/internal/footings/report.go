package footings

import (
	"kingpost/engine/calc"
	"kingpost/engine/figure"
	"kingpost/engine/internal/footings/aci318"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/units"
	"kingpost/tables"
)

func (s *site) report(j *job.Job, b block, g ground, c *slab) {
	perFoot := job.TextIf(s.shape == strip, ", per foot")
	j.Report("width_in", "Width", b.width, units.Inches)
	j.Report("thickness_in", "Thickness", b.thickness, units.Inches)
	// With vertical shaking, a lesser load may press harder on the soil, since it adds to the footing's own weight.
	greatest := 0.0
	for _, each := range s.service {
		greatest = max(greatest, each.force)
	}
	j.Report("load_lb", "Service load"+perFoot, greatest, units.Pounds)
	j.Report("weight_lb", "Footing"+job.TextIf(s.depth > 0, " and soil")+perFoot, g.weight, units.Pounds)
	j.Report("soil_pressure_psf", "Soil pressure", g.pressure, units.PSF)
	j.Report("moment_lbft", "Factored moment"+perFoot, c.bending.demand, units.PoundFeet)
	j.Report("volume_ft3", "Concrete"+perFoot, g.area*b.thickness+b.under(s.post)*s.stem, units.CubicFeet)
	j.Report("soil_psf", "", s.soil, units.PSF)
	if spare := s.soil - g.weight/g.area; spare > 0 {
		j.Report("area_needed_ft2", "", g.service.force/spare, units.SquareFeet)
	}
	j.Report("factored_pressure_psf", "", c.pressure, units.PSF)
	j.Report("moment_capacity_lbft", "", c.bending.capacity, units.PoundFeet)
	j.Report("shear_lb", "", c.shear.demand, units.Pounds)
	j.Report("shear_capacity_lb", "", c.shear.capacity, units.Pounds)
	j.Report("bearing_capacity_lb", "", c.bearing.capacity, units.Pounds)
	if s.shape != strip {
		section := c.perimeter * c.punchingDepth
		j.Report("punching_lb", "", c.punching.demand, units.Pounds)
		j.Report("punching_depth_in", "", c.punchingDepth*c.punching.ratio(), units.Inches)
		j.Report("punching_psi", "", c.punching.demand/section, units.PSI)
		j.Report("punching_capacity_psi", "", c.punching.capacity/section, units.PSI)
	}
	if c.mat != nil {
		j.Report("development_in", "Development length", c.mat.development, units.Inches)
	}
	grounded := s.forces.Reaction()
	grounded.Least[loads.Dead] += g.weight
	grounded.Greatest[loads.Dead] += g.weight
	if s.shape == strip {
		grounded.Spacing = foot
	}
	j.Grounded = &grounded
	j.Report("dead_lb", "", s.forces.Greatest[loads.Dead], units.Pounds)
}

func (s *site) describe(j *job.Job, b block, g ground, c *slab) {
	subject := "Plain concrete"
	if s.bars != nil {
		subject = "With " + s.bars.name(j) + ","
	}
	j.Answer = calc.Answer{
		Headline: b.name(j), Subject: subject + " on soil that bears " + j.Show(s.soil, units.PSF), Detail: j.Governs(),
		Caption: "Size of footing",
	}
	if !j.Has("width") && !j.Failing() {
		j.Answer.Subject = "The smallest that works. " + j.Answer.Subject
	}
	if c.unused != "" {
		j.Warn("bars-not-counted", "The footing is checked as plain concrete. Its bars are not counted, since "+c.unused+".")
	}
	if c.mat == nil && b.thickness < aci318.LeastPlainThickness {
		j.Warn("thin", "ACI 318 asks for 8 in of plain concrete. The IRC allows 6 in under a house or a deck.")
	}
	if s.fc < 2500 {
		j.Warn("weak-concrete", "Codes ask for 2,500 psi at least. This is for assessing a footing that exists.")
	}
	j.Draw(s.figure(j, b, g))
	j.Tabulate("soils", "By soil", func() calc.Table { return s.bySoil(j) })
	j.Assume("The load is upright and at the center, so the soil's pressure is even. It is not raised for wind or earthquake.",
		"The rules of ACI 318-19 were taken from secondary sources: confirm them against the standard.")
	if s.depth == 0 {
		j.Assume("No soil lies on the footing, or the allowable pressure is net of its weight.")
	}
	j.Skip("The soil itself: settlement, frost depth, slopes, water and swelling clay", "Sideways load, sliding and overturning",
		"The post base, anchors and dowels, and the strength of a pier or wall")
	if c.mat != nil && s.bars.hooked {
		j.Skip("The hooks that develop the bars")
	}
	if s.forces.Present()[loads.Seismic] {
		j.Skip("ACI's limits on plain concrete in design categories C to F")
	}
}

func (s *site) figure(j *job.Job, b block, g ground) figure.Footing {
	f := figure.Footing{
		Round: s.shape == round, Strip: s.shape == strip, Width: b.width, Thickness: b.thickness,
		Post: s.post, Stem: s.stem, Depth: s.depth, Spread: b.inscribed(),
		Name: "A footing " + b.name(j), Load: j.Show(g.service.force, units.Pounds), Pressure: j.Show(g.pressure, units.PSF),
	}
	if f.Strip {
		f.Load = j.Show(g.service.force/foot, units.PLF)
	}
	if s.bars != nil && b.thickness > s.bars.cover && b.inscribed() > 2*s.bars.cover {
		f.Bars, _ = s.laid(b)
		f.Cover = s.bars.cover
	}
	return f
}

func (s *site) bySoil(j *job.Job) calc.Table {
	table := calc.Table{
		Title: "The smallest footing on each soil", Columns: []string{"Soil", "Pressure", "Footing"}, Prose: true,
		Note: "The pressures that IBC Table 1806.2 presumes without a soil report.",
	}
	for _, soil := range tables.Soils() {
		other := *s
		other.soil = units.PSF.Base(soil.PSF)
		row := calc.Row(soil.Name, j.Show(other.soil, units.PSF), "None works")
		if b, works := other.search(block{shape: s.shape}); works {
			row[2].Text = b.name(j)
			row[0].Sets = calc.Inputs{"soil": job.AsInput(soil.PSF) + " psf", "width": "", "thickness": ""}
		}
		row[0].Current = other.soil == s.soil
		table.Rows = append(table.Rows, row)
	}
	return table
}
