package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
)

// untilSignalled returns a context that the first signal ends, so that the work
// stops in good order. A second Ctrl-C or SIGTERM ends the process at once.
func untilSignalled() context.Context {
	ctx := context.Background()
	// A terminal that closes may send SIGHUP twice, so it stays caught. Under nohup it stays ignored.
	if !signal.Ignored(syscall.SIGHUP) {
		ctx, _ = signal.NotifyContext(ctx, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx
}

// surviveClosedPipes makes a write to a closed pipe an error instead of the end,
// since Ctrl-C also ends the tee that a study's messages go through. The signal is
// caught and not ignored, because programs would inherit the ignoring.
func surviveClosedPipes() { signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) }
