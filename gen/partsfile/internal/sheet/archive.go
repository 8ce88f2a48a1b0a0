package sheet

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
)

// archive holds a workbook's members by memberKey.
type archive map[string]*zip.File

func memberKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// errEnough ends a walk early.
var errEnough = errors.New("enough rows")

// walk calls visit for each element of a member that visit has not itself
// consumed. It reads to the end, where a cut or a bad checksum shows.
func (a archive) walk(name string, visit func(*xml.Decoder, xml.StartElement) error) error {
	member := a[memberKey(name)]
	if member == nil {
		return fmt.Errorf("%.60q is missing", name)
	}
	source, err := member.Open()
	if err != nil {
		return err
	}
	defer func() { _ = source.Close() }() // nothing was written
	decoder := xml.NewDecoder(source)
	decoder.CharsetReader = func(label string, in io.Reader) (io.Reader, error) {
		charset, err := htmlindex.Get(label)
		if err != nil {
			return nil, err
		}
		return charset.NewDecoder().Reader(in), nil
	}
	for empty := true; ; {
		token, err := decoder.Token()
		if start, ok := token.(xml.StartElement); ok {
			empty, err = false, visit(decoder, start)
		}
		switch {
		case errors.Is(err, io.EOF) && empty:
			return fmt.Errorf("%.60q is empty", name)
		case errors.Is(err, io.EOF), errors.Is(err, errEnough):
			return nil
		case err != nil:
			return err
		}
	}
}

// children calls visit for each child of the current element, which it must consume.
func children(decoder *xml.Decoder, visit func(xml.StartElement) error) error {
	for {
		token, err := decoder.Token()
		switch token := token.(type) {
		case xml.StartElement:
			err = visit(token)
		case xml.EndElement:
			return nil
		}
		if err != nil {
			return err
		}
	}
}

// textOf consumes the current element, and returns its text without phonetic guides.
func textOf(decoder *xml.Decoder) (string, error) {
	var text strings.Builder
	for depth, inText := 1, true; depth > 0; {
		token, err := decoder.Token()
		switch token := token.(type) {
		case xml.CharData:
			if inText {
				text.Write(token)
			}
		case xml.EndElement:
			depth, inText = depth-1, token.Name.Space == odsText
		case xml.StartElement:
			inText = token.Name.Local == "t" || token.Name.Space == odsText
			if depth++; token.Name.Local == "rPh" {
				depth, err = depth-1, decoder.Skip()
			} else if token.Name.Space == odsText && token.Name.Local != "span" && token.Name.Local != "a" {
				text.WriteByte(' ') // it stands for spaces, a tab or a line break
			}
		}
		if err != nil {
			return "", err
		}
	}
	return text.String(), nil
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func isSet(element xml.StartElement, name string) bool {
	value := attribute(element, name)
	return value == "1" || value == "true"
}

// count returns an attribute that is a whole number, or else the default.
func count(element xml.StartElement, name string, otherwise int) int {
	text := attribute(element, name)
	if text == "" {
		return otherwise
	}
	number, err := strconv.ParseUint(text, 10, 31)
	if err != nil {
		return otherwise
	}
	return int(number)
}
