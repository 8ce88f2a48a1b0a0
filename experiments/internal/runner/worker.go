package runner

import (
	"context"
	"time"

	"agvshop/experiments/internal/instances"
	"agvshop/experiments/internal/journal"
	"agvshop/experiments/internal/plan"
	"agvshop/experiments/internal/runs"
	"agvshop/internal/algorithm"
	"agvshop/solver"
)

// worker keeps its last shop, since a plan's tasks come instance by instance.
type worker struct {
	plan  *plan.Plan
	logs  string
	shops instances.Shops

	instance *plan.Instance
	shop     *solver.Shop
	err      error
}

func (w *worker) run(ctx context.Context, task plan.Task, limit time.Duration) journal.Record {
	if task.Instance != w.instance {
		w.instance = task.Instance
		w.shop, w.err = w.shops.Make(task.Instance)
	}
	job := algorithm.Job{Budget: task.Budget, FirstTry: limit, WaitOut: w.plan.WaitOut, Seed: task.Seed()}
	if !task.Algorithm.BuiltIn {
		log := newLog(w.logs, task)
		defer log.close()
		job.Log = log
	}
	result, err := algorithm.Result{Result: solver.Result{Status: solver.Failed, Ending: solver.Changed}}, w.err
	if err == nil {
		result, err = task.Algorithm.Run(ctx, w.shop, job)
	}
	record := journal.Record{Key: runs.KeyOf(task), Terms: journal.Terms{Budget: job.Budget, Given: job.Given()}, Outcome: journal.OutcomeOf(result, err)}
	if result.Status == solver.Hopeless {
		record.EarlyStop = w.plan.EarlyStop
	}
	return record
}
