package beam

import (
	"math"
	"math/bits"

	"agvshop/solver/internal/avx2"
)

// neutralCost is a child's cost in the kernel before its reward and its idle time.
const neutralCost = 1 << 14

// describe gives the kernel a node's stages at one side, and returns its bound.
func (s *Search) describe(node int, at side) int64 {
	near := s.level.end(node, at)
	bound := s.model.paths(s.paths, near, s.level.end(node, 1-at), at)
	before := near[0].free
	near = near[1:]
	stages, paths := s.kernel.stages[:len(near)], s.paths[1:][:len(near)]
	for i, state := range near {
		queue, terms := state.free-before, &stages[i]
		terms[leadTerm], terms[queueTerm] = avx2.Twice(narrow(-queue)), avx2.Twice(narrow(queue))
		terms[slackTerm] = avx2.Twice(narrow(bound - paths[i]))
		before = state.free
	}
	return bound
}

// prepare gives the kernel the weights and the initial cost for a whole level.
func (s *Search) prepare(idle []int64, bound int64, initial uint16) {
	for i := range s.kernel.stages {
		s.kernel.stages[i][weightTerm] = avx2.Twice(uint16(idle[i+1]))
	}
	s.kernel.constants[boundWeightConstant] = avx2.Spread(uint16(bound))
	costs := avx2.Spread(initial)
	for i := range 2 * s.pool.blocks() {
		s.kernel.initial[i] = costs
	}
}

// children yields the slots and costs of the node last described, up to a cutoff.
func (s *Search) children(node int, at side, cutoff uint16, yield func(slot int, cost int64)) {
	blocks := s.pool.blocks()
	s.kernel.price(s.pool.times[at], s.model.cells, s.level.open(node)[:blocks], cutoff)
	for block, cheap := range s.kernel.cheap[:blocks] {
		for ; cheap != 0; cheap &= cheap - 1 {
			slot := block*blockSlots + bits.TrailingZeros32(cheap)
			yield(slot, int64(*lane(s.kernel.costs, slot)))
		}
	}
}

// chooseSide returns the side at which the children of the cheapest node raise its
// bound most. That side has the fewer good parts, so it chooses first.
func (s *Search) chooseSide() side {
	clear(s.paths)
	s.prepare(s.paths, math.MaxUint16, 0)
	var rise [2]int64
	for at := range rise {
		s.describe(0, side(at))
		s.children(0, side(at), math.MaxUint16, func(_ int, cost int64) { rise[at] += cost })
	}
	if rise[front] == rise[back] {
		return side(s.remaining % 2)
	}
	if rise[front] > rise[back] {
		return front
	}
	return back
}

// expand shortlists the level's children at a side, and reports whether the meter let it.
func (s *Search) expand(at side, nodeWork int) bool {
	s.prepare(s.weights.idle[at], s.weights.bound, neutralCost)
	s.kernel.reward(s.pool.times[at], s.weights.rewards, s.pool.blocks())
	s.shortlist.reset(s.pass.Width)
	var first int64
	for node := range s.level.count {
		if !s.meter.Node(nodeWork) {
			return false
		}
		cost := s.weights.cost(&s.level, node, s.describe(node, at))
		if node == 0 {
			first = cost
		}
		cost = min(max((cost-first)>>16, -maxCost), maxCost)
		s.children(node, at, narrow(s.shortlist.cutoff-cost), func(slot int, own int64) {
			s.shortlist.offer(newChild(cost+own, node, slot))
		})
	}
	return true
}
