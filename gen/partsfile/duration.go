package partsfile

import (
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"agvshop/gen/partsfile/internal/heading"
)

// duration is a time that is more than a plain number: 16 min, 1h30, 0:48, 12 1/2.
type duration struct {
	terms   []term // to be added up
	isClock bool
	isOpen  bool // it may be h:mm or mm:ss, and was taken for the first
}

type term struct {
	number string
	unit   heading.Unit
}

var (
	clockTime = regexp.MustCompile(`^(\d+):(?:([0-5]\d):)?([0-5]\d(?:[.,]\d+)?)\pZ?(\D*)$`)
	unitTerm  = regexp.MustCompile(`^(\d[\d.,]*)\pZ*([\pL'′]*\.?)\pZ*`)
	fraction  = regexp.MustCompile(`^(\d{1,9}) (\d{1,3})/([1-9]\d{0,2})$`)
)

// parseDuration is given the unit of the last field in 1:30, if that is known.
func parseDuration(field string, clock heading.Unit) (d duration, ok bool) {
	const longest = 60
	if field == "" || len(field) > longest {
		return d, false
	}
	if field[0] == "０"[0] {
		field = width.Fold.String(field)
	}
	switch {
	case field[0] < '0' || field[0] > '9':
		return d, false
	case strings.Contains(field, ":"):
		return parseClock(field, clock)
	case strings.Contains(field, "/"):
		return parseFraction(field)
	}
	for larger := heading.NoUnit; field != ""; {
		match := unitTerm.FindStringSubmatch(field)
		if match == nil || !isNumber(match[1]) {
			return d, false
		}
		unit := heading.ParseUnit(match[2])
		field = field[len(match[0]):]
		if (match[2] == "" && larger == heading.Hour) || match[2] == "m" {
			unit = heading.Minute
		}
		if unit == heading.NoUnit || (larger != heading.NoUnit && unit >= larger) {
			return d, false
		}
		d.terms, larger = append(d.terms, term{match[1], unit}), unit
	}
	return d, true
}

func parseClock(field string, last heading.Unit) (d duration, ok bool) {
	match := clockTime.FindStringSubmatch(field)
	if match == nil {
		return d, false
	}
	first, middle, end, named := match[1], match[2], match[3], heading.ParseUnit(match[4])
	switch d.isClock = true; {
	case match[4] != "" && named != heading.Hour && named != heading.Minute:
		return d, false
	case middle != "":
		d.terms = []term{{first, heading.Hour}, {middle, heading.Minute}, {end, heading.Second}}
		return d, true
	case named != heading.NoUnit:
		last = named / 60
	case len(end) > len("59"):
		last = heading.Second
	case last == heading.NoUnit:
		last, d.isOpen = heading.Minute, true
	}
	d.terms = []term{{first, 60 * last}, {end, last}}
	return d, true
}

func parseFraction(field string) (d duration, ok bool) {
	match := fraction.FindStringSubmatch(field)
	if match == nil {
		return d, false
	}
	number := func(i int) float64 { return parseReading(match[i]).value() }
	const decimals = 9 // with three, the point could be taken to group thousands
	return duration{terms: []term{{number: strconv.FormatFloat(number(1)+number(2)/number(3), 'f', decimals, 64)}}}, true
}

// amount is a field's value, good enough to weigh evidence by. One with a unit
// is in minutes.
type amount struct {
	value                   float64
	unit                    heading.Unit // the smallest shown
	isTime, isClock, isOpen bool
}

func amountOf(field string, clock heading.Unit) amount {
	switch both := readings(field); {
	case both[point].isNumber() && both[comma].isNumber():
		return amount{value: min(both[point].value(), both[comma].value()), isTime: true}
	case both[point].isNumber() || both[comma].isNumber():
		return amount{value: both[point].value() + both[comma].value(), isTime: true}
	}
	d, ok := parseDuration(field, clock)
	if !ok {
		return amount{}
	}
	a := amount{isTime: true, isClock: d.isClock, isOpen: d.isOpen}
	for _, t := range d.terms {
		a.value, a.unit = a.value+convert(amountOf(t.number, clock).value, t.unit, heading.Minute), t.unit
	}
	return a
}

// convert leaves a value as it is unless both units are known.
func convert(value float64, from, to heading.Unit) float64 {
	if from == heading.NoUnit || to == heading.NoUnit {
		return value
	}
	return value * float64(from) / float64(to)
}
