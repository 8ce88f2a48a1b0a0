package partsfile

import (
	"fmt"

	"agvshop/internal/input/decimal"
)

// column is what a survey of the table found in one column.
type column struct {
	index   int
	heading string

	numbers, faulty, texts int // faulty: text that stands for a time
	firstLine              int // of anything in it

	last, least, most, sum decimal.Time // of the numbers
	falls                  bool         // some number is no more than the one before
}

func (c *column) add(field string, line int) {
	if field == "" {
		return
	}
	if c.firstLine == 0 {
		c.firstLine = line
	}
	switch both := readings(field); {
	case both[point].isNumber() || both[comma].isNumber():
		value := both[point].time
		if c.numbers++; c.numbers == 1 {
			c.least = value
		} else if value <= c.last {
			c.falls = true
		}
		c.last, c.least, c.most, c.sum = value, min(c.least, value), max(c.most, value), c.sum+value
	case c.texts < decisive && isFaultyTime(field):
		c.faulty++
	default:
		c.texts++
	}
}

const (
	one decimal.Time = 1000
	// After this many texts a column is one of text, and the slow test can stop.
	decisive = 1000
)

func (c *column) filled() int { return c.numbers + c.faulty + c.texts }

// counts reports whether the column looks like a numbering: 1, 2, …; 101, 102,
// 103, …; these in another order; or many numbers that only rise.
func (c *column) counts() bool {
	n := decimal.Time(c.numbers)
	gapless := c.most-c.least == (n-1)*one && 2*c.sum == n*(c.least+c.most)
	switch {
	case c.numbers < max(2, c.filled()):
		return false
	case c.falls:
		return gapless && n > 3 && c.least <= one
	}
	return n > 7 || (gapless && (n > 2 || c.least <= one))
}

// isText reports whether the column holds words and no times.
func (c *column) isText() bool {
	return c.numbers == 0 && c.texts > 0 && c.texts >= c.faulty && !cellHeadings.has(c.heading)
}

func (c *column) String() string {
	if c.heading == "" {
		return fmt.Sprintf("column %d", c.index+1)
	}
	return quote(c.heading)
}
