package slurm

import (
	"math"
	"slices"

	"agvshop/experiments/internal/plan"
	"agvshop/experiments/internal/runner"
	"agvshop/internal/algorithm/program"
)

const (
	// Unless the user says how many, there is a task for each ten minutes of the
	// worst case, but not so many that a cluster is likely to refuse them.
	secondsPerTask, usualMostTasks = 600, 100

	// A time limit allows for a node that is slow or shared, and for starting up.
	slack, startSeconds = 1.25, 300
)

// Split is how a job array shares out the missing runs.
type Split struct {
	Shards  int   // the N of --shard I/N
	Indices []int // the shards that have missing runs, from 0
	Minutes int   // the time limit of a task
}

// NewSplit splits the plan into at most wanted shards, or into a fitting
// number if that is 0, and never more than the array can hold.
func NewSplit(p *plan.Plan, pending []plan.Task, wanted, maxArraySize int) Split {
	seconds, total := make(map[plan.Task]float64, len(pending)), 0.0
	for _, task := range pending {
		seconds[task] = worstSeconds(task)
		total += seconds[task]
	}
	if wanted == 0 {
		wanted = int(min(math.Ceil(total/secondsPerTask), usualMostTasks))
	}
	most := max(1, min(wanted, maxArraySize, len(p.Tasks)))

	// What a lost task left undone falls into one shard again under the same
	// count, and spreads evenly under a count near it.
	const countsTried = 8
	ranks := runner.Shards(p.Tasks, len(p.Tasks))
	var best []float64
	for count := most; count > max(0, most-countsTried); count-- {
		loads := make([]float64, count)
		for index, task := range p.Tasks {
			loads[ranks[index]%count] += seconds[task]
		}
		if best == nil || slices.Max(loads) < 0.9*slices.Max(best) {
			best = loads
		}
	}
	split := Split{Shards: len(best), Minutes: int(min(math.Ceil((slack*slices.Max(best)+startSeconds)/60), math.MaxInt32))}
	for index, load := range best {
		if load > 0 {
			split.Indices = append(split.Indices, index)
		}
	}
	return split
}

// worstSeconds is the longest that a run should take. Where no time budget says
// so, it takes the machine to be some twenty times slower than one of today.
func worstSeconds(task plan.Task) float64 {
	parts, cells := float64(task.Instance.Parts), float64(task.Instance.Cells)
	work := 0.1 + 1e-7*parts*parts*cells // the fuzzy heuristic
	usesBudget := task.Algorithm.Proves || !task.Algorithm.Resumable
	if usesBudget {
		work += float64(task.Budget.Nodes) * (5e-6 + 5e-9*parts*cells)
	}
	budget := task.Budget.Time.Seconds()
	if budget > 0 && (budget < work || (task.Budget.Nodes == 0 && usesBudget)) {
		work = budget
	}
	switch {
	case task.Algorithm.Process:
		return program.WallLimit(task.Budget.Time).Seconds()
	case task.Algorithm.StopsEarly:
		work += 0.5 // the test for hopeless runs
	}
	return work + min(work, 1) // and a first try
}
