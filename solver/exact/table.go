package exact

import "slices"

// table holds states by their sets of open parts. It grows a page at a time and,
// once full, overwrites the oldest. Entries are numbered from 1 as they come.
type table struct {
	words, width int // of a set and of a state
	lap          int64
	capacity     int64 // a power of two
	count        int64
	newest       []int64 // by hash
	pages        [][]int64
}

// An entry's fields lie together, because look-ups wait on memory: the number of
// the entry before it with the same hash, the work that it took, its open parts
// and its state.
const olderField, workField, openField = 0, 1, 2

func newTable(l *line, bytes int) table {
	t := table{words: setWords(l.shop.Parts()), width: 2 * l.stages, lap: l.loop.Unit}
	for entries := pageEntries; entries*8*(t.entrySize()+1) <= bytes; entries *= 2 {
		t.capacity = int64(entries)
	}
	return t
}

func (t *table) entrySize() int { return openField + t.words + t.width }

func (t *table) entry(number int64) []int64 {
	slot := int((number - 1) & (t.capacity - 1)) // the remainder by a power of two
	return t.pages[slot/pageEntries][slot%pageEntries*t.entrySize():][:t.entrySize()]
}

func (t *table) chain(open set) *int64 { return &t.newest[open.hash()&uint64(len(t.newest)-1)] }

// find looks for a state with the same open parts that dominates s. It returns the
// work that was added with it, or 0 if there is none.
func (t *table) find(open set, s state) (work int64) {
	if t.count == 0 {
		return 0
	}
	sameWord := func(held int64, word uint32) bool { return held == int64(word) }
	number := *t.chain(open)
	for tried := 0; number > max(0, t.count-t.capacity) && tried < maxNogoodsTried; tried++ {
		entry := t.entry(number)
		if slices.EqualFunc(entry[openField:][:t.words], open, sameWord) && state(entry[openField+t.words:]).dominates(s, t.lap) {
			return entry[workField]
		}
		number = entry[olderField]
	}
	return 0
}

func (t *table) add(open set, s state, work int64) {
	if t.capacity == 0 {
		return
	}
	if t.count < t.capacity {
		t.makeRoom()
	}
	t.count++
	entry, newest := t.entry(t.count), t.chain(open)
	entry[olderField], entry[workField], *newest = *newest, work, t.count
	for i, word := range open {
		entry[openField+i] = int64(word)
	}
	copy(entry[openField+t.words:], s)
}

// newestEntry returns the entry that was added last, if the table keeps any.
func (t *table) newestEntry() []int64 {
	if t.count == 0 {
		return nil
	}
	return t.entry(t.count)
}

// addEntries adds entries of another table, which lie one after another.
func (t *table) addEntries(entries []int64) {
	open := make(set, t.words)
	for entry := range slices.Chunk(entries, t.entrySize()) {
		t.add(openParts(entry, open), entry[openField+t.words:], entry[workField])
	}
}

// openParts fills a set with an entry's open parts.
func openParts(entry []int64, open set) set {
	for i := range open {
		open[i] = uint32(entry[openField+i])
	}
	return open
}

func (t *table) makeRoom() {
	if t.count == int64(len(t.pages))*pageEntries {
		t.pages = append(t.pages, make([]int64, pageEntries*t.entrySize()))
	}
	if t.count < int64(len(t.newest)) {
		return
	}
	// Growing sixteenfold keeps the last and longest relinking short.
	t.newest = make([]int64, min(max(16*t.count, pageEntries), t.capacity))
	open := make(set, t.words)
	for number := int64(1); number <= t.count; number++ {
		entry := t.entry(number)
		newest := t.chain(openParts(entry, open))
		entry[olderField], *newest = *newest, number
	}
}

func (t *table) clear() {
	t.count = 0
	clear(t.newest)
}
