package runs

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"
	"unique"

	"agvshop/internal/input"
	"agvshop/internal/input/decimal"
)

// field is a field of a file that a spreadsheet may have saved again. Reading it
// as what it is not marks it as bad.
type field struct {
	record input.Record
	place  int
	bad    bool
}

func (f *field) require(valid bool) { f.bad = f.bad || !valid }

func (f *field) text() string { return strings.Clone(f.record.Field(f.place)) }

// word is for text that many runs share.
func (f *field) word() string { return unique.Make(strings.TrimSpace(f.record.Field(f.place))).Value() }

// whole returns the field times scale, which must make it whole.
func (f *field) whole(scale int64) int64 {
	text := f.record.Number(f.place)
	if value, err := strconv.ParseInt(text, 10, 64); err == nil && scale == 1 && value >= 0 {
		return value
	}
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		if value, ok := new(big.Rat).SetString(text); ok && value.Mul(value, big.NewRat(scale, 1)).IsInt() && value.Num().IsInt64() && value.Sign() >= 0 {
			return value.Num().Int64()
		}
	}
	f.bad = true
	return 0
}

// time returns a time of the run's instance, such as a makespan.
func (f *field) time(r *Run) int64 { return f.whole(decimal.Pow10(r.Instance.Decimals())) }

func (f *field) duration() time.Duration { return time.Duration(f.whole(int64(time.Second))) }

// A spreadsheet saves true and false in its own language.
var (
	truths    = strings.Fields("true 1 wahr vrai verdadero vero verdadeiro waar sant sand sann tosi prawda pravda igaz истина doğru")
	falsities = strings.Fields("false 0 falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis ложь yanlış")
)

func (f *field) truth() bool {
	is := func(word string) bool { return strings.EqualFold(word, f.word()) }
	truth := slices.ContainsFunc(truths, is)
	f.require(truth || slices.ContainsFunc(falsities, is))
	return truth
}
