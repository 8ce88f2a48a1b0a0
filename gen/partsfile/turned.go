package partsfile

import (
	"cmp"
	"slices"
	"strconv"

	"agvshop/gen"
	"agvshop/gen/partsfile/internal/sheet"
)

// turning maps the places of a turned table back to the file's.
type turning struct{ lines, columns []int } // by the turned table's column, and by its line

func (t *turning) original(at place) (was place) {
	if at.column > 0 && at.column <= len(t.lines) {
		was.line = t.lines[at.column-1]
	}
	if at.line > 0 && at.line <= len(t.columns) {
		was.column = t.columns[at.line-1]
	}
	return was
}

// rowNoun is the file's word for a row of the table.
func (t *table) rowNoun() string {
	if t.turned != nil {
		return "column"
	}
	return "row"
}

// readTurned makes a column of each row, and reads that table as any other.
func (t *table) readTurned() (Instance, error) {
	if rows := t.count + len(t.suspects); rows > 2*gen.MaxCells { // some may be no cells
		return Instance{}, t.checkSize(place{line: t.firstLine}, 0, rows)
	}
	for _, s := range t.suspects {
		if t.leftOut[s.line] = s.evidence.weight() >= sure || !t.mostly(s.row, isTime); t.leftOut[s.line] {
			t.leaveOutRow(s)
		}
	}
	labels, parts := t.rowLabels(), t.partColumns()
	header := row{line: 1, fields: []string{"part"}}
	turned := &turning{lines: []int{t.header.line}, columns: []int{0}}
	rows := make([]row, len(parts))
	for i, c := range parts {
		rows[i] = row{line: i + 2, fields: []string{cmp.Or(c.name, strconv.Itoa(i+1))}, traits: []sheet.Trait{{}}, hidden: t.hiddenColumns.Has(c.index)}
		turned.columns = append(turned.columns, c.index+1)
	}
	for r := range t.body {
		name := "M" + strconv.Itoa(len(header.fields))
		if labels != nil {
			name = cmp.Or(r.field(labels.index), name)
		}
		header.fields, turned.lines = append(header.fields, name), append(turned.lines, r.line)
		for i, c := range parts {
			rows[i].fields = append(rows[i].fields, r.field(c.index))
			rows[i].traits = append(rows[i].traits, r.trait(c.index).Turned())
		}
	}
	return t.readRowsAsParts(header, rows, turned)
}

// partColumns returns the columns of a table that lies on its side.
func (t *table) partColumns() []*column {
	if t.chosen != nil {
		t.options.columns = ""
		return t.chosen
	}
	return slices.DeleteFunc(slices.Clone(t.used), func(c *column) bool {
		isNoPart := c != t.names && c != t.rowLabels() && c.evidence.weight() >= sure
		if isNoPart {
			t.leaveOut(c)
		}
		return isNoPart || c == t.names || c == t.rowLabels()
	})
}

func (t *table) readRowsAsParts(header row, rows []row, turned *turning) (Instance, error) {
	if len(rows) == 0 {
		return Instance{}, t.errorAt(place{line: t.firstLine}, "the table has no column of times")
	}
	t.turned, t.options.layout, t.options.firstColumn = turned, partRows, "names"
	next := &table{timeReader: t.timeReader, rows: slices.Values(rows), header: header, titles: headerRows{lower: header}.titles(), firstLine: 2}
	for i := 1; i < len(header.fields); i++ {
		next.numeric = append(next.numeric, i)
		next.titles[i].unit = cmp.Or(next.titles[i].unit, t.titleOf(0).unit)
	}
	return next.readBelowHeader()
}
