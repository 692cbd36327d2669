package dissect

import (
	"fmt"
	"strings"
	"unicode"
)

// Link says what kind of PDU a bit string begins with.
type Link uint8

// Values of Link.
const (
	Up      Link = iota // a CMCE PDU from an MS
	Down                // a CMCE PDU from a SwMI
	SS                  // a bare SS PDU
	ISI                 // a call unrelated ANF-ISISS PDU
	ISICall             // a call related ANF-ISISS PDU
)

var linkNames = [...]string{Up: "up", Down: "down", SS: "ss", ISI: "isi", ISICall: "isi-call"}

// String returns the link's name on the command line and in JSON.
func (l Link) String() string {
	if int(l) < len(linkNames) {
		return linkNames[l]
	}
	return fmt.Sprintf("link %d", uint8(l))
}

// MarshalText returns the form of [Link.String].
func (l Link) MarshalText() ([]byte, error) { return []byte(l.String()), nil }

// UnmarshalText accepts the form of [Link.String], in either letter case.
func (l *Link) UnmarshalText(text []byte) error {
	for i, name := range linkNames {
		if Fold(name) == Fold(string(text)) {
			*l = Link(i)
			return nil
		}
	}
	return fmt.Errorf("%.40q is not one of %s", text, strings.Join(linkNames[:], ", "))
}

// Fold returns the form in which names and meanings are compared: lower case,
// with one hyphen for each run of spaces and punctuation. "Retrieval result",
// "retrieval-result" and "RETRIEVAL_RESULT" fold alike.
func Fold(name string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune("-_,/", r)
	}), "-")
}
