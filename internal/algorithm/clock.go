package algorithm

import (
	"runtime"
	"time"
)

// lockClock ties the calling goroutine to its thread until unlock is called. In
// between, clock returns that thread's CPU time, if this goroutine calls it.
func lockClock() (clock func() time.Duration, unlock func()) {
	runtime.LockOSThread()
	return threadTime, runtime.UnlockOSThread
}
