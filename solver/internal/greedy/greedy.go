// Package greedy is the iterated greedy of the exact solver. Beyond Ruiz and
// Stützle's, it breaks ties between places by idle time (Fernandez-Viagas and
// Framinan 2014), improves the sequence while parts are out (Dubois-Lacoste,
// Pagnozzi and Stützle 2017), and moves parts between equally good places.
package greedy

import (
	"agvshop/solver"
	"agvshop/solver/internal/chance"
	"agvshop/solver/internal/insertion"
	"agvshop/solver/internal/meter"
)

var (
	Removals  = 2
	Partial   = 1
	Sideways  = 1
	TempDiv   = 14
	TempLap   = 0
	Ties      = 1
	Patience  = 100
	BestOf    = 1
	AcceptAll = 0
)

// Search is an iterated greedy that works in short steps. It is for one goroutine.
type Search struct {
	kernel      *insertion.Kernel
	random      *chance.Source
	temperature chance.Temperature

	current, candidate insertion.Sequence
	removed            []int // from the candidate
	order              []int // the candidate's parts, in the order of the descent
	next               int   // in order
	untried            int   // the parts to try before the descent ends
	batch              []int
}

// New returns a search over the sequences that follow a prefix. It needs a Restart.
func New(shop *solver.Shop, prefix []int, random *chance.Source) *Search {
	s := &Search{kernel: insertion.New(shop, prefix, insertion.Ties(Ties)), random: random}
	entries := int64(shop.Parts()) * int64(shop.Cells())
	s.temperature.Divisor = int64(TempDiv) * entries
	for part := range shop.Parts() {
		for _, time := range shop.Times(part) {
			s.temperature.Time += time
		}
	}
	s.temperature.Time += shop.Lap() * s.temperature.Divisor * int64(TempLap) / 100
	return s
}

// Restart goes on from this order of the parts after the prefix.
func (s *Search) Restart(parts []int) {
	s.current.Set(s.kernel.Evaluate(parts))
	s.candidate.Set(s.current)
	s.removed = s.removed[:0]
	s.startDescent()
}

// Current returns the span of the sequence that the search has last accepted.
func (s *Search) Current() int64 { return s.current.Span }

// Candidate returns the sequence that the last step has left, and whether it has all parts.
func (s *Search) Candidate() (insertion.Sequence, bool) { return s.candidate, len(s.removed) == 0 }

// Step tries a few parts in all places, and returns the work that it has charged to the meter.
func (s *Search) Step(m *meter.Meter) int {
	if s.untried > 0 {
		return s.descend(m)
	}
	if len(s.removed) == 0 {
		s.destroy()
		if Partial > 0 && len(s.candidate.Parts) > 1 {
			s.candidate = s.kernel.Evaluate(s.candidate.Parts)
			s.startDescent()
			work := s.kernel.Work(s.candidate, 1)
			m.Work(work)
			return work
		}
	}
	work := s.kernel.Work(s.candidate, 1)
	if m.Node(work) {
		s.kernel.Insert(&s.candidate, s.removed[0])
		if s.removed = append(s.removed[:0], s.removed[1:]...); len(s.removed) == 0 {
			s.startDescent()
		}
	}
	return work
}

// destroy accepts or drops the candidate, and starts the next one.
func (s *Search) destroy() {
	if s.random.Accepts(s.candidate.Span-s.current.Span, s.temperature) {
		s.current.Set(s.candidate)
	} else {
		s.candidate.Set(s.current)
	}
	for range min(Removals, len(s.candidate.Parts)) {
		s.removed = append(s.removed, s.candidate.Remove(s.random.Below(len(s.candidate.Parts))))
	}
}

func (s *Search) startDescent() {
	s.order = append(s.order[:0], s.candidate.Parts...)
	s.random.Shuffle(s.order)
	s.next, s.untried = 0, len(s.order)*Patience/100
}

// descend tries the next parts, and makes the best of their moves.
func (s *Search) descend(m *meter.Meter) int {
	s.batch = s.batch[:0]
	for range min(insertion.Lanes, len(s.order)) {
		s.batch = append(s.batch, s.order[s.next])
		if s.next++; s.next == len(s.order) {
			s.next = 0
		}
	}
	work := s.kernel.Work(s.candidate, len(s.batch))
	s.kernel.Try(s.candidate, s.batch)
	best := insertion.Move{Part: -1, Span: s.candidate.Span}
	for i := range s.batch {
		if !m.Node(work) {
			break
		}
		move := s.kernel.Move(i)
		stays := move.Before > 0 && s.candidate.Parts[move.Before-1] == move.Part
		if move.Span < best.Span || Sideways > 0 && best.Part < 0 && !stays {
			best = move
		}
	}
	if s.untried -= len(s.batch); best.Span < s.candidate.Span {
		s.untried = len(s.order) * Patience / 100
	}
	if best.Part >= 0 {
		s.candidate.Apply(best)
	}
	return work * len(s.batch)
}
