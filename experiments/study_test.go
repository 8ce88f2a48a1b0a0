package experiments_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"

	"agvshop/experiments"
	"agvshop/gen"
	"agvshop/solver"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t testing.TB, folder, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(folder, name))
	check(t, err)
	return string(text)
}

func write(t testing.TB, folder, name, text string) {
	t.Helper()
	check(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666))
}

// rotation starts the sequence at a part that the seed chooses.
type rotation struct {
	revision string
	calls    *atomic.Int64
}

func (r rotation) Describe() solver.Description {
	return solver.Description{Name: "rotation", Revision: r.revision, UsesSeed: true}
}

func (r rotation) Solve(_ context.Context, run solver.Run) (solver.Result, error) {
	r.calls.Add(1)
	fmt.Fprintln(run.Log, "seed", run.Seed)
	parts := run.Shop.FCFS()
	first := int(run.Seed) % len(parts)
	return solver.Result{Sequence: slices.Concat(parts[first:], parts[:first])}, nil
}

const rotationPlan = "name = 'own'\nn = 7\ntv = 15\ninstances = 2\nrepeats = 3\nnodes = 300\nalgorithms = ['rotation', 'IG', 'NEH']"

func TestRunsComeBackWithTheirSchedules(t *testing.T) {
	study := experiments.Study{PlanText: rotationPlan, Out: t.TempDir()}.With(rotation{"1", new(atomic.Int64)})
	check(t, study.Run(t.Context(), experiments.Options{}))
	runs, err := study.Runs()
	check(t, err)
	seeds := map[uint64]int{}
	for _, run := range runs {
		times, err := gen.Spec{Family: gen.Uniform, Parts: 7, Cells: 3, Seed: 1, Replicate: run.Instance.Replicate}.Times()
		check(t, err)
		shop, err := solver.NewShop(times, solver.EqualLegs(15, 3))
		check(t, err)
		if makespan, err := shop.Makespan(run.Sequence); err != nil || makespan != run.Makespan || run.Improvements[len(run.Improvements)-1].Makespan != makespan {
			t.Errorf("%+v: %v", run, err)
		}
		seeds[run.Seed]++
	}
	// NEH runs once and has no seed. The other two share each of the six seeds.
	if len(runs) != 14 || len(seeds) != 7 || seeds[0] != 2 || runs[0].Seed != 79221969 {
		t.Errorf("%d runs, with the seeds %v", len(runs), seeds)
	}
	if log := read(t, study.Out, "results/own/logs/rotation/uniform-n7-m3-tv15-instance1-repeat1.log"); log != fmt.Sprintln("seed", runs[0].Seed) {
		t.Errorf("the log is %q", log)
	}

	// The CSV files alone say as much as the journal, even without the Go code.
	check(t, os.RemoveAll(filepath.Join(study.Out, "results/own/journal")))
	fromFiles, err := experiments.Study{Plan: "own", Out: study.Out}.Runs()
	if difference := cmp.Diff(runs, fromFiles); err != nil || difference != "" {
		t.Errorf("%v %s", err, difference)
	}
}

func TestOnlyARevisionOrARequestRunsAnAlgorithmAgain(t *testing.T) {
	out, calls := t.TempDir(), new(atomic.Int64)
	for _, step := range []struct {
		revision, rerun string
		calls           int64
	}{{"1", "", 6}, {"1", "", 0}, {"2", "", 6}, {"2", "IG", 0}, {"2", "NEH;Rotation", 6}, {"2", "", 0}, {"1", "", 0}} {
		study := experiments.Study{PlanText: rotationPlan, Out: out}.With(rotation{step.revision, calls})
		if check(t, study.Run(t.Context(), experiments.Options{Rerun: step.rerun})); calls.Swap(0) != step.calls {
			t.Errorf("%+v: another number of calls", step)
		}
	}
}

func TestMistakesOfAGoProgramAreNamed(t *testing.T) {
	own := rotation{"1", new(atomic.Int64)}
	value := &experiments.Plan{Name: "value", Grids: []experiments.Grid{{N: []int{0}, TV: []int64{1}, Algorithms: []string{"A"}}}}
	for want, study := range map[string]experiments.Study{
		"exactly one plan":                  {Plan: "paper", PlanText: rotationPlan},
		"the plan: n must be at least 1":    {PlanValue: value},
		"line 1: the plan needs a name":     {PlanText: "n = 1"},
		`line 7: unknown algorithm "rotati`: {PlanText: rotationPlan},
		`"rotation" is a duplicate`:         experiments.Study{PlanText: rotationPlan}.With(own).With(own),
		"an algorithm is nil":               experiments.Study{PlanText: rotationPlan}.With(nil),
	} {
		study.Out = t.TempDir()
		if err := study.Run(t.Context(), experiments.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// The module is set up with the manual's own lines.
func TestTheExampleRunsOutsideTheCheckout(t *testing.T) {
	checkout, err := filepath.Abs("..")
	check(t, err)
	folder, source := t.TempDir(), read(t, checkout, "docs/examples/own-algorithm/main.go")
	write(t, folder, "main.go", source)
	var printed []byte
	for _, line := range regexp.MustCompile(`(?m)^go (mod|run) .*\S`).FindAllString(read(t, checkout, "docs/go.md"), -1) {
		words := strings.Fields(line)
		for i := range words {
			words[i] = strings.ReplaceAll(words[i], "PATH/TO/CHECKOUT", checkout)
		}
		command := exec.CommandContext(t.Context(), words[0], words[1:]...)
		command.Dir = folder
		if printed, err = command.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", line, err, printed)
		}
	}
	if !regexp.MustCompile(`(?s)swaps: mean makespan [\d.]+ over 90 runs.*exact: .* over 30 runs`).Match(printed) ||
		!strings.Contains(read(t, folder, "results/swaps/README.md"), "swaps") || strings.Count(source, "\n") > 70 {
		t.Errorf("it printed %s", printed)
	}
}
