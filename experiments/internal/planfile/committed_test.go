package planfile

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"agvshop/experiments/internal/plan"
	"agvshop/experiments/plans"
	"agvshop/internal/algorithm"
)

// When this fails, an algorithm has changed: run that plan again, and commit it.
func TestCommittedResultsComeFromTheseRevisions(t *testing.T) {
	stored, _ := filepath.Glob(filepath.Join("../../../results/*", plan.StoredName))
	if len(stored) == 0 {
		t.Fatal("there are no committed results")
	}
	for _, name := range stored {
		if _, builtIn := plans.Text(filepath.Base(filepath.Dir(name))); !builtIn && filepath.Base(filepath.Dir(name)) != "peers" {
			continue // a study of the user's
		}
		p, err := plan.Read(name)
		if err != nil {
			t.Fatal(err)
		}
		if p.EarlyStop != algorithm.EarlyStopRevision() {
			t.Errorf("%s was stopped early by %s", name, p.EarlyStop)
		}
		for _, a := range p.Algorithms {
			if a.Process {
				continue // its program may not be installed
			}
			if then := a.Revision; a.Bind() != nil || a.Revision != then {
				t.Errorf("%s was run with %s, and the code is now %s", name, then, a.Revision)
			}
		}
	}
}

func TestTheManualsPlansAreValid(t *testing.T) {
	const docs = "../../../docs"
	page, err := os.ReadFile(filepath.Join(docs, "plans.md"))
	blocks := regexp.MustCompile("(?s)```toml\r?\n(.*?)```").FindAllSubmatch(page, -1)
	if len(blocks) == 0 {
		t.Fatalf("no plans in the manual: %v", err)
	}
	for _, block := range blocks {
		if _, err := parse(document{text: block[1], defaultName: "manual", folder: docs}, nil, Overrides{}); err != nil {
			t.Errorf("%s\n%v", block[1], err)
		}
	}
}
