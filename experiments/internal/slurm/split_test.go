package slurm

import (
	"testing"
	"time"

	"agvshop/experiments/internal/plan"
	"agvshop/experiments/internal/planfile"
	"agvshop/experiments/internal/runner"
)

func paper(t *testing.T) *plan.Plan {
	t.Helper()
	p, err := planfile.Load("paper", planfile.Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestASplitFitsTheArrayAndItsBudgets(t *testing.T) {
	p := paper(t)
	split := NewSplit(p, p.Tasks, 0, 40)
	if split.Shards != 40 || len(split.Indices) != 40 {
		t.Fatalf("%+v", split)
	}
	budgets := make([]time.Duration, split.Shards)
	for index, shard := range runner.Shards(p.Tasks, split.Shards) {
		if task := p.Tasks[index]; task.Algorithm.Proves {
			budgets[shard] += task.Budget.Time
		}
	}
	for shard, budget := range budgets {
		if limit := time.Duration(split.Minutes) * time.Minute; limit < budget || limit > budget*3/2 {
			t.Errorf("shard %d has %s for budgets of %s", shard, limit, budget)
		}
	}
}

func TestALostTasksRunsAreSpreadAgain(t *testing.T) {
	p := paper(t)
	var lost []plan.Task
	for index, shard := range runner.Shards(p.Tasks, 10) {
		if shard == 4 {
			lost = append(lost, p.Tasks[index])
		}
	}
	if split := NewSplit(p, lost, 10, 1001); len(split.Indices) != 9 {
		t.Errorf("%+v", split)
	}
	if split := NewSplit(p, lost[:1], 10, 1001); split.Shards != 10 || ranges(split.Indices) != "4" {
		t.Errorf("%+v", split)
	}
}

func TestRanges(t *testing.T) {
	if got, want := ranges([]int{0, 1, 2, 5, 7, 8}), "0-2,5,7-8"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
