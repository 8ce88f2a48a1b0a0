package sheet

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Formula is how a field is worked out from others on its sheet.
type Formula uint8

// The kinds of formula. To summarise is to take a sum, a mean, a maximum or the like.
const (
	NoFormula Formula = iota
	OtherFormula
	FromOneInRow
	FromSeveralInRow
	FromSeveralInColumn
	SummarisesRow
	SummarisesColumn
	Formulas
)

var (
	summary   = regexp.MustCompile(`\b(SUM|SUBTOTAL|AGGREGATE|AVERAGE|MAX|MIN|MEDIAN|COUNT|STDEV)[A-Z.]*\(`)
	reference = regexp.MustCompile(`([!.]?)\$?\b([A-Z]{1,3})\$?(\d+)\b(?::\$?([A-Z]{1,3})\$?(\d+))?`)
	// fromODS turns [.B2:.B5] into B2:B5.
	fromODS = strings.NewReplacer("[.", " ", ":.", ":", "]", " ")
)

// classify reads the formula of the field in that line and at that index.
func classify(formula string, line, index int) Formula {
	ownLine := strconv.Itoa(line)
	ownColumn, _ := excelize.ColumnNumberToName(index + 1) // beyond the last column it matches nothing
	summarises := strings.Contains(formula, "(") && summary.MatchString(formula)
	inRow, inColumn := 0, 0
	for _, match := range reference.FindAllStringSubmatch(formula, -1) {
		otherSheet, column, row, lastColumn, lastRow := match[1] != "", match[2], match[3], match[4], match[5]
		switch isRange := lastRow != ""; {
		case otherSheet:
		case isRange && summarises && row == ownLine && lastRow == ownLine:
			return SummarisesRow
		case isRange && summarises && column == ownColumn && lastColumn == ownColumn:
			return SummarisesColumn
		case !isRange && row == ownLine:
			inRow++
		case !isRange && column == ownColumn:
			inColumn++
		}
	}
	switch {
	case summarises && strings.Contains(formula, "[#This Row]") && strings.Contains(formula, "]:["):
		return SummarisesRow
	case strings.HasPrefix(formula, "SUBTOTAL(") && strings.Contains(formula, "["): // the totals of an Excel table
		return SummarisesColumn
	case inColumn > 1:
		return FromSeveralInColumn
	case inRow > 1 && !strings.Contains(formula, "LOOKUP(") && !strings.Contains(formula, "!"):
		return FromSeveralInRow
	case inRow > 0:
		return FromOneInRow
	}
	return OtherFormula
}

// Turned returns the trait of the field once rows and columns have changed places.
func (t Trait) Turned() Trait {
	t.Formula = [Formulas]Formula{
		OtherFormula: OtherFormula, FromOneInRow: OtherFormula,
		FromSeveralInRow: FromSeveralInColumn, FromSeveralInColumn: FromSeveralInRow,
		SummarisesRow: SummarisesColumn, SummarisesColumn: SummarisesRow,
	}[t.Formula]
	return t
}
