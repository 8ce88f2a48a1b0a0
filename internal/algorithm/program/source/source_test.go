//go:build unix

package source

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var project = map[string]string{
	"bin/mysolver": "binary", "bin/python3": "interpreter", "bin/node": "interpreter 2", "bin/java": "jvm", "bin/go": "toolchain",
	"solver": "local binary", "params.cfg": "depth=1", "run.log": "", "result.txt": "", "scratch.txt": "",
	"alone.py": "import json, sys", "mine.py": "import json, helper as h\nfrom pack import (\n  one,\n)", "helper.py": "run(['./solver'])",
	"pack/__init__.py": "", "pack/__main__.py": "from . import one", "pack/one.py": "from .two import x", "pack/two.py": "", "pack/unused.py": "",
	"pack/__pycache__/one.pyc": "", "lib/far.py": "", "main.js": `import { x } from "./part.js"; import "highs"`, "part.js": "",
	"classes/a/Main.class": "", "plain.sh": "cat >scratch.txt; sed s/a/b/ result.txt",
	"wrapper.sh": "#!/bin/sh\nhere=$(dirname \"$0\")\nf() { :; }\nf\n\"$here/solver\" params.cfg scratch.txt\nrm scratch.txt\n\"$AGVSHOP\" lp -",
	"relay.sh":   `exec "$@"`,
}

func setUp(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	for name, text := range project {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", filepath.Join(folder, "bin")+":"+os.Getenv("PATH"))
	return folder
}

// names lists the files of the code that lie in the folder.
func names(code *Code, folder string) string {
	var found []string
	for _, f := range code.files {
		if name, inside := strings.CutPrefix(f.path, folder+"/"); inside {
			found = append(found, name)
		}
	}
	slices.Sort(found)
	return strings.Join(found, " ")
}

func TestTheCodeBehindACommandIsFound(t *testing.T) {
	folder := setUp(t)
	const pack = "pack/__init__.py pack/one.py pack/two.py"
	for command, want := range map[string]string{ // ? marks code that is not found
		"mysolver|params.cfg":                            "bin/mysolver params.cfg",
		"env|-i|X=1|nice|-n|5|mysolver":                  "bin/mysolver",
		"env|-C|bin|./mysolver":                          "bin/mysolver",
		"./solver|--config=params.cfg":                   "params.cfg solver",
		"./solver|@params.cfg|run.log|-o|result.txt":     "params.cfg solver",
		"sh|-c|./solver 2>/dev/null":                     "solver",
		"sh|-ec|cd bin && X=1 ./mysolver <../params.cfg": "bin/mysolver params.cfg",
		"sh|-c|exec mysolver result.txt >>result.txt":    "bin/mysolver",
		"sh|-c|$NOT_SET_ANYWHERE":                        "?",
		"sh|plain.sh":                                    "plain.sh",
		"./wrapper.sh":                                   "params.cfg solver wrapper.sh",
		"sh|relay.sh|mysolver|-x":                        "bin/mysolver relay.sh",
		"python3|-u|mine.py":                             "helper.py mine.py " + pack + " solver",
		"python3|-m|alone":                               "alone.py",
		"python3|-mpack":                                 "pack/__init__.py pack/__main__.py pack/one.py pack/two.py",
		"python3|-c|import sys; import pack.one":         pack,
		"env|PYTHONPATH=lib|python3|-m|far":              "lib/far.py",
		"python3|-m|installed|params.cfg":                "?params.cfg",
		"node|--flag=1|main.js":                          "main.js part.js",
		"java|-cp|classes|a.Main":                        "classes/a/Main.class",
		"go|run|.":                                       "?bin/go",
	} {
		code, err := Find(strings.Split(command, "|"), nil, folder)
		if err != nil {
			t.Fatalf("%s: %v", command, err)
		}
		if want, lost := strings.CutPrefix(want, "?"); names(code, folder) != want || code.Complete == lost {
			t.Errorf("%s: found %q, complete %t; want %q", command, names(code, folder), code.Complete, want)
		}
	}
}

func TestGlobsAddFiles(t *testing.T) {
	folder := setUp(t)
	for glob, want := range map[string]string{
		"pack/*n*.py":   "pack/__init__.py pack/__main__.py pack/one.py pack/unused.py",
		"**/*.class":    "classes/a/Main.class",
		"lib/../lib":    "lib/far.py",
		folder + "/lib": "lib/far.py",
		"pack":          "pack/__init__.py pack/__main__.py pack/one.py pack/two.py pack/unused.py",
	} {
		code, err := Find([]string{"go", "run", "."}, []string{glob}, folder)
		if err != nil || !code.Complete || names(code, folder) != "bin/go "+want {
			t.Errorf("%s: %v, want %q", glob, err, want)
		}
	}
}

func TestWhatIsMissingIsNamed(t *testing.T) {
	folder := setUp(t)
	for want, words := range map[string][2][]string{
		`the program "./absent" cannot be run`: {{"./absent"}},
		"the script absent.py is missing":      {{"python3", "absent.py"}},
		`watch has "src/*.c", but no file`:     {{"./solver"}, {"src/*.c"}},
		`watch has "[", which`:                 {{"./solver"}, {"["}},
	} {
		if _, err := Find(words[0], words[1], folder); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %s", err, want)
		}
	}
}

// Journals hold these digests, so their formula is part of the stored format.
func TestDigestsOfStoredJournalsStayValid(t *testing.T) {
	folder := setUp(t)
	for command, files := range map[string]string{
		"python3 alone.py": "alone.py", "./solver": "solver", "mysolver": "bin/mysolver", "sh plain.sh": "plain.sh",
		"./solver params.cfg": "solver params.cfg", "python3 -c pass": "bin/python3", "node main.js part.js": "main.js part.js",
	} {
		var content string
		for name := range strings.FieldsSeq(files) {
			content += fmt.Sprintf("%s%d\n", project[name], len(project[name]))
		}
		code, err := Find(strings.Fields(command), nil, folder)
		if want := fmt.Sprintf("%.12x", sha256.Sum256([]byte(content))); err != nil || code.Digest != want {
			t.Errorf("%s: %+v, %v, want %s", command, code, err, want)
		}
	}
}
