// The protocol for programs, for the peers that run on Node.
import { readFileSync, writeSync } from "node:fs";

export const text = readFileSync(0, "utf8");
export const shop = JSON.parse(text);

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

// HiGHS and CP-SAT limit wall time, which shortchanges them on a shared core. As
// WebAssembly they ask JavaScript for the time, so these clocks hand them CPU time.
// They ask very often, so the costly CPU clock is read once per millisecond.
const [wallClock, started] = [performance.now.bind(performance), Date.now()];
let [readAt, used] = [-Infinity, 0];
performance.now = () => {
  const now = wallClock();
  if (now - readAt >= 1) [readAt, used] = [now, cpuMilliseconds()];
  return used;
};
Date.now = () => Math.floor(started + performance.now());

// What is left of the budget after starting up and building the model.
export const secondsLeft = () => Math.max(0.01, shop.budget_seconds - cpuMilliseconds() / 1000);

// A solver that overruns its limit may still finish in the moment after the signal.
process.on("SIGTERM", () => {});

// Reads a schedule from a solution. Parts and positions count from 1.
export function sequenceOf(holds) {
  const numbers = shop.times.map((_, index) => index + 1);
  return numbers.map((position) => numbers.find((part) => holds(part, position)));
}

export function answer(fields) {
  writeSync(1, JSON.stringify(fields) + "\n");
}
