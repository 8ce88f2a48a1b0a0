package table

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/pkg/twwidth"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"

	"agvshop/internal/output"
)

// Terminal writes the title, the table and its notes, without colour.
func (t *Table) Terminal(out io.Writer) error {
	w := bufio.NewWriter(out)
	if t.Title != "" {
		fmt.Fprintln(w, output.ForTerminal(t.Title))
	}
	t = t.shown()
	header := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		header[i] = output.ForTerminal(column.Title)
		if t.spans() != nil {
			header[i] = output.ForTerminal(column.Group) + "\n" + header[i]
		}
	}
	draw := t.drawShort
	if len(t.Rows) > longestShort {
		draw = t.drawLong
	}
	if err := draw(w, header); err != nil {
		return err
	}
	for _, note := range t.Notes {
		fmt.Fprintln(w, output.ForTerminal(note))
	}
	return w.Flush()
}

// longestShort is the most rows left to tablewriter, which spends 50 µs on each.
const longestShort = 1000

func (t *Table) drawShort(w io.Writer, header []string) error {
	return t.draw(w, renderer.NewBlueprint(), header, output.ForTerminal)
}

// drawLong has the frame drawn round one row of the widest cells, and puts the
// real rows in its place.
func (t *Table) drawLong(w io.Writer, header []string) error {
	widest, widths := make([]Cell, len(t.Columns)), make([]int, len(t.Columns))
	for _, row := range t.Rows {
		for i, cell := range row.Cells {
			if width := displayWidth(output.ForTerminal(cell.String())); width > widths[i] {
				widest[i], widths[i] = cell, width
			}
		}
	}
	var frame strings.Builder
	if err := (&Table{Columns: t.Columns, Rows: []Row{{Cells: widest}}}).drawShort(&frame, header); err != nil {
		return err
	}
	lines := slices.Collect(strings.Lines(frame.String()))
	bottom := lines[len(lines)-1]
	for i, rule := range strings.Split(strings.Trim(bottom, "└┘\n"), "┴") {
		widths[i] = utf8.RuneCountInString(rule) - len("  ")
	}
	fmt.Fprint(w, strings.Join(lines[:len(lines)-2], ""))
	var line []byte
	for _, row := range t.Rows {
		line = line[:0]
		for i, cell := range row.Cells {
			first := output.ForTerminal(cell.String())
			second := strings.Repeat(" ", widths[i]-displayWidth(first))
			if t.Columns[i].Numeric {
				first, second = second, first
			}
			line = append(append(append(append(line, "│ "...), first...), second...), ' ')
		}
		fmt.Fprintf(w, "%s│\n", line)
	}
	_, err := io.WriteString(w, bottom)
	return err
}

func displayWidth(text string) int {
	if utf8.RuneCountInString(text) == len(text) {
		return len(text)
	}
	return twwidth.WidthWithOptions(text, twwidth.Options{})
}

// Markdown writes the title, the table and its notes as a code host shows them.
func (t *Table) Markdown(out io.Writer) error {
	w := bufio.NewWriter(out)
	if t.Title != "" {
		fmt.Fprintf(w, "**%s**\n\n", EscapeMarkdown(t.Title))
	}
	t = t.shown()
	header := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		header[i] = EscapeMarkdown(joinWords(column.Group, column.Title))
	}
	if err := t.draw(w, renderer.NewMarkdown(), header, EscapeMarkdown); err != nil {
		return err
	}
	if len(t.Notes) > 0 {
		fmt.Fprintf(w, "\n%s\n", EscapeMarkdown(strings.Join(t.Notes, " ")))
	}
	return w.Flush()
}

func (t *Table) draw(w io.Writer, style tw.Renderer, header []string, escape func(string) string) error {
	alignment := tw.CellAlignment{PerColumn: make([]tw.Align, len(t.Columns))}
	for i, column := range t.Columns {
		if alignment.PerColumn[i] = tw.AlignLeft; column.Numeric {
			alignment.PerColumn[i] = tw.AlignRight
		}
	}
	drawing := tablewriter.NewTable(w, tablewriter.WithRenderer(style),
		tablewriter.WithEastAsian(tw.Off), // or the bytes would depend on the locale
		tablewriter.WithTrimSpace(tw.Off), tablewriter.WithTrimLine(tw.Off), tablewriter.WithHeaderAutoFormat(tw.Off),
		tablewriter.WithHeaderAutoWrap(tw.WrapNone), tablewriter.WithRowAutoWrap(tw.WrapNone),
		tablewriter.WithHeaderAlignmentConfig(alignment), tablewriter.WithRowAlignmentConfig(alignment))
	drawing.Header(header)
	for _, row := range t.Rows {
		texts := make([]string, len(row.Cells))
		for i, cell := range row.Cells {
			texts[i] = escape(cell.String())
		}
		if err := drawing.Append(texts); err != nil {
			return err
		}
	}
	return drawing.Render()
}

// An opening bracket may stay: it makes a link only before one of these pairs.
var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "|", `\|`, "~", `\~`, "$", `\$`, "#", `\#`, "@", `\@`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;", "](", `]\(`, "]:", `]\:`, "://", `\://`, "www.", `www\.`)

// EscapeMarkdown makes text safe within a line of Markdown.
func EscapeMarkdown(text string) string { return markdownEscapes.Replace(output.ForTerminal(text)) }
