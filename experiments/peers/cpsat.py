"""CP-SAT on the model of `agvshop lp`, built here because it reads no LP files."""

from protocol import answer, sequence_of, shop

from ortools.sat.python import cp_model

times, legs = shop["times"], shop["legs"]
parts, cells = range(len(times)), range(len(times[0]))
lap, busy = max(sum(legs), 1), min(sum(legs), 1)
horizon = sum(map(sum, times)) + lap * len(times) * len(legs)

model = cp_model.CpModel()
x = [[model.NewBoolVar(f"x_{part}_{k}") for k in parts] for part in parts]
finish = [[model.NewIntVar(0, horizon, f"f_{k}_{l}") for l in cells] for k in parts]
laps = [[model.NewIntVar(0, horizon // lap + 1, f"y_{k}_{l}") for l in cells] for k in parts]
for k in parts:
    holders = [row[k] for row in x]
    model.AddExactlyOne(x[k])
    model.AddExactlyOne(holders)
    for l in cells:
        start = finish[k][l] - cp_model.LinearExpr.WeightedSum(holders, [row[l] for row in times])
        model.Add(start >= lap * (laps[k][l - 1] if l > 0 else k * busy))
        model.Add(lap * laps[k][l] >= finish[k][l])
        if k > 0:
            model.Add(start >= finish[k - 1][l])
            model.Add(laps[k][l] >= laps[k - 1][l] + busy)
model.Minimize(laps[-1][-1])


def report(found: cp_model.CpSolver | cp_model.CpSolverSolutionCallback, optimal: bool) -> None:
    answer(
        sequence=sequence_of(lambda part, position: found.BooleanValue(x[part][position])),
        optimal=optimal,
        lower_bound=lap * found.BestObjectiveBound() + sum(legs[:-1]),
        nodes=found.NumBranches(),
    )


class Reporter(cp_model.CpSolverSolutionCallback):
    def on_solution_callback(self) -> None:
        report(self, optimal=False)


solver = cp_model.CpSolver()
solver.parameters.num_search_workers = 1
status = solver.Solve(model, Reporter())
if status != cp_model.OPTIMAL:
    raise SystemExit(f"CP-SAT ended with the status {solver.StatusName(status)}")
report(solver, optimal=True)
