package stack

import (
	"fmt"
	"slices"

	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
)

const allMedia = entity.Speech | entity.Data | entity.ShortData

func (s *SwMI) manage(e *forwarding.Manage) error {
	if err := checkUsers(e.By, e.Request.Served, e.Request.To.TSI, e.Request.User); err != nil {
		return err
	}
	if !s.cfg.supports(pdu.CF) {
		return fmt.Errorf("%w: %v, by this SwMI", ErrUnsupported, pdu.CF)
	}
	s.requestSettings(e, &e.Request, e.By)
	return nil
}

// requestSettings steps the settings for a request, which is the event or in it.
func (s *SwMI) requestSettings(e entity.Event, r *forwarding.Request, by pdu.TSI) {
	facts := forwarding.SettingsFacts{By: by, Predefined: s.host.authorized(r.Served, by)}
	switch r.Operation {
	case forwarding.Activate:
		facts.Target = s.fitness(r.Served, r.To.Party(), r.Scope.Media())
	case forwarding.Enable, forwarding.Disable:
		kind := s.host.Profile(r.User).Kind
		facts.UserUnknown = kind != Individual && (kind != Unknown || r.User.MNI == s.mni)
		facts.UserPredefined = s.host.authorized(r.Served, r.User)
	case forwarding.ListServed:
		all := s.users.forwarders[keyOf(by)]
		i, _ := slices.BinarySearch(all, keyOf(r.User)+1)
		for _, k := range all[i:min(i+16, len(all))] {
			facts.Forwarders = append(facts.Forwarders, k.tsi())
		}
	}
	s.stepSettings(r.Served, e, facts)
}

// fitness says whether served may forward to a party. A stranger of another
// network is taken on trust.
func (s *SwMI) fitness(served pdu.TSI, to pdu.Party, media entity.Media) forwarding.Fitness {
	if screened := s.host.screen(pdu.Party{TSI: served}, to, media); screened != forwarding.Fit {
		return screened
	}
	switch p := s.host.Profile(to.TSI); {
	case p.Kind == Unknown && to.TSI.MNI != s.mni:
	case p.Kind == Unknown, to.IsExternal() != (p.Kind == Gateway), media&^p.Lacks == 0:
		return forwarding.Nonexistent
	}
	return forwarding.Fit
}

func (s *SwMI) stepSettings(id pdu.TSI, e entity.Event, facts forwarding.SettingsFacts) {
	p := s.host.Profile(id)
	facts.Unknown, facts.Group = id.MNI != s.mni || p.Kind != Individual && p.Kind != Group, p.Kind == Group
	facts.Reachable, facts.Full = s.host.Presence(id).Reachable, s.full(id)
	facts.Disabled, facts.BarredIn, facts.Unavailable = p.Disabled, p.BarredIn, p.Unavailable
	if p.Subscribed.Has(pdu.CF) {
		facts.Subscribed = allMedia &^ p.Unforwardable &^ p.Lacks
	}
	u := s.users.open(id)
	s.rules[0] = u.rules(s.rules[0][:0])
	effects := update(s, u, &u.settings, &s.cfg.Forwarding, e, facts)
	s.rules[1] = u.rules(s.rules[1][:0])
	before, after := forwardsOf(s.rules[0]), forwardsOf(s.rules[1])
	if !slices.Equal(s.rules[0], s.rules[1]) {
		s.users.index(id, s.rules[0], false)
		s.users.index(id, s.rules[1], true)
	}
	s.carryOut(effects)
	if before != after {
		s.pass(&ForwardingChanged{User: id, Forwards: after})
		if s.users.find(id).queueB != nil {
			s.stepQueueB(id, &s.status, completion.TerminatingFacts{})
		}
	}
}

// reviewSettings withdraws the rules that a changed profile no longer allows.
func (s *SwMI) reviewSettings(id pdu.TSI, e entity.Event) {
	barred := slices.DeleteFunc(s.users.find(id).rules(nil), func(r forwarding.Rule) bool {
		return s.host.screen(pdu.Party{TSI: id}, r.To.Party(), r.Scope.Media()) != forwarding.BarredOutgoing
	})
	s.stepSettings(id, e, forwarding.SettingsFacts{Barred: barred})
}

func (u *user) rules(rules []forwarding.Rule) []forwarding.Rule {
	if u.settings == nil {
		return rules
	}
	return u.settings.Rules(rules)
}

func forwardsOf(rules []forwarding.Rule) (f Forwards) {
	for _, r := range rules {
		if f.AtAll |= r.Scope.Media(); r.Kind == forwarding.CFU {
			f.Unconditionally |= r.Scope.Media()
		}
	}
	return f
}

func (s *SwMI) forwards(id pdu.TSI) Forwards {
	if id.MNI != s.mni {
		return s.host.Profile(id).Forwards
	}
	var room [9]forwarding.Rule
	return forwardsOf(s.users.find(id).rules(room[:0]))
}

func (s *SwMI) routeMessage(e *forwarding.Message) error {
	if err := checkUsers(e.From.TSI, e.To); err != nil {
		return err
	}
	var facts forwarding.ServedFacts
	facts.Targets[forwarding.CFU] = s.destination(e.To, forwarding.CFU, entity.ShortData)
	runStateless(s, forwarding.ServedSwMI{}, &s.cfg.Forwarding, e.To, e, facts)
	return nil
}
