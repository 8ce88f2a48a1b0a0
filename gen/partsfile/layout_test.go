package partsfile

import (
	"strings"
	"testing"
)

const machineRows = "Turning,33,18,61,25\nMilling,21,44,17,52\nHoning,57,29,38,14\n"

var turnedTables = map[string]sample{
	"work centers":     {text: "Work center,axle,cover,piston,sleeve\n" + machineRows, want: shop, message: "read each row as a machine"},
	"only their names": {text: ",axle,cover,piston,sleeve\n" + machineRows, message: "--layout machines"},
	"numbered jobs":    {text: ",Job 1,Job 2\nA,5,6\nB,7,8\n", message: "the columns are numbered like parts"},
	"with totals": {
		text: "Machine,J1,J2,J3,Total\nM1,5,6,7,18\nM2,8,9,1,18\nTotal,13,15,8,36\n",
		want: "M1 M2 | J1: 5 8 | J2: 6 9 | J3: 7 1", message: `left out "Total" as totals`,
	},
	"with due dates":     {text: "Machine,J1,J2\nM1,5,6\nM2,8,9\nDue,40,30\n", want: "M1 M2 | J1: 5 8 | J2: 6 9", message: `line 4: left out "Due" as dates`},
	"rows chosen":        {text: ",a,b\nX,5,6\nY,8,9\n", settings: "layout=machines columns=Y,X", want: "Y X | a: 8 5 | b: 9 6"},
	"columns chosen":     {text: ",a,b\nX,5,6\nY,8,9\n", settings: "layout=machines columns=b", want: "X Y | b: 6 9"},
	"a fault's place":    {text: ",a,b\nX,5,6\nY,x,9\nZ,1,2\n", settings: "layout=machines", message: `line 3, column 2: the time "x"`},
	"bare and very wide": {text: strings.Repeat(strings.Repeat("7 3 ", 10)+"\n", 3), message: "20 columns and only 3 rows; say which"},
	"bare and wide":      {text: "5 3 8 4 9 2\n7 1 6 2 2 9\n", want: "M1 M2 M3 M4 M5 M6 | 1: 5 3 8 4 9 2 | 2: 7 1 6 2 2 9", message: "give --layout machines"},
}

func TestMachinesInRows(t *testing.T) { check(t, turnedTables) }

const sawAndMill = "Saw Mill | a: 5 6 | b: 7 8"

var operationTables = map[string]sample{
	"plain":            {text: "Part,Machine,Time\na,Saw,5\na,Mill,6\nb,Saw,7\nb,Mill,8\n", want: sawAndMill},
	"melted by pandas": {text: ",part,variable,value\n0,a,Saw,5\n1,b,Saw,7\n2,a,Mill,6\n3,b,Mill,8\n", want: sawAndMill, message: "left out column 1"},
	"by machine":       {text: "Resource,Job,Minutes\nSaw,a,5\nSaw,b,7\nMill,a,6\nMill,b,8\n", want: sawAndMill},
	"numbered rows":    {text: "No.,Xa,Xb,Xc\n1,a,Saw,5\n2,a,Mill,6\n3,b,Saw,7\n4,b,Mill,8\n", want: sawAndMill, message: `the part in "Xa"`},
	"steps":            {text: "Auftrag,Vorgang,Arbeitsplatz,Dauer\na,20,Mill,6\na,10,Saw,5\nb,10,Saw,7\nb,20,Mill,8\n", want: sawAndMill},
	"merged parts":     {text: "Part,Machine,Time\na,Saw,5\n,Mill,6\nb,Saw,7\n,Mill,8\n", want: sawAndMill},
	"a total":          {text: "Part,Machine,Time\na,Saw,5\na,Mill,6\nb,Saw,7\nb,Mill,8\nTotal,,26\n", want: sawAndMill, message: "as totals"},
	"set-up and run":   {text: "Part,Machine,Setup,Run\na,Saw,1,4\na,Mill,1,5\nb,Saw,2,5\nb,Mill,0,8\n", settings: "setup=add", want: sawAndMill},
	"quantities":       {text: "Part,Qty,Machine,Time\na,2,Saw,5\na,2,Mill,6\nb,1,Saw,7\nb,1,Mill,8\n", settings: "quantity=repeat", want: "Saw Mill | a#1: 5 6 | a#2: 5 6 | b: 7 8"},
	"units by row":     {text: "Part,Machine,Time,Unit\na,Saw,300,S\na,Mill,6,MIN\nb,Saw,7,MIN\nb,Mill,8,MIN\n", settings: "unit=min", want: sawAndMill, message: `"Unit"`},
	"units asked":      {text: "Part,Machine,Time,Unit\na,Saw,300,S\na,Mill,6,MIN\nb,Saw,7,MIN\nb,Mill,8,MIN\n", message: "the units differ"},
	"two times":        {text: "Part,Machine,Xa,Xb\na,Saw,15,9\na,Mill,6,3\nb,Saw,7,4\nb,Mill,8,8\n", message: "--columns Xa or --columns Xb"},
	"bare, asked":      {text: "1 1 5\n1 2 6\n2 1 7\n2 2 8\n3 1 9\n3 2 4\n", message: "--layout operations or --layout parts"},
	"bare":             {text: "1 1 5\n1 2 6\n2 1 7\n2 2 8\n3 1 9\n3 2 4\n", settings: "layout=operations", want: "1 2 | 1: 5 6 | 2: 7 8 | 3: 9 4", message: "as an operation"},
	"a job shop":       {text: "Part,Machine,Time\na,Saw,5\na,Mill,6\nb,Mill,8\nb,Saw,7\n", message: "line 4, column 2: the part \"b\" visits \"Mill\" where"},
	"one is missing":   {text: "Part,Machine,Time\na,Saw,5\na,Mill,6\nb,Saw,7\n", message: `line 4: the part "b" has no operation on "Mill"`},
	"a second visit":   {text: "Part,Machine,Time\na,Saw,5\na,Mill,6\na,Saw,1\nb,Saw,7\nb,Mill,8\nb,Saw,1\n", message: `visits "Saw" twice`},
	"no operations":    {text: "Part,Steel,Colour,A,B\na,x,red,5,6\nb,x,blue,7,8\nc,y,red,1,3\nd,y,blue,2,9\n", want: "A B | a: 5 6 | b: 7 8 | c: 1 3 | d: 2 9", message: "as notes"},
	"nothing crosses":  {text: shopTable, settings: "layout=operations", message: "needs a column of parts and one of machines"},
}

func TestOneRowPerOperation(t *testing.T) { check(t, operationTables) }

const (
	byMachine = "5 7 9\n6 8 0\n"
	byPairs   = "0 5 1 6\n0 7 1 8\n0 9 1 0\n"
)

var researchFiles = map[string]sample{
	"n and m on two lines": {text: "3\n2\n" + byMachine, want: threeByTwo},
	"with captions":        {text: "jobs\n3\nmachines\n2\ntimes\n" + byMachine, want: threeByTwo},
	"with labels":          {text: "n = 3\nm = 2\n" + byPairs, want: threeByTwo},
	"one per line, asked":  {text: "3\n2\n5\n7\n9\n6\n8\n0\n", message: "--layout machines or --layout parts or --layout table"},
	"one per line":         {text: "3\n2\n5\n6\n7\n8\n9\n0\n", settings: "layout=parts", want: threeByTwo},
	"one per line, answer": {text: "3 2\n5\n7\n9\n6\n8\n0\n27\n", settings: "layout=machines", want: threeByTwo, message: "line 8: left out"},
	"all on one line":      {text: "3 2 5 7 9 6 8 0\n", settings: "layout=machines", want: threeByTwo},
	"a further column":     {text: "4 2\n5 6 40\n7 8 30\n9 0 50\n1 2 60\n", settings: "layout=parts", message: "the row has 3 values"},
	"due dates":            {text: "3 2\n" + byMachine + "20 35 30\n", want: threeByTwo, message: "line 4: left out the numbers after the times"},
	"a sequence":           {text: "3 2\n" + byMachine + "2 1 3\n", want: threeByTwo, message: "line 4"},
	"dates and weights":    {text: "3 2\n" + byPairs + "40 2\n35 1\n50 3\n", want: threeByTwo, message: "line 5"},
	"under a label":        {text: "3 2\n" + byPairs + "Due\n-1 40 -1 -1\n", want: threeByTwo, message: `under "Due"`},
	"between instances":    {text: "3 2\n" + byMachine + "best\n27\n1 2\n0 5 1 6\n", want: threeByTwo + " || M1 M2 | 1: 5 6", message: `under "best"`},
	"a table of routes":    {text: "2 3\n5 7 9\n6 8 1\n\n1 2 3\n3 1 2\n", message: "a job shop"},
	"factories":            {text: "3 2\n2\n" + byPairs, message: "line 2, column 1: this line gives a number of factories"},
	"factories, perhaps":   {text: "3 2 2\n" + byPairs, want: threeByTwo, message: "distributed flow shop"},
	"AMPL":                 {text: "data;\nparam n := 3;\n", message: "line 2: this is a data file for AMPL"},
	"OPL":                  {text: "nbJobs = 2;\ntime = [[5, 6],\n[7, 8]];\n", message: "for OPL,"},
	"MiniZinc":             {text: "jobs = 2;\np = array2d(1..2, 1..2, [5, 6, 7, 8]);\n", message: "for MiniZinc"},
}

func TestResearchFiles(t *testing.T) { check(t, researchFiles) }
