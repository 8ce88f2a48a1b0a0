package compose

import (
	"slices"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
)

// Plot adds an estimate to a series, if there is one.
func Plot(series *chart.Series, x float64, e stats.Estimate) {
	if e.N > 0 {
		series.Points = append(series.Points, chart.Point{X: x, Y: e.Value, Low: e.Low, High: e.High})
	}
}

// Curves returns a series for each algorithm, with a point for each group.
func Curves(groups []sample.Group[int64], names []string, measure func(sample.Sample, string) stats.Estimate) []chart.Series {
	series := make([]chart.Series, min(len(names), chart.Styles))
	for i := range series {
		series[i] = chart.Series{Name: names[i], Algorithm: names[i]}
		for _, group := range groups {
			Plot(&series[i], float64(group.Key), measure(group.Sample, names[i]))
		}
	}
	return series
}

// Style returns the look that an algorithm has in every plot of the report.
// Looks are handed out in the plan's order if there are enough for all, and
// otherwise as algorithms are first plotted.
func (r *Report) Style(name string) int {
	if len(r.Algorithms) <= chart.Styles && slices.Contains(r.Algorithms, name) {
		return slices.Index(r.Algorithms, name)
	}
	if !slices.Contains(r.plotted, name) {
		r.plotted = append(r.plotted, name)
	}
	return slices.Index(r.plotted, name)
}

func (r *Report) restyle(lines chart.Lines) {
	for _, panel := range lines {
		for i, series := range panel.Series {
			if series.Algorithm != "" {
				panel.Series[i].Style = r.Style(series.Algorithm)
			}
		}
	}
}

// Labels of axes.
const (
	PartsLabel  = "Number of parts, n"
	TVLabel     = "Lap time, tv (time units)"
	ErrorLabel  = "Mean relative error (%)"
	SolvedLabel = "Instances solved (%)"
)

// TimeAxis is a logarithmic axis of seconds.
func TimeAxis(label string) chart.Axis {
	return chart.Axis{Label: label, Log: true, Format: phrase.Duration}
}

// Across returns an axis for the groups' keys.
func Across(label string, groups []sample.Group[int64]) chart.Axis {
	var keys []float64
	for _, group := range groups {
		keys = append(keys, float64(group.Key))
	}
	return chart.Over(label, keys)
}
