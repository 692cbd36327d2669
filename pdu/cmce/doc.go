// Package cmce holds the air-interface PDUs that carry supplementary services:
// those of TS 100 392-2, 14.7, and U-FACILITY and D-FACILITY of EN 300 392-9.
//
// A PDU begins with its 5-bit type; the MLE discriminator before it is the
// host's. SS PDUs stay as bits inside their carrier, in PDUs or in Facility
// elements, so that a bad one spoils nothing else.
package cmce
