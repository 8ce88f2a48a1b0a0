package compose

import (
	"fmt"

	"agvshop/experiments/internal/plan"
	"agvshop/experiments/internal/report/sample"
	"agvshop/gen"
	"agvshop/internal/output/phrase"
	"agvshop/solver"
)

// InstanceName names an instance, but for its size and tv.
func InstanceName(i *plan.Instance) string {
	switch {
	case i.Family == gen.Taillard:
		return fmt.Sprintf("ta%03d", i.Replicate)
	case i.File != nil && i.File.Index == 1:
		return i.File.Path
	}
	return fmt.Sprintf("%s %d", Origin(i), i.Replicate)
}

// References says what the errors on a sample are measured against, or is "" if nothing.
func References(on sample.Sample) string {
	var counts []string
	for basis, words := range [...]string{
		sample.Optimum: "the proven optimum", sample.BestKnown: "the best known makespan",
		sample.ClaimedOptimum: "an optimum that outside code claims and nothing here confirms", sample.StudyBest: "the study's best schedule",
	} {
		switch count := on.Against(sample.Basis(basis)); {
		case count == 0:
		case count < len(on.Cases):
			counts = append(counts, words+" for "+phrase.Count(count, "instance"))
		case sample.Basis(basis) == sample.Optimum:
			return "Errors are against the optimum, which is proven for every instance."
		default:
			counts = append(counts, words+" for every instance")
		}
	}
	if counts == nil {
		return ""
	}
	text := "Errors are against " + phrase.List(counts) + "."
	if on.Against(sample.ClaimedOptimum, sample.StudyBest) > 0 {
		text += " Where the reference comes from this study without a proof, the true errors may be larger."
	}
	return text
}

// ClaimedOptima says how the optima that outside code claimed have fared, or is "" if there are none.
func (r *Report) ClaimedOptima(on sample.Sample, names []string) string {
	var confirmed, open, refuted int
	for _, name := range names {
		for _, c := range on.Cases {
			for _, run := range on.Runs(name, c) {
				switch {
				case run.Ending == solver.Refuted:
					refuted++
				case !run.Solved() || r.Spec(name).BuiltIn:
				case c.Proven():
					confirmed++
				default:
					open++
				}
			}
		}
	}
	if confirmed+open+refuted == 0 {
		return ""
	}
	return fmt.Sprintf("What outside code calls optimal is a claim. Of %s, a built-in proof or bound confirms %s, a shorter schedule refutes %s, and %s unconfirmed.",
		phrase.Count(confirmed+open+refuted, "claim"), phrase.Thousands(confirmed), phrase.Thousands(refuted), remain(open))
}

func remain(count int) string {
	if count == 1 {
		return "1 remains"
	}
	return phrase.Thousands(count) + " remain"
}
