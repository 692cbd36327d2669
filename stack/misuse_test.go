package stack_test

import (
	"bytes"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// refuses requires an error that names the cause, and no other trace of the event.
func (r *rig) refuses(e entity.Event, is error, cause string) {
	r.t.Helper()
	before, earlier := r.saved(), []entity.Effect{&entity.Fault{User: bob}}
	effects, err := r.Step(r.now, e, earlier)
	assert.ErrorIs(r.t, err, is, "%T %+[1]v", e)
	assert.ErrorContains(r.t, err, cause)
	assert.Equal(r.t, []entity.Effect{&entity.Fault{User: bob}}, effects)
	assert.Equal(r.t, before, r.saved())
}

type notAnEvent struct{}

func (notAnEvent) Name() string { return "no event" }

var wide = pdu.TSI{MNI: here, SSI: 1 << 24}

func TestWhatIsNoEventIsRefused(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		r := k.full(t)
		r.refuses(nil, stack.ErrInvalid, "nil")
		for _, e := range slices.Concat(swmiEvents, msEvents, []entity.Event{new(stack.Uplink), new(stack.Downlink), new(stack.ISI), new(stack.ISIError)}) {
			r.refuses(reflect.Zero(reflect.TypeOf(e)).Interface().(entity.Event), stack.ErrInvalid, "nil")
		}
		r.refuses(notAnEvent{}, stack.ErrInvalid, "does not take stack_test.notAnEvent")
		r.refuses(new(hold.Invoke), stack.ErrInvalid, "does not take *hold.Invoke")
		r.refuses(&entity.Expiry{Timer: timers.HoldLimit}, stack.ErrInvalid, "does not take *entity.Expiry")
	})
}

func TestATimeOutOfRangeIsRefused(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		r := k.full(t)
		for _, r.now = range []timers.Time{-1, math.MinInt64, math.MaxInt64} {
			r.refuses(k.sequel()[0], stack.ErrInvalid, "outside 1970 to 2253")
		}
		before := r.saved()
		assert.Empty(t, r.Expire(math.MinInt64, nil))
		assert.Equal(t, before, r.saved())

		assert.NotEmpty(t, r.Expire(math.MaxInt64, nil))
		assert.NoError(t, r.restore(r.saved()), "no deadline has overflowed")
	})
}

func TestASwMIRefusesWhatIsOutOfRange(t *testing.T) {
	r := swmiKind.full(t)
	setup := func(change func(*entity.Leg)) entity.Event {
		e := &entity.Setup{Leg: offered}
		change(&e.Leg)
		return e
	}
	inCall := func(user pdu.TSI, call pdu.CallID) *stack.ISI {
		e := related(there, here, call, 0, foreign)
		e.User = user
		return e
	}
	for _, c := range []struct {
		cause string
		event entity.Event
	}{
		{"does not take *stack.Downlink", dFacility(ann, foreign)},
		{"wider than 24 bits", invokeHold(wide)},
		{"needs Uplink.Call", uSetup(ann, bob, 0, sameSwMI+foreign)},
		{"16384 is not 1 to 16383", uSetup(ann, bob, 1<<14, sameSwMI+foreign)},
		{"names no SwMI", unrelated(0, here, toMS(ann), foreign)},
		{"names no SwMI", unrelated(1<<24, here, toMS(ann), foreign)},
		{"is for SwMI 901-3", unrelated(there, yonder, toMS(ann), foreign)},
		{"to itself", unrelated(here, here, toMS(ann), foreign)},
		{"wider than 24 bits", inCall(wide, localCall)},
		{"is not 1 to 16383", inCall(ann, math.MaxUint16)},
		{"has no call 4", inCall(ann, noCall)},
		{"no problem 3", roseError(3, unrelated(there, here, fromMS(ann), foreign))},
		{"is for SwMI 901-3", &stack.Transfer{From: there, To: yonder, User: ann}},
		{"in role", setup(func(l *entity.Leg) { l.Role = 3 })},
		{"in role home", &entity.Redirected{Leg: offered}},
		{"0 is not 1 to 16383", setup(func(l *entity.Leg) { l.ID = 0 })},
		{"priority 16", setup(func(l *entity.Leg) { l.Call.Priority = 16 })},
		{"forwarded -1 times", setup(func(l *entity.Leg) { l.Call.Forwarding.Count = -1 })},
		{"forwarded 2147483647 times", setup(func(l *entity.Leg) { l.Call.Forwarding.Count = math.MaxInt32 })},
		{"cannot complete HOLD", setup(func(l *entity.Leg) { l.Call.Completion = pdu.HOLD })},
		{"wider than 24 bits", setup(func(l *entity.Leg) { l.Call.Calling.TSI = wide })},
		{"wider than 24 bits", &entity.Registered{User: wide}},
		{"names no SwMI", &entity.Migrated{User: ann}},
		{"Presence gives 901-1", &entity.Migrated{User: ann, To: there}},
		{"names no SwMI", &hold.Signal{User: ann, Call: localCall}},
		{"is not 1 to 16383", &hold.Relocated{User: ann}},
		{"is not 1 to 16383", &hold.Relocated{User: ann, Call: localCall, New: 1 << 14}},
		{"exactly one party", &completion.ISDN{Service: pdu.CCBS, Request: reference(ann, bob)}},
		{"wider than 24 bits", forward(ann, forwarding.CFU, pdu.Party{TSI: wide})},
		{"only the home SwMI", &forwarding.SDS{To: remote}},
	} {
		r.refuses(c.event, stack.ErrInvalid, c.cause)
	}
}

func TestAnMSRefusesWhatIsOutOfRange(t *testing.T) {
	r := msKind.full(t)
	for _, c := range []struct {
		cause string
		event entity.Event
	}{
		{"does not take *stack.Uplink", invokeHold(ann)},
		{"wider than 24 bits", dFacility(wide, foreign)},
		{"16384", &hold.InvokeRequest{Call: 1 << 14}},
		{"16384", &hold.RetrieveRequest{Call: 1 << 14}},
		{"wider than 24 bits", &callreport.ReportRequest{Called: wide}},
		{"not CCBS or CCNR", &completion.ListRequest{Service: pdu.HOLD}},
		{"16384", &completion.InvokeRequest{Service: pdu.CCBS, Call: 1 << 14}},
		{"Served user", &forwarding.ManageRequest{Request: forwarding.Request{Operation: forwarding.Interrogate, Served: wide}}},
		{"is not 1 to 16383", &entity.CallCleared{Call: 1 << 14}},
		{"is not 1 to 16383", &entity.CallRenamed{Old: localCall}},
		{"names no SwMI", &entity.Migrated{To: 1 << 24}},
	} {
		r.refuses(c.event, stack.ErrInvalid, c.cause)
	}
	r = msRig(t, stack.Config{Without: entity.Hold})
	r.refuses(&hold.InvokeRequest{Call: localCall}, stack.ErrUnsupported, "HOLD, by this MS")
	r.refuses(new(forwarding.ManageRequest), stack.ErrUnsupported, "set Forwarding.Proprietary")
}

func TestACarrierThatIsCutShortIsRefusedWhole(t *testing.T) {
	s, m := swmiKind.full(t), msKind.full(t)
	uplink, downlink := invokeHold(bob).Bits, dFacility(ann, foreign, foreign).Bits
	isi := fromRemote(bob, monitor(pdu.CCBS, remote, bob)).Bits
	for n := range uplink.Len() {
		s.refuses(&stack.Uplink{From: bob, Bits: uplink.Slice(0, n)}, pdu.ErrTruncated, " at bit ")
	}
	for n := range downlink.Len() {
		m.refuses(&stack.Downlink{To: ann, Bits: downlink.Slice(0, n)}, pdu.ErrTruncated, " at bit ")
	}
	for n := range isi.Len() - 8 { // its O-bit and padding may be missing
		cut := stack.ISI{From: there, To: here, Bits: isi.Slice(0, n)}
		s.refuses(&cut, pdu.ErrTruncated, " at bit ")
		s.refuses(&stack.ISIError{ISI: cut}, pdu.ErrTruncated, " at bit ")
	}
	for _, reserved := range []table{"Routeing 3=4;", "Routeing 3=7;", "Routeing 3=5; Address type 2=0;", "Routeing 3=6; Address type 2=3;"} {
		s.refuses(unrelated(there, here, reserved, foreign), pdu.ErrReserved, "Routeing")
	}
}

func TestANodeIsNotMadeFromBadSettings(t *testing.T) {
	host := usualWhereabouts().host()
	for cause, cfg := range map[string]stack.Config{
		"MaxUsers is -1":            {MaxUsers: -1},
		"MaxReports -1":             {MaxReports: -1},
		"MaxCalls is 8":             {Hold: hold.Config{MaxCalls: 8}},
		"must be 48 to 63":          {Forwarding: forwarding.Config{Proprietary: 4}},
		"one wire format at a time": {Forwarding: ownPDUs.Forwarding, Codecs: stack.Codecs{Forwarding: new(pdu.GenericCodec)}},
		"SS type 12 is in Hosted":   {Hosted: []pdu.SSType{pdu.HOLD}},
		"SS type 64 is in Hosted":   {Hosted: []pdu.SSType{64}},
	} {
		_, err := stack.NewSwMI(here, host, cfg)
		assert.ErrorContains(t, err, cause)
		_, err = stack.NewMS(ann, here, cfg)
		assert.ErrorContains(t, err, cause)
	}
	_, err := stack.NewSwMI(here, stack.Host{}, stack.Config{})
	assert.ErrorContains(t, err, "Profile and Presence")
	_, err = stack.NewSwMI(0, host, stack.Config{})
	assert.ErrorContains(t, err, "names no SwMI")
	_, err = stack.NewMS(wide, here, stack.Config{})
	assert.ErrorContains(t, err, "wider than 24 bits")
}

func TestANodeThatWasNotMadeSaysSo(t *testing.T) {
	for _, n := range []node{new(stack.SwMI), new(stack.MS)} {
		_, err := n.Step(epoch, &entity.Roamed{User: ann}, nil)
		require.ErrorContains(t, err, "NewSwMI or NewMS")
		require.ErrorContains(t, n.Snapshot(new(bytes.Buffer)), "NewSwMI or NewMS")
		require.ErrorContains(t, n.Restore(new(bytes.Buffer)), "NewSwMI or NewMS")
		require.Empty(t, n.Expire(epoch, nil))
	}
}
