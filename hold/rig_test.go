package hold_test

import (
	"slices"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

const north, south, east pdu.MNI = 1, 2, 3

var (
	userA = pdu.TSI{MNI: north, SSI: 1001}
	userB = pdu.TSI{MNI: north, SSI: 1002}

	invokeAck = &hold.InvokeAck{Result: hold.Successful}
)

type machine[S, F any] interface {
	*S
	Step(*hold.Config, timers.Time, entity.Input[F], []entity.Effect) (S, []entity.Effect)
	Next() timers.Deadline
	Check() error
}

// rig steps one machine of user A in SwMI north.
type rig[S comparable, F any, P machine[S, F]] struct {
	t     require.TestingT
	state S
	cfg   hold.Config
	now   timers.Time
	log   *[]entity.Effect // every effect so far
}

// step returns the effects that a host acts on, without the trace. A fault is
// given as the sentinel alone.
func (r *rig[S, F, P]) step(e entity.Event, facts F) (acted []entity.Effect) {
	in := entity.Input[F]{Event: e, User: userA, SwMI: north, Facts: facts}
	next, effects := P(&r.state).Step(&r.cfg, r.now, in, nil)
	nextAgain, effectsAgain := P(&r.state).Step(&r.cfg, r.now, in, nil)
	require.Equal(r.t, next, nextAgain, "the old state must stay valid")
	require.Equal(r.t, effects, effectsAgain)
	r.state = next
	require.NoError(r.t, P(&r.state).Check())
	*r.log = append(*r.log, effects...)
	for _, effect := range effects {
		switch e := effect.(type) {
		case *entity.Transitioned, *entity.TimerStarted, *entity.TimerStopped, *entity.TimerExpired:
		case *entity.Fault:
			require.ErrorIs(r.t, e.Err, entity.ErrUnexpected)
			acted = append(acted, fault)
		default:
			acted = append(acted, e)
		}
	}
	return acted
}

var fault = &entity.Fault{Err: entity.ErrUnexpected}

func (r *rig[S, F, P]) expect(e entity.Event, facts F, want ...entity.Effect) {
	require.Equal(r.t, want, r.step(e, facts))
}

// inert is expect for an event that must leave the state as it is.
func (r *rig[S, F, P]) inert(e entity.Event, facts F, want ...entity.Effect) {
	before := r.state
	r.expect(e, facts, want...)
	require.Equal(r.t, before, r.state)
}

func (r *rig[S, F, P]) wait(d time.Duration) { r.now = r.now.Add(d) }

// expire fires the next timer, and reports whether there was one.
func (r *rig[S, F, P]) expire(facts F) bool {
	next := P(&r.state).Next()
	if next.Running() {
		r.now = max(r.now, next.At)
		r.step(&entity.Expiry{Timer: next.Timer}, facts)
	}
	return next.Running()
}

type (
	msRig   = rig[hold.ServedMS, hold.MSFacts, *hold.ServedMS]
	swmiRig = rig[hold.ServedSwMI, hold.SwMIFacts, *hold.ServedSwMI]
)

var noCarrier hold.MSFacts

func inInfo(call pdu.CallID) hold.MSFacts { return hold.MSFacts{Via: entity.ViaInfo, Call: call} }

func upInfo(call pdu.CallID, m pdu.Message) *entity.Send {
	return &entity.Send{Via: entity.ViaInfo, Call: call, PDU: m}
}

func downInfo(call pdu.CallID, m pdu.Message) *entity.Send {
	return &entity.Send{Via: entity.ViaInfo, To: userA, Call: call, PDU: m}
}

func msHolding(t require.TestingT, log *[]entity.Effect, calls ...pdu.CallID) *msRig {
	r := &msRig{t: t, log: log}
	for _, call := range calls {
		r.expect(&hold.InvokeRequest{Call: call}, noCarrier, upInfo(call, &hold.Invoke{}))
		r.expect(invokeAck, inInfo(call), &hold.InvokeConfirm{Call: call})
	}
	return r
}

// about gives the facts of a PDU in a call, with calls 1 to 9 connected to B.
func about(call pdu.CallID) hold.SwMIFacts {
	facts := hold.SwMIFacts{Via: entity.ViaInfo, Call: call, Subscribed: true}
	for id := range pdu.CallID(9) {
		facts.Calls = append(facts.Calls, hold.KnownCall{ID: id + 1, CallFacts: hold.CallFacts{
			State: hold.ConnectedCall, Other: pdu.Party{TSI: userB}, OtherSwMI: north, OtherCall: id + 101}})
	}
	return facts
}

// arriving gives the facts of a MIGRATION from south.
func arriving(call, old pdu.CallID) hold.SwMIFacts {
	facts := about(call)
	facts.Signal = hold.Signal{Kind: hold.Prepare, Peer: south, User: userA, Call: call, OldCall: old}
	return facts
}

func swmiHolding(t require.TestingT, log *[]entity.Effect, calls ...pdu.CallID) *swmiRig {
	r := &swmiRig{t: t, log: log}
	for _, call := range calls {
		r.expect(&hold.Invoke{}, about(call), downInfo(call, invokeAck), &hold.Channel{User: userA, Call: call, Held: true},
			&hold.Signal{Peer: north, User: userB, Call: call + 100, ForAffected: true, Notification: pdu.NotifyHeld})
	}
	return r
}

func signal(kind hold.SignalKind, peer pdu.MNI, call pdu.CallID) *hold.Signal {
	return &hold.Signal{Kind: kind, Peer: peer, User: userA, Call: call}
}

func renaming(oldAndNew ...pdu.CallID) (list []hold.Renaming) {
	for pair := range slices.Chunk(oldAndNew, 2) {
		list = append(list, hold.Renaming{Old: pair[0], New: pair[1]})
	}
	return list
}
