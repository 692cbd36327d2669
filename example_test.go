package tetrasup_test

import (
	"fmt"
	"log"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// A SwMI answers a radio that asks which calls it has on hold.
func Example() {
	network, _ := pdu.NewMNI(901, 1)
	swmi, _ := stack.NewSwMI(network, stack.Host{
		Profile:  func(pdu.TSI) stack.Profile { return stack.Profile{Kind: stack.Individual, Subscribed: entity.Hold} },
		Presence: func(pdu.TSI) entity.Presence { return entity.Presence{SwMI: network, Reachable: true} },
	}, stack.Config{})

	bits, _ := bitio.Parse("10000 00 0001 00000001100 001100 00101 0 0") // U-FACILITY: HOLD INTERROGATE
	effects, err := swmi.Step(0, &stack.Uplink{From: pdu.TSI{MNI: network, SSI: 1001}, Bits: bits}, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, effect := range effects {
		if down, ok := effect.(*stack.Downlink); ok {
			fmt.Println(down.To, down.Bits) // D-FACILITY: HOLD INTERROGATE ACK, with no calls
		}
	}
	// Output: 901-1-1001 1000000010000001000000110000110100000
}
