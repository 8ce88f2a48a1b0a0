package exact

func (s *search) methods() []method {
	payoffs := make([]payoff, min(s.root.count, 256)+1)
	proving := func(kind treeKind) func(int64) {
		t := &tree{kind: kind, nogoodPayoffs: payoffs}
		return func(work int64) { s.prove(t, work) }
	}
	beaming := func(b *beam) func(int64) {
		var nodes int64
		return func(int64) {
			start := s.meter.Nodes()
			s.sweeps(b, max(nodes/2, int64(s.root.count)))
			nodes += s.meter.Nodes() - start
		}
	}
	fixed := func(share int64) func() int64 { return func() int64 { return share } }
	return []method{
		{run: beaming(&beam{penaltyStep: costUnit / 10, sweepsPerTurn: 8}), share: fixed(xLearn)},
		{run: beaming(&beam{penaltyStep: costUnit / 200, sweepsPerTurn: 1}), share: fixed(xWide)},
		{run: proving(fromBelow), share: fixed(xBelow)},
		{run: proving(fromAbove), share: fixed(xAbove)},
		{run: proving(frontFirst), share: fixed(xLean)},
		{run: proving(backFirst), share: fixed(xLean)},
	}
}
