package exact

import "agvshop/solver/internal/improve"

// shares says in what proportions the methods get work. Of the three trees from
// above, one is the leader and two are followers.
type shares struct {
	heuristics, penaltyBeam, fromBelow, leader, follower int64
	leading                                              treeKind
}

// method is a way to close the gap between the bounds.
type method struct {
	run   func(work int64)
	share func(*shares) int64
	used  int64 // the work of its turns, each divided by its share at the time
}

// methods returns this thread's methods.
func (s *search) methods() []method {
	heuristics := improve.New(s.shop, s.prefix(), uint64(s.thread), s.meter, heuristicBytes/s.team.threads)
	methods := []method{{
		run: func(work int64) {
			if better := heuristics.Run(work, s.best, s.meter.Makespan); better != nil {
				s.offer(better)
			}
		},
		share: func(all *shares) int64 { return all.heuristics },
	}}
	if s.isLong(s.root.count/2) && s.thread == s.team.threads-1 { // it makes no random choice, so one will do
		b := &beam{}
		methods = append(methods, method{
			run:   func(int64) { s.passBeam(b) },
			share: func(all *shares) int64 { return all.penaltyBeam },
		})
	}
	payoffs := make([]payoff, 1+min(s.root.count, nogoodDepths))
	for kind := range treeKinds {
		t := &tree{kind: kind, nogoodPayoffs: payoffs}
		methods = append(methods, method{
			run:   func(work int64) { s.prove(t, work) },
			share: func(all *shares) int64 { return all.ofTree(kind) },
		})
	}
	return methods
}

func (all *shares) ofTree(kind treeKind) int64 {
	switch kind {
	case fromBelow:
		return all.fromBelow
	case all.leading:
		return all.leader
	default:
		return all.follower
	}
}

// chooseShares favours the trees if a proof seems within reach, and the heuristics
// if not. The best sequence last improved after that much work. The budget plays no
// part, so that it only cuts a run off.
func (s *search) chooseShares(improvedAt int64) shares {
	leading, workLeft := s.team.nearestProof()
	spent, gap := s.meter.Spent(), s.upper-s.lower
	var all shares
	switch {
	case workLeft <= nearFactor*float64(spent):
		all = whenNear
	case workLeft <= reachableWork && spent > staleFactor*improvedAt+staleWork:
		all = whenReachable
	case spent < earlyWork || gap <= max(s.loop.Unit, s.meanTime/closeGapsPerTime):
		all = whileOpen
	default:
		all = whenFar
	}
	if all.leading = leading; gap == s.loop.Unit {
		all.fromBelow = 0 // it would repeat the tree from above
	}
	return all
}

// nearestProof returns the tree from above that should lead, and its work left.
func (t *team) nearestProof() (leading treeKind, workLeft float64) {
	t.Lock()
	defer t.Unlock()
	leading, workLeft = fromAbove, t.proofs[fromAbove].workLeft()
	for _, kind := range [...]treeKind{frontFirst, backFirst} {
		if left := leadFactor * t.proofs[kind].workLeft(); left < workLeft {
			leading, workLeft = kind, left
		}
	}
	return leading, workLeft
}
