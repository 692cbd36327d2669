package tetrasup

import (
	"embed"
	"io/fs"
)

//go:embed testdata/scenarios/*/*.scenario
var embedded embed.FS

// Scenarios returns the project's scenarios, under names such as
// "hold/migration.scenario". Package sim runs them.
func Scenarios() fs.FS {
	scenarios, _ := fs.Sub(embedded, "testdata/scenarios") // it fails only for a malformed name
	return scenarios
}
