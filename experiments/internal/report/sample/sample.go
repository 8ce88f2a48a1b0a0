// Package sample selects a study's instances, and measures algorithms on them.
package sample

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"agvshop/experiments/internal/plan"
	"agvshop/experiments/internal/runs"
	"agvshop/gen"
	"agvshop/internal/algorithm"
	"agvshop/solver"
)

// Case is an instance with what all its runs together have shown.
type Case struct {
	*plan.Instance
	Bound int64 // the best lower bound
	best  int64 // the least makespan, or −1
	// parts numbers the set of parts. Instances that differ only in tv, in their
	// number of cells or in their range of times share one, and are not independent.
	parts int
}

// Proven reports whether Bound is the optimum.
func (c *Case) Proven() bool { return c.Bound == c.best }

// Sample is some of a study's instances, in the plan's order.
type Sample struct {
	Cases []*Case
	study *study
}

type study struct {
	plan  *plan.Plan
	cases map[*plan.Instance]*Case
	tasks map[string]map[*Case]task // by the algorithm's name
}

type task struct {
	budget algorithm.Limit
	run    *runs.Run // nil if it is missing
}

// All returns every instance of the set's plan, whether or not it was run.
func All(set *runs.Set) Sample {
	s := Sample{study: &study{set.Plan, map[*plan.Instance]*Case{}, map[string]map[*Case]task{}}}
	partSets := map[string]int{}
	for _, t := range set.Plan.Tasks {
		c := s.study.cases[t.Instance]
		if c == nil {
			parts := *t.Instance
			parts.TV, parts.Cells, parts.Range = 0, 0, gen.Range{}
			key := parts.Key() // the same for copies of a file
			partSets[key] = cmp.Or(partSets[key], len(partSets)+1)
			c = &Case{Instance: t.Instance, best: -1, parts: partSets[key]}
			s.study.cases[t.Instance], s.Cases = c, append(s.Cases, c)
		}
		if s.study.tasks[t.Algorithm.Name] == nil {
			s.study.tasks[t.Algorithm.Name] = map[*Case]task{}
		}
		s.study.tasks[t.Algorithm.Name][c] = task{budget: t.Budget}
	}
	for i := range set.Runs {
		run := &set.Runs[i]
		c := s.study.cases[run.Instance]
		s.study.tasks[run.Algorithm.Name][c] = task{run.Budget, run}
		c.learn(run)
	}
	return s
}

func (c *Case) learn(run *runs.Run) {
	if run.Status == solver.Failed {
		return
	}
	if c.best < 0 || run.Makespan < c.best {
		c.best = run.Makespan
	}
	bound := run.LowerBound
	if run.Solved() {
		bound = run.Makespan
	}
	c.Bound = min(max(c.Bound, bound), c.best)
}

// Where returns the instances that pass a test.
func (s Sample) Where(keep func(*Case) bool) Sample {
	kept := Sample{study: s.study}
	for _, c := range s.Cases {
		if keep(c) {
			kept.Cases = append(kept.Cases, c)
		}
	}
	return kept
}

// Parts returns the instances whose n is one of those given.
func (s Sample) Parts(n ...int) Sample {
	return s.Where(func(c *Case) bool { return slices.Contains(n, c.Parts) })
}

// TV returns the instances whose tv is one of those given.
func (s Sample) TV(tv ...int64) Sample {
	return s.Where(func(c *Case) bool { return slices.Contains(tv, c.TV) })
}

// Apart returns the instances that share their parts with none of other's.
func (s Sample) Apart(other Sample) Sample {
	seen := map[int]bool{}
	for _, c := range other.Cases {
		seen[c.parts] = true
	}
	return s.Where(func(c *Case) bool { return !seen[c.parts] })
}

// Grids returns the instances of the grids whose names start with one of the
// prefixes, and those grids' algorithms.
func (s Sample) Grids(prefixes ...string) (Sample, []string) {
	var names []string
	within := map[*plan.Instance]bool{}
	for _, grid := range s.study.plan.Grids {
		if !slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(grid.Name, prefix) }) {
			continue
		}
		for _, instance := range grid.Instances {
			within[instance] = true
		}
		for _, name := range grid.Algorithms {
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return s.Where(func(c *Case) bool { return within[c.Instance] }), names
}

// Group is the instances that share a key.
type Group[K comparable] struct {
	Key K
	Sample
}

// Split groups a sample by a key, in the keys' order.
func Split[K comparable](s Sample, key func(*Case) K, compare func(a, b K) int) []Group[K] {
	cases := map[K][]*Case{}
	for _, c := range s.Cases {
		k := key(c)
		cases[k] = append(cases[k], c)
	}
	var groups []Group[K]
	for _, k := range slices.SortedFunc(maps.Keys(cases), compare) {
		groups = append(groups, Group[K]{k, Sample{cases[k], s.study}})
	}
	return groups
}

// By groups a sample by a number, such as N.
func (s Sample) By(key func(*Case) int64) []Group[int64] { return Split(s, key, cmp.Compare) }

// N is the key that groups instances by their number of parts.
func N(c *Case) int64 { return int64(c.Parts) }

// TV is the key that groups instances by their lap time.
func TV(c *Case) int64 { return c.TV }

// PartSets groups the instances that share their parts.
func (s Sample) PartSets() []Group[int64] { return s.By(func(c *Case) int64 { return int64(c.parts) }) }
