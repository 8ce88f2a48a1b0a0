package exact

import (
	"fmt"
	"testing"

	"agvshop/gen"
	"agvshop/solver"
	"agvshop/solver/internal/shoptest"
)

func BenchmarkSolve(b *testing.B) {
	for _, c := range []struct {
		family    gen.Family
		parts     int
		tv        int64
		replicate int
	}{
		{gen.Uniform, 10, 15, 1},
		{gen.Uniform, 100, 15, 1},
		{gen.Uniform, 400, 15, 1},
		{gen.Uniform, 100_000, 15, 1},
		{gen.Uniform, 100, 55, 1},
		{gen.Correlated, 100, 15, 1},
		{gen.Taillard, 20, 0, 14},
	} {
		b.Run(fmt.Sprintf("%s/n=%d/tv=%d", c.family, c.parts, c.tv), func(b *testing.B) {
			shop := generated(c.family, c.parts, 3, c.tv, c.replicate)
			var result solver.Result
			b.ReportAllocs()
			for b.Loop() {
				result = Solve(b.Context(), shop, solver.Budget{})
			}
			b.ReportMetric(float64(result.Nodes), "nodes")
		})
	}
}

func BenchmarkComplete(b *testing.B) {
	shop := generated(gen.Uniform, 400, 3, 15, 1)
	prefix := shop.FCFS()[:100]
	b.ReportAllocs()
	for b.Loop() {
		shoptest.Must(Complete(b.Context(), shop, prefix, solver.Budget{}))
	}
}

// BenchmarkThreads proves shops that take one thread a few seconds.
func BenchmarkThreads(b *testing.B) {
	for _, c := range []struct {
		name string
		spec gen.Spec
		tv   int64
	}{
		{"ta017", gen.Spec{Family: gen.Taillard, Replicate: 17}, 0},
		{"ta042", gen.Spec{Family: gen.Taillard, Replicate: 42}, 0},
		{"ta050", gen.Spec{Family: gen.Taillard, Replicate: 50}, 0},
		{"20x15", gen.Spec{Family: gen.Uniform, Parts: 20, Cells: 15, Seed: 77, Replicate: 1}, 15},
	} {
		times, err := c.spec.Times()
		if err != nil {
			b.Fatal(err)
		}
		shop, err := solver.NewShop(times, solver.EqualLegs(c.tv, len(times[0])))
		if err != nil {
			b.Fatal(err)
		}
		for _, threads := range []int{1, 2} {
			b.Run(fmt.Sprintf("%s/threads=%d", c.name, threads), func(b *testing.B) {
				for b.Loop() {
					b.ReportMetric(float64(SolveParallel(b.Context(), shop, threads, solver.Budget{}).Nodes), "nodes")
				}
			})
		}
	}
}
