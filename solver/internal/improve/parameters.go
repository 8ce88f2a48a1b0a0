package improve

import (
	"agvshop/solver/internal/beam"
	"agvshop/solver/internal/greedy"
)

// The beam's share of the work. The greedy has the rest.
const (
	allShares = 6
	// The beam leads while its own best sequence is within a lap of the best, plus the
	// mean time divided by meanTimePerNear.
	leadingShare, trailingShare = 4, 1
	meanTimePerNear             = 2
)

// greedySettings are those of Dubois-Lacoste, Pagnozzi and Stützle, whose T is 0.7.
var greedySettings = greedy.Settings{Removals: 2, MeanTimePerTemperature: 14}

const (
	// The beam grows half as wide again after this many passes.
	passesPerWidth = 6
	// This many passes come before any that keeps parts of the best sequence.
	firstWholePasses = 4
	// Half of the passes keep both ends of the best sequence. They free at least
	// 1/leastFreed of the parts, and are up to maxWidening times as wide for it.
	leastFreed, maxWidening = 8, 4
	// The beam's tables get a third of the memory, since the garbage collector frees
	// those of earlier widths late.
	memoryPerTables = 3
)

// firstGuide was tuned on random shops of 60 to 200 parts and 5 to 40 cells, with and
// without a vehicle.
var firstGuide = beam.Guide{
	Reward: 11 * beam.One / 100, Queueing: 28 * beam.One / 100,
	Floor: 4 * beam.One / 100, GapReach: 45 * beam.One / 100, TimeReach: 70 * beam.One / 100,
	WarmUp: 3 * beam.One, Tilt: 48 * beam.One / 100,
	FirstBound: 2 * beam.One / 100, LastBound: 6 * beam.One / 100,
}

const (
	// A pass multiplies or divides each number of the guide by up to one of these
	// factors, in percent. The first is for the numbers that matter most.
	smallChange, largeChange = 140, 220
	// maxGuide limits a guide's numbers, so that no product of them overflows.
	maxGuide = 16 * beam.One
)
