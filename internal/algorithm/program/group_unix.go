//go:build unix && !linux

package program

import (
	"os"
	"os/exec"
	"syscall"
	"time"
)

// group is a program's process group. These systems tell its CPU time only once
// it has ended, so until then the limit on wall time is what stops it.
type group struct{ leader int }

func startGroup(command *exec.Cmd) (*group, error) {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := command.Start(); err != nil {
		return nil, err
	}
	return &group{command.Process.Pid}, nil
}

func (g *group) cpu(ended *os.ProcessState) time.Duration { return usage(ended) }

func (g *group) kill() { _ = syscall.Kill(-g.leader, syscall.SIGKILL) } // none may be left

func (g *group) close() {}
