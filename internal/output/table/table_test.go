package table

import (
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func sample() *Table {
	return &Table{
		Name: "errors", Title: "Errors", Notes: []string{"A note."},
		Columns: []Column{
			{Title: "name", Keys: []string{"name"}},
			{Keys: []string{"budget"}},
			{Group: "R_FS", Title: "ours", Keys: []string{"mean", "low"}, Numeric: true},
			{Group: "R_FS", Title: "paper", Keys: []string{"paper"}, Numeric: true},
		},
		Rows: []Row{
			{Cells: []Cell{{Text: "one"}, {Text: "5"}, {Text: "1.0", Aside: "±2", Fields: []string{"1.04", "-0.96"}}, {Text: "1.2", Tone: Good}}},
			{Cells: []Cell{{Text: "all"}, {Text: "5"}, {Text: "–", Fields: []string{}}, {Text: "12.5"}}, Summary: true},
		},
	}
}

func rendered(t *testing.T, render func(io.Writer) error) string {
	t.Helper()
	var text strings.Builder
	if err := render(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestLayout(t *testing.T) {
	for want, render := range map[string]func(io.Writer) error{
		"name,budget,mean,low,paper\none,5,1.04,-0.96,1.2\nall,5,,,12.5\n": sample().CSV,
		`Errors
┌──────┬────────┬───────┐
│      │   R_FS │  R_FS │
│ name │   ours │ paper │
├──────┼────────┼───────┤
│ one  │ 1.0 ±2 │   1.2 │
│ all  │      – │  12.5 │
└──────┴────────┴───────┘
A note.
`: sample().Terminal,
		`**Errors**

| name | R\_FS ours | R\_FS paper |
|:-----|-----------:|------------:|
| one  |     1.0 ±2 |         1.2 |
| all  |          – |        12.5 |

A note.
`: sample().Markdown,
	} {
		if diff := cmp.Diff(want, rendered(t, render)); diff != "" {
			t.Error(diff)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const text = "=<b>|\x1b[31m\n\\input{x}_[a](b)日"
	table := &Table{Title: text, Notes: []string{text}, Columns: []Column{{Group: text, Title: text, Keys: []string{text}}}}
	table.AddText(text)
	for _, c := range []struct {
		render func(io.Writer) error
		want   string
		count  int
	}{
		{table.Terminal, `=<b>|\x1b[31m\n\input{x}_[a](b)日`, 5},
		{table.Markdown, `=&lt;b&gt;\|\\x1b[31m\\n\\input{x}\_[a]\(b)日`, 5},
		{table.HTML, `=&lt;b&gt;|\x1b[31m\n\input{x}_[a](b)日`, 5},
		{table.LaTeX, `\textbackslash{}input\{x\}\_{[}a{]}(b){[}U+65E5{]}`, 5},
		{table.CSV, `"'` + text + `"`, 2},
	} {
		if got := rendered(t, c.render); strings.Count(got, c.want) != c.count {
			t.Errorf("want %q %d times in\n%s", c.want, c.count, got)
		}
	}
}

func longTable(rows int) *Table {
	table := &Table{Columns: make([]Column, 9)}
	for i := range table.Columns {
		table.Columns[i] = Column{Title: "column", Numeric: true}
	}
	for row := range rows {
		cells := make([]Cell, len(table.Columns))
		for i := range cells {
			cells[i].Text = strconv.Itoa(row * (i + 1))
		}
		table.Add(cells...)
	}
	return table
}

func TestLaTeXBreaksLongTablesIntoPages(t *testing.T) {
	got := rendered(t, longTable(2*rowsOnPage+1).LaTeX)
	if pages, rows := strings.Count(got, `\begin{table}`), strings.Count(got, " \\\\\n"); pages != 3 || rows != 2*rowsOnPage+1+pages {
		t.Errorf("%d pages and %d lines of cells", pages, rows)
	}
}

func TestLongTablesAreDrawnAsShortOnes(t *testing.T) {
	table := &Table{Columns: []Column{{Title: "part"}, {Title: "a wide title", Numeric: true}, {Title: "x"}}}
	table.AddText("歯車 é", "1", "")
	table.AddText("a\tlonger name", "1234", "")
	header := []string{"part", "a wide title", "x"}
	short := rendered(t, func(w io.Writer) error { return table.drawShort(w, header) })
	if diff := cmp.Diff(short, rendered(t, func(w io.Writer) error { return table.drawLong(w, header) })); diff != "" {
		t.Error(diff)
	}
}

func BenchmarkTerminal(b *testing.B) {
	for _, rows := range []int{10_000, 100_000} {
		table := longTable(rows)
		b.Run(strconv.Itoa(rows), func(b *testing.B) {
			for b.Loop() {
				if err := table.Terminal(io.Discard); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
