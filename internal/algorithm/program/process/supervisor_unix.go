//go:build unix

package process

import (
	"context"
	"encoding/gob"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"agvshop/solver"
)

// Each job has a supervisor: this executable, started again under this name. It
// outlives the study however that ends, and then kills what the job left.
const supervisorName = "program-supervisor"

// The supervisor's pipes. It reads its job from the first, whose end means that
// the study has ended, and writes messages to the second.
const jobPipe, messagePipe = 3, 4

// message holds either output or, at the end, the outcome.
type message struct {
	Chunk   Chunk
	Outcome *Outcome
}

// An init function works in any executable that imports this package, tests too.
func init() {
	if len(os.Args) == 1 && os.Args[0] == supervisorName {
		serve()
		syscall.Exit(0)
	}
}

func serve() {
	syscall.CloseOnExec(jobPipe)
	syscall.CloseOnExec(messagePipe)
	// A scheduler signals every process of a job. What the program then prints is
	// not the result of a whole run.
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGTERM, syscall.SIGINT, syscall.SIGHUP, syscall.SIGQUIT)
	defer stop()
	jobs, messages := os.NewFile(jobPipe, "job"), gob.NewEncoder(os.NewFile(messagePipe, "messages"))
	var job Job
	if gob.NewDecoder(jobs).Decode(&job) != nil {
		return
	}
	go func() {
		_, _ = io.Copy(io.Discard, jobs)
		stop()
	}()
	// Writing fails only when the study has ended.
	outcome := supervise(ctx, job, func(chunk Chunk) { _ = messages.Encode(message{Chunk: chunk}) })
	_ = messages.Encode(message{Outcome: &outcome})
}

// Run runs the job, and hands its output to receive on the calling goroutine.
func Run(ctx context.Context, job Job, receive func(Chunk)) Outcome {
	supervisor, jobs, messages, err := startSupervisor()
	if err != nil {
		return crash("its supervisor did not start: " + err.Error())
	}
	defer func() { _, _, _ = jobs.Close(), messages.Close(), supervisor.Wait() }()
	defer context.AfterFunc(ctx, func() { _ = jobs.Close() })()
	err = gob.NewEncoder(jobs).Encode(job)
	for decoder := gob.NewDecoder(messages); err == nil; {
		var next message
		switch err = decoder.Decode(&next); {
		case next.Outcome != nil && next.Outcome.Ending != solver.Interrupted:
			return *next.Outcome
		case next.Outcome != nil:
			return interrupted(ctx, *next.Outcome)
		case err == nil:
			receive(next.Chunk)
		}
	}
	return interrupted(ctx, Outcome{})
}

// interrupted tells the end of the study, whose own signal may come a moment
// later, from a signal to the supervisor alone.
func interrupted(ctx context.Context, outcome Outcome) Outcome {
	select {
	case <-ctx.Done():
		outcome.Ending = solver.Interrupted
	case <-time.After(time.Second):
		outcome.Ending, outcome.Cause = solver.Crashed, "the process that supervised it was ended from outside"
	}
	return outcome
}

func startSupervisor() (supervisor *exec.Cmd, jobs, messages *os.File, err error) {
	self := "/proc/self/exe" // still this code after a rebuild has replaced the file
	if runtime.GOOS != "linux" {
		if self, err = os.Executable(); err != nil {
			return nil, nil, nil, err
		}
	}
	theirJobs, jobs, err := os.Pipe()
	if err != nil {
		return nil, nil, nil, err
	}
	messages, theirMessages, err := os.Pipe()
	if err == nil {
		supervisor = &exec.Cmd{
			Path: self, Args: []string{supervisorName}, ExtraFiles: []*os.File{theirJobs, theirMessages},
			Env:         append(os.Environ(), "GOMAXPROCS=1"), // idle threads cost time at every wake-up
			SysProcAttr: &syscall.SysProcAttr{Setpgid: true},  // a kill of the study's group must spare it
		}
		err = supervisor.Start()
	}
	if _, _ = theirJobs.Close(), theirMessages.Close(); err != nil {
		_, _ = jobs.Close(), messages.Close()
	}
	return supervisor, jobs, messages, err
}
