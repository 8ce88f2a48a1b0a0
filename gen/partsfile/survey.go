package partsfile

import (
	"slices"
	"strings"

	"agvshop/gen/partsfile/internal/heading"
)

// body returns the rows below the header that seem to be parts.
func (t *table) body(yield func(row) bool) {
	for row := range t.rows {
		if row.line >= t.firstLine && !t.leftOut[row.line] && (!row.marked || t.holdsTimes(row)) && !yield(row) {
			return
		}
	}
}

// holdsTimes reports whether a row that begins like a comment could be a part.
func (t *table) holdsTimes(r row) bool {
	if t.allMarked && !r.isRemark() {
		return countTimes(r.fields) > 0
	}
	return !slices.ContainsFunc(t.numeric, func(i int) bool {
		return !isTime(trim(strings.TrimLeft(r.field(i), commentMarks))) && (i > 0 || len(t.numeric) == 1)
	})
}

// surveyor goes through the rows once.
type surveyor struct {
	*table
	amounts  []amount // of the current row
	lastLine int
	// trailing holds the rows without a full set of times since the last blank
	// line or total. They are a footer if the table ends with them.
	trailing []suspect
}

// survey counts what each column holds, and sets aside the rows that may be no parts.
func (t *table) survey() error {
	t.leftOut = map[int]bool{}
	t.widen(len(t.titles))
	s := &surveyor{table: t}
	for row := range t.body {
		if len(row.fields) > maxColumns {
			return t.errorAt(place{line: row.line}, "more columns than the limit of %d", maxColumns)
		}
		if err := s.take(row); err != nil {
			return err
		}
		s.lastLine = row.line
		// One more than the limit may yet be a row of totals.
		if err := t.checkSize(place{line: row.line}, max(t.count-1, len(t.leftOut)), 0); err != nil {
			return err
		}
	}
	for _, last := range s.trailing {
		last.evidence.add(footer, doubtful, "it stands apart, below the table")
		t.setAside(last)
	}
	slices.SortStableFunc(t.suspects, func(a, b suspect) int { return a.line - b.line })
	if t.count == 0 && len(t.suspects) > 0 {
		return t.askAboutRow(t.suspects[0])
	} else if t.count == 0 {
		return t.errorAt(place{line: t.header.line}, "the table has no parts")
	}
	t.used = slices.DeleteFunc(slices.Clone(t.columns), func(c *column) bool { return c.name == "" && c.filled() == 0 })
	return nil
}

func (s *surveyor) take(r row) error {
	if isComment, err := s.isComment(r); isComment || err != nil {
		s.leftOut[r.line] = true
		return err
	}
	s.measure(r)
	isFull, e := s.rowClues(r)
	const longestFooter = 100
	isApart := s.count > 0 && (r.line > s.lastLine+1 || s.leftOut[s.lastLine] || s.trailing != nil)
	switch weight := e.weight(); {
	case r.hidden && s.options.hidden == "skip":
		s.leftOut[r.line] = true
		s.note(place{line: r.line}, "the %s %s is left out: it is hidden", s.rowNoun(), quote(r.label()))
	case r.hidden && s.options.hidden == "" && weight < sure:
		return s.errorAt(place{line: r.line}, "the %s %s is hidden: it may count or not", s.rowNoun(), quote(r.label())).settledBy(hiddenSetting, "skip", "keep")
	case !isFull && isApart && weight < sure && len(s.trailing) < longestFooter:
		s.trailing = append(s.trailing, suspect{row: r.clone(), evidence: e})
	case weight >= likely || (weight >= doubtful && isFull):
		s.setAside(suspect{row: r.clone(), evidence: e})
	default:
		for _, earlier := range append(s.trailing, suspect{row: r}) {
			if s.trailing != nil {
				s.measure(earlier.row)
			}
			s.addPart(earlier.row)
		}
		s.trailing = nil
	}
	return nil
}

func (s *surveyor) measure(r row) {
	s.amounts = s.amounts[:0]
	for i, field := range r.fields[:r.width()] {
		s.amounts = append(s.amounts, amountOf(field, s.titleOf(i).clock))
	}
}

func (s *surveyor) addPart(r row) {
	s.widen(len(s.amounts))
	for i, a := range s.amounts {
		s.columns[i].add(r, a, s.count)
	}
	s.count++
}

func (t *table) setAside(s suspect) {
	t.leftOut[s.line], t.suspects = true, append(t.suspects, s)
}

func (t *table) widen(width int) {
	for i := len(t.columns); i < width; i++ {
		t.columns = append(t.columns, &column{index: i, title: t.titleOf(i)})
	}
}

var clockUnits = map[string]heading.Unit{"h:mm": heading.Minute, "mm:ss": heading.Second}

func (t *table) titleOf(index int) (found title) {
	if index < len(t.titles) {
		found = t.titles[index]
	}
	if t.options.clock != "" {
		found.clock = clockUnits[t.options.clock]
	}
	return found
}

func (t *table) isComment(r row) (bool, error) {
	switch {
	case !r.marked || (t.options.comments != "skip" && t.isMarkedData(r)):
		return false, nil
	case t.options.comments == "skip":
	case r.isRemark():
		t.warn(t.errorAt(place{line: r.line}, "left out %s as a comment", quote(r.label())).otherwise(commentsSetting, "keep"))
	default:
		return false, t.errorAt(r.place(0), "%s may begin a comment or be a part's name", quote(r.label())).settledBy(commentsSetting, "skip", "keep")
	}
	return true, nil
}
