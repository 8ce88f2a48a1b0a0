package table

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
)

// headLines is the height of a tabular without its rows.
const headLines = 5

// LaTeX writes the table as a float for \input, which needs the package
// booktabs. Its label is "tab:" and the Name. It takes one column of a
// two-column page if it fits, and several floats if it is longer than a page.
func (t *Table) LaTeX(out io.Writer) error {
	w := bufio.NewWriter(out)
	whole := layOutLaTeX(t.shown())
	float, size := "table", `\footnotesize`
	if width := totalWidth(whole.widths); width > columnEms {
		float = "table*"
	} else if width <= columnEms*8/9 && len(t.Rows) <= linesOnPage/2 {
		size = `\small`
	}
	floats := paginate(whole.panels())
	for i, tabulars := range floats {
		caption := fmt.Sprintf("\\caption{%s}\n\\label{tab:%s}", EscapeLaTeX(t.Title), t.Name)
		if i > 0 {
			fmt.Fprint(w, "\\clearpage\n")
			caption = fmt.Sprintf("\\addtocounter{table}{-1}\n\\caption[]{%s (continued)}", EscapeLaTeX(t.Title))
		}
		fmt.Fprintf(w, "\\begin{%s}[!tp]\n\\centering\n%s\n%s\\setlength{\\tabcolsep}{4pt}\n", float, caption, size)
		for _, part := range tabulars {
			part.write(w)
		}
		if i == len(floats)-1 && len(whole.Notes) > 0 {
			fmt.Fprintf(w, "\\par\\smallskip\\parbox{\\linewidth}{\\footnotesize\\raggedright %s}\n", EscapeLaTeX(strings.Join(whole.Notes, " ")))
		}
		fmt.Fprintf(w, "\\end{%s}\n", float)
	}
	return w.Flush()
}

// tabular is the rows of a panel from first up to last.
type tabular struct {
	latexLayout
	first, last int
}

// paginate shares the panels' rows among floats that each fit a page.
func paginate(panels []latexLayout) [][]tabular {
	floats, room := [][]tabular{nil}, linesOnPage+headLines
	for _, panel := range panels {
		for first := 0; ; {
			last, lines := first, headLines
			for last < len(panel.Rows) && (last == first || lines+panel.lines(last) <= linesOnPage+headLines) {
				lines, last = lines+panel.lines(last), last+1
			}
			if lines > room && floats[len(floats)-1] != nil {
				floats, room = append(floats, nil), linesOnPage+headLines
			}
			floats[len(floats)-1], room = append(floats[len(floats)-1], tabular{panel, first, last}), room-lines
			if first = last; first == len(panel.Rows) {
				break
			}
		}
	}
	return floats
}

func (t tabular) write(w io.Writer) {
	var alignment strings.Builder
	titles := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		side := "l"
		if column.Numeric {
			side = "r"
		}
		alignment.WriteString(side)
		titles[i] = t.heading(i, side)
	}
	fmt.Fprintf(w, "\\par\\smallskip\n\\begin{tabular}{@{}%s@{}}\n\\toprule\n", alignment.String())
	t.writeGroups(w)
	fmt.Fprintf(w, "%s \\\\\n\\midrule\n", strings.Join(titles, " & "))
	for r := t.first; r < t.last; r++ {
		if t.Rows[r].Summary && (r == t.first || !t.Rows[r-1].Summary) {
			fmt.Fprint(w, "\\midrule\n")
		} else if r > t.first && t.lines(r)+t.lines(r-1) > 2 {
			fmt.Fprint(w, "\\addlinespace\n")
		}
		texts := t.Rows[r].texts(Field.latex)
		for i, field := range t.Rows[r].Fields {
			texts[i] = within(t.widths[i], field.ems(), "t", texts[i])
		}
		fmt.Fprintf(w, "%s \\\\\n", strings.Join(texts, " & "))
	}
	fmt.Fprint(w, "\\bottomrule\n\\end{tabular}\n")
}

func (t tabular) heading(column int, side string) string {
	lines, title := t.headings[column], t.Columns[column].Title
	if len(lines) == 1 || slices.ContainsFunc(lines, func(line string) bool { return ems(line) > t.widths[column] }) {
		return within(t.widths[column], ems(title), "b", EscapeLaTeX(title))
	}
	return fmt.Sprintf(`\begin{tabular}[b]{@{}%s@{}}%s\\%s\end{tabular}`, side, EscapeLaTeX(lines[0]), EscapeLaTeX(lines[1]))
}

func (t tabular) writeGroups(w io.Writer) {
	var groups []string
	var rules strings.Builder
	for _, s := range t.spans() {
		title := within(totalWidth(t.widths[s.first:s.first+s.count])+0.01, ems(s.group), "b", EscapeLaTeX(s.group))
		groups = append(groups, fmt.Sprintf(`\multicolumn{%d}{@{}c@{}}{%s}`, s.count, title))
		if s.group != "" {
			fmt.Fprintf(&rules, `\cmidrule(l){%d-%d}`, s.first+1, s.first+s.count)
		}
	}
	if groups != nil {
		fmt.Fprintf(w, "%s \\\\\n%s\n", strings.Join(groups, " & "), rules.String())
	}
}

// within sets a text that needs more than its room as a paragraph.
func within(room, needed float64, anchor, text string) string {
	if needed <= room {
		return text
	}
	return fmt.Sprintf(`\parbox[%s]{%.0fpt}{\raggedright %s\strut}`, anchor, 8*room-0.5, text)
}

func (f Field) latex() string {
	text := EscapeLaTeX(f.Text)
	if f.Best {
		text = `\textbf{` + text + "}"
	}
	if f.Aside != "" {
		text += ` {\scriptsize ` + EscapeLaTeX(f.Aside) + "}"
	}
	return text
}
