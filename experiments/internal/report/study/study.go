// Package study lays out the report that fits any plan, and that of the plan
// which sets general solvers beside ours.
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

// study is a report whose instances have been arranged, and whose algorithms ranked.
type study struct {
	*compose.Report
	design
	testbeds []testbed
	exact    []string // the exact methods
	ranked   []string // the algorithms that have an error, the least first
	// errorsSpeak is false if every error is zero, so that they need no plot or test.
	errorsSpeak bool
}

// Layout fills in the report.
func Layout(r *compose.Report) {
	s := newStudy(r)
	findings := r.Section("Findings")
	s.conclude(findings)
	s.addARPD(findings)
	s.addOverview(findings)
	s.addEvidence()
}

func newStudy(r *compose.Report) *study {
	s := &study{Report: r, design: newDesign(r.All, len(r.Algorithms)), testbeds: testbedsOf(r.All, r.Algorithms), exact: r.ExactMethods(r.Algorithms)}
	s.ranked = byError(r.All, r.Algorithms)
	s.errorsSpeak = len(s.ranked) > 0 && r.All.MeanError(s.ranked[len(s.ranked)-1]).Value > 0
	r.Title = "Study: " + r.Set.Plan.Name
	r.Lead = fmt.Sprintf("%s on %s", phrase.Count(len(r.Algorithms), "algorithm"), phrase.Count(len(r.All.Cases), "instance"))
	if len(s.panels) > 0 {
		if common := s.describe(settingOf(r.All.Cases[0]), false); common != "" {
			r.Lead += " (" + common + ")"
		}
	}
	r.Lead += "."
	return s
}

// addEvidence adds the sections that follow the findings.
func (s *study) addEvidence() {
	s.addSolveRates(s.Section("Solve rate"))
	s.addErrors(s.Section("Relative error"))
	s.addTradeOffs(s.Section("Error against time"))
	s.addTimes(s.Section("CPU time"))
	s.addTests(s.Section("Statistical tests"))
	s.addInstances(s.Section("Every instance"))
}

// byError returns those of the algorithms that have a mean error, the least first.
func byError(on sample.Sample, names []string) []string {
	errors := map[string]stats.Estimate{}
	for _, name := range names {
		errors[name] = on.MeanError(name)
	}
	ranked := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return errors[name].N == 0 })
	slices.SortStableFunc(ranked, func(a, b string) int { return cmp.Compare(errors[a].Value, errors[b].Value) })
	return ranked
}

func measures(names []string, measure func(string) sample.Measure) []sample.Measure {
	all := make([]sample.Measure, len(names))
	for i, name := range names {
		all[i] = measure(name)
	}
	return all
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
	section.Figure(name, what+" against "+s.against()+", with 95% intervals."+pooled+cut, lines, s.All, names...)
}

// tuckAway keeps a table off the terminal, and folds it if it is long or says little.
func tuckAway(t *compose.Table, saysLittle bool) *compose.Table {
	const mostOpen = 24
	t.Detail, t.Folded = true, saysLittle || len(t.Rows) > mostOpen
	return t
}
