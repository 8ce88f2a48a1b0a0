package compose

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/sample"
	"agvshop/internal/output/phrase"
)

func (r *Report) provisional() string {
	var counts []string
	if r.outcomes.Undecided > 0 {
		counts = append(counts, phrase.Count(r.outcomes.Undecided, "run")+" undecided")
	}
	if r.outcomes.Missing > 0 {
		counts = append(counts, phrase.Count(r.outcomes.Missing, "run")+" missing")
	}
	return "Provisional: " + phrase.List(counts) + "."
}

func (r *Report) warnings() []string {
	var warnings []string
	if r.outcomes.Pending() > 0 {
		warning := r.provisional() + " The plan has " + phrase.Count(r.outcomes.Planned(), "run") + "."
		if r.outcomes.Undecided > 0 {
			warning += " An undecided run has had only part of its budget, and counts as unsolved for now."
		}
		if r.outcomes.Missing > 0 {
			warning += " A missing run is in no figure; “The runs” says which they are."
		}
		warnings = append(warnings, warning)
	}
	if r.outcomes.Failed > 0 {
		warnings = append(warnings, phrase.Count(r.outcomes.Failed, "run")+" failed. Under “The runs” are the reasons.")
	}
	if models := r.cpuModels(); len(models) > 1 {
		warnings = append(warnings, fmt.Sprintf("The runs come from %d CPU models: %s. CPU times mix them, and so do solve rates under a time budget.", len(models), phrase.List(models)))
	}
	return warnings
}

// cpuModels names each CPU model, with its number of runs.
func (r *Report) cpuModels() []string {
	counts := map[string]int{}
	for i := range r.Set.Runs {
		counts[cmp.Or(r.Set.Runs[i].CPUModel, "an unknown CPU")]++
	}
	var models []string
	for _, model := range slices.Sorted(maps.Keys(counts)) {
		models = append(models, fmt.Sprintf("%s (%s)", model, phrase.Count(counts[model], "run")))
	}
	return models
}

// endings says how the runs behind a table ended, a sentence an algorithm.
func (r *Report) endings(from sample.Sample, names []string) []string {
	const mostNamed = 6
	names = from.Planned(names...)
	var sentences []string
	if provers := r.Provers(names); len(provers) > mostNamed {
		sentences = append(sentences, ending("Searches", from.Outcomes(provers...)))
	} else {
		for _, name := range provers {
			sentences = append(sentences, ending(name, from.Outcomes(name)))
		}
	}
	heuristics := slices.DeleteFunc(names, func(name string) bool { return r.specs[name].Proves })
	if o := from.Outcomes(heuristics...); o.Failed+o.TimedOut > 0 {
		sentences = append(sentences, fmt.Sprintf("Heuristics: %d timed out, %d failed.", o.TimedOut, o.Failed))
	}
	return sentences
}

func ending(who string, o sample.Outcomes) string {
	if o.Solved == o.Planned() {
		return fmt.Sprintf("%s: all %s solved.", who, phrase.Thousands(o.Solved))
	}
	counts := []string{phrase.Thousands(o.Solved) + " solved", phrase.Thousands(o.TimedOut) + " timed out", phrase.Thousands(o.Hopeless) + " hopeless"}
	for i, count := range []int{o.Feasible, o.Failed, o.Undecided, o.Missing} {
		if count > 0 {
			counts = append(counts, phrase.Thousands(count)+" "+[]string{"feasible", "failed", "undecided", "missing"}[i])
		}
	}
	return who + ": " + strings.Join(counts, ", ") + "."
}

// account adds the section that accounts for every run of the plan.
func (r *Report) account() {
	section := r.Section("The runs")
	t := NewTable("outcomes", "How the runs ended",
		"Only a solved run proved its schedule optimal. A feasible one gave a schedule and claimed no more.",
		"A hopeless one was stopped early, being sure to outlast its budget, and counts as unsolved.",
		"A failed one crashed or gave a wrong answer; it is neither solved nor a timeout, and is in no mean.")
	t.Detail = r.outcomes.Pending() == 0
	row := func(name string, o sample.Outcomes) []Entry {
		return slices.Concat([]Entry{Text("algorithm", "algorithm", name), Whole("runs", "runs", o.Planned())}, Endings("", o),
			[]Entry{Whole("feasible", "feasible", o.Feasible), Whole("undecided", "undecided", o.Undecided), Whole("missing", "missing", o.Missing)})
	}
	// A sweep's many heuristics, all alike, would bury the rest.
	const mostRows = 20
	var alike []string
	for _, name := range r.Algorithms {
		if o := r.All.Outcomes(name); len(r.Algorithms) > mostRows && o.Feasible == o.Planned() {
			alike = append(alike, name)
		} else {
			t.Row(row(name, o)...)
		}
	}
	if len(alike) > 0 {
		t.Row(row(phrase.Count(len(alike), "heuristic"), r.All.Outcomes(alike...))...)
	}
	r.mark(t, r.All, r.Algorithms)
	section.Blocks = append(append(section.Blocks, &t.Table), r.listings()...)
}
