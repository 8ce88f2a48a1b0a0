package exact

import (
	"context"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"agvshop/gen"
	"agvshop/solver"
	"agvshop/solver/internal/shoptest"
)

// ticking returns a clock that moves on by one at each reading.
func ticking() func() time.Duration {
	var now time.Duration
	return func() time.Duration { now++; return now }
}

func TestANodeBudgetOnlyCutsARunOff(t *testing.T) {
	shoptest.Check(t, 300, func(r *rapid.T) {
		shop := shoptest.Shop(r, 14)
		whole := Solve(t.Context(), shop, solver.Budget{})
		nodes := rapid.Int64Range(1, whole.Nodes+1).Draw(r, "nodes")
		got := Solve(t.Context(), shop, solver.Budget{Nodes: nodes})
		if checkResult(r, shop, got, whole.Makespan); got.Nodes != min(nodes, whole.Nodes) {
			r.Fatalf("%d nodes of a budget of %d, and %d without one", got.Nodes, nodes, whole.Nodes)
		}
		if nodes >= whole.Nodes && (got.Status != solver.Optimal || !slices.Equal(got.Sequence, whole.Sequence)) {
			r.Fatalf("got %+v, and without a budget %+v", got, whole)
		}
	})
}

// The clock can stop a run inside a node, where a list cut short looks like a
// proof of infeasibility.
func TestEveryReadingOfTheClockIsASafePlaceToStop(t *testing.T) {
	for _, shop := range []*solver.Shop{
		generated(gen.Uniform, 20_000, 3, 15, 1),
		generated(gen.Uniform, 100, 3, 55, 1),
		generated(gen.Correlated, 100, 3, 15, 1),
		generated(gen.Taillard, 0, 0, 0, 19),
	} {
		whole := Solve(t.Context(), shop, solver.Budget{Clock: ticking()})
		for limit := time.Duration(1); limit < whole.Time; limit += 1 + whole.Time/40 {
			checkResult(t, shop, Solve(t.Context(), shop, solver.Budget{Time: limit, Clock: ticking()}), whole.Makespan)
		}
	}
}

func TestACancelledRunStillHasAScheduleAndABound(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	shop := generated(gen.Uniform, 100_000, 3, 15, 1)
	got := Solve(ctx, shop, solver.Budget{})
	if checkResult(t, shop, got, Solve(t.Context(), shop, solver.Budget{}).Makespan); got.Nodes > 1 {
		t.Errorf("visited %d nodes", got.Nodes)
	}
}

func TestProgressClosesTheGapFromBothSides(t *testing.T) {
	var reports []solver.Result
	got := Solve(t.Context(), generated(gen.Taillard, 0, 0, 0, 14), solver.Budget{
		Progress: func(r solver.Result) { reports = append(reports, r) },
	})
	if len(reports) < 2 || reports[0].Makespan == got.Makespan || reports[0].LowerBound == 0 {
		t.Fatalf("reports %+v", reports)
	}
	checkProgress(t, reports, got)
}

// checkProgress fails if any report, or the result, is a step back.
func checkProgress(t *testing.T, reports []solver.Result, result solver.Result) {
	t.Helper()
	for i, next := range append(slices.Clone(reports[1:]), result) {
		if last := reports[i]; next.Makespan > last.Makespan || next.LowerBound < last.LowerBound || next.Nodes < last.Nodes {
			t.Fatalf("%+v follows %+v", next, last)
		}
	}
}
