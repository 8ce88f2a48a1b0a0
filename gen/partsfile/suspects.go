package partsfile

import (
	"slices"

	"agvshop/gen/partsfile/internal/heading"
)

// suspect is a row that may be no part.
type suspect struct {
	row
	evidence evidence
}

// lastRows is how many rows at the table's end may be capacities and the like.
const lastRows = 3

// rowSums compares rows with the sums of the parts around them.
type rowSums struct {
	*table
	above, group *summary // of the parts so far, and of those since the last suspect
	all          *summary
	afterTotal   bool // the last suspect closed the table, as a subtotal does not
}

// withoutSummaries adds the evidence of the rows' values to that of their
// labels, and leaves out or asks about those that are no parts.
func (t *table) withoutSummaries(entries []entry, values []int64) ([]entry, []int64, error) {
	width := len(t.cells)
	s := &rowSums{table: t, above: summarise(width), group: summarise(width), all: summarise(width)}
	times := make([]float64, width)
	for row := range slices.Chunk(values, width) {
		s.all.include(inUnits(times, row))
	}
	kept, suspects, lastLine := 0, t.suspects, 0
	lastTotals := 0
	for _, r := range suspects {
		if found, _ := r.evidence.verdict(); found == totals {
			lastTotals = r.line
		}
	}
	for i, e := range entries {
		for ; len(suspects) > 0 && suspects[0].line < e.line; suspects = suspects[1:] {
			if err := s.decide(s.weighSuspect(suspects[0], false)); err != nil {
				return nil, nil, err
			}
			lastLine = suspects[0].line
		}
		own := values[i*width : (i+1)*width]
		below, totalsFollow := len(entries)-1-i, e.line < lastTotals
		isApart := i > 0 && e.line > lastLine+1 && entries[i-1].line-entries[0].line == i-1
		found := s.valueClues(e, inUnits(times, own), below, isApart, totalsFollow)
		if lastLine = e.line; found.weight() >= doubtful {
			if err := s.decide(suspect{row{line: e.line, fields: []string{e.name}}, found}); err != nil {
				return nil, nil, err
			}
			continue
		}
		if found != nil && t.options.totals == "" && s.isBelowTotals(below, totalsFollow) {
			return nil, nil, t.errorAt(place{line: e.line}, "this %s stands below the totals: the table may resume after them, or end with them", t.rowNoun()).
				settledBy(totalsSetting, "skip", "end")
		}
		s.above.include(times)
		s.group.include(times)
		entries[kept] = e
		copy(values[kept*width:], own)
		kept++
	}
	for _, last := range suspects {
		if err := s.decide(s.weighSuspect(last, true)); err != nil {
			return nil, nil, err
		}
	}
	if kept == 0 {
		return nil, nil, t.errorAt(place{line: t.header.line}, "the table has no parts")
	}
	return entries[:kept], values[:kept*width], nil
}

func inUnits(times []float64, row []int64) []float64 {
	for i, value := range row {
		times[i] = float64(value) / thousandths
	}
	return times
}

// decide leaves a row out, or asks about it.
func (s *rowSums) decide(r suspect) error {
	found, weight := r.evidence.verdict()
	if weight < sure && !s.options.skipsTotals() {
		return s.askAboutRow(r)
	}
	s.leaveOutRow(r)
	if found == totals {
		s.afterTotal = s.above.count > 0 && !heading.Read(r.label()).Has(heading.Subtotal)
		s.group = summarise(len(s.cells))
	}
	return nil
}

func (t *table) leaveOutRow(r suspect) {
	found, _ := r.evidence.verdict()
	warning := t.errorAt(place{line: r.line}, "left out %s as %s: %s", t.nameOfRow(r.row), found, r.evidence.reasons())
	if found == totals {
		warning = warning.otherwise(totalsSetting, "keep")
	}
	t.warn(warning)
	t.note(place{line: r.line}, "%s is left out as %s: %s", t.nameOfRow(r.row), found, r.evidence)
}

func (t *table) askAboutRow(r suspect) error {
	found, _ := r.evidence.verdict()
	return t.errorAt(place{line: r.line}, "%s may be %s rather than a part: %s", t.nameOfRow(r.row), found, r.evidence.reasons()).
		settledBy(totalsSetting, "skip", "keep")
}

func (t *table) nameOfRow(r row) string {
	if label := r.label(); label != "" && label != noResult {
		return "the " + t.rowNoun() + " " + quote(label)
	}
	return "this " + t.rowNoun()
}
