package partsfile

import (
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
			return t.errorAt(at, "%s holds set-up times for the cell %s, which may count as part of its times or not", c, cell).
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
		isPair := stem(cell) == own && (own != "" || cell.index == setup.index+1)
		if cell.setup == nil && (isPair || len(t.cells) == 1) {
			return cell
		}
	}
	return nil
}
