package planfile

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"agvshop/gen"
	"agvshop/internal/algorithm"
)

func TestAFixedBudgetOutlastsTheFlags(t *testing.T) {
	p := mustLoad(t, "tv = 1\ninstances = 1\nalgorithms = 'A'\n[[grid]]\nn = 8\nnodes = '100/n'\nfixed_budget = true\n[[grid]]\nn = 9\nnodes = 5",
		Overrides{Budget: algorithm.Limit{Time: time.Millisecond, TimeScale: algorithm.Scale{N: 1, M: 1}}})
	if got := []algorithm.Limit{p.Tasks[0].Budget, p.Tasks[1].Budget}; !slices.Equal(got, []algorithm.Limit{{Nodes: 12}, {Time: 27 * time.Millisecond}}) {
		t.Errorf("got %v", got)
	}
}

// The oracle is the set of each grid's own tasks.
func TestOverlappingGridsGiveEachTaskOnce(t *testing.T) {
	tasksOf := func(t *rapid.T, text string) (lines []string) {
		p, err := Source{Text: "name = 'x'\n" + text}.Read(Overrides{})
		if err != nil {
			t.Fatal(err)
		}
		for task := range p.EachTask() {
			lines = append(lines, fmt.Sprint(task.Instance, task.Algorithm.Name, task.Repeat, task.Seed()))
		}
		return slices.Sorted(slices.Values(lines))
	}
	some := func(t *rapid.T, items ...string) string {
		return "[" + strings.Join(rapid.SliceOfNDistinct(rapid.SampledFrom(items), 1, len(items), rapid.ID).Draw(t, "items"), ",") + "]"
	}
	rapid.Check(t, func(t *rapid.T) {
		var whole string
		union := map[string]bool{}
		for range rapid.IntRange(2, 4).Draw(t, "grids") {
			grid := fmt.Sprintf("[[grid]]\nfamily = ['uniform', %s\nn = %s\ntv = %s\nreplicates = %s\nalgorithms = %s\nrepeats = %d\ntimes = [1, %d]\n",
				some(t, "'correlated'", "'taillard'")[1:], some(t, "4", "5"), some(t, "0", "9"), some(t, "1", "2", "4"), some(t, "'IG'", "'A'"),
				rapid.IntRange(1, 3).Draw(t, "repeats"), rapid.IntRange(98, 99).Draw(t, "times"))
			for _, line := range tasksOf(t, grid) {
				union[line] = true
			}
			whole += grid
		}
		if got := tasksOf(t, whole); !slices.Equal(got, slices.Sorted(maps.Keys(union))) {
			t.Fatalf("%d tasks, want %d", len(got), len(union))
		}
	})
}

func TestADefinedNameWinsAndIdleKeysAreNamed(t *testing.T) {
	p := mustLoad(t, "n\u00a0=\u00a05 # it's\u00a0five\ntv = [1,\u202f2]\nname = 'a b'\nrepeats = 2\nalgorithms = 'Palmer'\n[algorithm.palmer]\nbase = 'A3'\n[algorithm.spare]\nbase = 'A'", Overrides{})
	if warnings := strings.Join(p.Warnings, "\n"); p.Algorithms[0].Base != "A3" || !strings.Contains(warnings, "not run: spare") || !strings.Contains(warnings, "despite repeats") {
		t.Errorf("%s; %s", p.Algorithms[0].Base, warnings)
	}
}

func TestBestKnownMakespans(t *testing.T) {
	folder := t.TempDir()
	times, _ := gen.Spec{Family: gen.Taillard, Replicate: 2}.Times()
	const caption = "number of jobs, number of machines\n1 1\nprocessing times :\n"
	write := func(name, text string) {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	write("copy.csv", "A,B,C,D,E\n"+strings.NewReplacer("] [", "\n", " ", ",", "[", "", "]", "").Replace(fmt.Sprint(times)))
	write("halves.csv", "part,Saw,Mill\na,1.5,2\nb,3,1\n")
	write("two.txt", caption+"5\n"+caption+"7\n")
	for table, want := range map[string]string{
		"file,best_known\nhalves.csv,6.5\nother.csv,1\n":                           "[1359 65 0 0 0 0 0 0]",
		"Halves;6,5\r\ncopy;1400\r\n":                                              "[1359 65 0 0 0 0 0 0]",
		"file,instance,tv,best_known\ntwo.txt,2.0,15.0,40\ntwo,1,,5\ncopy,,0,1350": "[1350 0 5 0 0 0 0 40]",
		"file,best_known\ntwo.txt,9":                                               `best.csv, line 2: "two.txt" could be any of 2 instances`,
		"file,best_known\nhalves,6.25":                                             `line 2: "6.25" cannot be a makespan of halves.csv`,
		"file,best_known\nhalves,2":                                                "line 2: no schedule of halves.csv",
		"file,best_known\nhalves,7\nhalves,8":                                      "line 3: halves.csv, instance 1, tv=0 already has another",
		"shop,length\nhalves,7":                                                    "line 1: the first line must name the columns",
	} {
		write("best.csv", table)
		write("plan.toml", "files = ['copy.csv', 'halves.csv', 'two.txt']\ntv = [0, 15]\nalgorithms = 'FCFS'\nbest_known = 'best.csv'")
		p, err := Load(filepath.Join(folder, "plan.toml"), Overrides{})
		var best []int64
		for i := 0; err == nil && i < len(p.Tasks); i++ {
			best = append(best, p.Tasks[i].Instance.BestKnown)
		}
		if got := fmt.Sprint(best, err); !strings.Contains(got, want) {
			t.Errorf("%q: %s, want %s", table, got, want)
		}
	}
}
