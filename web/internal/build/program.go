package build

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

//go:embed standins
var standIns embed.FS

// unused lists the packages that go-app imports for features that the site does not use. The linker cannot drop
// them, since they have initializers, so each is compiled from a stand-in unless Kingpost's own code imports it.
var unused = []string{"net/http", "regexp", "text/template"}

// inlining is off where code is plentiful and runs once a keystroke, and on in the arithmetic that it calls.
// The last pattern that matches a package holds.
var inlining = []string{
	"-gcflags=kingpost/...=-l", "-gcflags=kingpost/engine/...=", "-gcflags=kingpost/engine/internal/...=-l",
	"-gcflags=kingpost/engine/project/...=-l", "-gcflags=kingpost/engine/verify/...=-l", "-gcflags=kingpost/engine/internal/formula=",
}

// toolchain is the Go installation that builds the program.
type toolchain struct{ GOROOT, GOMODCACHE string }

func findToolchain(source string) (t toolchain, err error) {
	ask := exec.Command("go", "env", "-json", "GOROOT", "GOMODCACHE")
	ask.Dir = source
	output, err := ask.Output()
	if err != nil {
		return t, fmt.Errorf("go env: %w", err)
	}
	return t, json.Unmarshal(output, &t)
}

// compile returns the WebAssembly.
func (t toolchain) compile(source string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "kingpost")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	overlay, err := t.writeOverlay(source, scratch)
	if err != nil {
		return nil, err
	}
	program := filepath.Join(scratch, "app.wasm")
	options := []string{
		"build", "-overlay", overlay, "-o", program,
		"-modcacherw", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=",
	}
	if _, err := t.run(source, t.cacheApart(scratch), slices.Concat(options, inlining, []string{"./wasm"})...); err != nil {
		return nil, err
	}
	module, err := os.ReadFile(program)
	if err != nil {
		return nil, err
	}
	return repackData(module)
}

// cacheApart returns the settings that a downloaded toolchain needs. It lies in the module cache, where the go command
// allows no overlay. So the build gets a cache of its own, and fills it from the downloads in the real one.
func (t toolchain) cacheApart(scratch string) []string {
	if !strings.HasPrefix(t.GOROOT, t.GOMODCACHE+string(filepath.Separator)) {
		return nil
	}
	downloads := url.URL{Scheme: "file", Path: path.Join("/", filepath.ToSlash(t.GOMODCACHE), "cache/download")}
	return []string{"GOMODCACHE=" + filepath.Join(scratch, "modules"), "GOPROXY=" + downloads.String(), "GONOPROXY=none"}
}

// run runs the go command for the WebAssembly.
func (t toolchain) run(source string, settings []string, args ...string) (string, error) {
	command := exec.Command(filepath.Join(t.GOROOT, "bin", "go"), args...)
	command.Dir = source
	command.Env = slices.Concat(os.Environ(), []string{"GOOS=js", "GOARCH=wasm", "GOROOT=" + t.GOROOT}, settings)
	var complaints strings.Builder
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s for the WebAssembly: %w\n%s", args[0], err, &complaints)
	}
	return string(output), nil
}

// writeOverlay has the compiler read the stand-ins in place of their packages. It changes no installed file.
func (t toolchain) writeOverlay(source, scratch string) (string, error) {
	imports, err := t.run(source, nil, "list", "-deps", "-f", `{{if and .Module .Module.Main}}{{join .Imports " "}}{{end}}`, "./wasm")
	if err != nil {
		return "", err
	}
	written, replace := files{}, map[string]string{}
	for _, name := range unused {
		if slices.Contains(strings.Fields(imports), name) {
			continue
		}
		folder, file := filepath.Join(t.GOROOT, "src", name), path.Base(name)+".go"
		originals, _ := fs.Glob(os.DirFS(folder), "*.go")
		for _, original := range originals {
			replace[filepath.Join(folder, original)] = ""
		}
		replace[filepath.Join(folder, file)] = filepath.Join(scratch, file)
		if written[file], err = standIns.ReadFile("standins/" + file + ".txt"); err != nil {
			return "", err
		}
	}
	written["overlay.json"] = asJSON(struct{ Replace map[string]string }{replace})
	return filepath.Join(scratch, "overlay.json"), written.write(scratch)
}
