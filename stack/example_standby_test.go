package stack_test

import (
	"bytes"
	"errors"
	"fmt"
	"log"
	"time"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// A standby starts from a snapshot, and is then given the active SwMI's inputs with
// their times. It discards its effects until it takes over.
func Example_standby() {
	network, _ := pdu.NewMNI(901, 1)
	party := func(ssi pdu.SSI) pdu.Party { return pdu.Party{TSI: pdu.TSI{MNI: network, SSI: ssi}} }
	host := stack.Host{ // both must get the same answers
		Profile: func(pdu.TSI) stack.Profile {
			return stack.Profile{Kind: stack.Individual, Subscribed: entity.Forwarding}
		},
		Presence: func(pdu.TSI) entity.Presence { return entity.Presence{SwMI: network, Reachable: true} },
	}
	active, _ := stack.NewSwMI(network, host, stack.Config{})
	standby, _ := stack.NewSwMI(network, host, stack.Config{})

	// An input is what the host replicates. One with no event is a call of Expire.
	type input struct {
		now   timers.Time
		event entity.Event
	}
	apply := func(s *stack.SwMI, in input) []entity.Effect {
		if in.event == nil {
			return s.Expire(in.now, nil)
		}
		effects, err := s.Step(in.now, in.event, nil)
		if err != nil {
			log.Fatal(err)
		}
		return effects
	}

	served := party(1002).TSI
	apply(active, input{0, &forwarding.Manage{By: served, Request: forwarding.Request{Operation: forwarding.Activate,
		Served: served, Kind: forwarding.CFNRy, Scope: forwarding.Speech, To: forwarding.TargetOf(party(1003))}}})
	var seed bytes.Buffer
	if err := errors.Join(active.Snapshot(&seed), standby.Restore(&seed)); err != nil {
		log.Fatal(err)
	}

	leg := entity.Leg{Role: entity.Home, User: served, ID: 7}
	leg.Call.Calling, leg.Call.Called = party(1001), party(1002)
	const second = timers.Time(time.Second)
	for _, in := range []input{{1 * second, &entity.Setup{Leg: leg}}, {2 * second, &entity.Alerting{Leg: leg}}, {3 * second, nil}} {
		apply(active, in)
		apply(standby, in)
		var a, b bytes.Buffer
		if err := errors.Join(active.Snapshot(&a), standby.Snapshot(&b)); err != nil {
			log.Fatal(err)
		}
		fmt.Println("identical:", bytes.Equal(a.Bytes(), b.Bytes()))
	}

	// The active SwMI fails while the call rings.
	at, _ := standby.Deadline()
	for _, effect := range apply(standby, input{now: at}) {
		if v, ok := effect.(*entity.Verdict); ok {
			fmt.Println("at", at.Sub(0), "the standby says:", v.Action, "call", v.ID, "to", v.Call.Called)
		}
	}
	// Output:
	// identical: true
	// identical: true
	// identical: true
	// at 22s the standby says: redirect call 7 to 901-1-1003
}
