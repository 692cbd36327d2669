package forwarding_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// inFacility returns a U-FACILITY for the same SwMI, or a D-FACILITY, that has one
// SS PDU (EN 300 392-9, tables 4 and 5).
func inFacility(t *testing.T, uplink bool, format string, args ...any) bitio.Bits {
	ss, err := bitio.Parse(fmt.Sprintf(format, args...))
	require.NoError(t, err)
	routeing := ""
	if uplink {
		routeing = "00"
	}
	b, err := bitio.Parse(fmt.Sprintf("10000 %s 0001 %011b %v 0", routeing, ss.Len(), ss))
	require.NoError(t, err)
	return b
}

func (n *network) answerTo(b bitio.Bits) string {
	return only[*stack.Downlink](n.t, n.step(&stack.Uplink{From: userB, Bits: b})).Bits.String()
}

func TestSSType4IsNotSupportedWithoutACodec(t *testing.T) {
	for _, cfg := range []stack.Config{{}, ownPDUs} {
		n := newNetwork(t, stack.Host{}, cfg)
		for pduType := 5; pduType < 32; pduType++ {
			// Type 19 with this body came from a real radio.
			const sent, actionNotSupported = "000100 %05b 11111000000000000000", "000100 00001 %05b 0"
			require.Equal(t, inFacility(t, false, actionNotSupported, pduType).String(), n.answerTo(inFacility(t, true, sent, pduType)))

			effects, err := n.radio(userB).Step(0, &stack.Downlink{To: userB, Bits: inFacility(t, false, sent, pduType)}, nil)
			require.NoError(t, err)
			require.Equal(t, inFacility(t, true, actionNotSupported, pduType).String(), only[*stack.Uplink](t, effects).Bits.String())
			assert.ErrorIs(t, only[*entity.Fault](t, effects).Err, stack.ErrUnsupported)
		}
		assert.Zero(t, n.Usage())
	}
}

func TestAnotherManufacturersPDUIsNotRead(t *testing.T) {
	const interrogation = "111111 %08b 00101 0001 010 %024b %024b 00 0"
	n, notSupported := newNetwork(t, stack.Host{}, ownPDUs), inFacility(t, false, "111111 00000 0").String()
	assert.Equal(t, notSupported, n.answerTo(inFacility(t, true, interrogation, 254, userB.SSI, uint32(north))))
	assert.NotEqual(t, notSupported, n.answerTo(inFacility(t, true, interrogation, 255, userB.SSI, uint32(north))))
}

func TestThereIsNoWireFormatByDefault(t *testing.T) {
	ms := newNetwork(t, stack.Host{}, stack.Config{}).radio(userB)
	effects, err := ms.Step(0, &forwarding.ManageRequest{Request: activation(userB, forwarding.CFU, forwarding.Speech, userC)}, nil)
	assert.ErrorIs(t, err, stack.ErrUnsupported)
	assert.Empty(t, effects)
}

// hostCodec stands for a host's own. Its two layouts are made up for this test, and
// say nothing about EN 300 392-12-4.
type hostCodec struct{}

func (hostCodec) Encode(w *bitio.Writer, message pdu.Message) error {
	switch m := message.(type) {
	case *forwarding.Request:
		return errors.Join(w.Uint(4<<5|30, 11), w.Uint(uint64(m.Tag), 4), w.Uint(uint64(m.Served.SSI), 12), w.Uint(uint64(m.To.TSI.SSI), 12))
	case *forwarding.Reply:
		return errors.Join(w.Uint(4<<5|31, 11), w.Uint(uint64(m.Tag), 4), w.Uint(uint64(m.Served.SSI), 12), w.Uint(uint64(m.Cause), 4))
	}
	return pdu.ErrUnknownType
}

func (hostCodec) Decode(b bitio.Bits) (pdu.Message, error) {
	r := bitio.NewReader(b)
	header, tag, served := r.Uint(11), forwarding.Tag(r.Uint(4)), user(pdu.SSI(r.Uint(12)))
	switch header {
	case 4<<5 | 30:
		to := forwarding.Target{TSI: user(pdu.SSI(r.Uint(12)))}
		return &forwarding.Request{Tag: tag, Served: served, To: to}, r.Err()
	case 4<<5 | 31:
		cause := forwarding.Cause(r.Uint(4))
		return &forwarding.Reply{Tag: tag, Served: served, Cause: cause}, r.Err()
	}
	return nil, pdu.ErrUnknownType
}

func TestAHostsCodecCarriesSSType4(t *testing.T) {
	n := newNetwork(t, stack.Host{}, stack.Config{Codecs: stack.Codecs{Forwarding: hostCodec{}}})
	request := activation(userB, forwarding.CFU, forwarding.AllBasicServices, userC)

	t.Run("the machines still judge", func(t *testing.T) {
		reply, _ := n.ask(userA, request)
		assert.Equal(t, forwarding.CauseNotAuthorized, reply.Cause)
		assert.Zero(t, n.Usage())
	})
	t.Run("a PDU that it lacks is not supported", func(t *testing.T) {
		assert.Equal(t, inFacility(t, false, "000100 00001 10011 0").String(), n.answerTo(inFacility(t, true, "000100 10011")))
	})
	t.Run("a PDU that is cut short changes nothing", func(t *testing.T) {
		effects := n.step(&stack.Uplink{From: userB, Bits: inFacility(t, true, "000100 11110 1001 %012b 0011", userB.SSI)})
		assert.Error(t, only[*entity.Fault](t, effects).Err)
		assert.Zero(t, n.Usage())
	})
	t.Run("its bits activate a forwarding", func(t *testing.T) {
		assert.Equal(t, inFacility(t, false, "000100 11111 1001 %012b 0000", userB.SSI).String(),
			n.answerTo(inFacility(t, true, "000100 11110 1001 %012b %012b", userB.SSI, userC.SSI)))
		v := only[*entity.Verdict](t, n.step(&entity.Setup{Leg: homeLeg()}))
		require.Equal(t, entity.Redirect, v.Action)
		assert.Equal(t, userC, v.Call.Called.TSI)

		effects := n.step(&entity.Setup{Leg: entity.Leg{Role: entity.Terminating, User: userC, ID: 8, Call: v.Call}})
		require.Len(t, effects, 1, "that it lacks FORWARDED is no fault")
		v = only[*entity.Verdict](t, effects)
		assert.Equal(t, pdu.Some(pdu.NotifyCFU), v.Notification)
		assert.Zero(t, v.Facility.Len())
	})
	t.Run("a notice that it lacks goes to the host", func(t *testing.T) {
		unsent := only[*forwarding.UnsentNotice](t, n.step(&entity.Registered{User: userB}))
		assert.Equal(t, forwarding.UnsentNotice{To: userB, Notice: forwarding.NoticeIndication{Rules: []forwarding.Rule{{To: request.To}}}}, *unsent)
	})
}

func TestTwoWireFormatsAreRefused(t *testing.T) {
	cfg := ownPDUs
	cfg.Codecs.Forwarding = hostCodec{}
	assert.ErrorContains(t, cfg.Validate(), "one wire format")
}
