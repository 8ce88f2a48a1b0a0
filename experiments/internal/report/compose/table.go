package compose

import (
	"agvshop/experiments/internal/report/page"
	"agvshop/experiments/internal/report/sample"
	"agvshop/internal/output/table"
)

// Table is built a row at a time, from fields that name their own columns.
type Table struct{ page.Table }

// NewTable starts a table, whose CSV file has that name.
func NewTable(name, title string, notes ...string) *Table {
	return &Table{page.Table{Table: table.Table{Name: name, Title: title, Notes: notes}}}
}

// Row adds a row. All rows have the same columns.
func (t *Table) Row(entries ...Entry) {
	fields := make([]table.Field, len(entries))
	for i, entry := range entries {
		if fields[i] = entry.Field; len(t.Rows) == 0 {
			t.Columns = append(t.Columns, entry.Column)
		}
	}
	t.Add(fields...)
}

// Summary adds a row of averages or totals.
func (t *Table) Summary(entries ...Entry) {
	t.Row(entries...)
	t.Rows[len(t.Rows)-1].Summary = true
}

// Extend adds an entry to the end of a row. Every row must get one, the first row first.
func (t *Table) Extend(row int, entry Entry) {
	if t.Rows[row].Fields = append(t.Rows[row].Fields, entry.Field); row == 0 {
		t.Columns = append(t.Columns, entry.Column)
	}
}

// BareTable is Table without the notes on intervals and on how the runs ended.
func (s *Section) BareTable(t *Table, from sample.Sample, names ...string) {
	if len(t.Rows) > 0 {
		s.report.mark(t, from, names)
		s.report.show(names)
		s.Blocks = append(s.Blocks, &t.Table)
	}
}

// Abridge keeps the section's tables, and the evidence of its findings, off a terminal.
func (s *Section) Abridge() {
	for _, block := range s.Blocks {
		switch b := block.(type) {
		case *page.Table:
			b.Detail = true
		case page.Findings:
			b.Detail = true
		}
	}
}
