// Package improve looks for ever better sequences, for the exact solver. A beam
// search and an iterated greedy take turns, and each starts from the other's best.
//
// Time is shared by counted work, and all arithmetic is in whole numbers, so the
// same calls give the same sequences on any machine.
package improve

import (
	"slices"

	"agvshop/solver"
	"agvshop/solver/internal/beam"
	"agvshop/solver/internal/chance"
	"agvshop/solver/internal/greedy"
	"agvshop/solver/internal/lap"
	"agvshop/solver/internal/meter"
)

var (
	BeamShare                            = 50
	Spread                               = 40
	KeepShare                            = 50
	Adapt                                = 1
	PerWidth                             = 8
	Growth                               = 150
	FixedWidth                           = 0
	Reward, Floor, Reach, Soft, WarmUp   = 570, 40, 700, 240, 2500
	Tilt, Legs, BoundFrom, BoundTo, Near = 700, 300, 15, 80, 0
)

// Search is the state of both methods. It is for one goroutine.
type Search struct {
	shop   *solver.Shop
	prefix []int
	loop   lap.Loop
	meter  *meter.Meter
	random *chance.Source
	bytes  int

	best []int
	span int64 // of best

	beam   *beam.Search
	greedy *greedy.Search
	passes passes

	beamWork, greedyWork int64
	improvedAt           int64 // the work done when the best last improved
}

// New returns a search over the sequences that start with prefix. Its tables are
// built on first use, and the beam's stay within about that many bytes.
func New(shop *solver.Shop, prefix []int, seed uint64, m *meter.Meter, bytes int) *Search {
	return &Search{shop: shop, prefix: prefix, loop: lap.NewLoop(shop.Legs()), meter: m, random: chance.New(seed), bytes: bytes}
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
		s.beam, s.greedy = beam.New(s.shop), greedy.New(s.shop, s.prefix, s.random)
		s.passes = newPasses()
	}
	if span := makespan - s.loop.Delivery; s.best == nil || span < s.span {
		s.keep(best, span)
	}
	for until, span := s.work()+work, s.span; s.work() < until && !s.meter.Stopped(); {
		if s.beamWork*int64(100-BeamShare) <= s.greedyWork*int64(BeamShare) && BeamShare > 0 || s.passes.count < 2 {
			s.stepBeam()
		} else {
			s.stepGreedy()
		}
		if s.span < span {
			return s.best
		}
	}
	return nil
}

// Stale returns the work since the best sequence last improved, and all work so far.
func (s *Search) Stale() (since, total int64) { return s.work() - s.improvedAt, s.work() }

func (s *Search) work() int64 { return s.beamWork + s.greedyWork }

// keep takes a sequence that is no worse than the best, and has the greedy go on from it.
func (s *Search) keep(sequence []int, span int64) {
	if span < s.span {
		s.improvedAt = s.work()
	}
	s.best, s.span = append(s.best[:0], sequence...), span
	s.greedy.Restart(sequence[len(s.prefix):])
}

func (s *Search) stepGreedy() {
	s.greedyWork += int64(s.greedy.Step(s.meter))
	if candidate, whole := s.greedy.Candidate(); whole && candidate.Span <= s.span {
		if candidate.Span < s.span {
			s.improvedAt = s.work()
		}
		copy(s.best[len(s.prefix):], candidate.Parts)
		s.span = candidate.Span
	}
}

type passes struct {
	count   int
	width   int
	guide   beam.Guide
	guideAt int64 // the span that guide gave at this width
	pass    beam.Pass
	whole   bool
}

func newPasses() passes {
	f := func(x int) int64 { return int64(x) * beam.One / 1000 }
	return passes{width: max(1, FixedWidth), guide: beam.Guide{Reward: f(Reward), Floor: f(Floor), Reach: f(Reach), Soft: f(Soft), WarmUp: f(WarmUp), Tilt: f(Tilt), Legs: f(Legs), BoundFrom: f(BoundFrom), BoundTo: f(BoundTo)}}
}

func (s *Search) stepBeam() {
	p := &s.passes
	if s.beam.Done() {
		free := len(s.best) - len(s.prefix)
		first := p.count%PerWidth == 0
		if first && p.count > 0 && FixedWidth == 0 {
			p.width = min(max(p.width+1, p.width*Growth/100), s.beam.MaxWidth(free, s.bytes))
		}
		p.pass = beam.Pass{Sequence: slices.Clone(s.best), Front: len(s.prefix), Width: p.width, Target: s.span, Guide: p.guide}
		p.whole = first || p.count < 4 || s.random.Below(100) >= KeepShare
		if first {
			p.guideAt = 1 << 62
		} else {
			g := &p.pass.Guide
			vary := func(x *int64, percent int) {
				f := int64(1000 + s.random.Below(percent*Spread/10+1))
				if s.random.Below(2) == 0 {
					*x = min(*x*f/1000+1, 16*beam.One)
				} else {
					*x = *x*1000/f + 1
				}
			}
			vary(&g.Reward, 70)
			vary(&g.Tilt, 120)
			vary(&g.WarmUp, 120)
			for _, x := range []*int64{&g.Floor, &g.Reach, &g.Soft, &g.Legs, &g.BoundFrom, &g.BoundTo} {
				vary(x, 300)
			}
		}
		if !p.whole {
			length := max(2, free/8+s.random.Below(free-free/8))
			kept := s.random.Below(free - length + 1)
			p.pass.Front, p.pass.Back = p.pass.Front+kept, free-length-kept
			p.pass.Width = min(p.width*min(free, 4*length)/length, s.beam.MaxWidth(free, s.bytes))
		}
		s.random.Shuffle(p.pass.Sequence[p.pass.Front : len(s.best)-p.pass.Back])
		work := s.beam.Start(p.pass)
		s.meter.Work(work)
		s.beamWork += int64(work)
	}
	if s.beamWork += int64(s.beam.Step(s.meter)); !s.beam.Done() {
		return
	}
	p.count++
	sequence := s.beam.Result()
	makespan, err := s.shop.Makespan(sequence)
	if err != nil {
		panic(err)
	}
	span := makespan - s.loop.Delivery
	if p.whole && span <= p.guideAt && Adapt > 0 {
		p.guide, p.guideAt = p.pass.Guide, span
	}
	if span <= s.span {
		s.keep(sequence, span)
	} else if span <= s.greedy.Current()+s.span*int64(Near)/10000 && Near > 0 {
		s.greedy.Restart(sequence[len(s.prefix):])
	}
}
