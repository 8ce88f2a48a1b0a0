package input

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestDecode(t *testing.T) {
	for _, c := range []struct {
		text  string
		as    encoding.Encoding
		guess string
	}{
		{"歯車,1\nØ,2\n", unicode.UTF8, ""},
		{"歯車,1\nØ,2\n", unicode.UTF8BOM, ""},
		{"歯車,1\nØ,2\n", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), ""},
		{"歯車,1\nØ,2\n", unicode.UTF16(unicode.BigEndian, unicode.UseBOM), ""},
		{"歯車,1\nØ,2\n", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), ""},
		{"歯車,1\nØ,2\n", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), ""},
		{"歯車,1\nØ,2\n", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), ""},
		{"歯車,1\nシャフト,2\n", japanese.ShiftJIS, shiftJIS},
		{"軸,1\n", japanese.ShiftJIS, shiftJIS},
		{"ｼｬﾌﾄ,1\n", japanese.ShiftJIS, shiftJIS},
		{"Gehäuse,1\nÖlwanne,2\n", charmap.Windows1252, western},
		{"Ø 20,1\nBob’s,2\n", charmap.Windows1252, western},
		{"été,1\n", charmap.Windows1252, western},
	} {
		for _, lineBreak := range []string{"\n", "\r\n", "\r"} {
			content, err := c.as.NewEncoder().Bytes([]byte(strings.ReplaceAll(c.text, "\n", lineBreak)))
			if err != nil {
				t.Fatal(err)
			}
			if text, guess, err := Decode(content); text != c.text || guess != c.guess || err != nil {
				t.Errorf("Decode(%q) = %q, %q, %v; want %q, %q", content, text, guess, err, c.text, c.guess)
			}
		}
	}
}

func TestStrayBytes(t *testing.T) {
	if text, guess, err := Decode([]byte("Größe\x00,Zo\xeb,Maß")); text != "Größe ,Zoë,Maß" || guess == "" || err != nil {
		t.Errorf("got %q, %q, %v", text, guess, err)
	}
}

func TestDecodeAs(t *testing.T) {
	if text, err := DecodeAs([]byte("\xc2\xe0\xeb"), "Windows-1251"); text != "Вал" || err != nil {
		t.Errorf("got %q, %v", text, err)
	}
	if _, err := DecodeAs(nil, "runes"); err == nil {
		t.Error("an unknown encoding was accepted")
	}
}

func TestBinaryIsRefused(t *testing.T) {
	if _, _, err := Decode([]byte("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR")); !errors.Is(err, ErrBinary) {
		t.Errorf("got %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"a,1\r\n", "\xff\xfea\x00", "\x8e\xb2,1", "Geh\xe4use"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		if text, _, err := Decode(content); err == nil && (!utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00")) {
			t.Errorf("Decode(%q) = %q", content, text)
		}
	})
}
