package exact

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
)

// team is what the threads of a run share. They meet here between two turns of a
// method, and whenever one has finished a task.
type team struct {
	// These are set before a second thread starts.
	threads     int
	equalBefore []int // by part: the nearest lower open part with the same times, or -1

	helperNodes atomic.Int64 // of all threads but the first

	sync.Mutex   // guards the rest
	lower, upper int64
	best         []int
	proofs       [treeKinds]proof
	inboxes      [][]int64 // by thread: entries of the others' nogood tables that it has yet to add
}

func newTeam(s *search) *team {
	return &team{threads: 1, lower: s.lower, upper: s.upper, best: slices.Clone(s.best)}
}

// exchange gives the team and this thread the better of their bounds and of
// their sequences. The caller holds the team's lock.
func (s *search) exchange() {
	t := s.team
	if s.upper < t.upper {
		t.upper = s.upper
		copy(t.best, s.best)
	}
	s.keep(t.best, t.upper)
	s.raise(t.lower)
	t.lower = s.lower
	if s.thread > 0 {
		t.helperNodes.Add(s.meter.Nodes() - s.nodesTold)
		s.nodesTold = s.meter.Nodes()
	}
}

// meet is exchange for a caller that does not hold the lock.
func (s *search) meet() {
	s.team.Lock()
	defer s.team.Unlock()
	s.exchange()
}

// takeTurnsTogether lets up to that many threads take turns, this one among them.
// The others stop when this one does.
func (s *search) takeTurnsTogether(ctx context.Context, threads int) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	meters := s.meter.Split(ctx, threads-1, s.team.helperNodes.Load)
	s.team.threads = 1 + len(meters)
	s.team.inboxes = make([][]int64, s.team.threads)
	var helpers, forking sync.WaitGroup
	for i, m := range meters {
		forking.Add(1)
		helpers.Go(func() {
			// What a thread allocates itself shares no cache line with another's.
			own := *m
			helper := s.fork(i+1, &own)
			forking.Done()
			helper.takeTurns(helper.methods())
		})
	}
	forking.Wait()
	s.takeTurns(s.methods())
	cancel()
	helpers.Wait()
	s.meet()
}
