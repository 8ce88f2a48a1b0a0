package algorithm

import (
	"context"
	"fmt"
	"strconv"

	"agvshop/solver"
	"agvshop/solver/exact"
)

const mostThreads = 256

func exactKind() kind {
	threads := Option{
		Name: "threads", Usage: "share exact's search among `N` threads, each with the whole time budget (default 1)",
		SolveOnly: true, // a study's runs must repeat, and be charged for all their time
		normalize: normalThreads,
	}
	build := func(s *Spec) (solver.Algorithm, error) {
		count, _ := strconv.Atoi(s.Option(threads.Name)) // 0 for the default
		return builtIn{
			solver.Description{Name: s.Name, Revision: s.revisionAt(exact.Revision), Proves: true},
			func(ctx context.Context, run solver.Run) (solver.Result, error) {
				return exact.SolveParallel(ctx, run.Shop, max(1, count), run.Budget), nil
			},
		}, nil
	}
	return kind{base: "exact", traits: Traits{BuiltIn: true, Resumable: true}, options: []Option{threads}, build: build}
}

func normalThreads(text string) (string, error) {
	switch count, err := strconv.Atoi(text); {
	case err != nil || count < 1 || count > mostThreads:
		return "", fmt.Errorf("it must be a whole number from 1 to %d", mostThreads)
	case count == 1:
		return "", nil
	default:
		return strconv.Itoa(count), nil
	}
}
