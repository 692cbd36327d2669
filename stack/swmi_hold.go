package stack

import (
	"cmp"
	"fmt"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
)

// stepHold adds the host's view of the call in facts, and of each held call.
func (s *SwMI) stepHold(id pdu.TSI, e entity.Event, facts hold.SwMIFacts) {
	s.ids, s.known = append(s.ids[:0], facts.Call), s.known[:0]
	if state := s.users.find(id).hold; state != nil {
		s.ids = state.Calls(s.ids)
	}
	for i, call := range s.ids {
		if i == 0 || call != facts.Call {
			s.known = append(s.known, hold.KnownCall{ID: call, CallFacts: s.host.call(id, call)})
		}
	}
	facts.Calls, facts.Full, facts.Subscribed = s.known, s.full(id), s.host.Profile(id).Subscribed.Has(pdu.HOLD)
	u := s.users.open(id)
	s.carryOut(update(s, u, partHold, &u.hold, &s.cfg.Hold, e, &facts))
}

// holdFromMS reports false for a PDU in a carrier that EN 300 392-12-12, 5.4.1.1.1
// does not give it. An answer with the dummy identifier would hit another call.
func (s *SwMI) holdFromMS(m pdu.Message, from *origin) bool {
	fits := true
	switch m.(type) {
	case *hold.Invoke:
		fits = from.call != 0 && from.via == entity.ViaInfo
	case *hold.Retrieve:
		fits = from.call != 0 && (from.via == entity.ViaInfo || from.via == entity.ViaFloor)
	}
	if fits {
		s.stepHold(from.user, m, hold.SwMIFacts{Via: from.via, Call: from.call})
	}
	return fits
}

func (s *SwMI) holdEvent(e entity.Event, id pdu.TSI, call pdu.CallID) error {
	if err := cmp.Or(checkUsers(id), checkCall(call)); err != nil {
		return err
	}
	s.stepHold(id, e, hold.SwMIFacts{Call: call})
	return nil
}

func (s *SwMI) sendSignal(e *hold.Signal) {
	e.Attachment = s.pack()
	if e.ForAffected && e.Peer == s.mni {
		s.stepAffected(e)
	} else if e.Peer != 0 {
		s.pass(e)
	}
}

func (s *SwMI) stepAffected(e *hold.Signal) {
	facts := hold.AffectedFacts{Call: s.host.call(e.User, e.Call), Gateway: s.host.Profile(e.User).Kind == Gateway}
	if held := s.users.find(e.User).hold; held != nil {
		facts.KnownAs = held.KnownAs(e.Call)
	}
	runStateless(s, hold.AffectedSwMI{}, &s.cfg.Hold, e.User, e, facts)
}

func (s *SwMI) receiveSignal(e *hold.Signal) error {
	if err := cmp.Or(checkSwMIs(e.Peer), checkUsers(e.User), checkCall(e.Call)); err != nil {
		return err
	}
	if e.OldCall>>14 != 0 || e.Grant > pdu.GrantedToAnother {
		return fmt.Errorf("%w: the old call identifier %d or the grant %d is too wide", ErrInvalid, e.OldCall, uint8(e.Grant))
	}
	if e.ForAffected {
		s.stepAffected(e)
		return nil
	}
	got, err := s.unpack(e.User, e.Attachment)
	if err != nil {
		return err
	}
	event := entity.Event(e)
	_, migration := got.migration.(*hold.Migration)
	switch {
	case e.Kind == hold.Prepare && !migration:
		// So it is also where Call Hold is not supported (EN 300 392-12-12, 5.4.3.2).
		s.pass(&hold.Signal{Kind: hold.Refusal, Peer: e.Peer, User: e.User, Call: e.Call})
		return nil
	case e.Kind == hold.Prepare, e.Kind == hold.Prepared && got.migration != nil && !migration:
		event = got.migration
	}
	s.stepHold(e.User, event, hold.SwMIFacts{Call: e.Call, Signal: *e})
	return nil
}
