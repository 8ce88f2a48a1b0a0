package sample

import "math"

// Combine joins two measures, where both are known.
func Combine(first, second Measure, join func(a, b float64) float64) Measure {
	return func(c *Case) (float64, bool) {
		a, knownA := first(c)
		b, knownB := second(c)
		if !knownA || !knownB {
			return 0, false
		}
		return join(a, b), true
	}
}

// Ratio divides a measure by a positive one.
func Ratio(first, second Measure) Measure {
	return Combine(first, second, func(a, b float64) float64 { return a / b })
}

// Above is the Deviation of a makespan from a base.
func Above(makespan, base Measure) Measure {
	return func(c *Case) (float64, bool) {
		value, known := makespan(c)
		least, based := base(c)
		if !known || !based {
			return 0, false
		}
		return Deviation(value, least)
	}
}

// Least is the least of those measures that are known.
func Least(measures ...Measure) Measure {
	return func(c *Case) (least float64, found bool) {
		for _, measure := range measures {
			if value, known := measure(c); known && (!found || value < least) {
				least, found = value, true
			}
		}
		return least, found
	}
}

// Log is the logarithm of a positive measure.
func Log(measure Measure) Measure {
	return func(c *Case) (float64, bool) {
		value, known := measure(c)
		return math.Log(value), known
	}
}

// Values returns the known values, one per instance.
func (s Sample) Values(measure Measure) []float64 {
	var values []float64
	for _, c := range s.Cases {
		if value, known := measure(c); known {
			values = append(values, value)
		}
	}
	return values
}
