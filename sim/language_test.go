package sim_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/internal/suite"
	"github.com/tetrasup/tetrasup/sim"
	"github.com/tetrasup/tetrasup/timers"
)

const declarations = twoSwMIs + `ms D ssi=1004 at=north
group G gssi=2001 at=north
external X number=0123456 gateway=9000 at=north
`

// spelt turns "A: display=off; A call B" into a scenario: a part with a colon adds
// options to that node's declaration.
func spelt(script string) string {
	text := declarations
	for part := range strings.SplitSeq(script, "; ") {
		if name, options, ok := strings.Cut(part, ": "); ok {
			text = regexp.MustCompile(`(?m)^\w+ `+name+` .*$`).ReplaceAllString(text, "$0 "+options)
		} else {
			text += part + "\n"
		}
	}
	return text
}

const (
	active   = "A call B as c1; B answer c1; "
	held     = active + "A hold c1; "
	busy     = "B call C as c0; C answer c0; A call B as c1; "
	queued   = busy + "A ccbs c1; "
	recalled = queued + "B clear c0; wait 15s; "
)

// Each script must pass, and must fail at an expectation without its part in braces.
var features = []string{
	// The network
	"D: {home=south}; A call D as c1; expect south receives ISI-SETUP",
	"G: {members=B,D}; A call G as c1; expect c1 active; C call D; expect C receives D-RELEASE disconnect-cause=busy",
	"north: {services=cr,cf}; " + held + "expect A receives SUPPLEMENTARY SERVICE NOT SUPPORTED",
	"north: {services=none}; A call B; expect A receives no D-FACILITY",
	"A: {services=cr}; " + held + "expect north receives no U-INFO",
	"north: {hold-interrogation=off}; A interrogate hold; expect A receives ACTION NOT SUPPORTED",
	"north: {hold-location-change=off}; " + held + "A roam; expect A receives no HOLD LOCATION CHANGE",
	"north: {hold-migration=off}; " + held + "A migrate south; expect south receives no HOLD MIGRATION",
	"A: {hold-repeat=off}; " + held + "set c1 retrieval=not-yet; A retrieve c1; wait 1m; expect north receives no HOLD RETRIEVE",
	"north: {hold-calls=1}; " + held + "A call D as c2; D answer c2; A hold c2; expect c2 active",
	"A: {hold-attempts=1}; " + active + "drop next A north; A hold c1; wait 6s; expect c1 active",
	"north: {report-acceptance=off}; " + busy + "A report c1; expect A receives no D-FACILITY",
	"north: {report-time-stamp=off}; " + busy + "A report c1; expect B receives no CR CALL REPORTING month=1",
	"north: {report-bare-notification=off}; B: display=off; " + busy + "A report c1; expect B receives CR CALL REPORTING",
	"north: {report-queue-a=1}; B off; D off; A call B as c1; A report c1; A call D as c2; A report c2; expect A receives CR CALL REPORT cause=maximum-exceeded",
	"north: {report-queue-b=1}; B off; A call B as c1; A report c1; D call B as c2; D report c2; expect D receives CR CALL REPORT cause=maximum-exceeded",
	"north: {max-reports=1}; B off; D off; A call B as c1; A report c1; A call D as c2; A report c2; expect A receives CR CALL REPORT cause=maximum-exceeded",
	"north: {max-users=1}; A forward cfu to C; B forward cfu to C; D call B as c1; expect c1 alerting B",
	"north: {queue-a=1}; " + queued + "A call C as c2; A ccbs c2; expect A receives CCBS REQUEST ACK accept-reject=rejected",
	"north: {queue-b=1}; " + queued + "D call B as c2; D ccbs c2; expect D receives CCBS REQUEST ACK accept-reject=rejected",
	"north: {queue-b=0}; " + queued + "expect A receives no CCBS REQUEST ACK accept-reject=accepted",
	"north: {completion-retention=off}; " + recalled + "B call C as c2; A accept-recall as c3; B clear c2; wait 15s; expect A receives no CCBS RECALL",
	"north: {completion-gateway=off}; A call X as c1; X reject c1; A ccbs c1; expect X receives no ISDN REQUEST",
	"north: {ccnr-ends-on-alerting=on}; A call B as c1; A ccnr c1; A clear c1; B call C as c2; C answer c2; B clear c2; wait 15s; A accept-recall as c3; A clear c3; wait 5m; expect idle",
	"north: {forward-limit=1}; B forward cfu to D; D forward cfu to C; A call B as c1; expect c1 cleared",
	"north: {forward-override=off}; B forward cfu to D; D call B as c1; expect B receives no D-SETUP",
	"north: {forward-notice=off}; B enable D; D forward cfu to C for=B; expect B receives no D-FACILITY",
	"north: {forward-reminder=off}; B forward cfu to C; B call D; expect B receives no CF NOTICE indication",
	"north: {forward-pdus=off}; B forward cfu to C; A call B as c1; expect c1 alerting B",
	"north: {forward-ccnr=on}; A call B as c1; A ccnr c1; A clear c1; B call C as c2; C answer c2; B clear c2; wait 15s; B forward cfnry to D; A accept-recall as c3; wait 40s; expect c3 alerting D",
	"north: {waiting-first=on}; B: waiting=on; B forward cfb to D; " + busy + "expect c1 alerting B",
	"north: {stage1=on}; B forward cfb to D; D call X; " + busy + "expect A receives CR CALL-INFO-RETENTION called-party-ssi=D",
	"north: {remote-status=off}; A migrate south; A forward cfnrc to D; A off; B call A as c1; expect south receives ISI-SETUP",

	// Subscribers
	"A: {subscribed=cr,ccbs}; " + held + "expect c1 active",
	active + "{set A subscribed=none}; A hold c1; expect c1 active",
	"A: subscribed=none {withdrawn=cr}; " + busy + "A report c1; expect A receives CR CALL REPORT cause=withdrawn",
	"B: {lacks=speech}; B forward cfu to C service=speech; expect B receives CF REPLY result=not-subscribed",
	"B: {unforwardable=speech,data}; B forward cfu to C; A call B as c1; expect c1 alerting B",
	"B: {barred-in=speech}; A call B as c1; expect c1 cleared",
	"{set A boc=B,C}; A call B as c1; expect c1 cleared",
	"B: {bic=A}; A call B as c1; expect c1 cleared",
	"B: {authorized=A}; A forward cfu to C for=B; D call B as c1; expect c1 alerting C",
	"B: {anonymous=on}; B forward cfu to D; A call B; expect D receives no CF FORWARDED indication last-user=B",
	"B: {display=off}; " + busy + "A report c1; expect B receives no CR CALL REPORTING",
	"B: {completable=off}; " + queued + "expect A receives no CCBS REQUEST ACK accept-reject=accepted",
	"B: {waiting=on}; " + busy + "expect c1 alerting",
	"B: authorized=A; B disable A; {set B disabled=on}; A forward cfu to C for=B; D call B as c1; expect c1 alerting C",
	"B: {unavailable=on}; B forward cfu to C; expect B receives CF REPLY result=temporarily-unavailable",
	"B: {outside=1,2}; A call B as c1 area=2; expect c1 cleared",
	"X: {outside=2}; A call X as c1 area=2; expect c1 cleared",
	"X: {special=on}; B forward cfu to X; A call B as c1; expect c1 alerting B",

	// Calls and mobility
	"{A call B}; expect B receives D-SETUP calling-party-ssi=A",
	"B call C as c0; C answer c0; {B hold c0}; A call B as c1; expect c1 alerting",
	"B forward cfu to D service=data; A call B as c1 {service=data}; expect c1 alerting D",
	"A call B {priority=3}; expect B receives D-SETUP call-priority=3",
	"A call B {area=3}; expect north receives U-SETUP area-selection=3",
	"A call B {clir=on}; expect B receives no D-SETUP calling-party-ssi=A",
	"B forward cfu to D; A call B as c1 {listening=ambience}; expect c1 alerting B",
	"B forward cfu to D; A call B as c1 {listening=discreet}; expect c1 alerting B",
	"A call C {dispatcher=authorized}; expect south receives ISI-SETUP authorized=true",
	"B off; A call B as c1 {dispatcher=awaiting}; A report c1; expect A receives CR CALL REPORT cause=interaction-not-allowed",
	"B call C; A call B as c1 {list-search=on}; A ccbs c1; expect A receives no CCBS REQUEST ACK accept-reject=accepted",
	"B forward cfu to D; X call B as c1 {forwarded=5}; expect c1 cleared",
	"B call C as c0; X isdn request ccbs to B; B clear c0; wait 15s; X call B as c1 {completing=ccbs}; B answer c1; X clear c1; wait 5m; expect idle",
	"A call B as c1; {B answer c1}; expect c1 active",
	"A call B as c1; {B reject c1}; expect A receives D-RELEASE disconnect-cause=busy",
	"A call B as c1; B reject c1 {cause=11}; expect A receives D-RELEASE disconnect-cause=11",
	active + "{A clear c1}; expect c1 cleared",
	active + "A clear c1 {cause=5}; expect B receives D-RELEASE disconnect-cause=5",
	active + "{B off}; expect c1 cleared",
	"B off; {B on}; A call B as c1; expect c1 alerting",
	"{B vanish}; A call B as c1; wait 9s; expect A receives no D-RELEASE; wait 1s; expect c1 cleared",
	held + "{A roam}; expect A receives HOLD LOCATION CHANGE",
	active + "{A migrate south}; expect c1 active; A clear c1; expect south receives U-DISCONNECT",
	"A call B as c1; {A migrate south}; expect c1 cleared",

	// The services
	active + "{A hold c1}; expect c1 held by A",
	"A call X as c1; X answer c1; {X hold c1}; expect c1 held by X; X retrieve c1; expect c1 active",
	held + "{A retrieve c1}; expect c1 active",
	held + "A retrieve c1 {transmit=on}; expect north receives U-TX DEMAND",
	held + "{A interrogate hold}; expect A receives HOLD INTERROGATE ACK",
	held + "{B clear c1}; A retrieve c1; expect A receives HOLD RETRIEVE confirm; expect north receives no U-INFO",
	held + "{set c1 retrieval=not-yet}; A retrieve c1; expect c1 held; set c1 retrieval=possible; wait 1m; expect c1 active",
	held + "{set c1 retrieval=congested}; A retrieve c1; expect A receives HOLD RETRIEVE ACK retrieval-failure-cause=congestion",
	held + "{set c1 retrieval=impossible}; A retrieve c1; expect c1 cleared",
	held + "{set c1 grant=queued}; A retrieve c1 transmit=on; expect A receives D-TX GRANTED transmission-grant=2",
	held + "{set c1 grant=not-granted}; A retrieve c1 transmit=on; expect A receives D-TX GRANTED transmission-grant=1",
	held + "{set c1 relocation=keep}; A roam; A retrieve c1; expect north receives U-INFO call-identifier=1",
	held + "{set c1 relocation=lose}; A roam; expect c1 cleared",
	held + "{set c1 relocation=never}; A roam; expect A receives no HOLD LOCATION CHANGE",
	held + "set c1 relocation=renumber {relocation-delay=2s}; A roam; wait 2s; expect A receives HOLD LOCATION CHANGE",
	busy + "{A report c1}; expect B receives CR CALL REPORTING",
	"B off; A call B as c1; A report c1 {validity=10m}; wait 11m; expect idle",
	"B off; A call B as c1; A report c1 {validity=0}; wait 2m; expect idle",
	"B off; A call B as c1; A report c1 {validity=infinite}; wait 2d; B on; expect B receives CR CALL REPORTING",
	busy + "A report c1 {cri=5}; expect north receives U-FACILITY cri=5",
	busy + "A report c1 {called=D}; expect B receives no CR CALL REPORTING",
	busy + "{A ccbs c1}; expect A receives CCBS REQUEST ACK accept-reject=accepted",
	"A call B as c1; {A ccnr c1}; expect A receives CCNR REQUEST ACK accept-reject=accepted",
	recalled + "{A accept-recall as c2}; expect B receives D-SETUP",
	recalled + "A accept-recall {ccbs 2} as c2; expect B receives no D-SETUP",
	queued + "{A cancel ccbs 1}; wait 2m; B clear c0; expect idle",
	queued + "{A cancel ccbs last}; wait 2m; B clear c0; expect idle",
	queued + "{A cancel ccbs all}; wait 2m; B clear c0; expect idle",
	queued + "{A list ccbs}; expect A receives CCBS LIST confirm called=B",
	queued + "A list ccbs {format=identifiers}; expect north receives U-FACILITY list-request=identifiers",
	queued + "A list ccnr {format=number}; expect north receives U-FACILITY list-request=number",
	"B call C; X isdn request ccbs to B {id=3}; expect X receives ISDN ACCEPT id=3",
	"B call C; X isdn request ccbs to B {retain=off}; expect X receives ISDN ACCEPT retain=false",
	"B call C as c0; X isdn request ccbs to B; {X isdn cancel ccbs to B}; B clear c0; wait 15s; expect X receives no ISDN FREE",
	"B call C as c0; X isdn request ccbs to B; B clear c0; wait 15s; X isdn suspend ccbs to B; {X isdn resume ccbs to B}; wait 15s; expect X receives ISDN FREE",
	"A call X as c1; X reject c1; A ccbs c1; X isdn accept ccbs from A; {X isdn free ccbs from A}; expect A receives CCBS RECALL",
	"A call X as c1; X reject c1; A ccbs c1; X isdn reject ccbs from A {cause=8}; expect A receives CCBS REQUEST ACK reject-cause=short-term-denial",
	"{B forward cfu to C}; A call B as c1; C answer c1; expect c1 connects A C",
	"{B forward cfb to D}; " + busy + "expect c1 alerting D",
	"{B forward cfnry to D}; A call B as c1; expect c1 alerting B; wait 40s; expect c1 alerting D",
	"{B forward cfnrc to D}; B off; A call B as c1; expect c1 alerting D",
	"B forward cfu to C {service=sds}; A call B as c1; expect c1 alerting B; A sds B; expect C receives D-SDS-DATA",
	"B forward cfu to C; {B unforward cfu}; A call B as c1; expect c1 alerting B",
	"B forward cfu to C; B enable D; D unforward cfu {for=B}; A call B as c1; expect c1 alerting B",
	"B forward cfu to C; B enable D; D interrogate cf {for=B}; expect D receives CF MANAGE confirm served=B to=C",
	"{B enable D}; D forward cfu to C for=B; A call B as c1; expect c1 alerting C",
	"B enable D; {B disable D}; D forward cfu to C for=B; A call B as c1; expect c1 alerting B",
	"B forward cfu to C; C list forwarders {for=D}; expect C receives CF MANAGE confirm user=B",
	"A forward cfu to D; B forward cfu to D; D list forwarders {after=A}; expect D receives CF MANAGE confirm users=1 user=B",
	"B forward cfu to C {via=host}; expect north receives no U-FACILITY; A call B as c1; expect c1 alerting C",
	"north forward cfu to C for=B {permanent=on}; B unforward cfu; A call B as c1; expect c1 alerting C",
	"B forward cfu to C; A sds B {report=on}; expect B receives D-SDS-DATA",

	// Raw PDUs, faults and time
	active + "{A send " + holdInvoke + "}; expect c1 held",
	active + "{A send 0x28002a603830e0/53}; expect c1 held",
	active + "{north send to A 00110 00000000000001 00001 0}; expect A receives D-RELEASE call-identifier=c1",
	"G: members=A; " + active + "north send to A 00110 00000000000001 00001 0 {group=G}; A clear c1; expect c1 cleared",
	"{north send to south 1}; expect south receives FAULT",
	active + "{drop next north A}; A hold c1; expect A receives no D-INFO; wait 5s; expect A receives HOLD INVOKE ACK",
	"drop next north A {D-ALERT}; A call B; expect A receives D-CALL PROCEEDING; expect A receives no D-ALERT",
	"drop next north A D-RELEASE {disconnect-cause=5}; " + active + "B clear c1; expect A receives D-RELEASE",
	"drop next north A; {drop next north A}; A call B; expect A receives no D-ALERT; expect A receives D-FACILITY",
	active + "{duplicate next A north}; A hold c1; expect north receives exactly 2 HOLD INVOKE",
	active + "{delay next A north 3s}; A hold c1; wait 2999ms; expect c1 active; wait 1ms; expect c1 held",
	active + "{corrupt next A north 17}; A hold c1; expect north receives U-INFO call-identifier=3",
	active + "{A hold c1}; restart north; restart A; expect A receives HOLD INVOKE ACK; A retrieve c1; expect c1 active",
	held + "wait 5h59m59.5s; expect c1 held; {wait 0.5s}; expect c1 cleared",
	"north: {call-setup=40s}; A call B as c1; wait 40s; expect c1 cleared",
	"north: {t321=1m}; " + busy + "wait 50s; A report c1; expect B receives CR CALL REPORTING",
}

func TestEachStatementAndOptionDoesWhatItSays(t *testing.T) {
	braces := regexp.MustCompile(`\{(.*)\}`)
	for _, script := range features {
		with := spelt(braces.ReplaceAllString(script, "$1"))
		_, err := suite.Run("with", with)
		assert.NoError(t, err, script)
		_, err = suite.Run("with", strings.ToUpper(with))
		assert.NoError(t, err, "in upper case: %s", script)

		_, err = suite.Run("without", spelt(braces.ReplaceAllString(script, "")))
		var failed *sim.Error
		if assert.ErrorAs(t, err, &failed, script) {
			assert.True(t, strings.HasPrefix(failed.Text, "expect "), "%s: %v", script, err)
		}
	}
}

func TestEachTimerIsAnOption(t *testing.T) {
	for _, id := range timers.All() {
		_, err := sim.Parse("test", strings.NewReader("swmi north mni=901-1 "+id.String()+"="+new(timers.Settings).Get(id).String()))
		require.NoError(t, err)
	}
}
