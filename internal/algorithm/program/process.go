package program

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"time"
)

const (
	pollInterval = 25 * time.Millisecond
	// A program that stops at its budget still needs a moment to print.
	graceShare, leastGrace = 10, 100 * time.Millisecond
	// Wall time leaves room for a busy machine, and ends a program that hangs.
	wallFactor, leastWall = 3, 2 * time.Second

	maxStderr, stderrKept = 100 << 20, 600
)

// WallLimit returns the wall time after which a program with that budget of CPU
// time is taken to hang.
func WallLimit(budget time.Duration) time.Duration { return wallFactor*min(budget, 1<<60) + leastWall }

// ending is how a program ended.
type ending struct {
	stdout  []byte
	stderr  string // its last lines
	cpu     time.Duration
	stopped string // why it was stopped at a limit, if it was
	failure error
}

func (p *Program) run(ctx context.Context, stdin []byte, budget time.Duration, maxStdout int) (end ending) {
	path, err := p.executable()
	if err != nil {
		return ending{failure: err}
	}
	command := exec.Command(path, p.settings.Command[1:]...)
	command.Dir = p.settings.Folder
	if self, err := os.Executable(); err == nil {
		command.Env = append(command.Environ(), "AGVSHOP="+self)
	}
	// Pipes of our own, so that a child left behind cannot hold up Wait.
	var ours, theirs [3]*os.File
	defer func() { closeAll(ours) }()
	theirs[0], ours[0], err = os.Pipe()
	for i := 1; i < 3 && err == nil; i++ {
		ours[i], theirs[i], err = os.Pipe()
	}
	var members *group
	if err == nil {
		command.Stdin, command.Stdout, command.Stderr = theirs[0], theirs[1], theirs[2]
		members, err = startGroup(command)
	}
	if closeAll(theirs); err != nil {
		return ending{failure: fmt.Errorf("it did not start: %w", err)}
	}

	ctx, abort := context.WithCancel(ctx)
	defer abort()
	go func() {
		_, _ = ours[0].Write(stdin) // a program need not read it
		_ = ours[0].Close()
	}()
	stdout, stderr := capture{keep: maxStdout, most: maxStdout}, capture{keep: stderrKept, most: maxStderr}
	var readers sync.WaitGroup
	readers.Go(func() { stdout.drain(ours[1], "output", abort) })
	readers.Go(func() { stderr.drain(ours[2], "error", abort) })

	end = supervise(ctx, command, members, budget)
	for _, pipe := range ours[1:] {
		_ = pipe.SetReadDeadline(time.Now().Add(leastWall)) // for a child that left the group; not on every system
	}
	readers.Wait()
	end.stdout, end.stderr = stdout.tail, strings.TrimSpace(strings.ToValidUTF8(string(stderr.tail), ""))
	end.failure = cmp.Or(stdout.flooded, stderr.flooded, end.failure)
	return end
}

// supervise waits for the program to end or reach a limit, and leaves nothing
// of its group running.
func supervise(ctx context.Context, command *exec.Cmd, members *group, budget time.Duration) (end ending) {
	exited := make(chan error, 1)
	go func() { exited <- command.Wait() }()
	wallLimit := WallLimit(budget)
	deadline, ticks := time.Now().Add(wallLimit), time.Tick(pollInterval)
	for running := true; running; {
		select {
		case err := <-exited:
			if running = false; err != nil && end.stopped == "" {
				end.failure = fmt.Errorf("it ended with %w", err)
			}
		case <-ticks:
			switch end.cpu = max(end.cpu, members.cpu(nil)); {
			case ctx.Err() != nil:
				end.stopped = "it was interrupted"
			case end.cpu-budget > max(budget/graceShare, leastGrace):
				end.stopped = "it was stopped at its CPU budget"
			case time.Now().After(deadline):
				end.stopped = fmt.Sprintf("it was stopped after %s of wall time", wallLimit)
			}
			if end.stopped != "" {
				members.kill()
			}
		}
	}
	end.cpu = max(end.cpu, members.cpu(command.ProcessState))
	members.kill()
	members.close()
	return end
}

// capture keeps the end of a stream, and gives up on one that never ends.
type capture struct {
	keep, most int
	tail       []byte
	flooded    error
}

func (c *capture) Write(chunk []byte) (int, error) {
	c.tail = append(c.tail, chunk[max(0, len(chunk)-c.keep):]...)
	c.tail = c.tail[max(0, len(c.tail)-c.keep):]
	return len(chunk), nil
}

func (c *capture) drain(pipe io.Reader, name string, abort context.CancelFunc) {
	if _, err := io.CopyN(c, pipe, int64(c.most)+1); err == nil {
		c.flooded = fmt.Errorf("it wrote over %d bytes to standard %s", c.most, name)
		abort()
	}
}

func closeAll(files [3]*os.File) {
	for _, file := range files {
		_ = file.Close() // nil or closed already is no harm
	}
}

// usage returns the CPU time of a process that has ended, with that of the
// children it waited for; nil has none.
func usage(state *os.ProcessState) time.Duration {
	if state == nil {
		return 0
	}
	return state.UserTime() + state.SystemTime()
}
