package study

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/internal/output/phrase"
)

// addARPD adds the table that articles on flow shops print: one row per size,
// and each algorithm's average relative percentage deviation beside its mean time.
func (s *study) addARPD(section *compose.Section) {
	if len(s.ranked) == 0 {
		return
	}
	t := compose.NewTable("arpd", "Average relative percentage deviation (ARPD), with the mean CPU time per run",
		"The ARPD is the mean of 100 × (makespan − reference) / reference, and the least of each row is marked.", compose.References(s.All))
	if repeats := s.All.Repeats(s.Algorithms...); repeats > 1 {
		t.Notes = append(t.Notes, fmt.Sprintf("An algorithm that uses a seed has up to %d runs per instance, which are averaged first.", repeats))
	}
	if len(s.byKind(s.Algorithms)) > 1 {
		t.Notes = append(t.Notes, "A program's time includes its start-up.")
	}
	o := s.All.Outcomes(s.Algorithms...)
	if t.Brief = o.NoAnswer+o.Failed+o.Missing == 0; !t.Brief {
		t.Notes = append(t.Notes, "A figure with "+partial+" leaves out runs that have no schedule, and is never marked as the least.")
	}
	s.eachSize(t, s.arpdRow)
	t.Detail = len(s.Algorithms) > chart.Styles
	section.Table(t, s.All, s.Algorithms...)
}

// eachSize fills a table with one row per size, and a summary of each testbed.
func (s *study) eachSize(t *compose.Table, entries func(sample.Sample) []compose.Entry) {
	for _, bed := range s.testbeds {
		sizes := s.sizes(bed.Sample)
		for _, size := range sizes {
			t.Row(slices.Concat(s.sizeLabel(size.Sample), entries(size.Sample))...)
		}
		if len(sizes) > 1 {
			t.Summary(slices.Concat(s.sizeLabel(bed.Sample), entries(bed.Sample))...)
		}
	}
}

func (s *study) arpdRow(row sample.Sample) []compose.Entry {
	var entries []compose.Entry
	whole, least := map[string]float64{}, math.Inf(1) // the ARPDs that lack no run
	for _, name := range s.Algorithms {
		mean, seconds, o := row.MeanError(name), row.Mean(row.TimeUsed(name)).Value, row.Outcomes(name)
		entry := compose.Number(name, name+"_arpd", mean.Value, compose.Fixed(mean.Value, 2))
		entry.Keys, entry.Values = append(entry.Keys, name+"_seconds"), append(entry.Values, compose.Value(seconds))
		entry.Aside = "(" + phrase.Duration(seconds) + ")"
		switch {
		case mean.N == 0 && o.NoAnswer > 0:
			entry = entry.Saying("no answer")
		case mean.N == 0 && o.Failed > 0:
			entry = entry.Saying("failed")
		case mean.N == 0:
			entry = entry.Absent()
		case o.NoAnswer+o.Failed+o.Missing > 0:
			entry.Text += partial
		default:
			whole[name], least = mean.Value, min(least, mean.Value)
		}
		entries = append(entries, entry)
	}
	var best, lacking []string
	for i, name := range s.Algorithms {
		if value, ok := whole[name]; !ok && len(row.Planned(name)) > 0 {
			lacking = append(lacking, name)
		} else if ok && len(s.Algorithms) > 1 && compose.Fixed(value, 2) == compose.Fixed(least, 2) {
			entries[i], best = entries[i].InBold(true), append(best, name)
		}
	}
	return append(entries, compose.Whole("", "instances", len(row.Cases)),
		compose.Text("", "best", strings.Join(best, "; ")), compose.Text("", "lacking_runs", strings.Join(lacking, "; ")))
}

// partial follows a figure that leaves out some runs.
const partial = "†"

func (s *study) addOverview(section *compose.Section) {
	t := compose.NewTable("overview", "Each algorithm over all its instances")
	allProven, noneProven := s.All.Against(sample.Optimum) == len(s.All.Cases), s.All.Against(sample.Optimum) == 0
	for _, name := range s.Algorithms {
		own := s.All.For(name)
		rate, mean := own.SolveRate(name), own.MeanError(name)
		solved := compose.Rate("solved (%)", "solve_rate", rate, 1)
		if !s.All.Proves(name) {
			solved = solved.Absent()
		}
		t.Row(compose.Text("algorithm", "algorithm", name), compose.Whole("instances", "instances", len(own.Cases)), compose.Size(rate, mean),
			hiddenIf(len(s.exact) == 0, solved), errorEntry(own, name),
			hiddenIf(noneProven, compose.Rate("optimal (%)", "optimal", own.OptimalRate(name), 1)), hiddenIf(allProven, gapEntry(own, name)))
	}
	if len(s.exact) > 0 {
		t.Notes = append(t.Notes, "An exact method has solved an instance if it showed its schedule to be optimal.", s.ClaimedOptima(s.All, s.exact))
	}
	if !noneProven {
		t.Notes = append(t.Notes, "“Optimal” counts optimal schedules, over the instances whose optimum is proven.")
	}
	if !allProven {
		t.Notes = append(t.Notes, gapNote)
	}
	if slices.ContainsFunc(s.testbeds, func(bed testbed) bool { return len(bed.names) < len(s.Algorithms) }) {
		t.Notes, t.Folded = append(t.Notes, "The algorithms ran on different instances, so compare them in the table above."), true
	}
	t.Detail, t.Brief = t.Folded, true
	section.Table(t, s.All, s.Algorithms...)
}
