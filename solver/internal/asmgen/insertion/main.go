// Command insertion writes the AVX2 code of solver/internal/insertion. Each of
// the 16 lanes tries one part in all places of the same sequence. In the lane of
// a part that is already in the sequence, its row counts as taking no time.
package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"agvshop/solver/internal/asmgen/emit"
)

// The vectors of the registers argument, in the order in which package insertion
// lists them.
const (
	partsAt = iota * emit.VectorBytes
	delayMaskAt
	lapAt
	biasAt
	reciprocalAt
	shiftAt
	spanAt
	delayAt
	placeAt
)

func main() {
	build.ConstraintExpr("!purego")
	function("tryClassicAVX2", false)
	function("tryVehicleAVX2", true)
	build.Generate()
}

// kernel holds the registers that last for a whole function.
type kernel struct {
	vehicle                              bool
	registers, times, tried, heads, tail reg.Register
	sequence, length, cellBytes          reg.Register
	stageBytes                           reg.Register // of a row of heads or tails
	lap, bias, reciprocal, shift         reg.VecVirtual
}

func function(name string, vehicle bool) {
	build.TEXT(name, build.NOSPLIT, "func(registers *[9][16]uint16, sequence []uint32, times *uint32, tried, heads, tails *[16]uint16, columns int)")
	build.Pragma("noescape")
	load := func(name string) reg.Register { return build.Load(build.Param(name), build.GP64()) }
	k := kernel{
		vehicle: vehicle, registers: load("registers"), times: load("times"), tried: load("tried"),
		heads: load("heads"), tail: load("tails"), cellBytes: load("columns"), stageBytes: build.GP64(),
		sequence: build.Load(build.Param("sequence").Base(), build.GP64()),
		length:   build.Load(build.Param("sequence").Len(), build.GP64()),
	}
	build.DECQ(k.length) // the last entry is the part that takes no time
	build.SHLQ(operand.U8(2), k.cellBytes)
	build.IMUL3Q(operand.U8(emit.VectorBytes/4), k.cellBytes, k.stageBytes)
	if vehicle {
		build.ADDQ(operand.U8(emit.VectorBytes), k.stageBytes)
		k.lap, k.bias, k.reciprocal = emit.Load(emit.At(k.registers, lapAt)), emit.Load(emit.At(k.registers, biasAt)), emit.Load(emit.At(k.registers, reciprocalAt))
		k.shift = build.XMM()
		build.VMOVDQU(emit.At(k.registers, shiftAt), k.shift)
	}
	k.tails()
	k.places()
	build.VZEROUPPER()
	build.RET()
}

// tails writes a row of tails for each part, from the last to the first, and
// leaves k.tail at the last row written.
func (k kernel) tails() {
	position := build.GP64()
	build.MOVQ(k.length, position)
	build.Label("tailRow")
	build.DECQ(position)
	build.JS(operand.LabelRef("tailsDone"))
	row, removed := k.row(position)
	before, offset := build.GP64(), build.GP64()
	build.MOVQ(k.tail, before)
	build.ADDQ(k.stageBytes, k.tail)
	build.MOVQ(k.cellBytes, offset)
	time, hold := k.enter(stage(before, offset, 0), removed)
	if k.vehicle {
		build.VMOVDQU(emit.Apply(build.VPADDW, hold, time), stage(k.tail, offset, 0))
	}
	build.Label("tailCell")
	if k.vehicle {
		own, rounded := masked(row, offset, -8, removed), masked(row, offset, -4, removed)
		finish := k.visit(time, stage(before, offset, -1), stage(before, offset, -2), own, rounded)
		build.VMOVDQU(finish, stage(k.tail, offset, -1))
		build.VMOVDQU(emit.Apply(build.VPADDW, hold, time), stage(k.tail, offset, -2))
	} else {
		build.VPMAXUW(stage(before, offset, -1), time, time)
		build.VPADDW(masked(row, offset, -4, removed), time, time)
		build.VMOVDQU(time, stage(k.tail, offset, -1))
	}
	build.SUBQ(k.step(), offset)
	build.JNZ(operand.LabelRef("tailCell"))
	build.JMP(operand.LabelRef("tailRow"))
	build.Label("tailsDone")
}

// places walks the sequence. Before each part it tries the lanes' parts, and then
// it moves the heads past that part.
func (k kernel) places() {
	position, offset := build.GP64(), build.GP64()
	build.XORQ(position, position)
	build.Label("place")
	row, removed := k.row(position)
	build.XORQ(offset, offset)
	next, hold := k.enter(emit.At(k.heads, 0), removed)
	time, span, delay := emit.Zero(), emit.Zero(), emit.Zero()
	if k.vehicle {
		build.VMOVDQU(next, time)
		build.VPADDW(emit.At(k.tail, 0), time, span)
		build.VMOVDQU(emit.Apply(build.VPADDW, hold, next), emit.At(k.heads, 0))
	}
	through := func(head reg.VecVirtual, index int) {
		build.VPMAXUW(emit.Apply(build.VPADDW, stage(k.tail, offset, index), head), span, span)
	}
	build.Label("placeCell")
	if k.vehicle {
		cell, leg := stage(k.heads, offset, 1), stage(k.heads, offset, 2)
		finish := k.visit(time, cell, leg, emit.Load(stage(k.tried, offset, 0)), stage(k.tried, offset, 1))
		through(finish, 1)
		through(time, 2)
		own := masked(row, offset, 0, removed)
		nextFinish := k.visit(next, cell, leg, own, masked(row, offset, 4, removed))
		build.VMOVDQU(nextFinish, cell)
		build.VMOVDQU(emit.Apply(build.VPADDW, hold, next), leg)
		build.VPADDUSW(emit.Apply(build.VPSUBUSW, emit.Apply(build.VPSUBW, own, nextFinish), finish), delay, delay)
	} else {
		head := emit.Load(stage(k.heads, offset, 0))
		build.VPMAXUW(head, time, time)
		build.VPADDW(stage(k.tried, offset, 0), time, time)
		through(time, 0)
		build.VPMAXUW(head, next, next)
		build.VPADDUSW(emit.Apply(build.VPSUBUSW, next, time), delay, delay)
		build.VPADDW(masked(row, offset, 0, removed), next, next)
		build.VMOVDQU(next, stage(k.heads, offset, 0))
	}
	build.ADDQ(k.step(), offset)
	build.CMPQ(offset, k.cellBytes)
	build.JNE(operand.LabelRef("placeCell"))
	if k.vehicle {
		span = k.roundUp(span)
	}
	k.keepBest(position, span, delay, removed)
	build.SUBQ(k.stageBytes, k.tail)
	build.INCQ(position)
	build.CMPQ(position, k.length)
	build.JLE(operand.LabelRef("place"))
}

// keepBest records a place in the lanes where it has less span than the best, or
// the same and less delay. The place before a lane's own part does not count: it
// is the same as the place after it.
func (k kernel) keepBest(position reg.GPVirtual, span, delay, removed reg.VecVirtual) {
	build.VPAND(emit.At(k.registers, delayMaskAt), delay, delay)
	atLeast := func(value reg.VecVirtual, field int) reg.VecVirtual {
		return emit.Apply(build.VPCMPEQW, emit.Apply(build.VPMAXUW, emit.At(k.registers, field), value), value)
	}
	tied := emit.Apply(build.VPCMPEQW, emit.At(k.registers, spanAt), span)
	winsTie := emit.Apply(build.VPANDN, tied, atLeast(delay, delayAt))
	loses := emit.Apply(build.VPOR, removed, emit.Apply(build.VPANDN, atLeast(span, spanAt), winsTie))
	place := build.YMM()
	build.VMOVQ(position, place.AsX())
	build.VPBROADCASTW(place.AsX(), place)
	for i, value := range []reg.VecVirtual{span, delay, place} {
		field := emit.At(k.registers, spanAt+i*emit.VectorBytes)
		build.VPBLENDVB(loses, field, value, value)
		build.VMOVDQU(value, field)
	}
}
