package sample

import (
	"slices"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/pdu/isiss"
)

// kind is a type of SS PDU under one SS type, which is zero for those of any service.
type kind struct {
	message pdu.Message
	service pdu.SSType
}

func (k kind) provenance() pdu.Provenance {
	if f := field(k.message, "Service"); f.IsValid() { // CCBS and CCNR differ
		f.SetUint(uint64(k.service))
	}
	return k.message.Layout().Provenance
}

// carriersOf leaves out cmce.Unknown, whose PDU type is reserved.
func carriersOf(link dissect.Link) []pdu.Message {
	unknown := func(m pdu.Message) bool { _, is := m.(*cmce.Unknown); return is }
	switch link {
	case dissect.Up:
		return slices.DeleteFunc(cmce.UplinkPDUs(), unknown)
	case dissect.Down:
		return slices.DeleteFunc(cmce.DownlinkPDUs(), unknown)
	case dissect.ISI:
		return []pdu.Message{new(isiss.CallUnrelated)}
	case dissect.ISICall:
		return []pdu.Message{new(isiss.CallRelated)}
	}
	return nil
}

// kindsOf returns the SS PDUs that travel on a link. It leaves out pdu.Raw, whose
// body we could not make valid.
func kindsOf(link dissect.Link, o dissect.Options) (all []kind) {
	add := func(service pdu.SSType, messages []pdu.Message) {
		for _, m := range messages {
			if on := linksOf(m); len(on) > 0 && link == dissect.SS || slices.Contains(on, link) {
				all = append(all, kind{m, service})
			}
		}
	}
	add(pdu.HOLD, hold.PDUs())
	add(pdu.CR, callreport.PDUs())
	add(pdu.CCBS, completion.PDUs())
	add(pdu.CCNR, completion.PDUs())
	add(o.ForwardingType, forwarding.PDUs())
	add(0, pdu.PDUs())
	return all
}

func linksOf(m pdu.Message) []dissect.Link {
	const up, down, isi, isiCall = dissect.Up, dissect.Down, dissect.ISI, dissect.ISICall
	switch m.(type) {
	case *pdu.Raw:
		return nil
	case *hold.Interrogate, *hold.Invoke, *hold.Retrieve,
		*completion.Request, *completion.Cancel, *completion.List, *completion.RecallAccepted:
		return []dissect.Link{up}
	case *callreport.Request, *forwarding.Request:
		return []dissect.Link{up, isi}
	case *callreport.Indication, *callreport.Reporting, *forwarding.Reply, *forwarding.Notice, *pdu.ISIProblem:
		return []dissect.Link{down, isi}
	case *completion.Monitor, *completion.MonitorAck, *completion.FreeNotification, *completion.Suspend, *completion.Resume, *completion.Cancellation:
		return []dissect.Link{isi}
	case *hold.Migration, *hold.MigrationAck, *callreport.Availability:
		return []dissect.Link{isiCall}
	case *completion.Identifier:
		return []dissect.Link{up, down, isiCall}
	case *pdu.NotSupported, *pdu.ActionNotSupported, *pdu.Proprietary:
		return []dissect.Link{up, down, isi, isiCall}
	}
	return []dissect.Link{down}
}
