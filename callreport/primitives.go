package callreport

import (
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
)

// RetentionIndication says that a failed call may be reported (4.2.4).
type RetentionIndication struct {
	Called pdu.TSI
	Basic  pdu.BasicService
}

// ReportRequest asks for a failed call to be reported (4.2.2).
type ReportRequest struct {
	// Called and Basic are those of the [RetentionIndication]. If Called is zero,
	// the MS takes both from the one that it still has.
	Called pdu.TSI
	Basic  pdu.BasicService
	// CRI is 1 to 5, or 0 for the MS to take the next in turn.
	CRI      CRI
	Validity pdu.Optional[Validity]
}

// ReportIndication gives the result of a request (4.2.1). A SwMI need not
// indicate acceptance, and a reject can follow an acceptance. Delivery is never
// indicated.
type ReportIndication struct {
	// CRI is 0, and Called zero, if the identifier has since been used again.
	CRI    CRI
	Called pdu.TSI
	Result Result
	Cause  Cause
}

// ReportingIndication tells user B who called (4.2.3). It can come twice if the
// SwMI missed the layer 2 acknowledgement.
type ReportingIndication struct {
	Calling pdu.TSI
	Stamp   pdu.Optional[TimeStamp]
}

// BareNotification asks a SwMI's host to tell a user, whose MS cannot display a
// report, that someone called (5.4.3.1.1). No notification indicator exists for
// this, so the means is the host's. It reports success with entity.Acknowledged.
type BareNotification struct {
	User    pdu.TSI
	Receipt entity.Receipt
}

// Progress tells a SwMI's host what has become of a report in its store.
type Progress struct {
	Calling, Called pdu.TSI
	Basic           pdu.BasicService
	Stage           Stage
}

// Stage is a step in a stored report's life. Each Stored is followed by exactly
// one of the other three.
type Stage uint8

// Values of Stage.
const (
	Stored Stage = iota
	Delivered
	Expired
	HandedOver // to another SwMI, or merged with an identical report in this one
)
