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
	span          int64 // from the first start on first to the last finish on second, at the current node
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
	decided int // how many places have been measured or passed over at the current node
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

// nextNode forgets the spans, and gives the last place in use to the next pair
// in turn.
func (p *pairList) nextNode() {
	p.decided = 0
	if len(p.all) > pairsInUse {
		p.turn = (p.turn + 1) % (len(p.all) - pairsInUse)
		p.all[pairsInUse-1], p.all[pairsInUse+p.turn] = p.all[pairsInUse+p.turn], p.all[pairsInUse-1]
	}
}

// boundByPairs adds what the pairs in use know to a side's tails, and reports
// whether each of them can finish within the target.
func (b *bounder) boundByPairs(n *node, at side, target int64) bool {
	pairs := b.pairs.all[:min(len(b.pairs.all), pairsInUse)]
	for i := range pairs {
		p := &pairs[i]
		if i == b.pairs.decided {
			b.pairs.decided++
			if p.span = 0; b.pairs.payoffs[i].try(len(p.order)) {
				p.span = n.load[p.second] + p.excess(n.open)
				b.meter.Work(len(p.order))
			}
		}
		if p.span == 0 {
			continue
		}
		near, far := p.first, p.second
		if at == back {
			near, far = far, near
		}
		stage := b.mirror(at, near)
		rest := p.span + n.heads[at.other()][b.mirror(at.other(), far)]
		if n.heads[at][stage]+rest > target {
			b.pairs.payoffs[i].save(int64(nodesPerPairCut * b.nodeWork()))
			if i > 0 {
				pairs[i-1], pairs[i] = pairs[i], pairs[i-1]
			}
			return false
		}
		n.tails[at][stage] = max(n.tails[at][stage], rest-n.load[near])
	}
	return true
}
