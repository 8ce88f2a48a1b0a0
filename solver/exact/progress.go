package exact

import "math"

// progress estimates the work left in a tree. Each node gives its children equal
// shares of its own, and the root's is 1. That is crude, but it tells a tree that
// will end within hours from one that never will.
type progress struct {
	stretch                 // so far
	earlier, recent stretch // the last two quarters or so, the second still growing
}

// stretch is a part of a search.
type stretch struct {
	done float64 // the shares of the nodes that were finished
	work int64
}

func (p *progress) advance(done float64, work int64) {
	p.done, p.work = p.done+done, p.work+work
	p.recent = stretch{p.recent.done + done, p.recent.work + work}
	if p.recent.work > p.work/4 {
		p.earlier, p.recent = p.recent, stretch{}
	}
}

// workLeft goes by the recent pace alone. A hopeless tree often finishes a few
// large shares at once and then stands still.
func (p *progress) workLeft() float64 {
	done := p.earlier.done + p.recent.done
	if done <= 0 {
		return math.Inf(1)
	}
	return float64(p.earlier.work+p.recent.work) * max(1-p.done, 0) / done
}

// ascent estimates the work that the tree from below would need to raise the lower
// bound to the upper. That work grows by a steady factor with each unit of the bound.
// It is the better estimate wherever the gap is many laps wide.
type ascent struct{ earlier, later mark }

// mark is the work after which a lower bound was known.
type mark struct{ lower, work int64 }

func (a *ascent) reach(now mark) {
	if now.work > 4*a.later.work {
		a.earlier, a.later = a.later, now
	}
}

func (a *ascent) workLeft(now mark, upper int64) float64 {
	if a.earlier.work == 0 || now.lower == a.earlier.lower {
		return math.Inf(1)
	}
	doublings := float64(logarithm(now.work)-logarithm(a.earlier.work)) / float64(logarithm(2))
	doublings *= float64(upper-now.lower) / float64(now.lower-a.earlier.lower)
	const plenty = 100
	return math.Ldexp(float64(now.work), int(min(doublings, plenty)))
}
