package paper

import (
	"fmt"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
)

const neh = "NEH"

// addNEH sets fuzzy scheduling beside the usual baseline of flow shop heuristics.
func addNEH(section *compose.Section, shops sample.Sample) {
	all := shops.For(neh).For(fuzzy)
	proven := all.Where((*sample.Case).Proven)
	var classes []sample.Sample
	var pairs []compose.Pair
	var tests []float64
	for _, size := range proven.By(sample.N) {
		for _, class := range size.By(sample.TV) {
			for _, p := range compose.PairErrors(class.Sample, [][2]string{{fuzzy, neh}}) {
				classes, pairs, tests = append(classes, class.Sample), append(pairs, p), append(tests, p.P)
			}
		}
	}
	t := compose.NewTable("neh", "Mean relative error (%) of fuzzy scheduling and of NEH",
		"NEH is the insertion heuristic of Nawaz, Enscore and Ham (1983), which the paper does not try. Errors are against proven optima.",
		"The test is the paired t-test, corrected by Holm's method for the rows of this table; bold marks a mean that it finds smaller.")
	means, leads := map[bool]int{}, map[bool]int{} // by whether fuzzy scheduling leads
	for i, p := range stats.Holm(tests) {
		class, significant, fuzzyLeads := classes[i], p < stats.Level, pairs[i].Difference.Value < 0
		if pairs[i].Difference.Value != 0 {
			means[fuzzyLeads]++
		}
		if significant {
			leads[fuzzyLeads]++
		}
		t.Row(compose.Whole("n", "n", class.Cases[0].Parts), compose.Whole("tv", "tv", class.Cases[0].TV), compose.Size(pairs[i].Difference),
			compose.Mean(fuzzy, "fuzzy", class.MeanError(fuzzy), 2).InBold(significant && fuzzyLeads),
			compose.Mean(neh, "neh", class.MeanError(neh), 2).InBold(significant && !fuzzyLeads), compose.PValue("p", "p_holm", p))
	}
	if len(pairs) > 0 {
		section.Say(fmt.Sprintf("Of %d classes of instances, fuzzy scheduling has the smaller mean error in %d, significantly in %d, and NEH in %d, significantly in %d.",
			len(pairs), means[true], leads[true], means[false], leads[false]))
	}
	section.Table(t, all, fuzzy, neh)
}
