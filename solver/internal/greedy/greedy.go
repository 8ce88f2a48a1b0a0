// Package greedy is the iterated greedy of the exact solver. Beyond Ruiz and
// Stützle's, it breaks ties between places by idle time (Fernandez-Viagas and
// Framinan 2014), and improves the sequence while parts are out (Dubois-Lacoste,
// Pagnozzi and Stützle 2017).
package greedy

import (
	"slices"

	"agvshop/solver"
	"agvshop/solver/internal/chance"
	"agvshop/solver/internal/insertion"
	"agvshop/solver/internal/meter"
)

// Settings are the numbers that tune a search.
type Settings struct {
	Removals               int   // the parts that an iteration takes out
	MeanTimePerTemperature int64 // the higher, the rarer a longer sequence is accepted
}

// Search is an iterated greedy that works in short steps. It is for one goroutine.
type Search struct {
	kernel      *insertion.Kernel
	meter       *meter.Meter
	random      *chance.Source
	removals    int
	temperature chance.Temperature

	current, candidate insertion.Sequence // current is empty until NEH has ended
	removed            []int              // from the candidate
	order              []int              // the candidate's parts, as the descent tries them
	next               int                // in order
	untried            int                // the parts to try in vain before the descent ends
	batch              []int
}

// New returns a search over the sequences that follow a prefix, which must leave
// some part free. Its first steps build a sequence as NEH does.
func New(shop *solver.Shop, prefix []int, settings Settings, random *chance.Source, m *meter.Meter) *Search {
	fixed := make([]bool, shop.Parts())
	for _, part := range prefix {
		fixed[part] = true
	}
	kernel := insertion.New(shop, prefix, insertion.LeastDelay)
	return &Search{
		kernel: kernel, meter: m, random: random, removals: settings.Removals,
		temperature: insertion.Temperature(shop, settings.MeanTimePerTemperature),
		candidate:   kernel.Evaluate(nil),
		removed:     slices.DeleteFunc(insertion.LongestFirst(shop), func(part int) bool { return fixed[part] }),
	}
}

// Started reports whether the search has had a sequence of all free parts.
func (s *Search) Started() bool { return len(s.current.Parts) > 0 }

// Restart resumes from this order of the free parts.
func (s *Search) Restart(parts []int) {
	s.current.Set(s.kernel.Evaluate(parts))
	s.candidate.Set(s.current)
	s.removed = nil
	s.startDescent()
}

// Step tries a few parts in all places. It returns the sequence that this leaves,
// which lasts until the next call, and whether that has all free parts.
func (s *Search) Step() (sequence insertion.Sequence, whole bool) {
	switch {
	case s.untried > 0:
		s.descend()
	case len(s.removed) > 0:
		s.insert()
	default:
		s.destroy()
	}
	return s.candidate, len(s.removed) == 0
}

func (s *Search) insert() {
	if !s.meter.Node(s.kernel.Work(s.candidate, 1)) {
		return
	}
	s.kernel.Insert(&s.candidate, s.removed[0])
	if s.removed = s.removed[1:]; len(s.removed) > 0 {
		return
	}
	if !s.Started() {
		s.current.Set(s.candidate)
	}
	s.startDescent()
}

// destroy accepts or drops the candidate, and starts the next one.
func (s *Search) destroy() {
	if s.random.Accepts(s.candidate.Span-s.current.Span, s.temperature) {
		s.current.Set(s.candidate)
	} else {
		s.candidate.Set(s.current)
	}
	for range min(s.removals, len(s.candidate.Parts)) {
		s.removed = append(s.removed, s.candidate.Remove(s.random.Below(len(s.candidate.Parts))))
	}
	s.meter.Work(s.kernel.Work(s.candidate, 1))
	s.candidate = s.kernel.Evaluate(s.candidate.Parts)
	s.startDescent()
}

func (s *Search) startDescent() {
	s.order = append(s.order[:0], s.candidate.Parts...)
	s.random.Shuffle(s.order)
	s.next, s.untried = 0, len(s.order)
}

// descend tries the next parts, and makes the best of their moves if it is a gain.
func (s *Search) descend() {
	s.batch = s.batch[:0]
	for range min(insertion.Lanes, len(s.order)) {
		s.batch = append(s.batch, s.order[s.next])
		if s.next++; s.next == len(s.order) {
			s.next = 0
		}
	}
	s.untried -= len(s.batch)
	s.kernel.Try(s.candidate, s.batch)
	work, best := s.kernel.Work(s.candidate, len(s.batch)), insertion.Move{Span: s.candidate.Span}
	for i := 0; i < len(s.batch) && s.meter.Node(work); i++ {
		if move := s.kernel.Move(i); move.Span < best.Span {
			best = move
		}
	}
	if best.Span < s.candidate.Span {
		s.candidate.Apply(best)
		s.untried = len(s.order)
	}
}
