package study

import (
	"cmp"
	"fmt"
	"slices"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/runs"
	"agvshop/internal/output/phrase"
	"agvshop/solver"
)

// Peers is the layout for a race of exact methods. It leads with the instances
// that each solved, and compares times only where they are measured alike.
func Peers(r *compose.Report) {
	s := newStudy(r)
	r.Title = "Our solver against general ones"
	r.Lead += " The peers solve the positional integer model of the same instances, each on one thread. A program's time includes its start-up."
	findings := r.Section("Findings")
	for _, bed := range s.testbeds {
		if text := s.proofFinding(bed); text != "" {
			findings.Conclude(text)
		}
	}
	if text := s.ClaimedOptima(s.All, s.exact); text != "" {
		findings.Conclude(text)
	}
	s.addProven(findings)
	s.addSpeedUps(findings)
	findings.Records(s.All, s.Algorithms, true)
	s.addOverview(findings)
	s.addARPD(r.Section("Schedules"))
	s.addEvidence()
}

func (s *study) addProven(section *compose.Section) {
	t := compose.NewTable("proven", "Instances solved to optimality within the budget")
	s.eachSize(t, func(row sample.Sample) []compose.Entry {
		entries := []compose.Entry{compose.Whole("instances", "instances", len(row.Cases)).AsResult()}
		for _, name := range s.exact {
			entry := compose.Whole(name, name+"_solved", len(row.SolvedBy(name).Cases)).AsResult()
			if len(row.RanBy(name).Cases) == 0 {
				entry = entry.Absent()
			}
			entries = append(entries, entry)
		}
		return entries
	})
	t.Brief = true
	section.Table(t, s.All, s.exact...)
}

// addSpeedUps races programs against programs, and in-process methods against their like.
func (s *study) addSpeedUps(section *compose.Section) {
	t := compose.NewTable("speed-up", "How many times as fast the leader is as the best of its like",
		"A program is compared only with programs, whose times all include start-up, and a method that runs inside agvshop only with its like.",
		"The leader of each kind solved the most instances. Its peer on an instance is the fastest of the others there.",
		"A run that did not solve the instance counts with the time that it used, and ≥ marks a ratio that is then only a lower bound.",
		"An instance that the leader did not solve has the ratio 0, and a size where most are such has none. Failed runs are left out.")
	for _, names := range s.byKind(s.exact) {
		if len(names) < 2 {
			continue
		}
		slices.SortStableFunc(names, func(a, b string) int {
			return cmp.Or(cmp.Compare(len(s.All.SolvedBy(b).Cases), len(s.All.SolvedBy(a).Cases)), cmp.Compare(s.All.MedianTime(a).Value, s.All.MedianTime(b).Value))
		})
		var ratios []string
		for _, size := range s.All.For(names[0]).By(sample.N) {
			if row, ratio := speedUp(size, names[0], names[1:]); row != nil {
				t.Row(row...)
				ratios = append(ratios, fmt.Sprintf("%s at n = %d", ratio, size.Key))
			}
		}
		if s.Spec(names[0]).Process && ratios != nil {
			section.Conclude(fmt.Sprintf("Process against process, the median ratio of the fastest other program's time to that of %s is %s.", names[0], shortList(ratios)))
		}
	}
	section.Table(t, s.All, s.exact...)
}

// speedUp returns the row of a leader against its peers, and its median ratio in words.
func speedUp(size sample.Group[int64], leader string, peers []string) ([]compose.Entry, string) {
	used := measures(peers, func(name string) sample.Measure {
		return size.Of(name, func(_ *sample.Case, run *runs.Run) (float64, bool) {
			return sample.Seconds(run), run.Status != solver.Failed
		})
	})
	speed := size.Of(leader, func(_ *sample.Case, run *runs.Run) (float64, bool) {
		if run.Solved() {
			return 1 / sample.Seconds(run), true
		}
		return 0, run.Status != solver.Failed
	})
	proof := sample.Least(measures(peers, size.ProofTime)...)
	// Where no peer has a proof, each would have needed more than it used.
	peerTime := func(c *sample.Case) (float64, bool) {
		if seconds, solved := proof(c); solved {
			return seconds, true
		}
		return sample.Least(used...)(c)
	}
	ratios := sample.Combine(peerTime, speed, func(seconds, speed float64) float64 { return seconds * speed })
	ratio := size.Median(ratios)
	if ratio.N == 0 {
		return nil, ""
	}
	ifNeverSolved := size.Median(func(c *sample.Case) (float64, bool) {
		value, known := ratios(c)
		if _, solved := proof(c); !solved {
			value *= 1e100
		}
		return value, known
	})
	entry, peerEntry := compose.Ratio("median ratio", "ratio", ratio), compose.Time("best peer", "peer_seconds", size.Median(peerTime))
	words, lowerBound := entry.Text, ifNeverSolved.Value > ratio.Value
	if ratio.Value == 0 {
		words, entry = "unknown", entry.Absent()
	} else if lowerBound {
		words, entry.Text, entry.Aside, peerEntry.Text, peerEntry.Aside = "at least "+words, "≥ "+entry.Text, "", "≥ "+peerEntry.Text, ""
	}
	return []compose.Entry{
		compose.Text("leader", "leader", leader).AsResult(), compose.Whole("n", "n", size.Key), compose.Size(ratio),
		compose.Whole("solved by a peer", "solved_by_a_peer", len(size.Having(ratios, proof).Cases)).AsResult(),
		compose.Time("leader", "leader_seconds", size.MedianTime(leader)).Under("median time"), peerEntry.Under("median time"), entry,
		compose.Text("", "ratio_is_lower_bound", fmt.Sprint(lowerBound)), compose.Text("", "peers", phrase.List(peers)),
	}, words
}
