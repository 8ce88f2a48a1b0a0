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

func TestThePapersClaimsCanHoldAndFail(t *testing.T) {
	p := load(t, "paper", planfile.Overrides{})
	statements := []string{"near optimal", "FCFS", "grows with tv", "falls with n", "half the time", "about 90%", "A solves more than A1", "A2 solves more than A3", "A solves more than A2", "A1 solves more than A3"}
	for verdict, set := range map[string]*runs.Set{
		"holds": invent(p,
			of("fuzzy", above(func(i *plan.Instance) int64 { return int64(i.Replicate%2) * 10 * i.TV / int64(i.Parts) })),
			of("FCFS", above(func(i *plan.Instance) int64 { return 150 + int64(i.Replicate) })),
			of("A", solvesUnless(15)), of("A2", solvesUnless(5)), of("A1", solvesUnless(3)), of("A3", solvesUnless(2))),
		"fails": invent(p,
			of("fuzzy", above(func(i *plan.Instance) int64 { return 200 + int64(i.Parts) - i.TV*int64(1+i.Replicate%3) })),
			of("A", solvesUnless(2)), of("A2", solvesUnless(4)), of("A1", solvesUnless(6)), of("A3", solve)),
		"no runs": invent(p, omit),
	} {
		want := map[string]string{}
		for _, statement := range statements {
			want[statement] = verdict
		}
		wantVerdicts(t, set, "claims", want)
	}
	tiny := invent(load(t, "paper", planfile.Overrides{Instances: 1}), of("A", solve))
	wantVerdicts(t, tiny, "claims", map[string]string{"near optimal": "inconclusive", "half the time": "inconclusive", "A solves more than A2": "inconclusive"})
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
