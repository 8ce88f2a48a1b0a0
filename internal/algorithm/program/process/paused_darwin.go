package process

import (
	"os"

	"golang.org/x/sys/unix"
)

// studyPaused reports whether the supervisor's parent is suspended, as by Ctrl-Z.
func studyPaused() bool {
	const stopped = 4 // SSTOP in sys/proc.h
	parent, err := unix.SysctlKinfoProc("kern.proc.pid", os.Getppid())
	return err == nil && parent.Proc.P_stat == stopped
}
