package exact

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

const maxWidth = 4096
const costUnit = 1 << 20

// beam is a breadth-first search that keeps only the cheapest nodes of a level.
// Left alone it would use up the easy parts and end with those that fit nowhere,
// so it learns a penalty for each part, which a node earns by placing it.
type beam struct {
	penaltyStep   int64
	sweepsPerTurn int64 // sets the width
	penalties     []int64

	level, next        []node
	earned, nextEarned []int64 // by each node
	candidates         []candidate
	trail              []link // a link for each node so far, the level's last
	seen               table  // the next level's nodes
}

// candidate is a child of a node of the level.
type candidate struct {
	cost         int64
	parent, part int32
}

// link is how a node came about: by a move from the node at an earlier link.
type link struct {
	parent, part int32
	at           int8
}

// sweeps runs the beam for about that many nodes, each time for a sequence one
// lap better than the best.
func (s *search) sweeps(b *beam, nodes int64) {
	count := int64(s.root.count)
	if nodes < count || !s.undecided() {
		return
	}
	widest := min(maxWidth, beamBytes/(2*int64(s.nodeBytes())+12*count))
	if width := int(max(1, min(nodes/count/b.sweepsPerTurn, widest))); width > len(b.earned) {
		b.level, b.next = s.newNodes(width), s.newNodes(width)
		b.earned, b.nextEarned = make([]int64, width), make([]int64, width)
		b.trail, b.seen = make([]link, 0, width*s.root.count+1), newTable(&s.line, beamBytes/4)
	}
	if b.penalties == nil {
		b.penalties = make([]int64, s.shop.Parts())
	}
	for until := s.meter.Nodes() + nodes; s.undecided() && s.meter.Nodes() < until; {
		s.sweep(b, s.upper-s.loop.Unit)
	}
}

// sweep runs the beam from the root. If it dies out, it raises the penalties of the
// parts that its cheapest node had left.
func (s *search) sweep(b *beam, target int64) {
	b.level, b.earned[0], b.trail = b.level[:1], 0, append(b.trail[:0], link{})
	b.level[0].copyFrom(s.root)
	if !s.meter.Node(0) || !s.propagate(&b.level[0], front, target) {
		s.ruleOut(target)
		return
	}
	for b.level[0].count > 0 {
		at := b.smallerSide()
		s.shortlist(b, at, target)
		if !s.advance(b, at, target) {
			for part := range b.level[0].open.all() {
				b.penalties[part] += b.penaltyStep
			}
			return
		}
	}
	path := make([]move, s.root.count)
	for depth, i := len(path)-1, len(b.trail)-len(b.level); depth >= 0; depth, i = depth-1, int(b.trail[i].parent) {
		path[depth] = move{side(b.trail[i].at), int(b.trail[i].part)}
	}
	s.lay(path)
	s.offer(s.draft)
}

// smallerSide returns the side at which the level has fewer children.
func (b *beam) smallerSide() side {
	excess := 0
	for i := range b.level {
		excess += b.level[i].choices[front] - b.level[i].choices[back]
	}
	if excess > 0 {
		return back
	}
	return front
}

// shortlist lists the level's cheapest children in order: more than the beam
// holds, since some will not survive their bounds.
func (s *search) shortlist(b *beam, at side, target int64) {
	keep, cutoff := 3*cap(b.level)+4, int64(math.MaxInt64)
	trim := func() {
		slices.SortFunc(b.candidates, func(x, y candidate) int {
			return cmp.Or(cmp.Compare(x.cost, y.cost), int(x.parent-y.parent), int(x.part-y.part))
		})
		if len(b.candidates) > keep {
			b.candidates, cutoff = b.candidates[:keep], b.candidates[keep].cost
		}
	}
	b.candidates = b.candidates[:0]
	for i := range b.level {
		base := s.tightness(&b.level[i], at, target) - b.earned[i]
		for _, c := range s.costs(&b.level[i], at, target) {
			part, cost := c.part, c.cost/s.meanTime*(costUnit/weightUnit)
			s.meter.Work(20)
			if cost += base - b.penalties[part]; cost < cutoff {
				if b.candidates = append(b.candidates, candidate{cost, int32(i), int32(part)}); len(b.candidates) == 2*keep {
					trim()
				}
			}
		}
	}
	trim()
}

// advance makes the next level of the candidates that survive, and reports
// whether there are any.
func (s *search) advance(b *beam, at side, target int64) bool {
	next, first := b.next[:0], int32(len(b.trail)-len(b.level))
	b.seen.clear()
	for _, c := range b.candidates {
		if len(next) == cap(next) || !s.meter.Node(s.nodeWork()+3*s.nogoodWork()) {
			break
		}
		child := &next[:len(next)+1][len(next)]
		s.branch(child, &b.level[c.parent], move{at, int(c.part)})
		if child.count > 0 && !s.propagate(child, at, target) {
			continue
		}
		s.state.set(child, target)
		if b.seen.find(child.open, s.state) > 0 || s.team.nogoods.find(child.open, s.state) > 0 {
			continue
		}
		b.seen.add(child.open, s.state, 1)
		b.nextEarned[len(next)] = b.earned[c.parent] + b.penalties[c.part]
		b.trail = append(b.trail, link{first + c.parent, c.part, int8(at)})
		next = next[:len(next)+1]
	}
	if len(next) == 0 {
		return false
	}
	b.level, b.next, b.earned, b.nextEarned = next, b.level, b.nextEarned, b.earned
	return true
}

// tightness is minus the logarithm of the product of a node's slacks. To first
// order, a move raises it by its cost.
func (b *bounder) tightness(n *node, at side, target int64) (cost int64) {
	for stage, latest := range b.latestStarts(n, at, target) {
		cost -= logarithm(latest - n.heads[at][stage] + b.meanTime)
	}
	return cost
}

// logarithm returns costUnit·ln x, to within 1% of costUnit, for positive x.
func logarithm(x int64) int64 {
	const ln2, bulge = 726817, 251000 // in cost units; the bulge fits a parabola between powers of two
	exponent := bits.Len64(uint64(x)) - 1
	fraction := int64(uint64(x) << (64 - exponent) >> 44)
	return int64(exponent)*ln2 + fraction*(ln2+bulge*(costUnit-fraction)/costUnit)/costUnit
}
