package source

import (
	"cmp"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

var (
	shebang      = regexp.MustCompile(`^#!\s*(?:\S*/env\s+(?:-\S+\s+)*)?(\S+)`)
	pythonImport = regexp.MustCompile(`(?m)(?:^|[;:])[ \t]*(?:from[ \t]+([\w.]+)[ \t]+)?import[ \t]+(\([^)]*\)|[\w., \t*]+)`)
	// included matches how JavaScript, R, Julia, Ruby, Perl and Lua load a file.
	included = regexp.MustCompile(`\b(?:from|import|require|require_relative|source|include|dofile|load)\s*\(?\s*["']([^"'\n]+)["']`)
	// quotedPath may be a program that a script starts.
	quotedPath = regexp.MustCompile(`["'](\.{0,2}[\w.-]*/[\w./-]+)[ "']`)

	languages = map[string]role{
		".sh": shell, ".py": python, ".js": interpreter, ".mjs": interpreter, ".cjs": interpreter, ".ts": interpreter,
		".r": interpreter, ".jl": interpreter, ".rb": interpreter, ".pl": interpreter, ".lua": interpreter,
	}
)

// addCode adds a file that is run, and the local files that it loads in turn. The
// language itself means that the file must tell. It reports whether the file exists.
func (f *finder) addCode(at place, path string, language role) bool {
	if !f.add(path, false) {
		return isFile(path)
	}
	text := readStart(path)
	if line := shebang.FindStringSubmatch(text); line != nil {
		language = cmp.Or(language, roleOf(line[1]))
	}
	switch cmp.Or(language, languages[strings.ToLower(filepath.Ext(path))]) {
	case shell:
		f.addShell(at, text, path)
	case python:
		f.addImports(at, text, filepath.Dir(path))
	case interpreter:
		f.addIncluded(at, text, filepath.Dir(path))
	default:
	}
	return true
}

// readStart returns the first megabyte of a file, or less if it cannot be read.
func readStart(path string) string {
	file, err := os.Open(path)
	if err != nil {
		return "" // hashing it reports the error
	}
	defer func() { _ = file.Close() }()
	text, _ := io.ReadAll(io.LimitReader(file, 1<<20))
	return string(text)
}

// addPythonOption reports whether it found the code of `python -c` or `python -m`.
func (f *finder) addPythonOption(at place, option, value string) bool {
	if option == "c" {
		f.addImports(at, value, at.folder)
		return true
	}
	at, roots := pythonRoots(at, at.folder)
	return f.addModule(at, roots, value+".__main__")
}

// pythonRoots returns the folders in which Python looks for local modules. The
// first one that it is given, that of the main script, holds for all that follow.
func pythonRoots(at place, folder string) (place, []string) {
	const main = "sys.path[0]"
	if _, set := at.variables[main]; !set {
		at = at.with(main, folder)
	}
	return at, append([]string{at.variables[main]}, at.searchPath("PYTHONPATH")...)
}

func (f *finder) addImports(at place, code, folder string) {
	at, roots := pythonRoots(at, folder)
	for _, statement := range pythonImport.FindAllStringSubmatch(code, -1) {
		from, roots := strings.TrimLeft(statement[1], "."), roots
		if dots := len(statement[1]) - len(from); dots > 0 {
			roots = []string{filepath.Join(folder, strings.Repeat("../", dots-1))}
		}
		for name := range strings.SplitSeq(strings.Trim(statement[2], "()"), ",") {
			if words := strings.Fields(name); len(words) > 0 {
				f.addModule(at, roots, strings.TrimPrefix(from+"."+words[0], "."))
			}
		}
	}
	f.addStarted(at, code)
}

// addModule adds the files along a dotted name, and reports whether there are any.
func (f *finder) addModule(at place, roots []string, name string) (found bool) {
	for _, path := range roots {
		for part := range strings.SplitSeq(name, ".") {
			path = filepath.Join(path, part)
			extensions, _ := filepath.Glob(path + ".*so") // a path that is no pattern has none
			for _, candidate := range append(extensions, path+".py", filepath.Join(path, "__init__.py")) {
				found = f.addCode(at, candidate, itself) || found
			}
		}
		if found {
			break
		}
	}
	return found
}

func (f *finder) addIncluded(at place, code, folder string) {
	for _, statement := range included.FindAllStringSubmatch(code, -1) {
		for _, path := range []string{filepath.Join(folder, statement[1]), at.resolve(statement[1])} {
			for _, extension := range []string{"", ".js", "/index.js", ".ts", ".rb", ".lua"} {
				f.addCode(at, path+extension, interpreter)
			}
		}
	}
	f.addStarted(at, code)
}

// addStarted adds the local executables that a script names, as for subprocess.run.
func (f *finder) addStarted(at place, code string) {
	for _, quoted := range quotedPath.FindAllStringSubmatch(code, -1) {
		if path, err := at.executable(quoted[1]); err == nil && roleOf(path) == itself {
			f.addCode(at, path, itself)
		}
	}
}
