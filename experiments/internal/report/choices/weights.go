package choices

import (
	"cmp"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/paper"
	"agvshop/experiments/internal/report/sample"
)

// bestOfThree is fuzzy scheduling as the paper has it.
const bestOfThree = "fuzzy"

// Weights lays out the study of the fuzzy rule's weights: the paper's three
// schemes, the whole triangle of weights, and the schemes in A's search.
func Weights(r *compose.Report) {
	r.Title = "Which weights should the fuzzy rule have?"
	r.Lead = "The fuzzy rule weighs the three cells by α1, α2 and α3. " + paper.Citation + " tries three schemes, " +
		"arithmetic (1 : 2 : 3), equal (1 : 1 : 1) and inverse (3 : 2 : 1), and never says which is best. Errors here are against proven optima."
	summary := r.Section("Findings")
	findings := append(addSchemes(r), addSweep(r)...)
	findings = append(findings, addSearch(r))
	summary.Claims("findings", "Findings", findings, r.All, r.Algorithms)
}

// provenIn returns the instances of some grids that have a proven optimum, and
// the grids' heuristics.
func provenIn(r *compose.Report, prefix string) (all, proven sample.Sample, heuristics []string) {
	all, names := r.All.Grids(prefix)
	return all, all.Where((*sample.Case).Proven), slices.DeleteFunc(names, func(name string) bool { return r.Spec(name).Base != bestOfThree })
}

// short is a scheme's name without its algorithm's.
func short(name string) string {
	if name == bestOfThree {
		return "best of three"
	}
	return strings.TrimPrefix(name, bestOfThree+":")
}

// ranked returns the algorithms that have runs, the least mean error first.
func ranked(s sample.Sample, names []string) []string {
	errors := map[string]float64{}
	var ran []string
	for _, name := range names {
		if e := s.MeanError(name); e.N > 0 {
			errors[name], ran = e.Value, append(ran, name)
		}
	}
	slices.SortStableFunc(ran, func(a, b string) int { return cmp.Compare(errors[a], errors[b]) })
	return ran
}

// quality is a row of a scheme's mean error, and how often it is optimal.
func quality(s sample.Sample, name string) []compose.Entry {
	mean := s.MeanError(name)
	return []compose.Entry{
		compose.Text("weights", "weights", short(name)), compose.Whole("instances", "instances", len(s.RanBy(name).Cases)), compose.Size(mean),
		compose.Mean("mean error (%)", "error", mean, 3), compose.Rate("optimal (%)", "optimal", s.OptimalRate(name), 1),
	}
}
