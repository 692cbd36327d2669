package entity_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/pdu"
)

func TestEachServiceStandsForItsSSTypeAlone(t *testing.T) {
	types := map[pdu.SSType]entity.Services{2: entity.CallReport, 4: entity.Forwarding, 12: entity.Hold, 13: entity.CCBS, 23: entity.CCNR}
	for set := range entity.AllServices + 1 {
		for ss := range pdu.SSType(64) {
			assert.Equal(t, set&types[ss] != 0, set.Has(ss), "%05b, %v", set, ss)
		}
	}
}

func TestAreaZeroAndAreasTooWideAreInNoSet(t *testing.T) {
	all, third := ^entity.Areas(0), entity.Areas(1<<3)
	for area := range pdu.Area(40) {
		assert.Equal(t, area >= 1 && area <= 15, all.Has(area), area)
		assert.Equal(t, area == 3, third.Has(area), area)
	}
}

func TestOnlyAReachableUserWhoIsNotBusyIsFree(t *testing.T) {
	assert.True(t, entity.Presence{Reachable: true}.Free())
	assert.False(t, entity.Presence{Reachable: true, Busy: true}.Free())
	assert.False(t, entity.Presence{}.Free())
}

// The circuit mode type is the first three bits, and 0 is speech.
func TestTheMediumFollowsTheCircuitMode(t *testing.T) {
	for basic := range 256 {
		want := entity.Data
		if basic>>5 == 0 {
			want = entity.Speech
		}
		assert.Equal(t, want, entity.MediumOf(pdu.BasicService(basic)), "%08b", basic)
	}
}

func TestValuesPrintInWords(t *testing.T) {
	assert.Equal(t, "home redirect ISI problem ignored", fmt.Sprint(entity.Home, entity.Redirect, entity.ISIProblem, entity.Ignored))
	assert.Contains(t, entity.Role(9).String(), "9")
}
