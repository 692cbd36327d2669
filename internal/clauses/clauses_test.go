package clauses

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func listing(t *testing.T, text string) standards {
	s, err := parse(text)
	require.NoError(t, err)
	return standards{s}
}

const heading = "standard | EN 300 392-12-12 | V1 | Call Hold\n"

func TestEveryClaimIsCitedAndEveryCitationListed(t *testing.T) {
	all, err := Load()
	require.NoError(t, err)
	assert.Len(t, all, 5)
}

func TestAClaimedClauseNeedsATransitionOrAScenario(t *testing.T) {
	all := listing(t, heading+"5.4.1.1.1 | By a row | implemented\n9.1 | By a scenario | implemented\n"+
		"9.2 | Bare | implemented\n9.3 | Bare | provisional\n9.4 | Not ours | host\n")
	_ = all.citeRows() // most rows cite what this list lacks
	require.NoError(t, all.citeScenario("s", "# Clauses: EN 300 392-12-12: 9.1\n"))
	assert.EqualError(t, all.uncited(), "EN 300 392-12-12, 9.2 is implemented, and nothing cites it\n"+
		"EN 300 392-12-12, 9.3 is provisional, and nothing cites it")
}

func TestACitationMustBeListed(t *testing.T) {
	all := listing(t, heading+"9.1 | Listed | implemented\n")
	assert.ErrorContains(t, all.citeRows(), "EN 300 392-12-12, 5.4.1.1.1 is cited and not listed")
	for text, want := range map[string]string{
		"# Clauses: EN 300 392-12-12: 9.1, 9.2": "s: EN 300 392-12-12, 9.2 is cited and not listed",
		"# Clauses: EN 300 392-12-21: 9.1":      "s: EN 300 392-12-21, 9.1 is cited and not listed",
		"# Clause 9.1":                          "s cites no clause",
	} {
		assert.EqualError(t, all.citeScenario("s", text), want)
	}
}

func TestABadListIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"":                                "it is empty",
		"9.1 | No heading | host":         "is not a line of this file",
		heading + "9.1 | Subject":         "is not a line of this file",
		heading + "9.1 | Subject | built": `clause 9.1: "built" is not one of`,
		heading + "9.1 | One | host\n9.1 | Two | host": "clause 9.1 is listed twice",
	} {
		_, err := parse(text)
		assert.ErrorContains(t, err, want)
	}
}
