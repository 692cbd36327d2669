// Package label measures, wraps and escapes the text of charts and diagrams.
package label

import (
	"cmp"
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

// Cut takes a line of at most so many cells from the text. It breaks at a space,
// else after a hyphen or an underscore, else anywhere.
func Cut(text string, cells int) (line, rest string) {
	var used, space, joint int
	for i, r := range text {
		if r == ' ' {
			space = i
		}
		if used += width(r); used > cells && i > 0 {
			end := cmp.Or(space, joint, i)
			return text[:end], strings.TrimLeft(text[end:], " ")
		}
		if r == '-' || r == '_' {
			joint = i + 1
		}
	}
	return text, ""
}

// Wrap cuts all of the text into lines.
func Wrap(text string, cells int) (lines []string) {
	for text != "" {
		var line string
		line, text = Cut(text, cells)
		lines = append(lines, line)
	}
	return lines
}

// Mermaid returns lines as one label. Mermaid gives most punctuation a meaning
// somewhere, so all but the harmless becomes an entity code.
func Mermaid(lines ...string) string {
	var b strings.Builder
	for i, line := range lines {
		if i > 0 {
			b.WriteString("<br>")
		}
		var last rune
		for _, r := range line {
			// An underscore that begins a word would begin Markdown's emphasis.
			if isWord(r) || r == '_' && isWord(last) || strings.ContainsRune(" -=.,/()[]'•", r) {
				b.WriteRune(r)
			} else {
				fmt.Fprintf(&b, "#%d;", r)
			}
			last = r
		}
	}
	return b.String()
}

func isWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
