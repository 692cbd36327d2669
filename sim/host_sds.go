package sim

import (
	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/stack"
)

// shortData is what the host reads from an SDS PDU, whose body the codecs keep raw.
type shortData struct {
	from, to nodeID
	report   bool // of SDS-TL
}

// shortDataBody returns an address and 16 bits of user data, as both U-SDS-DATA
// and D-SDS-DATA end (TS 100 392-2, 14.7.2.8 and 14.7.1.10).
func (n *network) shortDataBody(w *bitio.Writer, party pdu.TSI, local pdu.MNI) bitio.Bits {
	a := cmce.AddressOf(party, local)
	n.fail(w.Uint(uint64(a.Type)<<24|uint64(a.SSI), 2+24))
	if a.Type == cmce.AddressTSI {
		n.fail(w.Uint(uint64(a.Extension), 24))
	}
	n.fail(w.Uint(0, 2+16+1))
	return w.Bits()
}

func (n *network) sendShortData(s shortData) {
	var w bitio.Writer
	n.fail(w.Uint(0, 4)) // area selection
	u := n.nodes[s.from]
	body := n.shortDataBody(&w, n.tsi(s.to), n.mni(u.at))
	n.post(message{from: s.from, to: u.at, sds: s, body: &stack.Uplink{From: u.party.TSI, Bits: n.encoded(&cmce.USDSData{Body: body})}})
}

// routeShortData asks one home SwMI after another where a message goes.
func (n *network) routeShortData(from nodeID, s shortData) {
	route := forwarding.SDSRoute{To: n.nodes[s.to].party, Forwarded: true}
	var by pdu.TSI
	for route.Forwarded && !route.To.IsExternal() && n.partyOf(route.To) != 0 && n.err == nil {
		home := n.swmiOf(route.To.TSI.MNI)
		effects := n.step(home, &forwarding.SDS{From: n.nodes[from].party, To: route.To.TSI, Count: route.Count, Report: s.report, ForwardedBy: by})
		n.carryOut(home, effects)
		by = route.To.TSI
		for _, e := range effects {
			if r, ok := e.(*forwarding.SDSRoute); ok {
				route = *r
			}
		}
	}
	to := n.partyOf(route.To)
	if route.Dropped || to == 0 {
		return
	}
	receivers := n.nodes[to].members
	if n.nodes[to].kind != isGroup {
		receivers = []nodeID{to}
	}
	for _, r := range receivers {
		u := n.nodes[r]
		if u.kind == isExternal {
			n.noteIndication(r, &shortDataIndication{From: n.tsi(from)})
			continue
		}
		body := n.shortDataBody(new(bitio.Writer), n.tsi(from), n.mni(u.at))
		n.post(message{from: u.at, to: r, sds: shortData{from: from}, body: &stack.Downlink{To: route.To.TSI, Bits: n.encoded(&cmce.DSDSData{Body: body})}})
	}
}

type shortDataIndication struct{ From pdu.TSI }

func (*shortDataIndication) Name() string { return "SDS indication" }
