package insertion

import (
	"math"

	"agvshop/solver/internal/avx2"
)

// maxTailBytes limits the vector code's table of tails.
const maxTailBytes = 16 << 20

// The entries of vector.registers. The generator lists them in the same order.
const (
	partsRegister = iota
	delayMaskRegister
	lapRegister
	biasRegister
	reciprocalRegister
	shiftRegister
	spanRegister
	delayRegister
	placeRegister
	registerCount
)

// vector holds what the assembly reads and writes.
type vector struct {
	registers *[registerCount]avx2.Vector
	vehicle   bool
	parts     int
	columns   int      // per part: its time on each cell, and with a vehicle that time rounded up to a lap
	times     []uint32 // one row per part, and then a row of zeros

	sequence                   []uint32
	start, heads, tried, tails []avx2.Vector
}

// maxVectorSpan returns the longest span at which a part can be tried in 16 bits.
// It is negative if the shop rules the vector code out.
func maxVectorSpan(p *portable) int64 {
	if parts := p.shop.Parts(); parts > math.MaxUint16 || int64(parts+1)*int64(len(p.start))*2*Lanes > maxTailBytes {
		return -1
	}
	// A head may lie a lap past the span, and rounding it up adds another.
	return math.MaxUint16 - 1 - p.longest - 2*p.shop.Lap()
}

func newVector(p *portable) *vector {
	shop, stages := p.shop, len(p.start)
	v := &vector{
		registers: (*[registerCount]avx2.Vector)(avx2.Aligned(registerCount)), vehicle: shop.Lap() > 0,
		parts: shop.Parts(), columns: shop.Cells() * int(1+p.loop.Busy),
		start: avx2.Aligned(stages), heads: avx2.Aligned(stages), tried: avx2.Aligned(stages), tails: avx2.Aligned((shop.Parts() + 1) * stages),
	}
	for part := range shop.Parts() {
		for _, time := range shop.Times(part) {
			v.times = append(v.times, avx2.Twice(uint16(time)))
			if v.vehicle {
				v.times = append(v.times, avx2.Twice(uint16(p.roundUp(time))))
			}
		}
	}
	v.times = append(v.times, make([]uint32, v.columns)...)
	for stage, head := range p.start {
		v.start[stage] = avx2.Spread(uint16(head))
	}
	v.registers[delayMaskRegister] = avx2.Spread(uint16(p.maxDelay))
	if v.vehicle {
		lap := uint16(shop.Lap())
		bias, reciprocal, shift := avx2.CeilingDivision(lap)
		v.registers[lapRegister], v.registers[biasRegister] = avx2.Spread(lap), avx2.Spread(bias)
		v.registers[reciprocalRegister], v.registers[shiftRegister] = avx2.Spread(reciprocal), avx2.Vector{shift}
	}
	return v
}

func (v *vector) try(sequence, parts []int) {
	v.sequence = v.sequence[:0]
	for _, part := range sequence {
		v.sequence = append(v.sequence, avx2.Twice(uint16(part)))
	}
	v.sequence = append(v.sequence, avx2.Twice(uint16(v.parts)))
	tried := v.tried[:v.columns]
	for lane, part := range parts {
		v.registers[partsRegister][lane] = uint16(part)
		v.registers[spanRegister][lane] = math.MaxUint16
		for column, time := range v.times[part*v.columns:][:len(tried)] {
			tried[column][lane] = uint16(time)
		}
	}
	copy(v.heads, v.start)
	try := tryClassicAVX2
	if v.vehicle {
		try = tryVehicleAVX2
	}
	try(v.registers, v.sequence, &v.times[0], &v.tried[0], &v.heads[0], &v.tails[0], v.columns)
}

func (v *vector) move(lane int) Move {
	r := v.registers
	return Move{Part: int(r[partsRegister][lane]), Before: int(r[placeRegister][lane]), Span: int64(r[spanRegister][lane])}
}
