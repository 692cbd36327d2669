// Package ccnr is Call Completion on No Reply (EN 300 392-12-23): a caller whom a
// user does not answer is recalled once that user has used their radio and is
// free again.
//
// A request may be made while the call still alerts, is served after any of
// CCBS, and ends when its completing call is answered. Every PDU layout but
// USER-B-FREE is provisional.
//
// Give the requests that this package makes to a stack.MS. The answers, the PDUs
// and the machines are those of package completion, with Service set to [Service].
package ccnr
