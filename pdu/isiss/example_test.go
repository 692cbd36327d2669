package isiss_test

import (
	"fmt"
	"log"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/isiss"
)

// Send an SS PDU to an MS in another SwMI, and read it there.
func Example() {
	var ss, link bitio.Writer
	if err := (&pdu.NotSupported{Service: pdu.CR}).Encode(&ss); err != nil {
		log.Fatal(err)
	}
	user := pdu.TSI{SSI: 1001, MNI: 901<<14 | 1}
	sent := isiss.CallUnrelated{Routeing: isiss.ToMS, Destination: isiss.AddressOf(user), PDUs: []bitio.Bits{ss.Bits()}}
	if err := sent.Encode(&link); err != nil {
		log.Fatal(err)
	}
	octets := link.Bits().Bytes()

	var received isiss.CallUnrelated
	n, err := received.Decode(bitio.FromBytes(octets))
	if err != nil {
		log.Fatal(err)
	}
	to, _ := received.Destination.TSI(user.MNI)
	fmt.Println(n, "bits in", len(octets), "octets:", received.Routeing, to, received.PDUs)
	// Output: 81 bits in 11 octets: to an MS 901-1-1001 [000010000000]
}

func ExampleCallRelated_Encode() {
	var empty isiss.CallRelated
	fmt.Println(empty.Encode(new(bitio.Writer)))
	// Output: ANF-ISISS CALL RELATED: Number of SS PDUs at bit 1: combination cannot be carried: is 0, must be 1 to 15
}
