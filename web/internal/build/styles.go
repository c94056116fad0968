package build

import "regexp"

var styleComments, indents = regexp.MustCompile(`(?s)/\*.*?\*/`), regexp.MustCompile(`(?m)^\s+`)

// bare returns a stylesheet without its comments and indentation, since every page waits for it.
func bare(styles []byte) []byte {
	return indents.ReplaceAll(styleComments.ReplaceAll(styles, nil), nil)
}
