package paper

import (
	"fmt"
	"slices"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
)

// claimedRate is the paper's "high probability over 90%".
const claimedRate = 90

// overNinety judges A's solve rate on some rows together, and quotes it on others too.
func overNinety(statement string, shops sample.Sample, judged, quoted []rateRow) compose.Finding {
	var sizes []int
	for _, row := range judged {
		sizes = append(sizes, row.sizes...)
	}
	from := shops.TV(usualTV).Parts(sizes...).RanBy("A")
	rate, ran := from.SolveRate("A"), from.By(sample.N)
	if rate.N == 0 {
		return compose.NoRuns(statement)
	}
	verdict := compose.Above(rate, claimedRate)
	if len(ran) < len(sizes) {
		verdict = compose.Open
	}
	evidence := fmt.Sprintf("A solves %s of %s at n = %d to %d. The test: that interval lies above %d%%.",
		compose.Quote(rate, 1, "%"), phrase.Count(rate.N, "instance"), ran[0].Key, ran[len(ran)-1].Key, claimedRate)
	for _, row := range quoted {
		if a := row.figures[0]; slices.Equal(row.sizes, sizes) {
			evidence += " The paper has " + a.rounded(a.printed.Value) + "% there."
		} else if a.ours.N > 0 {
			evidence += fmt.Sprintf(" At n = %d to %d we have %s, and the paper %s%%.",
				row.sizes[0], row.sizes[len(row.sizes)-1], compose.Quote(a.ours, 1, "%"), a.rounded(a.printed.Value))
		}
	}
	return compose.Finding{Statement: statement, Verdict: verdict, Evidence: evidence}
}

func rateClaims(shops sample.Sample, small, large rates) []compose.Finding {
	averages, largest := []rateRow{small.averageRow(), large.averageRow()}, large.classRows()[len(large.classRows())-1]
	return []compose.Finding{
		overNinety("A solves “up to 400 parts with high probability over 90%” (Abstract).", shops, averages, averages),
		overNinety("A solves “instances with 400 parts with high probability over 90%” (Section 6.2).", shops,
			[]rateRow{largest}, []rateRow{largest, large.averageRow()}),
	}
}

// comparisons are those of the paper's Section 6.2.
var comparisons = []struct {
	statement string
	variants  [2]string
}{
	{"“Algorithm A is superior to” A1, which lacks the fuzzy search (Section 6.2).", [2]string{"A", "A1"}},
	{"“Algorithm A is superior to” A2, which lacks the fuzzy start (Section 6.2).", [2]string{"A", "A2"}},
	{"“Algorithm A is superior to” A3, which lacks both (Section 6.2).", [2]string{"A", "A3"}},
	{"“The effect of the fuzzy search” shows in A2 against A3 (Section 6.2).", [2]string{"A2", "A3"}},
	{"“The effect of the fuzzy scheduling” shows in A1 against A3 (Section 6.2).", [2]string{"A1", "A3"}},
}

// Gain is the points of solve rate by which a pair's first leads. If no instance
// tells the two apart, the rate of those that could bounds it.
func Gain(p compose.Pair) stats.Estimate {
	gain := p.Difference.Within(-100, 100)
	if p.Wins+p.Losses == 0 {
		most := stats.Rate(0, gain.N).High
		gain.Low, gain.High, gain.Bounded = -most, most, true
	}
	return gain
}

// variantPairs is the variants of Table 4, compared as the paper compares them.
type variantPairs []compose.Pair

func compareVariants(all sample.Sample) variantPairs {
	var names [][2]string
	for _, c := range comparisons {
		names = append(names, c.variants)
	}
	return compose.PairSolved(all, names)
}

// judge gives the verdict on a statement about two variants, with their gap beside the paper's.
func (pairs variantPairs) judge(statement string, variants [2]string, verdict func(compose.Pair) compose.Verdict) compose.Finding {
	i := slices.IndexFunc(pairs, func(p compose.Pair) bool { return [2]string{p.First, p.Second} == variants })
	if i < 0 {
		return compose.NoRuns(statement)
	}
	gain, printed := Gain(pairs[i]), printedGain(pairs[i])
	evidence := fmt.Sprintf("The gain is %s points, and the paper's is %s", compose.Quote(gain, 1, ""), compose.Fixed(printed, 0))
	if gain.Bounded && (gain.High < printed-1 || gain.Low > printed+1) {
		evidence += ", which that interval excludes"
	}
	return compose.Finding{Statement: statement, Verdict: verdict(pairs[i]), Evidence: evidence + ". " + pairs[i].OnlySolved()}
}

// printedGain is the difference of two rounded rates, so it may be a point off.
func printedGain(p compose.Pair) float64 { return printedAverage(p.First) - printedAverage(p.Second) }

func (pairs variantPairs) claims() []compose.Finding {
	var findings []compose.Finding
	for _, c := range comparisons {
		findings = append(findings, pairs.judge(c.statement, c.variants, compose.Pair.Better))
	}
	return findings
}

// sizeOfStartGain judges the size of the gain of A over A2, of which a test for any gain says nothing.
func (pairs variantPairs) sizeOfStartGain() compose.Finding {
	return pairs.judge("The fuzzy start gains A about 5 points over A2, and so at least 4 (Table 4).", [2]string{"A", "A2"},
		func(p compose.Pair) compose.Verdict { return compose.Above(Gain(p), printedGain(p)-1) })
}

func (pairs variantPairs) table() *compose.Table {
	t := compose.SolvedPairs("variants", "The variants in pairs, n = 10 to 200", pairs)
	for i, p := range pairs {
		t.Extend(i, compose.Number("paper's difference", "difference_paper", printedGain(p), compose.Fixed(printedGain(p), 0)))
	}
	return t
}
