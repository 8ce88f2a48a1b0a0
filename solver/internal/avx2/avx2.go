// Package avx2 prepares the data of the vector kernels, which work on 16 numbers
// of 16 bits at once.
package avx2

import (
	"math/bits"
	"unsafe"
)

// Lanes is how many numbers a vector holds.
const Lanes = 16

// Vector is the content of a register.
type Vector = [Lanes]uint16

// Aligned returns vectors of which none straddles two cache lines.
func Aligned(count int) []Vector {
	words := make([]uint16, (count+1)*Lanes)
	skip := -uintptr(unsafe.Pointer(&words[0])) % (2 * Lanes) / 2
	return unsafe.Slice((*Vector)(words[skip:]), count)
}

// Spread returns the value in all lanes.
func Spread(value uint16) (v Vector) {
	for lane := range v {
		v[lane] = value
	}
	return v
}

// Twice returns the value in both halves, since a load of 32 bits is the fastest
// way to fill all lanes.
func Twice(value uint16) uint32 { return uint32(value)<<16 | uint32(value) }

// CeilingDivision returns the numbers with which (x+bias)·reciprocal >> (16+shift)
// is x/divisor rounded up, wherever x+divisor fits in 16 bits. It follows Robison,
// "N-bit unsigned division via N-bit multiply-add" (2005).
func CeilingDivision(divisor uint16) (bias, reciprocal, shift uint16) {
	shift = uint16(bits.Len16(divisor) - 1)
	power := uint32(1) << (16 + shift)
	below := (power - 1) / uint32(divisor)
	if excess := (below+1)*uint32(divisor) - power; excess > 0 && excess <= 1<<shift {
		return divisor - 1, uint16(below + 1), shift
	}
	return divisor, uint16(below), shift
}
