package job

import (
	"slices"
	"sync/atomic"
)

// A member is read again for every reading that is tried, and a project's members are much alike. So a calculator
// remembers how each field was last read, and a form takes that over where all that it depended on is the same.

// question is something that the reading of a field asked of the form, with the answer: the entry of the field at a
// place, or else the text typed under a name.
type question struct {
	place      int
	entry      *entry
	name, text string
}

func (e *entry) note(q question) {
	if !slices.Contains(e.asked, q) {
		e.asked = append(e.asked, q)
	}
}

// recent holds the last entries of one field, the newest first. Forms of several goroutines may share it.
type recent struct{ atomic.Pointer[lastEntries] }

type lastEntries [6]*entry

// recall returns the entry of a field: a remembered one that still holds, or else a new one.
func (f *Form) recall(i int) *entry {
	outer := f.asking
	f.asking = nil
	text := f.Typed(f.fields[i].Name)
	last := f.recent[i].Load()
	e := f.among(last, text)
	if e == nil {
		e = &entry{field: &f.fields[i], text: text}
		f.asking = e
		f.fill(e)
		f.remember(i, e, last)
	}
	f.asking = outer
	return e
}

func (f *Form) among(last *lastEntries, text string) *entry {
	if last == nil {
		return nil
	}
	for _, e := range last {
		if e != nil && e.text == text && f.answersAlike(e.asked) {
			return e
		}
	}
	return nil
}

// answersAlike stops at the first difference, so it reads no field that a new reading would not.
func (f *Form) answersAlike(asked []question) bool {
	for i := range asked {
		q := &asked[i]
		if q.entry != nil && f.entry(q.place) != q.entry || q.entry == nil && f.Typed(q.name) != q.text {
			return false
		}
	}
	return true
}

func (f *Form) remember(i int, e *entry, last *lastEntries) {
	if f.misasked != "" {
		return
	}
	next := lastEntries{e}
	if last != nil {
		copy(next[1:], last[:])
	}
	f.recent[i].Store(&next)
}
