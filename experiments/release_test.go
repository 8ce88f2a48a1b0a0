package experiments_test

import (
	"encoding/csv"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"agvshop/experiments"
	"agvshop/solver"
)

// The folder was written by commit 7b1e74b, and is never edited.
const released = "testdata/release-7b1e74b"

func releasedStudy(t *testing.T) (study experiments.Study, rows [][]string) {
	t.Helper()
	out := t.TempDir()
	check(t, os.CopyFS(out, os.DirFS(released)))
	rows, err := csv.NewReader(strings.NewReader(read(t, out, "results/study/runs.csv"))).ReadAll()
	check(t, err)
	return experiments.Study{Plan: filepath.Join(out, "study.toml"), Out: out}, rows[1:]
}

// asSavedAgain writes rows as a German spreadsheet does.
func asSavedAgain(text string) string {
	rows, _ := csv.NewReader(strings.NewReader(text)).ReadAll()
	saved := strings.Builder{}
	w := csv.NewWriter(&saved)
	w.Comma, w.UseCRLF = ';', true
	for _, row := range rows[1:] {
		for _, place := range []int{8, 9, 11, 12} {
			row[place] = strings.Replace(row[place], ".", ",", 1)
		}
		row[14] = "FALSCH"
	}
	_ = w.WriteAll(rows)
	return "\ufeff" + saved.String()
}

func TestAReleasedStudyOpensWhole(t *testing.T) {
	for name, keepJournal := range map[string]bool{"journal": true, "runs.csv": false, "runs.csv with semicolons": false} {
		study, rows := releasedStudy(t)
		if !keepJournal {
			check(t, os.RemoveAll(filepath.Join(study.Out, "results/study/journal")))
		}
		if strings.HasSuffix(name, "semicolons") {
			write(t, study.Out, "results/study/runs.csv", asSavedAgain(read(t, study.Out, "results/study/runs.csv")))
		}
		var messages strings.Builder
		study.Messages = &messages
		runs, err := study.Runs()
		if err != nil || len(runs) != len(rows) || messages.Len() > 0 {
			t.Fatalf("%s: %d of %d runs; %v %s", name, len(runs), len(rows), err, &messages)
		}
		endings := map[string]solver.Ending{"liar": solver.Refuted, "broken": solver.Crashed, "silent": solver.OutOfTime, "exact": solver.Finished}
		for i, run := range runs {
			makespan, _ := strconv.ParseFloat(rows[i][8], 64)
			seconds, _ := strconv.ParseFloat(rows[i][11], 64)
			if run.Instance.Decimals == 1 {
				makespan *= 10
			}
			if run.Algorithm == "silent" {
				makespan = 0 // the release showed FCFS's in its place
			}
			got := []string{run.Algorithm, string(run.Status), strconv.FormatInt(run.Nodes, 10)}
			if !slices.Equal(got, []string{rows[i][6], rows[i][7], rows[i][10]}) || float64(run.Makespan) != makespan ||
				run.Time.Microseconds() != int64(seconds*1e6+0.5) || (len(run.Improvements) == 0) != (makespan == 0) {
				t.Errorf("%s: %+v, want %q", name, run, rows[i])
			}
			if want, known := endings[run.Algorithm]; known && run.Ending != want {
				t.Errorf("%s: %s ended as %s, want %s", name, run.Algorithm, run.Ending, want)
			}
		}
		if err := study.Report(); err == nil || !strings.HasPrefix(err.Error(), "4 of 30 runs failed") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAGapInRunsCSVIsNoZero(t *testing.T) {
	study, rows := releasedStudy(t)
	check(t, os.RemoveAll(filepath.Join(study.Out, "results/study/journal")))
	write(t, study.Out, "results/study/runs.csv", strings.Replace(read(t, study.Out, "results/study/runs.csv"), rows[0][11], "", 1))
	if _, err := study.Runs(); err == nil || !strings.Contains(err.Error(), "runs.csv, line 2: the column cpu_seconds is empty") {
		t.Errorf("got %v", err)
	}
}

func TestAReleasedJournalIsReused(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("its programs need a shell")
	}
	study, _ := releasedStudy(t)
	var said strings.Builder
	study.Results, study.Messages = &said, &said
	check(t, study.Run(t.Context(), experiments.Options{DryRun: true}))
	// Left to do are the two crashes, and the six runs of exact, whose revision has risen.
	if want := "study: 30 runs, 22 recorded, 8 to do."; !strings.HasPrefix(said.String(), want) {
		t.Errorf("got %q, want %q", &said, want)
	}
}
