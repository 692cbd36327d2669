package stack

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
)

const allMedia = entity.Speech | entity.Data | entity.ShortData

var basicServices = [...]forwarding.Scope{forwarding.Speech, forwarding.Data, forwarding.ShortData}

func (p *Profile) forwardable() entity.Media {
	if !p.Subscribed.Has(pdu.CF) {
		return 0
	}
	return allMedia &^ p.Unforwardable &^ p.Lacks
}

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
	facts := forwarding.ManagingFacts{By: by, Predefined: s.host.authorized(r.Served, by)}
	switch r.Operation {
	case forwarding.Activate:
		served := s.host.Profile(r.Served)
		media := r.Scope.Media() & served.forwardable()
		if r.Kind != forwarding.CFU {
			media &^= entity.ShortData
		}
		facts.Target = s.fitness(r.Served, r.To.Party(), media)
	case forwarding.Enable, forwarding.Disable:
		kind := s.host.Profile(r.User).Kind
		facts.UserUnknown = kind != Individual && (kind != Unknown || r.User.MNI == s.mni)
		facts.UserPredefined = s.host.authorized(r.Served, r.User)
	case forwarding.ListServed:
		typed, ok := e.(*forwarding.Manage)
		facts.Forwarders = s.forwardersTo(by, r.User, ok && typed.Operator)
	}
	s.stepSettings(r.Served, e, facts)
}

// forwardersTo returns a page of those who forward to a user, and one more. Only the
// operator sees the ones who do not release their number (EN 300 392-10-4, table 2).
func (s *SwMI) forwardersTo(id, after pdu.TSI, operator bool) (page []pdu.TSI) {
	all := s.users.forwarders.Get(keyOf(id))
	for i, _ := slices.BinarySearch(all, keyOf(after)+1); i < len(all) && len(page) < 16; i++ {
		if served := all[i].tsi(); operator || !s.host.Profile(served).Anonymous {
			page = append(page, served)
		}
	}
	return page
}

// fitness says whether served may forward these basic services to a party. The
// host is asked about one at a time, and a stranger of another network is taken
// on trust.
func (s *SwMI) fitness(served pdu.TSI, to pdu.Party, media entity.Media) forwarding.Fitness {
	fitness := forwarding.Fit
	for _, scope := range basicServices {
		if scope.Media()&media == 0 {
			continue
		}
		switch screened := s.host.screen(pdu.Party{TSI: served}, to, scope.Media()); screened {
		case forwarding.Fit:
		case forwarding.BarredIncoming: // it fails the calls, and not the activation (4.3.4)
			fitness = screened
		default:
			return screened
		}
	}
	switch p := s.host.Profile(to.TSI); {
	case p.Kind == Unknown && to.TSI.MNI != s.mni:
	case p.Kind == Unknown, to.IsExternal() != (p.Kind == Gateway), media&^p.Lacks == 0:
		return forwarding.Nonexistent
	}
	return fitness
}

func (s *SwMI) stepSettings(id pdu.TSI, e entity.Event, facts forwarding.ManagingFacts) {
	p := s.host.Profile(id)
	facts.Unknown, facts.Group = id.MNI != s.mni || p.Kind != Individual && p.Kind != Group, p.Kind == Group
	facts.Reachable, facts.Full = s.host.Presence(id).Reachable, s.full(id)
	facts.Disabled, facts.BarredIn, facts.Unavailable = p.Disabled, p.BarredIn, p.Unavailable
	facts.Subscribed = p.forwardable()
	u := s.users.open(id)
	before := u.forwards()
	s.rules[0] = u.rules(s.rules[0][:0])
	effects := update(s, u, partSettings, &u.settings, &s.cfg.Forwarding, e, &facts)
	s.rules[1] = u.rules(s.rules[1][:0])
	after := u.forwards()
	s.users.reindex(id, s.rules[0], s.rules[1])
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
	var barred []forwarding.Rule
	settings := s.users.find(id).settings
	for kind := range forwarding.CFNRc + 1 {
		for _, scope := range basicServices {
			if to, ok := settings.Target(kind, scope.Media()); ok && s.host.screen(pdu.Party{TSI: id}, to, scope.Media()) == forwarding.BarredOutgoing {
				barred = append(barred, forwarding.Rule{Kind: kind, Scope: scope})
			}
		}
	}
	s.stepSettings(id, e, forwarding.ManagingFacts{Barred: barred})
}

func (u *user) rules(rules []forwarding.Rule) []forwarding.Rule {
	if u.settings == nil {
		return rules
	}
	return u.settings.Rules(rules)
}

func (u *user) forwards() Forwards {
	if u.settings == nil {
		return Forwards{}
	}
	f := Forwards{Unconditionally: u.settings.Media(forwarding.CFU)}
	for kind := range forwarding.CFNRc + 1 {
		f.AtAll |= u.settings.Media(kind)
	}
	return f
}

func (s *SwMI) forwards(id pdu.TSI) Forwards {
	if id.MNI != s.mni {
		return s.host.Profile(id).Forwards
	}
	return s.users.find(id).forwards()
}

func (s *SwMI) routeMessage(e *forwarding.SDS) error {
	if err := checkUsers(e.From.TSI, e.To, e.ForwardedBy); err != nil {
		return err
	}
	if e.To.MNI != s.mni {
		return fmt.Errorf("%w: only the home SwMI of %v knows where its short data goes, and this is %v", ErrInvalid, e.To, s.mni)
	}
	if e.Count < 0 {
		return fmt.Errorf("%w: the message was forwarded %d times", ErrInvalid, e.Count)
	}
	facts := forwarding.ServedFacts{Barred: s.bars(e.To, e.From, entity.ShortData), BarsForwarder: s.barsForwarder(e.To, e.ForwardedBy, entity.ShortData)}
	facts.Targets[forwarding.CFU] = s.destination(e.To, forwarding.CFU, entity.ShortData)
	runStateless(s, forwarding.ServedSwMI{}, &s.cfg.Forwarding, e.To, e, facts)
	return nil
}

// encodeOptional returns no bits for a PDU of Call Forwarding that the wire format
// in use lacks, so that what else was to be sent with it still is.
func (s *SwMI) encodeOptional(e *entity.Send) bitio.Bits {
	if !s.forwardsByPDU() {
		return bitio.Bits{}
	}
	b, err := s.encode(e.PDU)
	if err == nil {
		return b
	}
	if !errors.Is(err, pdu.ErrUnknownType) {
		s.fault(e.To, err)
	}
	return bitio.Bits{}
}
