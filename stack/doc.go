// Package stack runs all five services for one radio ([MS]) or one network
// ([SwMI]): bits and events in, bits and effects out.
//
// The program around it, the host, has basic call control, mobility and the
// lower layers. Its loop is the same for both:
//
//	effects, err = node.Step(now, event, effects[:0]) // something happened
//	effects = node.Expire(now, effects[:0])           // the deadline came
//	at, ok := node.Deadline()                         // after either
//
// It carries out the effects in order. Passing nil gives effects that stay valid
// for good. Otherwise they, and the bits and lists in them, are overwritten when
// their slice is passed in again: a copy of the struct is not enough, and a step
// that an effect leads to needs another slice. Step fires no timer.
//
// A node reads no clock and starts nothing, so the same inputs always give the
// same effects and the same snapshot. It is not safe for concurrent use.
//
// An error means that the event was refused whole, and changed nothing. A bad
// SS PDU in a good carrier is an [entity.Fault] among the effects instead, and
// its neighbours are acted on.
//
// # The duties of a SwMI's host
//
//   - Answer the questions in [Host], and say when an answer changes, with
//     entity.StatusChanged, Registered, Roamed, Migrated and ProfileChanged.
//   - Pass in each CMCE PDU from a radio as an [Uplink], before acting on it.
//   - Report each call in its three roles, with entity.Setup, Alerting,
//     Connected, Redirected and Released, and obey the entity.Verdict, which
//     may also come unasked.
//   - Interrupt and restore traffic on hold.Channel, and answer hold.Relocate.
//   - Send each [Downlink], and report entity.Acknowledged if it has a receipt.
//   - Carry [ISI], [ISIError], [Transfer] and hold.Signal to the other SwMI.
//
// # The duties of a radio's host
//
//   - Pass in each CMCE PDU from the network as a [Downlink], before acting on it.
//   - Send each [Uplink].
//   - Report entity.Roamed and Migrated, and obey hold.Renumbered, Lost and Kept.
//
// Most layouts of CCBS and CCNR, one of Call Report and all of Call Forwarding
// are provisional. [Codecs] replaces them.
//
// In the repository, docs/integration.md gives every event and effect with its
// order, and examples/loopback is a small host of each kind.
package stack
