// Package build writes the static site.
package build

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"

	"kingpost/engine/verify/figures"
)

// Site builds the site of the repository at source into the folder out. A config.json there is kept.
func Site(source, out string) error {
	module, err := Compile(source)
	if err != nil {
		return err
	}
	return Assemble(source, out, module)
}

// Compile returns the program of the repository at source, as a WebAssembly module.
func Compile(source string) ([]byte, error) {
	tools, err := findToolchain(source)
	if err != nil {
		return nil, err
	}
	return tools.compile(source)
}

// Assemble is [Site] for a program that is already compiled.
func Assemble(source, out string, module []byte) error {
	site, err := assemble(source, module)
	if err != nil {
		return err
	}
	// An empty config.json spares each visit a 404.
	if _, err := os.Stat(filepath.Join(out, configFile)); errors.Is(err, fs.ErrNotExist) {
		site[configFile] = []byte("{}\n")
	}
	for _, stem := range []string{"app", "kingpost", "offline"} {
		stale, _ := fs.Glob(os.DirFS(out), "assets/"+stem+"-*")
		for _, path := range stale {
			if err := os.Remove(filepath.Join(out, path)); err != nil {
				return err
			}
		}
	}
	return site.write(out)
}

const configFile = "config.json"

func assemble(source string, module []byte) (files, error) {
	tools, err := findToolchain(source)
	if err != nil {
		return nil, err
	}
	web := filepath.Join(source, "web")
	scripts := os.DirFS(filepath.Join(web, "scripts"))
	// The service worker keeps the files of offline from the first visit, and those of later once they are asked for.
	site, offline, later := files{}, files{}, files{}
	program, err := site.addProgram(module)
	if err != nil {
		return nil, err
	}
	script, scriptErr := tools.loader(scripts, program, "page")
	library, libraryErr := tools.loader(scripts, program, "library")
	styles, stylesErr := join(os.DirFS(web), "styles/*.css")
	notices, noticesErr := tools.notices(source)
	offline["kingpost.js"], offline[noticesFile] = library, notices
	offline.addManifest()
	if err := errors.Join(scriptErr, libraryErr, stylesErr, noticesErr,
		offline.addPages(offline.addAsset("kingpost", ".js", script), offline.addAsset("kingpost", ".css", bare(styles))),
		offline.addTree("", os.DirFS(filepath.Join(web, "static"))),
		later.addTree("verify/figures/", figures.Files),
	); err != nil {
		return nil, err
	}
	maps.Copy(site, offline)
	maps.Copy(site, later)
	return site, site.addWorker(scripts, download{Path: program.Path, Digest: digest(module)}, offline, later)
}
