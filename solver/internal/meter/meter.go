// Package meter keeps a run to its budget.
package meter

import (
	"context"
	"time"

	"agvshop/solver"
)

// workPerCheck is the work between two checks of the clock. A unit of work, such
// as one part on one cell, takes a nanosecond or a few, and a check takes a
// microsecond. So checks cost about 1% at most, and come several times per
// millisecond.
const workPerCheck = 1 << 16

// Meter counts a run's nodes and watches its clock and context. Once it has
// said no, it says no for good.
type Meter struct {
	// Makespan and LowerBound are the best known, kept up by the algorithm for
	// the budget's Progress.
	Makespan, LowerBound int64

	ctx     context.Context
	budget  solver.Budget
	start   time.Duration
	nodes   int64
	spent   int64 // the work charged before the last check
	credit  int   // the work left until the next check
	stopped bool
}

// Start starts a run's meter.
func Start(ctx context.Context, budget solver.Budget) *Meter {
	budget.Clock = Clock(budget)
	return &Meter{ctx: ctx, budget: budget, start: budget.Clock(), credit: workPerCheck}
}

// Clock returns the budget's clock, or the wall clock if it has none.
func Clock(budget solver.Budget) func() time.Duration {
	if budget.Clock != nil {
		return budget.Clock
	}
	origin := time.Now()
	return func() time.Duration { return time.Since(origin) }
}

// Work charges work, in parts times cells, and reports whether the run may go on.
func (m *Meter) Work(work int) bool {
	m.credit -= work
	return m.credit > 0 || m.check()
}

// Node reports whether the run may visit one more node, of that much work, and
// if so counts it.
func (m *Meter) Node(work int) bool {
	if m.budget.Nodes > 0 && m.nodes >= m.budget.Nodes {
		m.Stop()
	}
	if !m.Work(work) {
		return false
	}
	m.nodes++
	return true
}

func (m *Meter) check() bool {
	if m.stopped {
		return false
	}
	used := m.budget.Clock() - m.start
	if m.ctx.Err() != nil || (m.budget.Time > 0 && used >= m.budget.Time) {
		m.Stop()
		return false
	}
	if m.budget.Progress != nil {
		m.budget.Progress(solver.Result{Makespan: m.Makespan, LowerBound: m.LowerBound, Nodes: m.nodes, Time: used})
	}
	m.spent, m.credit = m.Spent(), workPerCheck
	return true
}

// Split returns meters for up to that many more threads, which stop when ctx
// ends. A limit on nodes is shared out evenly between them and m, and there are
// fewer meters if some would get none. They use neither the budget's Clock nor its
// Progress. From now on m's Progress counts the nodes that others returns, too.
func (m *Meter) Split(ctx context.Context, more int, others func() int64) []*Meter {
	var each int64
	if m.budget.Nodes > 0 {
		left := m.budget.Nodes - m.nodes
		more = int(max(0, min(int64(more), left-1)))
		each = left / int64(more+1)
		m.budget.Nodes -= each * int64(more)
	}
	if report := m.budget.Progress; report != nil {
		m.budget.Progress = func(r solver.Result) {
			r.Nodes += others()
			report(r)
		}
	}
	meters := make([]*Meter, more)
	for i := range meters {
		meters[i] = Start(ctx, solver.Budget{Nodes: each})
	}
	return meters
}

// Stop ends the run as if its budget had run out.
func (m *Meter) Stop() {
	m.spent -= int64(m.credit)
	m.stopped, m.credit = true, 0
}

// Stopped reports whether the meter has said no.
func (m *Meter) Stopped() bool { return m.stopped }

// Nodes returns the nodes counted so far.
func (m *Meter) Nodes() int64 { return m.nodes }

// Spent returns the work charged so far.
func (m *Meter) Spent() int64 { return m.spent + int64(workPerCheck-m.credit) }

// Result ends the run with the meter's makespan, bound, nodes and time.
func (m *Meter) Result(status solver.Status, sequence []int) solver.Result {
	return solver.Result{
		Status: status, Sequence: sequence, Makespan: m.Makespan, LowerBound: m.LowerBound,
		Nodes: m.nodes, Time: m.budget.Clock() - m.start,
	}
}
