package partsfile

import (
	"fmt"
	"strings"
	"testing"
)

// The shop that the planners' tables below hold, however they dress it.
const (
	shopHeader = "Part,Turning,Milling,Honing\n"
	shopRows   = "axle,33,21,57\ncover,18,44,29\npiston,61,17,38\nsleeve,25,52,14\n"
	shopTable  = shopHeader + shopRows
	shopParts  = " | axle: 33 21 57 | cover: 18 44 29 | piston: 61 17 38 | sleeve: 25 52 14"
	shop       = "Turning Milling Honing" + shopParts
)

// withColumn puts a column, given from its heading down, into the shop's table.
func withColumn(index int, column string) string {
	var text strings.Builder
	fields := strings.Split(column, "|")
	for i, line := range strings.Split(strings.TrimSpace(shopTable), "\n") {
		own := strings.Split(line, ",")
		fmt.Fprintln(&text, strings.Join(append(own[:index:index], append([]string{fields[i]}, own[index:]...)...), ","))
	}
	return text.String()
}

const listCells = "list the cells, as in --columns Turning,Milling,Honing"

var columnsThatAreNoCells = map[string]sample{
	"order numbers":         {text: withColumn(1, "Commessa|220145|220151|220160|220133"), want: shop, message: `left out "Commessa" as identifiers`},
	"unknown long numbers":  {text: withColumn(1, "Xyz|88231|10422|55120|73001"), message: "have 5 digits; " + listCells},
	"a lot is no quantity":  {text: withColumn(1, "Lot|240317|240318|240322|240401"), message: listCells},
	"padded numbers":        {text: withColumn(4, "Xyz|007|012|031|044"), message: "begin with 0"},
	"a counter first":       {text: withColumn(0, "Xyz|1|2|3|4"), want: shop, message: "stands before the names"},
	"a counter last":        {text: withColumn(4, "Xyz|1|2|3|4"), message: "a numbering, from 1 to 4"},
	"a compound":            {text: withColumn(4, "Liefertermin|3|5|15|28"), message: "may hold dates"},
	"Japanese":              {text: withColumn(4, "優先度|1|2|2|3"), want: shop, message: "as priorities"},
	"a time that is due":    {text: withColumn(4, "Due (min)|300|250|510|180"), message: listCells},
	"a time of day":         {text: withColumn(4, "Start|6:30|7:00|9:15|11:00"), want: shop, message: "as dates"},
	"a unit in the heading": {text: withColumn(1, "OD mm|20|45|30|88"), message: `the unit "mm"`},
	"a temperature":         {text: withColumn(4, "Temp °C|180|200|60|90"), want: shop, message: "as measures"},
	"an area":               {text: withColumn(4, "Area m²|12|30|22|41"), want: shop, message: "as measures"},
	"a cell's setting":      {text: withColumn(4, "Mill speed|12|30|22|41"), message: listCells},
	"a drawing, or drawing": {text: withColumn(4, "Drawing|12|30|22|41"), message: listCells},
	"metres":                {text: withColumn(1, "Bar|6m|3m|6m|2m"), message: "may be metres"},
	"a cell's cost":         {text: withColumn(4, "Cost milling|12|30|22|41"), message: "may hold money"},
	"ones and zeros":        {text: withColumn(4, "Xyz|0|1|0|1"), message: "only 0 and 1"},
	"quantities":            {text: withColumn(1, "No. of pieces|20|5|100|50"), message: "--quantity repeat"},
	"sums first":            {text: withColumn(1, "Xyz|111|91|116|91"), message: "sum of other columns; say which with --totals skip"},
	"sums skipped":          {text: withColumn(1, "Xyz|111|91|116|91"), settings: "totals=skip", want: shop, message: "as totals"},
	"maxima":                {text: withColumn(4, "Xyz|57|44|61|52"), message: "the maximum of the columns"},
	"parameters beside":     {text: "Part,Turning,Milling,Honing,,Loop,15\n" + strings.Replace(shopRows, "57", "57,,Shifts,2", 1), want: shop, message: "as parameters"},
	"by letter":             {text: withColumn(1, "Xyz|88231|10422|55120|73001"), settings: "columns=c,D,E", want: shop},
	"letters, not headings": {text: "part,A,B,C\nx,5,6,7\n", settings: "columns=C,D", want: "B C | x: 6 7"},
	"after a series":        {text: "job,p1,p2,d\n1,5,6,40\n2,7,8,30\n", message: "--columns p1,p2"},
	"names after numbers":   {text: "Xyz,Osa nimi,A\n880231,x,5\n104220,y,6\n", settings: "columns=A", want: "A | x: 5 | y: 6"},
}

func TestColumnsThatAreNoCells(t *testing.T) { check(t, columnsThatAreNoCells) }

func TestCellsThatLookLikeSomethingElse(t *testing.T) {
	samples := map[string]sample{}
	for _, column := range []string{
		"Length check|12|30|22|41", "Batch oven|12|30|22|41", "Cut to length|12|30|22|41", "Paint line|12|30|22|41",
		"Lathe No. 2|12|30|22|41", "Saw 300 mm|12|30|22|41", "Gewichtskontrolle|12|30|22|41", "重量検査|12|30|22|41",
		"Contrôle poids|12|30|22|41", "End mill|12|30|22|41", "Cell H|12|30|22|41", "Second|12|30|22|41", "Setup station|12|30|22|41",
		"Oven 180°C|12|30|22|41", "Speed lathe|12|30|22|41", "Pressure test|12|30|22|41", "Wire drawing|12|30|22|41",
		"Deburr|2|1|3|1", "Xyz|14400|28800|21600|14400", "Xyz|0|30|0|12",
	} {
		fields := strings.Split(column, "|")
		want := fmt.Sprintf("Turning Milling Honing %s | axle: 33 21 57 %s | cover: 18 44 29 %s | piston: 61 17 38 %s | sleeve: 25 52 14 %s",
			fields[0], fields[1], fields[2], fields[3], fields[4])
		samples[column] = sample{text: withColumn(4, column), want: want}
	}
	for _, name := range []string{"Load cell", "Limit switch", "Max bracket", "Sump", "Capacity tank", "M8"} {
		samples[name] = sample{text: shopTable + name + ",9,8,7\n", want: shop + " | " + name + ": 9 8 7"}
	}
	check(t, samples)
}

const shopSums = ",137,134,138\n"

var rowsThatAreNoParts = map[string]sample{
	"sums, label unknown": {text: shopTable + "Kaikki" + shopSums, message: "sum of rows above it; say which with --totals skip"},
	"sums on top":         {text: shopHeader + "Kaikki" + shopSums + shopRows, settings: "totals=skip", want: shop, message: "rows below it"},
	"totals on top":       {text: shopHeader + "Total" + shopSums + shopRows, want: shop, message: "as totals"},
	"subtotals": {
		text: shopHeader + "axle,33,21,57\ncover,18,44,29\nLine 1 total,51,65,86\npiston,61,17,38\nsleeve,25,52,14\nLine 2 total,86,69,52\nGrand total" + shopSums,
		want: shop, message: `"Line 2 total" as totals`,
	},
	"maxima":                 {text: shopTable + "Suurin,61,52,57\n", message: "the maximum or the mean"},
	"capacities":             {text: shopTable + "Available minutes,480,450,420\n", want: shop, message: "names a load or a limit"},
	"capacities, unknown":    {text: shopTable + "Dostępne,480,480,480\n", message: "its values are alike"},
	"capacities above":       {text: "Capacity,480,480,480\n" + shopTable, want: shop, message: "text above the table"},
	"capacities that differ": {text: shopTable + "Xyz,480,450,420\n", message: "its values are alike"},
	"minima":                 {text: shopTable + "Min,18,17,14\n", message: "--totals skip"},
	"rates":                  {text: shopTable + "Hourly rate,65,80,72\n", message: "may be parameters"},
	"below the totals":       {text: shopTable + "Total" + shopSums + "Xyz,1,2,1\n", message: "--totals skip or --totals end"},
	"ends with the totals":   {text: shopTable + "Total" + shopSums + "Xyz,1,2,1\n", settings: "totals=end", want: shop, message: "below the totals"},
	"resumes after totals":   {text: shopTable + "Total" + shopSums + "Xyz,1,2,1\n", settings: "totals=skip", want: shop + " | Xyz: 1 2 1", message: `"Total"`},
	"a footer apart":         {text: shopTable + "\nFreigabe\nRev 3\n", want: shop, message: `"Rev 3" as a footer`},
	"a page number":          {text: shopTable + "Page 1 of 1\n", want: shop, message: "as a footer"},
	"a parameter below":      {text: shopTable + "\nUmlauf,15\n", want: shop, message: "stands apart"},
	"the header again":       {text: strings.Replace(shopTable, "piston", shopHeader+"piston", 1), want: shop, message: "repeats the header"},
	"a part without times":   {text: strings.Replace(shopTable, "piston", "\nvalve\npiston", 1), message: `the row "valve" has no times`},
	"a group's heading":      {text: strings.Replace(shopTable, "piston", "Family B\npiston", 1), settings: "totals=skip", want: shop, message: "only a label"},
	"a last part, one gone":  {text: shopTable + "\nvalve,5,6,\n", message: "the time is missing"},
}

func TestRowsThatAreNoParts(t *testing.T) { check(t, rowsThatAreNoParts) }

var headers = map[string]sample{
	"merged below":    {text: "Part,Times,,\n,Turning,Milling,Honing\n" + shopRows, want: shop},
	"merged above":    {text: ",Times (min),,\n" + shopTable, want: shop},
	"words unknown":   {text: "Osa,Xyz,,\n,Turning,Milling,Honing\n" + shopRows, want: shop},
	"two full rows":   {text: "Part,M1,M2,M3\n,Turning,Milling,Honing\n" + shopRows, want: "M1 Turning M2 Milling M3 Honing" + shopParts},
	"numbers below":   {text: "Part,Machine,,\n,1,2,3\n" + shopRows, want: "1 2 3" + shopParts},
	"numbers, label":  {text: "Xyz,1,2,3\n" + shopRows, message: "--header yes"},
	"units differ":    {text: shopHeader + ",min,h,min\n" + shopRows, message: "the units differ"},
	"a unit of mass":  {text: "Part,A,Xyz\n,min,kg\nx,5,6\n", message: `the unit "kg"`},
	"set-up asked":    {text: "Part,A,,B,\n,Rüsten,Zeit,Rüsten,Zeit\nx,1,5,2,6\n", message: "--setup add or --setup ignore"},
	"set-up added":    {text: "Part,A,,B,\n,Rüsten,Zeit,Rüsten,Zeit\nx,1,5,2,6\n", settings: "setup=add", want: "A Zeit B Zeit | x: 6 8"},
	"set-up by pairs": {text: "Part,Saw xy,Saw,Mill xy,Mill\nx,1,5,2,6\n", settings: "setup=add", want: "Saw Mill | x: 6 8"},
	"hours first":     {text: "Minutes saw,Hours oven\n5,6\n", message: "the units differ"},
	"set-up ignored":  {text: "Part,Saw,Saw set-up,Mill\nx,5,1,6\n", settings: "setup=ignore", want: "Saw Mill | x: 5 6"},
	"set-up of none":  {text: withColumn(1, "Setup|5|10|5|15"), settings: "setup=add", message: listCells},
}

func TestHeaders(t *testing.T) { check(t, headers) }

func TestFindingsGiveEveryColumnsReasons(t *testing.T) {
	file, err := Read("f", strings.NewReader(withColumn(1, "PO|220145|220151|220160|220133")), Options{})
	if err != nil {
		t.Fatal(err)
	}
	const want = `"PO" is left out as identifiers: its heading says so (+3, identifiers); its numbers have 6 digits (+3, identifiers)`
	if len(file.Findings) != 5 || !strings.HasSuffix(file.Findings[1].Error(), want) {
		t.Errorf("got %v", file.Findings)
	}
}
