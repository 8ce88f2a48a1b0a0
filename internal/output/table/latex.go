package table

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"agvshop/internal/output"
)

const (
	rowsOnPage     = 40
	widestUnbroken = 45 // characters; a wider column of text is set as paragraphs
)

// LaTeX writes the table as floats, one a page. They need the packages
// amssymb, booktabs and graphicx.
func (t *Table) LaTeX(out io.Writer) error {
	w := bufio.NewWriter(out)
	t = t.shown()
	head, title := t.latexHead(), EscapeLaTeX(t.Title)
	for first := 0; first == 0 || first < len(t.Rows); first += rowsOnPage {
		last := min(first+rowsOnPage, len(t.Rows))
		if first > 0 {
			fmt.Fprint(w, "\\clearpage\n\\addtocounter{table}{-1}\n")
			title = EscapeLaTeX(t.Title) + " (continued)"
		}
		fmt.Fprintf(w, "\\begin{table}[!htbp]\n\\centering\\small\n\\caption{%s}\n\\smallskip\n", title)
		fmt.Fprint(w, "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n", head)
		for _, row := range t.Rows[first:last] {
			latexRow(w, row)
		}
		fmt.Fprint(w, "\\bottomrule\n\\end{tabular}}\n")
		if last == len(t.Rows) && len(t.Notes) > 0 {
			fmt.Fprintf(w, "\\par\\smallskip\\parbox{\\linewidth}{\\footnotesize %s}\n", EscapeLaTeX(strings.Join(t.Notes, " ")))
		}
		fmt.Fprint(w, "\\end{table}\n")
	}
	return w.Flush()
}

func (t *Table) latexHead() string {
	var layout, rules strings.Builder
	var groups, titles []string
	for i, column := range t.Columns {
		titles = append(titles, EscapeLaTeX(column.Title))
		switch {
		case column.Numeric:
			layout.WriteString("r")
		case slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Cells[i].long() }):
			layout.WriteString(`p{0.4\linewidth}`)
		default:
			layout.WriteString("l")
		}
	}
	for _, s := range t.spans() {
		groups = append(groups, fmt.Sprintf(`\multicolumn{%d}{c}{%s}`, s.count, EscapeLaTeX(s.group)))
		if s.group != "" {
			fmt.Fprintf(&rules, `\cmidrule(lr){%d-%d}`, s.first+1, s.first+s.count)
		}
	}
	head := "\\begin{tabular}{" + layout.String() + "}\n\\toprule\n"
	if groups != nil {
		head += strings.Join(groups, " & ") + " \\\\\n" + rules.String() + "\n"
	}
	return head + strings.Join(titles, " & ") + " \\\\\n\\midrule\n"
}

func (c Cell) long() bool { return utf8.RuneCountInString(c.String()) > widestUnbroken }

func latexRow(w io.Writer, row Row) {
	if row.Summary {
		fmt.Fprint(w, "\\midrule\n")
	}
	texts := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		if texts[i] = EscapeLaTeX(cell.Text); cell.Aside != "" {
			texts[i] += ` {\scriptsize ` + EscapeLaTeX(cell.Aside) + "}"
		}
	}
	fmt.Fprintf(w, "%s \\\\\n", strings.Join(texts, " & "))
	if slices.ContainsFunc(row.Cells, Cell.long) {
		fmt.Fprint(w, "\\addlinespace\n")
	}
}

// A bracket or a star in braces is not taken for an option of the \\ before it.
var latexEscapes = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'[': "{[}", ']': "{]}", '*': "{*}", '"': `\texttt{"}`, '`': `\textasciigrave{}`, '-': "-{}",
	'–': "--", '—': "---", '−': "$-$", '…': `\dots{}`, '≤': `$\le$`, '≥': `$\ge$`, '×': `$\times$`, '±': `$\pm$`,
	'µ': `$\mu$`, 'α': `$\alpha$`, '✓': `$\checkmark$`, '✗': `$\times$`, '“': "``", '”': "''", '’': "'",
}

var latexSymbols = subscripts(`$R_{\mathrm{`, "}}$", `\_`)

// EscapeLaTeX makes text safe for pdfLaTeX. A character that its default fonts
// lack, and that would stop it, is spelled as its code point.
func EscapeLaTeX(text string) string {
	var safe strings.Builder
	for _, r := range output.ForTerminal(text) {
		switch escape, special := latexEscapes[r]; {
		case special:
			safe.WriteString(escape)
		case r <= unicode.MaxASCII || (r >= 'À' && r <= 'ÿ' && !strings.ContainsRune("ÐÞðþ", r)):
			safe.WriteRune(r)
		default:
			fmt.Fprintf(&safe, "{[}%U{]}", r)
		}
	}
	return latexSymbols.Replace(safe.String())
}
