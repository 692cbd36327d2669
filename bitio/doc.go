// Package bitio handles bit strings whose length is not a whole number of
// octets. Bits are numbered from the most significant bit of the first octet,
// as they are in TETRA.
//
// A [Bits] is a read-only view. Slicing one, or taking one from a [Writer],
// copies nothing: use [Bits.Clone] to keep it beyond the life of its memory.
package bitio
