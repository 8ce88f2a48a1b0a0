package paper

import (
	"slices"
	"strings"

	"agvshop/experiments/internal/report/compose"
	"agvshop/experiments/internal/report/sample"
	"agvshop/experiments/internal/report/stats"
)

// Schemes returns the names that a plan gives to the paper's three weight
// schemes, each alone.
func Schemes() []string { return []string{"fuzzy:arithmetic", "fuzzy:equal", "fuzzy:inverse"} }

// addSchemes compares the weight schemes on the classes of Tables 1 and 2.
func (f Fuzzy) addSchemes(section *compose.Section, shops sample.Sample) {
	table := compose.NewTable("schemes", "Mean relative error (%) of each weight scheme alone",
		"Over the instances that "+f.solver+" solved. Fuzzy scheduling is the best of the three.")
	table.Linked = true
	used := map[*sample.Case]bool{}
	for _, class := range f.classes() {
		if len(class.Planned(Schemes()...)) == 0 {
			continue
		}
		for _, c := range class.Cases {
			used[c] = true
		}
		solved := class.SolvedBy(f.solver)
		errors := []stats.Estimate{solved.MeanError(fuzzy)}
		var entries []compose.Entry
		for _, name := range Schemes() {
			scheme := strings.TrimPrefix(name, "fuzzy:")
			errors = append(errors, solved.MeanError(name))
			entries = append(entries, compose.Mean(scheme, scheme, errors[len(errors)-1], 2))
		}
		table.Row(slices.Concat(
			[]compose.Entry{compose.Whole("n", "n", class.Cases[0].Parts), compose.Whole("tv", "tv", class.Cases[0].TV), compose.Size(errors...)},
			entries, []compose.Entry{compose.Mean("best of three", "best_of_three", errors[0], 2)})...)
	}
	section.Table(table, shops.Where(func(c *sample.Case) bool { return used[c] }), append(Schemes(), fuzzy, f.solver)...)
}

// addTable2OverAll shows what leaving out the unsolved instances does to Table 2.
func (f Fuzzy) addTable2OverAll(section *compose.Section) {
	table := compose.NewTable("table2-all", "Mean relative error (%) over the instances that A solved, and over all, tv = 15",
		"The paper's Table 2 leaves out what A did not solve. Here an instance is left out only if no algorithm proved its optimum.")
	table.Linked = true
	for _, class := range f.byN.For(exact).By(sample.N) {
		entries := []compose.Entry{compose.Whole("n", "n", class.Key)}
		for _, part := range []struct {
			heading, key string
			sample.Sample
		}{{"solved by A", "_solved", class.SolvedBy(f.solver)}, {"all", "_all", class.Where((*sample.Case).Proven)}} {
			fs, fc := part.MeanError(fuzzy), part.MeanError(fcfs)
			entries = append(entries, compose.Size(fs, fc).Under(part.heading),
				compose.Mean("R_FS", "r_fs"+part.key, fs, 2).Under(part.heading), compose.Mean("R_FC", "r_fc"+part.key, fc, 1).Under(part.heading))
		}
		table.Row(entries...)
	}
	section.Table(table, f.byN, append(f.Algorithms(), exact)...)
}

// addOpenInstances says what exact makes of the instances that A leaves open.
func addOpenInstances(section *compose.Section, shops sample.Sample, tables []rates) {
	table := compose.NewTable("exact", "The instances that A leaves open",
		"A's schedule may be optimal though A could not prove it.")
	table.Linked = true
	for _, t := range tables {
		all := t.all.For(exact).For("A")
		if len(all.Cases) == 0 {
			continue
		}
		open := all.Where(func(c *sample.Case) bool { run := all.Run("A", c); return run != nil && !run.Solved() })
		unproven := open.Where(func(c *sample.Case) bool { optimal, known := all.Optimal("A")(c); return known && optimal > 0 })
		table.Row(compose.Text("instances of", "table", t.number), compose.Whole("instances", "instances", len(all.Cases)),
			compose.Whole("solved by exact", "exact_solved", all.Outcomes(exact).Solved).AsResult(),
			compose.Whole("instances", "open", len(open.Cases)).AsResult().Under("left open by A"),
			compose.Whole("solved by exact", "open_exact_solved", open.Outcomes(exact).Solved).AsResult().Under("left open by A"),
			compose.Whole("A's schedule optimal", "open_a_optimal", len(unproven.Cases)).AsResult().Under("left open by A"))
	}
	section.Table(table, shops.TV(usualTV), "A", exact)
}
