package paper

import (
	"fmt"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
)

const (
	exact      = "exact"
	exactStyle = 4 // after those of the four variants
)

// instancesOf returns the instances of a table of solve rates.
func (t rateTable) instancesOf(shops sample.Sample) sample.Sample {
	return shops.TV(usualTV).Parts(t.allSizes()...)
}

func (t rateTable) add(section *compose.Section, shops sample.Sample, tally *Tally) {
	all := t.instancesOf(shops)
	table := compose.NewTable(t.name, t.label+". "+t.title, "A row pools two values of n.", marks)
	for i, printed := range t.rows {
		sizes := t.sizes(i, i)
		if row := all.Parts(sizes...); len(row.Planned(t.algorithms...)) > 0 {
			label := compose.Text("n", "n_from", fmt.Sprintf("%d–%d", sizes[0], sizes[1]))
			label.Keys, label.Values = append(label.Keys, "n_to"), strings.Split(label.Text, "–")
			table.Row(t.entries(label, row, sizes, printed, tally)...)
		}
	}
	if len(table.Rows) > 0 {
		table.Summary(t.entries(compose.Entry{}.Saying("Average"), all, t.allSizes(), t.average, tally)...)
	}
	section.Table(table, all, t.algorithms...)
}

func (t rateTable) entries(label compose.Entry, row sample.Sample, sizes []int, printed []float64, tally *Tally) []compose.Entry {
	var rates []stats.Estimate
	var entries []compose.Entry
	for i, name := range t.algorithms {
		rate, key := row.SolveRate(name), strings.ToLower(name)
		theirs := stats.Printed{Value: printed[i], N: instances * len(sizes)}
		rates = append(rates, rate)
		entries = append(entries, compose.Rate("ours", key, rate, 0).Under(name),
			tally.entry(figure{t.label, name, key, theirs, rate, true, len(row.RanBy(name).By(sample.N)) < len(sizes)}))
		entries = append(entries, compose.Hidden(compose.Endings(key+"_", row.Outcomes(name))...)...)
	}
	return slices.Concat([]compose.Entry{label, compose.Size(rates...)}, entries)
}

// plot adds an algorithm's rates to ours, and the paper's, if it has any, to
// printed. A row stands midway between its two n.
func (t rateTable) plot(shops sample.Sample, name string, ours, printed *chart.Series) {
	column := slices.Index(t.algorithms, name)
	for i, figures := range t.rows {
		sizes := t.sizes(i, i)
		rate, n := shops.TV(usualTV).Parts(sizes...).SolveRate(name), float64(sizes[0]+sizes[1])/2
		if compose.Plot(ours, n, rate); rate.N > 0 && column >= 0 {
			printed.Points = append(printed.Points, chart.Point{X: n, Y: figures[column]})
		}
	}
}

// exactSeries is the extra in the plots of solve rates. Intervals would only
// crowd those of the variants.
func exactSeries(shops sample.Sample, tables ...rateTable) chart.Series {
	series := chart.Series{Name: "exact (not in the paper)", Style: exactStyle}
	for _, t := range tables {
		t.plot(shops, exact, &series, nil)
	}
	for i := range series.Points {
		series.Points[i].Low, series.Points[i].High = 0, 0
	}
	return series
}

func variantsPlot(shops sample.Sample) chart.Lines {
	x, y := chart.Axis{Label: compose.PartsLabel, Max: 200}, chart.Percent(compose.SolvedLabel)
	panels := chart.Lines{{Title: "Ours", X: x, Y: y}, {Title: "The paper", X: x, Y: y}}
	for i, name := range table4.algorithms {
		ours, printed := chart.Series{Name: name, Style: i}, chart.Series{Style: i, Quoted: true}
		table4.plot(shops, name, &ours, &printed)
		panels[0].Series, panels[1].Series = append(panels[0].Series, ours), append(panels[1].Series, printed)
	}
	panels[0].Series = append(panels[0].Series, exactSeries(shops, table4))
	return panels
}

func largePlot(shops sample.Sample) chart.Lines {
	a := beside()
	a.ours.Name, a.printed.Name = "A, ours, with 95% interval", "A, the paper"
	table4.plot(shops, "A", &a.ours, &a.printed)
	table5.plot(shops, "A", &a.ours, &a.printed)
	return chart.Lines{{
		X: chart.Axis{Label: compose.PartsLabel, Max: 400}, Y: chart.Percent(compose.SolvedLabel),
		Series: append(a.series(), exactSeries(shops, table4, table5)),
	}}
}
