package stack

import (
	"cmp"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/internal/archive"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// offer is an unanswered call to a user who forwards, as the home SwMI follows it.
type offer struct {
	id    pdu.CallID
	state forwarding.ServedSwMI
	call  entity.Call // for when the no-reply timer forwards it
}

// offers are in order of identifier.
type offers []offer

func (s *SwMI) atHome(e entity.Event, leg *entity.Leg) {
	u := s.users.find(leg.User)
	if u.settings != nil || u.offers != nil || s.mayWait(e, leg.User) || s.barsForwarded(e, leg) {
		s.stepOffer(e, leg)
	}
}

// mayWait reports a set-up that Call Waiting may offer to a busy user, who can
// still activate CFB and then refuse it (EN 300 392-10-4, 4.3.12.3).
func (s *SwMI) mayWait(e entity.Event, id pdu.TSI) bool {
	if _, setup := e.(*entity.Setup); !setup || !s.cfg.supports(pdu.CF) {
		return false
	}
	p := s.host.Profile(id)
	return p.Waiting && p.forwardable() != 0 && s.host.Presence(id).Busy && !s.full(id)
}

func (s *SwMI) expireOffer(id pdu.TSI, e entity.Event, due timers.Deadline) {
	all := *s.users.find(id).offers
	o := all[slices.IndexFunc(all, func(o offer) bool { return o.state.Next() == due })]
	s.stepOffer(e, &entity.Leg{Role: entity.Home, User: id, ID: o.id, Call: o.call})
}

func (s *SwMI) stepOffer(e entity.Event, leg *entity.Leg) {
	id, medium, profile := leg.User, entity.MediumOf(leg.Call.Basic), s.host.Profile(leg.User)
	facts := forwarding.ServedFacts{Leg: *leg, Presence: s.host.Presence(id), Group: profile.Kind == Group, Releases: !profile.Anonymous}
	facts.Barred, facts.BarsForwarder = s.bars(id, leg.Call.Calling, medium), s.barsForwarded(e, leg)
	for kind := range facts.Targets {
		facts.Targets[kind] = s.destination(id, forwarding.Kind(kind), medium)
	}

	u := s.users.open(id)
	var all offers
	if u.offers != nil {
		all = *u.offers
	}
	i, found := slices.BinarySearchFunc(all, leg.ID, func(o offer, id pdu.CallID) int { return cmp.Compare(o.id, id) })
	o := offer{id: leg.ID, call: leg.Call}
	if o.call.Attachment = (bitio.Bits{}); found {
		o.state = all[i].state
	}
	effects := advance(&s.node, partOffers, &o.state, &s.cfg.Forwarding, id, e, &facts)
	switch idle := o.state == (forwarding.ServedSwMI{}); {
	case idle && found:
		all = slices.Delete(all, i, i+1)
	case found:
		all[i] = o
	case !idle:
		all = slices.Insert(all, i, o)
	}
	u.keep(all)
	s.users.close(u)
	s.carryOut(effects)
}

// bars reports whether a served user's BIC bars a caller.
func (s *SwMI) bars(id pdu.TSI, from pdu.Party, medium entity.Media) bool {
	return s.host.Profile(id).BarredIn&medium != 0 || s.host.screen(from, pdu.Party{TSI: id}, medium) == forwarding.BarredIncoming
}

// barsForwarded reports the set-up of a call that was forwarded by a user whom the
// called party bars.
func (s *SwMI) barsForwarded(e entity.Event, leg *entity.Leg) bool {
	_, setup := e.(*entity.Setup)
	return setup && !leg.Call.Called.IsExternal() && s.barsForwarder(leg.User, leg.Call.Forwarding.Last.By, entity.MediumOf(leg.Call.Basic))
}

// barsForwarder repeats at the forwarded-to user's home what the served user's SwMI
// may not know of another network (EN 300 392-10-4, 4.3.4).
func (s *SwMI) barsForwarder(id, by pdu.TSI, medium entity.Media) bool {
	return by != pdu.TSI{} && s.cfg.supports(pdu.CF) && s.bars(id, pdu.Party{TSI: by}, medium)
}

func (u *user) keep(all offers) {
	if len(all) == 0 {
		u.offers = nil
		return
	}
	if u.offers == nil {
		u.offers = new(offers)
	}
	*u.offers = all
}

func (s *SwMI) destination(id pdu.TSI, kind forwarding.Kind, medium entity.Media) forwarding.Destination {
	settings := s.users.find(id).settings
	if settings == nil || !s.cfg.supports(pdu.CF) {
		return forwarding.Destination{}
	}
	to, ok := settings.Target(kind, medium)
	if !ok {
		return forwarding.Destination{}
	}
	return forwarding.Destination{Party: to, Fitness: s.fitness(id, to, medium),
		Group: s.host.Profile(to.TSI).Kind == Group, Outside: s.host.Presence(to.TSI).Outside}
}

type offersSlot struct{ at **offers }

func (s offersSlot) idle() bool { return *s.at == nil }

func (all offers) next() (next timers.Deadline) {
	for i := range all {
		next = next.Earlier(all[i].state.Next())
	}
	return next
}

func (s offersSlot) check() error {
	var previous pdu.CallID
	for _, o := range **s.at {
		if o.id <= previous || o.state == (forwarding.ServedSwMI{}) {
			return errors.New("the offered calls are idle or out of order")
		}
		if err := cmp.Or(checkLeg(new(entity.Setup), &entity.Leg{ID: o.id, Call: o.call}), o.state.Check()); err != nil {
			return err
		}
		previous = o.id
	}
	if previous == 0 {
		return errors.New("an empty list of offered calls is kept")
	}
	return nil
}

func (s offersSlot) append(b []byte) []byte {
	b = binary.AppendUvarint(b, uint64(len(**s.at)))
	for i := range **s.at {
		b = archive.Append(b, &(**s.at)[i])
	}
	return b
}

func (s offersSlot) read(b []byte) ([]byte, error) {
	n, b, err := archive.Uvarint(b)
	if err == nil && n >= 1<<14 {
		err = errors.New("more calls are offered than there are identifiers")
	}
	var all offers
	for ; n > 0 && err == nil; n-- {
		all = append(all, offer{})
		b, err = archive.Read(b, &all[len(all)-1])
	}
	*s.at = &all
	return b, err
}
