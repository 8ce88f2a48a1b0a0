package choices

import (
	"fmt"
	"strings"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
)

// duel is two schemes, compared at each n. The mean over all n would hide a
// crossover, since the large errors at small n rule it.
type duel struct {
	first, second string
	sizes         []sample.Group[int64]
	pairs         []compose.Pair // by size, with P corrected for the number of sizes
}

func newDuel(s sample.Sample, first, second string) duel {
	d := duel{first: first, second: second}
	var tests []float64
	for _, size := range s.By(sample.N) {
		for _, p := range compose.PairErrors(size.Sample, [][2]string{{first, second}}) {
			d.sizes, d.pairs, tests = append(d.sizes, size), append(d.pairs, p), append(tests, p.P)
		}
	}
	for i, p := range stats.Holm(tests) {
		d.pairs[i].P = p
	}
	return d
}

// sizesWhere lists the n at which the first scheme's being better has that verdict.
func (d duel) sizesWhere(verdict compose.Verdict) string {
	var sizes []string
	for i, p := range d.pairs {
		if p.Better() == verdict {
			sizes = append(sizes, fmt.Sprint(d.sizes[i].Key))
		}
	}
	return phrase.List(sizes)
}

func (d duel) evidence() string {
	var clauses []string
	for _, c := range []struct {
		verdict compose.Verdict
		words   string
	}{{compose.Holds, short(d.first) + " is better"}, {compose.Fails, short(d.second) + " is better"}, {compose.Open, "the test decides neither way"}} {
		if sizes := d.sizesWhere(c.verdict); sizes != "" {
			clauses = append(clauses, c.words+" at n = "+sizes)
		}
	}
	return strings.Join(clauses, "; ")
}

// crossover judges whether the better of the two changes with n.
func (d duel) crossover() compose.Finding {
	statement := fmt.Sprintf("Which of %s and %s is better depends on n.", short(d.first), short(d.second))
	if len(d.pairs) == 0 {
		return compose.NoRuns(statement)
	}
	verdict, wins, losses := compose.Open, 0, 0
	switch firstWins, secondWins := d.sizesWhere(compose.Holds) != "", d.sizesWhere(compose.Fails) != ""; {
	case firstWins && secondWins:
		verdict = compose.Holds
	case d.sizesWhere(compose.Open) == "" && len(d.pairs) > 1:
		verdict = compose.Fails
	}
	for _, p := range d.pairs {
		wins, losses = wins+p.Wins, losses+p.Losses
	}
	last := len(d.pairs) - 1
	return compose.Finding{Statement: statement, Verdict: verdict, Evidence: fmt.Sprintf(
		"By paired t-tests with Holm's correction, %s. The mean error of %s less that of %s is %s points at n = %d and %s at n = %d. Over all n, %s wins %s and loses %s.",
		d.evidence(), short(d.first), short(d.second), compose.Quote(d.pairs[0].Difference, 3, ""), d.sizes[0].Key,
		compose.Quote(d.pairs[last].Difference, 3, ""), d.sizes[last].Key, short(d.first), phrase.Count(wins, "instance"), phrase.Thousands(losses))}
}

func (d duel) table() *compose.Table {
	t := compose.NewTable("crossover", fmt.Sprintf("The %s weights against the %s ones, by the number of parts", short(d.first), short(d.second)),
		"A win is an instance on which "+short(d.first)+" has the shorter makespan; the difference is in points of mean relative error.",
		"The test is the paired t-test, corrected by Holm's method for the rows of this table; the intervals are not.")
	for i, p := range d.pairs {
		better := compose.Text("better", "better", map[compose.Verdict]string{compose.Holds: short(d.first), compose.Fails: short(d.second)}[p.Better()]).AsResult()
		if p.Better() == compose.Open {
			better = better.Absent()
		}
		t.Row(compose.Whole("n", "n", d.sizes[i].Key), compose.Size(p.Difference), compose.Whole("wins", "wins", p.Wins).AsResult(), compose.Whole("losses", "losses", p.Losses).AsResult(),
			compose.Mean("difference", "difference", p.Difference, 3), compose.PValue("p", "p_holm", p.P), better)
	}
	return t
}

// plot draws the difference in points, and as a share of the second's error,
// in which the small errors at large n still show.
func (d duel) plot() chart.Lines {
	points := chart.Series{Name: short(d.first) + " less " + short(d.second), Algorithm: d.first}
	share, level := points, chart.Series{Guide: true}
	for i, p := range d.pairs {
		n, difference := float64(d.sizes[i].Key), p.Difference
		compose.Plot(&points, n, difference)
		level.Points = append(level.Points, chart.Point{X: n})
		if scale := d.sizes[i].MeanError(d.second).Value / 100; scale > 0 {
			share.Points = append(share.Points, chart.Point{X: n, Y: difference.Value / scale, Low: difference.Low / scale, High: difference.High / scale})
		}
	}
	x := compose.Across(compose.PartsLabel, d.sizes)
	return chart.Lines{
		{X: x, Y: chart.Axis{Label: "Difference in mean error (points)"}, Series: []chart.Series{level, points}},
		{X: x, Y: chart.Axis{Label: "Difference (% of " + short(d.second) + "'s error)"}, Series: []chart.Series{level, share}},
	}
}

// bestAtEveryN judges whether the scheme with the least mean error beats each other one at each n.
func bestAtEveryN(s sample.Sample, order []string) compose.Finding {
	verdict := compose.Holds
	var errors, duels []string
	for i, name := range order {
		if errors = append(errors, short(name)+" "+compose.Quote(s.MeanError(name), 2, "%")); i == 0 {
			continue
		}
		d := newDuel(s, order[0], name)
		for _, p := range d.pairs {
			verdict = min(verdict, p.Better())
		}
		if len(d.pairs) == 0 {
			verdict = min(verdict, compose.Open)
			continue
		}
		duels = append(duels, " Against "+short(name)+", "+d.evidence()+".")
	}
	return compose.Finding{Statement: "Of the paper's schemes, " + short(order[0]) + " is the best at every n.", Verdict: verdict,
		Evidence: "The mean errors over all n, which the small n rule, are " + phrase.List(errors) + "." + strings.Join(duels, "")}
}
