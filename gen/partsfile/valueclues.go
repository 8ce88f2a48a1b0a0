package partsfile

import (
	"math"
	"strconv"

	"agvshop/gen/partsfile/internal/sheet"
)

var formatRoles = [sheet.Formats]role{
	sheet.Date: dates, sheet.Truth: flags, sheet.Percent: percentages, sheet.Money: money, sheet.Measure: measures, sheet.Code: identifiers,
}

// typeClues weighs a column's kind of fields, their formats and their formulas.
// A format that all the columns of numbers have says nothing of any.
func (t *table) typeClues(c *column) (e evidence) {
	for format, r := range formatRoles {
		if r != "" && c.mostly(c.formats[format]) && (c.numbers == 0 || !t.allFormatted[format]) {
			e.add(r, sure, "its fields are formatted as %s", r)
			return e
		}
	}
	switch isText := c.isText() && (t.count > 1 || c.name != ""); {
	case isText && c.isWorded():
		e.add(measures, doubtful, "its numbers have a unit that is not known")
	case isText:
		e.add(notes, sure, "it holds text")
	case c.mostly(c.formulas[sheet.SummarisesRow]):
		e.add(totals, sure+hint, "its formulas sum up the row")
	case c.mostly(c.formulas[sheet.FromSeveralInRow]):
		e.add(totals, doubtful, "its formulas combine other columns")
	case c.mostly(c.formulas[sheet.FromOneInRow]):
		e.add(totals, hint, "its formulas use another column")
	}
	return e
}

// valueClues weighs a column's numbers against those of a typical column. Values
// alone never make sure, since a cell may be slow or quick.
func (t *table) valueClues(c *column, typical float64) (e evidence) {
	const muchLess, farMore, beyondAnyCell = 5, 20, 10_000
	if c.numbers == 0 || c.shownUnit != 0 || c.clocks > 0 {
		return nil
	}
	isWhole, isSmall := c.fractional == 0, c.most*muchLess <= typical && t.header.fields != nil && c.numbers > 2
	isNarrow := c.most-c.least < c.most/10 && c.most > c.least && c.numbers > 2
	isCode := isWhole && digits(c.least) == digits(c.most) && c.least > farMore*typical && (!c.mostly(c.round) || isNarrow)
	switch {
	case c.mostly(c.padded) && t.padded < 2 && typical > 0:
		e.add(identifiers, likely, "its numbers begin with 0")
	case typical > 0 && isWhole && ((isCode && c.least >= 10_000) || c.least > beyondAnyCell*max(1, typical)):
		e.add(identifiers, likely, "its numbers have %d digits", digits(c.least))
	case typical > 0 && isCode && c.least >= 1000 && c.numbers > 1:
		e.add(identifiers, doubtful, "its numbers all have 4 digits")
	case c.counts() && c == t.used[0] && t.names == nil && len(t.used) > 1:
		e.add(identifiers, doubtful, "it looks like a numbering, from %g to %g", c.least, c.most)
	case c.counts() && t.counters == 1 && typical > 0 && t.header.fields != nil && c.numbers > 3 && (c.isGapless() || !c.uneven):
		e.add(identifiers, numberingWeight(c), "it looks like a numbering, from %g to %g", c.least, c.most)
	case isSmall && isWhole && c.least == 0 && c.most == 1:
		e.add(flags, doubtful, "it holds only 0 and 1")
	case isSmall && c.most <= 1 && !isWhole && c.most*100 <= typical:
		e.add(percentages, doubtful, "it holds only small fractions of 1")
	case isSmall && c.most <= 1 && !isWhole:
		e.add(percentages, hint, "it holds only fractions of 1")
	case isSmall && isWhole && c.repeats && c.least < c.most && c.most < 10:
		e.add(priorities, hint, "it holds a few small numbers")
	}
	return e
}

func numberingWeight(c *column) int {
	if c.numbers > 5 || (c.isGapless() && !c.falls) {
		return doubtful
	}
	return hint
}

func digits(whole float64) int { return len(strconv.FormatFloat(whole, 'f', 0, 64)) }

// isGapless holds for whole numbers that follow one another, in any order.
func (c *column) isGapless() bool {
	n := float64(c.numbers)
	return c.fractional == 0 && c.most-c.least == n-1 && 2*c.sum == n*(c.least+c.most) && !c.repeats
}

// counts reports whether the column looks like a numbering: 1, 2, …; 101, 102,
// 103, …; these in another order; or many numbers that only rise.
func (c *column) counts() bool {
	switch {
	case c.numbers < max(2, c.filled()) || c.plain == 0:
		return false
	case c.falls:
		return c.isGapless() && c.numbers > 3 && c.least <= 1
	}
	return c.numbers > 7 || (c.isGapless() && (c.numbers > 2 || c.least <= 1))
}

// sumClues finds the columns that follow from the others by their values.
func (t *table) sumClues(candidates []*column) {
	rows := min(t.count, sampleSize)
	var columns [][]float64
	for _, c := range candidates {
		if len(c.sample) < rows {
			return
		}
		columns = append(columns, c.sample[:rows])
	}
	all, before := summarise(rows, columns...), summarise(rows)
	for i, c := range candidates {
		own, last := columns[i], i == len(columns)-1
		unheaded := t.isUnheaded(c)
		tells := func(others int) bool {
			return others > 1 && ((last && unheaded) || (t.areEnough(rows, others) && (last || isUnlikely(own))))
		}
		after := len(columns) - 1 - i
		switch {
		case c.most == 0:
		case tells(i) && matches(own, func(k int) float64 { return before.sum[k] }),
			tells(after) && matches(own, func(k int) float64 { return all.sum[k] - before.sum[k] - own[k] }),
			tells(i+after) && matches(own, func(k int) float64 { return all.sum[k] - own[k] }):
			c.evidence.add(totals, likely, "it is the sum of other columns")
			if unheaded {
				c.evidence.add(totals, hint, "it has no heading")
			}
			continue
		case tells(i) && before.isMaximum(own):
			c.evidence.add(totals, doubtful, "it is the maximum of the columns before it")
			continue
		case tells(i) && before.isMean(own):
			c.evidence.add(totals, doubtful, "it is the mean of the columns before it")
			continue
		}
		before.include(own)
	}
}

// matches compares values with what they would be as a summary.
func matches(values []float64, want func(i int) float64) bool {
	for i, value := range values {
		if math.Abs(value-want(i)) > 1e-9*value {
			return false
		}
	}
	return true
}
