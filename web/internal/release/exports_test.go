package release

import (
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestExportedGoNamesStay(t *testing.T) {
	listed, err := exec.Command("go", "list", "-export", "-f", "{{.ImportPath}}={{.Export}}",
		"kingpost/app", "kingpost/engine/...", "kingpost/tables/...").Output()
	if err != nil {
		t.Fatalf("go list: %v", err)
	}
	compiled := map[string]string{}
	for line := range strings.Lines(string(listed)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), "=")
		compiled[path] = file
	}
	reader := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(compiled[path])
	})
	exports := Names{}
	for path := range compiled {
		if strings.Contains(path, "/internal/") {
			continue
		}
		pkg, err := reader.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		addPackage(exports, pkg)
	}
	// This is the one constant that is meant to change.
	exports["kingpost/engine.Version"] = []string{"const untyped string"}
	exports.Hold(t, "go.tsv")
}

func addPackage(exports Names, pkg *types.Package) {
	for _, name := range pkg.Scope().Names() {
		if !token.IsExported(name) {
			continue
		}
		subject := pkg.Path() + "." + name
		switch object := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			exports.Add(subject, "const "+spell(object.Type()), "= "+object.Val().ExactString())
		case *types.Var:
			exports.Add(subject, "var "+spell(object.Type()))
		case *types.Func:
			exports.Add(subject, spell(object.Type()))
		case *types.TypeName:
			addType(exports, subject, object.Type())
		}
	}
}

func addType(exports Names, subject string, declared types.Type) {
	if fields, isStruct := declared.Underlying().(*types.Struct); isStruct {
		exports.Add(subject, "type struct")
		for field := range fields.Fields() {
			if field.Exported() {
				exports.Add(subject+"."+field.Name(), "field "+spell(field.Type()))
			}
		}
	} else {
		exports.Add(subject, "type "+spell(declared.Underlying()))
	}
	if types.Comparable(declared) {
		exports.Add(subject, "comparable")
	}
	addMethods := func(receiver types.Type, fact string) {
		for method := range types.NewMethodSet(receiver).Methods() {
			if method.Obj().Exported() {
				exports.Add(subject+"."+method.Obj().Name(), spell(method.Type()), fact)
			}
		}
	}
	addMethods(types.NewPointer(declared), "on a pointer")
	addMethods(declared, "on a value")
}

// spell writes a type without the names of its parameters, which no caller depends on.
func spell(t types.Type) string {
	text := types.TypeString(t, (*types.Package).Name)
	// The compiler names a result #rv1 where a range over a function returns it.
	expression, err := parser.ParseExpr(strings.ReplaceAll(text, "#rv", "rv"))
	if err != nil {
		return text
	}
	ast.Inspect(expression, func(node ast.Node) bool {
		if function, isFunction := node.(*ast.FuncType); isFunction {
			dropNames(function.Params)
			dropNames(function.Results)
		}
		return true
	})
	return types.ExprString(expression)
}

func dropNames(parameters *ast.FieldList) {
	if parameters == nil {
		return
	}
	for _, parameter := range parameters.List {
		parameter.Names = nil
	}
}

func TestABreakingChangeIsToldFromAHarmlessOne(t *testing.T) {
	const released = `package p
		const Limit = 5
		type Size struct{ Width float64 }
		func (s Size) Area(depth float64) (area float64) { return 0 }
		type Shape interface{ Area(float64) float64 }`
	record := exportsOf(t, released).String()
	for _, change := range []struct {
		from, to string
		breaks   bool
	}{
		{"Limit = 5", "Limit, Other = 5, 6", false},
		{"Width float64", "Width, Depth float64", false},
		{"(depth float64) (area float64)", "(d float64) float64", false},
		{"Limit", "limit", true},
		{"= 5", "= 6", true},
		{"Width float64", "Width int", true},
		{"Width float64", "Width float64; notes []string", true},
		{"depth float64", "depth float64, more ...int", true},
		{"(s Size)", "(s *Size)", true},
		{"interface{", "interface{ Depth() float64;", true},
	} {
		losses := exportsOf(t, strings.Replace(released, change.from, change.to, 1)).lost(record)
		if (len(losses) > 0) != change.breaks {
			t.Errorf("%s to %s: %q", change.from, change.to, losses)
		}
	}
}

func exportsOf(t *testing.T, source string) Names {
	t.Helper()
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "p.go", source, 0)
	if err != nil {
		t.Fatal(err)
	}
	pkg, err := new(types.Config).Check("p", positions, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	exports := Names{}
	addPackage(exports, pkg)
	return exports
}
