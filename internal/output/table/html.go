package table

import (
	"bufio"
	"fmt"
	"html"
	"io"
	"strings"

	"agvshop/internal/output"
)

var htmlSymbols = subscripts("<i>R</i><sub>", "</sub>", "_")

// EscapeHTML makes text safe between two tags.
func EscapeHTML(text string) string {
	return htmlSymbols.Replace(html.EscapeString(output.ForTerminal(text)))
}

// HTML writes a figure element. The page styles the classes scroll, group,
// number, summary, aside and notes, and one for each Tone.
func (t *Table) HTML(out io.Writer) error {
	w := bufio.NewWriter(out)
	t = t.shown()
	fmt.Fprintf(w, "<figure class=\"table\" id=\"table-%s\">\n<figcaption>%s</figcaption>\n", html.EscapeString(t.Name), EscapeHTML(t.Title))
	fmt.Fprint(w, `<div class="scroll" tabindex="0"><table><thead>`)
	if spans := t.spans(); spans != nil {
		fmt.Fprint(w, "<tr>")
		for _, s := range spans {
			if s.group == "" {
				fmt.Fprintf(w, `<td colspan="%d"></td>`, s.count)
			} else {
				fmt.Fprintf(w, `<th class="group" scope="colgroup" colspan="%d"><span>%s</span></th>`, s.count, EscapeHTML(s.group))
			}
		}
		fmt.Fprint(w, "</tr>")
	}
	fmt.Fprint(w, "<tr>")
	for _, column := range t.Columns {
		fmt.Fprintf(w, `<th scope="col"%s>%s</th>`, classes(column, ""), EscapeHTML(column.Title))
	}
	fmt.Fprint(w, "</tr></thead><tbody>\n")
	for _, row := range t.Rows {
		t.htmlRow(w, row)
	}
	fmt.Fprint(w, "</tbody></table></div>\n")
	if len(t.Notes) > 0 {
		fmt.Fprintf(w, "<p class=\"notes\">%s</p>\n", EscapeHTML(strings.Join(t.Notes, " ")))
	}
	fmt.Fprint(w, "</figure>\n")
	return w.Flush()
}

func (t *Table) htmlRow(w io.Writer, row Row) {
	if row.Summary {
		fmt.Fprint(w, `<tr class="summary">`)
	} else {
		fmt.Fprint(w, "<tr>")
	}
	for i, cell := range row.Cells {
		fmt.Fprintf(w, "<td%s>%s", classes(t.Columns[i], cell.Tone), EscapeHTML(cell.Text))
		if cell.Aside != "" {
			fmt.Fprintf(w, ` <span class="aside">%s</span>`, EscapeHTML(cell.Aside))
		}
		fmt.Fprint(w, "</td>")
	}
	fmt.Fprint(w, "</tr>\n")
}

func classes(column Column, tone Tone) string {
	names := string(tone)
	if column.Numeric {
		names = joinWords("number", names)
	}
	if names == "" {
		return ""
	}
	return ` class="` + names + `"`
}
