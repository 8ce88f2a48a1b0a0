package greedy

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"agvshop/solver"
	"agvshop/solver/internal/chance"
	"agvshop/solver/internal/lap"
	"agvshop/solver/internal/meter"
	"agvshop/solver/internal/shoptest"
)

func TestSpansAreTrueAndSmallShopsAreSolved(t *testing.T) {
	cases, solved := 0, 0
	shoptest.Check(t, 200, func(t *rapid.T) {
		shop := shoptest.Shop(t, 7)
		order := shoptest.Sequence(t, shop)
		fixed := rapid.IntRange(0, len(order)/3).Draw(t, "prefix")
		prefix, least := order[:fixed], solver.MaxHorizon
		s := New(shop, prefix, Settings{Removals: 2, MeanTimePerTemperature: 14}, chance.New(1), meter.Start(t.Context(), solver.Budget{}))
		for step := range 300 {
			if step == 50 {
				s.Restart(order[fixed:])
			}
			if sequence, whole := s.Step(); whole {
				makespan := shoptest.Must(shop.Makespan(slices.Concat(prefix, sequence.Parts)))
				if want := makespan - lap.NewLoop(shop.Legs()).Delivery; sequence.Span != want {
					t.Fatalf("step %d: %+v, want the span %d", step, sequence, want)
				}
				least = min(least, makespan)
			}
		}
		if cases++; least == shoptest.BestCompletion(shop, prefix) {
			solved++
		}
	})
	if solved < cases*98/100 {
		t.Errorf("%d of %d shops solved", solved, cases)
	}
}
