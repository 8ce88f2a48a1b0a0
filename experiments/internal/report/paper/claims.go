package paper

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/internal/output/phrase"
)

// The paper's claims are in words. These are the figures that we read into them.
const (
	nearOptimal = 5  // a mean error below this, in percent
	halfMargin  = 10 // "about half" is this near to 50%
	aboutNinety = 85 // "about 90%" is a rate above this
)

// Claims judges what the paper says of fuzzy scheduling.
func (f Fuzzy) Claims() []compose.Finding {
	return []compose.Finding{f.nearOptimal(), f.beatsFCFS(), f.growsWithTV(), f.fallsWithN(), f.optimalHalfTheTime()}
}

// cells returns each cell of Tables 1 and 2.
func (f Fuzzy) cells() []sample.Group[int64] {
	larger := f.byN.Where(func(c *sample.Case) bool { return c.Parts != smallN })
	return append(f.byTV.By(sample.TV), larger.By(sample.N)...)
}

func where(cell sample.Group[int64]) string {
	return fmt.Sprintf("n = %d, tv = %d", cell.Cases[0].Parts, cell.Cases[0].TV)
}

func (f Fuzzy) nearOptimal() compose.Finding {
	finding, worst := compose.NoRuns("Fuzzy scheduling is near optimal."), stats.Estimate{Value: -1}
	verdict := compose.Holds
	for _, cell := range f.cells() {
		e := cell.SolvedBy(f.solver).MeanError(fuzzy)
		if e.N == 0 {
			continue
		}
		verdict = min(verdict, compose.Below(e, nearOptimal))
		if finding.Verdict = verdict; e.Value > worst.Value {
			worst, finding.Evidence = e, fmt.Sprintf("Its worst mean error is %s, at %s (%s). The test: under %d%% in every cell of Tables 1 and 2.",
				compose.Quote(e, 2, "%"), where(cell), phrase.Count(e.N, "instance"), nearOptimal)
		}
	}
	return finding
}

func (f Fuzzy) beatsFCFS() compose.Finding {
	finding, closest := compose.NoRuns("Fuzzy scheduling is far better than FCFS."), -1.0
	verdict := compose.Holds
	for _, cell := range f.cells() {
		solved := cell.SolvedBy(f.solver)
		lead := solved.Mean(sample.Combine(solved.Error(fuzzy), solved.Error(fcfs), func(fs, fc float64) float64 { return fc - 2*fs }))
		if lead.N == 0 {
			continue
		}
		verdict = min(verdict, compose.Above(lead, 0))
		fs, fc := solved.MeanError(fuzzy), solved.MeanError(fcfs)
		share := fs.Value / max(fc.Value, 1e-9)
		if finding.Verdict = verdict; share > closest {
			closest, finding.Evidence = share, fmt.Sprintf("Where they are closest, at %s, the errors are %s and %s (%s). The test: under half of FCFS's in every cell, paired.",
				where(cell), compose.Quote(fs, 2, "%"), compose.Quote(fc, 1, "%"), phrase.Count(lead.N, "instance"))
		}
	}
	return finding
}

func (f Fuzzy) growsWithTV() compose.Finding {
	const statement = "Its error grows with tv."
	var slopes []float64
	for _, set := range f.wholeSets().PartSets() {
		errors := set.Values(set.Error(fuzzy))
		tvs := set.Values(func(c *sample.Case) (float64, bool) { return float64(c.TV), true })
		if len(errors) == len(tvs) && slices.Min(tvs) < slices.Max(tvs) {
			_, slope := stat.LinearRegression(tvs, errors, nil, false)
			slopes = append(slopes, 5*slope)
		}
	}
	slope := stats.Mean(slopes)
	if slope.N == 0 {
		return compose.NoRuns(statement)
	}
	return compose.Finding{Statement: statement, Verdict: compose.Above(slope, 0), Evidence: fmt.Sprintf(
		"At n = 10 it changes by %s for each 5 of tv (the mean slope of %s of parts; %s).",
		compose.Quote(slope, 2, " points"), phrase.Count(slope.N, "set"), compose.P(stats.T(slope)))}
}

func (f Fuzzy) fallsWithN() compose.Finding {
	const statement = "Its error falls with n."
	cells := slices.DeleteFunc(f.byN.SolvedBy(f.solver).By(sample.N), func(cell sample.Group[int64]) bool { return cell.MeanError(fuzzy).N == 0 })
	if len(cells) < 2 {
		return compose.NoRuns(statement)
	}
	first, last := cells[0], cells[len(cells)-1]
	small, large := first.MeanError(fuzzy), last.MeanError(fuzzy)
	fall := stats.Welch(small, large)
	return compose.Finding{Statement: statement, Verdict: compose.Above(fall, 0), Evidence: fmt.Sprintf(
		"It is %s at n = %d and %s at n = %d (%s and %s; Welch's test, %s).",
		compose.Quote(small, 2, "%"), first.Key, compose.Quote(large, 2, "%"), last.Key,
		phrase.Thousands(small.N), phrase.Count(large.N, "instance"), compose.P(stats.T(fall)))}
}

func (f Fuzzy) optimalHalfTheTime() compose.Finding {
	const statement = "At n = 10 it is optimal about half the time."
	whole := f.wholeSets()
	rate := whole.OptimalRate(fuzzy)
	if rate.N == 0 {
		return compose.NoRuns(statement)
	}
	// Thirty instances can't put the whole interval within the margin.
	verdict := min(compose.Above(rate, 50-halfMargin), compose.Below(rate, 50+halfMargin))
	if rate.Value >= 50-halfMargin && rate.Value <= 50+halfMargin && rate.Bounded && rate.High-rate.Low <= 4*halfMargin {
		verdict = compose.Holds
	}
	return compose.Finding{Statement: statement, Verdict: verdict, Evidence: fmt.Sprintf(
		"It is optimal on %s (%s of parts, each at every tv). The test: from %d%% to %d%%, known to within %d points.",
		compose.Quote(rate, 0, "%"), phrase.Count(rate.N, "set"), 50-halfMargin, 50+halfMargin, 2*halfMargin)}
}

func solvesNinety(shops sample.Sample) compose.Finding {
	const statement = "A solves about 90% of the instances, up to n = 400."
	verdict := compose.Holds
	var rates []string
	for _, t := range []rateTable{table4, table5} {
		all := t.instancesOf(shops).RanBy("A")
		sizes, rate := all.By(sample.N), all.SolveRate("A")
		if len(sizes) < len(t.allSizes()) {
			verdict = min(verdict, compose.Open)
		}
		if rate.N > 0 {
			verdict = min(verdict, compose.Above(rate, aboutNinety))
			rates = append(rates, fmt.Sprintf("%s of %d at n = %d to %d", compose.Quote(rate, 1, "%"), rate.N, sizes[0].Key, sizes[len(sizes)-1].Key))
		}
	}
	if rates == nil {
		return compose.NoRuns(statement)
	}
	return compose.Finding{Statement: statement, Verdict: verdict, Evidence: fmt.Sprintf(
		"It solves %s. The test: above %d%% both in Table 4 and in Table 5.", phrase.List(rates), aboutNinety)}
}

// switches are the pairs of variants that differ in one thing.
var switches = []struct {
	statement string
	variants  [2]string
}{
	{"Fuzzy search helps: A solves more than A1.", [2]string{"A", "A1"}},
	{"Fuzzy search helps without the fuzzy start too: A2 solves more than A3.", [2]string{"A2", "A3"}},
	{"The fuzzy start helps: A solves more than A2.", [2]string{"A", "A2"}},
	{"The fuzzy start helps without fuzzy search too: A1 solves more than A3.", [2]string{"A1", "A3"}},
}

func compareVariants(all sample.Sample) ([]compose.Pair, []compose.Finding) {
	var names [][2]string
	for _, s := range switches {
		names = append(names, s.variants)
	}
	pairs := compose.PairSolved(all, names)
	var findings []compose.Finding
	for _, s := range switches {
		finding := compose.NoRuns(s.statement)
		if i := slices.IndexFunc(pairs, func(p compose.Pair) bool { return [2]string{p.First, p.Second} == s.variants }); i >= 0 {
			finding.Verdict, finding.Evidence = pairs[i].Better(), pairs[i].OnlySolved()
		}
		findings = append(findings, finding)
	}
	return pairs, findings
}
