# Copy the commands that you need: each may take its run's whole budget.

# 2,364 unsolved runs, each with the command that repeats it:
# A-printed, uniform, n = 10, cells = 3, tv = 15, instance 2: hopeless, makespan 882, lower bound 867
agvshop gen --n 10 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 10, cells = 3, tv = 15, instance 10: hopeless, makespan 657, lower bound 657
agvshop gen --n 10 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 10, cells = 3, tv = 15, instance 12: hopeless, makespan 762, lower bound 732
agvshop gen --n 10 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 10, cells = 3, tv = 15, instance 25: hopeless, makespan 807, lower bound 807
agvshop gen --n 10 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 10, cells = 3, tv = 15, instance 29: hopeless, makespan 612, lower bound 612
agvshop gen --n 10 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 1: hopeless, makespan 1392, lower bound 1392
agvshop gen --n 20 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 2: hopeless, makespan 1272, lower bound 1272
agvshop gen --n 20 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 4: hopeless, makespan 1257, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 5: hopeless, makespan 1002, lower bound 1002
agvshop gen --n 20 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 6: hopeless, makespan 1137, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 20, cells = 3, tv = 15, instance 7: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 7: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 9: hopeless, makespan 1197, lower bound 1182
agvshop gen --n 20 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 10: hopeless, makespan 1167, lower bound 1152
agvshop gen --n 20 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 11: hopeless, makespan 1227, lower bound 1227
agvshop gen --n 20 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 12: hopeless, makespan 1227, lower bound 1227
agvshop gen --n 20 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 15: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 16: hopeless, makespan 1317, lower bound 1317
agvshop gen --n 20 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 17: hopeless, makespan 1242, lower bound 1242
agvshop gen --n 20 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 18: hopeless, makespan 1167, lower bound 1167
agvshop gen --n 20 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 19: hopeless, makespan 1212, lower bound 1212
agvshop gen --n 20 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 21: hopeless, makespan 1362, lower bound 1362
agvshop gen --n 20 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 22: hopeless, makespan 1227, lower bound 1212
agvshop gen --n 20 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 23: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 25: hopeless, makespan 1152, lower bound 1152
agvshop gen --n 20 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 26: hopeless, makespan 1242, lower bound 1242
agvshop gen --n 20 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 27: hopeless, makespan 1227, lower bound 1212
agvshop gen --n 20 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 28: hopeless, makespan 987, lower bound 972
agvshop gen --n 20 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 29: hopeless, makespan 942, lower bound 942
agvshop gen --n 20 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1617, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1617, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 2: hopeless, makespan 1692, lower bound 1677
agvshop gen --n 30 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 4: hopeless, makespan 1812, lower bound 1812
agvshop gen --n 30 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 30, cells = 3, tv = 15, instance 5: hopeless, makespan 1632, lower bound 1617
agvshop gen --n 30 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 5: hopeless, makespan 1632, lower bound 1617
agvshop gen --n 30 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 6: hopeless, makespan 1692, lower bound 1692
agvshop gen --n 30 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 7: hopeless, makespan 1662, lower bound 1662
agvshop gen --n 30 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 8: hopeless, makespan 1767, lower bound 1767
agvshop gen --n 30 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 9: hopeless, makespan 1812, lower bound 1812
agvshop gen --n 30 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 11: hopeless, makespan 1722, lower bound 1692
agvshop gen --n 30 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 12: hopeless, makespan 1722, lower bound 1722
agvshop gen --n 30 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 14: hopeless, makespan 1632, lower bound 1632
agvshop gen --n 30 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1572, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1572, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 16: hopeless, makespan 1557, lower bound 1557
agvshop gen --n 30 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 17: hopeless, makespan 1707, lower bound 1692
agvshop gen --n 30 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 18: hopeless, makespan 1782, lower bound 1782
agvshop gen --n 30 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 19: hopeless, makespan 1812, lower bound 1797
agvshop gen --n 30 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 21: hopeless, makespan 1722, lower bound 1722
agvshop gen --n 30 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 22: hopeless, makespan 1707, lower bound 1707
agvshop gen --n 30 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 24: hopeless, makespan 1752, lower bound 1737
agvshop gen --n 30 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 25: hopeless, makespan 1677, lower bound 1677
agvshop gen --n 30 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 30, cells = 3, tv = 15, instance 26: hopeless, makespan 1797, lower bound 1782
agvshop gen --n 30 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 26: hopeless, makespan 1797, lower bound 1782
agvshop gen --n 30 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 28: hopeless, makespan 1767, lower bound 1767
agvshop gen --n 30 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 29: hopeless, makespan 1752, lower bound 1737
agvshop gen --n 30 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 30, cells = 3, tv = 15, instance 30: hopeless, makespan 1857, lower bound 1857
agvshop gen --n 30 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 1: hopeless, makespan 2202, lower bound 2202
agvshop gen --n 40 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 2: hopeless, makespan 2232, lower bound 2217
agvshop gen --n 40 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2172, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2187, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 5: hopeless, makespan 2202, lower bound 2202
agvshop gen --n 40 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 6: hopeless, makespan 2217, lower bound 2202
agvshop gen --n 40 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 7: hopeless, makespan 2022, lower bound 2022
agvshop gen --n 40 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 9: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2022, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2022, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 12: hopeless, makespan 2367, lower bound 2367
agvshop gen --n 40 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 14: hopeless, makespan 2217, lower bound 2217
agvshop gen --n 40 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 15: hopeless, makespan 2112, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 16: hopeless, makespan 2352, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 17: hopeless, makespan 2307, lower bound 2307
agvshop gen --n 40 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 18: hopeless, makespan 2367, lower bound 2367
agvshop gen --n 40 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 19: hopeless, makespan 2187, lower bound 2172
agvshop gen --n 40 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 20: hopeless, makespan 2082, lower bound 2082
agvshop gen --n 40 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 21: hopeless, makespan 2082, lower bound 2082
agvshop gen --n 40 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 22: hopeless, makespan 2367, lower bound 2367
agvshop gen --n 40 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 40, cells = 3, tv = 15, instance 23: hopeless, makespan 2127, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 23: hopeless, makespan 2112, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 40, cells = 3, tv = 15, instance 25: hopeless, makespan 1962, lower bound 1947
agvshop gen --n 40 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 25: hopeless, makespan 1962, lower bound 1947
agvshop gen --n 40 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 26: hopeless, makespan 2202, lower bound 2187
agvshop gen --n 40 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 27: hopeless, makespan 2352, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 40, cells = 3, tv = 15, instance 28: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 28: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 29: hopeless, makespan 2097, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 1: hopeless, makespan 2592, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 2: hopeless, makespan 2937, lower bound 2937
agvshop gen --n 50 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 3: hopeless, makespan 2697, lower bound 2682
agvshop gen --n 50 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 4: hopeless, makespan 2682, lower bound 2682
agvshop gen --n 50 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 5: hopeless, makespan 2712, lower bound 2712
agvshop gen --n 50 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 8: hopeless, makespan 2937, lower bound 2937
agvshop gen --n 50 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 9: hopeless, makespan 2607, lower bound 2607
agvshop gen --n 50 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 10: hopeless, makespan 2817, lower bound 2817
agvshop gen --n 50 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 11: hopeless, makespan 2937, lower bound 2937
agvshop gen --n 50 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 12: hopeless, makespan 2757, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 14: hopeless, makespan 2877, lower bound 2877
agvshop gen --n 50 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2412, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 17: hopeless, makespan 2817, lower bound 2817
agvshop gen --n 50 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 18: hopeless, makespan 2742, lower bound 2727
agvshop gen --n 50 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 19: hopeless, makespan 2937, lower bound 2937
agvshop gen --n 50 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 20: hopeless, makespan 2832, lower bound 2832
agvshop gen --n 50 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 21: hopeless, makespan 2757, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 22: hopeless, makespan 2607, lower bound 2607
agvshop gen --n 50 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 23: hopeless, makespan 2547, lower bound 2532
agvshop gen --n 50 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 24: hopeless, makespan 2757, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 28: hopeless, makespan 2592, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 29: hopeless, makespan 2547, lower bound 2547
agvshop gen --n 50 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2817, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2817, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 1: hopeless, makespan 3012, lower bound 3012
agvshop gen --n 60 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 2: hopeless, makespan 3327, lower bound 3327
agvshop gen --n 60 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 3: hopeless, makespan 3207, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 4: hopeless, makespan 3492, lower bound 3477
agvshop gen --n 60 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 5: hopeless, makespan 2937, lower bound 2937
agvshop gen --n 60 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 6: hopeless, makespan 3297, lower bound 3282
agvshop gen --n 60 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 7: hopeless, makespan 3327, lower bound 3312
agvshop gen --n 60 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 9: hopeless, makespan 3177, lower bound 3177
agvshop gen --n 60 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 10: hopeless, makespan 3162, lower bound 3147
agvshop gen --n 60 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3087, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3087, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 12: hopeless, makespan 3552, lower bound 3537
agvshop gen --n 60 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 13: hopeless, makespan 3087, lower bound 3087
agvshop gen --n 60 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 14: hopeless, makespan 3867, lower bound 3867
agvshop gen --n 60 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 15: hopeless, makespan 3177, lower bound 3162
agvshop gen --n 60 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 16: hopeless, makespan 3027, lower bound 3012
agvshop gen --n 60 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 17: hopeless, makespan 3342, lower bound 3327
agvshop gen --n 60 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 19: hopeless, makespan 3087, lower bound 3057
agvshop gen --n 60 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 20: hopeless, makespan 3147, lower bound 3147
agvshop gen --n 60 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 21: hopeless, makespan 3282, lower bound 3282
agvshop gen --n 60 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 22: hopeless, makespan 2997, lower bound 2982
agvshop gen --n 60 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 24: hopeless, makespan 3222, lower bound 3207
agvshop gen --n 60 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 25: hopeless, makespan 3312, lower bound 3312
agvshop gen --n 60 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 26: hopeless, makespan 3117, lower bound 3102
agvshop gen --n 60 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3237, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3237, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 28: hopeless, makespan 3012, lower bound 3012
agvshop gen --n 60 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 60, cells = 3, tv = 15, instance 29: hopeless, makespan 3252, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 29: hopeless, makespan 3252, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 60, cells = 3, tv = 15, instance 30: hopeless, makespan 3222, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 1: hopeless, makespan 3672, lower bound 3657
agvshop gen --n 70 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 2: hopeless, makespan 3792, lower bound 3792
agvshop gen --n 70 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 70, cells = 3, tv = 15, instance 3: hopeless, makespan 3837, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 3: hopeless, makespan 3837, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 4: hopeless, makespan 3867, lower bound 3852
agvshop gen --n 70 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 5: hopeless, makespan 3867, lower bound 3867
agvshop gen --n 70 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 70, cells = 3, tv = 15, instance 6: hopeless, makespan 3852, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 6: hopeless, makespan 3852, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3567, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3567, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 9: hopeless, makespan 4077, lower bound 4077
agvshop gen --n 70 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 10: hopeless, makespan 3642, lower bound 3642
agvshop gen --n 70 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 11: hopeless, makespan 3642, lower bound 3642
agvshop gen --n 70 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 12: hopeless, makespan 3627, lower bound 3612
agvshop gen --n 70 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 13: hopeless, makespan 4437, lower bound 4437
agvshop gen --n 70 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 14: hopeless, makespan 3672, lower bound 3672
agvshop gen --n 70 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 15: hopeless, makespan 3462, lower bound 3462
agvshop gen --n 70 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 16: hopeless, makespan 3597, lower bound 3597
agvshop gen --n 70 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 17: hopeless, makespan 3702, lower bound 3687
agvshop gen --n 70 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 18: hopeless, makespan 3762, lower bound 3762
agvshop gen --n 70 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 19: hopeless, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 20: hopeless, makespan 4092, lower bound 4092
agvshop gen --n 70 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 21: hopeless, makespan 3792, lower bound 3792
agvshop gen --n 70 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 22: hopeless, makespan 4062, lower bound 4047
agvshop gen --n 70 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 23: hopeless, makespan 3777, lower bound 3777
agvshop gen --n 70 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 24: hopeless, makespan 3567, lower bound 3537
agvshop gen --n 70 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 25: hopeless, makespan 3762, lower bound 3762
agvshop gen --n 70 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 26: hopeless, makespan 3612, lower bound 3597
agvshop gen --n 70 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 27: hopeless, makespan 3717, lower bound 3717
agvshop gen --n 70 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 28: hopeless, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 70, cells = 3, tv = 15, instance 29: hopeless, makespan 3837, lower bound 3807
agvshop gen --n 70 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 29: hopeless, makespan 3837, lower bound 3807
agvshop gen --n 70 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 70, cells = 3, tv = 15, instance 30: hopeless, makespan 3642, lower bound 3642
agvshop gen --n 70 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 1: hopeless, makespan 4452, lower bound 4452
agvshop gen --n 80 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 80, cells = 3, tv = 15, instance 2: hopeless, makespan 4077, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 2: hopeless, makespan 4077, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 4: hopeless, makespan 4107, lower bound 4107
agvshop gen --n 80 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 5: hopeless, makespan 4197, lower bound 4182
agvshop gen --n 80 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 6: hopeless, makespan 4107, lower bound 4107
agvshop gen --n 80 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 7: hopeless, makespan 4317, lower bound 4317
agvshop gen --n 80 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 8: hopeless, makespan 4227, lower bound 4227
agvshop gen --n 80 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 9: hopeless, makespan 4482, lower bound 4482
agvshop gen --n 80 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 10: hopeless, makespan 4497, lower bound 4497
agvshop gen --n 80 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 11: hopeless, makespan 3957, lower bound 3957
agvshop gen --n 80 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 13: hopeless, makespan 4437, lower bound 4437
agvshop gen --n 80 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 80, cells = 3, tv = 15, instance 14: hopeless, makespan 4512, lower bound 4497
agvshop gen --n 80 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 14: hopeless, makespan 4512, lower bound 4497
agvshop gen --n 80 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 15: hopeless, makespan 4032, lower bound 4032
agvshop gen --n 80 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 16: hopeless, makespan 4767, lower bound 4767
agvshop gen --n 80 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 17: hopeless, makespan 4407, lower bound 4407
agvshop gen --n 80 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 18: hopeless, makespan 4542, lower bound 4542
agvshop gen --n 80 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 19: hopeless, makespan 4137, lower bound 4137
agvshop gen --n 80 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 20: hopeless, makespan 4872, lower bound 4872
agvshop gen --n 80 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 21: hopeless, makespan 4422, lower bound 4422
agvshop gen --n 80 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 22: hopeless, makespan 4257, lower bound 4257
agvshop gen --n 80 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 23: hopeless, makespan 4467, lower bound 4452
agvshop gen --n 80 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 24: hopeless, makespan 3987, lower bound 3972
agvshop gen --n 80 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 25: hopeless, makespan 4602, lower bound 4602
agvshop gen --n 80 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 26: hopeless, makespan 4707, lower bound 4707
agvshop gen --n 80 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 27: hopeless, makespan 4227, lower bound 4227
agvshop gen --n 80 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 28: hopeless, makespan 4122, lower bound 4122
agvshop gen --n 80 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 29: hopeless, makespan 4542, lower bound 4527
agvshop gen --n 80 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 80, cells = 3, tv = 15, instance 30: hopeless, makespan 4047, lower bound 4047
agvshop gen --n 80 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 1: hopeless, makespan 4782, lower bound 4782
agvshop gen --n 90 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 90, cells = 3, tv = 15, instance 3: hopeless, makespan 4632, lower bound 4602
agvshop gen --n 90 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 3: hopeless, makespan 4617, lower bound 4602
agvshop gen --n 90 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 4: hopeless, makespan 4902, lower bound 4902
agvshop gen --n 90 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 5: hopeless, makespan 4947, lower bound 4947
agvshop gen --n 90 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 90, cells = 3, tv = 15, instance 7: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 7: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 8: hopeless, makespan 4827, lower bound 4812
agvshop gen --n 90 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 9: hopeless, makespan 4752, lower bound 4752
agvshop gen --n 90 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 10: hopeless, makespan 4527, lower bound 4512
agvshop gen --n 90 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 11: hopeless, makespan 4857, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 12: hopeless, makespan 5127, lower bound 5127
agvshop gen --n 90 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 4947, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 4947, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 14: hopeless, makespan 4902, lower bound 4902
agvshop gen --n 90 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 15: hopeless, makespan 4827, lower bound 4812
agvshop gen --n 90 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 16: hopeless, makespan 4512, lower bound 4512
agvshop gen --n 90 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 90, cells = 3, tv = 15, instance 17: hopeless, makespan 4392, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 17: hopeless, makespan 4392, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 90, cells = 3, tv = 15, instance 18: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 18: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 19: hopeless, makespan 4872, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 20: hopeless, makespan 4467, lower bound 4467
agvshop gen --n 90 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 21: hopeless, makespan 4707, lower bound 4707
agvshop gen --n 90 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 22: hopeless, makespan 5082, lower bound 5052
agvshop gen --n 90 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 23: hopeless, makespan 4812, lower bound 4812
agvshop gen --n 90 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 24: hopeless, makespan 4977, lower bound 4977
agvshop gen --n 90 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 25: hopeless, makespan 5067, lower bound 5067
agvshop gen --n 90 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 26: hopeless, makespan 4752, lower bound 4737
agvshop gen --n 90 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 27: hopeless, makespan 4872, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 28: hopeless, makespan 4872, lower bound 4872
agvshop gen --n 90 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 29: hopeless, makespan 4572, lower bound 4557
agvshop gen --n 90 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 90, cells = 3, tv = 15, instance 30: hopeless, makespan 5262, lower bound 5262
agvshop gen --n 90 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 1: hopeless, makespan 4977, lower bound 4962
agvshop gen --n 100 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 2: hopeless, makespan 4872, lower bound 4872
agvshop gen --n 100 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 3: hopeless, makespan 5097, lower bound 5082
agvshop gen --n 100 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 4: hopeless, makespan 5337, lower bound 5337
agvshop gen --n 100 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 5: hopeless, makespan 5232, lower bound 5232
agvshop gen --n 100 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 6: hopeless, makespan 5022, lower bound 5022
agvshop gen --n 100 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 7: hopeless, makespan 5502, lower bound 5502
agvshop gen --n 100 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 8: hopeless, makespan 5307, lower bound 5307
agvshop gen --n 100 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 9: hopeless, makespan 4827, lower bound 4827
agvshop gen --n 100 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 10: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 11: hopeless, makespan 5547, lower bound 5547
agvshop gen --n 100 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 12: hopeless, makespan 5157, lower bound 5142
agvshop gen --n 100 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 13: hopeless, makespan 5442, lower bound 5442
agvshop gen --n 100 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5382, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 15: hopeless, makespan 5022, lower bound 5022
agvshop gen --n 100 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 16: hopeless, makespan 5127, lower bound 5112
agvshop gen --n 100 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 17: hopeless, makespan 5202, lower bound 5202
agvshop gen --n 100 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 18: hopeless, makespan 5277, lower bound 5262
agvshop gen --n 100 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 19: hopeless, makespan 5352, lower bound 5337
agvshop gen --n 100 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 20: hopeless, makespan 5187, lower bound 5187
agvshop gen --n 100 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 23: hopeless, makespan 5217, lower bound 5217
agvshop gen --n 100 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 24: hopeless, makespan 5277, lower bound 5277
agvshop gen --n 100 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 25: hopeless, makespan 5427, lower bound 5412
agvshop gen --n 100 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 26: hopeless, makespan 5307, lower bound 5292
agvshop gen --n 100 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 27: hopeless, makespan 5367, lower bound 5367
agvshop gen --n 100 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 100, cells = 3, tv = 15, instance 29: hopeless, makespan 5907, lower bound 5907
agvshop gen --n 100 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 1: hopeless, makespan 5607, lower bound 5592
agvshop gen --n 110 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 2: hopeless, makespan 5622, lower bound 5622
agvshop gen --n 110 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 3: hopeless, makespan 5877, lower bound 5862
agvshop gen --n 110 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 4: hopeless, makespan 5607, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5742, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5742, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6027, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6027, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 7: hopeless, makespan 5607, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 8: hopeless, makespan 5727, lower bound 5727
agvshop gen --n 110 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 9: hopeless, makespan 5532, lower bound 5532
agvshop gen --n 110 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 10: hopeless, makespan 5847, lower bound 5832
agvshop gen --n 110 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 13: hopeless, makespan 5727, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 5997, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 5997, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 15: hopeless, makespan 5877, lower bound 5877
agvshop gen --n 110 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 16: hopeless, makespan 5517, lower bound 5502
agvshop gen --n 110 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 17: hopeless, makespan 5547, lower bound 5547
agvshop gen --n 110 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 19: hopeless, makespan 5427, lower bound 5412
agvshop gen --n 110 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 20: hopeless, makespan 5622, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 22: hopeless, makespan 5712, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 23: hopeless, makespan 5832, lower bound 5832
agvshop gen --n 110 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5802, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5802, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 25: hopeless, makespan 6057, lower bound 6042
agvshop gen --n 110 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 26: hopeless, makespan 6132, lower bound 6117
agvshop gen --n 110 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 27: hopeless, makespan 5457, lower bound 5457
agvshop gen --n 110 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 110, cells = 3, tv = 15, instance 28: hopeless, makespan 5682, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 28: hopeless, makespan 5682, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 110, cells = 3, tv = 15, instance 30: hopeless, makespan 5922, lower bound 5922
agvshop gen --n 110 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 1: hopeless, makespan 5712, lower bound 5697
agvshop gen --n 120 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 2: hopeless, makespan 6207, lower bound 6207
agvshop gen --n 120 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 3: hopeless, makespan 6057, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 4: hopeless, makespan 6192, lower bound 6192
agvshop gen --n 120 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 120, cells = 3, tv = 15, instance 5: hopeless, makespan 6057, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 5: hopeless, makespan 6057, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 6: hopeless, makespan 6012, lower bound 6012
agvshop gen --n 120 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 8: hopeless, makespan 6177, lower bound 6177
agvshop gen --n 120 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 9: hopeless, makespan 6327, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 10: hopeless, makespan 6162, lower bound 6147
agvshop gen --n 120 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 11: hopeless, makespan 6192, lower bound 6192
agvshop gen --n 120 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5937, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5937, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 13: hopeless, makespan 6492, lower bound 6477
agvshop gen --n 120 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 120, cells = 3, tv = 15, instance 14: hopeless, makespan 6312, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 14: hopeless, makespan 6312, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 15: hopeless, makespan 6297, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 16: hopeless, makespan 6087, lower bound 6072
agvshop gen --n 120 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 17: hopeless, makespan 6522, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 18: hopeless, makespan 6627, lower bound 6612
agvshop gen --n 120 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 19: hopeless, makespan 6057, lower bound 6057
agvshop gen --n 120 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 20: hopeless, makespan 6342, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 21: hopeless, makespan 6102, lower bound 6102
agvshop gen --n 120 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 22: hopeless, makespan 6507, lower bound 6492
agvshop gen --n 120 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 23: hopeless, makespan 6987, lower bound 6972
agvshop gen --n 120 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 24: hopeless, makespan 6162, lower bound 6132
agvshop gen --n 120 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 25: hopeless, makespan 6267, lower bound 6252
agvshop gen --n 120 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6537, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6537, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 28: hopeless, makespan 6267, lower bound 6252
agvshop gen --n 120 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6462, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6477, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 1: hopeless, makespan 6747, lower bound 6732
agvshop gen --n 130 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 2: hopeless, makespan 6882, lower bound 6882
agvshop gen --n 130 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 3: hopeless, makespan 6627, lower bound 6627
agvshop gen --n 130 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 4: hopeless, makespan 6192, lower bound 6192
agvshop gen --n 130 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 5: hopeless, makespan 6552, lower bound 6552
agvshop gen --n 130 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 6: hopeless, makespan 6912, lower bound 6912
agvshop gen --n 130 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 7: hopeless, makespan 6762, lower bound 6747
agvshop gen --n 130 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 9: hopeless, makespan 7197, lower bound 7197
agvshop gen --n 130 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 10: hopeless, makespan 6852, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 11: hopeless, makespan 6612, lower bound 6612
agvshop gen --n 130 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 12: hopeless, makespan 6522, lower bound 6507
agvshop gen --n 130 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 13: hopeless, makespan 6567, lower bound 6567
agvshop gen --n 130 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 14: hopeless, makespan 6777, lower bound 6777
agvshop gen --n 130 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 15: hopeless, makespan 6717, lower bound 6717
agvshop gen --n 130 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 16: hopeless, makespan 6387, lower bound 6387
agvshop gen --n 130 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 17: hopeless, makespan 6567, lower bound 6537
agvshop gen --n 130 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 18: hopeless, makespan 7497, lower bound 7497
agvshop gen --n 130 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 19: hopeless, makespan 7122, lower bound 7122
agvshop gen --n 130 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 20: hopeless, makespan 6852, lower bound 6852
agvshop gen --n 130 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7557, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7557, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6627, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6612, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 23: hopeless, makespan 6852, lower bound 6852
agvshop gen --n 130 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 24: hopeless, makespan 6822, lower bound 6807
agvshop gen --n 130 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 27: hopeless, makespan 6882, lower bound 6882
agvshop gen --n 130 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 28: hopeless, makespan 6792, lower bound 6792
agvshop gen --n 130 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 29: hopeless, makespan 6942, lower bound 6927
agvshop gen --n 130 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 130, cells = 3, tv = 15, instance 30: hopeless, makespan 6837, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 1: hopeless, makespan 7392, lower bound 7377
agvshop gen --n 140 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 2: hopeless, makespan 7407, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 3: hopeless, makespan 7032, lower bound 7032
agvshop gen --n 140 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7167, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7167, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 5: hopeless, makespan 7332, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 6: hopeless, makespan 6942, lower bound 6942
agvshop gen --n 140 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 7: hopeless, makespan 7347, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 8: hopeless, makespan 7557, lower bound 7557
agvshop gen --n 140 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 9: hopeless, makespan 7197, lower bound 7197
agvshop gen --n 140 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 10: hopeless, makespan 7332, lower bound 7317
agvshop gen --n 140 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 11: hopeless, makespan 7377, lower bound 7362
agvshop gen --n 140 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 140, cells = 3, tv = 15, instance 12: hopeless, makespan 7197, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 12: hopeless, makespan 7182, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 13: hopeless, makespan 7557, lower bound 7557
agvshop gen --n 140 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 14: hopeless, makespan 7437, lower bound 7437
agvshop gen --n 140 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 15: hopeless, makespan 7662, lower bound 7662
agvshop gen --n 140 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 16: hopeless, makespan 6852, lower bound 6852
agvshop gen --n 140 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 17: hopeless, makespan 6747, lower bound 6747
agvshop gen --n 140 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 18: hopeless, makespan 7092, lower bound 7092
agvshop gen --n 140 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 19: hopeless, makespan 7437, lower bound 7437
agvshop gen --n 140 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 20: hopeless, makespan 7647, lower bound 7647
agvshop gen --n 140 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 21: hopeless, makespan 7362, lower bound 7362
agvshop gen --n 140 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 22: hopeless, makespan 7332, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 23: hopeless, makespan 7137, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 24: hopeless, makespan 7782, lower bound 7782
agvshop gen --n 140 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 140, cells = 3, tv = 15, instance 25: hopeless, makespan 7497, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 25: hopeless, makespan 7497, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 26: hopeless, makespan 7182, lower bound 7182
agvshop gen --n 140 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 27: hopeless, makespan 7437, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 28: hopeless, makespan 6972, lower bound 6972
agvshop gen --n 140 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 29: hopeless, makespan 7197, lower bound 7197
agvshop gen --n 140 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 140, cells = 3, tv = 15, instance 30: hopeless, makespan 7527, lower bound 7527
agvshop gen --n 140 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 2: hopeless, makespan 7707, lower bound 7707
agvshop gen --n 150 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 3: hopeless, makespan 7542, lower bound 7542
agvshop gen --n 150 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 5: hopeless, makespan 8232, lower bound 8232
agvshop gen --n 150 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 6: hopeless, makespan 7857, lower bound 7857
agvshop gen --n 150 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 7: hopeless, makespan 8067, lower bound 8067
agvshop gen --n 150 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 8: hopeless, makespan 8217, lower bound 8202
agvshop gen --n 150 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 9: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 10: hopeless, makespan 7452, lower bound 7452
agvshop gen --n 150 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 11: hopeless, makespan 7917, lower bound 7917
agvshop gen --n 150 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 12: hopeless, makespan 7767, lower bound 7767
agvshop gen --n 150 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 13: hopeless, makespan 7407, lower bound 7392
agvshop gen --n 150 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 14: hopeless, makespan 7917, lower bound 7917
agvshop gen --n 150 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 15: hopeless, makespan 7872, lower bound 7872
agvshop gen --n 150 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 17: hopeless, makespan 7947, lower bound 7947
agvshop gen --n 150 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 18: hopeless, makespan 7947, lower bound 7947
agvshop gen --n 150 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 19: hopeless, makespan 7887, lower bound 7887
agvshop gen --n 150 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 20: hopeless, makespan 8037, lower bound 8037
agvshop gen --n 150 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 21: hopeless, makespan 7647, lower bound 7647
agvshop gen --n 150 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 22: hopeless, makespan 7962, lower bound 7962
agvshop gen --n 150 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 23: hopeless, makespan 8022, lower bound 8022
agvshop gen --n 150 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 24: hopeless, makespan 7542, lower bound 7527
agvshop gen --n 150 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 26: hopeless, makespan 7947, lower bound 7947
agvshop gen --n 150 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 27: hopeless, makespan 7437, lower bound 7437
agvshop gen --n 150 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 28: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 29: hopeless, makespan 7887, lower bound 7887
agvshop gen --n 150 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7602, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7602, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 1: hopeless, makespan 8247, lower bound 8217
agvshop gen --n 160 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 2: hopeless, makespan 8502, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 3: hopeless, makespan 8547, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 5: hopeless, makespan 8457, lower bound 8457
agvshop gen --n 160 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 6: hopeless, makespan 8127, lower bound 8112
agvshop gen --n 160 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 7: hopeless, makespan 8322, lower bound 8322
agvshop gen --n 160 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 160, cells = 3, tv = 15, instance 8: hopeless, makespan 8172, lower bound 8157
agvshop gen --n 160 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 8: hopeless, makespan 8172, lower bound 8157
agvshop gen --n 160 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 9: hopeless, makespan 9042, lower bound 9027
agvshop gen --n 160 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 10: hopeless, makespan 8457, lower bound 8457
agvshop gen --n 160 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 11: hopeless, makespan 9102, lower bound 9102
agvshop gen --n 160 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 12: hopeless, makespan 8277, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 13: hopeless, makespan 8487, lower bound 8472
agvshop gen --n 160 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 14: hopeless, makespan 8292, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 15: hopeless, makespan 8427, lower bound 8427
agvshop gen --n 160 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 16: hopeless, makespan 8577, lower bound 8577
agvshop gen --n 160 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 17: hopeless, makespan 8232, lower bound 8232
agvshop gen --n 160 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 18: hopeless, makespan 8802, lower bound 8802
agvshop gen --n 160 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 19: hopeless, makespan 8697, lower bound 8697
agvshop gen --n 160 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 20: hopeless, makespan 8682, lower bound 8682
agvshop gen --n 160 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 21: hopeless, makespan 8367, lower bound 8367
agvshop gen --n 160 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 22: hopeless, makespan 8562, lower bound 8562
agvshop gen --n 160 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 23: hopeless, makespan 8277, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 24: hopeless, makespan 8502, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 25: hopeless, makespan 8397, lower bound 8397
agvshop gen --n 160 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 26: hopeless, makespan 8547, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 28: hopeless, makespan 8502, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 29: hopeless, makespan 8307, lower bound 8292
agvshop gen --n 160 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 160, cells = 3, tv = 15, instance 30: hopeless, makespan 8187, lower bound 8172
agvshop gen --n 160 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 1: hopeless, makespan 8832, lower bound 8832
agvshop gen --n 170 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 2: hopeless, makespan 8682, lower bound 8667
agvshop gen --n 170 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 3: hopeless, makespan 8697, lower bound 8667
agvshop gen --n 170 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 4: hopeless, makespan 8727, lower bound 8712
agvshop gen --n 170 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 5: hopeless, makespan 8592, lower bound 8577
agvshop gen --n 170 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 6: hopeless, makespan 8502, lower bound 8502
agvshop gen --n 170 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 7: hopeless, makespan 8322, lower bound 8322
agvshop gen --n 170 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 8: hopeless, makespan 8772, lower bound 8757
agvshop gen --n 170 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 9: hopeless, makespan 8277, lower bound 8262
agvshop gen --n 170 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 10: hopeless, makespan 8952, lower bound 8937
agvshop gen --n 170 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 11: hopeless, makespan 8922, lower bound 8922
agvshop gen --n 170 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 12: hopeless, makespan 9102, lower bound 9102
agvshop gen --n 170 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 13: hopeless, makespan 9132, lower bound 9132
agvshop gen --n 170 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 14: hopeless, makespan 9492, lower bound 9492
agvshop gen --n 170 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 15: hopeless, makespan 9192, lower bound 9177
agvshop gen --n 170 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 16: hopeless, makespan 8892, lower bound 8877
agvshop gen --n 170 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 18: hopeless, makespan 8742, lower bound 8742
agvshop gen --n 170 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 19: hopeless, makespan 8742, lower bound 8742
agvshop gen --n 170 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9162, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9162, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 21: hopeless, makespan 8232, lower bound 8217
agvshop gen --n 170 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 22: hopeless, makespan 8862, lower bound 8862
agvshop gen --n 170 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 23: hopeless, makespan 9222, lower bound 9222
agvshop gen --n 170 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 24: hopeless, makespan 9132, lower bound 9117
agvshop gen --n 170 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 25: hopeless, makespan 8727, lower bound 8727
agvshop gen --n 170 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 26: hopeless, makespan 9072, lower bound 9072
agvshop gen --n 170 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 27: hopeless, makespan 8427, lower bound 8427
agvshop gen --n 170 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 28: hopeless, makespan 8832, lower bound 8832
agvshop gen --n 170 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 29: hopeless, makespan 8847, lower bound 8847
agvshop gen --n 170 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 170, cells = 3, tv = 15, instance 30: hopeless, makespan 8652, lower bound 8652
agvshop gen --n 170 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 1: hopeless, makespan 9507, lower bound 9507
agvshop gen --n 180 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 2: hopeless, makespan 9252, lower bound 9237
agvshop gen --n 180 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 3: hopeless, makespan 9417, lower bound 9417
agvshop gen --n 180 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 4: hopeless, makespan 9357, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 5: hopeless, makespan 9462, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 6: hopeless, makespan 9882, lower bound 9882
agvshop gen --n 180 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 7: hopeless, makespan 9747, lower bound 9747
agvshop gen --n 180 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 8: hopeless, makespan 9432, lower bound 9417
agvshop gen --n 180 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 9: hopeless, makespan 9147, lower bound 9147
agvshop gen --n 180 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 10: hopeless, makespan 9522, lower bound 9507
agvshop gen --n 180 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 11: hopeless, makespan 8967, lower bound 8967
agvshop gen --n 180 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 12: hopeless, makespan 9417, lower bound 9402
agvshop gen --n 180 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 13: hopeless, makespan 9762, lower bound 9762
agvshop gen --n 180 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 14: hopeless, makespan 9492, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 15: hopeless, makespan 9327, lower bound 9327
agvshop gen --n 180 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 16: hopeless, makespan 9132, lower bound 9132
agvshop gen --n 180 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 17: hopeless, makespan 9447, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 18: hopeless, makespan 9507, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 19: hopeless, makespan 8757, lower bound 8742
agvshop gen --n 180 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 20: hopeless, makespan 9807, lower bound 9792
agvshop gen --n 180 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 21: hopeless, makespan 9252, lower bound 9252
agvshop gen --n 180 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 180, cells = 3, tv = 15, instance 22: hopeless, makespan 9537, lower bound 9522
agvshop gen --n 180 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 22: hopeless, makespan 9552, lower bound 9522
agvshop gen --n 180 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 23: hopeless, makespan 9447, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 25: hopeless, makespan 9627, lower bound 9627
agvshop gen --n 180 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 26: hopeless, makespan 9657, lower bound 9642
agvshop gen --n 180 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 27: hopeless, makespan 9357, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 28: hopeless, makespan 9447, lower bound 9432
agvshop gen --n 180 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 29: hopeless, makespan 9162, lower bound 9162
agvshop gen --n 180 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 180, cells = 3, tv = 15, instance 30: hopeless, makespan 9702, lower bound 9702
agvshop gen --n 180 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 2: hopeless, makespan 10377, lower bound 10377
agvshop gen --n 190 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 3: hopeless, makespan 9882, lower bound 9882
agvshop gen --n 190 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 4: hopeless, makespan 10167, lower bound 10167
agvshop gen --n 190 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10077, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10077, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 6: hopeless, makespan 9732, lower bound 9717
agvshop gen --n 190 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 7: hopeless, makespan 9792, lower bound 9792
agvshop gen --n 190 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 8: hopeless, makespan 10257, lower bound 10257
agvshop gen --n 190 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 9: hopeless, makespan 9747, lower bound 9732
agvshop gen --n 190 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 10: hopeless, makespan 9867, lower bound 9867
agvshop gen --n 190 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 12: hopeless, makespan 9792, lower bound 9792
agvshop gen --n 190 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9417, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9417, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 14: hopeless, makespan 9192, lower bound 9177
agvshop gen --n 190 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 15: hopeless, makespan 9792, lower bound 9792
agvshop gen --n 190 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 16: hopeless, makespan 10092, lower bound 10092
agvshop gen --n 190 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 17: hopeless, makespan 9552, lower bound 9552
agvshop gen --n 190 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 18: hopeless, makespan 10047, lower bound 10047
agvshop gen --n 190 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 190, cells = 3, tv = 15, instance 19: hopeless, makespan 9492, lower bound 9477
agvshop gen --n 190 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 19: hopeless, makespan 9507, lower bound 9477
agvshop gen --n 190 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 20: hopeless, makespan 10017, lower bound 10017
agvshop gen --n 190 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 21: hopeless, makespan 9927, lower bound 9897
agvshop gen --n 190 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 22: hopeless, makespan 9762, lower bound 9762
agvshop gen --n 190 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 23: hopeless, makespan 9567, lower bound 9567
agvshop gen --n 190 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 24: hopeless, makespan 9972, lower bound 9957
agvshop gen --n 190 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 25: hopeless, makespan 9927, lower bound 9927
agvshop gen --n 190 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 26: hopeless, makespan 10017, lower bound 10002
agvshop gen --n 190 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 28: hopeless, makespan 9897, lower bound 9897
agvshop gen --n 190 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 190, cells = 3, tv = 15, instance 29: hopeless, makespan 9927, lower bound 9912
agvshop gen --n 190 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 29: hopeless, makespan 9927, lower bound 9912
agvshop gen --n 190 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 190, cells = 3, tv = 15, instance 30: hopeless, makespan 9807, lower bound 9807
agvshop gen --n 190 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 1: hopeless, makespan 10272, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 2: hopeless, makespan 10452, lower bound 10452
agvshop gen --n 200 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 4: hopeless, makespan 10407, lower bound 10392
agvshop gen --n 200 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 5: hopeless, makespan 10707, lower bound 10707
agvshop gen --n 200 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 6: hopeless, makespan 10917, lower bound 10917
agvshop gen --n 200 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 7: hopeless, makespan 10377, lower bound 10377
agvshop gen --n 200 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 8: hopeless, makespan 10542, lower bound 10527
agvshop gen --n 200 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 9: hopeless, makespan 10257, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 10: hopeless, makespan 10182, lower bound 10182
agvshop gen --n 200 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 11: hopeless, makespan 10767, lower bound 10767
agvshop gen --n 200 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10527, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10527, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 13: hopeless, makespan 10332, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 14: hopeless, makespan 10857, lower bound 10857
agvshop gen --n 200 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 15: hopeless, makespan 10347, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 16: hopeless, makespan 10002, lower bound 9987
agvshop gen --n 200 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 17: hopeless, makespan 10857, lower bound 10842
agvshop gen --n 200 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 18: hopeless, makespan 10167, lower bound 10167
agvshop gen --n 200 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 19: hopeless, makespan 10587, lower bound 10587
agvshop gen --n 200 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 20: hopeless, makespan 10587, lower bound 10587
agvshop gen --n 200 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 21: hopeless, makespan 10737, lower bound 10737
agvshop gen --n 200 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 22: hopeless, makespan 10287, lower bound 10287
agvshop gen --n 200 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 23: hopeless, makespan 10302, lower bound 10287
agvshop gen --n 200 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 24: hopeless, makespan 10137, lower bound 10137
agvshop gen --n 200 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 25: hopeless, makespan 10542, lower bound 10542
agvshop gen --n 200 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 26: hopeless, makespan 10542, lower bound 10542
agvshop gen --n 200 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 27: hopeless, makespan 10827, lower bound 10827
agvshop gen --n 200 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 28: hopeless, makespan 10242, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 29: hopeless, makespan 10227, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-printed, uniform, n = 200, cells = 3, tv = 15, instance 30: hopeless, makespan 10737, lower bound 10737
agvshop gen --n 200 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --bound printed --nodes 500000
# A-tied, uniform, n = 20, cells = 3, tv = 15, instance 7: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 20, cells = 3, tv = 15, instance 7: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 20, cells = 3, tv = 15, instance 7: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1077, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1077, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A2, uniform, n = 20, cells = 3, tv = 15, instance 15: hopeless, makespan 1137, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 20, cells = 3, tv = 15, instance 15: hopeless, makespan 1137, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1617, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1632, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1632, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 30, cells = 3, tv = 15, instance 5: hopeless, makespan 1632, lower bound 1617
agvshop gen --n 30 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 30, cells = 3, tv = 15, instance 5: hopeless, makespan 1632, lower bound 1617
agvshop gen --n 30 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 30, cells = 3, tv = 15, instance 5: hopeless, makespan 1632, lower bound 1617
agvshop gen --n 30 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1572, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1572, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1572, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A2, uniform, n = 30, cells = 3, tv = 15, instance 26: hopeless, makespan 1797, lower bound 1782
agvshop gen --n 30 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A-tied, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2172, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2172, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2172, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2022, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2022, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2022, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 40, cells = 3, tv = 15, instance 23: hopeless, makespan 2127, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 40, cells = 3, tv = 15, instance 23: hopeless, makespan 2127, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 40, cells = 3, tv = 15, instance 23: hopeless, makespan 2127, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 40, cells = 3, tv = 15, instance 25: hopeless, makespan 1962, lower bound 1947
agvshop gen --n 40 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 40, cells = 3, tv = 15, instance 25: hopeless, makespan 1962, lower bound 1947
agvshop gen --n 40 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 40, cells = 3, tv = 15, instance 25: hopeless, makespan 1962, lower bound 1947
agvshop gen --n 40 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 40, cells = 3, tv = 15, instance 28: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 40, cells = 3, tv = 15, instance 28: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 40, cells = 3, tv = 15, instance 28: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A2, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2817, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A-tied, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3087, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3102, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3102, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3237, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3237, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3237, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 60, cells = 3, tv = 15, instance 29: hopeless, makespan 3252, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 60, cells = 3, tv = 15, instance 29: hopeless, makespan 3252, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 60, cells = 3, tv = 15, instance 29: hopeless, makespan 3252, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 70, cells = 3, tv = 15, instance 3: hopeless, makespan 3837, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 70, cells = 3, tv = 15, instance 3: hopeless, makespan 3837, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 70, cells = 3, tv = 15, instance 3: hopeless, makespan 3837, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A2, uniform, n = 70, cells = 3, tv = 15, instance 6: hopeless, makespan 3852, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A-tied, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3567, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3567, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3567, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 70, cells = 3, tv = 15, instance 29: hopeless, makespan 3837, lower bound 3807
agvshop gen --n 70 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 70, cells = 3, tv = 15, instance 29: hopeless, makespan 3837, lower bound 3807
agvshop gen --n 70 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 70, cells = 3, tv = 15, instance 29: hopeless, makespan 3837, lower bound 3807
agvshop gen --n 70 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 80, cells = 3, tv = 15, instance 2: hopeless, makespan 4077, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 80, cells = 3, tv = 15, instance 2: hopeless, makespan 4077, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 80, cells = 3, tv = 15, instance 2: hopeless, makespan 4077, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 80, cells = 3, tv = 15, instance 14: hopeless, makespan 4512, lower bound 4497
agvshop gen --n 80 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 80, cells = 3, tv = 15, instance 14: hopeless, makespan 4512, lower bound 4497
agvshop gen --n 80 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 80, cells = 3, tv = 15, instance 14: hopeless, makespan 4512, lower bound 4497
agvshop gen --n 80 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A2, uniform, n = 80, cells = 3, tv = 15, instance 27: hopeless, makespan 4242, lower bound 4227
agvshop gen --n 80 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A-tied, uniform, n = 90, cells = 3, tv = 15, instance 3: hopeless, makespan 4632, lower bound 4602
agvshop gen --n 90 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 90, cells = 3, tv = 15, instance 3: hopeless, makespan 4632, lower bound 4602
agvshop gen --n 90 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 90, cells = 3, tv = 15, instance 3: hopeless, makespan 4632, lower bound 4602
agvshop gen --n 90 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 90, cells = 3, tv = 15, instance 7: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 90, cells = 3, tv = 15, instance 7: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 90, cells = 3, tv = 15, instance 7: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 4947, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 4947, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 4947, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 90, cells = 3, tv = 15, instance 17: hopeless, makespan 4392, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 90, cells = 3, tv = 15, instance 17: hopeless, makespan 4392, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 90, cells = 3, tv = 15, instance 17: hopeless, makespan 4392, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 90, cells = 3, tv = 15, instance 18: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 90, cells = 3, tv = 15, instance 18: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 90, cells = 3, tv = 15, instance 18: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A2, uniform, n = 90, cells = 3, tv = 15, instance 19: hopeless, makespan 4887, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 90, cells = 3, tv = 15, instance 19: hopeless, makespan 4887, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5742, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5757, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5757, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6027, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6027, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6027, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 5997, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 6027, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 6027, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 110, cells = 3, tv = 15, instance 20: hopeless, makespan 5622, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2-tied, uniform, n = 110, cells = 3, tv = 15, instance 20: hopeless, makespan 5622, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5802, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5802, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5802, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A2, uniform, n = 110, cells = 3, tv = 15, instance 28: hopeless, makespan 5682, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A-tied, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 120, cells = 3, tv = 15, instance 5: hopeless, makespan 6057, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 120, cells = 3, tv = 15, instance 5: hopeless, makespan 6057, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 120, cells = 3, tv = 15, instance 5: hopeless, makespan 6057, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5937, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5937, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5937, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 120, cells = 3, tv = 15, instance 14: hopeless, makespan 6312, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 120, cells = 3, tv = 15, instance 14: hopeless, makespan 6327, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 120, cells = 3, tv = 15, instance 14: hopeless, makespan 6327, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6537, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6537, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6537, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6462, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6462, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6462, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 130, cells = 3, tv = 15, instance 12: hopeless, makespan 6522, lower bound 6507
agvshop gen --n 130 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 130, cells = 3, tv = 15, instance 12: hopeless, makespan 6537, lower bound 6507
agvshop gen --n 130 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 130, cells = 3, tv = 15, instance 12: hopeless, makespan 6537, lower bound 6507
agvshop gen --n 130 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7557, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7572, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7572, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6627, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6627, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6627, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7167, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7167, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7167, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 140, cells = 3, tv = 15, instance 12: hopeless, makespan 7197, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 140, cells = 3, tv = 15, instance 12: hopeless, makespan 7197, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 140, cells = 3, tv = 15, instance 12: hopeless, makespan 7197, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 140, cells = 3, tv = 15, instance 25: hopeless, makespan 7497, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 140, cells = 3, tv = 15, instance 25: hopeless, makespan 7527, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 140, cells = 3, tv = 15, instance 25: hopeless, makespan 7527, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7602, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7602, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7602, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A2, uniform, n = 160, cells = 3, tv = 15, instance 3: hopeless, makespan 8562, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 160, cells = 3, tv = 15, instance 3: hopeless, makespan 8562, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 160, cells = 3, tv = 15, instance 8: hopeless, makespan 8172, lower bound 8157
agvshop gen --n 160 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 160, cells = 3, tv = 15, instance 8: hopeless, makespan 8187, lower bound 8157
agvshop gen --n 160 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 160, cells = 3, tv = 15, instance 8: hopeless, makespan 8187, lower bound 8157
agvshop gen --n 160 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A2, uniform, n = 160, cells = 3, tv = 15, instance 13: hopeless, makespan 8517, lower bound 8472
agvshop gen --n 160 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 160, cells = 3, tv = 15, instance 13: hopeless, makespan 8517, lower bound 8472
agvshop gen --n 160 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9162, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9177, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9177, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 180, cells = 3, tv = 15, instance 22: hopeless, makespan 9537, lower bound 9522
agvshop gen --n 180 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 180, cells = 3, tv = 15, instance 22: hopeless, makespan 9537, lower bound 9522
agvshop gen --n 180 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 180, cells = 3, tv = 15, instance 22: hopeless, makespan 9537, lower bound 9522
agvshop gen --n 180 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10077, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10092, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10092, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9417, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9432, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9432, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 190, cells = 3, tv = 15, instance 19: hopeless, makespan 9492, lower bound 9477
agvshop gen --n 190 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 190, cells = 3, tv = 15, instance 19: hopeless, makespan 9492, lower bound 9477
agvshop gen --n 190 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 190, cells = 3, tv = 15, instance 19: hopeless, makespan 9492, lower bound 9477
agvshop gen --n 190 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 190, cells = 3, tv = 15, instance 29: hopeless, makespan 9927, lower bound 9912
agvshop gen --n 190 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 190, cells = 3, tv = 15, instance 29: hopeless, makespan 9927, lower bound 9912
agvshop gen --n 190 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 190, cells = 3, tv = 15, instance 29: hopeless, makespan 9927, lower bound 9912
agvshop gen --n 190 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A-tied, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10527, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --rivals tied --nodes 500000
# A2, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10557, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A2 --nodes 500000
# A2-tied, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10557, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A2 --rivals tied --nodes 500000
# A1-highest, uniform, n = 20, cells = 3, tv = 15, instance 6: hopeless, makespan 1152, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 20, cells = 3, tv = 15, instance 6: hopeless, makespan 1152, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 20, cells = 3, tv = 15, instance 9: hopeless, makespan 1212, lower bound 1182
agvshop gen --n 20 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 20, cells = 3, tv = 15, instance 9: hopeless, makespan 1227, lower bound 1182
agvshop gen --n 20 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 20, cells = 3, tv = 15, instance 10: hopeless, makespan 1167, lower bound 1152
agvshop gen --n 20 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 20, cells = 3, tv = 15, instance 10: hopeless, makespan 1167, lower bound 1152
agvshop gen --n 20 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1107, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1107, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1107, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1107, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1077, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1077, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1077, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1077, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 20, cells = 3, tv = 15, instance 15: hopeless, makespan 1137, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 20, cells = 3, tv = 15, instance 15: hopeless, makespan 1137, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 20, cells = 3, tv = 15, instance 15: hopeless, makespan 1137, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 20, cells = 3, tv = 15, instance 20: hopeless, makespan 1182, lower bound 1167
agvshop gen --n 20 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 20, cells = 3, tv = 15, instance 22: hopeless, makespan 1227, lower bound 1212
agvshop gen --n 20 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 20, cells = 3, tv = 15, instance 22: hopeless, makespan 1227, lower bound 1212
agvshop gen --n 20 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 20, cells = 3, tv = 15, instance 22: hopeless, makespan 1227, lower bound 1212
agvshop gen --n 20 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 20, cells = 3, tv = 15, instance 22: hopeless, makespan 1227, lower bound 1212
agvshop gen --n 20 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 20, cells = 3, tv = 15, instance 23: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 20, cells = 3, tv = 15, instance 23: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 20, cells = 3, tv = 15, instance 23: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 20, cells = 3, tv = 15, instance 23: hopeless, makespan 1092, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 20, cells = 3, tv = 15, instance 23: hopeless, makespan 1092, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 20, cells = 3, tv = 15, instance 23: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1617, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1617, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1617, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1632, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1632, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 30, cells = 3, tv = 15, instance 1: hopeless, makespan 1632, lower bound 1602
agvshop gen --n 30 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 3: hopeless, makespan 1737, lower bound 1722
agvshop gen --n 30 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 3: hopeless, makespan 1767, lower bound 1722
agvshop gen --n 30 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 4: hopeless, makespan 1827, lower bound 1812
agvshop gen --n 30 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 30, cells = 3, tv = 15, instance 5: hopeless, makespan 1632, lower bound 1617
agvshop gen --n 30 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 5: hopeless, makespan 1632, lower bound 1617
agvshop gen --n 30 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 30, cells = 3, tv = 15, instance 8: hopeless, makespan 1782, lower bound 1767
agvshop gen --n 30 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 30, cells = 3, tv = 15, instance 8: hopeless, makespan 1782, lower bound 1767
agvshop gen --n 30 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 30, cells = 3, tv = 15, instance 8: hopeless, makespan 1782, lower bound 1767
agvshop gen --n 30 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 8: hopeless, makespan 1797, lower bound 1767
agvshop gen --n 30 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 8: hopeless, makespan 1782, lower bound 1767
agvshop gen --n 30 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 30, cells = 3, tv = 15, instance 8: hopeless, makespan 1782, lower bound 1767
agvshop gen --n 30 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 12: hopeless, makespan 1737, lower bound 1722
agvshop gen --n 30 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 30, cells = 3, tv = 15, instance 14: hopeless, makespan 1662, lower bound 1632
agvshop gen --n 30 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 30, cells = 3, tv = 15, instance 14: hopeless, makespan 1662, lower bound 1632
agvshop gen --n 30 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 14: hopeless, makespan 1662, lower bound 1632
agvshop gen --n 30 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 14: hopeless, makespan 1662, lower bound 1632
agvshop gen --n 30 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1587, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1557, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1572, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1587, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1557, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 30, cells = 3, tv = 15, instance 15: hopeless, makespan 1572, lower bound 1542
agvshop gen --n 30 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 16: hopeless, makespan 1572, lower bound 1557
agvshop gen --n 30 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 17: hopeless, makespan 1782, lower bound 1707
agvshop gen --n 30 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 18: hopeless, makespan 1812, lower bound 1782
agvshop gen --n 30 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 30, cells = 3, tv = 15, instance 19: hopeless, makespan 1812, lower bound 1797
agvshop gen --n 30 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 19: hopeless, makespan 1812, lower bound 1797
agvshop gen --n 30 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 21: hopeless, makespan 1737, lower bound 1722
agvshop gen --n 30 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 30, cells = 3, tv = 15, instance 22: hopeless, makespan 1722, lower bound 1707
agvshop gen --n 30 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 22: hopeless, makespan 1722, lower bound 1707
agvshop gen --n 30 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 23: hopeless, makespan 1632, lower bound 1617
agvshop gen --n 30 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 30, cells = 3, tv = 15, instance 24: hopeless, makespan 1767, lower bound 1737
agvshop gen --n 30 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 30, cells = 3, tv = 15, instance 24: hopeless, makespan 1752, lower bound 1737
agvshop gen --n 30 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 24: hopeless, makespan 1767, lower bound 1737
agvshop gen --n 30 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 24: hopeless, makespan 1752, lower bound 1737
agvshop gen --n 30 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 25: hopeless, makespan 1707, lower bound 1677
agvshop gen --n 30 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 25: hopeless, makespan 1692, lower bound 1677
agvshop gen --n 30 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 30, cells = 3, tv = 15, instance 25: hopeless, makespan 1692, lower bound 1677
agvshop gen --n 30 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 30, cells = 3, tv = 15, instance 26: hopeless, makespan 1797, lower bound 1782
agvshop gen --n 30 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 30, cells = 3, tv = 15, instance 26: hopeless, makespan 1797, lower bound 1782
agvshop gen --n 30 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 30, cells = 3, tv = 15, instance 26: hopeless, makespan 1797, lower bound 1782
agvshop gen --n 30 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 26: hopeless, makespan 1827, lower bound 1782
agvshop gen --n 30 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 30, cells = 3, tv = 15, instance 30: hopeless, makespan 1872, lower bound 1857
agvshop gen --n 30 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 1: hopeless, makespan 2217, lower bound 2202
agvshop gen --n 40 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 2: hopeless, makespan 2232, lower bound 2217
agvshop gen --n 40 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 2: hopeless, makespan 2232, lower bound 2217
agvshop gen --n 40 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2202, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2187, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2172, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2232, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2187, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 40, cells = 3, tv = 15, instance 3: hopeless, makespan 2172, lower bound 2157
agvshop gen --n 40 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 4: hopeless, makespan 2022, lower bound 2007
agvshop gen --n 40 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 4: hopeless, makespan 2037, lower bound 2007
agvshop gen --n 40 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 40, cells = 3, tv = 15, instance 4: hopeless, makespan 2022, lower bound 2007
agvshop gen --n 40 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 5: hopeless, makespan 2217, lower bound 2202
agvshop gen --n 40 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 40, cells = 3, tv = 15, instance 6: hopeless, makespan 2217, lower bound 2202
agvshop gen --n 40 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 6: hopeless, makespan 2217, lower bound 2202
agvshop gen --n 40 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 7: hopeless, makespan 2037, lower bound 2022
agvshop gen --n 40 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 8: hopeless, makespan 2067, lower bound 2037
agvshop gen --n 40 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 10: hopeless, makespan 2457, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2037, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2037, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2037, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2037, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2037, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 40, cells = 3, tv = 15, instance 11: hopeless, makespan 2037, lower bound 1992
agvshop gen --n 40 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 12: hopeless, makespan 2382, lower bound 2367
agvshop gen --n 40 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 12: hopeless, makespan 2397, lower bound 2367
agvshop gen --n 40 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 13: timeout, makespan 2262, lower bound 2247
agvshop gen --n 40 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 13: timeout, makespan 2262, lower bound 2247
agvshop gen --n 40 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 14: hopeless, makespan 2232, lower bound 2217
agvshop gen --n 40 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 14: hopeless, makespan 2247, lower bound 2217
agvshop gen --n 40 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 15: hopeless, makespan 2142, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 15: hopeless, makespan 2157, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 16: hopeless, makespan 2382, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 19: hopeless, makespan 2187, lower bound 2172
agvshop gen --n 40 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 40, cells = 3, tv = 15, instance 19: hopeless, makespan 2187, lower bound 2172
agvshop gen --n 40 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 19: hopeless, makespan 2187, lower bound 2172
agvshop gen --n 40 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 40, cells = 3, tv = 15, instance 19: hopeless, makespan 2202, lower bound 2172
agvshop gen --n 40 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 20: hopeless, makespan 2127, lower bound 2082
agvshop gen --n 40 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 21: hopeless, makespan 2097, lower bound 2082
agvshop gen --n 40 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 40, cells = 3, tv = 15, instance 23: hopeless, makespan 2127, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 23: hopeless, makespan 2127, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 23: hopeless, makespan 2127, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 23: hopeless, makespan 2127, lower bound 2112
agvshop gen --n 40 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2382, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2382, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 40, cells = 3, tv = 15, instance 24: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 40, cells = 3, tv = 15, instance 25: hopeless, makespan 1977, lower bound 1947
agvshop gen --n 40 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 40, cells = 3, tv = 15, instance 25: hopeless, makespan 1962, lower bound 1947
agvshop gen --n 40 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 25: hopeless, makespan 1977, lower bound 1947
agvshop gen --n 40 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 40, cells = 3, tv = 15, instance 25: hopeless, makespan 1962, lower bound 1947
agvshop gen --n 40 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 40, cells = 3, tv = 15, instance 26: hopeless, makespan 2202, lower bound 2187
agvshop gen --n 40 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 26: hopeless, makespan 2202, lower bound 2187
agvshop gen --n 40 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 26: hopeless, makespan 2232, lower bound 2187
agvshop gen --n 40 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 26: hopeless, makespan 2247, lower bound 2187
agvshop gen --n 40 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 40, cells = 3, tv = 15, instance 28: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 28: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 28: hopeless, makespan 2382, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 28: hopeless, makespan 2367, lower bound 2352
agvshop gen --n 40 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 40, cells = 3, tv = 15, instance 29: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 40, cells = 3, tv = 15, instance 29: hopeless, makespan 2097, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 29: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 40, cells = 3, tv = 15, instance 29: hopeless, makespan 2112, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2112, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2097, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 40, cells = 3, tv = 15, instance 30: hopeless, makespan 2082, lower bound 2067
agvshop gen --n 40 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 50, cells = 3, tv = 15, instance 1: hopeless, makespan 2622, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 50, cells = 3, tv = 15, instance 1: hopeless, makespan 2607, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 1: hopeless, makespan 2622, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 50, cells = 3, tv = 15, instance 1: hopeless, makespan 2607, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 50, cells = 3, tv = 15, instance 2: hopeless, makespan 2952, lower bound 2937
agvshop gen --n 50 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 2: hopeless, makespan 2952, lower bound 2937
agvshop gen --n 50 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 50, cells = 3, tv = 15, instance 3: hopeless, makespan 2712, lower bound 2682
agvshop gen --n 50 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 50, cells = 3, tv = 15, instance 3: hopeless, makespan 2712, lower bound 2682
agvshop gen --n 50 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 3: hopeless, makespan 2727, lower bound 2682
agvshop gen --n 50 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 3: hopeless, makespan 2712, lower bound 2682
agvshop gen --n 50 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 4: hopeless, makespan 2712, lower bound 2682
agvshop gen --n 50 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 4: hopeless, makespan 2727, lower bound 2682
agvshop gen --n 50 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 50, cells = 3, tv = 15, instance 5: hopeless, makespan 2727, lower bound 2712
agvshop gen --n 50 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 5: hopeless, makespan 2757, lower bound 2712
agvshop gen --n 50 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 50, cells = 3, tv = 15, instance 6: hopeless, makespan 2952, lower bound 2937
agvshop gen --n 50 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 6: hopeless, makespan 2952, lower bound 2937
agvshop gen --n 50 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2727, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2727, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 9: hopeless, makespan 2637, lower bound 2607
agvshop gen --n 50 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 10: hopeless, makespan 2832, lower bound 2817
agvshop gen --n 50 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 10: hopeless, makespan 2832, lower bound 2817
agvshop gen --n 50 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 12: hopeless, makespan 2772, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 50, cells = 3, tv = 15, instance 13: hopeless, makespan 2652, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 13: hopeless, makespan 2652, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 15: hopeless, makespan 2922, lower bound 2892
agvshop gen --n 50 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2457, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 50, cells = 3, tv = 15, instance 17: timeout, makespan 2832, lower bound 2817
agvshop gen --n 50 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 50, cells = 3, tv = 15, instance 17: hopeless, makespan 2832, lower bound 2817
agvshop gen --n 50 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 17: hopeless, makespan 2847, lower bound 2817
agvshop gen --n 50 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 50, cells = 3, tv = 15, instance 17: hopeless, makespan 2832, lower bound 2817
agvshop gen --n 50 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 50, cells = 3, tv = 15, instance 18: hopeless, makespan 2742, lower bound 2727
agvshop gen --n 50 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 18: hopeless, makespan 2772, lower bound 2727
agvshop gen --n 50 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 20: hopeless, makespan 2847, lower bound 2832
agvshop gen --n 50 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 20: hopeless, makespan 2847, lower bound 2832
agvshop gen --n 50 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 22: hopeless, makespan 2622, lower bound 2607
agvshop gen --n 50 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 22: hopeless, makespan 2622, lower bound 2607
agvshop gen --n 50 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 50, cells = 3, tv = 15, instance 22: hopeless, makespan 2637, lower bound 2607
agvshop gen --n 50 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 50, cells = 3, tv = 15, instance 23: hopeless, makespan 2547, lower bound 2532
agvshop gen --n 50 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 50, cells = 3, tv = 15, instance 23: hopeless, makespan 2547, lower bound 2532
agvshop gen --n 50 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 23: hopeless, makespan 2562, lower bound 2532
agvshop gen --n 50 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 23: hopeless, makespan 2562, lower bound 2532
agvshop gen --n 50 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 50, cells = 3, tv = 15, instance 24: hopeless, makespan 2772, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 24: hopeless, makespan 2772, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 28: hopeless, makespan 2607, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 29: hopeless, makespan 2577, lower bound 2547
agvshop gen --n 50 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 29: hopeless, makespan 2607, lower bound 2547
agvshop gen --n 50 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2832, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2832, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2832, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2832, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2832, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2832, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 1: hopeless, makespan 3027, lower bound 3012
agvshop gen --n 60 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 60, cells = 3, tv = 15, instance 1: hopeless, makespan 3027, lower bound 3012
agvshop gen --n 60 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 1: hopeless, makespan 3042, lower bound 3012
agvshop gen --n 60 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 60, cells = 3, tv = 15, instance 1: hopeless, makespan 3027, lower bound 3012
agvshop gen --n 60 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 2: hopeless, makespan 3372, lower bound 3327
agvshop gen --n 60 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 3: hopeless, makespan 3207, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 3: hopeless, makespan 3237, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 5: hopeless, makespan 2967, lower bound 2937
agvshop gen --n 60 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 5: hopeless, makespan 2967, lower bound 2937
agvshop gen --n 60 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 60, cells = 3, tv = 15, instance 5: hopeless, makespan 2967, lower bound 2937
agvshop gen --n 60 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 5: hopeless, makespan 2967, lower bound 2937
agvshop gen --n 60 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 5: hopeless, makespan 2982, lower bound 2937
agvshop gen --n 60 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 60, cells = 3, tv = 15, instance 5: hopeless, makespan 2967, lower bound 2937
agvshop gen --n 60 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 6: hopeless, makespan 3297, lower bound 3282
agvshop gen --n 60 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 6: hopeless, makespan 3357, lower bound 3282
agvshop gen --n 60 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1-johnson, uniform, n = 60, cells = 3, tv = 15, instance 7: hopeless, makespan 3327, lower bound 3312
agvshop gen --n 60 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 60, cells = 3, tv = 15, instance 7: timeout, makespan 3342, lower bound 3312
agvshop gen --n 60 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 9: hopeless, makespan 3207, lower bound 3177
agvshop gen --n 60 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 9: hopeless, makespan 3192, lower bound 3177
agvshop gen --n 60 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 9: hopeless, makespan 3207, lower bound 3177
agvshop gen --n 60 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 9: hopeless, makespan 3192, lower bound 3177
agvshop gen --n 60 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 10: hopeless, makespan 3162, lower bound 3147
agvshop gen --n 60 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 10: hopeless, makespan 3162, lower bound 3147
agvshop gen --n 60 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 60, cells = 3, tv = 15, instance 10: hopeless, makespan 3162, lower bound 3147
agvshop gen --n 60 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 10: hopeless, makespan 3192, lower bound 3147
agvshop gen --n 60 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 10: hopeless, makespan 3162, lower bound 3147
agvshop gen --n 60 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 60, cells = 3, tv = 15, instance 10: hopeless, makespan 3192, lower bound 3147
agvshop gen --n 60 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3087, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3087, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3087, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3117, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3087, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 60, cells = 3, tv = 15, instance 11: hopeless, makespan 3117, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 13: hopeless, makespan 3117, lower bound 3087
agvshop gen --n 60 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 13: hopeless, makespan 3102, lower bound 3087
agvshop gen --n 60 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 16: hopeless, makespan 3042, lower bound 3027
agvshop gen --n 60 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 16: hopeless, makespan 3087, lower bound 3027
agvshop gen --n 60 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 17: hopeless, makespan 3342, lower bound 3327
agvshop gen --n 60 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 17: hopeless, makespan 3357, lower bound 3327
agvshop gen --n 60 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 18: hopeless, makespan 3102, lower bound 3057
agvshop gen --n 60 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 19: hopeless, makespan 3087, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 19: hopeless, makespan 3087, lower bound 3072
agvshop gen --n 60 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 19: hopeless, makespan 3147, lower bound 3057
agvshop gen --n 60 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 19: hopeless, makespan 3102, lower bound 3057
agvshop gen --n 60 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 20: hopeless, makespan 3162, lower bound 3147
agvshop gen --n 60 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 20: hopeless, makespan 3162, lower bound 3147
agvshop gen --n 60 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 60, cells = 3, tv = 15, instance 21: hopeless, makespan 3327, lower bound 3282
agvshop gen --n 60 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 22: hopeless, makespan 2997, lower bound 2982
agvshop gen --n 60 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 60, cells = 3, tv = 15, instance 22: hopeless, makespan 2997, lower bound 2982
agvshop gen --n 60 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 22: hopeless, makespan 3012, lower bound 2982
agvshop gen --n 60 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 60, cells = 3, tv = 15, instance 22: timeout, makespan 2997, lower bound 2982
agvshop gen --n 60 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3252, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3267, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 60, cells = 3, tv = 15, instance 23: hopeless, makespan 3252, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 24: hopeless, makespan 3222, lower bound 3207
agvshop gen --n 60 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 24: hopeless, makespan 3222, lower bound 3207
agvshop gen --n 60 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 25: hopeless, makespan 3327, lower bound 3312
agvshop gen --n 60 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 26: hopeless, makespan 3117, lower bound 3102
agvshop gen --n 60 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 26: hopeless, makespan 3147, lower bound 3102
agvshop gen --n 60 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3237, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3222, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3222, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3237, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3222, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 60, cells = 3, tv = 15, instance 27: hopeless, makespan 3222, lower bound 3192
agvshop gen --n 60 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 28: hopeless, makespan 3027, lower bound 3012
agvshop gen --n 60 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 28: hopeless, makespan 3057, lower bound 3012
agvshop gen --n 60 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 29: hopeless, makespan 3252, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 29: hopeless, makespan 3252, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 29: hopeless, makespan 3267, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 29: hopeless, makespan 3252, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 60, cells = 3, tv = 15, instance 30: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 60, cells = 3, tv = 15, instance 30: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 60, cells = 3, tv = 15, instance 30: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 60, cells = 3, tv = 15, instance 30: hopeless, makespan 3237, lower bound 3222
agvshop gen --n 60 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 1: hopeless, makespan 3702, lower bound 3657
agvshop gen --n 70 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 2: hopeless, makespan 3807, lower bound 3792
agvshop gen --n 70 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 3: hopeless, makespan 3837, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 3: hopeless, makespan 3837, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 3: hopeless, makespan 3852, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 3: hopeless, makespan 3867, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 4: hopeless, makespan 3867, lower bound 3852
agvshop gen --n 70 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 4: timeout, makespan 3867, lower bound 3852
agvshop gen --n 70 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 70, cells = 3, tv = 15, instance 4: timeout, makespan 3867, lower bound 3852
agvshop gen --n 70 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 4: hopeless, makespan 3867, lower bound 3852
agvshop gen --n 70 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 4: timeout, makespan 3867, lower bound 3852
agvshop gen --n 70 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 70, cells = 3, tv = 15, instance 4: timeout, makespan 3882, lower bound 3852
agvshop gen --n 70 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 6: hopeless, makespan 3852, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 6: hopeless, makespan 3837, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 6: hopeless, makespan 3852, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 6: hopeless, makespan 3837, lower bound 3822
agvshop gen --n 70 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 7: hopeless, makespan 3912, lower bound 3897
agvshop gen --n 70 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 7: hopeless, makespan 3912, lower bound 3897
agvshop gen --n 70 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3567, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3567, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3567, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3582, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3612, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 70, cells = 3, tv = 15, instance 8: hopeless, makespan 3567, lower bound 3552
agvshop gen --n 70 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 10: hopeless, makespan 3657, lower bound 3642
agvshop gen --n 70 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 10: hopeless, makespan 3657, lower bound 3642
agvshop gen --n 70 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 10: hopeless, makespan 3687, lower bound 3642
agvshop gen --n 70 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 10: hopeless, makespan 3657, lower bound 3642
agvshop gen --n 70 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 11: hopeless, makespan 3657, lower bound 3642
agvshop gen --n 70 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 70, cells = 3, tv = 15, instance 11: timeout, makespan 3657, lower bound 3642
agvshop gen --n 70 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 12: hopeless, makespan 3657, lower bound 3612
agvshop gen --n 70 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 12: hopeless, makespan 3657, lower bound 3612
agvshop gen --n 70 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 70, cells = 3, tv = 15, instance 12: hopeless, makespan 3657, lower bound 3612
agvshop gen --n 70 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 12: hopeless, makespan 3672, lower bound 3612
agvshop gen --n 70 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 12: hopeless, makespan 3657, lower bound 3612
agvshop gen --n 70 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 70, cells = 3, tv = 15, instance 12: hopeless, makespan 3657, lower bound 3612
agvshop gen --n 70 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 14: hopeless, makespan 3687, lower bound 3672
agvshop gen --n 70 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 14: hopeless, makespan 3702, lower bound 3672
agvshop gen --n 70 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 16: hopeless, makespan 3627, lower bound 3597
agvshop gen --n 70 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 16: hopeless, makespan 3627, lower bound 3597
agvshop gen --n 70 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 17: hopeless, makespan 3702, lower bound 3687
agvshop gen --n 70 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 17: hopeless, makespan 3717, lower bound 3687
agvshop gen --n 70 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 18: hopeless, makespan 3777, lower bound 3762
agvshop gen --n 70 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 19: hopeless, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 19: hopeless, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 19: hopeless, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 19: hopeless, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 21: hopeless, makespan 3867, lower bound 3792
agvshop gen --n 70 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 23: hopeless, makespan 3792, lower bound 3777
agvshop gen --n 70 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 23: hopeless, makespan 3807, lower bound 3777
agvshop gen --n 70 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 24: hopeless, makespan 3552, lower bound 3537
agvshop gen --n 70 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 24: hopeless, makespan 3567, lower bound 3537
agvshop gen --n 70 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 70, cells = 3, tv = 15, instance 24: hopeless, makespan 3567, lower bound 3537
agvshop gen --n 70 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 24: hopeless, makespan 3552, lower bound 3537
agvshop gen --n 70 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 24: hopeless, makespan 3597, lower bound 3537
agvshop gen --n 70 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 70, cells = 3, tv = 15, instance 24: hopeless, makespan 3582, lower bound 3537
agvshop gen --n 70 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 25: hopeless, makespan 3777, lower bound 3762
agvshop gen --n 70 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 25: hopeless, makespan 3777, lower bound 3762
agvshop gen --n 70 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 25: hopeless, makespan 3807, lower bound 3762
agvshop gen --n 70 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 25: hopeless, makespan 3777, lower bound 3762
agvshop gen --n 70 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 26: hopeless, makespan 3612, lower bound 3597
agvshop gen --n 70 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 26: hopeless, makespan 3627, lower bound 3597
agvshop gen --n 70 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 27: hopeless, makespan 3747, lower bound 3717
agvshop gen --n 70 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 27: hopeless, makespan 3747, lower bound 3717
agvshop gen --n 70 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 28: hopeless, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 28: hopeless, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 70, cells = 3, tv = 15, instance 28: timeout, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 28: hopeless, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 28: hopeless, makespan 3597, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 70, cells = 3, tv = 15, instance 28: hopeless, makespan 3612, lower bound 3582
agvshop gen --n 70 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 70, cells = 3, tv = 15, instance 29: hopeless, makespan 3822, lower bound 3807
agvshop gen --n 70 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 70, cells = 3, tv = 15, instance 29: hopeless, makespan 3822, lower bound 3807
agvshop gen --n 70 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 70, cells = 3, tv = 15, instance 29: hopeless, makespan 3822, lower bound 3807
agvshop gen --n 70 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 29: hopeless, makespan 3822, lower bound 3807
agvshop gen --n 70 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 70, cells = 3, tv = 15, instance 30: hopeless, makespan 3657, lower bound 3642
agvshop gen --n 70 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 80, cells = 3, tv = 15, instance 2: hopeless, makespan 4077, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 80, cells = 3, tv = 15, instance 2: hopeless, makespan 4077, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 80, cells = 3, tv = 15, instance 2: hopeless, makespan 4077, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 2: hopeless, makespan 4092, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 2: hopeless, makespan 4077, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 80, cells = 3, tv = 15, instance 2: timeout, makespan 4092, lower bound 4062
agvshop gen --n 80 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 3: hopeless, makespan 4392, lower bound 4377
agvshop gen --n 80 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 3: hopeless, makespan 4482, lower bound 4377
agvshop gen --n 80 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 4: hopeless, makespan 4122, lower bound 4107
agvshop gen --n 80 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 4: hopeless, makespan 4122, lower bound 4107
agvshop gen --n 80 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 80, cells = 3, tv = 15, instance 5: hopeless, makespan 4197, lower bound 4182
agvshop gen --n 80 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 80, cells = 3, tv = 15, instance 5: hopeless, makespan 4197, lower bound 4182
agvshop gen --n 80 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 5: hopeless, makespan 4197, lower bound 4182
agvshop gen --n 80 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 5: hopeless, makespan 4227, lower bound 4182
agvshop gen --n 80 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 6: hopeless, makespan 4122, lower bound 4107
agvshop gen --n 80 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 6: hopeless, makespan 4137, lower bound 4107
agvshop gen --n 80 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 80, cells = 3, tv = 15, instance 7: hopeless, makespan 4347, lower bound 4317
agvshop gen --n 80 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 8: hopeless, makespan 4242, lower bound 4227
agvshop gen --n 80 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 9: hopeless, makespan 4497, lower bound 4482
agvshop gen --n 80 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 10: hopeless, makespan 4557, lower bound 4497
agvshop gen --n 80 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 80, cells = 3, tv = 15, instance 11: hopeless, makespan 4002, lower bound 3957
agvshop gen --n 80 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 12: hopeless, makespan 4092, lower bound 4077
agvshop gen --n 80 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 12: hopeless, makespan 4092, lower bound 4077
agvshop gen --n 80 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 80, cells = 3, tv = 15, instance 12: hopeless, makespan 4092, lower bound 4077
agvshop gen --n 80 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 13: hopeless, makespan 4452, lower bound 4437
agvshop gen --n 80 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 13: hopeless, makespan 4452, lower bound 4437
agvshop gen --n 80 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 80, cells = 3, tv = 15, instance 14: hopeless, makespan 4512, lower bound 4497
agvshop gen --n 80 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 14: hopeless, makespan 4542, lower bound 4497
agvshop gen --n 80 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 15: hopeless, makespan 4047, lower bound 4032
agvshop gen --n 80 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 80, cells = 3, tv = 15, instance 15: hopeless, makespan 4077, lower bound 4032
agvshop gen --n 80 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 17: hopeless, makespan 4422, lower bound 4407
agvshop gen --n 80 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 18: hopeless, makespan 4557, lower bound 4542
agvshop gen --n 80 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 18: hopeless, makespan 4557, lower bound 4542
agvshop gen --n 80 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 19: hopeless, makespan 4167, lower bound 4137
agvshop gen --n 80 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 22: hopeless, makespan 4287, lower bound 4257
agvshop gen --n 80 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 22: hopeless, makespan 4302, lower bound 4257
agvshop gen --n 80 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 80, cells = 3, tv = 15, instance 23: hopeless, makespan 4467, lower bound 4452
agvshop gen --n 80 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 80, cells = 3, tv = 15, instance 23: hopeless, makespan 4467, lower bound 4452
agvshop gen --n 80 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 23: hopeless, makespan 4482, lower bound 4452
agvshop gen --n 80 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 23: hopeless, makespan 4467, lower bound 4452
agvshop gen --n 80 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 80, cells = 3, tv = 15, instance 24: hopeless, makespan 3987, lower bound 3972
agvshop gen --n 80 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 80, cells = 3, tv = 15, instance 24: hopeless, makespan 3987, lower bound 3972
agvshop gen --n 80 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 24: hopeless, makespan 4017, lower bound 3972
agvshop gen --n 80 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 24: hopeless, makespan 4002, lower bound 3972
agvshop gen --n 80 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 80, cells = 3, tv = 15, instance 26: hopeless, makespan 4722, lower bound 4707
agvshop gen --n 80 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 27: hopeless, makespan 4287, lower bound 4227
agvshop gen --n 80 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 27: hopeless, makespan 4287, lower bound 4227
agvshop gen --n 80 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 80, cells = 3, tv = 15, instance 28: hopeless, makespan 4137, lower bound 4122
agvshop gen --n 80 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 80, cells = 3, tv = 15, instance 28: hopeless, makespan 4137, lower bound 4122
agvshop gen --n 80 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 28: hopeless, makespan 4137, lower bound 4122
agvshop gen --n 80 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 28: hopeless, makespan 4167, lower bound 4122
agvshop gen --n 80 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 80, cells = 3, tv = 15, instance 29: hopeless, makespan 4542, lower bound 4527
agvshop gen --n 80 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 29: hopeless, makespan 4572, lower bound 4527
agvshop gen --n 80 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 80, cells = 3, tv = 15, instance 30: hopeless, makespan 4092, lower bound 4047
agvshop gen --n 80 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 80, cells = 3, tv = 15, instance 30: hopeless, makespan 4062, lower bound 4047
agvshop gen --n 80 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 1: hopeless, makespan 4797, lower bound 4782
agvshop gen --n 90 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 1: hopeless, makespan 4797, lower bound 4782
agvshop gen --n 90 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 2: hopeless, makespan 4797, lower bound 4737
agvshop gen --n 90 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 90, cells = 3, tv = 15, instance 3: hopeless, makespan 4617, lower bound 4602
agvshop gen --n 90 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 90, cells = 3, tv = 15, instance 3: hopeless, makespan 4632, lower bound 4602
agvshop gen --n 90 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 3: hopeless, makespan 4617, lower bound 4602
agvshop gen --n 90 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 3: hopeless, makespan 4722, lower bound 4602
agvshop gen --n 90 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 4: hopeless, makespan 4962, lower bound 4902
agvshop gen --n 90 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 4: hopeless, makespan 4932, lower bound 4902
agvshop gen --n 90 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 5: hopeless, makespan 5007, lower bound 4947
agvshop gen --n 90 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 5: hopeless, makespan 4962, lower bound 4947
agvshop gen --n 90 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 6: hopeless, makespan 4752, lower bound 4737
agvshop gen --n 90 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 90, cells = 3, tv = 15, instance 7: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 90, cells = 3, tv = 15, instance 7: hopeless, makespan 4737, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 7: hopeless, makespan 4767, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 7: hopeless, makespan 4767, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 9: hopeless, makespan 4767, lower bound 4752
agvshop gen --n 90 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 9: hopeless, makespan 4767, lower bound 4752
agvshop gen --n 90 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 90, cells = 3, tv = 15, instance 9: hopeless, makespan 4767, lower bound 4752
agvshop gen --n 90 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 90, cells = 3, tv = 15, instance 10: hopeless, makespan 4527, lower bound 4512
agvshop gen --n 90 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 90, cells = 3, tv = 15, instance 10: hopeless, makespan 4527, lower bound 4512
agvshop gen --n 90 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 90, cells = 3, tv = 15, instance 10: hopeless, makespan 4527, lower bound 4512
agvshop gen --n 90 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 10: hopeless, makespan 4527, lower bound 4512
agvshop gen --n 90 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 10: hopeless, makespan 4587, lower bound 4512
agvshop gen --n 90 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 90, cells = 3, tv = 15, instance 10: hopeless, makespan 4557, lower bound 4512
agvshop gen --n 90 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 11: hopeless, makespan 4902, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 11: hopeless, makespan 4932, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 12: hopeless, makespan 5142, lower bound 5127
agvshop gen --n 90 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 4947, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 4947, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 4947, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 4947, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 5037, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 90, cells = 3, tv = 15, instance 13: hopeless, makespan 4947, lower bound 4932
agvshop gen --n 90 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 14: hopeless, makespan 4932, lower bound 4902
agvshop gen --n 90 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 14: hopeless, makespan 4932, lower bound 4902
agvshop gen --n 90 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 90, cells = 3, tv = 15, instance 15: hopeless, makespan 4827, lower bound 4812
agvshop gen --n 90 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 90, cells = 3, tv = 15, instance 15: hopeless, makespan 4827, lower bound 4812
agvshop gen --n 90 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 15: hopeless, makespan 4827, lower bound 4812
agvshop gen --n 90 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 15: hopeless, makespan 4827, lower bound 4812
agvshop gen --n 90 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 16: hopeless, makespan 4542, lower bound 4512
agvshop gen --n 90 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 90, cells = 3, tv = 15, instance 16: timeout, makespan 4542, lower bound 4512
agvshop gen --n 90 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 90, cells = 3, tv = 15, instance 17: hopeless, makespan 4392, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 90, cells = 3, tv = 15, instance 17: hopeless, makespan 4392, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 90, cells = 3, tv = 15, instance 17: hopeless, makespan 4392, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 17: hopeless, makespan 4437, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 17: hopeless, makespan 4422, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 90, cells = 3, tv = 15, instance 17: timeout, makespan 4407, lower bound 4377
agvshop gen --n 90 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 90, cells = 3, tv = 15, instance 18: hopeless, makespan 4752, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 90, cells = 3, tv = 15, instance 18: hopeless, makespan 4752, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 18: hopeless, makespan 4767, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 90, cells = 3, tv = 15, instance 18: hopeless, makespan 4752, lower bound 4722
agvshop gen --n 90 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 19: hopeless, makespan 4902, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 19: hopeless, makespan 4992, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 90, cells = 3, tv = 15, instance 19: hopeless, makespan 4902, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 20: hopeless, makespan 4482, lower bound 4467
agvshop gen --n 90 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 20: hopeless, makespan 4512, lower bound 4467
agvshop gen --n 90 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 21: hopeless, makespan 4737, lower bound 4707
agvshop gen --n 90 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 21: hopeless, makespan 4782, lower bound 4707
agvshop gen --n 90 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 90, cells = 3, tv = 15, instance 22: hopeless, makespan 5082, lower bound 5052
agvshop gen --n 90 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 90, cells = 3, tv = 15, instance 22: hopeless, makespan 5082, lower bound 5052
agvshop gen --n 90 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 22: hopeless, makespan 5082, lower bound 5052
agvshop gen --n 90 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 22: hopeless, makespan 5082, lower bound 5052
agvshop gen --n 90 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 23: hopeless, makespan 4827, lower bound 4812
agvshop gen --n 90 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 23: hopeless, makespan 4857, lower bound 4812
agvshop gen --n 90 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 24: hopeless, makespan 5007, lower bound 4977
agvshop gen --n 90 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 24: hopeless, makespan 5022, lower bound 4977
agvshop gen --n 90 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 25: hopeless, makespan 5082, lower bound 5067
agvshop gen --n 90 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 90, cells = 3, tv = 15, instance 26: hopeless, makespan 4767, lower bound 4752
agvshop gen --n 90 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 90, cells = 3, tv = 15, instance 26: hopeless, makespan 4767, lower bound 4752
agvshop gen --n 90 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 26: hopeless, makespan 4767, lower bound 4752
agvshop gen --n 90 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 26: hopeless, makespan 4782, lower bound 4752
agvshop gen --n 90 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 90, cells = 3, tv = 15, instance 27: hopeless, makespan 4872, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 27: hopeless, makespan 4872, lower bound 4857
agvshop gen --n 90 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 28: hopeless, makespan 4887, lower bound 4872
agvshop gen --n 90 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 90, cells = 3, tv = 15, instance 29: hopeless, makespan 4572, lower bound 4557
agvshop gen --n 90 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 90, cells = 3, tv = 15, instance 29: hopeless, makespan 4572, lower bound 4557
agvshop gen --n 90 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 90, cells = 3, tv = 15, instance 29: hopeless, makespan 4572, lower bound 4557
agvshop gen --n 90 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 29: timeout, makespan 4602, lower bound 4557
agvshop gen --n 90 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 90, cells = 3, tv = 15, instance 29: hopeless, makespan 4602, lower bound 4557
agvshop gen --n 90 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 90, cells = 3, tv = 15, instance 30: timeout, makespan 5277, lower bound 5262
agvshop gen --n 90 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 90, cells = 3, tv = 15, instance 30: hopeless, makespan 5277, lower bound 5262
agvshop gen --n 90 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 1: hopeless, makespan 4977, lower bound 4962
agvshop gen --n 100 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 100, cells = 3, tv = 15, instance 1: hopeless, makespan 4977, lower bound 4962
agvshop gen --n 100 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 1: hopeless, makespan 5007, lower bound 4962
agvshop gen --n 100 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 1: hopeless, makespan 5007, lower bound 4962
agvshop gen --n 100 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 2: hopeless, makespan 4917, lower bound 4872
agvshop gen --n 100 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 2: hopeless, makespan 4902, lower bound 4872
agvshop gen --n 100 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 2: hopeless, makespan 4887, lower bound 4872
agvshop gen --n 100 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 3: hopeless, makespan 5112, lower bound 5082
agvshop gen --n 100 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 3: hopeless, makespan 5112, lower bound 5082
agvshop gen --n 100 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 100, cells = 3, tv = 15, instance 3: timeout, makespan 5112, lower bound 5082
agvshop gen --n 100 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 3: hopeless, makespan 5127, lower bound 5082
agvshop gen --n 100 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 3: hopeless, makespan 5112, lower bound 5082
agvshop gen --n 100 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 3: timeout, makespan 5127, lower bound 5082
agvshop gen --n 100 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 4: hopeless, makespan 5352, lower bound 5337
agvshop gen --n 100 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 4: timeout, makespan 5352, lower bound 5337
agvshop gen --n 100 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 5: hopeless, makespan 5247, lower bound 5232
agvshop gen --n 100 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 5: hopeless, makespan 5247, lower bound 5232
agvshop gen --n 100 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 5: hopeless, makespan 5247, lower bound 5232
agvshop gen --n 100 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 5: hopeless, makespan 5277, lower bound 5232
agvshop gen --n 100 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 6: hopeless, makespan 5037, lower bound 5022
agvshop gen --n 100 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 6: hopeless, makespan 5037, lower bound 5022
agvshop gen --n 100 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 6: hopeless, makespan 5082, lower bound 5022
agvshop gen --n 100 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 7: hopeless, makespan 5517, lower bound 5502
agvshop gen --n 100 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 7: hopeless, makespan 5517, lower bound 5502
agvshop gen --n 100 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 8: hopeless, makespan 5322, lower bound 5307
agvshop gen --n 100 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 8: hopeless, makespan 5397, lower bound 5307
agvshop gen --n 100 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 9: hopeless, makespan 4857, lower bound 4827
agvshop gen --n 100 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 9: hopeless, makespan 4872, lower bound 4827
agvshop gen --n 100 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 9: hopeless, makespan 4887, lower bound 4827
agvshop gen --n 100 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 10: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 100, cells = 3, tv = 15, instance 10: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 10: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 10: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 11: hopeless, makespan 5577, lower bound 5547
agvshop gen --n 100 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 11: hopeless, makespan 5562, lower bound 5547
agvshop gen --n 100 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 12: hopeless, makespan 5157, lower bound 5142
agvshop gen --n 100 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 100, cells = 3, tv = 15, instance 12: hopeless, makespan 5157, lower bound 5142
agvshop gen --n 100 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 12: hopeless, makespan 5157, lower bound 5142
agvshop gen --n 100 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 12: hopeless, makespan 5157, lower bound 5142
agvshop gen --n 100 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 13: hopeless, makespan 5517, lower bound 5442
agvshop gen --n 100 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 13: hopeless, makespan 5457, lower bound 5442
agvshop gen --n 100 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5412, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 15: hopeless, makespan 5037, lower bound 5022
agvshop gen --n 100 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 100, cells = 3, tv = 15, instance 15: hopeless, makespan 5037, lower bound 5022
agvshop gen --n 100 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 15: hopeless, makespan 5037, lower bound 5022
agvshop gen --n 100 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 15: hopeless, makespan 5097, lower bound 5022
agvshop gen --n 100 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 16: hopeless, makespan 5127, lower bound 5112
agvshop gen --n 100 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 16: hopeless, makespan 5127, lower bound 5112
agvshop gen --n 100 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 16: hopeless, makespan 5142, lower bound 5112
agvshop gen --n 100 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 16: hopeless, makespan 5142, lower bound 5112
agvshop gen --n 100 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 18: hopeless, makespan 5277, lower bound 5262
agvshop gen --n 100 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 18: hopeless, makespan 5277, lower bound 5262
agvshop gen --n 100 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 18: hopeless, makespan 5292, lower bound 5262
agvshop gen --n 100 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 18: hopeless, makespan 5322, lower bound 5262
agvshop gen --n 100 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 19: hopeless, makespan 5367, lower bound 5337
agvshop gen --n 100 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 19: hopeless, makespan 5367, lower bound 5337
agvshop gen --n 100 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 19: hopeless, makespan 5382, lower bound 5337
agvshop gen --n 100 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 19: hopeless, makespan 5382, lower bound 5337
agvshop gen --n 100 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 20: hopeless, makespan 5202, lower bound 5187
agvshop gen --n 100 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 100, cells = 3, tv = 15, instance 20: hopeless, makespan 5202, lower bound 5187
agvshop gen --n 100 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 20: hopeless, makespan 5247, lower bound 5187
agvshop gen --n 100 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 20: hopeless, makespan 5232, lower bound 5187
agvshop gen --n 100 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 21: hopeless, makespan 5187, lower bound 5142
agvshop gen --n 100 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 21: hopeless, makespan 5157, lower bound 5142
agvshop gen --n 100 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5202, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5217, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 23: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 100 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 23: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 100 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 100, cells = 3, tv = 15, instance 23: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 100 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 23: hopeless, makespan 5247, lower bound 5217
agvshop gen --n 100 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 23: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 100 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 23: hopeless, makespan 5307, lower bound 5217
agvshop gen --n 100 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 24: hopeless, makespan 5292, lower bound 5277
agvshop gen --n 100 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 24: hopeless, makespan 5292, lower bound 5277
agvshop gen --n 100 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 24: hopeless, makespan 5322, lower bound 5277
agvshop gen --n 100 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 25: hopeless, makespan 5427, lower bound 5412
agvshop gen --n 100 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 25: hopeless, makespan 5442, lower bound 5412
agvshop gen --n 100 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 100, cells = 3, tv = 15, instance 26: hopeless, makespan 5307, lower bound 5292
agvshop gen --n 100 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 100, cells = 3, tv = 15, instance 26: hopeless, makespan 5307, lower bound 5292
agvshop gen --n 100 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 26: hopeless, makespan 5322, lower bound 5292
agvshop gen --n 100 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 26: hopeless, makespan 5322, lower bound 5292
agvshop gen --n 100 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 27: hopeless, makespan 5397, lower bound 5367
agvshop gen --n 100 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 27: hopeless, makespan 5397, lower bound 5367
agvshop gen --n 100 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 100, cells = 3, tv = 15, instance 28: hopeless, makespan 5202, lower bound 5187
agvshop gen --n 100 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 28: hopeless, makespan 5262, lower bound 5187
agvshop gen --n 100 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 100, cells = 3, tv = 15, instance 29: timeout, makespan 5922, lower bound 5907
agvshop gen --n 100 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 29: timeout, makespan 5937, lower bound 5907
agvshop gen --n 100 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 100, cells = 3, tv = 15, instance 30: hopeless, makespan 5187, lower bound 5127
agvshop gen --n 100 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 100, cells = 3, tv = 15, instance 30: hopeless, makespan 5217, lower bound 5127
agvshop gen --n 100 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 1: hopeless, makespan 5607, lower bound 5592
agvshop gen --n 110 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 1: hopeless, makespan 5607, lower bound 5592
agvshop gen --n 110 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 1: hopeless, makespan 5637, lower bound 5592
agvshop gen --n 110 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 1: hopeless, makespan 5622, lower bound 5592
agvshop gen --n 110 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 2: hopeless, makespan 5637, lower bound 5622
agvshop gen --n 110 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 3: hopeless, makespan 5877, lower bound 5862
agvshop gen --n 110 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 3: hopeless, makespan 5877, lower bound 5862
agvshop gen --n 110 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 3: hopeless, makespan 5877, lower bound 5862
agvshop gen --n 110 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 3: hopeless, makespan 5907, lower bound 5862
agvshop gen --n 110 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 3: hopeless, makespan 5922, lower bound 5862
agvshop gen --n 110 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 3: hopeless, makespan 5877, lower bound 5862
agvshop gen --n 110 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 4: hopeless, makespan 5667, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5742, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5742, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5742, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5802, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5757, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 5: hopeless, makespan 5772, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6027, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6027, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6027, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6042, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6132, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 6: hopeless, makespan 6042, lower bound 5997
agvshop gen --n 110 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 7: hopeless, makespan 5667, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 7: hopeless, makespan 5637, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 7: hopeless, makespan 5637, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 8: hopeless, makespan 5772, lower bound 5727
agvshop gen --n 110 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 8: hopeless, makespan 5772, lower bound 5727
agvshop gen --n 110 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 9: hopeless, makespan 5547, lower bound 5532
agvshop gen --n 110 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 9: hopeless, makespan 5577, lower bound 5532
agvshop gen --n 110 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 9: hopeless, makespan 5592, lower bound 5532
agvshop gen --n 110 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 10: hopeless, makespan 5847, lower bound 5832
agvshop gen --n 110 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 10: hopeless, makespan 5847, lower bound 5832
agvshop gen --n 110 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5682, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 11: hopeless, makespan 5697, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 13: hopeless, makespan 5727, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 13: hopeless, makespan 5772, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 5997, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 5997, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 5997, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 6012, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 5997, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 14: hopeless, makespan 5997, lower bound 5967
agvshop gen --n 110 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 15: hopeless, makespan 5967, lower bound 5877
agvshop gen --n 110 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 15: hopeless, makespan 5907, lower bound 5877
agvshop gen --n 110 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 15: hopeless, makespan 5892, lower bound 5877
agvshop gen --n 110 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 16: hopeless, makespan 5517, lower bound 5502
agvshop gen --n 110 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 16: hopeless, makespan 5517, lower bound 5502
agvshop gen --n 110 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 16: hopeless, makespan 5517, lower bound 5502
agvshop gen --n 110 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 16: hopeless, makespan 5547, lower bound 5502
agvshop gen --n 110 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 16: hopeless, makespan 5532, lower bound 5502
agvshop gen --n 110 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 16: hopeless, makespan 5547, lower bound 5502
agvshop gen --n 110 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 17: hopeless, makespan 5607, lower bound 5547
agvshop gen --n 110 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 17: hopeless, makespan 5577, lower bound 5547
agvshop gen --n 110 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 17: hopeless, makespan 5637, lower bound 5547
agvshop gen --n 110 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5292, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 18: hopeless, makespan 5292, lower bound 5217
agvshop gen --n 110 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 19: hopeless, makespan 5427, lower bound 5412
agvshop gen --n 110 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 19: hopeless, makespan 5427, lower bound 5412
agvshop gen --n 110 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 19: hopeless, makespan 5487, lower bound 5412
agvshop gen --n 110 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 19: hopeless, makespan 5487, lower bound 5412
agvshop gen --n 110 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 19: timeout, makespan 5457, lower bound 5412
agvshop gen --n 110 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 20: hopeless, makespan 5622, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 20: hopeless, makespan 5622, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 20: hopeless, makespan 5622, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 20: hopeless, makespan 5637, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 20: hopeless, makespan 5667, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 20: hopeless, makespan 5697, lower bound 5607
agvshop gen --n 110 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 21: hopeless, makespan 5817, lower bound 5802
agvshop gen --n 110 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 22: hopeless, makespan 5742, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 22: hopeless, makespan 5742, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 22: hopeless, makespan 5757, lower bound 5712
agvshop gen --n 110 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 23: hopeless, makespan 5847, lower bound 5832
agvshop gen --n 110 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 23: hopeless, makespan 5877, lower bound 5832
agvshop gen --n 110 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5802, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5802, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5802, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5832, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5817, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 24: hopeless, makespan 5802, lower bound 5787
agvshop gen --n 110 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 25: timeout, makespan 6057, lower bound 6042
agvshop gen --n 110 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 25: timeout, makespan 6072, lower bound 6042
agvshop gen --n 110 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 26: hopeless, makespan 6132, lower bound 6117
agvshop gen --n 110 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 26: hopeless, makespan 6132, lower bound 6117
agvshop gen --n 110 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 26: hopeless, makespan 6177, lower bound 6117
agvshop gen --n 110 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 26: hopeless, makespan 6132, lower bound 6117
agvshop gen --n 110 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 27: hopeless, makespan 5487, lower bound 5457
agvshop gen --n 110 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 27: hopeless, makespan 5532, lower bound 5457
agvshop gen --n 110 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 27: hopeless, makespan 5562, lower bound 5457
agvshop gen --n 110 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 28: hopeless, makespan 5697, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 28: hopeless, makespan 5697, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 28: hopeless, makespan 5697, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 28: hopeless, makespan 5757, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 28: hopeless, makespan 5727, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 28: hopeless, makespan 5727, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5682, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5682, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5697, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5667, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 29: hopeless, makespan 5697, lower bound 5652
agvshop gen --n 110 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 110, cells = 3, tv = 15, instance 30: hopeless, makespan 5937, lower bound 5922
agvshop gen --n 110 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 1: hopeless, makespan 5712, lower bound 5697
agvshop gen --n 120 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 1: hopeless, makespan 5712, lower bound 5697
agvshop gen --n 120 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 1: hopeless, makespan 5712, lower bound 5697
agvshop gen --n 120 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 1: hopeless, makespan 5727, lower bound 5697
agvshop gen --n 120 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 1: hopeless, makespan 5727, lower bound 5697
agvshop gen --n 120 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 1: hopeless, makespan 5817, lower bound 5697
agvshop gen --n 120 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 2: hopeless, makespan 6222, lower bound 6207
agvshop gen --n 120 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 2: hopeless, makespan 6222, lower bound 6207
agvshop gen --n 120 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 2: hopeless, makespan 6222, lower bound 6207
agvshop gen --n 120 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 2: hopeless, makespan 6222, lower bound 6207
agvshop gen --n 120 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 2: hopeless, makespan 6282, lower bound 6207
agvshop gen --n 120 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 2: hopeless, makespan 6267, lower bound 6207
agvshop gen --n 120 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 3: hopeless, makespan 6072, lower bound 6057
agvshop gen --n 120 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 3: hopeless, makespan 6072, lower bound 6057
agvshop gen --n 120 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 3: hopeless, makespan 6072, lower bound 6057
agvshop gen --n 120 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 3: hopeless, makespan 6117, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 3: hopeless, makespan 6102, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 3: hopeless, makespan 6087, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 4: hopeless, makespan 6207, lower bound 6192
agvshop gen --n 120 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 4: hopeless, makespan 6237, lower bound 6192
agvshop gen --n 120 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 5: hopeless, makespan 6057, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 5: hopeless, makespan 6057, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 5: timeout, makespan 6057, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 5: hopeless, makespan 6102, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 5: hopeless, makespan 6132, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 5: hopeless, makespan 6117, lower bound 6042
agvshop gen --n 120 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 6: hopeless, makespan 6087, lower bound 6012
agvshop gen --n 120 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 6: hopeless, makespan 6087, lower bound 6012
agvshop gen --n 120 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 7: timeout, makespan 6282, lower bound 6267
agvshop gen --n 120 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 7: timeout, makespan 6282, lower bound 6267
agvshop gen --n 120 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 8: hopeless, makespan 6222, lower bound 6177
agvshop gen --n 120 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 8: hopeless, makespan 6192, lower bound 6177
agvshop gen --n 120 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 9: hopeless, makespan 6342, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 9: hopeless, makespan 6342, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 9: hopeless, makespan 6342, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 9: hopeless, makespan 6372, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 9: hopeless, makespan 6357, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 9: hopeless, makespan 6357, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 10: hopeless, makespan 6162, lower bound 6147
agvshop gen --n 120 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 10: hopeless, makespan 6162, lower bound 6147
agvshop gen --n 120 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 10: hopeless, makespan 6162, lower bound 6147
agvshop gen --n 120 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 10: hopeless, makespan 6177, lower bound 6147
agvshop gen --n 120 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 10: hopeless, makespan 6177, lower bound 6147
agvshop gen --n 120 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 10: hopeless, makespan 6237, lower bound 6147
agvshop gen --n 120 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 11: hopeless, makespan 6207, lower bound 6192
agvshop gen --n 120 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 11: hopeless, makespan 6207, lower bound 6192
agvshop gen --n 120 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 11: hopeless, makespan 6222, lower bound 6192
agvshop gen --n 120 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 11: hopeless, makespan 6207, lower bound 6192
agvshop gen --n 120 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5937, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5937, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5937, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5967, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5937, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 12: hopeless, makespan 5952, lower bound 5922
agvshop gen --n 120 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 13: hopeless, makespan 6492, lower bound 6477
agvshop gen --n 120 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 13: hopeless, makespan 6492, lower bound 6477
agvshop gen --n 120 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 13: hopeless, makespan 6507, lower bound 6477
agvshop gen --n 120 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 13: hopeless, makespan 6492, lower bound 6477
agvshop gen --n 120 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 14: hopeless, makespan 6312, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 14: hopeless, makespan 6312, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 14: hopeless, makespan 6342, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 14: hopeless, makespan 6312, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 15: hopeless, makespan 6312, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 15: hopeless, makespan 6342, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 15: timeout, makespan 6327, lower bound 6297
agvshop gen --n 120 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 16: hopeless, makespan 6087, lower bound 6072
agvshop gen --n 120 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 16: hopeless, makespan 6087, lower bound 6072
agvshop gen --n 120 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 16: hopeless, makespan 6087, lower bound 6072
agvshop gen --n 120 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 16: hopeless, makespan 6207, lower bound 6072
agvshop gen --n 120 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 16: hopeless, makespan 6087, lower bound 6072
agvshop gen --n 120 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 16: hopeless, makespan 6147, lower bound 6072
agvshop gen --n 120 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 17: timeout, makespan 6537, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 18: hopeless, makespan 6627, lower bound 6612
agvshop gen --n 120 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 18: hopeless, makespan 6627, lower bound 6612
agvshop gen --n 120 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 18: hopeless, makespan 6627, lower bound 6612
agvshop gen --n 120 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 18: hopeless, makespan 6657, lower bound 6612
agvshop gen --n 120 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 19: hopeless, makespan 6132, lower bound 6057
agvshop gen --n 120 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 19: hopeless, makespan 6087, lower bound 6057
agvshop gen --n 120 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 20: hopeless, makespan 6342, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 20: hopeless, makespan 6372, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 20: hopeless, makespan 6357, lower bound 6327
agvshop gen --n 120 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 21: hopeless, makespan 6192, lower bound 6102
agvshop gen --n 120 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 21: hopeless, makespan 6132, lower bound 6102
agvshop gen --n 120 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 22: hopeless, makespan 6507, lower bound 6492
agvshop gen --n 120 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 22: timeout, makespan 6507, lower bound 6492
agvshop gen --n 120 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 22: hopeless, makespan 6507, lower bound 6492
agvshop gen --n 120 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 22: hopeless, makespan 6507, lower bound 6492
agvshop gen --n 120 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 22: hopeless, makespan 6597, lower bound 6492
agvshop gen --n 120 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 22: hopeless, makespan 6552, lower bound 6492
agvshop gen --n 120 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 23: hopeless, makespan 6987, lower bound 6972
agvshop gen --n 120 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 23: hopeless, makespan 6987, lower bound 6972
agvshop gen --n 120 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 23: hopeless, makespan 7002, lower bound 6972
agvshop gen --n 120 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 23: hopeless, makespan 6987, lower bound 6972
agvshop gen --n 120 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 24: hopeless, makespan 6162, lower bound 6132
agvshop gen --n 120 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 24: hopeless, makespan 6162, lower bound 6132
agvshop gen --n 120 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 24: hopeless, makespan 6207, lower bound 6132
agvshop gen --n 120 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 24: hopeless, makespan 6177, lower bound 6132
agvshop gen --n 120 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 25: hopeless, makespan 6267, lower bound 6252
agvshop gen --n 120 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 25: hopeless, makespan 6267, lower bound 6252
agvshop gen --n 120 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6552, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6552, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6552, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6567, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6582, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 26: hopeless, makespan 6552, lower bound 6522
agvshop gen --n 120 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 27: hopeless, makespan 6432, lower bound 6387
agvshop gen --n 120 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 28: hopeless, makespan 6267, lower bound 6252
agvshop gen --n 120 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 28: hopeless, makespan 6267, lower bound 6252
agvshop gen --n 120 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 28: hopeless, makespan 6267, lower bound 6252
agvshop gen --n 120 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 28: hopeless, makespan 6282, lower bound 6252
agvshop gen --n 120 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 29: hopeless, makespan 6747, lower bound 6687
agvshop gen --n 120 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6477, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6477, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6477, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6477, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6507, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 120, cells = 3, tv = 15, instance 30: hopeless, makespan 6492, lower bound 6447
agvshop gen --n 120 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 1: hopeless, makespan 6747, lower bound 6732
agvshop gen --n 130 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 130, cells = 3, tv = 15, instance 1: hopeless, makespan 6747, lower bound 6732
agvshop gen --n 130 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 1: hopeless, makespan 6807, lower bound 6732
agvshop gen --n 130 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 1: hopeless, makespan 6792, lower bound 6732
agvshop gen --n 130 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 2: hopeless, makespan 6897, lower bound 6882
agvshop gen --n 130 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 2: hopeless, makespan 6972, lower bound 6882
agvshop gen --n 130 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 3: hopeless, makespan 6657, lower bound 6627
agvshop gen --n 130 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 3: timeout, makespan 6672, lower bound 6627
agvshop gen --n 130 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 4: hopeless, makespan 6267, lower bound 6192
agvshop gen --n 130 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 4: hopeless, makespan 6267, lower bound 6192
agvshop gen --n 130 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 5: hopeless, makespan 6642, lower bound 6552
agvshop gen --n 130 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 5: hopeless, makespan 6582, lower bound 6552
agvshop gen --n 130 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 6: hopeless, makespan 6972, lower bound 6912
agvshop gen --n 130 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 7: hopeless, makespan 6777, lower bound 6747
agvshop gen --n 130 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 130, cells = 3, tv = 15, instance 7: hopeless, makespan 6777, lower bound 6747
agvshop gen --n 130 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 7: hopeless, makespan 6822, lower bound 6747
agvshop gen --n 130 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 7: hopeless, makespan 6777, lower bound 6747
agvshop gen --n 130 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 8: hopeless, makespan 6612, lower bound 6582
agvshop gen --n 130 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 8: hopeless, makespan 6612, lower bound 6582
agvshop gen --n 130 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 9: hopeless, makespan 7212, lower bound 7197
agvshop gen --n 130 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 130, cells = 3, tv = 15, instance 9: timeout, makespan 7227, lower bound 7197
agvshop gen --n 130 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 9: hopeless, makespan 7212, lower bound 7197
agvshop gen --n 130 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 9: timeout, makespan 7272, lower bound 7197
agvshop gen --n 130 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 10: hopeless, makespan 6852, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 130, cells = 3, tv = 15, instance 10: hopeless, makespan 6852, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 130, cells = 3, tv = 15, instance 10: hopeless, makespan 6852, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 10: hopeless, makespan 6852, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 10: hopeless, makespan 6852, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 10: hopeless, makespan 6912, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 11: hopeless, makespan 6642, lower bound 6612
agvshop gen --n 130 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 11: hopeless, makespan 6657, lower bound 6612
agvshop gen --n 130 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 12: hopeless, makespan 6522, lower bound 6507
agvshop gen --n 130 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 130, cells = 3, tv = 15, instance 12: hopeless, makespan 6522, lower bound 6507
agvshop gen --n 130 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 12: hopeless, makespan 6552, lower bound 6507
agvshop gen --n 130 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 12: hopeless, makespan 6552, lower bound 6507
agvshop gen --n 130 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 13: hopeless, makespan 6582, lower bound 6567
agvshop gen --n 130 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 13: hopeless, makespan 6582, lower bound 6567
agvshop gen --n 130 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 13: hopeless, makespan 6642, lower bound 6567
agvshop gen --n 130 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 14: hopeless, makespan 6807, lower bound 6777
agvshop gen --n 130 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 14: hopeless, makespan 6837, lower bound 6777
agvshop gen --n 130 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 15: hopeless, makespan 6747, lower bound 6717
agvshop gen --n 130 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 15: hopeless, makespan 6762, lower bound 6717
agvshop gen --n 130 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 15: hopeless, makespan 6777, lower bound 6717
agvshop gen --n 130 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 16: hopeless, makespan 6402, lower bound 6387
agvshop gen --n 130 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 130, cells = 3, tv = 15, instance 16: hopeless, makespan 6402, lower bound 6387
agvshop gen --n 130 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 16: hopeless, makespan 6432, lower bound 6387
agvshop gen --n 130 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 16: hopeless, makespan 6507, lower bound 6387
agvshop gen --n 130 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 17: hopeless, makespan 6567, lower bound 6537
agvshop gen --n 130 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 130, cells = 3, tv = 15, instance 17: hopeless, makespan 6567, lower bound 6537
agvshop gen --n 130 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 17: hopeless, makespan 6597, lower bound 6537
agvshop gen --n 130 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 17: hopeless, makespan 6597, lower bound 6537
agvshop gen --n 130 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 18: hopeless, makespan 7512, lower bound 7497
agvshop gen --n 130 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 19: hopeless, makespan 7152, lower bound 7122
agvshop gen --n 130 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 19: hopeless, makespan 7152, lower bound 7122
agvshop gen --n 130 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 19: timeout, makespan 7152, lower bound 7122
agvshop gen --n 130 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 20: hopeless, makespan 6867, lower bound 6852
agvshop gen --n 130 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 20: timeout, makespan 6882, lower bound 6852
agvshop gen --n 130 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7557, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7557, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7557, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7587, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7557, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 21: hopeless, makespan 7587, lower bound 7542
agvshop gen --n 130 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6627, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6627, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6627, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6657, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6627, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 22: hopeless, makespan 6702, lower bound 6597
agvshop gen --n 130 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 23: hopeless, makespan 6867, lower bound 6852
agvshop gen --n 130 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 23: hopeless, makespan 6912, lower bound 6852
agvshop gen --n 130 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 24: hopeless, makespan 6822, lower bound 6807
agvshop gen --n 130 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 130, cells = 3, tv = 15, instance 24: hopeless, makespan 6822, lower bound 6807
agvshop gen --n 130 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 24: hopeless, makespan 6822, lower bound 6807
agvshop gen --n 130 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 24: hopeless, makespan 6867, lower bound 6807
agvshop gen --n 130 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 130, cells = 3, tv = 15, instance 26: hopeless, makespan 7257, lower bound 7242
agvshop gen --n 130 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 26: hopeless, makespan 7257, lower bound 7242
agvshop gen --n 130 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 27: hopeless, makespan 6912, lower bound 6882
agvshop gen --n 130 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 28: hopeless, makespan 6867, lower bound 6792
agvshop gen --n 130 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 28: hopeless, makespan 6852, lower bound 6792
agvshop gen --n 130 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 130, cells = 3, tv = 15, instance 29: hopeless, makespan 6942, lower bound 6927
agvshop gen --n 130 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 29: hopeless, makespan 6972, lower bound 6927
agvshop gen --n 130 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 130, cells = 3, tv = 15, instance 30: hopeless, makespan 6852, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 130, cells = 3, tv = 15, instance 30: hopeless, makespan 6867, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 130, cells = 3, tv = 15, instance 30: hopeless, makespan 6882, lower bound 6837
agvshop gen --n 130 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 140, cells = 3, tv = 15, instance 1: hopeless, makespan 7392, lower bound 7377
agvshop gen --n 140 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 140, cells = 3, tv = 15, instance 1: hopeless, makespan 7392, lower bound 7377
agvshop gen --n 140 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 1: hopeless, makespan 7422, lower bound 7377
agvshop gen --n 140 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 1: hopeless, makespan 7392, lower bound 7377
agvshop gen --n 140 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 140, cells = 3, tv = 15, instance 2: hopeless, makespan 7422, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 140, cells = 3, tv = 15, instance 2: hopeless, makespan 7422, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 2: hopeless, makespan 7467, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 2: hopeless, makespan 7482, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 3: hopeless, makespan 7047, lower bound 7032
agvshop gen --n 140 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 3: hopeless, makespan 7077, lower bound 7032
agvshop gen --n 140 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 3: hopeless, makespan 7122, lower bound 7032
agvshop gen --n 140 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7167, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7167, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7167, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7182, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7197, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 4: hopeless, makespan 7167, lower bound 7122
agvshop gen --n 140 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 5: hopeless, makespan 7392, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 5: hopeless, makespan 7347, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 6: hopeless, makespan 7047, lower bound 6942
agvshop gen --n 140 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 6: hopeless, makespan 6987, lower bound 6942
agvshop gen --n 140 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 6: hopeless, makespan 6987, lower bound 6942
agvshop gen --n 140 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 140, cells = 3, tv = 15, instance 7: hopeless, makespan 7347, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 140, cells = 3, tv = 15, instance 7: hopeless, makespan 7347, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 140, cells = 3, tv = 15, instance 7: hopeless, makespan 7347, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 7: hopeless, makespan 7407, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 7: hopeless, makespan 7437, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 7: hopeless, makespan 7347, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 8: hopeless, makespan 7587, lower bound 7557
agvshop gen --n 140 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 8: hopeless, makespan 7602, lower bound 7557
agvshop gen --n 140 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 9: hopeless, makespan 7257, lower bound 7197
agvshop gen --n 140 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 9: hopeless, makespan 7242, lower bound 7197
agvshop gen --n 140 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 9: hopeless, makespan 7257, lower bound 7197
agvshop gen --n 140 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 140, cells = 3, tv = 15, instance 10: hopeless, makespan 7332, lower bound 7317
agvshop gen --n 140 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 140, cells = 3, tv = 15, instance 10: hopeless, makespan 7332, lower bound 7317
agvshop gen --n 140 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 140, cells = 3, tv = 15, instance 10: hopeless, makespan 7332, lower bound 7317
agvshop gen --n 140 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 10: hopeless, makespan 7362, lower bound 7317
agvshop gen --n 140 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 10: hopeless, makespan 7362, lower bound 7317
agvshop gen --n 140 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 10: hopeless, makespan 7392, lower bound 7317
agvshop gen --n 140 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 140, cells = 3, tv = 15, instance 11: hopeless, makespan 7377, lower bound 7362
agvshop gen --n 140 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 11: hopeless, makespan 7437, lower bound 7362
agvshop gen --n 140 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 140, cells = 3, tv = 15, instance 12: hopeless, makespan 7182, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 140, cells = 3, tv = 15, instance 12: hopeless, makespan 7152, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 12: hopeless, makespan 7182, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 12: hopeless, makespan 7152, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 13: hopeless, makespan 7587, lower bound 7557
agvshop gen --n 140 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 13: hopeless, makespan 7572, lower bound 7557
agvshop gen --n 140 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 13: hopeless, makespan 7587, lower bound 7557
agvshop gen --n 140 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 14: hopeless, makespan 7452, lower bound 7437
agvshop gen --n 140 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 14: hopeless, makespan 7497, lower bound 7437
agvshop gen --n 140 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 15: hopeless, makespan 7692, lower bound 7662
agvshop gen --n 140 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 16: hopeless, makespan 6897, lower bound 6852
agvshop gen --n 140 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 16: hopeless, makespan 6867, lower bound 6852
agvshop gen --n 140 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 16: hopeless, makespan 6912, lower bound 6852
agvshop gen --n 140 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 17: hopeless, makespan 6762, lower bound 6747
agvshop gen --n 140 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 17: hopeless, makespan 6777, lower bound 6747
agvshop gen --n 140 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 17: hopeless, makespan 6807, lower bound 6747
agvshop gen --n 140 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 18: hopeless, makespan 7152, lower bound 7092
agvshop gen --n 140 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 18: hopeless, makespan 7107, lower bound 7092
agvshop gen --n 140 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 18: hopeless, makespan 7167, lower bound 7092
agvshop gen --n 140 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 19: hopeless, makespan 7482, lower bound 7437
agvshop gen --n 140 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 19: hopeless, makespan 7467, lower bound 7437
agvshop gen --n 140 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 19: hopeless, makespan 7542, lower bound 7437
agvshop gen --n 140 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 20: hopeless, makespan 7707, lower bound 7647
agvshop gen --n 140 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 21: hopeless, makespan 7437, lower bound 7362
agvshop gen --n 140 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 21: hopeless, makespan 7392, lower bound 7362
agvshop gen --n 140 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 22: hopeless, makespan 7362, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 22: hopeless, makespan 7347, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 22: hopeless, makespan 7407, lower bound 7332
agvshop gen --n 140 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 140, cells = 3, tv = 15, instance 23: hopeless, makespan 7152, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 140, cells = 3, tv = 15, instance 23: hopeless, makespan 7152, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 23: hopeless, makespan 7167, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 23: hopeless, makespan 7257, lower bound 7137
agvshop gen --n 140 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 24: hopeless, makespan 7797, lower bound 7782
agvshop gen --n 140 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 24: hopeless, makespan 7797, lower bound 7782
agvshop gen --n 140 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 140, cells = 3, tv = 15, instance 25: hopeless, makespan 7497, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 140, cells = 3, tv = 15, instance 25: hopeless, makespan 7497, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 140, cells = 3, tv = 15, instance 25: hopeless, makespan 7497, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 25: hopeless, makespan 7512, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 25: hopeless, makespan 7542, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 25: timeout, makespan 7527, lower bound 7482
agvshop gen --n 140 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 26: hopeless, makespan 7287, lower bound 7182
agvshop gen --n 140 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 26: hopeless, makespan 7242, lower bound 7182
agvshop gen --n 140 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 140, cells = 3, tv = 15, instance 27: hopeless, makespan 7437, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 140, cells = 3, tv = 15, instance 27: hopeless, makespan 7437, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 140, cells = 3, tv = 15, instance 27: hopeless, makespan 7437, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 27: hopeless, makespan 7467, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 27: hopeless, makespan 7542, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 27: hopeless, makespan 7452, lower bound 7407
agvshop gen --n 140 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 28: hopeless, makespan 7062, lower bound 6972
agvshop gen --n 140 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 28: hopeless, makespan 7032, lower bound 6972
agvshop gen --n 140 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 29: hopeless, makespan 7242, lower bound 7197
agvshop gen --n 140 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 140, cells = 3, tv = 15, instance 29: hopeless, makespan 7317, lower bound 7197
agvshop gen --n 140 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 29: hopeless, makespan 7242, lower bound 7197
agvshop gen --n 140 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 140, cells = 3, tv = 15, instance 30: hopeless, makespan 7542, lower bound 7527
agvshop gen --n 140 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 140, cells = 3, tv = 15, instance 30: timeout, makespan 7542, lower bound 7527
agvshop gen --n 140 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 140, cells = 3, tv = 15, instance 30: hopeless, makespan 7557, lower bound 7527
agvshop gen --n 140 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 140, cells = 3, tv = 15, instance 30: timeout, makespan 7557, lower bound 7527
agvshop gen --n 140 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 1: hopeless, makespan 8232, lower bound 8202
agvshop gen --n 150 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 1: hopeless, makespan 8217, lower bound 8202
agvshop gen --n 150 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 2: hopeless, makespan 7782, lower bound 7707
agvshop gen --n 150 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 2: hopeless, makespan 7737, lower bound 7707
agvshop gen --n 150 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 3: hopeless, makespan 7647, lower bound 7542
agvshop gen --n 150 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 4: hopeless, makespan 7332, lower bound 7182
agvshop gen --n 150 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 4: hopeless, makespan 7242, lower bound 7182
agvshop gen --n 150 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 4: hopeless, makespan 7227, lower bound 7182
agvshop gen --n 150 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 5: hopeless, makespan 8247, lower bound 8232
agvshop gen --n 150 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 5: hopeless, makespan 8247, lower bound 8232
agvshop gen --n 150 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 6: hopeless, makespan 7887, lower bound 7857
agvshop gen --n 150 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 6: hopeless, makespan 7932, lower bound 7857
agvshop gen --n 150 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 7: hopeless, makespan 8112, lower bound 8067
agvshop gen --n 150 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 150, cells = 3, tv = 15, instance 8: hopeless, makespan 8217, lower bound 8202
agvshop gen --n 150 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 150, cells = 3, tv = 15, instance 8: timeout, makespan 8217, lower bound 8202
agvshop gen --n 150 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 8: hopeless, makespan 8247, lower bound 8202
agvshop gen --n 150 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 8: timeout, makespan 8292, lower bound 8202
agvshop gen --n 150 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 150, cells = 3, tv = 15, instance 9: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 150, cells = 3, tv = 15, instance 9: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 9: hopeless, makespan 7797, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 9: hopeless, makespan 7752, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 10: hopeless, makespan 7512, lower bound 7452
agvshop gen --n 150 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 10: hopeless, makespan 7467, lower bound 7452
agvshop gen --n 150 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 10: hopeless, makespan 7497, lower bound 7452
agvshop gen --n 150 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 11: hopeless, makespan 7947, lower bound 7917
agvshop gen --n 150 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 12: hopeless, makespan 7797, lower bound 7767
agvshop gen --n 150 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 12: hopeless, makespan 7812, lower bound 7767
agvshop gen --n 150 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 150, cells = 3, tv = 15, instance 13: hopeless, makespan 7407, lower bound 7392
agvshop gen --n 150 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 150, cells = 3, tv = 15, instance 13: hopeless, makespan 7407, lower bound 7392
agvshop gen --n 150 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 150, cells = 3, tv = 15, instance 13: hopeless, makespan 7407, lower bound 7392
agvshop gen --n 150 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 13: hopeless, makespan 7437, lower bound 7392
agvshop gen --n 150 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 13: hopeless, makespan 7437, lower bound 7392
agvshop gen --n 150 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 13: hopeless, makespan 7497, lower bound 7392
agvshop gen --n 150 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 14: hopeless, makespan 7977, lower bound 7917
agvshop gen --n 150 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 14: hopeless, makespan 7962, lower bound 7917
agvshop gen --n 150 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 15: hopeless, makespan 7917, lower bound 7872
agvshop gen --n 150 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 15: hopeless, makespan 7917, lower bound 7872
agvshop gen --n 150 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 16: hopeless, makespan 7737, lower bound 7707
agvshop gen --n 150 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 16: hopeless, makespan 7722, lower bound 7707
agvshop gen --n 150 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 16: hopeless, makespan 7737, lower bound 7707
agvshop gen --n 150 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 17: hopeless, makespan 8007, lower bound 7947
agvshop gen --n 150 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 19: hopeless, makespan 7917, lower bound 7887
agvshop gen --n 150 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 19: hopeless, makespan 7947, lower bound 7887
agvshop gen --n 150 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 20: hopeless, makespan 8082, lower bound 8037
agvshop gen --n 150 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 20: hopeless, makespan 8112, lower bound 8037
agvshop gen --n 150 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 20: hopeless, makespan 8082, lower bound 8037
agvshop gen --n 150 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 21: hopeless, makespan 7707, lower bound 7647
agvshop gen --n 150 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 150, cells = 3, tv = 15, instance 22: hopeless, makespan 7977, lower bound 7962
agvshop gen --n 150 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 150, cells = 3, tv = 15, instance 22: hopeless, makespan 7977, lower bound 7962
agvshop gen --n 150 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 150, cells = 3, tv = 15, instance 22: hopeless, makespan 7977, lower bound 7962
agvshop gen --n 150 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 22: hopeless, makespan 8022, lower bound 7962
agvshop gen --n 150 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 22: hopeless, makespan 7977, lower bound 7962
agvshop gen --n 150 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 22: hopeless, makespan 8022, lower bound 7962
agvshop gen --n 150 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 23: hopeless, makespan 8097, lower bound 8022
agvshop gen --n 150 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 23: hopeless, makespan 8052, lower bound 8022
agvshop gen --n 150 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 150, cells = 3, tv = 15, instance 24: hopeless, makespan 7542, lower bound 7527
agvshop gen --n 150 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 24: hopeless, makespan 7557, lower bound 7527
agvshop gen --n 150 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1-johnson, uniform, n = 150, cells = 3, tv = 15, instance 25: hopeless, makespan 7857, lower bound 7842
agvshop gen --n 150 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 25: hopeless, makespan 7902, lower bound 7842
agvshop gen --n 150 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 26: timeout, makespan 7992, lower bound 7947
agvshop gen --n 150 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 26: timeout, makespan 7977, lower bound 7947
agvshop gen --n 150 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 27: hopeless, makespan 7467, lower bound 7437
agvshop gen --n 150 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 27: timeout, makespan 7452, lower bound 7437
agvshop gen --n 150 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 150, cells = 3, tv = 15, instance 28: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 150, cells = 3, tv = 15, instance 28: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 150, cells = 3, tv = 15, instance 28: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 28: hopeless, makespan 7812, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 28: hopeless, makespan 7767, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 28: hopeless, makespan 7767, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 29: hopeless, makespan 7932, lower bound 7887
agvshop gen --n 150 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7617, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7617, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7617, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7647, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7632, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7632, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 1: hopeless, makespan 8247, lower bound 8217
agvshop gen --n 160 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 1: hopeless, makespan 8307, lower bound 8217
agvshop gen --n 160 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 2: hopeless, makespan 8517, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 2: hopeless, makespan 8532, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 2: hopeless, makespan 8592, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 3: hopeless, makespan 8562, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 3: hopeless, makespan 8652, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 3: hopeless, makespan 8577, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 160, cells = 3, tv = 15, instance 4: hopeless, makespan 8592, lower bound 8577
agvshop gen --n 160 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 4: hopeless, makespan 8592, lower bound 8577
agvshop gen --n 160 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 160, cells = 3, tv = 15, instance 4: hopeless, makespan 8592, lower bound 8577
agvshop gen --n 160 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 4: hopeless, makespan 8592, lower bound 8577
agvshop gen --n 160 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 4: hopeless, makespan 8592, lower bound 8577
agvshop gen --n 160 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 4: hopeless, makespan 8637, lower bound 8577
agvshop gen --n 160 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 5: hopeless, makespan 8517, lower bound 8457
agvshop gen --n 160 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 160, cells = 3, tv = 15, instance 6: hopeless, makespan 8127, lower bound 8112
agvshop gen --n 160 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 6: hopeless, makespan 8127, lower bound 8112
agvshop gen --n 160 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 160, cells = 3, tv = 15, instance 6: hopeless, makespan 8127, lower bound 8112
agvshop gen --n 160 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 6: hopeless, makespan 8187, lower bound 8112
agvshop gen --n 160 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 6: hopeless, makespan 8172, lower bound 8112
agvshop gen --n 160 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 6: hopeless, makespan 8172, lower bound 8112
agvshop gen --n 160 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 7: hopeless, makespan 8367, lower bound 8322
agvshop gen --n 160 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 7: hopeless, makespan 8382, lower bound 8322
agvshop gen --n 160 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 7: hopeless, makespan 8412, lower bound 8322
agvshop gen --n 160 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 160, cells = 3, tv = 15, instance 8: hopeless, makespan 8172, lower bound 8157
agvshop gen --n 160 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 8: hopeless, makespan 8172, lower bound 8157
agvshop gen --n 160 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 8: hopeless, makespan 8187, lower bound 8157
agvshop gen --n 160 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 8: hopeless, makespan 8172, lower bound 8157
agvshop gen --n 160 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 160, cells = 3, tv = 15, instance 9: hopeless, makespan 9042, lower bound 9027
agvshop gen --n 160 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 9: hopeless, makespan 9042, lower bound 9027
agvshop gen --n 160 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 9: hopeless, makespan 9087, lower bound 9027
agvshop gen --n 160 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 9: hopeless, makespan 9072, lower bound 9027
agvshop gen --n 160 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 160, cells = 3, tv = 15, instance 10: hopeless, makespan 8472, lower bound 8457
agvshop gen --n 160 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 160, cells = 3, tv = 15, instance 10: hopeless, makespan 8472, lower bound 8457
agvshop gen --n 160 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 10: hopeless, makespan 8472, lower bound 8457
agvshop gen --n 160 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 10: hopeless, makespan 8547, lower bound 8457
agvshop gen --n 160 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 160, cells = 3, tv = 15, instance 12: hopeless, makespan 8292, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 12: hopeless, makespan 8292, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 160, cells = 3, tv = 15, instance 12: hopeless, makespan 8292, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 12: hopeless, makespan 8322, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 12: hopeless, makespan 8307, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 12: hopeless, makespan 8352, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 160, cells = 3, tv = 15, instance 13: hopeless, makespan 8487, lower bound 8472
agvshop gen --n 160 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 13: hopeless, makespan 8487, lower bound 8472
agvshop gen --n 160 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 13: hopeless, makespan 8517, lower bound 8472
agvshop gen --n 160 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 13: hopeless, makespan 8502, lower bound 8472
agvshop gen --n 160 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-johnson, uniform, n = 160, cells = 3, tv = 15, instance 14: hopeless, makespan 8292, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 14: hopeless, makespan 8307, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 14: hopeless, makespan 8307, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 15: hopeless, makespan 8442, lower bound 8427
agvshop gen --n 160 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 16: hopeless, makespan 8622, lower bound 8577
agvshop gen --n 160 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 16: hopeless, makespan 8607, lower bound 8577
agvshop gen --n 160 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 17: hopeless, makespan 8262, lower bound 8232
agvshop gen --n 160 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 17: hopeless, makespan 8307, lower bound 8232
agvshop gen --n 160 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 18: hopeless, makespan 8832, lower bound 8802
agvshop gen --n 160 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 19: hopeless, makespan 8727, lower bound 8697
agvshop gen --n 160 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 19: hopeless, makespan 8712, lower bound 8697
agvshop gen --n 160 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 20: hopeless, makespan 8757, lower bound 8682
agvshop gen --n 160 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 21: hopeless, makespan 8427, lower bound 8367
agvshop gen --n 160 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 22: hopeless, makespan 8637, lower bound 8562
agvshop gen --n 160 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 23: hopeless, makespan 8322, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 23: hopeless, makespan 8352, lower bound 8277
agvshop gen --n 160 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 160, cells = 3, tv = 15, instance 24: hopeless, makespan 8517, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 24: hopeless, makespan 8517, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 160, cells = 3, tv = 15, instance 24: hopeless, makespan 8517, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 24: hopeless, makespan 8562, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 24: hopeless, makespan 8562, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 24: hopeless, makespan 8607, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 25: hopeless, makespan 8442, lower bound 8397
agvshop gen --n 160 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 25: hopeless, makespan 8427, lower bound 8397
agvshop gen --n 160 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 160, cells = 3, tv = 15, instance 26: hopeless, makespan 8562, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 26: hopeless, makespan 8562, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 26: hopeless, makespan 8592, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 26: hopeless, makespan 8562, lower bound 8547
agvshop gen --n 160 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 27: hopeless, makespan 8547, lower bound 8532
agvshop gen --n 160 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 27: hopeless, makespan 8547, lower bound 8532
agvshop gen --n 160 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 28: hopeless, makespan 8532, lower bound 8502
agvshop gen --n 160 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 160, cells = 3, tv = 15, instance 29: hopeless, makespan 8307, lower bound 8292
agvshop gen --n 160 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 29: hopeless, makespan 8307, lower bound 8292
agvshop gen --n 160 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 160, cells = 3, tv = 15, instance 29: hopeless, makespan 8307, lower bound 8292
agvshop gen --n 160 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 29: hopeless, makespan 8307, lower bound 8292
agvshop gen --n 160 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 160, cells = 3, tv = 15, instance 30: hopeless, makespan 8187, lower bound 8172
agvshop gen --n 160 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 160, cells = 3, tv = 15, instance 30: hopeless, makespan 8187, lower bound 8172
agvshop gen --n 160 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 160, cells = 3, tv = 15, instance 30: hopeless, makespan 8187, lower bound 8172
agvshop gen --n 160 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 160, cells = 3, tv = 15, instance 30: hopeless, makespan 8262, lower bound 8172
agvshop gen --n 160 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 1: hopeless, makespan 8877, lower bound 8832
agvshop gen --n 170 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 170, cells = 3, tv = 15, instance 2: hopeless, makespan 8682, lower bound 8667
agvshop gen --n 170 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 2: hopeless, makespan 8682, lower bound 8667
agvshop gen --n 170 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 2: hopeless, makespan 8697, lower bound 8667
agvshop gen --n 170 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 2: hopeless, makespan 8682, lower bound 8667
agvshop gen --n 170 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 170, cells = 3, tv = 15, instance 3: hopeless, makespan 8697, lower bound 8667
agvshop gen --n 170 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 3: hopeless, makespan 8697, lower bound 8667
agvshop gen --n 170 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 3: hopeless, makespan 8727, lower bound 8667
agvshop gen --n 170 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 3: hopeless, makespan 8757, lower bound 8667
agvshop gen --n 170 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 170, cells = 3, tv = 15, instance 4: hopeless, makespan 8742, lower bound 8712
agvshop gen --n 170 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 4: hopeless, makespan 8742, lower bound 8712
agvshop gen --n 170 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 4: hopeless, makespan 8742, lower bound 8712
agvshop gen --n 170 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 4: hopeless, makespan 8847, lower bound 8712
agvshop gen --n 170 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 4: hopeless, makespan 8742, lower bound 8712
agvshop gen --n 170 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 4: hopeless, makespan 8802, lower bound 8712
agvshop gen --n 170 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 170, cells = 3, tv = 15, instance 5: hopeless, makespan 8592, lower bound 8577
agvshop gen --n 170 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 5: hopeless, makespan 8622, lower bound 8577
agvshop gen --n 170 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 6: hopeless, makespan 8532, lower bound 8502
agvshop gen --n 170 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 6: hopeless, makespan 8517, lower bound 8502
agvshop gen --n 170 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 6: hopeless, makespan 8577, lower bound 8502
agvshop gen --n 170 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 6: hopeless, makespan 8517, lower bound 8502
agvshop gen --n 170 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 170, cells = 3, tv = 15, instance 7: hopeless, makespan 8337, lower bound 8322
agvshop gen --n 170 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 7: hopeless, makespan 8337, lower bound 8322
agvshop gen --n 170 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 7: hopeless, makespan 8337, lower bound 8322
agvshop gen --n 170 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 7: hopeless, makespan 8412, lower bound 8322
agvshop gen --n 170 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 7: hopeless, makespan 8472, lower bound 8322
agvshop gen --n 170 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 7: hopeless, makespan 8442, lower bound 8322
agvshop gen --n 170 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 8: hopeless, makespan 8772, lower bound 8757
agvshop gen --n 170 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 8: hopeless, makespan 8772, lower bound 8757
agvshop gen --n 170 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 8: hopeless, makespan 8817, lower bound 8757
agvshop gen --n 170 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 8: hopeless, makespan 8802, lower bound 8757
agvshop gen --n 170 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 8: hopeless, makespan 8832, lower bound 8757
agvshop gen --n 170 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 170, cells = 3, tv = 15, instance 9: hopeless, makespan 8277, lower bound 8262
agvshop gen --n 170 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 9: hopeless, makespan 8277, lower bound 8262
agvshop gen --n 170 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 9: hopeless, makespan 8277, lower bound 8262
agvshop gen --n 170 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 9: hopeless, makespan 8352, lower bound 8262
agvshop gen --n 170 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 9: hopeless, makespan 8352, lower bound 8262
agvshop gen --n 170 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 9: hopeless, makespan 8337, lower bound 8262
agvshop gen --n 170 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 10: hopeless, makespan 8952, lower bound 8937
agvshop gen --n 170 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 10: hopeless, makespan 8952, lower bound 8937
agvshop gen --n 170 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 10: hopeless, makespan 8967, lower bound 8937
agvshop gen --n 170 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 10: hopeless, makespan 9072, lower bound 8937
agvshop gen --n 170 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 11: hopeless, makespan 8997, lower bound 8922
agvshop gen --n 170 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 11: hopeless, makespan 8982, lower bound 8922
agvshop gen --n 170 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 12: hopeless, makespan 9192, lower bound 9102
agvshop gen --n 170 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 12: hopeless, makespan 9117, lower bound 9102
agvshop gen --n 170 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 12: timeout, makespan 9162, lower bound 9102
agvshop gen --n 170 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 170, cells = 3, tv = 15, instance 13: hopeless, makespan 9147, lower bound 9132
agvshop gen --n 170 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 13: hopeless, makespan 9147, lower bound 9132
agvshop gen --n 170 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 13: hopeless, makespan 9147, lower bound 9132
agvshop gen --n 170 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 13: hopeless, makespan 9147, lower bound 9132
agvshop gen --n 170 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 13: hopeless, makespan 9162, lower bound 9132
agvshop gen --n 170 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 13: hopeless, makespan 9267, lower bound 9132
agvshop gen --n 170 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 15: hopeless, makespan 9192, lower bound 9177
agvshop gen --n 170 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 15: hopeless, makespan 9207, lower bound 9177
agvshop gen --n 170 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 16: hopeless, makespan 8892, lower bound 8877
agvshop gen --n 170 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 16: hopeless, makespan 8982, lower bound 8877
agvshop gen --n 170 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 17: hopeless, makespan 8862, lower bound 8832
agvshop gen --n 170 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 17: hopeless, makespan 8922, lower bound 8832
agvshop gen --n 170 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 18: hopeless, makespan 8787, lower bound 8742
agvshop gen --n 170 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 18: hopeless, makespan 8802, lower bound 8742
agvshop gen --n 170 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 18: hopeless, makespan 8802, lower bound 8742
agvshop gen --n 170 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 19: hopeless, makespan 8757, lower bound 8742
agvshop gen --n 170 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 19: hopeless, makespan 8877, lower bound 8742
agvshop gen --n 170 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9162, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9162, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9162, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9177, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9162, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 20: hopeless, makespan 9192, lower bound 9147
agvshop gen --n 170 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 170, cells = 3, tv = 15, instance 21: hopeless, makespan 8247, lower bound 8217
agvshop gen --n 170 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 170, cells = 3, tv = 15, instance 21: hopeless, makespan 8247, lower bound 8217
agvshop gen --n 170 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 21: hopeless, makespan 8247, lower bound 8217
agvshop gen --n 170 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 21: hopeless, makespan 8247, lower bound 8217
agvshop gen --n 170 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 21: hopeless, makespan 8247, lower bound 8217
agvshop gen --n 170 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 21: hopeless, makespan 8292, lower bound 8217
agvshop gen --n 170 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 22: timeout, makespan 8877, lower bound 8862
agvshop gen --n 170 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 23: hopeless, makespan 9237, lower bound 9222
agvshop gen --n 170 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 23: hopeless, makespan 9282, lower bound 9222
agvshop gen --n 170 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 24: hopeless, makespan 9132, lower bound 9117
agvshop gen --n 170 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 24: hopeless, makespan 9237, lower bound 9117
agvshop gen --n 170 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 25: hopeless, makespan 8757, lower bound 8727
agvshop gen --n 170 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 25: hopeless, makespan 8772, lower bound 8727
agvshop gen --n 170 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 25: hopeless, makespan 8817, lower bound 8727
agvshop gen --n 170 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 26: hopeless, makespan 9087, lower bound 9072
agvshop gen --n 170 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 26: hopeless, makespan 9087, lower bound 9072
agvshop gen --n 170 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 26: hopeless, makespan 9162, lower bound 9072
agvshop gen --n 170 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 170, cells = 3, tv = 15, instance 27: hopeless, makespan 8442, lower bound 8427
agvshop gen --n 170 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 27: timeout, makespan 8547, lower bound 8427
agvshop gen --n 170 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 27: hopeless, makespan 8487, lower bound 8427
agvshop gen --n 170 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 28: hopeless, makespan 8907, lower bound 8832
agvshop gen --n 170 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 28: hopeless, makespan 8847, lower bound 8832
agvshop gen --n 170 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 170, cells = 3, tv = 15, instance 29: hopeless, makespan 8922, lower bound 8847
agvshop gen --n 170 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 29: hopeless, makespan 8907, lower bound 8847
agvshop gen --n 170 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 170, cells = 3, tv = 15, instance 30: hopeless, makespan 8682, lower bound 8652
agvshop gen --n 170 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 170, cells = 3, tv = 15, instance 30: hopeless, makespan 8757, lower bound 8652
agvshop gen --n 170 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 1: hopeless, makespan 9522, lower bound 9507
agvshop gen --n 180 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 1: hopeless, makespan 9522, lower bound 9507
agvshop gen --n 180 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 1: hopeless, makespan 9582, lower bound 9507
agvshop gen --n 180 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 2: hopeless, makespan 9252, lower bound 9237
agvshop gen --n 180 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 2: hopeless, makespan 9267, lower bound 9237
agvshop gen --n 180 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 180, cells = 3, tv = 15, instance 2: hopeless, makespan 9267, lower bound 9237
agvshop gen --n 180 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 2: hopeless, makespan 9282, lower bound 9237
agvshop gen --n 180 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 2: hopeless, makespan 9327, lower bound 9237
agvshop gen --n 180 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 2: hopeless, makespan 9267, lower bound 9237
agvshop gen --n 180 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 3: hopeless, makespan 9447, lower bound 9417
agvshop gen --n 180 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 3: hopeless, makespan 9447, lower bound 9417
agvshop gen --n 180 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 3: hopeless, makespan 9462, lower bound 9417
agvshop gen --n 180 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 4: hopeless, makespan 9387, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 4: hopeless, makespan 9372, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 180, cells = 3, tv = 15, instance 4: hopeless, makespan 9387, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 4: hopeless, makespan 9387, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 4: hopeless, makespan 9372, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 4: hopeless, makespan 9417, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 5: hopeless, makespan 9462, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 5: hopeless, makespan 9462, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 180, cells = 3, tv = 15, instance 5: hopeless, makespan 9462, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 5: hopeless, makespan 9507, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 5: hopeless, makespan 9492, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 5: hopeless, makespan 9567, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 6: hopeless, makespan 9912, lower bound 9882
agvshop gen --n 180 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 7: hopeless, makespan 9762, lower bound 9747
agvshop gen --n 180 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 7: hopeless, makespan 9777, lower bound 9747
agvshop gen --n 180 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 7: hopeless, makespan 9777, lower bound 9747
agvshop gen --n 180 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 8: hopeless, makespan 9432, lower bound 9417
agvshop gen --n 180 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 8: hopeless, makespan 9432, lower bound 9417
agvshop gen --n 180 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 8: hopeless, makespan 9477, lower bound 9417
agvshop gen --n 180 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 8: hopeless, makespan 9492, lower bound 9417
agvshop gen --n 180 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 9: hopeless, makespan 9207, lower bound 9147
agvshop gen --n 180 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 9: hopeless, makespan 9207, lower bound 9147
agvshop gen --n 180 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 10: hopeless, makespan 9522, lower bound 9507
agvshop gen --n 180 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 10: hopeless, makespan 9522, lower bound 9507
agvshop gen --n 180 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 10: hopeless, makespan 9567, lower bound 9507
agvshop gen --n 180 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 10: hopeless, makespan 9567, lower bound 9507
agvshop gen --n 180 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 11: hopeless, makespan 8997, lower bound 8967
agvshop gen --n 180 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 11: hopeless, makespan 8997, lower bound 8967
agvshop gen --n 180 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 12: hopeless, makespan 9417, lower bound 9402
agvshop gen --n 180 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 180, cells = 3, tv = 15, instance 12: hopeless, makespan 9417, lower bound 9402
agvshop gen --n 180 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 12: hopeless, makespan 9417, lower bound 9402
agvshop gen --n 180 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 12: hopeless, makespan 9522, lower bound 9402
agvshop gen --n 180 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 13: hopeless, makespan 9807, lower bound 9762
agvshop gen --n 180 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 14: hopeless, makespan 9507, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 180, cells = 3, tv = 15, instance 14: hopeless, makespan 9507, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 14: hopeless, makespan 9552, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 14: hopeless, makespan 9567, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 14: hopeless, makespan 9597, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 15: hopeless, makespan 9342, lower bound 9327
agvshop gen --n 180 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 15: hopeless, makespan 9402, lower bound 9327
agvshop gen --n 180 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 16: hopeless, makespan 9207, lower bound 9132
agvshop gen --n 180 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 17: hopeless, makespan 9477, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 17: hopeless, makespan 9477, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 18: hopeless, makespan 9507, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 18: hopeless, makespan 9507, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 180, cells = 3, tv = 15, instance 18: hopeless, makespan 9507, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 18: hopeless, makespan 9582, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 18: hopeless, makespan 9537, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 18: hopeless, makespan 9597, lower bound 9492
agvshop gen --n 180 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 19: hopeless, makespan 8757, lower bound 8742
agvshop gen --n 180 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 19: hopeless, makespan 8757, lower bound 8742
agvshop gen --n 180 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 180, cells = 3, tv = 15, instance 19: hopeless, makespan 8757, lower bound 8742
agvshop gen --n 180 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 19: hopeless, makespan 8757, lower bound 8742
agvshop gen --n 180 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 19: hopeless, makespan 8862, lower bound 8742
agvshop gen --n 180 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 19: hopeless, makespan 8832, lower bound 8742
agvshop gen --n 180 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 20: hopeless, makespan 9807, lower bound 9792
agvshop gen --n 180 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 20: hopeless, makespan 9807, lower bound 9792
agvshop gen --n 180 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 180, cells = 3, tv = 15, instance 20: hopeless, makespan 9807, lower bound 9792
agvshop gen --n 180 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 20: hopeless, makespan 9807, lower bound 9792
agvshop gen --n 180 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 20: hopeless, makespan 9837, lower bound 9792
agvshop gen --n 180 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 20: hopeless, makespan 9927, lower bound 9792
agvshop gen --n 180 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 21: hopeless, makespan 9282, lower bound 9252
agvshop gen --n 180 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 21: hopeless, makespan 9312, lower bound 9252
agvshop gen --n 180 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 21: hopeless, makespan 9282, lower bound 9252
agvshop gen --n 180 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 22: hopeless, makespan 9552, lower bound 9522
agvshop gen --n 180 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 22: hopeless, makespan 9552, lower bound 9522
agvshop gen --n 180 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 22: hopeless, makespan 9552, lower bound 9522
agvshop gen --n 180 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 22: hopeless, makespan 9567, lower bound 9522
agvshop gen --n 180 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 23: hopeless, makespan 9567, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 23: hopeless, makespan 9462, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 23: hopeless, makespan 9477, lower bound 9447
agvshop gen --n 180 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 24: hopeless, makespan 9597, lower bound 9507
agvshop gen --n 180 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 25: hopeless, makespan 9657, lower bound 9627
agvshop gen --n 180 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 25: hopeless, makespan 9657, lower bound 9627
agvshop gen --n 180 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 26: hopeless, makespan 9657, lower bound 9642
agvshop gen --n 180 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 26: hopeless, makespan 9657, lower bound 9642
agvshop gen --n 180 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 26: hopeless, makespan 9702, lower bound 9642
agvshop gen --n 180 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 26: hopeless, makespan 9717, lower bound 9642
agvshop gen --n 180 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1-johnson, uniform, n = 180, cells = 3, tv = 15, instance 27: hopeless, makespan 9372, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 27: hopeless, makespan 9417, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 27: hopeless, makespan 9432, lower bound 9357
agvshop gen --n 180 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 180, cells = 3, tv = 15, instance 28: hopeless, makespan 9447, lower bound 9432
agvshop gen --n 180 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 180, cells = 3, tv = 15, instance 28: hopeless, makespan 9447, lower bound 9432
agvshop gen --n 180 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 180, cells = 3, tv = 15, instance 28: hopeless, makespan 9447, lower bound 9432
agvshop gen --n 180 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 28: hopeless, makespan 9447, lower bound 9432
agvshop gen --n 180 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 28: hopeless, makespan 9447, lower bound 9432
agvshop gen --n 180 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 28: hopeless, makespan 9552, lower bound 9432
agvshop gen --n 180 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 180, cells = 3, tv = 15, instance 29: hopeless, makespan 9192, lower bound 9162
agvshop gen --n 180 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 180, cells = 3, tv = 15, instance 29: hopeless, makespan 9222, lower bound 9162
agvshop gen --n 180 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 180, cells = 3, tv = 15, instance 30: hopeless, makespan 9747, lower bound 9702
agvshop gen --n 180 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 1: timeout, makespan 10362, lower bound 10347
agvshop gen --n 190 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 2: hopeless, makespan 10422, lower bound 10377
agvshop gen --n 190 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 2: hopeless, makespan 10422, lower bound 10377
agvshop gen --n 190 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 3: hopeless, makespan 9957, lower bound 9882
agvshop gen --n 190 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 3: hopeless, makespan 9942, lower bound 9882
agvshop gen --n 190 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 4: hopeless, makespan 10227, lower bound 10167
agvshop gen --n 190 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 4: hopeless, makespan 10227, lower bound 10167
agvshop gen --n 190 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10077, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10077, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10077, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10137, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10092, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 5: hopeless, makespan 10107, lower bound 10062
agvshop gen --n 190 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 6: hopeless, makespan 9732, lower bound 9717
agvshop gen --n 190 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 6: hopeless, makespan 9732, lower bound 9717
agvshop gen --n 190 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 6: hopeless, makespan 9807, lower bound 9717
agvshop gen --n 190 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 6: hopeless, makespan 9762, lower bound 9717
agvshop gen --n 190 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 7: hopeless, makespan 9942, lower bound 9792
agvshop gen --n 190 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 7: hopeless, makespan 9807, lower bound 9792
agvshop gen --n 190 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 8: hopeless, makespan 10332, lower bound 10257
agvshop gen --n 190 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 8: hopeless, makespan 10287, lower bound 10257
agvshop gen --n 190 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 9: hopeless, makespan 9747, lower bound 9732
agvshop gen --n 190 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 9: hopeless, makespan 9747, lower bound 9732
agvshop gen --n 190 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 190, cells = 3, tv = 15, instance 9: hopeless, makespan 9747, lower bound 9732
agvshop gen --n 190 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 9: hopeless, makespan 9792, lower bound 9732
agvshop gen --n 190 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 9: hopeless, makespan 9807, lower bound 9732
agvshop gen --n 190 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 9: hopeless, makespan 9852, lower bound 9732
agvshop gen --n 190 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 10: hopeless, makespan 9882, lower bound 9867
agvshop gen --n 190 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 10: hopeless, makespan 9897, lower bound 9867
agvshop gen --n 190 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 10: hopeless, makespan 10017, lower bound 9867
agvshop gen --n 190 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 11: hopeless, makespan 9702, lower bound 9642
agvshop gen --n 190 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 12: hopeless, makespan 9807, lower bound 9792
agvshop gen --n 190 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 12: hopeless, makespan 9867, lower bound 9792
agvshop gen --n 190 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 12: hopeless, makespan 9882, lower bound 9792
agvshop gen --n 190 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9417, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9417, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9417, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9447, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9447, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 13: hopeless, makespan 9612, lower bound 9402
agvshop gen --n 190 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 14: hopeless, makespan 9207, lower bound 9177
agvshop gen --n 190 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 14: hopeless, makespan 9207, lower bound 9177
agvshop gen --n 190 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 190, cells = 3, tv = 15, instance 14: hopeless, makespan 9207, lower bound 9177
agvshop gen --n 190 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 14: hopeless, makespan 9267, lower bound 9177
agvshop gen --n 190 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 14: hopeless, makespan 9237, lower bound 9177
agvshop gen --n 190 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 14: hopeless, makespan 9312, lower bound 9177
agvshop gen --n 190 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 15: hopeless, makespan 9837, lower bound 9792
agvshop gen --n 190 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 15: hopeless, makespan 9822, lower bound 9792
agvshop gen --n 190 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 16: hopeless, makespan 10137, lower bound 10092
agvshop gen --n 190 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 16: hopeless, makespan 10152, lower bound 10092
agvshop gen --n 190 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 17: hopeless, makespan 9567, lower bound 9552
agvshop gen --n 190 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 17: hopeless, makespan 9567, lower bound 9552
agvshop gen --n 190 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 190, cells = 3, tv = 15, instance 17: hopeless, makespan 9567, lower bound 9552
agvshop gen --n 190 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 17: hopeless, makespan 9567, lower bound 9552
agvshop gen --n 190 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 17: hopeless, makespan 9612, lower bound 9552
agvshop gen --n 190 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 17: hopeless, makespan 9612, lower bound 9552
agvshop gen --n 190 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 18: hopeless, makespan 10062, lower bound 10047
agvshop gen --n 190 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 18: hopeless, makespan 10062, lower bound 10047
agvshop gen --n 190 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 190, cells = 3, tv = 15, instance 18: hopeless, makespan 10062, lower bound 10047
agvshop gen --n 190 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 18: hopeless, makespan 10062, lower bound 10047
agvshop gen --n 190 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 18: hopeless, makespan 10122, lower bound 10047
agvshop gen --n 190 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 18: hopeless, makespan 10137, lower bound 10047
agvshop gen --n 190 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 19: hopeless, makespan 9507, lower bound 9477
agvshop gen --n 190 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 19: hopeless, makespan 9522, lower bound 9477
agvshop gen --n 190 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 19: hopeless, makespan 9507, lower bound 9477
agvshop gen --n 190 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 19: hopeless, makespan 9537, lower bound 9477
agvshop gen --n 190 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 20: hopeless, makespan 10047, lower bound 10017
agvshop gen --n 190 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 20: hopeless, makespan 10032, lower bound 10017
agvshop gen --n 190 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 21: hopeless, makespan 9927, lower bound 9897
agvshop gen --n 190 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 21: hopeless, makespan 9927, lower bound 9897
agvshop gen --n 190 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 21: hopeless, makespan 10002, lower bound 9897
agvshop gen --n 190 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 21: hopeless, makespan 10002, lower bound 9897
agvshop gen --n 190 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 22: hopeless, makespan 9912, lower bound 9762
agvshop gen --n 190 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 22: timeout, makespan 9792, lower bound 9762
agvshop gen --n 190 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 22: hopeless, makespan 9837, lower bound 9762
agvshop gen --n 190 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 23: hopeless, makespan 9597, lower bound 9567
agvshop gen --n 190 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 23: hopeless, makespan 9702, lower bound 9567
agvshop gen --n 190 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 23: hopeless, makespan 9612, lower bound 9567
agvshop gen --n 190 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 24: hopeless, makespan 9972, lower bound 9957
agvshop gen --n 190 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 24: hopeless, makespan 9972, lower bound 9957
agvshop gen --n 190 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 190, cells = 3, tv = 15, instance 24: timeout, makespan 9972, lower bound 9957
agvshop gen --n 190 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 24: hopeless, makespan 10002, lower bound 9957
agvshop gen --n 190 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 24: hopeless, makespan 9972, lower bound 9957
agvshop gen --n 190 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 24: timeout, makespan 10002, lower bound 9957
agvshop gen --n 190 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 25: hopeless, makespan 9942, lower bound 9927
agvshop gen --n 190 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 25: hopeless, makespan 10122, lower bound 9927
agvshop gen --n 190 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 25: hopeless, makespan 9957, lower bound 9927
agvshop gen --n 190 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 26: hopeless, makespan 10017, lower bound 10002
agvshop gen --n 190 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 26: hopeless, makespan 10017, lower bound 10002
agvshop gen --n 190 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 190, cells = 3, tv = 15, instance 26: hopeless, makespan 10017, lower bound 10002
agvshop gen --n 190 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 26: hopeless, makespan 10017, lower bound 10002
agvshop gen --n 190 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 26: hopeless, makespan 10017, lower bound 10002
agvshop gen --n 190 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 26: hopeless, makespan 10152, lower bound 10002
agvshop gen --n 190 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 190, cells = 3, tv = 15, instance 27: hopeless, makespan 9807, lower bound 9777
agvshop gen --n 190 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 28: hopeless, makespan 9942, lower bound 9897
agvshop gen --n 190 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 190, cells = 3, tv = 15, instance 29: hopeless, makespan 9927, lower bound 9912
agvshop gen --n 190 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 190, cells = 3, tv = 15, instance 29: hopeless, makespan 9927, lower bound 9912
agvshop gen --n 190 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 29: hopeless, makespan 10047, lower bound 9912
agvshop gen --n 190 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 29: hopeless, makespan 9972, lower bound 9912
agvshop gen --n 190 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 190, cells = 3, tv = 15, instance 30: hopeless, makespan 9822, lower bound 9807
agvshop gen --n 190 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 190, cells = 3, tv = 15, instance 30: hopeless, makespan 9837, lower bound 9807
agvshop gen --n 190 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A1, uniform, n = 200, cells = 3, tv = 15, instance 1: hopeless, makespan 10272, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 200, cells = 3, tv = 15, instance 1: hopeless, makespan 10272, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 200, cells = 3, tv = 15, instance 1: hopeless, makespan 10272, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 1: hopeless, makespan 10317, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 1: hopeless, makespan 10302, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 1: hopeless, makespan 10377, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 1 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 200, cells = 3, tv = 15, instance 2: hopeless, makespan 10467, lower bound 10452
agvshop gen --n 200 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 2: hopeless, makespan 10497, lower bound 10452
agvshop gen --n 200 --cells 3 --seed 1 --replicate 2 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10377, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10317, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 200, cells = 3, tv = 15, instance 4: hopeless, makespan 10407, lower bound 10392
agvshop gen --n 200 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 200, cells = 3, tv = 15, instance 4: hopeless, makespan 10407, lower bound 10392
agvshop gen --n 200 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 200, cells = 3, tv = 15, instance 4: hopeless, makespan 10407, lower bound 10392
agvshop gen --n 200 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 4: hopeless, makespan 10437, lower bound 10392
agvshop gen --n 200 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 4: hopeless, makespan 10422, lower bound 10392
agvshop gen --n 200 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 4: hopeless, makespan 10407, lower bound 10392
agvshop gen --n 200 --cells 3 --seed 1 --replicate 4 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 5: hopeless, makespan 10782, lower bound 10707
agvshop gen --n 200 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 5: hopeless, makespan 10722, lower bound 10707
agvshop gen --n 200 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 5: hopeless, makespan 10752, lower bound 10707
agvshop gen --n 200 --cells 3 --seed 1 --replicate 5 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 6: hopeless, makespan 10992, lower bound 10917
agvshop gen --n 200 --cells 3 --seed 1 --replicate 6 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 7: hopeless, makespan 10452, lower bound 10377
agvshop gen --n 200 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 7: hopeless, makespan 10392, lower bound 10377
agvshop gen --n 200 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 7: hopeless, makespan 10452, lower bound 10377
agvshop gen --n 200 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 200, cells = 3, tv = 15, instance 8: hopeless, makespan 10542, lower bound 10527
agvshop gen --n 200 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 200, cells = 3, tv = 15, instance 8: hopeless, makespan 10542, lower bound 10527
agvshop gen --n 200 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 8: hopeless, makespan 10617, lower bound 10527
agvshop gen --n 200 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 8: hopeless, makespan 10542, lower bound 10527
agvshop gen --n 200 --cells 3 --seed 1 --replicate 8 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 9: hopeless, makespan 10362, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 9: hopeless, makespan 10317, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 9: hopeless, makespan 10317, lower bound 10257
agvshop gen --n 200 --cells 3 --seed 1 --replicate 9 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 200, cells = 3, tv = 15, instance 10: hopeless, makespan 10197, lower bound 10182
agvshop gen --n 200 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-johnson, uniform, n = 200, cells = 3, tv = 15, instance 10: hopeless, makespan 10197, lower bound 10182
agvshop gen --n 200 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 10: hopeless, makespan 10242, lower bound 10182
agvshop gen --n 200 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 10: timeout, makespan 10272, lower bound 10182
agvshop gen --n 200 --cells 3 --seed 1 --replicate 10 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 11: hopeless, makespan 10887, lower bound 10767
agvshop gen --n 200 --cells 3 --seed 1 --replicate 11 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A1, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10527, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10527, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10527, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10632, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10587, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10647, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 13: hopeless, makespan 10362, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 13: hopeless, makespan 10362, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 13: hopeless, makespan 10437, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 14: hopeless, makespan 10887, lower bound 10857
agvshop gen --n 200 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 200, cells = 3, tv = 15, instance 15: hopeless, makespan 10347, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 200, cells = 3, tv = 15, instance 15: hopeless, makespan 10347, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 200, cells = 3, tv = 15, instance 15: hopeless, makespan 10347, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 15: hopeless, makespan 10347, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 15: hopeless, makespan 10377, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 15: hopeless, makespan 10452, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 15 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 200, cells = 3, tv = 15, instance 16: hopeless, makespan 10047, lower bound 9987
agvshop gen --n 200 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 200, cells = 3, tv = 15, instance 16: hopeless, makespan 10032, lower bound 9987
agvshop gen --n 200 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 200, cells = 3, tv = 15, instance 16: hopeless, makespan 10047, lower bound 9987
agvshop gen --n 200 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 16: hopeless, makespan 10047, lower bound 9987
agvshop gen --n 200 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 16: hopeless, makespan 10032, lower bound 9987
agvshop gen --n 200 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 16: hopeless, makespan 10077, lower bound 9987
agvshop gen --n 200 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 200, cells = 3, tv = 15, instance 17: hopeless, makespan 10857, lower bound 10842
agvshop gen --n 200 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 200, cells = 3, tv = 15, instance 17: hopeless, makespan 10857, lower bound 10842
agvshop gen --n 200 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 17: hopeless, makespan 10857, lower bound 10842
agvshop gen --n 200 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 17: hopeless, makespan 10887, lower bound 10842
agvshop gen --n 200 --cells 3 --seed 1 --replicate 17 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 18: hopeless, makespan 10242, lower bound 10167
agvshop gen --n 200 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 18: hopeless, makespan 10212, lower bound 10167
agvshop gen --n 200 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 18: hopeless, makespan 10332, lower bound 10167
agvshop gen --n 200 --cells 3 --seed 1 --replicate 18 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 19: timeout, makespan 10617, lower bound 10587
agvshop gen --n 200 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 19: hopeless, makespan 10617, lower bound 10587
agvshop gen --n 200 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 19: hopeless, makespan 10662, lower bound 10587
agvshop gen --n 200 --cells 3 --seed 1 --replicate 19 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 20: hopeless, makespan 10617, lower bound 10587
agvshop gen --n 200 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 20: hopeless, makespan 10677, lower bound 10587
agvshop gen --n 200 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 20: hopeless, makespan 10632, lower bound 10587
agvshop gen --n 200 --cells 3 --seed 1 --replicate 20 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 21: hopeless, makespan 10812, lower bound 10737
agvshop gen --n 200 --cells 3 --seed 1 --replicate 21 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 22: hopeless, makespan 10377, lower bound 10287
agvshop gen --n 200 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1-johnson, uniform, n = 200, cells = 3, tv = 15, instance 23: hopeless, makespan 10302, lower bound 10287
agvshop gen --n 200 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 23: hopeless, makespan 10407, lower bound 10287
agvshop gen --n 200 --cells 3 --seed 1 --replicate 23 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 24: hopeless, makespan 10182, lower bound 10137
agvshop gen --n 200 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 24: hopeless, makespan 10152, lower bound 10137
agvshop gen --n 200 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 24: hopeless, makespan 10167, lower bound 10137
agvshop gen --n 200 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 25: hopeless, makespan 10602, lower bound 10542
agvshop gen --n 200 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 25: hopeless, makespan 10587, lower bound 10542
agvshop gen --n 200 --cells 3 --seed 1 --replicate 25 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 26: hopeless, makespan 10647, lower bound 10542
agvshop gen --n 200 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 26: hopeless, makespan 10677, lower bound 10542
agvshop gen --n 200 --cells 3 --seed 1 --replicate 26 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 27: hopeless, makespan 10902, lower bound 10827
agvshop gen --n 200 --cells 3 --seed 1 --replicate 27 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A1, uniform, n = 200, cells = 3, tv = 15, instance 28: hopeless, makespan 10242, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --nodes 500000
# A1-highest, uniform, n = 200, cells = 3, tv = 15, instance 28: hopeless, makespan 10242, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties highest --nodes 500000
# A1-johnson, uniform, n = 200, cells = 3, tv = 15, instance 28: hopeless, makespan 10242, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A1 --ties johnson --nodes 500000
# A3, uniform, n = 200, cells = 3, tv = 15, instance 28: hopeless, makespan 10272, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --nodes 500000
# A3-highest, uniform, n = 200, cells = 3, tv = 15, instance 28: hopeless, makespan 10302, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties highest --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 28: hopeless, makespan 10302, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 28 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
# A3-johnson, uniform, n = 200, cells = 3, tv = 15, instance 29: hopeless, makespan 10272, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 29 --family uniform | agvshop solve - --tv 15 --algorithm A3 --ties johnson --nodes 500000
