package hold_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/pdu"
)

func TestEveryTransitionIsTaken(t *testing.T) {
	var log []entity.Effect
	for _, c := range directCases {
		t.Run(c.name, func(t *testing.T) { c.run(t, &log) })
	}
	rows, err := suite.Untaken(hold.Machines(), log)
	require.NoError(t, err)
	assert.Empty(t, rows)
}

// directCases are what the simulator's own radios and hosts never bring about.
var directCases = []struct {
	name string
	run  func(*testing.T, *[]entity.Effect)
}{
	{"an MS refuses what it has no identifier or no place for", func(t *testing.T, log *[]entity.Effect) {
		r := msHolding(t, log, 1, 2, 3, 4, 5, 6, 7, 16383)
		for call, failure := range map[pdu.CallID]hold.Failure{0: hold.ProtocolProblem, 16384: hold.ProtocolProblem, 9: hold.LimitReached} {
			r.inert(&hold.InvokeRequest{Call: call}, noCarrier, &hold.InvokeConfirm{Call: call, Failure: failure})
		}
	}},
	{"an MS adopts no hold that it never asked for", func(t *testing.T, log *[]entity.Effect) {
		r := msHolding(t, log, 1)
		r.inert(invokeAck, inInfo(2), fault)
		r.inert(&hold.LocationChange{Changed: renaming(2, 3), Lost: []pdu.CallID{0, 4}}, noCarrier)
		r.expect(&hold.LocationChange{Lost: []pdu.CallID{1}}, noCarrier, &hold.Lost{Call: 1})
		r.inert(invokeAck, inInfo(1), fault)
		assert.Zero(t, r.state)
	}},
	{"an MS follows a call that basic call control renames", func(t *testing.T, log *[]entity.Effect) {
		r := msHolding(t, log, 1)
		r.inert(&entity.CallRenamed{Old: 2, New: 3}, noCarrier)
		r.expect(&entity.CallRenamed{Old: 1, New: 4}, noCarrier)
		r.expect(&hold.RetrieveRequest{Call: 4}, noCarrier, upInfo(4, &hold.Retrieve{}))
		r.expect(&entity.CallCleared{Call: 4}, noCarrier, &hold.RetrieveConfirm{Call: 4, Failure: hold.CallCleared})
		assert.Zero(t, r.state)
	}},
	{"a generic reject of RETRIEVE means that the call is gone", func(t *testing.T, log *[]entity.Effect) {
		r, reject := msHolding(t, log, 1), &entity.Rejected{Service: pdu.HOLD}
		r.inert(reject, inInfo(1), fault)
		r.step(&hold.RetrieveRequest{Call: 1}, noCarrier)
		r.expect(reject, inInfo(1), &hold.RetrieveConfirm{Call: 1, Failure: hold.NotSupported}, &hold.Lost{Call: 1})
		assert.Zero(t, r.state)
	}},
	{"the carrier decides whether congestion is final", func(t *testing.T, log *[]entity.Effect) {
		for _, via := range []entity.Carrier{entity.ViaInfo, entity.ViaRelease, entity.ViaDisconnect} {
			r := msHolding(t, log, 1)
			r.step(&hold.RetrieveRequest{Call: 1}, noCarrier)
			r.expect(&hold.RetrieveAck{Cause: hold.RetrievalCongestion}, hold.MSFacts{Via: via, Call: 1},
				&hold.RetrieveConfirm{Call: 1, Failure: hold.Congestion, Retrying: via == entity.ViaInfo})
			assert.Equal(t, via == entity.ViaInfo, r.state.Next().Running())
		}
	}},
	{"cause 5 in D-INFO ends the hold and not the call", func(t *testing.T, log *[]entity.Effect) {
		r := msHolding(t, log, 1)
		r.step(&hold.RetrieveRequest{Call: 1}, noCarrier)
		r.expect(&hold.RetrieveAck{Cause: hold.RetrievalUnknownCall}, inInfo(1), &hold.RetrieveConfirm{Call: 1, Failure: hold.ProtocolProblem})
		assert.False(t, r.state.Next().Running())
	}},
	{"an interrogation is rejected", func(t *testing.T, log *[]entity.Effect) {
		r := msHolding(t, log)
		r.expect(&hold.InterrogateRequest{}, noCarrier, &entity.Send{PDU: &hold.Interrogate{}})
		r.expect(&hold.InterrogateAck{}, noCarrier, &hold.InterrogateIndication{Failure: hold.Rejected})
		assert.Zero(t, r.state)
	}},
	{"two calls swap identifiers, and a duplicate does not swap them back", func(t *testing.T, log *[]entity.Effect) {
		r, swap := msHolding(t, log, 1, 2), &hold.LocationChange{Changed: renaming(1, 2, 2, 1)}
		r.step(&entity.Migrated{To: south}, noCarrier)
		r.step(&hold.RetrieveRequest{Call: 1}, noCarrier)
		r.expect(swap, noCarrier, &hold.Renumbered{Calls: swap.Changed}, upInfo(2, &hold.Retrieve{}))
		r.inert(swap, noCarrier)
		r.step(&hold.RetrieveAck{Result: hold.Successful}, inInfo(2))
		r.inert(swap, noCarrier)
	}},
	{"a call that is left with no identifier of its own is lost", func(t *testing.T, log *[]entity.Effect) {
		r := msHolding(t, log, 1, 2, 3, 4)
		r.step(&entity.Migrated{To: south}, noCarrier)
		r.expect(&hold.LocationChange{Changed: renaming(1, 2, 3, 2, 4, 0)}, noCarrier,
			&hold.Lost{Call: 2}, &hold.Lost{Call: 3}, &hold.Lost{Call: 4}, &hold.Renumbered{Calls: renaming(1, 2)})
		r.expect(&hold.RetrieveRequest{Call: 2}, noCarrier, upInfo(2, &hold.Retrieve{}))
	}},

	{"a SwMI answers for a call that its host has lost", func(t *testing.T, log *[]entity.Effect) {
		r := swmiHolding(t, log, 1)
		r.expect(&hold.Retrieve{}, hold.SwMIFacts{Via: entity.ViaInfo, Call: 1}, &entity.Send{Via: entity.ViaRelease, To: userA, Call: 1,
			Cause: pdu.CauseInvalidCallID, PDU: &hold.RetrieveAck{Cause: hold.RetrievalCallCleared}})
		assert.Zero(t, r.state)
	}},
	{"a SwMI takes a new identifier only if it asked, and can use it", func(t *testing.T, log *[]entity.Effect) {
		for _, id := range []pdu.CallID{2, 16384} {
			r := swmiHolding(t, log, 1, 2)
			r.inert(&hold.Relocated{User: userA, Call: 1, New: 5}, about(1), fault)
			r.step(&entity.Roamed{}, about(0))
			r.expect(&hold.Relocated{User: userA, Call: 1, New: id}, about(1), clearing(1))
			r.expect(&hold.Relocated{User: userA, Call: 2, New: 2}, about(2), &entity.Send{To: userA, PDU: &hold.LocationChange{Lost: []pdu.CallID{1}}})
		}
	}},
	{"the old SwMI heeds the new one alone", func(t *testing.T, log *[]entity.Effect) {
		r := swmiHolding(t, log, 1)
		r.step(&entity.Migrated{To: south}, about(0))
		r.inert(&entity.Migrated{To: east}, about(0))
		r.inert(&hold.Invoke{}, about(1), fault, downInfo(1, &hold.InvokeAck{Cause: hold.InvocationRejected}))
		for _, kind := range []hold.SignalKind{hold.Prepared, hold.Restoration, hold.Refusal, hold.InfoDemand, 200} {
			r.inert(signal(kind, east, 1), about(1), fault)
		}
		r.inert(signal(hold.PathClearing, east, 1), about(1))
		r.inert(&hold.MigrationAck{}, hold.SwMIFacts{Signal: *signal(hold.Prepared, east, 1)}, fault)

		// 5.4.2.2.3.2: CALL RESTORE PREPARED must bring MIGRATION ACK.
		r.expect(signal(hold.Prepared, south, 1), about(1), clearing(1))
		assert.Zero(t, r.state)
	}},
	{"PATH CLEARING ends the wait for MIGRATION ACK", func(t *testing.T, log *[]entity.Effect) {
		r := swmiHolding(t, log, 1)
		r.step(&entity.Migrated{To: south}, about(0))
		r.expect(signal(hold.PathClearing, south, 1), about(1))
		assert.Zero(t, r.state)
	}},
	{"the new SwMI refuses a call that it cannot note", func(t *testing.T, log *[]entity.Effect) {
		r, migration, full := swmiHolding(t, log), &hold.Migration{Calls: 1}, arriving(1, 11)
		full.Full = true
		r.inert(migration, full, signal(hold.Refusal, south, 1))
		r.inert(migration, arriving(1, 0), signal(hold.Refusal, south, 1))
	}},
	{"a call that is refused twice is reported lost once", func(t *testing.T, log *[]entity.Effect) {
		r, migration := swmiHolding(t, log), &hold.Migration{Calls: 2}
		r.cfg.MaxCalls = 1
		r.expect(migration, arriving(1, 11), &hold.Relocate{User: userA, Call: 1})
		r.expect(migration, arriving(2, 12), signal(hold.Refusal, south, 2))
		r.inert(migration, arriving(2, 12), signal(hold.Refusal, south, 2))
		r.expect(&hold.Relocated{User: userA, Call: 1, New: 1}, about(1),
			&entity.Send{Via: entity.ViaCallISI, Call: 1, PDU: &hold.MigrationAck{}}, signal(hold.Prepared, south, 1),
			&entity.Send{To: userA, PDU: &hold.LocationChange{Changed: renaming(11, 1), Lost: []pdu.CallID{12}}})
	}},

	{"the affected MS follows a renamed call, and no other notification", func(t *testing.T, log *[]entity.Effect) {
		r, none := rig[hold.AffectedMS, entity.NoFacts, *hold.AffectedMS]{t: t, log: log}, entity.NoFacts{}
		r.inert(&entity.Notified{Call: 1, Notification: pdu.NotifyForwarded}, none)
		r.expect(&entity.Notified{Call: 1, Notification: pdu.NotifyHeld}, none, &hold.HeldIndication{Call: 1})
		r.expect(&entity.CallRenamed{Old: 1, New: 2}, none)
		r.inert(&entity.CallCleared{Call: 1, Cause: pdu.CauseSSSpecific}, none)
		r.expect(&entity.CallCleared{Call: 2, Cause: pdu.CauseSSSpecific}, none, &hold.ClearedIndication{Call: 2})
		assert.Zero(t, r.state)
	}},
	{"the affected SwMI passes on nothing but Call Hold's notifications, in a call", func(t *testing.T, log *[]entity.Effect) {
		for state, n := range map[hold.CallState]pdu.Notification{hold.ClearedCall: pdu.NotifyHeld, hold.ConnectedCall: pdu.NotifyForwarded} {
			_, effects := hold.AffectedSwMI{}.Step(new(hold.Config), 0, entity.Input[hold.AffectedFacts]{User: userB,
				Event: &hold.Signal{Call: 1, ForAffected: true, Notification: n}, Facts: hold.AffectedFacts{Call: hold.CallFacts{State: state}}}, nil)
			require.Len(t, effects, 2)
			assert.IsType(t, fault, effects[1])
			*log = append(*log, effects...)
		}
	}},
}

// clearing is the verdict on a call that could not follow its user.
func clearing(call pdu.CallID) *entity.Verdict {
	return &entity.Verdict{Leg: entity.Leg{User: userA, ID: call}, Action: entity.Clear, Cause: pdu.CauseSSSpecific, UserTold: true}
}
