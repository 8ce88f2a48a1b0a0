package page

import (
	"fmt"
	"io"

	"agvshop/internal/output/table"
)

const preamble = `% Compiles as it is, with pdflatex. A table copied from here needs amssymb, booktabs and graphicx.
\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amssymb,booktabs,graphicx}
\usepackage[labelformat=empty]{caption}
\setlength{\parindent}{0pt}
\begin{document}
`

// LaTeX holds only so many floats back before it gives up.
const floatsAtOnce = 12

// LaTeX writes every table as one document.
func (d *Document) LaTeX(w io.Writer) error {
	fmt.Fprintf(w, "%s\\section*{%s}\n%s\n", preamble, table.EscapeLaTeX(d.Title), table.EscapeLaTeX(d.Lead))
	for i, t := range d.Tables() {
		if i > 0 && i%floatsAtOnce == 0 {
			fmt.Fprint(w, "\\clearpage\n")
		}
		fmt.Fprintf(w, "\n%% %s.csv\n", t.Name)
		if err := t.cut(rowsOnPage).LaTeX(w); err != nil {
			return err
		}
	}
	_, err := fmt.Fprint(w, "\n\\end{document}\n")
	return err
}
