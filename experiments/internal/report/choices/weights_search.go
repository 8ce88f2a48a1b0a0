package choices

import (
	"cmp"
	"slices"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/paper"
	"agvshop/experiments/internal/report/sample"
	"agvshop/internal/output/phrase"
)

// addSearch compares the schemes as the fuzzy search of A.
func addSearch(r *compose.Report) compose.Finding {
	s, names := r.All.Grids("search")
	names = r.ExactMethods(names)
	scheme := func(name string) string { return cmp.Or(r.Spec(name).Option("weights"), "arithmetic") }
	section := r.Section("The schemes in A's search")
	section.Say("A breaks ties between bounds by the fuzzy rule, which the paper gives the arithmetic weights. Its first schedule is the best of the three throughout.")
	t := compose.NewTable("search", "Rate (%) of instances solved by A, by the weights of its search")
	for _, name := range names {
		rate := s.SolveRate(name)
		t.Row(append([]compose.Entry{compose.Text("algorithm", "algorithm", name), compose.Text("weights", "weights", scheme(name)),
			compose.Size(rate), compose.Rate("solved (%)", "solve_rate", rate, 1)}, compose.Endings("", s.Outcomes(name))...)...)
	}
	section.Table(t, s, names...)
	sizes := s.By(sample.N)
	series := compose.Curves(sizes, names, sample.Sample.SolveRate)
	for i := range series {
		series[i].Name = scheme(series[i].Name)
	}
	section.Figure("solve-rate", "A's solve rate against the number of parts, by the weights of its search, with 95% intervals.",
		chart.Lines{{X: compose.Across(compose.PartsLabel, sizes), Y: chart.Percent(compose.SolvedLabel), Series: series}}, s, names...)
	pairs := compose.PairSolved(s, compose.EveryPair(names))
	section.Table(compose.SolvedPairs("search-pairs", "The searches in pairs", pairs), s, names...)

	const statement = "The weights of A's search change how many instances it solves."
	if len(pairs) == 0 {
		return compose.NoRuns(statement)
	}
	var rates []string
	for _, name := range names {
		if rate := s.SolveRate(name); rate.N > 0 {
			rates = append(rates, compose.Quote(rate, 1, "%")+" with "+scheme(name))
		}
	}
	widest := slices.MinFunc(pairs, func(a, b compose.Pair) int { return cmp.Compare(a.P, b.P) })
	return compose.Finding{Statement: statement, Verdict: compose.Tested(widest.P, true),
		Evidence: "It solves " + phrase.List(rates) + ". The clearest difference is " + compose.Quote(paper.Gain(widest), 1, "") + " points. " + widest.OnlySolved()}
}
