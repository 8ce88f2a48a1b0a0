package partsfile

import (
	"cmp"
	"math"
	"strings"

	"agvshop/gen/partsfile/internal/heading"
	"agvshop/internal/input/decimal"
)

// timeReader reads the times of one file. It takes the mark in 1,234 or 1.234
// for a decimal one, and leaves it to check whether the file bears that out.
type timeReader struct {
	*reader
	unit         heading.Unit // to count in
	commaIsUsual bool         // as it is in a file with semicolons
	pointIsSure  bool         // as it is in a workbook
	seen         [2]bool
	doubt        [2]*Error
	storedPoint  *Error // a workbook's first 1.234, which may be text that groups thousands
}

// fieldUnits are the units of a plain number and of the last field in 1:30.
type fieldUnits struct{ plain, clock heading.Unit }

// time returns the field's value in thousandths.
func (t *timeReader) time(field string, at place, units fieldUnits) (int64, error) {
	switch field {
	case "":
		return 0, t.errorAt(at, "the time is missing; write 0 if the part needs none there")
	case noResult:
		return 0, t.unworkedFormula(at)
	}
	terms := []term{{field, units.plain}}
	both := readings(field)
	if !both[point].isNumber() && !both[comma].isNumber() {
		if d, ok := parseDuration(field, units.clock); ok {
			terms, both = d.terms, readings(d.terms[0].number)
		}
	}
	var sum float64
	for i, term := range terms {
		if i > 0 {
			both = readings(term.number)
		}
		number, err := t.number(term.number, both, at)
		unit := cmp.Or(term.unit, units.plain, t.unit)
		if err != nil || (len(terms) == 1 && unit == t.unit && number.err == nil && t.options.round == "") {
			return int64(number.time), err
		}
		sum += convert(number.value(), unit, t.unit)
	}
	return t.rounded(sum, field, at)
}

// rounded returns a computed value in thousandths. Unless the user has asked
// for rounding, it drops only the noise of the computation.
func (r *reader) rounded(value float64, field string, at place) (int64, error) {
	const largest, noise = 1e15, 1e-13
	if value >= largest {
		return 0, r.errorAt(at, "the time %s %v", quote(field), decimal.ErrLarge)
	}
	if r.options.round != "" {
		step := decimal.Pow10(decimal.MaxDecimals - int(r.options.round[0]-'0'))
		return int64(math.Round(value*(1+noise)*thousandths/float64(step))) * step, nil
	}
	value *= thousandths
	if math.Abs(value-math.Round(value)) > noise*value {
		return 0, r.errorAt(at, "the time %s %v", quote(field), decimal.ErrDecimals).otherwise(roundSetting, "3", "0")
	}
	return int64(math.Round(value)), nil
}

// number picks one of a field's readings. It may have too many decimals.
func (t *timeReader) number(field string, both [2]reading, at place) (reading, error) {
	used := point
	switch {
	case both[point] == both[comma], t.options.decimal == "point":
	case t.pointIsSure && !strings.Contains(field, ","):
		if both[comma].isNumber() && t.storedPoint == nil {
			t.storedPoint = t.errorAt(at, "read the point in %s as a decimal point, though other fields have decimal commas", quote(field))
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
	case both[used].err == nil || both[used].fine > 0:
		return both[used], nil
	case !both[used].isNumber() && both[1-used].isNumber():
		return reading{}, t.errorAt(at, "the time %s does not have a decimal %s", quote(field), t.options.decimal)
	}
	return reading{}, t.errorAt(at, "the time %s %v", quote(field), both[used].err)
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
