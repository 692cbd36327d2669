// Package retention is call information retention: the originating SwMI keeps a
// user's last failed call for T321, so that Call Report, CCBS or CCNR can still
// be asked for (ETS 300 392-12-2, 5.4.2.1.1 and 5.7; EN 300 392-12-23, 5.4.3.1.1).
//
// There is one record and one timer for each MS. Using one service does not stop
// the timer while another may still be invoked. Package stack runs the machine;
// a host has no need to.
package retention
