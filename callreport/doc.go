// Package callreport is Call Report (ETS 300 392-12-2): a caller who finds user B
// busy, silent or out of reach leaves word that they called, and the network
// stores it until B's radio has it.
//
// A radio gives [ReportRequest] to its stack.MS, and gets [RetentionIndication],
// [ReportIndication] and, as user B, [ReportingIndication]. A SwMI's host reports
// layer 2 acknowledgements, and acts on [BareNotification].
//
// The machines are [CallingMS], [OriginatingSwMI], [TerminatingSwMI], [HomeSwMI]
// and [CalledMS].
//
// The standard's tables contradict each other, so three layouts are interpreted.
// [Availability] is provisional: table 15 gives it no PDU type.
package callreport
