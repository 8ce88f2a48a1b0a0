package exact

import (
	"cmp"
	"math"
	"slices"
)

// beam is a penalty beam: a breadth-first search that keeps only the cheapest
// feasible nodes of a level. Left alone it would use up the easy parts and end with
// those that fit nowhere. So it learns a penalty for each part, which a node is let
// off by placing it.
type beam struct {
	penaltyStep    int64 // is added for each part that a pass leaves over
	passesPerWidth int   // the nodes so far must pay for this many passes before the width doubles

	penalties []int64
	nodes     int64 // of all its passes

	level, next        []node
	letOff, nextLetOff []int64 // for each node
	shortlist          []candidate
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

// passBeam runs the beam once from the root, for a sequence one lap better than the
// best. If it dies out, it raises the penalties of the parts that its cheapest node
// had left.
func (s *search) passBeam(b *beam) {
	s.widen(b)
	target, before := s.upper-s.loop.Unit, s.meter.Nodes()
	defer func() { b.nodes += s.meter.Nodes() - before }()
	b.level, b.letOff[0], b.trail = b.level[:1], 0, append(b.trail[:0], link{})
	b.level[0].copyFrom(s.root)
	if !s.meter.Node(0) || !s.propagate(&b.level[0], front, target) {
		s.ruleOut(target)
		return
	}
	for b.level[0].count > 0 {
		at := b.smallerSide()
		s.listChildren(b, at, target)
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

// widen doubles the beam's width once its nodes so far allow that.
func (s *search) widen(b *beam) {
	const linkBytes = 12
	count := s.root.count
	width := max(1, 2*len(b.letOff))
	widest := min(maxWidth, beamBytes/(2*s.nodeBytes()+linkBytes*count))
	if width == 1 {
		b.penalties, b.seen = make([]int64, s.shop.Parts()), newTable(&s.line, beamBytes/4)
	} else if width > widest || int64(width*count*b.passesPerWidth) > b.nodes {
		return
	}
	b.level, b.next = s.newNodes(width), s.newNodes(width)
	b.letOff, b.nextLetOff = make([]int64, width), make([]int64, width)
	b.trail = make([]link, 0, width*count+1)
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

// listChildren makes the shortlist of the level's cheapest children, in order.
func (s *search) listChildren(b *beam, at side, target int64) {
	keep, cutoff := spareChildren*(cap(b.level)+1), int64(math.MaxInt64)
	trim := func() {
		slices.SortFunc(b.shortlist, func(x, y candidate) int {
			return cmp.Or(cmp.Compare(x.cost, y.cost), int(x.parent-y.parent), int(x.part-y.part))
		})
		if len(b.shortlist) > keep {
			b.shortlist, cutoff = b.shortlist[:keep], b.shortlist[keep].cost
		}
	}
	b.shortlist = b.shortlist[:0]
	for i := range b.level {
		base := s.tightness(&b.level[i], at, target) - b.letOff[i]
		children := s.costs(&b.level[i], at, target)
		s.meter.Work(childWork * len(children))
		for _, c := range children {
			cost := base + c.cost/s.meanTime*(costUnit/weightUnit) - b.penalties[c.part]
			if cost >= cutoff {
				continue
			}
			if b.shortlist = append(b.shortlist, candidate{cost, int32(i), int32(c.part)}); len(b.shortlist) == 2*keep {
				trim()
			}
		}
	}
	trim()
}

// advance makes the next level of the listed children that survive, and reports
// whether there are any.
func (s *search) advance(b *beam, at side, target int64) bool {
	next, first := b.next[:0], int32(len(b.trail)-len(b.level))
	b.seen.clear()
	for _, c := range b.shortlist {
		if len(next) == cap(next) || !s.meter.Node(s.nodeWork()+3*s.nogoodWork()) {
			break
		}
		child := &next[:len(next)+1][len(next)]
		s.branch(child, &b.level[c.parent], move{at, int(c.part)})
		if child.count > 0 && !s.propagate(child, at, target) {
			continue
		}
		s.state.set(child, target)
		if b.seen.find(child.open, s.state) > 0 || s.nogoods.find(child.open, s.state) > 0 {
			continue
		}
		b.seen.add(child.open, s.state, 1)
		b.nextLetOff[len(next)] = b.letOff[c.parent] + b.penalties[c.part]
		b.trail = append(b.trail, link{first + c.parent, c.part, int8(at)})
		next = next[:len(next)+1]
	}
	if len(next) == 0 {
		return false
	}
	b.level, b.next, b.letOff, b.nextLetOff = next, b.level, b.nextLetOff, b.letOff
	return true
}
