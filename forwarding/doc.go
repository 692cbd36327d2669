// Package forwarding is Call Forwarding (EN 300 392-10-4): unconditional, on
// busy, on no reply and on not reachable, and unconditional for short data.
//
// That text is stage 1: it gives behaviour and no PDUs. Real radios use SS type
// 4, whose layouts we lack, so those PDUs stay raw and are refused unless the
// host supplies a pdu.Codec. This package's own PDUs are provisional, and travel
// only under the proprietary SS type that [Config] gives. Without one, a SwMI
// still takes every operation as a typed [Manage] event.
//
// Settings stay at the served user's home SwMI, which decides every forwarding.
// The machines are [ManagingMS], [Settings], [ServedSwMI], [OriginatingSwMI],
// [ForwardedToSwMI] and [NotifiedMS].
package forwarding
