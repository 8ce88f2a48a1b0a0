//go:build unix

package process

import (
	"errors"
	"fmt"
	"os/exec"
	"runtime"
	"syscall"
	"time"
)

// tree is a program with everything that it starts. A supervisor has only one,
// so all its children belong to it.
type tree struct {
	leader int
	exited chan error    // gets the leader's failure, or nil
	empty  chan struct{} // closed when no child is left
	meter  meter
	// inherited is the peak memory that the system charges the leader before it runs.
	inherited int64
}

func startTree(command *exec.Cmd) (*tree, error) {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	adoptOrphans(command.SysProcAttr)
	if err := command.Start(); err != nil {
		return nil, err
	}
	t := &tree{leader: command.Process.Pid, exited: make(chan error, 1), empty: make(chan struct{}), inherited: ownPeakMemory()}
	go t.reap()
	return t, nil
}

// reap waits for every child, which adds its usage to that of this process's children.
func (t *tree) reap() {
	defer close(t.empty)
	for {
		var status syscall.WaitStatus
		switch id, err := syscall.Wait4(-1, &status, 0, nil); {
		case err != nil && !errors.Is(err, syscall.EINTR):
			return
		case id != t.leader:
		case status.Signaled():
			t.exited <- fmt.Errorf("signal: %s", status.Signal())
		case status.ExitStatus() != 0:
			t.exited <- fmt.Errorf("exit status %d", status.ExitStatus())
		default:
			t.exited <- nil
		}
	}
}

func (t *tree) measure() usage { return t.meter.measure() }

func (t *tree) askToStop() { t.signal(syscall.SIGTERM) }

func (t *tree) suspend(suspend bool) {
	if suspend {
		t.signal(syscall.SIGSTOP)
	} else {
		t.signal(syscall.SIGCONT)
	}
}

// signal reaches each process once. Any of them may just have ended.
func (t *tree) signal(signal syscall.Signal) {
	outside := outsideGroup(t.leader)
	_ = syscall.Kill(-t.leader, signal)
	for _, id := range outside {
		_ = syscall.Kill(id, signal)
	}
}

// finish kills what is left, and returns the usage of all. It gives up on a
// process that cannot be killed, such as one that runs as another user.
func (t *tree) finish() usage {
	const attempts, pause = 500, 10 * time.Millisecond
	for range attempts {
		t.signal(syscall.SIGKILL)
		select {
		case <-t.empty:
			total := resources(syscall.RUSAGE_CHILDREN)
			if total.memory <= t.inherited {
				total.memory, total.memoryBound = 0, total.memory
			}
			return total
		case <-time.After(pause):
		}
	}
	return t.measure()
}

func (*tree) close() {}

func ownCPU() time.Duration { return resources(syscall.RUSAGE_SELF).cpu }

func resources(who int) usage {
	var used syscall.Rusage
	_ = syscall.Getrusage(who, &used) // it fails only for a wrong argument
	unit := int64(1024)
	if runtime.GOOS == "darwin" {
		unit = 1
	}
	return usage{cpu: time.Duration(used.Utime.Nano() + used.Stime.Nano()), memory: unit * int64(used.Maxrss)} //nolint:unconvert // 32 bits on some systems
}
