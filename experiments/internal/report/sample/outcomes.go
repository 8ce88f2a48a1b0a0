package sample

import (
	"slices"

	"agvshop/experiments/internal/runs"
	"agvshop/internal/algorithm"
	"agvshop/solver"
)

// Outcomes counts runs by how they ended. Each planned run is in one count.
type Outcomes struct {
	Solved, Feasible, TimedOut, Hopeless, Failed int
	Undecided, Missing                           int
}

// Planned is the number of runs, made or not.
func (o Outcomes) Planned() int {
	return o.Solved + o.Feasible + o.TimedOut + o.Hopeless + o.Failed + o.Pending()
}

// Pending is the number of runs whose outcome is yet to come.
func (o Outcomes) Pending() int { return o.Undecided + o.Missing }

func (o *Outcomes) count(run *runs.Run) {
	switch {
	case run == nil:
		o.Missing++
	case run.Undecided:
		o.Undecided++
	case run.Solved():
		o.Solved++
	case run.Status == solver.Feasible:
		o.Feasible++
	case run.Status == solver.Timeout:
		o.TimedOut++
	case run.Status == solver.Hopeless:
		o.Hopeless++
	default:
		o.Failed++
	}
}

func (s Sample) eachTask(names []string, visit func(task)) {
	for _, name := range names {
		tasks := s.study.tasks[name]
		for _, c := range s.Cases {
			if t, planned := tasks[c]; planned {
				visit(t)
			}
		}
	}
}

// Outcomes counts the runs of the named algorithms.
func (s Sample) Outcomes(names ...string) Outcomes {
	var outcomes Outcomes
	s.eachTask(names, func(t task) { outcomes.count(t.run) })
	return outcomes
}

// Budgets returns the distinct budgets of the named algorithms' runs.
func (s Sample) Budgets(names ...string) []algorithm.Limit {
	var budgets []algorithm.Limit
	s.eachTask(names, func(t task) {
		if !slices.Contains(budgets, t.budget) {
			budgets = append(budgets, t.budget)
		}
	})
	return budgets
}

// Planned returns those of the names that the plan runs on this sample.
func (s Sample) Planned(names ...string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		return !slices.ContainsFunc(s.Cases, func(c *Case) bool { return s.plans(name, c) })
	})
}

// For returns the instances that the plan gives to an algorithm.
func (s Sample) For(name string) Sample {
	return s.Where(func(c *Case) bool { return s.plans(name, c) })
}

func (s Sample) plans(name string, c *Case) bool {
	_, planned := s.study.tasks[name][c]
	return planned
}

// Run returns an algorithm's run on an instance, or nil.
func (s Sample) Run(name string, c *Case) *runs.Run { return s.study.tasks[name][c].run }

// RanBy returns the instances on which an algorithm has a run.
func (s Sample) RanBy(name string) Sample {
	return s.Where(func(c *Case) bool { return s.Run(name, c) != nil })
}

// SolvedBy returns the instances that an algorithm solved.
func (s Sample) SolvedBy(name string) Sample {
	return s.Where(func(c *Case) bool {
		run := s.Run(name, c)
		return run != nil && run.Solved()
	})
}
