package cmce_test

import (
	"strconv"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/wiretest"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// Contents for the type 3 elements, by identifier. The carrier never looks inside.
var contents = map[int]string{
	1:  "0000101",
	2:  "000100010010",
	3:  "001100001110",
	4:  "000000000000001111101001111000010100000000000001",
	5:  "000000000000011111010001",
	6:  "01000000000000001111101010",
	9:  "1",
	15: "1010101001",
}

// tail and elements give the same type 3 elements, as a value and as rows.
func tail(ids ...int) (t pdu.Tail) {
	for _, id := range ids {
		t.Elements = append(t.Elements, pdu.Element{ID: pdu.ElementID(id), Contents: wiretest.Bits(contents[id])})
	}
	return t
}

func elements(ids ...int) (t wiretest.Table) {
	for _, id := range ids {
		t += wiretest.Element(id, contents[id])
	}
	return t + ";M-bit 1=0"
}

// call gives the two rows that most PDUs start with.
func call(pduType int) wiretest.Table {
	return wiretest.Table("PDU type 5=" + strconv.Itoa(pduType) + "; Call identifier 14=12345;")
}

const (
	id = 12345 // 11000000111001, so that a shift by one bit shows

	// HOLD's INVOKE, and an ACTION NOT SUPPORTED for it.
	invoke  = "001100_00111_0"
	refusal = "001100_00001_00111_0"
)

func suite(types []pdu.Message, decode func(*cmce.Decoder, bitio.Bits) (pdu.Message, int, error), vectors []wiretest.Vector) wiretest.Suite {
	d := new(cmce.Decoder)
	return wiretest.Suite{Types: types, Vectors: append(vectors, eitherWay...), Decode: func(b bitio.Bits) (pdu.Message, error) {
		m, _, err := decode(d, b)
		return m, err
	}}
}

// TS 100 392-2, tables 14.33 and 14.66.
var eitherWay = []wiretest.Vector{
	{PDU: "CMCE FUNCTION NOT SUPPORTED", Value: &cmce.FunctionNotSupported{Refused: 16}, Table: `
		PDU type 5=31; Not-supported PDU type 5=16; Call identifier present 1=0
		Function-not-supported pointer 8=0; O-bit 1=0`},
	{PDU: "CMCE FUNCTION NOT SUPPORTED",
		Value: &cmce.FunctionNotSupported{Refused: 5, HasCall: true, Call: id, Pointer: 19, Extract: wiretest.Bits("110000001110011")}, Table: `
		PDU type 5=31; Not-supported PDU type 5=5; Call identifier present 1=1; Call identifier 14=12345
		Function-not-supported pointer 8=19; Length indicator 8=15; Received PDU extract bits=110000001110011
		O-bit 1=0`},
	{PDU: "UNKNOWN", Value: &cmce.Unknown{Type: 17, Body: wiretest.Bits("1011")}, Table: `PDU type 5=17; Body rest=1011`,
		Invalid: "Body at bit 5: malformed: the PDU type is reserved"},
}
