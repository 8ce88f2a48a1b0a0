package exact

import (
	"iter"
	"math/bits"

	"agvshop/solver/internal/lanes"
)

// set is a set of parts, a bit each. A word holds one group of the vector code.
type set []uint32

func setWords(parts int) int { return (parts + lanes.Width - 1) / lanes.Width }

// bit returns 1 if the part is in the set, and 0 if not.
func (s set) bit(part int) int64 {
	return int64(s[uint(part)/lanes.Width] >> (uint(part) % lanes.Width) & 1)
}

func (s set) has(part int) bool { return s.bit(part) == 1 }
func (s set) add(part int)      { s[uint(part)/lanes.Width] |= 1 << (uint(part) % lanes.Width) }
func (s set) remove(part int)   { s[uint(part)/lanes.Width] &^= 1 << (uint(part) % lanes.Width) }

// all yields the parts in rising order. The current part may be removed.
func (s set) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for group, word := range s {
			for part := range members(group, word) {
				if !yield(part) {
					return
				}
			}
		}
	}
}

// members yields the parts of one word of a set.
func members(group int, word uint32) iter.Seq[int] {
	return func(yield func(int) bool) {
		for ; word != 0; word &= word - 1 { // clears the lowest bit
			if !yield(group*lanes.Width + bits.TrailingZeros32(word)) {
				return
			}
		}
	}
}

// hash is Fibonacci hashing, folded so that its low bits are well mixed too.
func (s set) hash() uint64 {
	const goldenRatio = 0x9e3779b97f4a7c15
	hash := uint64(goldenRatio)
	for _, word := range s {
		high, low := bits.Mul64(hash^uint64(word), goldenRatio)
		hash = high ^ low
	}
	return hash
}
