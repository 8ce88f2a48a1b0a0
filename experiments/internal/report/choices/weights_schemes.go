package choices

import (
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
	findings := []compose.Finding{compose.NoRuns("Which of the paper's schemes is better depends on n.")}
	if order := ranked(s, alone); len(order) > 1 {
		leaders := newDuel(s, order[0], order[1])
		findings = []compose.Finding{leaders.crossover(), bestAtEveryN(s, order)}
		section.Table(leaders.table(), all, behind...)
		section.Figure("crossover", "The two schemes with the least mean error, against each other on the same instances. Below 0, "+short(order[0])+" is the better. "+
			"Bars are 95% intervals of the paired difference.",
			leaders.plot(), all, behind...)
	}
	pairs := compose.PairErrors(s, compose.EveryPair(alone))
	section.Table(compose.ErrorPairs("schemes-pairs", "The schemes in pairs, over all n, where the large errors at small n rule the means", pairs), all, behind...)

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
	section.Table(byClass(s, names), all, behind...)
	return append(findings, bestOfThreePays(s, alone))
}

func shorten(series []chart.Series) []chart.Series {
	for i := range series {
		series[i].Name = short(series[i].Name)
	}
	return series
}

func byClass(s sample.Sample, names []string) *compose.Table {
	t := compose.NewTable("schemes-cells", "Mean relative error (%) of the schemes in each class of instances")
	t.Detail, t.Folded = true, true
	for _, size := range s.By(sample.N) {
		for _, class := range size.By(sample.TV) {
			entries := []compose.Entry{compose.Whole("n", "n", size.Key), compose.Whole("tv", "tv", class.Key), compose.Whole("instances", "instances", len(class.Cases))}
			for _, name := range names {
				entries = append(entries, compose.Mean(short(name), strings.ReplaceAll(short(name), " ", "_"), class.MeanError(name), 2))
			}
			t.Row(entries...)
		}
	}
	return t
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
