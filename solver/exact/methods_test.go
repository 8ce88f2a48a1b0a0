package exact

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"agvshop/solver"
	"agvshop/solver/internal/shoptest"
)

// Small shops seldom outlast a run's first nodes, so these tests call the later
// methods themselves, each with the pairs and the nogood table.
func TestEachTreeAgreesWithTheSubsets(t *testing.T) {
	shoptest.Check(t, 100, func(r *rapid.T) {
		shop := drawHardShop(r)
		optimum := optimumBySubsets(shop)
		tableBytes := rapid.SampledFrom([]int{nogoodBytes, 1 << 16, 0}).Draw(r, "bytes of nogoods")
		turn := rapid.SampledFrom([]int64{1, 2000, 1 << 40}).Draw(r, "work per turn")
		for name, kinds := range map[string][]treeKind{
			"from above":           {fromAbove},
			"from below":           {fromBelow},
			"two trees, one table": {frontFirst, backFirst},
			"every method":         nil,
		} {
			s := unlimitedSearch(shop, nil)
			s.prepare(1)
			s.nogoods = newTable(&s.line, tableBytes)
			var trees []*tree
			for _, kind := range kinds {
				trees = append(trees, &tree{kind: kind, nogoodPayoffs: make([]payoff, 1)})
			}
			if trees == nil {
				s.takeTurns(s.methods())
			}
			for i := 0; s.undecided(); i++ {
				s.prove(trees[i%len(trees)], turn)
			}
			if s.meter.LowerBound != optimum || shoptest.Must(shop.Makespan(s.best)) != optimum {
				r.Fatalf("%s: from %d to %d, want %d", name, s.meter.LowerBound, s.meter.Makespan, optimum)
			}
		}
	})
}

func TestEqualPartsAreTriedOnceAndLoseNothing(t *testing.T) {
	shoptest.Check(t, 200, func(r *rapid.T) {
		kinds := shoptest.Shop(r, 2)
		shop := shoptest.Must(solver.NewShop(slices.Repeat(timesOf(kinds), 5), kinds.Legs()))
		s := unlimitedSearch(shop, nil)
		s.team.equalBefore = s.findEqualParts()
		s.prove(&tree{}, math.MaxInt32)
		checkOptimal(r, shop, s.meter.Result(solver.Optimal, s.best), optimumBySubsets(shop))
		if nodes := s.meter.Nodes(); nodes > 2000 { // there are 252 sequences of kinds, and 10! of parts
			r.Fatalf("%d nodes", nodes)
		}
	})
}

func TestEveryMethodKeepsThePrefix(t *testing.T) {
	improved := map[feature]int{}
	shoptest.Check(t, 100, func(r *rapid.T) {
		shop := shoptest.Shop(r, 80)
		prefix := shoptest.Sequence(r, shop)[:rapid.IntRange(0, shop.Parts()-1).Draw(r, "prefix")]
		for i := range unlimitedSearch(shop, prefix).methods() {
			s := unlimitedSearch(shop, prefix)
			s.prepare(1)
			before := s.upper
			for run, turn := s.methods()[i].run, 0; turn < 3 && s.undecided(); turn++ {
				run(leastTurn)
			}
			if shoptest.Must(shop.Makespan(s.best)) != s.meter.Makespan || !slices.Equal(s.best[:len(prefix)], prefix) {
				r.Fatalf("method %d: sequence %v, makespan %d", i, s.best, s.meter.Makespan)
			}
			improved[s.methods()[i].kind] += int(min(1, before-s.upper))
		}
	})
	for kind, count := range improved {
		if count == 0 {
			t.Errorf("feature %d never improved a sequence", kind)
		}
	}
}

func TestATreeTooDeepForItsMemoryProvesNothing(t *testing.T) {
	s := unlimitedSearch(shoptest.Uniform(1, 50_000, 3, 15), nil)
	deep, lower := &tree{kind: fromBelow}, s.lower
	s.report(deep)
	for s.deepen(deep) {
		deep.depth++
	}
	if bytes := len(deep.levels) * s.nodeBytes(); bytes > treeBytes {
		t.Errorf("the tree holds %d bytes", bytes)
	}
	s.explore(deep, math.MaxInt64)
	if s.report(deep); s.lower != lower || deep.attempt != 2 {
		t.Errorf("the bound went from %d to %d, and the attempt is number %d", lower, s.lower, deep.attempt)
	}
}
