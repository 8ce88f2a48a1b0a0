package exact

import (
	"math"
	"testing"
)

func TestLogarithm(t *testing.T) {
	for x := int64(1); x < 1<<60; x += 1 + x/7 {
		if got := float64(logarithm(x)) / costUnit; math.Abs(got-math.Log(float64(x))) > 0.01 {
			t.Errorf("logarithm(%d) = %g", x, got)
		}
	}
}
