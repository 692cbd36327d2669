package conformance

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
)

var links = map[Link]dissect.Link{Up: dissect.Up, Down: dissect.Down, SS: dissect.SS, ISI: dissect.ISI, ISICall: dissect.ISICall}

func first(n int, link Link, weakest pdu.Provenance, seed uint64) (all []bitio.Bits) {
	for b := range Generate(link, weakest, seed) {
		if all = append(all, b); len(all) == n {
			break
		}
	}
	return all
}

// valid requires a PDU to decode whole and to validate, with all that is in it.
func valid(t *testing.T, link Link, b bitio.Bits) dissect.PDU {
	p, err := dissect.Decode(links[link], b, options)
	if err != nil || p.Trailing != 0 || len(p.Faults)+len(p.Warnings) > 0 {
		t.Fatalf("%v %v: %v, %d bits left, %v, %v", links[link], b, err, p.Trailing, p.Faults, p.Warnings)
	}
	require.NoError(t, pdu.Validate(p.Message), "%v", b)
	for _, ss := range p.SS {
		require.NoError(t, pdu.Validate(ss.Message), "%v", b)
	}
	return p
}

func TestEveryPDUIsValidAndEveryTypeIsReached(t *testing.T) {
	for name, pdus := range map[string]func(Link) []bitio.Bits{
		"corpus":    func(l Link) []bitio.Bits { return Corpus(l, pdu.Provisional) },
		"generator": func(l Link) []bitio.Bits { return first(1000, l, pdu.Provisional, 1) },
	} {
		carried := map[string]bool{}
		for link := range links {
			reached := map[string]bool{"UNKNOWN": true, "RAW": true} // these stand for PDUs that we cannot read
			for _, b := range pdus(link) {
				p := valid(t, link, b)
				reached[p.Name] = true
				for i := 0; i < len(p.SS) && link != SS; i++ {
					carried[p.SS[i].Name] = true
				}
			}
			assert.Subset(t, slices.Collect(maps.Keys(reached)), dissect.Names(links[link]), "%s, %v", name, links[link])
		}
		assert.ElementsMatch(t, append(slices.Collect(maps.Keys(carried)), "RAW"), dissect.Names(dissect.SS), name)
	}
}

// The generators' list of which SS PDU travels where is held to what the stacks do.
func TestTheCorpusHasEachSSPDUOnTheLinksThatThePurposesUse(t *testing.T) {
	has := map[string]bool{}
	for link := range links {
		for _, b := range Corpus(link, pdu.Provisional) {
			for _, ss := range valid(t, link, b).SS {
				has[links[link].String()+" "+ss.Name] = true
			}
		}
	}
	for _, p := range suite(t, Declaration{Provisional: true}) {
		trace, _ := p.play(p.scenarios()[0], build{config: fitting(p)}.start)
		for _, e := range trace.Events {
			var link dissect.Link
			if link.UnmarshalText([]byte(e.Link)) == nil {
				whole, _ := dissect.Decode(link, e.Bits, options)
				for _, ss := range whole.SS {
					require.True(t, has[e.Link+" "+ss.Name], "%s on %s", ss.Name, e.Link)
				}
			}
		}
	}
}

func TestWeakerLayoutsAreLeftOut(t *testing.T) {
	for link := range links {
		for _, weakest := range []pdu.Provenance{pdu.Standard, pdu.Interpreted} {
			all := append(Corpus(link, weakest), first(100, link, weakest, 2)...)
			assert.Equal(t, weakest == pdu.Standard && link >= ISI, len(all) == 0, "the inter-system carriers are interpreted")
			for _, b := range all {
				require.LessOrEqual(t, valid(t, link, b).Provenance, weakest, "%v", b)
			}
		}
	}
}

func TestTheSeedFixesThePDUs(t *testing.T) {
	assert.Equal(t, first(20, Down, pdu.Provisional, 7), first(20, Down, pdu.Provisional, 7))
	assert.NotEqual(t, first(20, Down, pdu.Provisional, 7), first(20, Down, pdu.Provisional, 8))
	assert.Equal(t, Corpus(Up, pdu.Standard), Corpus(Up, pdu.Standard))
}

func TestAnUnknownLinkHasNoPDUs(t *testing.T) {
	assert.Empty(t, append(Corpus(9, pdu.Provisional), first(1, 9, pdu.Provisional, 1)...))
}
