package insertion

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"agvshop/solver"
	"agvshop/solver/internal/avx2"
	"agvshop/solver/internal/shoptest"
)

// recompute tries each place with the paper's equations.
func recompute(shop *solver.Shop, prefix, sequence []int, part int, ties Ties, maxDelay int64) Move {
	best, leastDelay := Move{Part: part, Span: math.MaxInt64}, int64(0)
	without := func(parts []int) []int {
		return slices.DeleteFunc(slices.Clone(parts), func(other int) bool { return other == part })
	}
	legs := shop.Legs()
	for place := range len(sequence) + 1 {
		if place < len(sequence) && sequence[place] == part {
			continue
		}
		before, after := slices.Concat(prefix, without(sequence[:place])), without(sequence[place:])
		with := shoptest.Timetable(shop, slices.Concat(before, []int{part}, after))
		span, delay := with[len(with)-1].Delivery-(shop.Lap()-legs[len(legs)-1]), int64(0)
		if ties == LeastDelay {
			times := [][]int64{}
			for _, other := range slices.Concat(before, after[:min(1, len(after))]) {
				times = append(times, shop.Times(other))
			}
			plain := shoptest.Must(solver.NewShop(append(times, make([]int64, shop.Cells())), legs))
			for cell, visit := range shoptest.Timetable(plain, plain.FCFS())[len(before)].Visits {
				delay = min(maxDelay, delay+max(0, with[len(before)].Visits[cell].Finish-visit.Start))
			}
		}
		if span < best.Span || span == best.Span && delay < leastDelay {
			best.Before, best.Span, leastDelay = place, span, delay
		}
	}
	return best
}

// check holds both kernels against recomputation, and reports whether the vector code ran.
func check(t *rapid.T, shop *solver.Shop) bool {
	order := shoptest.Sequence(t, shop)
	fixed := rapid.IntRange(0, len(order)/3).Draw(t, "prefix")
	prefix, free := order[:fixed], order[fixed:]
	ties := rapid.SampledFrom([]Ties{FirstPlace, LeastDelay}).Draw(t, "ties")
	k := New(shop, prefix, ties)
	s := k.Evaluate(free[rapid.IntRange(0, min(2, len(free))).Draw(t, "left out"):])
	parts := free[:min(len(free), Lanes)]
	k.Try(s, parts)
	for i, part := range parts {
		want := recompute(shop, prefix, s.Parts, part, ties, k.portable.maxDelay)
		if got, twin := k.Move(i), k.portable.try(s.Parts, part); got != want || twin != want {
			t.Fatalf("got %+v, the portable code %+v, want %+v", got, twin, want)
		}
		var moved Sequence
		moved.Set(s)
		if moved.Apply(want); k.Evaluate(moved.Parts).Span != want.Span {
			t.Fatalf("%+v turns %v into %v", want, s.Parts, moved.Parts)
		}
	}
	return k.byVector
}

func TestBestPlacesAreThoseOfRecomputation(t *testing.T) {
	shoptest.Check(t, 300, func(t *rapid.T) {
		if byVector := check(t, shoptest.Shop(t, 18)); byVector != avx2.Available {
			t.Fatalf("the vector code ran: %t", byVector)
		}
	})
}

func TestBestPlacesAtTheEdgeOfSixteenBits(t *testing.T) {
	ran := map[bool]int{}
	shoptest.Check(t, 1000, func(t *rapid.T) {
		small := shoptest.Shop(t, 8)
		// The scale puts the kernel's own limit within a few percent of the sequence's span.
		k := New(small, nil, FirstPlace)
		scale := math.MaxUint16 * rapid.Int64Range(90, 115).Draw(t, "percent") / 100 / (1 + k.Evaluate(small.FCFS()).Span + k.portable.longest + 2*small.Lap())
		ran[check(t, shoptest.Stretched(small, scale, 2))]++
	})
	if avx2.Available && min(ran[true], ran[false]) < 100 {
		t.Errorf("the cases lie on one side of the edge: %v", ran)
	}
}

func TestLongDelaysSaturateAlike(t *testing.T) {
	shoptest.Check(t, 20, func(t *rapid.T) {
		times := make([][]int64, 5)
		for part := range times {
			times[part] = rapid.SliceOfN(rapid.Int64Range(0, 9), 12, 12).Draw(t, "times")
			times[part][0] = rapid.Int64Range(4000, 9000).Draw(t, "first time")
		}
		check(t, shoptest.Must(solver.NewShop(times, solver.EqualLegs(rapid.Int64Range(0, 1).Draw(t, "tv"), 12))))
	})
}

func BenchmarkTry(b *testing.B) {
	for _, tv := range []int64{0, 15} {
		for _, vector := range []bool{true, false} {
			b.Run(fmt.Sprintf("100x20/tv=%d/vector=%t", tv, vector), func(b *testing.B) {
				shop := shoptest.Uniform(1, 100, 20, tv)
				k := New(shop, nil, FirstPlace)
				if !vector {
					k.vector = nil
				}
				s := k.Evaluate(shop.FCFS())
				for b.Loop() {
					k.Try(s, s.Parts[:Lanes])
					for lane := range Lanes {
						k.Move(lane)
					}
				}
			})
		}
	}
}
