package baseline

import (
	"context"

	"agvshop/solver"
	"agvshop/solver/internal/insertion"
	"agvshop/solver/internal/meter"
)

// NEH is the heuristic of M. Nawaz, E. E. Enscore and I. Ham, "A heuristic
// algorithm for the m-machine, n-job flow-shop sequencing problem", Omega 11
// (1983), in O(n²m) time as in E. Taillard, "Some efficient heuristic methods for
// the flow shop sequencing problem", European Journal of Operational Research 47
// (1990).
//
// It takes the parts by falling total time, ties to the lowest part, and inserts
// each where the makespan is least, ties to the place nearest the front. Each part
// is one node. If it is cut short, the remaining parts follow in their order.
func NEH(ctx context.Context, shop *solver.Shop, budget solver.Budget) solver.Result {
	run := start(ctx, shop, budget)
	return finish(run, shop, neh(run, shop, insertion.New(shop, nil, insertion.FirstPlace)))
}

func neh(run *meter.Meter, shop *solver.Shop, kernel *insertion.Kernel) []int {
	order, s := insertion.LongestFirst(shop), kernel.Evaluate(nil)
	for len(order) > 0 && run.Node(kernel.Work(s, 1)) {
		kernel.Insert(&s, order[0])
		order = order[1:]
	}
	return append(s.Parts, order...)
}
