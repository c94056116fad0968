package h

import "testing"

func TestHTMLIsValidAndKeepsTextAsText(t *testing.T) {
	got := HTML(El("p.a.b",
		TextInput("x", `24'-0" <b>`, nil).Attr("aria-invalid", true),
		Checkbox("y", false, nil),
		Text("span", "<img>"),
		Rich("i", "F_cE / (l_e/d)^2 · x^(1 / n_a), F_b*."),
	))
	want := `<p class="a b"><input aria-invalid="true" autocapitalize="off" autocomplete="off" spellcheck="false" type="text" ` +
		`value="24&#39;-0&#34; &lt;b&gt;"><input type="checkbox"><span>&lt;img&gt;</span>` +
		`<i>F<sub>cE</sub> / (l<sub>e</sub>/d)<sup>2</sup> · x<sup>1 / n<sub>a</sub></sup>, F<sub>b</sub>*.</i></p>`
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestAListReadsTheSameWhetherOrNotItIsTheCatalogues(t *testing.T) {
	options := []Option{
		{Name: "Not said"},
		{ID: "a", Name: `2" <b> & more`, Group: "Builder's"}, {ID: "b", Name: "B", Group: "Builder's"},
		{ID: "c", Name: "C", Group: "Posts & beams"},
		{ID: `d"`, Name: "D", Group: "Last"},
	}
	for _, chosen := range []string{"", "b"} {
		var lists [2]string
		for i, catalogued := range []bool{false, true} {
			for j := range options {
				options[j].Catalogued = catalogued
			}
			lists[i] = HTML(Select("", options, chosen, nil))
		}
		if lists[0] != lists[1] {
			t.Errorf("with %q chosen:\n%s\n%s", chosen, lists[0], lists[1])
		}
	}
}
