package baseline

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"agvshop/solver"
)

// Johnson applies the two-machine rule to the times of the first and the last
// cell alone: S. M. Johnson, "Optimal two- and three-stage production schedules
// with setup times included", Naval Research Logistics Quarterly 1 (1954).
//
// The parts that are shorter on the first cell than on the last come first, by
// rising time on the first. The others follow, by falling time on the last. Ties
// go to the lowest part. It takes O(nm + n log n) time, which no budget interrupts.
func Johnson(ctx context.Context, shop *solver.Shop, budget solver.Budget) solver.Result {
	run := start(ctx, shop, budget)
	machines := make(twoMachines, shop.Parts())
	machines.add(shop, 0)
	return finish(run, shop, machines.johnson())
}

// CDS is the rule of H. G. Campbell, R. A. Dudek and M. L. Smith, "A heuristic
// algorithm for the n job, m machine sequencing problem", Management Science 16
// (1970).
//
// For k from 1 to m−1 it applies Johnson's rule, ties included, to the sums over
// the first k and the last k cells, and returns the best of these sequences. Equal
// makespans go to the lowest k. One cell gives Johnson's sequence. It takes
// O(nm² + mn log n) time.
func CDS(ctx context.Context, shop *solver.Shop, budget solver.Budget) solver.Result {
	run := start(ctx, shop, budget)
	machines := make(twoMachines, shop.Parts())
	var best []int
	for depth := 0; depth == 0 || depth < shop.Cells()-1 && run.Work(shop.Parts()*shop.Cells()); depth++ {
		machines.add(shop, depth)
		sequence := machines.johnson()
		if makespan := makespan(shop, sequence); best == nil || makespan < run.Makespan {
			best, run.Makespan = sequence, makespan
		}
	}
	return finish(run, shop, best)
}

// twoMachines holds each part's times in a flow shop of two machines.
type twoMachines []struct{ first, second int64 }

// add adds the times of the two cells that lie this far from the ends of the shop.
func (t twoMachines) add(shop *solver.Shop, depth int) {
	for part := range t {
		times := shop.Times(part)
		t[part].first += times[depth]
		t[part].second += times[len(times)-1-depth]
	}
}

func (t twoMachines) johnson() []int {
	var early, late []int
	for part, times := range t {
		if times.first < times.second {
			early = append(early, part)
		} else {
			late = append(late, part)
		}
	}
	sortParts(early, func(a, b int) int { return cmp.Compare(t[a].first, t[b].first) })
	sortParts(late, func(a, b int) int { return cmp.Compare(t[b].second, t[a].second) })
	return append(early, late...)
}

// Palmer is the rule of D. S. Palmer, "Sequencing jobs through a multi-stage
// process in the minimum total time: a quick method of obtaining a near optimum",
// Operational Research Quarterly 16 (1965).
//
// It sorts the parts by falling slope index, the sum of (2l − m − 1)·P_l over the
// cells l = 1..m. Ties go to the lowest part. It takes O(nm + n log n) time, which
// no budget interrupts.
func Palmer(ctx context.Context, shop *solver.Shop, budget solver.Budget) solver.Result {
	run := start(ctx, shop, budget)
	slopes := make([]big.Int, shop.Parts()) // long times on thousands of cells exceed 64 bits
	var weight, term big.Int
	for part := range slopes {
		for cell, time := range shop.Times(part) {
			term.Mul(term.SetInt64(time), weight.SetInt64(int64(2*cell+1-shop.Cells())))
			slopes[part].Add(&slopes[part], &term)
		}
	}
	sequence := shop.FCFS()
	sortParts(sequence, func(a, b int) int { return slopes[b].Cmp(&slopes[a]) })
	return finish(run, shop, sequence)
}

// sortParts sorts by compare, and equal parts by their numbers.
func sortParts(parts []int, compare func(a, b int) int) {
	slices.SortFunc(parts, func(a, b int) int { return cmp.Or(compare(a, b), a-b) })
}
