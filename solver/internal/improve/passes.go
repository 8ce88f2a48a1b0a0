package improve

import (
	"math"

	"agvshop/solver/internal/beam"
	"agvshop/solver/internal/chance"
)

// passes plans the beam's passes. A wider beam mostly repeats its guide's mistakes,
// so there are several passes at each width, each with the guide a little changed.
// A change that does no worse is kept, which fits the guide to the shop.
type passes struct {
	random   *chance.Source
	fixed    int                // the prefix's length
	maxWidth func(free int) int // for a pass over that many parts

	count     int // of the passes planned
	width     int
	guide     beam.Guide
	guideSpan int64 // the span that guide gave at this width
	leastSpan int64 // of the passes over all free parts
	last      beam.Pass
}

// next plans a pass to beat the best sequence.
func (p *passes) next(best []int, span int64) beam.Pass {
	free := len(best) - p.fixed
	pass := beam.Pass{Sequence: append(p.last.Sequence[:0], best...), Front: p.fixed, Width: p.width, Target: span, Guide: p.guide}
	if p.count%passesPerWidth == 0 {
		p.width, p.guideSpan = min(p.width+max(1, p.width/2), p.maxWidth(free)), math.MaxInt64
		pass.Width = p.width
	} else {
		p.vary(&pass.Guide)
		if p.count >= firstWholePasses && p.random.Below(2) == 0 {
			freed := max(2, free-p.random.Below(free-free/leastFreed))
			kept := p.random.Below(free - freed + 1)
			pass.Front, pass.Back = p.fixed+kept, free-freed-kept
			pass.Width = min(p.width*min(free, maxWidening*freed)/freed, p.maxWidth(free))
		}
	}
	p.random.Shuffle(pass.Sequence[pass.Front : len(best)-pass.Back])
	p.count, p.last = p.count+1, pass
	return pass
}

func (p *passes) vary(g *beam.Guide) {
	change := func(percent int, numbers ...*int64) {
		for _, number := range numbers {
			up, down := int64(100+p.random.Below(percent-100+1)), int64(100)
			if p.random.Below(2) == 0 {
				up, down = down, up
			}
			*number = min(max(1, (*number*up+down/2)/down), maxGuide)
		}
	}
	change(smallChange, &g.Queueing, &g.WarmUp, &g.Tilt)
	change(largeChange, &g.Reward, &g.Floor, &g.GapReach, &g.TimeReach, &g.FirstBound, &g.LastBound)
}

// record takes the span that the last pass gave. One that kept parts of the best
// sequence says little about its guide.
func (p *passes) record(span int64) {
	if p.last.Front > p.fixed || p.last.Back > 0 {
		return
	}
	p.leastSpan = min(p.leastSpan, span)
	if span <= p.guideSpan {
		p.guide, p.guideSpan = p.last.Guide, span
	}
}
