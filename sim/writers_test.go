package sim_test

import (
	"errors"
	"fmt"
	"html"
	"io"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/label"
	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/sim"
)

// holdInvoke is a U-INFO for call 1 that carries HOLD INVOKE.
const holdInvoke = "00101" + "00000000000001" + "0" + "1" + "0" + // U-INFO, call, poll, O-bit, P-bit
	"1" + "0011" + "00000001110" + "00" + // M-bit, Facility, length, routeing
	"001100" + "00111" + "0" + "0" // HOLD, INVOKE, O-bit; M-bit

const twoSwMIs = `swmi north mni=901-1
swmi south mni=901-2
ms A ssi=1001 at=north
ms B ssi=1002 at=north
ms C ssi=1003 at=south
`

const everyService = twoSwMIs + `swmi west mni=901-3
external X number=0123456 gateway=9000 at=west
group G gssi=2001 at=north members=A,B
B call C as c0
C answer c0
A call C as c1
A report c1 validity=10m
drop next north A
A ccbs c1
duplicate next B north
B hold c0
delay next north west 2s
B migrate west
wait 5s
B retrieve c0
corrupt next A north 3
A list ccbs
B clear c0
wait 20s
C forward cfu to X
A call C as c2
X answer c2
expect c2 connects A X
A clear c2
B sds G
restart north
wait 2d
expect idle
`

func play(t testing.TB, text string) *sim.Trace {
	t.Helper()
	trace, err := suite.Run("test", text)
	require.NoError(t, err)
	return trace
}

func written(t testing.TB, write func(io.Writer) error) string {
	t.Helper()
	var b strings.Builder
	require.NoError(t, write(&b))
	return b.String()
}

func writersOf(t *sim.Trace) []func(io.Writer) error {
	return []func(io.Writer) error{t.WriteText, t.WriteJSON, t.WriteMermaid, t.WriteSVG}
}

func fields(pairs ...string) (all []sim.Field) {
	for i := 0; i < len(pairs); i += 2 {
		all = append(all, sim.Field{Name: pairs[i], Value: pairs[i+1]})
	}
	return all
}

// everyKind is made by hand, so that no change to a service moves what the
// writers must give.
func everyKind(t testing.TB) *sim.Trace {
	bits, err := bitio.Parse(holdInvoke)
	require.NoError(t, err)
	const later = 1500 * time.Millisecond
	return &sim.Trace{
		Nodes: []sim.Node{{Name: "north", SwMI: true}, {Name: "south", SwMI: true}, {Name: "A", At: "north"}},
		Events: []sim.Event{
			{Kind: sim.Statement, Line: 3, Name: "MS A ssi=1001 at=north"},
			{Kind: sim.Statement, Line: 4, Name: "A hold c1"},
			{Kind: sim.State, To: "A", Name: "hold/served-ms", Fields: fields("user", "A", "from", "idle", "to", "SS_HOLD_invoked")},
			{Kind: sim.PDU, From: "A", To: "north", Name: "U-INFO", Link: "up", Bits: bits, Lost: true},
			{Kind: sim.Timer, To: "A", Name: "hold-invocation", Fields: fields("user", "A", "action", "started", "duration", "5s")},
			{At: time.Second, Kind: sim.State, To: "A", Name: "hold/served-ms", Fields: fields("from", "idle", "to", "idle")},
			{At: later, Kind: sim.Timer, To: "north", Name: "hold-limit", Fields: fields("user", "A", "action", "expired")},
			{At: later, Kind: sim.Signal, From: "south", To: "north", Name: "ISI-DISCONNECT", Fields: fields("cause", "busy"), Duplicate: true, Delay: 2 * time.Second},
			{At: later, Kind: sim.Indication, To: "A", Name: "HOLD INVOKE confirm", Fields: fields("call", "1")},
			{At: later, Kind: sim.Fault, To: "south", Name: "FAULT", Fields: fields("error", "too short")},
			{At: later, Kind: sim.Statement, Line: 5, Name: "expect idle"},
		},
	}
}

func TestTextShowsEachKindOfEvent(t *testing.T) {
	assert.Equal(t, `A       north   south
|       |       |  > A hold c1
S       |       |  hold/served-ms: SS_HOLD_invoked
|------x|       |  U-INFO call-identifier=1 [lost]
|       |       |  + HOLD INVOKE
T       |       |  hold-invocation started 5s
|       |       |  at 1s500ms
|       T       |  hold-limit of A expired
|       |<......|  ISI-DISCONNECT cause=busy [duplicate, delayed 2s]
*       |       |  HOLD INVOKE confirm call=1
|       |       !  FAULT too short
|       |       |  ? expect idle
`, written(t, everyKind(t).WriteText))
}

func TestMessagesKeepsActionsMessagesAndFaults(t *testing.T) {
	trace := everyKind(t)
	all := trace.Events
	assert.Equal(t, &sim.Trace{Nodes: trace.Nodes, Events: []sim.Event{all[1], all[3], all[7], all[9]}}, trace.Messages())
	assert.Equal(t, everyKind(t), trace)
}

func TestMermaidShowsEachKindOfEvent(t *testing.T) {
	assert.Equal(t, `sequenceDiagram
    participant n0 as A
    participant n1 as north
    participant n2 as south
    Note over n0,n2: A hold c1
    Note over n0: hold/served-ms<br>SS_HOLD_invoked
    n0-xn1: U-INFO call-identifier=1 [lost]<br>HOLD INVOKE
    Note right of n0: hold-invocation started 5s
    Note over n0,n2: at 1s500ms
    Note right of n1: hold-limit of A expired
    n2-->>n1: ISI-DISCONNECT cause=busy [duplicate, delayed<br>2s]
    Note right of n0: HOLD INVOKE confirm call=1
    Note left of n2: FAULT too short
    Note over n0,n2: expect idle
`, written(t, everyKind(t).WriteMermaid))
}

func TestJSONShowsEachKindOfEvent(t *testing.T) {
	assert.Equal(t, `{"at_ms":0,"kind":"statement","line":3,"text":"MS A ssi=1001 at=north"}
{"at_ms":0,"kind":"statement","line":4,"text":"A hold c1"}
{"at_ms":0,"kind":"state","node":"A","name":"hold/served-ms","fields":[{"name":"user","value":"A"},{"name":"from","value":"idle"},{"name":"to","value":"SS_HOLD_invoked"}]}
{"at_ms":0,"kind":"pdu","from":"A","to":"north","link":"up","pdu":"U-INFO","bits":"`+holdInvoke+`","ss":["HOLD INVOKE"],"provenance":"standard","lost":true}
{"at_ms":0,"kind":"timer","node":"A","name":"hold-invocation","fields":[{"name":"user","value":"A"},{"name":"action","value":"started"},{"name":"duration","value":"5s"}]}
{"at_ms":1000,"kind":"state","node":"A","name":"hold/served-ms","fields":[{"name":"from","value":"idle"},{"name":"to","value":"idle"}]}
{"at_ms":1500,"kind":"timer","node":"north","name":"hold-limit","fields":[{"name":"user","value":"A"},{"name":"action","value":"expired"}]}
{"at_ms":1500,"kind":"signal","from":"south","to":"north","name":"ISI-DISCONNECT","fields":[{"name":"cause","value":"busy"}],"duplicate":true,"delay_ms":2000}
{"at_ms":1500,"kind":"indication","node":"A","name":"HOLD INVOKE confirm","fields":[{"name":"call","value":"1"}]}
{"at_ms":1500,"kind":"fault","node":"south","name":"FAULT","fields":[{"name":"error","value":"too short"}]}
{"at_ms":1500,"kind":"statement","line":5,"text":"expect idle"}
`, written(t, everyKind(t).WriteJSON))
}

func TestJSONOfAPDUKeepsItsContract(t *testing.T) {
	got := written(t, play(t, twoSwMIs+"A call B as c1\nB answer c1\nA hold c1\nwait 1.25s\nB clear c1").WriteJSON)
	assert.Contains(t, got, "\n"+`{"at_ms":0,"kind":"pdu","from":"A","to":"north","link":"up","pdu":"U-INFO","bits":"`+holdInvoke+`","ss":`)
	const disconnect = "00100" + "00000000000001" + "00001" + "0" // U-DISCONNECT, call, user requested, O-bit
	assert.Contains(t, got, "\n"+`{"at_ms":1250,"kind":"pdu","from":"B","to":"north","link":"up","pdu":"U-DISCONNECT","bits":"`+disconnect+`"}`+"\n")

	anyEvent := regexp.MustCompile(`^\{"at_ms":\d+,"kind":"(statement|pdu|signal|indication|state|timer|fault)",.*\}\n$`)
	aPDU := regexp.MustCompile(`^\{"at_ms":\d+,"kind":"pdu","from":"\w+","to":"\w+","link":"(up|down|isi|isi-call)","pdu":"[A-Z -]+","bits":"[01]+"[,}]`)
	for line := range strings.Lines(written(t, play(t, everyService).WriteJSON)) {
		if assert.Regexp(t, anyEvent, line); strings.Contains(line, `"kind":"pdu"`) {
			assert.Regexp(t, aPDU, line)
		}
	}
}

func TestEveryFormatMarksAProvisionalLayout(t *testing.T) {
	for _, write := range writersOf(play(t, twoSwMIs+"A forward cfu to B").Messages()) {
		assert.Contains(t, written(t, write), "provisional")
	}
	for _, write := range writersOf(play(t, twoSwMIs+"A interrogate hold").Messages()) {
		assert.NotContains(t, written(t, write), "provisional")
	}
}

func TestTextFitsATerminal(t *testing.T) {
	crowd := everyService
	for i := range 13 { // which makes 20 lanes
		crowd += fmt.Sprintf("ms %s ssi=%d at=west\n%[1]s call A\n", "user"+strings.Repeat("東", i), i+1)
	}
	for _, text := range []string{everyService + "A send " + strings.Repeat("1", 500), crowd} {
		got := written(t, play(t, text).WriteText)
		assert.Greater(t, strings.Count(got, "north"), 3, "the lanes are named again")
		for line := range strings.Lines(got) {
			require.LessOrEqual(t, label.Width(line), 101, line)
			require.False(t, strings.HasSuffix(line, " \n"), line)
		}
	}
}

func TestNamesStayText(t *testing.T) {
	entity := regexp.MustCompile(`#(\d+);`)
	for _, name := range []string{`<script>alert(1)</script>`, `a&amp;"'`, `]]><!--`, `end`, `$$x$$;%%{a}%%`, `wrap:東京`, "`*_a_*`<br>", `%s\N@{x}`} {
		trace := play(t, strings.ReplaceAll("swmi n mni=901-1\nms ? ssi=1 at=n\n? interrogate hold", "?", name))
		all := elementsOf(t, written(t, trace.WriteSVG))
		assert.Subset(t, texts(all, "text"), []string{name, name + " interrogate hold"})
		assert.Contains(t, strings.Join(texts(all, "title"), "\n"), "from "+name+" to n ")

		mermaid := written(t, trace.WriteMermaid)
		checkMermaid(t, mermaid)
		assert.Contains(t, html.UnescapeString(entity.ReplaceAllString(mermaid, "&#$1;")), "participant n0 as "+name+"\n")
	}
}

var mermaidLine = regexp.MustCompile(`^    (participant n\d+ as|Note (over|left of|right of) n\d+(,n\d+)?:|n\d+--?(>>|x)n\d+:) ([\pL\pN _=.,/()\[\]'•-]|#\d+;|<br>)+\n$`)

// checkMermaid requires that no label has a character that Mermaid acts on.
func checkMermaid(t testing.TB, text string) {
	body, ok := strings.CutPrefix(text, "sequenceDiagram\n")
	require.True(t, ok)
	for line := range strings.Lines(body) {
		require.Regexp(t, mermaidLine, line)
	}
}

func TestTheSameScenarioGivesTheSameBytes(t *testing.T) {
	scenario, err := sim.Parse("test", strings.NewReader(everyService))
	require.NoError(t, err)
	first := writersOf(play(t, everyService))
	for range 3 {
		trace, err := scenario.Run()
		require.NoError(t, err)
		for i, write := range writersOf(trace) {
			require.Equal(t, written(t, first[i]), written(t, write))
		}
	}
}

// A caller may cut a trace down, as to the lanes that matter.
func TestChartsLeaveOutWhatHasNoLane(t *testing.T) {
	for lanes, want := range map[int]bool{0: false, 1: false, 2: false, 3: true} {
		trace := everyKind(t)
		trace.Nodes = trace.Nodes[3-lanes:]
		for _, write := range []func(io.Writer) error{trace.WriteText, trace.WriteMermaid, trace.WriteSVG} {
			got := written(t, write)
			assert.Equal(t, want, strings.Contains(got, "U-INFO"))
			assert.Equal(t, lanes > 0, strings.Contains(got, "SS_HOLD_invoked"))
		}
	}
}

var errFull = errors.New("disk full")

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailedWriteIsReported(t *testing.T) {
	for _, write := range writersOf(everyKind(t)) {
		assert.ErrorIs(t, write(fullDisk{}), errFull)
	}
}
