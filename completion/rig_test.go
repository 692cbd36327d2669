package completion_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
	"github.com/tetrasup/tetrasup/timers"
)

var (
	userA     = pdu.TSI{SSI: 1001, MNI: 1}
	userB     = pdu.TSI{SSI: 1002, MNI: 2}
	partyB    = pdu.Party{TSI: userB}
	aToB      = completion.Reference{ID: 1, Calling: completion.Address{TSI: userA}, Called: completion.Address{TSI: userB}}
	reachable = entity.Presence{Reachable: true}

	external = completion.Address{TSI: pdu.TSI{SSI: 9000, MNI: userB.MNI}, External: true, Number: wiretest.Number("0123")}
	inward   = completion.Reference{ID: 1, Calling: external, Called: aToB.Called}
	outward  = completion.Reference{ID: 1, Calling: aToB.Calling, Called: external}
)

type machine[S, F any] interface {
	*S
	Step(*completion.Config, timers.Time, entity.Input[F], []entity.Effect) (S, []entity.Effect)
	Next() timers.Deadline
	Check() error
}

// steps is a test that keeps the effects of all its steps.
type steps struct {
	*testing.T
	effects *[]entity.Effect
}

func alone(t *testing.T) steps { return steps{t, new([]entity.Effect)} }

// rig steps one machine by hand.
type rig[S comparable, F any, P machine[S, F]] struct {
	steps
	state S
	user  pdu.TSI
	cfg   completion.Config
	facts F
	now   timers.Time
	last  []entity.Effect
}

// step also checks that the old state stays valid, and gives the same result again.
func (r *rig[S, F, P]) step(e entity.Event) {
	r.Helper()
	old, in := r.state, entity.Input[F]{Event: e, User: r.user, Facts: r.facts}
	next, effects := P(&r.state).Step(&r.cfg, r.now, in, nil)
	require.Equal(r, old, r.state)
	again, repeated := P(&old).Step(&r.cfg, r.now, in, nil)
	require.Equal(r, next, again)
	require.Equal(r, effects, repeated)
	require.NoError(r, P(&next).Check())
	r.state, r.last, *r.effects = next, effects, append(*r.effects, effects...)
}

// expire lets the next timer run out, which must be the given one.
func (r *rig[S, F, P]) expire(timer timers.ID) {
	r.Helper()
	next := P(&r.state).Next()
	require.Equal(r, timer, next.Timer)
	r.now = next.At
	r.step(&entity.Expiry{Timer: timer})
}

// keeps steps with an event that must not change the state.
func (r *rig[S, F, P]) keeps(e entity.Event) {
	r.Helper()
	before := r.state
	r.step(e)
	require.Equal(r, before, r.state)
}

// sent requires exactly these PDUs of the last step.
func (r *rig[S, F, P]) sent(want ...pdu.Message) {
	r.Helper()
	var got []pdu.Message
	for _, send := range among[*entity.Send](r.last) {
		got = append(got, send.PDU)
	}
	require.Equal(r, want, got)
}

func (r *rig[S, F, P]) isIdle() { r.Helper(); require.Zero(r, r.state) }

func among[E entity.Effect](effects []entity.Effect) (found []E) {
	for _, e := range effects {
		if e, ok := e.(E); ok {
			found = append(found, e)
		}
	}
	return found
}

type (
	msRig       = rig[completion.CallingMS, completion.MSFacts, *completion.CallingMS]
	queueARig   = rig[completion.OriginatingSwMI, completion.OriginatingFacts, *completion.OriginatingSwMI]
	queueBRig   = rig[completion.TerminatingSwMI, completion.TerminatingFacts, *completion.TerminatingSwMI]
	incomingRig = rig[completion.IncomingGateway, completion.GatewayFacts, *completion.IncomingGateway]
	outgoingRig = rig[completion.OutgoingGateway, completion.GatewayFacts, *completion.OutgoingGateway]
)

func incomingGateway(t steps) *incomingRig { return &incomingRig{steps: t, user: userB} }
func outgoingGateway(t steps) *outgoingRig { return &outgoingRig{steps: t, user: userA} }

func newMS(t steps) *msRig {
	return &msRig{steps: t, user: userA, facts: completion.MSFacts{Service: pdu.CCBS}}
}

// asking returns a queue A that waits for MONITOR ACK, after call 7 found B busy.
func asking(t steps) *queueARig {
	r := &queueARig{steps: t, user: userA, facts: completion.OriginatingFacts{Subscribed: entity.CCBS | entity.CCNR, Presence: reachable,
		Retained: retention.Record{ID: 7, Reason: retention.Busy, Completion: retention.Offer{Called: partyB, Standing: retention.Offered}}}}
	r.step(&completion.Request{Service: pdu.CCBS, Call: 7})
	r.sent(monitor)
	return r
}

var (
	monitor    = &completion.Monitor{Service: pdu.CCBS, Request: aToB, CanRetain: true}
	monitorAck = &completion.MonitorAck{Service: pdu.CCBS, Request: aToB, Retains: true}
	bIsFree    = &completion.FreeNotification{Service: pdu.CCBS, Request: aToB}
	suspend    = &completion.Suspend{Service: pdu.CCBS, Request: aToB}
	resume     = &completion.Resume{Service: pdu.CCBS, Request: aToB}
)

func cancellation(fromTerminating bool, cause completion.CancelCause) *completion.Cancellation {
	return &completion.Cancellation{Service: pdu.CCBS, Request: aToB, FromTerminating: fromTerminating, Cause: cause}
}

func callTo(role entity.Role, id pdu.CallID) entity.Leg {
	return entity.Leg{Role: role, ID: id, Call: entity.Call{Calling: pdu.Party{TSI: userA}, Terms: entity.Terms{Called: partyB}}}
}
