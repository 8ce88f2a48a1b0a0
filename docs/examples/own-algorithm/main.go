// This program tries a heuristic of its own beside fuzzy and exact, and writes
// the study to results/swaps and plots/swaps in the current folder.
package main

import (
	"context"
	"fmt"
	"log"
	"math/rand/v2"

	"agvshop/experiments"
	"agvshop/solver"
)

// swaps exchanges two parts at random, and keeps the change unless it is worse.
type swaps struct{}

func (swaps) Describe() solver.Description {
	return solver.Description{Name: "swaps", UsesSeed: true}
}

func (swaps) Solve(_ context.Context, run solver.Run) (solver.Result, error) {
	random := rand.New(rand.NewPCG(run.Seed, 0))
	sequence := run.Shop.FCFS()
	best, _ := run.Shop.Makespan(sequence) // it fails only if a part is missing
	run.Report(solver.Result{Sequence: sequence})
	for run.Continue() {
		i, j := random.IntN(len(sequence)), random.IntN(len(sequence))
		sequence[i], sequence[j] = sequence[j], sequence[i]
		if makespan, _ := run.Shop.Makespan(sequence); makespan > best {
			sequence[i], sequence[j] = sequence[j], sequence[i]
		} else if makespan < best {
			best = makespan
			run.Report(solver.Result{Sequence: sequence})
		}
	}
	return solver.Result{}, nil
}

func main() {
	plan := experiments.Plan{Name: "swaps", Grids: []experiments.Grid{{
		N: []int{10, 20, 50}, TV: []int64{15}, Instances: 10, Repeats: 3, Nodes: 2000,
		Algorithms: []string{"swaps", "fuzzy", "exact"},
	}}}
	study := experiments.Study{PlanValue: &plan}.With(swaps{})
	if err := study.Run(context.Background(), experiments.Options{}); err != nil {
		log.Fatal(err)
	}
	runs, err := study.Runs()
	if err != nil {
		log.Fatal(err)
	}
	total, count := map[string]float64{}, map[string]float64{}
	for _, run := range runs {
		total[run.Algorithm] += float64(run.Makespan)
		count[run.Algorithm]++
	}
	for _, name := range plan.Grids[0].Algorithms {
		fmt.Printf("%s: mean makespan %.1f over %.0f runs\n", name, total[name]/count[name], count[name])
	}
	fmt.Println("Report: results/swaps/report.html")
}
