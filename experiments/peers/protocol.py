"""The protocol for programs, for the peers that run in Python. Import it before the solver."""

import json
import os
import sys
import threading
import time
from typing import Callable

# NumPy would start idle threads, whose time is charged to the solver.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

text = sys.stdin.read()
shop = json.loads(text)
printing = threading.Lock()


def answer(**fields: object) -> None:
    with printing:
        print(json.dumps(fields), flush=True)


def sequence_of(holds: Callable[[int, int], bool]) -> list[int]:
    """Reads a schedule from holds(part, position), where both count from 0."""
    indices = range(len(shop["times"]))
    return [next(part + 1 for part in indices if holds(part, position)) for position in indices]


def stop_at_budget() -> None:
    """Ends the process once it has used its CPU time.

    The solvers' own limits count wall time, which would shortchange them on a
    shared core. Nothing is lost, since each schedule is printed as it is found.
    """
    while (left := shop["budget_seconds"] - sum(os.times()[:4])) > 0:
        time.sleep(max(left, 0.01))
    answer(sequence=None, nodes=0)  # if no schedule came before, this says that there is none
    with printing:
        os._exit(0)


threading.Thread(target=stop_at_budget, daemon=True).start()
