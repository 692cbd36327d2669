package stack

import (
	"cmp"
	"fmt"
	"time"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/archive"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/retention"
)

// userEvent steps those of a user's machines that are not idle, and that care.
func (s *SwMI) userEvent(event entity.Event, id pdu.TSI) error {
	if err := checkUsers(id); err != nil {
		return err
	}
	switch e := event.(type) {
	case *entity.Acknowledged:
		s.stepPresenting(id, e)
	case *entity.StatusChanged:
		s.stepPresenting(id, e)
		s.stepQueues(id, e)
	case *entity.Registered:
		s.stepPresenting(id, e)
		if s.users.find(id).stored != nil {
			s.stepStore(partStored, id, e, callreport.StoreFacts{})
		}
		if s.users.find(id).settings != nil {
			s.stepSettings(id, e, forwarding.ManagingFacts{})
		}
		s.stepQueues(id, &s.status)
	case *entity.ProfileChanged:
		if s.users.find(id).settings != nil {
			s.reviewSettings(id, e)
		}
		s.stepQueues(id, &s.status)
	case *entity.Roamed:
		s.stepHeld(id, e)
		s.stepQueues(id, &s.status)
	case *entity.Migrated:
		return s.migrated(e)
	}
	return nil
}

func (s *SwMI) stepHeld(id pdu.TSI, e entity.Event) {
	if s.users.find(id).hold != nil {
		s.stepHold(id, e, hold.SwMIFacts{})
	}
}

func (s *SwMI) stepPresenting(id pdu.TSI, e entity.Event) {
	if s.users.find(id).presenting != nil {
		s.stepStore(partPresenting, id, e, callreport.StoreFacts{})
	}
}

func (s *SwMI) stepQueues(id pdu.TSI, e entity.Event) {
	if s.users.find(id).queueA != nil {
		s.stepQueueA(id, e, completion.OriginatingFacts{})
	}
	if s.users.find(id).queueB != nil {
		s.stepQueueB(id, e, completion.TerminatingFacts{})
	}
}

func (s *SwMI) migrated(e *entity.Migrated) error {
	id := e.User
	if err := checkSwMIs(e.To); err != nil {
		return err
	}
	if at := s.where(id); e.To == s.mni || at == s.mni {
		return fmt.Errorf("%w: %v has migrated to %v, but the host's Presence gives %v and this is %v", ErrInvalid, id, e.To, at, s.mni)
	}
	s.stepHeld(id, e)
	if s.users.find(id).retained != nil {
		s.stepRetention(id, e, retention.Record{})
	}
	if s.users.find(id).reported != nil {
		s.stepReported(id, e, pdu.TSI{})
	}
	s.stepPresenting(id, e)
	s.stepQueues(id, e)
	return nil
}

// luggage is the state that migrates with its user. Its deadlines are relative.
type luggage struct {
	user     pdu.TSI
	reported callreport.OriginatingSwMI
	queueA   completion.OriginatingSwMI
	queueB   completion.TerminatingSwMI
}

// takeOut returns the state in a place, and leaves that idle.
func takeOut[S any](at **S) (state S) {
	if *at != nil {
		state, *at = **at, nil
	}
	return state
}

func putIn[S comparable](at **S, state S) {
	if state != *new(S) {
		*at = &state
	}
}

// handOn sends a user's outstanding requests after the user.
func (s *SwMI) handOn(e *entity.Migrated) {
	u := s.users.open(e.User)
	l := luggage{e.User, takeOut(&u.reported), takeOut(&u.queueA), takeOut(&u.queueB)}
	s.users.close(u)
	if e.Lacks.Has(pdu.CR) {
		l.reported = callreport.OriginatingSwMI{}
	}
	if l != (luggage{user: e.User}) {
		archive.Shift(&l, -time.Duration(s.now))
		s.pass(&Transfer{From: s.mni, To: e.To, User: e.User, State: seal(archive.Append(header(kindTransfer), &l))})
	}
}

func (s *SwMI) takeOver(e *Transfer) error {
	if err := cmp.Or(checkUsers(e.User), s.checkISI(&ISI{From: e.From, To: e.To})); err != nil {
		return err
	}
	var l luggage
	if err := unseal(e.State, kindTransfer, &l); err != nil {
		return err
	}
	if l.user != e.User {
		return fmt.Errorf("%w: it is of user %v, and the transfer of %v", ErrForeign, l.user, e.User)
	}
	archive.Shift(&l, time.Duration(s.now))
	if err := cmp.Or(l.reported.Check(), l.queueA.Check(), l.queueB.Check()); err != nil {
		return fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	if u := s.users.find(e.User); u.reported != nil || u.queueA != nil || u.queueB != nil {
		return fmt.Errorf("%w: %v has requests here already", ErrInvalid, e.User)
	}
	u := s.users.open(e.User)
	putIn(&u.reported, l.reported)
	putIn(&u.queueA, l.queueA)
	putIn(&u.queueB, l.queueB)
	s.users.close(u)
	return nil
}
