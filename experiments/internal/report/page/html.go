package page

import (
	_ "embed"
	"fmt"
	"io"
	"slices"
	"strings"

	"agvshop/internal/output/table"
)

//go:embed report.css
var styleSheet string

// The policy has the browser itself refuse any request, and any script but the Explorer's.
const htmlHead = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; %[4]s">
<title>%[1]s</title>
<style>
%[2]s</style>
</head>
<body>
<header>
<h1>%[1]s</h1>
<p class="lead">%[3]s</p>
`

// HTML writes the report as one file that needs no other.
func (d *Document) HTML(w io.Writer) error {
	fmt.Fprintf(w, htmlHead, table.EscapeHTML(d.Title), styleSheet, table.EscapeHTML(d.Lead), scriptPolicy())
	for _, warning := range slices.Concat(d.Warnings, d.Notices) {
		fmt.Fprintf(w, "<p class=\"warning\" role=\"note\">%s</p>\n", table.EscapeHTML(warning))
	}
	fmt.Fprint(w, "<nav>\n")
	for i, section := range d.Sections {
		fmt.Fprintf(w, "<a href=\"#section-%d\">%s</a>\n", i+1, table.EscapeHTML(section.Title))
	}
	fmt.Fprint(w, "</nav>\n</header>\n<main>\n")
	for i, section := range d.Sections {
		fmt.Fprintf(w, "<section id=\"section-%d\">\n<h2>%s</h2>\n", i+1, table.EscapeHTML(section.Title))
		for _, block := range section.Blocks {
			if err := section.headed(block).html(w); err != nil {
				return err
			}
		}
		fmt.Fprint(w, "</section>\n")
	}
	_, err := fmt.Fprint(w, "</main>\n</body>\n</html>\n")
	return err
}

func (p Prose) html(w io.Writer) error {
	_, err := fmt.Fprintf(w, "<p>%s</p>\n", table.EscapeHTML(string(p)))
	return err
}

func (t *Table) html(w io.Writer) error { return t.fold(w, t.cut(rowsOnPage).HTML) }

// fold renders a table, inside a details element if it is Folded. Markdown
// takes the same element.
func (t *Table) fold(w io.Writer, render func(io.Writer) error) error {
	if !t.Folded {
		return render(w)
	}
	fmt.Fprintf(w, "<details><summary>%s (%d rows)</summary>\n\n", table.EscapeHTML(t.Caption()), len(t.Rows))
	err := render(w)
	fmt.Fprint(w, "\n</details>\n")
	return err
}

func (f Findings) html(w io.Writer) error {
	if f.Title != "" {
		fmt.Fprintf(w, "<h3>%s</h3>\n", table.EscapeHTML(f.Title))
	}
	fmt.Fprintf(w, "<ul class=\"findings\" id=\"table-%s\">\n", f.Name)
	for _, row := range f.Rows {
		statement, evidence, verdict := row.Fields[0], row.Fields[1], row.Fields[2]
		fmt.Fprintf(w, "<li><span class=\"verdict %s\">%s</span> <div><strong>%s</strong> <span class=\"evidence\">%s</span></div></li>\n",
			verdict.Tone, table.EscapeHTML(verdict.Text), table.EscapeHTML(statement.Text), table.EscapeHTML(evidence.Text))
	}
	_, err := fmt.Fprintf(w, "</ul>\n<p class=\"notes\">%s</p>\n", table.EscapeHTML(strings.Join(f.Notes, " ")))
	return err
}

func (f *Figure) html(w io.Writer) error {
	drawing, err := f.Image.Inline()
	fmt.Fprintf(w, "<figure class=\"plot\" id=\"plot-%[1]s\">\n<div role=\"img\" aria-labelledby=\"caption-%[1]s\">%[2]s</div>\n"+
		"<figcaption id=\"caption-%[1]s\">%[3]s</figcaption>\n</figure>\n", f.Name, drawing, table.EscapeHTML(f.Caption))
	return err
}
