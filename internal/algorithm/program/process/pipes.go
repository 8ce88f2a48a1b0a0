package process

import (
	"bytes"
	"os"
	"os/exec"
	"sync"
	"sync/atomic"
	"time"
)

// pipes are our ends of a program's standard input, output and error.
type pipes struct {
	ends     [3]*os.File
	closed   chan struct{} // closed once all output has been passed on
	answered atomic.Bool   // the output may hold a JSON object
	draining atomic.Bool
}

// start uses pipes of our own, so that no child left behind can hold up the end.
func start(job Job) (*pipes, *tree, error) {
	ours, theirs := &pipes{closed: make(chan struct{})}, new(pipes)
	defer theirs.close()
	var err error
	theirs.ends[0], ours.ends[0], err = os.Pipe()
	for i := 1; i < len(ours.ends) && err == nil; i++ {
		ours.ends[i], theirs.ends[i], err = os.Pipe()
	}
	var members *tree
	if err == nil {
		command := exec.Command(job.Path, job.Arguments...)
		command.Dir, command.Env = job.Folder, job.Environment
		command.Stdin, command.Stdout, command.Stderr = theirs.ends[0], theirs.ends[1], theirs.ends[2]
		members, err = startTree(command)
	}
	if err != nil {
		ours.close()
	}
	return ours, members, err
}

// copy starts to write the input and to pass on the output, one chunk at a time.
func (p *pipes) copy(input []byte, members *tree, emit func(Chunk)) {
	go func() {
		_, _ = p.ends[0].Write(input) // a program need not read it
		_ = p.ends[0].Close()
	}()
	var emitting sync.Mutex
	read := func(pipe *os.File, stderr bool) {
		buffer := make([]byte, 64<<10)
		for {
			size, err := pipe.Read(buffer)
			if err != nil {
				return
			}
			chunk := Chunk{Bytes: bytes.Clone(buffer[:size]), Stderr: stderr}
			if !stderr && bytes.IndexByte(chunk.Bytes, '}') >= 0 {
				chunk.CPU = members.measure().cpu
				p.answered.Store(true)
			}
			emitting.Lock()
			emit(chunk)
			emitting.Unlock()
			if p.draining.Load() {
				// A paused study takes its time over a chunk, which must not cost the next.
				_ = pipe.SetReadDeadline(time.Now().Add(leastWall))
			}
		}
	}
	go func() {
		var readers sync.WaitGroup
		readers.Go(func() { read(p.ends[1], false) })
		read(p.ends[2], true)
		readers.Wait()
		close(p.closed)
	}()
}

// drain waits for the rest of the output of a program that has been killed. It
// gives up on a pipe that a process beyond our reach holds open.
func (p *pipes) drain() {
	p.draining.Store(true)
	for _, pipe := range p.ends[1:] {
		_ = pipe.SetReadDeadline(time.Now().Add(leastWall))
	}
	<-p.closed
}

func (p *pipes) close() {
	for _, file := range p.ends {
		_ = file.Close() // nil or closed already is no harm
	}
}
