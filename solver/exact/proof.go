package exact

import "slices"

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
	unfinished int     // the tasks that wait or are being searched
	done       float64 // the part of the tree that is finished, if siblings are equally large
	work       int64   // of this attempt
	workBefore int64   // of the earlier ones
	stride     int64   // fromBelow only: the laps by which the target exceeds the lower bound
}

// task is the subtree at the end of a path from the root.
type task struct {
	path  []move
	share float64 // of the whole tree
}

func (p *proof) restart(target int64) {
	*p = proof{
		target: target, attempt: p.attempt + 1, waiting: []task{{share: 1}}, unfinished: 1,
		workBefore: p.workBefore + p.work, stride: p.stride,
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
		p.stride = min(2*p.stride+1, (upper-lower)/lap)
	case p.target >= upper, p.stride > 0 && p.work > p.workBefore+leastTurn:
		p.stride /= 2
	default:
		return
	}
	p.restart(min(lower+p.stride*lap, upper-lap))
}

// report tells the team what a tree has done, and brings the tree up to date. It
// returns a new task if the tree needs one and one is waiting.
func (s *search) report(t *tree) (next task, ok bool) {
	s.team.Lock()
	defer s.team.Unlock()
	p := &s.team.proofs[t.kind]
	if t.attempt == p.attempt && t.outcome != idle {
		p.done, p.work = p.done+t.done, p.work+t.work
		p.waiting, p.unfinished = append(p.waiting, t.spare...), p.unfinished+len(t.spare)
		switch t.outcome {
		case finished:
			if p.unfinished--; p.unfinished == 0 {
				s.raise(p.target + s.loop.Unit)
			}
		case tooDeep: // only a greedy completion can finish so long a sequence, so try other ones
			p.restart(p.target)
		}
	}
	t.done, t.work, t.spare = 0, 0, t.spare[:0]
	if s.exchange(); s.lower == s.upper {
		t.outcome = idle
		return task{}, false
	}
	if t.kind == fromBelow {
		p.aimFromBelow(s.lower, s.upper, s.loop.Unit)
	} else {
		p.aimFromAbove(s.upper - s.loop.Unit)
	}
	if t.outcome != searching || t.attempt != p.attempt {
		t.outcome = idle
		if last := len(p.waiting) - 1; last >= 0 {
			next, ok, p.waiting, t.outcome = p.waiting[last], true, p.waiting[:last], searching
		}
	}
	t.attempt, t.target, t.progress = p.attempt, p.target, p.done
	t.wanted = len(p.waiting) < s.team.threads-1
	return next, ok
}

// prove gives a tree about that much work.
func (s *search) prove(t *tree, work int64) {
	for until := s.meter.Spent() + work; ; {
		if next, ok := s.report(t); ok {
			s.begin(t, next)
		}
		if t.outcome == idle || !s.undecided() {
			return
		}
		if t.wanted && t.outcome == searching && s.giveAway(t) {
			continue
		}
		start := s.meter.Spent()
		if start >= until && t.outcome == searching {
			return
		}
		s.explore(t, until)
		t.work += s.meter.Spent() - start
		if t.outcome == tooDeep {
			return
		}
	}
}

// giveAway turns the untried children of the shallowest node that has any into
// tasks for other threads, and reports whether there were any.
func (s *search) giveAway(t *tree) bool {
	for t.floor < t.depth && len(t.spare) == 0 {
		l, path := &t.levels[t.floor], t.path[:len(t.path)-t.depth+t.floor]
		for m, ok := s.nextChild(l, t.target); ok; m, ok = s.nextChild(l, t.target) {
			t.spare = append(t.spare, task{append(slices.Clip(path), m), l.childShare()})
		}
		if s.meter.Stopped() {
			return false
		}
		t.floor++
	}
	slices.Reverse(t.spare) // the last is taken first
	return len(t.spare) > 0
}
