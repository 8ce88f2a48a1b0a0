// Package beam builds a sequence from both ends, and keeps only the most promising
// partial sequences of each length. It follows L. Libralesso, P. A. Focke,
// A. Secardin and V. Jost, "Iterative beam search algorithms for the permutation
// flowshop", European Journal of Operational Research 301 (2022).
package beam

import (
	"slices"

	"agvshop/solver"
	"agvshop/solver/internal/meter"
)

// Pass describes one run of the beam from the ends to the middle.
type Pass struct {
	// Sequence has all parts. The first Front and the last Back stay in place, and
	// the order of the others breaks ties. At least one must be free.
	Sequence    []int
	Front, Back int
	Width       int   // the most nodes of a level, up to MaxWidth
	Target      int64 // the span to beat
	Guide       Guide
}

// Search makes passes over one shop. It is for one goroutine.
type Search struct {
	meter   *meter.Meter
	model   *model
	pool    *pool
	kernel  *kernel
	weights weights
	paths   []int64 // scratch

	pass        Pass
	sequence    []int
	target      int64 // scaled
	remaining   int   // the parts that each node has yet to place
	level, next level
	shortlist   shortlist
	sides       []side // at which each level has grown
	trail       []link // for each level, Width links
}

// link says how a node came from the level before.
type link struct{ parent, part int32 }

// New prepares passes over a shop, in O(nm) time.
func New(shop *solver.Shop, run *meter.Meter) *Search {
	m, blocks := newModel(shop), blocksFor(min(shop.Parts(), maxSlots))
	return &Search{
		meter: run, model: m, pool: newPool(m, blocks), kernel: newKernel(m, blocks),
		weights: newWeights(m), paths: make([]int64, m.stages),
	}
}

// MeanTime returns the mean of the shop's times, rounded down.
func (s *Search) MeanTime() int64 { return s.model.shopMean }

// MaxWidth returns the widest pass over that many free parts that fits in that many bytes.
func (s *Search) MaxWidth(free, bytes int) int {
	const stateBytes, linkBytes, childBytes = 16, 8, 8
	node := 2*(2*s.model.stages*stateBytes+4*len(s.kernel.cheap)) + 4*childBytes + free*linkBytes
	return min(max(1, bytes/node), 1<<parentBits)
}

// Start begins a pass, in place of any that is under way.
func (s *Search) Start(pass Pass) {
	s.pass, s.target, s.sides = pass, s.model.scale(pass.Target), s.sides[:0]
	s.sequence = append(s.sequence[:0], pass.Sequence...)
	free := s.sequence[pass.Front : len(s.sequence)-pass.Back]
	s.remaining, s.trail = len(free), resize(s.trail, len(free)*pass.Width)
	blocks := blocksFor(min(len(free), maxSlots))
	s.level.reset(pass.Width, s.model.stages, blocks)
	s.next.reset(pass.Width, s.model.stages, blocks)
	s.pool.fill(free, s.level.open(0))
	heads, tails := s.level.end(0, front), s.level.end(0, back)
	clear(heads)
	clear(tails)
	for _, part := range s.sequence[:pass.Front] {
		s.model.place(heads, heads, front, part)
	}
	for _, part := range slices.Backward(s.sequence[len(s.sequence)-pass.Back:]) {
		s.model.place(tails, tails, back, part)
	}
	s.meter.Work(5 * len(s.sequence) * s.model.stages)
}

// Done reports whether no pass is under way.
func (s *Search) Done() bool { return s.remaining == 0 }

// Step makes the next level. If the meter stops it, the pass cannot be resumed.
func (s *Search) Step() {
	// The work is in nanoseconds, as measured. A level costs several nodes more than it has.
	nodeWork := 80 + s.model.stages*(9+3*s.pool.blocks()/2)
	s.meter.Work(200 + 8*nodeWork)
	at := s.chooseSide()
	s.weigh(at)
	if s.expand(at, nodeWork) {
		s.advance(at)
	}
}

// advance makes the shortlist the next level.
func (s *Search) advance(at side) {
	children, trail := s.shortlist.sorted(), s.trail[len(s.sides)*s.pass.Width:]
	for node, c := range children {
		parent, slot := c.parent(), c.slot()
		part := s.pool.parts[slot]
		s.model.place(s.next.end(node, at), s.level.end(parent, at), at, part)
		copy(s.next.end(node, 1-at), s.level.end(parent, 1-at))
		open := s.next.open(node)
		copy(open, s.level.open(parent))
		open[slot/blockSlots] &^= 1 << (slot % blockSlots)
		trail[node] = link{int32(parent), int32(part)}
	}
	s.next.count = len(children)
	s.level, s.next = s.next, s.level
	s.sides = append(s.sides, at)
	s.remaining--
	s.pool.compact(&s.level)
}

// Result returns the best sequence of a pass that is done. It lasts until the next Start.
func (s *Search) Result() []int {
	best, least := 0, int64(0)
	for node := range s.level.count {
		if span := s.model.paths(s.paths, s.level.end(node, front), s.level.end(node, back), front); node == 0 || span < least {
			best, least = node, span
		}
	}
	// The trail leads from the middle outwards.
	middle := s.pass.Front
	for _, at := range s.sides {
		if at == front {
			middle++
		}
	}
	place, step := [2]int{middle - 1, middle}, [2]int{-1, 1}
	for depth, at := range slices.Backward(s.sides) {
		l := s.trail[depth*s.pass.Width+best]
		s.sequence[place[at]], best = int(l.part), int(l.parent)
		place[at] += step[at]
	}
	return s.sequence
}
