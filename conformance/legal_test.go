package conformance

import (
	"reflect"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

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
	"github.com/tetrasup/tetrasup/timers"
)

const second, minute = time.Second, time.Minute

var legal = map[string]build{
	"defaults": {},
	"the other option everywhere": {config: stack.Config{
		Hold:       hold.Config{NoInterrogation: true, NoMigration: true, NoRepeat: true, Attempts: 1, MaxCalls: 2},
		CallReport: callreport.Config{NoAcceptance: true, NoTimeStamp: true, NoBareNotification: true, QueueA: 2, QueueB: 3},
		Completion: completion.Config{EndOnAlerting: true, NoGateway: true, QueueA: 3, QueueB: 2},
		Forwarding: forwarding.Config{NoOverride: true, NoNotice: true, NoReminder: true, WaitingFirst: true, ForwardCCNR: true, Stage1: true, Limit: 29},
	}},
	"the least of everything": {config: stack.Config{
		Hold:       hold.Config{NoLocationChange: true, MaxCalls: 1},
		CallReport: callreport.Config{QueueA: 1, QueueB: 1},
		Completion: completion.Config{QueueA: 1, QueueB: 1},
		Forwarding: forwarding.Config{Limit: 1},
	}},
	"no queue B": {config: stack.Config{Without: entity.Hold | entity.CallReport | entity.Forwarding, Completion: completion.Config{NoQueueB: true}}},
	"short timers": {config: stack.Config{Timers: settings(map[timers.ID]time.Duration{
		timers.HoldLocationChange: 100 * time.Millisecond, timers.Retention: 15001 * time.Millisecond,
		timers.ReportValidity: 10 * second, timers.ReportRetry: second, timers.ReportShortTerm: time.Millisecond,
		timers.CompletionRequest: second, timers.CCBSDuration: 5 * minute, timers.CCNRDuration: 5 * minute, timers.CompletionRecall: 3 * second,
		timers.CompletionList: second, timers.CompletionGuard: time.Millisecond, timers.ForwardingNoReply: 2 * second, timers.CallSetup: 15 * second,
	})}},
	"long timers": {config: stack.Config{Timers: settings(map[timers.ID]time.Duration{
		timers.HoldInvocation: minute, timers.HoldRetrieval: 45 * second, timers.HoldRepeat: 30 * second, timers.HoldRoamingChange: minute,
		timers.HoldMigrationChange: 2 * minute, timers.HoldLocationChange: 14999 * time.Millisecond, timers.Retention: 10 * minute,
		timers.ReportValidity: 24 * time.Hour, timers.ReportRetry: 5 * minute, timers.ReportShortTerm: 10 * minute,
		timers.CompletionRequest: minute, timers.CCBSDuration: 24 * time.Hour, timers.CCNRDuration: 48 * time.Hour, timers.CompletionRecall: 2 * minute,
		timers.CompletionList: minute, timers.CompletionGuard: minute, timers.ForwardingNoReply: 2 * minute, timers.CallSetup: 5 * minute,
	})}},
	"one network of speech calls":            {lacks: InterSystem | CircuitData, event: speechOnly, effect: isolated},
	"the other reading everywhere":           {onlySwMI: true, event: keepsIdentifiers, effect: otherReading, carrier: answerInInfo},
	"other carriers, identifiers and causes": {ss: otherValues, mutual: true, carrier: otherCarrier, host: otherRefusal, event: otherRequest},
}

// otherValues gives out the identifiers 1 to 5 from the top.
func otherValues(m pdu.Message) {
	var mirror func(reflect.Value)
	mirror = func(v reflect.Value) {
		switch id, is := v.Interface().(completion.ID); {
		case is && id >= 1 && id <= 5:
			v.SetUint(uint64(6 - id))
		case v.Kind() == reflect.Slice:
			for i := range v.Len() {
				mirror(v.Index(i))
			}
		case v.Kind() == reflect.Struct:
			for i := range v.NumField() {
				if v.Type().Field(i).IsExported() {
					mirror(v.Field(i))
				}
			}
		}
	}
	mirror(reflect.ValueOf(m).Elem())
	if ack, ok := m.(*completion.RequestAck); ok && ack.Cause == completion.RejectWrongReason {
		ack.Cause = completion.RejectWrongCall
	}
}

// otherCarrier clears in D-DISCONNECT, and adds a Proprietary element to U-INFO and D-INFO.
func otherCarrier(m pdu.Message) pdu.Message {
	extra := pdu.Element{ID: pdu.ElementProprietary, Contents: bitio.FromBytes([]byte{7, 1})}
	switch c := m.(type) {
	case *cmce.DRelease:
		return &cmce.DDisconnect{Call: c.Call, Cause: pdu.CauseUnknown, Tail: c.Tail}
	case *cmce.DInfo:
		c.Elements, c.ResetTimeout = append(c.Elements, extra), true
	case *cmce.UInfo:
		c.Elements = append(c.Elements, extra)
	}
	return m
}

// otherRefusal takes congestion as final, as 5.4.2.2.2 of Call Hold may.
func otherRefusal(h *stack.Host) {
	call := h.Call
	h.Call = func(user pdu.TSI, id pdu.CallID) hold.CallFacts {
		facts := call(user, id)
		if facts.Resumption == hold.Congested {
			facts.Resumption = hold.NotResumable
		}
		return facts
	}
}

// otherRequest always retrieves in U-TX DEMAND.
var otherRequest = on(func(r *hold.RetrieveRequest) entity.Event { return &hold.RetrieveRequest{Call: r.Call, Transmit: true} })

// speechOnly knows nothing of a data call.
func speechOnly(e entity.Event) entity.Event {
	if f := reflect.ValueOf(e).Elem().FieldByName("Leg"); f.IsValid() && entity.MediumOf(f.Interface().(entity.Leg).Call.Basic) == entity.Data {
		return nil
	}
	return e
}

// isolated sends nothing to another SwMI.
func isolated(e entity.Effect) entity.Effect {
	switch e.(type) {
	case *stack.ISI, *stack.ISIError, *hold.Signal:
		return nil
	}
	return e
}

// keepsIdentifiers is a SwMI to whose calls roaming makes no difference.
var keepsIdentifiers = on(func(*entity.Roamed) entity.Event { return nil })

// otherReading sends no CALL-INFO-RETENTION of Call Report, and ignores a CANCEL that matches no request.
var otherReading = on(func(d *stack.Downlink) entity.Effect {
	whole, _ := dissect.Decode(dissect.Down, d.Bits, options)
	for _, ss := range whole.SS {
		_, retention := ss.Message.(*callreport.CallInfoRetention)
		if ack, ok := ss.Message.(*completion.CancelAck); retention || ok && ack.Result == completion.Rejected {
			return nil
		}
	}
	return d
})

// answerInInfo gives RETRIEVE ACK in D-INFO, whatever carried RETRIEVE.
var answerInInfo = on(func(g *cmce.DTxGranted) pdu.Message {
	if len(g.Elements) == 0 {
		return g
	}
	return &cmce.DInfo{Call: g.Call, Tail: g.Tail}
})

func TestEveryLegalChoicePasses(t *testing.T) {
	passed := map[string]bool{}
	for name, b := range legal {
		d := declarationOf(b.config)
		d.Lacks |= b.lacks
		for _, p := range suite(t, d) {
			b := b
			if b.onlySwMI && p.ofMS() {
				continue
			}
			if p.role != "originating SwMI" { // the identifiers are its to choose
				b.ss = nil
			}
			if p.exemption() == "" {
				passed[p.id()] = assert.NoError(t, p.judge(b.start), name)
			}
		}
	}
	for _, p := range suite(t, Declaration{}) {
		assert.Contains(t, passed, p.id(), "no implementation here meets its conditions")
	}
}
