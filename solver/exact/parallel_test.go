package exact

import (
	"context"
	"math/rand/v2"
	"testing"
	"time"

	"pgregory.net/rapid"

	"agvshop/gen"
	"agvshop/solver"
	"agvshop/solver/internal/meter"
	"agvshop/solver/internal/shoptest"
)

// One goroutine plays all the threads here, in a seeded order and a node or two at
// a time. So even small shops are split into many tasks, and a failure repeats.
func TestTasksCoverTheWholeTree(t *testing.T) {
	split := 0
	shoptest.Check(t, 150, func(r *rapid.T) {
		shop := drawHardShop(r)
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(r, "seed"), 0))
		kind := treeKind(random.IntN(int(treeKinds)))
		first := unlimitedSearch(shop, nil)
		threads := []*search{first}
		first.team.threads = 2 + random.IntN(4)
		first.prepare(first.team.threads)
		for len(threads) < first.team.threads {
			threads = append(threads, first.fork(len(threads), meterFor(t, solver.Budget{})))
		}
		trees := make([]tree, len(threads))
		for i := range trees {
			trees[i] = tree{kind: kind, nogoodPayoffs: make([]payoff, 1)}
		}
		for first.undecided() {
			i := random.IntN(len(threads))
			threads[i].prove(&trees[i], 1+random.Int64N(300))
			threads[i].meet()
			if first.team.proofs[kind].unfinished > 2 {
				split++
			}
		}
		checkOptimal(r, shop, first.meter.Result(solver.Optimal, first.best), optimumBySubsets(shop))
	})
	if split == 0 {
		t.Error("no tree was split")
	}
}

func TestParallelAgreesWithTheSubsets(t *testing.T) {
	shoptest.Check(t, 60, func(r *rapid.T) {
		shop := drawHardShop(r)
		threads := rapid.IntRange(-1, 5).Draw(r, "threads")
		checkOptimal(r, shop, SolveParallel(t.Context(), shop, threads, solver.Budget{}), optimumBySubsets(shop))
	})
}

func TestParallelProvesTaillardsOptima(t *testing.T) {
	for i, number := range []int{14, 15, 19, 44} {
		shop := generated(gen.Taillard, 0, 0, 0, number)
		checkOptimal(t, shop, SolveParallel(t.Context(), shop, 2+i, solver.Budget{}), shoptest.Must(gen.TaillardBenchmark(number)).Optimum)
	}
}

func TestParallelKeepsToItsNodes(t *testing.T) {
	shop, optimum := generated(gen.Taillard, 0, 0, 0, 17), shoptest.Must(gen.TaillardBenchmark(17)).Optimum
	for nodes := int64(1); nodes < 30_000; nodes += 1 + nodes/3 {
		got := SolveParallel(t.Context(), shop, 3, solver.Budget{Nodes: nodes})
		if checkResult(t, shop, got, optimum); got.Nodes > nodes || got.Nodes < nodes/3 {
			t.Errorf("%d nodes of a budget of %d", got.Nodes, nodes)
		}
	}
}

// The clock and the reports have no lock, so the race detector notices a call from
// another goroutine.
func TestParallelStopsWithTheCallersClockOrContext(t *testing.T) {
	shop, optimum := generated(gen.Taillard, 0, 0, 0, 17), shoptest.Must(gen.TaillardBenchmark(17)).Optimum
	for _, limit := range []time.Duration{40, 0} {
		ctx, cancel := context.WithCancel(t.Context())
		var reports []solver.Result
		got := SolveParallel(ctx, shop, 4, solver.Budget{Time: limit, Clock: ticking(), Progress: func(r solver.Result) {
			if reports = append(reports, r); len(reports) == 60 {
				cancel()
			}
		}})
		cancel()
		checkResult(t, shop, got, optimum)
		if checkProgress(t, reports, got); got.Status != solver.Timeout {
			t.Errorf("status %s", got.Status)
		}
	}
}

// A thread that took the best makespan for 0 spent its heuristics' time on nothing.
func TestAThreadStartsFromTheBestMakespan(t *testing.T) {
	shop, err := solver.NewShop([][]int64{{5, 3}, {3, 5}}, solver.EqualLegs(0, 2))
	if err != nil {
		t.Fatal(err)
	}
	s := newSearch(meter.Start(t.Context(), solver.Budget{}), shop, nil)
	if helper := s.fork(1, meter.Start(t.Context(), solver.Budget{})); helper.meter.Makespan != 13 {
		t.Errorf("it starts from %d, and the given order takes 13", helper.meter.Makespan)
	}
}
