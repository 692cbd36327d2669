// Package tetrasup implements five TETRA supplementary services: Call Hold,
// Call Report, CCBS, CCNR and Call Forwarding.
//
// This package holds just the scenarios. A radio or a SwMI starts with package stack, a
// test engineer with package conformance, and a log reader with package
// pdu/cmce or the tetrasup command.
package tetrasup

//go:generate go run ./internal/gen
//go:generate go run ./internal/manual
