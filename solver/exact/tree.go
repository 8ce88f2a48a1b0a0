package exact

// tree is one thread's depth-first search of a task. It can be left and resumed.
type tree struct {
	kind    treeKind
	attempt int
	target  int64
	outcome outcome
	path    []move  // from the root to the current node
	levels  []level // from the task's node
	depth   int     // the current node's level
	floor   int     // the levels above this one have given their other children away

	completions   int      // greedy ones, that it may still try
	nodes, refill int64    // since its attempt began, and at which it gets more completions
	nogoodPayoffs []payoff // by the number of open parts; nil if it uses no table

	// These go to the team, or come from it, at each report.
	spare  []task
	work   int64
	done   float64
	wanted bool // other threads need tasks
}

// outcome is how a tree stands with its task.
type outcome int

const (
	idle outcome = iota // it has none
	searching
	finished
	tooDeep
)

// begin starts a tree on a task.
func (s *search) begin(t *tree, job task) {
	t.path, t.depth, t.floor = append(t.path[:0], job.path...), 0, 0
	if len(job.path) == 0 {
		t.nodes, t.refill = 0, 0
	}
	s.deepen(t)
	l, at := &t.levels[0], front
	l.copyFrom(s.root)
	for _, m := range job.path {
		s.branch(l.node, l.node, m)
		at = m.at
	}
	if !s.enter(t, l, at, job.share) && !s.meter.Stopped() {
		t.outcome = finished
	}
}

// explore resumes a tree until the meter has spent that much work. It ends early
// on a sequence within the target, and when the task is finished.
func (s *search) explore(t *tree, until int64) {
	for t.outcome == searching && s.upper > t.target && s.meter.Spent() < until && !s.meter.Stopped() {
		if !s.deepen(t) {
			t.outcome = tooDeep
			return
		}
		parent, next := &t.levels[t.depth], &t.levels[t.depth+1]
		if parent.tried == 0 && s.tryCompletion(t, next.node, parent.node) {
			return
		}
		m, ok := s.nextChild(parent, t.target)
		if s.meter.Stopped() {
			return
		}
		if !ok {
			s.backtrack(t)
			continue
		}
		s.branch(next.node, parent.node, m)
		if t.path = append(t.path, m); s.enter(t, next, m.at, parent.childShare()) {
			t.depth++
		} else {
			t.path = t.path[:len(t.path)-1]
		}
	}
}

// deepen makes room for a child of the current node, if memory allows.
func (s *search) deepen(t *tree) bool {
	if len(t.levels) > t.depth+1 {
		return true
	}
	most := min(s.root.count+1, max(2, treeBytes/s.team.threads/s.nodeBytes()))
	nodes := s.newNodes(max(0, min(max(len(t.levels), 4), most-len(t.levels))))
	for i := range nodes {
		t.levels = append(t.levels, level{node: &nodes[i]})
	}
	return len(nodes) > 0
}

// tryCompletion tries a greedy completion of a new node, at the first few nodes
// after each doubling of the tree's nodes. It reports whether that met the target.
func (s *search) tryCompletion(t *tree, scratch, n *node) bool {
	if t.nodes >= t.refill {
		t.completions, t.refill = completionsInARow+n.count/partsPerCompletion, 2*t.nodes+firstNodes
	}
	if t.completions == 0 || n.count <= leastCompletion || !s.isLong(n.count) || !s.uses(greedyCompletion) {
		return false
	}
	t.completions--
	s.completeGreedily(scratch, n, t.path, t.target)
	return s.upper <= t.target
}

// enter visits the node at the end of the path, which has that share of the tree,
// and reports whether it is worth branching on.
func (s *search) enter(t *tree, l *level, at side, share float64) bool {
	t.nodes++
	since := s.meter.Spent()
	if l.count == 0 {
		s.lay(t.path)
		s.offer(s.draft)
	} else if s.meter.Node(s.nodeWork()) && s.propagate(l.node, at, t.target) && !s.isNogood(t, l.node) {
		l.at = s.smallerSide(l.node, t.target, t.kind.handicap())
		l.since, l.share, l.tried, l.children, l.queue = since, share, 0, l.choices[l.at], nil
		return true
	}
	t.done += share
	return false
}

// backtrack leaves a node whose children are all infeasible, and remembers it if
// that took some work.
func (s *search) backtrack(t *tree) {
	l := &t.levels[t.depth]
	t.done += float64(float64(l.children-l.tried) * l.childShare()) // not fused, so alike on all processors
	if t.depth == t.floor {
		t.outcome = finished
		return
	}
	m := t.path[len(t.path)-1]
	t.path, t.depth = t.path[:len(t.path)-1], t.depth-1
	if work := s.meter.Spent() - l.since; s.worthRemembering(t, l.node, work) {
		s.branch(l.node, t.levels[t.depth].node, m) // the heads before they were raised dominate more
		s.remember(t, l.node, work)
	}
}
