package plan

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"agvshop/internal/algorithm"
	"agvshop/internal/output"
)

// format is the version of a stored plan.
const format = 1

// StoredName is the stored plan's name in its results folder.
const StoredName = "plan.json"

// Store writes the plan to a file, from which Restore and Load read it whatever
// becomes of its source.
func (p *Plan) Store(path string) error {
	stored := *p
	stored.Folder = ""
	if p.usesFolder() {
		// Relative, so that a study can move with its plan, or be published.
		home, err := filepath.Abs(filepath.Dir(path))
		if err != nil {
			return err
		}
		if stored.Folder, err = filepath.Rel(home, p.Folder); err != nil {
			stored.Folder = p.Folder // on another drive
		}
		stored.Folder = filepath.ToSlash(stored.Folder)
	}
	text, err := json.MarshalIndent(stored, "", "  ")
	if err != nil {
		return err
	}
	return output.WriteBytes(path, append(text, '\n'))
}

func (p *Plan) usesFolder() bool {
	return slices.ContainsFunc(p.Grids, func(g *Grid) bool { return g.Files != nil }) ||
		slices.ContainsFunc(p.Algorithms, func(a *Algorithm) bool { return a.Base == algorithm.External })
}

// Restore reads a stored plan, with the revisions of the program that stored it.
func Restore(path string) (*Plan, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var p Plan
	if err := cmp.Or(json.Unmarshal(text, &p), p.checkStored()); err != nil {
		return nil, place(path, err)
	}
	if p.Folder = filepath.FromSlash(p.Folder); !filepath.IsAbs(p.Folder) {
		if p.Folder, err = filepath.Abs(filepath.Join(filepath.Dir(path), p.Folder)); err != nil {
			return nil, err
		}
	}
	for _, a := range p.Algorithms {
		a.Folder = p.Folder
	}
	if err := p.expand(); err != nil {
		return nil, place(path, err)
	}
	return &p, nil
}

func (p *Plan) checkStored() error {
	damaged := func(g *Grid) bool { return g == nil || slices.Contains(g.Files, nil) }
	switch {
	case p.Format > format:
		return fmt.Errorf("it has format %d, and this release reads up to %d: use a newer agvshop", p.Format, format)
	case p.Format < 1 || !validName(p.Name) || !slices.Contains(Reports(), p.Report) ||
		len(p.Grids) == 0 || slices.ContainsFunc(p.Grids, damaged) || slices.Contains(p.Algorithms, nil):
		return errors.New("not a plan that agvshop stored")
	}
	return nil
}
