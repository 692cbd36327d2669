package dissect

import "testing"

func BenchmarkDecodeToJSON(b *testing.B) {
	bits := bitsOf(dSetup + element(3, retrieveAck) + "0")
	var text []byte
	b.ReportAllocs()
	for b.Loop() {
		p, err := Decode(Down, bits, Options{})
		if err != nil {
			b.Fatal(err)
		}
		text = p.AppendJSON(text[:0], 0)
	}
}
