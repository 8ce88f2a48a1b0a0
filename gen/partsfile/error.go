package partsfile

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"agvshop/gen"
)

// Error is something wrong, or worth a warning, at a place in a file.
type Error struct {
	file, sheet string
	place
	cause   string
	advice  string // leads to the choices
	choices []choice
}

type choice struct{ setting, value string }

// place counts from 1. Zero is no line or column in particular.
type place struct{ line, column int }

// Error names the place and the cause, and any setting as a flag.
func (e *Error) Error() string {
	return e.Message(func(setting, value string) string { return "--" + setting + " " + value })
}

// Message is Error for a caller that has its own way to spell a Setting with a
// value. A value in capitals stands for one that the user must supply.
func (e *Error) Message(spell func(setting, value string) string) string {
	where, line, column := e.file, "line", strconv.Itoa(e.column)
	if e.sheet != "" {
		where, line = where+", sheet "+quote(e.sheet), "row"
		column, _ = excelize.ColumnNumberToName(e.column) // unused if there is no column
	}
	if e.line > 0 {
		where += fmt.Sprintf(", %s %d", line, e.line)
	}
	if e.column > 0 {
		where += ", column " + column
	}
	choices := make([]string, len(e.choices))
	for i, choice := range e.choices {
		choices[i] = spell(choice.setting, choice.value)
	}
	return where + ": " + e.cause + e.advice + strings.Join(choices, " or ")
}

// settledBy adds the choices of which the user must make one.
func (e *Error) settledBy(setting string, values ...string) *Error {
	return e.offer("; say which with ", setting, values...)
}

// otherwise adds the choices that overrule what was assumed.
func (e *Error) otherwise(setting string, values ...string) *Error {
	return e.offer("; to read it otherwise, give ", setting, values...)
}

func (e *Error) offer(advice, setting string, values ...string) *Error {
	e.advice = advice
	for _, value := range values {
		e.choices = append(e.choices, choice{setting, value})
	}
	return e
}

func (r *reader) errorf(format string, arguments ...any) *Error {
	return r.errorAt(place{}, format, arguments...)
}

func (r *reader) errorAt(at place, format string, arguments ...any) *Error {
	if r.turned != nil {
		at = r.turned.original(at)
	}
	return &Error{file: r.name, sheet: r.sheet, place: at, cause: fmt.Sprintf(format, arguments...)}
}

func (r *reader) warn(warning *Error) {
	const most = 20
	switch {
	case len(r.warnings) < most:
		r.warnings = append(r.warnings, warning)
	case len(r.warnings) == most:
		r.warnings = append(r.warnings, r.errorf("further warnings are not shown"))
	}
}

func (r *reader) checkSize(at place, parts, cells int) error {
	switch {
	case parts > gen.MaxParts:
		return r.errorAt(at, "more parts than the limit of %d", gen.MaxParts)
	case cells > gen.MaxCells:
		return r.errorAt(at, "%d cells are more than the limit of %d", cells, gen.MaxCells)
	}
	return nil
}

// quote shows a piece of the file, short and harmless to a terminal.
func quote(text string) string {
	if short := fmt.Sprintf("%.40s", text); len(short) < len(text) {
		text = short + "…"
	}
	return strconv.Quote(text)
}
