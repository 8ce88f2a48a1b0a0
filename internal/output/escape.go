package output

import (
	"strconv"
	"strings"
	"unicode"
)

// ForTerminal spells out control characters, such as ESC and line breaks, and
// those that reorder the text round them.
func ForTerminal(text string) string {
	var safe strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			safe.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			safe.WriteRune(r)
		}
	}
	return safe.String()
}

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

// ForShell joins words into a line that a POSIX shell splits into the same words.
func ForShell(words ...string) string {
	special := func(r rune) bool {
		return r > unicode.MaxASCII || (!unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_./,:", r))
	}
	quoted := make([]string, len(words))
	for i, word := range words {
		if quoted[i] = word; word == "" || strings.ContainsFunc(word, special) {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
