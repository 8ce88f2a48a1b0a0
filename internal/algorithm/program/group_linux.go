package program

import (
	"bytes"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// tick is the unit of CPU time in /proc.
const tick = 10 * time.Millisecond

// group is a program and everything that it starts: its process group, and
// descendants that have left that.
type group struct {
	leader  int
	members map[int]process // as last seen
	gone    time.Duration   // used by members that ended with no member to wait for them
}

type process struct {
	parent, group int
	started       string        // tells a process from a later one with its id
	cpu           time.Duration // with the children that it waited for
}

func startGroup(command *exec.Cmd) (*group, error) {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
	if err := command.Start(); err != nil {
		return nil, err
	}
	return &group{leader: command.Process.Pid}, nil
}

// cpu returns the group's CPU time so far; ended is the leader's state, once it has one.
func (g *group) cpu(ended *os.ProcessState) time.Duration {
	all := processes()
	now := map[int]process{}
	for grown := true; grown; {
		grown = false
		for id, p := range all {
			if _, child := now[p.parent]; child || p.group == g.leader || g.members[id].started == p.started {
				now[id], grown = p, true
				delete(all, id)
			}
		}
	}
	for id, p := range g.members {
		_, alive := now[id]
		if _, waitedFor := g.members[p.parent]; !alive && !waitedFor && id != g.leader {
			g.gone += p.cpu
		}
	}
	g.members = now
	total := g.gone + usage(ended)
	for _, p := range now {
		total += p.cpu
	}
	return total
}

func (g *group) kill() {
	_ = syscall.Kill(-g.leader, syscall.SIGKILL) // none may be left
	for id := range g.members {
		_ = syscall.Kill(id, syscall.SIGKILL)
	}
}

func (g *group) close() {}

// processes reads /proc/ID/stat, as proc(5) lays it out.
func processes() map[int]process {
	const parentField, groupField, firstTimeField, startField = 1, 2, 11, 19 // after the name
	all := map[int]process{}
	entries, _ := os.ReadDir("/proc") // without it, only a program's end is measured
	for _, entry := range entries {
		id, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		stat, _ := os.ReadFile("/proc/" + entry.Name() + "/stat") // it may just have ended
		fields := strings.Fields(string(stat[bytes.LastIndexByte(stat, ')')+1:]))
		if len(fields) <= startField {
			continue
		}
		number := func(field int) int {
			value, _ := strconv.Atoi(fields[field])
			return value
		}
		p := process{parent: number(parentField), group: number(groupField), started: fields[startField]}
		for field := range 4 { // user and system time, its own and its children's
			p.cpu += time.Duration(number(firstTimeField+field)) * tick
		}
		all[id] = p
	}
	return all
}
