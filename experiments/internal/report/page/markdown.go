package page

import (
	"fmt"
	"io"
	"net/url"
	"slices"

	"agvshop/internal/output/table"
)

// Markdown writes the page that a code host shows in results/NAME. As with
// every format, w must keep its own errors, as a bufio.Writer does.
func (d *Document) Markdown(w io.Writer) error {
	fmt.Fprintf(w, "# %s\n\n%s\n", table.EscapeMarkdown(d.Title), table.EscapeMarkdown(d.Lead))
	for _, warning := range slices.Concat(d.Warnings, d.Notices) {
		fmt.Fprintf(w, "\n> **%s**\n", table.EscapeMarkdown(warning))
	}
	fmt.Fprint(w, "\nAlso as [one HTML file](report.html) and as [LaTeX tables](tables.tex). [runs.csv](runs.csv) has every run.\n")
	for _, section := range d.Sections {
		fmt.Fprintf(w, "\n## %s\n", table.EscapeMarkdown(section.Title))
		for _, block := range section.Blocks {
			fmt.Fprintln(w)
			if err := section.headed(block).markdown(w, d); err != nil {
				return err
			}
		}
	}
	return nil
}

func (p Prose) markdown(w io.Writer, _ *Document) error {
	_, err := fmt.Fprintln(w, table.EscapeMarkdown(string(p)))
	return err
}

func (t *Table) markdown(w io.Writer, _ *Document) error {
	links := fmt.Sprintf("[%[1]s.csv](%[1]s.csv), [LaTeX](tex/%[1]s.tex)", t.Name)
	if t.Linked {
		_, err := fmt.Fprintf(w, "**%s**: [on the HTML page](report.html#table-%s), %s\n", table.EscapeMarkdown(t.Caption()), t.Name, links)
		return err
	}
	return t.fold(w, func(w io.Writer) error {
		err := t.cut(rowsOnPage).Markdown(w)
		fmt.Fprintln(w, links)
		return err
	})
}

func (f *Figure) markdown(w io.Writer, d *Document) error {
	_, err := fmt.Fprintf(w, "![%[1]s](../../plots/%[2]s/%[1]s.svg)\n\n%[3]s\n", f.Name, url.PathEscape(d.Name), table.EscapeMarkdown(f.Caption))
	return err
}
