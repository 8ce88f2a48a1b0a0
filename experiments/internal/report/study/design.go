package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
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

// The factors' places.
const (
	byN = iota
	byTV
	byCells
)

// rangeOn returns the least and the greatest level of at least one instance.
func (f factor) rangeOn(s sample.Sample) (low, high int64) {
	low, high = f.of(s.Cases[0]), f.of(s.Cases[0])
	for _, c := range s.Cases {
		low, high = min(low, f.of(c)), max(high, f.of(c))
	}
	return low, high
}

// setting is a class of instance: its family, and a level of each factor.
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
		d.rows = sample.Split(all, d.rowOf, compareSettings)
	}
	return d
}

// rowOf returns the setting under which tables count an instance.
func (d design) rowOf(c *sample.Case) (s setting) {
	if !d.pooledInTables {
		return settingOf(c)
	}
	s.levels[d.x] = factors[d.x].of(c)
	return s
}

// title names a row's setting in a plot.
func (d design) title(s setting) string {
	if d.pooledInTables {
		return fmt.Sprintf("%s = %d", d.against(), s.levels[d.x])
	}
	title := fmt.Sprintf("n = %d, cells = %d", s.levels[byN], s.levels[byCells])
	if d.varies[byTV] {
		title += fmt.Sprintf(", tv = %d", s.levels[byTV])
	}
	if d.familyVaries {
		title = s.family + ", " + title
	}
	return title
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
