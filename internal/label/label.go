// Package label measures, wraps and escapes the text of charts and diagrams.
package label

import (
	"fmt"
	"strings"
	"unicode"
)

// Width returns how many cells of a fixed-width font the text takes.
func Width(text string) (cells int) {
	for _, r := range text {
		cells += width(r)
	}
	return cells
}

func width(r rune) int {
	switch {
	case r < 0x300:
		return 1
	case unicode.In(r, unicode.Mn, unicode.Me):
		return 0
	case r >= 0x2e80 && r <= 0xd7a3, r >= 0xf900 && r <= 0xfaff, r >= 0xff01 && r <= 0xff60, r >= 0x1f300:
		return 2 // East Asian scripts and emoji
	}
	return 1
}

// Wrap breaks text into lines of at most so many cells: at a space, else after a
// hyphen or an underscore, else anywhere.
func Wrap(text string, cells int) (lines []string) {
	for {
		used, space, joint, end := 0, 0, 0, 0
		for i, r := range text {
			if r == ' ' {
				space = i
			}
			if used += width(r); used > cells && i > 0 {
				end = i
				break
			}
			if r == '-' || r == '_' {
				joint = i + 1
			}
		}
		switch {
		case end == 0 && text == "":
			return lines
		case end == 0:
			return append(lines, text)
		case space > 0:
			end = space
		case joint > 0:
			end = joint
		}
		lines, text = append(lines, text[:end]), strings.TrimLeft(text[end:], " ")
	}
}

// Mermaid returns lines as one label. Mermaid gives most punctuation a meaning
// somewhere, so all but the harmless becomes an entity code.
func Mermaid(lines ...string) string {
	var b strings.Builder
	for i, line := range lines {
		if i > 0 {
			b.WriteString("<br>")
		}
		for _, r := range line {
			if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" -_=.,/()[]'•", r) {
				b.WriteRune(r)
			} else {
				fmt.Fprintf(&b, "#%d;", r)
			}
		}
	}
	return b.String()
}
