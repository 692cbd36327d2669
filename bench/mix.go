package main

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/pdu/isiss"
	"github.com/tetrasup/tetrasup/stack"
)

// The SwMI that is measured, and the one at the other end of its requests.
const here, there pdu.MNI = 901<<14 | 1, 901<<14 | 2

const heldCall, failedCall, earlierCall pdu.CallID = 1, 2, 3

// A script is what one subscriber does: once at the start, and then round and
// round. The subscriber has live state after the start and after every step.
type script struct{ start, round []step }

type step func(user pdu.TSI) entity.Event

// scripts are dealt out to the subscribers in turn, so each service has a fifth.
var scripts = [...]script{
	holding, holding, reporting, reportedTo,
	requesting(pdu.CCBS), monitored(pdu.CCBS), requesting(pdu.CCNR), monitored(pdu.CCNR),
	diverting, diverting,
}

func scriptOf(user pdu.TSI) int { return int(user.SSI-1) % len(scripts) }

// remote returns one of two users of the other SwMI.
func remote(user pdu.TSI, n pdu.SSI) pdu.TSI { return pdu.TSI{MNI: there, SSI: 2*user.SSI + n} }

// host answers by arithmetic, so that its own look-ups are not measured.
var host = stack.Host{
	Profile: func(pdu.TSI) stack.Profile {
		return stack.Profile{Kind: stack.Individual, Subscribed: entity.AllServices}
	},
	Presence: func(t pdu.TSI) entity.Presence {
		return entity.Presence{SwMI: t.MNI, Reachable: true, Busy: scriptOf(t) == 5}
	},
	Call: func(t pdu.TSI, call pdu.CallID) hold.CallFacts {
		other := pdu.TSI{MNI: here, SSI: t.SSI + 10}
		return hold.CallFacts{State: hold.ConnectedCall, Other: pdu.Party{TSI: other}, OtherSwMI: here, OtherCall: call + 100}
	},
}

var config = stack.Config{Forwarding: forwarding.Config{Proprietary: 63, Manufacturer: 255}}

func bitsOf(m pdu.Message) bitio.Bits {
	var w bitio.Writer
	if err := m.Encode(&w); err != nil {
		panic(err)
	}
	return w.Bits()
}

func facility(user pdu.TSI, m pdu.Message) entity.Event {
	return &stack.Uplink{From: user, Bits: bitsOf(&cmce.UFacility{PDUs: []bitio.Bits{bitsOf(m)}})}
}

func fromRadio(m pdu.Message) step {
	return func(user pdu.TSI) entity.Event { return facility(user, m) }
}

func inCall(m pdu.Message) step {
	element := pdu.Element{ID: pdu.ElementFacility, Contents: bitsOf(&cmce.Facility{PDU: bitsOf(m)})}
	b := bitsOf(&cmce.UInfo{Call: heldCall, Tail: pdu.Tail{Elements: []pdu.Element{element}}})
	return func(user pdu.TSI) entity.Event { return &stack.Uplink{From: user, Bits: b.Clone()} }
}

func fromSwMI(user, other pdu.TSI, m pdu.Message) entity.Event {
	return &stack.ISI{From: there, To: here, Bits: bitsOf(&isiss.CallUnrelated{Routeing: isiss.BetweenServingSwMIs,
		Destination: isiss.AddressOf(user), Source: isiss.AddressOf(other), PDUs: []bitio.Bits{bitsOf(m)}})}
}

// fails is the release of a call to remote user n, whose SwMI offers the service.
func fails(service pdu.SSType, id pdu.CallID, n pdu.SSI) step {
	return func(user pdu.TSI) entity.Event {
		e := &entity.Released{Leg: entity.Leg{User: user, ID: id}, Cause: pdu.CauseBusy, By: entity.Terminating}
		e.Call.Calling.TSI, e.Call.Called.TSI, e.Call.Completable = user, remote(user, n), service != pdu.CR
		switch service {
		case pdu.CCNR:
			e.Cause = pdu.CauseTimerExpiry
		case pdu.CR:
			e.Call.Attachment = bitsOf(&isiss.CallRelated{PDUs: []bitio.Bits{bitsOf(&callreport.Availability{Called: remote(user, n)})}})
		}
		return e
	}
}

var holding = script{
	start: []step{inCall(&hold.Invoke{})},
	round: []step{fromRadio(&hold.Interrogate{}), inCall(&hold.Retrieve{}), inCall(&hold.Invoke{})},
}

var reporting = func() script {
	steps := []step{fails(pdu.CR, failedCall, 0), func(user pdu.TSI) entity.Event {
		return facility(user, &callreport.Request{Called: remote(user, 0), CRI: 1})
	}}
	return script{steps, steps}
}()

// Two callers take turns, so that one report always awaits its acknowledgement.
var reportedTo = func() script {
	report := func(n pdu.SSI) step {
		return func(user pdu.TSI) entity.Event {
			return fromSwMI(user, remote(user, n), &callreport.Request{Called: user, CRI: 1})
		}
	}
	return script{[]step{report(0)}, []step{report(1), acknowledge, report(0), acknowledge}}
}()

// acknowledge is completed with the receipt of the user's older report.
func acknowledge(user pdu.TSI) entity.Event { return &entity.Acknowledged{User: user} }

// requesting keeps one request, and makes another as far as its recall.
func requesting(service pdu.SSType) script {
	about := func(n pdu.SSI, m func(completion.Reference) pdu.Message) step {
		return func(user pdu.TSI) entity.Event {
			other := remote(user, n)
			return fromSwMI(user, other, m(completion.Reference{ID: completion.ID(n + 1), Calling: completion.Address{TSI: user}, Called: completion.Address{TSI: other}}))
		}
	}
	request := func(call pdu.CallID, n pdu.SSI) []step {
		return []step{fails(service, call, n), fromRadio(&completion.Request{Service: service, Call: call}),
			about(n, func(r completion.Reference) pdu.Message { return &completion.MonitorAck{Service: service, Request: r} })}
	}
	return script{request(earlierCall, 0), append(request(failedCall, 1),
		about(1, func(r completion.Reference) pdu.Message {
			return &completion.FreeNotification{Service: service, Request: r}
		}),
		fromRadio(&completion.Cancel{Service: service, ID: 2}))}
}

// monitored keeps one request in its queue B, while another comes and goes.
func monitored(service pdu.SSType) script {
	about := func(n pdu.SSI, m func(completion.Reference) pdu.Message) step {
		return func(user pdu.TSI) entity.Event {
			other := remote(user, n)
			return fromSwMI(user, other, m(completion.Reference{ID: 1, Calling: completion.Address{TSI: other}, Called: completion.Address{TSI: user}}))
		}
	}
	monitor := func(r completion.Reference) pdu.Message { return &completion.Monitor{Service: service, Request: r} }
	return script{[]step{about(0, monitor)}, []step{about(1, monitor),
		about(1, func(r completion.Reference) pdu.Message {
			return &completion.Cancellation{Service: service, Request: r}
		})}}
}

func manage(op forwarding.Operation, kind forwarding.Kind) step {
	return func(user pdu.TSI) entity.Event {
		r := &forwarding.Request{Service: 63, Manufacturer: 255, Operation: op, Served: user, Kind: kind}
		if op == forwarding.Activate {
			r.To.TSI = remote(user, pdu.SSI(kind))
		}
		return facility(user, r)
	}
}

var diverting = script{
	start: []step{manage(forwarding.Activate, forwarding.CFU)},
	round: []step{manage(forwarding.Activate, forwarding.CFB), func(user pdu.TSI) entity.Event {
		e := &entity.Setup{Leg: entity.Leg{Role: entity.Home, User: user, ID: failedCall}}
		e.Call.Calling.TSI, e.Call.Called.TSI = remote(user, 1), user
		return e
	}, manage(forwarding.Interrogate, 0), manage(forwarding.Deactivate, forwarding.CFB)},
}
