// Package table holds a table as data, and renders it for a terminal and as
// Markdown, CSV, LaTeX and HTML. Whatever its text holds stays text in each.
package table

import (
	"slices"
	"strings"
)

// Table is rows under columns. Only Columns is required.
type Table struct {
	Name    string // of its file, and its anchor in a page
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
}

// Row has one cell for each column.
type Row struct {
	Cells   []Cell
	Summary bool // an average or a total, set off from the rows above
}

// Cell is one entry.
type Cell struct {
	Text   string
	Aside  string   // of less weight, such as an interval
	Tone   Tone     // never the only carrier of a meaning
	Fields []string // one for each of the column's Keys; if nil, Text is the first
}

// Tone is how a page colours a cell.
type Tone string

// The tones, besides none.
const (
	Good Tone = "good"
	Bad  Tone = "bad"
)

// Add appends a row.
func (t *Table) Add(cells ...Cell) { t.Rows = append(t.Rows, Row{Cells: cells}) }

// AddText appends a row of plain cells.
func (t *Table) AddText(texts ...string) {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	t.Add(cells...)
}

func (c Cell) String() string { return joinWords(c.Text, c.Aside) }

func joinWords(first, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + " " + second
}

// shown returns the table without its CSV-only columns.
func (t *Table) shown() *Table {
	hidden := func(c Column) bool { return c.Group == "" && c.Title == "" }
	if !slices.ContainsFunc(t.Columns, hidden) {
		return t
	}
	shown := *t
	shown.Columns = slices.DeleteFunc(slices.Clone(t.Columns), hidden)
	shown.Rows = make([]Row, len(t.Rows))
	for r, row := range t.Rows {
		shown.Rows[r].Summary = row.Summary
		for i, cell := range row.Cells {
			if !hidden(t.Columns[i]) {
				shown.Rows[r].Cells = append(shown.Rows[r].Cells, cell)
			}
		}
	}
	return &shown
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

// subscripts typesets the paper's symbols, in the formats that can.
func subscripts(before, after, underscore string) *strings.Replacer {
	return strings.NewReplacer("R"+underscore+"FS", before+"FS"+after, "R"+underscore+"FC", before+"FC"+after)
}
