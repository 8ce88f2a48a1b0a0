package process

import (
	"bytes"
	"fmt"
	"os"
	"sync"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// adoptOrphans makes this process the parent of any descendant whose own parent
// ends, so that none can leave the tree, not even by setsid.
func adoptOrphans(program *syscall.SysProcAttr) {
	_ = unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) // without it, the process group still holds most
	program.Pdeathsig = syscall.SIGKILL
}

// studyPaused reports whether the supervisor's parent is suspended, as by Ctrl-Z.
func studyPaused() bool {
	parent, _ := readStatus(os.Getppid())
	return parent.state == 'T'
}

func outsideGroup(group int) (ids []int) {
	for _, member := range descendants() {
		if member.group != group {
			ids = append(ids, member.id)
		}
	}
	return ids
}

// meter measures the descendants of this process.
type meter struct {
	lock       sync.Mutex
	peak       int64
	nextShares time.Time
}

func (m *meter) measure() usage {
	// Parents are read before their children, so one that is reaped meanwhile is
	// missed for once, and never counted twice.
	now := usage{cpu: resources(syscall.RUSAGE_CHILDREN).cpu}
	members := descendants()
	for _, member := range members {
		now.cpu += member.cpu
		now.runnable = now.runnable || member.state == 'R'
		now.stopped = now.stopped || member.state == 'T'
	}
	// A program that answers and ends is often reaped just then, and its answer
	// has no later reading to make up for that.
	now.cpu = max(now.cpu, resources(syscall.RUSAGE_CHILDREN).cpu)
	now.memory = m.peakMemory(members)
	return now
}

// peakMemory counts the pages that processes share once. That takes time in
// proportion to the memory, so it is done only when it could raise the peak.
func (m *meter) peakMemory(members []status) int64 {
	m.lock.Lock()
	defer m.lock.Unlock()
	var resident int64
	for _, member := range members {
		m.peak, resident = max(m.peak, member.resident), resident+member.resident
	}
	if resident > m.peak+m.peak/20 && time.Now().After(m.nextShares) {
		before, shares := ownCPU(), int64(0)
		for _, member := range members {
			shares += readSize(member.id, "smaps_rollup", "Pss") // each shared page is divided among its processes
		}
		m.peak, m.nextShares = max(m.peak, shares), time.Now().Add(2*costShare*(ownCPU()-before))
	}
	return m.peak
}

// ownPeakMemory is what Linux takes for the peak of a child that stays smaller,
// since the child shares this process's memory until it executes its program.
func ownPeakMemory() int64 {
	const slack = 1 << 20 // the kernel's counters are approximate
	return readSize(os.Getpid(), "status", "VmHWM") + slack
}

// readSize returns the bytes in a field of a file in /proc/ID, or 0 if there is none.
func readSize(id int, file, field string) int64 {
	_, rest, _ := bytes.Cut(readProc(id, file), []byte("\n"+field+":"))
	var kilobytes int64
	_, _ = fmt.Sscan(string(rest), &kilobytes)
	return kilobytes << 10
}
