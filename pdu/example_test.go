package pdu_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/pdu"
)

// Answer an SS PDU that we cannot read.
func Example() {
	received, err := bitio.Parse("000100 10011 1101 0")
	if err != nil {
		log.Fatal(err)
	}
	header, err := pdu.ReadHeader(received)
	if err != nil {
		log.Fatal(err)
	}
	if header.Reject {
		return // a reject is never answered
	}
	reject := pdu.ActionNotSupported{Service: header.Service, Requested: header.Type}
	var w bitio.Writer
	if err := reject.Encode(&w); err != nil {
		log.Fatal(err)
	}
	fmt.Println(header.Service, header.Type, "gets", reject.Name(), w.Bits())
	// Output: CF 19 gets ACTION NOT SUPPORTED 00010000001100110
}

func ExampleError() {
	var m pdu.ActionNotSupported
	_, err := m.Decode(bitio.FromBytes([]byte{0x10, 0x33}).Slice(0, 14))
	fmt.Println(err)

	var fault *pdu.Error
	if errors.As(err, &fault) {
		fmt.Println(fault.Offset, errors.Is(err, pdu.ErrTruncated))
	}
	// Output:
	// ACTION NOT SUPPORTED: Requested SS PDU type at bit 11: truncated: needs 5 bits, 3 left
	// 11 true
}

// A reserved value encodes and decodes. Validate is what finds it.
func ExampleValidate() {
	m := pdu.Raw{Service: 40, Type: 5}
	fmt.Println(m.Encode(new(bitio.Writer)))
	fmt.Println(pdu.Validate(&m))
	// Output:
	// <nil>
	// RAW: SS type at bit 0: reserved value: 40
}
