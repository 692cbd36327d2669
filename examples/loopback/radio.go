package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"strconv"
	"strings"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/ccnr"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
)

const commands = "call SSI, answer, clear, hold, retrieve, ccnr, accept, forward SSI"

// A radio is the host of a stack.MS. Its commands are about its latest call.
type radio struct {
	loop
	link
	stack   *stack.MS
	display func(string)
	hangUp  context.CancelCauseFunc

	call   pdu.CallID
	recall completion.ID
}

// dial registers a radio with the SwMI on a port of this machine, and runs it
// until the context or the link ends.
func dial(ctx context.Context, port int, ssi pdu.SSI, cfg stack.Config, display func(string)) (*radio, error) {
	ms, err := stack.NewMS(pdu.TSI{MNI: mni, SSI: ssi}, mni, cfg)
	if err != nil {
		return nil, err
	}
	conn, err := net.DialTCP("tcp", nil, &net.TCPAddr{IP: loopback, Port: port})
	if err != nil {
		return nil, err
	}
	ctx, hangUp := context.WithCancelCause(ctx)
	context.AfterFunc(ctx, func() { conn.Close() })
	r := &radio{loop: newLoop(ctx), link: link{conn}, stack: ms, display: display, hangUp: hangUp}
	var hello bitio.Writer
	if err = errors.Join(hello.Uint(uint64(ssi), 24), r.send(hello.Bits())); err == nil {
		_, err = r.receive()
	}
	if err != nil {
		hangUp(err)
		return nil, err
	}
	go r.run(ms, func(effects []entity.Effect) { r.obey(effects) })
	go func() {
		bits, err := r.receive()
		for ; err == nil; bits, err = r.receive() {
			down := &stack.Downlink{To: pdu.TSI{MNI: mni, SSI: ssi}, Bits: bits}
			r.post(func() { r.downlink(down) })
		}
		hangUp(fmt.Errorf("the link to the SwMI has ended: %w", err))
	}()
	return r, nil
}

func (r *radio) show(format string, args ...any) { r.display(fmt.Sprintf(format, args...)) }

func (r *radio) check(err error) {
	if err != nil {
		r.show("error: %v", err)
	}
}

// press takes a command from any goroutine.
func (r *radio) press(line string) { r.post(func() { r.check(r.do(line)) }) }

func (r *radio) do(line string) error {
	verb, argument, _ := strings.Cut(strings.TrimSpace(line), " ")
	ssi, err := strconv.ParseUint(argument, 10, 24)
	if err != nil && (verb == "call" || verb == "forward") {
		return fmt.Errorf("%s needs an SSI, of 24 bits at most", verb)
	}
	other := pdu.TSI{MNI: mni, SSI: pdu.SSI(ssi)}
	var request entity.Event
	switch verb {
	case "call":
		return r.sendPDU(&cmce.USetup{Hook: cmce.HookSignalling, Basic: pdu.Speech, Called: cmce.AddressOf(other, mni)})
	case "answer":
		return r.sendPDU(&cmce.UConnect{Call: r.call, Hook: cmce.HookSignalling})
	case "clear":
		return r.sendPDU(&cmce.UDisconnect{Call: r.call, Cause: pdu.CauseUserRequested})
	case "hold":
		request = &hold.InvokeRequest{Call: r.call}
	case "retrieve":
		request = &hold.RetrieveRequest{Call: r.call}
	case "ccnr":
		request = ccnr.Invoke(r.call)
	case "accept":
		request = ccnr.Accept(r.recall)
	case "forward":
		request = &forwarding.ManageRequest{Request: forwarding.Request{Operation: forwarding.Activate,
			Kind: forwarding.CFNRy, Scope: forwarding.Speech, To: forwarding.Target{TSI: other}}}
	default:
		return fmt.Errorf("the commands are: %s", commands)
	}
	effects, err := r.stack.Step(r.now(), request, nil)
	r.obey(effects)
	return err
}

// downlink gives a PDU to the stack, and then to basic call control.
func (r *radio) downlink(down *stack.Downlink) {
	effects, err := r.stack.Step(r.now(), down, nil)
	if r.check(err); r.obey(effects) || err != nil {
		return
	}
	var decoder cmce.Decoder
	message, _, _ := decoder.Downlink(down.Bits)
	switch m := message.(type) {
	case *cmce.DSetup:
		r.call = m.Call
		r.check(r.sendPDU(&cmce.UAlert{Call: m.Call}))
		r.show("call %d rings, from %d", m.Call, m.Calling.Value.SSI)
	case *cmce.DCallProceeding:
		r.call = m.Call
	case *cmce.DAlert:
		r.show("call %d alerts", m.Call)
	case *cmce.DConnect, *cmce.DConnectAcknowledge:
		r.show("call %d is connected", m.(cmce.CallPDU).Parts().Call)
	case *cmce.DRelease:
		r.show("call %d is cleared: %v", m.Call, m.Cause)
	}
}

// obey reports whether basic call control is to disregard the PDU in hand.
func (r *radio) obey(effects []entity.Effect) (kept bool) {
	for _, effect := range effects {
		switch e := effect.(type) {
		case *stack.Uplink:
			if err := r.send(e.Bits); err != nil {
				r.hangUp(err)
			}
		case *hold.Kept:
			kept = true
		case *hold.Lost:
			r.show("call %d is lost", e.Call)
		case *entity.Fault:
			r.check(e.Err)
		default:
			r.indicate(effect)
		}
	}
	return kept
}

func (r *radio) indicate(effect entity.Effect) {
	switch e := effect.(type) {
	case *hold.InvokeConfirm:
		r.show("hold call %d: %v", e.Call, outcome(e.Failure))
	case *hold.RetrieveConfirm:
		r.show("retrieve call %d: %v", e.Call, outcome(e.Failure))
	case *hold.HeldIndication:
		r.show("call %d is held by the other party", e.Call)
	case *hold.RetrievedIndication:
		r.show("call %d is retrieved by the other party", e.Call)
	case *completion.RetentionIndication:
		r.show("%v is possible for call %d", e.Service, e.Call)
	case *completion.InvokeConfirm:
		r.show("%v request %d: %v", e.Service, e.ID, e.Result)
	case *completion.RecallIndication:
		r.recall = e.ID
		r.show("%v recall: %d is free", e.Service, e.Terms.Called.TSI.SSI)
	case *completion.CancelledIndication:
		r.show("%v request %d has ended: %v", e.Service, e.ID, e.Cause)
	case *forwarding.ManageConfirm:
		r.show("forward on no reply: %v", e.Reply.Cause)
	case *forwarding.DivertedIndication:
		r.show("call %d is being forwarded", e.Call)
	case *forwarding.ForwardedIndication:
		r.show("call %d was forwarded here", e.Call)
	}
}

func outcome(failure hold.Failure) string {
	if failure == hold.NoFailure {
		return "success"
	}
	return failure.String()
}
