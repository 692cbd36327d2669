package ccbs_test

import (
	"fmt"
	"log"

	"github.com/tetrasup/tetrasup/ccbs"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

func must[T any](v T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return v
}

// A finds B busy, asks for completion, and is recalled when B is free.
func Example() {
	const network pdu.MNI = 1
	a, b := pdu.TSI{SSI: 1001, MNI: network}, pdu.TSI{SSI: 1002, MNI: network}
	busy := map[pdu.TSI]bool{b: true}
	swmi := must(stack.NewSwMI(network, stack.Host{
		Profile:  func(pdu.TSI) stack.Profile { return stack.Profile{Kind: stack.Individual, Subscribed: entity.CCBS} },
		Presence: func(u pdu.TSI) entity.Presence { return entity.Presence{SwMI: network, Reachable: true, Busy: busy[u]} },
	}, stack.Config{}))
	radio := must(stack.NewMS(a, network, stack.Config{}))

	var now timers.Time
	var call entity.Call
	var carryOut func([]entity.Effect)
	carryOut = func(effects []entity.Effect) {
		for _, effect := range effects {
			switch e := effect.(type) {
			case *stack.Uplink:
				carryOut(must(swmi.Step(now, e, nil)))
			case *stack.Downlink:
				carryOut(must(radio.Step(now, e, nil)))
			case *entity.Verdict:
				call = e.Call // the host passes it on to the next leg
			case *completion.RetentionIndication:
				fmt.Println("CCBS is possible for call", e.Call)
			case *completion.InvokeConfirm:
				fmt.Println("request", e.ID, "is", e.Result)
			case *completion.RecallIndication:
				fmt.Println("request", e.ID, "is recalled:", e.Terms.Called.TSI.SSI, "is free")
			}
		}
	}

	// Basic call control reports the failed call at B's end, and then at A's.
	call = entity.Call{Calling: pdu.Party{TSI: a}, Terms: entity.Terms{Called: pdu.Party{TSI: b}, Basic: pdu.Speech}}
	for _, leg := range []entity.Leg{{Role: entity.Terminating, User: b, ID: 7}, {Role: entity.Originating, User: a, ID: 7}} {
		leg.Call = call
		carryOut(must(swmi.Step(now, &entity.Released{Leg: leg, Cause: pdu.CauseBusy, By: entity.Terminating}, nil)))
	}
	carryOut(must(radio.Step(now, ccbs.Invoke(7), nil)))

	busy[b] = false
	carryOut(must(swmi.Step(now, &entity.StatusChanged{User: b}, nil)))
	now, _ = swmi.Deadline() // T6
	carryOut(swmi.Expire(now, nil))

	// Accepting gives the U-SETUP of the completing call.
	setup := must(radio.Step(now, ccbs.Accept(1), nil))[0].(*stack.Uplink)
	fmt.Println("A sends a U-SETUP of", setup.Bits.Len(), "bits")
	// Output:
	// CCBS is possible for call 7
	// request 1 is accepted
	// request 1 is recalled: 1002 is free
	// A sends a U-SETUP of 87 bits
}
