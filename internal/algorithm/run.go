package algorithm

import (
	"context"
	"errors"
	"fmt"
	"time"

	"agvshop/solver"
	"agvshop/solver/simulate"
)

// ErrFailed marks a run that crashed, or whose schedule did not verify. Any
// other error from Run means that the algorithm does not take this input.
var ErrFailed = errors.New("the run failed")

// Job is the terms of one run.
type Job struct {
	Budget   Budget
	FirstTry time.Duration // if set, stop after this long, but judge against Budget
	WaitOut  bool          // never stop as hopeless
	Progress func(solver.Result)
	Note     func(string) // if set, is told what a result alone does not say
}

// Given returns what the run is really allowed.
func (j Job) Given() Budget {
	if j.FirstTry > 0 && (j.Budget.Time == 0 || j.FirstTry < j.Budget.Time) {
		j.Budget.Time = j.FirstTry
	}
	return j.Budget
}

// Run runs the algorithm on the calling goroutine, and returns its result once
// the simulator agrees with it. The result's time is CPU time. With an error,
// the status is Failed and there is no schedule.
func (s Spec) Run(ctx context.Context, shop *solver.Shop, job Job) (solver.Result, error) {
	return run(ctx, s.kind().solve, call{Job: job, spec: s, shop: shop})
}

func run(ctx context.Context, solve solveFunc, c call) (result solver.Result, err error) {
	clock, unlock := lockClock()
	defer unlock()
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%w: panic: %v", ErrFailed, cause)
		}
		if result.Time = result.Time.Round(time.Microsecond); err != nil {
			result = solver.Result{Status: solver.Failed, Nodes: result.Nodes, Time: result.Time}
		}
	}()
	given := c.Given()
	c.budget = solver.Budget{Time: given.Time, Nodes: given.Nodes, Clock: clock, Progress: c.Progress}
	if result, err = solve(ctx, c); err != nil {
		return result, err
	}
	return result, verify(c.shop, result)
}

func verify(shop *solver.Shop, result solver.Result) error {
	simulated, err := simulate.Makespan(shop, result.Sequence)
	switch {
	case err != nil:
		return fmt.Errorf("%w: %w", ErrFailed, err)
	case simulated != result.Makespan:
		return fmt.Errorf("%w: its makespan is %d, but the simulator's is %d", ErrFailed, result.Makespan, simulated)
	case result.LowerBound > simulated || (result.Status == solver.Optimal && result.LowerBound != simulated):
		return fmt.Errorf("%w: the lower bound %d does not fit a makespan of %d that is %s", ErrFailed, result.LowerBound, simulated, result.Status)
	}
	return nil
}
