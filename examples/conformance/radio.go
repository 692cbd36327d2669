// Package radio stands for a vendor's own code: the mandatory part of Call Hold in
// an MS, with an API of its own. It borrows tetrasup's codecs, and none of its machines.
package radio

import (
	"slices"
	"time"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// Outcome is how a request ends.
type Outcome int

// Values of Outcome.
const (
	Done Outcome = iota
	Refused
	NotSubscribed
	TooMany
	Unsupported
	TimedOut
)

// Request is to hold a call, or to retrieve it.
type Request struct {
	Call     pdu.CallID
	Retrieve bool
}

// Radio sends each request once. It retrieves in U-TX DEMAND.
type Radio struct {
	Patience time.Duration // its invocation and retrieval timers
	Transmit func(bitio.Bits)
	Display  func(Request, Outcome)

	waiting []waiting // oldest first
}

type waiting struct {
	Request
	until time.Time
}

// Ask sends a request.
func (r *Radio) Ask(now time.Time, q Request) error {
	var ss pdu.Message = new(hold.Invoke)
	if q.Retrieve {
		ss = new(hold.Retrieve)
	}
	var inner, facility, outer bitio.Writer
	if err := ss.Encode(&inner); err != nil {
		return err
	}
	if err := (&cmce.Facility{PDU: inner.Bits()}).Encode(&facility); err != nil {
		return err
	}
	tail := pdu.Tail{Elements: []pdu.Element{{ID: pdu.ElementFacility, Contents: facility.Bits()}}}
	var carrier pdu.Message = &cmce.UInfo{Call: q.Call, Tail: tail}
	if q.Retrieve {
		carrier = &cmce.UTxDemand{Call: q.Call, Tail: tail}
	}
	if err := carrier.Encode(&outer); err != nil {
		return err
	}
	r.waiting = append(r.waiting, waiting{q, now.Add(r.Patience)})
	r.Transmit(outer.Bits())
	return nil
}

// Receive takes a downlink PDU.
func (r *Radio) Receive(b bitio.Bits) error {
	m, _, err := new(cmce.Decoder).Downlink(b)
	carrier, ok := m.(cmce.CallPDU)
	if !ok {
		return err
	}
	parts := carrier.Parts()
	for _, e := range parts.Elements {
		if outcome, ok := outcomeIn(e); ok {
			r.finish(outcome, func(w waiting) bool { return w.Call == parts.Call })
		}
	}
	return nil
}

func outcomeIn(e pdu.Element) (Outcome, bool) {
	if h, err := pdu.ReadHeader(e.Contents); e.ID != pdu.ElementFacility || err != nil || h.Service != pdu.HOLD {
		return 0, false
	} else if h.Reject {
		return Unsupported, true
	}
	m, _ := new(hold.Codec).Decode(e.Contents) // a bad one is ignored
	switch ack := m.(type) {
	case *hold.InvokeAck:
		if ack.Result == hold.Successful {
			return Done, true
		}
		return [4]Outcome{Refused, NotSubscribed, Refused, TooMany}[ack.Cause], true
	case *hold.RetrieveAck:
		if ack.Result == hold.Successful {
			return Done, true
		}
		return Refused, true
	}
	return 0, false
}

// Tick gives up the requests whose time is over. It is to be called ten times a second.
func (r *Radio) Tick(now time.Time) {
	r.finish(TimedOut, func(w waiting) bool { return !now.Before(w.until) })
}

func (r *Radio) finish(outcome Outcome, which func(waiting) bool) {
	for _, w := range r.waiting {
		if which(w) {
			r.Display(w.Request, outcome)
		}
	}
	r.waiting = slices.DeleteFunc(r.waiting, which)
}
