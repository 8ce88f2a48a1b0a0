//go:build !amd64 || purego

package beam

import "agvshop/solver/internal/avx2"

// Without AVX2, nothing calls these.
var (
	costsClassicAVX2, costsVehicleAVX2 func(stages []terms, open []uint32, cheap *uint32, times, initial, costs *avx2.Vector, constants *[constantCount]avx2.Vector, blockBytes int, cutoff uint16)
	rewardAVX2                         func(weights []uint32, times, costs *avx2.Vector)
)
