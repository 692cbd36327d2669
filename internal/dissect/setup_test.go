package dissect_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/internal/dissect"
)

func TestTheFacilityOfAUSetupIsRead(t *testing.T) {
	b, err := bitio.Parse("00111 0000 1 0 00000000 0 0000 00 01 000000000000001111101010" + // U-SETUP to SSI 1002
		" 1 1 0011 00000010001" + // O-bit, M-bit, Facility of 17 bits
		" 00 010111 11000 001 0" + // same SwMI, CCNR, CCNRI, identifier 1, O-bit
		" 0")
	require.NoError(t, err)
	p, err := dissect.Decode(dissect.Up, b, dissect.Options{})
	require.NoError(t, err)
	require.Len(t, p.SS, 1)
	require.Equal(t, "CCNR IDENTIFIER", p.SS[0].Name)
}
