package weights

import (
	"fmt"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/internal/output/phrase"
)

// addSchemes compares the paper's three schemes, and the best of them.
func addSchemes(r *compose.Report) []compose.Finding {
	all, s, names := provenIn(r, "schemes")
	behind := append(slices.Clone(names), "exact")
	alone := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == bestOfThree })
	section := r.Section("The paper's three schemes")

	overall := compose.NewTable("schemes", "The schemes over all n and tv", "The gain is the points of mean error that taking the best of the three saves.")
	for _, name := range names {
		gain := compose.Mean("gain of the best of three", "gain", s.Compare(s.Error(name), s.Error(bestOfThree)).Difference, 3)
		if name == bestOfThree {
			gain = gain.Absent()
		}
		overall.Row(append(quality(s, name), gain)...)
	}
	section.Table(overall, all, behind...)
	pairs := compose.PairErrors(s, compose.EveryPair(alone))
	section.Table(compose.ErrorPairs("schemes-pairs", "The schemes in pairs", pairs), all, behind...)

	var errors, optimal chart.Lines
	for _, x := range []struct {
		label string
		key   func(*sample.Case) int64
	}{{compose.PartsLabel, sample.N}, {compose.TVLabel, sample.TV}} {
		groups := s.By(x.key)
		errors = append(errors, chart.Panel{X: compose.Across(x.label, groups), Y: chart.Axis{Label: compose.ErrorLabel},
			Series: shorten(compose.Curves(groups, names, sample.Sample.MeanError))})
		optimal = append(optimal, chart.Panel{X: compose.Across(x.label, groups), Y: chart.Percent("Schedule is optimal (%)"),
			Series: shorten(compose.Curves(groups, names, sample.Sample.OptimalRate))})
	}
	section.Figure("error", "Mean relative error of each scheme, against n over all tv, and against tv over all n. Bars are 95% intervals.", errors, all, behind...)
	section.Figure("optimal", "How often each scheme gives an optimal schedule, in the same way.", optimal, all, behind...)
	section.Table(byCell(s, names), all, behind...)
	return []compose.Finding{bestScheme(s, alone, pairs), bestOfThreePays(s, alone)}
}

func shorten(series []chart.Series) []chart.Series {
	for i := range series {
		series[i].Name = short(series[i].Name)
	}
	return series
}

func byCell(s sample.Sample, names []string) *compose.Table {
	t := compose.NewTable("schemes-cells", "Mean relative error (%) of the schemes in each cell")
	t.Detail, t.Folded = true, true
	for _, size := range s.By(sample.N) {
		for _, cell := range size.By(sample.TV) {
			entries := []compose.Entry{compose.Whole("n", "n", size.Key), compose.Whole("tv", "tv", cell.Key), compose.Whole("instances", "instances", len(cell.Cases))}
			for _, name := range names {
				entries = append(entries, compose.Mean(short(name), strings.ReplaceAll(short(name), " ", "_"), cell.MeanError(name), 2))
			}
			t.Row(entries...)
		}
	}
	return t
}

func bestScheme(s sample.Sample, names []string, pairs []compose.Pair) compose.Finding {
	order := ranked(s, names)
	if len(order) < 2 || len(pairs) == 0 {
		return compose.NoRuns("One of the paper's schemes is the best.")
	}
	var errors []string
	for _, name := range order {
		errors = append(errors, short(name)+" "+compose.Quote(s.MeanError(name), 2, "%"))
	}
	verdict, weakest := compose.Holds, 0.0
	for _, p := range pairs {
		if p.First == order[0] || p.Second == order[0] {
			leads := p.Difference.Value < 0 == (p.First == order[0])
			verdict, weakest = min(verdict, compose.Tested(p.P, leads)), max(weakest, p.P)
		}
	}
	return compose.Finding{Statement: "Of the paper's schemes, " + short(order[0]) + " is the best.", Verdict: verdict,
		Evidence: fmt.Sprintf("Mean errors over %s of parts: %s. Against its closest rival, %s (paired t-test with Holm's correction). %s",
			phrase.Count(s.MeanError(order[0]).N, "set"), phrase.List(errors), compose.P(weakest), leadersByN(s, order))}
}

// leadersByN guards against the overall mean, which the large errors at small n rule.
func leadersByN(s sample.Sample, names []string) string {
	sizes := map[string][]string{}
	for _, size := range s.By(sample.N) {
		if order := ranked(size.Sample, names); len(order) > 0 {
			sizes[order[0]] = append(sizes[order[0]], fmt.Sprint(size.Key))
		}
	}
	var leaders []string
	for _, name := range names {
		if sizes[name] != nil {
			leaders = append(leaders, short(name)+" at n = "+phrase.List(sizes[name]))
		}
	}
	return "Size by size, the least mean is that of " + strings.Join(leaders, "; ") + "."
}

func bestOfThreePays(s sample.Sample, names []string) compose.Finding {
	const statement = "Taking the best of the three beats each alone."
	verdict := compose.Holds
	var gains []string
	for _, name := range ranked(s, names) {
		if gain := s.Compare(s.Error(name), s.Error(bestOfThree)).Difference; gain.N > 0 {
			verdict, gains = min(verdict, compose.Above(gain, 0)), append(gains, compose.Quote(gain, 2, "")+" over "+short(name))
		}
	}
	if gains == nil {
		return compose.NoRuns(statement)
	}
	return compose.Finding{Statement: statement, Verdict: verdict, Evidence: "In points of mean error it gains " + phrase.List(gains) + "."}
}
