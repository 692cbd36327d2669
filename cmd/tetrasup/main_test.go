package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// outcome is all that a call of the command gives.
type outcome struct {
	status      int
	out, errors string
}

func call(stdin string, args ...string) outcome {
	var out, errors strings.Builder
	status := run(args, strings.NewReader(stdin), &out, &errors)
	return outcome{status, out.String(), errors.String()}
}

func fileWith(t *testing.T, text string) string {
	name := filepath.Join(t.TempDir(), "input")
	require.NoError(t, os.WriteFile(name, []byte(text), 0o600))
	return name
}

func TestHelpAndVersion(t *testing.T) {
	for _, args := range [][]string{{"--help"}, {"decode", "--help"}, {"encode", "-h"}} {
		got := call("", args...)
		assert.Equal(t, outcome{statusOK, got.out, ""}, got)
		assert.Contains(t, got.out, "Examples:")
	}
	got := call("", "--version")
	assert.Equal(t, outcome{statusOK, got.out, ""}, got)
	assert.Regexp(t, `^tetrasup \S+`, got.out)
	assert.Contains(t, got.out, runtime.Version())
}

func TestWrongCalls(t *testing.T) {
	for want, args := range map[string][]string{
		"expected one of":       {},
		"unexpected argument":   {"frobnicate"},
		"missing flags: --link": {"decode", "0101"},
		"is not one of up":      {"decode", "--link", "side", "0101"},
		"not both":              {"decode", "--link", "up", "-f", "x", "0101"},
		"missing.log":           {"decode", "--link", "up", "-f", "missing.log"},
		"is a folder":           {"encode", "-f", "."},
		"as in 63:255":          {"decode", "--link", "up", "--forwarding", "4:255", "0101"},
		"0 to 255":              {"encode", "--forwarding", "63:256"},
	} {
		got := call("", args...)
		assert.Equal(t, outcome{statusUsage, "", got.errors}, got, want)
		assert.Contains(t, got.errors, want)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("disk full") }

func TestAFailedWriteStopsTheCommand(t *testing.T) {
	var messages strings.Builder
	in := &repeated{line: invoke + "\n", left: 1 << 30}
	assert.Equal(t, statusFailed, run([]string{"decode", "--link", "ss"}, in, fullDisk{}, &messages))
	assert.Equal(t, "tetrasup: cannot write the results: disk full\n", messages.String())
}

// repeated is a log that gives one line to each read, as a live one does.
type repeated struct {
	line   string
	left   int
	before func()
}

func (r *repeated) Read(p []byte) (int, error) {
	if r.before != nil {
		r.before()
	}
	if r.left--; r.left < 0 {
		return 0, io.EOF
	}
	return copy(p, r.line), nil
}
