package partsfile

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"agvshop/internal/input"
)

// maxSheetFields counts the empty cells to the left of a value too, which cost
// a workbook nothing.
const maxSheetFields = 30_000_000

func (r *reader) readWorkbook(content []byte) (*File, error) {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, r.damaged(err)
	}
	room := uint64(maxBytes)
	for _, member := range archive.File {
		if member.UncompressedSize64 > room {
			return nil, r.tooLarge("the workbook, unpacked,")
		}
		room -= member.UncompressedSize64
	}
	rows, err := r.loadSheet(content)
	if err != nil {
		return nil, err
	}
	instance, err := r.readTable(slices.Values(rows), timeReader{reader: r, pointIsSure: true})
	return &File{Format: "xlsx, sheet " + quote(r.sheet), Instances: []Instance{instance}}, err
}

func (r *reader) damaged(cause error) error {
	return r.errorf("this is not an xlsx workbook, or it is damaged (%v)", cause)
}

// loadSheet returns the rows of the sheet to read, and sets its name.
func (r *reader) loadSheet(content []byte) (rows []row, err error) {
	defer func() {
		if cause := recover(); cause != nil { // excelize trusts what it reads
			err = r.damaged(fmt.Errorf("%v", cause))
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(content), excelize.Options{UnzipSizeLimit: maxBytes, UnzipXMLSizeLimit: maxBytes})
	if err != nil {
		return nil, r.damaged(err)
	}
	defer func() { _ = book.Close() }() // nothing was written
	sheets := book.GetSheetList()
	if len(sheets) == 0 {
		return nil, r.damaged(errors.New("it has no sheets"))
	}
	if r.options.sheet == "" {
		return r.firstTable(book, sheets)
	}
	index := slices.IndexFunc(sheets, func(name string) bool { return strings.EqualFold(trim(name), trim(r.options.sheet)) })
	if index < 0 {
		return nil, r.errorf("%v", input.Unknown("sheet", r.options.sheet, sheets))
	}
	r.sheet = sheets[index]
	return r.sheetRows(book)
}

// firstTable passes over hidden sheets and covers. If no sheet has a plain
// table, it settles for the longest.
func (r *reader) firstTable(book *excelize.File, sheets []string) ([]row, error) {
	var best []row
	var bestSheet string
	for _, r.sheet = range sheets {
		if visible, _ := book.GetSheetVisible(r.sheet); !visible {
			continue
		}
		rows, err := r.sheetRows(book)
		if err != nil {
			return nil, err
		}
		sample := sampleOf(slices.Values(rows))
		if isPlainTable(sample) {
			best, bestSheet = rows, r.sheet
			break
		}
		if len(rows) > len(best) {
			best, bestSheet = rows, r.sheet
		}
	}
	switch r.sheet = ""; {
	case best == nil:
		return nil, r.errorf("every visible sheet is empty")
	case len(sheets) > 1:
		r.warn(r.errorf("read %s, one of %d sheets", quote(bestSheet), len(sheets)).otherwise(sheetSetting, "NAME"))
	}
	r.sheet = bestSheet
	return best, nil
}

// isPlainTable looks for two rows of several numbers, or a number below a header.
func isPlainTable(sample []row) bool {
	wide, headed := 0, false
	for _, row := range sample {
		numbers := countNumbers(row.fields)
		if numbers > 1 {
			wide++
		}
		if wide > 1 || (headed && (numbers > 1 || (numbers > 0 && isNumber(row.field(row.width()-1))))) {
			return true
		}
		headed = numbers == 0 && row.width() > 1 && (slices.ContainsFunc(row.fields, cellHeadings.has) || (nameHeadings.has(row.label()) && row.width() > 2))
	}
	return false
}

var dateOrClock = regexp.MustCompile(`\d[-/:]\w|\w-\d|\d\.\d+\.\d`)

// sheetRows returns stored values, since shown ones are rounded. But dates and
// times of day are stored as counts of days, so those come as they are shown.
func (r *reader) sheetRows(book *excelize.File) ([]row, error) {
	const datesBy = 100 // rows; without a date by then, the second reading stops
	stored, storedErr := book.Rows(r.sheet)
	shown, shownErr := book.Rows(r.sheet)
	if err := errors.Join(storedErr, shownErr); err != nil {
		return nil, r.damaged(err)
	}
	var rows []row
	hasDates, size := false, 0
	for line := 1; stored.Next(); line++ {
		fields, err := stored.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, r.damaged(err)
		}
		if size += len(fields); size > maxSheetFields {
			return nil, r.errorAt(place{line: line}, "the sheet spans more than the limit of %d cells", maxSheetFields)
		}
		if (hasDates || len(rows) < datesBy) && shown.Next() {
			texts, _ := shown.Columns() // the same row has just been read without error
			for i, text := range texts[:min(len(texts), len(fields))] {
				if text != fields[i] && isNumber(fields[i]) && !isNumber(text) && dateOrClock.MatchString(text) {
					fields[i], hasDates = text, true
				}
			}
		}
		for i, field := range fields {
			fields[i] = trim(field)
		}
		if next := (row{line: line, fields: fields}); !next.isBlank() {
			next.marked = beginsComment(next.label()) && countNumbers(fields) == 0 && next.field(next.width()-1) == next.label()
			rows = append(rows, next)
		}
	}
	if err := stored.Error(); err != nil {
		return nil, r.damaged(err)
	}
	return rows, nil
}
