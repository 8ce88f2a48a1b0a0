package runs

import (
	"cmp"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"agvshop/experiments/internal/plan"
	"agvshop/internal/input"
	"agvshop/internal/output"
)

const (
	tableName   = "runs.csv"
	summaryName = "run.json"
)

// summary is run.json. Its program, machine and date are those that made the
// most runs; Sources has them all.
type summary struct {
	Plan string `json:"plan"`
	Source
	Seed      uint64   `json:"seed"`
	Budget    string   `json:"budget"`
	WaitOut   bool     `json:"wait_out"`
	Undecided int      `json:"undecided"`
	Failed    int      `json:"failed"`
	Missing   int      `json:"missing"`
	Sources   []Source `json:"sources"`
}

// Write writes runs.csv and run.json into a results folder.
func (s *Set) Write(folder string) error {
	about := summary{Plan: s.Plan.Name, Seed: s.Plan.Seed, WaitOut: s.Plan.WaitOut, Missing: len(s.Missing), Sources: s.Sources}
	if len(s.Sources) > 0 {
		about.Source = s.Sources[0]
	}
	about.Runs = len(s.Runs)
	about.Undecided, about.Failed = s.Count()
	var budgets []string
	for _, grid := range s.Plan.Grids {
		if budget := grid.Budget.String(); !slices.Contains(budgets, budget) {
			budgets = append(budgets, budget)
		}
	}
	about.Budget = strings.Join(budgets, "; ")
	text, err := json.MarshalIndent(about, "", "  ")
	return cmp.Or(err,
		output.WriteFile(filepath.Join(folder, tableName), s.writeCSV),
		output.WriteBytes(filepath.Join(folder, summaryName), append(text, '\n')))
}

// Read reads what Write wrote. Without a runs.csv, the error is fs.ErrNotExist.
func Read(folder string, p *plan.Plan) (*Set, error) {
	set, path := &Set{Plan: p}, filepath.Join(folder, tableName)
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	table, _, err := input.Decode(text) // a spreadsheet may have saved it
	if err == nil {
		err = set.readCSV(table)
	}
	if err != nil {
		return nil, input.Errorf("%s: %w", path, err)
	}
	path = filepath.Join(folder, summaryName)
	if text, err = os.ReadFile(path); errors.Is(err, fs.ErrNotExist) {
		return set, nil
	}
	var about summary
	if err := cmp.Or(err, json.Unmarshal(text, &about)); err != nil {
		return nil, input.Errorf("%s: %w", path, err)
	}
	set.Sources = about.Sources
	return set, nil
}
