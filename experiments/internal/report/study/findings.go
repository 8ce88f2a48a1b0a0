package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
)

// mostNamed is how many algorithms a sentence lists.
const mostNamed = 6

// conclude says in words what the study found.
func (s *study) conclude(section *compose.Section) {
	for _, bed := range s.testbeds {
		if text := strings.TrimSpace(s.errorFinding(bed) + " " + s.proofFinding(bed)); text != "" {
			section.Conclude(text)
		}
	}
	section.Records(s.All, s.Algorithms, true)
	if text := compose.References(s.All); text != "" {
		section.Conclude(text)
	}
}

// errorFinding names the algorithm with the least error, and tests it against the next.
func (s *study) errorFinding(bed testbed) string {
	names, common := bed.common()
	if len(names) == 0 || len(common.Cases) == 0 {
		return ""
	}
	opening := "On " + phrase.Count(len(common.Cases), "instance") + bed.where()
	if len(common.Cases) < len(bed.Cases) {
		opening = fmt.Sprintf("On the %s of %s%s for which %s a schedule", phrase.Thousands(len(common.Cases)), phrase.Count(len(bed.Cases), "instance"), bed.where(), allHave(names, bed.names))
	}
	ranked := byError(common, names)
	quote := func(name string) string {
		return fmt.Sprintf("%s%% in %s", compose.Fixed(common.MeanError(name).Value, 2), phrase.Duration(common.Mean(common.TimeUsed(name)).Value))
	}
	leaders := slices.DeleteFunc(slices.Clone(ranked), func(name string) bool {
		return common.MeanError(name).Value > common.MeanError(ranked[0]).Value+stats.Roundoff
	})
	slices.SortStableFunc(leaders, func(a, b string) int {
		return cmp.Compare(common.Mean(common.TimeUsed(a)).Value, common.Mean(common.TimeUsed(b)).Value)
	})
	switch {
	case len(ranked) == 1 && common.Against(sample.Optimum, sample.BestKnown) == 0:
		return fmt.Sprintf("%s, %s has nothing to be compared with: add an algorithm, such as an exact method.", opening, ranked[0])
	case len(ranked) == 1:
		return fmt.Sprintf("%s, %s has a mean error of %s per run.", opening, ranked[0], quote(ranked[0]))
	case len(leaders) == len(ranked):
		return fmt.Sprintf("%s, all algorithms have the same mean error, %s%%.", opening, compose.Fixed(common.MeanError(ranked[0]).Value, 2))
	}
	text := fmt.Sprintf("%s, %s has the least mean error: %s per run.", opening, ranked[0], quote(ranked[0]))
	if len(leaders) > 1 {
		text = fmt.Sprintf("%s, %s share the least mean error. The quickest of them is %s: %s per run.", opening, shortList(leaders), leaders[0], quote(leaders[0]))
	}
	var followers []string
	rest := ranked[len(leaders):]
	for _, name := range rest[:min(len(rest), mostNamed)] {
		followers = append(followers, name+" ("+quote(name)+")")
	}
	verb := " Next come "
	if len(followers) == 1 {
		verb = " Next comes "
	}
	return text + verb + phrase.List(followers) + ". " + leadTest(common, leaders[0], rest[0], len(ranked))
}

func allHave(answering, planned []string) string {
	switch {
	case len(answering) == len(planned):
		return "every algorithm has"
	case len(answering) == 1:
		return answering[0] + " has"
	}
	return shortList(answering) + " all have"
}

func shortList(names []string) string {
	if len(names) > mostNamed {
		names = append(slices.Clone(names[:mostNamed-1]), phrase.Count(len(names)-mostNamed+1, "other"))
	}
	return phrase.List(names)
}

// leadTest tests the leader against a follower. Both were picked from these
// runs, so Bonferroni's correction covers every pair that might have been.
func leadTest(on sample.Sample, leader, follower string, algorithms int) string {
	c := on.Compare(on.Error(leader), on.Error(follower))
	pairs := algorithms * (algorithms - 1) / 2
	p, verdict, correction := min(1, c.SignedRank.P*float64(pairs)), "does not establish its lead", ""
	if p < stats.Level && c.SignedRank.Negative > c.SignedRank.Positive {
		verdict = "is significant"
	}
	if pairs > 1 {
		correction = ", corrected for " + phrase.Count(pairs, "pair")
	}
	return fmt.Sprintf("%s beats %s on %s and loses on %s, which %s (Wilcoxon's test%s, %s).",
		leader, follower, phrase.Count(c.Below, "instance"), phrase.Thousands(c.Above), verdict, correction, compose.P(p))
}

// proofFinding counts the instances that each exact method solved.
func (s *study) proofFinding(bed testbed) string {
	names := slices.DeleteFunc(s.ExactMethods(bed.names), func(name string) bool { return len(bed.RanBy(name).Cases) == 0 })
	solved := map[string]int{}
	for _, name := range names {
		solved[name] = len(bed.SolvedBy(name).Cases)
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(solved[b], solved[a]) })
	var counts []string
	for _, name := range names[:min(len(names), mostNamed)] {
		verb := "proves"
		if !s.Spec(name).BuiltIn {
			verb = "claims"
		}
		counts = append(counts, fmt.Sprintf("%s %s %s of %s", name, verb, phrase.Thousands(solved[name]), phrase.Thousands(len(bed.RanBy(name).Cases))))
	}
	if counts == nil {
		return ""
	}
	counts[0] += " instances optimal"
	if len(names) > mostNamed {
		counts = append(counts, "no other solves more")
	}
	return "Within the budget, " + phrase.List(counts) + "."
}
