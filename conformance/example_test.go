package conformance_test

import (
	"fmt"
	"testing"

	"github.com/tetrasup/tetrasup/conformance"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
)

// This module's own MS stands for the vendor's here. The module examples/conformance
// tests one that is written apart from it.
func ExampleTestMS() {
	_ = func(t *testing.T) { // func TestConformance(t *testing.T)
		declared := conformance.Declaration{Without: entity.CCBS | entity.CCNR, Lacks: conformance.HoldMigration}
		conformance.TestMS(t, declared, func(user pdu.TSI, swmi pdu.MNI) (conformance.Node, error) {
			return stack.NewMS(user, swmi, stack.Config{Without: declared.Without})
		})
	}
}

func ExampleCorpus() {
	var decoder cmce.Decoder // the one under test
	types := map[string]bool{}
	for _, b := range conformance.Corpus(conformance.Up, pdu.Interpreted) {
		m, _, err := decoder.Uplink(b)
		if err != nil {
			fmt.Println(b, err)
			continue
		}
		types[m.Name()] = true
	}
	fmt.Println(len(types), "types of uplink PDU")
	// Output: 13 types of uplink PDU
}

func ExampleGenerate() {
	var decoder cmce.Decoder // the one under test
	var whole int
	for b := range conformance.Generate(conformance.Down, pdu.Interpreted, 1) {
		if _, read, err := decoder.Downlink(b); err != nil || read != b.Len() {
			fmt.Println(b, err)
			break
		}
		if whole++; whole == 200 {
			break
		}
	}
	fmt.Println(whole, "PDUs decoded whole")
	// Output: 200 PDUs decoded whole
}
