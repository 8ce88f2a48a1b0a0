// Package improve looks for ever better sequences, for the exact solver. A beam
// search and an iterated greedy take turns, and each starts from the other's best.
//
// Time is shared by counted work, and all arithmetic is in whole numbers, so the
// same calls give the same sequences on any machine.
package improve

import (
	"math"

	"agvshop/solver"
	"agvshop/solver/internal/beam"
	"agvshop/solver/internal/chance"
	"agvshop/solver/internal/greedy"
	"agvshop/solver/internal/insertion"
	"agvshop/solver/internal/lap"
	"agvshop/solver/internal/meter"
)

// Search is the state of both methods. It is for one goroutine.
type Search struct {
	shop     *solver.Shop
	prefix   []int
	delivery int64 // a makespan less its span
	meter    *meter.Meter
	random   *chance.Source
	bytes    int

	best insertion.Sequence // with the prefix
	news bool               // the greedy has yet to start from best

	beam   *beam.Search
	passes passes
	greedy *greedy.Search
	near   int64 // how far the beam may trail the best and keep its leading share
	debt   int64 // the work that the beam has done beyond its share

	work, improvedAt int64
}

// New returns a search over the sequences that start with prefix. Its tables are
// built on first use, and the beam's stay within about that many bytes.
func New(shop *solver.Shop, prefix []int, seed uint64, m *meter.Meter, bytes int) *Search {
	return &Search{
		shop: shop, prefix: prefix, delivery: lap.NewLoop(shop.Legs()).Delivery,
		meter: m, random: chance.New(seed), bytes: bytes, best: insertion.Sequence{Span: math.MaxInt64},
	}
}

func (s *Search) setUp() {
	s.beam, s.greedy = beam.New(s.shop, s.meter), greedy.New(s.shop, s.prefix, greedySettings, s.random, s.meter)
	s.passes = passes{
		random: s.random, fixed: len(s.prefix), guide: firstGuide, leastSpan: math.MaxInt64,
		maxWidth: func(free int) int { return s.beam.MaxWidth(free, s.bytes/memoryPerTables) },
	}
	half := insertion.Temperature(s.shop, 100)
	s.near = s.shop.Lap() + half.Time*int64(Near)/half.Divisor
}

// Run resumes the search, given the best whole sequence so far, its makespan and a
// lower bound. It returns a better sequence as soon as it has one, which lasts until
// the next call. It returns nil after about that much work, or if the meter stops.
func (s *Search) Run(work int64, best []int, makespan, lowerBound int64) []int {
	if makespan <= lowerBound || len(best)-len(s.prefix) < 2 {
		s.meter.Work(int(work))
		return nil
	}
	if s.beam == nil {
		s.setUp()
	}
	span := makespan - s.delivery
	if span < s.best.Span {
		s.keep(best, span)
	}
	for until := s.work + work; s.best.Span >= span; s.step() {
		if s.work >= until || s.meter.Stopped() {
			return nil
		}
	}
	s.improvedAt = s.work
	return s.best.Parts
}

// Stale returns the work since Run last found a better sequence, and all work so far.
func (s *Search) Stale() (since, total int64) { return s.work - s.improvedAt, s.work }

// keep takes a sequence that is no worse than the best.
func (s *Search) keep(sequence []int, span int64) {
	s.best.Set(insertion.Sequence{Parts: sequence, Span: span})
	s.news = true
}

// step gives a step to the method that is behind its share. The beam's first pass
// comes before all else, since it is the quickest way to a good sequence.
func (s *Search) step() {
	share, before := int64(LeadingShare), s.meter.Spent()
	if s.passes.leastSpan-s.best.Span > s.near {
		share = int64(TrailingShare)
	}
	if s.debt <= 0 && share > 0 || s.passes.leastSpan == math.MaxInt64 && share > 0 {
		s.stepBeam()
		s.debt += (s.meter.Spent() - before) * (allShares - share)
	} else {
		s.stepGreedy()
		s.debt -= (s.meter.Spent() - before) * share
	}
	s.work += s.meter.Spent() - before
}

func (s *Search) stepBeam() {
	if s.beam.Done() {
		s.beam.Start(s.passes.next(s.best.Parts, s.best.Span))
	}
	if s.beam.Step(); !s.beam.Done() {
		return
	}
	// The beam may have rounded long times, so its own span is not to be trusted.
	sequence := s.beam.Result()
	makespan, err := s.shop.Makespan(sequence)
	if err != nil {
		panic(err) // the beam only reorders the parts
	}
	span := makespan - s.delivery
	if s.passes.record(span); span <= s.best.Span {
		s.keep(sequence, span)
	}
}

func (s *Search) stepGreedy() {
	free := s.best.Parts[len(s.prefix):]
	if s.news && s.greedy.Started() {
		s.greedy.Restart(free)
		s.news = false
	}
	if sequence, whole := s.greedy.Step(); whole && sequence.Span <= s.best.Span {
		copy(free, sequence.Parts)
		s.best.Span, s.news = sequence.Span, false
	}
}
