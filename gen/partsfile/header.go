package partsfile

import (
	"slices"
	"strconv"
	"strings"

	"agvshop/gen/partsfile/internal/heading"
)

// findHeader returns the header's index in the sample, or -1. Of the rows of
// text that span the table, it is the last with a heading for names, or else
// the last.
func (t *table) findHeader(sample []row) (int, error) {
	if t.options.header == "no" {
		return -1, nil
	}
	header, named := -1, false
	for i := t.belowPreamble(sample); i < len(sample); i++ {
		row := sample[i]
		hasName, isTimes := slices.ContainsFunc(row.fields, isNamesHeading), t.mostly(row, isTime)
		switch {
		case isTimes && header >= 0 && (named || !isNamesHeading(row.label())):
			return header, nil
		case isTimes:
			if isHeader, err := t.isNumericHeader(row, sample[i+1:]); !isHeader {
				return -1, err
			}
			return i, nil
		case isUnits(row) && header >= 0, !hasName && (named || slices.ContainsFunc(t.numeric, func(i int) bool { return isTime(row.field(i)) })):
		case t.mostly(aligned(row, sample[i+1:]), isHeadingText), hasName && row.width() > 1 && slices.ContainsFunc(t.numeric, func(i int) bool { return isHeadingText(row.field(i)) }):
			header, named = i, hasName
		}
	}
	return header, nil
}

// belowPreamble passes over a few rows of numbers, such as capacities, that
// stand above the first full header. It returns the index to search from.
func (t *table) belowPreamble(sample []row) int {
	const most = 3
	above := 0
	for i, row := range sample {
		switch isFull := t.mostly(row, isHeadingText); {
		case isFull && above > 0 && isNamesHeading(row.label()) && len(sample)-i > above+1:
			return i
		case isFull, above > most, isNamesHeading(row.label()) && t.mostly(row, isTime):
			return 0
		case t.mostly(row, isTime):
			above++
		}
	}
	return 0
}

func countsFrom(first int, fields []string) bool {
	for i, field := range fields {
		if field != strconv.Itoa(first+i) {
			return false
		}
	}
	return len(fields) > 0
}

// isNumericHeader decides on a first row such as "part,10,20" or pandas' ",0,1,2".
func (t *table) isNumericHeader(r row, below []row) (bool, error) {
	fields, label := r.fields[:r.width()], heading.Read(r.label())
	countsAfterLabel := !isNumber(fields[0]) && (countsFrom(0, fields[1:]) || countsFrom(1, fields[1:]))
	isLarge := func(field string) bool { return amountOf(field, heading.NoUnit).value > float64(3*len(fields)) }
	switch {
	case t.options.header == "yes", countsAfterLabel && fields[0] == "", len(r.label()) > 1 && label.IsNames(), label.IsMachines():
		return true, nil
	case len(fields) > 1 && countsFrom(0, fields), countsAfterLabel && len(fields) > 3 && len(below) > 0 && t.mostly(below[0], isLarge):
		return false, t.errorAt(r.place(0), "this row counts upwards: it may be a header or a part").settledBy(headerSetting, "yes", "no")
	case len(fields) > 2 && countsFrom(1, fields), len(fields) > 3 && countsAfterLabel:
		t.warn(t.errorAt(place{line: r.line}, "this row counts 1, 2, 3…, and was read as a part").otherwise(headerSetting, "yes"))
	}
	return false, nil
}

// aligned moves a header right if it has no place for the rows' names, as R
// writes it, and takes off a comment's mark.
func aligned(header row, below []row) row {
	header = header.clone()
	if header.marked && len(header.fields[0]) > 1 {
		header.fields[0] = trim(strings.TrimLeft(header.fields[0], commentMarks))
	}
	if len(below) == 0 || countTimes(below[0].fields) == 0 || slices.ContainsFunc(below, func(r row) bool { return r.width() != len(header.fields)+1 }) {
		return header
	}
	first := below[0]
	if isNamesHeading(header.field(0)) && isNumber(first.field(1)) {
		return header
	}
	if first.field(0) == "1" || !isNumber(first.field(0)) {
		header.fields = slices.Insert(header.fields, 0, "")
	}
	return header
}
