package main

import (
	"errors"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCodecContendersDoTheSameWork(t *testing.T) {
	c, err := newCodecRace()
	require.NoError(t, err)
	require.Equal(t, 71, c.input.Len())
	require.Error(t, c.check(), "nothing has run yet")
	for _, l := range c.loops() {
		l(2)
	}
	require.NoError(t, c.check())
}

func TestStatusTellsWhetherTargetsHold(t *testing.T) {
	for _, c := range []struct {
		figure figure
		want   string
		status int
	}{
		{figure{value: 0.5, bound: atMost, target: 0.5}, "at most 0.5  met", 0},
		{figure{value: 0.6, bound: atMost, target: 0.5}, "at most 0.5  MISSED", 1},
		{figure{value: math.NaN(), bound: atMost, target: 0.5}, "MISSED", 1},
		{figure{value: 4e5, bound: atLeast, target: 5e5}, "at least 500000  MISSED", 1},
		{figure{value: 4, bound: aim, target: 3}, "heading for 3  not yet", 0},
		{figure{value: 4, bound: reported}, "4.00", 0},
	} {
		var out strings.Builder
		one := []suite{{"one", func() ([]figure, error) { return []figure{c.figure}, nil }}}
		assert.Equal(t, c.status, run(one, nil, &out, io.Discard), c.want)
		assert.Contains(t, out.String(), c.want)
	}
}

func TestBrokenOrUnknownSuiteFails(t *testing.T) {
	broken := []suite{{"broken", func() ([]figure, error) { return nil, errors.New("wrong bits") }}}
	var messages strings.Builder
	assert.Equal(t, 1, run(broken, nil, io.Discard, &messages))
	assert.Equal(t, 2, run(broken, []string{"other"}, io.Discard, &messages))
	assert.Equal(t, "bench: broken: wrong bits\nbench: there is no suite \"other\"; choose from [broken]\n", messages.String())
}
