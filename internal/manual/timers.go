package main

import (
	"cmp"
	"fmt"
	"time"

	"github.com/tetrasup/tetrasup/timers"
)

func writeTimers() error {
	var p page
	p.WriteString(`# Timers

Set one with ` + "`Config.Timers.Set`" + `, or in a [scenario](scenarios.md) by its name, as in ` + "`t321=45s`" + `. A value
outside its range is refused. A timer marked ours is in no standard: it is there so that a lost
message leaves nothing waiting for ever.

The texts that we have give only the minima of the five MS timers of Call Hold, the maximum of
Tloc_change, the minimum of T321 and the validity periods of Call Report. Every other bound, and
every default, is ours.

Where one side guards against the silence of the other, it runs the other's timer plus ` + "`margin`" + `.
So give a radio, and each SwMI, the values that its network uses.

`)
	p.table("Name", "While it runs", "Default", "Range", "Source")
	for _, id := range timers.All() {
		t := id.Info()
		p.row("`"+t.Name+"`", t.Purpose, duration(t.Default), duration(t.Min)+" to "+duration(t.Max), cmp.Or(t.Clause, "ours"))
	}
	return p.save("docs/timers.md")
}

func duration(d time.Duration) string {
	for _, unit := range []struct {
		size time.Duration
		name string
	}{{24 * time.Hour, "d"}, {time.Hour, "h"}, {time.Minute, "min"}} {
		if d%unit.size == 0 {
			return fmt.Sprint(int64(d/unit.size), " ", unit.name)
		}
	}
	return fmt.Sprint(d.Seconds(), " s")
}
