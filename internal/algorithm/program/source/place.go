package source

import (
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// place is where a command runs: its folder, and the variables that were set for it.
type place struct {
	folder    string
	variables map[string]string
}

func (p place) variable(name string) (string, bool) {
	if value, set := p.variables[name]; set {
		return value, true
	}
	return os.LookupEnv(name)
}

func (p place) with(name, value string) place {
	variables := map[string]string{}
	maps.Copy(variables, p.variables)
	variables[name] = value
	return place{p.folder, variables}
}

// searchPath returns the entries of a variable such as PYTHONPATH.
func (p place) searchPath(name string) (paths []string) {
	value, _ := p.variable(name)
	for _, entry := range filepath.SplitList(value) {
		paths = append(paths, p.resolve(entry))
	}
	return paths
}

func (p place) resolve(word string) string {
	if filepath.IsAbs(word) {
		return word
	}
	return filepath.Join(p.folder, word)
}

// executable returns the absolute path of the program that a word starts.
func (p place) executable(word string) (string, error) {
	if isPath(word) {
		return lookAt(p.resolve(word))
	}
	if _, set := p.variables["PATH"]; set {
		for _, folder := range p.searchPath("PATH") {
			if path, err := lookAt(filepath.Join(folder, word)); err == nil {
				return path, nil
			}
		}
	}
	path, err := exec.LookPath(word)
	if err != nil {
		return "", err
	}
	return filepath.Abs(path)
}

func lookAt(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return exec.LookPath(path)
}

func isPath(word string) bool { return strings.ContainsAny(word, "/"+string(filepath.Separator)) }

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
