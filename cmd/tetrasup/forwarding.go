package main

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
)

// forwardingFlag is TYPE:MANUFACTURER, under which the forwarding PDUs travel.
type forwardingFlag dissect.Options

func (f *forwardingFlag) UnmarshalText(text []byte) error {
	first, second, _ := strings.Cut(string(text), ":")
	service, err1 := strconv.ParseUint(first, 10, 8)
	manufacturer, err2 := strconv.ParseUint(second, 10, 8)
	if err1 != nil || err2 != nil || !pdu.SSType(service).IsProprietary() {
		return fmt.Errorf("want an SS type of 48 to 63 and a manufacturer of 0 to 255, as in 63:255, got %.40q", text)
	}
	f.ForwardingType, f.Manufacturer = pdu.SSType(service), pdu.Manufacturer(manufacturer)
	return nil
}
