package partsfile

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"agvshop/gen/partsfile/internal/sheet"
)

// A row of text is cut off one field beyond maxColumns.
const maxColumns = sheet.MaxColumns

// row is a line of a table. Its fields are trimmed, and valid only until the
// next row is read.
type row struct {
	line   int
	fields []string
	marked bool // it begins like a comment

	// Only a sheet's rows have these.
	traits []sheet.Trait
	hidden bool
}

func (r row) trait(index int) sheet.Trait {
	if index < len(r.traits) {
		return r.traits[index]
	}
	return sheet.Trait{}
}

func (r row) field(index int) string {
	if index < len(r.fields) {
		return r.fields[index]
	}
	return ""
}

func (r row) place(index int) place { return place{r.line, index + 1} }

// label returns the first field that is not empty.
func (r row) label() string {
	return r.field(max(0, slices.IndexFunc(r.fields, func(field string) bool { return field != "" })))
}

// width does not count empty fields at the end.
func (r row) width() int {
	width := len(r.fields)
	for width > 0 && r.fields[width-1] == "" {
		width--
	}
	return width
}

// isBlank counts a rule, such as |---|---|, as blank.
func (r row) isBlank() bool {
	return !slices.ContainsFunc(r.fields, func(field string) bool {
		return field != "" && (len(field) < len("---") || strings.Trim(field, "-=:+| ") != "")
	})
}

// isRemark tells "# gear" from "#7", which may be a part's name.
func (r row) isRemark() bool {
	rest := strings.TrimLeft(r.label(), commentMarks)
	return r.marked && (rest == "" || rest[0] == ' ' || rest[0] == '\t')
}

func (r row) clone() row {
	r.fields = slices.Clone(r.fields)
	return r
}

const commentMarks = "#%/`"

var spreadsheetError = regexp.MustCompile(`^#(N/A|NAME\?|[A-Z]+(/0)?!)`)

func beginsComment(text string) bool {
	begins := func(mark string) bool { return strings.HasPrefix(text, mark) }
	return slices.ContainsFunc([]string{"#", "% ", "%%", "//", "```"}, begins) && !spreadsheetError.MatchString(text)
}

// trim also drops the invisible characters that come with pasted text.
func trim(field string) string {
	return strings.TrimFunc(field, func(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' })
}
