package report

import (
	"strings"
	"testing"

	"agvshop/experiments/internal/journal"
	"agvshop/experiments/internal/plan"
	"agvshop/experiments/internal/planfile"
	"agvshop/experiments/internal/runs"
)

// wantVerdicts checks the verdict on each statement that holds some words.
func wantVerdicts(t *testing.T, set *runs.Set, table string, verdicts map[string]string) {
	t.Helper()
	rows := records(t, layOut(set), table)
	for words, want := range verdicts {
		found := false
		for _, row := range rows {
			if strings.Contains(row["claim"], words) {
				if found = true; row["verdict"] != want {
					t.Errorf("want %q for %v", want, row)
				}
			}
		}
		if !found {
			t.Errorf("no statement has the words %q", words)
		}
	}
}

// above sets a makespan that much above the optimum.
func above(excess func(*plan.Instance) int64) ending {
	return func(task plan.Task, r *journal.Record) { r.Makespan = optimum + excess(task.Instance) }
}

// solvesUnless leaves unsolved the replicates that a period divides.
func solvesUnless(period int) ending {
	return func(task plan.Task, r *journal.Record) {
		if solve(task, r); task.Instance.Replicate%period == 0 {
			timeOut(task, r)
		}
	}
}

func TestOnlyFreshInstancesConfirmAScheme(t *testing.T) {
	const sweep = `
name = "weights"
report = "weights"
n = [10]
tv = [15]
algorithms = ["exact", "fuzzy:arithmetic", "fuzzy:equal", "fuzzy:inverse", "fuzzy:1,0,1", "fuzzy:0,1,1"]
[[grid]]
name = "sweep"
[[grid]]
name = "confirm"
algorithms = ["exact", "fuzzy:arithmetic", "fuzzy:equal", "fuzzy:inverse", "fuzzy:1,0,1"]
`
	fresh := load(t, sweep+"replicates = { from = 31, to = 90 }", planfile.Overrides{})
	perfect := above(func(*plan.Instance) int64 { return 0 })
	lucky := above(func(i *plan.Instance) int64 { return 50 * int64(min(1, i.Replicate/31)) })
	const candidate = "weights 1,0,1 beat"
	wantVerdicts(t, invent(fresh, of("fuzzy:1,0,1", perfect)), "findings", map[string]string{candidate: "holds"})
	wantVerdicts(t, invent(fresh, of("fuzzy:1,0,1", lucky)), "findings", map[string]string{candidate: "fails"})
	wantVerdicts(t, invent(fresh, of("fuzzy:0,1,1", perfect)), "findings", map[string]string{candidate: "inconclusive", "best, 0,1,1": "no runs"})
	wantVerdicts(t, invent(load(t, sweep, planfile.Overrides{}), of("fuzzy:1,0,1", perfect)), "findings", map[string]string{"best, 1,0,1": "no runs"})
}

func TestReadings(t *testing.T) {
	set := invent(load(t, "readings", planfile.Overrides{Instances: 15}), of("A", solve), of("A-tied", solve), of("A2", solve),
		of("A-printed", timeOut), of("A2-tied", solvesUnless(2)), of("A3-johnson", solvesUnless(2)))
	wantVerdicts(t, set, "findings", map[string]string{
		"as printed": "holds", "moves A's": "holds", "moves A2's": "fails", "Johnson's order changes A3's": "holds", "highest part changes A1's": "inconclusive",
	})
}

func TestEachDivisorIsTestedAgainstThePaper(t *testing.T) {
	// Divided by their own makespans, these errors of FCFS scatter round the paper's.
	printed := map[int]float64{10: 16.7, 20: 12.1, 30: 10.8, 40: 8.3, 50: 7.9, 100: 5.4}
	set := invent(load(t, "readings", planfile.Overrides{Instances: 10}), of("FCFS", above(func(i *plan.Instance) int64 {
		return int64(optimum*printed[i.Parts]/(100-printed[i.Parts])) + int64(i.Replicate%2*20-10)
	})))
	wantVerdicts(t, set, "findings", map[string]string{"by the optimum": "holds", "own makespan": "inconclusive"})
	// The makespans at n = 10 are 1190 and 1210.
	if row := records(t, layOut(set), "divisor")[1]; row["by_optimum"] != "20" || row["by_makespan"] != "16.6609" || row["paper"] != "16.7" {
		t.Error(row)
	}
}

func TestACrossoverOfWeightsIsNoVictory(t *testing.T) {
	p := load(t, `
name = "weights"
report = "weights"
n = [10, 100]
tv = [15]
algorithms = ["exact", "fuzzy:arithmetic", "fuzzy:equal", "fuzzy:inverse"]
[[grid]]
name = "schemes"`, planfile.Overrides{})
	off := func(name string, small, large int64) ending {
		return of(name, above(func(i *plan.Instance) int64 {
			return map[int]int64{10: small, 100: large}[i.Parts] * int64(1+i.Replicate%2)
		}))
	}
	arithmetic, inverse := off("fuzzy:arithmetic", 10, 2), off("fuzzy:inverse", 90, 9)
	const crossover, best = "Which of arithmetic and equal", "arithmetic is the best"
	wantVerdicts(t, invent(p, arithmetic, off("fuzzy:equal", 50, 1), inverse), "findings", map[string]string{crossover: "holds", best: "fails"})
	wantVerdicts(t, invent(p, arithmetic, off("fuzzy:equal", 50, 5), inverse), "findings", map[string]string{crossover: "fails", best: "holds"})
	wantVerdicts(t, invent(p, arithmetic, off("fuzzy:equal", 50, 2), inverse), "findings", map[string]string{crossover: "inconclusive", best: "inconclusive"})
}
