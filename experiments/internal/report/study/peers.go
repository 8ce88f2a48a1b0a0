package study

import (
	"fmt"
	"slices"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
	"agvshop/experiments/internal/runs"
	"agvshop/internal/output/phrase"
	"agvshop/solver"
)

const (
	exact       = "exact"
	targetRatio = 1000
)

// Peers is Layout after the targets that exact has against external solvers.
func Peers(r *compose.Report) {
	section := r.Section("Targets")
	Layout(r)
	peers := slices.DeleteFunc(slices.Clone(r.Algorithms), func(name string) bool { return !r.Spec(name).Process })
	r.Title = "Our solver against general ones"
	r.Lead += " The peers solve the positional integer model of the same instances. HiGHS and CP-SAT are WebAssembly builds here, " +
		"and so slower than native ones. An external program's time includes its start-up."

	t := compose.NewTable("speed-up", "How many times faster exact is than the best peer",
		"On each instance the best peer is the fastest one there. A peer that did not prove its schedule optimal counts with its budget, "+
			"and ≥ marks a median that is then only a lower bound. An instance that exact did not solve has the ratio 0. Failed runs are left out.")
	var findings []compose.Finding
	for _, size := range r.All.For(exact).By(sample.N) {
		race := newRace(size.Sample, peers)
		findings = append(findings, race.finding(size.Key))
		ratio := compose.Ratio("median ratio", "ratio", race.ratio)
		if race.lowerBound() {
			ratio.Text, ratio.Aside = "≥ "+ratio.Text, ""
		}
		t.Row(compose.Whole("n", "n", size.Key), compose.Size(race.ratio),
			compose.Whole("solved by a peer", "solved_by_a_peer", race.ratio.N-race.unsolved),
			compose.Time("exact", "exact_seconds", size.MedianTime(exact)).Under("median time"),
			compose.Time("best peer", "peer_seconds", race.peerTime).Under("median time"), ratio)
	}
	names := append(slices.Clone(peers), exact)
	section.Targets(append(findings, agreement(r, peers)), r.All, names)
	section.Table(t, r.All, names...)
}

// race is exact against the best peer, at one n.
type race struct {
	ratio, peerTime stats.Estimate
	unsolved        int     // instances that no peer solved
	atMost          float64 // the median ratio, if no peer would ever solve those
}

func newRace(s sample.Sample, peers []string) race {
	var r race
	best := func(c *sample.Case) (seconds float64, known bool) {
		for _, peer := range peers {
			run := s.Run(peer, c)
			if run == nil || run.Status == solver.Failed {
				continue
			}
			if own := charged(run); !known || own < seconds {
				seconds, known = own, true
			}
		}
		return seconds, known
	}
	ratio := sample.Combine(best, s.Of(exact, func(_ *sample.Case, run *runs.Run) (float64, bool) {
		if !run.Solved() {
			return 0, true
		}
		return 1 / sample.Seconds(run), true
	}), func(seconds, speed float64) float64 { return seconds * speed })
	r.ratio, r.peerTime = s.Median(ratio), s.Median(best)
	solvedByPeer := func(c *sample.Case) bool {
		return slices.ContainsFunc(peers, func(peer string) bool { solved, _ := s.Solved(peer)(c); return solved > 0 })
	}
	const never = 1e100 // in budgets
	r.atMost = s.Median(func(c *sample.Case) (float64, bool) {
		value, known := ratio(c)
		if known && !solvedByPeer(c) {
			value *= never
		}
		return value, known
	}).Value
	r.unsolved = len(s.Where(func(c *sample.Case) bool { _, known := ratio(c); return known && !solvedByPeer(c) }).Cases)
	return r
}

// charged is a run's time if it was solved, and otherwise the budget that it had.
func charged(run *runs.Run) float64 {
	switch {
	case run.Solved():
		return sample.Seconds(run)
	case run.Undecided:
		return run.Tried.Time.Seconds()
	}
	return run.Budget.Time.Seconds()
}

func (r race) lowerBound() bool { return r.atMost > r.ratio.Value }

func (r race) finding(n int64) compose.Finding {
	statement := fmt.Sprintf("At n = %d, exact is at least %s times faster than the best peer (median).", n, phrase.Thousands(targetRatio))
	if r.ratio.N == 0 {
		return compose.NoRuns(statement)
	}
	finding := compose.Finding{Statement: statement, Verdict: compose.If(r.ratio.Value >= targetRatio),
		Evidence: fmt.Sprintf("%s times, over %s.", compose.Significant(r.ratio.Value), phrase.Count(r.ratio.N, "instance"))}
	if r.lowerBound() {
		finding.Evidence = fmt.Sprintf("At least %s No peer solved %d of them.", finding.Evidence, r.unsolved)
	}
	if r.atMost >= targetRatio {
		finding.Verdict = max(finding.Verdict, compose.Open)
	}
	return finding
}

// agreement looks for a claim of optimality that another run beats.
func agreement(r *compose.Report, peers []string) compose.Finding {
	const statement = "No two algorithms disagree on an optimum."
	var compared, disputed int
	for _, c := range r.All.Cases {
		var proofs, peerProofs int
		var refuted bool
		for _, name := range r.Algorithms {
			switch run := r.All.Run(name, c); {
			case run == nil:
			case run.Ending == solver.Refuted:
				refuted = true
			case run.Solved():
				if proofs++; slices.Contains(peers, name) {
					peerProofs++
				}
			}
		}
		if refuted {
			disputed++
		}
		if refuted || (proofs > 1 && peerProofs > 0) {
			compared++
		}
	}
	if compared == 0 {
		return compose.NoRuns(statement)
	}
	return compose.Finding{Statement: statement, Verdict: compose.If(disputed == 0),
		Evidence: fmt.Sprintf("%s, on the %s where a peer's optimum can be compared with another's.", phrase.Count(disputed, "disagreement"), phrase.Count(compared, "instance"))}
}
