package bab

import (
	"cmp"
	"slices"

	"agvshop/solver/internal/tree"
)

// Ties is an order for children that the bound, and the fuzzy rule if it is in
// use, leave tied. The paper states none. Each order gives a child a key: the
// least key comes first, and among equal keys the lowest part number.
type Ties int

// The orders of ties. A term is one g_uv of Eq. 24, before it is rounded to laps.
const (
	LowestPart  Ties = iota // the lowest part number first
	HighestPart             // the highest part number first
	Johnson                 // Johnson's order for the first cell and the last
	Finish                  // the part's finish time on the last cell
	Unrounded               // the largest term
	PairSum                 // the sum of the terms with u < v
	Idle                    // the sum of the part's start times, so the least idle time
	TermSum                 // the sum of all terms
	FuzzyOrder              // the order of the fuzzy start's schedule; it needs FuzzyStart
)

// prepareTies sets the keys of an order that is the same at every node, or the
// function that computes those of one that is not.
func (s *search) prepareTies() {
	if s.Ties == LowestPart {
		return // the order in which children come
	}
	s.tieKeys = make([]int64, s.shop.Parts())
	var order []int
	switch s.Ties {
	case HighestPart:
		order = s.shop.FCFS()
		slices.Reverse(order)
	case Johnson:
		order = s.tree.JohnsonOrder()
	case FuzzyOrder:
		order = s.best
	case Finish:
		s.tieKey = s.tree.ChildFinish
	case Idle:
		s.tieKey = s.tree.ChildStarts
	case Unrounded:
		s.tieKey = func(part int) int64 { return s.tree.ChildTerms(part).Largest }
	case PairSum:
		s.tieKey = func(part int) int64 { return s.tree.ChildTerms(part).PairSum }
	case TermSum:
		s.tieKey = func(part int) int64 { return s.tree.ChildTerms(part).Sum }
	}
	for place, part := range order {
		s.tieKeys[part] = int64(place)
	}
}

// sortTies puts the children that the tree has just bounded in the order of ties.
func (s *search) sortTies(children []tree.Child) {
	if len(children) < 2 {
		return
	}
	keys := s.tieKeys
	if s.tieKey != nil {
		for _, child := range children {
			keys[child.Part] = s.tieKey(child.Part)
		}
	}
	slices.SortFunc(children, func(a, b tree.Child) int {
		if order := cmp.Compare(keys[a.Part], keys[b.Part]); order != 0 {
			return order
		}
		return a.Part - b.Part
	})
}
