// Package study lays out the report that fits any plan, and that of the plan
// which sets other solvers beside ours.
package study

import (
	"cmp"
	"fmt"
	"slices"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
)

// study is a report whose algorithms have been ranked.
type study struct {
	*compose.Report
	design
	provers []string
	ranked  []string // the least mean error first
}

// Layout fills in the report.
func Layout(r *compose.Report) {
	s := study{Report: r, design: newDesign(r.All, len(r.Algorithms)), provers: r.Provers(r.Algorithms)}
	r.Title = "Study: " + r.Set.Plan.Name
	r.Lead = fmt.Sprintf("%s on %s", phrase.Count(len(r.Algorithms), "algorithm"), phrase.Count(len(r.All.Cases), "instance"))
	if len(s.panels) > 0 {
		if common := s.describe(settingOf(r.All.Cases[0]), false); common != "" {
			r.Lead += " (" + common + ")"
		}
	}
	r.Lead += "."
	s.addOverview(r.Section("At a glance"))
	s.addSolveRates(r.Section("Solve rate"))
	s.addErrors(r.Section("Relative error"))
	s.addTimes(r.Section("CPU time"))
	s.addPairs(r.Section("The algorithms in pairs"))
}

// addOverview also ranks the algorithms.
func (s *study) addOverview(section *compose.Section) {
	t := compose.NewTable("overview", "Each algorithm over all its instances", s.reference(),
		"An algorithm has solved an instance if it proved its schedule optimal, which a heuristic never does. "+
			"The last column counts optimal schedules, proven by it or not, over the instances whose optimum is known.")
	errors := map[string]stats.Estimate{}
	for _, name := range s.Algorithms {
		own := s.All.For(name)
		errors[name] = own.MeanError(name)
		rate := own.SolveRate(name)
		solved := compose.Rate("solved (%)", "solve_rate", rate, 1)
		if !s.Spec(name).Proves {
			solved = solved.Absent()
		}
		t.Row(compose.Text("algorithm", "algorithm", name), compose.Whole("instances", "instances", len(own.Cases)), compose.Size(rate, errors[name]),
			solved, compose.Mean("mean error (%)", "error", errors[name], 2),
			compose.Rate("optimal (%)", "optimal", own.OptimalRate(name), 1))
	}
	section.Table(t, s.All, s.Algorithms...)
	s.ranked = slices.DeleteFunc(slices.Clone(s.Algorithms), func(name string) bool { return errors[name].N == 0 })
	slices.SortStableFunc(s.ranked, func(a, b string) int { return cmp.Compare(errors[a].Value, errors[b].Value) })
}

// reference says what errors are measured against.
func (s *study) reference() string {
	proven := len(s.All.Where((*sample.Case).Proven).Cases)
	switch proven {
	case len(s.All.Cases):
		return "Errors are against the optimum, which is proven for every instance."
	case 0:
		return "No optimum is proven, so errors are against the best lower bound, and may overstate the true ones."
	}
	return fmt.Sprintf("Errors are against the optimum for the %s of %s where it is proven. For the rest they are against the best lower bound, and may overstate the true ones.",
		phrase.Thousands(proven), phrase.Count(len(s.All.Cases), "instance"))
}

// plotted returns as many of the algorithms as a plot can tell apart, and what
// its caption must add.
func (s *study) plotted(names []string) ([]string, string) {
	if len(names) <= chart.Styles {
		return names, ""
	}
	best := slices.DeleteFunc(slices.Clone(s.ranked), func(name string) bool { return !slices.Contains(names, name) })
	best = best[:min(len(best), chart.Styles)]
	return best, fmt.Sprintf(" Of %d algorithms, these are the %d with the least mean error; the tables have all.", len(names), len(best))
}

// addCurves adds a plot of a measure against x.
func (s *study) addCurves(section *compose.Section, name, what string, y chart.Axis, names []string, measure func(sample.Sample, string) stats.Estimate) {
	names, cut := s.plotted(names)
	lines, pooled := s.plot(y, names, measure)
	section.Figure(name, what+" against "+s.against()+", with 95% intervals."+pooled+cut, s.restyle(lines), s.All, names...)
}

// restyle gives an algorithm the same look in every plot, if there are looks enough.
func (s *study) restyle(lines chart.Lines) chart.Lines {
	for _, panel := range lines {
		for i := range panel.Series {
			if len(s.Algorithms) <= chart.Styles {
				panel.Series[i].Style = slices.Index(s.Algorithms, panel.Series[i].Name)
			}
		}
	}
	return lines
}

func (s *study) addSolveRates(section *compose.Section) {
	s.addCurves(section, "solve-rate", "Solve rate", chart.Percent(compose.SolvedLabel), s.provers, sample.Sample.SolveRate)
	section.Table(s.table("solve-rate", "Rate (%) of instances solved", s.provers, func(row sample.Sample, name string) []compose.Entry {
		rate := row.SolveRate(name)
		return append([]compose.Entry{compose.Size(rate), compose.Rate("solved (%)", "solve_rate", rate, 1)}, compose.Endings("", row.Outcomes(name))...)
	}), s.All, s.provers...)
}

func (s *study) addErrors(section *compose.Section) {
	section.Say("The relative error of a schedule is 100 × (makespan − optimum) / optimum. A run that was stopped counts with its best schedule so far. " + s.reference())
	if counts := s.unanswered(); len(counts) > 0 {
		section.Say("A program that was killed at its budget before it answered counts with the parts' own order, " +
			"so its error says nothing of what it had found: " + phrase.List(counts) + ".")
	}
	s.addCurves(section, "error", "Mean relative error", chart.Axis{Label: compose.ErrorLabel}, s.Algorithms, sample.Sample.MeanError)
	t := s.table("error", "Mean relative error (%)", s.Algorithms, func(row sample.Sample, name string) []compose.Entry {
		mean, own := row.MeanError(name), row.RanBy(name)
		proven := len(own.Where((*sample.Case).Proven).Cases)
		return []compose.Entry{
			compose.Size(mean), compose.Mean("mean error (%)", "error", mean, 2),
			compose.Whole("optimum", "against_optimum", proven).Under("against"), compose.Whole("bound", "against_bound", len(own.Cases)-proven).Under("against"),
			compose.Rate("optimal (%)", "optimal", row.OptimalRate(name), 1),
		}
	})
	t.Notes = append(t.Notes, "“Against” counts the instances with a proven optimum, and those with only a lower bound. The rate of optimal schedules is over the former.")
	section.Table(t, s.All, s.Algorithms...)
}

// unanswered words how many runs of each external program gave no schedule.
func (s *study) unanswered() (counts []string) {
	for _, name := range s.Algorithms {
		silent := s.All.RanBy(name).Where(func(c *sample.Case) bool { return s.All.Run(name, c).Unanswered })
		if len(silent.Cases) > 0 {
			counts = append(counts, phrase.Count(len(silent.Cases), "run")+" of "+name)
		}
	}
	return counts
}

func (s *study) addPairs(section *compose.Section) {
	const mostCrossed = 10 // more algorithms than this have too many pairs to read
	pairs := func(names []string) [][2]string {
		best := slices.IndexFunc(s.ranked, func(name string) bool { return slices.Contains(names, name) })
		if len(names) <= mostCrossed || best < 0 {
			return compose.EveryPair(names[:min(len(names), mostCrossed)])
		}
		return compose.Against(s.ranked[best], names)
	}
	section.Say("Each pair is compared on the instances that both ran.")
	if len(s.Algorithms) > mostCrossed {
		section.Say(fmt.Sprintf("Where there are more than %d algorithms, each is compared only with the one of least mean error. "+
			"That one was picked from these same runs, which flatters it: confirm it on other replicates.", mostCrossed))
	}
	section.Table(compose.SolvedPairs("pairs-solved", "Which solves more?", compose.PairSolved(s.All, pairs(s.provers))), s.All, s.provers...)
	section.Table(compose.ErrorPairs("pairs-error", "Which finds the shorter schedules?", compose.PairErrors(s.All, pairs(s.Algorithms))), s.All, s.Algorithms...)
}
