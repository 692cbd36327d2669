package callreport

import "github.com/tetrasup/tetrasup/internal/wire"

// Name returns "CALL-INFO-RETENTION indication".
func (*RetentionIndication) Name() string { return "CALL-INFO-RETENTION indication" }

// Name returns "CALL REPORT request".
func (*ReportRequest) Name() string { return "CALL REPORT request" }

// Name returns "CALL REPORT indication".
func (*ReportIndication) Name() string { return "CALL REPORT indication" }

// Name returns "CALL REPORTING indication".
func (*ReportingIndication) Name() string { return "CALL REPORTING indication" }

// Name returns "bare notification".
func (*BareNotification) Name() string { return "bare notification" }

// Name returns "report progress".
func (*Progress) Name() string { return "report progress" }

// Name returns "hand-over".
func (*HandOver) Name() string { return "hand-over" }

func (*emptied) Name() string { return "the last report has left" }

// String returns the value in words.
func (v Stage) String() string {
	return wire.Name([]string{"stored", "delivered", "expired", "handed over"}, uint8(v))
}
