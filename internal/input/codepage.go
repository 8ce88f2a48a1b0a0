package input

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
)

const (
	western  = "Windows-1252"
	shiftJIS = "Shift-JIS"
)

var foreignRun = regexp.MustCompile(`([A-Za-z]?)([^\x00-\x7f]+)([A-Za-z]?)`)

// mendUTF8 reads UTF-8 into which a few bytes of Windows-1252 have strayed.
func mendUTF8(content []byte) (text string, ok bool) {
	var mended strings.Builder
	sound, stray := 0, 0
	for len(content) > 0 {
		r, size := utf8.DecodeRune(content)
		if size > 1 {
			sound++
		} else if r == utf8.RuneError {
			r = charmap.Windows1252.DecodeByte(content[0])
			stray++
		}
		mended.WriteRune(r)
		content = content[size:]
	}
	return mended.String(), sound > 2*stray
}

// codePage chooses between two encodings that often both accept the same bytes.
// Western text misread as Shift-JIS shows as lone characters inside Latin
// words, while Japanese comes in runs.
func codePage(content []byte) string {
	const sample = 1 << 16
	first := bytes.IndexFunc(content, func(r rune) bool { return r >= utf8.RuneSelf })
	content = content[max(0, first-1):]
	if len(content) > sample {
		content = content[:max(bytes.LastIndexAny(content[:sample], "\r\n"), sample/2)]
	}
	decoded, err := japanese.ShiftJIS.NewDecoder().Bytes(content)
	if err != nil || bytes.ContainsRune(decoded, utf8.RuneError) {
		return western
	}
	votes := 0
	for _, match := range foreignRun.FindAllSubmatch(decoded, -1) {
		run, inWord := bytes.Runes(match[2]), len(match[1])+len(match[3]) > 0
		switch {
		case len(run) > 2, len(run) == 2 && !halfWidth(run[0]):
			votes += len(run)
		case !inWord && unicode.Is(unicode.Han, run[0]):
			votes++
		default:
			votes--
		}
	}
	if votes > 0 {
		return shiftJIS
	}
	return western
}

// halfWidth reports the katakana that share their bytes with capitals such as Ä and Ø.
func halfWidth(r rune) bool { return '\uff61' <= r && r <= '\uff9f' }
