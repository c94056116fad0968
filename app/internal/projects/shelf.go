package projects

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"

	"kingpost/app/internal/firm"
	"kingpost/engine"
	"kingpost/engine/project"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

const (
	projectKey = "project:"
	openKey    = "open"
	maxUndo    = 100
	// editing starts the label of a change that is made by typing.
	editing = "editing "
)

// entry is one project of this browser, under a storage key of its own.
type entry struct {
	// extras are nil until they are first read.
	extras *extras

	id string
	// project is replaced by each edit, never changed. It is nil if what is stored cannot be read, and damage says why.
	project *project.Project
	damage  string
	// stored is the text in storage when this tab last read or wrote it.
	stored string
	// unsaved marks a project that storage would not take, and downloaded one whose present state the user has as a file.
	unsaved, downloaded bool
}

// change is an edit that can be undone. before is nil for a project that did not exist.
type change struct {
	label  string
	entry  *entry
	before *project.Project
}

// shelf holds the projects. Each edit reads the stored project first and writes it back at once, so tabs
// build on each other's work.
type shelf struct {
	entries []*entry
	current *entry
	blocked bool
	history []change
	// onChange redraws the page after another tab has changed something, and onPromise after persistent has.
	onChange, onPromise func()
	// persistent says that the browser has promised not to clear the storage by itself.
	asked, persistent bool
}

var theShelf *shelf

func openShelf() *shelf {
	if theShelf == nil {
		s := &shelf{}
		theShelf = s
		changed := func(goapp.Value) {
			if s.refresh(); s.onChange != nil {
				s.onChange()
			}
		}
		askStorage("persisted", s.notePromise)
		listen("storage", changed)
		// A page that comes back from the browser's history cache has missed the events.
		listen("pageshow", changed)
		listen("beforeunload", func(event goapp.Value) {
			if slices.ContainsFunc(s.entries, func(e *entry) bool { return e.unsaved && !e.downloaded }) {
				event.Call("preventDefault")
			}
		})
	}
	theShelf.refresh()
	return theShelf
}

func (s *shelf) notePromise() {
	if s.persistent = true; s.onPromise != nil {
		s.onPromise()
	}
}

// newID sorts by age.
func newID() string { return strconv.FormatInt(time.Now().UnixMilli(), 36) + memberID()[:3] }

func memberID() string { return strconv.FormatUint(rand.Uint64()|1<<63, 36)[7:] }

func (s *shelf) find(id string) *entry {
	for _, e := range s.entries {
		if e.id == id {
			return e
		}
	}
	return nil
}

func (s *shelf) refresh() {
	ids, usable := local.list(projectKey)
	s.blocked = !usable
	for _, id := range ids {
		if s.find(id) == nil {
			s.entries = append(s.entries, &entry{id: id})
		}
	}
	for _, e := range slices.Clone(s.entries) {
		s.reread(e)
	}
	if len(s.projects()) > 1 {
		s.dropBlank()
	}
}

// dropBlank lets go of the blank project that stood in while there was no other.
func (s *shelf) dropBlank() {
	if e := s.current; e != nil && e.stored == "" && !e.unsaved {
		s.forget(e)
		s.current = nil
	}
}

// reread takes in what another tab has done to a project. Work that could not be saved is left as it is.
func (s *shelf) reread(e *entry) {
	text, found := local.get(projectKey + e.id)
	if e.unsaved || s.blocked || text == e.stored && (e.project != nil || found && e.damage != "") {
		return
	}
	// To undo now would undo the other tab's work as well.
	s.history = slices.DeleteFunc(s.history, func(c change) bool { return c.entry == e })
	e.stored, e.project, e.damage, e.downloaded = text, nil, "", false
	if !found {
		s.forget(e)
	} else if p, err := readStored(text); err != nil {
		e.damage = err.Error()
	} else {
		e.project = identify(p)
	}
}

func (s *shelf) forget(e *entry) {
	s.entries = slices.DeleteFunc(s.entries, func(other *entry) bool { return other == e })
}

// identify gives an ID to each member that has none of its own.
func identify(p *project.Project) *project.Project {
	seen := make(map[string]bool, len(p.Members))
	for i := range p.Members {
		m := &p.Members[i]
		for m.ID == "" || seen[m.ID] {
			m.ID = memberID()
		}
		seen[m.ID] = true
	}
	return p
}

// open returns the project that this tab works on: the one it had, the one last opened, the newest, or a blank one.
func (s *shelf) open() *entry {
	if s.current != nil && s.current.project != nil {
		return s.current
	}
	own, _ := session.get(openKey)
	last, _ := local.get(openKey)
	for _, e := range append([]*entry{s.find(own), s.find(last)}, s.projects()...) {
		if e != nil && e.project != nil {
			s.current = e
			return e
		}
	}
	// A blank project is not stored until it is edited.
	s.current = &entry{id: newID(), project: blank()}
	s.entries = append(s.entries, s.current)
	return s.current
}

// blank starts on the edition that the firm's calculators open on.
func blank() *project.Project {
	return withBasis(&project.Project{Basis: project.Basis{Edition: firm.Current.Start(engine.Calculators()[0])["edition"]}})
}

// withBasis writes out the parts of the basis that a project leaves to their defaults.
func withBasis(p *project.Project) *project.Project {
	for _, d := range p.Details() {
		*d.Text = cmp.Or(*d.Text, d.Default)
	}
	return p
}

// projects lists those that can be read, the newest first.
func (s *shelf) projects() []*entry {
	readable := slices.DeleteFunc(slices.Clone(s.entries), func(e *entry) bool { return e.project == nil })
	slices.SortFunc(readable, func(a, b *entry) int { return strings.Compare(b.id, a.id) })
	return readable
}

func (s *shelf) choose(e *entry) {
	s.current = e
	session.set(openKey, e.id)
	local.set(openKey, e.id)
}

// add stores a new project and opens it.
func (s *shelf) add(label string, p *project.Project) {
	s.dropBlank()
	e := &entry{id: newID()}
	s.record(label, e, identify(withBasis(p)))
	s.choose(e)
}

// edit changes a copy of a project as it is now stored, and keeps the copy unless apply fails.
// The copy shares its Members with the original.
func (s *shelf) edit(e *entry, label string, apply func(*project.Project) error) error {
	if s.reread(e); e.project == nil {
		return errGone
	}
	p := *e.project
	if err := apply(&p); err != nil {
		return err
	}
	p.MarkSnow(e.project)
	s.record(label, e, &p)
	return nil
}

// editMembers is edit with a copy of the list of members. Their inputs are still shared.
func (s *shelf) editMembers(e *entry, label string, apply func(*project.Project) error) error {
	return s.edit(e, label, func(p *project.Project) error {
		p.Members = slices.Clone(p.Members)
		if err := apply(p); err != nil {
			return err
		} else if len(p.Members) > project.MaxMembers {
			return errFull
		}
		identify(p)
		return nil
	})
}

// record makes a change that can be undone. A run of edits to one thing, which is typing, is undone as one.
func (s *shelf) record(label string, e *entry, p *project.Project) {
	if n := len(s.history); n == 0 || s.history[n-1].label != label || s.history[n-1].entry != e || !strings.HasPrefix(label, editing) {
		s.history = append(s.history[max(0, n+1-maxUndo):], change{label, e, e.project})
	}
	s.write(e, p)
}

// undo takes back the last change, and returns its label.
func (s *shelf) undo() string {
	s.refresh()
	if len(s.history) == 0 {
		return ""
	}
	last := s.history[len(s.history)-1]
	s.history = s.history[:len(s.history)-1]
	if s.write(last.entry, last.before); last.before != nil {
		s.choose(last.entry)
	}
	return last.label
}

// write stores a project, or deletes it if it is nil.
func (s *shelf) write(e *entry, p *project.Project) {
	// While this tab could not save, another may have. Both are then kept, this one under a new key.
	if text, _ := local.get(projectKey + e.id); text != e.stored {
		e.id, e.stored = newID(), ""
		defer s.refresh()
		if p != nil {
			copied := *p
			copied.Name, p = title(p)+" (conflicting copy)", &copied
		}
	}
	s.forget(e)
	e.project, e.downloaded, e.unsaved = p, false, false
	if p == nil {
		local.remove(projectKey + e.id)
		local.remove(filedKey + e.id)
		local.remove(extrasKey + e.id)
		e.stored = ""
		return
	}
	s.entries = append(s.entries, e)
	if e.unsaved = !s.store(e); !e.unsaved && !s.asked {
		s.asked = true
		askStorage("persist", s.notePromise)
	}
}

// discard deletes stored text that cannot be read, unless it has changed since the user downloaded it.
func (s *shelf) discard(e *entry) {
	if s.reread(e); e.damage != "" && e.downloaded {
		local.remove(projectKey + e.id)
		s.forget(e)
	}
}
