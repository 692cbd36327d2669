// Package isiss holds the two ANF-ISISS PDUs, which carry SS PDUs between SwMIs
// (EN 300 392-9, 10.3.1).
//
// The tables show no closing O-bit. Encode writes one, as U-FACILITY has, and
// Decode accepts its absence. A sender then pads to an octet with zeros
// (bitio.Writer.Pad); the padding is not part of the PDU.
package isiss
