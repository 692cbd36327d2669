package conformance

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/fsm"
	"github.com/tetrasup/tetrasup/timers"
)

// Declaration says what an implementation has chosen, where the standards let it.
// The zero value has every service and option, the default timers and the default
// limits.
type Declaration struct {
	Without entity.Services // the services that it does not support
	Lacks   Options         // the optional procedures that it does not
	Timers  timers.Settings // its own, and those of the network that it is set up for

	HeldCalls int // that one user may have: 1 to 7, or 0 for 7
	// ReportQueueA is how many call reports one user may have outstanding, and
	// ReportQueueB how many are stored for one user: 1 to 5, or 0 for 5.
	ReportQueueA, ReportQueueB int
	// CompletionQueueA and CompletionQueueB are the same for CCBS and for CCNR.
	CompletionQueueA, CompletionQueueB int
	Forwardings                        int // of one call: 1 to 29, or 0 for 5

	// Provisional adds the purposes that need a provisional layout, which only an
	// implementation that has taken over this module's layouts can pass.
	Provisional bool
}

// Options is a set of procedures that the standards make optional.
type Options uint32

// Members of Options.
const (
	HoldInterrogation       Options = 1 << iota // EN 300 392-12-12, 5.4.1.1.2 and 5.4.2.1.2
	HoldLocationChange                          // 5.4.2.1.1.2; migration needs it too
	HoldMigration                               // 5.4.2.1.1.3 and 5.4.3.1
	HoldInform                                  // the INFORM indications of the affected MS, 4.2.1 to 4.2.3
	CompletionTerminating                       // a queue B longer than zero, EN 300 392-12-23, 5.4.4.1.1
	CFU                                         // EN 300 392-10-4, 4.1.2
	CFB                                         // 4.1.3
	CFNRy                                       // 4.1.4
	CFNRc                                       // 4.1.5
	ForwardingSubscription                      // the subscription options of table 2
	ForwardingByUser                            // activation and deactivation by users, 4.2.2.1.1
	ForwardingAuthorized                        // the users of table 1 who are authorized by subscription
	ForwardingByTarget                          // the rights of the forwarded-to user in that table
	ForwardingEnable                            // 4.2.2.1.2
	ForwardingInterrogation                     // 4.2.2.1.4
	ForwardingSDS                               // clause 6
	Gateway                                     // calls to and from external networks
	OtherServices                               // AL, AS, BIC, CAD, CLIR, CW, DL and PPC, for their interactions
)

// optionNames are the constants' names, as the purposes and the reasons for a skip give them.
var optionNames = []string{"HoldInterrogation", "HoldLocationChange", "HoldMigration", "HoldInform", "CompletionTerminating",
	"CFU", "CFB", "CFNRy", "CFNRc", "ForwardingSubscription", "ForwardingByUser", "ForwardingAuthorized", "ForwardingByTarget",
	"ForwardingEnable", "ForwardingInterrogation", "ForwardingSDS", "Gateway", "OtherServices"}

// complete checks a declaration, and fills in what follows from it.
func (d Declaration) complete() (Declaration, error) {
	errs := []error{d.Timers.Validate()}
	for _, l := range []struct {
		name        string
		value       *int
		usual, most int
	}{
		{"HeldCalls", &d.HeldCalls, 7, 7}, {"Forwardings", &d.Forwardings, 5, 29},
		{"ReportQueueA", &d.ReportQueueA, 5, 5}, {"ReportQueueB", &d.ReportQueueB, 5, 5},
		{"CompletionQueueA", &d.CompletionQueueA, 5, 5}, {"CompletionQueueB", &d.CompletionQueueB, 5, 5},
	} {
		errs = append(errs, fsm.CheckLimit(l.name, *l.value, l.most))
		*l.value = cmp.Or(*l.value, l.usual)
	}
	if err := errors.Join(errs...); err != nil {
		return d, fmt.Errorf("the declaration is not valid: %w", err)
	}
	return d, nil
}
