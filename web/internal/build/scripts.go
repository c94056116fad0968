package build

import (
	"encoding/base64"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
)

// These types are declared for the scripts in web/scripts/build.d.ts.
type (
	programFiles struct {
		Path   string `json:"path"`
		Script string `json:"script"`
		Bytes  int    `json:"bytes"`
	}
	release struct {
		Version string            `json:"version"`
		Program download          `json:"program"`
		Pack    download          `json:"pack"`
		Later   map[string]string `json:"later"`
	}
	download struct {
		Path   string       `json:"path"`
		Digest string       `json:"digest"`
		Files  []packedFile `json:"files,omitempty"`
	}
	packedFile struct {
		Path  string `json:"path"`
		Type  string `json:"type"`
		Bytes int    `json:"bytes"`
	}
)

var mediaTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8",
	".json": "application/json", ".svg": "image/svg+xml", ".png": "image/png", ".ts": "text/plain; charset=utf-8",
	".txt": "text/plain; charset=utf-8",
}

// addProgram adds the WebAssembly gzipped, since a server may not compress it, and again as a script for pages
// of other origins.
func (f files) addProgram(module []byte) (programFiles, error) {
	sorted, err := sortStreams(module)
	if err != nil {
		return programFiles{}, err
	}
	gzipped := compress(sorted)
	script := fmt.Appendf(nil, "document.currentScript.dispatchEvent(new CustomEvent('kingpost-program', { detail: '%s' }));\n",
		base64.StdEncoding.EncodeToString(gzipped))
	return programFiles{f.addAsset("app", ".wasm.gz", gzipped), f.addAsset("app", ".js", script), len(gzipped)}, nil
}

// commentLines matches the comments that have their lines to themselves.
var commentLines = regexp.MustCompile(`(?m)^[ \t]*(//.*|/\*\*([^*]|\*[^/])*\*/)\n`)

// bareScript drops comments and indentation, since every page waits for its script. No string there spans lines.
func bareScript(code []byte) []byte {
	return indents.ReplaceAll(commentLines.ReplaceAll(code, nil), nil)
}

// bundle joins scripts inside one function, after the given declarations.
func bundle(scripts fs.FS, declarations []byte, patterns ...string) ([]byte, error) {
	code, err := join(scripts, patterns...)
	return fmt.Appendf(nil, "(() => {\n'use strict';\n%s%s})();\n", declarations, bareScript(code)), err
}

// loader returns the script that starts the program, for the folder of scripts that is named.
func (t toolchain) loader(scripts fs.FS, program programFiles, folder string) ([]byte, error) {
	support, err := fs.ReadFile(os.DirFS(t.GOROOT), "lib/wasm/wasm_exec.js")
	if err != nil {
		return nil, err
	}
	declarations := fmt.Appendf(nil, "const PROGRAM = %s;\n// wasm_exec.js: Copyright 2018 The Go Authors, under the license in notices.txt.\n"+
		"function installGo(globalThis, TextDecoder) {\n%sconst fs = globalThis.fs;\n}\n", asJSON(program), bareScript(support))
	// A folder's start.js runs at once, so it follows all that it uses.
	patterns := []string{"streams.js", "inflate.js", "shared/*.js"}
	others, _ := fs.Glob(scripts, folder+"/*.js")
	start := folder + "/start.js"
	patterns = append(patterns, slices.DeleteFunc(others, func(name string) bool { return name == start })...)
	return bundle(scripts, declarations, append(patterns, start)...)
}

// addWorker adds the service worker, and the pack from which it keeps the files of offline. One gzipped pack is a
// tenth of the size of its pages, and cannot hold pages of two versions.
func (f files) addWorker(scripts fs.FS, program download, offline, later files) (err error) {
	r := release{Program: program, Later: map[string]string{}}
	var pack []byte
	for _, name := range slices.Sorted(maps.Keys(offline)) {
		mediaType, known := mediaTypes[path.Ext(name)]
		if !known {
			return fmt.Errorf("%s has no known media type", name)
		}
		pack = append(pack, offline[name]...)
		r.Pack.Files = append(r.Pack.Files, packedFile{name, mediaType, len(offline[name])})
	}
	r.Pack.Path, r.Pack.Digest = f.addAsset("offline", ".gz", compress(pack)), digest(pack)
	for name, content := range later {
		r.Later[name] = digest(content)
	}
	r.Version = digest(asJSON(r))[:12]
	f["sw.js"], err = bundle(scripts, fmt.Appendf(nil, "const RELEASE = %s;\n", asJSON(r)), "streams.js", "inflate.js", "worker/keep.js", "worker/serve.js")
	return err
}
