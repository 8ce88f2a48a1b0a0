package exact

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"agvshop/gen"
	"agvshop/solver"
	"agvshop/solver/bab"
	"agvshop/solver/internal/shoptest"
)

func TestSolveAgreesWithBruteForce(t *testing.T) {
	shoptest.Check(t, 1000, func(r *rapid.T) {
		shop := shoptest.Shop(r, 7)
		checkOptimal(r, shop, Solve(t.Context(), shop, solver.Budget{}), shoptest.BestCompletion(shop, nil))
	})
}

func TestCompleteAgreesWithBruteForce(t *testing.T) {
	shoptest.Check(t, 1000, func(r *rapid.T) {
		shop := shoptest.Shop(r, 12)
		prefix := shoptest.Sequence(r, shop)[:rapid.IntRange(max(0, shop.Parts()-7), shop.Parts()).Draw(r, "prefix")]
		got := shoptest.Must(Complete(t.Context(), shop, prefix, solver.Budget{}))
		checkOptimal(r, shop, got, shoptest.BestCompletion(shop, prefix))
		if !slices.Equal(got.Sequence[:len(prefix)], prefix) {
			r.Fatalf("%v does not start with %v", got.Sequence, prefix)
		}
	})
}

func TestCompleteRefusesBadPrefixes(t *testing.T) {
	for want, prefix := range map[string][]int{
		"the prefix names part 0, but the parts are 1 to 3": {-1},
		"the prefix names part 4, but the parts are 1 to 3": {0, 3},
		"the prefix names part 2 twice":                     {1, 0, 1},
	} {
		if _, err := Complete(t.Context(), shoptest.Uniform(1, 3, 2, 5), prefix, solver.Budget{}); err == nil || err.Error() != want {
			t.Errorf("prefix %v: got %v, want %q", prefix, err, want)
		}
	}
}

func TestSolveAgreesWithA(t *testing.T) {
	compared := 0
	for seed := range uint64(200) {
		shop := shoptest.Uniform(seed, 10+int(seed%5)*20, 2+int(seed%3), int64(seed%7)*5)
		if a := shoptest.Must(bab.Solve(t.Context(), shop, bab.A(), solver.Budget{Nodes: 2000})); a.Status == solver.Optimal {
			checkOptimal(t, shop, Solve(t.Context(), shop, solver.Budget{}), a.Makespan)
			compared++
		}
	}
	if compared < 100 {
		t.Errorf("A solved only %d shops", compared)
	}
}

func TestMirroredAndShuffledShopsHaveTheSameOptimum(t *testing.T) {
	shoptest.Check(t, 200, func(r *rapid.T) {
		shop := shoptest.Shop(r, 16)
		want := Solve(t.Context(), shop, solver.Budget{}).Makespan
		times := rapid.Permutation(timesOf(shop)).Draw(r, "shuffled")
		for _, row := range times {
			slices.Reverse(row)
		}
		mirrored := shoptest.Must(solver.NewShop(times, shop.Legs()))
		checkOptimal(r, mirrored, Solve(t.Context(), mirrored, solver.Budget{}), want)
	})
}

func TestTimesUpToTheHorizonScaleTheOptimum(t *testing.T) {
	shoptest.Check(t, 200, func(r *rapid.T) {
		shop := shoptest.Shop(r, 13)
		times, legs := timesOf(shop), shop.Legs()
		horizon := 1 + shop.Lap()*int64(shop.Parts()*len(legs))
		for _, time := range slices.Concat(times...) {
			horizon += time
		}
		factor := solver.MaxHorizon / horizon
		for _, row := range append(times, legs) {
			for i := range row {
				row[i] *= factor
			}
		}
		scaled := shoptest.Must(solver.NewShop(times, legs))
		checkOptimal(r, scaled, Solve(t.Context(), scaled, solver.Budget{}), factor*Solve(t.Context(), shop, solver.Budget{}).Makespan)
	})
}

func TestManyCells(t *testing.T) {
	for _, tv := range []int64{0, 15, 60} {
		shop := shoptest.Uniform(1, 7, gen.MaxCells, tv)
		checkOptimal(t, shop, Solve(t.Context(), shop, solver.Budget{}), shoptest.BestCompletion(shop, nil))
	}
}

func TestTaillardsOptima(t *testing.T) {
	numbers := []int{11, 13, 14, 15, 18, 19, 44, 46, 48, 71, 73, 76}
	for i := range 10 {
		numbers = append(numbers, 1+i, 31+i, 61+i)
	}
	for _, number := range numbers {
		t.Run(fmt.Sprintf("ta%03d", number), func(t *testing.T) {
			shop := generated(gen.Taillard, 0, 0, 0, number)
			got := Solve(t.Context(), shop, solver.Budget{Nodes: 1_000_000})
			checkOptimal(t, shop, got, shoptest.Must(gen.TaillardBenchmark(number)).Optimum)
		})
	}
}

// Each row names the method that such shops depend on.
func TestEachKindOfShopIsProvenWithinItsNodes(t *testing.T) {
	for _, c := range []struct {
		needs  string
		family gen.Family
		parts  int
		tv     int64
		nodes  int64
	}{
		{"greedy completion", gen.Uniform, 20_000, 15, 20},
		{"queues", gen.Uniform, 400, 35, 2000},
		{"the longest part", gen.Uniform, 100, 70, 5000},
		{"penalties", gen.Uniform, 100, 55, 100_000},
		{"pairs", gen.Correlated, 100, 15, 500_000},
	} {
		for replicate := 1; replicate <= 5; replicate++ {
			shop := generated(c.family, c.parts, 3, c.tv, replicate)
			t.Run(fmt.Sprint(c.needs, " ", replicate), func(t *testing.T) {
				got := Solve(t.Context(), shop, solver.Budget{Nodes: c.nodes})
				checkOptimal(t, shop, got, got.Makespan)
			})
		}
	}
}
