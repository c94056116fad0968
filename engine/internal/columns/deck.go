package columns

import (
	"kingpost/engine/calc"
	"kingpost/engine/internal/irc"
	"kingpost/engine/internal/job"
	"kingpost/engine/internal/wood"
)

// onDeck holds a post to the IRC's deck tables. Its load is zero where that is not asked for.
type onDeck struct {
	load         irc.Load
	area, height float64
}

func readDeck(j *job.Job) onDeck {
	load := irc.ReadLoad(j)
	if load == 0 {
		return onDeck{}
	}
	return onDeck{load, j.Number(irc.AreaField.Name), j.Number("length")}
}

// limits lets no post under a 6x6 be taller than one.
func (d onDeck) limits(m *wood.Member) []calc.Check {
	if m.Product != wood.Sawn || min(m.Breadth(), m.D) > irc.PostSide {
		return nil
	}
	return irc.TablesFor(d.load, m.Species, m.Grade).Post(d.area, d.height)
}

func (d onDeck) report(j *job.Job, m *wood.Member) {
	if d.load == 0 {
		return
	}
	limits := d.limits(m)
	irc.Report(j, d.load, limits)
	if limits != nil && min(m.Breadth(), m.D) < irc.PostSide {
		j.Suspect(irc.LoadField.Name, job.Reading{
			Provided: "IRC Table R507.4 allows so small a post, which was held only to the height of a 6x6",
		})
	}
}
