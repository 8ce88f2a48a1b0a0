package insertion

import (
	"cmp"
	"slices"

	"agvshop/solver"
	"agvshop/solver/internal/chance"
)

// LongestFirst returns the order in which NEH inserts the parts: by falling total
// time, ties to the lowest part.
func LongestFirst(shop *solver.Shop) []int {
	order, totals := shop.FCFS(), totals(shop)
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(totals[b], totals[a]), a-b) })
	return order
}

// Temperature returns that of an iterated greedy: the mean time, divided by divisor.
func Temperature(shop *solver.Shop, divisor int64) chance.Temperature {
	t := chance.Temperature{Divisor: divisor * int64(shop.Parts()) * int64(shop.Cells())}
	for _, total := range totals(shop) {
		t.Time += total
	}
	return t
}

func totals(shop *solver.Shop) []int64 {
	totals := make([]int64, shop.Parts())
	for part := range totals {
		for _, time := range shop.Times(part) {
			totals[part] += time
		}
	}
	return totals
}
