package stack_test

import (
	"fmt"
	"log"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// A radio puts call 7 on hold. Its first PDU is lost, and its timer repeats it.
func Example() {
	network, _ := pdu.NewMNI(901, 1)
	caller, called := pdu.TSI{MNI: network, SSI: 1001}, pdu.TSI{MNI: network, SSI: 1002}
	radio, _ := stack.NewMS(caller, network, stack.Config{})
	swmi, _ := stack.NewSwMI(network, stack.Host{
		Profile:  func(pdu.TSI) stack.Profile { return stack.Profile{Kind: stack.Individual, Subscribed: entity.Hold} },
		Presence: func(pdu.TSI) entity.Presence { return entity.Presence{SwMI: network, Reachable: true} },
		Call: func(pdu.TSI, pdu.CallID) hold.CallFacts {
			return hold.CallFacts{State: hold.ConnectedCall, Caller: true, Other: pdu.Party{TSI: called}, OtherSwMI: network, OtherCall: 7}
		},
	}, stack.Config{})
	must := func(effects []entity.Effect, err error) []entity.Effect {
		if err != nil {
			log.Fatal(err)
		}
		return effects
	}

	must(radio.Step(0, &hold.InvokeRequest{Call: 7}, nil))
	now, _ := radio.Deadline()
	for queue := radio.Expire(now, nil); len(queue) > 0; queue = queue[1:] {
		switch e := queue[0].(type) {
		case *stack.Uplink:
			fmt.Println("uplink after", now.Sub(0))
			queue = append(queue, must(swmi.Step(now, e, nil))...)
		case *stack.Downlink:
			if fmt.Println("downlink to", e.To); e.To == caller {
				queue = append(queue, must(radio.Step(now, e, nil))...)
			}
		case *hold.Channel:
			fmt.Println("interrupt the traffic of", e.User)
		case *hold.InvokeConfirm:
			fmt.Println("call", e.Call, "is on hold:", e.Failure == hold.NoFailure)
		}
	}
	// Output:
	// uplink after 5s
	// downlink to 901-1-1001
	// interrupt the traffic of 901-1-1001
	// interrupt the traffic of 901-1-1002
	// downlink to 901-1-1002
	// call 7 is on hold: true
}
