package main

import (
	"context"
	"log"
	"strings"
	"testing"
	"time"
)

// plays waits for each line and never for a time, so a slow machine only slows it.
func plays(t *testing.T, script string) error {
	t.Parallel()
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	var transcript, faults strings.Builder
	err := play(ctx, script, &transcript, log.New(&faults, "", 0))
	if t.Log(&transcript); faults.Len() > 0 {
		t.Errorf("the SwMI reports: %s", &faults)
	}
	return err
}

func TestScripts(t *testing.T) {
	for name, script := range map[string]string{
		"the story": story,
		"a user who holds a call is free, and the other is busy": `
			1> call 2
			2: call 1 rings, from 1
			2> answer
			2: call 1 is connected
			2> hold
			2: hold call 1: success
			3> call 1
			3: call 2 is cleared: busy
			3: CCBS is possible for call 2
			3> call 2
			2: call 3 rings, from 3`,
		"bad commands": `
			1> call me
			1: error: call needs an SSI, of 24 bits at most
			1> dance
			1: error: the commands are: ` + commands,
	} {
		t.Run(name, func(t *testing.T) {
			if err := plays(t, script); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestAScriptThatDoesNotComeTrueFails(t *testing.T) {
	err := plays(t, "1> call 9\n1: call 1 is connected")
	if err == nil || !strings.Contains(err.Error(), `shows "call 1 is cleared: not reachable"`) {
		t.Errorf("got %v", err)
	}
}
