package partsfile

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

func isFactoryCount(field string) bool {
	const most = 20
	count, err := strconv.Atoi(field)
	return err == nil && count > 1 && count <= most
}

// isDistributed holds at a line with a number of factories, between "n m" and the rows.
func (l lines) isDistributed(parts, cells int) bool {
	if len(l.row.fields) != 1 || !isFactoryCount(l.row.fields[0]) || parts == 1 || cells == 1 {
		return false
	}
	l.advance()
	return slices.Contains([]int{parts, cells, 2 * cells}, len(l.row.fields))
}

// modelLanguages recognises the data files of modelling languages.
var modelLanguages = []struct {
	name    string
	pattern *regexp.Regexp
}{
	{"AMPL or MathProg", regexp.MustCompile(`(?m)^\s*(param|set)\b[^;=]*:=`)},
	{"MiniZinc", regexp.MustCompile(`\w\s*=\s*(\[\s*\||array\dd\s*\()`)},
	{"OPL", regexp.MustCompile(`\w\s*=\s*(\[\s*\[|#\[|\{\s*<)[^;]*[\]#}]\s*;`)},
	{"OPL or MiniZinc", regexp.MustCompile(`(?m)^\s*\w+\s*=\s*\[[\s\[\d]`)},
}

func (r *reader) refuseModelData(text string) error {
	const enough = 64 << 10 // bytes
	if text = text[:min(len(text), enough)]; !strings.Contains(text, "=") || !strings.Contains(text, ";") {
		return nil
	}
	for _, language := range modelLanguages {
		if at := language.pattern.FindStringIndex(text); at != nil {
			line := strings.Count(text[:at[1]], "\n") + 1
			if start := strings.LastIndex(text[:at[1]], "\n") + 1; !beginsComment(text[start:]) {
				return r.errorAt(place{line: line}, "this is a data file for %s, which agvshop does not read: write its times as CSV, with one row per part", language.name)
			}
		}
	}
	return nil
}
