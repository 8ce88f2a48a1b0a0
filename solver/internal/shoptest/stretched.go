package shoptest

import "agvshop/solver"

// Stretched returns the shop with its lap and times multiplied by factor, and then
// each time shortened by up to jitter, so that they have no common divisor.
func Stretched(shop *solver.Shop, factor, jitter int64) *solver.Shop {
	times := make([][]int64, shop.Parts())
	for part := range times {
		for cell, time := range shop.Times(part) {
			times[part] = append(times[part], max(0, time*factor-int64(part+cell)%(jitter+1)))
		}
	}
	return Must(solver.NewShop(times, solver.EqualLegs(shop.Lap()*factor, shop.Cells())))
}
