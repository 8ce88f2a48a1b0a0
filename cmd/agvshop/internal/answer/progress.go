package answer

import (
	"fmt"
	"io"
	"time"

	"agvshop/internal/output"
	"agvshop/internal/output/phrase"
	"agvshop/solver"
)

// Progress shows how a long search stands: on a terminal as one line that it
// rewrites, elsewhere as a line now and then. It uses no escape codes.
type Progress struct {
	problem Problem
	out     io.Writer
	width   int           // of the terminal, or 0 if it is none
	next    time.Duration // the run's time at the next line
	shown   int           // the length of the line on the terminal
}

// NewProgress returns a Progress that stays silent for the run's first second.
func NewProgress(problem Problem, out io.Writer) *Progress {
	return &Progress{problem: problem, out: out, width: output.TerminalWidth(out), next: time.Second}
}

// Show takes the state of the run, as often as it comes.
func (p *Progress) Show(state solver.Result) {
	if state.Time < p.next {
		return
	}
	best := "no schedule yet"
	if state.Makespan > 0 {
		best = fmt.Sprintf("best %s, bound %s, gap %s", p.problem.Time(state.Makespan), p.problem.Time(state.LowerBound), share(gap(state)))
	}
	line := fmt.Sprintf("%s: %s, %s (Ctrl-C stops and prints the best)", state.Time.Truncate(time.Second), best, phrase.Count(state.Nodes, "node"))
	if p.width <= 1 {
		fmt.Fprintln(p.out, line)
		p.next = state.Time + min(state.Time, 30*time.Second)
		return
	}
	line = line[:min(len(line), p.width-1)] // a line that wraps cannot be rewritten
	fmt.Fprintf(p.out, "\r%-*s", p.shown, line)
	p.shown, p.next = max(p.shown, len(line)), state.Time+time.Second/4
}

// Clear takes the line off the terminal.
func (p *Progress) Clear() {
	if p.shown > 0 {
		fmt.Fprintf(p.out, "\r%*s\r", min(p.shown+len("^C"), p.width), "")
	}
}
