// Package hold is Call Hold (EN 300 392-12-12): a user interrupts an individual
// call, and later retrieves it.
//
// A radio gives [InvokeRequest], [RetrieveRequest] and [InterrogateRequest] to
// its stack.MS, and gets the confirms and the three INFORM indications back. A
// SwMI's host acts on [Channel], [Relocate] and [Signal].
//
// The machines are [ServedMS], [ServedSwMI] (which is also the new served user
// SwMI after a migration), [AffectedMS] and [AffectedSwMI]. Every layout is
// standard.
package hold
