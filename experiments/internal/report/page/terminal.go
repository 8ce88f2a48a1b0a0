package page

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"agvshop/internal/output"
)

const (
	lineLength         = 100
	commandsOnTerminal = 10
)

// Terminal writes the main tables, without colour. The first section, which
// sums up, and the warnings come last, where they stay in view.
func (d *Document) Terminal(w io.Writer) error {
	fmt.Fprintf(w, "%s\n\n", output.ForTerminal(d.Title))
	for _, section := range slices.Concat(d.Sections[1:], d.Sections[:1]) {
		for _, block := range section.Blocks {
			if err := block.terminal(w); err != nil {
				return err
			}
		}
	}
	for _, warning := range d.Warnings {
		fmt.Fprintln(w, strings.Join(wrap(warning, lineLength), "\n"))
	}
	return nil
}

func (Prose) terminal(io.Writer) error { return nil }

func (c Conclusion) terminal(w io.Writer) error { return paragraph(w, string(c.Prose)) }

func paragraph(w io.Writer, text string) error {
	_, err := fmt.Fprintf(w, "%s\n\n", strings.Join(wrap(text, lineLength), "\n"))
	return err
}

func (*Figure) terminal(io.Writer) error { return nil }

func (t *Table) terminal(w io.Writer) error {
	if t.Detail {
		return nil
	}
	cut := t.cut(rowsOnTerminal)
	cut.Notes = append(wrap(strings.Join(cut.Notes, " "), lineLength), "")
	return cut.Terminal(w)
}

func (f Findings) terminal(w io.Writer) error {
	fmt.Fprintln(w, output.ForTerminal(f.Title))
	indent := 0
	for _, row := range f.Rows {
		indent = max(indent, len(row.Cells[2].Text)+len("  "))
	}
	for _, row := range f.Rows {
		margin := row.Cells[2].Text
		for _, cell := range row.Cells[:2] {
			for _, line := range wrap(cell.Text, lineLength-indent) {
				fmt.Fprintf(w, "%-*s%s\n", indent, margin, line)
				margin = ""
			}
		}
	}
	return paragraph(w, strings.Join(f.Notes, " "))
}

func (c Commands) terminal(w io.Writer) error {
	if c.Folded {
		return nil
	}
	shown := c.Items[:min(len(c.Items), commandsOnTerminal)]
	fmt.Fprintf(w, "%s\n%s", output.ForTerminal(c.Summary), listing(shown))
	if len(shown) < len(c.Items) {
		fmt.Fprintln(w, "# The report lists more.")
	}
	_, err := fmt.Fprintln(w)
	return err
}

// wrap breaks text into safe lines, at spaces.
func wrap(text string, length int) []string {
	var lines []string
	for word := range strings.FieldsSeq(output.ForTerminal(text)) {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < length {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
