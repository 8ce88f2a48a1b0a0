package compose

import (
	"fmt"

	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
)

// Pair is two algorithms, compared on the instances that both ran.
type Pair struct {
	First, Second string
	// Wins and Losses are the first's, in instances.
	Wins, Ties, Losses int
	Difference         stats.Estimate // the first less the second
	// P tests the Difference, and SignP the wins against the losses. Holm's
	// method has corrected each for the number of pairs.
	P, SignP   float64
	SignedRank stats.SignedRank // of the differences, with P corrected likewise
	rawRankP   float64          // before that correction
	leads      bool             // the first has the better mean
}

// Better is the verdict on the first algorithm being the better one.
func (p Pair) Better() Verdict { return Tested(p.P, p.leads) }

// EveryPair lists the pairs among some algorithms.
func EveryPair(names []string) [][2]string {
	var pairs [][2]string
	for i, first := range names {
		for _, second := range names[i+1:] {
			pairs = append(pairs, [2]string{first, second})
		}
	}
	return pairs
}

// Against pairs one algorithm with each of the others.
func Against(first string, names []string) [][2]string {
	var pairs [][2]string
	for _, second := range names {
		if second != first {
			pairs = append(pairs, [2]string{first, second})
		}
	}
	return pairs
}

// PairSolved compares how often algorithms solve, by McNemar's exact test. It
// leaves out a pair with no instance in common, as PairErrors does.
func PairSolved(s sample.Sample, names [][2]string) []Pair {
	return compare(s, names, s.Solved, func(c sample.Comparison) Pair {
		return Pair{Wins: c.Above, Losses: c.Below, P: c.Sign, leads: c.Difference.Value > 0}
	})
}

// PairErrors compares algorithms' relative errors, by the paired t-test.
func PairErrors(s sample.Sample, names [][2]string) []Pair {
	return compare(s, names, s.Error, func(c sample.Comparison) Pair {
		return Pair{Wins: c.Below, Losses: c.Above, P: stats.T(c.Difference), leads: c.Difference.Value < 0}
	})
}

func compare(s sample.Sample, names [][2]string, measure func(string) sample.Measure, score func(sample.Comparison) Pair) []Pair {
	var pairs []Pair
	var p, signP, rankP []float64
	for _, two := range names {
		if c := s.Compare(measure(two[0]), measure(two[1])); c.Difference.N > 0 {
			pair := score(c)
			pair.First, pair.Second, pair.Ties, pair.Difference = two[0], two[1], c.Equal, c.Difference
			pair.SignedRank, pair.rawRankP, rankP = c.SignedRank, c.SignedRank.P, append(rankP, c.SignedRank.P)
			pairs, p, signP = append(pairs, pair), append(p, pair.P), append(signP, c.Sign)
		}
	}
	p, signP, rankP = stats.Holm(p), stats.Holm(signP), stats.Holm(rankP)
	for i := range pairs {
		pairs[i].P, pairs[i].SignP, pairs[i].SignedRank.P = p[i], signP[i], rankP[i]
	}
	return pairs
}

const sharedParts = "Instances that share their parts count as one observation in tests and intervals."

// SolvedPairs tabulates the result of PairSolved.
func SolvedPairs(name, title string, pairs []Pair) *Table {
	t := NewTable(name, title, "A win is an instance that only the first solved; the difference is in points of solve rate.",
		"The test is McNemar's exact one, corrected by Holm's method for the rows of this table; the intervals are not.", sharedParts)
	for _, p := range pairs {
		t.Row(p.entries(Mean("difference", "difference", p.Difference.Within(-100, 100), 1), Number("p", "p_holm", p.P, pValue(p.P)))...)
	}
	return t
}

// ErrorPairs tabulates the result of PairErrors.
func ErrorPairs(name, title string, pairs []Pair) *Table {
	t := NewTable(name, title, "A win is an instance on which the first has the shorter makespan; the difference is in points of mean relative error.",
		"The sign test weighs wins against losses. The paired t-test weighs the difference, and names the better.",
		"Both are corrected by Holm's method for the rows of this table; the intervals are not.", sharedParts)
	for _, p := range pairs {
		t.Row(p.entries(Number("p, sign", "p_sign_holm", p.SignP, pValue(p.SignP)),
			Mean("difference", "difference", p.Difference, 3), Number("p, t", "p_holm", p.P, pValue(p.P)))...)
	}
	return t
}

// SignedRankPairs tabulates the result of PairErrors by Wilcoxon's test. Its CSV
// file has the columns of ErrorPairs too.
func SignedRankPairs(name, title string, pairs []Pair) *Table {
	t := NewTable(name, title, "A win is an instance on which the first has the shorter makespan; the difference is in points of mean relative error.",
		"Wilcoxon's signed-rank test names the better. It is corrected by Holm's method for the rows of this table; the intervals are not.",
		"Repeats are averaged first.", sharedParts)
	for _, p := range pairs {
		entries := p.entries(Number("", "p_sign_holm", p.SignP, ""), Mean("difference", "difference", p.Difference, 3), Number("", "p_holm", p.P, ""))
		Hidden(entries[len(entries)-1:]...)
		test := p.SignedRank
		t.Row(append(entries, Number("", "wilcoxon_statistic", min(test.Positive, test.Negative), ""), Number("", "p_wilcoxon", p.rawRankP, ""),
			PValue("p", "p_wilcoxon_holm", test.P), p.better("better_wilcoxon", Tested(test.P, test.Negative > test.Positive)))...)
	}
	return t
}

// PValue is an entry of a p-value.
func PValue(title, key string, p float64) Entry { return Number(title, key, p, pValue(p)) }

func (p Pair) better(key string, verdict Verdict) Entry {
	better := Text("better", key, map[Verdict]string{Holds: p.First, Fails: p.Second}[verdict]).AsResult()
	if verdict == Open {
		return better.Absent()
	}
	return better
}

func (p Pair) entries(tests ...Entry) []Entry {
	entries := []Entry{
		Text("first", "first", p.First), Text("second", "second", p.Second), Size(p.Difference),
		Whole("wins", "wins", p.Wins).AsResult(), Whole("ties", "ties", p.Ties).AsResult(), Whole("losses", "losses", p.Losses).AsResult(),
	}
	return append(append(entries, tests...), p.better("better", p.Better()))
}

// OnlySolved words the evidence of a pair from PairSolved.
func (p Pair) OnlySolved() string {
	return fmt.Sprintf("Of %s, only %s solves %d and only %s solves %d (McNemar's exact test with Holm's correction, %s).",
		phrase.Count(p.Wins+p.Ties+p.Losses, "instance"), p.First, p.Wins, p.Second, p.Losses, P(p.P))
}
