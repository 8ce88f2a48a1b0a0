// Package partsfile reads shops from users' files: tables as CSV, as text in
// columns or in a workbook; JSON; and the benchmark formats of Taillard, the
// OR-Library and VRF. It recognises the format from the content, and where a
// file can be read in two ways it fails and names the setting that decides.
// docs/input-formats.md gives the rules.
package partsfile

import (
	"bytes"
	"errors"
	"io"
	"os"
	"slices"
	"strconv"
	"time"

	"agvshop/internal/input"
	"agvshop/internal/input/decimal"
)

// maxBytes limits a file, and a workbook once unpacked.
const maxBytes = 200_000_000

// File is what a file holds.
type File struct {
	Format    string     // in words, such as "CSV"
	Instances []Instance // at least one
	Warnings  []*Error   // what was left out or assumed; the user should see them
	Findings  []*Error   // what each column of a table was taken for, and why
}

// Instance is a set of parts. Shop adds the vehicle.
type Instance struct {
	Parts, Cells []string  // their names; no two parts share one
	Times        [][]int64 // one row per part, in units of 10^-Decimals
	Decimals     int       // the fewest that make every time whole
	Unit         string    // of the times, in words; empty unless the file names one

	Vehicle *Vehicle      // nil unless the file gives legs
	Budget  time.Duration // zero unless the file gives one
}

// ReadFile reads the file at path, in time linear in its size. Every error is
// an *Error.
func ReadFile(path string, options Options) (*File, error) {
	r := &reader{name: path, options: options}
	file, err := os.Open(path)
	if err != nil {
		return nil, r.unreadable(err)
	}
	defer func() { _ = file.Close() }() // nothing was written
	if info, err := file.Stat(); err == nil && info.Size() > maxBytes {
		return nil, r.tooLarge("the file")
	}
	return Read(path, file, options)
}

// Read is ReadFile for a stream. Messages call it by the name given.
func Read(name string, source io.Reader, options Options) (*File, error) {
	r := &reader{name: name, options: options}
	content, err := io.ReadAll(io.LimitReader(source, maxBytes+1))
	switch {
	case err != nil:
		return nil, r.unreadable(err)
	case len(content) > maxBytes:
		return nil, r.tooLarge("the file")
	}
	file, err := r.read(content)
	if err != nil {
		return nil, err
	}
	file.Warnings, file.Findings = r.warnings, r.findings
	return file, nil
}

// reader is the state of one reading.
type reader struct {
	name, sheet        string
	options            Options
	warnings, findings []*Error
	turned             *turning // nil unless the table's rows and columns have changed places
}

func (r *reader) read(content []byte) (*File, error) {
	switch {
	case bytes.HasPrefix(content, []byte("PK\x03\x04")):
		return r.readWorkbook(content)
	case bytes.HasPrefix(content, []byte("\xd0\xcf\x11\xe0")):
		return nil, r.errorf("this is an old .xls workbook, or one with a password: save it as .xlsx or CSV, without one")
	case r.options.sheet != "":
		return nil, r.errorf("this is not a workbook, so it has no sheet %s", quote(r.options.sheet))
	}
	text, err := r.decode(content)
	if err != nil {
		return nil, r.errorf("%v", err)
	}
	if jsonStart.MatchString(text) {
		return r.readJSON(text)
	}
	if err := r.refuseModelData(text); err != nil {
		return nil, err
	}
	plainSized := withPlainSize(text)
	switch sized, err := r.isSized(plainSized); {
	case err != nil:
		return nil, err
	case sized:
		return r.readSized(plainSized)
	}
	return r.readTextTable(text)
}

func (r *reader) decode(content []byte) (string, error) {
	if r.options.encoding != "" {
		return input.DecodeAs(content, r.options.encoding)
	}
	text, guess, err := input.Decode(content)
	if guess != "" {
		r.warn(r.errorf("the text is not UTF-8, and was read as %s", guess).otherwise(encodingSetting, "NAME"))
	}
	return text, err
}

func (r *reader) unreadable(err error) error {
	if pathError, ok := errors.AsType[*os.PathError](err); ok {
		err = pathError.Err // the message names the path already
	}
	return r.errorf("%v", err)
}

func (r *reader) tooLarge(what string) error {
	return r.errorf("%s is larger than the limit of %d MB", what, maxBytes/1_000_000)
}

// newInstance takes one row of times per part, in thousandths, and scales them in
// place. Parts and cells without names are numbered.
func newInstance(times []int64, cells int, partNames, cellNames []string) Instance {
	var instance Instance
	for _, time := range times {
		instance.Decimals = max(instance.Decimals, decimal.Time(time).Decimals())
	}
	unit := decimal.Pow10(decimal.MaxDecimals - instance.Decimals)
	for i := range times {
		times[i] /= unit
	}
	instance.Times = slices.AppendSeq(make([][]int64, 0, len(times)/cells), slices.Chunk(times, cells))
	instance.Parts = numbered(partNames, len(instance.Times), "")
	instance.Cells = numbered(cellNames, cells, "M")
	return instance
}

func numbered(names []string, count int, prefix string) []string {
	names = append(names, make([]string, count-len(names))...)
	for i, name := range names {
		if name == "" {
			names[i] = prefix + strconv.Itoa(i+1)
		}
	}
	return names
}

// transposed turns a table, stored row after row, on its side.
func transposed(values []int64, columns int) []int64 {
	turned, rows := make([]int64, len(values)), len(values)/columns
	for i, value := range values {
		turned[i%columns*rows+i/columns] = value
	}
	return turned
}
