package hold

import (
	"slices"

	"github.com/tetrasup/tetrasup/pdu"
)

// callSet has the identifiers that were added last. The oldest gives way, so it
// needs no timer to stay bounded.
type callSet [maxCalls + 1]pdu.CallID

func (s *callSet) has(id pdu.CallID) bool { return id != 0 && slices.Contains(s[:], id) }

func (s *callSet) add(id pdu.CallID) {
	s.remove(id)
	copy(s[1:], s[:])
	s[0] = id
}

func (s *callSet) remove(id pdu.CallID) {
	_ = slices.DeleteFunc(s[:], func(other pdu.CallID) bool { return other == id })
}

func (s *callSet) rename(changes ...Renaming) {
	for i, id := range s {
		if j := slices.IndexFunc(changes, func(r Renaming) bool { return r.Old == id }); id != 0 && j >= 0 {
			s[i] = changes[j].New
		}
	}
}
