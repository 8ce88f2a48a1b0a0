package avx2

import (
	"math"
	"testing"
)

func TestCeilingDivisionIsExact(t *testing.T) {
	for divisor := uint32(1); divisor <= math.MaxUint16; divisor++ {
		bias, reciprocal, shift := CeilingDivision(uint16(divisor))
		// Both sides rise with x, so it is enough to look on each side of every step.
		for step := uint32(0); step+divisor <= math.MaxUint16; step += divisor {
			for x := step; x <= step+1 && x+divisor <= math.MaxUint16; x++ {
				if got := (x + uint32(bias)) * uint32(reciprocal) >> (16 + shift); got != (x+divisor-1)/divisor {
					t.Fatalf("%d/%d gives %d", x, divisor, got)
				}
			}
		}
	}
}
