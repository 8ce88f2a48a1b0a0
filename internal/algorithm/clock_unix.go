//go:build unix

package algorithm

import (
	"time"

	"golang.org/x/sys/unix"
)

func threadTime() time.Duration {
	var now unix.Timespec
	if err := unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &now); err != nil {
		panic(err) // a failed run is better than one without a budget
	}
	return time.Duration(now.Nano())
}
