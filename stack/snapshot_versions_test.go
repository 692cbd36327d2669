package stack_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

var rewrite = flag.Bool("rewrite-unreleased-version", false, "write the files of the current snapshot version, which no release may have yet")

func keptPath(version int, name string) string {
	return filepath.Join("testdata", fmt.Sprint("v", version), name)
}

func kept(t *testing.T, version int, name string) []byte {
	b, err := os.ReadFile(keptPath(version, name))
	require.NoError(t, err)
	return b
}

// everyRule has each rule that a user can have, each to a target of its own.
func everyRule() (rules []forwarding.Rule) {
	for _, kind := range []forwarding.Kind{forwarding.CFU, forwarding.CFB, forwarding.CFNRy, forwarding.CFNRc} {
		for _, scope := range []forwarding.Scope{forwarding.Speech, forwarding.Data, forwarding.ShortData} {
			if kind == forwarding.CFU || scope != forwarding.ShortData {
				rules = append(rules, forwarding.Rule{Kind: kind, Scope: scope, To: forwarding.Target{TSI: subscriber(1 + len(rules))}})
			}
		}
	}
	return rules
}

func manage(request forwarding.Request) *forwarding.Manage {
	request.Served = subscriber(0)
	return &forwarding.Manage{By: request.Served, Request: request}
}

func writeCurrentVersion(t *testing.T) {
	swmi := swmiKind.full(t)
	for _, rule := range everyRule() {
		swmi.step(manage(forwarding.Request{Kind: rule.Kind, Scope: rule.Scope, To: rule.To}))
	}
	swmi.step(manage(forwarding.Request{Operation: forwarding.Enable, User: ann}))
	require.NoError(t, os.MkdirAll(keptPath(stack.Version, ""), 0o777))
	for name, b := range map[string][]byte{"schema.txt": []byte(currentSchema(t)),
		"swmi.snapshot": swmi.saved(), "ms.snapshot": msKind.full(t).saved(), "transfer.snapshot": transferred(t).State} {
		require.NoError(t, os.WriteFile(keptPath(stack.Version, name), b, 0o666))
	}
}

func TestWhatIsStoredChangesOnlyWithTheVersion(t *testing.T) {
	if *rewrite {
		writeCurrentVersion(t)
	}
	require.Equal(t, string(kept(t, stack.Version, "schema.txt")), currentSchema(t),
		"Snapshots that hosts hold would be misread. Add a version, as docs/snapshots.md says. If no release has this one:\n"+
			"go test ./stack -run TestWhatIsStored -rewrite-unreleased-version")
}

func TestTheKeptFilesAreWrittenAgainByteForByte(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		r, file := k.rig(t, ownPDUs), kept(t, stack.Version, k.name+".snapshot")
		require.NoError(t, r.restore(file))
		assert.Equal(t, file, r.saved())
	})
	r, file := swmiRig(t, ownPDUs), kept(t, stack.Version, "transfer.snapshot")
	r.step(&stack.Transfer{From: yonder, To: here, User: ann, State: file})
	r.where[ann] = entity.Presence{SwMI: yonder, Reachable: true}
	assert.Equal(t, file, only[*stack.Transfer](r.step(&entity.Migrated{User: ann, To: yonder}))[0].State)
}

// eachVersion runs a test on a node that is restored from the file of each version.
func (k kind) eachVersion(t *testing.T, test func(*testing.T, *rig)) {
	for version := 1; version <= stack.Version; version++ {
		t.Run(fmt.Sprint("version ", version), func(t *testing.T) {
			r := k.rig(t, ownPDUs)
			require.NoError(t, r.restore(kept(t, version, k.name+".snapshot")))
			test(t, r)
		})
	}
}

func TestEachVersionGoesOnAsTheNodeThatWroteIt(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		k.eachVersion(t, func(t *testing.T, r *rig) {
			original := k.full(t)
			assert.Equal(t, allSpelled(original.step(k.sequel()...)), allSpelled(r.step(k.sequel()...)))
			assert.Equal(t, allSpelled(original.settle()), allSpelled(r.settle()))
		})
	})
}

func TestEachVersionOfASwMIKeepsItsPromises(t *testing.T) {
	swmiKind.eachVersion(t, func(t *testing.T, r *rig) {
		assert.Equal(t, stack.Usage{Users: 7, Timers: 6, Reports: 2}, r.usage())

		reply := only[*forwarding.Managed](r.step(manage(forwarding.Request{Operation: forwarding.Interrogate})))[0].Reply
		assert.Equal(t, everyRule(), reply.Rules)
		assert.Equal(t, []forwarding.Grantee{{User: ann, Enabled: true}}, reply.Grantees)

		assert.Contains(t, r.step(uInfo(ann, localCall, sameSwMI+bare(pdu.HOLD, 14))), &hold.Channel{User: ann, Call: localCall})

		r.where[off] = entity.Presence{SwMI: here, Reachable: true}
		report := only[*stack.Downlink](r.step(&entity.Registered{User: off}))
		require.Len(t, report, 1)
		r.step(&entity.Acknowledged{User: off, Receipt: report[0].Receipt})
		assert.Equal(t, 1, r.usage().Reports)

		noReply := r.now.Add(20 * time.Second)
		assert.Empty(t, only[*entity.Verdict](r.Expire(noReply-1, nil)))
		verdicts := only[*entity.Verdict](r.Expire(noReply, nil))
		require.Len(t, verdicts, 1)
		assert.Equal(t, []any{entity.Redirect, offered.ID, away}, []any{verdicts[0].Action, verdicts[0].ID, verdicts[0].Call.Called.TSI})

		assert.Contains(t, r.settle(), &completion.Progress{User: ann, Service: pdu.CCBS, ID: 1, Stage: completion.Expired})
	})
}

func TestEachVersionOfAnMSKeepsItsPromises(t *testing.T) {
	msKind.eachVersion(t, func(t *testing.T, r *rig) {
		effects := r.step(msSequel()...)
		assert.Contains(t, effects, &hold.ClearedIndication{Call: remoteCall})
		assert.Contains(t, effects, &completion.InvokeConfirm{Service: pdu.CCNR, Call: noCall, ID: 1})
		assert.Contains(t, effects, &completion.RecallIndication{Service: pdu.CCBS, ID: 1, Terms: entity.Terms{Called: pdu.Party{TSI: remote}}})
		assert.EqualValues(t, 77, only[*forwarding.ManageConfirm](effects)[0].Handle)
		assert.Empty(t, only[*hold.RetrieveConfirm](effects), "the retrieval was refused")
		assert.Empty(t, only[*callreport.ReportIndication](effects), "the report was refused")
	})
}

func TestEachVersionOfATransferIsTaken(t *testing.T) {
	for version := 1; version <= stack.Version; version++ {
		r := swmiRig(t, ownPDUs)
		r.step(&stack.Transfer{From: yonder, To: here, User: ann, State: kept(t, version, "transfer.snapshot")})
		assert.Contains(t, r.settle(), &completion.Progress{User: ann, Service: pdu.CCBS, ID: 1, Stage: completion.Expired})
		assert.Equal(t, 50*time.Minute, r.now.Sub(epoch))
	}
}
