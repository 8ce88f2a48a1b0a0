package exact

import (
	"context"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"agvshop/gen"
	"agvshop/solver"
	"agvshop/solver/internal/lap"
	"agvshop/solver/internal/meter"
	"agvshop/solver/internal/shoptest"
)

func generated(family gen.Family, parts, cells int, tv int64, replicate int) *solver.Shop {
	times := shoptest.Must(gen.Spec{Family: family, Parts: parts, Cells: cells, Seed: 7, Replicate: replicate}.Times())
	return shoptest.Must(solver.NewShop(times, solver.EqualLegs(tv, len(times[0]))))
}

func timesOf(shop *solver.Shop) [][]int64 {
	times := make([][]int64, shop.Parts())
	for part := range times {
		times[part] = slices.Clone(shop.Times(part))
	}
	return times
}

// optimumBySubsets keeps every undominated schedule of every set of parts. It
// uses no bound, and reaches a few more parts than brute force.
func optimumBySubsets(shop *solver.Shop) int64 {
	loop := lap.NewLoop(shop.Legs())
	noLater := func(a, b []lap.Station) bool {
		return slices.EqualFunc(a, b, func(x, y lap.Station) bool { return x.Finish <= y.Finish && x.Free <= y.Free })
	}
	schedules := make([][][]lap.Station, 1<<shop.Parts())
	schedules[0] = append(schedules[0], make([]lap.Station, shop.Cells()+1))
	best := int64(math.MaxInt64)
	for placed := range schedules {
		for _, from := range schedules[placed] {
			for part := range shop.Parts() {
				next := placed | 1<<part
				if next == placed {
					continue
				}
				to := slices.Clone(from)
				if laps := loop.Append(to, to, shop.Times(part)); next == len(schedules)-1 {
					best = min(best, loop.Makespan(laps))
				}
				if !slices.ContainsFunc(schedules[next], func(held []lap.Station) bool { return noLater(held, to) }) {
					schedules[next] = append(slices.DeleteFunc(schedules[next], func(held []lap.Station) bool { return noLater(to, held) }), to)
				}
			}
		}
	}
	return best
}

// orders calls visit with every order of the parts.
func orders(parts []int, visit func([]int)) {
	var permute func(from int)
	permute = func(from int) {
		if from == len(parts) {
			visit(parts)
		}
		for i := from; i < len(parts); i++ {
			parts[from], parts[i] = parts[i], parts[from]
			permute(from + 1)
			parts[from], parts[i] = parts[i], parts[from]
		}
	}
	permute(0)
}

// drawHardShop draws a shop that optimumBySubsets can solve, often of a family
// whose bounds are weak.
func drawHardShop(r *rapid.T) *solver.Shop {
	shop := shoptest.Shop(r, 11)
	if family := rapid.SampledFrom([]gen.Family{gen.Correlated, gen.Uniform, ""}).Draw(r, "harder family"); family != "" {
		tv := rapid.SampledFrom([]int64{50, 15, 0}).Draw(r, "tv")
		return generated(family, 10, shop.Cells(), tv, rapid.IntRange(1, 1<<30).Draw(r, "replicate"))
	}
	return shop
}

func meterFor(t *testing.T, budget solver.Budget) *meter.Meter {
	return meter.Start(t.Context(), budget)
}

func unlimitedSearch(shop *solver.Shop, prefix []int) *search {
	return newSearch(meter.Start(context.Background(), solver.Budget{}), shop, prefix)
}

// subproblem is a node, with the parts that it stands for.
type subproblem struct {
	*search
	node             *node
	head, open, tail []int
}

func newSubproblem(s *search, head, open, tail []int) subproblem {
	n := &s.newNodes(1)[0]
	n.copyFrom(s.root)
	for _, part := range head {
		s.branch(n, n, move{front, part})
	}
	for _, part := range slices.Backward(tail) {
		s.branch(n, n, move{back, part})
	}
	return subproblem{s, n, head, open, tail}
}

func drawSubproblem(r *rapid.T) subproblem {
	shop := shoptest.Shop(r, 8)
	sequence := shoptest.Sequence(r, shop)
	most := min(5, len(sequence))
	count := most - rapid.IntRange(0, most-1).Draw(r, "open parts short of the most")
	head := rapid.IntRange(0, len(sequence)-count).Draw(r, "parts at the front")
	return newSubproblem(unlimitedSearch(shop, nil), sequence[:head], sequence[head:head+count], sequence[head+count:])
}

func (p subproblem) spanOf(order []int) int64 {
	return shoptest.Must(p.shop.Makespan(slices.Concat(p.head, order, p.tail))) - p.loop.Delivery
}

func (p subproblem) leastSpan() int64 {
	least := int64(math.MaxInt64)
	orders(p.open, func(order []int) { least = min(least, p.spanOf(order)) })
	return least
}

// checkResult fails unless a result's sequence has its makespan, and the optimum
// lies between that and its bound.
func checkResult(t rapid.TB, shop *solver.Shop, got solver.Result, optimum int64) {
	t.Helper()
	if makespan, err := shop.Makespan(got.Sequence); err != nil || makespan != got.Makespan {
		t.Fatalf("the makespan is given as %d, but is %d (%v)", got.Makespan, makespan, err)
	}
	if got.LowerBound > optimum || got.Makespan < optimum {
		t.Fatalf("the optimum %d is not from %d to %d", optimum, got.LowerBound, got.Makespan)
	}
	want := solver.Timeout
	if got.LowerBound == got.Makespan {
		want = solver.Optimal
	}
	if got.Status != want {
		t.Fatalf("status %s with bound %d and makespan %d", got.Status, got.LowerBound, got.Makespan)
	}
}

func checkOptimal(t rapid.TB, shop *solver.Shop, got solver.Result, optimum int64) {
	t.Helper()
	if checkResult(t, shop, got, optimum); got.Status != solver.Optimal {
		t.Fatalf("not proven after %d nodes: from %d to %d", got.Nodes, got.LowerBound, got.Makespan)
	}
}
