package table

import (
	"encoding/csv"
	"io"
	"strconv"

	"agvshop/internal/output"
)

// CSV writes a header of the columns' Keys and one record per row, with no title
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
		for i, field := range row.Fields {
			for k := range t.Columns[i].Keys {
				record = append(record, field.value(k, t.Columns[i].Numeric))
			}
		}
		_ = w.Write(record)
	}
	w.Flush()
	return w.Error()
}

func (f Field) value(index int, numeric bool) string {
	var text string
	switch {
	case index < len(f.Values):
		text = f.Values[index]
	case index == 0 && f.Values == nil:
		text = f.Text
	}
	if numeric {
		if _, err := strconv.ParseFloat(text, 64); err == nil {
			return text // a minus sign here is no formula
		}
	}
	return output.ForSpreadsheet(text)
}
