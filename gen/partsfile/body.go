package partsfile

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"agvshop/internal/input/decimal"
)

// entry is a row's place and name. Its times are kept apart.
type entry struct {
	line   int
	name   string
	copies int
}

// readBody returns the times row after row, in thousandths.
func (t *table) readBody() ([]entry, []int64, error) {
	room := 0
	for _, cell := range t.cells {
		room += cell.numbers
	}
	entries, values := make([]entry, 0, t.count), make([]int64, 0, room)
	for row := range t.body {
		var err error
		if values, err = t.appendTimes(values, row); err != nil {
			return nil, nil, err
		}
		next, err := t.entry(row)
		if err != nil {
			return nil, nil, err
		}
		entries = append(entries, next)
	}
	return entries, values, t.check()
}

func (t *table) appendTimes(values []int64, r row) ([]int64, error) {
	for _, cell := range t.cells {
		if r.field(cell.index) == "" && r.width() > 0 && r.field(r.width()-1) == r.label() && !isTime(r.label()) && len(t.cells) > 1 {
			return nil, t.errorAt(r.place(cell.index), "%s has no times: it may head a group, or be a part whose times are missing", t.nameOfRow(r)).
				offer("; to leave it out, give ", totalsSetting, "skip")
		}
		if cell.index >= len(r.fields) && t.sheet == "" {
			return nil, t.errorAt(r.place(len(r.fields)), "the row is short: it ends before the time for %s", cell)
		}
		var sum int64
		for c := cell; c != nil; c = c.setup {
			time, err := t.time(r.field(c.index), r.place(c.index), t.unitsOf(c, r))
			if err != nil {
				return nil, t.withWayOut(err, c)
			}
			sum += time
		}
		values = append(values, sum)
	}
	return values, nil
}

func (t *table) entry(r row) (entry, error) {
	next := entry{line: r.line, copies: 1}
	for _, c := range []*column{t.names, t.quantity} {
		if c != nil && r.field(c.index) == noResult {
			return next, t.unworkedFormula(r.place(c.index))
		}
	}
	if t.names != nil {
		// The clone lets go of the file's text.
		next.name = strings.Clone(norm.NFC.String(r.field(t.names.index)))
	}
	if t.quantity != nil && (t.operations == nil || r.field(t.quantity.index) != "" || next.name != "") {
		field := r.field(t.quantity.index)
		copies, err := decimal.Parse(field)
		if err != nil || copies.Decimals() > 0 {
			return next, t.errorAt(r.place(t.quantity.index), "the quantity %s is not a whole number, 0 or more", quote(field))
		}
		next.copies = int(copies.Scaled(0))
	}
	return next, nil
}
