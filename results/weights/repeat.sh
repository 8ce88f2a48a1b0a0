# Copy the commands that you need: each may take its run's whole budget.

# 289 unsolved runs, each with the command that repeats it:
# A, uniform, n = 20, cells = 3, tv = 15, instance 7: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 31: hopeless, makespan 1197, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 31 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 31: hopeless, makespan 1197, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 31 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 31: hopeless, makespan 1197, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 31 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 45: hopeless, makespan 1107, lower bound 1092
agvshop gen --n 20 --cells 3 --seed 1 --replicate 45 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 56: hopeless, makespan 1167, lower bound 1152
agvshop gen --n 20 --cells 3 --seed 1 --replicate 56 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 56: hopeless, makespan 1167, lower bound 1152
agvshop gen --n 20 --cells 3 --seed 1 --replicate 56 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 56: hopeless, makespan 1167, lower bound 1152
agvshop gen --n 20 --cells 3 --seed 1 --replicate 56 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 58: hopeless, makespan 1122, lower bound 1107
agvshop gen --n 20 --cells 3 --seed 1 --replicate 58 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 58: hopeless, makespan 1122, lower bound 1107
agvshop gen --n 20 --cells 3 --seed 1 --replicate 58 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 62: hopeless, makespan 1212, lower bound 1167
agvshop gen --n 20 --cells 3 --seed 1 --replicate 62 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 62: hopeless, makespan 1212, lower bound 1167
agvshop gen --n 20 --cells 3 --seed 1 --replicate 62 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 62: hopeless, makespan 1212, lower bound 1167
agvshop gen --n 20 --cells 3 --seed 1 --replicate 62 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 83: hopeless, makespan 1137, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 83 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 83: hopeless, makespan 1137, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 83 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 83: hopeless, makespan 1137, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 83 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 84: hopeless, makespan 1032, lower bound 1017
agvshop gen --n 20 --cells 3 --seed 1 --replicate 84 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 84: hopeless, makespan 1032, lower bound 1017
agvshop gen --n 20 --cells 3 --seed 1 --replicate 84 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 84: hopeless, makespan 1017, lower bound 1017
agvshop gen --n 20 --cells 3 --seed 1 --replicate 84 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 91: hopeless, makespan 1047, lower bound 1032
agvshop gen --n 20 --cells 3 --seed 1 --replicate 91 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 92: hopeless, makespan 1107, lower bound 1092
agvshop gen --n 20 --cells 3 --seed 1 --replicate 92 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 95: hopeless, makespan 1152, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 95 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 95: hopeless, makespan 1152, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 95 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 95: hopeless, makespan 1152, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 95 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 97: hopeless, makespan 1227, lower bound 1212
agvshop gen --n 20 --cells 3 --seed 1 --replicate 97 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 97: hopeless, makespan 1227, lower bound 1212
agvshop gen --n 20 --cells 3 --seed 1 --replicate 97 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 97: hopeless, makespan 1227, lower bound 1212
agvshop gen --n 20 --cells 3 --seed 1 --replicate 97 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 112: hopeless, makespan 1287, lower bound 1272
agvshop gen --n 20 --cells 3 --seed 1 --replicate 112 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 112: hopeless, makespan 1287, lower bound 1272
agvshop gen --n 20 --cells 3 --seed 1 --replicate 112 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 112: hopeless, makespan 1287, lower bound 1272
agvshop gen --n 20 --cells 3 --seed 1 --replicate 112 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 119: hopeless, makespan 1137, lower bound 1122
agvshop gen --n 20 --cells 3 --seed 1 --replicate 119 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 119: hopeless, makespan 1137, lower bound 1122
agvshop gen --n 20 --cells 3 --seed 1 --replicate 119 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 119: hopeless, makespan 1137, lower bound 1122
agvshop gen --n 20 --cells 3 --seed 1 --replicate 119 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 121: hopeless, makespan 1287, lower bound 1287
agvshop gen --n 20 --cells 3 --seed 1 --replicate 121 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 121: hopeless, makespan 1287, lower bound 1287
agvshop gen --n 20 --cells 3 --seed 1 --replicate 121 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 121: hopeless, makespan 1287, lower bound 1287
agvshop gen --n 20 --cells 3 --seed 1 --replicate 121 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 122: hopeless, makespan 1077, lower bound 1032
agvshop gen --n 20 --cells 3 --seed 1 --replicate 122 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 122: hopeless, makespan 1077, lower bound 1032
agvshop gen --n 20 --cells 3 --seed 1 --replicate 122 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 122: hopeless, makespan 1062, lower bound 1032
agvshop gen --n 20 --cells 3 --seed 1 --replicate 122 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 129: hopeless, makespan 1242, lower bound 1227
agvshop gen --n 20 --cells 3 --seed 1 --replicate 129 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 129: hopeless, makespan 1242, lower bound 1227
agvshop gen --n 20 --cells 3 --seed 1 --replicate 129 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 129: hopeless, makespan 1242, lower bound 1227
agvshop gen --n 20 --cells 3 --seed 1 --replicate 129 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 136: hopeless, makespan 1317, lower bound 1287
agvshop gen --n 20 --cells 3 --seed 1 --replicate 136 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 136: hopeless, makespan 1317, lower bound 1287
agvshop gen --n 20 --cells 3 --seed 1 --replicate 136 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 136: hopeless, makespan 1317, lower bound 1287
agvshop gen --n 20 --cells 3 --seed 1 --replicate 136 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 137: hopeless, makespan 1167, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 137 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 137: hopeless, makespan 1167, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 137 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 137: hopeless, makespan 1167, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 137 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 138: hopeless, makespan 942, lower bound 927
agvshop gen --n 20 --cells 3 --seed 1 --replicate 138 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 138: hopeless, makespan 942, lower bound 927
agvshop gen --n 20 --cells 3 --seed 1 --replicate 138 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 138: hopeless, makespan 942, lower bound 927
agvshop gen --n 20 --cells 3 --seed 1 --replicate 138 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 148: hopeless, makespan 1167, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 148 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 148: hopeless, makespan 1167, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 148 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 148: hopeless, makespan 1167, lower bound 1137
agvshop gen --n 20 --cells 3 --seed 1 --replicate 148 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 152: hopeless, makespan 1077, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 152 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 152: hopeless, makespan 1077, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 152 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 152: hopeless, makespan 1077, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 152 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 154: hopeless, makespan 1197, lower bound 1182
agvshop gen --n 20 --cells 3 --seed 1 --replicate 154 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 154: hopeless, makespan 1197, lower bound 1182
agvshop gen --n 20 --cells 3 --seed 1 --replicate 154 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 154: hopeless, makespan 1197, lower bound 1182
agvshop gen --n 20 --cells 3 --seed 1 --replicate 154 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 157: hopeless, makespan 1332, lower bound 1302
agvshop gen --n 20 --cells 3 --seed 1 --replicate 157 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 157: hopeless, makespan 1332, lower bound 1302
agvshop gen --n 20 --cells 3 --seed 1 --replicate 157 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 157: hopeless, makespan 1317, lower bound 1302
agvshop gen --n 20 --cells 3 --seed 1 --replicate 157 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 165: hopeless, makespan 1032, lower bound 1017
agvshop gen --n 20 --cells 3 --seed 1 --replicate 165 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 165: hopeless, makespan 1032, lower bound 1017
agvshop gen --n 20 --cells 3 --seed 1 --replicate 165 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 169: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 169 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 169: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 169 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 20, cells = 3, tv = 15, instance 169: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 169 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 20, cells = 3, tv = 15, instance 192: hopeless, makespan 1107, lower bound 1092
agvshop gen --n 20 --cells 3 --seed 1 --replicate 192 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 20, cells = 3, tv = 15, instance 192: hopeless, makespan 1107, lower bound 1092
agvshop gen --n 20 --cells 3 --seed 1 --replicate 192 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2817, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 32: hopeless, makespan 2787, lower bound 2772
agvshop gen --n 50 --cells 3 --seed 1 --replicate 32 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 32: hopeless, makespan 2787, lower bound 2772
agvshop gen --n 50 --cells 3 --seed 1 --replicate 32 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 32: hopeless, makespan 2787, lower bound 2772
agvshop gen --n 50 --cells 3 --seed 1 --replicate 32 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 41: hopeless, makespan 2727, lower bound 2712
agvshop gen --n 50 --cells 3 --seed 1 --replicate 41 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 41: hopeless, makespan 2727, lower bound 2712
agvshop gen --n 50 --cells 3 --seed 1 --replicate 41 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 41: hopeless, makespan 2757, lower bound 2712
agvshop gen --n 50 --cells 3 --seed 1 --replicate 41 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 44: hopeless, makespan 2652, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 44 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 44: hopeless, makespan 2652, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 44 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 44: hopeless, makespan 2652, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 44 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 54: hopeless, makespan 2697, lower bound 2682
agvshop gen --n 50 --cells 3 --seed 1 --replicate 54 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 54: hopeless, makespan 2697, lower bound 2682
agvshop gen --n 50 --cells 3 --seed 1 --replicate 54 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 55: hopeless, makespan 2802, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 55 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 55: hopeless, makespan 2802, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 55 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 55: hopeless, makespan 2772, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 55 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 61: hopeless, makespan 2547, lower bound 2532
agvshop gen --n 50 --cells 3 --seed 1 --replicate 61 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 72: hopeless, makespan 2397, lower bound 2367
agvshop gen --n 50 --cells 3 --seed 1 --replicate 72 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 72: hopeless, makespan 2382, lower bound 2367
agvshop gen --n 50 --cells 3 --seed 1 --replicate 72 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 72: hopeless, makespan 2382, lower bound 2367
agvshop gen --n 50 --cells 3 --seed 1 --replicate 72 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 73: hopeless, makespan 2772, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 73 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 73: hopeless, makespan 2772, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 73 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 73: hopeless, makespan 2772, lower bound 2757
agvshop gen --n 50 --cells 3 --seed 1 --replicate 73 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 78: hopeless, makespan 2802, lower bound 2772
agvshop gen --n 50 --cells 3 --seed 1 --replicate 78 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 78: hopeless, makespan 2787, lower bound 2772
agvshop gen --n 50 --cells 3 --seed 1 --replicate 78 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 78: hopeless, makespan 2787, lower bound 2772
agvshop gen --n 50 --cells 3 --seed 1 --replicate 78 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 90: hopeless, makespan 2577, lower bound 2562
agvshop gen --n 50 --cells 3 --seed 1 --replicate 90 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 90: hopeless, makespan 2577, lower bound 2562
agvshop gen --n 50 --cells 3 --seed 1 --replicate 90 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 90: hopeless, makespan 2577, lower bound 2562
agvshop gen --n 50 --cells 3 --seed 1 --replicate 90 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 94: hopeless, makespan 2457, lower bound 2442
agvshop gen --n 50 --cells 3 --seed 1 --replicate 94 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 94: hopeless, makespan 2457, lower bound 2442
agvshop gen --n 50 --cells 3 --seed 1 --replicate 94 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 94: hopeless, makespan 2457, lower bound 2442
agvshop gen --n 50 --cells 3 --seed 1 --replicate 94 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 102: hopeless, makespan 2682, lower bound 2667
agvshop gen --n 50 --cells 3 --seed 1 --replicate 102 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 102: hopeless, makespan 2682, lower bound 2667
agvshop gen --n 50 --cells 3 --seed 1 --replicate 102 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 104: hopeless, makespan 2607, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 104 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 104: hopeless, makespan 2607, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 104 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 104: hopeless, makespan 2607, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 104 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 105: hopeless, makespan 2547, lower bound 2517
agvshop gen --n 50 --cells 3 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 105: hopeless, makespan 2547, lower bound 2517
agvshop gen --n 50 --cells 3 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 105: hopeless, makespan 2547, lower bound 2517
agvshop gen --n 50 --cells 3 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 121: hopeless, makespan 2592, lower bound 2577
agvshop gen --n 50 --cells 3 --seed 1 --replicate 121 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 121: hopeless, makespan 2592, lower bound 2577
agvshop gen --n 50 --cells 3 --seed 1 --replicate 121 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 121: hopeless, makespan 2592, lower bound 2577
agvshop gen --n 50 --cells 3 --seed 1 --replicate 121 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 135: hopeless, makespan 2667, lower bound 2652
agvshop gen --n 50 --cells 3 --seed 1 --replicate 135 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 135: hopeless, makespan 2667, lower bound 2652
agvshop gen --n 50 --cells 3 --seed 1 --replicate 135 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 135: hopeless, makespan 2667, lower bound 2652
agvshop gen --n 50 --cells 3 --seed 1 --replicate 135 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 141: hopeless, makespan 2607, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 141 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 141: hopeless, makespan 2607, lower bound 2592
agvshop gen --n 50 --cells 3 --seed 1 --replicate 141 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 142: hopeless, makespan 2667, lower bound 2652
agvshop gen --n 50 --cells 3 --seed 1 --replicate 142 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 142: hopeless, makespan 2682, lower bound 2652
agvshop gen --n 50 --cells 3 --seed 1 --replicate 142 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 145: hopeless, makespan 2547, lower bound 2532
agvshop gen --n 50 --cells 3 --seed 1 --replicate 145 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 145: hopeless, makespan 2547, lower bound 2532
agvshop gen --n 50 --cells 3 --seed 1 --replicate 145 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 145: hopeless, makespan 2547, lower bound 2532
agvshop gen --n 50 --cells 3 --seed 1 --replicate 145 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 176: hopeless, makespan 2682, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 176 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 176: hopeless, makespan 2682, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 176 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 176: hopeless, makespan 2682, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 176 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 181: hopeless, makespan 2652, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 181 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 181: hopeless, makespan 2652, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 181 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 188: hopeless, makespan 2652, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 188 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 188: hopeless, makespan 2652, lower bound 2637
agvshop gen --n 50 --cells 3 --seed 1 --replicate 188 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 196: hopeless, makespan 2727, lower bound 2712
agvshop gen --n 50 --cells 3 --seed 1 --replicate 196 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 196: hopeless, makespan 2727, lower bound 2712
agvshop gen --n 50 --cells 3 --seed 1 --replicate 196 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 196: hopeless, makespan 2727, lower bound 2712
agvshop gen --n 50 --cells 3 --seed 1 --replicate 196 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 50, cells = 3, tv = 15, instance 198: hopeless, makespan 2817, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 198 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 50, cells = 3, tv = 15, instance 198: hopeless, makespan 2817, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 198 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 50, cells = 3, tv = 15, instance 198: hopeless, makespan 2817, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 198 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 47: hopeless, makespan 5292, lower bound 5277
agvshop gen --n 100 --cells 3 --seed 1 --replicate 47 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 47: hopeless, makespan 5292, lower bound 5277
agvshop gen --n 100 --cells 3 --seed 1 --replicate 47 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 48: hopeless, makespan 5217, lower bound 5202
agvshop gen --n 100 --cells 3 --seed 1 --replicate 48 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 82: hopeless, makespan 5007, lower bound 4977
agvshop gen --n 100 --cells 3 --seed 1 --replicate 82 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 82: hopeless, makespan 5007, lower bound 4977
agvshop gen --n 100 --cells 3 --seed 1 --replicate 82 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 91: hopeless, makespan 5187, lower bound 5172
agvshop gen --n 100 --cells 3 --seed 1 --replicate 91 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 98: hopeless, makespan 5562, lower bound 5547
agvshop gen --n 100 --cells 3 --seed 1 --replicate 98 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 98: hopeless, makespan 5562, lower bound 5547
agvshop gen --n 100 --cells 3 --seed 1 --replicate 98 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 98: hopeless, makespan 5562, lower bound 5547
agvshop gen --n 100 --cells 3 --seed 1 --replicate 98 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 106: hopeless, makespan 5037, lower bound 5022
agvshop gen --n 100 --cells 3 --seed 1 --replicate 106 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 109: hopeless, makespan 5097, lower bound 5082
agvshop gen --n 100 --cells 3 --seed 1 --replicate 109 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 109: hopeless, makespan 5097, lower bound 5082
agvshop gen --n 100 --cells 3 --seed 1 --replicate 109 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 109: hopeless, makespan 5097, lower bound 5082
agvshop gen --n 100 --cells 3 --seed 1 --replicate 109 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 112: hopeless, makespan 5367, lower bound 5352
agvshop gen --n 100 --cells 3 --seed 1 --replicate 112 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 112: hopeless, makespan 5367, lower bound 5352
agvshop gen --n 100 --cells 3 --seed 1 --replicate 112 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 112: hopeless, makespan 5367, lower bound 5352
agvshop gen --n 100 --cells 3 --seed 1 --replicate 112 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 132: hopeless, makespan 5412, lower bound 5397
agvshop gen --n 100 --cells 3 --seed 1 --replicate 132 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 132: hopeless, makespan 5412, lower bound 5397
agvshop gen --n 100 --cells 3 --seed 1 --replicate 132 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 132: hopeless, makespan 5427, lower bound 5397
agvshop gen --n 100 --cells 3 --seed 1 --replicate 132 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 133: hopeless, makespan 5052, lower bound 5037
agvshop gen --n 100 --cells 3 --seed 1 --replicate 133 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 133: hopeless, makespan 5052, lower bound 5037
agvshop gen --n 100 --cells 3 --seed 1 --replicate 133 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 133: hopeless, makespan 5052, lower bound 5037
agvshop gen --n 100 --cells 3 --seed 1 --replicate 133 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 139: hopeless, makespan 5082, lower bound 5067
agvshop gen --n 100 --cells 3 --seed 1 --replicate 139 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 139: hopeless, makespan 5082, lower bound 5067
agvshop gen --n 100 --cells 3 --seed 1 --replicate 139 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 139: hopeless, makespan 5082, lower bound 5067
agvshop gen --n 100 --cells 3 --seed 1 --replicate 139 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 147: hopeless, makespan 5127, lower bound 5112
agvshop gen --n 100 --cells 3 --seed 1 --replicate 147 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 147: hopeless, makespan 5127, lower bound 5112
agvshop gen --n 100 --cells 3 --seed 1 --replicate 147 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 147: hopeless, makespan 5127, lower bound 5112
agvshop gen --n 100 --cells 3 --seed 1 --replicate 147 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 149: hopeless, makespan 5157, lower bound 5142
agvshop gen --n 100 --cells 3 --seed 1 --replicate 149 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 149: hopeless, makespan 5157, lower bound 5142
agvshop gen --n 100 --cells 3 --seed 1 --replicate 149 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 149: hopeless, makespan 5157, lower bound 5142
agvshop gen --n 100 --cells 3 --seed 1 --replicate 149 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 156: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 156 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 156: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 156 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 156: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 156 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 158: hopeless, makespan 5142, lower bound 5127
agvshop gen --n 100 --cells 3 --seed 1 --replicate 158 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 158: hopeless, makespan 5142, lower bound 5127
agvshop gen --n 100 --cells 3 --seed 1 --replicate 158 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 158: hopeless, makespan 5142, lower bound 5127
agvshop gen --n 100 --cells 3 --seed 1 --replicate 158 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 172: hopeless, makespan 5007, lower bound 4992
agvshop gen --n 100 --cells 3 --seed 1 --replicate 172 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 172: hopeless, makespan 5007, lower bound 4992
agvshop gen --n 100 --cells 3 --seed 1 --replicate 172 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 197: timeout, makespan 5247, lower bound 5217
agvshop gen --n 100 --cells 3 --seed 1 --replicate 197 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 197: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 100 --cells 3 --seed 1 --replicate 197 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 197: hopeless, makespan 5232, lower bound 5217
agvshop gen --n 100 --cells 3 --seed 1 --replicate 197 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 198: hopeless, makespan 5382, lower bound 5352
agvshop gen --n 100 --cells 3 --seed 1 --replicate 198 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 198: hopeless, makespan 5382, lower bound 5352
agvshop gen --n 100 --cells 3 --seed 1 --replicate 198 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 198: hopeless, makespan 5382, lower bound 5352
agvshop gen --n 100 --cells 3 --seed 1 --replicate 198 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 100, cells = 3, tv = 15, instance 200: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 200 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 100, cells = 3, tv = 15, instance 200: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 200 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 100, cells = 3, tv = 15, instance 200: hopeless, makespan 5172, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 200 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7602, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7602, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 30: hopeless, makespan 7602, lower bound 7572
agvshop gen --n 150 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 58: hopeless, makespan 7857, lower bound 7842
agvshop gen --n 150 --cells 3 --seed 1 --replicate 58 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 58: hopeless, makespan 7857, lower bound 7842
agvshop gen --n 150 --cells 3 --seed 1 --replicate 58 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 58: hopeless, makespan 7857, lower bound 7842
agvshop gen --n 150 --cells 3 --seed 1 --replicate 58 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 66: hopeless, makespan 7542, lower bound 7512
agvshop gen --n 150 --cells 3 --seed 1 --replicate 66 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 66: hopeless, makespan 7542, lower bound 7512
agvshop gen --n 150 --cells 3 --seed 1 --replicate 66 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 66: hopeless, makespan 7527, lower bound 7512
agvshop gen --n 150 --cells 3 --seed 1 --replicate 66 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 72: hopeless, makespan 7797, lower bound 7767
agvshop gen --n 150 --cells 3 --seed 1 --replicate 72 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 72: hopeless, makespan 7782, lower bound 7767
agvshop gen --n 150 --cells 3 --seed 1 --replicate 72 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 88: hopeless, makespan 7782, lower bound 7752
agvshop gen --n 150 --cells 3 --seed 1 --replicate 88 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 88: hopeless, makespan 7767, lower bound 7752
agvshop gen --n 150 --cells 3 --seed 1 --replicate 88 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 88: hopeless, makespan 7767, lower bound 7752
agvshop gen --n 150 --cells 3 --seed 1 --replicate 88 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 92: hopeless, makespan 8277, lower bound 8262
agvshop gen --n 150 --cells 3 --seed 1 --replicate 92 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 92: hopeless, makespan 8277, lower bound 8262
agvshop gen --n 150 --cells 3 --seed 1 --replicate 92 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 92: hopeless, makespan 8277, lower bound 8262
agvshop gen --n 150 --cells 3 --seed 1 --replicate 92 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 112: hopeless, makespan 7647, lower bound 7632
agvshop gen --n 150 --cells 3 --seed 1 --replicate 112 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 122: hopeless, makespan 7752, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 122 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 122: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 122 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 137: hopeless, makespan 7662, lower bound 7647
agvshop gen --n 150 --cells 3 --seed 1 --replicate 137 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 140: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 140 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 140: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 140 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 141: hopeless, makespan 8142, lower bound 8127
agvshop gen --n 150 --cells 3 --seed 1 --replicate 141 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 141: hopeless, makespan 8142, lower bound 8127
agvshop gen --n 150 --cells 3 --seed 1 --replicate 141 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 141: hopeless, makespan 8142, lower bound 8127
agvshop gen --n 150 --cells 3 --seed 1 --replicate 141 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 157: hopeless, makespan 7887, lower bound 7872
agvshop gen --n 150 --cells 3 --seed 1 --replicate 157 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 157: hopeless, makespan 7887, lower bound 7872
agvshop gen --n 150 --cells 3 --seed 1 --replicate 157 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 157: hopeless, makespan 7887, lower bound 7872
agvshop gen --n 150 --cells 3 --seed 1 --replicate 157 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 169: hopeless, makespan 7632, lower bound 7617
agvshop gen --n 150 --cells 3 --seed 1 --replicate 169 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 170: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 170 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 170: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 170 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 170: hopeless, makespan 7737, lower bound 7722
agvshop gen --n 150 --cells 3 --seed 1 --replicate 170 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 188: hopeless, makespan 7887, lower bound 7872
agvshop gen --n 150 --cells 3 --seed 1 --replicate 188 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 193: hopeless, makespan 7677, lower bound 7647
agvshop gen --n 150 --cells 3 --seed 1 --replicate 193 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 193: hopeless, makespan 7662, lower bound 7647
agvshop gen --n 150 --cells 3 --seed 1 --replicate 193 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 197: hopeless, makespan 7782, lower bound 7767
agvshop gen --n 150 --cells 3 --seed 1 --replicate 197 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 197: hopeless, makespan 7782, lower bound 7767
agvshop gen --n 150 --cells 3 --seed 1 --replicate 197 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 198: hopeless, makespan 7722, lower bound 7707
agvshop gen --n 150 --cells 3 --seed 1 --replicate 198 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 150, cells = 3, tv = 15, instance 199: hopeless, makespan 7512, lower bound 7497
agvshop gen --n 150 --cells 3 --seed 1 --replicate 199 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 150, cells = 3, tv = 15, instance 199: hopeless, makespan 7512, lower bound 7497
agvshop gen --n 150 --cells 3 --seed 1 --replicate 199 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 150, cells = 3, tv = 15, instance 199: hopeless, makespan 7512, lower bound 7497
agvshop gen --n 150 --cells 3 --seed 1 --replicate 199 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10527, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10527, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10527, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 32: hopeless, makespan 9987, lower bound 9972
agvshop gen --n 200 --cells 3 --seed 1 --replicate 32 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 32: hopeless, makespan 9987, lower bound 9972
agvshop gen --n 200 --cells 3 --seed 1 --replicate 32 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 32: hopeless, makespan 9987, lower bound 9972
agvshop gen --n 200 --cells 3 --seed 1 --replicate 32 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 46: hopeless, makespan 10062, lower bound 10047
agvshop gen --n 200 --cells 3 --seed 1 --replicate 46 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 46: hopeless, makespan 10062, lower bound 10047
agvshop gen --n 200 --cells 3 --seed 1 --replicate 46 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 46: hopeless, makespan 10062, lower bound 10047
agvshop gen --n 200 --cells 3 --seed 1 --replicate 46 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 79: hopeless, makespan 10977, lower bound 10962
agvshop gen --n 200 --cells 3 --seed 1 --replicate 79 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 79: hopeless, makespan 10977, lower bound 10962
agvshop gen --n 200 --cells 3 --seed 1 --replicate 79 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 79: hopeless, makespan 10977, lower bound 10962
agvshop gen --n 200 --cells 3 --seed 1 --replicate 79 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 83: hopeless, makespan 10362, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 83 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 83: hopeless, makespan 10347, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 83 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 83: hopeless, makespan 10347, lower bound 10332
agvshop gen --n 200 --cells 3 --seed 1 --replicate 83 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 88: hopeless, makespan 9882, lower bound 9867
agvshop gen --n 200 --cells 3 --seed 1 --replicate 88 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 88: hopeless, makespan 9882, lower bound 9867
agvshop gen --n 200 --cells 3 --seed 1 --replicate 88 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 88: hopeless, makespan 9882, lower bound 9867
agvshop gen --n 200 --cells 3 --seed 1 --replicate 88 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 119: hopeless, makespan 10122, lower bound 10107
agvshop gen --n 200 --cells 3 --seed 1 --replicate 119 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 119: hopeless, makespan 10122, lower bound 10107
agvshop gen --n 200 --cells 3 --seed 1 --replicate 119 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 119: hopeless, makespan 10122, lower bound 10107
agvshop gen --n 200 --cells 3 --seed 1 --replicate 119 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 126: hopeless, makespan 10092, lower bound 10077
agvshop gen --n 200 --cells 3 --seed 1 --replicate 126 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 133: hopeless, makespan 9852, lower bound 9837
agvshop gen --n 200 --cells 3 --seed 1 --replicate 133 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 133: hopeless, makespan 9852, lower bound 9837
agvshop gen --n 200 --cells 3 --seed 1 --replicate 133 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 133: hopeless, makespan 9852, lower bound 9837
agvshop gen --n 200 --cells 3 --seed 1 --replicate 133 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 158: hopeless, makespan 10107, lower bound 10077
agvshop gen --n 200 --cells 3 --seed 1 --replicate 158 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 158: hopeless, makespan 10092, lower bound 10077
agvshop gen --n 200 --cells 3 --seed 1 --replicate 158 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 158: hopeless, makespan 10092, lower bound 10077
agvshop gen --n 200 --cells 3 --seed 1 --replicate 158 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 170: hopeless, makespan 9987, lower bound 9972
agvshop gen --n 200 --cells 3 --seed 1 --replicate 170 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 177: hopeless, makespan 10107, lower bound 10092
agvshop gen --n 200 --cells 3 --seed 1 --replicate 177 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 177: hopeless, makespan 10122, lower bound 10092
agvshop gen --n 200 --cells 3 --seed 1 --replicate 177 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 181: hopeless, makespan 10212, lower bound 10167
agvshop gen --n 200 --cells 3 --seed 1 --replicate 181 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 181: hopeless, makespan 10182, lower bound 10167
agvshop gen --n 200 --cells 3 --seed 1 --replicate 181 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 181: hopeless, makespan 10182, lower bound 10167
agvshop gen --n 200 --cells 3 --seed 1 --replicate 181 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
# A, uniform, n = 200, cells = 3, tv = 15, instance 182: hopeless, makespan 10242, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 182 --family uniform | agvshop solve - --tv 15 --algorithm A --nodes 1000000
# A:equal, uniform, n = 200, cells = 3, tv = 15, instance 182: hopeless, makespan 10242, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 182 --family uniform | agvshop solve - --tv 15 --algorithm A --weights equal --nodes 1000000
# A:inverse, uniform, n = 200, cells = 3, tv = 15, instance 182: hopeless, makespan 10242, lower bound 10227
agvshop gen --n 200 --cells 3 --seed 1 --replicate 182 --family uniform | agvshop solve - --tv 15 --algorithm A --weights inverse --nodes 1000000
