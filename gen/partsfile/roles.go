package partsfile

import (
	"errors"
	"slices"
	"strconv"
)

// assignColumns acts on the evidence: each column becomes a cell, is left out,
// or is asked about.
func (t *table) assignColumns() error {
	var doubted []*column
	for _, c := range t.used {
		isDoubted, err := t.assign(c)
		if err != nil {
			return err
		}
		if isDoubted {
			doubted = append(doubted, c)
		}
	}
	if t.chosen != nil {
		t.cells = t.chosen
	}
	if t.operations != nil && t.cells == nil && len(doubted) == 1 && doubted[0].words.Without() == "value" {
		t.cells, doubted = doubted, nil // as pandas and R name the times when they melt a table
	}
	if doubted != nil {
		return t.askAbout(doubted)
	}
	if err := t.assignSetups(); err != nil {
		return err
	}
	if t.cells == nil {
		return t.errorAt(place{line: t.firstLine}, "the table has no column of times").otherwise(columnsSetting, "LIST")
	}
	if t.chosen == nil && isShuffled(t.cells) {
		t.warn(t.errorAt(place{line: t.header.line}, "the cells' numbers are out of order; the route was taken from left to right").otherwise(columnsSetting, "LIST"))
	}
	return nil
}

func (t *table) assign(c *column) (isDoubted bool, err error) {
	at := t.placeOf(c)
	r, weight := c.evidence.verdict()
	isFirstTimes := c == t.used[0] && t.options.firstColumn == "times"
	switch {
	case c == t.names:
		t.note(at, "%s names the parts", c)
	case t.operations.uses(c):
		t.note(at, "%s gives the route", c)
	case slices.Contains(t.chosen, c), isFirstTimes && t.chosen == nil:
		t.cells = append(t.cells, c)
		t.note(at, "%s is a cell, as the settings say", c)
	case t.hiddenColumns.Has(c.index) && t.options.hidden == "skip":
		t.note(at, "%s is left out: it is hidden", c)
	case r == quantities && weight >= doubtful && c.numbers > 0 && t.quantity == nil:
		return false, t.assignQuantity(c)
	case r == setups && weight >= doubtful && c.numbers > 0:
		t.setups = append(t.setups, c)
	case t.chosen != nil:
		t.note(at, "%s is left out, as the settings say", c)
	case weight >= sure, weight >= doubtful && r == totals && t.options.skipsTotals():
		t.leaveOut(c)
	case weight >= doubtful:
		return true, nil
	default:
		return false, t.assignCell(c)
	}
	return false, nil
}

func (t *table) placeOf(c *column) place {
	if c.name == "" {
		return place{c.firstLine, c.index + 1}
	}
	return t.header.place(c.index)
}

func (t *table) leaveOut(c *column) {
	r, _ := c.evidence.verdict()
	t.warn(t.errorAt(t.placeOf(c), "left out %s as %s: %s", c, r, c.evidence.reasons()))
	t.note(t.placeOf(c), "%s is left out as %s: %s", c, r, c.evidence)
}

func (t *table) assignCell(c *column) error {
	at := t.placeOf(c)
	switch r, weight := c.evidence.verdict(); {
	case t.hiddenColumns.Has(c.index) && t.options.hidden == "":
		return t.errorAt(at, "the column %s is hidden: it may be a cell or not", c).settledBy(hiddenSetting, "skip", "keep")
	case c.name == "" && (2*c.filled() < t.count || (t.isUnheaded(c) && c.filled() < t.count)):
		return t.errorAt(at, "the row is longer than the others")
	case t.isUnheaded(c):
		return t.errorAt(at, "the row has a time here, but the header on line %d has no heading for it", t.header.line).otherwise(columnsSetting, "LIST")
	case weight >= hint:
		t.warn(t.errorAt(at, "read %s as a cell, but it may hold %s: %s", c, r, c.evidence.reasons()).otherwise(columnsSetting, "LIST"))
	}
	t.cells = append(t.cells, c)
	t.note(at, "%s is a cell: %s", c, c.evidence)
	return nil
}

// askAbout names the first of the doubtful columns, and offers the cells without any.
func (t *table) askAbout(doubted []*column) error {
	c, more := doubted[0], ""
	r, _ := c.evidence.verdict()
	if len(doubted) > 1 {
		more = "; " + doubted[1].String() + " is in doubt too"
	}
	question := t.errorAt(t.placeOf(c), "%s may hold %s rather than a cell's times: %s%s", c, r, c.evidence.reasons(), more)
	switch {
	case r == identifiers && c == t.used[0] && t.names == nil:
		return question.settledBy(firstColumnSetting, "names", "times")
	case r == totals && more == "":
		return question.settledBy(totalsSetting, "skip", "keep").settledBy(columnsSetting, t.listOf(t.cells))
	}
	return t.offerCells(question)
}

func (t *table) offerCells(question *Error) *Error {
	return question.offer("; list the cells, as in ", columnsSetting, t.listOf(t.cells))
}

func (t *table) assignQuantity(c *column) error {
	at := t.placeOf(c)
	t.note(at, "%s holds quantities: %s", c, c.evidence)
	switch {
	case t.options.quantity == "repeat":
		t.quantity = c
	case t.options.quantity == "ignore":
	case c.least == 1 && c.most == 1 && c.numbers == t.count:
		t.warn(t.errorAt(at, "left out %s, in which every quantity is 1", c))
	default:
		return t.errorAt(at, "%s holds quantities (%s): each part may be made that many times, or once", c, c.evidence.reasons()).
			settledBy(quantitySetting, "repeat", "ignore")
	}
	return nil
}

// isShuffled holds for headings such as M2, M1, M3.
func isShuffled(cells []*column) bool {
	var numbers []int
	for _, c := range cells {
		_, text, _ := c.words.Numbered()
		number, err := strconv.Atoi(text)
		if err != nil || !c.words.IsNumberedMachine() {
			return false
		}
		numbers = append(numbers, number)
	}
	return !slices.IsSorted(numbers)
}

// withWayOut adds a setting to a faulty time's error, if its column may be no cell.
func (t *table) withWayOut(err error, c *column) error {
	fault, ok := errors.AsType[*Error](err)
	switch {
	case !ok, fault.choices != nil, c.words.IsNumberedCell(), c.labels[noResult]:
	case c.texts > 0 && t.names == nil && c == t.cells[0]:
		return fault.otherwise(firstColumnSetting, "names")
	case 2*c.numbers < t.count && len(t.cells) > 1:
		return fault.otherwise(columnsSetting, "LIST")
	}
	return err
}
