// Package emit lets a generator write vector code as expressions.
package emit

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// VectorBytes is the size of an AVX2 register.
const VectorBytes = 32

// At addresses memory at a fixed distance from a base.
func At(base reg.Register, displacement int) operand.Mem {
	return operand.Mem{Base: base, Disp: displacement}
}

// Load returns a new register with a vector from memory.
func Load(from operand.Mem) reg.VecVirtual {
	v := build.YMM()
	build.VMOVDQU(from, v)
	return v
}

// Broadcast returns a new register filled with 32 bits from memory.
func Broadcast(from operand.Mem) reg.VecVirtual {
	v := build.YMM()
	build.VPBROADCASTD(from, v)
	return v
}

// Zero returns a new register of zeros.
func Zero() reg.VecVirtual {
	v := build.YMM()
	build.VPXOR(v, v, v)
	return v
}

// instruction is either of the forms in which avo offers an instruction of two
// sources and a destination.
type instruction interface {
	func(...operand.Op) | func(a, b, to operand.Op)
}

// Apply emits an instruction whose result goes to a new register. As in Go's
// assembler, a subtraction takes a from b.
func Apply[I instruction](emit I, a, b operand.Op) reg.VecVirtual {
	v := build.YMM()
	switch emit := any(emit).(type) {
	case func(...operand.Op):
		emit(a, b, v)
	case func(a, b, to operand.Op):
		emit(a, b, v)
	}
	return v
}
