package table

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/olekukonko/tablewriter/pkg/twwidth"
	"github.com/olekukonko/tablewriter/renderer"

	"agvshop/internal/output"
)

// mostFramed is the most rows left to tablewriter, which spends 50 µs on each.
// The timetable of a large shop has far more.
const mostFramed = 1000

// Terminal writes the title, the table and its notes, without colour.
func (t *Table) Terminal(out io.Writer) error {
	w := bufio.NewWriter(out)
	if t.Title != "" {
		fmt.Fprintln(w, output.ForTerminal(t.Caption()))
	}
	t = t.shown()
	if len(t.Rows) > mostFramed {
		t.list(w)
	} else if err := t.frame(w); err != nil {
		return err
	}
	notes := strings.Join(t.Notes, " ")
	if slices.ContainsFunc(t.Rows, func(row Row) bool { return slices.ContainsFunc(row.Fields, func(f Field) bool { return f.Best }) }) {
		notes = joinWords("* marks the best.", notes)
	}
	for _, line := range output.Wrap(notes, output.LineLength) {
		fmt.Fprintln(w, line)
	}
	return w.Flush()
}

func (f Field) terminal() string {
	if f.Best {
		return "*" + output.ForTerminal(f.String())
	}
	return output.ForTerminal(f.String())
}

func (t *Table) frame(w io.Writer) error {
	header := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		header[i] = output.ForTerminal(column.Title)
		if t.spans() != nil {
			header[i] = output.ForTerminal(column.Group) + "\n" + header[i]
		}
	}
	return t.draw(w, renderer.NewBlueprint(), header, Field.terminal)
}

// list writes the headings and the rows as aligned lines, with no frame above or below.
func (t *Table) list(w *bufio.Writer) {
	rows := slices.Concat([]Row{{}}, t.Rows)
	for _, column := range t.Columns {
		rows[0].Fields = append(rows[0].Fields, Field{Text: column.heading()})
	}
	widths := make([]int, len(t.Columns))
	for _, row := range rows {
		for i, field := range row.Fields {
			widths[i] = max(widths[i], displayWidth(field.terminal()))
		}
	}
	var line []byte
	for _, row := range rows {
		line = line[:0]
		for i, field := range row.Fields {
			first := field.terminal()
			second := strings.Repeat(" ", widths[i]-displayWidth(first))
			if t.Columns[i].Numeric {
				first, second = second, first
			}
			line = append(append(append(append(line, "│ "...), first...), second...), ' ')
		}
		fmt.Fprintf(w, "%s│\n", line)
	}
}

func displayWidth(text string) int {
	if utf8.RuneCountInString(text) == len(text) {
		return len(text)
	}
	return twwidth.WidthWithOptions(text, twwidth.Options{})
}
