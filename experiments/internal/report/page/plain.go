package page

import (
	"fmt"
	"io"
	"strings"

	"agvshop/internal/output/table"
)

// PlainFolder holds the files of the Plain tables.
const PlainFolder = "plain/"

// Plain is tables for pasting into an article. A page only links to their files.
type Plain struct {
	Summary string
	Tables  []*table.Table
}

// PlainTables returns the tables of every Plain block.
func (d *Document) PlainTables() []*table.Table {
	var tables []*table.Table
	for _, block := range blocksOf[Plain](d) {
		tables = append(tables, block.Tables...)
	}
	return tables
}

// links lists the files. The format takes a path and then its name.
func (p Plain) links(format string) string {
	var tables []string
	for _, t := range p.Tables {
		var files []string
		for _, kind := range []string{"csv", "md", "tex"} {
			files = append(files, fmt.Sprintf(format, PlainFolder+t.Name+"."+kind, kind))
		}
		tables = append(tables, t.Number+" ("+strings.Join(files, ", ")+")")
	}
	return strings.Join(tables, ", ")
}

func (p Plain) markdown(w io.Writer, _ *Document) error {
	_, err := fmt.Fprintf(w, "%s: %s.\n", table.EscapeMarkdown(p.Summary), p.links("[%[2]s](%[1]s)"))
	return err
}

func (p Plain) html(w io.Writer) error {
	_, err := fmt.Fprintf(w, "<p class=\"notes\">%s: %s.</p>\n", table.EscapeHTML(p.Summary), p.links(`<a href="%s">%s</a>`))
	return err
}

func (Plain) terminal(io.Writer) error { return nil }
