package label_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/tetrasup/tetrasup/internal/label"
)

func TestWidth(t *testing.T) {
	for text, want := range map[string]int{"": 0, "north": 5, "Sør": 3, "e\u0301": 1, "Север": 5, "東京": 4, "🚒": 2} {
		assert.Equal(t, want, label.Width(text), text)
	}
}

func TestWrap(t *testing.T) {
	for text, want := range map[string][]string{
		"":             nil,
		"a b c d":      {"a b c d"},
		"one two four": {"one two", "four"},
		"a b-c defg":   {"a b-c", "defg"},
		"call_on_hold": {"call_", "on_hold"},
		"0101010101":   {"0101010", "101"},
		"東京東京東":        {"東京東", "京東"},
	} {
		assert.Equal(t, want, label.Wrap(text, 7), text)
	}
	assert.Equal(t, []string{"東", "京"}, label.Wrap("東京", 0), "a line always takes something")
}

func TestMermaid(t *testing.T) {
	assert.Equal(t, "Sør call_on_hold (a=1)<br>#60;b#62;#35;#59;#58;#34; #95;a_", label.Mermaid("Sør call_on_hold (a=1)", `<b>#;:" _a_`))
}
