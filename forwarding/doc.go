// Package forwarding is Call Forwarding (EN 300 392-10-4): unconditional, on
// busy, on no reply and on not reachable, and unconditional for short data.
//
// Most hosts use it through package stack. A radio sends a [ManageRequest] and
// gets a [ManageConfirm]. A SwMI takes the same [Request] as a PDU or in a
// [Manage], decides on each call with an entity.Verdict, and answers an [SDS]
// with an [SDSRoute].
//
// # Wire format
//
// The text is stage 1: it gives behaviour and no PDUs. Real radios use SS type
// 4, whose layouts we lack, so those PDUs stay raw and get "action not
// supported" unless the host supplies a pdu.Codec. This package's own PDUs are
// provisional, and travel only under the proprietary SS type that [Config]
// gives. With neither, every operation still works as a [Manage], and the
// parties of a call get the notification indicators of EN 300 392-9.
//
// # Machines
//
// Settings stay at the served user's home SwMI, which decides every forwarding.
//
//   - [ManagingMS]: the radio of a served or an authorized user
//   - [ManagingSwMI]: one served user's rules and authorized users
//   - [ServedSwMI]: one call or message to a served user
//   - [OriginatingSwMI] and [ForwardedToSwMI]: the SwMIs that notify
//   - [NotifiedMS]: the radios that they notify
package forwarding
