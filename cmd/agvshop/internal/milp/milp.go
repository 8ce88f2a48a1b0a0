// Package milp writes a shop as a mixed-integer program, for general solvers.
package milp

import (
	"bufio"
	"fmt"
	"io"

	"agvshop/solver"
)

// termsPerLine keeps lines under the 255 characters that every LP reader takes.
const termsPerLine = 5

// WriteLP writes the positional model in CPLEX's LP format. Its optimum is the
// least makespan. Positions, parts and cells count from 1 in its names:
//
//	x_I_K   1 if part I is in position K
//	f_K_L   when position K is finished on cell L, less the way to that cell
//	y_K_L   the lap on which the vehicle picks it up there
//
// Without a vehicle, laps are one unit of time long and can be shared.
func WriteLP(out io.Writer, shop *solver.Shop) error {
	m := model{Writer: bufio.NewWriter(out), shop: shop}
	parts, cells, legs := shop.Parts(), shop.Cells(), shop.Legs()
	lap, busy := max(shop.Lap(), 1), min(shop.Lap(), 1)

	m.line(`\ %d parts on %d cells, with a lap of %d. x_I_K = 1 puts part I in position K.`, parts, cells, shop.Lap())
	// Not every reader takes a constant in the objective.
	m.line("Minimize\n makespan: %d y_%d_%d + delivery\nSubject To", lap, parts, cells)
	for i := 1; i <= parts; i++ {
		m.row(fmt.Sprintf("part_%d:", i), "= 1", func(k int) string { return fmt.Sprintf("+ x_%d_%d", i, k) })
		m.row(fmt.Sprintf("position_%d:", i), "= 1", func(part int) string { return fmt.Sprintf("+ x_%d_%d", part, i) })
	}
	for k := 1; k <= parts; k++ {
		for l := 1; l <= cells; l++ {
			work := func(part int) string { return fmt.Sprintf("- %d x_%d_%d", shop.Times(part - 1)[l-1], part, k) }
			if l == 1 { // Eqs. 1 and 2
				m.row(fmt.Sprintf("arrive_%d_1: f_%[1]d_1", k), fmt.Sprintf(">= %d", int64(k-1)*shop.Lap()), work)
			} else {
				m.row(fmt.Sprintf("arrive_%d_%d: f_%[1]d_%[2]d - %d y_%[1]d_%[4]d", k, l, lap, l-1), ">= 0", work)
			}
			m.line(" pick_%d_%d: %d y_%[1]d_%[2]d - f_%[1]d_%[2]d >= 0", k, l, lap) // Eq. 3
			if k > 1 {
				m.row(fmt.Sprintf("cell_%d_%d: f_%[1]d_%[2]d - f_%d_%[2]d", k, l, k-1), ">= 0", work) // Eq. 2
				m.line(" leg_%d_%d: y_%[1]d_%[2]d - y_%d_%[2]d >= %[4]d", k, l, k-1, busy)            // Eq. 5
			}
		}
	}
	m.line("Bounds\n delivery = %d\nGenerals", shop.Lap()-legs[cells+1])
	for l := 1; l <= cells; l++ {
		m.row("", "", func(k int) string { return fmt.Sprintf("y_%d_%d", k, l) })
	}
	m.line("Binaries")
	for i := 1; i <= parts; i++ {
		m.row("", "", func(k int) string { return fmt.Sprintf("x_%d_%d", i, k) })
	}
	m.line("End")
	return m.Flush()
}

type model struct {
	*bufio.Writer // keeps the first error for Flush
	shop          *solver.Shop
}

func (m model) line(format string, arguments ...any) { fmt.Fprintf(m, format+"\n", arguments...) }

// row writes a term for each of 1 to n, between a start and an end.
func (m model) row(start, end string, term func(int) string) {
	fmt.Fprint(m, " ", start)
	for i := 1; i <= m.shop.Parts(); i++ {
		if fmt.Fprint(m, " ", term(i)); i%termsPerLine == 0 && i < m.shop.Parts() {
			fmt.Fprint(m, "\n ")
		}
	}
	m.line(" %s", end)
}
