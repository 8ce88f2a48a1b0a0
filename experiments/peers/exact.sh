#!/bin/sh
# `agvshop solve` as a program, so that its time includes a start-up, as a peer's does.
set -eu
read -r shop
seconds=${shop#*\"budget_seconds\":}
# solve prints the parts' names in quotes. Here they are the parts' numbers.
printf '%s\n' "$shop" | "$AGVSHOP" solve - --json --budget "${seconds%%[,\}]*}s" | sed 's/"\([0-9][0-9]*\)"/\1/g'
