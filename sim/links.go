package sim

import (
	"fmt"
	"slices"
	"time"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// message is anything on its way between two nodes.
type message struct {
	from, to nodeID
	due      timers.Time
	// body is a stack.Uplink, Downlink, ISI or ISIError, a hold.Signal, a
	// callSignal, an entity.Acknowledged or a callreport.BareNotification. It is
	// never changed once it is sent.
	body entity.Event

	// What the lower layers or a real call signalling would let the receiver tell.
	call callID
	role entity.Role // of the sender's leg
	sds  shortData

	event int // its place in the trace
}

// linkFault is what is to befall the next message on a link.
type linkFault struct {
	from, to nodeID
	only     pattern // the zero pattern takes any message
	mishap   mishap
	delay    time.Duration
	bit      int
}

type mishap uint8

const (
	dropped mishap = iota + 1
	duplicated
	delayed
	corrupted
)

// post sends a message. Nothing befalls one that stays within a SwMI.
func (n *network) post(m message) {
	if m.from == m.to {
		n.local = append(n.local, m)
		return
	}
	m.due = n.now
	var fault linkFault
	if i := n.faultFor(&m); i >= 0 {
		fault = n.faults[i] // before Delete overwrites it
		n.faults = slices.Delete(n.faults, i, i+1)
	}
	switch n.suffer(&m, troubleOf(&fault)); fault.mishap {
	case delayed:
		m.due = n.now.Add(fault.delay)
	case corrupted:
		m.body = corrupt(m.body, fault.bit)
	case duplicated:
		n.launch(m, 0)
	}
	n.launch(m, fault.mishap)
}

func (n *network) launch(m message, befell mishap) {
	m.event = n.noteSent(&m, befell)
	if befell == dropped || n.nodes[m.from].silent() {
		n.lose(&m)
	} else {
		n.flight = append(n.flight, m)
	}
}

func (n *network) lose(m *message) {
	n.suffer(m, someLost)
	n.noteLost(m)
}

// maxFaults bounds the faults that wait, since each message is compared with them.
const maxFaults = 1000

func (n *network) arm(f linkFault) {
	if n.faults = append(n.faults, f); len(n.faults) > maxFaults {
		n.fail(fmt.Errorf("more than the limit of %d faults are waiting for their message", maxFaults))
	}
}

// faultFor returns the place of the first fault that waits for a message, or -1.
func (n *network) faultFor(m *message) int {
	var layers []layer
	_, hasBits := bitsOf(m.body)
	for i := range n.faults {
		f := &n.faults[i]
		if f.from != m.from || f.to != m.to || f.mishap == corrupted && !hasBits {
			continue
		}
		if f.only.name != "" && layers == nil {
			e := n.describeMessage(m)
			layers = e.layers()
		}
		if f.only.name == "" || n.matches(&f.only, layers) {
			return i
		}
	}
	return -1
}

func bitsOf(body entity.Event) (bitio.Bits, bool) {
	switch e := body.(type) {
	case *stack.Uplink:
		return e.Bits, true
	case *stack.Downlink:
		return e.Bits, true
	case *stack.ISI:
		return e.Bits, true
	}
	return bitio.Bits{}, false
}

// corrupt inverts one bit, counting round the PDU's length.
func corrupt(body entity.Event, bit int) entity.Event {
	b, _ := bitsOf(body)
	if b.Len() == 0 {
		return body
	}
	octets := b.Bytes()
	bit %= b.Len()
	octets[bit/8] ^= 0x80 >> (bit % 8)
	b = bitio.FromBytes(octets).Slice(0, b.Len())
	switch e := body.(type) {
	case *stack.Uplink:
		return &stack.Uplink{From: e.From, Bits: b}
	case *stack.Downlink:
		return &stack.Downlink{To: e.To, Bits: b, Receipt: e.Receipt}
	default:
		isi := e.(*stack.ISI)
		return &stack.ISI{From: isi.From, To: isi.To, Bits: b, User: isi.User, Call: isi.Call}
	}
}

// deliver takes message i out of flight, and lets its receiver act on it. The
// air carries nothing between a radio and a SwMI that it has left.
func (n *network) deliver(i int) {
	m := n.flight[i]
	n.flight = slices.Delete(n.flight, i, i+1)
	from, to := n.nodes[m.from], n.nodes[m.to]
	if to.silent() || to.kind == isRadio && to.at != m.from || from.kind == isRadio && from.at != m.to {
		n.lose(&m)
		return
	}
	if slices.ContainsFunc(n.flight[:i], func(o message) bool { return o.from == m.from && o.to == m.to }) {
		n.suffer(&m, someOvertaken)
	}
	n.noteReceived(m.event)
	n.arrive(&m)
	n.finish()
}

func (n *network) arrive(m *message) {
	if n.nodes[m.to].kind == isRadio {
		n.hear(m)
		return
	}
	switch e := m.body.(type) {
	case *stack.Uplink:
		n.uplink(m, e)
	case *callSignal:
		n.signalled(m, e)
	case *hold.Signal:
		n.holdSignalled(m, *e)
	case *relocateNow:
		if l := n.legOf(m.call, m.role); l != nil && l.relocation.due != 0 {
			n.relocated(l)
		}
	case *stack.ISI:
		if isi, ok := n.translate(m, e); ok {
			n.tell(m.to, isi)
		}
	case *stack.ISIError:
		if isi, ok := n.translate(m, &e.ISI); ok {
			n.tell(m.to, &stack.ISIError{ISI: *isi, Problem: e.Problem})
		}
	default:
		n.tell(m.to, e)
	}
}

// translate names the call of a call related PDU as its receiver does. It reports
// false if the call is no longer there.
func (n *network) translate(m *message, e *stack.ISI) (*stack.ISI, bool) {
	isi := &stack.ISI{From: e.From, To: e.To, Bits: e.Bits}
	if e.Call == 0 {
		return isi, true
	}
	l := n.legOf(m.call, opposite(m.role))
	if l == nil || l.swmi != m.to {
		return nil, false
	}
	isi.User, isi.Call = n.tsi(l.user), l.id
	return isi, true
}

// encoded returns the bits of a PDU of the host's own.
func (n *network) encoded(m pdu.Message) bitio.Bits {
	var w bitio.Writer
	n.fail(m.Encode(&w))
	return w.Bits()
}
