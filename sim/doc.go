// Package sim runs scenarios on a deterministic network of radios and SwMIs.
//
// Each node is a [stack.MS] or a [stack.SwMI] inside a reference host, which has
// just enough basic call control and mobility to drive the services. The host
// uses the stack's exported API alone, so its files (host_*.go and radio.go) are
// also the worked example for a vendor. The air carries real CMCE PDUs, and the
// links between SwMIs real ANF-ISISS PDUs; ANF-ISIIC, ANF-ISIMM and ROSE errors
// are typed events. The layouts of most CCBS and CCNR PDUs, of one Call Report PDU
// and of all Call Forwarding PDUs are provisional, and a trace marks them so.
//
// [Parse] reads the language that docs/scenarios.md gives, and [Scenario.Run]
// returns the [Trace]. The same scenario always gives the same trace.
package sim
