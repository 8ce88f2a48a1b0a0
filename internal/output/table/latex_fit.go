package table

import (
	"math"
	"slices"
	"strings"
)

// Sizes in LaTeX's article class at 10 pt, in ems of its \footnotesize.
const (
	columnEms   = 229.0 / 8 // a column of a two-column page
	pageEms     = 345.0 / 8 // a one-column page
	gapEms      = 1.0       // between two columns
	longestLine = 17.0      // a wider text is set as a paragraph
	linesOnPage = 40
)

// latexLayout is how a table's columns are set, so that none needs smaller type.
type latexLayout struct {
	*Table
	widths   []float64
	headings [][]string // each column's title, in one line or two
}

func (f Field) ems() float64 {
	width := ems(f.Text)
	if f.Best {
		width *= 1.16
	}
	if f.Aside != "" {
		width += 0.9 * ems(" "+f.Aside)
	}
	return width
}

func layOutLaTeX(t *Table) latexLayout {
	l := latexLayout{t, make([]float64, len(t.Columns)), make([][]string, len(t.Columns))}
	var paragraphs []int
	for i, column := range t.Columns {
		for _, row := range t.Rows {
			l.widths[i] = max(l.widths[i], row.Fields[i].ems())
		}
		l.headings[i] = breakHeading(column.Title, l.widths[i])
		for _, line := range l.headings[i] {
			l.widths[i] = max(l.widths[i], ems(line))
		}
		if l.widths[i] > longestLine {
			l.widths[i], paragraphs = longestLine, append(paragraphs, i)
		}
	}
	for _, s := range t.spans() {
		own := l.widths[s.first : s.first+s.count]
		own[0] += max(0, min(ems(s.group), longestLine)-totalWidth(own))
	}
	// Paragraphs narrow, by up to a third, if that keeps the table in one piece.
	if excess := (totalWidth(l.widths) - pageEms) / float64(max(1, len(paragraphs))); excess > 0 && excess < longestLine/3 {
		for _, i := range paragraphs {
			l.widths[i] -= excess + 0.01
		}
	}
	return l
}

// breakHeading sets a title that is wider than its column in two even lines.
func breakHeading(title string, width float64) []string {
	lines, words := []string{title}, strings.Fields(title)
	widest := ems(title)
	for i := 1; i < len(words) && ems(title) > width; i++ {
		first, second := strings.Join(words[:i], " "), strings.Join(words[i:], " ")
		if longer := max(ems(first), ems(second)); longer < widest {
			lines, widest = []string{first, second}, longer
		}
	}
	return lines
}

func totalWidth(widths []float64) float64 {
	total := -gapEms
	for _, width := range widths {
		total += width + gapEms
	}
	return total
}

// panels cuts a table that is wider than a page into several, to be set one
// below the other. Each repeats the columns that tell the rows apart.
func (l latexLayout) panels() []latexLayout {
	if totalWidth(l.widths) <= pageEms {
		return []latexLayout{l}
	}
	labels := l.labelColumns()
	var panels []latexLayout
	columns := slices.Clone(labels)
	for i := len(labels); i < len(l.Columns); i++ {
		// A group of columns stays together if a panel can hold it.
		next := []int{i}
		for j := i + 1; j < len(l.Columns) && l.Columns[i].Group != "" && l.Columns[j].Group == l.Columns[i].Group; j++ {
			next = append(next, j)
		}
		if !l.fits(slices.Concat(labels, next)) {
			next = next[:1]
		}
		if len(columns) > len(labels) && !l.fits(slices.Concat(columns, next)) {
			panels, columns = append(panels, layOutLaTeX(l.pick(columns))), slices.Clone(labels)
		}
		columns = append(columns, i)
	}
	return append(panels, layOutLaTeX(l.pick(columns)))
}

func (l latexLayout) fits(columns []int) bool {
	return totalWidth(layOutLaTeX(l.pick(columns)).widths) <= pageEms
}

// labelColumns returns the fewest first columns that differ in every row, as
// far as they leave room for any other column.
func (l latexLayout) labelColumns() []int {
	var columns []int
	labels := make([]string, len(l.Rows))
	for i := 0; i+1 < len(l.Columns) && totalWidth(l.widths[:i+1]) <= pageEms-gapEms-longestLine; i++ {
		columns = append(columns, i)
		for r, row := range l.Rows {
			labels[r] += "\x00" + row.Fields[i].Text
		}
		if len(slices.Compact(slices.Sorted(slices.Values(labels)))) == len(labels) {
			break
		}
	}
	return columns
}

// lines estimates from above how many lines a row takes.
func (l latexLayout) lines(row int) int {
	lines := 1
	for i, field := range l.Rows[row].Fields {
		if field.ems() > l.widths[i] {
			lines = max(lines, 1+int(math.Ceil(field.ems()/l.widths[i])))
		}
	}
	return lines
}
