package callreport_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/isiss"
	"github.com/tetrasup/tetrasup/stack"
)

// carried gives user B's SwMI one carrier from user A's, addressed to user B.
func carried(t *testing.T, cfg stack.Config, pdus ...pdu.Message) (stack.Usage, *bench) {
	swmi, err := stack.NewSwMI(south, stack.Host{
		Profile:  func(pdu.TSI) stack.Profile { return stack.Profile{Kind: stack.Individual} },
		Presence: func(id pdu.TSI) entity.Presence { return entity.Presence{SwMI: id.MNI, Reachable: true} },
	}, cfg)
	require.NoError(t, err)
	encoded := func(m pdu.Message) bitio.Bits {
		var w bitio.Writer
		require.NoError(t, m.Encode(&w))
		return w.Bits()
	}
	c := &isiss.CallUnrelated{Routeing: isiss.BetweenServingSwMIs, Destination: isiss.AddressOf(userB), Source: isiss.AddressOf(userA)}
	for _, m := range pdus {
		c.PDUs = append(c.PDUs, encoded(m))
	}
	effects, err := swmi.Step(0, &stack.ISI{From: north, To: south, Bits: encoded(c)}, nil)
	require.NoError(t, err)
	return swmi.Usage(), &bench{T: t, last: effects}
}

func TestARequestForAnotherUserThanItsCarrierNamesIsRefused(t *testing.T) {
	usage, b := carried(t, stack.Config{}, &callreport.Request{Basic: pdu.Speech, Called: pdu.TSI{SSI: 1003, MNI: south}, CRI: 1})
	assert.Zero(t, usage)
	assert.Empty(t, effectsOf[*stack.Downlink](b))
	assert.Len(t, effectsOf[*stack.ISIError](b), 1)
}

// A time stamp marks a report that was accepted already, and so passes the limit.
func TestATimeStampIsForTheOneRequestThatFollowsIt(t *testing.T) {
	const encrypted = pdu.Speech | 0b1_00_00
	stamp := &callreport.Reporting{Calling: userA, Stamped: true, Stamp: callreport.TimeStamp{Month: 3, Day: 4}}
	first, second := &callreport.Request{Basic: pdu.Speech, Called: userB, CRI: 1}, &callreport.Request{Basic: encrypted, Called: userB, CRI: 2}
	cfg := stack.Config{CallReport: callreport.Config{QueueB: 1}}

	usage, b := carried(t, cfg, stamp, first, second)
	assert.Equal(t, 1, usage.Reports)
	assert.Len(t, effectsOf[*stack.ISI](b), 1, "the second is rejected")
	usage, _ = carried(t, cfg, stamp, first, stamp, second)
	assert.Equal(t, 2, usage.Reports)
}
