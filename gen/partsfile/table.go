package partsfile

import (
	"iter"

	"agvshop/gen"
	"agvshop/gen/partsfile/internal/sheet"
)

// table is rows of text on their way to an instance. The rows are gone through
// again and again, first to gather evidence, so they need never all be in memory.
type table struct {
	timeReader
	rows          iter.Seq[row]
	hiddenColumns sheet.Spans

	// The shape, from the first rows.
	numeric   []int // the columns that mostly hold times
	allMarked bool  // every row of numbers begins like a comment
	header    row   // without fields if there is none
	titles    []title
	firstLine int

	// The survey.
	count         int          // of the rows that seem to be parts
	leftOut       map[int]bool // the other lines
	suspects      []suspect    // those of them that may be totals or the like
	columns, used []*column    // used: not empty
	likeness

	// The roles. Any of the single columns may be nil.
	names, quantity       *column
	chosen, cells, setups []*column
	operations            *operations // nil if a row is a part
	unitName              string
}

func readTable(t *table) (Instance, error) {
	if t.options.layout == pairRows {
		return Instance{}, t.errorf(`a file of (machine, time) pairs must begin with a line "n m"`)
	}
	if err := t.findShape(); err != nil {
		return Instance{}, err
	}
	return t.readBelowHeader()
}

func (t *table) readBelowHeader() (Instance, error) {
	if err := t.survey(); err != nil {
		return Instance{}, err
	}
	var unknownColumn error // in a table that is to be turned, it may be a row
	t.chosen, unknownColumn = t.chosenColumns()
	t.names = t.findNames()
	t.weighColumns()
	switch turn, err := t.hasMachinesInRows(); {
	case err != nil:
		return Instance{}, err
	case turn:
		return t.readTurned()
	case unknownColumn != nil:
		return Instance{}, unknownColumn
	case t.names == nil:
		t.names = t.namesAmongOthers()
	}
	for _, step := range []func() error{t.findOperations, t.assignColumns, t.checkWidth, t.chooseUnit} {
		if err := step(); err != nil {
			return Instance{}, err
		}
	}
	entries, values, err := t.readBody()
	if err != nil {
		return Instance{}, err
	}
	if entries, values, err = t.withoutSummaries(entries, values); err != nil {
		return Instance{}, err
	}
	if t.operations != nil {
		return t.joinOperations(entries, values)
	}
	cells := make([]string, len(t.cells))
	for i, cell := range t.cells {
		cells[i] = cell.name
	}
	return t.instance(entries, values, cells)
}

// checkWidth refuses too many cells before their times are read.
func (t *table) checkWidth() error {
	at := place{line: t.firstLine}
	switch {
	case t.operations != nil && len(t.cells) > 1:
		question := t.errorAt(t.placeOf(t.cells[1]), "each row is an operation, whose time may be in %s or in %s", t.cells[0], t.cells[1])
		return question.settledBy(columnsSetting, t.listOf(t.cells[:1]), t.listOf(t.cells[1:2]))
	case len(t.cells) > gen.MaxCells && t.count <= gen.MaxCells && t.turned == nil:
		return t.errorAt(at, "%d columns of times are more than the limit of %d cells", len(t.cells), gen.MaxCells).otherwise(layoutSetting, cellRows)
	}
	return t.checkSize(at, 0, len(t.cells))
}
