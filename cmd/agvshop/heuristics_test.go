package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var fencedBlock = regexp.MustCompile("(?s)```(\\w+)\n(.*?)```")

// followHeuristicsPage runs the commands of docs/heuristics.md after a prelude,
// and returns their output and their folder.
func followHeuristicsPage(t *testing.T, prelude string) (printed, folder string) {
	t.Helper()
	for _, program := range []string{"sh", "python3"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skip(err)
		}
	}
	read := func(path string) string {
		text, err := os.ReadFile(filepath.Join("..", "..", "docs", path))
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	// A version manager's wrapper takes far longer to start than Python does.
	const directPython = `PATH="$(dirname "$(command -v agvshop)"):$(python3 -c 'import os, sys; print(os.path.dirname(sys.executable))'):$PATH"`
	script, quoted := directPython+"\n"+prelude+"\n", map[string]string{"toml": "examples/mine.toml", "latex": "examples/article.tex"}
	for _, block := range fencedBlock.FindAllStringSubmatch(read("heuristics.md"), -1) {
		if language, text := block[1], block[2]; language == "sh" {
			script += text
		} else if text != read(quoted[language]) {
			t.Errorf("the page no longer quotes %s", quoted[language])
		}
	}
	shell := exec.CommandContext(t.Context(), "sh", "-ec", script)
	shell.Dir = t.TempDir()
	if err := os.CopyFS(filepath.Join(shell.Dir, "docs", "examples"), os.DirFS(filepath.Join("..", "..", "docs", "examples"))); err != nil {
		t.Fatal(err)
	}
	output, err := shell.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return string(output), filepath.Join(shell.Dir, "my-study")
}

func TestTheHeuristicsPage(t *testing.T) {
	t.Parallel()
	printed, folder := followHeuristicsPage(t, "pdflatex() { :; } # the system test runs it")
	for _, want := range []string{"IG has the least mean error", "the best known makespan for", "The makespans that moved most"} {
		if !strings.Contains(strings.Join(strings.Fields(printed), " "), want) {
			t.Errorf("%q is missing from\n%s", want, printed)
		}
	}
	for pattern, names := range map[string]string{
		"results/mine/*.csv":     "arpd references repeats traces pairs-error ranks runs sequences",
		"results/mine/tex/*.tex": "arpd",
		"plots/mine/*.pdf":       "error pareto box convergence critical-difference",
	} {
		for name := range strings.FieldsSeq(names) {
			if _, err := os.Stat(filepath.Join(folder, strings.Replace(pattern, "*", name, 1))); err != nil {
				t.Error(err)
			}
		}
	}
}
