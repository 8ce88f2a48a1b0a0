//go:build !amd64 || purego

package insertion

import "agvshop/solver/internal/avx2"

// Without AVX2, nothing calls these.
var tryClassicAVX2, tryVehicleAVX2 func(registers *[registerCount]avx2.Vector, sequence []uint32, times *uint32, tried, heads, tails *avx2.Vector, columns int)
