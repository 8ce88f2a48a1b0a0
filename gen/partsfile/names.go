package partsfile

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// findNames returns the column of the parts' names, or nil. A column of
// identifiers may take its place once the columns have been weighed.
func (t *table) findNames() *column {
	first := t.used[0]
	if t.options.firstColumn == "names" {
		return first
	}
	firstIsTimes := t.options.firstColumn == "times" || slices.Contains(t.chosen, first)
	headed := slices.DeleteFunc(slices.Clone(t.used), func(c *column) bool {
		return !c.words.IsNames() || c.filled() == 0 || slices.Contains(t.chosen, c) || (c == first && firstIsTimes)
	})
	flaw := func(c *column) int {
		switch {
		case c.words.IsIndex():
			return 2
		case c.repeats:
			return 1
		}
		return 0
	}
	switch {
	case len(headed) > 0:
		return slices.MinFunc(headed, func(a, b *column) int { return flaw(a) - flaw(b) })
	case firstIsTimes || len(t.used) == 1 || first.words.IsNumberedCell() || first.filled() == 0:
		return nil
	case t.isUnheaded(first), first.texts > first.numbers, first.words.IsMachines():
		return first
	}
	return nil
}

// namesAmongOthers finds the names in a table that does not begin with them:
// the first text that never repeats, or else a first column of identifiers.
func (t *table) namesAmongOthers() *column {
	if t.options.firstColumn == "times" {
		return nil
	}
	for _, c := range t.used {
		r, weight := c.evidence.verdict()
		if weight < doubtful || slices.Contains(t.chosen, c) {
			break
		}
		if r == notes && c.isText() && !c.repeats && c.filled() == t.count {
			return c
		}
	}
	first := t.used[0]
	r, weight := first.evidence.verdict()
	isKnown := wordClues(first.words, nil).weight() >= doubtful || (t.chosen != nil && !slices.Contains(t.chosen, first))
	if r == identifiers && weight >= doubtful && isKnown && !first.repeats && first.filled() == t.count && !slices.Contains(t.chosen, first) {
		return first
	}
	return nil
}

func (t *table) isUnheaded(c *column) bool { return c.name == "" && t.header.fields != nil }

var columnLetters = regexp.MustCompile(`^[A-Za-z]{1,3}$`)

// chosenColumns returns the columns of the setting, or nil without it.
func (t *table) chosenColumns() ([]*column, error) {
	var names []string
	for row := range separator(',').rows(t.options.columns) {
		names = append(names, row.fields...)
	}
	headed := func(name string) int {
		return slices.IndexFunc(t.columns, func(c *column) bool { return name != "" && strings.EqualFold(c.name, name) })
	}
	// Under the headings A, B and C, the list B,C,D can only mean letters.
	byLetter := slices.ContainsFunc(names, func(name string) bool { return headed(name) < 0 }) &&
		!slices.ContainsFunc(names, func(name string) bool { return len(name) > 1 || !columnLetters.MatchString(name) })
	var chosen []*column
	for _, name := range names {
		index := headed(name)
		if number, err := strconv.Atoi(name); index < 0 && err == nil {
			index = number - 1
		} else if (index < 0 || byLetter) && columnLetters.MatchString(name) {
			number, _ = excelize.ColumnNameToNumber(name) // -1 beyond the last column
			index = number - 1
		}
		if index < 0 || index >= len(t.columns) {
			return nil, t.errorAt(place{line: t.header.line}, "the table has no column %s", quote(name))
		}
		if slices.Contains(chosen, t.columns[index]) {
			return nil, t.errorf("the column %s is chosen twice", quote(name))
		}
		chosen = append(chosen, t.columns[index])
	}
	return chosen, nil
}

var shellWord = regexp.MustCompile(`^\pL[\pL\d_.-]{0,19}$`)

// listOf writes columns as the setting takes them, in a form that needs no quotes.
func (t *table) listOf(columns []*column) string {
	const most = 12
	if len(columns) == 0 || len(columns) > most {
		return "LIST"
	}
	uses := map[string]int{}
	for _, c := range t.columns {
		uses[strings.ToLower(c.name)]++
	}
	var names, numbers, letters []string
	for _, c := range columns {
		if shellWord.MatchString(c.name) && uses[strings.ToLower(c.name)] == 1 {
			names = append(names, c.name)
		}
		if number := strconv.Itoa(c.index + 1); uses[number] == 0 {
			numbers = append(numbers, number)
		}
		if letter, err := excelize.ColumnNumberToName(c.index + 1); err == nil && t.sheet != "" && uses[strings.ToLower(letter)] == 0 {
			letters = append(letters, letter)
		}
	}
	for i, list := range [][]string{names, letters, numbers} {
		if len(list) == len(columns) && (i == 0 || t.turned == nil) {
			return strings.Join(list, ",")
		}
	}
	return "LIST"
}
