package runs

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"

	"agvshop/experiments/internal/journal"
	"agvshop/experiments/internal/plan"
	"agvshop/internal/algorithm"
	"agvshop/internal/input/decimal"
	"agvshop/internal/output"
	"agvshop/solver"
)

// readCSV fills an empty set from the text of runs.csv.
func (s *Set) readCSV(text string) error {
	r := csv.NewReader(strings.NewReader(text))
	header, err := r.Read()
	if errors.Is(err, io.EOF) {
		return errors.New("the file is empty")
	} else if err != nil {
		return err
	}
	row := rowReader{places: map[string]int{}}
	for place, name := range header {
		row.places[strings.ToLower(strings.TrimSpace(name))] = place
	}
	for _, name := range columns[:requiredColumns] {
		if _, ok := row.places[name]; !ok {
			return fmt.Errorf("line 1: there is no column %q; the file must keep the header and the commas that agvshop wrote", name)
		}
	}
	tasks := make(map[identity]int, len(s.Plan.Tasks))
	for index, task := range s.Plan.Tasks {
		tasks[identityOf(task)] = index
	}
	found := make([]Run, len(s.Plan.Tasks))
	for {
		if row.fields, err = r.Read(); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return err
		}
		if strings.TrimSpace(strings.Join(row.fields, "")) == "" {
			continue
		}
		line, _ := r.FieldPos(0)
		index, planned := tasks[row.identity()]
		if !planned || found[index].Status != "" {
			return fmt.Errorf("line %d: this run is not in the plan, or is there twice", line)
		}
		if found[index] = row.run(s.Plan.Tasks[index]); row.err != nil {
			return fmt.Errorf("line %d: %w", line, row.err)
		}
	}
	for index, run := range found {
		if run.Status == "" {
			s.Missing = append(s.Missing, s.Plan.Tasks[index])
		}
	}
	s.Runs = slices.DeleteFunc(found, func(run Run) bool { return run.Status == "" })
	return nil
}

// rowReader reads fields by their column's name, and keeps the first error.
type rowReader struct {
	places map[string]int
	fields []string
	err    error
}

func (r *rowReader) raw(column string) string {
	if place, ok := r.places[column]; ok {
		return r.fields[place]
	}
	return ""
}

func (r *rowReader) text(column string) string { return strings.TrimSpace(r.raw(column)) }

// number returns a field times scale, which must make it whole.
func (r *rowReader) number(column string, scale int64) int64 {
	text := r.text(column)
	if value, err := strconv.ParseInt(text, 10, 64); err == nil && scale == 1 && value >= 0 {
		return value
	}
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		if value, ok := new(big.Rat).SetString(text); ok && value.Mul(value, big.NewRat(scale, 1)).IsInt() && value.Num().IsInt64() && value.Sign() >= 0 {
			return value.Num().Int64()
		}
	}
	r.err = cmp.Or(r.err, fmt.Errorf("%q is no value for %s", text, column))
	return 0
}

func (r *rowReader) identity() identity {
	return identity{
		r.text("family"), r.text("n"), r.text("cells"), r.text("tv"), r.text("seed"), r.text("replicate"),
		r.text("algorithm"), r.text("times"), r.raw("file"),
	}
}

func (r *rowReader) run(task plan.Task) Run {
	run := Run{
		Task: task, Status: solver.Status(r.text("status")), Nodes: r.number("nodes", 1),
		CPU: time.Duration(r.number("cpu_seconds", int64(time.Second))), Undecided: strings.EqualFold(r.text("undecided"), "true"),
		CPUModel: output.FromSpreadsheet(r.text("cpu_model")), Reason: output.FromSpreadsheet(r.raw("reason")),
	}
	if !journal.KnownStatus(run.Status) {
		r.err = cmp.Or(r.err, fmt.Errorf("%q is no status", run.Status))
	}
	if run.Status != solver.Failed {
		scale := decimal.Pow10(task.Instance.Decimals())
		run.Makespan, run.LowerBound = r.number("makespan", scale), r.number("lower_bound", scale)
	}
	if r.text("budget_seconds") != "" {
		run.Tried.Time = time.Duration(r.number("budget_seconds", int64(time.Second)))
	}
	if r.text("budget_nodes") != "" {
		run.Tried.Nodes = r.number("budget_nodes", 1)
	}
	if !run.Undecided {
		if run.Tried != task.Budget {
			r.err = cmp.Or(r.err, fmt.Errorf("this run had the budget %s, but the plan has %s", run.Tried, task.Budget))
		}
		run.Tried = algorithm.Budget{}
	}
	return run
}
