package partsfile

import (
	"slices"
	"strings"

	"agvshop/gen"
	"agvshop/gen/partsfile/internal/heading"
)

// assignSetups gives each column of set-up times to its cell, or asks.
func (t *table) assignSetups() error {
	if len(t.cells) > gen.MaxCells {
		return nil // the table is about to be refused
	}
	for _, c := range t.setups {
		at := t.placeOf(c)
		switch cell := t.cellOfSetup(c); {
		case t.options.setup == "ignore", t.options.setup == "" && t.chosen != nil:
			t.note(at, "%s is left out as set-up times, as the settings say", c)
		case cell == nil:
			return t.offerCells(t.errorAt(at, "%s may hold set-up times, and names no cell to add them to", c))
		case t.options.setup == "":
			return t.errorAt(at, "%s seems to hold set-up times for the cell %s, which may count as part of its times or not", c, cell).
				settledBy(setupSetting, "add", "ignore")
		default:
			cell.setup = c
			t.note(at, "%s is added to %s as its set-up times", c, cell)
		}
	}
	return nil
}

// cellOfSetup matches "Lathe setup" with "Lathe run" or "Lathe", and a bare
// "Setup" with the only cell or with a bare "Run" after it.
func (t *table) cellOfSetup(setup *column) *column {
	stem := func(c *column) string {
		return c.words.Without(heading.Setup, heading.Time, heading.TimeUnit, heading.Link, heading.Filler)
	}
	own := stem(setup)
	for _, cell := range t.cells {
		isPair := cell == setup.partner || (stem(cell) == own && (own != "" || cell.index == setup.index+1))
		if cell.setup == nil && (isPair || len(t.cells) == 1) {
			return cell
		}
	}
	return nil
}

// pairClues finds set-up times under a word that is not known: the columns come
// in pairs with a word in common, and the smaller of each has the same mark.
func pairClues(columns []*column) {
	if len(columns) < 4 || len(columns)%2 == 1 {
		return
	}
	var marks []string
	var pairs [][2]*column
	for pair := range slices.Chunk(columns, 2) {
		small, large := pair[0], pair[1]
		if small.mean() > large.mean() {
			small, large = large, small
		}
		var own []string
		for _, word := range small.words.Words {
			if slices.ContainsFunc(large.words.Words, func(other heading.Word) bool { return other.Text == word.Text }) {
				continue
			}
			if word.Sense != heading.Unknown || (len(word.Text) == 1 && word.Text != "s") {
				return
			}
			own = append(own, word.Text)
		}
		if own == nil || len(own) == len(small.words.Words) || 2*small.mean() > large.mean() {
			return
		}
		marks, pairs = append(marks, strings.Join(own, " ")), append(pairs, [2]*column{small, large})
	}
	if len(slices.Compact(marks)) > 1 {
		return
	}
	for _, pair := range pairs {
		pair[0].partner = pair[1]
		pair[0].evidence.add(setups, likely, "each cell has a column of short times marked %s", quote(marks[0]))
	}
}
