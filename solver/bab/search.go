package bab

import (
	"math"
	"slices"

	"agvshop/solver"
	"agvshop/solver/internal/meter"
	"agvshop/solver/internal/rule"
	"agvshop/solver/internal/tree"
)

// widestKept is the most children that a node keeps while the search is below
// it. A wider one bounds them again on the way back, so that memory does not
// grow with n². It is a variable for the test that the search stays the same.
var widestKept = 1024

type search struct {
	Options
	shop  *solver.Shop
	tree  *tree.Tree
	rule  *rule.Rule
	meter *meter.Meter

	best      []int
	incumbent int64 // in laps
	nextWatch int64

	stack []tree.Child // the untried children of the nodes on the path
	flows []int64      // the fuzzy rule's flow times, m for each depth
	tied  []int

	tieKeys []int64              // by part; nil for LowestPart
	tieKey  func(part int) int64 // nil if the keys are the same at every node
}

func (s *search) run() {
	parts := s.shop.Parts()
	kept := min(parts, widestKept)
	s.stack = make([]tree.Child, 0, max(parts, kept*(kept+1)/2))
	s.tied = make([]int, 0, parts)
	s.flows = make([]int64, (parts+1)*s.shop.Cells())
	s.prepareTies()
	s.incumbent = math.MaxInt64
	if s.best != nil {
		s.incumbent = s.tree.Loop().Laps(s.meter.Makespan)
	}
	if s.Watch == nil {
		s.nextWatch = math.MaxInt64
	}
	s.explore(s.tree.Bound())
}

// explore searches below the tree's node. The floor is the largest bound on its
// path: once the incumbent is down to that, nothing here is better.
func (s *search) explore(floor int64) {
	depth, width := len(s.tree.Path()), len(s.tree.Remaining())
	if floor >= s.incumbent || !s.enter(floor) {
		return
	}
	base := len(s.stack)
	children := s.children(nil)
	var tried []int // only for a node too wide to keep its children
	for len(children) > 0 {
		index := s.choose(children)
		child := children[index]
		if child.Bound >= s.incumbent {
			break
		}
		if width <= widestKept {
			children = slices.Delete(children, index, index+1)
			s.stack = s.stack[:base+len(children)]
		} else {
			tried, s.stack = append(tried, child.Part), s.stack[:base]
		}
		s.descend(child, depth, floor)
		if floor >= s.incumbent || s.meter.Stopped() {
			break
		}
		if tried != nil {
			s.meter.Work(s.tree.Work())
			children = s.children(tried)
		}
	}
	s.stack = s.stack[:base]
}

// enter counts the tree's node, and reports whether the search may continue.
func (s *search) enter(floor int64) bool {
	// The root's children come by rising bound, so no open node is below this.
	if len(s.tree.Path()) <= 1 {
		s.meter.LowerBound = max(s.meter.LowerBound, s.tree.Loop().Makespan(floor))
	}
	if s.meter.Node(s.tree.Work()) && s.meter.Nodes() >= s.nextWatch {
		var stop bool
		if s.nextWatch, stop = s.Watch(Position{s.tree.Path(), s.meter.Makespan, s.meter.Nodes()}); stop {
			s.meter.Stop()
		}
	}
	if s.meter.Stopped() && s.best == nil {
		s.best = slices.Clone(s.tree.Sequence())
	}
	return !s.meter.Stopped()
}

// children bounds the node's children and stacks those that could beat the
// incumbent and were not tried, in the order of ties.
func (s *search) children(tried []int) []tree.Child {
	base := len(s.stack)
	children := s.tree.Children(s.stack, s.incumbent)[base:]
	if tried != nil {
		children = slices.DeleteFunc(children, func(child tree.Child) bool { return slices.Contains(tried, child.Part) })
	}
	if s.tieKeys != nil {
		s.sortTies(children)
	}
	s.stack = s.stack[:base+len(children)]
	return children
}

func (s *search) descend(child tree.Child, depth int, floor int64) {
	if len(s.tree.Remaining()) == 1 {
		s.best = append(s.best[:0], s.tree.Sequence()...)
		s.incumbent, s.meter.Makespan = child.Bound, s.tree.Loop().Makespan(child.Bound)
		return
	}
	if s.FuzzySearch {
		s.rule.Append(s.flowAt(depth+1), s.flowAt(depth), child.Part)
	}
	s.tree.Push(child.Part)
	s.explore(max(floor, child.Bound))
	s.tree.Pop()
}

func (s *search) result() (solver.Result, error) {
	if !s.meter.Stopped() {
		s.meter.LowerBound = s.meter.Makespan
		return s.meter.Result(solver.Optimal, s.best), nil
	}
	if s.best == nil {
		s.best = s.shop.FCFS()
	}
	var err error
	s.meter.Makespan, err = s.shop.Makespan(s.best)
	s.meter.LowerBound = min(s.meter.LowerBound, s.meter.Makespan)
	return s.meter.Result(solver.Timeout, s.best), err
}
