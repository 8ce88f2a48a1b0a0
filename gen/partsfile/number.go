package partsfile

import (
	"errors"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/width"

	"agvshop/internal/input/decimal"
)

// mark is the character before the decimals.
type mark int

const (
	point mark = iota
	comma
)

// grouped matches a number with its thousands set off, for each decimal mark.
var grouped = [...]*regexp.Regexp{
	point: regexp.MustCompile(`^[+-]?[1-9]\d{0,2}([,'’\pZ]\d{3})+(\.\d*)?$`),
	comma: regexp.MustCompile(`^[+-]?[1-9]\d{0,2}([.'’\pZ]\d{3})+(,\d*)?$`),
}

// longestNumber keeps an endless field from being read many times over.
const longestNumber = 400

// reading is a field's value, if it has a certain decimal mark.
type reading struct {
	time decimal.Time
	err  error
}

func (r reading) isNumber() bool { return r.err == nil || !errors.Is(r.err, decimal.ErrSyntax) }

// readings reads a field with each decimal mark.
func readings(field string) (both [2]reading) {
	if len(field) > longestNumber {
		return [2]reading{{err: decimal.ErrSyntax}, {err: decimal.ErrSyntax}}
	}
	time, err := decimal.Parse(field)
	if both = [2]reading{{time, err}, {time, err}}; err == nil && !strings.Contains(field, ".") {
		return both
	}
	if utf8.RuneCountInString(field) != len(field) {
		field = strings.ReplaceAll(width.Fold.String(field), "−", "-")
	}
	if field == "" || !strings.ContainsRune("0123456789+-.,", rune(field[0])) {
		return both
	}
	for m, sign := range [...]rune{point: '.', comma: ','} {
		text := field
		if len(field) > len("1000") && grouped[m].MatchString(field) {
			text = strings.Map(func(r rune) rune {
				if r == sign || r == '-' || ('0' <= r && r <= '9') {
					return r
				}
				return -1
			}, field)
		}
		if sign == ',' && strings.Contains(text, ".") {
			both[m] = reading{err: decimal.ErrSyntax}
			continue
		}
		both[m].time, both[m].err = decimal.Parse(strings.Replace(text, string(sign), ".", 1))
	}
	return both
}

func isNumber(field string) bool {
	both := readings(field)
	return both[point].isNumber() || both[comma].isNumber()
}

func countNumbers(fields []string) int {
	count := 0
	for _, field := range fields {
		if isNumber(field) {
			count++
		}
	}
	return count
}

// timeReader reads the times of one file. It takes the mark in 1,234 or 1.234
// for a decimal one, and leaves it to check whether the file bears that out.
type timeReader struct {
	*reader
	commaIsUsual bool // as it is in a file with semicolons
	pointIsSure  bool // as it is in a workbook
	seen         [2]bool
	doubt        [2]*Error
	storedPoint  *Error // a workbook's first 1.234, which may be text that groups thousands
}

// time returns the field's value in thousandths.
func (t *timeReader) time(field string, at place) (int64, error) {
	if field == "" {
		return 0, t.errorAt(at, "the time is missing; write 0 if the part needs none there")
	}
	both, used := readings(field), point
	switch {
	case both[point] == both[comma], t.options.decimal == "point":
	case t.pointIsSure && !strings.Contains(field, ","):
		if both[comma].isNumber() && t.storedPoint == nil {
			t.storedPoint = t.errorAt(at, "read the point in %s as a decimal point, though other cells have decimal commas", quote(field))
		}
	case t.options.decimal == "comma":
		used = comma
	case both[point].isNumber() && both[comma].isNumber():
		if strings.ContainsAny(field, ",，") {
			used = comma
		}
		if t.doubt[used] == nil {
			t.doubt[used] = t.errorAt(at, "%s is %s with a decimal point and %s with a decimal comma", quote(field), both[point].time, both[comma].time)
		}
	case both[comma].isNumber():
		used, t.seen[comma] = comma, true
	default:
		t.seen[point] = true
	}
	switch {
	case both[used].err == nil:
		return int64(both[used].time), nil
	case !both[used].isNumber() && both[1-used].isNumber():
		return 0, t.errorAt(at, "the time %s does not have a decimal %s", quote(field), t.options.decimal)
	}
	return 0, t.errorAt(at, "the time %s %v", quote(field), both[used].err)
}

func (t *timeReader) check() error {
	if t.storedPoint != nil && (t.seen[comma] || t.options.decimal == "comma") {
		t.warn(t.storedPoint)
	}
	var doubt *Error
	switch {
	case t.doubt[comma] != nil && (t.seen[point] || !t.seen[comma]):
		doubt = t.doubt[comma]
	case t.doubt[point] != nil && (t.seen[comma] || (t.commaIsUsual && !t.seen[point])):
		doubt = t.doubt[point]
	default:
		return nil
	}
	return doubt.settledBy(decimalSetting, "point", "comma")
}
