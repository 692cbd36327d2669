package stack_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
)

// Events that give a node every kind of state, and events that then use it.

var outsider = pdu.Party{TSI: gateway, Number: wiretest.Number("0123456")}

func reference(calling, called pdu.TSI) completion.Reference {
	return completion.Reference{ID: 1, Calling: completion.Address{TSI: calling}, Called: completion.Address{TSI: called}}
}

func monitor(service pdu.SSType, calling, called pdu.TSI) *completion.Monitor {
	return &completion.Monitor{Service: service, Request: reference(calling, called), CanRetain: true}
}

func fromRemote(to pdu.TSI, m pdu.Message) *stack.ISI {
	return unrelated(there, here, between(to, remote), ss(m))
}

func leg(role entity.Role, user, calling, called pdu.TSI, id pdu.CallID) entity.Leg {
	l := entity.Leg{Role: role, User: user, ID: id}
	l.Call.Calling.TSI, l.Call.Called.TSI = calling, called
	return l
}

// foundBusy is the end of a call to remote, whose SwMI offers Call Report and CCBS.
func foundBusy(caller pdu.TSI) *entity.Released {
	e := &entity.Released{Leg: leg(entity.Originating, caller, caller, remote, noCall), Cause: pdu.CauseBusy, By: entity.Terminating}
	e.Call.Completable, e.Call.Attachment = true, related(there, here, 0, 0, ss(&callreport.Availability{Called: remote})).Bits
	return e
}

func invokeHold(user pdu.TSI) *stack.Uplink {
	return uInfo(user, localCall, sameSwMI+bare(pdu.HOLD, 7))
}

func forward(user pdu.TSI, kind forwarding.Kind, to pdu.Party) *forwarding.Manage {
	return &forwarding.Manage{By: user, Request: forwarding.Request{Served: user, Kind: kind, Scope: forwarding.Speech, To: forwarding.TargetOf(to)}}
}

func ccbsRequested(user pdu.TSI) []entity.Event {
	return []entity.Event{foundBusy(user), uFacility(user, sameSwMI, ss(&completion.Request{Service: pdu.CCBS, Call: noCall})),
		fromRemote(user, &completion.MonitorAck{Service: pdu.CCBS, Request: reference(user, remote), Retains: true})}
}

var (
	fromISDN = completion.Reference{ID: 1, Calling: completion.AddressOf(outsider), Called: completion.Address{TSI: remote}}
	toISDN   = completion.Reference{ID: 1, Calling: completion.Address{TSI: remote}, Called: completion.AddressOf(outsider)}
	offered  = leg(entity.Home, bob, remote, bob, 5)
)

// swmiStories are about different users, so their order does not matter.
func swmiStories() [][]entity.Event {
	return [][]entity.Event{
		append(ccbsRequested(ann), invokeHold(ann)),
		{foundBusy(visitor), uFacility(visitor, sameSwMI, ss(&callreport.Request{Called: remote, CRI: 1}))},
		{fromRemote(busy, monitor(pdu.CCBS, remote, busy)), fromRemote(busy, &callreport.Request{Called: busy, CRI: 1})},
		{unrelated(there, here, "Routeing 3=2;"+address(remote), ss(&callreport.Request{Called: off, CRI: 2}))},
		{&completion.ISDN{Service: pdu.CCBS, Request: fromISDN}, fromRemote(gateway, &completion.Monitor{Service: pdu.CCNR, Request: toISDN})},
		{forward(bob, forwarding.CFNRy, pdu.Party{TSI: away}), forward(bob, forwarding.CFB, outsider), &entity.Setup{Leg: offered}, &entity.Alerting{Leg: offered}},
	}
}

func swmiSequel() []entity.Event {
	return []entity.Event{
		uFacility(ann, sameSwMI, interrogate),
		uInfo(ann, localCall, sameSwMI+bare(pdu.HOLD, 14)),
		fromRemote(ann, &completion.FreeNotification{Service: pdu.CCBS, Request: reference(ann, remote)}),
		uSetup(ann, remote, 6, sameSwMI+ss(&completion.Identifier{Service: pdu.CCBS, ID: 1})),
		fromRemote(visitor, &callreport.Indication{CRI: 1, Result: callreport.Rejected, Cause: callreport.CauseValidityExpired}),
		&completion.ISDN{Operation: completion.OpAccept, Service: pdu.CCNR, Request: toISDN},
		fromRemote(gateway, &completion.MonitorAck{Service: pdu.CCBS, Request: fromISDN}),
		uFacility(away, sameSwMI, ss(&forwarding.Request{Service: 63, Manufacturer: 255, Operation: forwarding.ListServed, Served: away})),
		uFacility(ann, sameSwMI, ss(&completion.List{Service: pdu.CCBS})),
		&entity.StatusChanged{User: busy},
		&entity.Registered{User: off},
	}
}

func retained(service pdu.SSType) *stack.Downlink {
	return dFacility(ann, ss(&completion.CallInfoRetention{Service: service, Call: noCall, Calling: ann,
		Details: completion.Details{Called: completion.Address{TSI: remote}}}))
}

func msStories() [][]entity.Event {
	held := &cmce.DInfo{Call: remoteCall, Notification: pdu.Some(pdu.NotifyHeld)}
	return [][]entity.Event{
		{&hold.InvokeRequest{Call: localCall}, dInfo(ann, localCall, ss(&hold.InvokeAck{Result: hold.Successful}))},
		{&stack.Downlink{To: ann, Bits: encoded(held)}},
		{dFacility(ann, ss(&callreport.CallInfoRetention{Called: remote}))},
		{retained(pdu.CCBS), &completion.InvokeRequest{Service: pdu.CCBS, Call: noCall},
			dFacility(ann, ss(&completion.RequestAck{Service: pdu.CCBS, Call: noCall, ID: 1}))},
		{retained(pdu.CCNR), &completion.InvokeRequest{Service: pdu.CCNR, Call: noCall}},
		{&forwarding.ManageRequest{Handle: 77, Request: forwarding.Request{Operation: forwarding.Interrogate}}},
	}
}

func msSequel() []entity.Event {
	return []entity.Event{
		&hold.RetrieveRequest{Call: localCall},
		&stack.Downlink{To: ann, Bits: encoded(&cmce.DRelease{Call: remoteCall, Cause: pdu.CauseSSSpecific})},
		new(callreport.ReportRequest),
		dFacility(ann, ss(&completion.Recall{Service: pdu.CCBS, ID: 1, Details: completion.Details{Called: completion.Address{TSI: remote}}})),
		&completion.AcceptRequest{Service: pdu.CCBS, ID: 1},
		dFacility(ann, ss(&completion.RequestAck{Service: pdu.CCNR, Call: noCall, ID: 1})),
		dFacility(ann, ss(&forwarding.Reply{Service: 63, Manufacturer: 255, Tag: 1, Operation: forwarding.Interrogate, Served: ann,
			Rules: []forwarding.Rule{{To: forwarding.Target{TSI: bob}}}})),
		new(hold.InterrogateRequest),
		dFacility(ann, ss(&hold.InterrogateAck{Result: hold.Successful, Calls: []hold.HeldCall{{Call: localCall, SSI: bob.SSI}}})),
	}
}

// kind is a kind of node.
type kind struct {
	name    string
	rig     func(testing.TB, stack.Config) *rig
	stories func() [][]entity.Event
	sequel  func() []entity.Event
}

var (
	swmiKind = kind{"swmi", swmiRig, swmiStories, swmiSequel}
	msKind   = kind{"ms", msRig, msStories, msSequel}
)

func eachKind(t *testing.T, test func(*testing.T, kind)) {
	for _, k := range []kind{swmiKind, msKind} {
		t.Run(k.name, func(t *testing.T) { test(t, k) })
	}
}

func (k kind) script() []entity.Event { return slices.Concat(append(k.stories(), k.sequel())...) }

// full returns a node in which no kind of machine is idle.
func (k kind) full(t testing.TB) *rig {
	r := k.rig(t, ownPDUs)
	for _, story := range k.stories() {
		for _, fault := range only[*entity.Fault](r.step(story...)) {
			require.NoError(t, fault.Err)
		}
	}
	return r
}
