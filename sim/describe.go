package sim

import (
	"fmt"
	"path"
	"reflect"
	"strconv"
	"strings"
	"unicode"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
)

const faultName = "FAULT"

func (n *network) describeMessage(m *message) Event {
	e := Event{Kind: Signal, From: n.nodes[m.from].name, To: n.nodes[m.to].name, Name: nameOf(m.body)}
	carry := func(link dissect.Link, b bitio.Bits) {
		if b.Len() > 0 || e.Kind == PDU {
			e.Link, e.Bits = link.String(), b
		}
	}
	switch b := m.body.(type) {
	case *stack.Uplink:
		e.Kind = PDU
		carry(dissect.Up, b.Bits)
	case *stack.Downlink:
		e.Kind = PDU
		carry(dissect.Down, b.Bits)
	case *stack.ISI:
		e.Kind = PDU
		carry(linkOf(b), b.Bits)
	case *stack.ISIError:
		e.Fields = n.fieldsOf(errorFacts(b))
		carry(linkOf(&b.ISI), b.Bits)
	case *hold.Signal:
		e.Name, e.Fields = signalName(b.Kind), n.fieldsOf(signalFacts(b))
		carry(dissect.ISICall, b.Attachment)
	case *callSignal:
		e.Fields = n.fieldsOf(callFacts(b))
		carry(dissect.ISICall, b.info.Attachment)
	}
	if e.Kind == PDU {
		p, _ := e.dissected()
		if e.Name = p.Name; e.Name == "" {
			e.Name = "UNKNOWN"
		}
	}
	return e
}

func linkOf(e *stack.ISI) dissect.Link {
	if e.Call != 0 {
		return dissect.ISICall
	}
	return dissect.ISI
}

func signalName(kind hold.SignalKind) string { return "ISI-" + strings.ToUpper(kind.String()) }

// The functions named for facts return a pointer to a struct of what the trace
// shows of a message.

func errorFacts(e *stack.ISIError) any { return &struct{ Problem entity.Problem }{e.Problem} }

func signalFacts(s *hold.Signal) any {
	switch s.Kind {
	case hold.Prepare, hold.Prepared:
		return &struct{ Path hold.Path }{s.Path}
	case hold.PathClearing, hold.Refusal:
		return new(struct{})
	}
	return &struct{ Notification pdu.Notification }{s.Notification}
}

func callFacts(s *callSignal) any {
	switch c := &s.info; s.stage {
	case setUp, redirect:
		return &struct {
			Calling, Called pdu.Party
			Forwarded       int
			Priority        pdu.Priority
			Authorized      bool
		}{c.Calling, c.Called, c.Forwarding.Count, c.Priority, c.Dispatcher == entity.DispatcherAuthorized}
	case release:
		return &struct{ Cause pdu.DisconnectCause }{s.ending.cause}
	}
	return new(struct{})
}

// externalName is as "ISDN SETUP" for a D-SETUP.
func externalName(m pdu.Message) string { return "ISDN " + strings.TrimPrefix(m.Name(), "D-") }

func externalFacts(m pdu.Message) any {
	var told struct {
		Cause        pdu.Optional[pdu.DisconnectCause]
		Notification pdu.Optional[pdu.Notification]
	}
	if release, ok := m.(*cmce.DRelease); ok {
		told.Cause = pdu.Some(release.Cause)
	}
	told.Notification = m.(cmce.CallPDU).Parts().Notification
	return &told
}

func isdnName(op completion.Operation) string { return "ISDN " + strings.ToUpper(op.String()) }

// noteOther records an indication, or a message to the ISDN.
func (n *network) noteOther(at nodeID, effect entity.Effect) {
	switch e := effect.(type) {
	case *stack.Uplink, *stack.Downlink, *stack.ISI, *stack.ISIError, *hold.Signal, *callreport.BareNotification:
	case *entity.Verdict:
		if e.Action != entity.Proceed {
			n.noteIndication(at, &verdict{e.Action, e.User, e.Cause, e.Notification})
		}
	case *completion.ISDN:
		external := e.Request.Called
		if e.Request.Calling.External {
			external = e.Request.Calling
		}
		if to := n.partyOf(external.Party()); to != 0 {
			n.noteReceived(n.note(Event{Kind: Signal, From: n.nodes[at].name, To: n.nodes[to].name, Name: isdnName(e.Operation), Fields: n.fieldsOf(e)[1:]}))
		}
	default:
		n.noteIndication(at, e)
	}
}

type verdict struct {
	Action       entity.Action
	User         pdu.TSI
	Cause        pdu.DisconnectCause
	Notification pdu.Optional[pdu.Notification]
}

func (*verdict) Name() string { return "verdict" }

func (n *network) describeTransition(at nodeID, t *entity.Transitioned) Event {
	row := &t.Machine.Transitions[t.Row]
	return Event{Kind: State, To: n.nodes[at].name, Name: t.Machine.Name, Transition: t, Fields: []Field{
		n.named("user", t.User), {Name: "instance", Value: strconv.Itoa(t.Instance)}, {Name: "event", Value: row.Event},
		{Name: "from", Value: t.From}, {Name: "to", Value: t.To}, {Name: "clause", Value: row.Clause}}}
}

func (n *network) describeTimer(at nodeID, user pdu.TSI, timer, what string, more ...Field) Event {
	return Event{Kind: Timer, To: n.nodes[at].name, Name: timer, Fields: append([]Field{n.named("user", user), {Name: "action", Value: what}}, more...)}
}

// nameOf puts the service before the name of one of its effects.
func nameOf(e entity.Effect) string {
	v := reflect.ValueOf(e).Elem()
	switch path.Base(v.Type().PkgPath()) {
	case "hold":
		return "HOLD " + e.Name()
	case "callreport":
		return "CR " + e.Name()
	case "forwarding":
		return "CF " + e.Name()
	case "completion":
		return fmt.Sprint(v.FieldByName("Service"), " ", e.Name())
	}
	return e.Name()
}

// named returns a field that gives a subscriber by its name in the scenario.
func (n *network) named(name string, t pdu.TSI) Field { return n.party(name, pdu.Party{TSI: t}) }

func (n *network) party(name string, p pdu.Party) Field {
	f := Field{Name: name, Value: p.String(), number: uint64(p.TSI.SSI), numbered: true, quiet: p == pdu.Party{}}
	if id := n.partyOf(p); id != 0 {
		f.Value = n.nodes[id].name
	}
	return f
}

// fieldsOf flattens a struct. The leaves keep their own names, so a list gives
// the same names again.
func (n *network) fieldsOf(e any) []Field { return n.flatten(nil, "", reflect.ValueOf(e).Elem()) }

func (n *network) flatten(fields []Field, name string, v reflect.Value) []Field {
	switch x := v.Interface().(type) {
	case pdu.TSI:
		return append(fields, n.named(name, x))
	case pdu.Party:
		return append(fields, n.party(name, x))
	case completion.Address:
		return append(fields, n.party(name, x.Party()))
	case forwarding.Target:
		return append(fields, n.party(name, x.Party()))
	case pdu.Tail, pdu.Manufacturer, entity.Receipt, forwarding.Tag:
		return fields
	case pdu.SSType:
		return append(fields, Field{Name: name, Value: x.String(), quiet: true})
	case pdu.Number, pdu.MNI:
		return append(fields, Field{Name: name, Value: fmt.Sprint(x), quiet: v.IsZero()})
	}
	switch v.Kind() {
	case reflect.Slice:
		fields = append(fields, fieldOf(name, reflect.ValueOf(v.Len())))
		for i := range v.Len() {
			fields = n.flatten(fields, strings.TrimSuffix(name, "s"), v.Index(i))
		}
	case reflect.Struct:
		if present := v.FieldByName("Present"); present.IsValid() {
			if present.Bool() {
				fields = n.flatten(fields, name, v.FieldByName("Value"))
			}
			break
		}
		_, forwarder := v.Interface().(forwarding.Forwarder)
		for i := range v.NumField() {
			inner := kebab(v.Type().Field(i).Name)
			if forwarder { // there are two, the original and the last
				inner = name + "-" + inner
			}
			fields = n.flatten(fields, inner, v.Field(i))
		}
	default:
		fields = append(fields, fieldOf(name, v))
	}
	return fields
}

func fieldOf(name string, v reflect.Value) Field {
	f := Field{Name: name, Value: fmt.Sprint(v), numbered: v.CanUint() || v.CanInt()}
	if v.CanUint() {
		f.number = v.Uint()
	} else if v.CanInt() {
		f.number = uint64(v.Int())
	}
	switch v.Interface().(type) {
	case pdu.Priority, pdu.BasicService, pdu.DisconnectCause, callreport.Cause, completion.RejectCause, completion.ID, hold.Failure:
		f.quiet = v.IsZero()
	case fmt.Stringer:
	default:
		f.quiet = v.IsZero()
	}
	return f
}

// kebab turns "NoAnswer" into "no-answer", and "CRI" into "cri".
func kebab(name string) string {
	var b strings.Builder
	for i, r := range name {
		if i > 0 && unicode.IsUpper(r) && unicode.IsLower(rune(name[i-1])) {
			b.WriteByte('-')
		}
		b.WriteRune(unicode.ToLower(r))
	}
	return b.String()
}
