package main

import (
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// gatedStudy is a running study of one program, which waits for a line on the
// pipe "gate", beside a child that has detached.
type gatedStudy struct {
	*testing.T
	folder   string
	command  *exec.Cmd
	messages *os.File // the reading end of its output
	child    string   // the detached child's id
}

func startGatedStudy(t *testing.T, budget string) *gatedStudy {
	t.Parallel()
	s := &gatedStudy{T: t, folder: t.TempDir(), command: exec.Command("agvshop", "run", "p.toml")}
	s.write("p.toml", "n = 1\ntv = 0\ninstances = 1\nalgorithms = 'gate'\nbudget = '"+budget+"'\nexternal.gate.command = ['sh', 'gate.sh']")
	s.write("gate.sh", `mkfifo gate; (setsid sleep 600 >/dev/null 2>&1 & echo $! >child); read -r _ <gate; echo '{"sequence": [1]}'`)
	messages, output, err := os.Pipe()
	s.check(err)
	s.messages, s.command.Dir, s.command.Stdout, s.command.Stderr = messages, s.folder, output, output
	s.check(s.command.Start())
	s.check(output.Close())
	t.Cleanup(func() { _, _, _ = s.command.Process.Kill(), s.command.Wait(), messages.Close() })
	s.await("the program's start", func() bool { s.child = strings.TrimSpace(s.read("child")); return s.child != "" })
	return s
}

func (s *gatedStudy) check(err error) {
	if s.Helper(); err != nil {
		s.Fatal(err)
	}
}

func (s *gatedStudy) write(name, text string) {
	s.check(os.WriteFile(filepath.Join(s.folder, name), []byte(text), 0o644))
}

func (s *gatedStudy) read(name string) string {
	text, _ := os.ReadFile(filepath.Join(s.folder, name))
	return string(text)
}

func (s *gatedStudy) await(what string, ready func() bool) {
	for deadline := time.Now().Add(time.Minute); !ready(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			s.Fatalf("gave up waiting for %s", what)
		}
	}
}

// childState returns the child's line in /proc, which is empty once it has gone.
func (s *gatedStudy) childState() string {
	stat, _ := os.ReadFile("/proc/" + s.child + "/stat")
	return string(stat)
}

func TestNothingOutlivesAStudy(t *testing.T) {
	for ending, inOrder := range map[syscall.Signal]bool{
		syscall.SIGINT: true, syscall.SIGTERM: true, syscall.SIGHUP: true, syscall.SIGQUIT: false, syscall.SIGKILL: false,
	} {
		t.Run(ending.String(), func(t *testing.T) {
			if ending == syscall.SIGHUP && signal.Ignored(ending) {
				t.Skip("the tests run under nohup")
			}
			s := startGatedStudy(t, "1m")
			s.check(s.messages.Close()) // as when Ctrl-C ends a tee too
			s.check(s.command.Process.Signal(ending))
			_ = s.command.Wait()
			s.await("the child's end", func() bool { return s.childState() == "" })
			if code := s.command.ProcessState.ExitCode(); inOrder && (code != exitInterrupted || s.read("results/p/report.html") == "") {
				t.Errorf("it ended with the code %d, or without a report", code)
			}
		})
	}
}

func TestAPauseStopsTheProgramsAndIsNotCharged(t *testing.T) {
	s := startGatedStudy(t, "100ms")
	s.check(s.command.Process.Signal(syscall.SIGSTOP))
	s.await("the child's pause", func() bool { return strings.Contains(s.childState(), ") T ") })
	time.Sleep(3 * time.Second) // longer than the program may wait
	s.check(s.command.Process.Signal(syscall.SIGCONT))
	gate, err := os.OpenFile(filepath.Join(s.folder, "gate"), os.O_RDWR, 0) // which does not wait for a reader
	s.check(err)
	defer func() { _ = gate.Close() }()
	_, err = gate.WriteString("\n")
	s.check(err)
	if s.check(s.command.Wait()); !strings.Contains(s.read("results/p/runs.csv"), ",gate,feasible,") {
		t.Errorf("the run is not feasible:\n%s", s.read("results/p/runs.csv"))
	}
}
