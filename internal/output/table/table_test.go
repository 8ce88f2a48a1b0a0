package table

import (
	"io"
	"slices"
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
			{Fields: []Field{{Text: "one"}, {Text: "5"}, {Text: "1.0", Aside: "±2", Values: []string{"1.04", "-0.96"}}, {Text: "1.2", Tone: Good}}},
			{Fields: []Field{{Text: "all"}, {Text: "5"}, {Text: "–", Values: []string{}}, {Text: "12.5"}}, Summary: true},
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
		if got := strings.ReplaceAll(rendered(t, c.render), `\allowbreak{}`, ""); strings.Count(got, c.want) != c.count {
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
		fields := make([]Field, len(table.Columns))
		for i := range fields {
			fields[i].Text = strconv.Itoa(row * (i + 1))
		}
		table.Add(fields...)
	}
	return table
}

func TestLaTeXBreaksLongTablesIntoPages(t *testing.T) {
	got := rendered(t, longTable(2*linesOnPage+1).LaTeX)
	pages, rows := strings.Count(got, `\begin{table*}`), strings.Count(got, " \\\\\n")
	if pages != 3 || rows != 2*linesOnPage+1+pages || strings.Count(got, `\label`) != 1 {
		t.Errorf("%d pages and %d lines of fields in\n%s", pages, rows, got)
	}
}

func TestLaTeXSetsWideTablesAsPanelsThatRepeatTheLabels(t *testing.T) {
	table := &Table{Columns: make([]Column, 30)}
	for _, label := range []string{"first", "second"} {
		texts := []string{label}
		for i := range 29 {
			table.Columns[i].Title, table.Columns[i+1].Title = "x", "x"
			texts = append(texts, label+strconv.Itoa(100+i))
		}
		table.AddText(texts...)
	}
	got := rendered(t, table.LaTeX)
	if panels := strings.Count(got, `\toprule`); panels < 2 || strings.Count(got, "\nsecond & ") != panels || strings.Count(got, "second1") != 29 {
		t.Error(got)
	}
}

func TestLaTeXNumbersTablesItselfAndSetsSymbolsAsMathematics(t *testing.T) {
	table := sample()
	table.Number, table.Title = "Table 4", "A rate of A, A1 and A1-idle (n = 10, tv/Pmean)"
	if got := rendered(t, table.LaTeX); !strings.Contains(got, "\\caption{A rate of $A$, $A_1$ and A1-{}idle ($n$ = 10, $t_v/P_{\\mathrm{mean}}$)}\n\\label{tab:errors}") {
		t.Error(got)
	}
	if got := rendered(t, table.Markdown); !strings.HasPrefix(got, "**Table 4. A rate") {
		t.Error(got)
	}
}

func TestTheBestFieldIsMarked(t *testing.T) {
	table := sample()
	table.Rows[0].Fields[2].Best = true
	for want, render := range map[string]func(io.Writer) error{
		"*1.0 ±2": table.Terminal, "**1.0** ±2": table.Markdown, "<strong>1.0</strong>": table.HTML, `\textbf{1.0}`: table.LaTeX, ",1.04,": table.CSV,
	} {
		if got := rendered(t, render); !strings.Contains(got, want) {
			t.Errorf("%q is missing from\n%s", want, got)
		}
	}
}

func TestConstantContextBecomesANote(t *testing.T) {
	table := &Table{Columns: []Column{{Title: "n", Context: true}, {Title: "sample", Keys: []string{"sample"}, Context: true}, {Title: "rate"}}}
	table.AddText("10", "30", "100")
	if got := rendered(t, table.Markdown); !strings.Contains(got, "| sample |") {
		t.Errorf("a single row loses a column:\n%s", got)
	}
	table.AddText("20", "30", "100")
	const want = "| n  | rate |\n|:---|:-----|\n| 10 | 100  |\n| 20 | 100  |\n\nIn every row: sample = 30.\n"
	if diff := cmp.Diff(want+"sample\n30\n30\n", rendered(t, table.Markdown)+rendered(t, table.CSV)); diff != "" {
		t.Error(diff)
	}
}

func TestLongTablesAreAlignedAsShortOnes(t *testing.T) {
	table := &Table{Columns: []Column{{Title: "part"}, {Title: "a wide title", Numeric: true}, {Title: "x"}}}
	table.AddText("歯車 é", "1", "")
	table.AddText("a\tlonger name", "1234", "")
	short := strings.Split(rendered(t, table.Terminal), "\n")
	table.Rows = slices.Repeat(table.Rows, mostFramed)
	long := strings.Split(rendered(t, table.Terminal), "\n")
	if diff := cmp.Diff([]string{short[1], short[3], short[4]}, long[:3]); diff != "" {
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
