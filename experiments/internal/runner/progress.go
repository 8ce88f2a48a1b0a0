package runner

import (
	"context"
	"fmt"
	"io"
	"math"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"

	"agvshop/experiments/internal/plan"
	"agvshop/internal/output"
	"agvshop/internal/output/phrase"
	"agvshop/solver"
)

const (
	barInterval  = 200 * time.Millisecond
	lineInterval = 30 * time.Second
)

// progress shows how a pass stands: as a bar on a terminal, and otherwise as an
// occasional plain line.
type progress struct {
	out         io.Writer
	bar         *progressbar.ProgressBar
	total, jobs int
	start       time.Time
	end         context.CancelFunc
	ticking     sync.WaitGroup

	mutex  sync.Mutex
	done   int
	counts map[solver.Status]int
	// budgetLeft is the sum of the unfinished runs' time budgets, in a pass whose
	// runs are likely to use them.
	budgetLeft float64
}

func startProgress(out io.Writer, tasks []plan.Task, limit time.Duration, jobs int) *progress {
	p := &progress{out: out, total: len(tasks), jobs: jobs, start: time.Now(), counts: map[solver.Status]int{}}
	if limit > 0 {
		fmt.Fprintf(out, "First pass: %s, each for its budget or %s if that is less, %d at a time.\n", phrase.Count(len(tasks), "run"), phrase.Duration(limit.Seconds()), jobs)
	} else {
		for _, task := range tasks {
			p.budgetLeft += task.Budget.Time.Seconds()
		}
		fmt.Fprintf(out, "Second pass: %s with the whole budget, %d at a time. Ctrl-C stops; the same command resumes.\n", phrase.Count(len(tasks), "run"), jobs)
	}
	interval := lineInterval
	if output.TerminalWidth(out) != 0 {
		interval = barInterval
		p.bar = progressbar.NewOptions(len(tasks), progressbar.OptionSetWriter(out), progressbar.OptionSetWidth(15),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false), progressbar.OptionShowDescriptionAtLineEnd())
	}
	var ctx context.Context
	ctx, p.end = context.WithCancel(context.Background())
	p.ticking.Go(func() {
		for ticks := time.Tick(interval); ; {
			select {
			case <-ctx.Done():
				return
			case <-ticks:
				p.show()
			}
		}
	})
	return p
}

func (p *progress) add(task plan.Task, status solver.Status) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.done++
	p.counts[status]++
	p.budgetLeft -= task.Budget.Time.Seconds()
}

func (p *progress) show() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.bar == nil {
		fmt.Fprintf(p.out, "%s%s%s\n", p.share(), p.statuses(), p.timeLeft())
		return
	}
	p.bar.Describe(fmt.Sprintf("%d/%d runs, %d solved%s", p.done, p.total, p.counts[solver.Optimal], p.timeLeft()))
	_ = p.bar.Set(p.done) // a bar that cannot be drawn is no reason to stop
}

func (p *progress) share() string {
	return phrase.Thousands(p.done) + " of " + phrase.Count(p.total, "run")
}

func (p *progress) statuses() (text string) {
	for _, status := range []solver.Status{solver.Optimal, solver.Feasible, solver.Hopeless, solver.Timeout, solver.Failed} {
		if count := p.counts[status]; count > 0 {
			text += fmt.Sprintf(", %s %s", phrase.Thousands(count), status)
		}
	}
	return text
}

func (p *progress) timeLeft() string {
	switch left := p.total - p.done; {
	case left == 0:
	case p.budgetLeft > 0:
		return ", at most " + phrase.Duration(math.Ceil(p.budgetLeft/float64(min(p.jobs, left)))) + " left"
	case p.done > 0:
		return ", about " + phrase.Duration(math.Ceil(time.Since(p.start).Seconds()*float64(left)/float64(p.done))) + " left"
	}
	return ""
}

func (p *progress) stop() {
	p.end()
	p.ticking.Wait()
	if p.bar != nil {
		fmt.Fprint(p.out, "\r\x1b[K")
	}
	fmt.Fprintf(p.out, "%s in %s%s.\n", p.share(), phrase.Duration(time.Since(p.start).Seconds()), p.statuses())
}
