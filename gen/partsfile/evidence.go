package partsfile

import (
	"fmt"
	"slices"
	"strings"
)

// Every doubt about a table is decided in one way. A column is presumed to be a
// cell, a row to be a part, and the table to have one row per part. Each clue
// speaks for another role or for the presumed one, with a weight. What the
// strongest other role has left, less what speaks against it, decides.
const (
	hint     = 1 // read as presumed; a column gets a warning
	doubtful = 2 // ask, and name the setting that decides
	likely   = 3 // ask too; one more hint makes it sure
	sure     = 4 // leave it out, or read it the other way, with a warning
)

// role is what a row, a column or a table may be. It completes "left out … as".
type role string

const (
	presumed role = "presumed"
	anyTime  role = "times" // speaks against the roles that are no times
	anyOther role = "something else"

	identifiers role = "identifiers"
	quantities  role = "quantities"
	dates       role = "dates"
	priorities  role = "priorities"
	money       role = "money"
	percentages role = "percentages"
	flags       role = "truth values"
	measures    role = "measures"
	notes       role = "notes"
	totals      role = "totals"
	setups      role = "set-up times"
	parameters  role = "parameters"
	footer      role = "a footer"
	otherLayout role = "another layout"
)

func (r role) isTime() bool { return r == totals || r == dates || r == setups || r == parameters }

type clue struct {
	role   role
	weight int
	reason string
}

type evidence []clue

func (e *evidence) add(r role, weight int, reason string, arguments ...any) {
	*e = append(*e, clue{r, weight, fmt.Sprintf(reason, arguments...)})
}

// bearing returns 1 if the clue speaks for the role, -1 if against it, or else 0.
func (c clue) bearing(r role) int {
	switch {
	case c.role == r || c.role == anyOther:
		return 1
	case c.role == presumed || (c.role == anyTime && !r.isTime()):
		return -1
	}
	return 0
}

// verdict returns the strongest role besides the presumed one, and its weight.
func (e evidence) verdict() (strongest role, weight int) {
	strongest = presumed
	for _, candidate := range e {
		if candidate.role == presumed || candidate.role == anyTime {
			continue
		}
		sum := 0
		for _, c := range e {
			sum += c.bearing(candidate.role) * c.weight
		}
		if sum > weight || (sum == weight && sum > 0 && candidate.role == identifiers) { // a "Lot" of 240317 is no quantity
			strongest, weight = candidate.role, sum
		}
	}
	return strongest, weight
}

func (e evidence) weight() int {
	_, weight := e.verdict()
	return weight
}

func (e evidence) without(r role) evidence {
	return slices.DeleteFunc(e, func(c clue) bool { return c.role == r })
}

// reasons gives the clues that speak for the verdict.
func (e evidence) reasons() string {
	strongest, _ := e.verdict()
	var reasons []string
	for _, c := range e {
		if c.bearing(strongest) > 0 {
			reasons = append(reasons, c.reason)
		}
	}
	if last := len(reasons) - 1; last > 0 {
		reasons[last] = "and " + reasons[last]
	}
	return strings.Join(reasons, ", ")
}

// String gives every clue with its weight.
func (e evidence) String() string {
	if len(e) == 0 {
		return "nothing speaks against it"
	}
	clues := make([]string, len(e))
	for i, c := range e {
		switch c.role {
		case presumed, anyTime:
			clues[i] = fmt.Sprintf("%s (-%d)", c.reason, c.weight)
		case anyOther, otherLayout:
			clues[i] = fmt.Sprintf("%s (+%d)", c.reason, c.weight)
		default:
			clues[i] = fmt.Sprintf("%s (+%d, %s)", c.reason, c.weight, c.role)
		}
	}
	return strings.Join(clues, "; ")
}

// note records a finding for the user who wants to know why.
func (r *reader) note(at place, format string, arguments ...any) {
	const most = 300
	if len(r.findings) < most {
		r.findings = append(r.findings, r.errorAt(at, format, arguments...))
	}
}
