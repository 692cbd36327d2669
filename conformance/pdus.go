package conformance

import (
	"iter"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/internal/sample"
	"github.com/tetrasup/tetrasup/pdu"
)

// Link says what kind of PDU a bit string is.
type Link uint8

// Values of Link. Any other has no PDUs.
const (
	Up      Link = iota // a CMCE PDU from an MS
	Down                // a CMCE PDU from a SwMI
	SS                  // a bare SS PDU
	ISI                 // a call unrelated ANF-ISISS PDU
	ISICall             // a call related ANF-ISISS PDU
)

// The proprietary SS type and the manufacturer identifier that the provisional PDUs
// of Call Forwarding have, in the purposes and from the generators.
const (
	ForwardingType pdu.SSType       = 63
	Manufacturer   pdu.Manufacturer = 255
)

var options = dissect.Options{ForwardingType: ForwardingType, Manufacturer: Manufacturer}

// Corpus returns valid PDUs to seed a fuzzer with: each PDU type of the link, and
// each SS PDU that travels there in each carrier. They are the same at every call.
//
// No layout in them is weaker than weakest, so pdu.Interpreted leaves the
// provisional ones out.
func Corpus(link Link, weakest pdu.Provenance) []bitio.Bits {
	return source(link, weakest, 0).Each()
}

// Generate returns valid PDUs without end, which the seed fixes. Their types, values,
// list lengths and optional elements are random, and a carrier may have several SS
// PDUs. They need not make sense as a dialogue. Weakest is as for [Corpus].
func Generate(link Link, weakest pdu.Provenance, seed uint64) iter.Seq[bitio.Bits] {
	return func(yield func(bitio.Bits) bool) {
		for s := source(link, weakest, seed); ; {
			if b, ok := s.Next(); !ok || !yield(b) {
				return
			}
		}
	}
}

func source(link Link, weakest pdu.Provenance, seed uint64) *sample.Source {
	return sample.New(dissect.Link(link), weakest, options, seed)
}
