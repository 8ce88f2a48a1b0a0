// CP-SAT on the model of `agvshop lp`, built here because it reads no LP files.
import { CpModel, CpSolver, LinearExpr } from "or-tools-wasm/cp-sat";
import { answer, secondsLeft, sequenceOf, shop } from "./protocol.js";

const { times, legs } = shop;
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const [lap, busy] = [Math.max(total(legs), 1), Math.min(total(legs), 1)];
const horizon = total(times.flat()) + lap * times.length * legs.length;

const model = new CpModel();
const atLeast = (expression, least) => model.addLinearConstraint(expression, least, 2 * horizon);
const x = times.map((_, part) => times.map((_, position) => model.newBoolVar(`x_${part}_${position}`)));
let before = null; // the previous position's finish times and laps
times.forEach((_, k) => {
  const holders = x.map((row) => row[k]);
  model.addExactlyOne(x[k]);
  model.addExactlyOne(holders);
  const finish = times[0].map((_, l) => model.newIntVar(0, horizon, `f_${k}_${l}`));
  const laps = times[0].map((_, l) => model.newIntVar(0, Math.ceil(horizon / lap), `y_${k}_${l}`));
  finish.forEach((end, l) => {
    const start = end.minus(LinearExpr.weightedSum(holders, times.map((row) => row[l])));
    if (l === 0) atLeast(start, k * lap * busy);
    else atLeast(start.minus(laps[l - 1].times(lap)), 0);
    atLeast(laps[l].times(lap).minus(end), 0);
    if (before) {
      atLeast(start.minus(before.finish[l]), 0);
      atLeast(laps[l].minus(before.laps[l]), busy);
    }
  });
  before = { finish, laps };
});
model.minimize(before.laps.at(-1));

// The first solve compiles the WebAssembly, which the time limit would not count.
const solver = new CpSolver();
await solver.solve(new CpModel(), { numSearchWorkers: 1 });

// This build calls its callbacks only after the search, so there is one answer.
const status = solver.statusName(await solver.solve(model, { numSearchWorkers: 1, maxTimeInSeconds: secondsLeft() }));
const holds = (part, position) => solver.value(x[part - 1][position - 1]) > 0;
const delivery = total(legs.slice(0, -1));
const found = { lower_bound: lap * solver.bestObjectiveBound() + delivery, nodes: solver.numBranches };
if (["OPTIMAL", "FEASIBLE"].includes(status)) answer({ ...found, sequence: sequenceOf(holds), optimal: status === "OPTIMAL" });
else if (status === "UNKNOWN") answer({ ...found, sequence: null });
else throw new Error(`CP-SAT ended with the status ${status}`);
process.exit(0); // its idle threads would keep Node alive
