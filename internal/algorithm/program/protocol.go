// Package program runs anyone's program as an algorithm: it hands over a shop
// as JSON, keeps the program to a budget, and reads a sequence back.
package program

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"agvshop/solver"
)

// Unanswered ends the note of a run whose program was stopped without a schedule.
const Unanswered = " before it answered; the parts' own order stands in for its schedule"

type question struct {
	Legs          []int64   `json:"legs"`
	Times         [][]int64 `json:"times"`
	BudgetSeconds float64   `json:"budget_seconds"`
	Seed          uint64    `json:"seed"`
}

type answer struct {
	Sequence []int
	Optimal  bool
}

// Solve runs the program on a shop with a budget of CPU time. The makespan is
// ours, from the program's sequence. If the program had to be stopped before it
// answered, the result is a timeout with the parts in their own order, and the
// note says so. An error is the program's failure, and quotes the end of its
// standard error.
func (p *Program) Solve(ctx context.Context, run solver.Run) (result solver.Result, err error) {
	shop, budget := run.Shop, run.Budget.Time
	q := question{Seed: run.Seed, Legs: shop.Legs(), BudgetSeconds: budget.Seconds()}
	for part := range shop.Parts() {
		q.Times = append(q.Times, shop.Times(part))
	}
	text, err := json.Marshal(q)
	if err != nil {
		return result, err
	}
	const roomForAnswer, roomForPart = 1 << 20, 64
	end := p.run(ctx, append(text, '\n'), budget, roomForAnswer+roomForPart*shop.Parts())
	result = solver.Result{Status: solver.Feasible, Ending: solver.Finished, Time: end.cpu}

	said, err := parse(end.stdout)
	switch {
	case end.failure != nil:
		err = end.failure
	case end.stopped != "" && err != nil:
		return solver.Result{Status: solver.Timeout, Ending: solver.OutOfTime, Time: end.cpu}, nil
	}
	if err == nil {
		result.Sequence = said.Sequence
		result.Makespan, err = shop.Makespan(said.Sequence)
	}
	if err != nil {
		result.Ending = solver.Crashed
	}
	switch {
	case err != nil && end.stderr != "":
		return result, fmt.Errorf("%w; its standard error ends: %s", err, end.stderr)
	case err != nil:
		return result, err
	case end.stopped != "" || end.cpu > budget:
		result.Status, result.Ending = solver.Timeout, solver.OutOfTime
	case said.Optimal:
		result.Status, result.LowerBound = solver.Optimal, result.Makespan
	}
	return result, nil
}

// parse returns the answer with its parts counted from 0.
func parse(stdout []byte) (answer, error) {
	stdout = bytes.TrimSpace(bytes.TrimPrefix(stdout, []byte("\xef\xbb\xbf")))
	if len(stdout) == 0 {
		return answer{}, errors.New("it printed no answer")
	}
	var object struct {
		Sequence []json.RawMessage `json:"sequence"`
		Optimal  bool              `json:"optimal"`
	}
	if err := json.Unmarshal(stdout, &object); err != nil || object.Sequence == nil {
		return answer{}, fmt.Errorf(`its output is not one JSON object like {"sequence": [2, 1], "optimal": false}, but starts %q`, start(stdout))
	}
	said := answer{Sequence: make([]int, len(object.Sequence)), Optimal: object.Optimal}
	for i, item := range object.Sequence {
		// A number counts by its value, since NumPy and R readily print 2.0.
		part, err := strconv.ParseFloat(string(item), 64)
		if err != nil || part != math.Trunc(part) || math.Abs(part) > math.MaxInt32 {
			return answer{}, fmt.Errorf("its sequence must hold the parts' numbers, but item %d is %s", i+1, start(item))
		}
		said.Sequence[i] = int(part) - 1
	}
	return said, nil
}

func start(output []byte) string {
	const shown = 80
	return strings.ToValidUTF8(string(output[:min(shown, len(output))]), "?")
}
