package conformance

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/internal/clauses"
	"github.com/tetrasup/tetrasup/internal/dissect"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

func TestOurMS(t *testing.T) {
	TestMS(t, Declaration{}, func(user pdu.TSI, swmi pdu.MNI) (Node, error) { return stack.NewMS(user, swmi, stack.Config{}) })
}

func TestOurSwMI(t *testing.T) {
	TestSwMI(t, Declaration{}, func(mni pdu.MNI, host stack.Host) (Node, error) { return stack.NewSwMI(mni, host, stack.Config{}) })
}

func TestPurposesAreWellFormed(t *testing.T) {
	standards, err := clauses.Load()
	require.NoError(t, err)
	known := []string{"provisional", "several-HeldCalls", "several-ReportQueueA", "several-CompletionQueueA", "several-CompletionQueueB", "several-Forwardings"}
	for _, name := range optionNames {
		known = append(known, name, "no-"+name)
	}
	for _, s := range services {
		known = append(known, s.name)
	}
	// These describe the service, a primitive or an element, and so are in no list of procedures.
	unlisted := map[string][]string{"hold": {"4.1", "4.2", "4.2.2", "5.2.2.1"}, "cr": {"4.2.1", "4.2.2", "4.2.4"}, "ccbs": {"5.2.2.13"}, "ccnr": {"5.2.2.13"}}
	seen, used := map[string]bool{}, map[string]bool{}
	for _, p := range suite(t, Declaration{}) {
		assert.False(t, seen[p.id()], "%s is there twice", p.id())
		seen[p.id()] = true
		assert.Subset(t, known, p.conditions, p.id())
		for _, c := range p.conditions {
			used[c] = true
		}
		s := standards[slices.IndexFunc(standards, func(s *clauses.Standard) bool { return s.Number == p.standard })]
		listed := slices.ContainsFunc(s.Clauses, func(c *clauses.Clause) bool { return c.Number == p.clause })
		assert.True(t, listed || slices.Contains(unlisted[p.service.name], p.clause), "%s cites no procedure", p.id())
	}
	assert.Subset(t, slices.Collect(maps.Keys(used)), optionNames, "an option that no purpose needs")
	assert.Equal(t, CircuitData, Options(1)<<(len(optionNames)-1))
}

func TestTheManualCountsThePurposes(t *testing.T) {
	manual, err := os.ReadFile("../docs/conformance.md")
	require.NoError(t, err)
	all := suite(t, Declaration{})
	for _, s := range services {
		count := func(is func(*purpose) bool) int {
			return len(slices.DeleteFunc(slices.Clone(all), func(p *purpose) bool { return p.service != s || !is(p) }))
		}
		row := fmt.Sprintf("| %s | %d | %d | %d |", s.standard, count((*purpose).ofMS), count(func(p *purpose) bool { return !p.ofMS() }), count((*purpose).provisional))
		assert.True(t, strings.Contains(string(manual), row), "the manual lacks %s", row)
	}
}

// After "no", a field that the message does not have would always pass.
func TestEachFieldThatMustBeAbsentCanBePresent(t *testing.T) {
	present := map[string]bool{"original-user": true, "last-user": true} // a wrong implementation shows the first
	var absent []string
	for _, p := range suite(t, Declaration{}) {
		for line := range strings.Lines(strings.Join(p.scenarios(), "\n")) {
			for _, word := range strings.Fields(line) {
				if key, _, is := strings.Cut(word, "="); is && strings.Contains(line, " receives no ") {
					absent = append(absent, key)
				} else if is && strings.Contains(line, " receives ") {
					present[key] = true
				}
			}
		}
	}
	assert.Subset(t, slices.Collect(maps.Keys(present)), absent)
}

func TestOnlyProvisionalPurposesMeetAProvisionalLayout(t *testing.T) {
	var sawOne bool
	for _, p := range suite(t, Declaration{Provisional: true}) {
		b := build{config: fitting(p), standardOnly: !p.provisional()}
		b.config.Without = entity.AllServices
		for _, s := range p.involved() {
			b.config.Without &^= s.member
		}
		assert.NoError(t, p.judge(b.start), "with no other service")
		trace, _ := p.play(p.scenarios()[0], b.start)
		for _, e := range trace.Events {
			var link dissect.Link
			if e.From != p.node && e.To != p.node || link.UnmarshalText([]byte(e.Link)) != nil {
				continue
			}
			whole, err := dissect.Decode(link, e.Bits, options)
			require.NoError(t, err)
			if whole.Provenance == pdu.Provisional {
				sawOne = true
				assert.True(t, p.provisional(), "%s has %v", p.id(), whole.SS)
			}
		}
	}
	assert.True(t, sawOne)
}

func TestWhatIsSkippedAndWhy(t *testing.T) {
	for _, c := range []struct {
		d             Declaration
		purpose, want string
	}{
		{Declaration{}, "hold 5.4.3.1 new SwMI", ""},
		{Declaration{Without: entity.Hold}, "hold 5.4.3.1 new SwMI", "HOLD is declared unsupported"},
		{Declaration{Without: entity.Forwarding}, "cr 5.6.6", "CF is declared unsupported"},
		{Declaration{Lacks: HoldMigration}, "hold 5.4.3.1 new SwMI", "HoldMigrationIn is declared unsupported"},
		{Declaration{Lacks: HoldMigrationOut}, "hold 5.4.3.1 new SwMI", ""},
		{Declaration{Lacks: CFB}, "cf 4.1.3", "CFB is declared unsupported"},
		{Declaration{Lacks: CFB}, "cf 4.1.2", ""},
		{Declaration{Lacks: ForwardingSDS}, "cf 6.2", "ForwardingSDS is declared unsupported"},
		{Declaration{}, "hold 5.4.3.2 new SwMI refuses", "it is for an implementation that lacks HoldMigrationIn"},
		{Declaration{Lacks: HoldMigration}, "hold 5.4.3.2 new SwMI refuses", ""},
		{Declaration{HeldCalls: 1}, "hold 5.4.3.1 new SwMI gives", "HeldCalls is declared to be 1"},
		{Declaration{Lacks: InterSystem}, "hold 5.4.5", "InterSystem is declared unsupported"},
		{Declaration{Lacks: InterSystem}, "cr 5.4.1.1.2 user A MS", ""},
		{Declaration{Lacks: InterSystem, Provisional: true}, "ccnr 5.4.4.1.3", ""},
		{Declaration{Lacks: CircuitData}, "cf 4.1.1 home SwMI forwards only", "CircuitData is declared unsupported"},
		{Declaration{}, "ccnr 5.4.3.1.3", "it needs a provisional layout: set Declaration.Provisional to run it"},
		{Declaration{Provisional: true}, "ccnr 5.4.3.1.3", ""},
	} {
		all := suite(t, c.d)
		assert.Equal(t, c.want, all[slices.IndexFunc(all, func(p *purpose) bool { return strings.HasPrefix(p.id(), c.purpose) })].exemption(), c.purpose)
	}
}

func TestABadDeclarationIsRefused(t *testing.T) {
	for want, d := range map[string]Declaration{
		"HeldCalls is 8":       {HeldCalls: 8},
		"Forwardings is -1":    {Forwardings: -1},
		"must be shorter than": {Timers: settings(map[timers.ID]time.Duration{timers.ForwardingNoReply: time.Hour})},
	} {
		_, err := purposes(d)
		assert.ErrorContains(t, err, want)
	}
}
