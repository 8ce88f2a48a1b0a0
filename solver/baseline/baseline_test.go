package baseline_test

import (
	"cmp"
	"context"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"agvshop/gen"
	"agvshop/solver"
	"agvshop/solver/baseline"
	"agvshop/solver/internal/shoptest"
)

type rule func(context.Context, *solver.Shop, solver.Budget) solver.Result

var rules = map[string]rule{
	"Johnson": baseline.Johnson, "Palmer": baseline.Palmer, "CDS": baseline.CDS, "NEH": baseline.NEH,
	"IG": func(ctx context.Context, shop *solver.Shop, budget solver.Budget) solver.Result {
		budget.Nodes = cmp.Or(budget.Nodes, 300)
		return baseline.IG(ctx, shop, 1, budget)
	},
}

func taillard(number int) (*solver.Shop, int64) {
	times := shoptest.Must(gen.Spec{Family: gen.Taillard, Replicate: number}.Times())
	return shoptest.Must(solver.NewShop(times, solver.EqualLegs(0, len(times[0])))), shoptest.Must(gen.TaillardBenchmark(number)).BestKnown
}

func TestResultsAreTrueAndDoNotDependOnTheUnitOfTime(t *testing.T) {
	shoptest.Check(t, 200, func(t *rapid.T) {
		shop := shoptest.Shop(t, 20)
		for name, solve := range rules {
			got := solve(t.Context(), shop, solver.Budget{})
			if got.Status != solver.Feasible || got.Makespan != shoptest.Must(shop.Makespan(got.Sequence)) || got.LowerBound != shop.LowerBound() {
				t.Fatalf("%s: %+v", name, got)
			}
			// Times this long are for the portable kernel alone.
			if long := solve(t.Context(), shoptest.Stretched(shop, 1e10, 0), solver.Budget{}); !slices.Equal(long.Sequence, got.Sequence) {
				t.Fatalf("%s: %v, but %v with long times", name, got.Sequence, long.Sequence)
			}
		}
	})
}

func TestRulesOnAShopWorkedByHand(t *testing.T) {
	// The slopes are 4, −2, 4, 0 and −8. CDS has the makespan 31 for k = 1 and 29 for k = 2.
	shop := shoptest.Must(solver.NewShop([][]int64{{3, 9, 5}, {6, 1, 5}, {3, 1, 5}, {2, 2, 2}, {6, 3, 2}}, solver.EqualLegs(0, 3)))
	for name, want := range map[string][]int{"Johnson": {0, 2, 1, 3, 4}, "Palmer": {0, 2, 3, 1, 4}, "CDS": {2, 0, 1, 4, 3}} {
		if got := rules[name](t.Context(), shop, solver.Budget{}); !slices.Equal(got.Sequence, want) {
			t.Errorf("%s: %+v, want %v", name, got, want)
		}
	}
}

func TestJohnsonAndCDSAreOptimalOnTwoCells(t *testing.T) {
	for seed := range uint64(30) {
		shop := shoptest.Uniform(seed, 6, 2, 0)
		for _, name := range []string{"Johnson", "CDS"} {
			if got, want := rules[name](t.Context(), shop, solver.Budget{}).Makespan, shoptest.BestCompletion(shop, nil); got != want {
				t.Errorf("%s, seed %d: %d, want %d", name, seed, got, want)
			}
		}
	}
}

func TestNEHIsThatOfRecomputation(t *testing.T) {
	shoptest.Check(t, 100, func(t *rapid.T) {
		shop := shoptest.Shop(t, 12)
		total := func(part int) (sum int64) {
			for _, time := range shop.Times(part) {
				sum += time
			}
			return sum
		}
		order, want := shop.FCFS(), []int{}
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(total(b), total(a)) })
		for _, part := range order {
			before, least := want, int64(math.MaxInt64)
			for place := range len(before) + 1 {
				trial := slices.Insert(slices.Clone(before), place, part)
				if makespan := shoptest.Timetable(shop, trial)[len(before)].Delivery; makespan < least {
					want, least = trial, makespan
				}
			}
		}
		if got := baseline.NEH(t.Context(), shop, solver.Budget{}).Sequence; !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestNEHHasItsPublishedErrorOnTaillardsInstances(t *testing.T) {
	var percent float64
	for number := 1; number <= 120; number++ {
		shop, best := taillard(number)
		percent += 100 * float64(baseline.NEH(t.Context(), shop, solver.Budget{}).Makespan-best) / float64(best) / 120
	}
	if t.Logf("%.2f%%", percent); percent < 3.2 || percent > 3.5 {
		t.Error("want about 3.3%")
	}
}

func TestIGUsesItsBudgetAndRepeats(t *testing.T) {
	shop, optimum := taillard(11)
	budget := solver.Budget{Nodes: 300_000}
	got := baseline.IG(t.Context(), shop, 1, budget)
	if got.Status != solver.Feasible || got.Nodes != budget.Nodes || got.Makespan > optimum+optimum/500 {
		t.Errorf("%+v, and the optimum is %d", got, optimum)
	}
	run := func(seed uint64) []int {
		return baseline.IG(t.Context(), shop, seed, solver.Budget{Nodes: 2000}).Sequence
	}
	if !slices.Equal(run(1), run(1)) || slices.Equal(run(1), run(2)) {
		t.Errorf("seed 1 gives %v and %v, and seed 2 gives %v", run(1), run(1), run(2))
	}
	if got := baseline.IG(t.Context(), shop, 1, solver.Budget{}); got.Nodes != 1000*int64(shop.Parts()) {
		t.Errorf("%d nodes without a limit", got.Nodes)
	}
}

func TestIGReportsProgressAndHeedsItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var seen []int64
	got := baseline.IG(ctx, shoptest.Uniform(1, 50, 20, 0), 1, solver.Budget{Progress: func(r solver.Result) {
		if r.Makespan > 0 && !slices.Contains(seen, r.Makespan) {
			seen = append(seen, r.Makespan)
		}
		if len(seen) == 3 {
			cancel()
		}
	}})
	if got.Status != solver.Timeout || len(seen) != 3 || seen[0] < seen[1] || seen[1] < seen[2] || seen[2] < got.Makespan {
		t.Errorf("%+v after %v", got, seen)
	}
}

func TestARuleThatIsCutShortStillHasASchedule(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	shop := shoptest.Uniform(1, 500, 30, 15)
	for _, name := range []string{"CDS", "NEH", "IG"} {
		got := rules[name](ended, shop, solver.Budget{})
		if got.Status != solver.Timeout || got.Makespan != shoptest.Must(shop.Makespan(got.Sequence)) {
			t.Errorf("%s: %s, makespan %d", name, got.Status, got.Makespan)
		}
	}
}
