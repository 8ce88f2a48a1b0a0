package table

import (
	"bufio"
	"fmt"
	"html"
	"io"
	"strings"

	"agvshop/internal/output"
)

var htmlSymbols = strings.NewReplacer("R_FS", "<i>R</i><sub>FS</sub>", "R_FC", "<i>R</i><sub>FC</sub>")

// EscapeHTML makes text safe between two tags.
func EscapeHTML(text string) string {
	return htmlSymbols.Replace(html.EscapeString(output.ForTerminal(text)))
}

// HTML writes a figure element. The page styles the classes scroll, group,
// number, summary, aside and notes, and one for each Tone. A table too wide for
// a phone has the class wide, and each of its fields its heading as data-label.
func (t *Table) HTML(out io.Writer) error {
	w := bufio.NewWriter(out)
	t = t.shown()
	fmt.Fprintf(w, "<figure class=\"table\" id=\"table-%s\">\n<figcaption>%s</figcaption>\n", html.EscapeString(t.Name), EscapeHTML(t.Caption()))
	wide := t.phoneWidth() > phoneEms
	if wide {
		fmt.Fprint(w, `<div class="scroll" tabindex="0"><table class="wide"><thead>`)
	} else {
		fmt.Fprint(w, `<div class="scroll" tabindex="0"><table><thead>`)
	}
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
		t.htmlRow(w, row, wide)
	}
	fmt.Fprint(w, "</tbody></table></div>\n")
	if len(t.Notes) > 0 {
		fmt.Fprintf(w, "<p class=\"notes\">%s</p>\n", EscapeHTML(strings.Join(t.Notes, " ")))
	}
	fmt.Fprint(w, "</figure>\n")
	return w.Flush()
}

func (t *Table) htmlRow(w io.Writer, row Row, labelled bool) {
	if row.Summary {
		fmt.Fprint(w, `<tr class="summary">`)
	} else {
		fmt.Fprint(w, "<tr>")
	}
	for i, field := range row.Fields {
		attributes, text := classes(t.Columns[i], field.Tone), EscapeHTML(field.Text)
		if labelled {
			attributes += ` data-label="` + html.EscapeString(output.ForTerminal(t.Columns[i].heading())) + `"`
		}
		if field.Best {
			text = "<strong>" + text + "</strong>"
		}
		fmt.Fprintf(w, "<td%s>%s", attributes, text)
		if field.Aside != "" {
			fmt.Fprintf(w, ` <span class="aside">%s</span>`, EscapeHTML(field.Aside))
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

// phoneEms is the room for a table on a screen of 360 pixels, in units of its font's size.
const phoneEms = 26.5

// phoneWidth estimates the table's width with its asides on lines of their own,
// and its headings and texts broken at every space.
func (t *Table) phoneWidth() float64 {
	const padding, wideFont = 0.8, 1.12
	longestWord := func(text string) (width float64) {
		for word := range strings.FieldsSeq(text) {
			width = max(width, ems(word))
		}
		return width
	}
	var total float64
	for i, column := range t.Columns {
		width := 1.1 * longestWord(column.heading())
		for _, row := range t.Rows {
			field := row.Fields[i]
			if width = max(width, longestWord(field.Text), 0.85*ems(field.Aside)); column.Numeric {
				width = max(width, ems(field.Text))
			}
		}
		total += wideFont*width + padding
	}
	return total
}
