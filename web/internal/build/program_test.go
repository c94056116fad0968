package build

import (
	"bytes"
	"io/fs"
	"os"
	"testing"
)

func TestTheHandlesOfThisToolchainArePadded(t *testing.T) {
	tools, err := findToolchain(".")
	if err != nil {
		t.Fatal(err)
	}
	source, err := fs.ReadFile(os.DirFS(tools.GOROOT), handlesSource)
	if err != nil || bytes.Equal(spreadHandles(source), source) {
		t.Errorf("syscall/js was left as it is, so the site would start more slowly: %v", err)
	}
}
