package bench

import (
	"cmp"
	"fmt"
	"slices"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/internal/output/phrase"
)

// addSizes shows time against n, at the tv that has the most sizes.
func (b *bench) addSizes(paper, large, both trial) {
	if len(both.Cases) == 0 {
		return
	}
	if len(paper.Cases) > 0 {
		b.findings.Conclude(fmt.Sprintf("On the paper's shops, %s proves %s%s%s", paper.subject, paper.provenOf(paper.Sample), paper.slowest(), both.speedUps()))
	}
	if sizes := large.By(sample.N); len(sizes) > 0 {
		b.findings.Conclude(fmt.Sprintf("With up to %s parts, %s proves %s%s", phrase.Thousands(sizes[len(sizes)-1].Key), large.subject, large.provenOf(large.Sample), large.slowest()))
	}
	lap := slices.MaxFunc(both.By(sample.TV), func(a, b sample.Group[int64]) int { return cmp.Compare(len(a.By(sample.N)), len(b.By(sample.N))) })
	section, sizes, names := b.Section("Time against the number of parts"), lap.By(sample.N), both.names()
	x := chart.Axis{Label: compose.PartsLabel, Log: true, Format: compose.Significant}
	section.Figure("time", fmt.Sprintf("Median CPU time of the proofs against the number of parts at tv = %d, with 95%% intervals. Both axes are logarithmic.", lap.Key),
		chart.Lines{{X: x, Y: compose.TimeAxis("Median CPU time"), Series: compose.Curves(sizes, names, sample.Sample.MedianTime)}}, lap.Sample, names...)
	t := compose.NewTable("time", fmt.Sprintf("CPU time of the proofs, tv = %d", lap.Key))
	t.Detail, t.Folded = true, true
	for _, size := range sizes {
		for _, name := range size.Planned(names...) {
			t.Row(append([]compose.Entry{compose.Whole("n", "n", size.Key), compose.Text("algorithm", "algorithm", name),
				compose.Whole("instances", "instances", len(size.For(name).Cases))}, compose.Times(size.Sample, name)...)...)
		}
	}
	section.Table(t, lap.Sample, names...)
}

// speedUps words the subject's speed against each rival's.
func (t trial) speedUps() (text string) {
	for _, rival := range t.rivals {
		ratio := sample.Ratio(t.ProofTime(rival), t.ProofTime(t.subject))
		if both := t.Having(ratio); len(both.Cases) > 0 {
			text += fmt.Sprintf(" On the %s that %s proves too, %s takes %s times as long in the geometric mean.",
				phrase.Count(len(both.Cases), "instance"), rival, rival, compose.Significant(both.GeometricMean(ratio).Value))
		}
	}
	return text
}

// provenByClass tabulates the subject's proofs and their times.
func (t trial) provenByClass(name, title string) *compose.Table {
	table := compose.NewTable(name, title, "The times are those of the proven instances. The gap is the largest by which an unproven schedule is above the lower bound.")
	for _, group := range classes(t.Sample) {
		times := group.Values(group.ProofTime(t.subject))
		time := func(title, key string, seconds float64) compose.Entry {
			entry := compose.Number(title, key, seconds, phrase.Duration(seconds))
			if len(times) == 0 {
				entry = entry.Absent()
			}
			return entry.Under("CPU time")
		}
		widest := slices.Max(append(group.Values(group.Gap(t.subject)), 0))
		table.Row(group.Key.row(
			compose.Whole("instances", "instances", len(group.Cases)), compose.Whole("proven", "proven_instances", len(times)).AsResult(),
			time("median", "median_seconds", group.MedianTime(t.subject).Value),
			time("geometric mean", "geometric_mean_seconds", group.GeometricMean(group.ProofTime(t.subject)).Value),
			time("longest", "longest_seconds", slices.Max(append(times, 0))),
			compose.Number("gap (%)", "widest_gap", widest, compose.Fixed(widest, 2)),
		)...)
	}
	return table
}

func (b *bench) addProofs(t trial) {
	if len(t.Cases) == 0 {
		return
	}
	text := fmt.Sprintf("With %s cells and %s parts, %s proves %s", t.span(cells), t.span(sample.N), t.subject, t.provenOf(t.Sample))
	if mean := t.GeometricMean(t.ProofTime(t.subject)); mean.N > 0 {
		text += ", in " + phrase.Duration(mean.Value) + " in the geometric mean"
	}
	b.findings.Conclude(text + ". " + compose.BudgetSentence(t.Sample, t.subject))
	b.Section("Time to prove").Table(t.provenByClass("proofs", "Instances proven, and the time to prove them"), t.Sample, t.subject)
}

func cells(c *sample.Case) int64 { return int64(c.Cells) }

// span words the range of a number over at least one instance.
func (t trial) span(key func(*sample.Case) int64) string {
	groups := t.By(key)
	if len(groups) == 1 {
		return phrase.Thousands(groups[0].Key)
	}
	return phrase.Thousands(groups[0].Key) + " to " + phrase.Thousands(groups[len(groups)-1].Key)
}
