package exact

import "math/bits"

// child is a part that may be next. The cheapest is tried first.
type child struct {
	part int
	cost int64
}

// costs returns the parts that may be next at a side, each with the idle time
// that it causes. A stage counts for less, the more slack it has: in full, with
// the weight weightUnit, if it has none. The result lasts until the next call.
func (b *bounder) costs(n *node, at side, target int64) []child {
	heads, latest := n.heads[at], b.latestStarts(n, at, target)
	for stage, head := range heads {
		b.weights[stage] = b.discount(weightUnit, latest[stage]-head)
	}
	b.meter.Work(weighStageWork * b.stages)
	b.children = b.weighIdle(b.children[:0], n.candidates[at], at, heads, latest, b.weights)
	return b.children
}

// discount returns a weight in full for no time, half of it for the mean time, a
// third for twice the mean, and so on.
func (b *bounder) discount(weight, time int64) int64 {
	return int64(uint64(weight*b.meanTime) / uint64(max(time, 0)+b.meanTime))
}

// creditQueues takes off each child's cost what it does to keep cells from idling
// later on. A part lengthens the queue at a cell by its time there, less its time
// on the cell before. That is worth most where the cell has little slack and a
// short queue.
func (b *bounder) creditQueues(children []child, n *node, at side, target int64) {
	heads, latest := n.heads[at], b.latestStarts(n, at, target)
	cell, step := b.walk(at)
	before := 0
	for i := range b.worth {
		stage := b.stageOf(i)
		b.worth[cell] = b.discount(b.discount(weightUnit, latest[stage]-heads[stage]), heads[stage]-heads[before])
		if i > 0 {
			b.worth[cell-step] -= b.worth[cell]
		}
		cell, before = cell+step, stage
	}
	for i := range children {
		for cell, time := range b.shop.Times(children[i].part) {
			children[i].cost -= b.worth[cell] * min(time, longestQueueGain*b.meanTime)
		}
	}
	b.meter.Work(len(children) * len(b.worth))
}

// smallerSide returns the side whose children have less slack in all, which
// predicts the size of their subtrees better than their number does. A side's
// total is multiplied by its handicap.
func (b *bounder) smallerSide(n *node, target int64, handicap [2]float64) side {
	var slack int64
	heads, tails, load := n.heads[front], n.heads[back][:len(n.load)], n.load
	for stage, head := range heads[:len(load)] {
		slack += target - head - load[stage] - tails[len(tails)-1-stage]
	}
	size := func(at side) float64 {
		// The conversion forbids a fused multiply-add, which only some processors have.
		return (float64(float64(n.choices[at])*float64(slack+1)) - n.idle[at]) * handicap[at]
	}
	if size(back) < size(front) {
		return back
	}
	return front
}

// tightness is minus the logarithm of the product of a node's slacks, in cost
// units. To first order, a move raises it by its weighted idle time.
func (b *bounder) tightness(n *node, at side, target int64) (cost int64) {
	for stage, latest := range b.latestStarts(n, at, target) {
		cost -= logarithm(max(latest-n.heads[at][stage], 0) + b.meanTime)
	}
	return cost
}

// logarithm returns costUnit·ln x, to within 1% of costUnit, for positive x. It uses
// whole numbers, since math.Log differs between processors.
func logarithm(x int64) int64 {
	const ln2, bulge = 726817, 251000 // in cost units; the bulge fits a parabola between powers of two
	exponent := bits.Len64(uint64(x)) - 1
	// x is 2^exponent·(1 + fraction/costUnit). The shift drops its leading bit.
	fraction, _ := bits.Mul64(uint64(x)<<(64-exponent), costUnit)
	f := int64(fraction)
	return int64(exponent)*ln2 + f*(ln2+bulge*(costUnit-f)/costUnit)/costUnit
}
