package app

import (
	"kingpost/app/internal/draw"
	"kingpost/app/internal/h"
	"kingpost/app/internal/site"
	"kingpost/engine"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"
)

const tagline = "Size and check wood framing to the US National Design Specification. Every step is shown, ready to print."

type homePage struct{ goapp.Compo }

func (*homePage) Render() h.UI {
	project := job{title: "A whole project", answers: "Carry each load to the ground, and print one package", scene: draw.LoadPath}
	return site.Frame("", h.El("div.home",
		h.Text("h1", "Wood design you can check"),
		h.Text("p.tagline", tagline+" It runs in your browser: no account, and nothing is sent anywhere."),
		h.Text("h2.unseen", "What are you building?"),
		h.El("ul.jobs.leading", append(jobTiles(leadingJobs), tile("project/", project))...),
		h.El("ul.jobs.leading", jobTiles(wholeJobs)...),
		h.El("ul.jobs", jobTiles(commonJobs)...),
		h.El("section", h.Text("h2", "Every calculator"), h.El("div.index", h.Each(site.Groups(), chapter)...)),
		sources(),
	))
}

// chapter lists one group of calculators, as a handbook's contents would.
func chapter(g site.Group) h.UI {
	entries := h.Each(g.Calculators, func(c engine.Calculator) h.UI {
		return h.El("li", h.El("a", h.Text("strong", c.Title), h.Text("span", c.Question)).Attr("href", site.Href(c.Name+"/")))
	})
	return h.El("div", h.Text("h3", g.Title), h.El("ul.questions", entries...))
}

func sources() h.UI {
	return h.El("section", h.Text("h2", "Where the figures come from"),
		h.Text("p", "The equations are those of NDS 2018, SDPWS 2021 and ASCE 7. The design values are transcriptions of the "+
			"published tables, compared with each other by AI models and not with the printed standards. No engineer has "+
			"certified them. Each sheet names its tables, and says when a row rests on one source."),
		h.El("p.proof-link", h.Link("a", site.Href("verify/"), "Verify it yourself"),
			h.Plain(": recompute the published tables in this browser.")))
}
