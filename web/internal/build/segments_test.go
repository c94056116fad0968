package build

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestSegmentsAreJoinedAcrossShortGaps(t *testing.T) {
	const opening = "\x00asm\x01\x00\x00\x00" + "\x05\x03\x01\x00\x01"
	split := opening + "\x0b\x16\x03" + "\x00\x41\x06\x0b\x01c" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x80\xc0\x00\x0b\x01d"
	joined, err := repackData([]byte(split))
	want := opening + "\x0b\x14\x02" + "\x00\x41\x01\x0b\x06ab\x00\x00\x00c" + "\x00\x41\x80\xc0\x00\x0b\x01d"
	if err != nil || string(joined) != want {
		t.Errorf("got %q, %v", joined, err)
	}
	if _, err := repackData([]byte(split[:len(split)-1])); !errors.Is(err, errLayout) {
		t.Errorf("a module cut short gave %v", err)
	}
}

// memoryDigests prints, for each module named, a digest of its memory before any Go has run.
const memoryDigests = `for (const path of process.argv.slice(1)) {
	const module = new WebAssembly.Module(require('fs').readFileSync(path));
	const { mem } = new WebAssembly.Instance(module, { gojs: new Proxy({}, { get: () => () => {} }) }).exports;
	console.log(require('crypto').createHash('sha256').update(new Uint8Array(mem.buffer)).digest('hex'));
}`

func TestARepackedProgramStartsFromTheSameMemory(t *testing.T) {
	linked, repacked := filepath.Join(t.TempDir(), "linked.wasm"), filepath.Join(t.TempDir(), "repacked.wasm")
	compile := exec.Command("go", "build", "-o", linked, "../../e2e/testdata/floor")
	compile.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if complaints, err := compile.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, complaints)
	}
	module, err := os.ReadFile(linked)
	if err == nil {
		module, err = repackData(module)
	}
	if err := errors.Join(err, os.WriteFile(repacked, module, 0o600)); err != nil {
		t.Fatal(err)
	}
	if all, _ := readSections(module); all.place(startSection) < 0 {
		t.Error("the table of functions was not found, so the site would start more slowly")
	}
	printed, err := exec.Command("node", "-e", memoryDigests, linked, repacked).CombinedOutput()
	if digests := strings.Fields(string(printed)); err != nil || len(digests) != 2 || digests[0] != digests[1] {
		t.Errorf("%v: %s", err, printed)
	}
}
