package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
)

// factor is a number that a plan may vary.
type factor struct {
	name, label string
	of          func(*sample.Case) int64
}

// factors are in the order of their claim to the x axis.
var factors = [...]factor{
	{"n", compose.PartsLabel, sample.N},
	{"tv", compose.TVLabel, sample.TV},
	{"cells", "Number of cells", func(c *sample.Case) int64 { return int64(c.Cells) }},
}

// setting is a kind of instance: its family, and a level of each factor.
type setting struct {
	family string
	levels [len(factors)]int64
}

func settingOf(c *sample.Case) setting {
	s := setting{family: compose.Origin(c.Instance)}
	if c.File != nil {
		s.family = string(c.Family) // a folder of files is one sample
	}
	for i, f := range factors {
		s.levels[i] = f.of(c)
	}
	return s
}

func compareSettings(a, b setting) int {
	slices.Reverse(a.levels[:])
	slices.Reverse(b.levels[:])
	return cmp.Or(strings.Compare(a.family, b.family), slices.Compare(a.levels[:], b.levels[:]))
}

// Beyond these, settings that differ in more than x are pooled.
const (
	mostPanels = 6
	mostRows   = 10_000
)

// design is how a study's instances are laid out in tables and plots.
type design struct {
	all            sample.Sample
	x              int // the factor on the x axis
	rows, panels   []sample.Group[setting]
	varies         [len(factors)]bool
	familyVaries   bool
	pooledInTables bool
}

func newDesign(all sample.Sample, algorithms int) design {
	d := design{all: all, rows: sample.Split(all, settingOf, compareSettings)}
	for _, row := range d.rows {
		d.familyVaries = d.familyVaries || row.Key.family != d.rows[0].Key.family
		for i := range factors {
			d.varies[i] = d.varies[i] || row.Key.levels[i] != d.rows[0].Key.levels[i]
		}
	}
	d.x = max(0, slices.Index(d.varies[:], true))
	d.panels = sample.Split(all, func(c *sample.Case) setting {
		s := settingOf(c)
		s.levels[d.x] = 0
		return s
	}, compareSettings)
	if d.pooledInTables = len(d.panels) > 1 && len(d.rows)*algorithms > mostRows; d.pooledInTables {
		d.rows = sample.Split(all, func(c *sample.Case) (s setting) {
			s.levels[d.x] = factors[d.x].of(c)
			return s
		}, compareSettings)
	}
	return d
}

// against names the factor on the x axis.
func (d design) against() string { return factors[d.x].name }

// others names what varies besides it.
func (d design) others() string {
	var names []string
	if d.familyVaries {
		names = append(names, "family")
	}
	for i, f := range factors {
		if d.varies[i] && i != d.x {
			names = append(names, f.name)
		}
	}
	return phrase.List(names)
}

// describe words the setting's family and levels, those that vary or those
// that don't.
func (d design) describe(s setting, varying bool) string {
	var words []string
	if d.familyVaries == varying {
		words = append(words, s.family)
	}
	for i, f := range factors {
		if d.varies[i] == varying && (i != d.x || !varying) {
			words = append(words, fmt.Sprintf("%s = %d", f.name, s.levels[i]))
		}
	}
	return strings.Join(words, ", ")
}

// table has a row for each setting and each algorithm that is planned there.
func (d design) table(name, title string, names []string, entries func(sample.Sample, string) []compose.Entry) *compose.Table {
	t := compose.NewTable(name, title)
	if d.pooledInTables {
		t.Notes = []string{"The plan has too many settings for a row each, so a row pools every " + d.others() + "."}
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
