// Loopback is a small SwMI and a small radio, which exchange CMCE PDUs over TCP on
// 127.0.0.1 with a real clock.
//
//	go run .                   a SwMI and three radios play a story
//	go run . swmi              a SwMI, which prints its port
//	go run . radio PORT SSI    a radio, with commands from standard input
//
// The PDUs of CCNR and Call Forwarding are provisional, so both ends must be ours.
// There is one SwMI, and no roaming, group or gateway: the reference host in
// package sim has those.
package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"log"
	"net"
	"os"
	"os/signal"
	"strconv"
	"time"

	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

var loopback = net.IPv4(127, 0, 0, 1)

// config is the same for the SwMI and its radios. Two timers are short, for the show.
func config() stack.Config {
	cfg := stack.Config{Forwarding: forwarding.Config{Proprietary: 63, Manufacturer: 255}}
	if err := errors.Join(cfg.Timers.Set(timers.CompletionGuard, 200*time.Millisecond), cfg.Timers.Set(timers.ForwardingNoReply, time.Second)); err != nil {
		panic(err)
	}
	return cfg
}

// listen opens a free port.
func listen() (net.Listener, int, error) {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: loopback})
	if err != nil {
		return nil, 0, err
	}
	return listener, listener.Addr().(*net.TCPAddr).Port, nil
}

func main() {
	log.SetFlags(0)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	var err error
	switch args := os.Args[1:]; {
	case len(args) == 0:
		err = play(ctx, story, os.Stdout, log.Default())
	case len(args) == 1 && args[0] == "swmi":
		err = runSwMI(ctx)
	case len(args) == 3 && args[0] == "radio":
		err = runRadio(ctx, args[1], args[2])
	default:
		err = errors.New("usage: loopback [swmi | radio PORT SSI]")
	}
	if err != nil {
		log.Fatal(err)
	}
}

func runSwMI(ctx context.Context) error {
	listener, port, err := listen()
	if err != nil {
		return err
	}
	fmt.Printf("start each radio with: go run . radio %d SSI\n", port)
	return serve(ctx, listener, config(), log.Default())
}

func runRadio(ctx context.Context, portText, ssiText string) error {
	port, badPort := strconv.ParseUint(portText, 10, 16)
	ssi, badSSI := strconv.ParseUint(ssiText, 10, 24)
	if err := errors.Join(badPort, badSSI); err != nil {
		return err
	}
	r, err := dial(ctx, int(port), pdu.SSI(ssi), config(), func(text string) { fmt.Println(text) })
	if err != nil {
		return err
	}
	fmt.Println("registered; the commands are:", commands)
	go func() {
		for input := bufio.NewScanner(os.Stdin); input.Scan(); {
			r.press(input.Text())
		}
		r.post(func() { r.hangUp(nil) })
	}()
	if <-r.ctx.Done(); ctx.Err() != nil || context.Cause(r.ctx) == context.Canceled {
		return nil
	}
	return context.Cause(r.ctx)
}
