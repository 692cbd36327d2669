// Package completion is the engine that CCBS (EN 300 392-12-13) and CCNR
// (EN 300 392-12-23) share: the network watches a called user who was busy or
// silent, and recalls the caller when that user is free. Start with package
// ccbs or ccnr, which make the requests.
//
// One user has one queue A and one queue B for both services, so one machine for
// each role runs both: [CallingMS], [OriginatingSwMI], [TerminatingSwMI] (which
// is also the group controlling SwMI), [IncomingGateway] and [OutgoingGateway].
//
// The PDU layouts and cause numbers are provisional, except for CCNR's
// USER-B-FREE: we lack the text that defines them. Other equipment will not read
// them. A host that has the text can supply a pdu.Codec and keep the machines.
package completion
