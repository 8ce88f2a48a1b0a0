package partsfile

import (
	"iter"
	"strings"

	"golang.org/x/text/unicode/norm"

	"agvshop/gen"
	"agvshop/internal/input/decimal"
)

// table is rows of text on their way to an instance. The rows are gone through
// twice, first to learn what each column holds, so they are never all in memory.
type table struct {
	timeReader
	rows iter.Seq[row]

	numeric     []int // the columns that mostly hold numbers
	allMarked   bool  // every row of numbers begins like a comment
	header      row   // without fields if there is none
	firstLine   int
	leftOut     map[int]bool // lines
	ifMoreParts error        // what is wrong if another part follows

	count           int // of rows
	columns         []*column
	names, quantity *column // either may be nil
	cells           []*column
}

// entry is a row's place and name. Its times are kept apart.
type entry struct {
	line   int
	name   string
	copies int
}

func (r *reader) readTable(rows iter.Seq[row], times timeReader) (Instance, error) {
	t := &table{timeReader: times, rows: rows, leftOut: map[int]bool{}}
	if r.options.layout == pairRows {
		return Instance{}, r.errorf(`a file of (machine, time) pairs must begin with a line "n m"`)
	}
	for _, step := range []func() error{t.findShape, t.survey, t.assignColumns, t.checkWidth} {
		if err := step(); err != nil {
			return Instance{}, err
		}
	}
	entries, values, err := t.readBody()
	if err != nil {
		return Instance{}, err
	}
	if entries, values, err = t.withoutTotals(entries, values); err != nil {
		return Instance{}, err
	}
	return t.instance(entries, values)
}

// checkWidth refuses too many cells before their times are read. One more than
// the limit may yet be totals.
func (t *table) checkWidth() error {
	const most = gen.MaxCells + 1
	at := place{line: t.firstLine}
	switch {
	case t.options.layout == cellRows && t.count > most:
		return t.checkSize(at, 0, t.count)
	case t.options.layout == cellRows || len(t.cells) <= most:
		return nil
	case t.count <= most:
		return t.errorAt(at, "%d columns of times are more than the limit of %d cells", len(t.cells), gen.MaxCells).otherwise(layoutSetting, cellRows)
	}
	return t.checkSize(at, 0, len(t.cells))
}

// readBody returns the times row after row, in thousandths.
func (t *table) readBody() ([]entry, []int64, error) {
	room := 0
	for _, cell := range t.cells {
		room += cell.numbers
	}
	entries, values := make([]entry, 0, t.count), make([]int64, 0, room)
	for row := range t.body {
		for _, cell := range t.cells {
			if cell.index >= len(row.fields) && t.sheet == "" {
				return nil, nil, t.errorAt(row.place(len(row.fields)), "the row is short: it ends before the time for %s", cell)
			}
			time, err := t.time(row.field(cell.index), row.place(cell.index))
			if err != nil {
				return nil, nil, t.explain(err, cell)
			}
			values = append(values, time)
		}
		next, err := t.entry(row)
		if err != nil {
			return nil, nil, err
		}
		entries = append(entries, next)
	}
	return entries, values, t.check()
}

func (t *table) entry(r row) (entry, error) {
	next := entry{line: r.line, copies: 1}
	if t.names != nil {
		// The clone lets go of the file's text.
		next.name = strings.Clone(norm.NFC.String(r.field(t.names.index)))
	}
	if t.quantity != nil {
		field := r.field(t.quantity.index)
		copies, err := decimal.Parse(field)
		if err != nil || copies.Decimals() > 0 {
			return next, t.errorAt(r.place(t.quantity.index), "the quantity %s is not a whole number, 0 or more", quote(field))
		}
		next.copies = int(copies.Scaled(0))
	}
	return next, nil
}
