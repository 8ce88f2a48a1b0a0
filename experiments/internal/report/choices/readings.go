package choices

import (
	"cmp"
	"fmt"
	"slices"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/paper"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
)

// question is a place where the paper can be read in several ways.
type question struct {
	grid, title, story string
	option             string
	readings           map[string]string // by the option's value; "" is ours
}

var (
	bound = question{"bound", "The bound of Eq. 24",
		"As printed, Eq. 24 takes the bound over pairs of cells u < v. It then never uses the time at which the last cell is free, " +
			"and mostly stays a lap or two short. We read u ≤ v, as Eqs. 18 and 19 have it.",
		"bound", map[string]string{"": "u ≤ v", "printed": "u < v, as printed"}}
	rivals = question{"rivals", "The rivals in the fuzzy search",
		"The fuzzy search breaks a tie between children by comparing each with its rivals. We take all remaining parts, as Eq. 16 does; " +
			"the tied parts alone are the other reading.",
		"rivals", map[string]string{"": "all remaining parts", "tied": "the tied parts"}}
	ties = question{"ties", "The order of ties in A1 and A3",
		"Without the fuzzy search something else must order tied children, and the paper does not say what. We take the lowest part number. " +
			"The parts are drawn independently, so the highest is as arbitrary, and shows how much is luck. Johnson's order is an informed one. The plan “paper” measures every order.",
		"ties", map[string]string{"": "lowest part", "highest": "highest part", "johnson": "Johnson's order"}}
)

// Readings lays out what the paper's misprints and silences cost, and its
// Tables 1 to 3 from large samples.
func Readings(r *compose.Report) {
	r.Title = "What the paper's gaps cost"
	r.Lead = "Where " + paper.Citation + " is misprinted or silent, we had to choose a reading. Here each choice runs beside its alternatives, on the same instances."
	summary := r.Section("Findings")
	findings := slices.Concat(
		bound.add(r, func(p compose.Pair) (string, compose.Verdict) {
			return p.First + " solves more with u ≤ v than with Eq. 24 as printed.", p.Better()
		}),
		rivals.add(r, func(p compose.Pair) (string, compose.Verdict) {
			return fmt.Sprintf("The choice of rivals moves %s's solve rate by under %d points.", p.First, negligible), negligibleGain(paper.Gain(p))
		}),
		ties.add(r, func(p compose.Pair) (string, compose.Verdict) {
			return fmt.Sprintf("Ordering ties by %s changes %s's solve rate.", ties.reading(r, p.Second), p.First), compose.Tested(p.P, true)
		}))

	large, _ := r.All.Grids("table")
	divisor, section, fuzzy := r.Section("The divisor of the relative error"), r.Section("Tables 1 to 3 from large samples"), paper.NewFuzzy(large, "exact")
	divisor.Say("The paper does not define its relative error. We divide a schedule's excess by the optimum, as is usual. " +
		"Dividing by the schedule's own makespan is the other reading, and it matters where errors are large, as those of FCFS are.")
	findings = append(findings, fuzzy.AddDivisors(divisor)...)
	section.Say("Thirty instances scatter widely round the population's figures. These samples are large enough to stand for them. " +
		"The optima are those of exact, so Table 2 here keeps the hard instances, which the paper's leaves out.")
	fuzzy.Add(section)
	section.Conclude(fuzzy.Score())
	summary.Claims("findings", "Findings", findings, r.All, r.Algorithms)
	summary.Claims("claims", paper.SaidTitle, fuzzy.Claims(), large, fuzzy.Algorithms())
	summary.Claims("observations", paper.ReadTitle, fuzzy.Observations(), large, fuzzy.Algorithms(), paper.ReadNote)
}

// negligible is a difference of solve rates, in points, that no conclusion rests on.
const negligible = 2

func negligibleGain(difference stats.Estimate) compose.Verdict {
	return min(compose.Above(difference, -negligible), compose.Below(difference, negligible))
}

func (q question) reading(r *compose.Report, name string) string {
	option := r.Spec(name).Option(q.option)
	return cmp.Or(q.readings[option], option)
}

// add adds the question's section, and judges each other reading against ours.
func (q question) add(r *compose.Report, judge func(compose.Pair) (string, compose.Verdict)) []compose.Finding {
	s, names := r.All.Grids(q.grid)
	section := r.Section(q.title)
	section.Say(q.story)
	t := compose.NewTable(q.grid, q.title+": rate (%) of instances solved under each reading",
		"The paper's figure is the average of its Table 4, from 5 minutes per run on its machine.")
	var plot chart.Lines
	var pairs [][2]string
	sizes := s.By(sample.N)
	for _, ours := range names {
		if r.Spec(ours).Option(q.option) != "" {
			continue
		}
		family := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return r.Spec(name).Base != r.Spec(ours).Base })
		pairs = append(pairs, compose.Against(ours, family)...)
		for _, name := range family {
			t.Row(q.row(r, s, name)...)
		}
		series := compose.Curves(pooled(sizes, s), family, sample.Sample.SolveRate)
		for i := range series {
			series[i].Name = ours + ", " + q.reading(r, series[i].Name) // each has a colour, and so a legend entry, of its own
		}
		plot = append(plot, chart.Panel{Title: ours, X: chart.Axis{Label: compose.PartsLabel}, Y: chart.Percent(compose.SolvedLabel), Series: series})
	}
	compared := compose.PairSolved(s, pairs)
	section.Table(t, s, names...)
	section.Figure(q.grid, "Solve rate against the number of parts under each reading, with 95% intervals. Each point pools two values of n.", plot, s, names...)
	paired := compose.SolvedPairs(q.grid+"-pairs", q.title+": our reading against each other one", compared)
	paired.Detail = true
	section.Table(paired, s, names...)

	var findings []compose.Finding
	for _, p := range compared {
		statement, verdict := judge(p)
		findings = append(findings, compose.Finding{Statement: statement, Verdict: verdict, Evidence: fmt.Sprintf("%s solves %s and %s %s, a difference of %s points. %s",
			p.First, compose.Quote(s.SolveRate(p.First), 1, "%"), p.Second, compose.Quote(s.SolveRate(p.Second), 1, "%"),
			compose.Quote(paper.Gain(p), 1, ""), p.OnlySolved())})
	}
	return findings
}

func (q question) row(r *compose.Report, s sample.Sample, name string) []compose.Entry {
	rate := s.SolveRate(name)
	printed, known := paper.AverageRate(r.Spec(name).Base)
	theirs := compose.Number("paper", "paper", printed, compose.Fixed(printed, 0))
	if !known {
		theirs = theirs.Absent()
	}
	return append([]compose.Entry{
		compose.Text("algorithm", "algorithm", name), compose.Text("reading", "reading", q.reading(r, name)),
		compose.Size(rate), compose.Rate("ours", "solve_rate", rate, 1), theirs,
	}, compose.Endings("", s.Outcomes(name))...)
}

// pooled joins the sizes two by two, as the paper's Table 4 does.
func pooled(sizes []sample.Group[int64], s sample.Sample) []sample.Group[int64] {
	var groups []sample.Group[int64]
	for two := range slices.Chunk(sizes, 2) {
		first, last := two[0].Key, two[len(two)-1].Key
		groups = append(groups, sample.Group[int64]{Key: (first + last) / 2, Sample: s.Parts(int(first), int(last))})
	}
	return groups
}
