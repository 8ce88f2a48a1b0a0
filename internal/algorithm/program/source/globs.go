package source

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// addGlobs adds the files that a plan asks to watch, and all those in such a folder.
func (f *finder) addGlobs(globs []string) error {
	for _, glob := range globs {
		matches, err := f.match(glob)
		if err != nil {
			return fmt.Errorf("watch has %q, which cannot be followed: %w", glob, err)
		}
		if len(matches) == 0 {
			return fmt.Errorf("watch has %q, but no file in %s matches it", glob, absolute(f.folder))
		}
		for _, path := range matches {
			if f.add(path, !scriptName.MatchString(filepath.Base(path))) {
				// The name counts too, but not where the plan's folder is.
				name, _ := filepath.Rel(absolute(f.folder), absolute(path))
				if !filepath.IsAbs(glob) {
					f.files[len(f.files)-1].name = filepath.ToSlash(name) + "\n"
				}
			}
		}
	}
	return nil
}

// match returns a glob's files in order. Below a folder that matches, it leaves
// out hidden files and Python's caches, which change by themselves.
func (p place) match(glob string) (paths []string, err error) {
	base, pattern := doublestar.SplitPattern(filepath.ToSlash(filepath.Clean(glob)))
	root := filepath.Clean(p.resolve(base))
	matches := []string{pattern} // "." and ".." are no patterns
	if strings.Trim(pattern, ".") != "" {
		if matches, err = doublestar.Glob(os.DirFS(root), pattern); err != nil {
			return nil, err
		}
	}
	for _, match := range matches {
		top := filepath.Join(root, match)
		if isFolder(top) {
			top += string(filepath.Separator) // which follows a link
		}
		err = filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
				return err
			case !strings.Contains(path, "__pycache__") && (path == top || !strings.HasPrefix(entry.Name(), ".")):
				if isFile(path) {
					paths = append(paths, path)
				}
			case entry.IsDir():
				return fs.SkipDir
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	slices.Sort(paths)
	return paths, nil
}

// addClassPath reports whether Java's class path holds any code.
func (f *finder) addClassPath(at place) (found bool) {
	entries := at.searchPath("CLASSPATH")
	if len(entries) == 0 {
		entries = []string{at.resolve(".")}
	}
	for _, entry := range entries {
		paths := []string{entry}
		if filepath.Base(entry) == "*" {
			paths, _ = place{folder: filepath.Dir(entry)}.match("*.jar") // what cannot be read is not found
		} else if isFolder(entry) {
			paths, _ = place{folder: entry}.match("**/*.class")
		}
		for _, path := range paths {
			found = f.addCode(at, path, java) || found
		}
	}
	return found
}
