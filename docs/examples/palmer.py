"""Palmer's rule as a program for agvshop: parts whose times rise go first."""
import json
import sys

times = json.load(sys.stdin)["times"]
cells = len(times[0])
slopes = [sum((2 * cell + 1 - cells) * time for cell, time in enumerate(row)) for row in times]
sequence = sorted(range(1, len(times) + 1), key=lambda part: -slopes[part - 1])
json.dump({"sequence": sequence, "optimal": False}, sys.stdout)
