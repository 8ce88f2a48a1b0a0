package compare

import (
	"fmt"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
)

// change is how a measure of one algorithm moved, on the instances that have it in both studies.
type change struct {
	name          string
	instances     int
	before, after stats.Estimate // the means
	sample.Comparison
	p float64 // Wilcoxon's, corrected for the number of algorithms
}

func (c *comparison) changes(measures func(name string) (before, after sample.Measure)) []change {
	var changes []change
	for _, name := range c.names {
		if moved := changeOn(c.after.Sample, name, measures); moved.instances > 0 {
			changes = append(changes, moved)
		}
	}
	// An algorithm that did not move at all is no test, and costs the others no power.
	var tested []*change
	var p []float64
	for i := range changes {
		if changes[i].p = 1; changes[i].Equal < changes[i].instances {
			tested, p = append(tested, &changes[i]), append(p, changes[i].SignedRank.P)
		}
	}
	for i, corrected := range stats.Holm(p) {
		tested[i].p = corrected
	}
	return changes
}

func changeOn(on sample.Sample, name string, measures func(name string) (before, after sample.Measure)) change {
	before, after := measures(name)
	both := on.Having(before, after)
	return change{name: name, instances: len(both.Cases), before: both.Mean(before), after: both.Mean(after), Comparison: both.Compare(after, before)}
}

const wilcoxonNote = "Brackets are 95% intervals. The p-value is that of Wilcoxon's signed-rank test, corrected by Holm's method for the rows that moved."

func (c *comparison) schedules(errors []change) *compose.Table {
	t := compose.NewTable("schedules", "Schedules", "A win is an instance on which the new makespan is shorter. Repeats are averaged first.",
		"Errors are against the better of the two studies' references.", wilcoxonNote)
	for _, e := range errors {
		t.Row(algorithm(e.name), count("pairs", e.instances), count("wins", e.Below), count("ties", e.Equal), count("losses", e.Above),
			figure("old", compose.Fixed(e.before.Value, 2)).Under("mean error (%)"), figure("new", compose.Fixed(e.after.Value, 2)).Under("mean error (%)"),
			compose.Mean("change", "", e.Difference, 2), compose.PValue("p", "", e.p))
	}
	return t
}

func (c *comparison) times(times []change) *compose.Table {
	t := compose.NewTable("times", "CPU time, where both runs finished", "An exact method has finished if it solved the instance. The times and their ratio are geometric means.", wilcoxonNote)
	for _, time := range times {
		t.Row(append(time.timeEntries(), compose.PValue("p", "", time.p))...)
	}
	return t
}

func (c change) timeEntries() []compose.Entry {
	return []compose.Entry{
		algorithm(c.name), count("pairs", c.instances), count("quicker", c.Below), count("slower", c.Above),
		figure("old", phrase.Duration(c.before.Exp().Value)), figure("new", phrase.Duration(c.after.Exp().Value)), compose.Ratio("new / old", "", c.Difference.Exp()),
	}
}

// timesByGrid is empty unless the new plan has several named grids.
func (c *comparison) timesByGrid() *compose.Table {
	t := compose.NewTable("grids", "The same times, for each grid of the new plan")
	grids := c.after.set.Plan.Grids
	for _, grid := range grids {
		if grid.Name == "" || len(grids) == 1 {
			continue
		}
		for _, name := range grid.Algorithms {
			if time := changeOn(c.after.In(grid), name, c.logTimes); time.instances > 0 {
				t.Row(append([]compose.Entry{compose.Text("grid", "", grid.Name).AsResult()}, time.timeEntries()...)...)
			}
		}
	}
	return t
}

func (c *comparison) proofs() *compose.Table {
	t := compose.NewTable("proofs", "Instances solved", "The p-value is that of McNemar's exact test, corrected by Holm's method for the rows.")
	var rows [][]compose.Entry
	var p []float64
	for _, name := range c.names {
		if !c.proves(name) {
			continue
		}
		both, before := c.paired(name), c.old(c.before.Solved(name))
		solvedBefore := both.Where(func(instance *sample.Case) bool { share, _ := before(instance); return share == 100 })
		moved := both.Compare(both.Solved(name), before)
		p, rows = append(p, moved.Sign), append(rows, []compose.Entry{
			algorithm(name), count("pairs", len(both.Cases)), count("old", len(solvedBefore.Cases)), count("new", len(both.SolvedBy(name).Cases)),
			count("gained", moved.Above), count("lost", moved.Below),
		})
	}
	for i, corrected := range stats.Holm(p) {
		t.Row(append(rows[i], compose.PValue("p", "", corrected))...)
	}
	return t
}

// verdicts says what the tests establish.
func (c *comparison) verdicts(errors, times []change) (sentences []string) {
	significant := func(moved change, lower, higher string) string {
		switch compose.Tested(moved.p, moved.SignedRank.Negative > moved.SignedRank.Positive) {
		case compose.Holds:
			return lower
		case compose.Fails:
			return higher
		default:
			return ""
		}
	}
	for _, e := range errors {
		if word := significant(e, "shorter", "longer"); word != "" {
			sentences = append(sentences, fmt.Sprintf("%s finds %s schedules: its mean error went from %s%% to %s%% (%s).",
				e.name, word, compose.Fixed(e.before.Value, 2), compose.Fixed(e.after.Value, 2), compose.P(e.p)))
		}
	}
	if sentences == nil && errors != nil {
		sentences = []string{"No algorithm's schedules changed significantly."}
	}
	for _, time := range times {
		if word := significant(time, "quicker", "slower"); word != "" {
			sentences = append(sentences, fmt.Sprintf("%s ran %s: it took %s times its old time (%s).", time.name, word, compose.Significant(time.Difference.Exp().Value), compose.P(time.p)))
		}
	}
	return sentences
}

func algorithm(name string) compose.Entry { return compose.Text("algorithm", "", name).AsResult() }

func count(title string, value int) compose.Entry { return compose.Whole(title, "", value).AsResult() }

func figure(title, text string) compose.Entry { return compose.Number(title, "", 0, text) }
