package main

import (
	"slices"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// A call is an individual call. This one SwMI has it in all three roles.
type call struct {
	id       pdu.CallID
	info     entity.Call // from the last verdict
	legs     [3]*leg     // by role; nil before its set-up and after its end
	answered bool
}

type leg struct {
	role    entity.Role
	user    pdu.TSI
	engaged bool // its user has been told of the call
	held    bool // by its own user
	told    bool // the stack has sent its user the D-RELEASE
}

func (c *call) view(l *leg) entity.Leg {
	return entity.Leg{Role: l.role, User: l.user, ID: c.id, Call: c.info}
}

// end returns a user's own end of a call, or nil.
func (c *call) end(user pdu.TSI) *leg {
	for _, role := range []entity.Role{entity.Originating, entity.Terminating} {
		if c != nil && c.legs[role] != nil && c.legs[role].user == user {
			return c.legs[role]
		}
	}
	return nil
}

func (s *swmi) call(id pdu.CallID) *call {
	if i := slices.IndexFunc(s.calls, func(c *call) bool { return c.id == id }); i >= 0 {
		return s.calls[i]
	}
	return nil
}

func (s *swmi) callFacts(user pdu.TSI, id pdu.CallID) hold.CallFacts {
	c := s.call(id)
	l := c.end(user)
	if l == nil {
		return hold.CallFacts{}
	}
	facts := hold.CallFacts{State: hold.SettingUp, Caller: l.role == entity.Originating, Other: c.info.Called, OtherSwMI: mni, OtherCall: id}
	if c.answered {
		facts.State = hold.ConnectedCall
	}
	if !facts.Caller {
		facts.Other, facts.Restricted = c.info.Calling, c.info.Restricted
	}
	return facts
}

func (s *swmi) send(l *leg, m pdu.Message) {
	if r := s.radio(l.user); r != nil {
		if err := r.sendPDU(m); err != nil {
			s.log.Printf("%v: %v", l.user, err)
		}
	}
}

// report gives the stack a call event, and returns the verdict that ends its effects.
func (s *swmi) report(c *call, event entity.Event) *entity.Verdict {
	effects := s.step(event)
	if len(effects) == 0 { // it was refused
		return &entity.Verdict{Action: entity.Clear, Cause: pdu.CauseSwMIRequested}
	}
	verdict := effects[len(effects)-1].(*entity.Verdict)
	c.info = verdict.Call
	s.obey(effects[:len(effects)-1])
	return verdict
}

// uplink gives a PDU to the stack, and then to basic call control.
func (s *swmi) uplink(up *stack.Uplink) {
	var decoder cmce.Decoder
	message, _, _ := decoder.Uplink(up.Bits) // the stack reports any error
	if setup, ok := message.(*cmce.USetup); ok {
		s.originate(up, setup)
		return
	}
	s.tell(up)
	named, ok := message.(cmce.CallPDU)
	if !ok {
		return
	}
	c := s.call(named.Parts().Call)
	l := c.end(up.From)
	if l == nil {
		return
	}
	offered := l.role == entity.Terminating && !c.answered
	switch m := message.(type) {
	case *cmce.UAlert:
		if offered {
			s.send(c.legs[entity.Originating], &cmce.DAlert{Call: c.id})
			for _, l := range slices.Backward(c.legs[:]) {
				s.report(c, &entity.Alerting{Leg: c.view(l)})
			}
		}
	case *cmce.UConnect:
		if offered {
			s.connect(c)
		}
	case *cmce.UDisconnect:
		s.release(c, l.role, m.Cause)
	}
}

func (s *swmi) originate(up *stack.Uplink, setup *cmce.USetup) {
	const identifiers = 1<<14 - 1
	if len(s.calls) == identifiers {
		s.send(&leg{user: up.From}, &cmce.DRelease{Cause: pdu.CauseCongestion})
		return
	}
	for ; up.Call == 0 || s.call(up.Call) != nil; up.Call = s.lastID {
		s.lastID = s.lastID%identifiers + 1
	}
	caller := &leg{role: entity.Originating, user: up.From}
	c := &call{id: up.Call, legs: [3]*leg{caller}}
	c.info.Terms = entity.Terms{Basic: setup.Basic, Priority: setup.Priority, Area: setup.Area}
	c.info.Calling.TSI, c.info.Restricted = up.From, setup.CLIR == cmce.CLIRRestricted
	c.info.Called.TSI, _ = setup.Called.TSI(mni) // a short number gives an identity that no one has
	s.calls = append(s.calls, c)
	if s.tell(up); s.call(c.id) != c { // an SS PDU in it has cleared the call
		return
	}
	if v := s.report(c, &entity.Setup{Leg: c.view(caller)}); v.Action == entity.Clear {
		s.clear(c, caller, v)
	} else {
		caller.engaged = true
		s.send(caller, &cmce.DCallProceeding{Call: c.id, Hook: cmce.HookSignalling, Notification: v.Notification})
		s.offer(c)
	}
}

// offer makes one attempt, to the party that is now called.
func (s *swmi) offer(c *call) {
	called := c.info.Called.TSI
	if called.MNI != mni || c.info.Basic.IsGroup() {
		s.release(c, entity.Home, pdu.CauseUnknownIdentity)
		return
	}
	var v *entity.Verdict
	var l *leg
	for _, role := range []entity.Role{entity.Home, entity.Terminating} {
		l = &leg{role: role, user: called}
		c.legs[role] = l
		switch v = s.report(c, &entity.Setup{Leg: c.view(l)}); v.Action {
		case entity.Redirect:
			s.redirect(c, v)
			return
		case entity.Clear:
			s.clear(c, l, v)
			return
		}
	}
	switch p := s.presence(called); {
	case !p.Reachable:
		s.release(c, l.role, pdu.CauseNotReachable)
	case p.Busy:
		s.release(c, l.role, pdu.CauseBusy)
	default:
		s.page(c, l, v)
	}
}

func (s *swmi) page(c *call, l *leg, v *entity.Verdict) {
	setup := &cmce.DSetup{Call: c.id, Hook: cmce.HookSignalling, Basic: c.info.Basic, Priority: c.info.Priority,
		Grant: pdu.NotGranted, Notification: v.Notification}
	if !c.info.Restricted {
		setup.Calling = pdu.Some(cmce.PartyOf(c.info.Calling.TSI, mni))
	}
	if v.Facility.Len() > 0 {
		setup.Elements = []pdu.Element{{ID: pdu.ElementFacility, Contents: v.Facility}}
	}
	l.engaged = true
	s.send(l, setup)
	time.AfterFunc(timers.CallSetup.Info().Default, func() {
		s.post(func() {
			if c.legs[l.role] == l && !c.answered {
				s.release(c, l.role, pdu.CauseTimerExpiry)
				s.reportStatus()
			}
		})
	})
}

func (s *swmi) connect(c *call) {
	c.answered = true
	s.send(c.legs[entity.Terminating], &cmce.DConnectAcknowledge{Call: c.id, Grant: pdu.GrantedToAnother})
	s.send(c.legs[entity.Originating], &cmce.DConnect{Call: c.id, Hook: cmce.HookSignalling, Owner: true})
	for _, l := range slices.Backward(c.legs[:]) {
		s.report(c, &entity.Connected{Leg: c.view(l)})
	}
	c.legs[entity.Home] = nil // it leaves an answered call
}

// unasked obeys a verdict that answers no call event, as when a timer has run out.
func (s *swmi) unasked(v *entity.Verdict) {
	switch c := s.call(v.ID); {
	case c != nil && v.Action == entity.Redirect:
		s.redirect(c, v)
	case c.end(v.User) != nil:
		s.clear(c, c.end(v.User), v)
	case c != nil:
		s.clear(c, c.legs[entity.Home], v)
	}
}

func (s *swmi) redirect(c *call, v *entity.Verdict) {
	c.legs[entity.Home] = nil // its verdict has ended it
	if l := c.legs[entity.Terminating]; l != nil {
		s.drop(c, l, entity.Home, &cmce.DRelease{Call: c.id, Cause: pdu.CauseSSSpecific})
	}
	c.info = v.Call
	caller := c.legs[entity.Originating]
	if v := s.report(c, &entity.Redirected{Leg: c.view(caller)}); v.Action == entity.Clear {
		s.clear(c, caller, v)
		return
	}
	s.offer(c)
}

func (s *swmi) clear(c *call, l *leg, v *entity.Verdict) {
	l.told = v.UserTold
	s.releaseWith(c, l.role, &cmce.DRelease{Call: c.id, Cause: v.Cause, Notification: v.Notification})
}

func (s *swmi) release(c *call, by entity.Role, cause pdu.DisconnectCause) {
	s.releaseWith(c, by, &cmce.DRelease{Call: c.id, Cause: cause})
}

// releaseWith ends each leg, from the side that ended the call. The home SwMI may
// forward it instead.
func (s *swmi) releaseWith(c *call, by entity.Role, release *cmce.DRelease) {
	legs := c.legs
	if by != entity.Originating {
		slices.Reverse(legs[:])
	}
	for _, l := range legs {
		if l == nil {
			continue
		}
		switch v := s.drop(c, l, by, release); v.Action {
		case entity.Redirect:
			s.redirect(c, v)
			return
		case entity.Clear:
			release.Cause, release.Notification, by = v.Cause, v.Notification, l.role
		}
	}
	s.calls = slices.DeleteFunc(s.calls, func(other *call) bool { return other == c })
}

func (s *swmi) drop(c *call, l *leg, by entity.Role, release *cmce.DRelease) *entity.Verdict {
	c.legs[l.role] = nil
	if (l.engaged || l.role == entity.Originating) && !l.told {
		s.send(l, release)
	}
	return s.report(c, &entity.Released{Leg: c.view(l), Cause: release.Cause, By: by, Answered: c.answered})
}
