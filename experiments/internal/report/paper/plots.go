package paper

import (
	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
)

const bars = " Bars are 95% intervals."

// seriesPair is our figures for an algorithm, beside the paper's.
type seriesPair struct{ ours, printed chart.Series }

func newPair(algorithm string) *seriesPair {
	return &seriesPair{
		chart.Series{Name: algorithm + ", ours", Algorithm: algorithm},
		chart.Series{Name: algorithm + ", the paper", Algorithm: algorithm, Quoted: true},
	}
}

// add adds a point to both series, if we have one.
func (p *seriesPair) add(x float64, f figure) {
	if f.ours.N > 0 {
		compose.Plot(&p.ours, x, f.ours)
		p.printed.Points = append(p.printed.Points, chart.Point{X: x, Y: f.printed.Value})
	}
}

func (p *seriesPair) series() []chart.Series { return []chart.Series{p.ours, p.printed} }

// errorPlot is R_FS and R_FC, a panel each.
type errorPlot struct{ fuzzy, fcfs *seriesPair }

func newErrorPlot() errorPlot { return errorPlot{newPair(fuzzy), newPair(fcfs)} }

func (p errorPlot) add(x float64, row fuzzyRow) {
	p.fuzzy.add(x, row.fuzzy)
	p.fcfs.add(x, row.fcfs)
}

func (p errorPlot) chart(x chart.Axis) chart.Lines {
	y := chart.Axis{Label: compose.ErrorLabel}
	return chart.Lines{
		{Title: "Fuzzy scheduling", X: x, Y: y, Series: p.fuzzy.series()},
		{Title: "First come, first served", X: x, Y: y, Series: p.fcfs.series()},
	}
}

var variantTitles = []string{"A: the paper's algorithm", "A1: no fuzzy search", "A2: no fuzzy start", "A3: neither"}

// variantsPlot has a panel for each variant of Table 4.
func variantsPlot(small rates, orders tieOrders) chart.Lines {
	var panels chart.Lines
	for column, name := range small.algorithms {
		pair, band := newPair(name), chart.Band{Name: "range over the orders of ties"}
		for _, row := range small.classRows() {
			pair.add(row.middle(), row.figures[column])
			if low, high, known := orders.span(name, row.from); known {
				band.Points = append(band.Points, chart.Point{X: row.middle(), Low: low, High: high})
			}
		}
		panels = append(panels, chart.Panel{Title: variantTitles[column], Series: pair.series(), Band: band,
			X: chart.Axis{Label: compose.PartsLabel, Max: 200, Ticks: []float64{0, 50, 100, 150, 200}}, Y: chart.Percent(compose.SolvedLabel)})
	}
	return panels
}

// largePlot is A over Tables 4 and 5. The intervals of exact would only crowd A's.
func largePlot(tables ...rates) chart.Lines {
	a, ours := newPair("A"), chart.Series{Name: "exact (not in the paper)", Algorithm: exact}
	for _, t := range tables {
		for _, row := range t.classRows() {
			a.add(row.middle(), row.figures[0])
			if rate := row.from.SolveRate(exact); rate.N > 0 {
				ours.Points = append(ours.Points, chart.Point{X: row.middle(), Y: rate.Value})
			}
		}
	}
	return chart.Lines{{X: chart.Axis{Label: compose.PartsLabel, Max: 400}, Y: chart.Percent(compose.SolvedLabel), Series: append(a.series(), ours)}}
}
