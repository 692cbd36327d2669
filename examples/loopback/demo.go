package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"strings"
	"sync"
	"time"

	"github.com/tetrasup/tetrasup/pdu"
)

// In a script, "SSI> text" is a command and "SSI: text" the next line that the
// radio must show.
const story = `
# Call Hold
1> call 2
2: call 1 rings, from 1
1: call 1 alerts
1: CCNR is possible for call 1
2> answer
2: call 1 is connected
1: call 1 is connected
1> hold
1: hold call 1: success
2: call 1 is held by the other party
1> retrieve
1: retrieve call 1: success
2: call 1 is retrieved by the other party
1> clear
1: call 1 is cleared: user requested
2: call 1 is cleared: user requested

# CCNR: the recall comes when 2 has used the radio, and t6 has run out
1> call 2
2: call 2 rings, from 1
1: call 2 alerts
1: CCNR is possible for call 2
1> ccnr
1: CCNR request 1: accepted
1> clear
1: call 2 is cleared: user requested
2: call 2 is cleared: user requested
2> call 9
2: call 3 is cleared: not reachable
1: CCNR recall: 2 is free
1> accept
2: call 4 rings, from 1
1: call 4 alerts
2> answer
2: call 4 is connected
1: call 4 is connected
1: CCNR request 1 has ended: normal
2> clear
2: call 4 is cleared: user requested
1: call 4 is cleared: user requested

# Call Forwarding: the call moves on when no-reply has run out
2> forward 3
2: forward on no reply: accepted
1> call 2
2: call 5 rings, from 1
1: call 5 alerts
1: CCNR is possible for call 5
2: call 5 is cleared: SS-specific
1: call 5 is being forwarded
3: call 5 was forwarded here
3: call 5 rings, from 1
1: call 5 alerts
3> answer
3: call 5 is connected
1: call 5 is connected
`

// play runs a SwMI and the radios of a script, each on its own goroutine and
// socket, and writes each line as it comes true.
func play(ctx context.Context, script string, out io.Writer, logger *log.Logger) error {
	ctx, stop := context.WithCancelCause(ctx)
	var swmi sync.WaitGroup
	defer swmi.Wait()
	defer stop(nil)
	listener, port, err := listen()
	if err != nil {
		return err
	}
	swmi.Go(func() { stop(serve(ctx, listener, config(), logger)) })

	radios, displays := map[pdu.SSI]*radio{}, map[pdu.SSI]chan string{}
	for ssi := pdu.SSI(1); ssi <= 3; ssi++ {
		display := make(chan string, 100)
		displays[ssi] = display
		if radios[ssi], err = dial(ctx, port, ssi, config(), func(text string) { display <- text }); err != nil {
			return err
		}
	}
	start := time.Now()
	for line := range strings.Lines(script) {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			fmt.Fprintln(out, line)
			continue
		}
		if ssi, text := pdu.SSI(line[0]-'0'), line[3:]; line[1] == '>' {
			radios[ssi].press(text)
		} else {
			select {
			case shown := <-displays[ssi]:
				if shown != text {
					return fmt.Errorf("radio %d shows %q, not %q", ssi, shown, text)
				}
			case <-ctx.Done():
				return fmt.Errorf("waiting for %q: %w", line, context.Cause(ctx))
			}
		}
		fmt.Fprintf(out, "%6.3f s  %s\n", time.Since(start).Seconds(), line)
	}
	return nil
}
