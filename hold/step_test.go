package hold_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/internal/seeded"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/timers"
)

func TestConfigRefusesValuesOutOfRange(t *testing.T) {
	for _, cfg := range []hold.Config{{}, {MaxCalls: 1, Attempts: 1}, {MaxCalls: 7, Attempts: 100}} {
		assert.NoError(t, cfg.Validate())
	}
	for want, cfg := range map[string]hold.Config{
		"MaxCalls is 8": {MaxCalls: 8}, "MaxCalls is -1": {MaxCalls: -1}, "Attempts is 101": {Attempts: 101}, "Attempts is -1": {Attempts: -1},
	} {
		assert.ErrorContains(t, cfg.Validate(), want)
	}
}

func TestAStoppedOrRestartedTimerChangesNothing(t *testing.T) {
	ms := msHolding(t, new([]entity.Effect), 1)
	ms.step(&entity.Roamed{}, noCarrier)
	ms.wait(6 * time.Second)
	ms.step(&entity.Roamed{}, noCarrier)
	ms.wait(6 * time.Second)
	ms.inert(&entity.Expiry{Timer: timers.HoldInvocation}, noCarrier)
	ms.inert(&entity.Expiry{Timer: timers.HoldRoamingChange}, noCarrier)

	swmi := swmiHolding(t, new([]entity.Effect), 1)
	swmi.step(&entity.Roamed{}, about(0))
	swmi.step(&hold.Relocated{User: userA, Call: 1, New: 1}, about(1))
	swmi.wait(5 * time.Hour)
	swmi.step(&hold.Retrieve{}, about(1))
	swmi.step(&hold.Invoke{}, about(1))
	swmi.wait(2 * time.Hour)
	swmi.inert(&entity.Expiry{Timer: timers.HoldLocationChange}, about(0))
	swmi.inert(&entity.Expiry{Timer: timers.HoldLimit}, about(0))
}

func upTo[V ~uint8 | ~uint16 | ~uint32](t *rapid.T, most V) V {
	return V(rapid.IntRange(0, int(most)).Draw(t, "value"))
}

func oneOf(t *rapid.T, events ...entity.Event) entity.Event {
	return events[rapid.IntRange(0, len(events)-1).Draw(t, "event")]
}

func anyConfig(t *rapid.T) hold.Config {
	rarely := func() bool { return upTo[uint8](t, 7) == 7 }
	return hold.Config{MaxCalls: int(upTo[uint8](t, 7)), Attempts: int(upTo[uint8](t, 3)), NoLocationChange: rarely(), NoMigration: rarely(), NoRepeat: rarely()}
}

// The rig also checks each state, and that each step leaves the old one valid.
func TestWhateverHappensSilenceBringsAnMSToIdle(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		r := &msRig{t: t, cfg: anyConfig(t), log: new([]entity.Effect)}
		for range 100 {
			call, other, result := upTo[pdu.CallID](t, 9), upTo[pdu.CallID](t, 9), upTo(t, hold.Successful)
			e := oneOf(t, &hold.InvokeRequest{Call: call}, invokeAck, &hold.RetrieveRequest{Call: call}, &hold.InvokeAck{Result: result},
				&hold.RetrieveAck{Result: result, Cause: upTo[hold.RetrievalCause](t, 7)}, &entity.Roamed{}, &entity.Migrated{To: south},
				&hold.LocationChange{Changed: renaming(call, other, other, upTo[pdu.CallID](t, 9))}, &hold.LocationChange{Lost: []pdu.CallID{call}},
				&entity.CallCleared{Call: call}, &entity.Rejected{}, &hold.InterrogateRequest{}, nil)
			if e == nil {
				r.expire(noCarrier)
			} else {
				r.step(e, hold.MSFacts{Via: upTo(t, entity.ViaDisconnect), Call: call})
			}
		}
		for expiries := 0; r.expire(noCarrier); expiries++ {
			require.Less(t, expiries, 100)
		}
	})
}

func TestWhateverHappensSilenceBringsASwMIToIdle(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		r := &swmiRig{t: t, cfg: anyConfig(t), log: new([]entity.Effect)}
		for range 100 {
			call, other := upTo[pdu.CallID](t, 9), upTo[pdu.CallID](t, 9)
			facts := arriving(call, other)
			facts.Signal.Path = upTo(t, hold.OnPath)
			e := oneOf(t, &hold.Invoke{}, &hold.Migration{Calls: upTo[hold.Count](t, 7)}, &hold.Relocated{Call: call, New: other}, &hold.Retrieve{},
				&entity.Roamed{}, &entity.Migrated{To: south}, &hold.MigrationAck{}, signal(upTo(t, hold.Refusal), south, call),
				&entity.Released{Leg: entity.Leg{ID: call}}, &hold.Interrogate{}, nil)
			if e == nil {
				r.expire(facts)
			} else {
				r.step(e, facts)
			}
		}
		for expiries := 0; r.expire(hold.SwMIFacts{}); expiries++ {
			require.Less(t, expiries, 100)
		}
		require.Zero(t, r.state)
		for _, e := range *r.log {
			if send, ok := e.(*entity.Send); ok {
				require.NoError(t, send.PDU.Encode(new(bitio.Writer)))
			}
		}
	})
}
