package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/sample"
)

// testbed is instances of one family that are given to the same algorithms. Means
// and ranks are taken within a testbed, so that they compare like with like.
type testbed struct {
	sample.Sample
	names []string
	title string // what sets it apart; empty if it is the only one
}

// testbedsOf splits a study, unless that would give too many testbeds to read.
func testbedsOf(all sample.Sample, names []string) []testbed {
	const most = 6
	type kind struct{ family, algorithms string }
	numbers := map[kind]int{}
	groups := sample.Split(all, func(c *sample.Case) int {
		planned := make([]byte, len(names))
		for i, name := range names {
			if all.Plans(name, c) {
				planned[i] = 1
			}
		}
		k := kind{settingOf(c).family, string(planned)}
		numbers[k] = cmp.Or(numbers[k], len(numbers)+1)
		return numbers[k]
	}, cmp.Compare)
	if len(groups) > most || len(groups) == 1 {
		return []testbed{{Sample: all, names: names}}
	}
	var testbeds []testbed
	for _, group := range groups {
		var words []string
		for i, trait := range traitsOf(group.Sample) {
			if i == 0 || slices.ContainsFunc(groups, func(other sample.Group[int]) bool { return traitsOf(other.Sample)[i] != trait }) {
				words = append(words, trait)
			}
		}
		title := strings.Join(words, ", ")
		if slices.ContainsFunc(testbeds, func(earlier testbed) bool { return earlier.title == title }) {
			title += fmt.Sprintf(", set %d", group.Key)
		}
		testbeds = append(testbeds, testbed{group.Sample, group.Planned(names...), title})
	}
	return testbeds
}

// traitsOf words the family of some instances, and their range of each factor.
func traitsOf(s sample.Sample) []string {
	traits := []string{settingOf(s.Cases[0]).family}
	for _, f := range factors {
		low, high := f.rangeOn(s)
		trait := fmt.Sprintf("%s = %d", f.name, low)
		if high > low {
			trait += fmt.Sprintf("–%d", high)
		}
		traits = append(traits, trait)
	}
	return traits
}

// where names the testbed after a count of its instances.
func (t testbed) where() string {
	if t.title == "" {
		return ""
	}
	return " (" + t.title + ")"
}

// common returns the algorithms that have an error here, and the instances on which all of them have.
func (t testbed) common() ([]string, sample.Sample) {
	names := slices.DeleteFunc(slices.Clone(t.names), func(name string) bool { return len(t.Values(t.Error(name))) == 0 })
	return names, t.Having(measures(names, t.Error)...)
}

// numbered names the first of several files without a number.
func numbered(name string, index int) string {
	if index == 0 {
		return name
	}
	return fmt.Sprintf("%s-%d", name, index+1)
}
