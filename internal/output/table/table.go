// Package table holds a table as data, and renders it for a terminal and as
// Markdown, CSV, LaTeX and HTML. Whatever its text holds stays text in each.
package table

import (
	"slices"
	"strings"
)

// Table is rows under columns. Only Columns is required.
type Table struct {
	Name    string // of its files, and its anchor in a page
	Number  string // such as "Table 4", before the title; LaTeX numbers tables itself
	Title   string
	Columns []Column
	Rows    []Row
	Notes   []string // printed below it
}

// Column is what a reader sees as one column. In CSV it may be several, such
// as a mean and the two ends of its interval, or none.
type Column struct {
	Group   string   // a heading shared with its neighbours
	Title   string   // if empty, and Group is too, the column is in CSV only
	Keys    []string // its names in CSV
	Numeric bool     // aligned right
	// Context marks a label or a count, as against a result. If it is the same in
	// every row, a note takes its place in every format but CSV.
	Context bool
}

// Row has one field for each column.
type Row struct {
	Fields  []Field
	Summary bool // an average or a total, set off from the rows above
}

// Field is one entry.
type Field struct {
	Text   string
	Aside  string   // of less weight, such as an interval
	Tone   Tone     // never the only carrier of a meaning
	Best   bool     // bold, or starred on a terminal
	Values []string // for CSV, one for each of the column's Keys; if nil, Text is the first
}

// Tone is how a page colours a field.
type Tone string

// The tones, besides none.
const (
	Good Tone = "good"
	Bad  Tone = "bad"
)

// Add appends a row.
func (t *Table) Add(fields ...Field) { t.Rows = append(t.Rows, Row{Fields: fields}) }

// AddText appends a row of plain fields.
func (t *Table) AddText(texts ...string) {
	fields := make([]Field, len(texts))
	for i, text := range texts {
		fields[i].Text = text
	}
	t.Add(fields...)
}

func (f Field) String() string { return joinWords(f.Text, f.Aside) }

func (c Column) heading() string { return joinWords(c.Group, c.Title) }

// Caption returns the title, after the number if there is one.
func (t *Table) Caption() string {
	if t.Number == "" {
		return t.Title
	}
	return t.Number + ". " + t.Title
}

func joinWords(first, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + " " + second
}

// shown returns the table as a reader sees it: without its CSV-only columns,
// and with a note for its constant ones.
func (t *Table) shown() *Table {
	var kept []int
	var constants []string
	for i, column := range t.Columns {
		switch {
		case column.heading() == "":
		case column.Context && t.constant(i):
			if text := t.Rows[0].Fields[i].String(); text != "" {
				constants = append(constants, column.heading()+" = "+text)
			}
		default:
			kept = append(kept, i)
		}
	}
	if len(kept) == len(t.Columns) {
		return t
	}
	shown := t.pick(kept)
	if constants != nil {
		shown.Notes = slices.Concat([]string{"In every row: " + strings.Join(constants, "; ") + "."}, t.Notes)
	}
	return shown
}

// constant reports whether a column has one text in all rows, which differ elsewhere.
func (t *Table) constant(column int) bool {
	varies := func(i int) bool {
		return t.Columns[i].heading() != "" &&
			slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Fields[i].String() != t.Rows[0].Fields[i].String() })
	}
	for other := range t.Columns {
		if varies(other) {
			return !varies(column)
		}
	}
	return false
}

// pick returns the table with those columns only.
func (t *Table) pick(columns []int) *Table {
	picked := *t
	picked.Columns, picked.Rows = nil, make([]Row, len(t.Rows))
	for _, i := range columns {
		picked.Columns = append(picked.Columns, t.Columns[i])
	}
	for r, row := range t.Rows {
		picked.Rows[r] = Row{make([]Field, len(columns)), row.Summary}
		for place, i := range columns {
			picked.Rows[r].Fields[place] = row.Fields[i]
		}
	}
	return &picked
}

// span is a run of neighbouring columns with one Group.
type span struct {
	group        string
	first, count int
}

// spans returns nil if no column has a Group.
func (t *Table) spans() []span {
	if !slices.ContainsFunc(t.Columns, func(c Column) bool { return c.Group != "" }) {
		return nil
	}
	var spans []span
	for i, column := range t.Columns {
		if i == 0 || column.Group != t.Columns[i-1].Group {
			spans = append(spans, span{group: column.Group, first: i})
		}
		spans[len(spans)-1].count++
	}
	return spans
}
