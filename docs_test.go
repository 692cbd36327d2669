package tetrasup_test

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func text(t *testing.T, name string) string {
	t.Helper()
	b, err := os.ReadFile(name)
	require.NoError(t, err)
	return strings.ReplaceAll(string(b), "\r\n", "\n")
}

func TestTheReadmeShowsTheExampleThatRuns(t *testing.T) {
	shown := regexp.MustCompile("(?s)```go\n(.+?)```").FindStringSubmatch(text(t, "README.md"))
	require.NotNil(t, shown)
	assert.Contains(t, strings.ReplaceAll(text(t, "example_test.go"), "\n\t", "\n"), "func Example() {\n"+shown[1]+"// Output:")
}

// anchors returns what a link into a page can name.
func anchors(page string) (names []string) {
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.+)$`).FindAllStringSubmatch(page, -1) {
		plain := regexp.MustCompile(`[^a-z0-9 _-]`).ReplaceAllString(strings.ToLower(heading[1]), "")
		names = append(names, strings.ReplaceAll(plain, " ", "-"))
	}
	return names
}

func TestEveryLinkLeadsSomewhereAndEveryPageIsLinked(t *testing.T) {
	var pages, linked []string
	require.NoError(t, fs.WalkDir(os.DirFS("docs"), ".", func(name string, _ fs.DirEntry, err error) error {
		if path.Ext(name) == ".md" {
			pages = append(pages, "docs/"+name)
		}
		return err
	}))
	for _, page := range append(pages, "README.md") {
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)#?([^):]*)\)`).FindAllStringSubmatch(text(t, page), -1) {
			target := page
			if link[1] != "" {
				target = path.Join(path.Dir(page), link[1])
				linked = append(linked, target)
			}
			if _, err := os.Stat(target); assert.NoError(t, err, "a link in %s", page) && link[2] != "" {
				assert.Contains(t, anchors(text(t, target)), link[2], "a link in %s to %s", page, target)
			}
		}
	}
	for _, page := range pages {
		assert.Contains(t, linked, page)
	}
}
