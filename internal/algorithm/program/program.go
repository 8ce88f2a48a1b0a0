package program

import (
	"fmt"

	"agvshop/solver"
)

// Settings is what a plan says about a program.
type Settings struct {
	Name    string
	Command []string // run without a shell
	Watch   []string // globs of further files that count as its code
	Folder  string   // where it runs, and where relative paths start
	Memory  int64    // the limit in bytes, or 0 for none
	Proves  bool
}

// Program is a solver.Algorithm that runs a command.
type Program struct {
	settings Settings
	digest   string
}

// New checks that the program is there, and takes the digest of its code.
func New(settings Settings) (*Program, error) {
	p := &Program{settings: settings}
	var err error
	if p.digest, err = p.takeDigest(); err != nil {
		return nil, err
	}
	return p, nil
}

// Digest returns a hash of the program's code, as New found it.
func (p *Program) Digest() string { return p.digest }

// Tracked reports whether the program's code was found, so that a change to it
// changes the digest.
func (p *Program) Tracked() bool { return true }

// Describe implements solver.Algorithm.
func (p *Program) Describe() solver.Description {
	revision := fmt.Sprintf("external/1 %q %s", p.settings.Command, p.digest)
	if p.settings.Memory > 0 {
		revision += fmt.Sprintf(" memory=%d", p.settings.Memory)
	}
	return solver.Description{Name: p.settings.Name, Revision: revision, Proves: p.settings.Proves, UsesSeed: true}
}
