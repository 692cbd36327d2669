package radio

import (
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/conformance"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
)

var declared = conformance.Declaration{
	Without: entity.AllServices &^ entity.Hold,
	Lacks:   conformance.HoldInterrogation | conformance.HoldLocationChange | conformance.HoldMigration | conformance.HoldInform,
}

func TestConformance(t *testing.T) {
	conformance.TestMS(t, declared, radioWith(5*time.Second))
}

// This radio is wrong: clauses 5.7.1 and 5.7.2 give the SwMI at least 5 s.
func TestImpatientRadio(t *testing.T) {
	if os.Getenv("WRONG") == "" {
		t.Skip("it fails on purpose: set WRONG=1 to see how")
	}
	conformance.TestMS(t, declared, radioWith(2*time.Second))
}

func TestTheImpatientRadioFailsReadably(t *testing.T) {
	again := exec.Command(os.Args[0], "-test.run=^TestImpatientRadio$")
	again.Env = append(os.Environ(), "WRONG=1")
	out, err := again.CombinedOutput()
	if err == nil {
		t.Fatalf("the impatient radio has passed:\n%s", out)
	}
	for _, want := range []string{
		"--- FAIL: TestImpatientRadio/EN_300_392-12-12/5.7.1_served_MS_waits_at_least_5_s_for_INVOKE_ACK",
		"EN 300 392-12-12, 5.7.2: the served MS waits at least 5 s for RETRIEVE ACK",
		"expect A receives no HOLD INVOKE confirm",
		"HOLD INVOKE confirm call=1 failure=no-answer",
		"at 2s",
	} {
		if !strings.Contains(string(out), want) {
			t.Errorf("the failure does not say %q:\n%s", want, out)
		}
	}
	if failed := strings.Count(string(out), "The implementation is A"); failed != 2 {
		t.Errorf("%d purposes have failed, and not 2:\n%s", failed, out)
	}
}

func TestValidPDUsAreTaken(t *testing.T) {
	left := 1000
	for b := range conformance.Generate(conformance.Down, pdu.Interpreted, 1) {
		if err := new(Radio).Receive(b); err != nil {
			t.Errorf("%v: %v", b, err)
		}
		if left--; left == 0 {
			break
		}
	}
}

// Whatever comes, the radio does not panic, and a PDU that it refuses ends no request.
func FuzzReceive(f *testing.F) {
	for _, b := range conformance.Corpus(conformance.Down, pdu.Interpreted) {
		f.Add(b.Bytes())
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var shown bool
		r := Radio{Transmit: func(bitio.Bits) {}, Display: func(Request, Outcome) { shown = true }}
		if err := r.Ask(time.Time{}, Request{Call: 1}); err != nil {
			t.Fatal(err)
		}
		if err := r.Receive(bitio.FromBytes(data)); err != nil && shown {
			t.Errorf("it refuses the PDU (%v), and yet acts on it", err)
		}
	})
}
