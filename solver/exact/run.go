package exact

import (
	"context"

	"agvshop/solver"
)

func (s *search) run(ctx context.Context, threads int) solver.Result {
	s.boundRoot()
	for first := (tree{kind: fromBelow}); s.undecided() && s.meter.Nodes() < firstNodes; {
		s.prove(&first, int64(firstNodes*s.nodeWork()))
	}
	if s.undecided() {
		s.prepare(threads)
		s.takeTurnsTogether(ctx, threads)
	}
	status := solver.Optimal
	if s.lower < s.upper {
		status = solver.Timeout
	}
	result := s.meter.Result(status, s.best)
	result.Nodes += s.team.helperNodes.Load()
	return result
}

// prepare builds the tables that a run needs once it has not ended at once.
func (s *search) prepare(threads int) {
	s.team.proofs = [treeKinds]proof{}
	s.team.nogoods = newNogoods(&s.line, 1+nogoodTablesPerThread*(threads-1), nogoodBytes)
	s.team.equalBefore = s.findEqualParts()
	s.pairs.all = s.newPairs(s.root)
	for range max(1, len(s.pairs.all)-pairsInUse+1) { // until each pair has had its turn
		s.pairs.payoffs = [pairsInUse]payoff{}
		s.boundRoot()
	}
}

// method is a way to close the gap, with an account of its turns.
type method struct {
	run   func(work int64)
	share func() int64 // of the work, beside the other methods' shares
	used  int64        // its turns' work, each divided by its share at the time
}

// takeTurns gives short turns to the method that is furthest behind its share of
// the work, until the bounds meet or the meter stops.
func (s *search) takeTurns() {
	defer s.meet()
	methods := s.methods()
	for now := int64(0); s.undecided(); s.meet() {
		var next *method
		for i := range methods {
			m := &methods[i]
			if m.share() == 0 {
				m.used = max(m.used, now) // a method saves nothing up while it rests
			} else if next == nil || m.used < next.used {
				next = m
			}
		}
		start, share := s.meter.Spent(), next.share()
		turn := min(max(start/turnsPerDoubling, leastTurn), longestTurn)
		next.run(turn)
		now = next.used
		next.used += max(s.meter.Spent()-start, leastTurn) * fullShare / share
	}
}
