package forwarding

import (
	"errors"
	"math/bits"
	"slices"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

// ManagingSwMI is the settings that the home SwMI keeps for one served user or
// group: its rules, its authorized users, and a notice that it is owed (4.2.2.1).
type ManagingSwMI struct {
	to        [len(slots)]pdu.Party
	active    slotSet
	all       slotSet // activated collectively, for all that were subscribed
	permanent slotSet
	grantees  [8]Grantee // users that were created, and predefined ones that are disabled
	// The notice that waits for the served user to be reachable.
	owed  Occasion
	cause Cause
}

// slots lists each kind with each basic service that it applies to, in the order
// of the bits of [entity.Media].
var slots = [...]struct {
	kind  Kind
	scope Scope
}{{CFU, Speech}, {CFU, Data}, {CFU, ShortData}, {CFB, Speech}, {CFB, Data}, {CFNRy, Speech}, {CFNRy, Data}, {CFNRc, Speech}, {CFNRc, Data}}

type slotSet uint16

func (s slotSet) has(i int) bool { return s>>i&1 != 0 }

var kindSlots = func() (sets [CFNRc + 1]slotSet) {
	for i, slot := range slots {
		sets[slot.kind] |= 1 << i
	}
	return sets
}()

func (k Kind) slots() slotSet {
	if k > CFNRc {
		return 0
	}
	return kindSlots[k]
}

func (s slotSet) first() int { return bits.TrailingZeros16(uint16(s)) }

func slotsOf(kind Kind, media entity.Media) slotSet {
	whole := kind.slots()
	return slotSet(media) << whole.first() & whole
}

func slotsIn(media entity.Media) slotSet {
	return slotsOf(CFU, media) | slotsOf(CFB, media) | slotsOf(CFNRy, media) | slotsOf(CFNRc, media)
}

// Target returns where one kind of forwarding sends one basic service, or false
// if it is not active for that one.
func (s *ManagingSwMI) Target(kind Kind, medium entity.Media) (pdu.Party, bool) {
	if set := slotsOf(kind, medium) & s.active; set != 0 && medium&(medium-1) == 0 {
		return s.to[set.first()], true
	}
	return pdu.Party{}, false
}

// Media returns the basic services that one kind of forwarding takes.
func (s *ManagingSwMI) Media(kind Kind) entity.Media {
	whole := kind.slots()
	return entity.Media(s.active & whole >> whole.first())
}

// Rules appends the rules that are in force. A rule is for [AllBasicServices] only if
// it takes every basic service that its kind applies to.
func (s *ManagingSwMI) Rules(rules []Rule) []Rule { return s.rules(rules, s.active) }

func (s *ManagingSwMI) rules(rules []Rule, set slotSet) []Rule {
	for set &= s.active; set != 0; {
		i := set.first()
		set &^= 1 << i
		rule := Rule{Kind: slots[i].kind, Scope: slots[i].scope, Permanent: s.permanent.has(i), To: TargetOf(s.to[i])}
		if whole := rule.Kind.slots(); s.all&whole == whole {
			rule.Scope = AllBasicServices
			set &^= whole
		}
		rules = append(rules, rule)
	}
	return rules
}

// Next returns the zero deadline: settings have no timer.
func (*ManagingSwMI) Next() timers.Deadline { return timers.Deadline{} }

// Check reports a state that no sequence of steps should lead to.
func (s *ManagingSwMI) Check() error {
	if s.active>>len(slots) != 0 || (s.all|s.permanent)&^s.active != 0 {
		return errors.New("forwarding settings mark a rule that is not active")
	}
	if s.owed > ChangedByNetwork || s.cause > CauseActivatedForAll {
		return errors.New("forwarding settings owe a notice that does not exist")
	}
	for i, g := range s.grantees {
		if g != (Grantee{}) && (s.grantee(g.User) != i || g.User == pdu.TSI{} || i > 0 && s.grantees[i-1] == Grantee{}) {
			return errors.New("forwarding settings list an authorized user twice, or with a gap")
		}
	}
	for i, to := range s.to {
		if s.active.has(i) == (to == pdu.Party{}) {
			return errors.New("forwarding settings have a rule without a target, or the reverse")
		}
	}
	return nil
}

func (s *ManagingSwMI) towards(user pdu.TSI) (set slotSet) {
	for i, to := range s.to {
		if s.active.has(i) && to == (pdu.Party{TSI: user}) {
			set |= 1 << i
		}
	}
	return set
}

func (s *ManagingSwMI) remove(set slotSet) {
	for i := range slots {
		if set.has(i) {
			s.to[i] = pdu.Party{}
		}
	}
	s.active, s.all, s.permanent = s.active&^set, s.all&^set, s.permanent&^set
}

func (s *ManagingSwMI) grantee(user pdu.TSI) int {
	return slices.IndexFunc(s.grantees[:], func(g Grantee) bool { return g.User == user })
}

func (s *ManagingSwMI) revoke(is func(Grantee) bool) { _ = slices.DeleteFunc(s.grantees[:], is) }
