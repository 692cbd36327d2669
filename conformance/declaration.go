package conformance

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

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

	HeldCalls        int // that one user may have: 1 to 7, or 0 for 7
	ReportQueueA     int // call reports outstanding from one user: 1 to 5, or 0 for 5
	ReportQueueB     int // call reports stored for one user: 1 to 200, or 0 for 5
	CompletionQueueA int // CCBS or CCNR requests of one user: 1 to 5, or 0 for 5
	CompletionQueueB int // those against one user: 1 to 5, or 0 for 5
	Forwardings      int // of one call: 1 to 29, or 0 for 5

	// Provisional adds the purposes that need a provisional layout, which only an
	// implementation that has taken over this module's layouts can pass.
	Provisional bool
}

// Options is a set of procedures that the standards make optional. An
// implementation that has only a part of one lacks it.
type Options uint32

// Members of Options.
const (
	HoldInterrogation       Options = 1 << iota // EN 300 392-12-12, 5.4.1.1.2 and 5.4.2.1.2
	HoldLocationChange                          // roaming with calls on hold, 5.4.2.1.1.2; migration needs it too
	HoldMigrationOut                            // held calls follow a user who leaves, 5.4.2.1.1.3
	HoldMigrationIn                             // and one who arrives, 5.4.3.1
	HoldInform                                  // the INFORM indications of the affected MS, 4.2.1 to 4.2.3
	CompletionTerminating                       // a queue B longer than zero, EN 300 392-12-23, 5.4.4.1.1
	CFU                                         // forwarding unconditionally, EN 300 392-10-4, 4.1.2
	CFB                                         // on busy, 4.1.3
	CFNRy                                       // on no reply, 4.1.4
	CFNRc                                       // on not reachable, 4.1.5
	ForwardingSubscription                      // the subscription options of table 2
	ForwardingByUser                            // activation and deactivation by users, 4.2.2.1.1
	ForwardingAuthorized                        // the users of table 1 who are authorized by subscription
	ForwardingByTarget                          // the rights of the forwarded-to user in that table
	ForwardingEnable                            // users create and disable authorized users, 4.2.2.1.2
	ForwardingInterrogation                     // 4.2.2.1.4
	ForwardingSDS                               // CFU for short data, clause 6
	Gateway                                     // calls to and from external networks
	OtherServices                               // AL, AS, BIC, BOC, CAD, CLIR, CW, DL and PPC, for their interactions
	InterSystem                                 // a SwMI's interface to other SwMIs, the ISI
	CircuitData                                 // circuit mode data calls

	HoldMigration = HoldMigrationOut | HoldMigrationIn // an MS has both or neither
)

// optionNames are the constants' names, as the purposes and the reasons for a skip give them.
var optionNames = []string{"HoldInterrogation", "HoldLocationChange", "HoldMigrationOut", "HoldMigrationIn", "HoldInform",
	"CompletionTerminating", "CFU", "CFB", "CFNRy", "CFNRc", "ForwardingSubscription", "ForwardingByUser", "ForwardingAuthorized",
	"ForwardingByTarget", "ForwardingEnable", "ForwardingInterrogation", "ForwardingSDS", "Gateway", "OtherServices", "InterSystem", "CircuitData"}

// has reports whether the implementation has the option of a name.
func (d *Declaration) has(option string) (bool, error) {
	i := slices.Index(optionNames, option)
	if i < 0 {
		return false, fmt.Errorf("there is no option %q", option)
	}
	return d.Lacks>>i&1 == 0, nil
}

// complete checks a declaration, and fills in what follows from it.
func (d Declaration) complete() (Declaration, error) {
	errs := []error{d.Timers.Validate()}
	for _, l := range []struct {
		name        string
		value       *int
		usual, most int
	}{
		{"HeldCalls", &d.HeldCalls, 7, 7}, {"Forwardings", &d.Forwardings, 5, 29},
		{"ReportQueueA", &d.ReportQueueA, 5, 5}, {"ReportQueueB", &d.ReportQueueB, 5, 200},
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
