package algorithm

import (
	"context"

	"agvshop/solver"
	"agvshop/solver/fuzzy"
)

func fuzzyKind() kind {
	build := func(s *Spec) (solver.Algorithm, error) {
		return builtIn{
			solver.Description{Name: s.Name, Revision: s.revisionAt(fuzzy.Revision)},
			func(ctx context.Context, run solver.Run) (solver.Result, error) {
				return fuzzy.Solve(ctx, run.Shop, s.WeightsFor(run.Shop.Cells()), run.Budget)
			},
		}, nil
	}
	return kind{base: "fuzzy", traits: Traits{BuiltIn: true, Resumable: true}, options: []Option{weightsOption("")}, build: build}
}
