package exact

import (
	"cmp"
	"math"
	"slices"
	"unsafe"
)

// pair is two cells, with the cells between them able to hold any number of
// parts. Johnson's order is then the best for any set of parts.
type pair struct {
	first, second int // stages, from the front
	order         []passage
}

// passage is a part's way through a pair.
type passage struct {
	part int
	lead int64 // from its start on the first cell to its arrival at the second
	gain int64 // its time on the first cell, less that on the second
}

// pairList is a list of pairs in which those that cut off nodes move forward. A
// node is bounded by the leading pairs and, in turn, one of the others. Each of
// those places is used only while it pays.
type pairList struct {
	all     []pair
	turn    int
	payoffs [pairsInUse]payoff
}

// newPairs sets up as many pairs as fit in memory, the widest first.
func (b *bounder) newPairs(root *node) (pairs []pair) {
	most := min(maxPairs, pairBytes/(int(unsafe.Sizeof(passage{}))*root.count))
	for width := b.shop.Cells() - 1; width > 0; width-- {
		for cell := 0; cell+width < b.shop.Cells() && len(pairs) < most; cell++ {
			p := b.newPair(root, cell, cell+width)
			if b.meter.Stopped() {
				return pairs
			}
			pairs = append(pairs, p)
		}
	}
	return pairs
}

func (b *bounder) newPair(root *node, first, second int) pair {
	p := pair{first: b.stageOf(first), second: b.stageOf(second), order: make([]passage, 0, root.count)}
	for part := range root.open.all() {
		if !b.meter.Work(b.stages) {
			return p
		}
		times := b.shop.Times(part)
		way := passage{part: part, lead: times[first], gain: times[first] - times[second]}
		for _, time := range times[first+1 : second] {
			way.lead += b.roundUp(time)
		}
		p.order = append(p.order, way)
	}
	slices.SortFunc(p.order, func(x, y passage) int {
		if !b.meter.Work(compareWork) {
			return 0 // ends the sort in one pass
		}
		return cmp.Compare(x.johnsonRank(), y.johnsonRank())
	})
	return p
}

// johnsonRank puts the parts that are shorter on the first cell first, by rising way
// to the second, and then the others, by falling way from the first.
func (p passage) johnsonRank() int64 {
	if p.gain < 0 {
		return p.lead
	}
	return math.MaxInt64 - (p.lead - p.gain)
}

// excess returns by how much the open parts' span on the pair exceeds their load on
// its second cell (Eq. 21, with whole laps in between).
func (p *pair) excess(open set) (most int64) {
	var gained int64
	for _, way := range p.order {
		// The mask is all ones for an open part and zero for another. A branch would
		// be slower, since no processor can guess which parts are open.
		mask := -open.bit(way.part)
		most = max(most, (gained+way.lead)&mask)
		gained += way.gain & mask
	}
	return most
}

// inUse returns the pairs for the next node. The last place goes to each of the
// others in turn.
func (p *pairList) inUse() []pair {
	if len(p.all) <= pairsInUse {
		return p.all
	}
	if p.turn++; p.turn < pairsInUse || p.turn == len(p.all) {
		p.turn = pairsInUse
	}
	p.all[pairsInUse-1], p.all[p.turn] = p.all[p.turn], p.all[pairsInUse-1]
	return p.all[:pairsInUse]
}

// boundByPairs raises the tails at both sides to what the pairs in use allow, and
// reports whether each of them can finish within the target.
func (b *bounder) boundByPairs(n *node, target int64) bool {
	pairs := b.pairs.inUse()
	for i := range pairs {
		p := &pairs[i]
		if !b.pairs.payoffs[i].try(len(p.order)) {
			continue
		}
		b.meter.Work(len(p.order))
		span, second := n.load[p.second]+p.excess(n.open), b.mirror(back, p.second)
		head, tail := n.heads[front][p.first], n.heads[back][second]
		if head+span+tail > target {
			b.pairs.payoffs[i].save(int64(nodesPerPairCut * b.nodeWork()))
			if i > 0 {
				pairs[i-1], pairs[i] = pairs[i], pairs[i-1]
			}
			return false
		}
		n.tails[front][p.first] = max(n.tails[front][p.first], span+tail-n.load[p.first])
		n.tails[back][second] = max(n.tails[back][second], span+head-n.load[p.second])
	}
	return true
}
