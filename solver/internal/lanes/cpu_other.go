//go:build !amd64 || purego

package lanes

// Available reports whether this processor can run the vector code.
func Available() bool { return false }

// New needs Available, so nothing calls these.
var (
	filterClassic, filterVehicle func(*uint16, *int16, int, *int16, int, uint32, *[Width]int16) (uint32, int32)
	idleClassic, idleVehicle     func(*uint16, *int16, int, *int16, int, uint32, *[Width]int32) uint32
	longestVehicle               func(*uint16, *int16, int, *int16, int, uint32)
)
