package output

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// ForTerminal spells out control characters, such as ESC and line breaks, and
// those that reorder the text round them.
func ForTerminal(text string) string {
	var safe strings.Builder
	for _, r := range text {
		if isControl(r) {
			safe.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			safe.WriteRune(r)
		}
	}
	return safe.String()
}

func isControl(r rune) bool { return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) }

// ForSpreadsheet puts an apostrophe before a CSV field that a spreadsheet would
// run as a formula.
func ForSpreadsheet(text string) string {
	if rest := strings.TrimLeft(text, "' "); rest != "" && strings.ContainsRune("=+-@\t\r\n", rune(rest[0])) {
		return "'" + text
	}
	return text
}

// FromSpreadsheet undoes ForSpreadsheet.
func FromSpreadsheet(field string) string {
	if text, marked := strings.CutPrefix(field, "'"); marked && ForSpreadsheet(text) == field {
		return text
	}
	return field
}

// ForShell joins words into a line that a POSIX shell splits into the same
// words. Control characters are left to printf, so that the line can be shown
// and copied; only line breaks that end a word stand in it as they are.
func ForShell(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = quoteWord(word)
	}
	return strings.Join(quoted, " ")
}

func quoteWord(word string) string {
	quote := func(text string) string { return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'" }
	unprintable := func(r rune) bool { return isControl(r) || r == utf8.RuneError }
	special := func(r rune) bool {
		return r > unicode.MaxASCII || (!unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_./,:", r))
	}
	if word != "" && !strings.ContainsFunc(word, special) {
		return word
	}
	body := strings.TrimRight(word, "\n") // $(…) would drop these
	if !strings.ContainsFunc(body, unprintable) {
		return quote(word)
	}
	var escaped strings.Builder
	for _, b := range []byte(body) {
		if b < ' ' || b > '~' || b == '\\' {
			fmt.Fprintf(&escaped, `\0%03o`, b)
		} else {
			escaped.WriteByte(b)
		}
	}
	printed := `"$(printf %b ` + quote(escaped.String()) + `)"`
	if body != word {
		printed += quote(word[len(body):])
	}
	return printed
}
