package partsfile

import (
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"agvshop/internal/input/decimal"
)

const commentLine = "[ \t]*(//|#|```).*"

var (
	jsonStart = regexp.MustCompile(`^(\s*` + commentLine + `\n)*\s*(\{[\s"'}/]|\[\s*[\[{])`)
	// No JSON string spans lines, so such a line is never part of one.
	jsonComments = regexp.MustCompile(`(?m)^` + commentLine)
)

// jsonReader reads token by token, to know the place of each.
type jsonReader struct {
	*reader
	text    string
	decoder *json.Decoder
	start   int // of the last token, with the punctuation before it

	times  []int64
	cells  int
	legs   []decimal.Time
	budget time.Duration
}

func (r *reader) readJSON(text string) (*File, error) {
	if strings.ContainsAny(text, commentMarks) {
		text = jsonComments.ReplaceAllString(text, "")
	}
	j := &jsonReader{reader: r, text: text, decoder: json.NewDecoder(strings.NewReader(text))}
	j.decoder.UseNumber()
	seen := map[string]bool{}
	if err := j.each('{', `an object with the key "times"`, func() error { return j.member(seen) }); err != nil {
		return nil, err
	}
	if j.start = int(j.decoder.InputOffset()); trim(text[j.start:]) != "" {
		return nil, j.fault("there is more after the object")
	}
	if j.times == nil {
		return nil, r.errorf(`the object has no "times", a list with a list of times for each part`)
	}
	instance := newInstance(j.times, j.cells, nil, nil)
	if instance.Budget = j.budget; j.legs != nil {
		instance.Vehicle = &Vehicle{legs: j.legs}
	}
	return &File{Format: "JSON", Instances: []Instance{instance}}, nil
}

func (j *jsonReader) member(seen map[string]bool) error {
	token, err := j.next()
	if err != nil {
		return err
	}
	name, _ := token.(string) // the decoder allows no other key
	if name = strings.ToLower(trim(name)); seen[name] {
		return j.fault("the key " + quote(name) + " is a duplicate")
	}
	seen[name] = true
	switch name {
	case "times":
		return j.each('[', "a list with a list of times for each part", j.part)
	case "legs":
		return j.each('[', "a list of legs", func() error {
			leg, err := j.time("leg")
			j.legs = append(j.legs, leg)
			return err
		})
	case "budget_seconds":
		return j.readBudget()
	case "seed": // for a program; it is no part of the shop
		_, err := j.scalar()
		return err
	}
	j.warn(j.errorf("left out the key %s", quote(name)))
	return j.syntax(j.decoder.Decode(new(json.RawMessage)))
}

func (j *jsonReader) part() error {
	before := len(j.times)
	err := j.each('[', "a part's list of times", func() error {
		time, err := j.time("time")
		if j.times = append(j.times, int64(time)); err != nil {
			return err
		}
		return j.located(j.checkSize(place{}, 0, len(j.times)-before))
	})
	count := len(j.times) - before
	switch {
	case err != nil:
		return err
	case count == 0:
		return j.fault("the part has no times")
	case before == 0:
		j.cells = count
	case count != j.cells:
		return j.fault("the part has " + strconv.Itoa(count) + " times, but the first has " + strconv.Itoa(j.cells))
	}
	return j.located(j.checkSize(place{}, len(j.times)/j.cells, 0))
}

func (j *jsonReader) readBudget() error {
	const longest = 1e9 // seconds; a Duration holds some nine times that
	text, err := j.scalar()
	if err != nil || text == "null" {
		return err
	}
	seconds, err := strconv.ParseFloat(text, 64)
	if valid := err == nil && seconds >= 0; !valid {
		return j.fault("the budget " + quote(text) + " is not a number of seconds")
	}
	j.budget = time.Duration(min(seconds, longest) * float64(time.Second))
	return nil
}

// each calls read for each member of an object or a list.
func (j *jsonReader) each(open json.Delim, what string, read func() error) error {
	token, err := j.next()
	if err == nil && token != open {
		return j.fault("expected " + what)
	}
	for err == nil && j.decoder.More() {
		err = read()
	}
	if err == nil {
		_, err = j.next()
	}
	return err
}

func (j *jsonReader) time(what string) (decimal.Time, error) {
	text, err := j.scalar()
	if err != nil {
		return 0, err
	}
	number := parseReading(text)
	if number.err != nil && number.fine == 0 {
		return 0, j.fault("the " + what + " " + quote(text) + " " + number.err.Error())
	}
	if number.err == nil && j.options.round == "" {
		return number.time, nil
	}
	time, err := j.rounded(number.value(), text, place{})
	return decimal.Time(time), j.located(err)
}

// scalar returns the next token as it is written, but a string without quotes.
func (j *jsonReader) scalar() (string, error) {
	token, err := j.next()
	if text, ok := token.(string); ok || err != nil {
		return trim(text), err
	}
	return strings.TrimLeft(j.text[j.start:j.decoder.InputOffset()], punctuation), nil
}

const punctuation = " \t\n,:"

func (j *jsonReader) next() (json.Token, error) {
	j.start = int(j.decoder.InputOffset())
	token, err := j.decoder.Token()
	return token, j.syntax(err)
}

func (j *jsonReader) syntax(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return j.fault("the JSON ends too soon")
	}
	return j.fault("this is not valid JSON: " + err.Error())
}

func (j *jsonReader) fault(cause string) error { return j.located(j.errorf("%s", cause)) }

// located puts an error at the last token. That takes a pass over the text.
func (j *jsonReader) located(err error) error {
	if fault, ok := errors.AsType[*Error](err); ok {
		before := j.text[:len(j.text)-len(strings.TrimLeft(j.text[j.start:], punctuation))]
		fault.place = place{strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[strings.LastIndex(before, "\n")+1:]) + 1}
	}
	return err
}
