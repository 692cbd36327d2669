package timers_test

import (
	"fmt"
	"time"

	"github.com/tetrasup/tetrasup/timers"
)

func ExampleSettings() {
	var settings timers.Settings
	fmt.Println(settings.Get(timers.Retention))
	fmt.Println(settings.Set(timers.Retention, 15*time.Second))
	fmt.Println(settings.Set(timers.Retention, time.Minute), settings.Get(timers.Retention))
	// Output:
	// 30s
	// timer t321: 15s is outside 15.001s to 24h0m0s
	// <nil> 1m0s
}

// Each user has a handle, and the key leads back to the user.
func ExampleQueue() {
	var queue timers.Queue
	var handles [3]timers.Handle
	var start timers.Time
	for user := range uint64(3) {
		queue.Set(&handles[user], start.Add(30*time.Second), user)
	}
	queue.Remove(&handles[0])
	queue.Set(&handles[2], start.Add(5*time.Second), 2)

	for at, user, ok := queue.First(); ok; at, user, ok = queue.First() {
		fmt.Println("user", user, "after", at.Sub(start))
		queue.Remove(&handles[user])
	}
	// Output:
	// user 2 after 5s
	// user 1 after 30s
}
