package bench

import (
	"fmt"

	"agvshop/experiments/internal/report/compose"
	"agvshop/internal/output/phrase"
)

// baseline is the median time of a plain two-ended branch and bound at tv = 15.
var baseline = []struct {
	n       int
	seconds float64
}{{10, 0.03e-3}, {100, 0.6e-3}, {200, 2e-3}, {400, 8e-3}, {1000, 46e-3}}

// racedSizes are the n at which exact must beat A and the baseline.
var racedSizes = []int{100, 200, 400}

// atEach judges a target at several n. The measure returns no words where it
// has no runs.
func atEach(statement string, sizes []int, measure func(n int) (met bool, words string)) compose.Finding {
	verdict := compose.Holds
	var measured []string
	for _, n := range sizes {
		if met, words := measure(n); words == "" {
			verdict = min(verdict, compose.Open)
		} else {
			verdict, measured = min(verdict, compose.If(met)), append(measured, words+" at n = "+phrase.Thousands(n))
		}
	}
	if measured == nil {
		return compose.NoRuns(statement)
	}
	return compose.Finding{Statement: statement, Verdict: verdict, Evidence: phrase.List(measured) + "."}
}

func (g grids) fasterThanA() compose.Finding {
	return atEach("At n = 100, 200 and 400, the median time is at most a tenth of A's, over the instances that A solves.", racedSizes, func(n int) (bool, string) {
		solved := g.againstA.TV(usualTV).Parts(n).SolvedBy(paperA)
		ours, theirs := solved.MedianTime(exact), solved.MedianTime(paperA)
		if ours.N == 0 {
			return false, ""
		}
		ratio := theirs.Value / ours.Value
		return ratio >= 10 && ours.N == theirs.N, fmt.Sprintf("%s times as fast (%s)", compose.Significant(ratio), phrase.Count(ours.N, "instance"))
	})
}

func (g grids) halfTheBaseline() compose.Finding {
	return atEach("At those n, the median time is at most half the baseline's.", racedSizes, func(n int) (bool, string) {
		ours := g.againstA.TV(usualTV).Parts(n).MedianTime(exact)
		for _, b := range baseline {
			if b.n == n && ours.N > 0 {
				return ours.Value <= b.seconds/2, compose.Duration(ours.Value) + " against " + compose.Duration(b.seconds)
			}
		}
		return false, ""
	})
}

func (g grids) growth() compose.Finding {
	return atEach("There, ten times the parts cost at most 20 times the median time.", []int{10_000, 100_000}, func(n int) (bool, string) {
		small, large := g.large.Parts(n/10).MedianTime(exact), g.large.Parts(n).MedianTime(exact)
		if small.N == 0 || large.N == 0 {
			return false, ""
		}
		ratio := large.Value / small.Value
		return ratio <= 20, fmt.Sprintf("%s times (%s to %s)", compose.Significant(ratio), compose.Duration(small.Value), compose.Duration(large.Value))
	})
}
