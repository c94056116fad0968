package job

import (
	"strconv"
	"strings"

	"kingpost/engine/loads"
	"kingpost/engine/units"
)

var lineEnds = strings.NewReplacer(";\r\n", ";", ";\n", ";", "\r\n", ";", "\n", ";")

// Items splits a list at its semicolons or line ends. A last semicolon is allowed, but no other gap.
func Items(text string) []string {
	text = strings.TrimSpace(text)
	if strings.Contains(text, "\n") {
		text = lineEnds.Replace(text)
	}
	if text == "" {
		return nil
	}
	items := strings.Split(strings.TrimSuffix(text, ";"), ";")
	for i := range items {
		items[i] = strings.TrimSpace(items[i])
	}
	return items
}

func readList(field *Field, text string) (list []float64, problem string) {
	items := Items(text)
	if len(items) > maxItems {
		return nil, "This list has too many entries."
	}
	for i, item := range items {
		v, problem := readQuantity(field, item)
		if item == "" {
			problem = "It is empty."
		}
		if several := severalIn(field, item, problem == ""); several != "" {
			problem = Quote(item) + " may be more than one entry. If so, separate them with semicolons: " +
				Quote(several) + ". Write a single figure with a decimal point."
		}
		if problem != "" && len(items) > 1 {
			return nil, "Entry " + strconv.Itoa(i+1) + ": " + problem
		} else if problem != "" {
			return nil, problem
		}
		list = append(list, v.number)
	}
	if field.Unit == units.Pounds && sharesLastUnit(items, list) {
		return nil, "A number with no unit is in pounds, whatever the last entry is in. Give each entry its unit."
	}
	return list, ""
}

// sharesLastUnit reports forces such as "30; 20 kips", where a bare one is far too small to be meant in pounds.
func sharesLastUnit(items []string, forces []float64) bool {
	isBare := func(item string) bool {
		_, err := units.None.Parse(item)
		return err == nil
	}
	last := len(items) - 1
	for i, item := range items {
		if isBare(item) && !isBare(items[last]) && forces[i] > 0 && forces[i] < forces[last]/100 {
			return true
		}
	}
	return false
}

// severalIn returns an entry as the list that it may have been meant for, such as 12/14 or 12, 14, and is
// empty if it is plainly one figure.
func severalIn(field *Field, item string, readable bool) string {
	parts := strings.FieldsFunc(item, func(r rune) bool { return strings.ContainsRune("/,+&", r) })
	if len(parts) < 2 || len(parts) > 20 {
		return ""
	}
	for i := range parts {
		parts[i] = strings.TrimSpace(parts[i])
		if _, problem := readQuantity(field, parts[i]); problem != "" {
			return ""
		}
	}
	doubtful := !readable
	switch field.Unit {
	case units.Feet:
		doubtful = doubtful || isTwoSpans(item) && !field.doubtsComma(item) || field.Name == "story_heights" && isTwoStories(item)
	case units.Inches:
		doubtful = doubtful && !strings.Contains(item, "/")
	}
	if !doubtful {
		return ""
	}
	return strings.Join(parts, "; ")
}

// OrTwoEntries has a list of feet take 10,12 as one figure, under a proviso, where others refuse it.
func OrTwoEntries(field Field) Field {
	field.Ambiguous = true
	field.Worse = func(j *Job) []Reading {
		text := j.Typed(field.Name)
		if !strings.Contains(text, ",") {
			return nil
		}
		for _, item := range Items(text) {
			if isTwoSpans(item) {
				return []Reading{{Provided: Quote(item) + " is the one figure " + strings.Replace(item, ",", ".", 1) +
					" (for two, type " + Quote(strings.Replace(item, ",", "; ", 1)) + ")"}}
			}
		}
		return nil
	}
	return field
}

func (f *Field) doubtsComma(item string) bool { return f.Ambiguous && strings.Contains(item, ",") }

// isTwoSpans reports feet that read as one figure, but not as a likely one: 7/8, or 12,14 where 12,5 and 12,75
// would be usual with a decimal comma.
func isTwoSpans(item string) bool {
	rest := strings.TrimLeft(item, "0123456789")
	if rest == "" || rest == item {
		return false
	}
	second, err := strconv.Atoi(rest[1:])
	if rest[0] == '/' {
		return err == nil
	}
	return rest[0] == ',' && len(rest) == 3 && second >= 10 && second <= 40 && second != 25 && second != 33
}

// isTwoStories reports 10,9, whose last digit is as likely the height of a story as tenths of a foot.
func isTwoStories(item string) bool {
	_, second, _ := strings.Cut(item, ",")
	return hasWord("7 8 9", second)
}

// SeparateLoads puts semicolons between loads that are listed as a sheet prints them: D 10 psf, L 40 psf.
func SeparateLoads(text string) string {
	if !strings.ContainsAny(text, ",+") {
		return text
	}
	items := Items(text)
	for i, item := range items {
		if parts := cutBeforeCases(item); len(parts) > 1 && areAlike(parts) {
			items[i] = strings.Join(parts, "; ")
		}
	}
	return strings.Join(items, "; ")
}

// cutBeforeCases cuts at each comma or plus sign that the name of a load case follows.
func cutBeforeCases(item string) (parts []string) {
	start := 0
	for i := range len(item) {
		if item[i] != ',' && item[i] != '+' {
			continue
		}
		if _, _, isCase := loads.ParseCase(strings.TrimLeft(item[i+1:], " ")); isCase {
			parts, start = append(parts, strings.TrimSpace(item[start:i])), i+1
		}
	}
	return append(parts, strings.TrimSpace(item[start:]))
}

// areAlike reports that every load has a place or none has, and likewise a unit. In "D 10, L 40 psf at 6" either
// may be meant for both.
func areAlike(parts []string) bool {
	type manner struct{ placed, bare bool }
	var first manner
	for i, part := range parts {
		e, err := loads.ParseEntry(part)
		_, notBare := units.None.Parse(e.Size)
		own := manner{placed: e.Point || e.Partial, bare: notBare == nil && !e.Varying}
		if i == 0 {
			first = own
		}
		if err != nil || e.Link != "" || e.Size == "" || own != first {
			return false
		}
	}
	return true
}
