package conformance

import (
	"reflect"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/sim"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// build is our stack, configured and tampered with. Each part may be missing.
type build struct {
	config       stack.Config
	lacks        Options // beyond what config says
	onlySwMI     bool    // it would be a wrong MS
	standardOnly bool    // it has no PDUs of Call Forwarding
	host         func(*stack.Host)
	event        func(entity.Event) entity.Event   // nil swallows it
	effect       func(entity.Effect) entity.Effect // nil swallows it
	carrier      func(pdu.Message) pdu.Message     // that it sends on the air
	ss           func(pdu.Message)                 // that it sends or, if mutual, receives
	mutual       bool
	after        func(entity.Event) []entity.Effect // more effects of an event
	early        time.Duration                      // by how much its timers run short
}

func (b build) start(user pdu.TSI, mni pdu.MNI, host stack.Host) (sim.StandIn, error) {
	c := b.config
	if !b.standardOnly {
		c.Forwarding.Proprietary, c.Forwarding.Manufacturer = ForwardingType, Manufacturer
	}
	if b.ss != nil {
		c.Codecs = stack.Codecs{Hold: codec{new(hold.Codec), b}, CallReport: codec{new(callreport.Codec), b},
			CCBS: codec{new(completion.Codec), b}, CCNR: codec{new(completion.Codec), b}}
	}
	n := tampered{build: b}
	var err error
	if host.Profile == nil {
		n.Node, err = stack.NewMS(user, mni, c)
		return n, err
	}
	if b.host != nil {
		b.host(&host)
	}
	n.Node, err = stack.NewSwMI(mni, host, c)
	return n, err
}

type codec struct {
	pdu.Codec
	build
}

func (c codec) Decode(b bitio.Bits) (pdu.Message, error) {
	m, err := c.Codec.Decode(b)
	if err == nil && c.mutual {
		c.ss(m)
	}
	return m, err
}

func (c codec) Encode(w *bitio.Writer, m pdu.Message) error {
	copied := reflect.New(reflect.TypeOf(m).Elem()).Interface().(pdu.Message)
	if _, err := copied.Decode(encoded(m)); err != nil {
		return err
	}
	c.ss(copied)
	return copied.Encode(w)
}

func encoded(m pdu.Message) bitio.Bits {
	var w bitio.Writer
	if err := m.Encode(&w); err != nil {
		panic(err)
	}
	return w.Bits()
}

type tampered struct {
	Node
	build
}

func (n tampered) Step(now timers.Time, e entity.Event, _ []entity.Effect) ([]entity.Effect, error) {
	if n.event != nil {
		if e = n.event(e); e == nil {
			return nil, nil
		}
	}
	effects, err := n.Node.Step(now, e, nil)
	if n.after != nil {
		effects = append(effects, n.after(e)...)
	}
	return n.tamper(effects), err
}

func (n tampered) Expire(now timers.Time, _ []entity.Effect) []entity.Effect {
	return n.tamper(n.Node.Expire(now.Add(n.early), nil))
}

func (n tampered) Deadline() (timers.Time, bool) {
	at, ok := n.Node.Deadline()
	return at.Add(-n.early), ok
}

func (n tampered) tamper(effects []entity.Effect) (out []entity.Effect) {
	for _, e := range effects {
		if up, ok := e.(*stack.Uplink); ok && n.carrier != nil {
			m, _, _ := new(cmce.Decoder).Uplink(up.Bits)
			up.Bits = encoded(n.carrier(m))
		}
		if down, ok := e.(*stack.Downlink); ok && n.carrier != nil {
			m, _, _ := new(cmce.Decoder).Downlink(down.Bits)
			down.Bits = encoded(n.carrier(m))
		}
		if n.effect != nil {
			e = n.effect(e)
		}
		if e != nil {
			out = append(out, e)
		}
	}
	return out
}

// on makes a change to the values of one type, and lets the others pass.
func on[I, T any](change func(T) I) func(I) I {
	return func(v I) I {
		if t, ok := any(v).(T); ok {
			return change(t)
		}
		return v
	}
}

func edit[T pdu.Message](change func(T)) func(pdu.Message) {
	return func(m pdu.Message) {
		if t, ok := m.(T); ok {
			change(t)
		}
	}
}

func suite(t *testing.T, d Declaration) []*purpose {
	all, err := purposes(d)
	require.NoError(t, err)
	return all
}

// id names a purpose in a table of a test.
func (p *purpose) id() string { return p.service.name + " " + p.name() }

func settings(durations map[timers.ID]time.Duration) (s timers.Settings) {
	for id, d := range durations {
		if err := s.Set(id, d); err != nil {
			panic(err)
		}
	}
	return s
}

// declarationOf is the truth about a configuration of our stack.
func declarationOf(c stack.Config) Declaration {
	d := Declaration{Without: c.Without, Timers: c.Timers, HeldCalls: c.Hold.MaxCalls, Forwardings: c.Forwarding.Limit,
		ReportQueueA: c.CallReport.QueueA, ReportQueueB: c.CallReport.QueueB,
		CompletionQueueA: c.Completion.QueueA, CompletionQueueB: c.Completion.QueueB, Provisional: true}
	for option, lacked := range map[Options]bool{HoldInterrogation: c.Hold.NoInterrogation, HoldLocationChange: c.Hold.NoLocationChange,
		HoldMigration: c.Hold.NoMigration, Gateway: c.Completion.NoGateway, CompletionTerminating: c.Completion.NoQueueB} {
		if lacked {
			d.Lacks |= option
		}
	}
	return d
}

// fitting returns the configuration with which our stack has a purpose to pass.
func fitting(p *purpose) (c stack.Config) {
	if p.exemption() != "" {
		c.Hold = hold.Config{NoMigration: true, NoInterrogation: true}
	}
	return c
}
