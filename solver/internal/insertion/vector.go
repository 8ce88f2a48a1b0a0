package insertion

import (
	"math"
	"math/bits"
	"slices"
	"unsafe"
)

// maxTailBytes limits the vector code's table of tails.
const maxTailBytes = 16 << 20

// lanes is the content of an AVX2 register.
type lanes = [Lanes]uint16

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

// vector holds what the assembly reads and writes. A 32-bit entry has the same
// number in both halves, since a load of that size fills all lanes fastest.
type vector struct {
	registers *[registerCount]lanes
	vehicle   bool
	parts     int
	columns   int      // per part: its time on each cell, and with a vehicle that time rounded up to a lap
	times     []uint32 // one row per part, and then a row of zeros

	sequence                   []uint32
	start, heads, tried, tails []lanes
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
		registers: (*[registerCount]lanes)(aligned(registerCount)), vehicle: shop.Lap() > 0,
		parts: shop.Parts(), columns: shop.Cells() * int(1+p.loop.Busy),
		start: aligned(stages), heads: aligned(stages), tried: aligned(stages), tails: aligned((shop.Parts() + 1) * stages),
	}
	for part := range shop.Parts() {
		for _, time := range shop.Times(part) {
			v.times = append(v.times, twice(int(time)))
			if v.vehicle {
				v.times = append(v.times, twice(int(p.roundUp(time))))
			}
		}
	}
	v.times = append(v.times, make([]uint32, v.columns)...)
	for stage, head := range p.start {
		v.start[stage] = spread(uint16(head))
	}
	v.registers[delayMaskRegister] = spread(uint16(p.maxDelay))
	if v.vehicle {
		lap := uint16(shop.Lap())
		bias, reciprocal, shift := ceilingDivision(lap)
		v.registers[lapRegister], v.registers[biasRegister] = spread(lap), spread(bias)
		v.registers[reciprocalRegister], v.registers[shiftRegister] = spread(reciprocal), lanes{shift}
	}
	return v
}

// ceilingDivision returns the numbers with which (x+bias)·reciprocal >> (16+shift)
// is x/divisor rounded up, wherever x+divisor fits in 16 bits. It follows Robison,
// "N-bit unsigned division via N-bit multiply-add" (2005).
func ceilingDivision(divisor uint16) (bias, reciprocal, shift uint16) {
	shift = uint16(bits.Len16(divisor) - 1)
	power := uint32(1) << (16 + shift)
	below := (power - 1) / uint32(divisor)
	if excess := (below+1)*uint32(divisor) - power; excess > 0 && excess <= 1<<shift {
		return divisor - 1, uint16(below + 1), shift
	}
	return divisor, uint16(below), shift
}

// aligned returns vectors of which none straddles two cache lines.
func aligned(count int) []lanes {
	words := make([]uint16, (count+1)*Lanes)
	skip := -uintptr(unsafe.Pointer(&words[0])) % (2 * Lanes) / 2
	return unsafe.Slice((*lanes)(words[skip:]), count)
}

func twice(value int) uint32 { return uint32(value) * (1<<16 + 1) }

func spread(value uint16) lanes { return lanes(slices.Repeat([]uint16{value}, Lanes)) }

func (v *vector) try(sequence, parts []int) {
	v.sequence = v.sequence[:0]
	for _, part := range sequence {
		v.sequence = append(v.sequence, twice(part))
	}
	v.sequence = append(v.sequence, twice(v.parts))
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
