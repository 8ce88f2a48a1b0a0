package beam

import (
	"math"

	"agvshop/solver/internal/avx2"
)

// One is 1 in the fixed point of a guide's numbers.
const One = 1 << 12

// Guide says how the nodes of a level are ranked. A node's cost is its weighted
// idle time, less its weighted working time, plus its weighted bound.
//
// As in Libralesso and others, idle time counts for little on a stage that has
// mostly been idle, and work on such a stage is rewarded: it builds up a queue.
// Beyond their guide, a stage counts for more the closer it is to the bottleneck.
type Guide struct {
	// Work is rewarded by Reward times the stage's idle share, plus Queueing times its square.
	Reward, Queueing int64
	// Floor is the importance of a stage far from the bottleneck, which has One more.
	Floor int64
	// A stage has a quarter of that extra if its slack exceeds the bottleneck's by
	// GapReach times the gap to the target, plus TimeReach times the mean time.
	GapReach, TimeReach int64
	// WarmUp is the work that an empty side is taken to have done, in mean times.
	WarmUp int64
	// Tilt is the importance of a side's last stage, if its first has One.
	Tilt int64
	// The bound's weight runs from FirstBound at the first level to LastBound at the
	// last, as a share of all weights of idle time. Legs count through it alone.
	FirstBound, LastBound int64
}

// weights are the guide's for one level. All its nodes share them, which makes a
// child's cost a sum that the kernel can work out.
type weights struct {
	idle, work [2][]int64 // by side and stage, in 2^-16
	bound      int64
	rewards    []uint32 // work, for the cells of the side that grows
}

func newWeights(m *model) weights {
	row := func() []int64 { return make([]int64, m.stages) }
	return weights{idle: [2][]int64{row(), row()}, work: [2][]int64{row(), row()}, rewards: make([]uint32, m.cells)}
}

// weigh sets the weights from the level's cheapest node, for growing at a side.
func (s *Search) weigh(grows side) {
	g, m, w := &s.pass.Guide, s.model, &s.weights
	bound := m.paths(s.paths, s.level.end(0, front), s.level.end(0, back), front)
	reach := 1 + (g.TimeReach*m.mean+g.GapReach*max(s.target-bound, 0))/One
	warmUp := 1 + g.WarmUp*m.mean/One
	var idleSum, sum, largest int64
	for at := range w.idle {
		for cell := range m.cells {
			stage := m.stageOf(cell)
			state := s.level.end(0, side(at))[stage]
			closeness := reach * One / (reach + bound - s.paths[m.mirror(side(at), stage)])
			importance := (g.Floor*One + closeness*closeness) * (One + (g.Tilt-One)*int64(cell)/int64(m.cells)) / One
			idle := state.idle
			if state.free == idle { // no part has come yet, and the first will take its time
				idle += warmUp * int64(cell) / 2
			}
			idleShare := idle * One / (state.free - state.idle + idle + warmUp)
			w.idle[at][stage] = importance * (One - idleShare) * (One - idleShare) / (One * One)
			w.work[at][stage] = importance * idleShare / One * (g.Reward + g.Queueing*idleShare/One) / One
			idleSum += w.idle[at][stage]
			if side(at) == grows {
				sum, largest = sum+w.idle[at][stage]+w.work[at][stage], max(largest, w.idle[at][stage], w.work[at][stage])
			}
		}
	}
	parts := int64(len(s.sequence))
	w.bound = idleSum * (g.LastBound + (g.FirstBound-g.LastBound)*int64(s.remaining)/parts) / One
	// Each weight that the kernel uses must fit 16 bits, and a cost should rarely overflow them.
	const maxSum = 4
	w.normalize(max(1, largest, w.bound, (sum+w.bound)/maxSum))
	for cell := range w.rewards {
		w.rewards[cell] = avx2.Twice(uint16(w.work[grows][m.stageOf(cell)]))
	}
}

func (w *weights) normalize(largest int64) {
	factor := math.MaxUint16 << 16 / largest
	w.bound = w.bound * factor >> 16
	for at := range w.idle {
		for stage := range w.idle[at] {
			w.idle[at][stage], w.work[at][stage] = w.idle[at][stage]*factor>>16, w.work[at][stage]*factor>>16
		}
	}
}

// cost returns a node's cost in 2^-16. It may wrap around, since only the
// differences within a level are used.
func (w *weights) cost(l *level, node int, bound int64) int64 {
	cost := w.bound * bound
	for at := range w.idle {
		end := l.end(node, side(at))
		idle, work := w.idle[at][:len(end)], w.work[at][:len(end)]
		for stage, state := range end {
			cost += idle[stage]*state.idle - work[stage]*(state.free-state.idle)
		}
	}
	return cost
}
