package hold_test

import (
	"fmt"
	"log"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// A radio holds a call and retrieves it. Only bits pass between it and its SwMI.
func Example() {
	const mni, call = pdu.MNI(1), pdu.CallID(7)
	alice, bob := pdu.TSI{MNI: mni, SSI: 1001}, pdu.TSI{MNI: mni, SSI: 1002}

	swmi, err := stack.NewSwMI(mni, stack.Host{
		Profile:  func(pdu.TSI) stack.Profile { return stack.Profile{Kind: stack.Individual, Subscribed: entity.Hold} },
		Presence: func(pdu.TSI) entity.Presence { return entity.Presence{SwMI: mni, Reachable: true} },
		// Basic call control has one call, between the two.
		Call: func(user pdu.TSI, id pdu.CallID) hold.CallFacts {
			other, party := map[pdu.TSI]pdu.TSI{alice: bob, bob: alice}[user]
			if !party || id != call {
				return hold.CallFacts{}
			}
			return hold.CallFacts{State: hold.ConnectedCall, Other: pdu.Party{TSI: other}, OtherSwMI: mni, OtherCall: call}
		},
	}, stack.Config{})
	if err != nil {
		log.Fatal(err)
	}
	radios := map[pdu.TSI]*stack.MS{}
	for _, user := range []pdu.TSI{alice, bob} {
		if radios[user], err = stack.NewMS(user, mni, stack.Config{}); err != nil {
			log.Fatal(err)
		}
	}

	var carryOut func([]entity.Effect, error)
	carryOut = func(effects []entity.Effect, err error) {
		if err != nil {
			log.Fatal(err)
		}
		for _, effect := range effects {
			switch e := effect.(type) {
			case *stack.Uplink:
				carryOut(swmi.Step(0, e, nil))
			case *stack.Downlink:
				carryOut(radios[e.To].Step(0, e, nil))
			case *hold.Channel:
				fmt.Println("channel of", e.User.SSI, "held:", e.Held)
			default:
				fmt.Printf("%s %+v\n", e.Name(), e)
			}
		}
	}
	carryOut(radios[alice].Step(0, &hold.InvokeRequest{Call: call}, nil))
	carryOut(radios[alice].Step(0, &hold.RetrieveRequest{Call: call}, nil))

	// Output:
	// INVOKE confirm &{Call:7 Failure:none}
	// channel of 1001 held: true
	// channel of 1002 held: true
	// INFORM 1 indication &{Call:7}
	// RETRIEVE confirm &{Call:7 Failure:none Retrying:false}
	// channel of 1001 held: false
	// channel of 1002 held: false
	// INFORM 2 indication &{Call:7}
}
