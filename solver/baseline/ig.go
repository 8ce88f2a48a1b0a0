package baseline

import (
	"context"

	"agvshop/solver"
	"agvshop/solver/internal/chance"
	"agvshop/solver/internal/insertion"
	"agvshop/solver/internal/lap"
	"agvshop/solver/internal/meter"
)

const (
	// removals is the paper's d, the parts that an iteration takes out.
	removals = 4
	// The temperature is the mean time divided by this: the paper's T = 0.4, over 10.
	meanTimePerTemperature = 25
	// defaultNodesPerPart sets the budget of a run that was given no limit.
	defaultNodesPerPart = 1000
)

// IG is the iterated greedy with local search of R. Ruiz and T. Stützle, "A simple
// and effective iterated greedy algorithm for the permutation flowshop scheduling
// problem", European Journal of Operational Research 177 (2007), with their d = 4
// and T = 0.4.
//
// It starts from NEH's sequence. Ties between places go to the one nearest the
// front, and the local search moves a part only to shorten the makespan. A node is
// one part tried in all places. The same seed and node budget give the same result
// on any machine.
//
// It uses its whole budget and then reports Feasible. A budget with no limit
// stands for 1,000 nodes per part. The status is Timeout if the context ended, or
// if the budget was too small for NEH.
func IG(ctx context.Context, shop *solver.Shop, seed uint64, budget solver.Budget) solver.Result {
	if budget.Time <= 0 && budget.Nodes <= 0 {
		budget.Nodes = defaultNodesPerPart * int64(shop.Parts())
	}
	g := iteratedGreedy{
		run: start(ctx, shop, budget), kernel: insertion.New(shop, nil, insertion.FirstPlace),
		random: chance.New(seed), order: shop.FCFS(), delivery: lap.NewLoop(shop.Legs()).Delivery,
	}
	first := neh(g.run, shop, g.kernel)
	if g.run.Stopped() {
		return finish(g.run, shop, first)
	}
	g.search(g.kernel.Evaluate(first), insertion.Temperature(shop, meanTimePerTemperature))
	if ctx.Err() != nil {
		return g.run.Result(solver.Timeout, g.best.Parts)
	}
	return g.run.Result(solver.Feasible, g.best.Parts)
}

type iteratedGreedy struct {
	run      *meter.Meter
	kernel   *insertion.Kernel
	random   *chance.Source
	order    []int // in which the local search tries the parts
	best     insertion.Sequence
	delivery int64 // a makespan less its span
}

func (g *iteratedGreedy) search(current insertion.Sequence, temperature chance.Temperature) {
	g.descend(&current)
	var candidate insertion.Sequence
	for candidate.Set(current); g.rebuild(&candidate); candidate.Set(current) {
		g.descend(&candidate)
		if g.random.Accepts(candidate.Span-current.Span, temperature) {
			current, candidate = candidate, current
		}
	}
}

// rebuild takes out random parts and puts each back at its best place. It reports
// whether the budget lasted.
func (g *iteratedGreedy) rebuild(s *insertion.Sequence) bool {
	removed := make([]int, 0, removals)
	for range min(removals, len(s.Parts)) {
		removed = append(removed, s.Remove(g.random.Below(len(s.Parts))))
	}
	for _, part := range removed {
		if !g.run.Node(g.kernel.Work(*s, 1)) {
			return false
		}
		g.kernel.Insert(s, part)
	}
	return true
}

// descend is the paper's iterative improvement: it tries every part, in a random
// order, until a whole pass gains nothing.
func (g *iteratedGreedy) descend(s *insertion.Sequence) {
	g.record(*s)
	for before := s.Span + 1; s.Span < before; {
		before = s.Span
		g.random.Shuffle(g.order)
		for rest := g.order; len(rest) > 0 && !g.run.Stopped(); {
			rest = rest[g.improve(s, rest[:min(len(rest), insertion.Lanes)]):]
		}
	}
}

// improve moves the first of the parts that has a better place, and returns how
// many it tried.
func (g *iteratedGreedy) improve(s *insertion.Sequence, parts []int) int {
	g.kernel.Try(*s, parts)
	work := g.kernel.Work(*s, len(parts))
	for i := 0; i < len(parts) && g.run.Node(work); i++ {
		if move := g.kernel.Move(i); move.Span < s.Span {
			s.Apply(move)
			g.record(*s)
			return i + 1
		}
	}
	return len(parts)
}

func (g *iteratedGreedy) record(s insertion.Sequence) {
	if g.best.Parts == nil || s.Span < g.best.Span {
		g.best.Set(s)
		g.run.Makespan = s.Span + g.delivery
	}
}
