"""HiGHS on the model of `agvshop lp`. It prints each better schedule and bound."""

import os
import subprocess
import tempfile
from typing import Sequence

from protocol import answer, sequence_of, shop, text

import highspy

solver = highspy.Highs()
solver.setOptionValue("log_to_console", False)
solver.setOptionValue("threads", 1)
solver.setOptionValue("mip_rel_gap", 0.0)
with tempfile.NamedTemporaryFile(suffix=".lp") as model:
    subprocess.run([os.environ["AGVSHOP"], "lp", "-"], input=text, text=True, stdout=model, check=True)
    solver.readModel(model.name)

numbers = range(1, len(shop["times"]) + 1)
columns = [[solver.getColByName(f"x_{part}_{position}")[1] for position in numbers] for part in numbers]
bound = 0.0


def read(values: Sequence[float]) -> list[int]:
    return sequence_of(lambda part, position: values[columns[part][position]] > 0.5)


def report_bound(event: highspy.HighsCallbackEvent) -> None:
    global bound
    if event.data_out.mip_dual_bound >= bound + 1:
        bound = event.data_out.mip_dual_bound
        answer(lower_bound=bound, nodes=event.data_out.mip_node_count)


solver.cbMipInterrupt += report_bound
solver.cbMipImprovingSolution += lambda event: answer(sequence=read(event.data_out.mip_solution), nodes=event.data_out.mip_node_count)
solver.run()
if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
    raise SystemExit(f"HiGHS ended with the status {solver.getModelStatus()}")
answer(sequence=read(solver.getSolution().col_value), optimal=True, nodes=solver.getInfo().mip_node_count)
