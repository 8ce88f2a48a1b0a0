package bench

import (
	"fmt"
	"slices"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
)

// addSchedules sets the subject's schedules against those of its first rival.
func (b *bench) addSchedules(t trial) {
	if len(t.rivals) == 0 {
		return
	}
	rival := t.rivals[0]
	ahead := sample.Combine(t.Makespan(t.subject), t.Makespan(rival), func(ours, theirs float64) float64 { return 100 * (theirs - ours) / max(1, theirs) })
	both := t.Having(ahead)
	if len(both.Cases) == 0 {
		return
	}
	table := compose.NewTable("schedules", fmt.Sprintf("The schedules of %s against those of %s", t.subject, rival),
		fmt.Sprintf("“Ahead” is the mean of 100 × (the makespan of %[1]s − that of %[2]s) / that of %[1]s. Wins and losses count instances.", rival, t.subject))
	var leads, unproven []float64 // of each class
	var worst class
	for _, group := range classes(both) {
		mean, proven := group.Mean(ahead), len(group.SolvedBy(t.subject).Cases)
		score := group.Compare(t.Makespan(t.subject), t.Makespan(rival))
		table.Row(group.Key.row(compose.Whole("instances", "instances", len(group.Cases)), compose.Whole("proven", "proven_instances", proven).AsResult(),
			compose.Whole("wins", "wins", score.Below).AsResult(), compose.Whole("losses", "losses", score.Above).AsResult(), compose.Mean("ahead (%)", "ahead", mean, 2))...)
		if leads = append(leads, mean.Value); mean.Value == slices.Min(leads) {
			worst = group.Key
		}
		if proven < len(group.Cases) {
			unproven = append(unproven, mean.Value)
		}
	}
	text := fmt.Sprintf("Against %s, over %s, %s is %s.", rival, countClasses(len(leads)), t.subject, typicalLead(leads))
	if unproven != nil {
		text += fmt.Sprintf(" Over the %s in which it leaves an instance unproven, it is %s.", countClasses(len(unproven)), typicalLead(unproven))
	}
	b.findings.Conclude(text + fmt.Sprintf(" In its worst class (%s, n = %d, %s, tv = %d) it is %s. %s",
		worst.family, worst.n, phrase.Count(worst.cells, "cell"), worst.tv, lead(slices.Min(leads)), compose.BudgetSentence(both, t.subject, rival)))
	b.Section("Schedules where no proof is in reach").Table(table, both, t.subject, rival)
}

func countClasses(count int) string {
	if count == 1 {
		return "1 class"
	}
	return phrase.Thousands(count) + " classes"
}

// typicalLead gives the median too, since a few classes can rule the mean.
func typicalLead(leads []float64) string {
	return fmt.Sprintf("%s in the mean and %s in the median", lead(stats.Mean(leads).Value), lead(stats.Median(leads).Value))
}

func lead(percent float64) string {
	switch {
	case percent > 0:
		return compose.Fixed(percent, 2) + "% ahead"
	case percent < 0:
		return compose.Fixed(-percent, 2) + "% behind"
	}
	return "level"
}
