package insertion

import (
	"math"
	"slices"

	"agvshop/solver"
	"agvshop/solver/internal/lap"
)

// portable tries one part at a time, in 64 bits. A row of heads or tails has an
// entry for each stage: leg, cell, leg, …, cell, leg, or the cells alone if there
// is no vehicle. An entry is the time from which that stage is free.
type portable struct {
	shop     *solver.Shop
	loop     lap.Loop
	start    []int64 // the heads after the prefix
	longest  int64   // no part adds more to a span
	maxDelay int64   // greater delays count as equal

	heads, tails []int64
	tried, next  []int64 // the heads after the part that is tried, and after the next one
	noTimes      []int64 // those of the next part, at the last place
}

func newPortable(shop *solver.Shop, loop lap.Loop, prefix []int, ties Ties) portable {
	stages := shop.Cells() + int(loop.Busy)*(shop.Cells()+1)
	row := func() []int64 { return make([]int64, stages) }
	p := portable{shop: shop, loop: loop, start: row(), heads: row(), tried: row(), next: row(), noTimes: make([]int64, shop.Cells())}
	for _, part := range prefix {
		p.forward(p.start, p.start, shop.Times(part))
	}
	for part := range shop.Parts() {
		length := shop.Lap()
		for _, time := range shop.Times(part) {
			length += p.roundUp(time)
		}
		p.longest = max(p.longest, length)
	}
	if ties == LeastDelay {
		p.maxDelay = math.MaxInt64
		if p.longest <= math.MaxUint16 { // the vector code may run, and its sums stop here
			p.maxDelay = math.MaxUint16
		}
	}
	return p
}

func (p *portable) roundUp(time int64) int64 { return p.loop.Ceil(time) * p.loop.Unit }

// forward writes the heads after one more part.
func (p *portable) forward(to, from, times []int64) {
	time := from[0]
	if p.loop.Busy == 0 {
		to, from = to[:len(times)], from[:len(times)]
		for cell, own := range times {
			time = max(time, from[cell]) + own
			to[cell] = time
		}
		return
	}
	to[0] = time + p.loop.Unit
	for cell, own := range times {
		finish := max(time, from[2*cell+1]) + own
		time = max(p.roundUp(finish), from[2*cell+2])
		to[2*cell+1], to[2*cell+2] = finish, time+p.loop.Unit
	}
}

// backward writes the tails before one more part.
func (p *portable) backward(to, from, times []int64) {
	time := from[len(from)-1]
	if p.loop.Busy == 0 {
		to, from = to[:len(times)], from[:len(times)]
		for cell := len(times) - 1; cell >= 0; cell-- {
			time = max(time, from[cell]) + times[cell]
			to[cell] = time
		}
		return
	}
	to[len(from)-1] = time + p.loop.Unit
	for cell := len(times) - 1; cell >= 0; cell-- {
		finish := max(time, from[2*cell+1]) + times[cell]
		time = max(p.roundUp(finish), from[2*cell])
		to[2*cell+1], to[2*cell] = finish, time+p.loop.Unit
	}
}

func (p *portable) span(parts []int) int64 {
	copy(p.heads, p.start)
	for _, part := range parts {
		p.forward(p.heads, p.heads, p.shop.Times(part))
	}
	return max(0, p.heads[len(p.heads)-1]-p.shop.Lap())
}

// join returns the span of a part with these times between heads and tails.
func (p *portable) join(heads, times, tails []int64) (span int64) {
	time := heads[0]
	if p.loop.Busy == 0 {
		heads, tails = heads[:len(times)], tails[:len(times)]
		for cell, own := range times {
			time = max(time, heads[cell]) + own
			span = max(span, time+tails[cell])
		}
		return span
	}
	span = time + tails[0]
	for cell, own := range times {
		finish := max(time, heads[2*cell+1]) + own
		time = max(p.roundUp(finish), heads[2*cell+2])
		span = max(span, finish+tails[2*cell+1], time+tails[2*cell+2])
	}
	return p.roundUp(span)
}

// delay sums, over the cells, how long after the next part's start the tried part
// would finish.
func (p *portable) delay(times, nextTimes []int64) (delay int64) {
	if p.maxDelay == 0 {
		return 0
	}
	p.forward(p.tried, p.heads, times)
	p.forward(p.next, p.heads, nextTimes)
	for cell, own := range nextTimes {
		stage := cell + int(p.loop.Busy)*(cell+1)
		delay += min(max(0, p.tried[stage]-(p.next[stage]-own)), p.maxDelay-delay)
	}
	return delay
}

func (p *portable) try(sequence []int, part int) Move {
	stages, times := len(p.start), p.shop.Times(part)
	p.tails = slices.Grow(p.tails[:0], (len(sequence)+1)*stages)[:(len(sequence)+1)*stages]
	tails := func(count int) []int64 { return p.tails[count*stages : (count+1)*stages] }
	count := 0 // of the parts after the place
	for _, other := range slices.Backward(sequence) {
		if other != part {
			p.backward(tails(count+1), tails(count), p.shop.Times(other))
			count++
		}
	}
	copy(p.heads, p.start)
	best, leastDelay := Move{Part: part, Span: math.MaxInt64}, int64(0)
	for place := 0; count >= 0; place++ {
		nextTimes := p.noTimes
		if place < len(sequence) {
			if sequence[place] == part {
				continue
			}
			nextTimes = p.shop.Times(sequence[place])
		}
		if span := p.join(p.heads, times, tails(count)); span <= best.Span {
			if delay := p.delay(times, nextTimes); span < best.Span || delay < leastDelay {
				best.Before, best.Span, leastDelay = place, span, delay
			}
		}
		p.forward(p.heads, p.heads, nextTimes)
		count--
	}
	return best
}
