package main

import (
	"context"
	"log"
	"net"
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// A swmi is the host of a stack.SwMI. This file has its radios, its answers and
// its effects, and calls.go its basic call control.
type swmi struct {
	loop
	stack  *stack.SwMI
	log    *log.Logger
	radios []*attached
	calls  []*call
	lastID pdu.CallID
}

type attached struct {
	link
	user pdu.TSI
	busy bool // as the stack last heard
}

// serve runs a SwMI until the context ends.
func serve(ctx context.Context, listener net.Listener, cfg stack.Config, logger *log.Logger) (err error) {
	defer listener.Close()
	s := &swmi{loop: newLoop(ctx), log: logger}
	s.stack, err = stack.NewSwMI(mni, stack.Host{Profile: profile, Presence: s.presence, Call: s.callFacts}, cfg)
	if err != nil {
		return err
	}
	go func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			go s.listen(link{conn})
		}
	}()
	s.run(s.stack, func(effects []entity.Effect) {
		s.obey(effects)
		s.reportStatus()
	})
	return nil
}

// listen posts what one radio sends. The connection vouches for who sent it.
func (s *swmi) listen(l link) {
	defer l.Close()
	defer context.AfterFunc(s.ctx, func() { l.Close() })()
	hello, err := l.receive()
	ssi, ok := hello.Uint(0, 24)
	if err != nil || !ok {
		return
	}
	r := &attached{link: l, user: pdu.TSI{MNI: mni, SSI: pdu.SSI(ssi)}}
	s.post(func() {
		if old := s.radio(r.user); old != nil {
			s.detach(old)
		}
		s.radios = append(s.radios, r)
		r.send(hello) // a link that fails ends its reader too
		s.tell(&entity.Registered{User: r.user})
	})
	for bits, err := l.receive(); err == nil; bits, err = l.receive() {
		s.post(func() {
			if s.radio(r.user) == r {
				s.uplink(&stack.Uplink{From: r.user, Bits: bits})
				s.reportStatus()
			}
		})
	}
	s.post(func() { s.detach(r) })
}

func (s *swmi) detach(r *attached) {
	if s.radio(r.user) != r {
		return
	}
	r.Close()
	s.radios = slices.DeleteFunc(s.radios, func(other *attached) bool { return other == r })
	for _, c := range slices.Clone(s.calls) {
		if l := c.end(r.user); l != nil {
			s.release(c, l.role, pdu.CauseNotReachable)
		}
	}
	s.tell(&entity.StatusChanged{User: r.user})
	s.reportStatus()
}

func (s *swmi) radio(user pdu.TSI) *attached {
	for _, r := range s.radios {
		if r.user == user {
			return r
		}
	}
	return nil
}

// profile subscribes every identity of this network to every service.
func profile(user pdu.TSI) stack.Profile {
	if user.MNI != mni {
		return stack.Profile{}
	}
	return stack.Profile{Kind: stack.Individual, Subscribed: entity.AllServices}
}

func (s *swmi) presence(user pdu.TSI) entity.Presence {
	busy := slices.ContainsFunc(s.calls, func(c *call) bool { l := c.end(user); return l != nil && l.engaged && !l.held })
	return entity.Presence{SwMI: user.MNI, Reachable: s.radio(user) != nil, Busy: busy}
}

// reportStatus tells the stack who has become busy or free. Completion waits for that.
func (s *swmi) reportStatus() {
	for _, r := range s.radios {
		if busy := s.presence(r.user).Busy; busy != r.busy {
			r.busy = busy
			s.tell(&entity.StatusChanged{User: r.user})
		}
	}
}

// step passes nil for the effects, because carrying one out may step again.
func (s *swmi) step(event entity.Event) []entity.Effect {
	effects, err := s.stack.Step(s.now(), event, nil)
	if err != nil {
		s.log.Printf("%s: %v", event.Name(), err)
	}
	return effects
}

func (s *swmi) tell(event entity.Event) { s.obey(s.step(event)) }

func (s *swmi) obey(effects []entity.Effect) {
	var answers []entity.Event
	for _, effect := range effects {
		switch e := effect.(type) {
		case *stack.Downlink:
			// A frame that TCP has taken counts as acknowledged by layer 2.
			if r := s.radio(e.To); r != nil && r.send(e.Bits) == nil && e.Receipt != 0 {
				answers = append(answers, &entity.Acknowledged{User: e.To, Receipt: e.Receipt})
			}
		case *stack.ISI: // there is no other SwMI
			answers = append(answers, &stack.ISIError{Problem: entity.ISIProblem,
				ISI: stack.ISI{From: e.To, To: e.From, Bits: e.Bits, User: e.User, Call: e.Call}})
		case *hold.Channel:
			if l := s.call(e.Call).end(e.User); l != nil && !e.Remote {
				l.held = e.Held
			}
		case *entity.Verdict:
			s.unasked(e)
		case *entity.Fault:
			s.log.Printf("%v: %v", e.User, e.Err)
		}
	}
	for _, answer := range answers {
		s.tell(answer)
	}
}
