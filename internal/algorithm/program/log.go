package program

import (
	"fmt"
	"io"
	"strings"
)

const (
	// A run's log keeps this many bytes from the start, and as many from the end.
	logKept = 256 << 10
	// A program that prints this much besides its answers is taken to print without end.
	floodSize = 100e6
	// The reason for a failure quotes this much of the standard error.
	stderrQuoted = 600
)

// boundedLog passes on what a program prints besides its answers. A log that
// cannot be written does not fail the run.
type boundedLog struct {
	out  io.Writer
	size int
	tail []byte // of what came after the first logKept bytes

	stdoutStart, stderrEnd []byte
}

func (l *boundedLog) addStdout(text []byte) {
	l.stdoutStart = append(l.stdoutStart, text[:min(len(text), excerptSize-len(l.stdoutStart))]...)
	l.add(text)
}

func (l *boundedLog) addStderr(text []byte) {
	l.stderrEnd = keepEnd(l.stderrEnd, text, stderrQuoted)
	l.add(text)
}

func (l *boundedLog) add(text []byte) {
	head := min(len(text), max(logKept-l.size, 0))
	if head > 0 {
		_, _ = l.out.Write(text[:head])
	}
	l.size, l.tail = l.size+len(text), keepEnd(l.tail, text[head:], logKept)
}

func (l *boundedLog) flooded() bool { return l.size > floodSize }

func (l *boundedLog) flush() {
	if omitted := l.size - logKept - len(l.tail); omitted > 0 {
		fmt.Fprintf(l.out, "\n[agvshop left out %d bytes here]\n", omitted)
	}
	if len(l.tail) > 0 {
		_, _ = l.out.Write(l.tail)
	}
}

// explain adds the end of the standard error to a failure.
func (l *boundedLog) explain(failure error) error {
	if end := strings.TrimSpace(strings.ToValidUTF8(string(l.stderrEnd), "")); end != "" {
		return fmt.Errorf("%w; its standard error ends: %s", failure, end)
	}
	return failure
}

func keepEnd(kept, text []byte, size int) []byte {
	kept = append(kept, text[max(0, len(text)-size):]...)
	return kept[max(0, len(kept)-size):]
}
