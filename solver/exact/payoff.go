package exact

// payoff switches a bound off while it costs more work than it saves. It is still
// tried now and then, in case that has changed.
type payoff struct {
	debt int // the work spent, less the work saved
}

// try reports whether to use the bound, at that cost in work.
func (p *payoff) try(cost int) bool {
	if p.debt > maxDebt {
		p.debt -= 1 + cost/trialPeriod
		return false
	}
	p.debt += cost
	return true
}

// save credits the bound with the work that it has saved.
func (p *payoff) save(work int64) { p.debt = int(max(int64(p.debt)-work, -maxCredit)) }
