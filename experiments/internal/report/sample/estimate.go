package sample

import (
	"math"
	"slices"

	"agvshop/experiments/internal/report/stats"
)

// independent returns the mean value of each set of parts, and whether any set
// had more than one.
func (s Sample) independent(measure Measure) (means []float64, shared bool) {
	var counts []float64
	places := map[int]int{}
	for _, c := range s.Cases {
		value, known := measure(c)
		if !known {
			continue
		}
		if place, seen := places[c.parts]; seen {
			means[place], counts[place], shared = means[place]+value, counts[place]+1, true
		} else {
			places[c.parts] = len(means)
			means, counts = append(means, value), append(counts, 1)
		}
	}
	for i := range means {
		means[i] /= counts[i]
	}
	return means, shared
}

// Mean estimates a measure's mean. Instances that share their parts are
// averaged first, and count as one observation.
func (s Sample) Mean(measure Measure) stats.Estimate {
	means, _ := s.independent(measure)
	return stats.Mean(means)
}

// GeometricMean estimates that of a positive measure.
func (s Sample) GeometricMean(measure Measure) stats.Estimate { return s.Mean(Log(measure)).Exp() }

// Median estimates a measure's median. It has no interval if instances share
// their parts.
func (s Sample) Median(measure Measure) stats.Estimate {
	median := stats.Median(s.Values(measure))
	if _, shared := s.independent(measure); shared {
		median.Low, median.High, median.Bounded = median.Value, median.Value, false
	}
	return median
}

// MedianTime is the median of an algorithm's Time.
func (s Sample) MedianTime(name string) stats.Estimate { return s.Median(s.Time(name)) }

// MeanError is the Mean of an algorithm's Error, which is never negative.
func (s Sample) MeanError(name string) stats.Estimate {
	return s.Mean(s.Error(name)).Within(0, math.Inf(1))
}

// Rate estimates how often a measure says yes. The interval is Wilson's, or
// that of Mean if it averages over shared parts or over repeats that disagree.
func (s Sample) Rate(measure Measure) stats.Estimate {
	means, shared := s.independent(measure)
	mean := stats.Mean(means)
	averaged := shared || slices.ContainsFunc(means, func(share float64) bool { return share > 0 && share < 100 })
	if averaged && (mean.Bounded || (mean.Value > 0 && mean.Value < 100)) {
		return mean.Within(0, 100)
	}
	return stats.Rate(int(math.Round(mean.Value*float64(mean.N)/100)), mean.N)
}

// SolveRate is the Rate at which an algorithm's runs were Solved.
func (s Sample) SolveRate(name string) stats.Estimate { return s.Rate(s.Solved(name)) }

// OptimalRate is the Rate at which an algorithm's schedules are Optimal.
func (s Sample) OptimalRate(name string) stats.Estimate { return s.Rate(s.Optimal(name)) }

// Comparison sets two measures against each other, instance by instance.
type Comparison struct {
	Above, Equal, Below int              // instances, by where the first measure lies
	Difference          stats.Estimate   // the Mean of the first less the second
	Sign                float64          // the p-value of the sign test, over sets of parts
	SignedRank          stats.SignedRank // Wilcoxon's test, likewise
}

// Compare pairs two measures on the instances that have both.
func (s Sample) Compare(first, second Measure) Comparison {
	difference := Combine(first, second, func(a, b float64) float64 { return a - b })
	values := s.Values(difference)
	means, _ := s.independent(difference)
	above, below := signs(values)
	return Comparison{above, len(values) - above - below, below, stats.Mean(means), stats.Sign(signs(means)), stats.Wilcoxon(means)}
}

// Rank is Friedman's test of at least two measures, over the sets of parts of
// the instances that have them all. If there are none, its N is 0.
func (s Sample) Rank(measures ...Measure) stats.Ranking {
	complete := s.Having(measures...)
	var blocks [][]float64
	for _, measure := range measures {
		means, _ := complete.independent(measure)
		if len(means) == 0 {
			return stats.Ranking{}
		}
		if blocks == nil {
			blocks = make([][]float64, len(means))
		}
		for i, mean := range means {
			blocks[i] = append(blocks[i], mean)
		}
	}
	return stats.Friedman(blocks)
}

func signs(values []float64) (positive, negative int) {
	for _, value := range values {
		if value > stats.Roundoff {
			positive++
		} else if value < -stats.Roundoff {
			negative++
		}
	}
	return positive, negative
}
