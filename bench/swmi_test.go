package main

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/stack"
)

func TestTheMixKeepsEverySubscriberLiveAndThenEnds(t *testing.T) {
	l, _, err := started(200)
	require.NoError(t, err)
	l.inputs, l.pdus = 0, 0
	allocations := l.allocations(20_000)
	require.NoError(t, l.check())
	require.NoError(t, l.swmi.Check())
	require.Greater(t, l.pdus, l.inputs/2, "most inputs are answered with bits")
	require.LessOrEqual(t, allocations, 2.0)
	require.LessOrEqual(t, l.swmi.Usage().Reports, 2*200/len(scripts))
	l.end()
	require.NoError(t, l.err)
	require.Equal(t, stack.Usage{}, l.swmi.Usage())
}

func benchmarkSwMI(b *testing.B, subscribers int) {
	l, _, err := started(subscribers)
	require.NoError(b, err)
	b.ReportMetric(l.turn(b.N), "ns/op")
	require.NoError(b, l.check())
}

func BenchmarkSwMISmall(b *testing.B)    { benchmarkSwMI(b, small) }
func BenchmarkSwMINational(b *testing.B) { benchmarkSwMI(b, national) }
