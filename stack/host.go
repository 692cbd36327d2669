package stack

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
)

// Host is what a [SwMI] asks the program around it. The functions only look
// things up: they change nothing, and do not call the SwMI.
type Host struct {
	// Profile returns a subscriber's profile, or the zero one for a stranger.
	Profile func(pdu.TSI) Profile
	// Presence returns where a subscriber is. It has changed by the time of the
	// event that says so. A call makes its parties busy from after its set-up is
	// reported until before its release is.
	Presence func(pdu.TSI) entity.Presence

	// The rest may be nil.

	// Call returns what basic call control knows of a user's call. Without it no
	// call can be held.
	Call func(user pdu.TSI, call pdu.CallID) hold.CallFacts
	// Screen says whether one party may call another: BOC, BIC and special
	// service codes. It is asked about one basic service at a time. Without it
	// every party may.
	Screen func(from, to pdu.Party, media entity.Media) forwarding.Fitness
	// Authorized says whether the subscription lets by manage the forwarding of
	// served. Without it no one is predefined.
	Authorized func(served, by pdu.TSI) bool
}

// Profile is a subscriber's subscription, as far as the services need it.
type Profile struct {
	Kind       Kind
	Subscribed entity.Services
	Withdrawn  entity.Services // it had them once
	Lacks      entity.Media    // the basic services that it does not have

	NoDisplay    bool // its MS cannot show a call report
	NoCompletion bool // another of its services rules out completion against it

	Unforwardable entity.Media // the basic services that forwarding is not subscribed for
	BarredIn      entity.Media // those for which BIC bars every call
	Waiting       bool         // it has Call Waiting
	Anonymous     bool         // its identity is not shown to a forwarded-to user, by option or CLIR
	Disabled      bool         // under EN 300 392-7
	Unavailable   bool         // its forwarding settings cannot be read or changed now
	// Forwards, for a visitor, is the last [ForwardingChanged] of its home SwMI.
	Forwards Forwards
}

// Kind is what an identity stands for.
type Kind uint8

// Values of Kind.
const (
	Unknown Kind = iota
	Individual
	Group
	Gateway // to an external network
)

func (h *Host) call(user pdu.TSI, call pdu.CallID) hold.CallFacts {
	if h.Call == nil || call == 0 {
		return hold.CallFacts{}
	}
	return h.Call(user, call)
}

func (h *Host) screen(from, to pdu.Party, media entity.Media) forwarding.Fitness {
	if h.Screen == nil {
		return forwarding.Fit
	}
	return h.Screen(from, to, media)
}

func (h *Host) authorized(served, by pdu.TSI) bool {
	return h.Authorized != nil && h.Authorized(served, by)
}
