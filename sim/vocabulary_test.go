package sim

import (
	"bytes"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup"
	"github.com/tetrasup/tetrasup/internal/dissect"
)

// What a trace shows must never be refused as a misspelling.
func TestAPatternCanNameAllThatANodeReceives(t *testing.T) {
	files, err := fs.Glob(tetrasup.Scenarios(), "*/*.scenario")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	declared := map[string]kind{"swmi": isSwMI, "ms": isRadio, "group": isGroup, "external": isExternal}
	seen := map[[3]string]bool{}
	for _, file := range files {
		text, err := fs.ReadFile(tetrasup.Scenarios(), file)
		require.NoError(t, err)
		s, err := Parse(file, bytes.NewReader(text))
		require.NoError(t, err)
		trace, err := s.Run()
		require.NoError(t, err)
		kinds := map[string]kind{}
		for line := range strings.Lines(string(text)) {
			if words := strings.Fields(line); len(words) > 1 && declared[words[0]] != 0 {
				kinds[words[1]] = declared[words[0]]
			}
		}
		for _, e := range trace.Events {
			if slices.Contains([]Kind{Statement, State, Timer}, e.Kind) || e.Corrupted {
				continue
			}
			for i, l := range e.layers() {
				terms := slices.DeleteFunc(slices.Clone(vocabulary()[l.names[len(l.names)-1]]), func(t *term) bool { return t.reaches&kinds[e.To] == 0 })
				if i > 0 && l.names[1] == "ss-pdu" { // too short to have a name
					continue
				}
				require.NotEmpty(t, terms, "%s: %v to %s", file, l.names, e.To)
				for _, f := range l.fields {
					key := [3]string{l.names[0], f.Name, f.Value}
					if seen[key] || kinds[f.Value] != 0 {
						continue
					}
					seen[key] = true
					if !slices.ContainsFunc(fieldsOf(terms, kinds[e.To]), func(d domain) bool { return d.name == f.Name && d.has(dissect.Fold(f.Value)) }) {
						t.Errorf("%s: %v has %s=%s", file, l.names, f.Name, f.Value)
					}
				}
			}
		}
	}
}
