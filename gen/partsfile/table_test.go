package partsfile

import (
	"fmt"
	"strings"
	"testing"

	"agvshop/internal/input/decimal"
)

// sample is a file, the settings it is read with, and what must come of it.
type sample struct {
	text, settings string
	want           string // as describe writes it; empty if it must fail
	message        string // part of the error, or of the warnings; if empty there may be none
}

func optionsOf(t testing.TB, settings string) Options {
	t.Helper()
	var options Options
	for setting := range strings.FieldsSeq(settings) {
		name, value, _ := strings.Cut(setting, "=")
		if err := options.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	return options
}

func describe(file *File) string {
	var instances []string
	for _, instance := range file.Instances {
		text := strings.Join(instance.Cells, " ")
		for part, times := range instance.Times {
			text += " | " + instance.Parts[part] + ":"
			for _, time := range times {
				text += " " + decimal.Format(time, instance.Decimals)
			}
		}
		instances = append(instances, text)
	}
	return strings.Join(instances, " || ")
}

func check(t *testing.T, samples map[string]sample) {
	for name, s := range samples {
		t.Run(name, func(t *testing.T) {
			file, err := Read("f", strings.NewReader(s.text), optionsOf(t, s.settings))
			got, message := "", fmt.Sprint(err)
			if err == nil {
				got, message = describe(file), strings.Trim(fmt.Sprint(file.Warnings), "[]")
			}
			if got != s.want || !strings.Contains(message, s.message) || (s.message == "" && message != "") {
				t.Errorf("\n got %q with %q\nwant %q with %q", got, message, s.want, s.message)
			}
		})
	}
}

const (
	named    = "M1 M2 | gear: 5 6.5 | shaft: 17 0"
	nameless = "M1 M2 | 1: 5 6.5 | 2: 17 0"
)

var savedTables = map[string]sample{
	"clean":               {text: "part,M1,M2\ngear,5,6.5\nshaft,17,0\n", want: named},
	"mark and CRLF":       {text: "\ufeffPART,M1,M2\r\ngear,5,6.5\r\nshaft,17,0", want: named},
	"semicolons":          {text: "Teil;M1;M2\ngear;5;6,5\nshaft;17;0\n", want: named},
	"separator line":      {text: "sep=:\npart:M1:M2\ngear:5:6.5\nshaft:17:0\n", want: named},
	"tabs":                {text: "gear\t5\t6,5\nshaft\t17\t0\n", want: named},
	"tabs that align":     {text: "part\tM1\tM2\ngear\t\t5\t6.5\nshaft\t17\t0\n", want: named},
	"spaces":              {text: " gear 5 6,5\nshaft  17 0 # last\n", want: named},
	"no-break spaces":     {text: "part\u00a0M1 M2\ngear\u00a05 6.5\nshaft 17 0\n", want: named},
	"Markdown":            {text: "```\n| part | M1 | M2 |\n|---|--:|--:|\n| gear | 5 | 6.5 |\n| shaft | 17 | 0 |\n```\n", want: named},
	"quotes and padding":  {text: `"part" , "M1","M2"` + "\n" + ` "gear" ,"5", "6,5"` + "\nshaft , 17 , 0\n", want: named},
	"empty rows, columns": {text: ",,,,\n,part,M1,,M2,\n\n,gear,5,,6.5,\n,,,,\n,shaft,17,,0,\n,,,,\n", want: named},
	"comments":            {text: "# it's \"new\npart,M1,M2\n// 2 parts\ngear,5,6.5 # rush, 3\nshaft,17,0\n#end\n", want: named},
	"header as a comment": {text: "# part,M1,M2\n1,5,6.5\n2,17,0\n", want: nameless},
	"header #":            {text: "#,M1,M2\n1,5,6.5\n2,17,0\n", want: nameless},
	"spelled numbers":     {text: "part,M1,M2\ngear,５,6.5000\nshaft,1.7e+01,-0.0\n", want: named},
	"names last":          {text: "M1,M2,Part No.\n5,6.5,gear\n17,0,shaft\n", want: named},
	"unknown heading":     {text: "что,M1,M2\ngear,5,6.5\nshaft,17,0\n", want: named},
	"no names":            {text: "M1,M2\n5,6.5\n17,0\n", want: nameless},
	"bare":                {text: "5,6.5\n17,0\n", want: nameless},
	"one cell":            {text: "1\n2\n3\n", want: "M1 | 1: 1 | 2: 2 | 3: 3"},
	"numbers as names":    {text: "Job ID,A\n0071,5\n12,6\n", want: "A | 0071: 5 | 12: 6"},
	"a cell that counts":  {text: "M1,M2\n1,5\n2,6\n", want: "M1 M2 | 1: 1 5 | 2: 2 6"},
	"pandas":              {text: ",M1,M2\n0,5,6.5\n1,17,0\n", want: "M1 M2 | 0: 5 6.5 | 1: 17 0"},
	"pandas, no headings": {text: ",0,1\n0,5,6.5\n1,17,0\n", want: "0 1 | 0: 5 6.5 | 1: 17 0"},
	"pandas, with names":  {text: ",part,M1,M2\n0,gear,5,6.5\n1,shaft,17,0\n", want: named, message: "left out column 1"},
	"R's write.csv":       {text: `"","M1","M2"` + "\n\"1\",5,6.5\n\"2\",17,0\n", want: nameless},
	"R's write.table":     {text: `"M1" "M2"` + "\n\"1\" 5 6.5\n\"2\" 17 0\n", want: nameless},
	"numeric headings":    {text: "part,10,20\ngear,5,6\n", want: "10 20 | gear: 5 6"},
	"names with spaces":   {text: "part name  Lathe 1  Mill\ngear 2  5  6\nbig gear  7  8\n", want: "Lathe 1 Mill | gear 2: 5 6 | big gear: 7 8"},
	"words before times":  {text: "drive shaft 5 6\ngear 7 8\n", want: "M1 M2 | drive shaft: 5 6 | gear: 7 8"},
	"odd names":           {text: "part,M1\n\"a,\"\"b\"\"\nc\",1\n=1+1,2\n5\" pipe,3\n歯車,4\n", want: "M1 | a,\"b\"\nc: 1 | =1+1: 2 | 5\" pipe: 3 | 歯車: 4"},
	"all names with #":    {text: "part,M1\n# new\n#1,5\n#2,6\n", want: "M1 | #1: 5 | #2: 6"},
	"thousands":           {text: "a;1.234,5;1 000\n", want: "M1 M2 | a: 1234.5 1000"},
	"three decimals":      {text: "a,1.234,2\n", want: "M1 M2 | a: 1.234 2"},
	"commas borne out":    {text: "a;1,234;2,5\n", want: "M1 M2 | a: 1.234 2.5"},

	"title":               {text: "Week 12, plant B\nRows,2\n\npart,M1,M2\ngear,5,6.5\nshaft,17,0\n", want: named, message: "line 1: left out the text above"},
	"title, no header":    {text: "Monday\n5,6.5\n17,0\n", want: nameless, message: "text above"},
	"title with a number": {text: "Plan for week 12\n5 6.5\n17 0\n", want: nameless, message: "text above"},
	"units":               {text: "part,M1,M2\n,min,(min)\ngear,5,6.5\nshaft,17,0\n", want: named},
	"totals":              {text: "part,M1,M2,Sum\ngear,5,6.5,11.5\nshaft,17,0,17\nTOTAL:,22,6.5,28.5\n", want: named, message: `line 4: left out the row "TOTAL:"`},
	"unlabelled sums":     {text: "part,M1,M2,\ngear,5,6.5,11.5\nshaft,17,0,17\n,22,6.5,28.5\n", want: named, message: "left out column 4 as totals"},
	"notes":               {text: "part,M1,finish,M2,notes\ngear,5,matt,6.5,3\nshaft,17,,0\n", want: named, message: `column 5: left out "notes" as notes`},
	"footer":              {text: "part,M1,M2\ngear,5,6.5\nshaft,17,0\nSource: planning\n", want: named, message: "line 4"},
	"part commented":      {text: "# old,1,2\ngear,5,6.5\nshaft,17,0\n", want: named, message: "line 1: left out"},
	"Windows-1252":        {text: "Geh\xe4use,5\n", want: "M1 | Gehäuse: 5", message: "read as Windows-1252"},
	"named encoding":      {text: "\xc2\xe0\xeb,5\n", settings: "encoding=cp1251", want: "M1 | Вал: 5"},
	"cells shuffled":      {text: "M2,M1\n5,6\n", want: "M2 M1 | 1: 5 6", message: "out of order"},
}

func TestTablesAsPeopleSaveThem(t *testing.T) { check(t, savedTables) }

// Each file must fail with a message that offers every setting that follows it.
func TestAmbiguitiesAreSettledBySettings(t *testing.T) {
	for text, outcomes := range map[string]map[string]string{
		"1,5\n2,6\n":                   {"first-column=names": "M1 | 1: 5 | 2: 6", "first-column=times": "M1 M2 | 1: 1 5 | 2: 2 6"},
		"2,9\n4,9\n1,9\n3,9\n":         {"first-column=names": "M1 | 2: 9 | 4: 9 | 1: 9 | 3: 9"},
		"Parts list\n5 6\n7 8\n":       {"header=yes": "list | 5: 6 | 7: 8", "header=no": "M1 M2 | 1: 5 6 | 2: 7 8"},
		"a,\"1,234\"\n":                {"decimal=point": "M1 | a: 1234", "decimal=comma": "M1 | a: 1.234"},
		"a;1.234\n":                    {"decimal=point": "M1 | a: 1.234", "decimal=comma": "M1 | a: 1234"},
		"part,qty,M1\na,2,5\nb,1,6\n":  {"quantity=repeat": "M1 | a#1: 5 | a#2: 5 | b: 6", "quantity=ignore": "M1 | a: 5 | b: 6"},
		"0,1\n5,6\n":                   {"header=yes": "0 1 | 1: 5 6", "header=no": "M1 M2 | 1: 0 1 | 2: 5 6"},
		"a,5\n#7,6\n":                  {"comments=skip": "M1 | a: 5", "comments=keep": "M1 | a: 5 | #7: 6"},
		"a,5\nsum,6\nb,7\n":            {"totals=skip": "M1 | a: 5 | b: 7", "totals=keep": "M1 | a: 5 | sum: 6 | b: 7"},
		"4,2\n1,3\n2,4\n7,9\n":         {"totals=skip": "M1 M2 | 1: 4 2 | 2: 1 3 | 3: 2 4", "totals=keep": "M1 M2 | 1: 4 2 | 2: 1 3 | 3: 2 4 | 4: 7 9"},
		",a,b\nM1,5,6\nM2,7,8\n":       {"layout=machines": "M1 M2 | a: 5 7 | b: 6 8", "layout=parts": "a b | M1: 5 6 | M2: 7 8"},
		"3 3\n1 2 3\n4 5 6\n7 8 9\n":   {"layout=machines": "M1 M2 M3 | 1: 1 4 7 | 2: 2 5 8 | 3: 3 6 9", "layout=parts": "M1 M2 M3 | 1: 1 2 3 | 2: 4 5 6 | 3: 7 8 9"},
		"3 2\n5 6\n9 8\n7 4\n":         {"layout=parts": "M1 M2 | 1: 5 6 | 2: 9 8 | 3: 7 4", "layout=table": "M1 M2 | 1: 3 2 | 2: 5 6 | 3: 9 8 | 4: 7 4"},
		"4 2\n0 5 1 6\n0 7 1 8\n":      {"layout=machines": "M1 M2 | 1: 0 0 | 2: 5 7 | 3: 1 1 | 4: 6 8"},
		"part,A,due,B\ngear,5,100,6\n": {"columns=b,2": "B A | gear: 6 5"},
	} {
		_, ambiguity := Read("f", strings.NewReader(text), Options{})
		for setting, want := range outcomes {
			flag := "--" + strings.Replace(strings.Replace(setting, "b,2", "A,B", 1), "=", " ", 1)
			if !strings.Contains(fmt.Sprint(ambiguity), flag) {
				t.Errorf("%q fails with %v, which does not offer %s", text, ambiguity, flag)
			}
			if file, err := Read("f", strings.NewReader(text), optionsOf(t, setting)); err != nil {
				t.Errorf("%q with %s: %v", text, setting, err)
			} else if got := describe(file); got != want {
				t.Errorf("%q with %s is %q; want %q", text, setting, got, want)
			}
		}
	}
}

var faultyTables = map[string]sample{
	"empty":              {text: " \n", message: "f: there is nothing to read"},
	"only a header":      {text: "part,M1\n", message: "no times were found"},
	"missing":            {text: "part,M1,M2\na,1,2\nb,,3\n", message: "line 3, column 2: the time is missing"},
	"all missing":        {text: "part,A,B\na,n/a,n/a\nb,1,3\n", message: `line 2, column 2: the time "n/a" is not a number`},
	"negative":           {text: "a,1,-2\n", message: `line 1, column 3: the time "-2" is negative`},
	"not a number":       {text: "part,A,B\na,1,x\nb,2,3\n", message: `line 2, column 3: the time "x" is not a number`},
	"text for a cell":    {text: "part,M1,M2\na,1,x\n", message: "line 2, column 3"},
	"typo, first column": {text: "1O,2\n30,4\n", message: "line 1, column 1"},
	"spreadsheet error":  {text: "#DIV/0!,2\n30,4\n", message: "line 1, column 1"},
	"rough times":        {text: "part,A,B\na,1,ca. 5\nb,2,6-8 min\n", message: `column 3: the time "ca. 5"`},
	"four decimals":      {text: "a,0.1234\n", message: "more than three decimals"},
	"huge":               {text: "a,1e30\n", message: "too large"},
	"short row":          {text: "part,M1,M2\na,1,2\nb,3\n", message: "line 3, column 3: the row is short"},
	"only a name":        {text: "part,M1,M2\na,1,2\nb\n", message: `line 3, column 2: the row "b" has no times`},
	"short first row":    {text: "M1 M2 M3\n1 2\n3 4 5\n6 7 8\n", message: "line 2, column 3: the row is short"},
	"long row":           {text: "a,1,2\nb,3,4,5\nc,6,7\n", message: "line 2, column 4: the row is longer"},
	"header too long":    {text: "part,A,B,C\na,1,2\nb,3,4\n", message: `line 2, column 4: the row is short: it ends before the time for "C"`},
	"header too short":   {text: "part,A\na,1,2\nb,3,4\n", message: "line 2, column 3: the row has a time here"},
	"duplicate":          {text: "part,M1\n\"a\nb\",1\né,2\ne\u0301,3\n", message: `line 5, column 1: the name "é" is a duplicate: line 4`},
	"no name":            {text: "part,M1\na,1\n,2\n", message: "line 3, column 1: the part's name is missing"},
	"other mark":         {text: "a;1.5\n", settings: "decimal=comma", message: "does not have a decimal comma"},
	"half a part":        {text: "qty,M1\n1.5,2\n", settings: "quantity=repeat", message: "line 2, column 1: the quantity"},
	"endless quantity":   {text: "qty,M1\n1e12,2\n", settings: "quantity=repeat", message: "more parts than the limit"},
	"no such column":     {text: "A,B\n1,2\n", settings: "columns=C", message: `no column "C"`},
	"too many cells":     {text: strings.Repeat("7,", 101), message: "101 columns of times are more than the limit"},
	"parts in a row":     {text: strings.Repeat("7,", 200), message: "limit of 100 cells; to read it otherwise, give --layout machines"},
	"too many columns":   {text: strings.Repeat("7,", 20_000), message: "more columns than the limit"},
	"no sheets":          {text: "1,2\n", settings: "sheet=a", message: "not a workbook"},
	"binary":             {text: "\x1f\x8b\x08\x00\x00\x00\x03abc", message: "not a text file"},
	"old workbook":       {text: "\xd0\xcf\x11\xe0", message: "save it as .xlsx"},
}

func TestFaultyTables(t *testing.T) { check(t, faultyTables) }
