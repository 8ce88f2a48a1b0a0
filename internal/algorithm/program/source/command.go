package source

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// finder collects the files behind a command. Their order is part of the digest.
type finder struct {
	place
	files      []*file
	incomplete bool
	added      map[string]bool
	outputs    []string // files that a shell redirects to
	scratch    []string // files that a shell hands to standard tools
}

// findCommand returns the path of the command's first word.
func (f *finder) findCommand(command []string) (string, error) {
	if len(command) == 0 {
		return "", errors.New("the command is empty")
	}
	executable, err := f.executable(command[0])
	if err != nil {
		return "", fmt.Errorf("the program %q cannot be run: %w", command[0], errors.Unwrap(err))
	}
	if len(command) > 1 && scriptName.MatchString(command[1]) && !isFile(f.resolve(command[1])) && roleOf(command[0]) != wrapper {
		return "", fmt.Errorf("the script %s is missing: there is no file %s", command[1], f.resolve(command[1]))
	}
	f.addCommand(f.place, command)
	f.files = slices.DeleteFunc(f.files, func(found *file) bool {
		return slices.Contains(f.outputs, found.path) || found.data && slices.Contains(f.scratch, found.path)
	})
	if len(f.files) == 0 {
		f.add(executable, false)
	}
	return executable, nil
}

// add reports whether the path is a file that had not been added yet.
func (f *finder) add(path string, data bool) bool {
	path, err := filepath.Abs(path)
	if err != nil || !isFile(path) || f.added[path] {
		return false
	}
	f.files, f.added[path] = append(f.files, &file{path: path, data: data}), true
	return true
}

func (f *finder) addCommand(at place, words []string) {
	role, arguments := roleOf(words[0]), words[1:]
	if path, err := at.executable(words[0]); err != nil {
		f.incomplete = f.incomplete || role != utility && role != wrapper
	} else if role == itself || isPath(words[0]) {
		f.addCode(at, path, itself)
	}
	switch role {
	case wrapper:
		f.addWrapped(at, arguments)
		return
	case shell, python, java, interpreter:
		f.incomplete = !f.addInterpreted(at, role, arguments) || f.incomplete
	case launcher:
		f.incomplete = true
	case itself, utility:
	}
	f.addArguments(at, arguments)
}

// addWrapped looks for the command among a wrapper's own options.
func (f *finder) addWrapped(at place, arguments []string) {
	for index, word := range arguments {
		previous := ""
		if index > 0 {
			previous = arguments[index-1]
		}
		if folder, given := strings.CutPrefix(word, "--chdir="); given || previous == "-C" || previous == "--chdir" {
			at.folder = at.resolve(folder)
		} else if set := assignment.FindStringSubmatch(word); set != nil {
			at = at.with(set[1], set[2])
		} else if previous == "-S" {
			f.addShell(at, word, "")
			f.addArguments(at, arguments)
			return
		} else if _, err := at.executable(word); err == nil || word == ownCommand {
			f.addShellCommand(at, arguments[index:], true)
			f.addArguments(at, arguments[:index])
			return
		}
	}
	f.incomplete = f.incomplete || len(arguments) > 0 && !slices.ContainsFunc(arguments, scriptName.MatchString)
	f.addArguments(at, arguments)
}

// addInterpreted reports whether it found the code that an interpreter is given.
func (f *finder) addInterpreted(at place, language role, arguments []string) bool {
	for index, word := range arguments {
		next := ""
		if index+1 < len(arguments) {
			next = arguments[index+1]
		}
		switch option := pythonOption.FindStringSubmatch(word); {
		case language == shell && shellCodeOption.MatchString(word):
			f.addShell(at.withArguments(arguments[min(index+2, len(arguments)):]), next, "")
			return true
		case language == python && option != nil:
			if option[2] != "" {
				next = option[2]
			}
			return f.addPythonOption(at, option[1], next) || slices.ContainsFunc(arguments, scriptName.MatchString)
		case language == interpreter && inlineCodeOption.MatchString(word):
			f.addIncluded(at, next, at.folder)
			return true
		case language == java && slices.Contains([]string{"-cp", "-classpath", "--class-path"}, word):
			return f.addClassPath(at.with("CLASSPATH", next))
		case isFile(at.resolve(word)):
			f.addCode(at.withArguments(arguments[index:]), at.resolve(word), language)
			return true
		case language == python && isFile(filepath.Join(at.resolve(word), "__main__.py")):
			return f.addCode(at, filepath.Join(at.resolve(word), "__main__.py"), python)
		}
	}
	return language == java && f.addClassPath(at)
}

// addArguments adds the files that arguments name, whole or as in --config=FILE,
// -cFILE, @FILE and FILE,FILE.
func (f *finder) addArguments(at place, arguments []string) {
	for index, word := range arguments {
		option, value, _ := strings.Cut(word, "=")
		if outputOption.MatchString(option) || index > 0 && outputOption.MatchString(arguments[index-1]) {
			continue
		}
		names := []string{word, value, strings.TrimPrefix(word, "@")}
		if len(word) > 2 && word[0] == '-' && word[1] != '-' {
			names = append(names, word[2:])
		}
		names = append(names, strings.FieldsFunc(word, func(r rune) bool { return r == '=' || r == ',' || r == filepath.ListSeparator })...)
		for _, name := range names {
			if scriptName.MatchString(name) {
				f.addCode(at, at.resolve(name), itself)
			} else if !outputName.MatchString(name) {
				f.add(at.resolve(name), true)
			}
		}
	}
}
