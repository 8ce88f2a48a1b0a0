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
