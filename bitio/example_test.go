package bitio_test

import (
	"fmt"

	"github.com/tetrasup/tetrasup/bitio"
)

func Example() {
	var w bitio.Writer
	fmt.Println(w.Uint(12, 6), w.Uint(7, 5), w.Uint(0, 1))
	fmt.Printf("%v is %d bits, sent as % x\n", w.Bits(), w.Len(), w.Bits().Bytes())

	r := bitio.NewReader(w.Bits())
	service, pduType := r.Uint(6), r.Uint(5)
	fmt.Println(service, pduType, r.Err())
	// Output:
	// <nil> <nil> <nil>
	// 001100001110 is 12 bits, sent as 30 e0
	// 12 7 <nil>
}

func ExampleParse() {
	for _, text := range []string{"001100 00111 0", "0x30e0/12", "0x30e/13"} {
		if b, err := bitio.Parse(text); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(b)
		}
	}
	// Output:
	// 001100001110
	// 001100001110
	// not a bit string: length is 13 bits but the digits give 12
}

// A reader keeps its first failure, so one check at the end is enough.
func ExampleReader_Err() {
	r := bitio.NewReader(bitio.FromBytes([]byte{0x30, 0xe0}))
	fmt.Println(r.Uint(6), r.Uint(14), r.Uint(1))
	fmt.Println(r.Err())
	// Output:
	// 12 0 0
	// too few bits: 14 wanted at bit 6, 10 left
}

// A value is never cut to fit.
func ExampleWriter_Uint() {
	var w bitio.Writer
	fmt.Println(w.Uint(32, 5))
	fmt.Println(w.Len())
	// Output:
	// 32 in 5 bits: out of range
	// 0
}
