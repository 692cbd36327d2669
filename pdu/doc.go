// Package pdu holds what all PDUs share: the elements, the [Message] interface,
// the error type, and the SS PDUs that belong to no one service (EN 300 392-9).
//
// A PDU is a plain struct. Decoding into one and appending one to a writer
// allocate nothing once warm. Decoding keeps reserved values and unknown type 3
// elements, so that they encode to the same bits; [Validate] finds them.
//
// Some layouts are [Provisional]. [Message.Layout] says which.
package pdu
