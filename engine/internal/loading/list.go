package loading

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"kingpost/engine/analysis"
	"kingpost/engine/calc"
	"kingpost/engine/internal/job"
	"kingpost/engine/loads"
	"kingpost/engine/units"
)

const (
	// MaxLoads bounds the entries of one field.
	MaxLoads = 200
	// These bound a load's size in lb/in and lb, far above anything that wood carries.
	maxLineLoad, maxPointLoad = 1e5, 1e7
)

// List reads a field of kind Loads.
func (l *Line) List(field string) (found []Applied, err error) {
	items := job.Items(l.j.Text(field))
	if len(items) > MaxLoads {
		return nil, job.Blame(field, "There are "+strconv.Itoa(len(items))+" loads; the most is "+
			strconv.Itoa(MaxLoads)+".")
	}
	entries := make([][]Applied, len(items))
	for i, item := range items {
		read, err := l.item(field, item, l.endsByLink(field, i))
		if _, blamed := errors.AsType[calc.Error](err); blamed {
			return nil, err
		}
		if err != nil {
			return nil, job.Blame(field, "Load "+strconv.Itoa(i+1)+", "+job.Quote(item)+": "+err.Error()+".")
		}
		l.doubt(field, items, i, read)
		found, entries[i] = append(found, read...), read
	}
	l.doubtRidge(field, items, entries)
	return found, nil
}

func (l *Line) item(field, text string, endsByLink bool) ([]Applied, error) {
	e, err := loads.ParseEntry(text)
	if err != nil {
		return nil, err
	}
	if endsByLink && e.Partial {
		return l.cutOff(e)
	}
	load, err := l.place(e)
	if err != nil {
		return nil, err
	}
	if e.Link != "" {
		return l.linked(field, e, load)
	}
	load.Start, load.End, err = l.sizes(e)
	if err != nil || load.Start == 0 && load.End == 0 {
		return nil, err
	}
	c, _, _ := loads.ParseCase(e.Case)
	return []Applied{{Load: load, Case: c}}, nil
}

func (l *Line) place(e loads.Entry) (analysis.Load, error) {
	if e.Point {
		x, err := l.position(e.At)
		return analysis.Load{From: x, To: x}, err
	}
	if !e.Partial {
		return analysis.Load{To: l.length}, nil
	}
	from, err := l.position(e.From)
	if err != nil {
		return analysis.Load{}, err
	}
	to, err := l.position(e.To)
	if err == nil && to-from < 0.01 {
		err = errors.New("it must end further along than it starts")
	}
	return analysis.Load{From: from, To: to}, err
}

func (l *Line) position(text string) (float64, error) {
	x, err := units.Feet.Parse(text)
	switch {
	case text == "":
		return 0, errors.New("give its position")
	case err != nil:
		return 0, errors.New("the position cannot be read: " + err.Error())
	case strings.Contains(text, "/") && strings.Trim(text, "0123456789/") == "":
		return 0, errors.New(text + " may be a part of the span or of a foot, so give the distance with its unit")
	case x < 0 || x > l.length+analysis.Coincident:
		return 0, errors.New("it is off the member, which is " + l.j.Show(l.length, units.Feet) + " long")
	}
	return min(x, l.length), nil
}

func (l *Line) sizes(e loads.Entry) (start, end float64, err error) {
	switch {
	case e.Size == "" || e.Varying && e.EndSize == "":
		return 0, 0, errors.New("give its size")
	case e.Point && e.Varying:
		return 0, 0, errors.New("a point load has one size")
	case e.Point:
		start, err = force(e.Size)
		return start, start, err
	case !e.Varying:
		start, err = l.intensity(e.Size)
		return start, start, err
	}
	first, last := e.Sizes()
	start, err = l.intensity(first)
	if err != nil {
		return 0, 0, err
	}
	end, err = l.intensity(last)
	return start, end, err
}

func force(text string) (float64, error) {
	load, err := units.Pounds.Parse(text)
	if err == nil && math.Abs(load) > maxPointLoad {
		err = errors.New("it is too large")
	}
	return load, err
}

func (l *Line) intensity(text string) (float64, error) {
	load, err := l.perLength(text)
	if err == nil && math.Abs(load) > maxLineLoad {
		err = errors.New("it is too large")
	}
	return load, err
}

func (l *Line) perLength(text string) (float64, error) {
	load, unreadable := units.PLF.Parse(text)
	if unreadable == nil {
		return load, nil
	}
	if perArea, err := units.PSF.Parse(text); err == nil {
		width, err := l.Tributary()
		return perArea * width, err
	}
	if _, err := units.Pounds.Parse(text); err == nil {
		return 0, errors.New("a point load needs a position, as in “at 6”")
	}
	return 0, unreadable
}

// linked places another member's reaction: one member at a point, or a run of joists along a length.
func (l *Line) linked(field string, e loads.Entry, load analysis.Load) (found []Applied, err error) {
	reaction, err := weight(l.j, field, e.Link)
	if err != nil {
		return nil, err
	}
	spread := 1.0
	switch {
	case !e.Point && reaction.Spacing == 0:
		return nil, errors.New("say where it bears, as in “at 6”")
	case !e.Point:
		spread = reaction.Spacing
	case reaction.Spacing > 0:
		l.j.Warn("one-joist", job.Quote(e.Link)+" is placed at a point, so only one of its joists is counted.")
	}
	reaction.At = (load.From + load.To) / 2
	l.Carried = append(l.Carried, reaction)
	load.Start, load.End = 1, 1
	for c, greatest := range reaction.Greatest {
		if least := reaction.Least[c]; least != 0 || greatest != 0 {
			found = append(found, Applied{load, loads.Case(c), e.Link, least / spread, greatest / spread})
		}
	}
	return found, nil
}
