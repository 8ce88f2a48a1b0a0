package plan

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"agvshop/experiments/plans"
	"agvshop/internal/algorithm"
	"agvshop/internal/input"
)

const maxFileSize = 1 << 20

// Load reads a plan, to be run by this program. The source is a built-in
// plan's name, a plan file, or a plan that Store wrote, which takes no overrides.
func Load(source string, overrides Overrides) (*Plan, error) {
	p, err := load(source, overrides)
	if err != nil {
		return nil, input.Bad(err)
	}
	p.Judge = algorithm.JudgeFingerprint()
	return p, nil
}

func load(source string, overrides Overrides) (*Plan, error) {
	if isStored(source) {
		if overrides != (Overrides{}) {
			return nil, fmt.Errorf("%s has its flags applied already; to change them, run the plan that it came from", source)
		}
		p, err := Restore(source)
		for i := 0; err == nil && i < len(p.Algorithms); i++ {
			err = p.Algorithms[i].identify()
		}
		return p, err
	}
	document, err := read(source)
	if err != nil {
		return nil, err
	}
	folder, err := filepath.Abs(filepath.Dir(source))
	if err != nil {
		return nil, err
	}
	p, err := parse(document, stem(source), folder, overrides)
	if err != nil && bytes.ContainsRune(document, utf8.RuneError) {
		return nil, fmt.Errorf("%w (this file is not UTF-8: save it as that if the line has letters beyond ASCII)", place(source, err))
	}
	if err != nil {
		return nil, place(source, err)
	}
	return p, nil
}

// NameOf returns the name under which a plan's results are kept, without
// needing its files or programs. The source is as for Load, or that name itself.
func NameOf(source string) (string, error) {
	if isStored(source) {
		p, err := Restore(source)
		if err != nil {
			return "", input.Bad(err)
		}
		return p.Name, nil
	}
	if validName(source) && !isPlanFile(source) && !isFile(source) {
		return source, nil
	}
	document, err := read(source)
	if err != nil {
		return "", input.Bad(err)
	}
	_, name, err := parseTop(document, stem(source))
	if err != nil {
		return "", input.Bad(place(source, err))
	}
	return name, nil
}

func isStored(source string) bool   { return strings.EqualFold(filepath.Ext(source), ".json") }
func isPlanFile(source string) bool { return strings.EqualFold(filepath.Ext(source), ".toml") }

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

func stem(source string) string {
	return strings.TrimSuffix(filepath.Base(source), filepath.Ext(source))
}

func read(source string) ([]byte, error) {
	if text, ok := plans.Text(source); ok {
		return []byte(text), nil
	}
	file, err := os.Open(source)
	if errors.Is(err, fs.ErrNotExist) && !isPlanFile(source) {
		return nil, fmt.Errorf("%w; a plan of your own is a .toml file", input.Unknown("plan", source, plans.Names()))
	} else if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	document, err := io.ReadAll(io.LimitReader(file, maxFileSize+1))
	if err != nil {
		return nil, err
	}
	if len(document) > maxFileSize {
		return nil, fmt.Errorf("%s: a plan file may have at most %d bytes", source, maxFileSize)
	}
	text, guess, err := input.Decode(document)
	if err != nil {
		return nil, place(source, err)
	}
	if guess != "" {
		// A guess must not decide a name, so only comments may need one: the
		// replacement character is valid in no key, name or number.
		text = strings.ToValidUTF8(string(document), "\uFFFD")
	}
	return []byte(text), nil
}
