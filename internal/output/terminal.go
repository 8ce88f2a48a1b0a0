package output

import (
	"cmp"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"
)

// TerminalWidth returns the columns of the terminal that out is, or 0 if it is none.
func TerminalWidth(out io.Writer) int {
	file, ok := out.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) || os.Getenv("TERM") == "dumb" {
		return 0
	}
	width, _, _ := term.GetSize(int(file.Fd()))
	return cmp.Or(width, 80) // not every terminal says
}

// LineLength is the length of a line of prose on a terminal.
const LineLength = 100

// Wrap breaks text at spaces into lines that are safe for a terminal.
func Wrap(text string, length int) []string {
	var lines []string
	for word := range strings.FieldsSeq(ForTerminal(text)) {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < length {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
