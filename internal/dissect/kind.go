package dissect

import (
	"reflect"
	"slices"
	"sync"

	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/pdu/isiss"
)

// kind is a type of PDU under the name that it has on its link.
type kind struct {
	name    string
	folded  string
	typ     reflect.Type
	service pdu.SSType // the one in the name, if any
}

// blank returns a value that is empty but for what the name says.
func (k kind) blank() pdu.Message {
	v := reflect.New(k.typ)
	if k.namesService() {
		if f := v.Elem().FieldByName("Service"); f.IsValid() {
			f.SetUint(uint64(k.service))
		}
	}
	return v.Interface().(pdu.Message)
}

// namesService reports whether the name fixes the SS type on the wire.
func (k kind) namesService() bool { return k.service != 0 && k.service != pdu.CF }

var kinds = sync.OnceValue(func() (all [len(linkNames)][]kind) {
	add := func(link Link, service pdu.SSType, messages ...pdu.Message) {
		for _, m := range messages {
			name := m.Name()
			if service != 0 {
				name = service.String() + " " + name
			}
			all[link] = append(all[link], kind{name, Fold(name), reflect.TypeOf(m).Elem(), service})
		}
	}
	add(Up, 0, cmce.UplinkPDUs()...)
	add(Down, 0, cmce.DownlinkPDUs()...)
	add(ISI, 0, new(isiss.CallUnrelated))
	add(ISICall, 0, new(isiss.CallRelated))
	for _, s := range services {
		add(SS, s.id, s.pdus()...)
	}
	add(SS, 0, pdu.PDUs()...)
	return all
})

func findKind(link Link, name string) (kind, bool) {
	all := kinds()[link]
	i := slices.IndexFunc(all, func(k kind) bool { return k.name == name })
	if i < 0 {
		name = Fold(name)
		i = slices.IndexFunc(all, func(k kind) bool { return k.folded == name })
	}
	if i < 0 {
		return kind{}, false
	}
	return all[i], true
}

// Names returns the name of each PDU of a link.
func Names(link Link) []string {
	var names []string
	for _, k := range kinds()[link] {
		names = append(names, k.name)
	}
	return names
}
