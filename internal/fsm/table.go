package fsm

import (
	"fmt"
	"math/bits"
	"reflect"
	"slices"
	"strings"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/timers"
)

// Set is a set of states. A machine's state constants are its single bits, in
// the order of their names.
type Set uint16

const (
	// Idle is the first state of every machine.
	Idle Set = 1
	// Stay, as a row's target, keeps the state.
	Stay Set = 0
	// Rest, as a row's source, is every state that no earlier row without a
	// condition has settled for the event.
	Rest = ^Set(0)
)

// Ours is the clause of a row that the standard does not give.
const Ours = "ours"

// Phase is one state, as it is stored. The zero value is idle.
type Phase uint8

// In reports whether the state is in the set.
func (p Phase) In(set Set) bool { return set>>p&1 != 0 }

// Table is a transition table whose rows work on X.
type Table[X Stepper] struct {
	Machine entity.Machine
	events  []*Rows[X]
	byType  []typed[X]
}

type typed[X Stepper] struct {
	id   uintptr
	rows *Rows[X]
}

// typeID tells types apart by one comparison, where a reflect.Type needs a call.
func typeID(e entity.Event) uintptr {
	if e == nil {
		return 0
	}
	return reflect.ValueOf(reflect.TypeOf(e)).Pointer()
}

// Rows are the rows for one event, or for several that are treated alike.
type Rows[X Stepper] struct {
	table   *Table[X]
	name    string
	timers  []timers.ID
	in      [][]*row[X] // the rows that each state has, in order
	settled Set
	next    row[X]
	when    string
}

type row[X Stepper] struct {
	to      Set
	refused bool
	index   int
	guard   func(X) bool
	actions []func(X)
}

// New builds a table. It panics if a state and an event have no row, which the
// first test of the package then shows.
func New[X Stepper](name, standard string, states []string, declare func(*Table[X])) *Table[X] {
	t := &Table[X]{Machine: entity.Machine{Name: name, Standard: standard, States: states}}
	declare(t)
	for _, r := range t.events {
		if open := t.all() &^ r.settled; open != 0 {
			panic(fmt.Sprintf("%s: no row for %s in %v", name, r.name, t.names(open)))
		}
	}
	return t
}

func (t *Table[X]) all() Set { return 1<<len(t.Machine.States) - 1 }

func (t *Table[X]) names(set Set) (names []string) {
	for i, name := range t.Machine.States {
		if Phase(i).In(set) {
			names = append(names, name)
		}
	}
	return names
}

// On begins the rows for events of the same types as these.
func (t *Table[X]) On(events ...entity.Event) *Rows[X] {
	r := t.begin()
	var names []string
	for _, e := range events {
		t.refuseSecond(e, e.Name())
		t.byType, names = append(t.byType, typed[X]{typeID(e), r}), append(names, e.Name())
	}
	r.name = strings.Join(names, " or ")
	return r
}

// OnExpiry begins the rows for timers that run in the given states alone.
func (t *Table[X]) OnExpiry(running Set, ids ...timers.ID) *Rows[X] {
	var names []string
	for _, id := range ids {
		t.refuseSecond(&entity.Expiry{Timer: id}, id.String()+" expires")
		names = append(names, id.String())
	}
	r := t.begin()
	r.timers, r.settled, r.name = ids, ^running, strings.Join(names, " or ")+" expires"
	return r
}

func (t *Table[X]) refuseSecond(e entity.Event, name string) {
	if t.find(e) != nil {
		t.unreachable(name)
	}
}

func (t *Table[X]) unreachable(event string) {
	panic(fmt.Sprintf("%s: a row for %s can never be taken", t.Machine.Name, event))
}

func (t *Table[X]) begin() *Rows[X] {
	r := &Rows[X]{table: t, in: make([][]*row[X], len(t.Machine.States))}
	t.events = append(t.events, r)
	return r
}

// If puts a condition on the next row.
func (r *Rows[X]) If(when string, guard func(X) bool) *Rows[X] {
	r.when, r.next.guard = when, guard
	return r
}

// Go adds a row that runs the actions in order, already in the new state.
func (r *Rows[X]) Go(from, to Set, clause string, actions ...func(X)) *Rows[X] {
	return r.add(entity.Handled, from, to, clause, actions)
}

// Ignore adds a row for an event that is harmless and needs nothing done.
func (r *Rows[X]) Ignore(from Set, clause string) *Rows[X] {
	return r.add(entity.Ignored, from, Stay, clause, nil)
}

// Refuse adds a row that reports the event to the host. Its actions may answer
// the sender, and change nothing.
func (r *Rows[X]) Refuse(from Set, clause string, actions ...func(X)) *Rows[X] {
	return r.add(entity.Refused, from, Stay, clause, actions)
}

func (r *Rows[X]) add(handling entity.Handling, from, to Set, clause string, actions []func(X)) *Rows[X] {
	t := r.table
	if from &= t.all() &^ r.settled; from == 0 {
		t.unreachable(r.name)
	}
	if r.next.guard == nil {
		r.settled |= from
	}
	added := &row[X]{to, handling == entity.Refused, len(t.Machine.Transitions), r.next.guard, actions}
	for p := range r.in {
		if Phase(p).In(from) {
			r.in[p] = append(r.in[p], added)
		}
	}
	t.Machine.Transitions = append(t.Machine.Transitions, entity.Transition{
		From: t.names(from), Event: r.name, When: r.when, To: strings.Join(t.names(to), ""), Clause: clause, Handling: handling})
	r.when, r.next = "", row[X]{}
	return r
}

func (t *Table[X]) find(event entity.Event) *Rows[X] {
	if expiry, _ := event.(*entity.Expiry); expiry != nil {
		for _, r := range t.events {
			if slices.Contains(r.timers, expiry.Timer) {
				return r
			}
		}
		return nil
	}
	id := typeID(event)
	for _, known := range t.byType {
		if known.id == id {
			return known.rows
		}
	}
	return nil
}

// Fire runs the row for an event in the state *phase. An event that the table
// does not have is reported as unexpected.
func (t *Table[X]) Fire(x X, phase *Phase, instance int, event entity.Event) {
	s := x.step()
	outer := s.Event
	s.Event = event
	if r := t.pick(x, *phase, event); r != nil {
		t.take(x, s, r, phase, instance)
	} else {
		s.Unexpected("for " + t.Machine.Name)
	}
	s.Event = outer
}

// FireIdle is Fire for a table that has one state.
func (t *Table[X]) FireIdle(x X, instance int, event entity.Event) {
	t.Fire(x, &x.step().idle, instance, event)
}

func (t *Table[X]) pick(x X, phase Phase, event entity.Event) *row[X] {
	if rows := t.find(event); rows != nil && int(phase) < len(rows.in) {
		for _, r := range rows.in[phase] {
			if r.guard == nil || r.guard(x) {
				return r
			}
		}
	}
	return nil
}

func (t *Table[X]) take(x X, s *Step, r *row[X], phase *Phase, instance int) {
	from := *phase
	if r.to != Stay {
		*phase = Phase(bits.TrailingZeros16(uint16(r.to)))
	}
	if r.refused || !s.untraced {
		s.report(&t.Machine, r.index, instance, from, *phase)
	}
	for _, action := range r.actions {
		action(x)
	}
}

func (s *Step) report(m *entity.Machine, index, instance int, from, to Phase) {
	trace(s, entity.Transitioned{User: s.User, Machine: m, Row: index, Instance: instance, From: m.States[from], To: m.States[to]})
	if row := &m.Transitions[index]; row.Handling == entity.Refused {
		s.Unexpected(strings.TrimSuffix("for "+m.Name+" in "+m.States[from]+": "+row.When, ": "))
	}
}

// Check reports a stored state that the table does not have.
func (t *Table[X]) Check(p Phase) error {
	if !p.In(t.all()) {
		return fmt.Errorf("%s has no state %d", t.Machine.Name, p)
	}
	return nil
}

// Not inverts a condition.
func Not[X any](guard func(X) bool) func(X) bool { return func(x X) bool { return !guard(x) } }

// With makes an action of a method that takes one argument.
func With[X, A any](method func(X, A), a A) func(X) { return func(x X) { method(x, a) } }

// Limit returns a configured limit, or max if that is zero or above it.
func Limit(configured, max int) int {
	if configured <= 0 || configured > max {
		return max
	}
	return configured
}

// CheckLimit refuses a configured limit outside 1 to max. Zero is the default.
func CheckLimit(name string, configured, max int) error {
	if configured < 0 || configured > max {
		return fmt.Errorf("%s is %d: it must be 1 to %d, or 0 for the default", name, configured, max)
	}
	return nil
}
