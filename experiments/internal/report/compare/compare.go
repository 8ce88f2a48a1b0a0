// Package compare sets two studies against each other: the same algorithms on
// the same instances, before and after a change.
package compare

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/runs"
	"agvshop/internal/input"
	"agvshop/internal/output"
)

// side is one of the two studies.
type side struct {
	sample.Sample
	set   *runs.Set
	names []string
}

func newSide(set *runs.Set) side {
	s := side{Sample: sample.All(set), set: set}
	for _, a := range set.Plan.Algorithms {
		s.names = append(s.names, a.Name)
	}
	return s
}

// comparison pairs two studies. Its measures take the instances of the new one.
type comparison struct {
	before, after side
	twins         map[*sample.Case]*sample.Case // the old study's instance for each of the new one's
	names         []string                      // the algorithms that have a pair of runs
}

// Write compares two studies, for a terminal. It is an error if they have no run in common.
func Write(w io.Writer, before, after *runs.Set) error {
	c := pair(newSide(before), newSide(after))
	unpaired := c.unpaired()
	if len(c.names) == 0 {
		return input.Errorf("no algorithm has a run on the same instance in both studies.\n%s", strings.Join(unpaired, "\n"))
	}
	errors, times := c.changes(c.errors), c.changes(c.logTimes)
	for _, t := range []*compose.Table{c.schedules(errors), c.times(times), c.proofs(), c.timesByGrid(), c.movedInMakespan(), c.movedInTime()} {
		if len(t.Rows) == 0 {
			continue
		}
		if err := t.Terminal(w); err != nil {
			return err
		}
		fmt.Fprintln(w)
	}
	for _, paragraph := range slices.Concat(c.verdicts(errors, times), unpaired, c.unlike()) {
		if _, err := fmt.Fprintln(w, strings.Join(output.Wrap(paragraph, output.LineLength), "\n")); err != nil {
			return err
		}
	}
	return nil
}

// pair matches instances by what they are, so a file may have moved, and algorithms by name.
func pair(before, after side) *comparison {
	c := &comparison{before: before, after: after, twins: map[*sample.Case]*sample.Case{}}
	old := map[string][]*sample.Case{}
	for _, instance := range before.Cases {
		old[instance.Key()] = append(old[instance.Key()], instance)
	}
	for _, instance := range after.Cases {
		if key := instance.Key(); len(old[key]) > 0 {
			c.twins[instance], old[key] = old[key][0], old[key][1:]
		}
	}
	c.names = slices.DeleteFunc(slices.Clone(after.names), func(name string) bool { return len(c.paired(name).Cases) == 0 })
	return c
}

// paired returns the instances on which an algorithm has a run in both studies.
func (c *comparison) paired(name string) sample.Sample {
	return c.after.RanBy(name).Where(func(instance *sample.Case) bool {
		twin := c.twins[instance]
		return twin != nil && c.before.Run(name, twin) != nil
	})
}

// old lets a measure of the old study take the new one's instances.
func (c *comparison) old(measure sample.Measure) sample.Measure {
	return func(instance *sample.Case) (float64, bool) {
		if twin := c.twins[instance]; twin != nil {
			return measure(twin)
		}
		return 0, false
	}
}

// errors measures both studies against one reference, the better of their two.
func (c *comparison) errors(name string) (before, after sample.Measure) {
	reference := func(instance *sample.Case) (float64, bool) {
		makespan, basis := instance.Reference()
		return float64(makespan), basis != sample.NoReference
	}
	common := sample.Least(reference, c.old(reference))
	return sample.Above(c.old(c.before.Makespan(name)), common), sample.Above(c.after.Makespan(name), common)
}

// seconds measures the finished runs. If it is an exact method in either study, those are the proofs.
func (c *comparison) seconds(name string) (before, after sample.Measure) {
	if c.proves(name) {
		return c.old(c.before.ProofTime(name)), c.after.ProofTime(name)
	}
	return c.old(c.before.Time(name)), c.after.Time(name)
}

func (c *comparison) proves(name string) bool { return c.before.Proves(name) || c.after.Proves(name) }

func (c *comparison) logTimes(name string) (before, after sample.Measure) {
	before, after = c.seconds(name)
	return sample.Log(before), sample.Log(after)
}
