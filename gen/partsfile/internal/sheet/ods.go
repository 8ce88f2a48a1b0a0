package sheet

import (
	"encoding/xml"
	"errors"
	"strconv"
	"strings"
	"time"
	"unicode"

	"agvshop/gen/partsfile/internal/heading"
)

const odsText = "urn:oasis:names:tc:opendocument:xmlns:text:1.0"

// ods reads an OpenDocument workbook, which keeps all its sheets in one member.
type ods struct {
	book         *Book
	styleName    string
	hiddenStyles map[string]bool
	grid         *Grid
	line, column int // how many the sheet has had
}

func openODS(members archive) (*Book, error) {
	o := &ods{book: &Book{Format: "ods"}, hiddenStyles: map[string]bool{}, grid: &Grid{}}
	if err := members.walk("content.xml", o.visit); err != nil {
		return nil, err
	}
	// The settings are optional, and say only which sheet was open.
	_ = members.walk("settings.xml", func(decoder *xml.Decoder, element xml.StartElement) error {
		if attribute(element, "name") != "ActiveTable" {
			return nil
		}
		name, err := textOf(decoder)
		for i := range o.book.Sheets {
			o.book.Sheets[i].Active = o.book.Sheets[i].Name == name
		}
		return errors.Join(err, errEnough)
	})
	return o.book, nil
}

func (o *ods) visit(decoder *xml.Decoder, element xml.StartElement) error {
	switch element.Name.Local {
	case "style":
		o.styleName = attribute(element, "name")
	case "table-properties":
		o.hiddenStyles[o.styleName] = attribute(element, "display") == "false"
	case "table":
		grid := &Grid{fields: o.grid.fields} // all are in memory, so they share the limit
		o.grid, o.line, o.column = grid, 0, 0
		o.book.Sheets = append(o.book.Sheets, Sheet{
			Name: attribute(element, "name"), Hidden: o.hiddenStyles[attribute(element, "style-name")],
			Read: func(int) (*Grid, error) { return grid, nil },
		})
	case "table-column":
		first := o.column
		if o.column += count(element, "number-columns-repeated", 1); isHidden(element) {
			o.grid.hide(first, o.column-1)
		}
	case "table-row":
		return o.readRow(decoder, element)
	}
	return nil
}

func isHidden(element xml.StartElement) bool {
	visibility := attribute(element, "visibility")
	return visibility != "" && visibility != "visible"
}

func (o *ods) readRow(decoder *xml.Decoder, element xml.StartElement) error {
	row, index := Row{Hidden: isHidden(element)}, 0
	err := children(decoder, func(field xml.StartElement) error {
		paragraphs, err := paragraphsOf(decoder)
		text, format := odsField(field, strings.TrimSpace(strings.Join(paragraphs, "\n")))
		trait, end := Trait{Format: format}, index+count(field, "number-columns-repeated", 1)
		// An empty paragraph is a formula's result; none at all is no result.
		if formula := attribute(field, "formula"); formula != "" && (text != "" || paragraphs == nil) {
			trait.Formula = classify(fromODS.Replace(formula), o.line+1, index)
		}
		for ; index < end && err == nil && (text != "" || trait.Formula != NoFormula); index++ {
			err = row.set(index, text, trait)
		}
		index = end
		return err
	})
	end := o.line + count(element, "number-rows-repeated", 1)
	for row.Line = o.line + 1; row.Line <= end && err == nil && row.Fields != nil; row.Line++ {
		err = o.grid.add(row)
	}
	o.line = end
	return err
}

func paragraphsOf(decoder *xml.Decoder) (paragraphs []string, err error) {
	err = children(decoder, func(child xml.StartElement) error {
		if child.Name.Local != "p" { // such as a comment
			return decoder.Skip()
		}
		paragraph, err := textOf(decoder)
		paragraphs = append(paragraphs, paragraph)
		return err
	})
	return paragraphs, err
}

func odsField(field xml.StartElement, shown string) (string, Format) {
	stored := attribute(field, "value")
	switch attribute(field, "value-type") {
	case "float":
		s := literalStyle(strings.TrimFunc(shown, func(r rune) bool { return unicode.IsDigit(r) || strings.ContainsRune(".,-", r) }))
		return s.text(stored), s.format
	case "percentage":
		return stored, Percent
	case "currency":
		return stored, Money
	case "date":
		return attribute(field, "date-value"), Date
	case "boolean":
		return truth(isSet(field, "boolean-value")), Truth
	case "time":
		return odsDuration(attribute(field, "time-value"), shown)
	}
	return shown, Plain
}

// odsDuration reads "PT00H48M00S". What is shown tells h:mm from mm:ss.
func odsDuration(stored, shown string) (string, Format) {
	length, err := time.ParseDuration(strings.ToLower(strings.TrimPrefix(stored, "PT")))
	if err != nil || strings.HasSuffix(shown, "M") { // AM or PM
		return shown + " o'clock", Date
	}
	s := style{Clock, heading.Second}
	if hours, minutes, ok := strings.Cut(shown, ":"); ok && !strings.Contains(minutes, ":") {
		if asMinutes, err := time.ParseDuration(hours + "h" + minutes + "m"); err == nil && (length-asMinutes)%(24*time.Hour)/time.Minute == 0 {
			s.unit = heading.Minute
		}
	}
	return s.text(strconv.FormatFloat(length.Hours()/24, 'g', -1, 64)), Clock
}
