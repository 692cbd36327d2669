package hold_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

func locationChange(oldAndNew ...pdu.CallID) *entity.Send {
	return &entity.Send{To: userA, PDU: &hold.LocationChange{Changed: renaming(oldAndNew...)}}
}

// roam moves a user with one held call, and returns what follows from the host's answer.
func roam(r *swmiRig, from, to pdu.CallID) []entity.Effect {
	r.expect(&entity.Roamed{}, about(0), &hold.Relocate{User: userA, Call: from})
	return r.step(&hold.Relocated{User: userA, Call: from, New: to}, about(from))
}

func TestAnUnansweredRetrievalEndsTheWaitAfterRoaming(t *testing.T) {
	r := msHolding(t, new([]entity.Effect), 1)
	r.cfg.Attempts = 1
	r.step(&entity.Roamed{}, noCarrier)
	r.step(&hold.RetrieveRequest{Call: 1}, noCarrier)
	r.wait(5 * time.Second)
	r.expect(&entity.Expiry{Timer: timers.HoldRetrieval}, noCarrier, &hold.RetrieveConfirm{Call: 1, Failure: hold.NoAnswer})
	assert.Equal(t, timers.HoldLimit, r.state.Next().Timer)

	// The hold that follows has its own attempts.
	r.cfg.Attempts = 2
	r.step(&entity.Roamed{}, noCarrier)
	r.expect(&hold.InvokeRequest{Call: 1}, noCarrier, upInfo(1, &hold.Invoke{}))
	r.wait(5 * time.Second)
	r.expect(&entity.Expiry{Timer: timers.HoldInvocation}, noCarrier, upInfo(1, &hold.Invoke{}))
}

func TestATemporaryFailureEndsTheWaitAfterRoaming(t *testing.T) {
	r := msHolding(t, new([]entity.Effect), 1)
	r.cfg.NoRepeat = true
	r.step(&entity.Roamed{}, noCarrier)
	r.step(&hold.RetrieveRequest{Call: 1}, noCarrier)
	r.expect(&hold.RetrieveAck{}, inInfo(1), &hold.RetrieveConfirm{Call: 1, Failure: hold.Rejected})
	assert.Equal(t, timers.HoldLimit, r.state.Next().Timer)
}

func TestAnIdentifierFromTheOldSwMIIsNoSignOfARepeat(t *testing.T) {
	r := msHolding(t, new([]entity.Effect), 1, 2)
	r.step(&hold.RetrieveAck{Result: hold.Successful}, inInfo(2))
	r.step(&entity.Migrated{To: south}, noCarrier)
	r.expect(&hold.LocationChange{Changed: renaming(1, 2)}, noCarrier, &hold.Renumbered{Calls: renaming(1, 2)})
	r.step(&entity.CallCleared{Call: 2}, noCarrier)
	assert.Zero(t, r.state)
}

func TestEachMoveStartsFromTheIdentifierThatTheMSWasTold(t *testing.T) {
	r := swmiHolding(t, new([]entity.Effect), 1)
	assert.Equal(t, []entity.Effect{locationChange(1, 2)}, roam(r, 1, 2))
	assert.Equal(t, []entity.Effect{locationChange(2, 3)}, roam(r, 2, 3))

	// Call 3 becomes 4, but the user leaves before call 9 is ready and both are told.
	r.step(&hold.Invoke{}, about(9))
	r.step(&entity.Roamed{}, about(0))
	r.expect(&hold.Relocated{User: userA, Call: 3, New: 4}, about(3))
	assert.Contains(t, r.step(&entity.Migrated{To: south}, about(0)), &hold.Signal{Kind: hold.Prepare, Peer: south, User: userA, Call: 4, OldCall: 3})
}

func TestAnOutdatedIdentifierGivesWayToANewCall(t *testing.T) {
	r := swmiHolding(t, new([]entity.Effect), 1)
	roam(r, 1, 2)
	r.inert(&hold.Retrieve{}, about(1), fault, downInfo(1, &hold.RetrieveAck{Cause: hold.RetrievalUnknownCall}))
}

func TestOneLocationChangeComesWithinTlocChange(t *testing.T) {
	r := swmiHolding(t, new([]entity.Effect), 1, 2)
	r.step(&entity.Roamed{}, about(0))
	r.wait(5 * time.Second)
	r.step(&entity.Roamed{}, about(0))
	assert.Equal(t, timers.Deadline{At: timers.Time(8 * time.Second), Timer: timers.HoldLocationChange}, r.state.Next())

	r.expect(&hold.Relocated{User: userA, Call: 1, New: 11}, about(1))
	r.inert(&hold.Retrieve{}, hold.SwMIFacts{Via: entity.ViaInfo, Call: 1}, &entity.Send{Via: entity.ViaRelease, To: userA, Call: 1,
		Cause: pdu.CauseInvalidCallID, PDU: &hold.RetrieveAck{Cause: hold.RetrievalLocationChanged}})
	r.expect(&entity.Released{Leg: entity.Leg{ID: 11}}, about(0))
	r.expect(&hold.Relocated{User: userA, Call: 2, New: 2}, about(2), &entity.Send{To: userA, PDU: &hold.LocationChange{Lost: []pdu.CallID{1}}})
}

func TestAfterAMigrationAnUnchangedIdentifierIsToldToo(t *testing.T) {
	r := swmiHolding(t, new([]entity.Effect))
	r.step(&hold.Migration{Calls: 2}, arriving(1, 1))
	r.step(&hold.Relocated{User: userA, Call: 1, New: 1}, about(1))
	assert.Empty(t, roam(r, 1, 1))
	r.wait(8 * time.Second)
	r.expect(&entity.Expiry{Timer: timers.HoldLocationChange}, about(0), locationChange(1, 1))
}

func TestNoCallIsAwaitedThatIsRetrievedOrLeftBehind(t *testing.T) {
	for _, e := range []entity.Event{&hold.Retrieve{}, &entity.Migrated{To: east}} {
		r := swmiHolding(t, new([]entity.Effect))
		r.step(&hold.Migration{Calls: 1}, arriving(1, 11))
		r.step(e, about(1))
		assert.NotEqual(t, timers.HoldLocationChange, r.state.Next().Timer, e.Name())
	}
}

func TestACallThatReturnsKeepsItsWayBack(t *testing.T) {
	r := swmiHolding(t, new([]entity.Effect))
	r.step(&hold.Migration{Calls: 1}, arriving(1, 11))
	r.step(&hold.Relocated{User: userA, Call: 1, New: 1}, about(1))
	r.step(&entity.Migrated{To: east}, about(0))

	back := arriving(1, 21)
	back.Signal.Peer, back.Signal.Path = east, hold.OnPath
	r.step(&hold.Migration{Calls: 1}, back)
	r.step(&hold.Relocated{User: userA, Call: 1, New: 1}, about(1))
	r.expect(&hold.Retrieve{}, about(1), downInfo(1, &hold.RetrieveAck{Result: hold.Successful}), &hold.Channel{User: userA, Call: 1},
		&hold.Signal{Kind: hold.Restoration, Peer: south, User: userA, Call: 1, Notification: pdu.NotifyRetrieved}, signal(hold.PathClearing, east, 1))
}

func TestRetrievedCallsTakeNoPlaceFromAHeldOne(t *testing.T) {
	r := swmiHolding(t, new([]entity.Effect), 1, 2, 3, 4, 5, 6, 7)
	r.step(&hold.Retrieve{}, about(7))
	r.step(&hold.Retrieve{}, about(2))
	r.step(&hold.Invoke{}, about(2))
	assert.Contains(t, r.step(&hold.Invoke{}, about(8)), downInfo(8, invokeAck))
	assert.ElementsMatch(t, []pdu.CallID{1, 2, 3, 4, 5, 6, 8}, r.state.Calls(nil))
}

func TestARepeatedRetrieveIsNotAcknowledgedOnceTheCallHasEnded(t *testing.T) {
	r := swmiHolding(t, new([]entity.Effect), 1)
	r.step(&hold.Retrieve{}, about(1))
	cleared := about(1)
	cleared.Calls[0].State = hold.ClearedCall
	r.inert(&hold.Retrieve{}, cleared, &entity.Send{Via: entity.ViaRelease, To: userA, Call: 1,
		Cause: pdu.CauseInvalidCallID, PDU: &hold.RetrieveAck{Cause: hold.RetrievalCallCleared}})
}
