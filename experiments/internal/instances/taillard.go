package instances

import (
	"sync"

	"agvshop/gen"
)

// TaillardBestKnown returns the best known makespan, without a vehicle, of the
// instance of Taillard's whose times have that digest, or else 0.
func TaillardBestKnown(digest string) int64 { return taillardByDigest()[digest] }

var taillardByDigest = sync.OnceValue(func() map[string]int64 {
	best := map[string]int64{}
	for number := 1; ; number++ {
		benchmark, err := gen.TaillardBenchmark(number)
		if err != nil {
			return best // past the last
		}
		times, _ := gen.Spec{Family: gen.Taillard, Replicate: number}.Times() // the number is valid
		best[Digest(times, 0)] = benchmark.BestKnown
	}
})
