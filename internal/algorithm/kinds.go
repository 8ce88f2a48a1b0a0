package algorithm

import (
	"context"
	"fmt"
	"io"

	"agvshop/internal/algorithm/program"
	"agvshop/solver"
	"agvshop/solver/bab"
	"agvshop/solver/exact"
	"agvshop/solver/fuzzy"
	"agvshop/solver/hopeless"
)

// The bases that users don't choose by name.
const (
	External = "external" // a program of the user's
	Given    = "sequence" // the Spec's own sequence
)

// call is what an algorithm is handed.
type call struct {
	Job
	spec   Spec
	shop   *solver.Shop
	budget solver.Budget
}

type solveFunc func(context.Context, call) (solver.Result, error)

// kind is an algorithm without its options.
type kind struct {
	base      string
	revision  int
	heuristic bool
	options   []string
	solve     solveFunc
}

// kinds is every algorithm. A new one takes a line here.
var kinds = []kind{
	{base: "exact", revision: exact.Revision, solve: solveExact},
	variant("A", bab.A()),
	variant("A1", bab.A1()),
	variant("A2", bab.A2()),
	variant("A3", bab.A3()),
	{base: "fuzzy", revision: fuzzy.Revision, heuristic: true, options: []string{"weights"}, solve: solveFuzzy},
	{base: "FCFS", revision: 1, heuristic: true, solve: solveInOrder},
	{base: External, revision: 1, solve: solveExternal},
	{base: Given, heuristic: true, solve: solveInOrder},
}

// Names returns the names of the built-in algorithms.
func Names() []string {
	var names []string
	for _, k := range kinds {
		if k.base != Given && k.base != External {
			names = append(names, k.base)
		}
	}
	return names
}

func (s Spec) kind() kind {
	for _, k := range kinds {
		if k.base == s.Base {
			return k
		}
	}
	return kind{solve: func(context.Context, call) (solver.Result, error) {
		return solver.Result{}, fmt.Errorf("this release has no algorithm %q", s.Base)
	}}
}

func solveExact(ctx context.Context, c call) (solver.Result, error) {
	return exact.Solve(ctx, c.shop, c.budget), nil
}

func solveFuzzy(ctx context.Context, c call) (solver.Result, error) {
	return fuzzy.Solve(ctx, c.shop, c.spec.WeightsFor(c.shop.Cells()), c.budget)
}

func solveInOrder(_ context.Context, c call) (solver.Result, error) {
	start := c.budget.Clock()
	result := solver.Result{Status: solver.Feasible, Sequence: c.spec.Sequence}
	if c.spec.Base != Given {
		result.Sequence = c.shop.FCFS()
	}
	var err error
	result.Makespan, err = c.shop.Makespan(result.Sequence)
	result.LowerBound, result.Time = c.shop.LowerBound(), c.budget.Clock()-start
	return result, err
}

func solveExternal(ctx context.Context, c call) (solver.Result, error) {
	p, err := c.spec.program()
	if err != nil {
		return solver.Result{}, fmt.Errorf("%w: %w", ErrFailed, err)
	}
	result, err := p.Solve(ctx, solver.Run{Shop: c.shop, Budget: c.budget, Report: func(solver.Result) {}, Log: io.Discard})
	if err != nil {
		return result, fmt.Errorf("%w: %w", ErrFailed, err)
	}
	if result.Sequence == nil {
		result.Sequence = c.shop.FCFS()
		result.Makespan, err = c.shop.Makespan(result.Sequence)
		if c.Note != nil {
			c.Note("it was stopped" + program.Unanswered)
		}
	}
	result.LowerBound = max(result.LowerBound, c.shop.LowerBound())
	return result, err
}

func (s Spec) program() (*program.Program, error) {
	return program.New(program.Settings{Name: s.Name, Command: s.Command, Folder: s.Folder})
}

func variant(base string, switches bab.Options) kind {
	k := kind{base: base, revision: bab.Revision, options: []string{"bound", "ties"}}
	if switches.FuzzySearch {
		k.options = Options()
	}
	k.solve = func(ctx context.Context, c call) (solver.Result, error) {
		options := switches
		options.Weights = c.spec.WeightsFor(c.shop.Cells())
		options.PrintedBound = c.spec.Bound == "printed"
		options.TiedRivals = c.spec.Rivals == "tied"
		options.Ties = map[string]bab.Ties{"highest": bab.HighestPart, "johnson": bab.Johnson}[c.spec.Ties]
		if c.WaitOut {
			return bab.Solve(ctx, c.shop, options, c.budget)
		}
		return hopeless.Solve(ctx, c.shop, options, c.budget, solver.Budget{Time: c.Budget.Time, Nodes: c.Budget.Nodes})
	}
	return k
}
