package study

import (
	"cmp"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
)

// table has a row for each setting and each algorithm that is planned there.
func (d design) table(name, title string, names []string, entries func(sample.Sample, string) []compose.Entry) *compose.Table {
	t := compose.NewTable(name, title)
	if d.pooledInTables {
		t.Notes = []string{"The plan has too many settings for one row each, so a row pools every " + d.others() + "."}
	}
	for _, row := range d.rows {
		label := d.label(row.Key)
		for _, algorithm := range row.Planned(names...) {
			t.Row(slices.Concat(label, []compose.Entry{compose.Text("algorithm", "algorithm", algorithm)}, entries(row.Sample, algorithm))...)
		}
	}
	return t
}

// label names a row's setting. What never varies is in CSV only.
func (d design) label(s setting) []compose.Entry {
	if d.pooledInTables {
		return []compose.Entry{compose.Whole(d.against(), d.against(), s.levels[d.x])}
	}
	entries := []compose.Entry{compose.Text("family", "family", s.family)}
	if !d.familyVaries {
		compose.Hidden(entries...)
	}
	for i, f := range slices.Backward(factors[:]) {
		if entries = append(entries, compose.Whole(f.name, f.name, s.levels[i])); !d.varies[i] && i != d.x {
			compose.Hidden(entries[len(entries)-1:]...)
		}
	}
	return entries
}

// plot draws a measure against x, and returns what its caption must add.
func (d design) plot(y chart.Axis, names []string, measure func(sample.Sample, string) stats.Estimate) (chart.Lines, string) {
	panels, remark := d.panels, ""
	if len(panels) > mostPanels {
		panels, remark = []sample.Group[setting]{{Sample: d.all}}, " A point pools every "+d.others()+"."
	}
	var lines chart.Lines
	for _, panel := range panels {
		groups := panel.By(factors[d.x].of)
		drawn := chart.Panel{X: compose.Across(factors[d.x].label, groups), Y: y, Series: compose.Curves(groups, names, measure)}
		if len(panels) > 1 {
			drawn.Title = d.describe(panel.Key, true)
		}
		lines = append(lines, drawn)
	}
	return lines, remark
}

func hiddenIf(hide bool, entry compose.Entry) compose.Entry {
	if hide {
		return compose.Hidden(entry)[0]
	}
	return entry
}

// sizes groups instances into the rows of a table with one column per algorithm.
// As in the literature, they go by n and then by the number of cells.
func (d design) sizes(s sample.Sample) []sample.Group[setting] {
	return sample.Split(s, d.rowOf, func(a, b setting) int {
		return cmp.Or(strings.Compare(a.family, b.family), cmp.Compare(a.levels[byTV], b.levels[byTV]), slices.Compare(a.levels[:], b.levels[:]))
	})
}

// sizeLabel names one of sizes, or a whole testbed.
func (d design) sizeLabel(s sample.Sample) []compose.Entry {
	first := settingOf(s.Cases[0]).family
	family := compose.Text("family", "family", first)
	if slices.ContainsFunc(s.Cases, func(c *sample.Case) bool { return settingOf(c).family != first }) {
		family = family.Saying("all")
	}
	entries := []compose.Entry{hiddenIf(!d.familyVaries, family)}
	for _, i := range []int{byTV, byN, byCells} {
		low, high := factors[i].rangeOn(s)
		level := compose.Whole(factors[i].name, factors[i].name, low)
		if high > low {
			level = level.Saying("all")
		}
		entries = append(entries, hiddenIf(i == byTV && !d.varies[i], level.AsResult()))
	}
	return entries
}
