package bab

import (
	"slices"

	"agvshop/solver/internal/tree"
)

// choose returns the index of the child to search next (Section 5.3): the one
// with the least bound, with ties broken by the fuzzy rule if it is in use,
// and then by the children's order.
func (s *search) choose(children []tree.Child) int {
	first := 0
	for index, child := range children {
		if child.Bound < children[first].Bound {
			first = index
		}
	}
	if !s.FuzzySearch || children[first].Bound >= s.incumbent {
		return first
	}
	tied := s.tied[:0]
	for _, child := range children[first:] {
		if child.Bound == children[first].Bound {
			tied = append(tied, child.Part)
		}
	}
	if len(tied) == 1 {
		return first
	}
	rivals := s.tree.Remaining()
	if s.TiedRivals {
		rivals = tied
	}
	s.rule.Prepare(s.flowAt(len(s.tree.Path())), rivals)
	part := tied[s.rule.Pick(tied, rivals, s.meter)]
	return slices.IndexFunc(children, func(child tree.Child) bool { return child.Part == part })
}

func (s *search) flowAt(depth int) []int64 { return s.flows[depth*s.shop.Cells():] }
