package exact

// node is a subproblem: to order the open parts between a front and a back. Each
// array has an entry per side, and counts the stages from that side.
type node struct {
	// heads are the earliest times at which another part can start each stage. The
	// back's heads, in the mirrored shop, are the front's tails.
	heads [2][]int64
	open  set
	count int // of open parts
	// load is the time for which the open parts hold each stage, counted from the
	// front. On a leg it leaves out the last part's lap, during which that part
	// moves on.
	load []int64

	// The rest is what propagate has found out.
	candidates [2]set     // the open parts that may still be placed next
	choices    [2]int     // the number of candidates
	idle       [2]float64 // the idle time that they would cause, over all stages
	// tails are the least time, beyond a stage's load, from its first start to the
	// end of the schedule.
	tails [2][]int64
}

// move places a part at a side.
type move struct {
	at   side
	part int
}

func (l *line) newNodes(count int) []node {
	words := setWords(l.shop.Parts())
	times, sets := make([]int64, 5*l.stages*count), make(set, 3*words*count)
	nodes := make([]node, count)
	for i := range nodes {
		n := &nodes[i]
		n.load, n.open = cut(&times, l.stages), cut(&sets, words)
		for at := range n.heads {
			n.heads[at], n.tails[at], n.candidates[at] = cut(&times, l.stages), cut(&times, l.stages), cut(&sets, words)
		}
	}
	return nodes
}

// newRoot returns the node with the prefix at the front and nothing at the back.
func (l *line) newRoot(prefix []int) *node {
	root := &l.newNodes(1)[0]
	root.count = l.shop.Parts() - len(prefix)
	for part := range l.shop.Parts() {
		root.open.add(part)
	}
	for _, part := range prefix {
		root.open.remove(part)
		l.place(root.heads[front], root.heads[front], move{front, part})
	}
	copy(root.candidates[front], root.open)
	copy(root.candidates[back], root.open)
	for part := range root.open.all() {
		for cell, time := range l.shop.Times(part) {
			root.load[l.stageOf(cell)] += time
		}
	}
	for stage := range root.load {
		if l.isLeg(stage) {
			root.load[stage] = int64(root.count-1) * l.loop.Unit
		}
	}
	return root
}

// nodeBytes is the memory of a node, and of a tree's notes on it.
func (l *line) nodeBytes() int { return 450 + 8*5*l.stages + 4*3*setWords(l.shop.Parts()) }

// cut takes the first elements off a slice.
func cut[S ~[]E, E any](from *S, length int) S {
	piece := (*from)[:length:length]
	*from = (*from)[length:]
	return piece
}

func (n *node) copyFrom(other *node) {
	for at := range n.heads {
		copy(n.heads[at], other.heads[at])
		copy(n.candidates[at], other.candidates[at])
		copy(n.tails[at], other.tails[at])
	}
	copy(n.load, other.load)
	copy(n.open, other.open)
	n.count, n.choices, n.idle = other.count, other.choices, other.idle
}

// branch makes child the subproblem that a move leaves of parent, which may be
// child itself. What the parent knows of the far side holds for the child too.
func (l *line) branch(child, parent *node, m move) {
	near, far := m.at, m.at.other()
	l.place(child.heads[near], parent.heads[near], m)
	copy(child.heads[far], parent.heads[far])
	l.unload(child.load, parent.load, m.part)
	for i, word := range parent.open {
		child.open[i], child.candidates[near][i], child.candidates[far][i] = word, word, parent.candidates[far][i]
	}
	child.open.remove(m.part)
	child.candidates[near].remove(m.part)
	child.candidates[far].remove(m.part)
	child.count = parent.count - 1
}

// unload takes a part out of the load from, and writes the result to to.
func (l *line) unload(to, from []int64, part int) {
	times, to := l.shop.Times(part), to[:len(from)]
	if !l.hasVehicle() {
		for cell, time := range times[:len(from)] {
			to[cell] = from[cell] - time
		}
		return
	}
	to[0] = from[0] - l.loop.Unit
	for cell, time := range times {
		to[2*cell+1], to[2*cell+2] = from[2*cell+1]-time, to[0]
	}
}
