package app

import (
	"maps"
	"strconv"
	"time"

	"kingpost/app/internal/h"
	"kingpost/app/internal/site"
	"kingpost/engine/calc"
	"kingpost/engine/units"
)

const (
	// slowView is the time past which a table is too slow to build at each keystroke. One that tries every size
	// under every reading can take several times as long as the answer.
	slowView = 4 * time.Millisecond
	// typingPause is how long after the last edit such a table is built.
	typingPause = 150 * time.Millisecond
)

// edited follows each edit of the form. A slow table is taken away at once, so that its old figures never stand
// beside the new verdict, and comes back when the typing pauses.
func (p *calculatorPage) edited(ctx h.Context) {
	p.keepAddress(ctx)
	if p.Visit.viewTook < slowView || p.context == nil || !p.Mounted() {
		return
	}
	v, views := p.Visit, p.JSValue().Call("querySelector", ".views")
	if v.pause != nil {
		v.pause.Stop()
	} else if views.Truthy() {
		// The table's room is kept, so that the page does not scroll.
		views.Get("style").Call("setProperty", "min-height", strconv.Itoa(views.Get("offsetHeight").Int())+"px")
	}
	v.pause = time.AfterFunc(typingPause, func() { p.context.Dispatch(p.resume) })
}

// afterStart leaves a view unbuilt as the program starts, if the prerendered page shows it just as it will be.
// takeover.js moves that copy into the section, which go-app replaces whole since no view has its tag.
func (p *calculatorPage) afterStart(r *calc.Result, build func() h.UI) h.UI {
	v := p.Visit
	if len(r.Views) == 0 || !site.ExampleShown() || site.System() != units.US || v.view != "" || !maps.Equal(v.form.Inputs, v.calculator.Example()) {
		return build()
	}
	v.viewsOwed = true
	return h.El("section.owed").Attr("inert", "")
}

func (p *calculatorPage) resume(ctx h.Context) {
	p.Visit.pause = nil
	ctx.Defer(func(h.Context) {
		if views := p.JSValue().Call("querySelector", ".views"); views.Truthy() && p.Visit.pause == nil {
			views.Call("removeAttribute", "style")
		}
	})
}
