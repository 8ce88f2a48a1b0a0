package plan

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"

	"agvshop/internal/algorithm"
)

// Task is a run to be made.
type Task struct {
	Instance  *Instance
	Algorithm *Algorithm
	Budget    algorithm.Limit // for the instance's size
	Repeat    int32           // from 1
	seed      uint32
}

// Seed returns the run's seed, or 0 if the algorithm uses none.
func (t Task) Seed() uint64 { return uint64(t.seed) }

// Unseeded returns the task as it was run before programs were given seeds.
func (t Task) Unseeded() Task {
	t.seed = 0
	return t
}

// runSeed must never change: recorded runs are found by it. It is positive and
// fits the 32-bit integers that many libraries ask for.
func runSeed(planSeed uint64, instance *Instance, repeat int) uint32 {
	digest := sha256.Sum256(fmt.Appendf(nil, "seed=%d %s repeat=%d", planSeed, instance.Key(), repeat))
	return uint32(1 + binary.BigEndian.Uint64(digest[:])%(math.MaxInt32-1))
}
