package bench

import (
	"fmt"
	"slices"
	"time"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/runs"
	"agvshop/internal/output/phrase"
)

const patience = 10 * time.Second

func (g grids) targets() []compose.Finding {
	return []compose.Finding{
		proven("Every instance of the paper's plan is proven.", g.paper, 100, anyTime),
		g.fasterThanA(),
		g.halfTheBaseline(),
		proven("At n = 1,000, 10,000 and 100,000, every instance is proven.", g.large, 100, anyTime),
		g.growth(),
		proven("Over tv = 5 to 100 and n = 20 to 200, at least 99% are proven within 10 s.", g.rateMap, 99, inTime),
		g.worstCell(),
		proven("With part-correlated times, at least 90% are proven within 10 s.", g.correlated, 90, inTime),
		g.restWithinALap(),
		g.publishedOptima("30 five-machine", 30, time.Second, func(c *sample.Case) bool { return c.Cells == 5 }),
		g.publishedOptima("ten 20 × 10", 10, patience, func(c *sample.Case) bool { return c.Cells == 10 && c.Parts == 20 }),
	}
}

func (g grids) publishedOptima(class string, size int, limit time.Duration, member func(*sample.Case) bool) compose.Finding {
	s := g.classical().Where(member)
	statement := fmt.Sprintf("Taillard's %s instances are proven at the published optimum, each within %s.", class, compose.Duration(limit.Seconds()))
	finding := proven(statement, s, 100, func(c *sample.Case, run *runs.Run) bool {
		return run.CPU <= limit && run.Makespan == publishedOptimum(c)
	})
	if len(s.Cases) < size {
		finding.Verdict = min(finding.Verdict, compose.Open)
	}
	return finding
}

// test is what a target asks of a solved run.
type test func(*sample.Case, *runs.Run) bool

func anyTime(*sample.Case, *runs.Run) bool { return true }

func inTime(_ *sample.Case, run *runs.Run) bool { return run.CPU <= patience }

func quickly(_ *sample.Case, run *runs.Run) bool { return run.CPU <= 10*time.Millisecond }

func passing(s sample.Sample, passes test) sample.Sample {
	return s.SolvedBy(exact).Where(func(c *sample.Case) bool { return passes(c, s.Run(exact, c)) })
}

// proven judges whether enough runs pass. It is open while the pending ones
// could tip it.
func proven(statement string, s sample.Sample, percent int, passes test) compose.Finding {
	if len(s.RanBy(exact).Cases) == 0 {
		return compose.NoRuns(statement)
	}
	good := passing(s, passes)
	passed, planned := len(good.Cases), len(s.Cases)
	finding := compose.Finding{Statement: statement, Verdict: compose.If(100*passed >= percent*planned),
		Evidence: fmt.Sprintf("%s of %s (%s%%)", phrase.Thousands(passed), phrase.Thousands(planned), compose.Percent(100*float64(passed)/float64(planned), 1))}
	if 100*(passed+s.Outcomes(exact).Pending()) >= percent*planned {
		finding.Verdict = max(finding.Verdict, compose.Open)
	}
	if passed > 0 {
		finding.Evidence += "; the slowest of them took " + compose.Duration(slices.Max(good.Values(good.Time(exact))))
	}
	finding.Evidence += "."
	return finding
}

func (g grids) worstCell() compose.Finding {
	const statement = "No cell of that map is under 90%."
	worst, verdict, least := compose.NoRuns(statement), compose.Holds, 2.0
	var under int
	for _, lap := range g.rateMap.By(sample.TV) {
		for _, cell := range lap.By(sample.N) {
			finding := proven(statement, cell.Sample, 90, inTime)
			if verdict = min(verdict, finding.Verdict); finding.Verdict == compose.Fails {
				under++
			}
			passed := len(passing(cell.Sample, inTime).Cases)
			if share := float64(passed) / float64(len(cell.Cases)); share < least && finding.Verdict != compose.Untested {
				least, worst.Evidence = share, fmt.Sprintf("The worst is tv = %d, n = %d, with %d of %d.", lap.Key, cell.Key, passed, len(cell.Cases))
			}
		}
	}
	if least > 1 {
		return worst
	}
	worst.Verdict, worst.Evidence = partly(verdict), worst.Evidence+" Under 90%: "+phrase.Count(under, "cell")+"."
	if least == 1 {
		worst.Evidence = "Every cell that was run is at 100%."
	}
	return worst
}

// partly is the verdict on a target of which some part has been measured.
func partly(verdict compose.Verdict) compose.Verdict {
	if verdict == compose.Untested {
		return compose.Open
	}
	return verdict
}

func (g grids) restWithinALap() compose.Finding {
	const statement = "The rest of those are within one lap of their bound."
	outcomes := g.correlated.Outcomes(exact)
	if outcomes.Planned() == outcomes.Missing {
		return compose.NoRuns(statement)
	}
	gap := widestGap(g.correlated)
	finding := compose.Finding{Statement: statement, Verdict: compose.If(gap <= 1 && outcomes.Failed == 0),
		Evidence: fmt.Sprintf("%s unproven; the widest gap is %s.", phrase.Count(outcomes.Planned()-outcomes.Missing-outcomes.Solved, "instance"), phrase.Count(int(gap), "lap"))}
	if outcomes.Pending() > 0 {
		finding.Verdict = compose.Open
	}
	return finding
}
