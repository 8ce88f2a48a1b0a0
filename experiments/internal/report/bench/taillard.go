package bench

import (
	"fmt"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/gen"
	"agvshop/internal/output/phrase"
)

// published is the best mean % above the best known makespans, by parts and
// cells, in the tables of Libralesso, Focke, Secardin and Jost, "Iterative beam
// search algorithms for the permutation flowshop" (2022), moved to today's values.
var published = map[[2]int]float64{{20, 20}: 0, {50, 20}: 0.38, {100, 20}: 0.95, {200, 20}: 0.70, {500, 20}: 0.07}

// classical keeps the instances that have a best known makespan.
func (t trial) classical() trial {
	t.Sample = t.Where(func(c *sample.Case) bool { return c.BestKnown > 0 }).Having(t.Makespan(t.subject))
	return t
}

func (b *bench) addTaillardSchedules(t trial) {
	if t = t.classical(); len(t.Cases) == 0 {
		return
	}
	table := compose.NewTable("taillard-schedules", "Mean % above the best known makespans of Taillard's instances",
		"The published figures are cited, not measured here. They are the best for all ten instances of each size in the tables of Libralesso, Focke, Secardin and Jost (2022), "+
			"moved to the same best known values, at 45 ms·n·m on their machine.")
	var figures []string
	for _, size := range classes(t.Sample) {
		entries := []compose.Entry{compose.Whole("instances", "instances", len(size.Cases)), compose.Whole("proven", "proven_instances", len(size.SolvedBy(t.subject).Cases)).AsResult()}
		for _, name := range t.names() {
			entries = append(entries, compose.Mean(name, name+"_above", size.Mean(size.AboveBestKnown(name)), 2))
		}
		figure, cited := published[[2]int{size.Key.n, size.Key.cells}]
		entry := compose.Number("published", "published", figure, compose.Fixed(figure, 2))
		if !cited || size.Cases[0].Family != gen.Taillard {
			entry = entry.Absent()
		}
		table.Row(size.Key.row(append(entries, entry)...)...)
		figures = append(figures, fmt.Sprintf("%s%% at %d×%d", compose.Fixed(size.Mean(size.AboveBestKnown(t.subject)).Value, 2), size.Key.n, size.Key.cells))
	}
	b.findings.Conclude(fmt.Sprintf("On Taillard's instances, the mean distance of %s above the best known makespans is %s. %s",
		t.subject, phrase.List(figures), compose.BudgetSentence(t.Sample, t.subject)))
	b.Section("Schedules of Taillard's instances").Table(table, t.Sample, t.names()...)
}

func (b *bench) addTaillardProofs(t trial) {
	if t = t.classical(); len(t.Cases) == 0 {
		return
	}
	instances := compose.NewTable("taillard", "Taillard's instances, one by one")
	instances.Detail, instances.Folded = true, true
	var open, differing []string
	for _, c := range t.Cases {
		run := t.Run(t.subject, c)
		if !run.Solved() {
			open = append(open, compose.InstanceName(c.Instance))
		} else if run.Makespan != c.BestKnown {
			differing = append(differing, compose.InstanceName(c.Instance))
		}
		instances.Row(compose.Whole("instance", "instance", c.Replicate), compose.Whole("n", "n", c.Parts), compose.Whole("cells", "cells", c.Cells),
			compose.Whole("published", "published", c.BestKnown), compose.Whole("ours", "makespan", run.Makespan), compose.Whole("lower bound", "lower_bound", run.LowerBound),
			compose.Text("status", "status", string(run.Status)), compose.Whole("nodes", "nodes", run.Nodes),
			compose.Number("CPU time", "cpu_seconds", sample.Seconds(run), phrase.Duration(sample.Seconds(run))))
	}
	text := fmt.Sprintf("Of Taillard's instances, %s proves %s%s", t.subject, t.provenOf(t.Sample), t.slowest())
	if differing != nil {
		text += " The optimum differs from the published makespan on " + phrase.List(differing) + "."
	} else if len(open) < len(t.Cases) {
		text += " Each optimum equals the published makespan."
	}
	if open != nil {
		text += " It leaves " + phrase.List(open) + " unproven."
	}
	b.findings.Conclude(text + " " + compose.BudgetSentence(t.Sample, t.subject))
	section := b.Section("Proofs of Taillard's instances")
	section.Say("Without a vehicle the shop is the classical permutation flow shop, so published optima check the solver.")
	section.Table(t.provenByClass("taillard-proofs", "Taillard's instances proven, and the time to prove them"), t.Sample, t.subject)
	section.Table(instances, t.Sample, t.subject)
}
