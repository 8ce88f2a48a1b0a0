package process

import (
	"bytes"
	"os"
	"strconv"
	"strings"
	"sync"
	"time"

	"golang.org/x/sys/unix"
)

// status is what /proc tells about a process.
type status struct {
	id, parent, group, threads int
	state                      byte
	cpu                        time.Duration // with the children that it waited for
	resident                   int64
}

// listsChildren is false for a kernel built without CONFIG_PROC_CHILDREN.
var listsChildren = sync.OnceValue(func() bool {
	_, err := os.Stat("/proc/thread-self/children")
	return err == nil
})

// descendants returns those of this process, parents first. Its cost does not
// depend on the machine's other processes, if the kernel lists children.
func descendants() []status {
	children := listedChildren
	if !listsChildren() {
		children = scannedChildren()
	}
	var members []status
	seen := map[int]bool{} // an orphan may be listed under both its parents
	for ids := children(status{id: os.Getpid()}); len(ids) > 0; ids = ids[1:] {
		if member, found := readStatus(ids[0]); found && !seen[member.id] {
			seen[member.id] = true
			members, ids = append(members, member), append(ids, children(member)...)
		}
	}
	return members
}

func listedChildren(parent status) (ids []int) {
	threads := []int{parent.id}
	if parent.threads != 1 {
		threads = numberedEntries("/proc/" + strconv.Itoa(parent.id) + "/task")
	}
	for _, thread := range threads {
		ids = append(ids, numbers(strings.Fields(string(readProc(parent.id, "task/"+strconv.Itoa(thread)+"/children"))))...)
	}
	return ids
}

func scannedChildren() func(status) []int {
	children := map[int][]int{}
	for _, id := range numberedEntries("/proc") {
		if child, found := readStatus(id); found {
			children[child.parent] = append(children[child.parent], id)
		}
	}
	return func(parent status) []int { return children[parent.id] }
}

// readStatus reads /proc/ID/stat, as proc(5) lays it out.
func readStatus(id int) (_ status, found bool) {
	const parent, group, user, system, childUser, childSystem, threads, resident = 1, 2, 11, 12, 13, 14, 17, 21 // after the name
	const tick = 10 * time.Millisecond
	stat := readProc(id, "stat")
	fields := strings.Fields(string(stat[bytes.LastIndexByte(stat, ')')+1:]))
	if len(fields) <= resident {
		return status{}, false
	}
	number := func(field int) int {
		value, _ := strconv.Atoi(fields[field])
		return value
	}
	own := time.Duration(number(user)+number(system)) * tick
	// The clock that clock_getcpuclockid(3) names is finer than ticks.
	if exact := new(unix.Timespec); unix.ClockGettime(int32(^id<<3|2), exact) == nil {
		own = time.Duration(exact.Nano())
	}
	return status{
		id: id, parent: number(parent), group: number(group), threads: number(threads), state: fields[0][0],
		cpu: own + time.Duration(number(childUser)+number(childSystem))*tick, resident: int64(number(resident)) * int64(os.Getpagesize()),
	}, true
}

// readProc returns nothing for a process that has ended. It makes fewer than
// half the system calls of os.ReadFile.
func readProc(id int, name string) (content []byte) {
	file, err := unix.Open("/proc/"+strconv.Itoa(id)+"/"+name, unix.O_RDONLY|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil
	}
	defer func() { _ = unix.Close(file) }()
	var buffer [4096]byte
	for {
		size, _ := unix.Read(file, buffer[:])
		if size <= 0 {
			return content
		}
		content = append(content, buffer[:size]...)
	}
}

func numberedEntries(path string) []int {
	folder, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = folder.Close() }()
	names, _ := folder.Readdirnames(0) // those read before a process ended will do
	return numbers(names)
}

func numbers(words []string) (values []int) {
	for _, word := range words {
		if value, err := strconv.Atoi(word); err == nil {
			values = append(values, value)
		}
	}
	return values
}
