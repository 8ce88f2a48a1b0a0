package table

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"

	"agvshop/internal/output"
)

// Markdown writes the title, the table and its notes as a code host shows them.
func (t *Table) Markdown(out io.Writer) error {
	w := bufio.NewWriter(out)
	if t.Title != "" {
		fmt.Fprintf(w, "**%s**\n\n", EscapeMarkdown(t.Caption()))
	}
	t = t.shown()
	header := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		header[i] = EscapeMarkdown(column.heading())
	}
	if err := t.draw(w, renderer.NewMarkdown(), header, Field.markdown); err != nil {
		return err
	}
	if len(t.Notes) > 0 {
		fmt.Fprintf(w, "\n%s\n", EscapeMarkdown(strings.Join(t.Notes, " ")))
	}
	return w.Flush()
}

func (f Field) markdown() string {
	if f.Best && f.Text != "" {
		return joinWords("**"+EscapeMarkdown(f.Text)+"**", EscapeMarkdown(f.Aside))
	}
	return EscapeMarkdown(f.String())
}

func (t *Table) draw(w io.Writer, style tw.Renderer, header []string, write func(Field) string) error {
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
		if err := drawing.Append(row.texts(write)); err != nil {
			return err
		}
	}
	return drawing.Render()
}

func (r Row) texts(write func(Field) string) []string {
	texts := make([]string, len(r.Fields))
	for i, field := range r.Fields {
		texts[i] = write(field)
	}
	return texts
}

// An opening bracket may stay: it makes a link only before one of these pairs.
var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "|", `\|`, "~", `\~`, "$", `\$`, "#", `\#`, "@", `\@`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;", "](", `]\(`, "]:", `]\:`, "://", `\://`, "www.", `www\.`)

// EscapeMarkdown makes text safe within a line of Markdown.
func EscapeMarkdown(text string) string { return markdownEscapes.Replace(output.ForTerminal(text)) }
