package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"agvshop/solver/internal/asmgen/emit"
)

// row returns the address of the times of the part at a position, and a mask of
// the lanes that have taken this part out.
func (k kernel) row(position reg.Register) (reg.Register, reg.VecVirtual) {
	entry := operand.Mem{Base: k.sequence, Index: position, Scale: 4}
	row, removed := build.GP64(), build.YMM()
	build.MOVWQZX(entry, row)
	build.IMULQ(k.cellBytes, row)
	build.ADDQ(k.times, row)
	build.VPBROADCASTD(entry, removed)
	build.VPCMPEQW(emit.At(k.registers, partsAt), removed, removed)
	return row, removed
}

// enter returns when a part reaches its first cell, and how long it holds a leg.
func (k kernel) enter(firstLeg operand.Mem, removed reg.VecVirtual) (time, hold reg.VecVirtual) {
	if !k.vehicle {
		return emit.Zero(), nil
	}
	return emit.Load(firstLeg), emit.Apply(build.VPANDN, k.lap, removed)
}

// visit takes a part that arrives at time through a cell and onto the next leg.
// It returns the finish and moves time to the pick-up. An arrival is a whole lap,
// so it needs no rounding, and the next cell does not wait for the multiplications.
func (k kernel) visit(time reg.VecVirtual, cell, leg operand.Mem, own reg.VecVirtual, rounded operand.Op) reg.VecVirtual {
	queued := emit.Apply(build.VPADDW, cell, own)
	finish := emit.Apply(build.VPMAXUW, queued, emit.Apply(build.VPADDW, own, time))
	build.VPADDW(rounded, time, time)
	build.VPMAXUW(emit.Apply(build.VPMAXUW, leg, k.roundUp(queued)), time, time)
	return finish
}

// roundUp rounds up to a whole lap, dividing by means of a reciprocal.
func (k kernel) roundUp(time reg.VecVirtual) reg.VecVirtual {
	laps := emit.Apply(build.VPSRLW, k.shift, emit.Apply(build.VPMULHUW, k.reciprocal, emit.Apply(build.VPADDW, k.bias, time)))
	return emit.Apply(build.VPMULLW, k.lap, laps)
}

// step is the size of one cell's entry in a row of times. With a vehicle the
// entry also holds the time rounded up to a lap.
func (k kernel) step() operand.U8 {
	if k.vehicle {
		return 8
	}
	return 4
}

// masked returns a part's time in all lanes but those that have taken it out.
func masked(row, offset reg.Register, displacement int, removed reg.VecVirtual) reg.VecVirtual {
	time := emit.Broadcast(operand.Mem{Base: row, Index: offset, Scale: 1, Disp: displacement})
	return emit.Apply(build.VPANDN, time, removed)
}

// stage addresses a row of vectors by the offset into a row of times, whose
// entries are an eighth as long.
func stage(base, offset reg.Register, index int) operand.Mem {
	return operand.Mem{Base: base, Index: offset, Scale: 8, Disp: index * emit.VectorBytes}
}
