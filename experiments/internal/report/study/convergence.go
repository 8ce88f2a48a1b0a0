package study

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"time"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/runs"
)

// addConvergence adds one panel for each size at which an algorithm improved on its first schedule.
func (s *study) addConvergence(section *compose.Section) {
	const mostSizes = 4 * mostPanels
	names, cut := s.plotted(s.Algorithms)
	sizes := slices.DeleteFunc(s.sizes(s.All), func(size sample.Group[setting]) bool {
		return !slices.ContainsFunc(names, func(name string) bool { return improves(size.Sample, name) })
	})
	if all := sizes; len(all) > mostSizes {
		sizes, cut = nil, cut+fmt.Sprintf(" Of %d sizes, %d are drawn; traces.csv has all.", len(all), mostSizes)
		for i := range mostSizes {
			sizes = append(sizes, all[i*(len(all)-1)/(mostSizes-1)])
		}
	}
	for i, group := range slices.Collect(slices.Chunk(sizes, mostPanels)) {
		var lines chart.Lines
		for _, size := range group {
			lines = append(lines, chart.Panel{Title: s.title(size.Key), X: compose.TimeAxis("CPU time"), Y: chart.Axis{Label: compose.ErrorLabel}, Series: courses(size.Sample, names)})
		}
		section.Figure(numbered("convergence", i), "Convergence: the mean error of the best schedule so far, from the time when all runs have one until the last run ends. "+
			"Of the algorithms that give a single schedule, the best is a mark at its mean time."+cut, lines, s.All, names...)
	}
}

func improves(on sample.Sample, name string) bool {
	return slices.ContainsFunc(on.Cases, func(c *sample.Case) bool {
		return slices.ContainsFunc(on.Runs(name, c), func(run *runs.Run) bool { return len(run.Improvements()) > 1 })
	})
}

// courses returns a curve for each algorithm that improves, and a mark for the
// best of the others. The worse ones would only flatten the curves.
func courses(on sample.Sample, names []string) (series []chart.Series) {
	marked := false
	for _, name := range byError(on, names) {
		if improves(on, name) {
			series = append(series, chart.Series{Name: name, Algorithm: name, Course: true, Points: convergence(on, name)})
		} else if !marked {
			series, marked = append(series, chart.Series{Name: name, Algorithm: name, Loose: true, Points: []chart.Point{meanPoint(on, name)}}), true
		}
	}
	return series
}

// convergence samples an algorithm's mean error at times that are even on a logarithmic scale.
func convergence(on sample.Sample, name string) (points []chart.Point) {
	const samples = 48
	first, last := time.Microsecond, time.Microsecond
	for _, c := range on.Cases {
		for _, run := range on.Runs(name, c) {
			if trace := run.Improvements(); run.HasSchedule() {
				first, last = max(first, trace[0].CPU), max(last, trace[len(trace)-1].CPU, run.CPU)
			}
		}
	}
	for i := range samples + 1 {
		at := time.Duration(math.Round(float64(first) * math.Pow(float64(last)/float64(first), float64(i)/samples)))
		mean := on.Mean(on.Of(name, func(c *sample.Case, run *runs.Run) (float64, bool) {
			if !run.HasSchedule() {
				return 0, false
			}
			trace := run.Improvements()
			return c.Error(trace[sort.Search(len(trace), func(k int) bool { return trace[k].CPU > at })-1].Makespan)
		}))
		points = append(points, chart.Point{X: at.Seconds(), Y: mean.Value})
	}
	return points
}
