// Package sheet reads xlsx and ods workbooks row by row, with what a value's
// text does not show: its number format, its formula, and whether it is hidden.
// Excelize's row iterator would not do: it gives none of these, and ends
// without an error where a sheet's XML is broken.
package sheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
)

const (
	// MaxColumns is a spreadsheet's.
	MaxColumns = 16_384
	// MaxFields counts the empty fields to the left of a value too, which cost
	// a workbook nothing.
	MaxFields = 30_000_000
	maxRows   = 1 << 21 // twice a spreadsheet's
)

// The errors that are no sign of damage.
var (
	ErrUnpacked = errors.New("the workbook is too large once unpacked")
	ErrSpan     = fmt.Errorf("the sheet spans more than the limit of %d fields, %d columns or %d rows", MaxFields, MaxColumns, maxRows)
)

// Book is an open workbook.
type Book struct {
	Format string // "xlsx" or "ods"
	Sheets []Sheet
}

// Sheet is a sheet that has yet to be read.
type Sheet struct {
	Name           string
	Hidden, Active bool
	// Read returns the rows that are not empty: at least as many as asked for,
	// if there are so many, or all for 0.
	Read func(rows int) (*Grid, error)
}

// Grid is what a sheet holds.
type Grid struct {
	Rows          []Row
	HiddenColumns Spans
	// Recalculate says that the file does not vouch for its formulas' results.
	Recalculate bool

	fields int
}

// Row holds numbers as they are stored, but dates, durations and truth values
// as text: "2031-05-04", "48 min", "TRUE".
type Row struct {
	Line   int
	Fields []string
	Traits []Trait // one for each field
	Hidden bool
}

// Trait is what is known of a field besides its text.
type Trait struct {
	Format  Format
	Formula Formula
}

// Open reads a workbook's list of sheets.
func Open(content []byte, maxBytes uint64) (*Book, error) {
	zipped, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, err
	}
	members := archive{}
	for _, member := range zipped.File {
		if member.UncompressedSize64 > maxBytes {
			return nil, ErrUnpacked
		}
		maxBytes -= member.UncompressedSize64
		members[memberKey(member.Name)] = member
	}
	open := openXLSX
	if members["content.xml"] != nil {
		open = openODS
	}
	book, err := open(members)
	if err == nil && len(book.Sheets) == 0 {
		return nil, errors.New("it has no sheets")
	}
	return book, err
}

func (r *Row) set(index int, text string, trait Trait) error {
	if text = strings.TrimSpace(text); text == "" && trait.Formula == NoFormula {
		return nil
	}
	if index >= MaxColumns {
		return ErrSpan
	}
	for len(r.Fields) <= index {
		r.Fields, r.Traits = append(r.Fields, ""), append(r.Traits, Trait{})
	}
	r.Fields[index], r.Traits[index] = text, trait
	return nil
}

func (g *Grid) add(row Row) error {
	switch g.fields += len(row.Fields); {
	case len(row.Fields) == 0:
		return nil
	case g.fields > MaxFields || len(g.Rows) == maxRows:
		return ErrSpan
	case len(g.Rows) > 0 && row.Line <= g.Rows[len(g.Rows)-1].Line:
		return fmt.Errorf("row %d is out of order", row.Line)
	}
	g.Rows = append(g.Rows, row)
	return nil
}

// Spans are ranges of columns, each from one index to another.
type Spans [][2]int

// Has reports whether the column is in one of them.
func (s Spans) Has(index int) bool {
	return slices.ContainsFunc(s, func(span [2]int) bool { return span[0] <= index && index <= span[1] })
}

func (g *Grid) hide(first, last int) {
	if len(g.HiddenColumns) < MaxColumns {
		g.HiddenColumns = append(g.HiddenColumns, [2]int{first, last})
	}
}
