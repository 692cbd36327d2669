package sim_test

import (
	"encoding/xml"
	"io"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/internal/label"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/sim"
)

// element is one element of an SVG, with all the text inside it.
type element struct {
	name, text string
	attributes map[string]string
}

func (e element) number(t testing.TB, name string) int {
	v, err := strconv.Atoi(e.attributes[name])
	require.NoError(t, err)
	return v
}

// elementsOf reads an SVG strictly, and fails if it could run or fetch anything.
func elementsOf(t testing.TB, svg string) (all []element) {
	var open []int
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return all
		}
		require.NoError(t, err)
		switch token := token.(type) {
		case xml.StartElement:
			require.Contains(t, []string{"svg", "style", "g", "title", "rect", "path", "text", "tspan"}, token.Name.Local)
			e := element{name: token.Name.Local, attributes: map[string]string{}}
			for _, a := range token.Attr {
				require.False(t, strings.HasPrefix(a.Name.Local, "on") || a.Name.Local == "href" || a.Name.Local == "style", a.Name.Local)
				e.attributes[a.Name.Local] = a.Value
			}
			open, all = append(open, len(all)), append(all, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			for _, i := range open[min(1, len(open)):] {
				all[i].text += string(token)
			}
		}
	}
}

func texts(all []element, name string) (found []string) {
	for _, e := range all {
		if e.name == name {
			found = append(found, e.text)
		}
	}
	return found
}

func classed(all []element, class string) []element {
	return slices.DeleteFunc(slices.Clone(all), func(e element) bool { return e.attributes["class"] != class })
}

// The README shows the part of hold/migration that is Call Hold's.
func TestTheChartInTheREADMEIsCurrent(t *testing.T) {
	text, err := suite.Text("hold/migration")
	require.NoError(t, err)
	trace := play(t, text).Messages()
	place := func(action string) int {
		i := slices.IndexFunc(trace.Events, func(e sim.Event) bool { return e.Name == action })
		require.NotEqual(t, -1, i, action)
		return i
	}
	trace.Events = trace.Events[place("A hold c1"):place("A clear c1")]
	const file = "../docs/images/migration.svg"
	got := written(t, trace.WriteSVG)
	if *rewrite {
		require.NoError(t, os.WriteFile(file, []byte(got), 0o644))
	}
	want, err := os.ReadFile(file)
	require.NoError(t, err)
	require.Equal(t, string(want), got, "if the change is meant: go test ./sim -rewrite")
}

func TestSVGShowsEachKindOfEvent(t *testing.T) {
	all := elementsOf(t, written(t, everyKind(t).WriteSVG))
	assert.Equal(t, []string{
		"A", "north", "south",
		"A hold c1",
		"hold/served-ms", "SS_HOLD_invoked",
		"U-INFO call-identifier=1 [lost]", "HOLD INVOKE",
		"hold-invocation started 5s",
		"at 1s500ms",
		"hold-limit of A expired",
		"ISI-DISCONNECT cause=busy", "[duplicate, delayed 2s]",
		"HOLD INVOKE confirm call=1",
		"FAULT too short",
		"expect idle",
		"dashed: a typed event, which the host encodes",
	}, texts(all, "text"))
	assert.Len(t, classed(all, "state"), 1)
	assert.Len(t, classed(all, "stroke signal"), 1)
	assert.Len(t, classed(all, "stroke broken"), 3, "the lost arrow, its cross and the fault")
	assert.Contains(t, texts(all, "title"), `U-INFO, from A to north at 0s [lost]
Call identifier: 1
Poll response: 0 (no)
Routeing: 0 (same SwMI)

HOLD INVOKE (standard layout)

53 bits on link up:
`+holdInvoke)
}

func TestSVGArrowsRunFromSenderToReceiver(t *testing.T) {
	all := elementsOf(t, written(t, play(t, twoSwMIs+"A send "+holdInvoke).Messages().WriteSVG))
	lanes := map[string]string{}
	for _, e := range classed(all, "strong") {
		lanes[e.text] = e.attributes["x"]
	}
	var ends []string
	for i, e := range all {
		if e.attributes["class"] == "stroke" {
			tail, head := strings.Fields(e.attributes["d"])[0], strings.Fields(all[i+1].attributes["d"])[0]
			ends = append(ends, tail+head)
		}
	}
	assert.Equal(t, []string{"M" + lanes["A"] + "M" + lanes["north"], "M" + lanes["north"] + "M" + lanes["A"]}, ends)
}

// On a page of the other theme, a picture without its own background would be
// dark on dark.
func TestSVGHasItsOwnBackgroundInBothThemes(t *testing.T) {
	all := elementsOf(t, written(t, everyKind(t).WriteSVG))
	page := classed(all, "page")[0]
	assert.Equal(t, all[0].number(t, "width")-1, page.number(t, "width"))
	assert.Equal(t, all[0].number(t, "height")-1, page.number(t, "height"))
	style := texts(all, "style")[0]
	assert.NotRegexp(t, `url\(|@import`, style)
	light, dark, _ := strings.Cut(style, "@media (prefers-color-scheme:dark)")
	fill := func(theme, selector string) (brightness int64) {
		colour := regexp.MustCompile(regexp.QuoteMeta(selector) + `\{[^}]*fill:#([0-9a-f]+)`).FindStringSubmatch(theme)
		require.NotNil(t, colour, selector)
		for _, weight := range []int64{3, 6, 1} {
			channel, _ := strconv.ParseInt((colour[1] + "fff")[:2], 16, 64)
			brightness, colour[1] = brightness+weight*channel/10, (colour[1] + "fff")[2:]
		}
		return brightness
	}
	for _, theme := range []string{light, dark} {
		for _, ink := range []string{".msc", ".ss", ".faint", ".note", ".bad"} {
			contrast := fill(theme, ink) - fill(theme, ".page")
			assert.Greater(t, max(contrast, -contrast), int64(125), ink)
		}
	}
}

func TestSVGHasAllItsTextInView(t *testing.T) {
	long := strings.Repeat("N", 32)
	for _, text := range []string{everyService, "swmi " + long + " mni=901-1\nrestart " + long, "swmi n mni=901-1\nms A ssi=1 at=n\nA send " + strings.Repeat("1", 500)} {
		all := elementsOf(t, written(t, play(t, text).WriteSVG))
		left, err := strconv.Atoi(strings.Fields(all[0].attributes["viewBox"])[0])
		require.NoError(t, err)
		for _, e := range all {
			if e.name != "text" {
				continue
			}
			x, width := e.number(t, "x"), label.Width(e.text)*72/10
			if e.attributes["text-anchor"] == "middle" {
				x -= width / 2
			}
			assert.True(t, x > left && x+width < left+all[0].number(t, "width") && e.number(t, "y") < all[0].number(t, "height"), e.text)
		}
	}
}
