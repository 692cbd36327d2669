// Package ccbs is Call Completion to Busy Subscriber (EN 300 392-12-13): a caller
// who finds a user or a group busy is recalled when it is free.
//
// A request is served before any of CCNR, and ends when its completing call
// alerts. We have that standard only as far as clause 4.2, so the procedures
// follow CCNR's, which says that the two are alike, and every PDU layout is
// provisional.
//
// Give the requests that this package makes to a stack.MS. The answers, the PDUs
// and the machines are those of package completion, with Service set to [Service].
package ccbs
