package study

import (
	"slices"

	xstats "golang.org/x/exp/stats"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
)

const gapNote = "The gap is measured from the best proven lower bound, so the true error cannot exceed it."

func errorEntry(on sample.Sample, name string) compose.Entry {
	mean := on.MeanError(name)
	entry := compose.Mean("mean error (%)", "error", mean, 2)
	if on.Outcomes(name).NoAnswer > 0 && mean.N == 0 {
		entry.Text = "no answer"
	}
	return entry
}

func gapEntry(on sample.Sample, name string) compose.Entry {
	gap := on.Mean(on.Gap(name))
	entry := compose.Number("gap to bound (%)", "gap", gap.Value, compose.Fixed(gap.Value, 2))
	if gap.N == 0 {
		return entry.Absent()
	}
	return entry
}

func (s *study) addErrors(section *compose.Section) {
	section.Say("The relative error of a schedule is 100 × (makespan − reference) / reference. A run that was stopped counts with its best schedule so far, " +
		"and one that gave no answer is in no mean.")
	if s.errorsSpeak {
		s.addCurves(section, "error", "Mean relative error", chart.Axis{Label: compose.ErrorLabel}, s.Algorithms, sample.Sample.MeanError)
		s.addBoxes(section)
	}
	s.addRepeats(section)
	allProven := s.All.Against(sample.Optimum) == len(s.All.Cases)
	if !allProven && len(s.ranked) > 0 {
		s.addReferences(section)
	}
	t := s.table("error", "Mean relative error (%)", s.Algorithms, func(row sample.Sample, name string) []compose.Entry {
		own := row.RanBy(name)
		proven := own.Against(sample.Optimum)
		return []compose.Entry{
			compose.Size(row.MeanError(name)), errorEntry(row, name),
			compose.Whole("proven optima", "against_optimum", proven), compose.Whole("", "against_bound", len(own.Cases)-proven),
			compose.Rate("optimal (%)", "optimal", row.OptimalRate(name), 1), hiddenIf(allProven, gapEntry(row, name)),
			compose.Whole("no answer", "no_answer", row.Outcomes(name).NoAnswer),
		}
	})
	t.Notes = append(t.Notes, compose.References(s.All), "The rate of optimal schedules is over the instances whose optimum is proven.")
	if !allProven {
		t.Notes = append(t.Notes, gapNote)
	}
	section.Table(tuckAway(t, !s.errorsSpeak), s.All, s.Algorithms...)
}

// addReferences says, size by size, what errors are measured against.
func (s *study) addReferences(section *compose.Section) {
	t := compose.NewTable("references", "The references, and how far they may be from the optimum",
		"Each instance is counted under its reference. A claimed optimum is vouched for only by outside code.",
		"The gap is the mean of 100 × (reference − bound) / bound, for the best lower bound that this study has proven.")
	used := map[sample.Basis]bool{}
	for _, c := range s.All.Cases {
		_, basis := c.Reference()
		used[basis] = true
	}
	s.eachSize(t, func(row sample.Sample) []compose.Entry {
		gap := row.Mean(func(c *sample.Case) (float64, bool) {
			reference, basis := c.Reference()
			value, known := sample.Deviation(float64(reference), float64(c.Bound))
			return value, known && basis != sample.NoReference
		})
		entry := compose.Number("gap to bound (%)", "gap", gap.Value, compose.Fixed(gap.Value, 2))
		if gap.N == 0 {
			entry = entry.Absent()
		}
		count := func(title, key string, basis sample.Basis) compose.Entry {
			return hiddenIf(!used[basis], compose.Whole(title, key, row.Against(basis)).AsResult())
		}
		return []compose.Entry{
			count("proven optimum", "optimum", sample.Optimum), count("best known", "best_known", sample.BestKnown),
			count("claimed optimum", "claimed_optimum", sample.ClaimedOptimum), count("study's best", "study_best", sample.StudyBest), entry,
		}
	})
	section.Table(tuckAway(t, false), s.All, s.Algorithms...)
}

func (s *study) addBoxes(section *compose.Section) {
	const fewest = 5 // values for a box
	names, cut := s.plotted(s.Algorithms)
	var boxes chart.Boxes
	for _, bed := range s.testbeds {
		panel := chart.BoxPanel{Title: bed.title, X: chart.Axis{Label: "Relative error (%)"}}
		for _, name := range byError(bed.Sample, names) {
			if values := bed.Values(bed.Error(name)); len(values) >= fewest {
				panel.Boxes = append(panel.Boxes, chart.Box{Name: name, Style: s.Style(name), Box: stats.NewBox(values)})
			}
		}
		if panel.Boxes != nil {
			boxes = append(boxes, panel)
		}
	}
	section.Figure("box", "The relative error over the instances. A box spans the quartiles and marks the median. "+
		"Its whiskers reach the furthest values within 1.5 box lengths, and rings are the values beyond."+cut, boxes, s.All, names...)
}

// addRepeats shows how much a result depends on the seed.
func (s *study) addRepeats(section *compose.Section) {
	seeded := slices.DeleteFunc(slices.Clone(s.Algorithms), func(name string) bool { return s.All.Repeats(name) < 2 })
	t := s.table("repeats", "Relative error (%) over repeated runs", seeded, func(row sample.Sample, name string) []compose.Entry {
		over := func(title, key string, fewest int, summarise func([]float64) float64) compose.Entry {
			mean := row.Mean(row.OverRepeats(name, fewest, summarise))
			entry := compose.Number(title, key, mean.Value, compose.Fixed(mean.Value, 2))
			if mean.N == 0 {
				return entry.Absent()
			}
			return entry
		}
		return []compose.Entry{
			compose.Whole("repeats", "repeats", row.Repeats(name)),
			over("best", "best", 1, slices.Min), over("mean", "mean", 1, xstats.Mean), over("worst", "worst", 1, slices.Max),
			over("standard deviation", "deviation", 2, func(errors []float64) float64 { _, deviation := xstats.MeanAndStdDev(errors); return deviation }),
		}
	})
	t.Notes = append(t.Notes, "Each figure is taken over the repeats of one instance, and then averaged over the instances.")
	section.Table(tuckAway(t, false), s.All, seeded...)
}
