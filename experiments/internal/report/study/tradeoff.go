package study

import (
	"cmp"
	"slices"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
)

func (s *study) addTradeOffs(section *compose.Section) {
	if s.errorsSpeak {
		s.addPareto(section)
		s.addConvergence(section)
	}
}

func meanPoint(on sample.Sample, name string) chart.Point {
	return chart.Point{X: on.Mean(on.TimeUsed(name)).Value, Y: on.MeanError(name).Value}
}

func (s *study) addPareto(section *compose.Section) {
	shown, cut := s.plotted(s.Algorithms)
	var lines chart.Lines
	for _, bed := range s.testbeds {
		names, common := bed.common()
		if len(names) < 2 || len(common.Cases) == 0 {
			continue
		}
		var points []chart.Point
		var marks []chart.Series
		for _, name := range names {
			point := meanPoint(common, name)
			if points = append(points, point); slices.Contains(shown, name) {
				marks = append(marks, chart.Series{Name: name, Algorithm: name, Loose: true, Points: []chart.Point{point}})
			}
		}
		front := chart.Series{Name: "Pareto front", Guide: true, Steps: true, Points: paretoFront(points)}
		lines = append(lines, chart.Panel{Title: bed.title, X: compose.TimeAxis("Mean CPU time per run"), Y: chart.Axis{Label: compose.ErrorLabel},
			Series: append([]chart.Series{front}, marks...)})
	}
	section.Figure("pareto", "Mean error against mean time, over the instances for which every algorithm has a schedule. "+
		"No other algorithm is both quicker and better than one on the Pareto front."+cut, lines, s.All, shown...)
}

// paretoFront returns the points that no other betters in both X and Y, by rising X.
func paretoFront(points []chart.Point) (front []chart.Point) {
	for _, point := range slices.SortedFunc(slices.Values(points), func(a, b chart.Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) }) {
		if front == nil || point.Y < front[len(front)-1].Y {
			front = append(front, point)
		}
	}
	return front
}
