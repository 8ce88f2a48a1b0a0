package experiments

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"agvshop/experiments/internal/journal"
	"agvshop/experiments/internal/plan"
	"agvshop/experiments/internal/report"
	"agvshop/experiments/internal/runs"
	"agvshop/internal/input"
	"agvshop/internal/output/phrase"
	"agvshop/solver"
)

// Report writes the tables and plots again and runs nothing. It works at any
// moment, from the plan as it was last run and from its journal or, where there
// is none, its runs.csv. It returns an error if any run failed.
func (s Study) Report() error {
	s = s.withDefaults()
	name, err := plan.NameOf(s.Plan)
	if err != nil {
		return err
	}
	folder := s.resultsFolder(name)
	neverRun := input.Errorf("there are no runs in %s; `agvshop run` makes them, and --out says where", folder)
	p, err := plan.Restore(s.storedPlan(name))
	stored := !errors.Is(err, fs.ErrNotExist)
	if !stored { // journals or a runs.csv may have been copied here alone
		if _, err := os.Stat(folder); err != nil {
			return neverRun
		}
		p, err = plan.Load(s.Plan, plan.Overrides{})
	}
	if err != nil {
		return input.Bad(err)
	}
	records, err := journal.Read(s.journalFolder(name), s.Messages)
	if err != nil {
		return err
	}
	// A journal folder that is still empty belongs to a run that has just begun.
	_, err = os.Stat(filepath.Join(s.journalFolder(name), journal.StudyLock))
	if begun := stored && err == nil; begun || len(records) > 0 {
		set := runs.Resolve(p, records)
		if !stored && set.Provisional() {
			fmt.Fprintf(s.Messages, "warning: there is no %s, so the plan is taken without flags; if the runs had any, copy their %s there too\n",
				s.storedPlan(name), plan.StoredName)
		}
		return cmp.Or(s.publish(set, true), failures(set))
	}
	set, err := runs.Read(folder, p)
	if errors.Is(err, fs.ErrNotExist) {
		return neverRun
	} else if err != nil {
		return err
	}
	return cmp.Or(s.writeReport(set, true), failures(set))
}

// publish writes the runs and their report.
func (s Study) publish(set *runs.Set, show bool) error {
	if err := set.Write(s.resultsFolder(set.Plan.Name)); err != nil {
		return err
	}
	return s.writeReport(set, show)
}

func (s Study) writeReport(set *runs.Set, show bool) error {
	options := report.Options{PDF: s.PDF}
	if show {
		options.Terminal = s.Results
	}
	if err := report.Write(s.Out, set, options); err != nil || !show {
		return err
	}
	page := filepath.Join(s.resultsFolder(set.Plan.Name), "report.html")
	if set.Provisional() {
		undecided, _ := set.Count()
		fmt.Fprintf(s.Messages, "Provisional report, with %s undecided and %d missing: %s\n", phrase.Count(undecided, "run"), len(set.Missing), page)
	} else {
		fmt.Fprintln(s.Messages, "Report:", page)
	}
	return nil
}

// failures returns an error that counts the failed runs and quotes the first.
func failures(set *runs.Set) error {
	first := slices.IndexFunc(set.Runs, func(run runs.Run) bool { return run.Status == solver.Failed })
	if first < 0 {
		return nil
	}
	_, failed := set.Count()
	run := set.Runs[first]
	return fmt.Errorf("%d of %s failed; the first is %s on %s: %s", failed, phrase.Count(len(set.Runs), "run"), run.Algorithm.Name, run.Instance, run.Reason)
}
