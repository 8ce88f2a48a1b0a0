//go:build linux

package program

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"agvshop/solver"
)

// solveBy runs a shell script on a shop whose order 2, 1 takes 7 and 1, 2 takes 11.
func solveBy(t *testing.T, folder, script string, budget time.Duration) (solver.Result, string, error) {
	t.Helper()
	shop, err := solver.NewShop([][]int64{{5, 1}, {1, 5}}, solver.EqualLegs(0, 2))
	if err != nil {
		t.Fatal(err)
	}
	p, err := New(Settings{Command: []string{"sh", "-c", script}, Folder: folder})
	if err != nil {
		t.Fatal(err)
	}
	result, err := p.Solve(t.Context(), solver.Run{Shop: shop, Budget: solver.Budget{Time: budget}})
	return result, "", err
}

func TestTheProtocol(t *testing.T) {
	folder := t.TempDir()
	for answer, want := range map[string]solver.Result{
		`{"sequence": [2, 1], "optimal": true, "makespan": 1}`: {Status: solver.Optimal, Makespan: 7},
		`{"sequence": [1, 2]}`:                                 {Status: solver.Feasible, Makespan: 11},
	} {
		got, _, err := solveBy(t, folder, "cat >asked; echo '"+answer+"'", time.Minute)
		if err != nil || got.Status != want.Status || got.Makespan != want.Makespan {
			t.Errorf("%s: %+v, %v", answer, got, err)
		}
	}
	asked, _ := os.ReadFile(filepath.Join(folder, "asked"))
	if want := `{"legs":[0,0,0,0],"times":[[5,1],[1,5]],"budget_seconds":60,"seed":0}` + "\n"; string(asked) != want {
		t.Errorf("asked %s, want %s", asked, want)
	}
}

func TestFailuresHaveTheirReason(t *testing.T) {
	for script, want := range map[string]string{
		`seq 100000 >&2; exit 3`:                 "exit status 3; its standard error ends: ",
		`echo first >&2; echo last >&2; kill $$`: "signal: terminated; its standard error ends: first\nlast",
		`echo '{"sequence": [2, 1]}'; exit 1`:    "exit status 1",
		`true`:                                   "printed no answer",
		`echo hello`:                             `but starts "hello"`,
		`echo '{"sequence": [2, 1]} more'`:       "not one JSON object",
		`echo '{"sequence": [1.5, 1]}'`:          "item 1 is 1.5",
		`echo '{"sequence": [2, "1"]}'`:          `item 2 is "1"`,
		`echo '{"sequence": [2.0, 2e0]}'`:        "names part 2 twice",
		`echo '{"sequence": [1, 1]}'`:            "names part 1 twice",
		`echo '{"sequence": [0, 1]}'`:            "names part 0, but the parts are 1 to 2",
		`yes`:                                    "bytes to standard output",
		`yes >&2`:                                "bytes to standard error",
	} {
		_, _, err := solveBy(t, t.TempDir(), script, time.Minute)
		if err == nil || !strings.Contains(err.Error(), want) || len(err.Error()) > 1000 {
			t.Errorf("%s: %v, want %q", script, err, want)
		}
	}
}

func TestLimitsStopTheWholeGroup(t *testing.T) {
	const spin = "while :; do :; done"
	for name, c := range map[string]struct {
		script, note string
		budget       time.Duration
		status       solver.Status
		leastCPU     time.Duration
	}{
		"a hang":                    {"sleep 600 & echo $! >child; wait", "of wall time", time.Millisecond, solver.Timeout, 0},
		"a busy child":              {"(" + spin + ") & echo $! >child; wait", "CPU budget", 200 * time.Millisecond, solver.Timeout, 200 * time.Millisecond},
		"a child in its own group":  {"setsid sh -c '" + spin + "' & echo $! >child; wait", "CPU budget", 200 * time.Millisecond, solver.Timeout, 200 * time.Millisecond},
		"a child left after ending": {`sleep 600 & echo $! >child; echo '{"sequence": [1, 2]}'`, "", time.Minute, solver.Feasible, 0},
	} {
		t.Run(name, func(t *testing.T) {
			folder := t.TempDir()
			got, note, err := solveBy(t, folder, c.script, c.budget)
			if err != nil || got.Status != c.status || got.Time < c.leastCPU {
				t.Errorf("%+v, %q, %v", got, note, err)
			}
			text, _ := os.ReadFile(filepath.Join(folder, "child"))
			child, err := strconv.Atoi(strings.TrimSpace(string(text)))
			if err != nil {
				t.Fatal(err)
			}
			// A dead process has no command line, even before it is reaped.
			if line, _ := os.ReadFile("/proc/" + strconv.Itoa(child) + "/cmdline"); len(line) > 0 {
				t.Errorf("the child still runs: %q", line)
			}
		})
	}
}
