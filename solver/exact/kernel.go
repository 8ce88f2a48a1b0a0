package exact

import (
	"math"
	"math/bits"

	"agvshop/solver/internal/lanes"
	"agvshop/solver/internal/meter"
)

// kernel tries many parts as the next at a side. This file has the portable
// code, and vector.go its twin. They give the same results and charge the same
// work, so a run does not depend on the processor. Once the meter has stopped,
// the results mean nothing.
type kernel struct {
	line
	meter  *meter.Meter
	vector vector

	start, least []int64 // scratch
}

func newKernel(l line, m *meter.Meter, times *lanes.Shop) kernel {
	return kernel{line: l, meter: m, vector: newVector(&l, times), start: make([]int64, l.stages), least: make([]int64, l.stages)}
}

// charge counts the work of trying one word of a set, and reports whether the
// run may go on.
func (k *kernel) charge(word uint32, narrow bool) bool {
	if narrow {
		return k.meter.Work(groupWork + k.stages)
	}
	return k.meter.Work(bits.OnesCount32(word) * k.stages)
}

// keepTimely drops the parts that would start a stage after its latest start,
// and raises the heads to the earliest starts of the others. It returns how many
// are left, and the idle time that they would still cause.
func (k *kernel) keepTimely(parts set, at side, heads, latest []int64) (count int, idle float64) {
	narrow := k.vector.fits(heads)
	if narrow && k.vector.times != nil {
		return k.keepTimelyInLanes(parts, at, heads, latest)
	}
	starts, least := k.start[:len(heads)], k.least[:len(heads)]
	for stage := range least {
		least[stage] = math.MaxInt64
	}
	for group, word := range parts {
		if word != 0 && !k.charge(word, narrow) {
			return 0, 0
		}
		for part := range members(group, word) {
			if !k.starts(starts, heads, latest, move{at, part}) {
				parts.remove(part)
				continue
			}
			var waits int64
			for stage, start := range starts {
				least[stage], waits = min(least[stage], start), waits+start-heads[stage]
			}
			count, idle = count+1, idle+float64(waits)
		}
	}
	if count == 0 {
		return 0, 0
	}
	var rise int64
	for stage, start := range least {
		heads[stage], rise = start, rise+start-heads[stage]
	}
	return count, idle - float64(float64(count)*float64(rise)) // the conversion forbids a fused multiply-add
}

// weighIdle appends each part that starts no stage too late, at the cost of its
// weighted idle time. No head may be before the first, and no weight times its
// stage's slack may exceed weightUnit mean times.
func (k *kernel) weighIdle(children []child, parts set, at side, heads, latest, weights []int64) []child {
	narrow := k.vector.fits(heads)
	if narrow && k.vector.times != nil {
		return k.weighIdleInLanes(children, parts, at, heads, latest, weights)
	}
	for group, word := range parts {
		if word != 0 && !k.charge(word, narrow) {
			break
		}
		for part := range members(group, word) {
			if k.starts(k.start, heads, latest, move{at, part}) {
				var cost int64
				for stage, start := range k.start {
					cost += weights[stage] * (start - heads[stage])
				}
				children = append(children, child{part, cost})
			}
		}
	}
	return children
}

// followParts follows each part from a side to every leg, with its times in whole
// laps, and raises the other side's tail there to the latest pick-up.
func (k *kernel) followParts(parts set, at side, heads, otherTails []int64) {
	narrow := k.vector.fits(heads)
	if narrow && k.vector.times != nil {
		k.followPartsInLanes(parts, at, heads, otherTails)
		return
	}
	last := len(heads) - 1
	first, step := k.walk(at)
	for group, word := range parts {
		if word != 0 && !k.charge(word, narrow) {
			return
		}
		for part := range members(group, word) {
			times, time := k.shop.Times(part), heads[0]
			for leg, cell := 2, first; leg <= last; leg, cell = leg+2, cell+step {
				time = max(time+k.roundUp(times[cell]), heads[leg])
				otherTails[last-leg] = max(otherTails[last-leg], time)
			}
		}
	}
}
