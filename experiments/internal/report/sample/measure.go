package sample

import (
	"time"

	"agvshop/experiments/internal/runs"
	"agvshop/solver"
)

// Measure is a number that an instance may have. One that says yes or no is
// 100 or 0, so that its mean is a percentage.
type Measure func(*Case) (value float64, known bool)

func percent(yes bool) float64 {
	if yes {
		return 100
	}
	return 0
}

// Of measures an algorithm's runs. An instance's value is the mean over those
// of its repeats that have one, so repeats never count as more instances.
func (s Sample) Of(name string, measure func(*Case, *runs.Run) (float64, bool)) Measure {
	a := s.study.algorithms[name]
	return func(c *Case) (float64, bool) {
		var mean, count float64
		for _, run := range c.runsOf(a) {
			if value, known := measure(c, run); known {
				count++
				mean += (value - mean) / count // exact if all are equal
			}
		}
		return mean, count > 0
	}
}

// Solved says whether a run proved its schedule optimal. A failed run did not.
func (s Sample) Solved(name string) Measure {
	return s.SolvedIf(name, func(*runs.Run) bool { return true })
}

// SolvedIf says whether a run was solved and passes a test.
func (s Sample) SolvedIf(name string, test func(*runs.Run) bool) Measure {
	return s.Of(name, func(_ *Case, run *runs.Run) (float64, bool) { return percent(run.Solved() && test(run)), true })
}

// Makespan is that of a run that has a schedule.
func (s Sample) Makespan(name string) Measure {
	return s.Of(name, func(_ *Case, run *runs.Run) (float64, bool) { return float64(run.Makespan), run.HasSchedule() })
}

// Error is the Deviation of the Makespan from the instance's Reference.
func (s Sample) Error(name string) Measure {
	return s.above(name, func(c *Case) int64 { reference, _ := c.Reference(); return reference })
}

// Gap is the Deviation of the Makespan from the proven lower bound, which the
// true error cannot exceed.
func (s Sample) Gap(name string) Measure {
	return s.above(name, func(c *Case) int64 { return c.Bound })
}

// AboveBestKnown is the Deviation of the Makespan from the best known value.
func (s Sample) AboveBestKnown(name string) Measure {
	return s.above(name, func(c *Case) int64 { return c.BestKnown })
}

func (s Sample) above(name string, base func(*Case) int64) Measure {
	return Above(s.Makespan(name), func(c *Case) (float64, bool) { return float64(base(c)), true })
}

// OverRepeats summarises the errors of an instance's repeats, if it has enough of them.
func (s Sample) OverRepeats(name string, fewest int, summarise func(errors []float64) float64) Measure {
	return func(c *Case) (float64, bool) {
		var errors []float64
		for _, run := range s.Runs(name, c) {
			if value, known := c.Error(run.Makespan); known && run.HasSchedule() {
				errors = append(errors, value)
			}
		}
		if len(errors) < fewest {
			return 0, false
		}
		return summarise(errors), true
	}
}

// Optimal says whether a run's schedule is optimal, where the optimum is proven.
func (s Sample) Optimal(name string) Measure {
	return s.Of(name, func(c *Case, run *runs.Run) (float64, bool) {
		return percent(run.Makespan == c.Bound), c.Proven() && run.HasSchedule()
	})
}

// Seconds is a run's CPU time, but at least the clock's microsecond, so that
// it has a logarithm and a ratio.
func Seconds(run *runs.Run) float64 { return max(run.CPU, time.Microsecond).Seconds() }

// Time is the Seconds of a finished run. An exact method has finished only if
// it solved the instance: otherwise it gave up, even if it did so by itself.
// A heuristic has finished if it ended with time to spare.
func (s Sample) Time(name string) Measure {
	if s.Proves(name) {
		return s.ProofTime(name)
	}
	return s.Of(name, func(_ *Case, run *runs.Run) (float64, bool) {
		atLimit := 0 < run.Budget.Time && run.Budget.Time <= run.CPU
		return Seconds(run), run.Status == solver.Feasible && run.Ending == solver.Finished && !atLimit
	})
}

// TimeUsed is the Seconds of a run that has a schedule, however it ended.
func (s Sample) TimeUsed(name string) Measure {
	return s.Of(name, func(_ *Case, run *runs.Run) (float64, bool) { return Seconds(run), run.HasSchedule() })
}

// ProofTime is the Seconds of a solved run.
func (s Sample) ProofTime(name string) Measure {
	return s.Of(name, func(_ *Case, run *runs.Run) (float64, bool) { return Seconds(run), run.Solved() })
}
