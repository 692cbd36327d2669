package completion_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/pdu/isiss"
	"github.com/tetrasup/tetrasup/stack"
)

// swmiOfB returns user B's SwMI, which has CCBS and lacks CCNR.
func swmiOfB(t *testing.T) *stack.SwMI {
	swmi, err := stack.NewSwMI(userB.MNI, stack.Host{
		Profile:  func(pdu.TSI) stack.Profile { return stack.Profile{Kind: stack.Individual} },
		Presence: func(pdu.TSI) entity.Presence { return reachable },
	}, stack.Config{Without: entity.CCNR})
	require.NoError(t, err)
	return swmi
}

func TestAPDUBetweenSwMIsMustBeAboutTheUsersOfItsCarrier(t *testing.T) {
	stranger := pdu.TSI{SSI: 1003, MNI: userB.MNI}
	for _, c := range []struct {
		from, to pdu.TSI
		queued   int
	}{{stranger, userB, 0}, {userA, stranger, 0}, {userA, userB, 1}} {
		var ss, carrier bitio.Writer
		require.NoError(t, monitor.Encode(&ss))
		require.NoError(t, (&isiss.CallUnrelated{Routeing: isiss.BetweenServingSwMIs, Source: isiss.AddressOf(c.from),
			Destination: isiss.AddressOf(c.to), PDUs: []bitio.Bits{ss.Bits()}}).Encode(&carrier))
		swmi := swmiOfB(t)
		effects, err := swmi.Step(0, &stack.ISI{From: userA.MNI, To: userB.MNI, Bits: carrier.Bits()}, nil)
		require.NoError(t, err)
		require.Equal(t, c.queued, swmi.Usage().Users, c)
		require.Len(t, among[*entity.Fault](effects), 1-c.queued, c)
	}
}

func TestABadISDNMessageIsRefusedAndKeepsNothing(t *testing.T) {
	swmi, sound := swmiOfB(t), completion.ISDN{Service: pdu.CCBS, Request: inward}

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

// The rows are those of table 1.
func TestRecallAcceptedIsAUSetupInTheRadiosManner(t *testing.T) {
	for _, c := range []struct {
		manner entity.Manner
		basic  pdu.BasicService
		rows   string // hook method, simplex/duplex, basic service and request to transmit
	}{
		{entity.Manner{}, 0b100_0_00_01, "1 0 10000001 0"},
		{entity.Manner{Duplex: true}, pdu.Speech, "1 1 00000000 0"},
		{entity.Manner{Direct: true}, pdu.Speech, "0 0 00000000 0"},
		{entity.Manner{CalledFirst: true}, pdu.Speech, "1 0 00000000 1"},
		{entity.Manner{}, 0b000_0_01_00, "0 0 00000100 0"}, // a group call
	} {
		radio, err := stack.NewMS(userA, userB.MNI, stack.Config{})
		require.NoError(t, err)
		var ss, recall bitio.Writer
		require.NoError(t, (&completion.Recall{Service: pdu.CCNR, ID: 4, Details: completion.Details{Basic: c.basic, Priority: 9, Area: 3, Called: aToB.Called}}).Encode(&ss))
		require.NoError(t, (&cmce.DFacility{PDUs: []bitio.Bits{ss.Bits()}}).Encode(&recall))
		_, err = radio.Step(0, &stack.Downlink{Bits: recall.Bits()}, nil)
		require.NoError(t, err)

		effects, err := radio.Step(0, &completion.AcceptRequest{Service: pdu.CCNR, ID: 4, Manner: c.manner}, nil)
		require.NoError(t, err)
		want, err := bitio.Parse("00111 0011" + c.rows + "1001 00 01 000000000000001111101010" + // U-SETUP, area 3, priority 9, SSI 1002
			"1 1 0011 00000010001 00" + // a Facility of 17 bits, for this SwMI
			"010111 11000 100 0" + "0") // CCNRI 4, and no further element
		require.NoError(t, err)
		require.Equal(t, want.String(), among[*stack.Uplink](effects)[0].Bits.String(), c.manner)
	}
}

func TestWhichFailedCallsAreOfferedAndWithWhat(t *testing.T) {
	const groupCall pdu.BasicService = 0b000_0_01_00
	busy := func(by entity.Role) func(entity.Leg) entity.Event {
		return func(leg entity.Leg) entity.Event { return &entity.Released{Leg: leg, Cause: pdu.CauseBusy, By: by} }
	}
	alerts := func(leg entity.Leg) entity.Event { return &entity.Alerting{Leg: leg} }
	for name, c := range map[string]struct {
		basic   pdu.BasicService
		event   func(entity.Leg) entity.Event
		offered pdu.SSType
	}{
		"a user is busy":             {dataCall, busy(entity.Terminating), pdu.CCBS},
		"a user is alerted":          {dataCall, alerts, pdu.CCNR},
		"a group is busy":            {groupCall, busy(entity.Terminating), pdu.CCBS},
		"a group is alerted":         {groupCall, alerts, 0},
		"the caller clears, as busy": {dataCall, busy(entity.Originating), 0},
	} {
		swmi, err := stack.NewSwMI(userA.MNI, stack.Host{
			Profile:  func(pdu.TSI) stack.Profile { return stack.Profile{Subscribed: entity.CCBS | entity.CCNR} },
			Presence: func(pdu.TSI) entity.Presence { return reachable },
		}, stack.Config{})
		require.NoError(t, err)
		radio, err := stack.NewMS(userA, userA.MNI, stack.Config{})
		require.NoError(t, err)
		terms := entity.Terms{Called: partyB, Basic: c.basic, Priority: 9, Area: 3}
		effects, err := swmi.Step(0, c.event(entity.Leg{User: userA, ID: 7, Call: entity.Call{Terms: terms, Calling: pdu.Party{TSI: userA}, Completable: true}}), nil)
		require.NoError(t, err)

		var got, want []entity.Effect
		for _, down := range among[*stack.Downlink](effects) {
			got, err = radio.Step(0, down, got)
			require.NoError(t, err)
		}
		if c.offered != 0 {
			want = append(want, &completion.RetentionIndication{Service: c.offered, Call: 7, Terms: terms})
		}
		require.Equal(t, want, got, name)
	}
}
