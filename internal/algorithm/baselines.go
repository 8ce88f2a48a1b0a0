package algorithm

import (
	"context"
	"time"

	"agvshop/solver"
	"agvshop/solver/baseline"
)

// ruleKind is a constructive heuristic of package baseline.
func ruleKind(base string, rule func(context.Context, *solver.Shop, solver.Budget) solver.Result) kind {
	build := func(s *Spec) (solver.Algorithm, error) {
		return builtIn{
			solver.Description{Name: s.Name, Revision: s.revisionAt(baseline.Revision)},
			func(ctx context.Context, run solver.Run) (solver.Result, error) {
				return rule(ctx, run.Shop, run.Budget), nil
			},
		}, nil
	}
	return kind{base: base, traits: Traits{BuiltIn: true, Resumable: true}, build: build}
}

func iteratedGreedyKind() kind {
	build := func(s *Spec) (solver.Algorithm, error) {
		return builtIn{
			solver.Description{Name: s.Name, Revision: s.revisionAt(baseline.Revision), UsesSeed: true},
			func(ctx context.Context, run solver.Run) (solver.Result, error) {
				return baseline.IG(ctx, run.Shop, run.Seed, run.Budget), nil
			},
		}, nil
	}
	// It uses all that it gets, so it must not get the usual five minutes.
	short := Limit{Time: 5 * time.Millisecond, TimeScale: Scale{N: 1, M: 1}}
	return kind{base: "IG", traits: Traits{BuiltIn: true}, budget: short, build: build}
}
