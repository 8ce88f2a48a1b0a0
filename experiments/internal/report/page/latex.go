package page

import (
	"fmt"
	"io"
	"regexp"

	"agvshop/internal/output/table"
)

const preamble = `% Compiles as it is, with pdflatex. The folder tex has each table as a file for \input.
\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{booktabs}
\setlength{\parindent}{0pt}
\begin{document}
\raggedright
`

// LaTeX holds only so many floats back before it gives up.
const floatsAtOnce = 12

// LaTeX writes every table as one document.
func (d *Document) LaTeX(w io.Writer) error {
	fmt.Fprintf(w, "%s\\section*{%s}\n%s\n\\suppressfloats\n", preamble, table.EscapeLaTeX(d.Title), table.EscapeLaTeX(d.Lead))
	for i, t := range d.Tables() {
		if i > 0 && i%floatsAtOnce == 0 {
			fmt.Fprint(w, "\\clearpage\n")
		}
		fmt.Fprintln(w)
		if err := d.TableLaTeX(t)(w); err != nil {
			return err
		}
	}
	_, err := fmt.Fprint(w, "\n\\end{document}\n")
	return err
}

// TableLaTeX returns what writes a table for \input, with the label tab:PLAN-TABLE.
func (d *Document) TableLaTeX(t *Table) func(io.Writer) error {
	return d.labelled(*t.cut(rowsOnPage), "-")
}

// PlainLaTeX is TableLaTeX for a Plain table, whose label is tab:PLAN-plain-TABLE.
func (d *Document) PlainLaTeX(t *table.Table) func(io.Writer) error {
	return d.labelled(*t, "-plain-")
}

var unfitForLabel = regexp.MustCompile(`[^A-Za-z0-9.]+`)

func (d *Document) labelled(t table.Table, infix string) func(io.Writer) error {
	t.Name = unfitForLabel.ReplaceAllString(d.Name, "-") + infix + t.Name
	return func(w io.Writer) error {
		fmt.Fprintln(w, "% Needs the package booktabs.")
		return t.LaTeX(w)
	}
}

// LaTeXNotice says that a table has text that pdfLaTeX cannot print, or is "" if none has.
func (d *Document) LaTeXNotice() string {
	for _, t := range d.Tables() {
		if text := t.cut(rowsOnPage).SpelledInLaTeX(); text != "" {
			return fmt.Sprintf("The LaTeX files show characters that pdfLaTeX's fonts lack as code points, such as [U+041C], "+
				"first in “%.40s” in tex/%s.tex. The CSV, Markdown and HTML tables have them as they are.", text, t.Name)
		}
	}
	return ""
}
