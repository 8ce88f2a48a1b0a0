package exact

const (
	xLearn = 16
	xWide  = 8
	xBelow = 4
	xAbove = 64
	xLean  = 2

	laneBytes   = 32 << 20
	pairBytes   = 32 << 20
	treeBytes   = 12 << 20
	nogoodBytes = 96 << 20
	beamBytes   = 8 << 20
	maxThreads  = 256

	firstNodes       = 128
	fewParts         = 32
	fewCells         = 5
	leastTurn        = 20_000
	longestTurn      = 500_000
	turnsPerDoubling = 16
	fullShare        = 64
	keptProgress     = 0.01
	sideHandicap     = 3

	groupWork        = 6
	groupStageWork   = 1
	weighStageWork   = 2
	compareWork      = 8
	mapWork          = 50
	weightUnit       = 1 << 12
	longestQueueGain = 4
	queueLength      = 8
	slowLapsPerTime  = 2

	maxPairs        = 64
	pairsInUse      = 3
	nodesPerPairCut = 4
	maxDebt         = 20_000
	maxCredit       = 1_000_000
	trialPeriod     = 32

	pageEntries           = 256
	maxNogoodsTried       = 16
	sureNogood            = 512
	leastNogood           = 24
	nogoodTablesPerThread = 16

	completionsInARow                    = 16
	leastCompletion                      = 12
	fitWindow                            = 128
	falseStart, maxStarts, partsPerStart = 64, 32, 32
)

func (l *line) nodeWork() int   { return 40 + 4*l.stages }
func (l *line) nogoodWork() int { return 100 + 5*l.stages }
