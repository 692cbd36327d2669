package dissect

import (
	"slices"

	"github.com/tetrasup/tetrasup/internal/wire"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
)

// Possible returns each field that [Decode] can give for the PDU of that name,
// apart from the insides of the SS PDUs that it carries, and whether it carries any.
func Possible(link Link, name string) (fields []wire.Spec, carries bool) {
	k, ok := findKind(link, name)
	if !ok {
		return nil, false
	}
	m := k.blank()
	fields = append(declared(m), wire.Spec{Name: undecoded, Width: 32})
	if slices.ContainsFunc(fields, func(f wire.Spec) bool { return f.Name == "M-bit" }) {
		fields = append(fields, wire.Spec{Name: fieldElementID, Width: 4, Meaning: wire.Meaning[pdu.ElementID]},
			wire.Spec{Name: fieldLength, Width: 11}, wire.Spec{Name: fieldContents, Width: 32})
	}
	if hasKnownElements(m) {
		fields = append(fields, wire.Spec{Name: fieldDigit, Width: 4, Meaning: wire.Meaning[pdu.Digit]})
		if link == Up {
			fields = append(fields, declared(new(cmce.Facility))...)
		}
	}
	return slices.DeleteFunc(fields, func(f wire.Spec) bool { return f.Name == fieldSS }), hasKnownElements(m) || listsSS(m)
}
