package main

import (
	"encoding/csv"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"agvshop": main})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata/script", Cmds: scriptCommands})
}

var scriptCommands = map[string]func(*testscript.TestScript, bool, []string){
	// exits CODE PROGRAM ARGUMENT...: runs a program, which must end with that code.
	"exits": func(ts *testscript.TestScript, _ bool, arguments []string) {
		code := 0
		if exit, err := new(exec.ExitError), ts.Exec(arguments[1], arguments[2:]...); errors.As(err, &exit) {
			code = exit.ExitCode()
		} else {
			ts.Check(err)
		}
		if strconv.Itoa(code) != arguments[0] {
			ts.Fatalf("the exit code is %d, want %s", code, arguments[0])
		}
	},
	// sameruns OUT OUT PLAN: the two folders hold the same runs, but for their times and memory.
	"sameruns": func(ts *testscript.TestScript, _ bool, arguments []string) {
		var tables [2][][]string
		for i := range tables {
			rows, err := csv.NewReader(strings.NewReader(ts.ReadFile(filepath.Join(arguments[i], "results", arguments[2], "runs.csv")))).ReadAll()
			ts.Check(err)
			for _, row := range rows[1:] {
				row[slices.Index(rows[0], "cpu_seconds")], row[slices.Index(rows[0], "peak_memory_bytes")] = "", ""
			}
			tables[i] = rows[1:]
		}
		if difference := cmp.Diff(tables[0], tables[1]); difference != "" || len(tables[0]) == 0 {
			ts.Fatalf("%d runs, with the differences %s", len(tables[0]), difference)
		}
	},
	// extends NEW OLD: each line of the file OLD starts that line of NEW, as when columns were added.
	"extends": func(ts *testscript.TestScript, _ bool, arguments []string) {
		longer, shorter := slices.Collect(strings.Lines(ts.ReadFile(arguments[0]))), slices.Collect(strings.Lines(ts.ReadFile(arguments[1])))
		if !slices.EqualFunc(longer, shorter, func(a, b string) bool { return strings.HasPrefix(strings.TrimSpace(a)+",", strings.TrimSpace(b)+",") }) {
			ts.Fatalf("%s", cmp.Diff(longer, shorter))
		}
	},
	// await PATTERN TEXT: waits until a file that matches the pattern holds the text.
	"await": func(ts *testscript.TestScript, _ bool, arguments []string) {
		for deadline := time.Now().Add(2 * time.Minute); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
			paths, err := filepath.Glob(ts.MkAbs(arguments[0]))
			ts.Check(err)
			for _, path := range paths {
				if content, err := os.ReadFile(path); err == nil && strings.Contains(string(content), arguments[1]) {
					return
				}
			}
		}
		ts.Fatalf("no file %s came to hold %q", arguments[0], arguments[1])
	},
}
