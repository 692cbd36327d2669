// Tetrasup is the command line of the TETRA supplementary services library.
// Run it with --help, or see docs/command.md.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/alecthomas/kong"
)

// commands has one field for each subcommand: a struct of its flags, in a file
// of its own, with the methods Run(*streams) error and Help() string.
type commands struct {
	Decode    decodeCommand    `cmd:"" help:"Show what the bits of PDUs say."`
	Encode    encodeCommand    `cmd:"" help:"Turn JSON lines into the bits of PDUs."`
	Play      runCommand       `cmd:"" name:"run" help:"Run a scenario on a simulated network."`
	Scenarios scenariosCommand `cmd:"" help:"List the built-in scenarios, or print one."`
	Diagram   diagramCommand   `cmd:"" help:"Draw a state machine from its transition table, or list them."`
	Soak      soakCommand      `cmd:"" help:"Run random traffic and faults, and check the invariants."`
	Explore   exploreCommand   `cmd:"" help:"Search every interleaving of a small network."`

	Version kong.VersionFlag `help:"Print the version."`
}

const description = `TETRA supplementary services: Call Hold, Call Report, CCBS, CCNR and Call Forwarding.

Examples:

	tetrasup decode --link down 010010000000000001100
	tetrasup decode --link up --json -f uplink.log | tetrasup encode
	tetrasup run hold/migration`

// The exit statuses.
const (
	statusOK     = 0
	statusFailed = 1 // a bad PDU, a failed expectation or a broken invariant
	statusUsage  = 2 // a wrong call, or a scenario that does not parse
)

// An error from Run is printed and gives statusFailed, unless it is one of these.
var errReported = errors.New("failed") // statusFailed, and the command has said why

type usageError struct{ error } // statusUsage

// streams are all that a subcommand may use of the process.
type streams struct {
	in          io.Reader
	out, errors io.Writer
}

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

// run is the whole command, and returns its exit status.
func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	answered := false // by --help or --version
	parser := kong.Must(new(commands), kong.Name("tetrasup"), kong.Description(description),
		kong.Vars{"version": version()}, kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 100}),
		kong.Writers(stdout, stderr), kong.Exit(func(int) { answered = true }))
	call, err := parser.Parse(args)
	if answered {
		return statusOK
	}
	if err != nil {
		fmt.Fprintf(stderr, "tetrasup: %v\nRun tetrasup --help for usage.\n", err)
		return statusUsage
	}
	err = call.Run(&streams{stdin, stdout, stderr})
	switch {
	case err == nil:
		return statusOK
	case !errors.Is(err, errReported):
		fmt.Fprintf(stderr, "tetrasup: %v\n", err)
	}
	if errors.As(err, new(usageError)) {
		return statusUsage
	}
	return statusFailed
}

// version is that of the module, which the go command takes from the tag or commit.
func version() string {
	info, ok := debug.ReadBuildInfo()
	if !ok || info.Main.Version == "" {
		return "tetrasup (unknown version)"
	}
	return fmt.Sprintf("tetrasup %s %s", info.Main.Version, info.GoVersion)
}
