package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/stack"
)

func TestDiagramDrawsEachMachineThatItLists(t *testing.T) {
	listed := call("", "diagram")
	require.Equal(t, outcome{statusOK, listed.out, ""}, listed)
	names := strings.Fields(listed.out)
	require.Len(t, names, len(stack.Machines()))
	for _, name := range names {
		for opening, got := range map[string]outcome{
			"stateDiagram-v2\n    %% " + name + " ":        call("", "diagram", name),
			"digraph machine {\n    graph [label=<" + name: call("", "diagram", strings.ToUpper(name), "--format", "dot"),
		} {
			assert.Equal(t, outcome{statusOK, got.out, ""}, got)
			assert.True(t, strings.HasPrefix(got.out, opening), got.out)
		}
	}
}

func TestDiagramRefusesAWrongCall(t *testing.T) {
	assert.Equal(t, outcome{statusUsage, "", "tetrasup: no machine is named \"hold\": \"tetrasup diagram\" lists them\n"}, call("", "diagram", "hold"))
	got := call("", "diagram", "hold/served-ms", "--format", "svg")
	assert.Equal(t, outcome{statusUsage, "", got.errors}, got)
	assert.Contains(t, got.errors, `"mermaid","dot"`)
}
