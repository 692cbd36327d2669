package sim

import (
	"slices"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/timers"
)

const (
	// pagingTime is how long a SwMI waits for a called radio to respond at all.
	pagingTime = 10 * time.Second
	// grace lets the caller's SwMI be the first to give an unanswered call up.
	grace = 2 * time.Second
)

// ending is how a leg ends.
type ending struct {
	cause        pdu.DisconnectCause
	by           entity.Role
	notification pdu.Optional[pdu.Notification]
	told         bool // the leg's user needs no D-RELEASE
	passed       bool // another leg, on the side of by, has ended already
}

func barred(n pdu.Notification, by entity.Role) ending {
	return ending{cause: pdu.CauseSSSpecific, by: by, notification: pdu.Some(n)}
}

func ordered(v *entity.Verdict, by entity.Role) ending {
	return ending{cause: v.Cause, by: by, notification: v.Notification, told: v.UserTold}
}

// callSignal stands for the ANF-ISIIC messages of a basic call.
type callSignal struct {
	stage   stage
	to      entity.Role
	attempt int
	info    entity.Call
	ending  ending
}

type stage uint8

const (
	setUp stage = iota
	alert
	connect
	redirect
	release
)

var stageNames = [...]string{"ISI-SETUP", "ISI-ALERTING", "ISI-CONNECT", "ISI-REDIRECT", "ISI-DISCONNECT"}

func (s *callSignal) Name() string { return stageNames[s.stage] }

func (n *network) signal(l *leg, stage stage, to entity.Role, swmi nodeID, why ending) {
	n.post(message{from: l.swmi, to: swmi, call: l.call, role: l.role,
		body: &callSignal{stage: stage, to: to, attempt: l.attempt, info: l.info, ending: why}})
}

func (n *network) view(l *leg) entity.Leg {
	return entity.Leg{Role: l.role, User: n.tsi(l.user), ID: l.id, Call: l.info}
}

// report gives the stack a call event, and returns the verdict that ends its effects.
func (n *network) report(l *leg, e entity.Event) *entity.Verdict {
	effects := n.step(l.swmi, e)
	if len(effects) == 0 {
		return &entity.Verdict{Leg: n.view(l)}
	}
	v := effects[len(effects)-1].(*entity.Verdict)
	l.info = v.Call
	n.carryOut(l.swmi, effects[:len(effects)-1])
	n.noteEffect(l.swmi, v)
	return v
}

func (n *network) setUpTime(l *leg) timers.Time {
	at := n.now.Add(n.nodes[l.swmi].cfg.Timers.Get(timers.CallSetup))
	if l.role != entity.Originating {
		return at.Add(grace)
	}
	return at
}

func (n *network) timeOut(l *leg) {
	why := ending{cause: pdu.CauseTimerExpiry, by: l.role}
	if l.role == entity.Terminating && !l.alerting {
		why.cause = pdu.CauseNotReachable
	}
	n.release(l, why)
}

func (n *network) originate(l *leg) {
	v := n.report(l, &entity.Setup{Leg: n.view(l)})
	switch {
	case v.Action == entity.Clear:
		n.release(l, ordered(v, l.role))
	case n.screen(l.info.Calling, l.info.Called, 0) == forwarding.BarredOutgoing:
		n.release(l, barred(pdu.NotifyBarredOutgoing, l.role))
	default:
		l.engaged = true
		n.toUser(l, &cmce.DCallProceeding{Call: l.id, Hook: hookFor(l.info.Basic), Notification: v.Notification})
		n.route(l)
	}
}

// route begins an attempt, at the home SwMI of the party that is now called.
func (n *network) route(l *leg) {
	l.attempt, l.alerting, l.giveUp, l.ahead = l.attempt+1, false, n.setUpTime(l), 0
	if n.partyOf(l.info.Called) == 0 {
		n.release(l, ending{cause: pdu.CauseUnknownIdentity, by: entity.Home})
		return
	}
	l.ahead = n.swmiOf(l.info.Called.TSI.MNI)
	n.signal(l, setUp, entity.Home, l.ahead, ending{})
}

func (n *network) signalled(m *message, s *callSignal) {
	if s.stage == setUp {
		n.offered(m, s)
		return
	}
	l := n.attemptOf(m.call, s.to, s.attempt)
	if l == nil && s.stage == release && s.to == entity.Home && m.role == entity.Originating {
		// The answer has passed the home SwMI, and the release has crossed it.
		l = n.attemptOf(m.call, entity.Terminating, s.attempt)
	}
	if l == nil || s.stage != release && l.answered || s.stage == alert && l.alerting {
		return
	}
	switch l.info = s.info; s.stage {
	case alert:
		n.alerted(l)
	case connect:
		n.connected(l)
	case redirect:
		if v := n.report(l, &entity.Redirected{Leg: n.view(l)}); v.Action == entity.Clear {
			l.ahead = 0
			n.release(l, ordered(v, entity.Home))
		} else {
			if v.Notification.Present { // only a gateway is left to pass it on
				n.toUser(l, &cmce.DInfo{Call: l.id, Notification: v.Notification})
			}
			n.route(l)
		}
	case release:
		why := s.ending
		why.told, why.passed, l.from = false, true, m.role
		n.release(l, why)
	}
}

// offered takes a set-up at the home SwMI, or at the terminating one.
func (n *network) offered(m *message, s *callSignal) {
	seen := &n.calls[m.call].attempts[s.to]
	if *seen >= s.attempt {
		return
	}
	*seen = s.attempt
	l := n.newLeg(m.call, s.to, m.to, n.partyOf(s.info.Called), s.info)
	l.attempt, l.behind = s.attempt, m.from
	switch v := n.report(l, &entity.Setup{Leg: n.view(l)}); {
	case v.Action != entity.Proceed:
		n.obey(l, v)
	case l.role == entity.Home:
		l.ahead = n.nodes[l.user].at
		n.signal(l, setUp, entity.Terminating, l.ahead, ending{})
	default:
		n.present(l, v)
	}
}

// obey carries out a verdict to clear or to redirect.
func (n *network) obey(l *leg, v *entity.Verdict) {
	if v.Action == entity.Clear {
		n.release(l, ordered(v, l.role))
		return
	}
	n.remove(l)
	if l.ahead != 0 {
		n.signal(l, release, entity.Terminating, l.ahead, ending{cause: pdu.CauseSSSpecific, by: entity.Home})
	}
	l.info = v.Call
	n.signal(l, redirect, entity.Originating, l.behind, ending{})
}

// present offers a call to its called party, if that can be done.
func (n *network) present(l *leg, v *entity.Verdict) {
	u := n.nodes[l.user]
	if l.info.Priority.IsPreemptive() && !u.off {
		for _, other := range slices.Clone(n.legs) {
			if other.occupies(l.user) && other.call != l.call && other.info.Priority < l.info.Priority && !other.gone {
				n.release(other, ending{cause: pdu.CausePreempted, by: other.role})
			}
		}
	}
	switch {
	case u.off || u.at != l.swmi:
		n.release(l, ending{cause: pdu.CauseNotReachable, by: l.role})
	case u.outside.Has(l.info.Area):
		n.release(l, barred(pdu.NotifyOutsideArea, l.role))
	case u.profile.BarredIn&entity.MediumOf(l.info.Basic) != 0, n.screen(l.info.Calling, u.party, 0) == forwarding.BarredIncoming:
		n.release(l, barred(pdu.NotifyBarredIncoming, l.role))
	case n.busy(l.user) && !u.profile.Waiting:
		n.release(l, ending{cause: pdu.CauseBusy, by: l.role})
	default:
		n.page(l, v)
	}
}

func (n *network) page(l *leg, v *entity.Verdict) {
	u := n.nodes[l.user]
	for _, member := range u.members {
		if !n.nodes[member].off && !n.busy(member) {
			l.joined = append(l.joined, member)
		}
	}
	l.engaged, l.known, l.giveUp = true, true, n.now.Add(pagingTime)
	setup := &cmce.DSetup{Call: l.id, Hook: hookFor(l.info.Basic), Basic: l.info.Basic, Grant: pdu.NotGranted, Priority: l.info.Priority, Notification: v.Notification}
	if calling := l.info.Calling; !l.info.Restricted {
		if setup.Calling = pdu.Some(cmce.PartyOf(calling.TSI, n.mni(l.swmi))); calling.IsExternal() {
			setup.Elements = append(setup.Elements, cmce.NumberElement(calling.Number))
		}
	}
	if v.Facility.Len() > 0 {
		setup.Elements = append(setup.Elements, pdu.Element{ID: pdu.ElementFacility, Contents: v.Facility})
	}
	switch n.toUser(l, setup); u.kind {
	case isGroup:
		n.connected(l)
	case isExternal:
		n.alerted(l)
	}
}

func hookFor(basic pdu.BasicService) cmce.Hook {
	if basic.IsGroup() {
		return cmce.Direct
	}
	return cmce.HookSignalling
}

func (n *network) alerted(l *leg) {
	l.alerting = true
	if l.role == entity.Originating {
		n.toUser(l, &cmce.DAlert{Call: l.id})
	} else if l.role == entity.Terminating {
		l.giveUp = n.setUpTime(l)
	}
	if n.report(l, &entity.Alerting{Leg: n.view(l)}); l.role != entity.Originating {
		n.signal(l, alert, l.role-1, l.behind, ending{})
	}
}

// connected passes an answer back. The home SwMI then leaves the call's path.
func (n *network) connected(l *leg) {
	l.answered, l.giveUp = true, 0
	switch {
	case l.role == entity.Home:
		n.remove(l)
	case l.role == entity.Originating:
		n.toUser(l, &cmce.DConnect{Call: l.id, Hook: hookFor(l.info.Basic), Owner: true})
	case n.nodes[l.user].kind != isGroup:
		n.toUser(l, &cmce.DConnectAcknowledge{Call: l.id, Grant: pdu.GrantedToAnother})
	}
	if n.report(l, &entity.Connected{Leg: n.view(l)}); l.role != entity.Originating {
		n.signal(l, connect, l.role-1, l.behind, ending{})
	}
}

func (n *network) release(l *leg, why ending) {
	n.remove(l)
	if l.known && !why.told {
		n.toUser(l, &cmce.DRelease{Call: l.id, Cause: why.cause, Notification: why.notification})
	}
	released := entity.Released{Leg: n.view(l), Cause: why.cause, By: why.by, Answered: l.answered}
	for _, p := range l.former {
		elsewhere := released
		elsewhere.ID = p.id
		n.report(&leg{place: p, user: l.user}, &elsewhere)
	}
	switch v := n.report(l, &released); v.Action {
	case entity.Redirect:
		l.ahead = 0
		n.obey(l, v)
		return
	case entity.Clear:
		why.cause, why.notification, why.by = v.Cause, v.Notification, l.role
	}
	n.passRelease(l, why)
}

// passRelease tells the legs on either side, but not the one that told this one.
func (n *network) passRelease(l *leg, why ending) {
	if l.answered {
		if other := n.attemptOf(l.call, opposite(l.role), l.attempt); other != nil && !why.passed {
			n.signal(l, release, other.role, other.swmi, why)
		}
		return
	}
	if l.behind != 0 && !(why.passed && l.from < l.role) {
		n.signal(l, release, l.role-1, l.behind, why)
	}
	if l.ahead != 0 && !(why.passed && l.from > l.role) {
		n.signal(l, release, l.role+1, l.ahead, why)
	}
}
