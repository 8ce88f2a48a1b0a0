// Package bench lays out the measurements of an exact method: how quickly it
// proves, where it does not, and how good its schedules are there.
package bench

import (
	"cmp"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/internal/output/phrase"
)

// bench is the report, and the section that sums it up.
type bench struct {
	*compose.Report
	findings *compose.Section
	prefixes []string // of the grids that have been laid out
}

// trial is the grids that ask one question.
type trial struct {
	sample.Sample
	subject string   // their first exact method
	rivals  []string // their other algorithms
}

// Layout fills in the report. Its sections go by how the names of the plan's grids start.
func Layout(r *compose.Report) {
	r.Title = "How good is the exact solver?"
	r.Lead = "How quickly it proves a schedule optimal, where it cannot, and how good its schedules are there. " +
		"An instance is proven when its schedule is shown to be optimal within the budget."
	b := &bench{Report: r, findings: r.Section("Findings")}
	b.addSizes(b.trial("paper"), b.trial("large"), b.trial("paper", "against", "large"))
	b.addMap(b.trial("map"))
	b.addProofs(b.trial("proofs"))
	b.addTaillardProofs(b.trial("taillard proofs"))
	b.addSchedules(b.trial("schedules"))
	b.addTaillardSchedules(b.trial("taillard schedules"))
	b.findings.Records(r.All, r.Algorithms, false)

	var others []string
	for _, grid := range r.Set.Plan.Grids {
		if !slices.ContainsFunc(b.prefixes, func(prefix string) bool { return strings.HasPrefix(grid.Name, prefix) }) {
			others = append(others, grid.Name)
		}
	}
	rest := b.trial(others...)
	r.Section("The other grids").Table(rest.provenByClass("other", "Instances proven in the other grids"), rest.Sample, rest.subject)
}

// trial has no instances if the subject has no run.
func (b *bench) trial(prefixes ...string) trial {
	b.prefixes = append(b.prefixes, prefixes...)
	s, names := b.All.Grids(prefixes...)
	first := slices.IndexFunc(names, s.Proves)
	if first < 0 {
		return trial{Sample: s.Where(func(*sample.Case) bool { return false })}
	}
	subject := names[first]
	return trial{s.RanBy(subject), subject, slices.Delete(names, first, first+1)}
}

func (t trial) names() []string { return append([]string{t.subject}, t.rivals...) }

// class is instances that are drawn alike.
type class struct {
	family   string
	tv       int64
	n, cells int
}

func classes(s sample.Sample) []sample.Group[class] {
	return sample.Split(s, func(c *sample.Case) class { return class{compose.Origin(c.Instance), c.TV, c.Parts, c.Cells} }, func(a, b class) int {
		return cmp.Or(cmp.Compare(a.family, b.family), cmp.Compare(a.tv, b.tv), cmp.Compare(a.n, b.n), cmp.Compare(a.cells, b.cells))
	})
}

// row is the class' label, and then the entries.
func (c class) row(entries ...compose.Entry) []compose.Entry {
	return append([]compose.Entry{
		compose.Text("family", "family", c.family), compose.Whole("tv", "tv", c.tv), compose.Whole("n", "n", c.n), compose.Whole("cells", "cells", c.cells),
	}, entries...)
}

// provenOf words how many of a sample's instances the subject proved.
func (t trial) provenOf(s sample.Sample) string {
	proven := len(s.SolvedBy(t.subject).Cases)
	if proven == len(s.Cases) && proven > 1 {
		return "all " + phrase.Count(proven, "instance")
	}
	return phrase.Thousands(proven) + " of " + phrase.Count(len(s.Cases), "instance")
}

// slowest words the longest time of a proof, to end a sentence.
func (t trial) slowest() string {
	times := t.Values(t.ProofTime(t.subject))
	if len(times) == 0 {
		return "."
	}
	return ". The slowest proof took " + phrase.Duration(slices.Max(times)) + "."
}
