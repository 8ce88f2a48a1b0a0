package table

import (
	"encoding/csv"
	"io"
	"strconv"

	"agvshop/internal/output"
)

// CSV writes a header of the columns' Keys and a record a row, with no title
// or notes.
func (t *Table) CSV(out io.Writer) error {
	var record []string
	for _, column := range t.Columns {
		for _, key := range column.Keys {
			record = append(record, output.ForSpreadsheet(key))
		}
	}
	w := csv.NewWriter(out)
	_ = w.Write(record) // Error reports it, below
	for _, row := range t.Rows {
		record = record[:0]
		for i, cell := range row.Cells {
			for k := range t.Columns[i].Keys {
				record = append(record, cell.field(k, t.Columns[i].Numeric))
			}
		}
		_ = w.Write(record)
	}
	w.Flush()
	return w.Error()
}

func (c Cell) field(index int, numeric bool) string {
	var text string
	switch {
	case index < len(c.Fields):
		text = c.Fields[index]
	case index == 0 && c.Fields == nil:
		text = c.Text
	}
	if numeric {
		if _, err := strconv.ParseFloat(text, 64); err == nil {
			return text // a minus sign here is no formula
		}
	}
	return output.ForSpreadsheet(text)
}
