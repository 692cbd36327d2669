package completion_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
)

func TestABadISDNMessageIsRefusedAndKeepsNothing(t *testing.T) {
	swmi, err := stack.NewSwMI(userB.MNI, stack.Host{
		Profile:  func(pdu.TSI) stack.Profile { return stack.Profile{Kind: stack.Individual} },
		Presence: func(pdu.TSI) entity.Presence { return reachable },
	}, stack.Config{Without: entity.CCNR})
	require.NoError(t, err)
	external := completion.Address{TSI: pdu.TSI{SSI: 9000, MNI: userB.MNI}, External: true, Number: wiretest.Number("0123")}
	sound := completion.ISDN{Service: pdu.CCBS, Request: completion.Reference{ID: 1, Calling: external, Called: aToB.Called}}

	for name, spoil := range map[string]func(*completion.ISDN){
		"no external party":    func(e *completion.ISDN) { e.Request = aToB },
		"two external parties": func(e *completion.ISDN) { e.Request.Called = external },
		"no number":            func(e *completion.ISDN) { e.Request.Calling.Number = pdu.Number{} },
		"a wide SSI":           func(e *completion.ISDN) { e.Request.Called.TSI.SSI = 1 << 24 },
		"another service":      func(e *completion.ISDN) { e.Service = pdu.HOLD },
		"a wide identifier":    func(e *completion.ISDN) { e.Request.ID = 8 },
		"a wide cause":         func(e *completion.ISDN) { e.Cause = 32 },
		"no such operation":    func(e *completion.ISDN) { e.Operation = completion.OpCancel + 1 },
	} {
		e := sound
		spoil(&e)
		effects, err := swmi.Step(0, &e, nil)
		require.ErrorIs(t, err, stack.ErrInvalid, name)
		require.Empty(t, effects, name)
	}

	lacking := sound
	lacking.Service = pdu.CCNR
	effects, err := swmi.Step(0, &lacking, nil)
	require.NoError(t, err)
	require.Equal(t, []entity.Effect{&completion.ISDN{Operation: completion.OpReject, Service: pdu.CCNR, Request: sound.Request, Cause: completion.RejectNotProvided}}, effects)
	lacking.Operation = completion.OpCancel
	_, err = swmi.Step(0, &lacking, nil)
	require.ErrorIs(t, err, stack.ErrUnsupported)
	require.Zero(t, swmi.Usage())

	_, err = swmi.Step(0, &sound, nil)
	require.NoError(t, err)
	require.Equal(t, 1, swmi.Usage().Users)
}

// foreign is a host's codec, in whose made-up layouts LIST and LIST ACK have no body.
type foreign struct{ list bitio.Bits }

func (foreign) Decode(bitio.Bits) (pdu.Message, error) {
	return &completion.ListAck{Service: pdu.CCBS, Format: completion.ListCount, Count: 3}, nil
}

func (f foreign) Encode(w *bitio.Writer, _ pdu.Message) error {
	w.Append(f.list)
	return nil
}

func TestAHostsCodecKeepsTheMachines(t *testing.T) {
	bits := func(text string) bitio.Bits {
		b, err := bitio.Parse(text)
		require.NoError(t, err)
		return b
	}
	list := bits("001101 00111")
	radio, err := stack.NewMS(userA, userA.MNI, stack.Config{Codecs: stack.Codecs{CCBS: foreign{list}}})
	require.NoError(t, err)
	effects, err := radio.Step(0, &completion.ListRequest{Service: pdu.CCBS}, nil)
	require.NoError(t, err)
	var sent cmce.UFacility
	_, err = sent.Decode(among[*stack.Uplink](effects)[0].Bits)
	require.NoError(t, err)
	require.Equal(t, list.String(), sent.PDUs[0].String())

	var answer bitio.Writer
	require.NoError(t, (&cmce.DFacility{PDUs: []bitio.Bits{bits("001101 01110")}}).Encode(&answer))
	effects, err = radio.Step(0, &stack.Downlink{Bits: answer.Bits()}, nil)
	require.NoError(t, err)
	require.Equal(t, []entity.Effect{&completion.ListConfirm{Service: pdu.CCBS, Count: 3}}, effects)
}
