package exact

// completeGreedily tries, in linear time, to complete the node that a path leads to. A long
// sequence is decided by its ends: in between, queues build up in front of the
// cells, and almost any part fits. Where none does, it relaxes the target, for
// as long as it can still beat the best. It overwrites scratch.
func (s *search) completeGreedily(scratch, n *node, path []move, target int64) {
	gap := s.lay(path)
	if !s.meter.Node(0) || !s.lineUp(gap, n.open) {
		return
	}
	rest := s.startCompletion(scratch, n, gap, target)
	for range min(maxStarts, len(gap)/partsPerStart) {
		if len(rest) == 0 || len(gap)-len(rest) > falseStart {
			break
		}
		s.stir(gap)
		rest = s.startCompletion(scratch, n, gap, target)
	}
	for allowance := s.loop.Unit; len(rest) > 0; allowance += s.roundUp(1 + allowance/4) {
		if target += allowance; target >= s.upper || s.meter.Stopped() {
			return
		}
		rest = s.firstFit(scratch, rest, target)
	}
	s.offer(s.draft)
}

// lineUp writes the open parts to the gap: first those that are shorter on the
// first cell than on the last, since they build up queues, and then the others,
// each half shuffled. A slow vehicle starves a cell that gets only short parts,
// so some calls send a share of the parts to either half by lot.
func (s *search) lineUp(gap []int, open set) bool {
	rising, falling := 0, len(gap)
	quartersByLot := s.completions % 4
	s.completions++
	for part := range open.all() {
		if !s.meter.Work(shuffleWork) {
			return false
		}
		times := s.shop.Times(part)
		rises := times[0] < times[len(times)-1]
		if quartersByLot > 0 && s.random.Below(4) < quartersByLot {
			rises = s.random.Below(2) == 0
		}
		var slot, other int
		if rises {
			slot, other = rising, s.random.Below(rising+1)
			rising++
		} else {
			falling--
			slot, other = falling, falling+s.random.Below(len(gap)-falling)
		}
		gap[slot] = gap[other]
		gap[other] = part
	}
	return true
}

// stir brings other parts of the same half to both ends of a gap.
func (s *search) stir(gap []int) {
	for i := range min(falseStart, len(gap)/4) {
		j, last := s.random.Below(len(gap)/4), len(gap)-1
		gap[i], gap[j] = gap[j], gap[i]
		gap[last-i], gap[last-j] = gap[last-j], gap[last-i]
	}
}

// startCompletion is firstFit on a copy of n.
func (s *search) startCompletion(scratch, n *node, gap []int, target int64) []int {
	scratch.copyFrom(n)
	for stage := range s.stages {
		if !s.isLeg(stage) { // a pair's bound does not last as parts are placed
			scratch.tails[front][stage], scratch.tails[back][stage] = 0, 0
		}
	}
	return s.firstFit(scratch, gap, target)
}

// firstFit places, at each side in turn, the nearest part of the gap that can be
// next. It returns what is left of the gap when none can.
func (s *search) firstFit(n *node, gap []int, target int64) []int {
	for at := front; len(gap) > 0 && s.pullFit(gap, n, at, target); at = at.other() {
		part := *take(&gap, at)
		s.place(n.heads[at], n.heads[at], move{at, part})
		s.unload(n.load, n.load, part)
		for leg := 0; leg < s.stages && s.hasVehicle(); leg += 2 {
			n.tails[at.other()][leg] += s.loop.Unit
		}
	}
	return gap
}

// pullFit moves the nearest part that can be next at a side to that end of the
// gap, and reports whether it found one.
func (s *search) pullFit(gap []int, n *node, at side, target int64) bool {
	latest := s.latestStarts(n, at, target)
	slot, step := 0, 1
	if at == back {
		slot, step = len(gap)-1, -1
	}
	for i := slot; i != slot+step*min(len(gap), fitWindow) && s.meter.Work(fitStageWork*s.stages); i += step {
		if s.starts(s.start, n.heads[at], latest, move{at, gap[i]}) {
			for ; i != slot; i -= step {
				gap[i], gap[i-step] = gap[i-step], gap[i]
			}
			return true
		}
	}
	return false
}
