package cmce_test

import (
	"fmt"
	"log"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// Decode whatever a SwMI has sent, here with five fill bits after it.
func Example() {
	received, err := bitio.Parse("00110 00000000101010 00010 0 10000")
	if err != nil {
		log.Fatal(err)
	}
	var decoder cmce.Decoder
	m, n, err := decoder.Downlink(received)
	if err != nil {
		log.Fatal(err)
	}
	if release, ok := m.(*cmce.DRelease); ok {
		fmt.Printf("%s of %d bits: call %d, %v\n", m.Name(), n, release.Call, release.Cause)
	}

	_, _, err = decoder.Downlink(received.Slice(0, 21))
	fmt.Println(err)
	// Output:
	// D-RELEASE of 25 bits: call 42, busy
	// D-RELEASE: Disconnect cause at bit 19: truncated: needs 5 bits, 2 left
}

// Put an SS PDU into a call related uplink PDU.
func ExampleFacility() {
	var ss, contents, air bitio.Writer
	if err := (&pdu.NotSupported{Service: pdu.CCBS}).Encode(&ss); err != nil {
		log.Fatal(err)
	}
	facility := cmce.Facility{Routeing: cmce.CallToSameSwMI, PDU: ss.Bits()}
	if err := facility.Encode(&contents); err != nil {
		log.Fatal(err)
	}
	info := cmce.UInfo{Call: 42}
	info.Elements = []pdu.Element{{ID: pdu.ElementFacility, Contents: contents.Bits()}}
	if err := info.Encode(&air); err != nil {
		log.Fatal(err)
	}

	fields, err := new(cmce.UInfo).Annotate(air.Bits())
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range fields {
		fmt.Printf("%2d %-25s %v\n", f.Offset, f.Name, air.Bits().Slice(f.Offset, f.Offset+f.Width))
	}
	// Output:
	//  0 PDU type                  00101
	//  5 Call identifier           00000000101010
	// 19 Poll response             0
	// 20 O-bit                     1
	// 21 P-bit                     0
	// 22 M-bit                     1
	// 23 Type 3 element identifier 0011
	// 27 Length indicator          00000001110
	// 38 Element contents          00001101000000
	// 52 M-bit                     0
}

// Nothing is cut to fit, and a PDU that fails leaves nothing in the writer.
func ExampleDSetup_Encode() {
	var w bitio.Writer
	setup := cmce.DSetup{Call: 42, Calling: pdu.Some(cmce.Party{Type: cmce.PartySSI, SSI: 1 << 24})}
	fmt.Println(setup.Encode(&w))
	fmt.Println(w.Len())
	// Output:
	// D-SETUP: Calling party SSI at bit 46: value too wide: 16777216 does not fit 24 bits
	// 0
}
