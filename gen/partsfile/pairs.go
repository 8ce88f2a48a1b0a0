package partsfile

import (
	"slices"
	"strconv"
)

func routeOf(pairs row) []string {
	var route []string
	for pair := range slices.Chunk(pairs.fields, 2) {
		route = append(route, pair[0])
	}
	return route
}

// isPairs reports whether every other field names a machine, each once.
func isPairs(r row) bool { return isPermutation(routeOf(r)) }

// cellsOn names the machines of a route, counting from 1.
func cellsOn(route []string) []string {
	var names []string
	for _, field := range route {
		machine, _ := strconv.Atoi(field) // isPairs has checked it
		if slices.Contains(route, "0") {
			machine++
		}
		names = append(names, "M"+strconv.Itoa(machine))
	}
	return names
}
