package study

import (
	"math"
	"slices"

	"agvshop/experiments/internal/report/chart"
	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
)

func (s *study) addSolveRates(section *compose.Section) {
	o := s.All.Outcomes(s.exact...)
	// One exact method that solves everything is only there to give the optima.
	saysLittle := len(s.exact) == 1 && o.Solved == o.Planned()
	if !saysLittle {
		s.addCurves(section, "solve-rate", "Solve rate", chart.Percent(compose.SolvedLabel), s.exact, sample.Sample.SolveRate)
	}
	t := s.table("solve-rate", "Rate (%) of instances solved", s.exact, func(row sample.Sample, name string) []compose.Entry {
		rate, own := row.SolveRate(name), row.Outcomes(name)
		return slices.Concat([]compose.Entry{compose.Size(rate), compose.Rate("solved (%)", "solve_rate", rate, 1)}, compose.Endings("", own), []compose.Entry{
			hiddenIf(o.Feasible == 0, compose.Whole("gave up", "feasible", own.Feasible)), hiddenIf(o.NoAnswer == 0, compose.Whole("no answer", "no_answer", own.NoAnswer)),
		})
	})
	t.Notes = append(t.Notes, s.ClaimedOptima(s.All, s.exact))
	tuckAway(t, saysLittle).Detail = o.Solved == o.Planned()
	section.Table(t, s.All, s.exact...)
}

func (s *study) addTimes(section *compose.Section) {
	section.Say("A time counts here only if its run finished: an exact method by solving the instance, a heuristic by ending with time to spare. " +
		"So read a median beside its sample: an algorithm that solves only the easy instances looks fast.")
	s.addCurves(section, "time", "Median CPU time of the finished runs", compose.TimeAxis("Median CPU time"), s.Algorithms, sample.Sample.MedianTime)
	section.Table(tuckAway(s.table("time", "CPU time of the finished runs", s.Algorithms, compose.Times), false), s.All, s.Algorithms...)
	if len(s.exact) < 2 && len(s.exact) < len(s.Algorithms) {
		return
	}
	names, cut := s.plotted(s.exact)
	section.Figure("cactus", "Cactus plot: how many instances each algorithm solves, if a run may take a given time. Lower and further right is better."+cut,
		s.cactus(names), s.All, names...)
	var profiles chart.Lines
	kinds := s.byKind(names)
	for _, kind := range kinds {
		for _, panel := range s.profile(kind) {
			if len(kinds) > 1 {
				panel.Title = map[bool]string{true: "Programs, with start-up", false: "Inside agvshop"}[s.Spec(kind[0]).Process]
			}
			profiles = append(profiles, panel)
		}
	}
	section.Figure("profile", "Performance profile: the share of the instances that an algorithm solves"+
		" within a factor of the fastest one's time, over the instances that all of these ran. Higher is better."+cut, profiles, s.All, names...)
}

// byKind splits algorithms into programs and the rest, since only a program's time includes a start-up.
func (s *study) byKind(names []string) (kinds [][]string) {
	for _, process := range []bool{true, false} {
		if kind := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return s.Spec(name).Process != process }); len(kind) > 0 {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

func (s *study) cactus(names []string) chart.Lines {
	panel := chart.Panel{Y: compose.TimeAxis("CPU time per run"), X: chart.Axis{Label: "Instances solved", Max: float64(max(5, len(s.All.Cases)))}}
	for _, name := range names {
		times := s.All.Values(s.All.ProofTime(name))
		if len(times) == 0 {
			continue
		}
		stairs := chart.Staircase(times, slices.Min(times), slices.Max(times), 1)
		points := []chart.Point{{Y: stairs[0].X}}
		// Turned on its side, a stair rises before it runs on.
		for _, stair := range stairs {
			points = append(points, chart.Point{X: points[len(points)-1].X, Y: stair.X}, chart.Point{X: stair.Y, Y: stair.X})
		}
		panel.Series = append(panel.Series, chart.Series{Name: name, Algorithm: name, Steps: true, Points: points})
	}
	return chart.Lines{panel}
}

// profile is Dolan and Moré's performance profile.
func (s *study) profile(names []string) chart.Lines {
	common := s.All
	names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return len(s.All.RanBy(name).Cases) == 0 })
	var times []sample.Measure
	for _, name := range names {
		common, times = common.RanBy(name), append(times, s.All.ProofTime(name))
	}
	if len(common.Cases) == 0 || len(names) < 2 {
		return nil
	}
	ratios, largest := make([][]float64, len(names)), 10.0
	for i, time := range times {
		ratios[i] = common.Values(sample.Ratio(time, sample.Least(times...)))
		largest = max(largest, slices.Max(append(ratios[i], 1)))
	}
	panel := chart.Panel{
		X: chart.Axis{Label: "CPU time over the fastest", Log: true, Format: compose.Significant},
		Y: chart.Percent(compose.SolvedLabel),
	}
	last := math.Pow10(int(math.Ceil(math.Log10(largest))))
	for i, name := range names {
		panel.Series = append(panel.Series, chart.Series{Name: name, Algorithm: name, Steps: true, Points: chart.Staircase(ratios[i], 1, last, 100/float64(len(common.Cases)))})
	}
	return chart.Lines{panel}
}
