package input

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ErrBinary is the error for bytes that are text in no encoding.
var ErrBinary = errors.New("this is not a text file")

// Decode returns a file's text, without a byte-order mark and with every line
// break as "\n". It recognises UTF-8, UTF-16 and UTF-32. Other text is read as
// Windows-1252 or Shift-JIS, whichever fits better, and guess then names the
// choice, which the user should be told.
func Decode(content []byte) (text, guess string, err error) {
	if form := unicodeForm(content); form != nil {
		text, err = decode(content, form)
		return text, "", err
	}
	if utf8.Valid(content) {
		text, err = tidy(string(content))
		return text, "", err
	}
	if mended, ok := mendUTF8(content); ok {
		text, err = tidy(mended)
		return text, "UTF-8 mixed with " + western, err
	}
	guess = codePage(content)
	text, err = DecodeAs(content, guess)
	return text, guess, err
}

// DecodeAs is Decode for an encoding known by name, such as "windows-1251".
func DecodeAs(content []byte, name string) (string, error) {
	named, err := htmlindex.Get(name)
	if err != nil {
		return "", fmt.Errorf("unknown encoding %q: give a name such as utf-8, windows-1252, windows-1251, shift-jis, gbk or euc-kr", name)
	}
	return decode(content, named)
}

func decode(content []byte, from encoding.Encoding) (string, error) {
	decoded, err := from.NewDecoder().Bytes(content)
	if err != nil {
		return "", err
	}
	return tidy(string(decoded))
}

func tidy(text string) (string, error) {
	text = strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x00\x1a") // padding, and DOS's end of file
	if strings.Contains(text, "\x00") {
		if strings.ContainsAny(text, "\x01\x02\x03\x04\x05\x06\x07\x08") || strings.Count(text, "\x00") > len(text)/8 {
			return "", ErrBinary
		}
		text = strings.ReplaceAll(text, "\x00", " ") // as fixed-width exports pad their fields
	}
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), nil
}

// unicodeForm recognises UTF-32 by its mark, and UTF-16 by its mark or by the
// zero byte that goes with each digit and line break.
func unicodeForm(content []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(content, []byte(mark)) }
	var zeros [2]int
	sample := content[:min(len(content), 4096)]
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool { return zeros[side] > len(sample)/8 && zeros[side] > 8*zeros[1-side] }
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe") || mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff") || mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}
