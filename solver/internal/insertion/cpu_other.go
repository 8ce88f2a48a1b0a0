//go:build !amd64 || purego

package insertion

const hasAVX2 = false

// Without AVX2 there is no vector, so nothing calls these.
var tryClassicAVX2, tryVehicleAVX2 func(registers *[registerCount]lanes, sequence []uint32, times *uint32, tried, heads, tails *lanes, columns int)
