package tetrasup

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "github.com/tetrasup/tetrasup/"

// Imports point down this list only, and never along a line. A folder's
// subfolders share its place. A package under internal has no place of its own:
// whoever imports it is held to all that it imports.
var layers = [][]string{
	{"cmd", "examples"},
	{"conformance"},
	{"sim"},
	{"stack"},
	{"hold", "callreport", "forwarding", "ccbs", "ccnr"},
	{"completion"},
	{"retention"},
	{"entity"},
	{"timers"},
	{"pdu"},
	{"bitio"},
}

func top(folder string) string { return strings.Split(folder, "/")[0] }

func layer(folder string) int {
	return slices.IndexFunc(layers, func(line []string) bool { return slices.Contains(line, top(folder)) })
}

// tree is the source of this module, without its tests, by folder.
type tree struct {
	positions *token.FileSet
	files     map[string][]*ast.File
}

func readTree(t *testing.T, root fs.FS) tree {
	tr := tree{token.NewFileSet(), map[string][]*ast.File{}}
	require.NoError(t, fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return err
		}
		if entry.IsDir() {
			_, err := fs.Stat(root, path.Join(name, "go.mod"))
			if err == nil || entry.Name() == "testdata" || entry.Name()[0] == '.' {
				return fs.SkipDir
			}
			return nil
		}
		if path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			return nil
		}
		source, err := fs.ReadFile(root, name)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(tr.positions, name, source, parser.SkipObjectResolution)
		tr.files[path.Dir(name)] = append(tr.files[path.Dir(name)], file)
		return err
	}))
	return tr
}

func (tr tree) folders() []string { return slices.Sorted(maps.Keys(tr.files)) }

func importPath(spec *ast.ImportSpec) string {
	text, _ := strconv.Unquote(spec.Path.Value)
	return text
}

// reach returns folder, what it imports from this module, and what those under
// internal import in turn.
func (tr tree) reach(folder string) []string {
	found := []string{folder}
	for i := 0; i < len(found); i++ {
		if i > 0 && top(found[i]) != "internal" {
			continue
		}
		for _, file := range tr.files[found[i]] {
			for _, spec := range file.Imports {
				if next, ours := strings.CutPrefix(importPath(spec), module); ours && !slices.Contains(found, next) {
					found = append(found, next)
				}
			}
		}
	}
	return found
}

// library returns the folders whose code a host links.
func (tr tree) library() map[string]bool {
	library := map[string]bool{}
	for _, folder := range tr.folders() {
		if layer(folder) > 0 || folder == "." {
			for _, reached := range tr.reach(folder) {
				library[reached] = true
			}
		}
	}
	return library
}

func (tr tree) orderFaults() (faults []string) {
	for _, folder := range tr.folders() {
		if folder == "." || top(folder) == "internal" {
			continue
		}
		if layer(folder) < 0 {
			faults = append(faults, folder+" has no place among the layers")
			continue
		}
		for _, reached := range tr.reach(folder) {
			if top(reached) != "internal" && top(reached) != top(folder) && layer(reached) <= layer(folder) {
				faults = append(faults, folder+" must not depend on "+reached)
			}
		}
	}
	return faults
}

func (tr tree) dependencyFaults() (faults []string) {
	for _, folder := range slices.Sorted(maps.Keys(tr.library())) {
		for _, file := range tr.files[folder] {
			for _, spec := range file.Imports {
				if name := importPath(spec); name == "C" || strings.Contains(top(name), ".") && !strings.HasPrefix(name, module) {
					faults = append(faults, folder+" must not import "+name)
				}
			}
		}
	}
	return faults
}

var (
	clocks = map[string][]string{
		"time":    {"Now", "Since", "Until", "Sleep", "After", "AfterFunc", "Tick", "NewTimer", "NewTicker", "Local"},
		"context": {"WithTimeout", "WithTimeoutCause", "WithDeadline", "WithDeadlineCause", "AfterFunc"},
		"syscall": {"Gettimeofday", "Time"},
	}
	generatorTypes   = []string{"Rand", "Source", "PCG", "ChaCha8", "Zipf"}
	seededGenerators = []string{"New", "NewSource", "NewPCG", "NewChaCha8", "NewZipf"}
)

// impurity says what is wrong with using a name of the standard library in folder.
func impurity(folder string, inLibrary bool, pkg, name string) string {
	switch pkg {
	case "math/rand", "math/rand/v2":
		simulation := top(folder) == "sim" || top(folder) == "internal"
		if slices.Contains(generatorTypes, name) || simulation && slices.Contains(seededGenerators, name) {
			return ""
		}
		return "uses a random source"
	case "crypto/rand", "hash/maphash":
		return "uses a random source"
	}
	if inLibrary && slices.Contains(clocks[pkg], name) {
		return "reads a clock"
	}
	return ""
}

// purityFaults lets the command's own packages under internal use a clock and
// goroutines, as for a progress line, but no generator that a seed does not fix.
func (tr tree) purityFaults() (faults []string) {
	library := tr.library()
	for _, folder := range tr.folders() {
		if layer(folder) == 0 {
			continue
		}
		report := func(node ast.Node, fault string) {
			if at := tr.positions.Position(node.Pos()); fault != "" {
				faults = append(faults, fmt.Sprintf("%s:%d %s", at.Filename, at.Line, fault))
			}
		}
		for _, file := range tr.files[folder] {
			imported := map[string]string{}
			for _, spec := range file.Imports {
				name := path.Base(strings.TrimSuffix(importPath(spec), "/v2"))
				if spec.Name != nil {
					name = spec.Name.Name
				}
				if imported[name] = importPath(spec); name == "." {
					report(spec, "hides what it uses behind a dot import")
				}
			}
			ast.Inspect(file, func(node ast.Node) bool {
				_, starts := node.(*ast.GoStmt)
				if selector, ok := node.(*ast.SelectorExpr); ok {
					starts = selector.Sel.Name == "Go" && imported["sync"] != ""
					if pkg, ok := selector.X.(*ast.Ident); ok {
						report(node, impurity(folder, library[folder], imported[pkg.Name], selector.Sel.Name))
					}
				}
				if starts && library[folder] {
					report(node, "starts a goroutine")
				}
				return true
			})
		}
	}
	return faults
}

func project(t *testing.T) tree {
	tr := readTree(t, os.DirFS("."))
	require.True(t, tr.library()["internal/wire"], "the source was not found")
	return tr
}

func TestImportsPointDown(t *testing.T) { assert.Empty(t, project(t).orderFaults()) }

func TestLibraryImportsTheStandardLibraryOnly(t *testing.T) {
	assert.Empty(t, project(t).dependencyFaults())
}

func TestLibraryHasNoClockRandomSourceOrGoroutine(t *testing.T) {
	assert.Empty(t, project(t).purityFaults())
}

func TestDesignChecksFindWhatBreaksTheRules(t *testing.T) {
	root := fstest.MapFS{}
	for folder, source := range map[string]string{
		"bitio":           `import "time"; var _ = time.Second`,
		"callreport":      `import "@hold"`,
		"ccbs":            `import ("@completion"; "@retention"; "@pdu/cmce")`,
		"cmd/tool":        `import ("@conformance"; "@internal/screen"; "example.org/flags"; "time"); var _ = time.Now()`,
		"conformance":     `import "sync"; func f(wg *sync.WaitGroup) { wg.Go(nil) }`,
		"entity":          `import "@internal/a"`,
		"forwarding":      `import "math/rand/v2"; var _ = rand.NewPCG(1, 2)`,
		"hold":            `import clock "time"; var _ = clock.Now`,
		"internal/a":      `import "@internal/b"`,
		"internal/b":      `import ("@stack"; "example.org/other"); func f() { go f() }`,
		"internal/screen": `import ("example.org/colour"; "math/rand"; "time"); var _, _ = time.Now(), rand.Int()`,
		"pdu":             `import . "time"`,
		"retention":       `import "@completion"`,
		"sim":             `import ("@sim/chart"; "math/rand/v2"); var _ *rand.Rand = rand.New(rand.NewPCG(1, 2))`,
		"sim/chart":       `import "math/rand/v2"; var _ = rand.N(3)`,
		"stack":           `import "crypto/rand"; var _ = rand.Text()`,
		"stray":           ``,
	} {
		root[folder+"/x.go"] = &fstest.MapFile{Data: []byte("package x; " + strings.ReplaceAll(source, "@", module))}
	}
	tr := readTree(t, root)
	assert.Equal(t, []string{
		"callreport must not depend on hold",
		"entity must not depend on stack",
		"retention must not depend on completion",
		"stray has no place among the layers",
	}, tr.orderFaults())
	assert.Equal(t, []string{"internal/b must not import example.org/other"}, tr.dependencyFaults())
	assert.Equal(t, []string{
		"conformance/x.go:1 starts a goroutine",
		"forwarding/x.go:1 uses a random source",
		"hold/x.go:1 reads a clock",
		"internal/b/x.go:1 starts a goroutine",
		"internal/screen/x.go:1 uses a random source",
		"pdu/x.go:1 hides what it uses behind a dot import",
		"sim/chart/x.go:1 uses a random source",
		"stack/x.go:1 uses a random source",
	}, tr.purityFaults())
}
