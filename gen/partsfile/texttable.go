package partsfile

import (
	"iter"
	"regexp"
	"slices"
	"strings"

	"agvshop/gen/partsfile/internal/heading"
)

var (
	// separatorLine is how a file tells Excel its separator.
	separatorLine = regexp.MustCompile(`(?i)^\s*"?sep=([^\n"])"?[,; \t]*(\n|$)`)
	// glued matches numbers that the wrong separator has left in one field.
	glued = regexp.MustCompile(`^[\d.]*[\s,;|][\d.\s,;|]*$`)
)

func (r *reader) readTextTable(text string) (*File, error) {
	var chosen separator
	if match := separatorLine.FindStringSubmatch(text); match != nil {
		chosen = separator([]rune(match[1])[0])
		text = strings.Repeat("\n", strings.Count(match[0], "\n")) + text[len(match[0]):]
	} else {
		chosen = findSeparator(text)
	}
	instance, err := readTable(&table{rows: chosen.tableRows(text), timeReader: timeReader{reader: r, commaIsUsual: chosen == ';'}})
	return &File{Format: chosen.format(), Instances: []Instance{instance}}, err
}

func (s separator) format() string {
	switch s {
	case '\t':
		return "TSV"
	case wideGap, anyGap, '|':
		return "text in columns"
	}
	return "CSV"
}

// findSeparator returns the first of those that make the most regular table.
func findSeparator(text string) separator {
	const enough = 4 << 20 // bytes
	text = text[:min(len(text), enough)]
	best, bestScore := separator(','), 0
	for _, s := range []separator{'\t', ';', '|', ',', wideGap, anyGap} {
		if score := regularity(sampleOf(s.tableRows(text))); score > bestScore {
			best, bestScore = s, score
		}
	}
	return best
}

// regularity counts the rows of numbers that have the commonest width, and a
// header of that width as one more.
func regularity(sample []row) int {
	counts, headed, best := map[int]int{}, map[int]int{}, 0
	for _, row := range sample {
		switch width := len(row.fields); {
		case width < 2 || row.isRemark():
		case countTimes(row.fields) == 0:
			headed[width] = 1
		case !slices.ContainsFunc(row.fields, func(field string) bool { return glued.MatchString(field) && !isTime(field) }):
			counts[width]++
			best = max(best, counts[width]+headed[width])
		}
	}
	return best
}

// tableRows is rows, but keeps "drive shaft 5 6 7" to one name, and "5 min" to one time.
func (s separator) tableRows(text string) iter.Seq[row] {
	if s != anyGap {
		return s.rows(text)
	}
	return func(yield func(row) bool) {
		for row := range s.rows(text) {
			row.fields = withUnitsJoined(row.fields)
			if words := slices.IndexFunc(row.fields, isTime); words > 1 && !isFaultyTime(row.fields[words-1]) {
				row.fields[words-1] = strings.Join(row.fields[:words], " ")
				row.fields = row.fields[words-1:]
			}
			if !yield(row) {
				return
			}
		}
	}
}

func withUnitsJoined(fields []string) []string {
	joined := fields[:min(1, len(fields))]
	for _, field := range fields[len(joined):] {
		last := &joined[len(joined)-1]
		if unit := strings.Trim(field, "()[]"); unit != "" && unit[0] > '9' && heading.ParseUnit(unit) != heading.NoUnit &&
			(isNumber(*last) || (unit != field && !strings.ContainsAny(*last, "(["))) {
			*last += " " + field
		} else {
			joined = append(joined, field)
		}
	}
	return joined
}
