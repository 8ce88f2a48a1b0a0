package heading

import "strings"

// Unit is a unit of time, as its length in milliseconds.
type Unit int64

// The units.
const (
	NoUnit      Unit = 0
	Millisecond Unit = 1
	Second           = 1000 * Millisecond
	Minute           = 60 * Second
	Hour             = 60 * Minute
	Day              = 24 * Hour
)

// spellings gives each unit's symbol, then its name, then its other forms.
var spellings = map[Unit]string{
	Millisecond: "ms milliseconds msec millisecond",
	Second:      "s seconds sec secs second sek sekunde sekunden seconde secondes seg segundos secondi с сек 秒 초",
	Minute:      "min minutes mins minute minuten minuto minutos minuti minuter minut mn dk мин минут 分 分钟 분",
	Hour:        "h hours hr hrs hour std stunde stunden heure heures hora horas ore uur tim godz hod saat ч час часы",
	Day:         "d days day tage jours dias giorni дни",
}

var units = func() map[string]Unit {
	all := map[string]Unit{}
	for unit, words := range spellings {
		for word := range strings.FieldsSeq(words) {
			all[word] = unit
		}
	}
	return all
}()

// ParseUnit reads a unit as it follows a number, or returns NoUnit. A lone
// capital is none: "5S" and "3D" are names.
func ParseUnit(word string) Unit {
	switch word = strings.TrimSuffix(word, "."); {
	case word == "時間" || word == "小时": // in a heading, the first is just "time"
		return Hour
	case word == "'" || word == "′":
		return Minute
	case len(word) > 1:
		word = strings.ToLower(plain(word))
	}
	return units[word]
}

// Symbol returns "min" for Minute, and so on.
func (u Unit) Symbol() string { return strings.Fields(spellings[u])[0] }

// String returns "minutes" for Minute, and so on, and nothing for NoUnit.
func (u Unit) String() string {
	if u == NoUnit {
		return ""
	}
	return strings.Fields(spellings[u])[1]
}
