package exact

import "slices"

// report tells the team what a tree has done, and brings the tree up to date. It
// returns a new task if the tree needs one and one is waiting.
func (s *search) report(t *tree) (next task, ok bool) {
	s.team.Lock()
	defer s.team.Unlock()
	p := &s.team.proofs[t.kind]
	if t.attempt == p.attempt && t.outcome != idle {
		p.advance(t.done, t.work)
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
	t.attempt, t.target = p.attempt, p.target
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
