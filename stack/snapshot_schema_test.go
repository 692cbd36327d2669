package stack_test

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/stack"
)

// partTypes has what each part of a SwMI's record holds, by its number.
var partTypes = []reflect.Type{
	reflect.TypeFor[hold.ServedSwMI](),
	reflect.TypeFor[retention.OriginatingSwMI](),
	reflect.TypeFor[callreport.OriginatingSwMI](),
	reflect.TypeFor[callreport.TerminatingSwMI](),
	reflect.TypeFor[callreport.HomeSwMI](),
	reflect.TypeFor[completion.OriginatingSwMI](),
	reflect.TypeFor[completion.TerminatingSwMI](),
	reflect.TypeFor[completion.IncomingGateway](),
	reflect.TypeFor[completion.OutgoingGateway](),
	reflect.TypeFor[forwarding.ManagingSwMI](),
	stack.OfferType,
}

// schemaWriter spells out all that gives a snapshot's bytes their meaning.
type schemaWriter struct {
	t        *testing.T
	blocks   map[string]string
	packages map[string]*types.Package
}

// currentSchema has the form that docs/snapshots.md gives.
func currentSchema(t *testing.T) string {
	w := schemaWriter{t, map[string]string{}, map[string]*types.Package{}}
	var roots, machines string
	for i, part := range partTypes {
		roots += fmt.Sprintf("\tpart%d %s\n", i, w.name(part, ""))
	}
	roots += fmt.Sprintf("\tms %s\n\ttransfer %s\n", w.name(stack.MSType, ""), w.name(stack.TransferType, ""))
	require.Len(t, partTypes, stack.PartCount)

	var blocks []string
	for _, block := range w.blocks {
		blocks = append(blocks, block)
	}
	slices.Sort(blocks)
	for _, m := range stack.Machines() {
		if len(m.States) > 1 {
			machines += "\nmachine " + m.Name + "\n"
			for i, state := range m.States {
				machines += fmt.Sprintf("\t%d %s\n", i, state)
			}
		}
	}
	return "roots\n" + roots + "\n" + strings.Join(blocks, "\n") + machines
}

// name describes a type and those within it. One without a name takes its place's.
func (w *schemaWriter) name(t reflect.Type, place string) string {
	name := t.String()
	switch {
	case t.Kind() == reflect.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), w.name(t.Elem(), place))
	case t.Kind() == reflect.Struct:
		if t.Name() == "" {
			name = place
		}
		block := "struct " + name + "\n"
		for i := range t.NumField() {
			if f := t.Field(i); f.Type != reflect.TypeFor[bitio.Bits]() {
				block += fmt.Sprintf("\t%s %s\n", f.Name, w.name(f.Type, name+"."+f.Name))
			}
		}
		w.blocks[name] = block
	case t.PkgPath() != "":
		w.blocks[name] = fmt.Sprintf("number %s %v\n", name, t.Kind())
		if folder, ours := strings.CutPrefix(t.PkgPath(), "github.com/tetrasup/tetrasup/"); ours {
			w.blocks[name] += strings.Join(w.constants(folder, t.Name()), "")
		}
	}
	return name
}

// constants reads a type's from the source, since reflection has none.
func (w *schemaWriter) constants(folder, typeName string) (lines []string) {
	if w.packages[folder] == nil {
		paths, err := filepath.Glob(filepath.Join("..", folder, "*.go"))
		require.NoError(w.t, err)
		positions := token.NewFileSet()
		var files []*ast.File
		for _, path := range slices.DeleteFunc(paths, func(p string) bool { return strings.HasSuffix(p, "_test.go") }) {
			f, err := parser.ParseFile(positions, path, nil, 0)
			require.NoError(w.t, err)
			files = append(files, f)
		}
		// The imports stay unresolved. A constant that needed one would fail below.
		w.packages[folder], _ = (&types.Config{IgnoreFuncBodies: true, Error: func(error) {}}).Check(folder, positions, files, nil)
	}
	scope := w.packages[folder].Scope()
	var all []*types.Const
	for _, name := range scope.Names() {
		if c, ok := scope.Lookup(name).(*types.Const); ok && c.Type() == scope.Lookup(typeName).Type() {
			require.Equal(w.t, constant.Int, c.Val().Kind(), name)
			all = append(all, c)
		}
	}
	value := func(c *types.Const) int64 { v, _ := constant.Int64Val(c.Val()); return v }
	slices.SortStableFunc(all, func(a, b *types.Const) int { return cmp.Compare(value(a), value(b)) })
	for _, c := range all {
		lines = append(lines, fmt.Sprintf("\t%d %s\n", value(c), c.Name()))
	}
	return lines
}
