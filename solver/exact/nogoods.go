package exact

// state is a node's heads at both sides, stage by stage, with the target taken
// off the back's. With the open parts it decides whether the node is feasible:
// whether it has a sequence within the target.
type state []int64

func (s state) set(n *node, target int64) {
	for stage, time := range n.heads[front] {
		s[2*stage], s[2*stage+1] = time, n.heads[back][stage]-target
	}
}

// dominates reports whether every order that fits other fits s too: whether s
// is nowhere later, once whole laps are moved from one of its sides to the other.
func (s state) dominates(other state, lap int64) bool {
	head, tail := other[0]-s[0], other[1]-s[1]
	for i := 3; i < len(s) && head+tail >= 0; i += 2 {
		head, tail = min(head, other[i-1]-s[i-1]), min(tail, other[i]-s[i])
	}
	return head+tail >= 0 && head+tail >= (head%lap+lap)%lap
}

func (l *line) newNogoods(threads int) table {
	return newTable(l, min(nogoodBytes, allNogoodBytes/threads))
}

// isNogood reports whether a node that was found infeasible dominates this one.
func (s *search) isNogood(t *tree, n *node) bool {
	if t.nogoodPayoffs == nil {
		return false
	}
	p := t.nogoodPayoff(n)
	if !p.try(s.nogoodWork()) {
		return false
	}
	s.meter.Work(s.nogoodWork())
	s.state.set(n, t.target)
	saved := s.nogoods.find(n.open, s.state)
	p.save(saved)
	return saved > 0
}

// nogoodPayoff returns the account of the table at a node's depth.
func (t *tree) nogoodPayoff(n *node) *payoff {
	return &t.nogoodPayoffs[min(n.count, len(t.nogoodPayoffs)-1)]
}

// worthRemembering reports whether to keep a node that took that much work to prove
// infeasible. Adding one costs about two look-ups.
func (s *search) worthRemembering(t *tree, n *node, work int64) bool {
	if t.nogoodPayoffs == nil || work <= int64(leastNogood*s.nodeWork()) {
		return false
	}
	return t.nogoodPayoff(n).try(2*s.nogoodWork()) || work > int64(sureNogood*s.nodeWork())
}

func (s *search) remember(t *tree, n *node, work int64) {
	s.meter.Work(2 * s.nogoodWork())
	s.state.set(n, t.target)
	s.nogoods.add(n.open, s.state, work)
	// Every other thread pays for adding it, so with more of them it must be worth more.
	if others := s.team.threads - 1; others > 0 && work > int64(others*leastNogood*s.nodeWork()) {
		s.outbox = append(s.outbox, s.nogoods.newestEntry()...)
	}
}

// tradeNogoods hands this thread's new infeasible nodes to the others, and learns theirs.
func (s *search) tradeNogoods() {
	t := s.team
	t.Lock()
	for thread, inbox := range t.inboxes {
		if thread != s.thread && len(inbox) < longestInbox {
			t.inboxes[thread] = append(inbox, s.outbox...)
		}
	}
	s.outbox, s.inbox, t.inboxes[s.thread] = s.outbox[:0], t.inboxes[s.thread], s.inbox[:0]
	t.Unlock()
	s.nogoods.addEntries(s.inbox)
}
