// Package baseline has the textbook heuristics of the permutation flow shop, to
// compare others with. Each takes any number of cells and any lap time. Where one
// compares schedules, it uses their makespans with the vehicle.
//
// A result's status is Feasible, or Timeout if the budget or the context ended
// before the sequence was built. Its lower bound is the shop's LowerBound.
// docs/baselines.md describes the methods.
package baseline

import (
	"context"

	"agvshop/solver"
	"agvshop/solver/internal/meter"
)

// Revision rises with every change to the sequences that the baselines return.
const Revision = 1

func start(ctx context.Context, shop *solver.Shop, budget solver.Budget) *meter.Meter {
	run := meter.Start(ctx, budget)
	run.LowerBound = shop.LowerBound()
	return run
}

// finish ends a constructive rule with its sequence.
func finish(run *meter.Meter, shop *solver.Shop, sequence []int) solver.Result {
	run.Makespan = makespan(shop, sequence)
	if run.Stopped() {
		return run.Result(solver.Timeout, sequence)
	}
	return run.Result(solver.Feasible, sequence)
}

func makespan(shop *solver.Shop, sequence []int) int64 {
	makespan, err := shop.Makespan(sequence)
	if err != nil {
		panic(err) // every rule here only reorders the shop's parts
	}
	return makespan
}
