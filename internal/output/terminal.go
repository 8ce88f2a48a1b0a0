package output

import (
	"cmp"
	"io"
	"os"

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
