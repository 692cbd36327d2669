// Package conformance tests another implementation of the five services from its
// own "go test", and gives it valid PDUs to fuzz its decoders with.
//
// Wrap the implementation in a [Node], say in a [Declaration] what it has chosen,
// and call [TestMS] or [TestSwMI]:
//
//	func TestConformance(t *testing.T) {
//		conformance.TestMS(t, conformance.Declaration{Lacks: conformance.HoldMigration}, newRadio)
//	}
//
// Each test purpose is a subtest, named by standard and clause. It puts the node in
// a simulated network of this module's stacks, and judges only what the clause
// demands. No real time passes. Passing is no certification.
//
// Most layouts of CCBS and CCNR, one of Call Report and all of Call Forwarding are
// provisional: we lack the text, and they are ours. Purposes and PDUs that need one
// are left out unless they are asked for.
//
// [Corpus] and [Generate] give the PDUs. A later version may add purposes and PDUs.
package conformance
