// Package paper lays out the replication of Cheng and Kise's Section 6, and
// holds the figures that they printed.
package paper

import (
	"fmt"
	"slices"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/gen"
	"agvshop/internal/output/phrase"
)

// Citation names the paper.
const Citation = "J. Cheng and H. Kise, “Scheduling for an automated three-machine flowshop manufacturing system”"

// Shops returns the instances that are drawn as the paper's are.
func Shops(all sample.Sample) sample.Sample {
	return all.Where(func(c *sample.Case) bool {
		return c.Family == gen.Uniform && c.Cells == cells && (c.Range == gen.Range{} || c.Range == gen.PaperRange())
	})
}

// Layout fills in the report.
func Layout(r *compose.Report) {
	r.Title = "Does the paper hold?"
	r.Lead = "A replication of " + Citation + ". It does not list its instances, so we draw our own in the same way: " +
		"three cells, and times uniform from 1 to 99. Both sides are samples, so the test is agreement within sampling error, and not equal digits."
	shops, tally := Shops(r.All), &Tally{}
	claims := r.Section("The paper's claims")

	heuristics, f := r.Section("Fuzzy scheduling"), NewFuzzy(r.All, "A", tally)
	heuristics.Say("The relative error of a schedule is 100 × (makespan − optimum) / optimum. R_FS is its mean for fuzzy scheduling, the best of three weight schemes, " +
		"and R_FC for first come, first served (FCFS). The vehicle needs tv for a lap, and Pmean = 50 is the mean processing time.")
	f.Add(heuristics)

	searches, small := r.Section("Branch and bound"), table4.instancesOf(shops)
	searches.Say("A is the paper's algorithm. A1 lacks its fuzzy search, A2 its fuzzy start, and A3 both. The paper gave each run 5 minutes of CPU. " +
		"We take the bound of Eq. 24 over u ≤ v, where the paper prints u < v. The paper does not say how A1 and A3 order tied children; we take the lowest part number. " +
		"The plan “readings” measures what each choice costs.")
	variants := append(slices.Clone(table4.algorithms), exact)
	table4.add(searches, shops, tally)
	searches.Figure("solve-rate", "Table 4 as a plot: solve rate against the number of parts, at tv = 15. A point pools two values of n; bars are 95% intervals.",
		variantsPlot(shops), small, variants...)
	pairs, helps := compareVariants(small)
	paired := compose.SolvedPairs("variants", "The variants in pairs, on the instances of Table 4", pairs)
	paired.Detail = true
	searches.Table(paired, small, table4.algorithms...)
	table5.add(searches, shops, tally)
	searches.Figure("solve-rate-large", "Tables 4 and 5 as a plot: A's solve rate up to 400 parts, at tv = 15. A point pools two values of n.",
		largePlot(shops), shops.TV(usualTV), "A", exact)

	budgets := r.Section("How much does the machine matter?")
	budgets.Say("The paper's workstation, of 35 MFLOPS, was some hundreds of times slower than a present core, so its 5 minutes are about one second here. " +
		"A faster machine is a larger budget: where a curve is flat, it changes nothing.")
	addBudgets(budgets, shops)

	extras := r.Section("Beyond the paper")
	extras.Say("These tables have no counterpart in the paper. The algorithm exact is our own solver; Tables 1 to 5 do not use it.")
	f.addSchemes(extras, shops)
	f.addTable2OverAll(extras)
	addOpenInstances(extras, shops)

	claims.Claims("claims", "The paper's claims", slices.Concat(f.Claims(), []compose.Finding{solvesNinety(shops)}, helps),
		shops, append(f.Algorithms(), table4.algorithms[1:]...))
	claims.Conclude(tally.Summary())
	placed := len(f.byTV.Cases) - len(f.byTV.TV(usualTV).Cases) + len(small.Cases) + len(table5.instancesOf(shops).Cases)
	if outside := len(r.All.Cases) - placed; outside > 0 {
		claims.Say(fmt.Sprintf("None of the paper's tables has a place for %s of this plan. With report = \"study\" in the plan, the report covers them all.",
			phrase.Count(outside, "instance")))
	}
}
