package program

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// scriptName is an argument that is surely meant as a file for an interpreter.
var scriptName = regexp.MustCompile(`(?i)^[^-;=$|<>()][^;=$|<>()]*\.(py|m?js|cjs|sh|r|jl|rb|pl|lua|jar)$`)

// takeDigest checks that the program and its script are there, and returns a hash
// of their content: of every word of the command that names a file in the
// program's folder, or else of the program found on the PATH. An interpreter is
// left out, so that results from different machines merge.
func (p *Program) takeDigest() (string, error) {
	program, err := p.executable()
	if err != nil {
		return "", err
	}
	var files []string
	for index, word := range p.settings.Command[1:] {
		if info, err := os.Stat(p.resolve(word)); err == nil && info.Mode().IsRegular() {
			files = append(files, p.resolve(word))
		} else if index == 0 && scriptName.MatchString(word) {
			return "", fmt.Errorf("the script %s is missing: there is no file %s", word, p.resolve(word))
		}
	}
	if files == nil || isPath(p.settings.Command[0]) {
		files = slices.Insert(files, 0, program)
	}
	hash := sha256.New()
	for _, path := range files {
		file, err := os.Open(path)
		if err != nil {
			return "", err
		}
		size, err := io.Copy(hash, file)
		if err = errors.Join(err, file.Close()); err != nil {
			return "", err
		}
		fmt.Fprintln(hash, size)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:12]), nil
}

func (p *Program) executable() (string, error) {
	if len(p.settings.Command) == 0 {
		return "", errors.New("the command is empty")
	}
	name := p.settings.Command[0]
	if isPath(name) {
		name = p.resolve(name)
	}
	path, err := exec.LookPath(name)
	if err != nil {
		return "", fmt.Errorf("the program %q cannot be run: %w", p.settings.Command[0], errors.Unwrap(err))
	}
	return filepath.Abs(path)
}

func isPath(word string) bool { return strings.ContainsAny(word, "/"+string(filepath.Separator)) }

func (p *Program) resolve(word string) string {
	if filepath.IsAbs(word) {
		return word
	}
	return filepath.Join(p.settings.Folder, word)
}
