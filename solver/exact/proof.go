package exact

// treeKind names one of a run's searches for a sequence within a target.
type treeKind int

const (
	// fromAbove aims one lap below the best, and so ends in a better sequence or
	// the proof.
	fromAbove treeKind = iota
	// fromBelow aims at or near the lower bound, which it raises: a destructive
	// lower bound.
	fromBelow
	// frontFirst and backFirst are fromAbove with a liking for one side. The side
	// that is branched on first can decide between a short proof and none.
	frontFirst
	backFirst
	treeKinds
)

// handicap returns the factors by which each side's children count.
func (k treeKind) handicap() [2]float64 {
	switch k {
	case frontFirst:
		return [2]float64{front: 1, back: sideHandicap}
	case backFirst:
		return [2]float64{front: sideHandicap, back: 1}
	default:
		return [2]float64{1, 1}
	}
}

// proof is the state of one kind of search, shared by the threads. Each takes a
// task and searches it depth first. No task assumes anything about another, so
// the target is infeasible once all are finished.
type proof struct {
	target     int64
	attempt    int // rises at each new start from the root; 0 before the first
	waiting    []task
	unfinished int    // the tasks that wait or are being searched
	progress          // of this attempt
	workBefore int64  // of the earlier ones
	stride     int64  // fromBelow only: the laps by which the target exceeds the lower bound
	ascent     ascent // fromBelow only
}

// task is the subtree at the end of a path from the root.
type task struct {
	path  []move
	share float64 // of the whole tree
}

func (p *proof) restart(target int64) {
	*p = proof{
		target: target, attempt: p.attempt + 1, waiting: []task{{share: 1}}, unfinished: 1,
		workBefore: p.workBefore + p.work, stride: p.stride, ascent: p.ascent,
	}
}

// aimFromAbove follows the best sequence down. What is infeasible stays so under
// a lower target, but a new start makes better choices near the root. So it starts
// again unless that would waste much.
func (p *proof) aimFromAbove(target int64) {
	switch {
	case p.attempt > 0 && target >= p.target:
	case p.done < keptProgress:
		p.restart(target)
	default:
		p.target = target
	}
}

// aimFromBelow lengthens the stride while targets prove infeasible, since a lap
// may be tiny beside the gap, and shortens it when one is feasible or too hard.
func (p *proof) aimFromBelow(lower, upper, lap int64) {
	switch {
	case p.attempt == 0:
	case p.target < lower:
		p.stride = 2*p.stride + 1
		p.ascent.reach(mark{lower, p.workBefore + p.work})
	case p.target >= upper, p.stride > 0 && p.work > p.workBefore+leastTurn:
		p.stride /= 2
	default:
		return
	}
	p.stride = min(p.stride, (upper-lap-lower)/lap/2) // the upper half is left to the tree from above
	p.restart(lower + p.stride*lap)
}
