package experiments

import "github.com/pelletier/go-toml/v2"

// Plan is a plan as a Go value. Its fields are the keys of docs/plans.md, and
// one that is left at zero has that key's default. Variants of built-in
// algorithms and programs need Study.PlanText.
type Plan struct {
	Name  string `toml:"name"`
	Seed  uint64 `toml:"seed,omitempty"`
	Grids []Grid `toml:"grid,omitempty"`
}

// Grid is one cross product of instances and algorithms.
type Grid struct {
	Name       string   `toml:"name,omitempty"`
	Family     string   `toml:"family,omitempty"`
	Files      []string `toml:"files,omitempty"`
	BestKnown  string   `toml:"best_known,omitempty"`
	N          []int    `toml:"n,omitempty"`
	Cells      []int    `toml:"cells,omitempty"`
	TV         []int64  `toml:"tv,omitempty"`
	Instances  int      `toml:"instances,omitempty"`
	Replicates []int    `toml:"replicates,omitempty"`
	Algorithms []string `toml:"algorithms,omitempty"`
	Budget     string   `toml:"budget,omitempty"` // such as "1s" or "15ms*n*m"
	Nodes      int64    `toml:"nodes,omitempty"`
	Repeats    int      `toml:"repeats,omitempty"`
}

// text lets a value go through the same checks as a file.
func (p *Plan) text() (string, error) {
	text, err := toml.Marshal(p)
	return string(text), err
}
