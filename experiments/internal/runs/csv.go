package runs

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"time"

	"agvshop/experiments/internal/plan"
	"agvshop/gen"
	"agvshop/internal/input/decimal"
	"agvshop/internal/output"
	"agvshop/solver"
)

// columns are those of runs.csv. New ones go at the end, and are optional.
var columns = []string{
	"family", "n", "cells", "tv", "seed", "replicate", "algorithm",
	"status", "makespan", "lower_bound", "nodes", "cpu_seconds", "budget_seconds",
	"budget_nodes", "undecided", "times", "file", "cpu_model", "reason",
}

const requiredColumns = 13

// identity is the columns that say which task a row is.
type identity struct{ family, n, cells, tv, seed, replicate, algorithm, times, file string }

func identityOf(task plan.Task) identity {
	i := task.Instance
	id := identity{
		family: string(i.Family), n: strconv.Itoa(i.Parts), cells: strconv.Itoa(i.Cells), tv: strconv.FormatInt(i.TV, 10),
		seed: strconv.FormatUint(i.Seed, 10), replicate: strconv.Itoa(i.Replicate), algorithm: task.Algorithm.Name,
	}
	if i.Range != (gen.Range{}) {
		id.times = fmt.Sprintf("%d to %d", i.Range.Low, i.Range.High) // a spreadsheet takes 1-12 for a date
	}
	if i.File != nil {
		id.file = output.ForSpreadsheet(i.File.Path)
	}
	return id
}

func (r *Run) inUnits(value int64) string { return decimal.Format(value, r.Instance.Decimals()) }

func (s *Set) writeCSV(out io.Writer) error {
	w := csv.NewWriter(out)
	err := w.Write(columns)
	for i := 0; i < len(s.Runs) && err == nil; i++ {
		err = w.Write(s.Runs[i].row())
	}
	w.Flush()
	return cmp.Or(err, w.Error())
}

func (r *Run) row() []string {
	var makespan, lowerBound, seconds, nodes string
	if r.Status != solver.Failed {
		makespan, lowerBound = r.inUnits(r.Makespan), r.inUnits(r.LowerBound)
	}
	budget := r.Budget
	if r.Undecided {
		budget = r.Tried
	}
	if budget.Time > 0 {
		seconds = strconv.FormatFloat(float64(budget.Time)/float64(time.Second), 'f', -1, 64)
	}
	if budget.Nodes > 0 {
		nodes = strconv.FormatInt(budget.Nodes, 10)
	}
	id := identityOf(r.Task)
	return []string{
		id.family, id.n, id.cells, id.tv, id.seed, id.replicate, id.algorithm,
		string(r.Status), makespan, lowerBound, strconv.FormatInt(r.Nodes, 10), strconv.FormatFloat(r.CPU.Seconds(), 'f', 6, 64), seconds,
		nodes, strconv.FormatBool(r.Undecided), id.times, id.file, output.ForSpreadsheet(r.CPUModel), output.ForSpreadsheet(r.Reason),
	}
}
