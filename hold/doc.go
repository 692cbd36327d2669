// Package hold is Call Hold (EN 300 392-12-12): a user interrupts an individual
// call, and later retrieves it. Up to seven held calls follow the user through
// roaming and migration. Every layout is standard.
//
// # In a radio
//
// Give [InvokeRequest], [RetrieveRequest] and [InterrogateRequest] to a stack.MS.
// They end in [InvokeConfirm], [RetrieveConfirm] and [InterrogateIndication],
// even if the network never answers. The party who is kept waiting gets
// [HeldIndication], [RetrievedIndication] and [ClearedIndication]. Basic call
// control must obey [Renumbered], [Lost] and [Kept].
//
// # In a SwMI
//
// The host of a stack.SwMI describes its calls in [CallFacts]. It interrupts and
// restores traffic on [Channel], answers [Relocate] with [Relocated], and carries
// each [Signal] to the other SwMI. A gateway reports [ExternalHold].
//
// # The machines
//
// The stack runs [ServedMS], [ServedSwMI] (which is also the new served user SwMI
// after a migration), [AffectedMS] and [AffectedSwMI]. They can be stepped without
// it too, and [Machines] gives their tables.
package hold
